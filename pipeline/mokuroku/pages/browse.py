"""The lists that a reader browses with no server. Each is paged, so no page grows with the catalogue."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import Any, NamedTuple

from mokuroku.model.message import Message
from mokuroku.pages.listing import PAGE_SIZE, Entry, Page, paged
from mokuroku.pages.templates import render
from mokuroku.profiles.chapters import GENERAL, chapter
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


def filed(name: str, entries: Iterable[Entry], initials: list[tuple[str, int]], settings: Settings) -> Files:
    """`initials` has each first character of the sort keys, in order, with its number of entries."""
    stem, at = f"browse/{name}", 0
    jumps: dict[str, tuple[str, int]] = {}  # by initial: the page, and the place in the whole list
    for initial, run in groupby(initials, key=lambda counted: _initial(counted[0], settings)):
        jumps.setdefault(initial, (Page(stem, 1, 1).path_of(at // PAGE_SIZE + 1), at))
        at += sum(count for _, count in run)
    return listed(stem, LISTS[name], entries, at, settings, jumps={} if name == "classes" else jumps)


def listed(
    stem: str,
    title: str | Message,
    entries: Iterable[Entry],
    count: int,
    settings: Settings,
    trail: Trail | None = None,
    jumps: Mapping[str, tuple[str, int]] | None = None,
) -> Files:
    marks = {place: initial for initial, (_, place) in (jumps or {}).items()}
    for page, items in paged(stem, entries, count):
        first = (page.number - 1) * PAGE_SIZE
        values: dict[str, Any] = {
            "title": title,
            "trail": trail or [],
            "count": count,
            "jumps": jumps or {},
            "marks": marks,
        }
        yield (
            page.path + ".html",
            render("browse.html", page.path, settings, page=page, entries=items, first=first, **values).encode(),
        )


def chart(
    path: str, title: str | Message, bars: list[Bar], settings: Settings, trail: Trail | None = None
) -> tuple[str, bytes]:
    return path + ".html", render("chart.html", path, settings, title=title, bars=bars, trail=trail or []).encode()


def material_bars(counts: Mapping[str, int]) -> list[Bar]:
    labels = {
        name: Message("other", "その他") if name == GENERAL else chapter(name).description.label for name in counts
    }
    return sorted(
        (Bar(f"browse/materials/{name}", labels[name], n) for name, n in counts.items()), key=lambda bar: -bar.size
    )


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
