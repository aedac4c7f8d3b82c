"""Which records use which headings, and the authority records that wait until all of them are known."""

import hashlib
import json
import pickle
import sqlite3
from collections.abc import Iterator

from mokuroku.model.authority import Authority, Derived
from mokuroku.model.finding import Finding
from mokuroku.model.heading import NAME_KINDS, Heading, Reading
from mokuroku.model.iris import heading_path, segment

MOST_DERIVED = 12
"""Of each kind: the commonest classes, subjects and co-authors."""

SCHEMA = """
CREATE TABLE use (record, heading TEXT, role, stamp, form, place, PRIMARY KEY (record, heading, role)) WITHOUT ROWID;
CREATE TABLE form (number INTEGER PRIMARY KEY, heading);  -- numbered by its digest
CREATE TABLE held (id TEXT UNIQUE, path TEXT, model);
CREATE INDEX held_at ON held (path);
"""

_REMEMBERED = 50_000
_as_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode

Held = tuple[Authority, str | None, list[Finding]]
"""An authority record, the profile that judged it, and its findings."""


class Usage:
    """Records go by their numbers or their paths. They may disagree on a heading's form, and then the latest record's wins."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        self._lately: dict[Heading, tuple[str, int]] = {}

    def add(self, record: int | str, stamp: str, headings: list[tuple[str, Heading]]) -> list[str]:
        """Returns the headings' paths."""
        rows = [
            (record, role, stamp, place, *(self._lately.get(h) or self._store(h)))
            for place, (role, h) in enumerate(headings)
        ]
        self._db.executemany(
            "INSERT OR IGNORE INTO use (record, role, stamp, place, heading, form) VALUES (?,?,?,?,?,?)", rows
        )
        return [row[4] for row in rows]

    def remove(self, record: int) -> list[str]:
        """Returns the paths of the headings that it had."""
        return [path for (path,) in self._db.execute("DELETE FROM use WHERE record = ? RETURNING heading", (record,))]

    def headings_of(self, record: int) -> list[tuple[str, Heading]]:
        """As they were joined to their authorities."""
        rows = self._db.execute("SELECT role, form FROM use WHERE record = ? ORDER BY place", (record,)).fetchall()
        return [(role, self._load(form)) for role, form in rows]

    def hold(self, held: Held) -> None:
        """In place of any earlier version."""
        authority = held[0]
        row = (segment(authority.term.id), authority.path, pickle.dumps(held))
        self._db.execute("REPLACE INTO held VALUES (?,?,?)", row)

    def drop(self, name: str) -> Held | None:
        """`name` is the last segment of its path."""
        rows = self._db.execute("DELETE FROM held WHERE id = ? RETURNING model", (name,)).fetchall()
        return pickle.loads(rows[0][0]) if rows else None

    def index(self) -> None:
        """Quicker once the rows are in."""
        self._db.execute("CREATE INDEX IF NOT EXISTS use_of_heading ON use (heading, stamp, form)")

    def held(self) -> Iterator[Held]:
        return (pickle.loads(model) for (model,) in self._db.execute("SELECT model FROM held ORDER BY rowid"))

    def held_at(self, path: str) -> Held | None:
        row = self._db.execute("SELECT model FROM held WHERE path = ?", (path,)).fetchone()
        return pickle.loads(row[0]) if row else None

    def used_as(self, path: str) -> Heading | None:
        latest = "SELECT form FROM use WHERE heading = ? ORDER BY stamp DESC, form DESC LIMIT 1"
        row = self._db.execute(latest, (path,)).fetchone()
        return self._load(row[0]) if row else None

    def works(self, heading: Heading) -> list[str]:
        """Where records go by their paths."""
        by = "SELECT DISTINCT record FROM use WHERE heading = ? AND role != 'subject'"
        return [record for (record,) in self._db.execute(by, (heading_path(heading),))]

    def derived(self, heading: Heading, works: list[str]) -> Derived:
        """`works` are the paths of the records that are by it."""
        if heading.kind not in NAME_KINDS or not works:
            return Derived()
        rows = self._db.execute(
            "SELECT heading, role = 'subject', count(DISTINCT record), max(stamp || ' ' || form) FROM use"
            " WHERE record IN (SELECT record FROM use WHERE heading = ?1 AND role != 'subject') AND heading != ?1"
            " GROUP BY 1, 2 ORDER BY 3 DESC, 1",
            (heading_path(heading),),
        )
        found: dict[str, list[tuple[Heading, int]]] = {"class": [], "subject": [], "name": []}
        for other, about, records, latest in rows:
            counted = found["name" if not about else "class" if other.startswith("class/") else "subject"]
            if len(counted) < MOST_DERIVED:
                counted.append((self._load(int(latest.rpartition(" ")[2])), records))
        classes, subjects, coauthors = map(tuple, found.values())
        return Derived(classes, subjects, coauthors, tuple(sorted(set(works))))

    def _store(self, heading: Heading) -> tuple[str, int]:
        text = _as_json(heading)
        number = int.from_bytes(hashlib.blake2b(text.encode(), digest_size=8).digest()) >> 2 | 1 << 62  # 19 digits
        self._db.execute("INSERT OR IGNORE INTO form VALUES (?,?)", (number, text))
        if len(self._lately) > _REMEMBERED:
            self._lately.clear()
        return self._lately.setdefault(heading, (heading_path(heading), number))

    def _load(self, form: int) -> Heading:
        (text,) = self._db.execute("SELECT heading FROM form WHERE number = ?", (form,)).fetchone()
        kind, key, label, reading, *rest = json.loads(text)
        return Heading(kind, key, label, Reading(*reading), *rest)
