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
    text = previous = ""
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
        text = _joined(text, mark, part)
        previous = kind
    return text


def area_text(elements: list[tuple[str, str]]) -> str:
    text = previous = ""
    for index, (key, value) in enumerate(elements):
        if key.startswith("manufacture") and index and not elements[0][0].startswith("manufacture"):
            return f"{text} ({area_text(elements[index:])})"
        if key in _AROUND:
            value = _AROUND[key].format(value)
        mark = (" ; " if key == previous else " / ") if key.endswith("responsibility") else _BEFORE.get(key, " ; ")
        text = _joined(text, mark, value)
        previous = key
    return text


def _joined(text: str, mark: str, more: str) -> str:
    if not text:
        return more
    return text + (mark[1:] if mark[0] == "." and text[-1] in ".!?。" else mark) + more


def _same_authors(first: Area, second: Area) -> bool:
    """Works by one author are listed with one statement: A ; B / X."""
    if second.kind != "title":
        return False
    ours, theirs = ([v for key, v in area.elements if key == "responsibility"] for area in (first, second))
    return ours == theirs
