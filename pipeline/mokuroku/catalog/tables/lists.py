"""Every list of the catalogue, in order and cut into pages by key.

A list that is too long is halved where its keys first differ, and so on, as a card catalogue is parted into drawers.
The pages depend only on the keys, and not on the order in which they came, so a new key changes its own page.
"""

import sqlite3
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter
from os.path import commonprefix
from typing import NamedTuple

from mokuroku.catalog.tables.tallies import Tallies
from mokuroku.model.iris import segment
from mokuroku.search.filing import KEY_LENGTH, shown

SCHEMA = """
CREATE TABLE listed (list TEXT, key TEXT, item, note, PRIMARY KEY (list, key)) WITHOUT ROWID;
-- Each page but a list's first. It has the keys from its start up to the next page's.
CREATE TABLE page (list TEXT, start TEXT, name TEXT, PRIMARY KEY (list, start)) WITHOUT ROWID;
CREATE INDEX page_by_name ON page (list, name);
-- What each update changed: a record, a heading or a page of a list.
CREATE TABLE changed (path TEXT, page TEXT, snapshot, PRIMARY KEY (path, page)) WITHOUT ROWID;
CREATE INDEX changed_since ON changed (snapshot);
"""
PAGE_SIZE, SITEMAP_SIZE = 100, 5000
TITLES, SHELF, SITEMAP = "browse/titles", "browse/shelf", "sitemap"
ASIDE = "aside/"
"""How the names of the lists begin that have no pages of their own."""
WORKS_BY, NARROWER = f"{ASIDE}works/", f"{ASIDE}narrower/"
"""Before a heading's path, these name lists that its first page shows."""
FORMS, IN_SCHEME = f"{ASIDE}forms", f"{ASIDE}schemes/"
"""Every form of every heading, folded; and before the code of a scheme, its headings."""
LEADS_ON = f"{ASIDE}leads/"
"""Before the path of a series, this names a list of the series that records which give that path are in."""
NEIGHBOURS = 10
"""On each side of a volume, that its page shows."""
SHELF_NEIGHBOURS = 2
END = "\U0010ffff"
"""Sorts after every key."""

_TIE = "\x01"


class Row(NamedTuple):
    list: str  # the path of its first page
    key: str
    item: int | str | None
    note: str | None = None


PlainRow = tuple[str, str, int | str | None, str | None]
"""The values of a Row, as a worker sends them."""


def plain(rows: Iterable[Row]) -> list[PlainRow]:
    return [row[:] for row in rows]


def key_for(order: str, path: str) -> str:
    """The path parts those that are filed alike."""
    return f"{order[:KEY_LENGTH]}{_TIE}{path}"


def filed_under(key: str) -> str:
    return shown(key.partition(_TIE)[0])


def page_name(start: str) -> str:
    return segment(start) if start else ""


class Lists:
    def __init__(self, db: sqlite3.Connection, tallies: Tallies) -> None:
        self._db, self._tallies = db, tallies

    def size(self, name: str) -> int:
        return self._tallies.get("list", name)

    def sizes(self, prefix: str) -> dict[str, int]:
        return self._tallies.under("list", prefix)

    def rows(self, name: str, start: str, end: str = END, most: int = -1) -> list[Row]:
        found = "SELECT * FROM listed WHERE list = ? AND key >= ? AND key < ? ORDER BY key LIMIT ?"
        return [Row(*row) for row in self._db.execute(found, (name, start, end, most)).fetchall()]

    def around(self, name: str, key: str, most: int) -> list[Row]:
        """The rows on each side of a key, and its own."""
        before = "SELECT * FROM listed WHERE list = ? AND key < ? ORDER BY key DESC LIMIT ?"
        earlier = [Row(*row) for row in self._db.execute(before, (name, key, most)).fetchall()]
        return earlier[::-1] + self.rows(name, key, most=most + 1)

    def starts(self, name: str, after: str = "", before: str = END, most: int = -1) -> list[str]:
        found = "SELECT start FROM page WHERE list = ? AND start > ? AND start < ? ORDER BY start LIMIT ?"
        return [start for (start,) in self._db.execute(found, (name, after, before, most)).fetchall()]

    def start_named(self, name: str, page: str) -> str | None:
        return self._value("SELECT start FROM page WHERE list = ? AND name = ?", name, page) if page else ""

    def start_of(self, name: str, key: str) -> str:
        """Of the page that has, or would have, a key."""
        return self._value("SELECT max(start) FROM page WHERE list = ? AND start <= ?", name, key) or ""

    def start_before(self, name: str, start: str) -> str:
        return self._value("SELECT max(start) FROM page WHERE list = ? AND start < ?", name, start) or ""

    def start_from(self, name: str, key: str) -> str | None:
        return self._value("SELECT min(start) FROM page WHERE list = ? AND start >= ?", name, key)

    def later_pages(self) -> Iterator[tuple[str, str]]:
        """Each list that has several, with the name of each but the first."""
        return self._db.execute("SELECT list, name FROM page")

    def changed_since(self, snapshot: int) -> Iterator[tuple[str, str]]:
        """A path, and a page's name if it is not the first."""
        return self._db.execute("SELECT path, page FROM changed WHERE snapshot > ?", (snapshot,))

    def _value(self, sql: str, *values: object) -> str | None:
        row = self._db.execute(sql, values).fetchone()
        return row[0] if row else None


class ListWriter(Lists):
    """In an update, which has a `snapshot` number, it notes what changes.

    In a build, rows wait until `flush` and then go in sorted. One at a time, each would land on another page of the file.
    """

    def __init__(self, db: sqlite3.Connection, tallies: Tallies, snapshot: int | None) -> None:
        super().__init__(db, tallies)
        self._snapshot = snapshot
        self._touched: dict[str, dict[str, int]] = defaultdict(dict)  # each key's gain: 1, -1, or 0 if it stays
        if not snapshot:
            db.execute("CREATE TEMP TABLE unlisted (list TEXT, key TEXT, item, note)")

    def add(self, rows: Sequence[PlainRow]) -> None:
        self._db.executemany(f"INSERT INTO {'listed' if self._snapshot else 'unlisted'} VALUES (?,?,?,?)", rows)
        self._count(rows, 1)

    def flush(self) -> None:
        """What has been added and counted can now be read."""
        self._put_in_order()
        self._tallies.flush()

    def _put_in_order(self) -> None:
        if not self._snapshot:
            self._db.execute("INSERT INTO listed SELECT * FROM unlisted ORDER BY list, key")
            self._db.execute("DELETE FROM unlisted")

    def remove(self, rows: Sequence[PlainRow]) -> None:
        if not rows:
            return
        self._put_in_order()
        self._db.executemany("DELETE FROM listed WHERE list = ? AND key = ?", [row[:2] for row in rows])
        self._count(rows, -1)

    def _count(self, rows: Sequence[PlainRow], gain: int) -> None:
        self._tallies.add_each("list", map(itemgetter(0), rows), gain)
        if self._snapshot:
            for name, key, _, _ in rows:
                self._touched[name][key] = self._touched[name].get(key, 0) + gain

    def changed_lists(self, prefix: str) -> Iterable[str]:
        """Name the lists under a prefix that have gained or lost a row. In a build that is every one."""
        if self._snapshot:
            return [name for name in self._touched if name.startswith(prefix)]
        return (prefix + rest for rest in self.sizes(prefix))

    def touched(self, prefix: str) -> list[tuple[str, str]]:
        return [(name, key) for name, keys in self._touched.items() if name.startswith(prefix) for key in keys]

    def mark(self, path: str, starts: Iterable[str] = ("",)) -> None:
        if self._snapshot:
            rows = [(path, page_name(start), self._snapshot) for start in starts]
            self._db.executemany("REPLACE INTO changed VALUES (?,?,?)", rows)

    def mark_each(self, paths: Iterable[str]) -> None:
        """Note that the first page of each path has changed."""
        if self._snapshot:
            self._db.executemany("REPLACE INTO changed VALUES (?,'',?)", ((path, self._snapshot) for path in paths))

    def finish(self) -> None:
        """Cut the lists into pages again where keys have come or gone."""
        self.flush()
        if not self._snapshot:
            for name in [name for name, size in self.sizes("").items() if size > _page_size(name)]:
                self._cut(name, None)
        for name, keys in self._touched.items():
            if not (self.size(name) > _page_size(name) or self.starts(name, most=1)):
                self.mark(name)
                continue
            moved = self._cut(name, [key for key, gain in keys.items() if gain])
            self.mark(name, {"", *(self.start_of(name, key) for key in keys)})
            self.mark(name, {shown for start in moved for shown in self._pages_that_show(name, start)})

    def _pages_that_show(self, name: str, start: str) -> Iterator[str]:
        """A page has links to its neighbours, and the first under each prefix has links to the others there."""
        yield from (start, self.start_before(name, start), *self.starts(name, after=start, most=1))
        yield from filter(None, (self.start_from(name, start[:end]) for end in range(1, len(start))))

    def _cut(self, name: str, keys: list[str] | None) -> set[str]:
        """Only the ranges that have one of `keys` are looked into, or with None all. Returns the starts that came or went."""
        size, moved = _page_size(name), set[str]()
        ranges = [("", "", END, keys)] if keys != [] else []  # the start of its first page, its least key, and its end
        while ranges:
            start, least, end, inside = ranges.pop()
            if not self._has_more(name, least, end, size):
                moved |= self._one_page(name, start, end)
            elif inside is None or inside or (start and self.start_of(name, start) != start):
                middle = self._middle(name, least, end)
                if self._has_more(name, start, middle, size // 5):
                    left, right = (
                        inside and [key for key in inside if (key < middle) is side] for side in (True, False)
                    )
                    ranges += [(start, least, middle, left), (middle, middle, end, right)]
                else:  # too few for a page of their own
                    ranges.append((start, middle, end, inside))
        return moved

    def _has_more(self, name: str, least: str, end: str, count: int) -> bool:
        beyond = "SELECT 1 FROM listed WHERE list = ? AND key >= ? AND key < ? LIMIT 1 OFFSET ?"
        return self._value(beyond, name, least, end, count) is not None

    def _middle(self, name: str, least: str, end: str) -> str:
        """The shortest start of the upper half of a range, which is halved at the first bit that its keys differ in."""
        within = "SELECT {}(key) FROM listed WHERE list = ? AND key >= ? AND key < ?"
        first, last = (self._value(within.format(which), name, least, end) or "" for which in ("min", "max"))
        shared = len(commonprefix([first, last]))  # noqa: RUF071
        low, high = ord(first[shared : shared + 1] or "\0"), ord(last[shared])
        bits = (low ^ high).bit_length() - 1
        upper = self._value(within.format("min"), name, last[:shared] + chr(high >> bits << bits), end) or ""
        return upper[: shared + 1]

    def _one_page(self, name: str, start: str, end: str) -> set[str]:
        gone = self._db.execute(
            "DELETE FROM page WHERE list = ? AND start > ? AND start < ? RETURNING start", (name, start, end)
        )
        moved = {old for (old,) in gone.fetchall()}
        if (
            start
            and self._db.execute("INSERT OR IGNORE INTO page VALUES (?,?,?)", (name, start, page_name(start))).rowcount
        ):
            moved.add(start)
        return moved


def _page_size(name: str) -> int:
    if name.startswith(ASIDE):
        return sys.maxsize
    return SITEMAP_SIZE if name == SITEMAP else PAGE_SIZE
