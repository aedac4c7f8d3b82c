"""What comes back for each record of a batch."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from enum import StrEnum
from operator import attrgetter
from typing import Generic, NamedTuple, TypeVar

from mokuroku.checks.across import Mark
from mokuroku.model.finding import ERROR, Finding
from mokuroku.model.message import Message
from mokuroku.readers.privacy import Screening


class Status(StrEnum):
    """What became of a record in a run."""

    VALID = "valid"
    INVALID = "invalid"
    CONVERTED = "converted"  # it was read, and has not been judged
    REJECTED = "rejected"
    DELETED = "deleted"


class Version(NamedTuple):
    """Enough of a record to tell a copy, a correction and a stranger apart when its id comes again."""

    agency: str = ""
    stamp: str = ""
    status: str = ""
    title: str = ""
    digest: int = 0


@dataclass(slots=True)
class Outcome:
    status: Status
    id: str | None = None
    findings: list[Finding] = field(default_factory=list)
    version: Version | None = None
    material: str | None = None
    profile: str | None = None
    level: int | None = None  # the highest that it meets; 0 for none
    lacks: tuple[Finding, ...] = ()  # for the next level
    elements: str = ""  # their keys
    heading_path: str = ""  # set for an authority record, and only for one
    holdings_key: str = ""  # likewise for a holdings record
    holdings_of: str = ""  # the control number of that one's book
    notice: Message | None = None  # said once for the run
    screening: Screening | None = None  # None if nothing in it is private or doubtful
    local: tuple[str, ...] = ()  # the local fields and the columns of remarks that are published with it
    marks: Sequence[Mark] = ()  # these two are for the checks across records
    classes: Sequence[tuple[str, str]] = ()

    @property
    def indexed_as(self) -> str:
        """Return the id of an authority or a holdings record in their index. A bibliographic record has none."""
        return self.holdings_key or self.heading_path.partition("/")[2]

    @property
    def is_withheld(self) -> bool:
        """Tell whether the library has marked the record as not for the public, whatever its status."""
        return self.screening is not None and self.screening.is_withheld

    def __reduce__(self) -> tuple[type["Outcome"], tuple[object, ...]]:
        return Outcome, _FIELDS(self)  # several times quicker to send than a dataclass with slots


_FIELDS = attrgetter(*(declared.name for declared in fields(Outcome)))

Product = TypeVar("Product")
"""What a command's last stage makes of a record."""


class Batch(NamedTuple, Generic[Product]):
    """What a worker returns. It has an outcome and a product for each source record, in their order."""

    outcomes: list[Outcome]
    products: list[Product]
    unused: Counter[str]  # how often each field or subfield went unused


def rejected(record_id: str | None, rule: str, cause: Message) -> Outcome:
    return Outcome(Status.REJECTED, record_id, [Finding(ERROR, rule, cause)])
