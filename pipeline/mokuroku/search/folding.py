"""Text as it is searched. Stored text is never folded."""

import re
import unicodedata
from functools import cache
from itertools import chain

from mokuroku.model.kanji import kanji_for_ids, usual_kanji

VALUE_BREAK, PART_BREAK = "\x1f", "\x1e"
"""`fold_parts` keeps these, so that one call can fold a whole record."""

_MARKS = re.compile("[\u0300-\u036f\ufe00-\ufe0f\ufe20-\ufe2f\U000e0100-\U000e01ef\u02b9-\u02bc\u2212]")
_STOP = re.compile(r"\.(?:(?![0-9])|(?<![0-9]\.))")
_KEPT = "#&%@." + VALUE_BREAK + PART_BREAK
_ORNAMENTS = "★☆♪♫♡♥●○◎■□◆◇▲△▼▽〓"
_SMALL = {"ヶ": "ケ", "ヵ": "カ"}
WITH_V = {"ヴァ": "バ", "ヴィ": "ビ", "ヴェ": "ベ", "ヴォ": "ボ", "ヴュ": "ビュ", "ヴ": "ブ"}
_SPELT_OTHERWISE = re.compile("[々ヽヾヴ]")
_WITH_V = re.compile("|".join(WITH_V))
_ITERATED = re.compile("([\u3400-\u9fff])々|([ァ-ヺ])([ヽヾ])")


class _Folds(dict[int, str]):
    def __missing__(self, code: int) -> str:
        bare = _MARKS.sub("", unicodedata.normalize("NFD", chr(code).casefold()))
        kept = [c for c in unicodedata.normalize("NFC", bare) if c in _KEPT or unicodedata.category(c)[0] not in "PZC"]
        text = "".join(chr(ord(c) + 0x60) if "ぁ" <= c <= "ゖ" or c in "ゝゞ" else c for c in kept)
        if unicodedata.category(chr(code)) in ("Co", "Cn"):  # a gaiji, or a kanji newer than this Python
            text = chr(code)
        self[code] = folded = kanji_for_ids(text)
        return folded


class _FoldsForSearch(dict[int, str]):
    def __missing__(self, code: int) -> str:
        self[code] = folded = "".join(_SMALL.get(c, c) for c in usual_kanji(_FOR_IDS[code]) if not _is_a_sign(c))
        return folded


_FOR_IDS, FOLDS = _Folds(), _FoldsForSearch()
"""What each character becomes, after NFKC."""


def _is_a_sign(character: str) -> bool:
    return character in _ORNAMENTS or (unicodedata.category(character) in ("Sm", "Sk") and character not in "+∞√")


def fold(text: str) -> str:
    """Without width, case, the kind of kana, old forms of kanji, Latin accents, spaces, punctuation and most signs.

    Iteration marks are spelt out, and ヴ is the バ row. Voicing marks stay. So does a full stop between digits, or the class 913.6 would be found in ISBNs.
    """
    return fold_parts(text.replace(VALUE_BREAK, "").replace(PART_BREAK, ""))


def fold_for_ids(text: str) -> str:
    """The part of folding that never changes, since URIs are made of it and names are joined by it."""
    return _translated(text.replace(VALUE_BREAK, "").replace(PART_BREAK, ""), _FOR_IDS)


def _translated(text: str, table: dict[int, str]) -> str:
    folded = _STOP.sub("", unicodedata.normalize("NFKC", text).translate(table))
    return unicodedata.normalize("NFC", folded) if "\u3099" in folded or "\u309a" in folded else folded


def fold_parts(text: str) -> str:
    folded = _translated(text, FOLDS)
    if _SPELT_OTHERWISE.search(folded):
        folded = _WITH_V.sub(lambda found: WITH_V[found[0]], _ITERATED.sub(_repeated, folded))
    return folded


@cache
def tables() -> dict[str, object]:
    """For the static site's script, which folds by the same steps."""
    every = "".join(map(chr, chain(range(0xD800), range(0xF900, 0x32400), range(0xE0000, 0xE0200))))
    renewed = {old for old, new in zip(every, usual_kanji(every), strict=True) if old != new}
    suspects = (
        c
        for c in every
        if unicodedata.category(c) not in ("Lo", "Cn")
        or c in renewed
        or "ぁ" <= c <= "ヿ"
        or unicodedata.decomposition(c)
    )
    changes = {c: FOLDS[ord(c)] for c in suspects if unicodedata.is_normalized("NFKC", c) and FOLDS[ord(c)] != c}
    return {
        "dropped": "".join(c for c, new in changes.items() if not new) + VALUE_BREAK + PART_BREAK,
        "changed": " ".join(c + new for c, new in changes.items() if new),
        "stop": _STOP.pattern,
        "iterated": _ITERATED.pattern,
        "withV": WITH_V,
    }


def _repeated(found: re.Match[str]) -> str:
    if found[1]:
        return found[1] * 2
    plain = unicodedata.normalize("NFD", found[2])[0]
    return found[2] + unicodedata.normalize("NFC", plain + "\u3099" * (found[3] == "ヾ"))
