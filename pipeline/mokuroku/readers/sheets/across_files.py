"""Join the copies of a book that stand in different files, as they would be joined in one."""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterator

from mokuroku.model.iris import digest
from mokuroku.model.message import Message
from mokuroku.readers.sheets import gathering
from mokuroku.readers.sheets.account import Spans
from mokuroku.readers.sheets.cells import Cells, encoded, id_of, joined, rows_in
from mokuroku.readers.source import SourceRecord

_JOINED = Message("further copies of a book in another file", "ほかのファイルの本の複本としてまとめました")


class AcrossFiles:
    """Holds the records of several sheets in a temporary database. Files go by their place among the inputs.

    A record that only repeats an earlier file's rows stays apart, so that the run names it as a repeat.
    """

    def __init__(self) -> None:
        self._db = sqlite3.connect("")
        self._db.executescript(
            "CREATE TABLE record (number INTEGER PRIMARY KEY, input, data, about);"
            "CREATE INDEX record_of ON record (input);"
            "CREATE TABLE known (key TEXT PRIMARY KEY, number) WITHOUT ROWID;"
        )
        self._joined: dict[str, Spans] = defaultdict(Spans)  # rows, by their file and sheet

    def add(self, place: int, source: SourceRecord) -> None:
        rows = [] if source.fault else rows_in(source.data)
        keys = list(dict.fromkeys(digest(key) for row in rows for key in gathering.keys_of(row)))
        number = next((found for found in self._earlier(keys, place) if self._join(found, source, rows)), None)
        if number is None:
            added = self._db.execute("INSERT INTO record VALUES (NULL,?,?,?)", (place, source.data, _about(source)))
            number = added.lastrowid
        self._db.executemany("INSERT OR IGNORE INTO known VALUES (?,?)", [(key, number) for key in keys])

    def records_of(self, place: int) -> Iterator[SourceRecord]:
        for row in self._db.execute("SELECT data, about FROM record WHERE input = ? ORDER BY number", (place,)):
            yield _source(*row)

    def notices(self) -> list[Message]:
        return [
            Message(f"{_JOINED.en}: row {rows}", f"{_JOINED.ja}: {rows} 行目").at(place)
            for place, rows in self._joined.items()
        ]

    def close(self) -> None:
        self._db.close()

    def _earlier(self, keys: list[str], place: int) -> list[int]:
        found = "SELECT number FROM known JOIN record USING (number) WHERE key = ? AND input != ?"
        return list(dict.fromkeys(number for key in keys for (number,) in self._db.execute(found, (key, place))))

    def _join(self, number: int, source: SourceRecord, rows: list[Cells]) -> bool:
        """Add the rows that are further copies to an earlier record, and tell whether there were any."""
        earlier = _source(*self._db.execute("SELECT data, about FROM record WHERE number = ?", (number,)).fetchone())
        held = rows_in(earlier.data)
        if not (further := gathering.further_copies(held, rows)):
            return False
        placed = [(row, earlier.place_of_row(at)) for at, row in enumerate(held)]
        placed += [(rows[at], source.place_of_row(at)) for at in further]
        placed.sort(key=lambda pair: gathering.rank(pair[0], id_of(pair[0], pair[0])))
        whole = earlier._replace(places=tuple(place for _, place in placed))
        data = joined(encoded(row) for row, _ in placed)
        self._db.execute("UPDATE record SET data = ?, about = ? WHERE number = ?", (data, _about(whole), number))
        for at in further:
            row, _, sheet = source.place_of_row(at)[1].partition(" ")
            self._joined[f"{source.file} {sheet}".strip()].add(int(row))
        return True


def _about(source: SourceRecord) -> str:
    return json.dumps([source.file, source.position, source.fault, source.row, source.absent, source.places])


def _source(data: bytes, about: str) -> SourceRecord:
    file, position, fault, row, absent, places = json.loads(about)
    cause = Message(*fault) if fault else None
    return SourceRecord(file, position, "row", data, None, cause, row, tuple(absent), tuple(map(tuple, places)))
