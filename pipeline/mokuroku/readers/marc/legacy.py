"""JAPAN/MARC before 2012, as text and in its binary form. It has no indicators, and capitals for codes."""

import re
from collections.abc import Iterable, Iterator

from mokuroku.model.errors import RecordError
from mokuroku.model.marc import MarcRecord
from mokuroku.model.message import Message
from mokuroku.readers import splitting
from mokuroku.readers.marc import gaiji, iso2709
from mokuroku.readers.text import one_line

# Two-byte mode had only full-width Latin letters and digits, so their width says nothing.
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5E)} | {0x3000: 0x20, 0x2212: 0x2D}
_LONG_VOWEL = re.compile("(?<=[ぁ-んァ-ヶ])[−－]")  # stored as a minus sign
_LINE = re.compile(r"\s*+(?:(00[1-9]) ?(?:\\?\$)? ?([0-9A-Z.]{5,})\s*$|(\d{3}) *\\?\$([A-Z0-9])(.*))")
_NEXT_SUBFIELD = re.compile(r"\\?\$([A-Z])(?=[^\x00-\x7f]|[ \d])")
_LEADER = re.compile(r"\d{5}[NCD][A-Z][MS ]  06\d{5}")
_EBCDIC = bytes(range(256)).decode("cp500").translate({ord("$"): "¥", ord("\\"): "$"})


def recognises_text(head: str) -> bool:
    return any(
        found and found[3] and found[4].isalpha()
        for found in map(_LINE.match, head.translate(_NARROW).splitlines()[:60])
    )


def recognises_binary(head: bytes) -> bool:
    start = head.lstrip(b"\r\n")[:24]
    return any(_LEADER.match(text) for text in (_ebcdic(start), start.decode("latin-1")))


def split_text(chunks: Iterable[bytes]) -> Iterator[splitting.Piece]:
    def kind_of(line: str) -> tuple[str, str]:
        found = _LINE.match(line.translate(_NARROW))
        return ("other" if not found else "first" if found[1] == "001" else "field"), ""

    return splitting.by_lines(chunks, kind_of)


def split_binary(chunks: Iterable[bytes]) -> Iterator[splitting.Piece]:
    return (
        piece for piece in iso2709.split(chunks) if piece[0].strip(b"\x40\x1d\x15\x25")
    )  # EBCDIC's blanks and line ends


def parse_text(data: bytes, gaiji_table: str) -> MarcRecord:
    """A line for each subfield. A new field begins where the tag changes."""
    record = MarcRecord(" " * 24, [], [], [])
    lines: list[list[str]] = []
    for line in splitting.text_of(data).split("\n"):
        if _LINE.match(line.translate(_NARROW)) or not lines:
            lines.append([line])
        else:  # wrapped, even in the middle of a word
            before = lines[-1].pop()
            lines[-1] += [before.rstrip(" ") if before.endswith("  ") else before, line]
    for line in map("".join, lines):
        found = _LINE.match(_cleaned(line, line.strip()[:3].translate(_NARROW), gaiji_table, record))
        if not found:
            raise RecordError(Message("a line has lost its tag", "タグのない行があります"), record.control("001"))
        if found[1]:
            record.controls.append((found[1], found[2]))
            continue
        if not record.fields or record.fields[-1][0] != found[3]:
            record.fields.append((found[3], "  ", []))
        parts = [found[4], *_NEXT_SUBFIELD.split(found[5])]
        record.fields[-1][2].extend(zip(parts[::2], map(str.strip, parts[1::2]), strict=True))
    return record


def parse_binary(data: bytes, gaiji_table: str) -> MarcRecord:
    one_byte = _ebcdic if data[:1] >= b"\xf0" else lambda part: part.decode("latin-1")
    head, *contents = data.removesuffix(b"\x1d").split(b"\x1e")
    leader, directory = one_byte(head[:24]), one_byte(head[24:])
    record = MarcRecord(leader, [], [], [])
    if (
        not _LEADER.match(leader)
        or not re.fullmatch(r"(?:[0-9]{12})+", directory)
        or int(leader[12:17]) != len(head) + 1
    ):
        raise RecordError(Message("the leader or directory is damaged", "リーダーまたはディレクトリが壊れています"))
    for at in range(0, len(directory), 12):
        tag, length, start = (
            directory[at : at + 3],
            int(directory[at + 3 : at + 7]),
            len(head) + 1 + int(directory[at + 7 : at + 12]),
        )
        content = data[start : start + length]
        if len(contents) <= at // 12 + 1 or not length or content.find(b"\x1e") != length - 1:
            raise _damaged(tag, record)
        if not content.startswith(b"\x1f"):
            record.controls.append((tag, _cleaned(one_byte(content[:-1]), tag, gaiji_table, record).strip()))
            continue
        record.fields.append((tag, "  ", []))
        while content != b"\x1e":
            header = re.fullmatch("([A-Z0-9])([0-9]{3})([12])", one_byte(content[1:6]))
            if not (header and content.startswith(b"\x1f") and len(content) > 6 + int(header[2])):
                raise _damaged(tag, record)
            value, content = content[6 : 6 + int(header[2])], content[6 + int(header[2]) :]
            text = one_byte(value) if header[3] == "1" else gaiji.from_jis(value)
            record.fields[-1][2].append((header[1], _cleaned(text, tag, gaiji_table, record).strip()))
    return record


def _ebcdic(data: bytes) -> str:
    return "".join([_EBCDIC[byte] for byte in data])


def _cleaned(text: str, tag: str, gaiji_table: str, record: MarcRecord) -> str:
    text = gaiji.resolved(_LONG_VOWEL.sub("ー", text).translate(_NARROW), gaiji_table, tag, record.findings)
    return one_line(text, record.findings)


def _damaged(tag: str, record: MarcRecord) -> RecordError:
    message = Message(
        f"the record is cut short or damaged at field {tag}", f"レコードがフィールド {tag} で途切れているか壊れています"
    )
    return RecordError(message, record.control("001"))
