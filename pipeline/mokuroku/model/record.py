"""A bibliographic record in both layers: NCR's description, and the access points."""

from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from typing import NamedTuple

from mokuroku.model.access_points import AccessPoint, Contribution, Match, Subject
from mokuroku.model.groups import Membership
from mokuroku.model.heading import NO_READING, Heading, HeadingKind, Reading
from mokuroku.model.iris import segment
from mokuroku.model.marc import MarcRecord
from mokuroku.model.relation import Relation
from mokuroku.model.traits import Trait

AREAS = ("title", "edition", "material", "publication", "physical", "series", "note", "identifier")
"""The eight areas in NCR's order. These keys, and those of elements, are defined in dsp/levels.toml."""

VOLUME = "volume"
"""Stands among a title area's elements to keep its place in the ISBD text; NCR has no such element."""

NUMBER_LABELS = {
    "isbn": "ISBN ",
    "issn": "ISSN ",
    "ismn": "ISMN ",
    "publisher_number": "",
    "plate_number": "",
    "standard_number": "",
}
"""The kinds of number in area 8, and what stands before each where its element does not say what it is."""


class RecordStatus(StrEnum):
    """What a source record says of itself, as in position 5 of MARC's leader."""

    NEW = "new"
    CORRECTED = "corrected"
    DELETED = "deleted"


class NoteKind(StrEnum):
    """What a note is about, as far as any format that we write tells notes apart."""

    GENERAL = "general"
    MINOR = "minor"  # such as where a title comes from
    CONTENTS = "contents"
    SUMMARY = "summary"
    AUDIENCE = "audience"
    AWARDS = "awards"
    PERFORMERS = "performers"
    CREDITS = "credits"
    THESIS = "thesis"
    BIBLIOGRAPHY = "bibliography"
    LANGUAGE = "language"
    FREQUENCY = "frequency"
    ACCESS = "access"
    USE = "use"
    REFERENCES = "references"
    VENUE = "venue"
    OTHER_FORM = "other form"
    REPRODUCTION = "reproduction"
    ORIGINAL = "original"
    FUNDING = "funding"
    BIOGRAPHY = "biography"
    OWNERSHIP = "ownership"
    SYSTEM = "system"  # the equipment that is needed


NOTE_TAGS = {
    NoteKind.FREQUENCY: "310", NoteKind.THESIS: "502", NoteKind.BIBLIOGRAPHY: "504", NoteKind.CONTENTS: "505",
    NoteKind.ACCESS: "506", NoteKind.CREDITS: "508", NoteKind.REFERENCES: "510", NoteKind.PERFORMERS: "511",
    NoteKind.VENUE: "518", NoteKind.SUMMARY: "520", NoteKind.AUDIENCE: "521", NoteKind.OTHER_FORM: "530",
    NoteKind.REPRODUCTION: "533", NoteKind.ORIGINAL: "534", NoteKind.FUNDING: "536", NoteKind.SYSTEM: "538",
    NoteKind.USE: "540", NoteKind.BIOGRAPHY: "545", NoteKind.LANGUAGE: "546", NoteKind.OWNERSHIP: "561",
    NoteKind.AWARDS: "586",
}  # fmt: skip
"""The kinds of note that have a field of their own in MARC 21."""
OF_THE_WORK = (NoteKind.CONTENTS, NoteKind.SUMMARY, NoteKind.AUDIENCE, NoteKind.AWARDS)
"""The kinds of note that a page shows apart from the others."""
MINOR_NOTES = (NoteKind.MINOR, NoteKind.SYSTEM)
"""These kinds of note are left out of dc:description."""

UNTYPED_SCHEMES = (
    "EAN",
    "UPC",
    "ISRC",
    "CODEN",
    "IssueNumber",
    "MatrixNumber",
    "PlateNumber",
    "MusicNumber",
    "VideoNumber",
    "PublisherNumber",
    "ReportNumber",
    "StockNumber",
)
"""The schemes of identifiers for which DC-NDL has no datatype. In our RDF their values are plain."""
OPEN_END = 9999
"""The last year of a span that has not ended, as in MARC's 008."""


class Note(NamedTuple):
    text: str
    kind: NoteKind = NoteKind.GENERAL


class Area(NamedTuple):
    """Transcribed text, as (element key, value) in the order of the source."""

    kind: str
    elements: list[tuple[str, str]]
    reading: Reading = NO_READING


class Publisher(NamedTuple):
    """Area 4 lists names and places; this says which belong together."""

    name: str
    places: tuple[str, ...]
    reading: Reading
    distributes: bool
    makes: bool = False  # it only printed or bound the resource


class Copy(NamedTuple):
    location: str = ""
    call_number: str = ""
    barcode: str = ""
    run: str = ""  # the issues of a serial that are held
    note: str = ""
    holder: str = ""  # the library


class Link(NamedTuple):
    """A web address that a record gives."""

    address: str
    label: str = ""
    is_work: bool = False  # and not its table of contents, or something else about it

    @property
    def is_described(self) -> bool:
        """Tell whether the record says more of the link than its address."""
        return bool(self.label) or self.is_work


class WorkName(NamedTuple):
    """How a record names the work that it is a version of: by a uniform or an original title, or by a number."""

    title: str
    reading: Reading = NO_READING
    matches: tuple[Match, ...] = ()


class Span(NamedTuple):
    first: int
    last: int
    is_uncertain: bool  # it came out in one of these years, and not over all of them

    @property
    def is_open(self) -> bool:
        return self.last == OPEN_END

    @property
    def edtf(self) -> str:
        if self.is_open:
            return f"{self.first:04}/.."
        return f"[{self.first:04}..{self.last:04}]" if self.is_uncertain else f"{self.first:04}/{self.last:04}"


@dataclass(slots=True)
class Bibliographic:
    id: str
    material: str = "book"
    agency: str = ""  # who gave the id
    stamp: str = ""  # when the source record last changed, as yyyymmddhhmmss.f
    status: RecordStatus = RecordStatus.NEW
    areas: list[Area] = field(default_factory=list)
    reading: Reading = NO_READING  # of the title proper
    romanised_as: str = "ja-Latn"  # the language tag of every romanised form in the record
    other_titles: list[tuple[str, Reading]] = field(default_factory=list)
    publishers: list[Publisher] = field(default_factory=list)
    access_points: list[AccessPoint] = field(default_factory=list)  # in the order of the source
    identifiers: list[tuple[str, str]] = field(default_factory=list)  # scheme (a DC-NDL datatype, or ""), value
    year: str = ""
    languages: list[str] = field(default_factory=list)
    original_languages: list[str] = field(default_factory=list)
    call_numbers: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    forms: list[tuple[str, str]] = field(default_factory=list)  # type, medium or format (RDA's content, media, carrier)
    form_iris: list[tuple[str, str]] = field(default_factory=list)  # the same, each as an IRI
    other_statements: list[str] = field(default_factory=list)  # of responsibility, for one volume of a set
    notes: list[Note] = field(default_factory=list)  # the same that the note area transcribes
    marc: MarcRecord | None = field(default=None, compare=False)  # the source, if it was MARC 21
    legacy: MarcRecord | None = field(default=None, compare=False)  # if it was JAPAN/MARC before 2012
    links: list[Link] = field(default_factory=list)
    same_as: str = ""
    aliases: list[str] = field(default_factory=list)  # other ids whose URIs lead to it
    nonfiling: int = 0  # characters at the start of the title, such as "The "
    guessed_reading: str = ""  # for filing and search alone
    span: Span | None = None
    copyright_year: str = ""
    durations: list[int] = field(default_factory=list)  # playing times, in seconds
    copies: list[Copy] = field(default_factory=list)
    relations: list[Relation] = field(default_factory=list)
    work_names: list[WorkName] = field(default_factory=list)  # from 130, 240 and the like
    references: list[str] = field(default_factory=list)  # the $0 and $1 that are of no heading and no work
    memberships: list[Membership] = field(default_factory=list)  # in series, and among its publishers' books
    stated_day: str = ""  # when it last changed, as yyyy-mm-dd, in a source whose versions have no stamp
    traits: frozenset[Trait] = frozenset()
    states_its_traits: bool = field(default=False, compare=False)  # so that they need not be inferred

    def describe_by(self, areas: list[Area]) -> None:
        """Give the record its areas. A note that is only in those is a general one."""
        known = {note.text: note for note in self.notes}
        self.areas = areas
        self.notes = [known.get(text) or Note(text) for text in self.values("note")]

    def notes_of(self, *kinds: NoteKind) -> list[str]:
        return [note.text for note in self.notes if note.kind in kinds]

    def values(self, key: str) -> list[str]:
        return [value for area in self.areas for element, value in area.elements if element == key]

    def first(self, key: str) -> str:
        for area in self.areas:
            for element, value in area.elements:
                if element == key:
                    return value
        return ""

    @property
    def title(self) -> str:
        return self.first("title_proper")

    @property
    def modified(self) -> str:
        """Return the day on which the source says that it last changed, as yyyy-mm-dd. It is empty if none is given."""
        for day in filter(None, (self.stamp[:8], self.stated_day)):
            with suppress(ValueError):
                return date.fromisoformat(day).isoformat()
        return ""

    @property
    def issuer(self) -> Publisher | None:
        """Return its first publisher, or failing that its first distributor."""
        return min((one for one in self.publishers if not one.makes), key=lambda one: one.distributes, default=None)

    @property
    def headings(self) -> list[Heading]:
        return [point.heading for point in self.access_points]

    @property
    def contributions(self) -> list[Contribution]:
        return [point for point in self.access_points if isinstance(point, Contribution)]

    @property
    def subjects(self) -> list[Heading]:
        """List its subjects and genres, without its classes."""
        about = [point.heading for point in self.access_points if isinstance(point, Subject)]
        return [heading for heading in about if heading.kind != HeadingKind.CLASS]

    @property
    def classes(self) -> list[Heading]:
        return [point.heading for point in self.access_points if point.heading.kind == HeadingKind.CLASS]

    @property
    def notations(self) -> list[tuple[str, str]]:
        """List the scheme and the notation of each of its classes."""
        return [(heading.scheme, heading.id) for heading in self.classes]

    @property
    def shelf_marks(self) -> list[str]:
        """Its copies' call numbers, then its own."""
        return list(dict.fromkeys(filter(None, (*(copy.call_number for copy in self.copies), *self.call_numbers))))

    @property
    def reading_of_the_rest(self) -> Reading:
        """Return the readings of what follows the title proper in its area: the other title, and the volume or the part."""
        whole = self.areas[0].reading if self.areas and self.areas[0].kind == "title" else NO_READING
        forms = zip(whole, self.reading, strict=True)
        return Reading(
            *(area[len(own) :].lstrip(" .:=") if own and area.startswith(own) else "" for area, own in forms)
        )

    @property
    def full_title(self) -> str:
        """Title proper and volume: what tells the record from its neighbours in a list."""
        return " ".join(filter(None, (self.title, self.first(VOLUME)))) or self.id


@dataclass(slots=True)
class Holdings:
    """A MARC 21 holdings record: the copies of the record whose control number is `of`."""

    id: str
    of: str
    copies: list[Copy]
    marc: MarcRecord
    agency: str = ""
    stamp: str = ""
    status: RecordStatus = RecordStatus.NEW

    @property
    def key(self) -> str:
        """Return what it goes by among the authority records, with which it is indexed. No heading's id begins so."""
        return f"~holdings~{segment(self.id)}"


def usable_stamp(stamp: str) -> str:
    """Empty for a 005 past the year 2999, which would be newer than every correction."""
    return stamp if stamp < "3" else ""
