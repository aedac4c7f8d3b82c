"""MARC as lines of text: NDL's tagged text and its like, and MarcEdit's .mrk."""

import re
from collections.abc import Iterable, Iterator

from mokuroku.model.errors import RecordError
from mokuroku.model.finding import Finding
from mokuroku.model.marc import Field, MarcRecord
from mokuroku.model.message import Message
from mokuroku.readers import splitting
from mokuroku.readers.text import checked, one_line

# "000000001 24500 |a 雪国", with or without the number; also "245 00 $a 雪国".
_TAGGED = re.compile(
    r"\s*(?:(\d{9}) )?(?:(000|LDR|00[1-9]|FMT|SYS)[ \t]+(.*)|([0-9A-Z]{3})([ \t\w#\\]{0,6}?)(?:L )?(([|$‡])\w.*))"
)
_BARE_LEADER = re.compile(r"\d{5}[a-z](?:[a-z][a-z ]..22\d{5}.{7}|[xyz][ a-z]+22\d{5}[ a-z]+450?)\s*")
_MRK = re.compile(r"\s*=(\w{3})(?:[ \xa0]{1,2}|$)(.*)")
_MRK_NAME = re.compile(r"((?:\{[a-z]{1,20}\})+)(.?)|&#x([0-9A-Fa-f]{4,5});")
_MRK_CHARACTERS = {"dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}", "copy": "©", "deg": "°", "mlprime": "ʹ"}
_MRK_MARKS = {"grave": "\u0300", "acute": "\u0301", "circ": "\u0302", "tilde": "\u0303", "macr": "\u0304"}
_MRK_MARKS |= {"breve": "\u0306", "dot": "\u0307", "uml": "\u0308", "caron": "\u030c", "cedil": "\u0327"}
_BLANKS = str.maketrans("\\#_^\t", "     ")


def recognises_tagged(head: str) -> bool:
    """By a data field, or by the leader of a deletion, which may have none."""
    lines = filter(None, map(_TAGGED.match, head.splitlines()[:60]))
    return any(found[6] or (found[2] in ("000", "LDR") and found[3][5:6] == "d") for found in lines)


def recognises_mrk(head: str) -> bool:
    return (
        re.search(r"^[^\S\n]*=(?:\d{3}[ \xa0]{1,2}..\$|(?:LDR|000)[ \xa0]{1,2}.{5}d)", head[:20000], re.MULTILINE)
        is not None
    )


def split_tagged(chunks: Iterable[bytes]) -> Iterator[splitting.Piece]:
    opening = ""  # the first line's tag: without leaders, a file's records begin at 001

    def kind_of(line: str) -> tuple[str, str]:
        nonlocal opening
        if found := _TAGGED.match(line):
            opening = "LDR" if found[2] in ("000", "LDR") else opening or found[2] or found[4]
            return "first" if found[2] in ("000", "LDR") or found[2] == opening == "001" else "field", found[1] or ""
        if _BARE_LEADER.fullmatch(line):
            opening = "LDR"
            return "first", ""
        return "other", ""

    return (piece for piece in splitting.by_lines(chunks, kind_of) if not re.fullmatch(rb"[\d\s]*FMT.*\n", piece[0]))


def split_mrk(chunks: Iterable[bytes]) -> Iterator[splitting.Piece]:
    def kind_of(line: str) -> tuple[str, str]:
        found = _MRK.match(line)
        return ("other" if not found else "first" if found[1] in ("LDR", "000") else "field"), ""

    return splitting.by_lines(chunks, kind_of)


def parse_tagged(data: bytes) -> MarcRecord:
    record = MarcRecord("", [], [], [])
    for line in _unwrapped(data, _TAGGED, record.findings):
        found = _TAGGED.match(line)
        if not found or found[2] in ("000", "LDR"):
            record = record._replace(leader=(found[3] if found else line).translate(_BLANKS))
        elif found[2]:
            record.controls.append((found[2], found[3].replace("^", " ")))
        else:
            indicators = found[5].translate(_BLANKS)
            mark = re.escape(found[7])
            spaced = found[6][2:3] == " "  # then a mark without spaces round it is text, as in 245-01/$1
            parts = re.split(rf"(?:^|\s){mark}(\w)(?: |$)" if spaced else rf"(?<!/){mark}{{1,9}}(\w)", found[6])
            subfields = [(code, value.strip()) for code, value in zip(parts[1::2], parts[2::2], strict=True)]
            record.fields.append(
                (found[4], (indicators[1:3] if len(indicators) > 3 else indicators[:2]).ljust(2), subfields)
            )
    return checked(record)


def parse_mrk(data: bytes) -> MarcRecord:
    record = MarcRecord("", [], [], [])
    for line in _unwrapped(data, _MRK, record.findings):
        found = _MRK.match(line)
        assert found is not None
        tag, content = found.groups()
        if tag in ("LDR", "000"):
            record = record._replace(leader=content.replace("\\", " "))
        elif tag < "010":
            record.controls.append((tag, _spelt_out(content.replace("\\", " "))))
        else:
            record.fields.append(_mrk_field(tag, content))
    return checked(record)


def _mrk_field(tag: str, content: str) -> Field:
    indicators, *parts = re.sub(r"(\$6[^$]*/)\$1", r"\1{dollar}1", content).split("$")
    if len(indicators.strip()) > 2 or not parts:
        raise RecordError(
            Message(f"field {tag} has no subfield code", f"フィールド {tag} にサブフィールドがありません")
        )
    return tag, indicators.translate(_BLANKS).rjust(2)[:2], [(part[0], _spelt_out(part[1:])) for part in parts if part]


def _spelt_out(text: str) -> str:
    """MarcEdit names some characters, and puts a diacritic's name before its letter."""

    def characters(found: re.Match[str]) -> str:
        if found[3]:
            return one_line(chr(int(found[3], 16)), [])
        names = found[1][1:-1].split("}{")
        plain = "".join(_MRK_CHARACTERS.get(name, f"{{{name}}}") for name in names if name not in _MRK_MARKS)
        return plain + found[2] + "".join(_MRK_MARKS.get(name, "") for name in names)

    return _MRK_NAME.sub(characters, text)


def _unwrapped(data: bytes, field: re.Pattern[str], findings: list[Finding]) -> list[str]:
    joined: list[list[str]] = []
    for line in splitting.text_of(data).split("\n"):
        line = one_line(line, findings)
        if field.match(line) or not joined:
            joined.append([])
        joined[-1].append(line)
    return list(map("".join, joined))
