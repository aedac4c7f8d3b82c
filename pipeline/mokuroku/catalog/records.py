"""records.sqlite: its tables, and what a reader asks of them."""

import sqlite3
from collections.abc import Iterator
from pathlib import Path

from mokuroku.catalog.tables import datestamps
from mokuroku.catalog.tables.sources import Sources
from mokuroku.linking import usage
from mokuroku.model.heading import Heading
from mokuroku.pages.listing import Entry
from mokuroku.profiles.choice import Choice
from mokuroku.runs.outcome import DELETED

_SCHEMA = """
-- What the library gave beside its records, so that the catalogue can be made again without the files.
CREATE TABLE profile (level, material, file, data, namespaces);
CREATE TABLE own (name TEXT PRIMARY KEY, data);  -- logo, templates and assets, by their places in the snapshot
CREATE TABLE label (scheme, notation, en, ja, PRIMARY KEY (scheme, notation)) WITHOUT ROWID;  -- NDC's

CREATE TABLE entry (number INTEGER PRIMARY KEY, path TEXT UNIQUE, id, title, full_title, byline, sort_key, material, year, ndc, line);
CREATE TABLE member (record, grouped TEXT, label, number, place, PRIMARY KEY (record, grouped)) WITHOUT ROWID;
CREATE TABLE listed (path TEXT PRIMARY KEY, list TEXT, sort_key, caption, uses, line);  -- headings and series
CREATE TABLE tie (path TEXT, holder TEXT, cites, PRIMARY KEY (path, holder, cites)) WITHOUT ROWID;
CREATE TABLE moved (path TEXT PRIMARY KEY, id TEXT, target) WITHOUT ROWID;  -- deleted headings; the target may be NULL
CREATE INDEX moved_by_id ON moved (id);
CREATE TABLE asked (number INTEGER PRIMARY KEY, keys);
CREATE TABLE entered (number INTEGER PRIMARY KEY, key TEXT, status, measure);
CREATE TABLE measure (number INTEGER PRIMARY KEY, material, level, elements, UNIQUE (material, level, elements));
CREATE TABLE part (dump, owner TEXT, start, length, triples, digest, PRIMARY KEY (dump, owner)) WITHOUT ROWID;
CREATE TABLE file (name TEXT PRIMARY KEY, checksum) WITHOUT ROWID;  -- of the site
CREATE TABLE changed (name TEXT PRIMARY KEY) WITHOUT ROWID;  -- files that differ from the parent snapshot's
"""
_WRITING = """
PRAGMA journal_mode = OFF;  -- nobody opens a snapshot before it is finished
PRAGMA synchronous = OFF;
PRAGMA cache_size = -131072;
"""


class Records:
    def __init__(self, db: sqlite3.Connection) -> None:
        self.db = db
        self.sources, self.undo = Sources(db), Sources(db, "undo")

    @classmethod
    def write(cls, path: Path) -> "Records":
        new, records = not path.exists(), cls(sqlite3.connect(path))
        records.db.executescript(_WRITING)
        if new:
            records.db.executescript(_SCHEMA + datestamps.SCHEMA + usage.SCHEMA)
            records.sources.create()
            records.undo.create()
        return records

    @classmethod
    def open(cls, path: Path) -> "Records":
        return cls(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True, check_same_thread=False))

    def moved(self, path: str) -> tuple[bool, str | None]:
        """Whether a heading was deleted, and its successor's path. A bare deletion does not say if it was a name."""
        row = self.db.execute("SELECT target FROM moved WHERE id = ?", (path.partition("/")[2],)).fetchone()
        return (True, row[0]) if row else (False, None)

    def headings_of(self, path: str) -> list[tuple[str, Heading]]:
        (number,) = self.db.execute("SELECT number FROM entry WHERE path = ?", (path,)).fetchone()
        return usage.Usage(self.db).headings_of(number)

    def profile(self) -> Choice:
        return Choice(*self.db.execute("SELECT * FROM profile").fetchone())

    def published(self) -> int:
        return int(self.db.execute("SELECT count(*) FROM entry").fetchone()[0])

    def is_published(self, path: str) -> bool:
        return bool(self.db.execute("SELECT 1 FROM entry WHERE path = ?", (path,)).fetchone())

    def is_deleted(self, path: str) -> bool:
        return bool(self.db.execute("SELECT 1 FROM source WHERE key = ? AND status = ?", (path, DELETED)).fetchone())

    def paths(self) -> Iterator[str]:
        """Of the published records, in the order in which they first came."""
        return (path for (path,) in self.db.execute("SELECT path FROM entry ORDER BY number"))

    def hit(self, path: str) -> tuple[str, Entry, str, str]:
        """A record's id, its entry in a list, its material and its year."""
        row = self.db.execute(
            "SELECT id, path, title, full_title, byline, sort_key, material, year FROM entry WHERE path = ?", (path,)
        ).fetchone()
        return row[0], Entry(*row[1:6]), row[6], row[7]

    def close(self) -> None:
        self.db.close()
