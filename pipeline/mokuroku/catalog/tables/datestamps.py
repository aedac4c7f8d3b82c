"""What OAI-PMH lists: each record with the time at which this catalogue last changed it.

That is not its 005, which may be long past when a record is first loaded; a harvester would then never see it.
"""

import sqlite3
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mokuroku.model.compact import Values

SCHEMA = "CREATE TABLE item (path TEXT PRIMARY KEY, material, deleted, datestamp, digest) WITHOUT ROWID;"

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
