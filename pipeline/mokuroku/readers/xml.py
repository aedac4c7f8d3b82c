"""XML that somebody else wrote: nothing is fetched, and entities cannot grow without bound."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from lxml import etree

from mokuroku.model import encodings
from mokuroku.model.message import Message
from mokuroku.readers.source import MAX_RECORD_BYTES, TOO_LARGE
from mokuroku.readers.splitting import Piece

_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")
_DOCTYPE = re.compile(rb"<!DOCTYPE[^\[>]*\[.*?\]\s*>", re.DOTALL)
_PREFIX = re.compile(rb"(?:<|\s)([A-Za-z_][\w.-]{0,40}):[A-Za-z_]")
_ROOT = re.compile(rb"(?:[^<]|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)*+<([\w.:-]+)(?![^<>]*/>)[\s>]", re.DOTALL)
_ENVELOPE = rb"(?:recordData|metadata)"
_ESCAPED = re.compile(_ENVELOPE + rb"(?:\s[^<>]*)?>\s*(?:&lt;|&#60;|<!\[CDATA\[)")
_REFERENCE = re.compile(
    rb"<!\[CDATA\[(.*?)\]\]>|&(?:(lt|gt|amp|quot|apos)|#([0-9]{1,7})|#x([0-9A-Fa-f]{1,6}));", re.DOTALL
)
_NAMED = {b"lt": b"<", b"gt": b">", b"amp": b"&", b"quot": b'"', b"apos": b"'"}
_MAX_DOCTYPE_BYTES = 2**16
_TAIL_BYTES = 2**14

SAFE = {"resolve_entities": "internal", "no_network": True, "load_dtd": False, "huge_tree": False}
"""With these, libxml2 refuses external entities, nesting past 256 and entities that expand fivefold past 1 MB."""


def parse(data: bytes, *, instructions: bool = False) -> etree._Element:
    """Parse UTF-8, whatever the declaration says. Raises etree.XMLSyntaxError."""
    parser = etree.XMLParser(encoding="utf-8", remove_comments=True, remove_pis=not instructions, **SAFE)  # type: ignore[arg-type]
    return etree.fromstring(data.removeprefix(codecs.BOM_UTF8).lstrip(), parser)


def encoding_of(head: bytes) -> str:
    """Editors re-save a file without changing its declaration, so what the bytes show comes first."""
    shown = encodings.of_text(head)
    declared = _DECLARED.match(head)
    if declared and not encodings.marked(head) and (shown != "utf-8" or head.isascii()):
        try:
            codec = codecs.lookup(declared[1].decode().lower().replace("windows-31j", "cp932")).name
            codec = {"shift_jis": "cp932", "ascii": "utf-8"}.get(codec, codec)
            if "<?xml" in head[: head.rfind(b">") + 1].decode(codec) and shown != "iso2022_jp_ext":
                return codec
        except (LookupError, ValueError):
            pass
    return shown


def doctype_in(head: bytes) -> bytes:
    """The document's own entity declarations, if it has any."""
    declared = _DOCTYPE.search(head, 0, _MAX_DOCTYPE_BYTES)
    return declared[0] if declared else b""


def local(element: etree._Element) -> str:
    return element.tag.rpartition("}")[2]


def not_well_formed(error: etree.XMLSyntaxError) -> Message:
    cause = re.sub(r",? (see|use|try) (xmlCtxt|XML_PARSE)\w+[^,]*", "", error.msg).replace("\n", "")
    if "not defined" in cause:
        cause += " (external entities are never read)"
    return Message(f"the XML is not well-formed: {cause}", f"XML が整形式ではありません: {cause}")


def split(chunks: Iterable[bytes], name: bytes, content: re.Pattern[bytes]) -> Iterator[Piece]:
    """Each innermost element called `name`, with any prefix, that has `content` in it.

    The file is cut by its tags and not parsed whole, so that one record that is not well-formed does not
    hide those after it. A piece keeps the file's own entity declarations.
    """
    token = re.compile(rb"<(?:(!--)|(!\[CDATA\[)|(/?)(?:[\w.-]{1,40}:)?" + name + rb"(?:\s[^<>]*)?>)")
    buffer, doctype = b"", None
    at, start = 0, -1
    root = tail = b""
    for chunk in chunks:
        buffer += chunk
        tail = (tail + chunk[-_TAIL_BYTES:])[-_TAIL_BYTES:] if chunk.strip() else tail
        if doctype is None:
            doctype = doctype_in(buffer)
            at = buffer.find(doctype) + len(doctype)
        if not root and (opened := _ROOT.match(buffer.replace(doctype, b"", 1))):
            root = opened[1]
        while found := token.search(buffer, at):
            if found[1] or found[2]:
                end = buffer.find(b"-->" if found[1] else b"]]>", found.end())
                if end < 0 and len(buffer) - found.start() <= MAX_RECORD_BYTES:
                    at = found.start()
                    break
                at = max(end, found.end())
                continue
            end = found.end() if found[3] else found.start()
            if start >= 0 and content.search(buffer, start, end):
                yield doctype + buffer[start:end], TOO_LARGE if end - start > MAX_RECORD_BYTES else None
            elif start < 0 and found[3] and content.search(buffer, at, end):
                yield buffer[at:end], None  # its start tag is damaged
            start, at = -1 if found[3] else found.start(), found.end()
        if start >= 0 and len(buffer) - start > MAX_RECORD_BYTES:
            yield buffer[start : start + MAX_RECORD_BYTES], TOO_LARGE
            start = -1
        keep = start if start >= 0 else at if len(buffer) - at <= MAX_RECORD_BYTES or found else len(buffer) - 200
        buffer, at, start = buffer[keep:], max(at - keep, 0), min(start, 0)
    if content.search(buffer, max(start, 0)):
        yield buffer[max(start, 0) :], None
    elif root and not re.search(rb"</%s\s*>" % re.escape(root), tail):
        cut = root.decode(errors="replace")
        yield (
            b"",
            Message(
                f"the file breaks off before </{cut}>; records may be missing",
                f"ファイルが </{cut}> の前で途切れています",
            ),
        )


def parse_piece(data: bytes) -> etree._Element:
    """Parse what `split` cut out. Its prefixes may have been declared outside it, so elements go by local name."""
    declared = _DOCTYPE.match(data)
    doctype = declared[0] if declared else b""
    prefixes = set(_PREFIX.findall(data)) - {b"xml", b"xmlns"}
    bound = b"".join(b' xmlns:%s="urn:x-prefix:%s"' % (prefix, prefix) for prefix in prefixes)
    piece = parse(b"%s<piece%s>%s</piece>" % (doctype, bound, data[len(doctype) :]))
    return piece[0] if len(piece) == 1 else piece


def declares_encoding(head: bytes) -> bool:
    return _DECLARED.match(head) is not None


def is_escaped(head: bytes) -> bool:
    """SRU may pack each record as a string."""
    return _ESCAPED.search(head) is not None


def unescape(data: bytes) -> bytes:
    def character(found: re.Match[bytes]) -> bytes:
        if found[1] is not None:
            return found[1]
        code = int(found[3] or b"0") or int(found[4] or b"0", 16)
        return _NAMED[found[2]] if found[2] else chr(min(code, 0x10FFFF)).encode(errors="replace")

    return _REFERENCE.sub(character, data)


def enveloped(chunks: Iterable[bytes], inner: Callable[[Iterable[bytes]], Iterator[Piece]]) -> Iterator[Piece]:
    """What `inner` cuts from a file, or from each of the strings that it packs."""
    remaining = iter(chunks)
    head = next(remaining, b"")
    if not is_escaped(head):
        yield from inner(chain([head], remaining))
        return
    for data, fault in split(chain([head], remaining), _ENVELOPE, _ESCAPED):
        packed = re.sub(rb"\A<[^<>]*>|</[^<>]*>\Z", b"", data)
        pieces = [] if fault else list(inner([unescape(packed)]))
        yield from pieces or [(data, fault or Message("no record could be found in it", "レコードを取り出せません"))]
