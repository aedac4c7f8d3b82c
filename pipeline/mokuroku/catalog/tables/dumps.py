"""The whole catalogue as two gzipped files, kept as a member for each record or heading.

A replaced member is blanked where it stands and the new one is added at the end, so no other has to move, and an
exported dump can be brought up to date without being written again.
"""

import sqlite3
from collections.abc import Callable, Iterator
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from mokuroku.catalog.tables.tallies import Tallies
from mokuroku.model.compact import as_json
from mokuroku.model.linksets import links_in
from mokuroku.writers.gzip_members import Packed, blank, packed, unpacked
from mokuroku.writers.marc import marcxml

VOCABULARY = "terms"
"""The owner of the vocabulary's triples."""
LINKSETS = "linksets"
"""The kind of tally that counts the links to each other dataset."""
LINKS, FORMER = "links/", "former/"
"""Before a record's path, these name the members with its links to other records and with its former URIs.

Those are known later than the record's own triples, but they have the same subjects. No two resources share a subject.
"""


class Kind(NamedTuple):
    table: str
    path: str
    title: str
    media_type: str  # before compression
    head: bytes = b""
    tail: bytes = b""


TRIPLES = Kind("triples", "dumps/catalog.nt.gz", "N-Triples", "application/n-triples")
MARCXML = Kind(
    "marcxml",
    "dumps/records.xml.gz",
    "MARCXML",
    "application/marcxml+xml",
    marcxml.HEAD.encode(),
    marcxml.TAIL.encode(),
)
KINDS = (TRIPLES, MARCXML)

SCHEMA = "".join(
    f"""
-- A blank has neither owner nor data. The snapshots are those of the updates that added it and that last wrote it.
CREATE TABLE {kind.table} (start INTEGER PRIMARY KEY, owner TEXT UNIQUE, length, triples, digest, added, snapshot, data);
CREATE INDEX {kind.table}_since ON {kind.table} (snapshot) WHERE snapshot IS NOT NULL;
"""
    for kind in KINDS
)
_AT_ONCE = 500  # members
_DIGEST_BYTES = 8  # a member ends with its checksum and its size


class Dump:
    def __init__(self, kind: Kind, db: sqlite3.Connection) -> None:
        self.kind, self._db = kind, db
        self._head, self._tail = packed(kind.head).data, packed(kind.tail).data

    @property
    def size(self) -> int:
        return self._end() + len(self._tail)

    def size_at(self, snapshot: int) -> int:
        added = f"SELECT min(+start) FROM {self.kind.table} WHERE snapshot > ?1 AND added > ?1"
        return int(self._db.execute(added, (snapshot,)).fetchone()[0] or self._end()) + len(self._tail)

    def chunks(self, start: int = 0) -> Iterator[bytes]:
        """The file's bytes from `start` on."""
        yield self._head[start:]
        at = self._db.execute(f"SELECT max(start) FROM {self.kind.table} WHERE start <= ?", (start,)).fetchone()[0] or 0
        following = (
            f"SELECT start, length, data FROM {self.kind.table} WHERE start >= ? ORDER BY start LIMIT {_AT_ONCE}"
        )
        while rows := self._db.execute(following, (at,)).fetchall():
            yield b"".join([data or blank(length) for _, length, data in rows])[max(start - rows[0][0], 0) :]
            at = rows[-1][0] + 1
        yield self._tail[max(start - self._end(), 0) :]

    def changes(self, since: int) -> Iterator[tuple[int, bytes]]:
        """What to write where, into the file as it was at the snapshot `since`."""
        rows = self._db.execute(f"SELECT start, length, data FROM {self.kind.table} WHERE snapshot > ?", (since,))
        changed = False
        for start, length, data in rows:
            changed = True
            yield start, data or blank(length)
        if changed:
            yield self._end(), self._tail

    def member(self, owner: str) -> bytes:
        """Empty if it has none."""
        row = self._db.execute(f"SELECT data FROM {self.kind.table} WHERE owner = ?", (owner,)).fetchone()
        return bytes(row[0]) if row else b""

    def of_resource(self, path: str) -> bytes:
        """Return every line about a record, a heading or the vocabulary, unpacked."""
        return b"".join(unpacked(self.member(prefix + path)) for prefix in ("", LINKS, FORMER))

    def digests(self) -> Iterator[tuple[str, bytes]]:
        """Give each resource's path, with a value that changes whenever `of_resource` does."""
        rows = self._db.execute(
            "SELECT CASE WHEN owner GLOB ?1 OR owner GLOB ?2 THEN substr(owner, instr(owner, '/') + 1) ELSE owner END,"
            f" digest FROM {self.kind.table} WHERE owner IS NOT NULL ORDER BY 1, owner",
            (LINKS + "*", FORMER + "*"),
        )
        for path, members in groupby(rows, key=itemgetter(0)):
            yield path, b"".join(digest for _, digest in members)

    def _end(self) -> int:
        row = self._db.execute(f"SELECT start + length FROM {self.kind.table} ORDER BY start DESC LIMIT 1").fetchone()
        return int(row[0]) if row else len(self._head)


Part = tuple[str, bytes, int, str]
"""An owner, and the fields of its Packed. With no data, the owner has no part any more."""

Replacement = tuple[str, bytes, bytes]
"""An owner, its old member and its new one. Either member may be empty."""


def part_of(owner: str, member: Packed | None) -> Part:
    return (owner, *member) if member else (owner, b"", 0, "")


class DumpWriter(Dump):
    """Changes a dump. An update gives its `snapshot` number, by which an export finds the changes."""

    def __init__(
        self,
        kind: Kind,
        db: sqlite3.Connection,
        tallies: Tallies,
        snapshot: int | None,
        on_change: Callable[[list[Replacement]], None] | None = None,
    ) -> None:
        super().__init__(kind, db)
        self._tallies, self._snapshot, self._on_change, self._next = tallies, snapshot, on_change, self._end()

    def put(self, parts: list[Part]) -> None:
        """Give some owners their parts. No owner may come twice in one call."""
        table, snapshot = self.kind.table, self._snapshot
        found = f"SELECT owner, data, triples FROM {table} WHERE owner IN (SELECT value FROM json_each(?))"
        held = {row[0]: row[1:] for row in self._db.execute(found, (as_json([part[0] for part in parts]),))}
        rows, replacements, links = [], [], list[str]()
        for owner, data, triples, its_links in parts:
            old, old_triples = held.get(owner, (b"", 0))
            if old[-_DIGEST_BYTES:] == data[-_DIGEST_BYTES:]:
                continue
            if old:
                self._blank(owner, old, old_triples)
            if data:
                rows.append((self._next, owner, len(data), triples, data[-_DIGEST_BYTES:], snapshot, snapshot, data))
                self._next += len(data)
                links += its_links.splitlines()
            replacements.append((owner, old, data))
        self._db.executemany(f"INSERT INTO {table} VALUES (?,?,?,?,?,?,?,?)", rows)
        self._tallies.add("triples", "", sum(map(itemgetter(3), rows)))
        self._tallies.add_each(LINKSETS, links)
        if self._on_change:
            self._on_change(replacements)

    def _blank(self, owner: str, member: bytes, triples: int) -> None:
        blanked = "SET owner = NULL, triples = 0, digest = NULL, data = NULL, snapshot = ? WHERE owner = ?"
        self._db.execute(f"UPDATE {self.kind.table} {blanked}", (self._snapshot, owner))
        if triples:
            self._tallies.add("triples", "", -triples)
            self._tallies.add_each(LINKSETS, links_in(unpacked(member)).splitlines(), -1)
