"""The register of URIs: every record URI that the catalogue has ever published, the book it names, and where it leads.

Unlike the other tables it cannot be made again from the source records, so each new build takes it over from the last.
The package `changes` decides what becomes of a URI. This module only stores that.
"""

import json
import sqlite3
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from mokuroku.model.compact import Values, as_json
from mokuroku.model.iris import record_path
from mokuroku.model.particulars import Particulars, particulars_from, particulars_of
from mokuroku.model.record import Bibliographic, RecordStatus

ROW, CORRECTION, OTHER = "row", "correction", ""
"""What a record came as: rows of a sheet, a record that calls itself a correction, or any other."""

_SCHEMA = """
CREATE TABLE {0}.{1} (path TEXT PRIMARY KEY, record TEXT, is_gone, id, came_as, book, barcodes) WITHOUT ROWID;
CREATE INDEX {0}.{1}_to ON {1} (record) WHERE record != path;
CREATE INDEX {0}.{1}_gone ON {1} (path) WHERE is_gone
"""
SCHEMA = _SCHEMA.format("main", "register") + ";"


class Uri(NamedTuple):
    """A row of the register."""

    path: str
    record: str  # the path of the record that it leads to, or last led to
    is_gone: bool
    id: str
    came_as: str
    book: str  # its particulars, as text
    barcodes: str  # a list in JSON with a text for each copy, or empty

    @property
    def is_a_record(self) -> bool:
        """Tell whether it is a published record's own URI, and not one that leads on or has gone."""
        return self.path == self.record and not self.is_gone

    @property
    def particulars(self) -> Particulars:
        return particulars_from(self.book)

    @property
    def copies(self) -> list[str]:
        """List the barcode of each copy; it is empty for one that has none."""
        return json.loads(self.barcodes) if self.barcodes else []


def uris_of(record: Bibliographic, is_a_row: bool) -> list[Uri]:
    """List the URIs that a record claims: its own, and then those of its further copies and its former ids."""
    path, book = record_path(record.id), particulars_of(record).as_text()
    came_as = ROW if is_a_row else CORRECTION if record.status == RecordStatus.CORRECTED else OTHER
    listed = [copy.barcode for copy in record.copies]
    own, barcodes = Uri(path, path, False, record.id, came_as, book, as_json(listed) if listed else ""), set(listed)
    others = (
        own._replace(path=record_path(alias), id=alias, barcodes=as_json([alias]) if alias in barcodes else "")
        for alias in record.aliases
        if alias != record.id
    )
    return [own, *others]


class Register:
    """The catalogue's register, or a temporary table of the rows that a run would change in it."""

    def __init__(self, db: sqlite3.Connection, table: str = "register") -> None:
        self._db, self._table = db, table

    @classmethod
    def temporary(cls, db: sqlite3.Connection, table: str) -> "Register":
        for statement in _SCHEMA.format("temp", table).split(";"):
            db.execute(statement)
        return cls(db, table)

    def get(self, path: str) -> Uri | None:
        return next(iter(self._select("WHERE path = ?", path).fetchall()), None)

    def record_at(self, path: str) -> str | None:
        """Return the path of the published record that a path is, or leads to."""
        found = self.get(path)
        return found.record if found and not found.is_gone else None

    def leading_to(self, record: str) -> list[Uri]:
        """List the URIs other than its own that lead to a record."""
        return self._select("WHERE record = ? AND record != path AND NOT is_gone ORDER BY path", record).fetchall()

    def of_record(self, record: str) -> list[Uri]:
        """List the URIs that lead to a record or last did, its own first."""
        own = self._select("WHERE path = ?1 AND record = ?1", record).fetchall()
        return own + self._select("WHERE record = ? AND record != path ORDER BY path", record).fetchall()

    def leading_on(self) -> Iterator[Uri]:
        """Give every URI that leads to a record and is not its own."""
        return self._select(f"INDEXED BY {self._table}_to WHERE record != path AND NOT is_gone")

    def gone(self) -> Iterator[Uri]:
        return self._select(f"INDEXED BY {self._table}_gone WHERE is_gone")

    def claim(self, own: Iterable[Values], others: Iterable[Uri]) -> None:
        """Enter records' own URIs and their others. Where two records claim one, it goes to the record whose own it is, or else to the first."""
        self.put(own)
        for uri in others:
            if not (rival := self.get(uri.path)) or (not rival.is_a_record and uri.record < rival.record):
                self.put([uri])

    def put(self, uris: Iterable[Values]) -> None:
        self._db.executemany(f"REPLACE INTO {self._table} VALUES (?,?,?,?,?,?,?)", uris)

    def remove(self, paths: Iterable[str]) -> None:
        self._db.executemany(f"DELETE FROM {self._table} WHERE path = ?", zip(paths))

    def __iter__(self) -> Iterator[Uri]:
        return self._select("")

    def __bool__(self) -> bool:
        return bool(self._select("LIMIT 1").fetchall())

    def _select(self, condition: str, *values: str) -> sqlite3.Cursor:
        cursor = self._db.cursor()
        cursor.row_factory = _uri
        return cursor.execute(f"SELECT * FROM {self._table} {condition}", values)


class RegisterWriter:
    """Gathers in `claims` the URIs of the records that a run publishes, and at the end writes them into the register."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db, self.claims = db, Register.temporary(db, "claim")
        self.replaced: set[str] = set()  # the paths of the records that were put again or taken out

    def withdraw(self, record: str) -> None:
        self.replaced.add(record)
        self.claims.remove([uri.path for uri in self.claims.of_record(record)])

    def finish(self) -> tuple[list[str], list[str]]:
        """Write the claims. Return the paths that now lead elsewhere, and the records that have gained or lost one."""
        turned = self._db.execute(
            "SELECT path, new.record, old.record FROM claim AS new LEFT JOIN register AS old USING (path)"
            " WHERE (new.record != path OR old.record != path)"
            " AND (new.record IS NOT old.record OR new.is_gone IS NOT old.is_gone)"
        ).fetchall()
        self._db.execute("REPLACE INTO register SELECT * FROM claim")
        return [path for path, _, _ in turned], sorted(
            {record for _, *records in turned for record in records if record}
        )


def _uri(_: sqlite3.Cursor, row: tuple[Any, ...]) -> Uri:
    return Uri._make(row)
