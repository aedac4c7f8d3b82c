"""MARC-8, from pymarc's copy of the Library of Congress code tables.

pymarc's own decoder normalises the text and turns an unknown code into a space, and we may do neither.
"""

import re

from pymarc.marc8_mapping import CODESETS, ODD_MAP

_ASCII, _ANSEL, _EAST_ASIAN = 0x42, 0x45, 0x31
_ESCAPE = re.compile(rb"\x1b(?:([gbps])|(\$,?|[(,])!?([\x21-\x7e])|(?:\$[)-]|[)-])!?([\x21-\x7e]))")
_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{4,5});")


def decode(data: bytes) -> tuple[str, list[bytes]]:
    """The text, with 〓 for each unknown code, and those codes."""
    text: list[str] = []
    marks: list[str] = []  # MARC-8 puts a diacritic before its letter, Unicode after
    unknown: list[bytes] = []
    low, high, at = _ASCII, _ANSEL, 0
    while at < len(data):
        byte = data[at]
        if byte == 0x1B and (escape := _ESCAPE.match(data, at)):
            if escape[1]:
                low = _ASCII if escape[1] == b"s" else escape[1][0]
            elif escape[3]:
                low = escape[3][0]
            else:
                high = escape[4][0]
            at = escape.end()
            continue
        if byte in (0x1E, 0x1F):
            separator = data[at : at + 2] if byte == 0x1F and data[at + 1 : at + 2].isalnum() else data[at : at + 1]
            text += [*marks, separator.decode("ascii")]
            marks.clear()
            if byte == 0x1E:
                low, high = _ASCII, _ANSEL
            at += len(separator)
            continue
        charset = low if byte < 0x80 else high
        wide = charset == _EAST_ASIAN and byte & 0x7F > 0x20 and min(data[at : at + 3]) >= 0x20
        code = data[at : at + (3 if wide else 1)]
        at += len(code)
        character, combines = _look_up(charset, code)
        if character is None:
            unknown.append(code)
            character = "〓"
        if combines:
            marks.append(character)
        else:
            text += [character, *marks]
            marks.clear()
    return _REFERENCE.sub(_referred, "".join(text + marks)), unknown


def _look_up(charset: int, code: bytes) -> tuple[str | None, bool]:
    number = int.from_bytes(code)
    if number <= 0x20:
        return chr(number), False
    table = CODESETS.get(_ANSEL if 0x80 <= number < 0xA0 else charset, {})
    # A table lists a set in one half of the code space, but an escape may put it in either.
    for candidate in (number, number ^ int.from_bytes(b"\x80" * len(code))):
        if candidate in table:
            point, combines = table[candidate]
            return chr(point), bool(combines)
    return (chr(ODD_MAP[number]) if number in ODD_MAP else None), False


def _referred(reference: re.Match[str]) -> str:
    point = int(reference[1], 16)
    return chr(point) if point >= 0x20 else reference[0]
