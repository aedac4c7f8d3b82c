"""Text for people, in Japanese and English."""

import os
from collections.abc import Iterable, Sequence
from typing import NamedTuple

LANGUAGES = ("ja", "en")


def locale_language() -> str:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return "ja" if value.lower().startswith("ja") else "en"
    return "en"


class Message(NamedTuple):
    en: str
    ja: str

    def text(self, lang: str | None = None) -> str:
        return self.ja if (lang or locale_language()) == "ja" else self.en

    def __str__(self) -> str:
        return self.text()

    def at(self, place: str) -> "Message":
        """The same message after the name of a file, a line or a record."""
        return Message(f"{place}: {self.en}", f"{place}: {self.ja}")

    def then(self, more: "Message") -> "Message":
        return Message(f"{self.en}; {more.en}", f"{self.ja}。{more.ja}")


def either(choices: Iterable[str]) -> Message:
    listed = list(choices)
    return Message(" or ".join(listed), " または ".join(listed))


def excerpt(text: str, length: int = 80) -> str:
    """Somebody's text, made fit to stand inside one line of a message."""
    shown = "".join(c if c.isprintable() or c == "\u3000" else repr(c)[1:-1] for c in text[:length])
    return shown + "…" if len(text) > length else shown


def some_of(names: Sequence[str], most: int, total: int | None = None) -> str:
    """List the first few names, and then how many there are in all. `total` is for a caller that kept only those."""
    total = len(names) if total is None else total
    listed = ", ".join(names[:most])
    return f"{listed} … ({total:,})" if total > most else listed


def as_warning(message: Message) -> Message:
    return Message(f"warning: {message.en}", f"警告: {message.ja}")
