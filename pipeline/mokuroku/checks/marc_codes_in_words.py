"""What a MARC record says both in a code and in words. A copied record is often changed in only one of the two."""

import re
from collections.abc import Iterator

from mokuroku.checks.rules import finding
from mokuroku.model.finding import Finding
from mokuroku.model.marc import Field
from mokuroku.model.message import Message, excerpt
from mokuroku.model.record import Bibliographic

TAGS = ("034", "255", "310", "336", "338")

_FREQUENCIES = {
    "d": "日刊 daily",
    "w": "週刊 weekly",
    "e": "隔週刊 biweekly",
    "s": "半月刊 月2回刊 semimonthly",
    "m": "月刊 monthly",
    "b": "隔月刊 bimonthly",
    "q": "季刊 年4回刊 quarterly",
    "t": "年3回刊",
    "f": "半年刊 年2回刊 semiannual",
    "a": "年刊 annual",
    "g": "隔年刊 biennial",
}
_CODE_OF = {word: code for code, words in _FREQUENCIES.items() for word in words.split()}
_OF_ANOTHER_MATERIAL = {
    "book": (
        *("オーディオ・ディスク", "ビデオディスク", "audio disc", "videodisc"),
        *("演奏", "二次元動画", "話声", "performed music", "two-dimensional moving image"),
    ),
    **dict.fromkeys(("sound", "video"), ("冊子", "volume", "テキスト", "text")),
    **dict.fromkeys(("map", "score"), ("テキスト", "text")),
}
"""Terms of content and carrier."""


def code_findings(fields: dict[str, list[Field]], coded: str, record: Bibliographic) -> Iterator[Finding]:
    """`fields` has those of TAGS, by tag, and `coded` is the 008. Only a value that stands alone is compared."""
    for tag in ("336", "338"):
        if tag in fields and (term := _only(fields[tag], "a")) in _OF_ANOTHER_MATERIAL.get(record.material, ()):
            yield finding("material-disagrees", f"{tag} $a", term)
            break
    if "310" in fields and record.material == "serial" and coded[18:19] in _FREQUENCIES:
        frequency = _only(fields["310"], "a")
        if (meant := _CODE_OF.get(frequency.lower(), coded[18])) != coded[18]:
            yield finding("code-disagrees", "008/18", coded[18], _in_words("310", frequency), meant)
    if "034" in fields and (scale := _only(fields["034"], "b")).isdigit():
        stated = _only(fields.get("255", []), "a")
        ratios = re.findall("1:([0-9]+)", re.sub("(?<=[0-9])[, ](?=[0-9]{3})", "", stated))
        if len(ratios) == 1 and ratios[0] != scale and "万" not in stated:
            yield finding("code-disagrees", "034 $b", scale, _in_words("255", stated), ratios[0])


def _only(fields: list[Field], wanted: str) -> str:
    values = [value for _, _, subfields in fields for code, value in subfields if code == wanted]
    return values[0].strip(" .,;") if len(values) == 1 else ""


def _in_words(tag: str, text: str) -> Message:
    return Message(f"{tag} has {excerpt(text)}", f"{tag} では {excerpt(text)}")
