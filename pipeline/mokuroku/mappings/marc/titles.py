"""The areas that are built round a title: title, edition and series."""

import re
from functools import partial

from mokuroku.mappings.draft import MORE, MOST_SHARED, Draft, Elements, join_repeats, joined
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.rule import Rule
from mokuroku.mappings.punctuation import Piece, bracketed_singly, pieces, unwrapped, whole
from mokuroku.model.heading import NO_READING, Reading
from mokuroku.model.marc import Subfields
from mokuroku.model.record import VOLUME, NoteKind

# A full stop that ends a statement, not an initial: "X 著. B / Y 著" goes on to another work.
_NEXT_WORK = re.compile(r"(.*(?:[^\x00-\u024f]|[a-z]{3}|[\])]))\. +(\S.*)")
_EDITION_WORD = re.compile(r"版|刷|訂|補|\b(?:[eé]d|edition|édition|Aufl|Ausg|izd|ban|han)\b", re.IGNORECASE)
_EDITION_NOUN = re.compile(r"[版刷]|\b(?:[eé]d\.|[eé]dition|Aufl)", re.IGNORECASE)  # 改訂 alone may be somebody's role
_NON_SORTING = re.compile(r"<<([^<>]{1,8})>>( ?)")
_DESIGNATION = re.compile(r"[^\[]*+\[([^\]]*)\]")


def title_statement(draft: Draft, field: Linked, rule: Rule) -> bool:
    subfields, nonfiling = field.subfields, int(field.indicators[1]) if field.indicators[1] in "123456789" else 0
    if marked := _NON_SORTING.match(dict(subfields).get("a", "")):
        subfields, nonfiling = without_sorting_marks(subfields), nonfiling or len(marked[1] + marked[2])
    found = pieces(subfields, rule.codes, "=:/;")
    if any(code == "f" for _, code, _ in found) and found[0][1] != "f":
        draft.made_in = draft.made_in or ", ".join(text for _, code, text in found if code == "f")
        found = [piece for piece in found if piece[1] != "f"]
    if found and found[-1][1] == "c":
        found = _slashes_kept(found)
    works = _works(bracketed_singly(found))
    if not works:
        return False
    reading = field.reading(whole, rule.readings)
    if not draft.area("title"):
        draft.record.nonfiling = nonfiling
        draft.record.reading = field.reading(partial(_title_proper, _marks_after(works)), rule.readings)
    for work, own in zip(works, _shared_out(reading, len(works)), strict=True):
        draft.add("title", work, NO_READING if own == draft.record.reading else own)
    return True


def _shared_out(reading: Reading, works: int) -> list[Reading]:
    """Give each work of an item with no collective title its part of the reading."""
    if works == 1:
        return [reading]
    kana, latin = (_part_for_each(form, works) for form in reading)
    return list(map(Reading, kana, latin))


def _part_for_each(form: str, works: int) -> list[str]:
    """Cut a reading into one part for each work. If it has another number of parts, the first work has all of it."""
    parts = form.split(" ; ")
    if len(parts) == works:
        return parts
    return [form if place == 0 else "" for place in range(works)]


def _slashes_kept(found: list[Piece]) -> list[Piece]:
    """Where $c marks the statement of responsibility, a slash before it is part of a title."""
    runs = [[found[0]]]
    for piece in found[1:]:
        if piece[0] == "/" and piece[1] == runs[-1][0][1] != "c":
            runs[-1].append(piece)
        else:
            runs.append([piece])
    if len(runs) == len(found):
        return found
    return [(run[0][0], run[0][1], " / ".join([text for _, _, text in run])) for run in runs]


def without_sorting_marks(subfields: Subfields) -> Subfields:
    """Take out the << and >> that some systems put round the words that are passed over in filing."""
    return [(code, _NON_SORTING.sub(r"\1\2", value) if "<<" in value else value) for code, value in subfields]


def _marks_after(works: list[Elements]) -> str:
    """Return the marks at which the title proper may end in a reading. Any other is within the title."""
    title, keys = works[0][0][1], {key for key, _ in works[0]}
    has_more_titles = len(works) > 1 or "other_title" in keys or "parallel_title" in keys
    return ("=:;" if has_more_titles else "") + ("" if "/" in title or "／" in title else "/")


def _title_proper(marks: str, subfields: Subfields, codes: str) -> str:
    if "p" in dict(subfields):
        works = _works(pieces(subfields, codes, marks))
        return works[0][0][1] if works else ""
    found = pieces(subfields, "a", marks)
    return found[0][2] if found else ""


def _works(found: list[Piece]) -> list[Elements]:
    """One list of elements for each work: an item with no collective title names several."""
    works: list[tuple[Elements, Elements]] = [([], [])]  # each one's elements, and its designations
    key = ""
    for index, (mark, code, text) in enumerate(found):
        elements, designations = works[-1]
        before_slash = index + 1 < len(found) and found[index + 1][0] == "/"
        if code == "h":
            inside = _DESIGNATION.match(text)
            designations.append(("designation", inside[1] if inside else unwrapped(text)))
            continue
        if code == "n" or (code == "p" and key == VOLUME):
            if key == VOLUME:
                elements.append((MORE, _between(mark) + text))
                continue
            key = VOLUME
        elif code == "p" and key in ("title_proper", "parallel_title") and mark not in (":", "=", "/"):
            stop = "" if elements[-1][1].endswith(".") else "."
            elements.append((MORE, f"{stop} {text}"))  # a part's name belongs to the title
            continue
        elif code in "ak" and not key:
            key = "title_proper"
        elif mark == "/" or code == "c" or (key == "responsibility" and mark in (";", "=", ":")):
            if key == "responsibility" and mark == ":":
                elements.append((MORE, f" : {text}"))
                continue
            key = "parallel_title" if mark == "=" and before_slash else "responsibility"
        elif mark == "=":
            key = "parallel_title"
        elif key and (code == "a" or (code == "b" and mark == ";")) and mark != ":":
            works.append((elements := [], []))
            key = "title_proper"
        else:
            key = VOLUME if code == "p" else "other_title"
        if key == "responsibility" and before_slash and (parted := _NEXT_WORK.fullmatch(text)):
            elements.append((key, parted[1]))
            works.append(([("title_proper", parted[2])], []))
            key = "title_proper"
        else:
            elements.append((key, text))
    return _with_shared_statements([_designated(joined(elements), designations) for elements, designations in works])


def _designated(elements: Elements, designations: Elements) -> Elements:
    """A designation follows the title proper, wherever its subfield stood."""
    return [*elements[:1], *designations, *elements[1:]] if designations else elements


def _with_shared_statements(works: list[Elements]) -> list[Elements]:
    """In "A ; B / X" both are by X."""
    for index in range(len(works) - 2, -1, -1):
        if all(key != "responsibility" for key, _ in works[index]):
            works[index] += [element for element in works[index + 1] if element[0] == "responsibility"][:MOST_SHARED]
    return [work for work in works if work]


def _between(mark: str) -> str:
    return {"": " ", ".": ". ", ",": ", "}.get(mark, f" {mark} ")


def other_title(draft: Draft, field: Linked, rule: Rule) -> bool:
    title = whole(field.subfields, rule.readings)
    if "<<" in title:
        title = whole(without_sorting_marks(field.subfields), rule.readings)
    if title and field.tag in ("246", "247"):
        _note_its_source(draft, field, title)
    parallel = field.tag == "246" and field.indicators[1] == "1"
    if title:
        titles = draft.parallel_titles if parallel else draft.record.other_titles
        titles.append((title, field.reading(whole, rule.readings)))
    return bool(title)


def _note_its_source(draft: Draft, field: Linked, title: str) -> None:
    """Note where a title stands, or for which issues it holds, if its field says so."""
    label, when = whole(field.subfields, "i").rstrip(":： "), whole(field.subfields, "fg")
    if label or when:
        draft.note(", ".join(filter(None, (f"{label}: {title}" if label else title, when))), NoteKind.MINOR)


def edition_statement(draft: Draft, field: Linked, rule: Rule) -> None:
    area = draft.area("edition")  # the area does not repeat, so a second 250 is an additional edition statement
    elements: Elements = []
    key, additional = "", area is not None and area.elements[-1][0].startswith("additional")
    for mark, code, text in bracketed_singly(pieces(field.subfields, rule.codes, "=/;")):
        if mark == "=" and key in ("edition", "additional_edition"):
            elements.append((MORE, f" = {text}"))
            continue
        responsible = mark in ("/", ";") or (code == "b" and not _EDITION_WORD.search(text))
        for index, part in enumerate(_statements(text, responsible)):
            if responsible and not index and (area or elements):
                key = "additional_edition_responsibility" if additional else "edition_responsibility"
            else:
                additional = bool(area or elements)
                key = "additional_edition" if additional else "edition"
            elements.append((key, part))
    if area:
        area.elements.extend(joined(elements))
    else:
        draft.add("edition", joined(elements), field.reading(whole, rule.readings))


def _statements(text: str, responsible: bool) -> list[str]:
    """A comma begins an additional edition statement only after a whole statement: not in "3., verb. Aufl."."""
    statements: list[list[str]] = []
    whole_statement, depth = False, 0
    for part in text.split(", "):
        ended = _EDITION_NOUN.search(part) if responsible and len(statements) == 1 else whole_statement
        if not statements or (ended and not depth):
            statements.append([])
            whole_statement = False
        statements[-1].append(part)
        whole_statement = whole_statement or _EDITION_WORD.search(part) is not None
        depth += part.count("(") - part.count(")")
    return [", ".join(parts) for parts in statements]


def series_statement(draft: Draft, field: Linked, rule: Rule) -> None:
    draft.has_series_statement |= field.tag != "830"
    draft.add("series", _series(field.subfields, rule.readings), field.reading(whole, rule.readings))


def _series(subfields: Subfields, codes: str) -> Elements:
    elements: Elements = []
    key = ""
    for mark, code, text in bracketed_singly(pieces(subfields, codes, "=:/;")):
        if key == "subseries" and not (code in "an" and mark in (".", "")):
            elements.append((MORE, _between(";" if code == "v" else mark) + text))  # NCR 1.6.7
            continue
        if code == "x":
            key = "series_issn"
            text = text.removeprefix("ISSN").strip()
        elif code == "v" or (mark == ";" and key != "series_responsibility"):
            key = "series_numbering"
        elif not key:
            key, text = "series_title", unwrapped(text)
        elif mark in ("/", ";"):
            key = "series_responsibility"
        else:
            key = {"=": "parallel_series_title", ":": "series_other_title"}.get(mark, "subseries")
        elements.append((key, text))
    if len(elements := joined(elements)) > 2:
        elements = join_repeats(join_repeats(elements, "series_numbering", ", "), "series_issn", ", ")
    return elements
