"""The tables behind the site's lists, and the pages made from them."""

import sqlite3
from collections.abc import Iterator, Mapping
from itertools import groupby

from mokuroku.model.message import Message
from mokuroku.pages import browse, ndc
from mokuroku.pages.browse import Bar, Files
from mokuroku.pages.groups import Group, group_files, volume_lists
from mokuroku.pages.listing import Entry, Membership
from mokuroku.search.folding import filing_key
from mokuroku.settings import Settings

_SCHEMA = """
CREATE TABLE member (record TEXT, grouped TEXT, label, number, place, PRIMARY KEY (record, grouped)) WITHOUT ROWID;
CREATE TEMP TABLE listed (list, path, title, full_title, byline, sort_key);
"""
_ENTRY = "path, title, full_title, byline, sort_key"
_GROUP_BATCH = 400  # members


class Lists:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        db.executescript(_SCHEMA)

    def add(self, record: str, memberships: list[Membership]) -> None:
        self._db.executemany("INSERT OR IGNORE INTO member VALUES (?,?,?,?,?)", [(record, *m) for m in memberships])

    def remove(self, record: str) -> None:
        self._db.execute("DELETE FROM member WHERE record = ?", (record,))

    def list_in(self, name: str, entry: Entry) -> None:
        self._db.execute("INSERT INTO listed VALUES (?,?,?,?,?,?)", (name, *entry))

    def groups(self) -> Iterator[list[Group]]:
        """In batches: every series, and each set of which there are several volumes."""
        rows = self._db.execute(
            f"SELECT grouped, label, number, {_ENTRY} FROM member JOIN entry ON path = record ORDER BY grouped, place, sort_key, path"
        )
        batch: list[Group] = []
        for path, run in groupby(rows, key=lambda row: row[0]):
            members = list(run)
            label = min(row[1] for row in members)
            if path.startswith("series/"):
                self.list_in("series", Entry(path, label, label, members[0][6].rpartition(" — ")[2], filing_key(label)))
            elif len(members) == 1:
                continue
            batch.append(Group(path, label, [(row[2], Entry(*row[3:])) for row in members]))
            if sum(len(group.members) + 3 for group in batch) >= _GROUP_BATCH:
                yield batch
                batch = []
        yield batch

    def paths(self) -> Iterator[str]:
        """Of every record and heading."""
        rows = self._db.execute("SELECT path FROM entry UNION ALL SELECT path FROM listed WHERE list != 'series'")
        return (path for (path,) in rows)

    def charts(self, labels: ndc.Labels) -> dict[str, list[Bar]]:
        return {
            "materials": browse.material_bars(self._counts("material")),
            "years": browse.decade_bars(self._counts("year")),
            "ndc": ndc.bars("", self._under(1), labels),
        }

    def pages(self, labels: ndc.Labels, settings: Settings) -> Files:
        db = self._db
        db.execute("CREATE INDEX temp.listed_in_order ON listed (list, sort_key)")
        for name in browse.LISTS:
            source = "entry" if name == "titles" else f"listed WHERE list = '{name}'"
            initials = db.execute(
                f"SELECT substr(sort_key, 1, 1), count(*) FROM {source} GROUP BY 1 ORDER BY 1"
            ).fetchall()
            yield from browse.filed(name, self._entries(source), initials, settings)
        materials, years = self._counts("material"), self._counts("year")
        yield browse.chart("browse/materials", browse.MATERIALS, browse.material_bars(materials), settings)
        yield browse.chart("browse/years", browse.YEARS, browse.decade_bars(years), settings)
        for bar in browse.decade_bars({year: count for year, count in years.items() if year}):
            within = {year: count for year, count in years.items() if f"/{year[:3]}0s" in str(bar.path)}
            yield browse.chart(
                str(bar.path), bar.label, browse.year_bars(within), settings, [("browse/years", browse.YEARS)]
            )
        for column, counts, bars, title in (
            ("material", materials, browse.material_bars, browse.MATERIALS),
            ("year", years, browse.year_bars, browse.YEARS),
        ):
            rows = db.execute(f"SELECT {column}, {_ENTRY} FROM entry ORDER BY {column}, sort_key, path")
            for value, run in groupby(rows, key=lambda row: row[0]):
                ((path, label, size),) = bars({value: counts[value]})
                entries = (Entry(*row[1:]) for row in run)
                yield from browse.listed(str(path), label, entries, size, settings, [(f"browse/{column}s", title)])
        counts = {**self._under(1), **self._under(2), **self._under(3)}
        yield from ndc.tree(
            counts, lambda section: self._entries("listed WHERE list = ?", f"ndc {section}"), labels, settings
        )

    def _entries(self, source: str, *parameters: str) -> Iterator[Entry]:
        return (
            Entry(*row)
            for row in self._db.execute(f"SELECT {_ENTRY} FROM {source} ORDER BY sort_key, path", parameters)
        )

    def _counts(self, column: str) -> dict[str, int]:
        return dict(self._db.execute(f"SELECT {column}, count(*) FROM entry GROUP BY 1"))

    def _under(self, digits: int) -> dict[str, int]:
        """Records for each node of the NDC tree at this depth."""
        return dict(
            self._db.execute(
                "SELECT substr(list, 5, ?), count(DISTINCT record) FROM listed LEFT JOIN use ON heading = path"
                " WHERE list GLOB 'ndc *' GROUP BY 1",
                (digits,),
            )
        )


def derive_groups(settings: Settings, batch: list[Group]) -> tuple[list[tuple[str, bytes]], list[tuple[str, bytes]]]:
    """The groups' pages, and the lists of volumes for their members' pages."""
    sets = (group for group in batch if group.path.startswith("set/"))
    return [file for group in batch for file in group_files(group, settings)], [
        found for group in sets for found in volume_lists(group, settings)
    ]


def tree_labels(schemes: Mapping[str, Mapping[str, Message]]) -> ndc.Labels:
    """The tree has every edition's numbers, and takes its names from the latest that was given."""
    return schemes[max(schemes, key=lambda scheme: int(scheme[3:]))] if schemes else {}
