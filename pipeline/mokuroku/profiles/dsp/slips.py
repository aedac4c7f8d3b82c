"""What is wrong with a profile's file, and where."""

from dataclasses import dataclass, field

from mokuroku.model.errors import ProfileError
from mokuroku.model.message import Message

_MOST = 200


@dataclass(slots=True)
class Slips:
    file: str
    warnings: list[Message] = field(default_factory=list)
    errors: list[Message] = field(default_factory=list)

    def warn(self, line: int | None, en: str, ja: str) -> None:
        self._add(self.warnings, Message(f"warning: {en}", f"警告: {ja}").at(self._place(line)))

    def fail(self, line: int | None, en: str, ja: str) -> None:
        self._add(self.errors, Message(en, ja).at(self._place(line)))

    @staticmethod
    def _add(said: list[Message], message: Message) -> None:
        if message not in said and len(said) < _MOST:
            said.append(message)

    def raise_errors(self) -> None:
        """All of them at once, so that a profile is not mended one run at a time."""
        if self.errors:
            lines = [*self.errors, *self.warnings]
            raise ProfileError(Message("\n".join(m.en for m in lines), "\n".join(m.ja for m in lines)))

    def _place(self, line: int | None) -> str:
        return f"{self.file}:{line}" if line else self.file
