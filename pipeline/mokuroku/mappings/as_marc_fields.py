"""For sources whose values are written as in MARC 21: they go through its rules, and are parsed only there."""

import re
import unicodedata
from functools import lru_cache

from mokuroku.mappings.draft import Draft
from mokuroku.mappings.marc.headings import id_of_a_name
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.marc21_table import BY_TAG
from mokuroku.mappings.name_forms import is_surely_a_body, looks_like_a_body, looks_like_a_person
from mokuroku.model.heading import LIKELY, NO_READING, UNKNOWN, Heading, HeadingKind, Reading
from mokuroku.model.marc import Subfields
from mokuroku.model.record import Bibliographic

_THESES = {
    **{word: word for word in ("博士論文", "修士論文", "卒業論文", "学位論文")},
    "thesis": "Thesis",
    "dissertation": "Dissertation",
}
"""The names of a material that is a book and a thesis, each with the note that says so."""

MATERIAL_WORDS = {
    "serial": "継続資料 逐次刊行物 雑誌 新聞 journal newspaper magazine",
    "microform": "マイクロ資料 マイクロ microfilm microfiche",
    "braille": "点字資料 点字 点字図書",
    "score": "楽譜 musicscore",
    "map": "地図資料 地図",
    "video": "映像資料 映像 ビデオ dvd movingimage",
    "sound": "録音資料 録音 cd music",
    "electronic": "電子資料 電子書籍 オンライン資料 ウェブサイト webサイト cd-rom electronicresource",
    "image": "静止画資料 静止画 紙芝居 写真 stillimage",
    "object": "博物資料 模型 physicalobject",
    "manuscript": "書写資料 写本",
    "general": "記事 論文 記事・論文 雑誌記事 雑誌論文 新聞記事 紀要論文 キット article kit",
    "book": "図書 本 書籍 絵本 児童書 一般書 文庫 " + " ".join(_THESES),
}
"""Where a source names several, the first of these wins."""

_IN_KANJI = re.compile("[\u4e00-\u9fff]+")
_DATES = re.compile(r"(.+?)(?:, *+|(?<! ) *+\()((?:\d{3,4}|-\d{3,4})[^,()]*+)\)?")


def feed(draft: Draft, tag: str, subfields: Subfields, reading: Reading = NO_READING, indicators: str = "  ") -> None:
    """`reading` is that of the first subfield that has a value."""
    if subfields := [(code, value) for code, value in subfields if value]:
        kana, latin = ([(subfields[0][0], read)] if read else None for read in reading)
        rule = BY_TAG[tag]
        rule.apply(draft, Linked(tag, indicators, subfields, subfields, kana, latin), rule)


def feed_name(
    draft: Draft,
    hundreds: str,
    name: str,
    reading: Reading = NO_READING,
    number: str = "",
    *,
    person: bool | None = None,
    relators: tuple[str, ...] = (),
    may_be_either: bool = False,
) -> None:
    """`hundreds` is 6, 7 or 8, as in MARC. Dates may follow a person's name after a comma or in parentheses.

    With None for `person` it is a guess, which gives way to any source that says. If the name `may_be_either`
    a person's or a body's, it is published as neither.
    """
    guess = 0
    if person is None:  # in an authority file, a person's name is nearly always turned round
        guess = LIKELY if not may_be_either and (looks_like_a_body(name) or not number) else UNKNOWN
        person = not (number or looks_like_a_body(name))
    dated = _DATES.fullmatch(name) if person else None
    reading = Reading(*(found[1] if person and (found := _DATES.fullmatch(read)) else read for read in reading))
    subfields = [("a", dated[1] + ","), ("d", dated[2])] if dated else [("a", name)]
    if person and ", pub. " in name:  # NDL tells namesakes apart by their first publication
        subfields = [("a", name.partition(" pub. ")[0]), ("c", "pub. " + name.partition(" pub. ")[2])]
    subfields += [*(("4", code) for code in relators), ("0", number)]
    points = draft.record.access_points
    count = len(points)
    feed(draft, hundreds + ("00" if person else "10"), subfields, reading, "17" if person else "27")
    if guess and len(points) > count:
        points[-1] = points[-1]._replace(heading=points[-1].heading._replace(guess=guess))


@lru_cache(maxsize=10_000)
def heading_for(name: str, romanised_as: str) -> Heading | None:
    """Make a heading of a name that a record only transcribes. It is the one, if any, that a sheet's cell with that name gives."""
    if _IN_KANJI.fullmatch(name) and looks_like_a_person(name) and not looks_like_a_body(name):  # as most are
        number = id_of_a_name(HeadingKind.PERSON, name)
        return Heading(HeadingKind.PERSON, number, name, name=name, romanised_as=romanised_as, guess=LIKELY)
    feed_name(draft := Draft(Bibliographic("", romanised_as=romanised_as)), "7", name)
    heading = next(iter(draft.record.headings), None)
    if heading is None or looks_like_a_body(name) or looks_like_a_person(name):
        return heading
    return heading._replace(kind=HeadingKind.BODY) if is_surely_a_body(name) else heading._replace(guess=UNKNOWN)


def material_named(words: list[str]) -> str | None:
    said = set(map(_plain, words))
    return next((material for material, names in MATERIAL_WORDS.items() if said & {material, *names.split()}), None)


def thesis_named(words: list[str]) -> str:
    """Return the note for a material that is a kind of thesis. It is empty for any other."""
    return next((_THESES[word] for word in map(_plain, words) if word in _THESES), "")


def _plain(word: str) -> str:
    return unicodedata.normalize("NFKC", word).strip("[] ").lower()
