"""What a run has to say about a record."""

from dataclasses import dataclass

from mokuroku.model.message import Message

ERROR = "error"
WARNING = "warning"


@dataclass(frozen=True, slots=True)
class Finding:
    """One fault. `rule` is an NCR rule number, or a short code for a fault that NCR does not speak of."""

    severity: str
    rule: str
    _text: Message
    element: str | None = None
    value: str | None = None
    field: str | None = None

    @property
    def message(self) -> str:
        return self._text.text()

    def message_in(self, lang: str | None) -> str:
        """The message in "ja" or "en"; None follows the locale."""
        return self._text.text(lang)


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
