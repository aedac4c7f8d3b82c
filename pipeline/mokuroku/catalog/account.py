"""A catalogue's own ledger, from which its report is made. A record's entry lasts until an update replaces the record."""

import sqlite3
from collections import Counter

from mokuroku.catalog.tables.sources import key_of
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.outcome import Outcome


class Account(Ledger):
    def __init__(self, db: sqlite3.Connection) -> None:
        super().__init__(db)
        self._measures = {row[1:]: row[0] for row in db.execute("SELECT * FROM measure")}

    def add(self, source: SourceRecord, outcome: Outcome, number: int | None = None) -> None:
        super().add(source, outcome, number)
        measure = (outcome.material, outcome.level, outcome.elements)
        if outcome.material and outcome.level is not None and measure not in self._measures:
            self._measures[measure] = self.db.execute("INSERT INTO measure VALUES (NULL,?,?,?)", measure).lastrowid
        row = (number or self.read, key_of(source, outcome), outcome.status, self._measures.get(measure))
        self.db.execute("INSERT INTO entered VALUES (?,?,?,?)", row)

    def forget(self, key: str) -> None:
        for entered in self.db.execute("DELETE FROM entered WHERE key = ? RETURNING number", (key,)).fetchall():
            self.db.execute("DELETE FROM reported WHERE number = ?", entered)
            self.db.execute("DELETE FROM finding WHERE number = ?", entered)

    def recount(self) -> None:
        """So that the counts are of the whole catalogue, and not of this run."""
        measures = {number: measure for measure, number in self._measures.items()}
        self.counts, self.measured = Counter(), Counter()
        for status, measure, count in self.db.execute("SELECT status, measure, count(*) FROM entered GROUP BY 1, 2"):
            self.counts[status] += count
            if measure:
                self.measured[measures[measure]] += count
        self.read = self.counts.total()
