"""ISO 2709. Terminators are trusted before lengths, which tools that change the encoding leave wrong."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from operator import itemgetter

from mokuroku.model import encodings
from mokuroku.model.errors import RecordError
from mokuroku.model.finding import Finding, warning
from mokuroku.model.marc import Field, MarcRecord, is_local
from mokuroku.model.message import Message, excerpt
from mokuroku.readers.source import MAX_RECORD_BYTES, TOO_LARGE
from mokuroku.readers.splitting import Piece
from mokuroku.readers.text import odd_codes, plain_text, with_nonfiling_count

_FILLER = b"\r\n\t \x00\x1a\xef\xbb\xbf"  # between records: line breaks, padding, byte-order marks
_START = rb"[\d ]{5}[A-Za-z ][A-Za-z].{3}[\d ]{7}.{7}(?:\w{3}\d{9})+\x1e"
_RECORD_START = re.compile(_START, re.DOTALL)
_DIRECTORY = re.compile(r"(?:[ -~]{3}[0-9]{9})+")
_SUBFIELD = re.compile("\x1f([^\x1f])([^\x1f]*)")
_ODD_CODE = re.compile("\x1f[^a-z0-9\x1e\x1f]")


def recognises(head: bytes) -> bool:
    return b"\x1e" in head and _RECORD_START.search(head) is not None


def split(chunks: Iterable[bytes]) -> Iterator[Piece]:
    """Each record's bytes, with the reason if it cannot be read."""
    rest = b""
    skipping = False
    for chunk in chunks:
        *whole, rest = (rest + chunk).split(b"\x1d")
        for data in whole:
            if not skipping:
                yield from _records_in(data + b"\x1d")
            skipping = False
        if len(rest) > MAX_RECORD_BYTES:
            if not skipping:
                yield rest[:MAX_RECORD_BYTES], TOO_LARGE
            rest, skipping = b"", True
    if not skipping:
        yield from _records_in(rest)


def _records_in(data: bytes) -> Iterator[Piece]:
    """Usually one; more when a terminator is lost, so that a damaged record does not take the next with it."""
    if data[:5] == b"%05d" % len(data):
        yield data, None
        return
    starts = [found.start() for found in _RECORD_START.finditer(data)] if len(data) <= MAX_RECORD_BYTES else []
    for begin, end in zip([0, *starts], [*starts, len(data)], strict=True):
        part = data[begin:end] if begin or starts[:1] == [0] else data[begin:end].lstrip(_FILLER)
        if part.strip(_FILLER + b"\x1d"):
            yield part, TOO_LARGE if len(part) > MAX_RECORD_BYTES else None


def parse(data: bytes, encoding: str | None = None, likely: str | None = None) -> MarcRecord:
    """`encoding` is the user's word; `likely` is what the rest of the file suggests."""
    findings: list[Finding] = []
    leader = data[:24].decode("latin-1")
    tags, body = _fields(data, leader, findings)
    try:
        text = plain_text(marked := _decode(body, leader, encoding, likely, findings), findings)
    except UnicodeDecodeError as error:
        tag = tags[min(body.count(b"\x1e", 0, error.start), len(tags) - 1)]
        name = encodings.name_of(error.encoding)
        bad = error.object[error.start : error.end].hex(" ")
        message = Message(
            f"field {tag} is not valid {name} (bytes {bad}); if the file is in another encoding, give --encoding",
            f"フィールド {tag} を {name} として読めません (バイト {bad})。別の文字コードなら --encoding を指定してください",
        )
        raise RecordError(message, _id_in(data)) from None
    contents = text.split("\x1e")
    if len(contents) != len(tags):
        raise _damaged(
            data, "the encoding does not keep the fields apart", "この文字コードではフィールドを区切れません"
        )
    if text is not marked and "245" in tags:
        at = tags.index("245")
        title = dict(_SUBFIELD.findall(marked.split("\x1e")[at])).get("a", "")
        contents[at] = with_nonfiling_count(contents[at][:2], title) + contents[at][2:]
    controls: list[tuple[str, str]] = []
    fields: list[Field] = []
    subfields_of = _SUBFIELD.findall
    for tag, content in zip(tags, contents, strict=True):
        if content[2:3] == "\x1f":
            fields.append((tag, content[:2], subfields_of(content)))
        elif tag < "010" and "\x1f" not in content:
            controls.append((tag, content))
        else:
            fields.append(_odd_field(tag, content, findings))
    if _ODD_CODE.search(text):
        findings += odd_codes(fields)
    return MarcRecord(leader, controls, fields, findings)


def _odd_field(tag: str, content: str, findings: list[Finding]) -> Field:
    before = content.partition("\x1f")[0]
    subfields = _SUBFIELD.findall(content)
    if not is_local(tag) and before[2:].strip():
        findings.append(
            warning(
                "indicators",
                f"field {tag} has text outside any subfield: {excerpt(before[2:])}",
                f"フィールド {tag} にサブフィールド外の文字列があります: {excerpt(before[2:])}",
                field=tag,
                value=before[2:],
            )
        )
    return tag, before[:2].ljust(2), subfields


def _fields(data: bytes, leader: str, findings: list[Finding]) -> tuple[tuple[str, ...], bytes]:
    """The tags, and their fields' bytes in the same order with a terminator between each two."""
    base = data.find(b"\x1e") + 1
    if base < 37 or not leader[12:17].strip().isascii() or not leader[12:17].strip().isdigit():
        raise _damaged(data, "there is no MARC leader and directory", "MARC のリーダーとディレクトリがありません")
    if int(leader[12:17]) != base:
        raise _damaged(
            data,
            f"the leader gives the base address {leader[12:17]}, but the directory ends at {base}",
            f"リーダーの基底アドレスは {leader[12:17]} ですが、ディレクトリは {base} で終わっています",
        )
    directory = data[24 : base - 1].decode("latin-1")
    if len(directory) % 12 or not (data[24 : base - 1].isdigit() or _DIRECTORY.fullmatch(directory)):
        raise _damaged(data, "the directory is damaged", "ディレクトリが壊れています")
    entries = _columns(len(directory))(directory)
    tags, offsets = entries[::2], list(entries[1::2])
    body = data[base:].removesuffix(b"\x1d").rstrip(b"\r\n\x00\x1a")
    ended = body.endswith(b"\x1e") or data.endswith(b"\x1d")
    body = body.removesuffix(b"\x1e")
    if body.count(b"\x1e") + 1 != len(tags) or not ended:
        return tags, _by_directory(data, base, re.findall("(...)(....)(.....)", directory))
    if sorted(offsets) != offsets:
        stored = sorted(range(len(tags)), key=offsets.__getitem__)
        body = b"\x1e".join(content for _, content in sorted(zip(stored, body.split(b"\x1e"), strict=True)))
    elif leader[:5] != f"{len(data):05d}" or int(offsets[-1]) + int(directory[-9:-5]) != len(body) + 1:
        findings.append(
            warning(
                "record-length",
                "the lengths in the leader or directory are wrong; the record was read by its terminators",
                "リーダーまたはディレクトリの長さが合わないため、区切り記号に従って読みました",
            )
        )
    return tags, body


@lru_cache(maxsize=256)
def _columns(size: int) -> Callable[[str], tuple[str, ...]]:
    """Cuts a directory into tag, offset, tag ... in one call."""
    return itemgetter(*(slice(at + a, at + b) for at in range(0, size, 12) for a, b in ((0, 3), (7, 12))))


def _by_directory(data: bytes, base: int, entries: Iterable[tuple[str, str, str]]) -> bytes:
    """For a record with gaps between its fields: each must be exactly where the directory says."""
    contents = []
    for tag, length, offset in entries:
        start = base + int(offset)
        content = data[start : start + int(length)]
        if data[start - 1 : start] != b"\x1e" or not content or content.find(b"\x1e") != int(length) - 1:
            raise _damaged(
                data,
                f"the record is cut short or damaged at field {tag}",
                f"レコードがフィールド {tag} で途切れているか壊れています",
            )
        contents.append(content[:-1])
    if sum(map(len, contents)) > len(data):
        raise _damaged(data, "the directory is damaged", "ディレクトリが壊れています")
    return b"\x1e".join(contents)


def _decode(body: bytes, leader: str, encoding: str | None, likely: str | None, findings: list[Finding]) -> str:
    if encoding is None:
        declared = "utf-8" if leader[9] == "a" else "marc-8"
        if leader[6] in "xy":  # JAPAN/MARC(A) says nothing of its encoding here
            findings, declared = [], "utf-8"
        if b"\x1b" not in body:
            try:
                text = body.decode()
            except UnicodeDecodeError:
                pass
            else:
                if declared != "utf-8" and not text.isascii():
                    findings.append(_misdeclared(declared, "utf-8"))
                return _marc8(body, findings) if declared == "marc-8" and text.isascii() and "&#x" in text else text
        encoding = _guess(body, declared, likely)
        if encoding != declared:
            findings.append(_misdeclared(declared, encoding))
    return _marc8(body, findings) if encoding == "marc-8" else body.decode(encoding)


def _guess(body: bytes, declared: str, likely: str | None) -> str:
    if encodings.JIS_ESCAPE.search(body):
        return "iso2022_jp_ext"
    if body.isascii():
        return "marc-8"
    if encodings.mostly_utf8(body):
        return "utf-8"
    if b"\x1b" in body:
        return "marc-8"
    if likely:
        return likely
    if (found := encodings.japanese(body)) and not _diacritics_only(body):
        return found
    return declared


def _diacritics_only(body: bytes) -> bool:
    """MARC-8 without escapes has its high bytes singly or in twos, each run next to a Latin letter."""
    return not re.search(rb"[\x80-\x87\x8a-\x8c\x8f-\xa0]|[\xa1-\xff]{4}|[^A-Za-z][\xc9-\xdf]", body)


def likely_encoding(head: bytes) -> str | None:
    """A legacy encoding that a whole file shows clearly, though a short record in it might not."""
    if encodings.mostly_utf8(head) or b"\x1b" in head or _diacritics_only(head):
        return None
    return encodings.japanese(head)


def _marc8(body: bytes, findings: list[Finding]) -> str:
    from mokuroku.readers.marc import marc8  # its tables take long to load

    text, unknown = marc8.decode(body)
    if unknown:
        codes = " ".join(dict.fromkeys(code.hex().upper() for code in unknown))
        findings.append(
            warning(
                "unknown-character",
                f"codes that MARC-8 does not have became 〓: {codes}; if the file is in another encoding, give --encoding",
                f"MARC-8 にないコードを 〓 にしました: {codes}。別の文字コードなら --encoding を指定してください",
                value=codes,
            )
        )
    return text


def _misdeclared(declared: str, actual: str) -> Finding:
    said, read = encodings.name_of(declared), encodings.name_of(actual)
    return warning(
        "encoding",
        f"leader/09 says {said}, but the record is {read} and was read so",
        f"リーダー/09 は {said} ですが、内容が {read} なので {read} として読みました",
        field="leader/09",
    )


def _id_in(data: bytes) -> str:
    """A damaged record's control number, if it stands first as usual."""
    found = re.match(rb".{24}001[^\x1e]*\x1e([ -~]{1,64})\x1e", data, re.DOTALL)
    return found[1].decode().strip() if found else ""


def _damaged(data: bytes, en: str, ja: str) -> RecordError:
    return RecordError(Message(en, ja), _id_in(data))
