"""What is searched. A record's values are indexed once, in parts; a field is one or more parts."""

import re
from collections import defaultdict
from collections.abc import Iterable
from operator import mul

from mokuroku.model.access_points import Role
from mokuroku.model.heading import NAME_KINDS, HeadingKind
from mokuroku.model.record import MINOR_NOTES, VOLUME, Bibliographic
from mokuroku.readers.sheets.cells import with_long_vowels
from mokuroku.writers import dublin_core

DC_ELEMENTS = tuple(row.element for row in dublin_core.TABLE)
_DC_PARTS = tuple(f"dc_{row.element}" for row in dublin_core.TABLE if row.parts)
_OWN = (*_DC_PARTS, "title", "author", "subject", "note", "publisher", "isbn", "issn", "id", "number", "other")
_REPEATED = ("class", "call_number", "jpno", "series", "person", "body")
"""Parts whose values are in another part too."""
PARTS = (*_OWN, *_REPEATED)

FIELDS: dict[str, tuple[str, ...]] = {
    "any": tuple(part for part in _OWN if part != "dc_language"),
    "title": ("dc_title", "title"),
    "author": ("dc_creator", "dc_contributor", "author"),
    "subject": ("dc_subject", "subject"),
    "note": ("dc_description", "note"),
    "publisher": ("dc_publisher", "publisher"),
    **{name: (name,) for name in ("isbn", "issn", "id", *_REPEATED)},
    "name": ("person", "body"),
    "number": ("isbn", "issn", "jpno", "number"),
    "shelf": ("class", "call_number"),
    **{f"dc.{name}": (f"dc_{name}",) * (f"dc_{name}" in PARTS) for name in DC_ELEMENTS},
}
NUMBERS = ("isbn", "issn", "jpno", "number")
FROM_THE_START = ("class", "call_number", "shelf")
FACETS = ("material", "location", "author", "subject", "class", "year", "language")

SCANNED: dict[str, tuple[str, ...]] = {
    **{name: (name,) for name in ("title", "author", "subject", "publisher", "isbn", "issn", "id", "year")},
    **{f"dc.{name}": (name,) for name in ("title", "subject", "publisher")},
    **dict.fromkeys(("dc.creator", "dc.contributor"), ("author",)),
    "any": ("title", "author", "subject", "publisher"),
}
"""The fields that can be browsed, and their lists of terms."""

_IN_DC = {"title_proper", "other_title", VOLUME, "responsibility", "publisher", "place", "date", "note", "isbn"}
_IN_DC |= {"series_title", "series_other_title", "series_numbering", "subseries", "series_responsibility"}
_ISBN = re.compile(r"[0-9][0-9-]{8,15}[0-9Xx]")

Variants = Iterable[tuple[str, str]]
"""A heading's role in a record, and another form of the heading from its authority record."""


def values(record: Bibliographic, variants: Variants = ()) -> dict[str, list[str]]:
    """By part. The Dublin Core parts are exactly what `--to dc` writes, and the others add to them."""
    parts: dict[str, list[str]] = defaultdict(list)
    for element, listed in dublin_core.values(record).items():
        parts["dc_" + element] = listed
    for area in record.areas:
        if area.kind == "series":
            parts["series"] += filter(None, (" ".join([value for _, value in area.elements]), *area.reading))
        for key, value in area.elements:
            if key == "isbn":
                parts["isbn"] += _both_lengths(value)
            elif key not in _IN_DC:
                kind = "title" if "title" in key else "author" if "responsibility" in key else "other"
                parts["issn" if "issn" in key else kind].append(value)
    parts["title"] += [record.guessed_reading] * bool(record.guessed_reading)
    if record.first(VOLUME):
        parts["title"].append(record.full_title)
    if subtitle := record.first("other_title"):
        parts["title"].append(f"{record.title} {subtitle}")
    parts["title"] += [meant for title in parts["dc_title"] if (meant := with_long_vowels(title)) != title]
    for relation in record.relations:
        own = relation.kind in ("part", "series")
        parts["title" if own else "other"] += filter(None, (relation.title, *relation.reading))
        parts["series"] += [relation.title] * (relation.kind == "series" and not parts["series"])
        parts["author"] += [relation.statement] * (own and bool(relation.statement))
    parts["other"] += [
        text for copy in record.copies for text in (copy.call_number, copy.barcode, copy.location) if text
    ]
    parts["note"] += record.notes_of(*MINOR_NOTES)
    parts["publisher"] += [form for publisher in record.publishers for form in publisher.reading if form]
    parts["id"] += [record.id, *record.aliases]
    for scheme, value in record.identifiers:
        if "ISBN" in scheme:
            parts["isbn"] += _both_lengths(value)
        elif scheme != "NDLBibID":
            parts["issn" if "ISSN" in scheme else "jpno" if scheme == "JPNO" else "number"].append(value)
    parts["isbn"] = list(dict.fromkeys(parts["isbn"]))
    parts["call_number"] += record.shelf_marks
    for heading in record.headings:
        if heading.kind == HeadingKind.CLASS:
            parts["class"].append(heading.id)
        elif heading.kind in NAME_KINDS:
            parts["body" if heading.kind in (HeadingKind.BODY, HeadingKind.MEETING) else "person"] += filter(
                None, (heading.label, *heading.reading)
            )
    for one in record.contributions:
        if one.role == Role.ASSOCIATED:
            parts["other"] += filter(None, (one.heading.label, *one.heading.reading))
    for role, form in variants:
        parts["subject" if role == Role.SUBJECT else "other" if role == Role.ASSOCIATED else "author"].append(form)
    return parts


def terms(record: Bibliographic, parts: dict[str, list[str]]) -> list[tuple[str, str]]:
    """What a scan lists for the record: each list's name, and a term as it is shown."""
    found = [("title", record.title), ("id", record.id), ("year", record.year)]
    if record.reading.kana in parts["dc_title"]:
        found.append(("title", record.reading.kana))
    for point in record.access_points:
        if (heading := point.heading).kind != HeadingKind.CLASS and point.role != Role.ASSOCIATED:
            listed = "author" if point.role != Role.SUBJECT and heading.kind in NAME_KINDS else "subject"
            found += [(listed, heading.label), (listed, heading.reading.kana)]
    found += [("publisher", name) for name in parts["dc_publisher"]]
    found += [(name, number) for name in ("isbn", "issn") for number in parts[name][:1]]
    return [term for term in found if term[1]]


def _both_lengths(text: str) -> list[str]:
    """Also of a number whose check digit is wrong, which stdnum would refuse."""
    found = _ISBN.search(text)
    number = found[0].replace("-", "").upper() if found else ""
    if len(number) == 10:
        return [f"978{number[:9]}{-sum(map(mul, map(int, '978' + number[:9]), (1, 3) * 6)) % 10}", number]
    if len(number) == 13 and number.startswith("978"):
        return [number, number[3:12] + "0123456789X"[sum(map(mul, map(int, number[3:12]), range(1, 10))) % 11]]
    return [number or text]
