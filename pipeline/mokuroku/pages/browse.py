"""The lists that a reader browses with no server. Each is paged, so no page grows with the catalogue."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from mokuroku.model.message import Message
from mokuroku.pages.listing import PAGE_SIZE, Page, paged
from mokuroku.pages.templates import render
from mokuroku.profiles.ncr.chapters import material_label
from mokuroku.settings import Settings

Files = Iterator[tuple[str, bytes]]

LISTS = {
    "titles": Message("Titles", "タイトル"),
    "names": Message("Names", "著者"),
    "subjects": Message("Subjects", "件名"),
    "series": Message("Series", "シリーズ"),
    "classes": Message("Other classifications", "NDC 以外の分類"),
}
MATERIALS, YEARS = Message("Materials", "資料の種類"), Message("Years", "出版年")
_NO_YEAR = Message("No year", "出版年不明")


class Bar(NamedTuple):
    path: str | None
    label: str | Message
    size: int


Trail = list[tuple[str, str | Message]]


class Listing(NamedTuple):
    stem: str
    title: str | Message
    size: int
    trail: Sequence[tuple[str, str | Message]] = ()
    initials: Sequence[tuple[str, int]] = ()  # each first character of the sort keys, in order, with its entries


def listed(listing: Listing, lines: Iterable[str], settings: Settings, first: int = 1) -> Files:
    """`lines` begin with the page `first`."""
    at = 0
    jumps: dict[str, tuple[str, int]] = {}  # by initial: the page, and the place in the whole list
    for initial, run in groupby(listing.initials, key=lambda counted: _initial(counted[0], settings)):
        jumps.setdefault(initial, (Page(listing.stem, 1, 1).path_of(at // PAGE_SIZE + 1), at))
        at += sum(count for _, count in run)
    marks = {place: initial for initial, (_, place) in jumps.items()}
    values: dict[str, Any] = {"title": listing.title, "trail": listing.trail, "count": listing.size, "jumps": jumps}
    for page, shown in paged(listing.stem, lines, listing.size, first):
        start = (page.number - 1) * PAGE_SIZE
        cuts = [start, *(place for place in marks if start < place < start + PAGE_SIZE), start + PAGE_SIZE]
        runs = [(begin, marks.get(begin), shown[begin - start : end - start]) for begin, end in pairwise(cuts)]
        yield page.path + ".html", render("browse.html", page.path, settings, page=page, runs=runs, **values).encode()


def chart(
    path: str, title: str | Message, bars: list[Bar], settings: Settings, trail: Trail | None = None
) -> tuple[str, bytes]:
    return path + ".html", render("chart.html", path, settings, title=title, bars=bars, trail=trail or []).encode()


def material_bars(counts: Mapping[str, int]) -> list[Bar]:
    bars = (Bar(f"browse/materials/{name}", material_label(name), size) for name, size in counts.items())
    return sorted(bars, key=lambda bar: (-bar.size, bar.path))


def year_bars(counts: Mapping[str, int]) -> list[Bar]:
    """The latest first."""
    return [
        Bar(f"browse/years/{year or 'none'}", year or _NO_YEAR, counts[year]) for year in sorted(counts, reverse=True)
    ]


def decade_bars(counts: Mapping[str, int]) -> list[Bar]:
    bars = []
    for decade, years in groupby(sorted(counts, reverse=True), key=lambda year: year[:3]):
        label = Message(f"{decade}0s", f"{decade}0年代") if decade else _NO_YEAR
        bars.append(
            Bar(f"browse/years/{decade + '0s' if decade else 'none'}", label, sum(counts[year] for year in years))
        )
    return bars


def _initial(first: str, settings: Settings) -> str:
    if "ア" <= first <= "ン" or "a" <= first <= "z":
        return first.upper()
    if first < "a":
        return "0–9"
    return (
        Message("Other scripts", "他の文字").text(settings.page_language)
        if first < "ア"
        else Message("Kanji", "漢字").text(settings.page_language)
    )
