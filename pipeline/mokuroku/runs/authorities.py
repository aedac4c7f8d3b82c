"""Authority and holdings records in a run. They are read once beforehand, so that books find them in whichever order they come."""

import sqlite3
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from functools import partial
from itertools import chain
from pathlib import Path

from mokuroku.linking.authorities import SCHEMA, TABLES, AuthorityIndex
from mokuroku.model.authority import Authority
from mokuroku.model.errors import InputError
from mokuroku.model.record import Holdings
from mokuroku.readers.authorities import may_be_one
from mokuroku.readers.inputs import Input
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.batches import batches
from mokuroku.runs.ledger import FIRST, NEWER, Ledger
from mokuroku.runs.stages import Mapped, read
from mokuroku.settings import Settings
from mokuroku.workers.pool import Pool


@contextmanager
def index_file(authorities: Iterable[Authority | Holdings]) -> Iterator[Path | None]:
    """A temporary file that has their index, or None if there are none. A later one replaces an earlier."""
    remaining = iter(authorities)
    if (first := next(remaining, None)) is None:
        yield None
        return
    with _new_index() as (path, db):
        index = AuthorityIndex(db)
        for authority in chain([first], remaining):
            index.put(authority)
        db.commit()
        db.close()  # which frees its cache
        yield path


@contextmanager
def changed_index_file(records: Path, current: AuthorityIndex, changed: Iterable[str]) -> Iterator[Path]:
    """Make a temporary file with the index that a catalogue has published, but with some headings as `current` has them."""
    with _new_index() as (path, db):
        db.execute("ATTACH ? AS published", (f"{records.absolute().as_uri()}?mode=ro",))
        for table in TABLES:
            db.execute(f"INSERT INTO main.{table} SELECT * FROM published.{table}")
        index = AuthorityIndex(db)
        for key in changed:
            index.copy_from(current, key)
        db.commit()
        db.close()
        yield path


@contextmanager
def _new_index() -> Iterator[tuple[Path, sqlite3.Connection]]:
    with tempfile.TemporaryDirectory(prefix="mokuroku-") as folder:
        path = Path(folder, "authorities.sqlite")
        with closing(sqlite3.connect(path.as_uri(), uri=True)) as db:
            db.executescript(
                "PRAGMA trusted_schema = OFF; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;" + SCHEMA
            )
            db.execute("PRAGMA cache_size = -65536")
            yield path, db


@contextmanager
def opened_index(path: Path | None) -> Iterator[AuthorityIndex | None]:
    if path is None:
        yield None
        return
    with closing(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True)) as db:
        yield AuthorityIndex(db)


def authorities_in(sources: Iterable[SourceRecord], settings: Settings, pool: Pool) -> Iterator[Authority | Holdings]:
    return (
        mapped.record for mapped in _mapped(sources, settings, pool) if isinstance(mapped.record, Authority | Holdings)
    )


def current_authorities(inputs: list[Input], settings: Settings, pool: Pool) -> Iterator[Authority | Holdings]:
    """Without the versions that the run will pass over or reject."""
    with closing(Ledger()) as versions:
        for mapped in _mapped(_candidates(inputs, settings), settings, pool):
            if not isinstance(mapped.record, Authority | Holdings):
                continue
            if versions.relation(mapped.source, mapped.outcome)[0] in (FIRST, NEWER):
                yield mapped.record


def _candidates(inputs: list[Input], settings: Settings) -> Iterator[SourceRecord]:
    for found in inputs:
        with suppress(InputError):  # the run proper reports it
            if found.may_hold_authorities():
                yield from filter(may_be_one, found.records(settings, []))


def _mapped(sources: Iterable[SourceRecord], settings: Settings, pool: Pool) -> Iterator[Mapped]:
    return chain.from_iterable(pool.distribute(partial(_read, settings), batches(sources)))


def _read(settings: Settings, sources: list[SourceRecord]) -> list[Mapped]:
    """A withheld authority record must lend no form to a book, so it is given without its model."""
    batch = [read(source, settings, None) for source in sources]
    return [Mapped(one.source, one.outcome, None) if one.outcome.is_withheld else one for one in batch]
