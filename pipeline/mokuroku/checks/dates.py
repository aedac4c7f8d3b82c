"""Dates that cannot be, in any element, and dates that contradict each other."""

import datetime
import re
import time
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache

from mokuroku.checks.access import Life
from mokuroku.checks.rules import Place, finding
from mokuroku.mappings import dates
from mokuroku.model.finding import Finding
from mokuroku.model.message import Message, excerpt
from mokuroku.model.record import Bibliographic

_AHEAD = 2  # years: a book may be dated before it comes out
_LONGEST_LIFE, _YOUNGEST = 125, 4  # years
_DAY = re.compile(r"\[?([0-9]{4})[.年]([0-9]{1,2})月?(?:\.?([0-9]{1,2})日?)??\]?")
_MONTH_IN_AN_ERA = re.compile(r"(?:明治?|大正?|昭和?|平成?|令和?)([0-9]{1,2})(?:[.年]([0-9]{1,2}))?")
_YEARS = re.compile(r"\[?([0-9]{4})(?:\.[0-9]+)?\]?-\[?([0-9]{4})(?:\.[0-9]+)?\]?")
_LIFE = re.compile(r"([0-9]{3,4})-([0-9]{3,4})?[.,]?")
_ERA_YEAR = "(?:明治|大正|昭和|平成|令和)(?:[0-9]{1,2}|元)"
_IN_BOTH_ERAS = re.compile(
    rf"({_ERA_YEAR})年?(?:\.?[0-9]{{1,2}}月?)? ?[\[(（]([0-9]{{4}})(?![0-9-])[\])）]?|([0-9]{{4}})年?(?:\.[0-9]{{1,2}})? ?[\[(（]({_ERA_YEAR})年?[\])）]"
)
_DAY_IN_WORDS = re.compile(
    r"(?:([0-9]{4})|[0-9元])年([0-9]{1,2})月(?:([0-9]{1,2})日)?|\(([0-9]{4})\.([0-9]{1,2})(?:\.([0-9]{1,2}))?\)"
)
_PAST_ITS_END = re.compile(
    "(?:明治(?:4[7-9]|[5-9][0-9])|大正(?:1[7-9]|[2-9][0-9])|昭和(?:6[6-9]|[7-9][0-9])|平成(?:3[3-9]|[4-9][0-9]))年"
)
_EARLIER_EDITION = re.compile("([0-9]{4})年?刊の|^(?:初版|原著|原本|底本)[^0-9]{0,20}([0-9]{4})[年.]")
_BEGAN = re.compile(r"[^-(]{1,30}\(([0-9]{4})[^-)]{0,12}\)(?=-)")
_HAS_A_DATE = re.compile("[0-9元][年.]|[治正和成][0-9元]")
_DATED = ("date", "note", "numbering", "edition", "manufacture_date")
_FIRST_ISBN = 1965


def date_findings(record: Bibliographic, elements: Iterable[tuple[str, str]], place: Place) -> Iterator[Finding]:
    this_year = _this_year()
    for key, value in elements:
        if key in _DATED:
            for rule, words, why in _faults(key, value[:1000], record.year, this_year):
                yield finding(rule, place(key, value), words, why)
    year = int(record.year) if record.year and not record.span else None
    began = _BEGAN.match(record.first("numbering")) if record.material == "serial" and record.year else None
    if began and abs(int(began[1]) - int(record.year)) > _AHEAD and not _may_be_a_later_printing(record):
        why = Message(f"publication began in {record.year}", f"出版開始年は {record.year} です")
        yield finding("dates-disagree", place("numbering"), began[0], why)
    if year and record.copyright_year and int(record.copyright_year) > year + 1:
        yield finding("dates-disagree", place("date"), record.copyright_year, _after_publication(record.year))
    if year and year < _FIRST_ISBN and (isbn := record.first("isbn")) and not _may_be_a_later_printing(record):
        why = Message(f"there was no ISBN in {year}", f"{year} 年には ISBN はありません")
        yield finding("dates-disagree", place("isbn"), isbn, why)


def life_findings(lives: list[Life], record: Bibliographic) -> Iterator[Finding]:
    published = record.span.last if record.span else int(record.year or 0)
    for place, text, had_a_hand in lives:
        if life := _LIFE.fullmatch(text.strip()):
            born, died = int(life[1]), int(life[2] or life[1])
            if not born <= died <= min(born + _LONGEST_LIFE, _this_year()):
                why = Message("the birth is after the death", "生年が没年より後です") if died < born else None
                yield finding("life-dates", place, text, why)
            elif had_a_hand and 0 < published < born and record.material != "serial":
                yield finding("life-dates", place, text, _after_publication(str(published)))
            elif had_a_hand and born <= published < born + _YOUNGEST and record.material != "serial":
                age = published - born
                yield finding(
                    "life-dates", place, text, Message(f"aged {age} at publication", f"出版時に {age} 歳です")
                )


def is_a_day(year: int, month: int, day: int) -> bool:
    try:
        datetime.date(year, month, day)
    except ValueError:
        return False
    return True


def _after_publication(year: str) -> Message:
    return Message(f"that is after the publication in {year}", f"出版年 {year} より後です")


def _may_be_a_later_printing(record: Bibliographic) -> bool:
    """A later printing has an ISBN, and is recorded with the date of its edition."""
    texts = " ".join([*record.values("date"), *record.values("manufacture_date"), *record.values("note")])
    return re.search("(?i)刷|複製|復刻|print|facsim", texts) is not None


@lru_cache(maxsize=4096)
def _faults(key: str, text: str, year: str, this_year: int) -> tuple[tuple[str, str, Message | None], ...]:
    """List what is wrong with the dates in an element: each rule, with the words at fault and any reason."""
    if key == "date" and _is_impossible(text[:60], this_year):
        return (("date-impossible", text, None),)
    if not _HAS_A_DATE.search(text):
        return ()
    faults: list[tuple[str, str, Message | None]] = [
        ("date-impossible", words, None) for words in _PAST_ITS_END.findall(text)
    ]
    for found in _DAY_IN_WORDS.finditer(text):
        said, month, day = found.groups()[:3] if found[2] else found.groups()[3:]
        is_lunar = bool(said) and said < "1873"  # when every month could have a 30th
        if not is_a_day(int(said or 2000), int(month), 1 if is_lunar else int(day or 1)):
            faults.append(("date-impossible", found[0], None))
    for found in _IN_BOTH_ERAS.finditer(text):
        era, common = found[1] or found[4], found[2] or found[3]
        if (meant := dates.parse(era).year) and meant != common and "刷" not in text[found.end() : found.end() + 6]:
            faults.append(
                ("dates-disagree", found[0], Message(f"{excerpt(era)} is {meant}", f"{era}年は {meant} 年です"))
            )
    if year and (earlier := _EARLIER_EDITION.search(text)) and (earlier[1] or earlier[2]) > year:
        faults.append(("dates-disagree", earlier[0], _after_publication(year)))
    return tuple(faults)


def _this_year() -> int:
    return time.localtime().tm_year


@lru_cache(maxsize=4096)
def _is_impossible(date: str, this_year: int) -> bool:
    """A year of another calendar is let be: 2562 is Thai, and 5779 Jewish."""
    text = unicodedata.normalize("NFKC", date)
    if (day := _DAY.fullmatch(text)) and not is_a_day(int(day[1]), int(day[2]), int(day[3] or 1)):
        return True
    if re.fullmatch(r"20[0-9](?:\.[0-9]{1,2})?|19[0-9]\.[0-9]{1,2}", text):  # a digit was dropped
        return True
    # A note may name a year that was planned for, but no book came out in one.
    if text.startswith(("平成32", "昭和65")):
        return True
    if (years := _YEARS.fullmatch(text)) and years[1] > years[2]:
        return True
    if era := _MONTH_IN_AN_ERA.fullmatch(text.removesuffix("月").removesuffix("年")):
        return (
            int(era[2] or 1) not in range(1, 13)
            or not (year := dates.parse(text).year)
            or int(year) > this_year + _AHEAD
        )
    first = re.match(r"\[?[c©]?([0-9]{4,5})(?![0-9])(\.[0-9]|\]?$)", text)
    return (
        first is not None
        and int(first[1]) > this_year + _AHEAD
        and (first[2][:1] == "." or not re.match("2[45]|5[5-8]", first[1]))
    )
