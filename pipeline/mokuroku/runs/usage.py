"""Which records use which headings, and the authority records that wait until all of them are known."""

import json
import pickle
import sqlite3
from collections.abc import Iterator
from itertools import groupby

from mokuroku.model.authority import Authority, Derived
from mokuroku.model.finding import Finding
from mokuroku.model.heading import NAME_KINDS, Heading, Reading
from mokuroku.model.iris import heading_path

MOST_DERIVED = 12
"""Of each kind: the commonest classes, subjects and co-authors."""

_SCHEMA = """
CREATE TABLE use (record TEXT, heading TEXT, role, stamp, form, place, PRIMARY KEY (record, heading, role)) WITHOUT ROWID;
CREATE TEMP TABLE held (id TEXT UNIQUE, path TEXT, model);
CREATE INDEX temp.held_at ON held (path);
"""

Held = tuple[Authority, str | None, list[Finding]]
"""An authority record, the profile that judged it, and its findings."""


class Usage:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        db.executescript(_SCHEMA)

    def add(self, record: str, stamp: str, headings: list[tuple[str, Heading]]) -> None:
        rows = [
            (record, heading_path(h), role, stamp, json.dumps(h, ensure_ascii=False), place)
            for place, (role, h) in enumerate(headings)
        ]
        self._db.executemany("INSERT OR IGNORE INTO use VALUES (?,?,?,?,?,?)", rows)

    def remove(self, record: str) -> None:
        self._db.execute("DELETE FROM use WHERE record = ?", (record,))

    def hold(self, held: Held) -> None:
        """In place of any earlier version."""
        self._db.execute("REPLACE INTO held VALUES (?,?,?)", (held[0].term.id, held[0].path, pickle.dumps(held)))

    def drop(self, key: str) -> None:
        self._db.execute("DELETE FROM held WHERE id = ?", (key,))

    def index(self) -> None:
        """Quicker once the rows are in."""
        self._db.execute("CREATE INDEX use_of_heading ON use (heading)")

    def held(self) -> Iterator[Held]:
        return (pickle.loads(model) for (model,) in self._db.execute("SELECT model FROM held ORDER BY rowid"))

    def held_at(self, path: str) -> Held | None:
        row = self._db.execute("SELECT model FROM held WHERE path = ?", (path,)).fetchone()
        return pickle.loads(row[0]) if row else None

    def is_used(self, path: str) -> bool:
        return bool(self._db.execute("SELECT 1 FROM use WHERE heading = ? LIMIT 1", (path,)).fetchone())

    def derived(self, heading: Heading) -> Derived:
        if heading.kind not in NAME_KINDS:
            return Derived()
        path = heading_path(heading)
        rows = self._db.execute(
            "SELECT heading, role = 'subject', record, stamp, form FROM use WHERE record IN"
            " (SELECT record FROM use WHERE heading = ? AND role != 'subject') ORDER BY 1, 2",
            (path,),
        )
        found: dict[str, list[tuple[int, str, str]]] = {"class": [], "subject": [], "name": []}
        works: set[str] = set()
        for (other, about), group in groupby(rows, key=lambda row: row[:2]):
            uses = list(group)
            works.update(records := {row[2] for row in uses})
            if other != path:
                kind = "name" if not about else "class" if other.startswith("class/") else "subject"
                found[kind].append((-len(records), other, max(row[3:] for row in uses)[1]))
        classes, subjects, coauthors = (
            tuple((as_heading(form), -count) for count, _, form in sorted(counted)[:MOST_DERIVED])
            for counted in found.values()
        )
        return Derived(classes, subjects, coauthors, tuple(sorted(works)))


def as_heading(form: str) -> Heading:
    kind, key, label, reading, *rest = json.loads(form)
    return Heading(kind, key, label, Reading(*reading), *rest)
