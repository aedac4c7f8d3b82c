"""Which headings are under which."""

import json
import sqlite3

from mokuroku.model.compact import as_json
from mokuroku.model.heading import Heading, heading_from

SCHEMA = """
-- `holder` is the authority record that says so. It is empty where the narrower heading itself shows it, by its first
-- part or its number. Then `implied` is the broader one as it shows it, and `key` is that of its label.
CREATE TABLE broader (narrower TEXT, holder TEXT, broader TEXT, key, implied, PRIMARY KEY (narrower, holder, broader)) WITHOUT ROWID;
CREATE INDEX broader_of ON broader (broader);
CREATE INDEX broader_by_holder ON broader (holder) WHERE holder != '';
CREATE INDEX broader_by_key ON broader (key, implied, broader) WHERE key IS NOT NULL;
"""

Edge = tuple[str, str, str]
"""The paths of a narrower heading, of the authority record that says so, and of the broader heading."""


class Hierarchy:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def above(self, path: str) -> list[str]:
        return self._paths("SELECT DISTINCT broader FROM broader WHERE narrower = ? ORDER BY 1", path)

    def below(self, path: str) -> list[str]:
        return self._paths("SELECT DISTINCT narrower FROM broader WHERE broader = ? ORDER BY 1", path)

    def implied_at(self, path: str) -> Heading | None:
        """Return the heading at a path as a narrower one shows it, if any does."""
        found = "SELECT implied FROM broader WHERE broader = ? AND holder = '' ORDER BY narrower LIMIT 1"
        row = self._db.execute(found, (path,)).fetchone()
        return heading_from(json.loads(row[0])) if row else None

    def implied_under(self, key: int) -> list[Heading]:
        """List the first parts that have a key."""
        found = self._db.execute("SELECT DISTINCT implied FROM broader WHERE key = ?", (key,))
        return [heading_from(json.loads(implied)) for (implied,) in found.fetchall()]

    # Each of these returns the headings whose broader or narrower ones it has changed.

    def add_stated(self, edges: list[Edge]) -> list[str]:
        self._db.executemany("INSERT OR IGNORE INTO broader VALUES (?,?,?,NULL,NULL)", edges)
        return [path for narrower, _, broader in edges for path in (narrower, broader)]

    def remove_stated(self, holder: str) -> list[str]:
        return self._paths("DELETE FROM broader WHERE holder = ? AND holder != '' RETURNING narrower, broader", holder)

    def set_implied(self, path: str, broader: str | None, implied: Heading | None, key: int | None = None) -> list[str]:
        """Give a heading the broader one that it shows itself, or with None take that away."""
        new = [(broader, key, as_json(implied))] if broader else []
        own = "FROM broader WHERE narrower = ? AND holder = ''"
        if (old := self._db.execute(f"SELECT broader, key, implied {own}", (path,)).fetchall()) == new:
            return []
        self._db.execute(f"DELETE {own}", (path,))
        self._db.executemany("INSERT INTO broader VALUES (?,'',?,?,?)", [(path, *row) for row in new])
        return [path, *(row[0] for row in (*old, *new))]

    def move_implied(self, implied: Heading, key: int, broader: str) -> list[str]:
        """Put every heading that has a first part under the heading that this now means."""
        elsewhere, values = "key = ? AND implied = ? AND broader != ?", (key, as_json(implied), broader)
        if moved := self._paths(f"SELECT narrower, broader FROM broader WHERE {elsewhere}", *values):
            self._db.execute(f"UPDATE broader SET broader = ? WHERE {elsewhere}", (broader, *values))
            moved.append(broader)
        return moved

    def _paths(self, sql: str, *values: object) -> list[str]:
        return [path for row in self._db.execute(sql, values).fetchall() for path in row]
