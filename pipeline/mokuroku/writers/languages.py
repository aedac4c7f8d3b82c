"""Language tags, as BCP 47 has them, for a record and for its title."""

import re

from mokuroku.model.record import Bibliographic
from mokuroku.model.scripts import KANJI

_IN_LATIN = """eng:en ger:de fre:fr spa:es ita:it por:pt dut:nl swe:sv dan:da nor:no fin:fi pol:pl cze:cs hun:hu rum:ro tur:tr
    vie:vi ind:id may:ms tgl:tl lat:la epo:eo cat:ca hrv:hr swa:sw"""
_IN_OTHER_SCRIPTS = """jpn:ja chi:zh kor:ko rus:ru ukr:uk bul:bg gre:el ara:ar per:fa urd:ur pus:ps heb:he yid:yi hin:hi san:sa
    nep:ne ben:bn tam:ta tha:th lao:lo khm:km bur:my tib:bo mon:mn geo:ka arm:hy"""
_LATIN, _OTHER = (
    {code: tag for code, _, tag in (pair.partition(":") for pair in pairs.split())}
    for pairs in (_IN_LATIN, _IN_OTHER_SCRIPTS)
)
_KANA, _HANGUL = re.compile("[ぁ-ヺ]"), re.compile("[\uac00-\ud7af]")
_NOT_LATIN = re.compile("[\u0370-\u1dbf\u1f00-\u1fff]")


def language_tag(record: Bibliographic) -> str:
    """Return the tag of a record's first language, if that is one that a Japanese library is likely to have."""
    code = "".join(record.languages[:1])
    return _LATIN.get(code) or _OTHER.get(code, "")


def title_language(record: Bibliographic) -> str:
    """Return the tag of a record's title. Its script comes first, since a title may be romanised or in another language."""
    title, tag = record.title, language_tag(record)
    if _KANA.search(title):
        return "ja"
    if _HANGUL.search(title):
        return "ko"
    if KANJI.search(title):
        return tag if tag in ("zh", "ko") else "ja"
    if tag not in _OTHER.values():
        return "und" if _NOT_LATIN.search(title) else tag
    if _NOT_LATIN.search(title):
        return "und" if tag in ("ja", "zh", "ko") else tag
    # A Japanese library transcribes a title as it stands, so one in Latin letters is not romanised there.
    return "ja" if tag == "ja" and record.reading.kana else f"{tag}-Latn"
