"""A catalogue's own ledger, from which its report is made. A record's entry lasts until an update replaces the record."""

import json
import sqlite3
from collections import Counter

from mokuroku.catalog.tables.lists import ListWriter, Row
from mokuroku.catalog.tables.sources import AUTHORITY, key_of
from mokuroku.catalog.tables.tallies import Tallies
from mokuroku.model.finding import Finding, from_row
from mokuroku.model.iris import digest
from mokuroku.readers.source import SourceRecord
from mokuroku.report.quality import Group
from mokuroku.runs.ledger import FINDING, Ledger
from mokuroku.runs.outcome import Outcome

SCHEMA = """
CREATE TABLE entered (number INTEGER PRIMARY KEY, key TEXT, status, measure);
CREATE INDEX entered_as ON entered (key);
-- The findings that are in the graph. `shape` has the IRI of a shape, a space, and its rule.
CREATE TABLE result (number INTEGER, shape TEXT, PRIMARY KEY (number, shape)) WITHOUT ROWID;
"""


def findings_of(db: sqlite3.Connection, number: int) -> list[Finding]:
    """Those about the record itself, and not about the order in which it came."""
    rows = db.execute(
        f"SELECT {FINDING} FROM finding WHERE number = ? AND rule != 'duplicate-id' ORDER BY serial", (number,)
    )
    return [from_row(row) for row in rows.fetchall()]


def groups_of(tallies: Tallies) -> list[Group]:
    return [Group._make([*json.loads(name), size]) for name, size in tallies.under("finding").items()]


def group_path(group: Group) -> str:
    return _list_of(_name(*group[:3]))


def whole_ledger(db: sqlite3.Connection, tallies: Tallies) -> Ledger:
    """With the counts of the whole catalogue."""
    ledger = Ledger(db)
    ledger.counts = Counter(tallies.under("status"))
    ledger.authorities = Counter(tallies.under("authority status"))
    ledger.read = ledger.counts.total()
    for measure, count in tallies.under("measure").items():
        material, level, elements = measure.split(" ", 2)
        ledger.measured[material, int(level), elements] = count
    return ledger


class Results:
    """Counts the published records that each shape has found something in."""

    def __init__(self, db: sqlite3.Connection, tallies: Tallies) -> None:
        self._db, self._tallies = db, tallies

    def add(self, rows: list[tuple[int, str]]) -> None:
        self._db.executemany("INSERT INTO result VALUES (?,?)", rows)
        self._tallies.add_each("shape", [shape for _, shape in rows])

    def remove(self, number: int) -> None:
        removed = self._db.execute("DELETE FROM result WHERE number = ? RETURNING shape", (number,))
        self._tallies.add_each("shape", [shape for (shape,) in removed.fetchall()], -1)

    def counts(self) -> list[tuple[str, str, int]]:
        """List the IRI and the rule of each shape, with its number of records."""
        counted = ((name.partition(" "), count) for name, count in self._tallies.under("shape").items())
        return [(shape, rule, count) for (shape, _, rule), count in counted]


class CatalogLedger(Ledger):
    """Its counts are those of this run."""

    def __init__(self, db: sqlite3.Connection, tallies: Tallies, lists: ListWriter) -> None:
        super().__init__(db)
        self._tallies, self._lists = tallies, lists

    def add(self, source: SourceRecord, outcome: Outcome, number: int | None = None) -> None:
        super().add(source, outcome, number)
        measure = None if outcome.level is None else f"{outcome.material} {outcome.level} {outcome.elements}"
        number = number or self.read
        key = key_of(source, outcome)
        self.db.execute("INSERT INTO entered VALUES (?,?,?,?)", (number, key, outcome.status, measure))
        self._count(key, outcome.status, measure, 1)
        if outcome.findings:
            self._lists.add(self._rows(number, 1))

    def forget(self, key: str) -> None:
        entries = self.db.execute("DELETE FROM entered WHERE key = ? RETURNING number, status, measure", (key,))
        for number, status, measure in entries.fetchall():
            self._count(key, status, measure, -1)
            self._lists.remove(self._rows(number, -1))
            self.db.execute("DELETE FROM reported WHERE number = ?", (number,))
            self.db.execute("DELETE FROM finding WHERE number = ?", (number,))

    def _count(self, key: str, status: str, measure: str | None, gain: int) -> None:
        self._tallies.add("status", status, gain)
        if key.startswith(AUTHORITY):
            self._tallies.add("authority status", status, gain)
        if measure:
            self._tallies.add("measure", measure, gain)

    def _rows(self, number: int, gain: int) -> list[Row]:
        """A record's findings in the lists of their groups, which are counted too."""
        found = self.db.execute(
            "SELECT serial, severity, rule, element FROM finding WHERE number = ? ORDER BY serial", (number,)
        )
        rows = []
        for place, (serial, *group) in enumerate(found.fetchall()):
            self._tallies.add("finding", name := _name(*group), gain)
            rows.append(Row(_list_of(name), f"{number:09}.{place:06}", serial))
        return rows


def _name(*group: object) -> str:
    return json.dumps(group, ensure_ascii=False)


def _list_of(name: str) -> str:
    return "report/" + digest(name)
