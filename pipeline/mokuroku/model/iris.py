"""The one place where IRIs and the site's file names are made and checked."""

import hashlib
import re
from urllib.parse import quote, unquote

from mokuroku.model.heading import NAME_KINDS, Heading, HeadingKind

SUFFIXES = (".html", ".ttl", ".jsonld", ".rdf", ".nt")
SITE_SUFFIXES = {"turtle": ".ttl", "jsonld": ".jsonld", "rdfxml": ".rdf", "ntriples": ".nt", "marcxml": ".xml"}
SITE_SUFFIXES |= {"json": ".json"}

COUNTS_PATH, RULES_PATH, SCHEMES_PATH = "summary/counts", "summary/rules", "summary/schemes"

_LONGEST_SEGMENT = 150
_PLAIN = re.compile(r"[A-Za-z0-9_-]+(?:\.[0-9][A-Za-z0-9_-]*)*")
_UNSAFE = re.compile(r"[^A-Za-z0-9_.-]|\.(?![0-9])|\A\.")
_NOT_IN_IRI = re.compile(r"""[\x00-\x20<>"{}|\\^`\x7f-\xa0\u3000]|%(?![0-9A-Fa-f]{2})""")


def digest(text: str) -> str:
    return hashlib.blake2b(text.encode(), digest_size=8).hexdigest()


def segment(text: str) -> str:
    """One path segment that is the same in an IRI and on disk.

    Percent-escapes would not be: a web server decodes them before it looks for the file. So an unsafe
    byte becomes ~XX. A full stop stays only before a digit, so no segment is `..` or ends like a file.
    """
    if text == "index":
        return "~69ndex"
    if not (text.isascii() and text.isalnum()) and not _PLAIN.fullmatch(text):
        text = _UNSAFE.sub(lambda unsafe: "".join(f"~{byte:02X}" for byte in unsafe[0].encode()), text)
    if len(text) > _LONGEST_SEGMENT:
        return f"{text[:100]}~~{digest(text)}"
    return text


def unescaped(text: str) -> str:
    """Return the text that a segment was made from, unless it was too long to be kept whole."""
    return unquote(text.replace("~", "%"))


def record_path(record_id: str) -> str:
    return "bib/" + segment(record_id)


def heading_path(heading: Heading) -> str:
    if heading.kind == HeadingKind.CLASS:
        return f"class/{heading.scheme}/{segment(heading.id)}"
    return ("name/" if heading.kind in NAME_KINDS else "subject/") + segment(heading.id)


def is_inside(name: str) -> bool:
    """Whether a stored name of a file stays within its folder."""
    return "\0" not in name and all(part not in ("", ".", "..") for part in name.split("/"))


def is_iri(text: str) -> bool:
    import pyoxigraph  # not for `mokuroku --help`

    try:
        pyoxigraph.NamedNode(text)
    except ValueError:
        return False
    return True


def web_address(text: str) -> str | None:
    """A record's URL as a valid IRI, or None if it is not a web address at all."""
    if not text.lower().startswith(("http://", "https://", "ftp://")):
        return None
    escaped = _NOT_IN_IRI.sub(lambda unsafe: quote(unsafe[0], safe=""), text)
    for candidate in (escaped, escaped.replace("[", "%5B").replace("]", "%5D")):
        if is_iri(candidate):
            return candidate
    return None


def profile_path(name: str, exact: bool = False) -> str:
    """Return the path of a profile as it judges, or of its exact form."""
    return f"profiles/{name}-exact" if exact else f"profiles/{name}"


def check_iri(rule: str) -> str:
    """Return what stands for the constraint component of a rule that is checked in code, and not by a shape."""
    return f"urn:x-mokuroku:check:{segment(rule)}"
