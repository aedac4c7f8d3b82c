"""An authority record: a heading, its other forms, and the cataloguer's evidence."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from mokuroku.model.heading import NAME_KINDS, NDL_AUTHORITY, Heading, HeadingKind, Reading
from mokuroku.model.iris import heading_path
from mokuroku.model.marc import MarcRecord
from mokuroku.model.record import RecordStatus

Part = tuple[str, str]
"""What it is (family, given, name, address, date, title, topic, geographic, temporal, genre), and its text."""

_YEARS = re.compile(r"(\d{3,4})?-(\d{3,4})?")


class Form(NamedTuple):
    """A name or term in one script."""

    text: str = ""
    parts: tuple[Part, ...] = ()

    def part(self, *kinds: str) -> str:
        return ", ".join(text for kind, text in self.parts if kind in kinds)


class Term(NamedTuple):
    """A heading, a variant, or a reference."""

    kind: HeadingKind
    written: Form
    kana: Form = Form()
    latin: Form = Form()
    note: str = ""  # such as 本名
    relation: str = ""  # of a reference: earlier, later, broader or narrower
    id: str = ""  # of the heading referred to, where the record gives its number
    match: str = ""  # that heading's IRI in its authority file
    target: Heading | None = None  # that heading in this catalogue

    @property
    def label(self) -> str:
        return self.written.text

    @property
    def reading(self) -> Reading:
        return Reading(self.kana.text, self.latin.text)

    @property
    def dates(self) -> str:
        return self.written.part("date")

    @property
    def name(self) -> str:
        """Without dates, fuller forms and terms of address."""
        return (
            self.kind in (HeadingKind.PERSON, HeadingKind.FAMILY) and self.written.part("family", "given", "name")
        ) or self.label

    def as_heading(self, scheme: str = "", romanised_as: str = "ja-Latn") -> Heading:
        named = self.kind in NAME_KINDS
        entity = f"{NDL_AUTHORITY}entity/{self.id}" if named and self.match.startswith(NDL_AUTHORITY) else ""
        about = (self.name, self.dates, "") if named else ("", "", scheme)
        kind = self.kind if named else HeadingKind.SUBJECT
        facet = "" if named else "topic" if self.kind == HeadingKind.SUBJECT else str(self.kind)
        return Heading(kind, self.id, self.label, self.reading, *about, self.match, entity, romanised_as, facet=facet)


@dataclass(slots=True)
class Authority:
    """`id` is the control number; `term.id` is the heading's in URIs, which differs where agencies could clash."""

    id: str
    term: Term
    agency: str = ""
    stamp: str = ""
    status: RecordStatus = RecordStatus.NEW
    created: str = ""
    scheme: str = ""
    romanised_as: str = "ja-Latn"
    rivals: list[Term] = field(default_factory=list)  # further headings, which the profile forbids
    variants: list[Term] = field(default_factory=list)
    related: list[Term] = field(default_factory=list)
    successors: list[Term] = field(default_factory=list)
    aliases: list[str] = field(default_factory=list)  # other ids by which a book may know the heading
    former: list[str] = field(default_factory=list)  # the ids of headings that were merged into this one
    matches: list[str] = field(default_factory=list)  # IRIs in other authority files
    notes: list[tuple[str, str]] = field(default_factory=list)  # history, source, notFound, deletion, change or ""
    cited: list[str] = field(default_factory=list)  # titles
    classes: list[Heading] = field(default_factory=list)
    subjects: list[Term] = field(default_factory=list)
    codes: list[tuple[str, str]] = field(default_factory=list)  # transliteration, character set ...
    rules: list[str] = field(default_factory=list)
    languages: list[str] = field(default_factory=list)  # of cataloguing
    born: str = ""
    died: str = ""
    odd_tag: str = ""  # the heading's, if MARC 21 does not define it
    marc: MarcRecord | None = field(default=None, compare=False)

    @property
    def heading(self) -> Heading:
        return self.term.as_heading(self.scheme, self.romanised_as)

    @property
    def path(self) -> str:
        return heading_path(self.heading)

    @property
    def life(self) -> tuple[str, str]:
        """Birth and death, as the record states them or as a person's heading shows them."""
        years = _YEARS.fullmatch(self.term.dates) if self.term.kind == HeadingKind.PERSON else None
        born, died = years.groups("") if years else ("", "")
        return self.born or born, self.died or died


class Derived(NamedTuple):
    """What a name's works in the catalogue say of it: headings, each with the number of works that have it."""

    classes: tuple[tuple[Heading, int], ...] = ()
    subjects: tuple[tuple[Heading, int], ...] = ()
    coauthors: tuple[tuple[Heading, int], ...] = ()
    works: tuple[str, ...] = ()  # their paths
