"""Which of our own records a relation means. It goes by numbers alone, since many serials share a title."""

import json
import sqlite3
from collections.abc import Iterable
from typing import NamedTuple

from mokuroku.model.access_points import Contribution, Match, Role
from mokuroku.model.compact import Values, as_json, as_number
from mokuroku.model.heading import NDL, Reading, heading_from
from mokuroku.model.iris import record_path
from mokuroku.model.record import Bibliographic
from mokuroku.model.relation import KINDS, Links, Number, Relation

SCHEMA = """
CREATE TABLE known_as (record TEXT, key INTEGER, PRIMARY KEY (record, key)) WITHOUT ROWID;
CREATE TABLE sought (record TEXT, key INTEGER, PRIMARY KEY (record, key)) WITHOUT ROWID;
CREATE INDEX sought_by ON sought (key);
CREATE TABLE relation (record TEXT, place, kind, target TEXT, romanised_as, said, PRIMARY KEY (record, place)) WITHOUT ROWID;
CREATE INDEX relation_to ON relation (target, record);
"""
INDEX = "CREATE INDEX IF NOT EXISTS known_by ON known_as (key)"
"""Quicker to make once the rows are in."""

_AGENCIES = {"NDLBibID": f"({NDL})", "LCCN": "(DLC)", "(NII)": "NIIBibID", "(NCID)": "NIIBibID"}


class LinkRows(NamedTuple):
    """Rows of the tables `known_as`, `relation` and `sought`."""

    known_as: list[Values]
    relations: list[Values]
    sought: list[Values]


def rows_of(record: Bibliographic) -> LinkRows:
    """Return the rows that say which numbers a record has, and which it names other records by."""
    is_part = any(relation.kind == "host" for relation in record.relations)  # it may carry its host's numbers
    numbers = [(f"({record.agency})", record.id)]
    for scheme, value in record.identifiers:
        agency, closed, number = value.partition(")")
        if not scheme and closed and value[0] == "(":
            numbers.append((agency + closed, number.strip()))
        elif scheme and not (is_part and scheme in ("ISSN", "ISSNL", "ISBN")):
            numbers.append((scheme, value))
    path = record_path(record.id)
    rows = LinkRows([(path, key) for key in set(map(_key, numbers))], [], [])
    for place, relation in enumerate(record.relations, 1):
        if relation.numbers:
            said = json.dumps(relation[1:-1], ensure_ascii=False)
            rows.relations.append((path, place, relation.kind, record.romanised_as, said))
            rows.sought.extend((path, _key(number)) for number in relation.numbers)
    return rows


class RecordLinks:
    """Records go by their paths."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def add(self, rows: LinkRows) -> None:
        self._db.executemany("INSERT INTO known_as VALUES (?,?)", rows.known_as)
        self._db.executemany("INSERT INTO relation VALUES (?,?,?,'',?,?)", rows.relations)
        self._db.executemany("INSERT OR IGNORE INTO sought VALUES (?,?)", rows.sought)

    def remove(self, record: str) -> None:
        for table in ("known_as", "sought", "relation"):
            self._db.execute(f"DELETE FROM {table} WHERE record = ?", (record,))

    def seekers(self) -> list[str]:
        """List the records that name any other by a number."""
        return [path for (path,) in self._db.execute("SELECT DISTINCT record FROM relation")]

    def seeking(self, record: str) -> list[str]:
        """List the records that name one of a record's numbers."""
        found = "SELECT DISTINCT sought.record FROM known_as JOIN sought USING (key) WHERE known_as.record = ?"
        return [path for (path,) in self._db.execute(found, (record,)).fetchall()]

    def seeking_any(self, known_as: list[Values]) -> list[str]:
        """List the records that name a number in some rows of `known_as`."""
        found = "SELECT DISTINCT record FROM sought WHERE key IN (SELECT value FROM json_each(?))"
        return [path for (path,) in self._db.execute(found, (as_json([row[1] for row in known_as]),)).fetchall()]

    def settle(self, records: Iterable[str]) -> None:
        """Give their relations their targets: the one other record that has the first number to have exactly one."""
        self._db.execute(INDEX)
        for record in records:
            for place, relation in self.relations_of(record):
                holders = (self._holders(number, record) for number in relation.numbers)
                target = next((found[0] for found in holders if len(found) == 1), "")
                self._db.execute(
                    "UPDATE relation SET target = ? WHERE record = ? AND place = ?", (target, record, place)
                )

    def relations_of(self, record: str) -> list[tuple[int, Relation]]:
        rows = self._db.execute(
            "SELECT place, kind, said, target FROM relation WHERE record = ? ORDER BY place", (record,)
        )
        return [(place, _relation(kind, said, target)) for place, kind, said, target in rows.fetchall()]

    def linked(self) -> list[str]:
        """List the records that name another by its number, or that one names."""
        found = "SELECT record FROM relation UNION SELECT target FROM relation WHERE target != ''"
        return [path for (path,) in self._db.execute(found)]

    def links_of(self, record: str) -> Links | None:
        """Return every link whose subject is this record: those that it states, and the inverses of those to it."""
        relations = self.relations_of(record)
        inbound = self._db.execute("SELECT record, kind FROM relation WHERE target = ?", (record,)).fetchall()
        if not relations and not inbound:
            return None
        stated = {(relation.target, KINDS[relation.kind].term) for _, relation in relations}
        returned = {(other, KINDS[KINDS[kind].inverse].term) for other, kind in inbound}
        script = self._db.execute("SELECT romanised_as FROM relation WHERE record = ?", (record,)).fetchone()
        return Links(record, script[0] if script else "", relations, sorted(returned - stated))

    def pointing_to(self, record: str, most: int) -> list[Relation]:
        """As that record would state them, with no titles. Its parts, which may be thousands, are not among them."""
        found = "SELECT record, kind FROM relation WHERE target = ? AND kind NOT IN ('host', 'series') ORDER BY record LIMIT ?"
        rows = self._db.execute(found, (record, most)).fetchall()
        return [Relation(KINDS[kind].inverse, "", target=other) for other, kind in rows]

    def _holders(self, number: Number, seeker: str) -> list[str]:
        found = "SELECT record FROM known_as WHERE key = ? AND record != ? LIMIT 2"
        return [path for (path,) in self._db.execute(found, (_key(number), seeker)).fetchall()]


def _relation(kind: str, said: str, target: str) -> Relation:
    title, numbering, numbers, reading, agents, statement, designator, matches = json.loads(said)
    numbers, matches = tuple(map(tuple, numbers)), tuple(map(Match._make, matches))
    agents = tuple(Contribution(heading_from(one), Role(role), tuple(relators)) for one, role, relators, *_ in agents)
    return Relation(kind, title, numbering, numbers, Reading(*reading), agents, statement, designator, matches, target)


def _key(number: Number) -> int:
    """The two lengths of an ISBN are one number, and OCLC's is the same with its letters and zeros."""
    scheme, value = _AGENCIES.get(number[0], number[0]), number[1]
    if scheme == "ISBN":
        value = "978" + value[:9] if len(value) == 10 else value[:12]
    elif scheme == "(OCoLC)":
        value = value.lstrip("ocmn0")
    return as_number(f"{scheme} {value}")
