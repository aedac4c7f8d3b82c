"""The truth of a catalogue: each record's latest version, as it was given. All else can be made again from these."""

import hashlib
import json
import sqlite3
import zlib
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import Any, NamedTuple

from mokuroku.model.compact import Values
from mokuroku.model.iris import record_path
from mokuroku.model.message import Message
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.outcome import Outcome, Status, Version

RECORD, AUTHORITY, UNREAD = "bib/", "authority/", "rejected/"
"""How keys begin. Holdings records are among the authorities, since records look up both in one index."""
ABSENT = "absent"
"""The status of a change that takes a record out, and leaves not even a deletion."""

_COLUMNS = "number INTEGER PRIMARY KEY, key TEXT UNIQUE, id, status, stamp, agency, rule, fault, checksum, file, position, format, encoding, data, row, absent"
_NO_READINGS = "[タイトルヨミ] [著者ヨミ]"  # earlier formats do not say which columns a sheet had


class Stored(NamedTuple):
    number: int  # its place in the report; it keeps it through its versions
    key: str
    id: str | None
    status: str
    stamp: str  # the latest 005 that any version had
    agency: str
    rule: str  # by which it was rejected; the words are the source's `fault`
    source: SourceRecord

    def removed(self) -> "Stored":
        return self._replace(status=ABSENT, source=SourceRecord("", 0, "", b""))


def key_of(source: SourceRecord, outcome: Outcome) -> str:
    if outcome.status == Status.REJECTED or outcome.id is None:
        known_by = source.data or f"{PurePath(source.file).name} {source.position}".encode(errors="replace")
        return UNREAD + hashlib.blake2b(known_by, digest_size=8).hexdigest()
    return AUTHORITY + outcome.indexed_as if outcome.indexed_as else record_path(outcome.id)


def stored(number: int, source: SourceRecord, outcome: Outcome) -> Stored:
    version, rule = outcome.version or Version(), ""
    if outcome.status == Status.REJECTED:
        finding = outcome.findings[0]
        rule, source = finding.rule, source._replace(fault=Message(finding.message_in("en"), finding.message_in("ja")))
    about = (outcome.id, outcome.status, version.stamp, version.agency, rule)
    return Stored(number, key_of(source, outcome), *about, source)


class Sources:
    """One table of records: a catalogue's, the changes that an update brings, or those that would undo it."""

    def __init__(self, db: sqlite3.Connection, table: str = "source") -> None:
        self._db, self._table = db, table

    def create(self) -> "Sources":
        self._db.execute(f"CREATE TABLE {self._table} ({_COLUMNS})")
        self._db.execute(f"CREATE INDEX {self._table}_rows ON {self._table} (number) WHERE format = 'row'")
        return self

    def put(self, record: Stored) -> None:
        self.put_each([record])

    def put_each(self, records: Iterable[Stored]) -> None:
        self._db.executemany(f"REPLACE INTO {self._table} VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)", map(_row, records))

    def replace_all(self, records: Iterable[Stored]) -> None:
        """Put some records in place of all that the table had."""
        self._db.execute(f"DELETE FROM {self._table}")
        self.put_each(records)

    def get(self, key: str) -> Stored | None:
        row = self._db.execute(f"SELECT * FROM {self._table} WHERE key = ?", (key,)).fetchone()
        return _stored(row) if row else None

    def at(self, number: int) -> Stored:
        return _stored(self._db.execute(f"SELECT * FROM {self._table} WHERE number = ?", (number,)).fetchone())

    def remove(self, key: str) -> None:
        self._db.execute(f"DELETE FROM {self._table} WHERE key = ?", (key,))

    def of_kind(self, prefix: str) -> Iterator[Stored]:
        return map(_stored, self._db.execute(f"SELECT * FROM {self._table} WHERE key GLOB '{prefix}*'"))

    def of_sheets(self) -> Iterator[Stored]:
        """Give the records that are rows of a spreadsheet. The + keeps SQLite to their index, and off that of every key."""
        found = f"SELECT * FROM {self._table} WHERE format = 'row' AND +key GLOB '{RECORD}*' ORDER BY number"
        return map(_stored, self._db.execute(found))

    def checksums(self) -> Iterator[tuple[str, int]]:
        """Give each key with the checksum of its record, in the order of the keys."""
        return self._db.execute(f"SELECT key, checksum FROM {self._table} ORDER BY key")

    def damaged(self) -> Iterator[str]:
        rows = self._db.execute(f"SELECT key, checksum, CAST(data AS BLOB) FROM {self._table}")
        return (key for key, checksum, data in rows if zlib.crc32(data or b"") != checksum)

    def numbered(self, numbers: Iterable[int]) -> Iterator[Stored]:
        """Give the records that have some numbers, in the order of those. A number that none has is passed over."""
        for number in sorted(numbers):
            yield from map(
                _stored, self._db.execute(f"SELECT * FROM {self._table} WHERE number = ?", (number,)).fetchall()
            )

    def __iter__(self) -> Iterator[Stored]:
        return map(_stored, self._db.execute(f"SELECT * FROM {self._table} ORDER BY number"))

    def __len__(self) -> int:
        return int(self._db.execute(f"SELECT count(*) FROM {self._table}").fetchone()[0])

    def __bool__(self) -> bool:
        return bool(self._db.execute(f"SELECT 1 FROM {self._table} LIMIT 1").fetchone())


def _row(record: Stored) -> Values:
    source = record.source
    file, position, kind, data, encoding = source[:5]
    about = (*record[:7], source.fault and json.dumps(source.fault), zlib.crc32(data), file, position, kind, encoding)
    return (*about, data, source.row, " ".join(source.absent))


def _stored(row: tuple[Any, ...]) -> Stored:
    number, key, known_as, status, stamp, agency, rule, fault, _, file, position, kind, encoding, data = row[:14]
    cause = Message(*json.loads(fault)) if fault else None
    number_in_sheet, absent = row[14:] or ("", _NO_READINGS if kind == "row" else "")
    source = SourceRecord(file, position, kind, data, encoding, cause, number_in_sheet, tuple(absent.split()))
    return Stored(number, key, known_as, status, stamp, agency, rule, source)
