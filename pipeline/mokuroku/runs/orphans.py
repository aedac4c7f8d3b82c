"""Holdings records whose book is not there. Their copies are in no output, so a run must say so."""

import sqlite3
from collections.abc import Callable

from mokuroku.model.message import Message, excerpt, some_of

_MOST_NAMED = 5


class Orphans:
    """Remembers the control numbers that a run's holdings records name."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db, self._has_any = db, False

    def add(self, record_id: str) -> None:
        if not self._has_any:
            self._db.execute("CREATE TEMP TABLE held (id PRIMARY KEY ON CONFLICT IGNORE) WITHOUT ROWID")
            self._has_any = True
        self._db.execute("INSERT INTO held VALUES (?)", (record_id,))

    def notices(self, exists: Callable[[str], bool]) -> list[Message]:
        named = self._db.execute("SELECT id FROM held") if self._has_any else ()
        absent = [excerpt(record_id) for (record_id,) in named if not exists(record_id)]
        if not (listed := some_of(absent, _MOST_NAMED)):
            return []
        return [
            Message(
                f"warning: holdings records name books that are not there, so their copies are not published: {listed}",
                f"警告: 所蔵レコードが指す書誌がないため、その所蔵は公開されません: {listed}",
            )
        ]
