"""What OAI-PMH lists: each record with the time at which this catalogue last changed it.

That is not its 005, which may be long past when a record is first loaded; a harvester would then never see it.
"""

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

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


class Items:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def put(self, path: str, material: str, deleted: bool, digest: int) -> None:
        self._db.execute("REPLACE INTO item VALUES (?,?,?,NULL,?)", (path, material, deleted, digest))

    def remove(self, path: str) -> None:
        self._db.execute("DELETE FROM item WHERE path = ?", (path,))

    def stamp(self, now: str, previous: Path | None) -> None:
        """An unchanged record keeps the datestamp that it had in the `previous` build; one that is gone is deleted."""
        db = self._db
        if previous and _has_items(previous):
            db.commit()
            db.execute("ATTACH ? AS old", (str(previous),))
            db.execute("INSERT OR IGNORE INTO item SELECT path, material, 1, NULL, 0 FROM old.item")
            db.execute(
                "UPDATE item SET datestamp = CASE WHEN was.digest = item.digest THEN was.datestamp END,"
                " material = CASE WHEN item.deleted THEN was.material ELSE item.material END"
                " FROM old.item AS was WHERE was.path = item.path"
            )
        db.execute("UPDATE item SET datestamp = ? WHERE datestamp IS NULL", (now,))
        db.execute("CREATE INDEX main.item_by_date ON item (datestamp)")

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


def _has_items(records: Path) -> bool:
    """A damaged catalogue must not stand in the way of the build that replaces it."""
    try:
        with closing(sqlite3.connect(f"{records.absolute().as_uri()}?immutable=1", uri=True)) as db:
            return bool(db.execute("SELECT count(*) FROM item").fetchone()[0])
    except sqlite3.Error:
        return False
