"""The publication and physical description areas."""

from mokuroku.mappings.draft import MORE, MOST_SHARED, Draft, Elements, join_repeats, joined
from mokuroku.mappings.imprint import publisher
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.rule import Rule
from mokuroku.mappings.punctuation import bracketed_singly, pieces, unwrapped, whole
from mokuroku.model.heading import Reading
from mokuroku.model.marc import Subfields
from mokuroku.model.record import NoteKind

_MANUFACTURE = {"place": "manufacture_place", "publisher": "manufacturer", "date": "manufacture_date"}


def publication(draft: Draft, field: Linked, rule: Rule) -> None:
    """All of a record's 260s and 264s make one area, as in "place : publisher ; place : distributor, date"."""
    function = field.indicators[1] if field.tag == "264" else "1"
    places: list[str] = []
    named: list[tuple[str, tuple[str, ...]]] = []
    key = ""
    found = bracketed_singly(pieces(field.subfields, rule.codes, ":;="))
    for index, (mark, code, text) in enumerate(found, 1):
        previous, key = key, rule.key_of[code]
        if previous == key == "place" and mark == ":":  # a subfield code was left out
            key = "publisher"
        elif previous == key == "publisher" and mark == ";" and index < len(found) and found[index][0] == ":":
            key = "place"
        if key in ("publisher_number", "note"):
            continue
        if function == "3":
            key = _MANUFACTURE.get(key, key)
        if key == "date":
            draft.dates.append(text)
        elif key == "place":
            places = [*places, text][:MOST_SHARED] if previous == "place" else [text]
            draft.publication.append((key, text))
        elif key == "publisher":
            named.append((text, tuple(places)))
            draft.publication.append((key, text))
        else:
            draft.manufacture.append((key, unwrapped(text)))
    if period := whole(field.subfields, "3").rstrip(" :"):  # for which the statement holds
        draft.note(f"{period}: {whole(field.subfields, 'abc')}", NoteKind.MINOR)
    if any(code == "a" for form in (field.kana, field.latin) for code, _ in form or () if form is not field.main):
        draft.publication_reading.append(field.reading(whole, "ab"))
    elif field.latin is field.main:
        draft.publication_reading.append(field.reading(whole, "abc"))
    if draft.record.material == "manuscript":  # a scribe is no publisher
        return
    kana, latin = _names_read(field.kana, len(named)), _names_read(field.latin, len(named))
    for index, (name, at) in enumerate(named):
        draft.record.publishers += publisher(name, at, Reading(kana[index], latin[index]), function == "2")


def _names_read(subfields: Subfields | None, count: int) -> list[str]:
    """A reading often leaves out the places, so it is matched to the names by their order alone."""
    if subfields and count == 1 and (name := whole(subfields, "b")):
        return [name]
    names = [text for _, _, text in pieces(subfields, "b", ":;=")] if subfields else []
    return names if len(names) == count else [""] * count


def physical_description(draft: Draft, field: Linked, rule: Rule) -> None:
    areas: list[Elements] = [[]]
    last, has_extent = "", False
    for mark, code, text in pieces(field.subfields, rule.codes, ":;+"):
        key = rule.key_of[code]
        if last == "accompanying" and mark != "+" and (code != "e" or mark in (":", ";")):
            key, text = MORE, f" {mark} {text}" if mark else f" {text}"  # its own extent and size
        elif mark == "+":
            key = "accompanying"
        elif key == "extent" and last and (key == last or mark in (":", ";")):  # several elements in one subfield
            key = {":": "details", ";": "size"}.get(mark, MORE)
            text = f" {text}" if key == MORE else text
        elif key == "extent" and has_extent:
            areas.append([])
        elif mark == ";" and key == last == "details":
            key = "size"
        areas[-1].append((key, text))
        last, has_extent = key or last, has_extent or key == "extent"
    for elements in map(joined, areas):
        if len(elements) > 2 or len(dict(elements)) < len(elements):
            elements = join_repeats(join_repeats(elements, "details", ", "), "size", ", ")
        draft.add("physical", elements)
