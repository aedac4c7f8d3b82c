"""What a run has to say about a record."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from dataclasses import field as declared
from typing import Any, NamedTuple

from mokuroku.model.message import Message

ERROR = "error"
WARNING = "warning"


class Origin(NamedTuple):
    """The SHACL result behind a finding. `focus`, `path` and `value` are in N-Triples syntax, or empty."""

    focus: str
    shape: str
    path: str
    value: str
    component: str


@dataclass(frozen=True, slots=True)
class Finding:
    """One fault. `rule` is an NCR rule number, or a short code for a fault that NCR does not speak of."""

    severity: str
    rule: str
    _text: Message
    element: str | None = None
    value: str | None = None
    field: str | None = None
    _origin: Origin | None = declared(default=None, compare=False, repr=False)

    @property
    def message(self) -> str:
        return self._text.text()

    def message_in(self, lang: str | None) -> str:
        """The message in "ja" or "en"; None follows the locale."""
        return self._text.text(lang)


def words_of(finding: Finding) -> Message:
    return finding._text


def origin_of(finding: Finding) -> Origin | None:
    return finding._origin


def as_row(finding: Finding) -> tuple[str | None, ...]:
    """Plain values, for a database or JSON."""
    origin = "\n".join(finding._origin) if finding._origin else None
    return finding.severity, finding.rule, *finding._text, finding.element, finding.value, finding.field, origin


def from_row(row: Sequence[Any]) -> Finding:
    severity, rule, en, ja, element, value, field, origin = row
    said = Message(en, ja)
    return Finding(severity, rule, said, element, value, field, Origin(*origin.split("\n")) if origin else None)


def placed(finding: Finding, place: str) -> Finding:
    return replace(finding, _text=finding._text.at(place))


def warning(rule: str, en: str, ja: str, *, field: str | None = None, value: str | None = None) -> Finding:
    return Finding(WARNING, rule, Message(en, ja), value=value, field=field)


@dataclass(frozen=True, slots=True)
class RecordReport:
    """A record's outcome. `position` counts records in `file` from 1."""

    id: str | None
    file: str
    position: int
    status: str
    profile: str | None
    findings: tuple[Finding, ...]
    _path: str = declared(default="", compare=False, repr=False)
    _row: str = declared(default="", compare=False, repr=False)
    _title: str = declared(default="", compare=False, repr=False)


def title_of(record: RecordReport) -> str:
    return record._title


def row_of(record: RecordReport) -> str:
    """In its spreadsheet; empty for any other source."""
    return record._row


def page_of(record: RecordReport) -> str:
    """Its path in the site; empty if it has none."""
    return record._path
