"""外字: the characters that NDL added to JIS C 6226-1978.

A decoder leaves one as a private-use character that holds its code, and `resolved` looks the code up.
"""

import codecs
import re
from functools import lru_cache

from mokuroku.model.finding import Finding, warning
from mokuroku.readers.text import note_once

HANDLER = "mokuroku.gaiji"

_PLANE = 0xF0000
_PRIVATE = re.compile("[\ue000-\uf8ff\U000f0000-\U000fffff]")
_CIRCUMFLEXED = "2A23 2A2B 2A2F 2A34 2A39 2A43 2A50 2A56 2A5E 2A6C"
_KNOWN = dict(zip(_CIRCUMFLEXED.split(), "ÂÊÎÔÛâêîôû", strict=True)) | {"2231": "//"}
# The 1983 edition, which Python decodes, swapped these pairs and gave four more codes a simpler form.
_SWAPPED = "鯵鰺鴬鶯蛎蠣撹攪竃竈潅灌諌諫頚頸砿礦蕊蘂靭靱賎賤壷壺砺礪梼檮涛濤迩邇蝿蠅桧檜侭儘薮藪篭籠"
_AS_IN_1978 = str.maketrans(_SWAPPED[::2] + _SWAPPED[1::2] + "尭槙遥瑶", _SWAPPED[1::2] + _SWAPPED[::2] + "堯槇遙瑤")


def from_jis(data: bytes) -> str:
    """Two-byte codes with no escape sequences."""
    return "".join(_character(data[at : at + 2]) for at in range(0, len(data), 2))


@lru_cache(maxsize=16384)
def _character(pair: bytes) -> str:
    code = int.from_bytes(pair)
    if 0x1C4E <= code <= 0x1C53:  # control codes
        return ""
    if (
        len(pair) == 2
        and max(pair) < 0x7F
        and min(pair) > 0x20
        and not (0x222F <= code <= 0x2268 or 0x29 <= pair[0] <= 0x2F)
    ):
        return (code | 0x8080).to_bytes(2).decode("euc_jp", HANDLER).translate(_AS_IN_1978)
    return chr(_PLANE + code)


def _marked(error: UnicodeError) -> tuple[str, int]:
    """In a text file, a two-byte code that its encoding has no character for."""
    assert isinstance(error, UnicodeDecodeError)
    pair = bytes(error.object[error.start : error.start + 2])
    in_jis = error.encoding.startswith("iso2022") and min(pair) > 0x20
    if len(pair) == 2 and (in_jis or (error.encoding == "euc_jp" and min(pair) > 0xA0)):
        return chr(_PLANE + (int.from_bytes(pair) & 0x7F7F)), error.start + 2
    if len(pair) == 2 and error.encoding == "cp932" and 0x81 <= pair[0] <= 0x9F and pair[1] >= 0x40:
        row, cell = (pair[0] - 0x81) * 2 + 0x21, pair[1] - (pair[1] > 0x7F) - 0x1F
        return chr(_PLANE + (row << 8 | cell if cell < 0x7F else (row + 1) << 8 | cell - 0x5E)), error.start + 2
    return "\udcff", error.end


codecs.register_error(HANDLER, _marked)


def resolved(text: str, table: str, tag: str, findings: list[Finding]) -> str:
    """`table` is the setting gaiji: a line of code, tab and replacement for each."""

    def replacement(found: re.Match[str]) -> str:
        code = f"{ord(found[0]) & 0xFFFF:04X}"
        if (known := _table(table).get(code)) is not None:
            return known
        en, ja = f"the gaiji {code} in field {tag} became 〓", f"フィールド {tag} の外字 {code} を 〓 にしました"
        said = warning(
            "gaiji",
            f"{en}; --gaiji takes a table of your own",
            f"{ja}。--gaiji で対応表を指定できます",
            field=tag,
            value=code,
        )
        note_once(findings, said)
        return "〓"

    return _PRIVATE.sub(replacement, text)


@lru_cache(maxsize=4)
def _table(text: str) -> dict[str, str]:
    return _KNOWN | {code: character for code, _, character in (line.partition("\t") for line in text.split("\n"))}
