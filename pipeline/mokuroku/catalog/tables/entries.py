"""A published record as the lists show it, and the lists that it is in."""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from mokuroku.catalog.tables.lists import LEADS_ON, SHELF, SITEMAP, TITLES, Row, key_for
from mokuroku.model.access_points import AccessPoint, Contribution, Role
from mokuroku.model.compact import Values
from mokuroku.model.finding import Finding, as_row, from_row
from mokuroku.model.groups import Membership
from mokuroku.model.heading import in_ndc_tree
from mokuroku.model.iris import heading_path, record_path
from mokuroku.model.record import Bibliographic, Copy
from mokuroku.search.filing import filing_key, record_key, shelf_key, volume_key

_COLUMNS = "path, title, full_title, byline, sort_key, id, material, year, location, call_number"
SCHEMA = f"""
CREATE TABLE entry (number INTEGER PRIMARY KEY, {_COLUMNS}, memberships, profile, level, lacks, UNIQUE (path));
CREATE INDEX entry_in_any_case ON entry (lower(path));
"""
BY, ABOUT, ASSOCIATED = "0", "1", "2"
"""How the keys in a heading's list begin: works by it come first, then those about it, then any others that name it."""
_LOCATION_LENGTH = 20


class Entry(NamedTuple):
    path: str
    title: str
    full_title: str
    byline: str
    sort_key: str = ""
    id: str = ""
    material: str = ""
    year: str = ""
    location: str = ""  # these two are of its first copy
    call_number: str = ""

    @property
    def shelf(self) -> str:
        return f"{self.location} {self.call_number}".strip()

    @property
    def as_a_hit(self) -> tuple[str, str, str, str]:
        """Return what the static site's search shows of the record."""
        return self.path, self.full_title, self.byline, self.shelf


class Verdict(NamedTuple):
    profile: str | None
    level: int  # the highest that the record meets
    lacks: tuple[Finding, ...]  # for the next


def entry_of(record: Bibliographic) -> Entry:
    published = ", ".join(filter(None, (record.first("publisher"), record.first("date"))))
    byline = " — ".join(filter(None, (" ; ".join(dict.fromkeys(record.values("responsibility"))), published)))
    about = (record_key(record), record.id, record.material, record.year)
    copy = next((copy for copy in record.copies if copy.call_number or copy.location), Copy())
    shelf = (copy.location, copy.call_number or "".join(record.shelf_marks[:1]))
    return Entry(record_path(record.id), record.title, record.full_title, byline, *about, *shelf)


def row_of(number: int, entry: Entry, memberships: list[Membership], verdict: Verdict) -> Values:
    """Return a record's row of the table `entry`."""
    lacks = [as_row(finding) for finding in verdict.lacks]
    return (number, *entry, _packed(memberships), verdict.profile, verdict.level, _packed(lacks))


def list_rows_of(number: int, entry: Entry, points: list[AccessPoint], memberships: list[Membership]) -> list[Row]:
    """Return a record's row in each list. A heading's row notes its roles, and a group's its title and the record's number in it."""
    key = key_for(entry.sort_key, entry.path)
    names = (TITLES, f"browse/materials/{entry.material}", f"browse/years/{entry.year or 'none'}")
    rows = [Row(SITEMAP, entry.path, None), *(Row(name, key, number) for name in names)]
    rows += [Row(SHELF, key_on_shelf(entry), number)] if entry.call_number else []
    notations = sorted((point.heading.id for point in points if in_ndc_tree(point.heading)), reverse=True)
    sections = {notation[:3]: notation for notation in notations}
    rows += [Row(f"browse/ndc/{section}", key_for(notation, key), number) for section, notation in sections.items()]
    roles: dict[tuple[str, str], set[str]] = defaultdict(set)
    for point in points:
        if isinstance(point, Contribution):
            side = ASSOCIATED if point.role == Role.ASSOCIATED else BY
            roles[heading_path(point.heading), side].update((point.role, *point.relators))
        else:
            roles[heading_path(point.heading), ABOUT].add(point.role)
    rows += [Row(path, side + key, number, " ".join(sorted(found))) for (path, side), found in roles.items()]
    rows += [
        Row(LEADS_ON + alias, f"{one.group} {entry.path}", one.group) for one in memberships for alias in one.aliases
    ]
    return rows + [member_row(number, member, entry) for member in memberships]


def key_on_shelf(entry: Entry) -> str:
    place = f"{_location_key(entry.location)} {shelf_key(entry.call_number)}".strip()
    return key_for(place, key_for(entry.sort_key, entry.path))


@lru_cache(maxsize=256)
def _location_key(location: str) -> str:
    return filing_key(location)[:_LOCATION_LENGTH]


def member_row(number: int, member: Membership, entry: Entry) -> Row:
    return Row(member.group, member_key(member, entry), number, f"{member.label}\t{member.number}")


def member_key(member: Membership, entry: Entry) -> str:
    return key_for(volume_key(member.number), key_for(entry.sort_key, entry.path))


def authors_in(rows: list[Row]) -> list[str]:
    """List the names that a record is by, from its rows in the lists."""
    return [row.list for row in rows if row.list.startswith("name/") and row.key[0] == BY]


def ndc_nodes(points: list[AccessPoint]) -> set[str]:
    """Return the main classes, divisions and sections that a record is under."""
    return {point.heading.id[:end] for point in points if in_ndc_tree(point.heading) for end in (1, 2, 3)}


class Entries:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def add(self, rows: list[Values]) -> None:
        self._db.executemany("INSERT INTO entry VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)", rows)

    def remove(self, number: int) -> None:
        self._db.execute("DELETE FROM entry WHERE number = ?", (number,))

    def get(self, path: str) -> Entry | None:
        row = self._db.execute(f"SELECT {_COLUMNS} FROM entry WHERE path = ?", (path,)).fetchone()
        return Entry(*row) if row else None

    def of_rows(self, rows: list[Row]) -> list[Entry]:
        return self.numbered([row.item for row in rows])

    def numbered(self, numbers: Sequence[int | str | None]) -> list[Entry]:
        found = self._db.execute(
            f"SELECT number, {_COLUMNS} FROM entry WHERE number IN ({','.join('?' * len(numbers))})", numbers
        )
        by_number = {number: Entry(*rest) for number, *rest in found.fetchall()}
        return [by_number[number] for number in numbers]

    def number_of(self, path: str) -> int:
        return int(self._db.execute("SELECT number FROM entry WHERE path = ?", (path,)).fetchone()[0])

    def about(self, path: str) -> tuple[int, list[Membership], Verdict]:
        """Its number, and what its page shows beside the record itself."""
        found = "SELECT number, memberships, profile, level, lacks FROM entry WHERE path = ?"
        number, memberships, profile, level, lacks = self._db.execute(found, (path,)).fetchone()
        verdict = Verdict(profile, level, tuple(map(from_row, json.loads(lacks or "[]"))))
        return number, [Membership(*member) for member in json.loads(memberships or "[]")], verdict

    def paths_in(self, name: str) -> list[str]:
        """List the paths of the records in a list."""
        found = self._db.execute("SELECT path FROM listed JOIN entry ON number = item WHERE list = ?", (name,))
        return [path for (path,) in found.fetchall()]

    def paths(self) -> Iterator[str]:
        """In the order in which the records first came."""
        return (path for (path,) in self._db.execute("SELECT path FROM entry ORDER BY number"))


def _packed(values: list[Any]) -> str | None:
    return json.dumps(values, ensure_ascii=False) if values else None
