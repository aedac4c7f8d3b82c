"""Simple Dublin Core, by the table (資料3) of Takaku, Egusa, Uda and Ishizuka, for records of every source."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from mokuroku.model.access_points import Contribution, Role
from mokuroku.model.heading import Reading
from mokuroku.model.namespaces import DC, RDF
from mokuroku.model.record import MINOR_NOTES, VOLUME, Bibliographic
from mokuroku.writers.markup import escaped

HEAD = f'<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF xmlns:rdf="{RDF}" xmlns:dc="{DC}">\n'
TAIL = "</rdf:RDF>\n"

Part = Callable[[Bibliographic], Iterable[str]]


class Row(NamedTuple):
    element: str
    legacy: str  # the paper's column
    what: str
    parts: tuple[Part, ...] = ()


def _elements(*keys: str) -> Part:
    return lambda record: [value for area in record.areas for key, value in area.elements if key in keys]


def _headings(role: Role) -> Part:
    """In the table, the heading of anybody in the title's statement of responsibility is a creator."""

    def forms(record: Bibliographic) -> Iterable[str]:
        for point in record.access_points:
            is_on_the_title_page = isinstance(point, Contribution) and point.is_from_statement
            if (Role.CREATOR if is_on_the_title_page else point.role) == role:
                yield from (point.heading.reading.kana, point.heading.label, point.heading.reading.latin)

    return forms


def _title_readings(record: Bibliographic) -> Iterable[str]:
    """An area's reading has the title proper's in it."""
    readings = [area.reading for area in record.areas if area.kind in ("title", "series")]
    if not record.areas or record.areas[0].kind != "title" or record.areas[0].reading == Reading():
        readings.insert(0, record.reading)
    return (form for reading in (*readings, *(read for _, read in record.other_titles)) for form in reading)


def _notes(record: Bibliographic) -> Iterable[str]:
    return [note.text for note in record.notes if note.kind not in MINOR_NOTES]


def _numbers(record: Bibliographic) -> Iterable[str]:
    yield from (value.removeprefix("ISBN ") for value in _elements("isbn", "issn", "ismn", "standard_number")(record))
    yield from (value for scheme, value in record.identifiers if scheme in ("JPNO", "NDLCardNo"))
    yield from record.call_numbers


_SERIES = ("series_title", "series_other_title", "series_numbering", "subseries", "series_issn")
TABLE = (
    Row(
        "title",
        "251–259 $A $B $D; 280 $A $B $D $F; 281–283 $A $B $D $S $T $X; 291–299 $A $B $D; 354 $A; 551–559, 580–583, 591–599 $A $X",
        "Title proper, other title information and volume; series; other titles; and the readings of all these",
        (
            _elements("title_proper", "other_title", VOLUME, *_SERIES),
            lambda r: (t for t, _ in r.other_titles),
            _title_readings,
        ),
    ),
    Row(
        "creator",
        "251–259 $F; 751–759 $A $B $X",
        "Statements of responsibility; creators' headings with their readings",
        (_elements("responsibility"), _headings(Role.CREATOR)),
    ),
    Row(
        "subject",
        "650, 658 $A $B $X; 677 $A; 685 $A $X",
        "Subjects with their readings; classes",
        (_headings(Role.SUBJECT),),
    ),
    Row(
        "description",
        "350 $A; 377 $A",
        "Notes, except those of system requirements, file contents, and a title that is under title",
        (_notes,),
    ),
    Row("publisher", "270 $B", "Publishers and distributors", (_elements("publisher"),)),
    Row(
        "contributor",
        "281–283 $F; 291–299 $F; 781–783, 791–799 $A $B $X",
        "Statements of responsibility for a series or one volume; contributors' headings with their readings",
        (_elements("series_responsibility"), lambda record: record.other_statements, _headings(Role.CONTRIBUTOR)),
    ),
    Row("date", "270 $D", "The date as transcribed", (_elements("date"),)),
    Row("type", "", ""),
    Row("format", "", ""),
    Row(
        "identifier",
        "010 $A; 020 $B; 905 $A; 906 $A",
        "Standard numbers, JP number, card number, call number",
        (_numbers,),
    ),
    Row("source", "", ""),
    Row("language", "101 $A", "Language codes", (lambda record: record.languages,)),
    Row("relation", "", ""),
    Row("coverage", "270 $A", "Places of publication", (_elements("place"),)),
    Row("rights", "", ""),
)


def values(record: Bibliographic) -> dict[str, list[str]]:
    """Each element that has any."""
    found = {}
    for element, _, _, parts in TABLE:
        listed: list[str] = []
        for part in parts:
            listed += part(record)
        if any(listed):
            found[element] = list(dict.fromkeys(filter(None, listed)))
    return found


def description(iri: str, record: Bibliographic) -> str:
    lines = [f'  <rdf:Description rdf:about="{escaped(iri)}">']
    for element, listed in values(record).items():
        items = "".join(f"\n        <rdf:li>{escaped(value)}</rdf:li>" for value in listed)
        content = f"\n      <rdf:Bag>{items}\n      </rdf:Bag>\n    " if len(listed) > 1 else escaped(listed[0])
        lines.append(f"    <dc:{element}>{content}</dc:{element}>")
    return "\n".join(lines) + "\n  </rdf:Description>\n"
