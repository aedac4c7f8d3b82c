"""The year that a date of publication means."""

import re
import unicodedata
from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from mokuroku.mappings.numerals import in_digits
from mokuroku.model.finding import Finding, warning
from mokuroku.model.kanji import usual_kanji
from mokuroku.model.message import excerpt
from mokuroku.model.record import OPEN_END, Span

_YEAR = "(?:1[0-9]|20)[0-9]{2}"
_PLAIN = re.compile(rf"\[?({_YEAR})(?:\.[0-9]{{1,2}}){{0,2}}\]?")
_COMMON_ERA = re.compile(rf"(?<![0-9])({_YEAR})(?:[01][0-9](?:[0-3][0-9])?)?(?![0-9])")
_ROUGH = re.compile(r"(?<![0-9])(?:((?:1[0-9]|20)[0-9])(?:[-_ux?]|0年代|0'?s)|(1[0-9]|20)(?:--|__|uu|xx))(?![0-9])")
_CENTURY = re.compile(r"(?<![0-9])(1[1-9]|2[01])世紀")
_CORRECTED = re.compile(r"(?:i\. ?e\.|that is|正しくは|実は)[,: ]*(.+)")
_BRACKETED = re.compile(r"[\[(]([^\[\]()]*)[\])]")
_UNCERTAIN = re.compile(r"between| or |の間|または|あるいは|年間")
_ANOTHER_EVENT = re.compile(r"刷|印|修|製|発売|print|impression|^[c©℗] ?[0-9]")
_WITHIN_AN_ERA = re.compile(r"([\u3400-\u9fff]{2})(?:年間|([1-6]0)年代)")
_ABOUT = re.compile(r"about|\bca\.|circa|頃|ごろ")
_BOUND = re.compile(r"not (?:before|after)|以[前降後]|\b(?:before|after)\b")
_COPYRIGHT = re.compile(r"\[?(?:[c©℗p]|copyright|cop\.) ?[0-9]")
_COPYRIGHT_YEAR = re.compile(rf"(?:(?<![A-Za-z])[cp]|[©℗]|copyright|cop\.) ?({_YEAR})")
_OPEN = re.compile(r"[0-9\]年月?][-~〜] ?\]?\.?$")
_SHORT_END = re.compile(rf"({_YEAR})[-~〜]([0-9]{{2}})(?![0-9-])")
_FOREIGN = re.compile(
    r"(?<![0-9])[0-9]{3,4} ?(?:A\.? ?H\b|H\b|Sh\b|B\.? ?C\b|هـ|ه|ش)|(?:\bA\.? ?H\.?|紀元前) ?[0-9]{1,4}"
)
_BUDDHIST = re.compile(r"(?:B\.? ?E\.?|พ\.ศ\.) ?([0-9]{4})|(?<![0-9])([0-9]{4}) ?B\.? ?E\b")
_ERA_YEAR = re.compile(
    r"([\u3400-\u9fff\uac00-\ud7af]{1,4}|\b[A-Za-z]{1,7})[ .]?([0-9]{1,4})(?![0-9])(?:年?[-~〜]([0-9]{1,2})(?![0-9-]))?"
)
_MODERN = {
    "明治 明 M meiji": (1868, 45),
    "大正 大 T taisho": (1912, 15),
    "昭和 昭 S showa": (1926, 64),
    "平成 平 H heisei": (1989, 31),
    "令和 令 R reiwa": (2019, 80),
}
"""Each era's first year, and how many it had."""
_ABROAD = {
    "万暦": (1573, 48),
    "崇禎": (1628, 17),
    "順治": (1644, 18),
    "康熙 康煕": (1662, 61),
    "雍正": (1723, 13),
    "乾隆": (1736, 60),
    "嘉慶": (1796, 25),
    "道光": (1821, 30),
    "咸豊": (1851, 11),
    "同治": (1862, 13),
    "光緒": (1875, 34),
    "宣統": (1909, 3),
    "大同": (1932, 3),
    "康徳": (1934, 12),
    "光武": (1897, 11),
    "隆熙": (1907, 4),
    "民国 minguo 主体 주체": (1912, 187),
    "皇紀 紀元": (-659, 2758),
    "檀紀 단기": (-2332, 4431),
    "仏暦 仏紀": (-542, 2641),
}
_AHEAD = 2  # years: a date may be printed before its era ends
_LONGEST = 200  # characters


class Dated(NamedTuple):
    year: str = ""
    span: Span | None = None

    def includes(self, year: int) -> bool:
        return self.span.first <= year <= self.span.last if self.span else self.year == f"{year:04}"


NO_DATE = Dated()


@lru_cache(maxsize=4096)
def parse(date: str) -> Dated:
    """Nothing for a date that names no year of our era, or that has two readings."""
    if plain := _PLAIN.fullmatch(date):
        return Dated(plain[1])
    text = unicodedata.normalize("NFKC", date[:_LONGEST])
    if corrected := _CORRECTED.search(text):
        return parse(corrected[1]) if corrected[1] != date else NO_DATE
    if _BOUND.search(text) and len(set(_COMMON_ERA.findall(text))) < 2:
        return NO_DATE
    given, _, rest = text.partition(", ")
    if rest and (first := parse(rest if _COPYRIGHT.match(given) else given)) != NO_DATE:
        return first
    if within := _within_an_era(text):
        return Dated("", within)
    outside = _BRACKETED.sub(" ", text)
    supplied = " ".join(
        inner for inner in _BRACKETED.findall(text) if not (_ANOTHER_EVENT.search(inner) and _years(outside))
    )
    own, converted = _years(outside), _years(supplied)
    # In 1398 [2019] the cataloguer has converted the year; in 1990-[1995] she has supplied an end.
    is_range = re.search(r"[-~〜] ?[\[(]|[\])] ?[-~〜]", text)
    years = _years(text) if is_range and not (converted[1:] and own) else converted or own
    if not years:
        return _rough(text)
    if len(years) == 1 and _OPEN.search(text):
        return Dated(f"{years[0]:04}", Span(years[0], OPEN_END, False))
    if min(years) == max(years) or not (
        re.search("[-~〜]|から", text) or _UNCERTAIN.search(text) or _BOUND.search(text)
    ):
        return Dated(f"{years[0]:04}")
    uncertain = bool(_ABOUT.search(text) or _BOUND.search(text) or (_UNCERTAIN.search(text) and "-" not in text))
    return Dated("" if uncertain else f"{min(years):04}", Span(min(years), max(years), uncertain))


@lru_cache(maxsize=1024)
def coded(dates: str) -> Dated:
    """From 008/06-14."""
    kind, first, last = dates[:1], dates[1:5], dates[5:9]
    if kind == "b":
        return NO_DATE
    start, end = first.replace("u", "0"), last.replace("u", "9")
    is_year = re.fullmatch(_YEAR, first) is not None
    if is_year and last == str(OPEN_END) and kind in ("c", "m", "i", "k"):
        return Dated(first, Span(int(first), OPEN_END, False))
    is_span = kind == "q" or (kind in ("m", "i", "k", "d") and is_year and last == end)
    if is_span and re.fullmatch(_YEAR * 2, start + end) and start < end:
        return Dated("" if kind == "q" else first, Span(int(start), int(end), kind == "q"))
    return Dated(first) if is_year else _rough(first)


def settled(code: Dated, dates: list[str], may_differ: bool, findings: list[Finding]) -> Dated:
    """From a record's coded date and its imprint's. Where they disagree, neither is known to be right.

    They `may_differ` for a serial, whose coded year is its first issue's, and for a reprint that is described as its original.
    """
    stated = [(date, found) for date in dates if (found := parse(date)) != NO_DATE]
    if not code.year or not stated:
        if code.year and any(_FOREIGN.search(date) and code.year in date for date in dates):
            return NO_DATE
        return stated[0][1] if stated and (stated[0][1].year or not code.span) else code
    for _, found in stated:
        if found.span and found.span.is_open and (code.span or found.year != code.year):
            found = Dated(found.year)  # the imprint is not always closed when the resource ends, but the code is
        if found.includes(int(code.year)):
            return found if found.span and (found.span.is_uncertain or found.year == code.year) else code
    date, found = stated[0]
    if code.year in date and "[" in date:  # the 008 has what the imprint corrects
        return found
    if (
        may_differ
        or all(_COPYRIGHT.match(date) for date, _ in stated)
        or (found.year and code.includes(int(found.year)))
    ):
        return code
    en = f"the coded year {code.year} and the date {excerpt(date)} disagree, so no year is published"
    ja = f"コード化された年 {code.year} と出版年 {excerpt(date)} が合わないため、年は公開しません"
    findings.append(warning("year-disagrees", en, ja, field="008/07-10", value=code.year))
    return NO_DATE


def copyright_year(date: str) -> str:
    """Return the year of copyright that a date gives, if it gives one: c2018, or 2019, ©2018."""
    found = _COPYRIGHT_YEAR.search(date[:_LONGEST])
    return found[1] if found else ""


def _rough(text: str) -> Dated:
    """A decade or a century."""
    if century := _CENTURY.search(text):
        return Dated("", Span(int(century[1]) * 100 - 99, int(century[1]) * 100, True))
    if not (digits := sorted(decade or century for decade, century in _ROUGH.findall(text))):
        return NO_DATE
    return Dated("", Span(int(digits[0].ljust(4, "0")), int(digits[-1].ljust(4, "9")), True))


def _within_an_era(text: str) -> Span | None:
    """寛文年間, or 昭和50年代."""
    found = _WITHIN_AN_ERA.search(text)
    if not found or len(eras := _eras().get(usual_kanji(found[1]), set())) != 1:
        return None
    ((first, length),) = eras
    start, end = (int(found[2]), min(int(found[2]) + 9, length)) if found[2] else (1, length)
    return Span(first + start - 1, first + end - 1, True) if start <= end else None


def _years(text: str) -> list[int]:
    """In the order in which they stand."""
    if not text.isascii():
        text = in_digits(usual_kanji(text))
        text = re.sub(r"(?<=[\u3400-\u9fff])元(?=年|$|[^\u3400-\u9fff0-9 ])", "1", text)
        text = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text))
        text = unicodedata.normalize("NFC", text)
    text = _BUDDHIST.sub(lambda found: str(int(found[1] or found[2]) - 543), _FOREIGN.sub(" ", text))
    text = _ERA_YEAR.sub(_of_era, _ROUGH.sub(" ", text))
    text = _SHORT_END.sub(
        lambda found: f"{found[1]} {found[1][:2]}{found[2]}" if found[2] > max(found[1][2:], "12") else found[1], text
    )
    return [int(year) for year in _COMMON_ERA.findall(text)] + [int(year) for year in re.findall("@([0-9]{3}) ", text)]


def _of_era(found: re.Match[str]) -> str:
    """With @ before it, so that a year before 1000 is known for one."""
    name, number = found[1], int(found[2])
    if name.isascii():
        eras = _eras().get(name.upper() if len(name) == 1 else name.lower().replace("ou", "o"))
    else:
        eras = next((_eras()[ending] for ending in (name, name[-2:]) if ending in _eras()), None)
    if not eras:
        return found[0]
    starts = {first for first, length in eras if 1 <= number <= length + _AHEAD}
    if len(starts) != 1:
        return found[0] if re.fullmatch(_YEAR, found[2]) else " "
    numbers = [number, *([int(found[3])] if found[3] and int(found[3]) > max(number, 12 * name.isascii()) else [])]
    return "".join(f" @{min(starts) + each - 1} " for each in numbers)


@cache
def _eras() -> dict[str, set[tuple[int, int]]]:
    import japanera  # few records need it

    eras: dict[str, set[tuple[int, int]]] = defaultdict(set)
    for era in (*japanera.ERA_DATA_GENERAL, *japanera.ERA_DATA_DAIKAKUJI, *japanera.ERA_DATA_JIMYOUIN):
        if era.since.year < 1868 and era.until:
            # Years are counted by the old calendar, whose last month may fall in our next year: 安政元 is 1854.
            first = era.since.year - (era.since.month == 1 or era.kanji == "寛正")
            eras[usual_kanji(era.kanji)].add((first, era.until.year - first + 1))
    for names, years in (_MODERN | _ABROAD).items():
        for name in names.split():
            eras[name].add(years)
    return dict(eras)
