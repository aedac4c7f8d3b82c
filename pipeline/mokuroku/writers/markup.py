"""XML as text, so that a record's part can be made apart from its document."""

from collections.abc import Iterable

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;", "\n": "&#10;"})


def needs_escaping(text: str) -> bool:
    return "&" in text or "<" in text or ">" in text or '"' in text or "\r" in text or "\n" in text


def escaped(text: str) -> str:
    return text.translate(_ESCAPES) if needs_escaping(text) else text


def leaf(name: str, text: str, /, **attributes: str) -> str:
    """Nothing if there is no text. In an attribute's name, _ stands for a colon; one with no value is left out."""
    return f"<{name}{_attributes(attributes)}>{escaped(text)}</{name}>" if text else ""


def parent(name: str, children: Iterable[str], /, **attributes: str) -> str:
    """Nothing if no child is anything."""
    inside = "\n".join(filter(None, children)).replace("\n", "\n  ")
    return f"<{name}{_attributes(attributes)}>\n  {inside}\n</{name}>" if inside else ""


def _attributes(attributes: dict[str, str]) -> str:
    return "".join(f' {name.replace("_", ":")}="{escaped(value)}"' for name, value in attributes.items() if value)
