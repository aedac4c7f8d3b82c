"""What is asked of a batch of records, and what comes back."""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from mokuroku.model.authority import Authority
from mokuroku.model.finding import Finding
from mokuroku.model.heading import Heading
from mokuroku.model.message import Message
from mokuroku.model.record import Bibliographic
from mokuroku.pages.listing import Entry, Membership
from mokuroku.profiles.choice import Choice
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.search.indexing import Document
from mokuroku.settings import Settings
from mokuroku.writers.gzip_members import Packed

VALID, INVALID, CONVERTED, REJECTED, DELETED = "valid", "invalid", "converted", "rejected", "deleted"


@dataclass(frozen=True, slots=True)
class Job:
    settings: Settings
    choice: Choice | None = None  # validate against this
    exact: bool = False
    batch: bool = False  # each record of an RDF file is a description set of its own
    measure: bool = False  # find the level that each record meets, and the elements that it has
    write: str | None = None  # a format to convert to
    cut_to: int | None = None
    publish: bool = False
    keep_model: bool = False
    plan: bool = False  # find out which versions an update brings, and make nothing of them
    links: Path | None = None  # the index of the run's authority records, if it has any

    @property
    def has_own_dsp(self) -> bool:
        return bool(self.choice and isinstance(self.choice.for_material("book"), Dsp))

    @property
    def converts(self) -> bool:
        """False for validation alone, which needs only the description."""
        return bool(self.write or self.publish or self.keep_model or self.plan)


class Version(NamedTuple):
    """Enough of a record to tell a copy, a correction and a stranger apart when its id comes again."""

    agency: str = ""
    stamp: str = ""
    status: str = ""
    title: str = ""
    digest: int = 0


class Publication(NamedTuple):
    entry: Entry
    line: str
    files: dict[str, bytes]  # by suffix
    triples: Packed  # its own; a heading's are shared with other records and made later
    marcxml: Packed
    document: Document
    year: str
    groups: list[Membership]


@dataclass(slots=True)
class Outcome:
    status: str
    id: str | None = None
    findings: list[Finding] = field(default_factory=list)
    version: Version | None = None
    material: str | None = None
    profile: str | None = None
    level: int | None = None  # the highest that it meets; 0 for none
    lacks: tuple[Finding, ...] = ()  # for the next level
    elements: str = ""  # their keys
    text: bytes = b""
    publication: Publication | None = None
    model: Bibliographic | None = None
    headings: list[tuple[str, Heading]] | None = None  # a book's, where the run keeps count of them
    heading_path: str = ""  # set for an authority record, and only for one
    authority: Authority | None = None  # if it is to be written or published
    notice: Message | None = None  # said once for the run
    hidden: tuple[str, ...] = ()  # the private fields, subfields and columns that it has
    local: tuple[str, ...] = ()  # the local fields that are published with it
    asked: bytes = b""  # of the links, so that an update knows whom a changed authority concerns

    def __reduce__(self) -> tuple[type["Outcome"], tuple[object, ...]]:
        return Outcome, _FIELDS(self)  # several times quicker to send than a dataclass with slots


_FIELDS = attrgetter(*(declared.name for declared in fields(Outcome)))
