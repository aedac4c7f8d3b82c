"""What the form of a name shows: its script, and whether it is a person's or a body's."""

import re
import unicodedata
from enum import Enum, auto
from functools import lru_cache

from mokuroku.model.kanji import usual_kanji
from mokuroku.model.scripts import KANJI

KATAKANA = {code: code + 0x60 for code in range(0x3041, 0x3097)}
"""Translates hiragana to katakana."""

LONG_FAMILY_NAMES = ("勅使河原", "勅使川原", "武者小路", "小比類巻", "長宗我部", "大豆生田")
"""These are as long as a whole name."""

_PLAIN = dict.fromkeys([*range(0x300, 0x370), *range(0x2B9, 0x2BD), *range(0xFE00, 0xFE30)]) | KATAKANA
_BODY = re.compile(
    r"(?:会|館|部|社|所|省|庁|局|室|課|院|団|校|大学|研究科|機構|組合|連盟|工房|班|コンソーシアム|センター|グループ|[^ ,]{2}[市県町村区])(?: ?\(.{0,200}\))?$"
    r"|\b(?:Inc|Ltd|Library|University|Society|Association|Committee|Institute|Office|Corporation|Council)\b"
)
_ALSO_A_BODY = re.compile(
    r"(?:出版|書房|書店|新聞|放送|スタジオ|プロジェクト|プロダクション|(?<=[\u3400-\u9fff])プロ|オーケストラ|アンサンブル|チーム|クラブ|ネットワーク|フォーラム)$|会社|法人"
    r"|(?i:\b(?:inc|co|company|press|museum|department|ministry|bureau|survey|foundation|fund|cent(?:er|re)|school|college"
    r"|orchestra|ensemble|quartet|choir|commission|board|service|agency|division|project|group|staff|editors)\b)"
)
_JAPANESE_PERSON = re.compile(
    r"[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff々ぁ-ゖー][\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff々ぁ-ゖーヶケツノ \u3000]{1,8}"
    r"|(?!日本|東京|大阪|京都|全国|国際|日経|朝日|[月週季]刊)[\u3400-\u9fff々]{1,3} ?[ァ-ヶー]{2,4}"
    r"|(?:[ァ-ヶー]+[・=＝ ]|[A-ZＡ-Ｚ][.・] ?)+[ァ-ヶー]+|[\uac00-\ud7af]{1,2} ?[\uac00-\ud7af]{1,2}"
)
_LATIN = re.compile("[ -\u036f\u1e00-\u1eff\u2010-\u201f\ufe20-\ufe2f\uff01-\uff5e]+")
_LOWER_CASE_IN_NAMES = frozenset(
    [
        "of",
        "the",
        "for",
        "and",
        "on",
        "de",
        "del",
        "der",
        "den",
        "di",
        "da",
        "du",
        "la",
        "le",
        "van",
        "von",
        "y",
        "inc.",
    ]
)
_NOT_A_NAME = re.compile(r"[。!?！？<>]|による|により|について|のため|より|から$")
_LONGEST = 60  # characters


class Script(Enum):
    LATIN = auto()
    KANA = auto()
    KANJI = auto()  # with or without kana
    OTHER = auto()


def script_of(name: str) -> Script:
    if KANJI.search(name):
        return Script.KANJI
    if _LATIN.fullmatch(name):
        return Script.LATIN
    return Script.KANA if re.search("[ぁ-ヿ]", name) else Script.OTHER


def looks_like_a_body(name: str) -> bool:
    """Go by the signs that have always decided the kind of a sheet's names. The kind is part of such a name's URI."""
    return _BODY.search(name) is not None


def is_surely_a_body(name: str) -> bool:
    """Go by more signs, and pass over the family names that end like a body, such as 渡部."""
    return _ALSO_A_BODY.search(name) is not None or (len(name) > 3 and looks_like_a_body(name))


def looks_like_a_person(name: str) -> bool:
    if is_surely_a_body(name):
        return False
    if script_of(name) in (Script.KANJI, Script.KANA) or not name.isprintable() or name[:1] >= "\uac00":
        return _JAPANESE_PERSON.fullmatch(name) is not None
    words = name.split()
    return 1 < len(words) < 6 and not name.isupper() and is_only_a_name(name)


def is_only_a_name(text: str) -> bool:
    """Tell whether a text may be a name and nothing else, and not a phrase that the parser could not read.

    In a script that has capitals, they show it. Of the others we can judge only Japanese, Chinese and Korean.
    """
    if not 1 < len(text) <= _LONGEST or (_NOT_A_NAME.search(text) and not is_surely_a_body(text)):
        return False
    if script_of(text) in (Script.KANJI, Script.KANA) or "\uac00" <= text[0] <= "\ud7af":
        return True
    words = text.split()
    return words[-1][0].isalpha() and all(
        word.lstrip("ʻʼ'(")[:1].isupper() or word in _LOWER_CASE_IN_NAMES for word in words
    )


@lru_cache(maxsize=20_000)
def compared(name: str) -> str:
    """Return a name in katakana, without width, case, spaces, punctuation, accents and variant kanji."""
    plain = unicodedata.normalize("NFKD", name).translate(_PLAIN)
    bare = re.sub(r"[\W_]", "", unicodedata.normalize("NFC", plain))
    return (bare if bare.isascii() else usual_kanji(bare)).casefold()
