"""Values that are swapped, impossible or in the wrong script, whatever format they came in."""

import re
import unicodedata
from collections.abc import Collection, Iterator

from mokuroku.checks.access import Access
from mokuroku.checks.marc_codes import LANGUAGES
from mokuroku.checks.readings import reading_findings
from mokuroku.checks.rules import Place, finding
from mokuroku.mappings.name_forms import KATAKANA
from mokuroku.model.finding import Finding
from mokuroku.model.message import Message, excerpt
from mokuroku.model.record import Bibliographic
from mokuroku.model.scripts import KANJI

_SWAPS = {
    "extent": re.compile(r"[0-9.×x ]+(?:cm|㎝)\.?"),
    "size": re.compile(r"[0-9, ]+(?:p\.?|pages|頁|ページ)"),
    "publisher": re.compile(r"\[?(?:1[5-9]|20)[0-9]{2}(?:\.[0-9]{1,2})*\]?"),
    "place": re.compile(
        r"\[?(?:1[5-9]|20)[0-9]{2}[0-9.\]]*|.+(?:書房|書店|出版社?|出版会|新聞社|株式会社|委員会|協会|学会|研究所|図書館|[^神]社)"
    ),
    "date": re.compile(r".+(?:書房|書店|出版|[^会]社|出版会)|[0-9]+(?:p|cm)"),
    "title_proper": re.compile(r"[^ ]{2,12} (?:著|編著|訳|共著|監修)"),
}
_WRONG_IN_KANA = re.compile(f"[ぁ-ゖｦ-ﾝ]|{KANJI.pattern}")
_WRONG_IN_LATIN = re.compile(f"[ぁ-ゖァ-ヺｦ-ﾝ]|{KANJI.pattern}")
_NEVER_IN_HIRAGANA = ("eng", "ger", "fre", "spa", "ita", "rus", "por", "swe", "dut")
_A_JAPANESE_PHRASE = re.compile("[\u3400-\u9fff][のをにはがと][\u3400-\u9fffぁ-ヴ]")
_FOREIGN_ORIGINAL = re.compile("原タイトル ?[:：] ?[A-Za-z]")
_CODES = {
    "日本": "jpn",
    "英": "eng",
    "ドイツ": "ger",
    "フランス": "fre",
    "中国": "chi",
    "韓国": "kor",
    "朝鮮": "kor",
    "ロシア": "rus",
    "スペイン": "spa",
}
_TEXT_IS_IN = re.compile("本文は(.{1,5})語")
_BY = re.compile("(?:[a-z]+ )?by [A-Z]")
_JAPANESE_AUTHORS = re.compile("[\u3400-\u9fff々ぁ-ゖ]{3,6}(?:, [\u3400-\u9fff々ぁ-ゖ]{3,6})* (?:著|作)")
_LITERATURES = {"91": "jpn", "93": "eng", "94": "ger", "95": "fre", "96": "spa", "97": "ita", "98": "rus"}
"""By NDC's division, the language of its poetry, drama, fiction and essays."""
_SHELVED_BY_CLASS = re.compile(r"(?!0|28)([0-9])[0-9]{2}(?:\.[0-9]+)?[/ ／-]")
"""Local studies and lives are often shelved apart, so their call numbers do not match."""
_HEIGHT = re.compile(r"([0-9]{1,4}) ?(cm|mm)")
_OF_MANY_SIZES = re.compile(r"(?i)アナログ|リール|\b(?:LP|SP|EP|reels?|rpm)\b")


def description_findings(record: Bibliographic, place: Place) -> Iterator[Finding]:
    said: dict[str, str] = {}
    for area in record.areas:
        for key, value in area.elements:
            if key in _SWAPS:
                said[key] = value
                if len(value) < 60 and _SWAPS[key].fullmatch(value):
                    yield finding("swapped", place(key, value), value)
    if record.material == "book" and (height := _HEIGHT.fullmatch(said.get("size", ""))):
        if not 30 <= int(height[1]) * (10 if height[2] == "cm" else 1) <= 1000:
            yield finding("size-unlikely", place("size"), height[0])
    elif record.material in ("sound", "video") and "size" not in said:
        if _OF_MANY_SIZES.search(carrier := " ".join([*record.values("extent"), *record.values("details")])):
            yield finding("size-missing", place("size"), carrier)
    elif (
        record.material == "serial"
        and "date" not in said
        and re.match(r"[^-]*[0-9]{4}.*-", record.first("numbering")[:200])
    ):
        yield finding("date-missing", place("date"))


def access_findings(access: Access, unrecorded: Collection[str]) -> Iterator[Finding]:
    """`unrecorded` are the places for which the source has no readings at all."""
    codes = [(place, text[at : at + 3]) for place, text in access.languages for at in range(0, len(text), 3)]
    wrong = [(place, code) for place, code in codes if code not in LANGUAGES and not "qaa" <= code <= "qtz"]
    for place, code in wrong:
        yield finding("language-code", place, code)
    if len(codes) > 1 and not wrong and codes[0][0].startswith("008") and codes[0][1] not in ("mul", "und", "zxx"):
        stated = [code for place, code in codes if place in ("041 $a", "041 $d")]
        if stated and codes[0][1] not in stated:
            why = Message(f"041 $a has {stated[0]}", f"041 $a では {stated[0]}")
            yield finding("language-disagrees", codes[0][0], codes[0][1], why)
    if wrong or not codes or codes[0][1] in ("jpn", "und", "zxx", "mul"):  # another language has its own way
        yield from (finding("reading-missing", place, text) for place, text in access.unread if place not in unrecorded)
        for texts, wrong_script in ((access.kana, _WRONG_IN_KANA), (access.latin, _WRONG_IN_LATIN)):
            for place, text in texts:
                if not text.isascii() and wrong_script.search(text):
                    yield finding(
                        "reading-script", place, text, perhaps=_in_katakana(text) if texts is access.kana else ""
                    )
        yield from reading_findings(access.read)
    for place, number in access.jp_numbers:
        if not re.fullmatch("(?:JP)?[0-9]{8}", number):
            yield finding("jp-number", place or None, number)


def _in_katakana(reading: str) -> str:
    """Return a reading in full-width katakana, or nothing if it has kanji."""
    return "" if KANJI.search(reading) else unicodedata.normalize("NFKC", reading).translate(KATAKANA)


def language_findings(record: Bibliographic, access: Access, place: Place) -> Iterator[Finding]:
    """Find languages that contradict each other, the title or the class."""
    own = [code for where, code in access.languages if where != "041 $h"] if record.marc else record.languages
    originals = (
        [code for where, code in access.languages if where == "041 $h"] if record.marc else record.original_languages
    )
    is_a_foreign_book = len(set(own)) == 1 and own[0] in _NEVER_IN_HIRAGANA and record.material == "book"
    if is_a_foreign_book and _A_JAPANESE_PHRASE.search(record.title) and not record.first("parallel_title"):
        why = Message("the title is in Japanese", "タイトルは日本語です")
        yield finding("language-disagrees", access.languages[0][0] or None, own[0], why, "jpn")
    if len(set(own)) == 1 and (noted := _language_in_words(record)) and noted != own[0]:
        why = Message("a note names another language", "注記は別の言語です")
        yield finding("language-disagrees", access.languages[0][0] or None, own[0], why, noted)
    elif own == ["jpn"] and record.material == "book" and _is_plainly_english(record):
        why = Message("the title and the statement are in English", "タイトルと責任表示は英語です")
        yield finding("language-disagrees", access.languages[0][0] or None, own[0], why, "eng")
    if originals and set(own) == {"jpn"}:
        yield from _of_a_translation(record, originals, place)


def _language_in_words(record: Bibliographic) -> str:
    """Return the code of the language that a note such as 本文は英語 names."""
    notes = (found[1] for note in record.notes if (found := _TEXT_IS_IN.fullmatch(note.text)))
    return _CODES.get(next(notes, ""), "")


def _is_plainly_english(record: Bibliographic) -> bool:
    return record.title.isascii() and not any(record.reading) and _BY.match(record.first("responsibility")) is not None


def _of_a_translation(record: Bibliographic, originals: list[str], place: Place) -> Iterator[Finding]:
    """Compare a Japanese text's original language with its original title, its statement and its class."""
    if originals == ["jpn"] and record.marc and _FOREIGN_ORIGINAL.search(" ".join(record.values("note"))):
        why = Message("the original title is foreign", "原タイトルは外国語です")
        yield finding("language-disagrees", "041 $h", "jpn", why)
    if len(originals) != 1 or originals[0] not in _NEVER_IN_HIRAGANA:
        return
    if record.material == "book" and _JAPANESE_AUTHORS.fullmatch(" ; ".join(record.values("responsibility"))):
        why = Message(
            "the statement names a Japanese author, and no translator", "責任表示は日本人の著者だけで、訳者がありません"
        )
        yield finding("language-disagrees", "041 $h" if record.marc else None, originals[0], why)
        return
    for scheme, notation in record.notations:
        literature = (
            _LITERATURES.get(notation[:2])
            if scheme.startswith("ndc") and notation[2:3] in ("1", "2", "3", "4")
            else None
        )
        if literature and originals[0] != literature:
            why = Message(f"the original's language is {originals[0]}", f"原作の言語は {originals[0]}")
            yield finding("class-disagrees", place("class"), notation, why)


def shelving_findings(record: Bibliographic, classes: list[tuple[str, str]], place: str | None) -> Iterator[Finding]:
    """Find a sheet's call number that is of another main class than its book. MARC's is in a local field, with its own habits."""
    mains = {notation[:1] for scheme, notation in classes if scheme.startswith("ndc")}
    numbers = [*record.call_numbers, *(copy.call_number for copy in record.copies)] if mains else []
    for number in dict.fromkeys(numbers):
        if (found := _SHELVED_BY_CLASS.match(number)) and found[1] not in mains:
            notation = excerpt(classes[0][1])
            yield finding("shelf-disagrees", place, number, Message(f"the class is {notation}", f"分類は {notation}"))


def edition_findings(classes: list[tuple[str, str]], place: str | None) -> Iterator[Finding]:
    for scheme, _ in classes:
        if scheme.startswith("ndc") and scheme[3:].isdigit() and int(scheme[3:]) > 10:
            yield finding("ndc-edition", place, more=Message(f"edition {scheme[3:]}", f"第 {scheme[3:]} 版"))
