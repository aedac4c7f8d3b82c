"""Put together the rows that are one book. They wait in a temporary database, so memory does not grow with a sheet."""

import re
import sqlite3
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from typing import Literal, NamedTuple

from mokuroku.model.iris import digest
from mokuroku.model.scripts import squeezed
from mokuroku.readers.sheets import columns
from mokuroku.readers.sheets.cells import KEPT_ID, Cell, Cells, encoded, first, id_cell, id_of, joined, rows_in

OF_A_COPY = frozenset(("barcode", "location", "call_number", "count", "copy_note"))
NAMES = frozenset(("author", "author_reading", "translator", "illustrator", "editor"))
DESCRIBING = frozenset(columns.COLUMNS) - OF_A_COPY - {"id", "note", "price"}

Outcome = Literal["record", "copy", "names", "repeat", "untitled", "clash"]

_ISBN = re.compile(r"(?:97[89])?([0-9]{9})[0-9X](?![0-9E])")


class Gathered(NamedTuple):
    data: bytes
    labels: list[str]  # of its rows
    has_fault: bool


def isbn_of(cells: Cells) -> str:
    """Return the nine digits that an ISBN-10 and its ISBN-13 share."""
    found = _ISBN.match(squeezed(first(cells, "isbn")).upper().replace("-", "").lstrip("'ISBN:"))
    return found[1] if found else ""


def rank(cells: Cells, own_id: str) -> str:
    """A record takes its id from the row that is lowest in this, however a sheet is sorted."""
    return f"{int(not first(cells, 'title'))}{int(not id_cell(cells))}{own_id:>40}"


def marks_of(cells: Cells) -> list[str]:
    return _marks(cells, _said(cells), True)


def keys_of(cells: Cells) -> list[str]:
    """List the numbers and the marks by which another copy of a row's book is found."""
    said = _said(cells)
    return _numbers(said) + _marks(cells, said, bool(first(cells, "title")))


def further_copies(held: list[Cells], rows: list[Cells]) -> list[int]:
    """Give the places of those `rows` that are further copies of the book in the `held` rows.

    There are none if the rows are of another book, or contradict the held rows about one copy.
    """
    earlier = [_said(cells) for cells in held]
    further: list[int] = []
    for at, cells in enumerate(rows):
        if (said := _said(cells)) in earlier:
            earlier.remove(said)
            continue
        if numbered := [other for other in map(_said, held) if set(_numbers(other)) & set(_numbers(said))]:
            if any(_relation(said, other) != "copy" for other in numbered):
                return []
        elif not further and {mark for other in held for mark in marks_of(other)}.isdisjoint(marks_of(cells)):
            return []
        further.append(at)
    return further


class Gatherer:
    def __init__(self) -> None:
        self._db = sqlite3.connect("")
        self._db.executescript(
            "CREATE TABLE line (number INTEGER PRIMARY KEY, book, rank, label, data, has_fault);"
            "CREATE TABLE known (key TEXT PRIMARY KEY, book, number) WITHOUT ROWID;"
        )
        self._count = 0

    def add(self, cells: Cells, label: str) -> Outcome:
        """A row that is a "repeat" or "untitled" is not taken. A "clash" is a record with another's id."""
        said = _said(cells)
        numbers = _numbers(said)
        has_title, own_id = any(key == "title" for key, _ in said), id_of(cells, cells)
        marks = _marks(cells, said, has_title)
        numbered, alike = self._find(numbers), self._find(marks)
        outcome: Outcome = "record" if has_title or _describes(said) else "untitled"
        book = self._count + 1
        if numbered and (relation := _relation(said, _said(self._cells(numbered[1])))):
            outcome, book = relation, numbered[0]
        elif alike and (not numbered or not has_title):
            outcome, book = "copy", alike[0]
        elif numbered and outcome == "record" and id_of(earlier := self._cells(numbered[1]), earlier) == own_id:
            outcome = "clash"
        if outcome in ("repeat", "untitled"):
            return outcome
        keys = [*numbers, *marks, *([f"isbn {isbn}"] if (isbn := isbn_of(cells)) else ())] if has_title else numbers[:]
        if not numbers:
            if (same := self._find([f"made {own_id}"])) and same[
                0
            ] != book:  # they differ only where an id does not look
                cells = [*cells, Cell(KEPT_ID, own_id := "x" + digest(repr(said)))]
            keys.append(f"made {own_id}")
        self._put(book, rank(cells, own_id), label, encoded(cells), False)
        self._db.executemany(
            "INSERT OR IGNORE INTO known VALUES (?,?,?)", [(_storable(key), book, self._count) for key in keys]
        )
        return outcome

    def add_faulty(self, data: bytes, label: str) -> None:
        """It keeps its place among the others, and joins none."""
        self._put(self._count + 1, "", label, data, True)

    def books(self) -> Iterator[Gathered]:
        """In the order of their first rows."""
        lines = self._db.execute("SELECT book, data, label, has_fault FROM line ORDER BY book, rank, number")
        for _, same in groupby(lines, key=itemgetter(0)):
            _, data, labels, faults = zip(*same, strict=True)
            yield Gathered(joined(data) if len(data) > 1 else data[0], list(labels), faults[0])

    def close(self) -> None:
        self._db.close()

    def _put(self, book: int, rank: str, label: str, data: bytes, has_fault: bool) -> None:
        self._count += 1
        self._db.execute("INSERT INTO line VALUES (?,?,?,?,?,?)", (self._count, book, rank, label, data, has_fault))

    def _find(self, keys: list[str]) -> tuple[int, int] | None:
        for key in keys:
            if found := self._db.execute("SELECT book, number FROM known WHERE key = ?", (_storable(key),)).fetchone():
                return found[0], found[1]
        return None

    def _cells(self, number: int) -> Cells:
        return rows_in(self._db.execute("SELECT data FROM line WHERE number = ?", (number,)).fetchone()[0])[0]


_Said = list[tuple[str, str]]


def _storable(key: str) -> str:
    return key if len(key) < 100 else digest(key)


def _said(cells: Cells) -> _Said:
    return sorted((cell[0], cell[1]) for cell in cells if cell[0] in columns.COLUMNS)


def _numbers(said: _Said) -> list[str]:
    return [f"{key} {value}" for key, value in said if key in ("id", "barcode", "ncid")]


def _describes(said: _Said) -> bool:
    """Without its title it is still a record, and validation says what it lacks."""
    return any(key in NAMES or key in ("publisher", "date") for key, _ in said)


def _marks(cells: Cells, said: _Said, has_title: bool) -> list[str]:
    """What another copy of the book has too. Rows under different IDs are different records, unless they say where each stands."""
    keys, isbn = {key for key, _ in said}, isbn_of(cells)
    if not has_title:
        return [f"isbn {isbn}"] * bool(isbn and keys & OF_A_COPY)
    if id_cell(cells) and "barcode" not in keys and not (isbn and "location" in keys):
        return []
    if isbn:
        return [squeezed("|".join(["book", isbn, *(first(cells, key) for key in ("title", "volume", "edition"))]))]
    described = [pair for pair in said if pair[0] in DESCRIBING]
    return [squeezed(repr(described))] if _describes(said) or not id_cell(cells) else []


def _relation(said: _Said, earlier: _Said) -> Outcome | None:
    """Of two rows that have a number in common. None if they are different books."""
    differing = {key for key, _ in set(said).symmetric_difference(earlier)}
    new = {key for key, _ in set(said).difference(earlier)}
    if not differing or (not new - {"note"} and "title" in differing):
        return "repeat"
    if differing <= NAMES:
        return "names"
    is_same_item = "barcode" in dict(said) and "barcode" not in differing
    return None if new & {"title", "volume", "isbn"} or is_same_item or not new & OF_A_COPY else "copy"
