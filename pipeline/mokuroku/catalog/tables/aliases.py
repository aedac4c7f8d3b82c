"""The other URIs that each published record claims. The register says which of them really lead to it."""

import sqlite3

from mokuroku.model.compact import Values

SCHEMA = """
CREATE TABLE alias (path TEXT, record TEXT, PRIMARY KEY (path, record)) WITHOUT ROWID;
CREATE INDEX alias_of ON alias (record);
"""


class Aliases:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def add(self, rows: list[Values]) -> None:
        """Add rows of a path and the record that claims it."""
        self._db.executemany("INSERT OR IGNORE INTO alias VALUES (?,?)", rows)

    def remove(self, record: str) -> None:
        self._db.execute("DELETE FROM alias WHERE record = ?", (record,))

    def claimants(self, path: str) -> list[str]:
        """List the records that claim a path. They wait for it while it is a record's own."""
        found = self._db.execute("SELECT record FROM alias WHERE path = ? ORDER BY record", (path,))
        return [record for (record,) in found.fetchall()]
