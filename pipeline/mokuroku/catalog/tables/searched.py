"""Each record's folded text, from which the static site's index is made. A catalogue that outgrows that keeps none."""

import hashlib
import sqlite3
from typing import NamedTuple

from isal import isal_zlib as zlib

from mokuroku.model.compact import Values, as_json

SCHEMA = """
-- The checksum is of the text, and of the record's line in a list of hits.
CREATE TABLE searched (number INTEGER PRIMARY KEY, checksum, text);
"""
MOST_RECORDS = 50_000
FOLDER = "shards"
SEGMENT, TAIL = 2048, 32
"""A segment has up to SEGMENT numbers. The latest, up to TAIL of them, have one of their own, which is quick to make again."""


class Segment(NamedTuple):
    """The records whose numbers are in one range, and which are indexed together."""

    first: int
    numbers: list[int]
    digest: str  # of all that its files are made from


def row_of(number: int, folded: object, line: object) -> Values:
    """Return the row for a record's folded text and its line in a list of hits."""
    text = as_json(folded).encode(errors="replace")
    return number, zlib.crc32(text + as_json(line).encode(errors="replace")), zlib.compress(text, 1)


class Searched:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def __bool__(self) -> bool:
        return self._db.execute("SELECT 1 FROM searched").fetchone() is not None

    def segments(self) -> list[Segment]:
        """List the segments that have a record."""
        tail = self._start_of_the_tail()
        found = (self.segment(first) for first in (*range(0, tail, SEGMENT), tail))
        return [segment for segment in found if segment]

    def segment(self, first: int) -> Segment | None:
        """Return the segment that begins at a number, if one does."""
        tail = self._start_of_the_tail()
        if first != tail and (first > tail or first % SEGMENT):
            return None
        end = tail + TAIL if first == tail else min(first + SEGMENT, tail)
        found = "SELECT number, checksum FROM searched WHERE number >= ? AND number < ?"
        rows = self._db.execute(found, (first, end)).fetchall()
        digest = hashlib.blake2b(repr(rows).encode(), digest_size=4).hexdigest()
        return Segment(first, [number for number, _ in rows], digest) if rows else None

    def texts(self, segment: Segment) -> list[tuple[int, str]]:
        """List each record's place in its segment, with its text."""
        found = "SELECT number, text FROM searched WHERE number BETWEEN ? AND ?"
        rows = self._db.execute(found, (segment.first, segment.numbers[-1])).fetchall()
        return [(number - segment.first, zlib.decompress(text).decode()) for number, text in rows]

    def _start_of_the_tail(self) -> int:
        last: int = self._db.execute("SELECT max(number) FROM searched").fetchone()[0] or 0
        return last - last % TAIL


class SearchedWriter:
    def __init__(self, db: sqlite3.Connection, published: int) -> None:
        """The catalogue has `published` records so far."""
        self._db, self._count = db, db.execute("SELECT count(*) FROM searched").fetchone()[0]
        self._is_outgrown = self._count < published

    def add(self, rows: list[Values]) -> None:
        if self._is_outgrown:
            return
        self._db.executemany("INSERT INTO searched VALUES (?,?,?)", rows)
        self._count += len(rows)
        if self._count > MOST_RECORDS:
            self._db.execute("DELETE FROM searched")
            self._is_outgrown = True

    def remove(self, number: int) -> None:
        self._count -= self._db.execute("DELETE FROM searched WHERE number = ?", (number,)).rowcount
