"""The areas that are built round a title: title, edition and series."""

import re
from functools import partial

from mokuroku.mappings.draft import Draft, Elements, join_repeats
from mokuroku.mappings.linkage import Linked
from mokuroku.mappings.punctuation import Piece, bracketed_singly, pieces, unwrapped, whole
from mokuroku.mappings.rule import Rule
from mokuroku.model.heading import NO_READING
from mokuroku.model.marc import Subfields
from mokuroku.model.record import VOLUME

# A full stop that ends a statement, not an initial: "X 著. B / Y 著" goes on to another work.
_NEXT_WORK = re.compile(r"(.*(?:[^\x00-\u024f]|[a-z]{3}|[\])]))\. +(\S.*)")
_EDITION_WORD = re.compile(r"版|刷|訂|補|\b(?:[eé]d|edition|édition|Aufl|Ausg|izd|ban|han)\b", re.IGNORECASE)
_EDITION_NOUN = re.compile(r"[版刷]|\b(?:[eé]d\.|[eé]dition|Aufl)", re.IGNORECASE)  # 改訂 alone may be somebody's role
_DESIGNATION = re.compile(r"\[([^\]]*)\]")


def title_statement(draft: Draft, field: Linked, rule: Rule) -> bool:
    found = pieces(field.subfields, rule.codes, "=:/;")
    if found and found[-1][1] == "c":
        found = _slashes_kept(found)
    works = _works(bracketed_singly(found))
    if not works:
        return False
    reading = field.reading(whole, rule.readings)
    if not draft.area("title"):
        draft.record.reading = field.reading(partial(_title_proper, " / " in works[0][0][1]), rule.readings)
    draft.add("title", works[0], NO_READING if reading == draft.record.reading else reading)
    for work in works[1:]:
        draft.add("title", work)
    return True


def _slashes_kept(found: list[Piece]) -> list[Piece]:
    """Where $c marks the statement of responsibility, a slash before it is part of a title."""
    kept = found[:1]
    for mark, code, text in found[1:]:
        if mark == "/" and code == kept[-1][1] != "c":
            kept[-1] = (kept[-1][0], code, f"{kept[-1][2]} / {text}")
        else:
            kept.append((mark, code, text))
    return kept


def _title_proper(has_slash: bool, subfields: Subfields, codes: str) -> str:
    marks = "=:;" if has_slash else "=:/;"
    if "p" in dict(subfields):
        works = _works(pieces(subfields, codes, marks))
        return works[0][0][1] if works else ""
    found = pieces(subfields, "a", marks)
    return found[0][2] if found else ""


def _works(found: list[Piece]) -> list[Elements]:
    """One list of elements for each work: an item with no collective title names several."""
    works: list[Elements] = [[]]
    key = ""
    for index, (mark, code, text) in enumerate(found):
        elements = works[-1]
        before_slash = index + 1 < len(found) and found[index + 1][0] == "/"
        if code == "h":
            inside = _DESIGNATION.search(text)
            elements.insert(1, ("designation", inside[1] if inside else unwrapped(text)))  # after the title proper
            continue
        if code == "n" or (code == "p" and key == VOLUME):
            if key == VOLUME:
                elements.append((VOLUME, f"{elements.pop()[1]}{_between(mark)}{text}"))
                continue
            key = VOLUME
        elif code == "p" and key in ("title_proper", "parallel_title") and mark not in (":", "=", "/"):
            at = max(i for i, element in enumerate(elements) if element[0] == key)
            elements[at] = (key, f"{elements[at][1].removesuffix('.')}. {text}")  # a part's name belongs to the title
            continue
        elif code in "ak" and not key:
            key = "title_proper"
        elif mark == "/" or code == "c" or (key == "responsibility" and mark in (";", "=", ":")):
            if key == "responsibility" and mark == ":":
                elements.append((key, f"{elements.pop()[1]} : {text}"))
                continue
            key = "parallel_title" if mark == "=" and before_slash else "responsibility"
        elif mark == "=":
            key = "parallel_title"
        elif key and (code == "a" or (code == "b" and mark == ";")) and mark != ":":
            works.append(elements := [])
            key = "title_proper"
        else:
            key = VOLUME if code == "p" else "other_title"
        if key == "responsibility" and before_slash and (parted := _NEXT_WORK.fullmatch(text)):
            elements.append((key, parted[1]))
            works.append([("title_proper", parted[2])])
            key = "title_proper"
        else:
            elements.append((key, text))
    for index in range(len(works) - 2, -1, -1):  # "A ; B / X": both are by X
        if all(key != "responsibility" for key, _ in works[index]):
            works[index] += [element for element in works[index + 1] if element[0] == "responsibility"]
    return [work for work in works if work]


def _between(mark: str) -> str:
    return {"": " ", ".": ". ", ",": ", "}.get(mark, f" {mark} ")


def other_title(draft: Draft, field: Linked, rule: Rule) -> bool:
    title = whole(field.subfields, rule.codes)
    parallel = field.tag == "246" and field.indicators[1] == "1"
    if title:
        titles = draft.parallel_titles if parallel else draft.record.other_titles
        titles.append((title, field.reading(whole, rule.readings)))
    return bool(title)


def edition_statement(draft: Draft, field: Linked, rule: Rule) -> None:
    area = draft.area("edition")  # the area does not repeat, so a second 250 is an additional edition statement
    elements: Elements = area.elements if area else []
    key = ""
    for mark, code, text in bracketed_singly(pieces(field.subfields, rule.codes, "=/;")):
        additional = any(found == "additional_edition" for found, _ in elements)
        if mark == "=" and key in ("edition", "additional_edition"):
            elements.append((key, f"{elements.pop()[1]} = {text}"))
            continue
        responsible = mark in ("/", ";") or (code == "b" and not _EDITION_WORD.search(text))
        for index, part in enumerate(_statements(text, responsible)):
            if responsible and not index and elements:
                key = "additional_edition_responsibility" if additional else "edition_responsibility"
            else:
                key = "additional_edition" if elements else "edition"
            elements.append((key, part))
    if not area:
        draft.add("edition", elements, field.reading(whole, rule.readings))


def _statements(text: str, responsible: bool) -> list[str]:
    """A comma begins an additional edition statement only after a whole statement: not in "3., verb. Aufl."."""
    parts = text.split(", ")
    statements = [parts[0]]
    for part in parts[1:]:
        after_names = responsible and len(statements) == 1
        ended = _EDITION_NOUN.search(part) if after_names else _EDITION_WORD.search(statements[-1])
        if ended and statements[-1].count("(") == statements[-1].count(")"):
            statements.append(part)
        else:
            statements[-1] += ", " + part
    return statements


def series_statement(draft: Draft, field: Linked, rule: Rule) -> None:
    draft.has_series_statement |= field.tag != "830"
    draft.add("series", _series(field.subfields, rule.codes), field.reading(whole, rule.readings))


def traced_series(draft: Draft, field: Linked, rule: Rule) -> bool:
    """The series' controlled title is used only where the record transcribes none."""
    if draft.has_series_statement:
        return False
    series_statement(draft, field, rule)
    return True


def _series(subfields: Subfields, codes: str) -> Elements:
    elements: Elements = []
    key = ""
    for mark, code, text in bracketed_singly(pieces(subfields, codes, "=:/;")):
        if key == "subseries" and not (code in "an" and mark in (".", "")):
            elements.append((key, f"{elements.pop()[1]}{_between(';' if code == 'v' else mark)}{text}"))  # NCR 1.6.7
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
    if len(elements) > 2:
        elements = join_repeats(join_repeats(elements, "series_numbering", ", "), "series_issn", ", ")
    return elements
