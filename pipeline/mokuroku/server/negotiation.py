"""The Accept header (RFC 9110 §12.5.1)."""

from collections.abc import Sequence

_ALSO_KNOWN_AS = {
    "text/html": ("application/xhtml+xml",),
    "text/turtle": ("application/x-turtle", "application/turtle"),
    "application/ld+json": ("application/json",),
    "application/rdf+xml": ("application/xml", "text/xml"),
    "application/n-triples": ("text/plain",),
    "application/sparql-results+json": ("application/json",),
    "application/sparql-results+xml": ("application/xml", "text/xml"),
}


def best(accept: str | None, offered: Sequence[str]) -> str | None:
    """The type with the highest quality; of equals, the one named more exactly, and then the first offered."""
    wanted = _qualities(accept or "") or {"*/*": 1.0}

    def rank(media_type: str) -> tuple[float, int]:
        names = (media_type, *_ALSO_KNOWN_AS.get(media_type, ()), media_type.partition("/")[0] + "/*", "*/*")
        for name in names:
            if name in wanted:
                return wanted[name], 2 if name == media_type else int("*" not in name)
        return 0, 0

    chosen = max(offered, key=rank, default=None)
    return chosen if chosen and rank(chosen)[0] > 0 else None


def _qualities(accept: str) -> dict[str, float]:
    qualities: dict[str, float] = {}
    for item in accept.lower().split(","):
        name, *parameters = (part.strip() for part in item.split(";"))
        quality = 1.0
        for parameter in parameters:
            key, _, value = parameter.partition("=")
            if key.strip() == "q":
                try:
                    quality = min(max(0.0, float(value)), 1.0)
                except ValueError:
                    quality = 0.0
        if name:
            name = "*/*" if name == "*" else name
            qualities[name] = max(quality, qualities.get(name, 0.0))
    return qualities
