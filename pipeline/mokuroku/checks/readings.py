"""Readings that are not of their text, or are spelt as NCR forbids.

There is no dictionary. The evidence is the text's own kana and digits, the usual sounds of its kanji, and the reading's length.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from mokuroku.checks.access import Read
from mokuroku.checks.kanji_sounds import heard, sounds_by_kanji, unvoiced
from mokuroku.checks.rules import finding
from mokuroku.checks.slips import UNCONVERTED
from mokuroku.mappings.name_forms import KATAKANA
from mokuroku.model.finding import Finding
from mokuroku.model.message import Message, excerpt

_ALIKE = dict(zip("ハヘヲヂヅヰヱヴァィゥェォャュョッヮ", "ワエオジズイエブアイウエオヤユヨツワ", strict=True))
_AS_SOUNDED = {code: _ALIKE.get(chr(katakana), chr(katakana)) for code, katakana in KATAKANA.items()}
_AS_SOUNDED |= {ord(kana): sound for kana, sound in _ALIKE.items()} | dict.fromkeys(map(ord, "ー－-・ \u3000"), "")
_KANA_RUN = re.compile("[ぁ-ゔァ-ヴー]+")
_KANJI = re.compile("[\u3400-\u9fff々]")
_NOT_READ = re.compile(
    r"[(（\[〈《<][^()（）\[\]]*[)）\]〉》>]|(?<=[0-9０-９一二三四五六七八九十数何])[かカケつツ]|(?<=[\u3400-\u9fff])ケ(?=[\u3400-\u9fff])"
)
_OLD_SPELLING = re.compile("[ゐゑヰヱゝゞヽヾ]|[ぁ-ゔ\u3400-\u9fff][ひふ](?![ぁ-ゔ])|[けせてかさたまやら][うふ]|くわ")
_ONLY_JAPANESE = re.compile("[ぁ-ヿ\u3400-\u9fff々, ]+")
_MOST_KANA_A_KANJI = 5
_FORBIDDEN = re.compile("(?<= )ハ(?= |$)|(?<= )ヘ(?=[ノトモ]?(?: |$))|(?<= [デニトヘ])ハ(?= |$)|ヲ|[ヰヱヽヾ々]")
_SOUNDED = {"ハ": "ワ", "ヘ": "エ", "ヲ": "オ", "ヰ": "イ", "ヱ": "エ"}
_PARTICLES = {"ハ": "は", "ヘ": "へ"}
_SPELT_OUT = re.compile("[ぁ-ゔ\u3400-\u9fff々, ]+")
_TYPED_LARGE = re.compile("[キシチニヒミリギジビピ][ユヨ]ウ")
_STRAY_KEY = re.compile("(?<=[ァ-ヴ])[a-z]{1,2}(?![!-~])")
_SMALL = str.maketrans("ユヨ", "ュョ")
_NUMBER, _NUMERAL = re.compile("[1-9][0-9]*"), re.compile("[〇一二三四五六七八九十百千万]|明治|大正|昭和|平成|令和")
_ROWS = {
    "k": "カキクケコ",
    "g": "ガギグゲゴ",
    "s": "サシスセソ",
    "t": "タチツテト",
    "n": "ナニヌネノ",
    "m": "マミムメモ",
    "r": "ラリルレロ",
}
_ROWS |= {"h": "ハヒフヘホ", "b": "バビブベボ", "p": "パピプペポ", "y": "ヤユヨ", "a": "アイウエオ"}
_INITIAL_OF = {kana: initial for initial, row in _ROWS.items() for kana in row}
_SAME_INITIAL = str.maketrans("cfiueol", "thaaaar")


def reading_findings(read: list[Read]) -> Iterator[Finding]:
    for one in read:
        if len(one.text) < 300:
            yield from _of_one(one)


@lru_cache(maxsize=8192)  # a few names and subjects are in most records
def _of_one(read: Read) -> tuple[Finding, ...]:
    if read.place.endswith(("$n", "$v")):  # a numbering's reading is often only a key for sorting
        other = _why_the_number_differs(read.text, read.kana)
        return (finding("reading-differs", read.reading_place, read.kana, other),) if other else ()
    found = []
    # Some sources join a subtitle to the title with a space, and read only the title.
    title, space, _ = read.text.partition(" ")
    if turned := _turned_round(read):
        order = Message("the family name comes first", "姓が先です")
        found.append(finding("reading-differs", read.reading_place, read.kana, order, turned))
    elif (why := _why_it_differs(read)) and not (space and _is_the_reading_of(title, read)):
        found.append(finding("reading-differs", read.reading_place, read.kana, why))
    elif read.latin and _begin_differently(read.kana, read.latin):
        other = Message(f"the katakana is {excerpt(read.kana)}", f"カナ読みは {excerpt(read.kana)}")
        found.append(finding("reading-differs", read.reading_place, read.latin, other))
    if _FORBIDDEN.search(read.kana) and (mended := _as_sounded(read)) is not None:
        found.append(finding("reading-spelling", read.reading_place, read.kana, perhaps=mended))
    elif "ー" in read.kana and _SPELT_OUT.fullmatch(read.text) and _KANJI.search(read.text) and "," not in read.text:
        why = Message(
            "a long vowel of a Japanese word is spelt with a kana, not ー",
            "和語や漢語の長音は「ー」でなく仮名で記録します",
        )
        found.append(finding("reading-spelling", read.reading_place, read.kana, why))
    elif (stray := _STRAY_KEY.search(read.kana)) and stray[0] not in unicodedata.normalize("NFKC", read.text).lower():
        found.append(finding("typing-slip", read.reading_place, read.kana, UNCONVERTED))
    elif (mended := _with_small_kana(read)) != read.kana:
        why = Message("a small kana was typed large", "小さい仮名が大きくなっています")
        found.append(finding("typing-slip", read.reading_place, read.kana, why, mended))
    return tuple(found)


def _is_the_reading_of(title: str, read: Read) -> bool:
    return bool(_KANA_RUN.search(title)) and not _why_it_differs(read._replace(text=title))


def _why_it_differs(read: Read) -> Message | None:
    text = read.text
    if not _ONLY_JAPANESE.fullmatch(text) or "ケ" in text:
        text = _NOT_READ.sub(" ", text.partition(" / ")[0])  # nor is a series' statement of responsibility read
    sounded = read.kana.translate(_AS_SOUNDED)
    if not unicodedata.is_normalized("NFKC", read.kana):
        sounded = unicodedata.normalize("NFKC", read.kana).translate(_AS_SOUNDED)
    for run in _KANA_RUN.findall(text):
        if (
            run.translate(_AS_SOUNDED) not in sounded
            and not _OLD_SPELLING.search(text)
            and (len(run) > 1 or run in "のとをにが")
        ):
            if run == read.text:
                return Message(f"it does not spell {excerpt(run)}", f"「{excerpt(run)}」と一致しません")
            return Message(
                f"it lacks the {excerpt(run)} of {excerpt(read.text)}",
                f"「{excerpt(read.text)}」の「{excerpt(run)}」がありません",
            )
    if text is read.text and _ONLY_JAPANESE.fullmatch(text) and _ONLY_JAPANESE.fullmatch(sounded):
        letters, kanji = len(text.translate(_AS_SOUNDED).replace(",", "")), len(_KANJI.findall(text))
        sounds = len(sounded.replace(",", ""))
        if not letters - 1 - kanji // 4 <= sounds <= letters + kanji * (_MOST_KANA_A_KANJI - 1) + 1:
            length = Message("too short", "短すぎます") if sounds < letters else Message("too long", "長すぎます")
            return Message(f"it is {length.en} for {excerpt(read.text)}", f"「{excerpt(read.text)}」には{length.ja}")
    return _why_the_number_differs(text, read.kana) or _why_it_sounds_otherwise(text, read.kana)


def _why_the_number_differs(text: str, kana: str) -> Message | None:
    ours, theirs = _NUMBER.findall(text), _NUMBER.findall(kana)  # without leading zeros
    if ours != theirs and len(ours) == len(theirs) and not _NUMERAL.search(text):
        return Message(f"{excerpt(text)} has another number", f"「{excerpt(text)}」と数字が違います")
    return None


def _why_it_sounds_otherwise(text: str, kana: str) -> Message | None:
    """A name may be read in any way, so it counts only if none of its kanji can be heard."""
    audible, known = heard(text, unvoiced(kana), enough=len(text) // 3 + 1)
    is_unlike = (known > 3 and not audible) if "," in text else (known > 2 and audible * 3 < known)
    if is_unlike and "ー" not in kana:
        return Message(f"{excerpt(text)} is hardly read so", f"「{excerpt(text)}」の読みとは思えません")
    return None


def _turned_round(read: Read) -> str:
    """Return the reading of a person's name with its halves exchanged, if they can be heard only so."""
    (family, _, given), (first, _, second) = read.text.partition(", "), read.kana.partition(", ")
    if not (given and second) or heard(family, unvoiced(first), enough=1)[0]:
        return ""
    audible, known = heard(family, unvoiced(second))
    return f"{second}, {first}" if audible == known > 0 and not heard(given, unvoiced(second))[0] else ""


def _with_small_kana(read: Read) -> str:
    """Return a reading with チユウ as チュウ, where a kanji is read so, and no two are read チ and ユウ, as those of 自由 are."""

    def mended(found: re.Match[str]) -> str:
        sounds = {sound for kanji in read.text for sound in sounds_by_kanji().get(kanji, ())}
        small = found[0].translate(_SMALL)
        return small if unvoiced(small) in sounds and found[0][1:] not in sounds else found[0]

    return _TYPED_LARGE.sub(mended, read.kana)


def _begin_differently(kana: str, latin: str) -> bool:
    """Tell whether the two readings begin with different sounds, in whichever system the second is romanised."""
    ours, theirs = _INITIAL_OF.get(kana[0]), unicodedata.normalize("NFD", latin[0].lower())[0]
    is_a_loanword = "ー" in (word := kana.partition(" ")[0]) or word[1:2] in ("ァ", "ィ", "ェ", "ォ")
    return bool(ours) and "a" <= theirs <= "z" and theirs.translate(_SAME_INITIAL) != ours and not is_a_loanword


def _as_sounded(read: Read) -> str | None:
    """Return the reading as NCR spells it, or "" if that cannot be told. Return None if it is right as it is."""

    def sounded(found: re.Match[str]) -> str:
        is_a_word = found[0] in _PARTICLES and _PARTICLES[found[0]] not in read.text  # such as 歯 or 葉
        return found[0] if is_a_word else _SOUNDED.get(found[0], "\0")

    mended = _FORBIDDEN.sub(sounded, read.kana)
    if mended == read.kana:
        return None
    return "" if "\0" in mended else mended
