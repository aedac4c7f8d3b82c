"""Whether a name in katakana may be the spelling of one in Latin letters, by their consonants."""

import re
import unicodedata

_ROWS = {"k": "カキクケコガギグゲゴ", "s": "サシスセソザジズゼゾツチヂヅ", "t": "タテトダデド", "n": "ナニヌネノン"}
_ROWS |= {"f": "ハヒフヘホ", "b": "バビブベボパピプペポヴ", "m": "マミムメモ", "l": "ラリルレロ"}
_OF_KANA = {kana: sound for sound, row in _ROWS.items() for kana in row}
_OF_LETTER = dict(zip("ckgqszjtdnfhbpvmlr", "kkkksssttnffbbbmll", strict=True))
_SPELLINGS = {
    "sch": "s",
    "sh": "s",
    "ch": "s",
    "th": "s",
    "ph": "f",
    "ce": "s",
    "ci": "s",
    "x": "ks",
    "gh": "",
    "ts": "s",
}
_SPELLED = re.compile("|".join(_SPELLINGS))


def sounds_like(katakana: str, latin: str) -> bool:
    """An r that no vowel follows may have become ー, so both ways are tried."""
    letters = _SPELLED.sub(lambda found: _SPELLINGS[found[0]], unicodedata.normalize("NFKD", latin).lower())
    spelled = _consonants(katakana, _OF_KANA)
    return bool(spelled) and spelled in (
        _consonants(form, _OF_LETTER) for form in (letters, re.sub("r(?![aeiouy])", "", letters))
    )


def _consonants(text: str, table: dict[str, str]) -> str:
    return re.sub(r"(.)\1+", r"\1", "".join(table.get(character, "") for character in text))
