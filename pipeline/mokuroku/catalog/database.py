"""records.sqlite: its tables, and the ways to connect to it.

A build fills a new file. An update changes it in one transaction, in SQLite's write-ahead mode, where a reader that
holds a transaction open goes on seeing the state that it began with.
"""

import json
import sqlite3
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from mokuroku.catalog.tables import (
    aliases,
    broader,
    classes,
    customisation,
    datestamps,
    dumps,
    entries,
    findings,
    headings,
    lists,
    lookups,
    register,
    renames,
    searched,
    tallies,
)
from mokuroku.catalog.tables.sources import Sources
from mokuroku.linking import authorities, groups, records, usage
from mokuroku.readers.sheets.cells import Cell, Header
from mokuroku.runs import ledger
from mokuroku.search import indexing

_TABLES = (
    aliases,
    broader,
    classes,
    customisation,
    datestamps,
    dumps,
    entries,
    findings,
    headings,
    lists,
    lookups,
    tallies,
    authorities,
    usage,
    groups,
    records,
    register,
    renames,
    searched,
    ledger,
    indexing,
)
_SCHEMA = "CREATE TABLE state (about);"
_CACHE = "PRAGMA cache_size = -131072;"  # KiB
_STATEMENTS = 128 if sys.version_info < (3, 12) else 0  # later Pythons cannot share cached ones between threads


class State(NamedTuple):
    lineage: str  # the same for a build and all its updates, and for no other catalogue
    snapshot: int
    built: str
    made_by: str  # the fingerprint of the code
    settings: dict[str, Any]
    unused: dict[str, int]  # by the last run
    notices: list[tuple[str, str]]  # of the last run, in English and Japanese
    headers: Sequence[Sequence[Sequence[str]]] = ()  # of its sheets: each column's key and heading
    hidden_rows: Sequence[str] = ()  # a digest of each row that those sheets hid or struck through


def state_of(db: sqlite3.Connection) -> State:
    state = State(**json.loads(db.execute("SELECT about FROM state").fetchone()[0]))
    if type(state.snapshot) is not int or not isinstance(state.settings, dict):
        raise ValueError("its state is not ours")
    return state


def headers_in(state: State) -> list[Header]:
    return [tuple(Cell(str(key), "", str(heading)) for key, heading in header) for header in state.headers]


def set_state(db: sqlite3.Connection, state: State) -> None:
    db.execute("DELETE FROM state")
    db.execute("INSERT INTO state VALUES (?)", (json.dumps(state._asdict(), ensure_ascii=False),))


def create(path: Path) -> sqlite3.Connection:
    """Nobody opens it before it is finished, so it needs no journal."""
    db = _connect(path, "mode=rwc")
    db.executescript(f"PRAGMA page_size = 16384; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; {_CACHE}")
    db.executescript(_SCHEMA + "".join(table.SCHEMA for table in _TABLES))
    Sources(db).create()
    Sources(db, "undo").create()
    db.execute("BEGIN")
    return db


def change(path: Path) -> sqlite3.Connection:
    db = _connect(path, "mode=rw")
    db.executescript(f"PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 0; {_CACHE}")
    db.execute("BEGIN IMMEDIATE")
    return db


def read(path: Path) -> sqlite3.Connection:
    """It sees one state until it is closed."""
    db = _connect(path, "mode=ro")
    try:
        db.execute("BEGIN")
        db.execute("SELECT 1 FROM sqlite_schema").fetchone()
    except sqlite3.OperationalError:
        db.close()
        if (log := path.with_name(path.name + "-wal")).exists() and log.stat().st_size:
            raise
        return read_unchanging(path)  # a copy without the log's files, where we may not make them
    return db


def read_unchanging(path: Path) -> sqlite3.Connection:
    """For a file that nobody writes to meanwhile."""
    return _connect(path, "immutable=1")


def close_written(db: sqlite3.Connection, path: Path) -> None:
    """Move the log into the file, if readers move on soon. Its own files stay, for readers who may not write."""
    db.execute("PRAGMA busy_timeout = 1500")
    db.execute("PRAGMA main.wal_checkpoint(FULL)")
    db.execute("PRAGMA busy_timeout = 0")
    db.execute("PRAGMA main.wal_checkpoint(TRUNCATE)")
    last = read(path)
    db.close()
    last.close()


def _connect(path: Path, mode: str) -> sqlite3.Connection:
    uri = f"{path.absolute().as_uri()}?{mode}"
    db = sqlite3.connect(uri, uri=True, isolation_level=None, check_same_thread=False, cached_statements=_STATEMENTS)
    db.execute("PRAGMA trusted_schema = OFF")
    return db
