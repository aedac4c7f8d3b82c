"""The whole catalogue in gzipped files, a member for each record or heading.

A replaced member is blanked where it stands and the new one is added at the end, so no other has to move.
"""

import os
import sqlite3
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from mokuroku.pages.machines import Dump
from mokuroku.writers.gzip_members import Packed, blank, packed, unpacked
from mokuroku.writers.marc import marcxml

VOCABULARY = "terms"
"""The owner of the vocabulary's triples."""


class Kind(NamedTuple):
    number: int
    path: str
    title: str
    media_type: str
    head: bytes = b""
    tail: bytes = b""


TRIPLES = Kind(1, "dumps/catalog.nt.gz", "N-Triples", "application/n-triples")
MARCXML = Kind(
    2, "dumps/records.xml.gz", "MARCXML", "application/marcxml+xml", marcxml.HEAD.encode(), marcxml.TAIL.encode()
)
KINDS = (TRIPLES, MARCXML)


class Parts:
    """A dump, read by owner."""

    def __init__(self, kind: Kind, site: Path, db: sqlite3.Connection, mode: str = "rb") -> None:
        self._kind, self._db = kind, db
        self._file = (site / kind.path).open(mode)

    def member(self, owner: str) -> bytes:
        """Empty if it has none."""
        row = self._row(owner)
        return os.pread(self._file.fileno(), row[1], row[0]) if row else b""

    def digests(self) -> Iterator[tuple[str, bytes]]:
        """By owner, in order."""
        return self._db.execute("SELECT owner, digest FROM part WHERE dump = ? ORDER BY owner", (self._kind.number,))

    def triples(self) -> int:
        return int(
            self._db.execute("SELECT total(triples) FROM part WHERE dump = ?", (self._kind.number,)).fetchone()[0]
        )

    def close(self) -> None:
        self._file.close()

    def _row(self, owner: str) -> tuple[int, int, bytes] | None:
        found = "SELECT start, length, digest FROM part WHERE dump = ? AND owner = ?"
        row: tuple[int, int, bytes] | None = self._db.execute(found, (self._kind.number, owner)).fetchone()
        return row


class PartsWriter(Parts):
    def __init__(self, kind: Kind, site: Path, db: sqlite3.Connection, remember: bool = False) -> None:
        """With `remember`, it can tell afterwards what has changed."""
        path = site / kind.path
        path.parent.mkdir(parents=True, exist_ok=True)
        self._tail = packed(kind.tail).data
        if not path.exists():
            path.write_bytes(packed(kind.head).data + self._tail)
        super().__init__(kind, site, db, "r+b")
        self._end = self._file.seek(-len(self._tail), os.SEEK_END)
        self._remember = remember
        if remember:
            db.execute("CREATE TEMP TABLE was (owner PRIMARY KEY, member)")

    def put(self, owner: str, part: Packed | None) -> None:
        row, digest = self._row(owner), part and part.data[-8:]  # a member ends with its checksum and its size
        if (row and row[2]) == digest:
            return
        if row:
            self._file.flush()
        if self._remember:
            self._db.execute("INSERT OR IGNORE INTO was VALUES (?,?)", (owner, self.member(owner)))
        if row:
            os.pwrite(self._file.fileno(), blank(row[1]), row[0])
            self._db.execute("DELETE FROM part WHERE dump = ? AND owner = ?", (self._kind.number, owner))
        if part:
            about = (self._kind.number, owner, self._end, len(part.data), part.triples, digest)
            self._db.execute("INSERT INTO part VALUES (?,?,?,?,?,?)", about)
            self._end += self._file.write(part.data)

    def finish(self) -> Dump:
        self._file.write(self._tail)
        self._file.flush()
        return Dump(*self._kind[1:4], self._end + len(self._tail))

    def differences(self) -> Iterator[tuple[set[bytes], set[bytes]]]:
        """For each owner that has changed: the lines that have gone, and those that have come."""
        for owner, member in self._db.execute("SELECT * FROM was"):
            old, new = (set(unpacked(data).splitlines(keepends=True)) for data in (member, self.member(owner)))
            yield old - new, new - old
