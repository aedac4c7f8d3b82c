"""The lists and charts that a reader browses with no server."""

import re
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import groupby

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.entries import Entry
from mokuroku.catalog.tables.headings import REFERENCES, Summary
from mokuroku.catalog.tables.lists import END
from mokuroku.model.message import Message
from mokuroku.pages import ndc
from mokuroku.pages.ndc import Bar, Trail
from mokuroku.pages.paging import Page, page_at, page_path
from mokuroku.pages.resource import Resource
from mokuroku.pages.templates import theme_of
from mokuroku.profiles.ncr.chapters import material_label

LISTS = {
    "titles": Message("Titles", "タイトル"),
    "names": Message("Names", "著者"),
    "subjects": Message("Subjects", "件名"),
    "series": Message("Series", "シリーズ"),
    "works": Message("Works and their versions", "著作とその版"),
    "publishers": Message("Publishers", "出版者"),
    "shelf": Message("Shelf order", "請求記号順"),
    "classes": Message("Other classifications", "NDC 以外の分類"),
    "authorities": Message("Headings that no record uses", "資料のない標目"),
}
INDEX = "browse/index"
MATERIALS, YEARS = Message("Materials", "資料の種類"), Message("Years", "出版年")
_NO_YEAR = Message("No year", "出版年不明")
_IN_ORDER_OF_READING = tuple(
    f"browse/{name}" for name in ("titles", "names", "subjects", "series", "works", "publishers", "authorities")
)


def resource(snapshot: Snapshot, path: str) -> Resource:
    if path == INDEX:
        return {".html": partial(_index, snapshot)}
    if chart := _chart(snapshot, path):
        title, bars, trail = chart
        count = snapshot.tallies.get("ndc", path.removeprefix("browse/ndc/"))
        said = {
            "title": title,
            "bars": bars,
            "trail": trail,
            "count": count,
            "others": snapshot.lists.size("browse/classes"),
        }
        return {".html": lambda: theme_of(snapshot).page("chart.html", path, **said)}
    page = page_at(snapshot.lists, path, partial(_title, snapshot))
    return {".html": partial(_list_page, snapshot, page)} if page else {}


def lists(snapshot: Snapshot) -> list[str]:
    return list({f"browse/{name}" for name in (*LISTS, *snapshot.lists.sizes("browse/"))})


def charts(lists: list[str]) -> list[str]:
    """All that there may be above some lists."""
    decades = {f"{name[:-1]}0s" for name in lists if re.fullmatch("browse/years/[0-9]{4}", name)}
    nodes = {name[:end] for name in lists if name.startswith("browse/ndc/") for end in (-2, -1)}
    return ["browse/materials", "browse/years", "browse/ndc", *decades, *nodes]


def front_charts(snapshot: Snapshot) -> dict[str, list[Bar]]:
    return {
        "materials": _material_bars(snapshot.lists.sizes("browse/materials/")),
        "years": _decade_bars(snapshot.lists.sizes("browse/years/")),
        "ndc": ndc.bars(snapshot, ""),
    }


def _index(snapshot: Snapshot) -> bytes:
    charted = {"ndc": ndc.TITLE, "materials": MATERIALS, "years": YEARS}
    ways = [(name, title, size) for name, title in LISTS.items() if (size := _count(snapshot, f"browse/{name}"))]
    ways += [(name, title, 0) for name, title in charted.items() if name not in snapshot.empty_lists]
    return theme_of(snapshot).page("ways.html", INDEX, ways=ways)


def _chart(snapshot: Snapshot, path: str) -> tuple[str | Message, list[Bar], Trail] | None:
    name = path.removeprefix("browse/")
    if title := {"materials": MATERIALS, "years": YEARS, "ndc": ndc.TITLE}.get(name):
        return title, front_charts(snapshot)[name], []
    if (decade := re.fullmatch("years/([0-9]{3})0s", name)) and (years := snapshot.lists.sizes(path[:-2])):
        bars = [Bar(path[:-2] + last, decade[1] + last, years[last]) for last in sorted(years, reverse=True)]
        return _decade(decade[1]), bars, [("browse/years", YEARS)]
    if (node := re.fullmatch("ndc/([0-9]{1,2})", name)) and snapshot.lists.sizes(path):
        *trail, (_, named) = ndc.trail_to(node[1], snapshot.ndc_labels)
        return named, ndc.bars(snapshot, node[1]), trail
    return None


def _title(snapshot: Snapshot, path: str) -> tuple[str | Message, Trail] | None:
    """Of a list, with the way to it."""
    kind, _, value = path.removeprefix("browse/").partition("/")
    if kind in LISTS and not value:
        return LISTS[kind], []
    if not snapshot.lists.size(path):
        return None
    if kind == "ndc":
        *trail, (_, named) = ndc.trail_to(value, snapshot.ndc_labels)
        return named, trail
    if kind == "numbers":
        return Message(f"Class numbers under {value}", f"{value} の分類記号"), ndc.trail_to(value, snapshot.ndc_labels)
    if kind == "materials":
        return material_label(value), [("browse/materials", MATERIALS)]
    return _NO_YEAR if value == "none" else value, [("browse/years", YEARS)]


def _list_page(snapshot: Snapshot, page: Page) -> bytes:
    theme, lang, rows = theme_of(snapshot), snapshot.settings.page_language, page.rows
    if rows and isinstance(rows[0].item, str):
        summaries = ((snapshot.headings.summary(str(row.item)), row.note) for row in rows)
        entries = [_entry(summary, variant, lang) for summary, variant in summaries if summary]
    else:
        entries = snapshot.entries.of_rows(rows)
    lines, by_reading = theme.lines(entries, page.path), page.stem in _IN_ORDER_OF_READING
    runs = [
        (least, initial, [line for _, line in run])
        for (least, initial), run in groupby(
            zip(rows, lines, strict=True), key=lambda pair: _initial(pair[0].key, lang)[:2] if by_reading else (0, "")
        )
    ]
    title, trail = _title(snapshot, page.stem) or ("", [])
    jumps = dict(_initials(snapshot, page.stem)) if by_reading and page.is_first else {}
    count = _count(snapshot, page.stem)
    numbers = page.stem.replace("/ndc/", "/numbers/") if "/ndc/" in page.stem else ""
    return theme.page(
        "browse.html",
        page.path,
        page=page,
        runs=runs,
        title=title,
        trail=trail,
        count=count,
        jumps=jumps,
        numbers=numbers,
    )


def _count(snapshot: Snapshot, name: str) -> int:
    """Count what a list has, without its see-references."""
    return snapshot.lists.size(name) - snapshot.tallies.get(REFERENCES, name)


def _entry(summary: Summary, variant: str | None, lang: str) -> Entry:
    """Return a resource's line in an index. If it stands under a `variant`, that is a see-reference."""
    if variant:
        see = Message(f"see {summary.caption}", f"→ {summary.caption} を見よ")
        return Entry(summary.path, variant, variant, see.text(lang))
    about, uses = [summary.about], summary.uses
    if uses and summary.kind != "series":
        about.append(Message(f"{uses:,} {'record' if uses == 1 else 'records'}", f"{uses:,} 件").text(lang))
    return Entry(summary.path, summary.label, summary.caption, " · ".join(filter(None, about)))


def _initials(snapshot: Snapshot, name: str) -> Iterator[tuple[str, tuple[str, int]]]:
    """Each with the page where it begins, and its anchor there."""
    beyond = ""
    while rows := snapshot.lists.rows(name, beyond, most=1):
        least, initial, beyond = _initial(rows[0].key, snapshot.settings.page_language)
        yield initial, (page_path(name, snapshot.lists.start_of(name, rows[0].key)), least)


def _initial(key: str, lang: str) -> tuple[int, str, str]:
    """A number for a key's initial, its name, and the least key with a later one."""
    first = key[0]
    if "ア" <= first <= "ン" or "a" <= first <= "z":
        return ord(first), first.upper(), chr(ord(first) + 1)
    if first < "a":
        return 0, "0–9", "a"
    if first < "ア":
        return 1, Message("Other scripts", "他の文字").text(lang), "ア"
    return 2, Message("Kanji", "漢字").text(lang), END


def _material_bars(counts: Mapping[str, int]) -> list[Bar]:
    bars = (Bar(f"browse/materials/{name}", material_label(name), size) for name, size in counts.items())
    return sorted(bars, key=lambda bar: (-bar.size, bar.path))


def _decade_bars(counts: Mapping[str, int]) -> list[Bar]:
    """The latest first, and last the records with no year."""
    decades = groupby(sorted(counts.keys() - {"none"}, reverse=True), key=lambda year: year[:3])
    bars = [
        Bar(f"browse/years/{start}0s", _decade(start), sum(counts[year] for year in years)) for start, years in decades
    ]
    return [*bars, Bar("browse/years/none", _NO_YEAR, counts["none"])] if "none" in counts else bars


def _decade(start: str) -> Message:
    return Message(f"{start}0s", f"{start}0年代")
