"""The leader, the 008, and each field's indicators and subfields."""

import re
from collections.abc import Iterator
from functools import lru_cache

from mokuroku.checks.marc_codes import COUNTRIES
from mokuroku.checks.marc_fields import DEFINED, FIELDS
from mokuroku.checks.rules import finding
from mokuroku.model.finding import Finding
from mokuroku.model.marc import MarcRecord
from mokuroku.model.message import Message

_LEADER = {5: "acdnp", 7: "abcdims", 8: " a", 18: " acinpru|", 19: " abcr|"}  # 06 gives the material, or its warning
_DATES = re.compile(r"[bcdeikmnpqrstu|][0-9u |]{8}")
_SHORTEST_008 = 38  # a text may have lost the blanks at its end
_NEEDS_A_SOURCE = {"016": 0, "024": 0, "041": 1} | dict.fromkeys(
    ("600", "610", "611", "630", "648", "650", "651", "655"), 1
)
_ONLY_ONE = {tag: "1XX" if tag[0] == "1" else tag for tag, field in FIELDS.items() if not field.repeats}
_ONLY_ONE |= {tag: tag for tag in ("001", "003", "005", "008")}
_IN_JAPAN = re.compile(r"\[?(?:東京|大阪|京都|名古屋|札幌|仙台|横浜|神戸|広島|福岡|那覇)[都府市]?\]?")
_ABROAD = re.compile(
    r"\[?(?:London|New York|Paris|Berlin|Boston|Chicago|Oxford|Cambridge|Amsterdam|Seoul|Beijing|北京|上海|香港|서울"
    r"|ロンドン|ニューヨーク|パリ|ベルリン|ソウル)\]?"
)


def structure_findings(marc: MarcRecord, place: str) -> list[Finding]:
    """`place` is the first of publication."""
    found = [*_of_leader(marc.leader[5:9] + marc.leader[18:20]), *_of_008(marc, place)]
    for tag, indicators, subfields in marc.fields:
        if tag == "880":
            continue
        codes, empty = "", []
        for code, value in subfields:
            codes += code if len(code) == 1 else " "  # an odd one has had its warning
            if not value:
                empty.append(code)
        found += _of_field(tag, indicators, codes)
        if empty and tag in FIELDS:
            found.append(finding("subfield-empty", f"{tag} ${empty[0]}"))
    seen: set[str] = set()
    for tag in [field[0] for field in (*marc.controls, *marc.fields) if field[0] in _ONLY_ONE]:
        if _ONLY_ONE[tag] in seen:
            found.append(finding("field-repeated", tag))
        seen.add(_ONLY_ONE[tag])
    return found


@lru_cache(maxsize=256)
def _of_leader(codes: str) -> tuple[Finding, ...]:
    said = dict(zip((5, 6, 7, 8, 18, 19), codes, strict=False))
    wrong = [at for at, allowed in _LEADER.items() if said.get(at, " ") not in allowed] if codes.strip() else []
    return tuple(finding("leader-code", f"leader/{at:02}", said[at].replace(" ", "#")) for at in wrong)


def _of_008(marc: MarcRecord, place: str) -> Iterator[Finding]:
    if not (coded := marc.control("008")):
        yield finding("008-missing", None)
    elif not _SHORTEST_008 <= len(coded) <= 40:
        yield finding("008-length", "008", more=Message(f"it has {len(coded)}", f"{len(coded)} 桁です"))
    else:
        if not _DATES.fullmatch(coded, 6, 15):
            yield finding("008-code", "008/06-14", coded[6:15].replace(" ", "#"))
        elif coded[6] in "dikmq" and coded[7:15].isdigit() and coded[7:11] > coded[11:15]:
            yield finding("date-impossible", "008/07-14", f"{coded[7:11]}-{coded[11:15]}")
        if (country := coded[15:18].strip(" |")) and country not in COUNTRIES:
            yield finding("country-code", "008/15-17", country)
        elif country not in ("", "ja", "xx", "ry") and _IN_JAPAN.fullmatch(place):
            yield finding("country-disagrees", "008/15-17", country, Message(place, place), "ja")
        elif country == "ja" and _ABROAD.fullmatch(place):
            yield finding("country-disagrees", "008/15-17", country, Message(place, place))


@lru_cache(maxsize=8192)
def _of_field(tag: str, indicators: str, codes: str) -> tuple[Finding, ...]:
    """Few fields differ in these, so each kind is worked out once."""
    if (defined := FIELDS.get(tag)) is None:
        is_unknown = tag not in DEFINED and "9" not in tag and tag.isdigit()
        return (finding("tag-undefined", tag),) if is_unknown else ()
    found = []
    for at, (given, allowed) in enumerate(zip(indicators, (defined.first, defined.second), strict=False), 1):
        if given not in allowed:
            choices = " ".join(allowed.replace(" ", "#"))
            which = Message(f"indicator {at} may be {choices}", f"第 {at} インディケータは {choices} のいずれか")
            found.append(finding("indicator", tag, given.replace(" ", "#"), which))
    for code in dict.fromkeys(code for code in codes if code.isascii() and code.islower()):
        if code not in defined.codes.lower():
            found.append(finding("subfield-undefined", f"{tag} ${code}"))
        elif code not in defined.codes and codes.count(code) > 1:
            found.append(finding("subfield-repeated", f"{tag} ${code}"))
    if defined.needed and set(defined.needed).isdisjoint(codes) and tag != "245":  # a profile asks for the title
        found.append(finding("subfield-missing", f"{tag} ${defined.needed[0]}"))
    if tag in _NEEDS_A_SOURCE and indicators[_NEEDS_A_SOURCE[tag] :][:1] == "7" and "2" not in codes:
        why = Message(
            "the indicator 7 says that $2 names the source", "インディケータ 7 は $2 に情報源を記録することを示します"
        )
        found.append(finding("subfield-missing", f"{tag} $2", more=why))
    return tuple(found)
