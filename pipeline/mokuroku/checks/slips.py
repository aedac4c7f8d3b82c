"""Slips of Japanese input: a character that only looks like the one that was meant, and keys struck twice or not at all."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from mokuroku.checks.access import Read
from mokuroku.checks.rules import finding
from mokuroku.mappings.name_forms import KATAKANA
from mokuroku.model.finding import Finding
from mokuroku.model.message import Message, excerpt

_KANA_FOR = dict(zip("力工口二卜夕八一才千", "カエロニトタハーオチ", strict=True))
_KANJI_FOR = {kana: kanji for kanji, kana in _KANA_FOR.items()}
_AS_KANA = str.maketrans(_KANA_FOR | dict.fromkeys("-－−―", "ー")) | {
    ord(one): KATAKANA[ord(one)] for one in "へべぺり"
}
_K, _H = "[ァ-ヴー]", "[\u3400-\u9fff]"
_BEGINS_NO_WORD = "[ーンッャュョァィェォ]"
_BRACKETS = (("「", "」"), ("『", "』"), ("(（", ")）"), ("〈", "〉"))
"""Each pair's opening forms, and its closing ones. Square brackets may open in one element, and close in the next."""


class _Slip(NamedTuple):
    character: str  # a pattern for the one that is wrong
    context: str  # for what shows it to be wrong, from just after it
    what: Message
    mended: Callable[[str], str]


def _as_kana(wrong: str) -> str:
    return wrong.translate(_AS_KANA)


def _as_kanji(wrong: str) -> str:
    return _KANJI_FOR[wrong]


def _as_a_digit(wrong: str) -> str:
    return "0" if wrong == "O" else "1"


def _as_typed(key: str) -> str:
    return "ん" if key in "ｎn" else key


def _narrow(wrong: str) -> str:
    return unicodedata.normalize("NFKC", wrong)


_A_KANJI = Message("a kanji stands for a katakana", "カタカナのはずの文字が漢字です")
_A_HIRAGANA = Message("a hiragana stands for a katakana", "カタカナのはずの文字がひらがなです")
_A_KATAKANA = Message("a katakana stands for a kanji", "漢字のはずの文字がカタカナです")
_A_DASH = Message("a dash stands for ー", "長音符号のはずの文字がハイフンです")
_A_PARTICLE = Message("a katakana stands for a particle", "助詞がカタカナです")
_A_LONG_VOWEL = Message("ー stands for a hyphen", "ハイフンのはずの文字が長音符号です")
_A_LETTER = Message("a letter stands for a digit", "数字のはずの文字が英字です")
_HALF_WIDTH = Message("half-width katakana", "半角カタカナです")
_A_LOOSE_MARK = Message("a voicing mark stands apart", "濁点・半濁点が別の文字です")
_DOUBLED = Message("a particle is doubled", "助詞が重なっています")
UNCONVERTED = Message("a letter was not turned into kana", "仮名に変換されていない文字があります")
_A_DIGIT = Message("a digit stands for a letter", "英字のはずの文字が数字です")
_LOST = Message("a character was lost in a conversion", "変換できなかった文字があります")
_SLIPS = (
    # 力ード, プ口グラム, へッド
    _Slip("[力工口二卜夕八才千]", f"(?={_BEGINS_NO_WORD})", _A_KANJI, _as_kana),
    _Slip("[工口卜夕一]", f"(?<={_K}.)(?={_K})", _A_KANJI, _as_kana),
    _Slip("[へべぺり]", f"(?=[ンッャュョ]|ー[ァ-ヴ])|(?<={_K}[べぺ])(?={_K})", _A_HIRAGANA, _as_kana),
    # 想像カ, 人ロ, エ学, 第ー
    _Slip(
        "カ",
        f"(?<={_H}.)(?<![一二三四五六七八九十何数百千幾両各].)(?![ァ-ヴー月国國所年条條村寺語日])",
        _A_KATAKANA,
        _as_kanji,
    ),
    _Slip("ロ", f"(?<=[人入出窓河山川利開閉悪早戸谷野].)(?!{_K})", _A_KATAKANA, _as_kanji),
    _Slip("[エタ]", f"(?<!{_K}.)(?=[学場業事芸作夫程房具方暮刊焼食陽日])", _A_KATAKANA, _as_kanji),
    _Slip("[エタ]", f"(?<=[人加商施大細理七].)(?!{_K})", _A_KATAKANA, _as_kanji),
    _Slip("ー", f"(?<=[第統唯万世同均].)(?!ー)|(?<={_H}.)(?=[郎般覧族致流部年生人日][^ァ-ヴ])", _A_KATAKANA, _as_kanji),
    # デ-タ, コンピュ-タ
    _Slip("[-－−]", f"(?<=[ァ-ヴ].)(?=[ァ-ヴ]{{1,2}}(?!{_K}))|(?<=[ュョ].)(?={_K})", _A_DASH, _as_kana),
    # 未来ヘの, 1990ー1995, 2O19
    _Slip("ヘ", f"(?<={_H}.)(?=の)", _A_PARTICLE, lambda _: "へ"),
    _Slip("ー", "(?<=[0-9].)(?=[0-9])", _A_LONG_VOWEL, lambda _: "-"),
    _Slip("[Ol]", "(?<=[0-9].)(?=[0-9]{2}|[0-9Ol]?(?:p\\b|cm|年|円))", _A_LETTER, _as_a_digit),
    _Slip("[Ol]", "(?<![A-Za-z].)(?=[0-9]{3}\\b|[0-9]cm)", _A_LETTER, _as_a_digit),
    # ﾃﾞｰﾀ, か゛, 日本のの歴史, にほｎ
    _Slip("[ｦ-ﾟ]+", "", _HALF_WIDTH, _narrow),
    _Slip("[゛゜]", "(?<=[か-とは-ほカ-トハ-ホ].)", _A_LOOSE_MARK, {"゛": "\u3099", "゜": "\u309a"}.__getitem__),
    _Slip("[のをに]", f"(?<={_H}のの|[てでへ]のの|{_H}をを|{_H}にに)(?={_H}|{_K})", _DOUBLED, lambda _: ""),
    _Slip("[ｂ-ｄｆ-ｈｊ-ｎｐ-ｔｗ-ｚ]", "(?<=[ぁ-ゔ].)(?![ａ-ｚＡ-Ｚ])", UNCONVERTED, _as_typed),
    _Slip("[b-df-hj-np-tyz]", "(?<=[ぁ-ゔ].)(?![!-~]| [A-Za-z0-9])(?<![のはとがをにでるな].)", UNCONVERTED, _as_typed),
    # T0kyo, ?橋
    _Slip("0", "(?<=[A-Za-z].)(?=[a-z]{2})", _A_DIGIT, lambda _: "o"),
    _Slip("[?]", f"(?<![^\n].)(?={_H})|(?<={_H}.)(?=, {_H})", _LOST, lambda same: same),
)
_SUSPECTS = "力工口二卜夕八才千一へべぺりカロエターヘOl゛゜のをに－−―ｦ-ﾟｂ-ｚb-z0?-"
_ANY = re.compile(
    f"[{_SUSPECTS}](?:" + "|".join(f"(?<={slip.character.rstrip('+')})(?:{slip.context})" for slip in _SLIPS) + ")"
)
"""Finds the same as the patterns of the slips, but in one pass."""
_DOUBTFUL_WORD = re.compile(
    f"{_K}*(?:(?<={_K})[力工口二卜夕八一才千へべぺり－−―-]|[力工口二卜夕八才千へべぺ](?={_K})){_K}*"
)
_BESIDE_KATAKANA = re.compile(f"[力工口二卜夕八一才千へべぺり－−―-](?:(?<={_K}.)|(?={_K}))")


def slip_findings(texts: Iterable[tuple[str | None, str]], whole: str) -> Iterator[Finding]:
    """Look in some texts, each with its place. `whole` has them all, a line each, so that most records need one look."""
    has_a_slip = _ANY.search(whole) is not None
    unpaired = [pair for pair in _BRACKETS if _left_open(pair, whole)]
    for place, text in texts if has_a_slip or unpaired else ():
        if has_a_slip and _ANY.search(text):
            yield _slip_in(place, text)
        elif any(_lacks_its_partner(pair, text) for pair in unpaired):
            yield finding(
                "typing-slip", place, text, Message("a bracket lacks its partner", "括弧が対になっていません")
            )


def _left_open(pair: tuple[str, str], text: str) -> int:
    return sum(map(text.count, pair[0])) - sum(map(text.count, pair[1]))


def _lacks_its_partner(pair: tuple[str, str], text: str) -> bool:
    """A round bracket may close alone, as in 1)."""
    surplus = _left_open(pair, text)
    return surplus > 0 or (surplus < 0 and ")" not in pair[1])


def _slip_in(place: str | None, text: str) -> Finding:
    slip, found = next(
        (slip, found) for slip in _SLIPS if (found := re.search(f"{slip.character}(?:{slip.context})", text))
    )
    mended = text[: found.start()] + slip.mended(found[0]) + text[found.end() :]
    near = excerpt(text[max(found.start() - 4, 0) : found.end() + 4])
    why = Message(f"{slip.what.en}: {near}", f"{slip.what.ja}: {near}") if len(text) > 20 else slip.what
    perhaps = mended[max(found.start() - 30, 0) :]
    return finding("typing-slip", place, text, why, unicodedata.normalize("NFC", perhaps) if mended != text else "")


def slips_that_readings_show(read: list[Read]) -> Iterator[Finding]:
    """At the edge of a word only the reading can tell アメリ力 from コミュニケーション力."""
    for one in read:
        for found in _DOUBTFUL_WORD.finditer(one.text[:300]) if _BESIDE_KATAKANA.search(one.text) else ():
            if len(word := _as_kana(found[0])) > 2 and word in one.kana:
                why = Message(f"the reading has {excerpt(word)}", f"読みは「{excerpt(word)}」です")
                yield finding("typing-slip", one.place, one.text, why, one.text.replace(found[0], word))
