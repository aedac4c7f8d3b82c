"""Values that are in the wrong element, that lack their unit, or that say again what another element says."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from mokuroku.checks.rules import Place, finding
from mokuroku.model.finding import Finding
from mokuroku.model.message import Message, excerpt
from mokuroku.model.record import VOLUME, Bibliographic
from mokuroku.profiles.ncr.chapters import material_label


class _Stray(NamedTuple):
    """Something that is found in one element, and belongs in another."""

    pattern: str
    belongs: str  # the other element's key
    label: Message


_EDITION = r"(?:(?:改訂|増補|新装|新訂|全訂)+(?:第?[0-9０-９]+|新)?|第[0-9０-９二三四五六七八九]+)版|[0-9]+(?:st|nd|rd|th) ed(?:ition|\.)"
_AN_EDITION = _Stray(rf"(?:^|[ \u3000(（\[])(?:{_EDITION})[)）\]]?$", "edition", Message("an edition", "版表示"))
_A_VOLUME = _Stray(r"(?:^|[ \u3000(（])(?:[上中下]|第[0-9０-９]+)巻[)）]?$", VOLUME, Message("a volume", "巻次"))
_A_STATEMENT = _Stray(
    r"(?:^|[ \u3000/／])[^ \u3000]{3,12}(?: (?:著|編著?|訳|共著|監修)|(?<![名原新編共遺主高拙近])著)$",
    "responsibility",
    Message("a statement of responsibility", "責任表示"),
)
_A_SERIES = _Stray(
    r"[(（][^()（）]{2,12}(?:文庫|新書|選書|叢書)[^()（）]{0,8}[)）]$",
    "series_title",
    Message("a series", "シリーズ名"),
)
_A_PRICE = _Stray(r"(?<![0-9０-９,])[0-9０-９,]+ ?円|[¥￥] ?[0-9][0-9,]*", "terms", Message("a price", "価格"))
_A_SIZE = _Stray(r"^[^(（]*[0-9] ?(?:cm|㎝)\.?$", "size", Message("a size", "大きさ"))
_AN_ISBN = _Stray(r"^(?:ISBN[ :：]*[0-9][0-9Xx-]{9,16}|97[89](?:-?[0-9]){10})$", "isbn", Message("an ISBN", "ISBN"))
_A_DATE = _Stray(
    r"(?:[,、] ?|(?<=[社房店版館堂]) )(?:19|20)[0-9]{2}(?:\.[0-9]{1,2}|年.{0,3})?$", "date", Message("a date", "出版年")
)
_A_PRINTING = _Stray(r"^(?:初版 ?)?第?[0-9０-９]+刷$", "date", Message("a printing", "刷次"))
_A_NUMBERED_SERIES = _A_SERIES._replace(pattern="(?:文庫|新書) ?;? ?[0-9]+$")
_A_PLACE = _Stray("^(?:東京|大阪|京都|名古屋) ?[:：]", "place", Message("a place", "出版地"))
_A_NUMBER_IN_A_SERIES = _Stray(
    r"(?:文庫|新書|選書|叢書)[ \u3000]?[0-9]+$", "series_numbering", Message("a number in a series", "シリーズ番号")
)
_STRAYS = {
    "title_proper": (_AN_EDITION, _A_VOLUME, _A_STATEMENT, _A_SERIES),
    "other_title": (_AN_EDITION, _A_STATEMENT, _A_VOLUME),
    "responsibility": (_AN_EDITION,),
    "edition": (_A_VOLUME, _A_PRINTING, _A_NUMBERED_SERIES),
    "publisher": (_A_DATE, _A_PLACE, _A_STATEMENT),
    "extent": (_A_SIZE, _A_PRICE),
    "details": (_A_SIZE, _A_PRICE),
    "size": (_A_PRICE,),
    "series_title": (_A_NUMBER_IN_A_SERIES,),
    "qualification": (_A_PRICE,),
    "isbn": (_A_PRICE,),
    "terms": (_AN_ISBN,),
    "note": (_AN_ISBN, _AN_EDITION._replace(pattern=f"^(?:{_EDITION})$")),
}
"""By an element's key, what may have strayed into it."""
_ANY_STRAY = {key: re.compile("|".join(f"({stray.pattern})" for stray in strays)) for key, strays in _STRAYS.items()}
_ENDS_LIKE_ONE = re.compile("[版巻著編訳修)）\\].]|ion")
_TITLES = ("title_proper", "other_title", "responsibility")
_NO_UNIT = re.compile(r"[0-9]+|[0-9]{5,} ?(?:p|頁|ページ)")
_DOUBLED_ROLE = re.compile(r"(著|編|訳|監修) ?\1$")
_DOUBLED_WORD = re.compile(r"([\u3400-\u9fff]{3,8})\1|(書店|書房|出版|文庫|新書)\2")
_NEVER_STAMMER = ("title_proper", "publisher", "series_title")
_PAGES = re.compile(r"(?:[0-9ivxl]+, )*([0-9]+) ?(?:p\.?|pages|ページ)")
_CITED_PAGES = re.compile(r"[:：] ?p\.? ?([0-9]+)-([0-9]+)$")
_OF_ANOTHER_MATERIAL = {
    "book": re.compile(
        r"(?:録音|ビデオ)(?:ディスク|カセット)|(?:CD|DVD)(?:-ROM)? ?[0-9]+枚|マイクロ(?:フィ|リール)"
        r"|[0-9]+ (?:sound|audio|video) ?(?:disc|cassette)"
    ),
    **dict.fromkeys(("sound", "video"), re.compile(r"[0-9]+ ?(?:p\.?|pages|ページ)$")),
}
_LONGEST = 200  # characters


def element_findings(
    record: Bibliographic, elements: list[tuple[str, str]], place: Place, has_units: bool
) -> Iterator[Finding]:
    """`elements` are all the record's own. A book service's reply has no units: it gives the pages as a number."""
    for key, value in elements:
        if key not in _ANY_STRAY or len(value) > _LONGEST:
            continue
        if key in _NEVER_STAMMER and (doubled := _DOUBLED_WORD.search(value)):
            yield finding(
                "recorded-twice", place(key, value), value, perhaps=value.replace(doubled[0], doubled[1] or doubled[2])
            )
        if key in _TITLES and not _ENDS_LIKE_ONE.search(value, len(value) - 3):
            continue
        if found := _ANY_STRAY[key].search(value):
            yield from _of_a_stray(record, key, value, found, place)
        elif key in ("extent", "size") and _NO_UNIT.fullmatch(value) and has_units:
            unit = "cm" if key == "size" else "p" if record.material == "book" and len(value) < 5 else ""
            yield finding("extent-unlikely", place(key, value), value, perhaps=unit and value + unit)
        elif key == "extent" and (other := _OF_ANOTHER_MATERIAL.get(record.material)) and other.match(value):
            if value == record.first("extent"):  # a later one may describe what comes with it
                material = material_label(record.material)
                yield finding(
                    "material-disagrees",
                    place(key, value),
                    value,
                    Message(f"the record says: {material.en}", f"資料の種類は{material.ja}"),
                )
        elif key == "responsibility" and (doubled := _DOUBLED_ROLE.search(value)):
            yield finding("recorded-twice", place(key, value), value, perhaps=value[: doubled.end(1)])
    yield from _said_twice(record, place)
    yield from _of_the_pages(record, elements, place)


def _of_a_stray(record: Bibliographic, key: str, value: str, found: re.Match[str], place: Place) -> Iterator[Finding]:
    stray = _STRAYS[key][(found.lastindex or 1) - 1]
    if key in _TITLES and (record.first(stray.belongs) or (key == "title_proper" and not found.start())):
        return  # the title of a work may name its edition or its author
    if stray is _A_VOLUME and not record.marc:
        return  # a list or a reply often has no other place for it
    words, there = excerpt(found[0].strip(" \u3000,、/／")), place(stray.belongs)
    why = Message(f"{words} is {stray.label.en}", f"「{words}」は{stray.label.ja}です")
    if there and there != place(key):
        why = Message(f"{why.en}, and goes in {there}", f"{why.ja}。記録する場所は {there}")
    yield finding("wrong-element", place(key, value), value, why)


def _said_twice(record: Bibliographic, place: Place) -> Iterator[Finding]:
    """Find a title that is also its own subtitle, and a statement or a name that comes twice."""
    if not record.areas or record.areas[0].kind != "title":
        return
    seen = set()
    for key, value in record.areas[0].elements:
        if key in _TITLES:
            names = value.rpartition(" ")[0].split(", ") if key == "responsibility" and ", " in value else ()
            if (value in seen and record.material == "book") or len(set(names)) < len(names):
                yield finding("recorded-twice", place(key, value), value)
            seen.add(value)


def _of_the_pages(record: Bibliographic, elements: list[tuple[str, str]], place: Place) -> Iterator[Finding]:
    """Find a note such as 文献: p331-338 whose pages are past the last."""
    for key, value in elements:
        if key == "note" and value[-1:].isdigit() and (cited := _CITED_PAGES.search(value[-40:])):
            extent = record.first("extent")[:_LONGEST]
            last = max(map(int, re.findall("[0-9]+", extent))) if _PAGES.fullmatch(extent) else 0
            if (
                last and max(int(cited[1]), int(cited[2])) > last + 2 and not record.first(VOLUME)
            ):  # volumes may be paged as one
                yield finding(
                    "pages-disagree", place(key, value), value, Message(f"the extent is {extent}", f"数量は {extent}")
                )
