"""The groups that only a comparison of records can show: works and sets.

Each record makes a claim, which has clues. Claims that share a clue, directly or through others, are compared with each
other and with no more. So a change has to compare only a few records again, and comes to the same result as a build.
"""

import json
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from mokuroku.linking import sets, work_names, works
from mokuroku.model.authority import Authority
from mokuroku.model.compact import Values, as_json, as_number
from mokuroku.model.groups import SET, WORK, Group, Membership, Placement
from mokuroku.model.record import Bibliographic

SCHEMA = """
-- `path` is the group that the claim has been placed in, and `alias` leads to that.
CREATE TABLE group_claim (holder TEXT, folder TEXT, said, stands_alone, path TEXT, alias TEXT, PRIMARY KEY (holder, folder)) WITHOUT ROWID;
CREATE INDEX claim_in ON group_claim (path) WHERE path IS NOT NULL;
CREATE INDEX claim_by_alias ON group_claim (alias) WHERE alias != path;
CREATE TABLE clue (holder TEXT, folder TEXT, key INTEGER, PRIMARY KEY (holder, folder, key)) WITHOUT ROWID;
"""
_INDEX = "CREATE INDEX IF NOT EXISTS clue_by_key ON clue (key)"
"""Quicker to make once the rows are in."""

Claim = work_names.Version | sets.Volume
Claimant = tuple[str, str]
"""The key of a record or an authority record, and the folder of the kind of group that it makes a claim to."""


class _Kind(NamedTuple):
    from_json: Callable[[list[Any]], Claim]
    place: Callable[[list[Any]], dict[str, Placement]]
    describe: Callable[[str, list[Any]], Group]


_KINDS = {
    WORK: _Kind(work_names.version_from, works.place, works.describe),
    SET: _Kind(sets.Volume._make, sets.place, sets.describe),
}


class ClaimRows(NamedTuple):
    """Rows of the tables `group_claim` and `clue`."""

    claims: list[Values]
    clues: list[Values]


class Move(NamedTuple):
    """A claim has been put into another group, or has gone."""

    holder: str
    number: str  # its place in the group
    old: Placement | None
    new: Placement | None


def rows_of(holder: str, record: Bibliographic | Authority) -> ClaimRows:
    """Return the rows of a record's claims. `holder` is the key by which they can be removed."""
    claims: dict[str, Claim | None]
    if isinstance(record, Authority):
        claims = {WORK: work_names.version_of_an_authority(record)}
    else:
        claims = {WORK: work_names.version_of(record), SET: sets.volume_of(record)}
    rows = ClaimRows([], [])
    for folder, claim in claims.items():
        if claim:
            rows.claims.append((holder, folder, as_json(claim), claim.stands_alone))
            rows.clues.extend((holder, folder, as_number(f"{folder} {clue}")) for clue in set(claim.clues))
    return rows


class Groups:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def add(self, rows: ClaimRows) -> None:
        self._db.executemany("INSERT INTO group_claim VALUES (?,?,?,?,NULL,NULL)", rows.claims)
        self._db.executemany("INSERT OR IGNORE INTO clue VALUES (?,?,?)", rows.clues)

    def remove(self, holder: str) -> list[Move]:
        """Remove a record's claims, and return how it thereby leaves its groups."""
        self._db.execute("DELETE FROM clue WHERE holder = ?", (holder,))
        removed = self._db.execute(
            "DELETE FROM group_claim WHERE holder = ? RETURNING folder, said, path, alias", (holder,)
        )
        return [
            Move(holder, _claim(folder, said).number, Placement(path, alias), None)
            for folder, said, path, alias in removed.fetchall()
            if path
        ]

    def sharing_a_clue(self, holder: str) -> list[Claimant]:
        found = "SELECT DISTINCT b.holder, b.folder FROM clue AS a JOIN clue AS b USING (key) WHERE a.holder = ?"
        return self._db.execute(found, (holder,)).fetchall()

    def settle(self, claimants: Iterable[Claimant] | None = None) -> Iterator[Move]:
        """Place some claims anew, with all that they are compared with. With None, place every claim."""
        self._db.execute(_INDEX)
        if claimants is None:
            claimants = self._db.execute(
                "SELECT min(holder), folder FROM clue GROUP BY key HAVING count(*) > 1"
                " UNION SELECT holder, folder FROM group_claim WHERE stands_alone"
            ).fetchall()
        settled: set[Claimant] = set()
        for holder, folder in claimants:
            if (holder, folder) not in settled:
                holders = self._compared_with(holder, folder)
                settled.update((other, folder) for other in holders)
                yield from self._place(holders, folder)

    def memberships_of(self, record: str) -> list[Membership]:
        """List the set and the work that a record has been placed in. They have no labels."""
        found = self._db.execute(
            "SELECT path, folder, said FROM group_claim WHERE holder = ? AND path IS NOT NULL", (record,)
        )
        return [Membership(path, "", _claim(folder, said).number) for path, folder, said in found.fetchall()]

    def describe(self, path: str) -> Group | None:
        folder = path.partition("/")[0]
        found = self._db.execute("SELECT said FROM group_claim WHERE path = ?", (path,)).fetchall()
        return _KINDS[folder].describe(path, [_claim(folder, said) for (said,) in found]) if found else None

    def led_to_by(self, alias: str) -> str | None:
        """Return the group that a path leads to, if it is not a group's own."""
        found = self._db.execute("SELECT min(path) FROM group_claim WHERE alias = ? AND alias != path", (alias,))
        return found.fetchone()[0] or None

    def every_group(self) -> Iterator[tuple[Group, dict[str, str]]]:
        """Give each group, with the number of each of its records by the record's path."""
        rows = self._db.execute(
            "SELECT path, folder, said FROM group_claim WHERE path IS NOT NULL ORDER BY path, holder"
        )
        for (path, folder), placed in groupby(rows, key=itemgetter(0, 1)):
            claims = [_claim(folder, said) for _, _, said in placed]
            records = {claim.path: claim.number for claim in claims if claim.path.startswith("bib/")}
            yield _KINDS[folder].describe(path, claims), records

    def _compared_with(self, holder: str, folder: str) -> list[str]:
        """List a claim's holder, and all those that shared clues lead to from there."""
        holders, waiting, followed = {holder}, [holder], set[int]()
        while waiting:
            clues = self._db.execute("SELECT key FROM clue WHERE holder = ? AND folder = ?", (waiting.pop(), folder))
            for key in {key for (key,) in clues.fetchall()} - followed:
                followed.add(key)
                found = {other for (other,) in self._db.execute("SELECT holder FROM clue WHERE key = ?", (key,))}
                waiting += found - holders
                holders |= found
        return sorted(holders)

    def _place(self, holders: list[str], folder: str) -> Iterator[Move]:
        found = "SELECT holder, said, path, alias FROM group_claim WHERE folder = ? AND holder IN (SELECT value FROM json_each(?))"
        rows = self._db.execute(found, (folder, as_json(holders))).fetchall()
        claims = [_claim(folder, said) for _, said, _, _ in rows]
        placed = _KINDS[folder].place(claims)
        for claim, (holder, _, path, alias) in zip(claims, rows, strict=True):
            old, new = Placement(path, alias) if path else None, placed.get(claim.path)
            if new != old:
                changed = "UPDATE group_claim SET path = ?, alias = ? WHERE holder = ? AND folder = ?"
                self._db.execute(changed, (*(new or (None, None)), holder, folder))
                yield Move(holder, claim.number, old, new)


def _claim(folder: str, said: str) -> Claim:
    return _KINDS[folder].from_json(json.loads(said))
