"""records.sqlite: the source records as they were given, and the lists that pages are made from."""

import sqlite3
from collections.abc import Iterator
from dataclasses import astuple
from itertools import groupby
from pathlib import Path

from mokuroku.catalog import items
from mokuroku.model.heading import Heading
from mokuroku.model.iris import record_path, segment
from mokuroku.pages.heading import Uses
from mokuroku.pages.listing import Entry
from mokuroku.profiles.choice import Choice
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.outcome import DELETED, Outcome
from mokuroku.runs.usage import as_heading

_SCHEMA = """
PRAGMA journal_mode = OFF;  -- nobody opens a snapshot before it is finished
PRAGMA synchronous = OFF;
CREATE TABLE source (id TEXT PRIMARY KEY, path TEXT UNIQUE, status, stamp, file, position, format, data, encoding);
CREATE TABLE profile (level, material, file, data, namespaces);  -- so that the catalogue can be made again without the file
CREATE TABLE rejected (file, position, format, data, encoding);
CREATE TABLE entry (path TEXT PRIMARY KEY, title, full_title, byline, sort_key, material, year) WITHOUT ROWID;
CREATE TABLE authority (id TEXT PRIMARY KEY, path TEXT, status, stamp, file, position, format, data, encoding);
CREATE TABLE moved (id TEXT PRIMARY KEY, target) WITHOUT ROWID;  -- deleted headings; the target may be NULL
"""


class Records:
    def __init__(self, db: sqlite3.Connection) -> None:
        self.db = db

    @classmethod
    def create(cls, path: Path) -> "Records":
        db = sqlite3.connect(path)
        db.executescript(_SCHEMA + items.SCHEMA)
        return cls(db)

    @classmethod
    def open(cls, path: Path) -> "Records":
        return cls(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True, check_same_thread=False))

    def put(self, source: SourceRecord, outcome: Outcome) -> None:
        assert outcome.id is not None and outcome.version is not None
        path, stamp = record_path(outcome.id), outcome.version.stamp
        self.db.execute(
            "INSERT INTO source VALUES (?,?,?,?,?,?,?,?,?)", (outcome.id, path, outcome.status, stamp, *source[:5])
        )
        if publication := outcome.publication:
            self.db.execute(
                "INSERT INTO entry VALUES (?,?,?,?,?,?,?)", (*publication.entry, outcome.material, publication.year)
            )

    def put_authority(self, source: SourceRecord, outcome: Outcome) -> None:
        assert outcome.authority is not None
        about = (outcome.authority.term.id, outcome.heading_path, outcome.status, outcome.authority.stamp)
        self.db.execute("REPLACE INTO authority VALUES (?,?,?,?,?,?,?,?,?)", (*about, *source[:5]))

    def move(self, heading_id: str, target: str | None) -> None:
        self.db.execute("REPLACE INTO moved VALUES (?,?)", (segment(heading_id), target))

    def moved(self, path: str) -> tuple[bool, str | None]:
        """Whether a heading was deleted, and its successor's path. A bare deletion does not say if it was a name."""
        row = self.db.execute("SELECT target FROM moved WHERE id = ?", (path.partition("/")[2],)).fetchone()
        return (True, row[0]) if row else (False, None)

    def headings_of(self, path: str) -> list[tuple[str, Heading]]:
        """As they were joined to their authorities."""
        rows = self.db.execute("SELECT role, form FROM use WHERE record = ? ORDER BY place", (path,))
        return [(role, as_heading(form)) for role, form in rows]

    def remove(self, path: str) -> None:
        self.db.execute("DELETE FROM source WHERE path = ?", (path,))
        self.db.execute("DELETE FROM entry WHERE path = ?", (path,))

    def reject(self, source: SourceRecord) -> None:
        self.db.execute("INSERT INTO rejected VALUES (?,?,?,?,?)", source[:5])

    def keep_profile(self, choice: Choice) -> None:
        self.db.execute("INSERT INTO profile VALUES (?,?,?,?,?)", astuple(choice))

    def profile(self) -> Choice:
        return Choice(*self.db.execute("SELECT * FROM profile").fetchone())

    def index(self) -> None:
        """Quicker once the rows are in."""
        self.db.execute("CREATE INDEX entry_in_order ON entry (sort_key)")

    def published(self) -> int:
        return int(self.db.execute("SELECT count(*) FROM entry").fetchone()[0])

    def is_published(self, path: str) -> bool:
        return bool(self.db.execute("SELECT 1 FROM entry WHERE path = ?", (path,)).fetchone())

    def is_deleted(self, path: str) -> bool:
        return bool(self.db.execute("SELECT 1 FROM source WHERE path = ? AND status = ?", (path, DELETED)).fetchone())

    def paths(self) -> Iterator[str]:
        """Of the published records, in the order in which they were read."""
        return (
            path for (path,) in self.db.execute("SELECT path FROM source JOIN entry USING (path) ORDER BY source.rowid")
        )

    def source(self, path: str) -> SourceRecord:
        return SourceRecord(
            *self.db.execute(
                "SELECT file, position, format, data, encoding FROM source WHERE path = ?", (path,)
            ).fetchone()
        )

    def hit(self, path: str) -> tuple[str, Entry, str, str]:
        """A record's id, its line in a list, its material and its year."""
        row = self.db.execute(
            "SELECT id, entry.* FROM entry JOIN source USING (path) WHERE path = ?", (path,)
        ).fetchone()
        return row[0], Entry(*row[1:6]), row[6], row[7]

    def headings(self) -> Iterator[Uses]:
        """Records may disagree on a heading's form. The latest wins, whatever the order of the files."""
        rows = self.db.execute(
            "SELECT heading, stamp, form, role, entry.* FROM use JOIN entry ON path = record ORDER BY heading"
        )
        for _, group in groupby(rows, key=lambda row: row[0]):
            uses = sorted(group, key=lambda row: (row[8], row[4], row[3]))
            yield Uses(as_heading(max(row[1:3] for row in uses)[1]), [(row[3], Entry(*row[4:9])) for row in uses])
