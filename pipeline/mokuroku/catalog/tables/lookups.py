"""The keys that each record looked up among the authorities, so that it can be made again when the answer changes."""

import sqlite3

from mokuroku.model.compact import Values

SCHEMA = """
-- Old rows stay, and at worst cause needless work.
CREATE TABLE lookup (key INTEGER, number INTEGER, PRIMARY KEY (key, number)) WITHOUT ROWID;
"""


def numbers_that_looked_up(db: sqlite3.Connection, key: int) -> list[int]:
    return [number for (number,) in db.execute("SELECT number FROM lookup WHERE key = ?", (key,)).fetchall()]


class LookupWriter:
    """The rows wait until `finish`, and then go in sorted. Their keys are random."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        db.execute("CREATE TEMP TABLE looked_up (key, number)")

    def add(self, rows: list[Values]) -> None:
        self._db.executemany("INSERT INTO looked_up VALUES (?,?)", rows)

    def finish(self) -> None:
        self._db.execute("INSERT OR IGNORE INTO lookup SELECT * FROM looked_up ORDER BY 1, 2")
