"""Counts that are kept as records come and go, so that nothing has to count a whole catalogue."""

import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable

SCHEMA = "CREATE TABLE tally (kind TEXT, name TEXT, count, PRIMARY KEY (kind, name)) WITHOUT ROWID;"

_HELD = 200_000  # names, before they are written


class Tallies:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        self._pending: dict[str, Counter[str]] = defaultdict(Counter)

    def add(self, kind: str, name: str, count: int = 1) -> None:
        """Change a count. It can be read after `flush`."""
        self._pending[kind][name] += count

    def add_each(self, kind: str, names: Iterable[str], gain: int = 1) -> None:
        """Count each of some names once more, or with a negative `gain` once less."""
        counts = self._pending[kind]
        if gain > 0:
            counts.update(names)
        else:
            counts.subtract(names)
        if len(counts) > _HELD:
            self.flush()

    def flush(self) -> None:
        rows = sorted(
            (kind, name, count) for kind, counts in self._pending.items() for name, count in counts.items() if count
        )
        self._db.executemany("INSERT INTO tally VALUES (?,?,?) ON CONFLICT DO UPDATE SET count = count + ?3", rows)
        gone = (row[:2] for row in rows if row[2] < 0)
        self._db.executemany("DELETE FROM tally WHERE kind = ? AND name = ? AND count = 0", gone)
        self._pending.clear()

    def get(self, kind: str, name: str = "") -> int:
        row = self._db.execute("SELECT count FROM tally WHERE kind = ? AND name = ?", (kind, name)).fetchone()
        return int(row[0]) if row else 0

    def under(self, kind: str, prefix: str = "") -> dict[str, int]:
        """By the rest of each name."""
        rows = self._db.execute(
            "SELECT name, count FROM tally WHERE kind = ?1 AND name >= ?2 AND name < ?2 || char(1114111)",
            (kind, prefix),
        )
        return {name.removeprefix(prefix): count for name, count in rows.fetchall()}
