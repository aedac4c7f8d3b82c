"""The triples of a build, gathered in one file for the store's bulk loader."""

import sqlite3
from pathlib import Path

import pyoxigraph


class Spool:
    def __init__(self, path: Path, db: sqlite3.Connection) -> None:
        self._path = path
        self._file = path.open("wb")
        self._db = db
        db.execute("CREATE TEMP TABLE spooled (owner PRIMARY KEY, start, length) WITHOUT ROWID")

    def add(self, ntriples: bytes, owner: str | None = None) -> None:
        if owner:
            self._db.execute("INSERT INTO spooled VALUES (?,?,?)", (owner, self._file.tell(), len(ntriples)))
        self._file.write(ntriples)

    def remove(self, owner: str) -> None:
        """Blank out the triples of a record that a later version replaces."""
        for start, length in self._db.execute("SELECT start, length FROM spooled WHERE owner = ?", (owner,)).fetchall():
            self._file.seek(start)
            self._file.write(b"\n" * length)
            self._file.seek(0, 2)
        self._db.execute("DELETE FROM spooled WHERE owner = ?", (owner,))

    def load_into(self, path: Path) -> int:
        """Returns the number of distinct triples. The spool must have been closed."""
        store = pyoxigraph.Store(path)
        store.bulk_load(path=self._path, format=pyoxigraph.RdfFormat.N_TRIPLES)
        store.flush()
        return len(store)

    def close(self) -> None:
        self._file.close()
