"""What OAI-PMH lists: each record with the time at which this catalogue last changed it.

That is not its 005, which may be long past when a record is first loaded; a harvester would then never see it.
"""

import sqlite3
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mokuroku.catalog.tables.tallies import Tallies
from mokuroku.model.compact import Values

SCHEMA = """
CREATE TABLE item (path TEXT PRIMARY KEY, material, deleted, datestamp, digest) WITHOUT ROWID;
-- If a record does not say when it last changed, that is the day of its datestamp.
CREATE TABLE change_day (path TEXT PRIMARY KEY, day, is_stated) WITHOUT ROWID;
CREATE INDEX change_day_unknown ON change_day (path) WHERE day IS NULL;
"""

_SELECTED = (
    "FROM item WHERE path > ?1 AND (?2 = '' OR material = ?2) AND +datestamp BETWEEN ?3 AND ?4"  # + keeps to path order
)


class Item(NamedTuple):
    path: str
    material: str  # empty if the record came only as a deletion
    deleted: bool
    datestamp: str


class Selection(NamedTuple):
    after: str  # a path
    material: str
    earliest: str
    latest: str


class Datestamps:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def put(self, rows: list[Values]) -> None:
        """Put rows of a path, a material and a digest. A record keeps its datestamp unless its digest has changed."""
        self._db.executemany(
            "INSERT INTO item VALUES (?1,?2,0,NULL,?3) ON CONFLICT DO UPDATE"
            " SET material = ?2, deleted = 0, datestamp = NULL, digest = ?3 WHERE digest != ?3",
            rows,
        )

    def delete(self, path: str, even_if_unknown: bool) -> None:
        if even_if_unknown:
            self._db.execute("INSERT OR IGNORE INTO item VALUES (?,'',1,NULL,0)", (path,))
        self._db.execute("UPDATE item SET deleted = 1, datestamp = NULL, digest = 0 WHERE path = ? AND digest", (path,))

    def follow(self, previous: Iterable[tuple[str, str, int, str, int | None]]) -> None:
        """For a catalogue that is made anew: an unchanged record keeps its datestamp, and one that is gone is deleted.

        `previous` are the old catalogue's rows. One with no digest counts as unchanged if it is still published.
        """
        self._db.executemany(
            "INSERT INTO item VALUES (?1, ?2, 1, CASE WHEN ?3 THEN ?4 END, 0) ON CONFLICT DO UPDATE"
            " SET datestamp = CASE WHEN deleted = ?3 AND digest = coalesce(?5, digest) THEN ?4 END,"
            " material = CASE WHEN deleted THEN ?2 ELSE material END",
            previous,
        )

    def rows(self) -> Iterator[tuple[str, str, int, str, int | None]]:
        return self._db.execute("SELECT * FROM item")

    def stamp(self, now: str) -> None:
        self._db.execute("UPDATE item SET datestamp = ? WHERE datestamp IS NULL", (now,))
        self._db.execute("CREATE INDEX IF NOT EXISTS main.item_by_date ON item (datestamp)")

    def get(self, path: str) -> Item | None:
        row = self._db.execute("SELECT * FROM item WHERE path = ?", (path,)).fetchone()
        return Item(*row[:4]) if row else None

    def select(self, selection: Selection, size: int) -> list[Item]:
        rows = self._db.execute(f"SELECT * {_SELECTED} ORDER BY path LIMIT ?5", (*selection, size))
        return [Item(*row[:4]) for row in rows]

    def count(self, selection: Selection) -> int:
        return int(self._db.execute(f"SELECT count(*) {_SELECTED}", selection).fetchone()[0])

    def earliest(self) -> str | None:
        return self._db.execute("SELECT min(datestamp) FROM item").fetchone()[0] or None


class ChangeDays:
    """The day on which each record last changed. If it does not say, as a row of a sheet does not, it is when it did so here."""

    def __init__(self, db: sqlite3.Connection, tallies: Tallies) -> None:
        self._db, self._tallies = db, tallies

    def add(self, rows: list[tuple[str, str]]) -> None:
        """Add rows of a path and the day that the record states, which may be empty."""
        self._db.executemany("INSERT INTO change_day VALUES (?1, nullif(?2, ''), ?2 != '')", rows)
        self._tallies.add_each("day", [day for _, day in rows if day])

    def remove(self, record: str) -> None:
        removed = self._db.execute("DELETE FROM change_day WHERE path = ? RETURNING day", (record,)).fetchall()
        self._tallies.add_each("day", [day for (day,) in removed if day], -1)

    def settle(self, today: str) -> list[str]:
        """Give a day to each new record that has none, and return those. One that is as it was has kept its datestamp."""
        datestamp = "SELECT substr(datestamp, 1, 10) FROM item WHERE item.path = change_day.path"
        dated = f"UPDATE change_day SET day = coalesce(({datestamp}), ?) WHERE day IS NULL RETURNING path, day"
        rows = self._db.execute(dated, (today,)).fetchall()
        self._tallies.add_each("day", [day for _, day in rows])
        return [path for path, _ in rows]

    def given_to(self, record: str) -> str:
        """Return a record's day if we gave it one, and otherwise nothing."""
        row = self._db.execute("SELECT day FROM change_day WHERE path = ? AND NOT is_stated", (record,)).fetchone()
        return row[0] if row else ""

    def latest(self, most: int) -> list[tuple[str, int]]:
        """List the latest days, each with the number of records that last changed on it."""
        return sorted(self._tallies.under("day").items(), reverse=True)[:most]
