"""Which records use which headings, and what a name's works say of it."""

import json
import sqlite3
from collections import Counter
from functools import lru_cache, partial
from typing import NamedTuple

from mokuroku.model.access_points import AccessPoint, Match, Role, access_point
from mokuroku.model.authority import Derived
from mokuroku.model.compact import Values, as_json, as_number
from mokuroku.model.heading import NAME_KINDS, Heading, HeadingKind, heading_from
from mokuroku.model.iris import heading_path, record_path
from mokuroku.model.record import Bibliographic
from mokuroku.search.folding import fold_for_ids

MOST_DERIVED = 12
"""Of each kind: the commonest classes, subjects and co-authors."""
MOST_WORKS, MOST_HEADINGS = 200, 30
"""They come from a name's latest works, and from the first names and the first subjects of each."""

SCHEMA = """
-- `about` is 0 for a name that had a part in the record, 1 for a subject and 2 for another name. `rank` counts each apart.
CREATE TABLE use (record, about, rank, place, role, stamp, heading TEXT, form, PRIMARY KEY (record, about, rank)) WITHOUT ROWID;
-- Every form that a heading has had, numbered by its digest. `key` is that of its label, unless it is a class.
CREATE TABLE form (number INTEGER PRIMARY KEY, heading, key);
CREATE TABLE matched (heading TEXT, value, is_the_thing, record TEXT, PRIMARY KEY (heading, value, is_the_thing, record)) WITHOUT ROWID;
CREATE INDEX matched_in ON matched (record);
"""
INDEX = "CREATE INDEX IF NOT EXISTS use_of_heading ON use (heading, stamp, form)"
"""Quicker to make once the rows are in."""

_ABOUT = {Role.CREATOR: 0, Role.CONTRIBUTOR: 0, Role.SUBJECT: 1, Role.ASSOCIATED: 2}
_REMEMBERED = 8000  # a few headings are in most records


class UseRows(NamedTuple):
    """Rows of the tables `use`, `form` and `matched`."""

    uses: list[Values]
    forms: list[Values]
    matched: list[Values]


def rows_of(record: Bibliographic) -> UseRows:
    """Return the rows that say which headings a record uses."""
    rows, path, ranks = UseRows([], [], []), record_path(record.id), [0, 0, 0]
    for place, point in enumerate(record.access_points):
        heading, role = point.heading, point.role
        ranks[about := _ABOUT[role]] += 1
        standing = "" if heading.guess else record.stamp or "0"
        used, form = _path_and_form(heading)
        rows.uses.append((path, about, ranks[about], place, str(role), standing, used, form[0]))
        rows.forms.append(form)
        if point.matches:
            rows.matched.extend((used, *match, path) for match in point.matches)
    return rows


def form_row(heading: Heading) -> Values:
    """Return a heading's row of the table `form`."""
    return _path_and_form(heading)[1]


def label_key(label: str) -> int:
    """Return a number that labels share if they differ only in width, case, spaces and punctuation."""
    return as_number(fold_for_ids(label) or label)


@lru_cache(maxsize=_REMEMBERED)
def _path_and_form(heading: Heading) -> tuple[str, tuple[int, str, int | None]]:
    text, key = as_json(heading), None if heading.kind == HeadingKind.CLASS else label_key(heading.label)
    return heading_path(heading), (as_number(text, signed=False) >> 2 | 1 << 62, text, key)


class Usage:
    """Records go by their paths. They may disagree on a heading's form, and then the latest record's wins,
    unless it has only guessed whether a name is a person's.
    """

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        self._load = lru_cache(maxsize=2048)(partial(_form, db))

    def add(self, rows: UseRows) -> None:
        self._db.executemany("INSERT INTO use VALUES (?,?,?,?,?,?,?,?)", rows.uses)
        self._db.executemany("INSERT OR IGNORE INTO form VALUES (?,?,?)", dict.fromkeys(rows.forms))
        self._db.executemany("INSERT OR IGNORE INTO matched VALUES (?,?,?,?)", rows.matched)

    def remove(self, record: str) -> None:
        for table in ("use", "matched"):
            self._db.execute(f"DELETE FROM {table} WHERE record = ?", (record,))

    def matches_of(self, path: str) -> list[Match]:
        """List the further numbers and IRIs that any record gives for a heading."""
        found = self._db.execute(
            "SELECT DISTINCT value, is_the_thing FROM matched WHERE heading = ? ORDER BY 1, 2", (path,)
        )
        return [Match(value, bool(is_the_thing)) for value, is_the_thing in found.fetchall()]

    def access_points_of(self, record: str) -> list[AccessPoint]:
        """List a record's access points as they were joined to their authorities, without their relators."""
        rows = self._db.execute(
            "SELECT role, form.heading FROM use JOIN form ON number = form WHERE record = ? ORDER BY place", (record,)
        )
        return [access_point(Role(role), heading_from(json.loads(text))) for role, text in rows.fetchall()]

    def used_as(self, path: str) -> Heading | None:
        latest = "SELECT form FROM use WHERE heading = ? ORDER BY stamp DESC, form DESC LIMIT 1"
        row = self._db.execute(latest, (path,)).fetchone()
        return self._load(row[0]) if row else None

    def once_labelled(self, key: int) -> set[str]:
        """Return the paths of the headings whose label has had a key. They may have another now, or have gone."""
        self._db.execute("CREATE INDEX IF NOT EXISTS form_by_key ON form (key)")
        found = self._db.execute("SELECT number FROM form WHERE key = ?", (key,)).fetchall()
        return {heading_path(self._load(number)) for (number,) in found}

    def derived(self, heading: Heading, with_coauthors: bool = True) -> Derived:
        """Only a page shows the co-authors."""
        if heading.kind not in NAME_KINDS:
            return Derived()
        path = heading_path(heading)
        its_latest = "FROM use WHERE heading = ? AND NOT about ORDER BY stamp DESC, form DESC, record DESC LIMIT ?"
        works = sorted({work for (work,) in self._db.execute(f"SELECT record {its_latest}", (path, MOST_WORKS))})
        rows = self._db.execute(
            "SELECT record, heading, about, stamp, form FROM use"
            " WHERE about IN (1, ?) AND rank <= ? AND record IN (SELECT value FROM json_each(?))",
            (0 if with_coauthors else 1, MOST_HEADINGS, as_json(works)),
        ).fetchall()
        latest = {(other, about): form for _, other, about, _, form in sorted(rows, key=lambda row: row[3:])}
        counts = Counter((other, about) for _, other, about in {row[:3] for row in rows} if other != path)
        found: dict[str, list[tuple[Heading, int]]] = {"class": [], "subject": [], "name": []}
        for (other, about), records in sorted(counts.items(), key=lambda pair: (-pair[1], pair[0])):
            counted = found["name" if not about else "class" if other.startswith("class/") else "subject"]
            if len(counted) < MOST_DERIVED:
                counted.append((self._load(latest[other, about]), records))
        classes, subjects, coauthors = map(tuple, found.values())
        return Derived(classes, subjects, coauthors, tuple(works))


def _form(db: sqlite3.Connection, number: int) -> Heading:
    (text,) = db.execute("SELECT heading FROM form WHERE number = ?", (number,)).fetchone()
    return heading_from(json.loads(text))
