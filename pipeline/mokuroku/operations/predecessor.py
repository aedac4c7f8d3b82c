"""The catalogue that a build or a rebuild replaces, and what the new one takes over from it."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress

from mokuroku.catalog import database, migration
from mokuroku.catalog.directory import Directory, records_file
from mokuroku.catalog.tables import renames
from mokuroku.catalog.tables.datestamps import Datestamps
from mokuroku.catalog.tables.register import Register
from mokuroku.catalog.tables.sources import Sources, Stored
from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message
from mokuroku.readers.sheets.cells import Header
from mokuroku.settings import from_stored
from mokuroku.workers.pool import Pool

_DAMAGE = (sqlite3.DatabaseError, ValueError, TypeError, SettingsError)
_LOST = Message(
    "warning: the catalogue that was here is damaged, so some of the URIs that it once published are no longer known",
    "警告: ここにあった目録は壊れていたため、過去に公開した URI の一部が分からなくなりました",
)


class Predecessor:
    """A folder may have none, or a damaged one. That must not stand in the way of the build that replaces it."""

    def __init__(self, directory: Directory, pool: Pool) -> None:
        self._directory, self._copy = directory, sqlite3.connect("")
        self.register = Register.temporary(self._copy, "register")
        self.headers: list[Header] = []
        self.hidden_rows: list[str] = []
        self.notices: list[Message] = []
        try:
            if directory.manifest:
                self._read(pool)
        except _DAMAGE:
            self.notices.append(_LOST)

    def rows(self) -> Iterator[Stored]:
        """Give the records that are rows of a sheet."""
        if self._directory.manifest:
            with suppress(sqlite3.DatabaseError), stored_records(self._directory) as old:
                yield from Sources(old).of_sheets()

    def datestamps(self) -> Iterator[tuple[str, str, int, str, int | None]]:
        if self._directory.manifest:
            with suppress(sqlite3.DatabaseError), stored_records(self._directory) as old:
                yield from Datestamps(old).rows()

    def hand_on_headings(self, db: sqlite3.Connection) -> None:
        """Let the URI of each heading that the new database lacks lead to its corrected form."""
        tables = migration.HEADINGS if migration.is_old(self._directory) else renames.CURRENT
        if self._directory.manifest:
            with suppress(sqlite3.DatabaseError), stored_records(self._directory) as old:
                renames.follow(db, old, None, tables)

    def close(self) -> None:
        self._copy.close()

    def _read(self, pool: Pool) -> None:
        with stored_records(self._directory) as old:
            if migration.is_outdated(self._directory):
                self.register.put(migration.uris(old, from_stored(self._directory.manifest["settings"]), pool))
                self.headers = migration.headers(old)
            else:
                self.register.put(Register(old))
                state = database.state_of(old)
                self.headers, self.hidden_rows = database.headers_in(state), list(state.hidden_rows)


@contextmanager
def stored_records(directory: Directory) -> Iterator[sqlite3.Connection]:
    """Open the published database, which needs neither the store nor the index."""
    if migration.is_old(directory):
        db = database.read_unchanging(migration.records_file(directory))
    else:
        db = database.read(records_file(directory.path, directory.manifest["build"]))
    with closing(db):
        yield db
