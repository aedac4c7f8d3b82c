"""The resources that list records, such as headings and series; and what the authority records say of each other."""

import sqlite3
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mokuroku.model.compact import Values, as_json

SCHEMA = """
-- Each that has a page.
CREATE TABLE heading (path TEXT PRIMARY KEY, kind, list, sort_key, label, caption, about, uses, version, also_listed) WITHOUT ROWID;
CREATE TABLE authority (path TEXT PRIMARY KEY, number INTEGER UNIQUE, profile) WITHOUT ROWID;  -- the published ones
-- An authority either cites a heading, which then has a page, or leads to it.
CREATE TABLE reference (holder TEXT, path TEXT, cites, PRIMARY KEY (holder, path, cites)) WITHOUT ROWID;
CREATE INDEX reference_to ON reference (path);
CREATE TABLE moved (path TEXT PRIMARY KEY, id TEXT, target) WITHOUT ROWID;  -- deleted headings; the target may be NULL
CREATE INDEX moved_by_id ON moved (id);
CREATE INDEX heading_by_uses ON heading (kind, uses);
CREATE INDEX heading_in_any_case ON heading (lower(path));
"""

REFERENCES = "references"
"""The kind of tally that counts, for each index, the rows that only lead from a variant to its heading."""

Moved = tuple[str | None] | None
"""None unless a heading was deleted. Then it holds the path of its successor, or None if it has none."""


class Summary(NamedTuple):
    """A row of the table `heading`."""

    path: str
    kind: str
    list: str | None  # that it is in
    sort_key: str
    label: str
    caption: str
    about: str  # its reading, what a class means, or a series' publisher
    uses: int
    version: int  # of what each of its pages shows
    also_listed: str | None = None  # its further rows in lists, as JSON


class Headings:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def summary(self, path: str) -> Summary | None:
        row = self._db.execute("SELECT * FROM heading WHERE path = ?", (path,)).fetchone()
        return Summary(*row) if row else None

    def paths(self) -> Iterator[str]:
        return (path for (path,) in self._db.execute("SELECT path FROM heading"))

    def commonest(self, kind: str, most: int) -> list[tuple[str, str, int]]:
        found = "SELECT path, caption, uses FROM heading WHERE kind = ? AND uses ORDER BY uses DESC, path DESC LIMIT ?"
        return self._db.execute(found, (kind, most)).fetchall()

    def has_authority(self, path: str) -> bool:
        return self._db.execute("SELECT 1 FROM authority WHERE path = ?", (path,)).fetchone() is not None

    def moved(self, path: str) -> Moved:
        """A bare deletion does not say if it was a name, so this goes by the id."""
        row: Moved = self._db.execute("SELECT target FROM moved WHERE id = ?", (path.partition("/")[2],)).fetchone()
        return row

    def authority_at(self, path: str) -> tuple[int, str | None] | None:
        """Return the number of a heading's authority record, and the profile that judged it."""
        found = self._db.execute("SELECT number, profile FROM authority WHERE path = ?", (path,)).fetchone()
        return (found[0], found[1]) if found else None

    def first_to_cite(self, path: str) -> str | None:
        """Return the path of an authority that cites a heading."""
        found = self._db.execute("SELECT min(holder) FROM reference WHERE path = ? AND cites", (path,))
        return found.fetchone()[0] or None


class HeadingWriter:
    """Changes these tables, and gathers the paths of the resources that must be made again."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        db.execute("CREATE TEMP TABLE touched (path TEXT PRIMARY KEY ON CONFLICT IGNORE) WITHOUT ROWID")

    def add_authorities(self, authorities: list[Values], references: list[tuple[str, str, bool]]) -> None:
        self._db.executemany("INSERT INTO authority VALUES (?,?,?)", authorities)
        self._db.executemany("INSERT INTO reference VALUES (?,?,?)", references)
        self.touch([*(str(row[0]) for row in authorities), *(path for _, path, cites in references if cites)])

    def remove_authority(self, number: int) -> str | None:
        """Remove the authority record that has a number, if there is one, and return the path of its heading."""
        removed = self._db.execute("DELETE FROM authority WHERE number = ? RETURNING path", (number,)).fetchall()
        for (path,) in removed:
            references = self._db.execute("DELETE FROM reference WHERE holder = ? RETURNING path, cites", (path,))
            self.touch([path, *(cited for cited, cites in references.fetchall() if cites)])
        return removed[0][0] if removed else None

    def touch(self, paths: Iterable[str]) -> None:
        self._db.executemany("INSERT INTO touched VALUES (?)", zip(paths))

    def touched(self, every_former_path: bool) -> Iterator[str]:
        """Give, in order, the paths that were touched, and the deleted or renamed headings that lead to those."""
        self._db.execute("INSERT INTO touched SELECT holder FROM touched JOIN reference USING (path) WHERE NOT cites")
        leading = "" if every_former_path else "JOIN touched ON target = touched.path"
        self._db.execute(f"INSERT INTO touched SELECT renamed.path FROM renamed {leading}")
        return (path for (path,) in self._db.execute("SELECT path FROM touched"))

    def touched_under(self, folder: str) -> list[str]:
        found = self._db.execute("SELECT path FROM touched WHERE path > ?1 || '/' AND path < ?1 || '0'", (folder,))
        return [path for (path,) in found.fetchall()]

    def summaries(self, paths: list[str]) -> list[Summary]:
        found = "SELECT * FROM heading WHERE path IN (SELECT value FROM json_each(?))"
        return [Summary(*row) for row in self._db.execute(found, (as_json(paths),)).fetchall()]

    def replace(self, old: list[Summary], new: list[Values]) -> None:
        self._db.executemany("DELETE FROM heading WHERE path = ?", [(summary.path,) for summary in old])
        self._db.executemany("INSERT INTO heading VALUES (?,?,?,?,?,?,?,?,?,?)", new)

    def set_moved(self, paths: list[str], targets: dict[str, str | None]) -> None:
        """Record which of some paths have moved, and where to."""
        self._db.execute("DELETE FROM moved WHERE path IN (SELECT value FROM json_each(?))", (as_json(paths),))
        rows = [(path, path.partition("/")[2], target) for path, target in targets.items()]
        self._db.executemany("INSERT INTO moved VALUES (?,?,?)", rows)
