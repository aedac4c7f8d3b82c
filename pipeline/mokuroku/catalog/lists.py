"""The lists under browse/. An entry's line is stored as HTML, since one new record shifts every later page."""

import sqlite3
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import closing
from typing import NamedTuple

from mokuroku.catalog.own import tree_labels
from mokuroku.catalog.site import Changes, Site, Stage
from mokuroku.pages import browse, ndc
from mokuroku.pages.browse import Bar, Listing
from mokuroku.pages.listing import PAGE_SIZE, last_page
from mokuroku.settings import Settings

_PAGES_AT_ONCE = 200


class Listed(NamedTuple):
    """A heading or a series in its list."""

    path: str
    list: str
    sort_key: str
    caption: str
    uses: int
    line: str


class Pages(NamedTuple):
    """A worker's share of a list."""

    listing: Listing
    source: str  # SQL, with the parameter `value`
    value: str
    first: int


def make_pages(stage: Stage, shares: list[Pages]) -> Changes:
    site = stage.site()
    with closing(stage.records()) as records:
        for listing, source, value, first in shares:
            rows = records.db.execute(
                f"SELECT line FROM {source} ORDER BY sort_key, path LIMIT ? OFFSET ?",
                (value, _PAGES_AT_ONCE * PAGE_SIZE, (first - 1) * PAGE_SIZE),
            )
            site.write(browse.listed(listing, (line for (line,) in rows), stage.settings, first))
    return site.changes


def lists_of(material: str, year: str) -> set[str]:
    """Those that a record is in."""
    return {"titles", f"materials/{material}", f"years/{year or 'none'}"}


class Lists:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        self._labels = tree_labels(db)
        self._materials, self._years = self._counts("material"), self._counts("year")
        self._ndc: Counter[str] = Counter()  # records under each node of the tree
        for (name,) in db.execute("SELECT DISTINCT list FROM listed WHERE list GLOB 'ndc *'"):
            self._ndc.update({name[4:end]: 0 for end in (5, 6, 7)})
        for sections, records in self._counts("ndc").items():
            self._ndc.update({section[:end]: records for section in sections.split() for end in (1, 2, 3)})

    def charts(self) -> dict[str, list[Bar]]:
        return {
            "materials": browse.material_bars(self._materials),
            "years": browse.decade_bars(self._years),
            "ndc": ndc.bars("", self._ndc, self._labels),
        }

    def write_charts(self, site: Site, settings: Settings) -> None:
        years, trail = self._years, [("browse/years", browse.YEARS)]
        site.write(
            [
                browse.chart("browse/materials", browse.MATERIALS, browse.material_bars(self._materials), settings),
                browse.chart("browse/years", browse.YEARS, browse.decade_bars(years), settings),
            ]
        )
        decades = []
        for bar in browse.decade_bars({year: count for year, count in years.items() if year}):
            within = {year: count for year, count in years.items() if f"/{year[:3]}0s" in str(bar.path)}
            decades.append(browse.chart(str(bar.path), bar.label, browse.year_bars(within), settings, [*trail]))
        site.replace("browse/years/*0s.html", decades)
        site.replace("browse/ndc/**/*.html", ndc.tree(self._ndc, self._numbers, self._labels, settings))

    def shares(self, site: Site, touched: Collection[str] | None) -> Iterator[list[Pages]]:
        """Of the `touched` lists, or of all. The pages that such a list no longer needs are removed."""
        batch: list[Pages] = []
        left = set(touched or ())
        for listing, source, value in self._listings(touched):
            left.discard(listing.stem.removeprefix("browse/"))
            site.trim(listing.stem, last_page(listing.size))
            for first in range(1, last_page(listing.size) + 1, _PAGES_AT_ONCE):
                batch.append(Pages(listing, source, value, first))
                if sum(pages.listing.size for pages in batch) >= _PAGES_AT_ONCE * PAGE_SIZE // 4:
                    yield batch
                    batch = []
        for name in left:
            site.withdraw(f"browse/{name}")
        yield batch

    def _listings(self, touched: Collection[str] | None) -> Iterator[tuple[Listing, str, str]]:
        for name, title in browse.LISTS.items():
            if touched is None or name in touched:
                source = "entry WHERE ? = 'titles'" if name == "titles" else "listed WHERE list = ?"
                counted = f"SELECT substr(sort_key, 1, 1), count(*) FROM {source} GROUP BY 1 ORDER BY 1"
                initials = self._db.execute(counted, (name,)).fetchall()
                size = sum(count for _, count in initials)
                yield Listing(f"browse/{name}", title, size, (), () if name == "classes" else initials), source, name
        for column, counts, bars, title in (
            ("material", self._materials, browse.material_bars, browse.MATERIALS),
            ("year", self._years, browse.year_bars, browse.YEARS),
        ):
            for value, size in counts.items():
                ((path, label, _),) = bars({value: size})
                if touched is None or str(path).removeprefix("browse/") in touched:
                    listing = Listing(str(path), label, size, [(f"browse/{column}s", title)])
                    yield listing, f"entry WHERE {column} = ?", value

    def _numbers(self, section: str) -> list[str]:
        rows = self._db.execute("SELECT line FROM listed WHERE list = ? ORDER BY sort_key, path", (f"ndc {section}",))
        return [line for (line,) in rows]

    def _counts(self, column: str) -> dict[str, int]:
        return dict(self._db.execute(f"SELECT {column}, count(*) FROM entry GROUP BY 1"))
