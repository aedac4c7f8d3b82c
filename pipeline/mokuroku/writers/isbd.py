"""A description as ISBD text, laid out like a Japanese catalogue card: notes and numbers on lines of their own."""

from mokuroku.model.record import NUMBER_LABELS, VOLUME, Area

_BEFORE = {
    "title_proper": " ; ",
    "designation": " ",
    "parallel_title": " = ",
    "other_title": " : ",
    VOLUME: ". ",
    "additional_edition": ", ",
    "coordinates": " ",
    "electronic_extent": " ",
    "place": " ; ",
    "publisher": " : ",
    "date": ", ",
    "manufacture_place": " ; ",
    "manufacturer": " : ",
    "manufacture_date": ", ",
    "details": " : ",
    "size": " ; ",
    "accompanying": " + ",
    "parallel_series_title": " = ",
    "series_other_title": " : ",
    "series_issn": ", ",
    "series_numbering": " ; ",
    "subseries": ". ",
    "note": "\n",
    "qualification": " ",
    "key_title": " = ",
    "terms": " : ",
}
_AROUND = {
    "designation": "[{}]",
    **dict.fromkeys(("coordinates", "electronic_extent", "qualification"), "({})"),
    "series_issn": "ISSN {}",
    **{key: label + "{}" for key, label in NUMBER_LABELS.items()},
}
_AREA_MARK = ". -- "


def isbd(areas: list[Area]) -> str:
    parts: list[str] = []
    previous = ""
    for index, area in enumerate(areas):
        kind, elements = area.kind, area.elements
        mark = _AREA_MARK
        if kind == "title":
            if index + 1 < len(areas) and _same_authors(area, areas[index + 1]):
                elements = [element for element in elements if element[0] != "responsibility"]
            mark = " ; " if index and _same_authors(areas[index - 1], area) else ". "
        elif kind in ("note", "identifier"):
            mark = "\n"
        part = area_text(elements)
        if kind == "series":
            part, mark = f"({part})", " " if previous == kind else mark
        _append(parts, mark, part)
        previous = kind
    return "".join(parts)


def area_text(elements: list[tuple[str, str]]) -> str:
    parts: list[str] = []
    previous = ""
    for index, (key, value) in enumerate(elements):
        if key.startswith("manufacture") and index and not elements[0][0].startswith("manufacture"):
            return f"{''.join(parts)} ({area_text(elements[index:])})"
        if key in _AROUND:
            value = _AROUND[key].format(value)
        mark = (" ; " if key == previous else " / ") if key.endswith("responsibility") else _BEFORE.get(key, " ; ")
        _append(parts, mark, value)
        previous = key
    return "".join(parts)


def _append(parts: list[str], mark: str, more: str) -> None:
    if parts:
        more = (mark[1:] if mark[0] == "." and parts[-1][-1] in ".!?。" else mark) + more
    if more:
        parts.append(more)


def _same_authors(first: Area, second: Area) -> bool:
    """Works by one author are listed with one statement: A ; B / X."""
    if second.kind != "title":
        return False
    ours, theirs = ([v for key, v in area.elements if key == "responsibility"] for area in (first, second))
    return ours == theirs
