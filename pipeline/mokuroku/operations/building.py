"""build and rebuild, and the migration that is a rebuild: each makes a catalogue anew."""

import shlex
import sqlite3
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from mokuroku.catalog import build as filling
from mokuroku.catalog import database, migration
from mokuroku.catalog.directory import FORMAT_VERSION, Directory, records_file
from mokuroku.catalog.draft import Draft, drafting
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables import customisation, renames
from mokuroku.catalog.tables.datestamps import Datestamps
from mokuroku.catalog.tables.sources import AUTHORITY, Sources
from mokuroku.catalog.writer import Writer
from mokuroku.mappings import readings
from mokuroku.model.message import Message
from mokuroku.operations.publishing import changing, publish
from mokuroku.profiles.choice import choose
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.checking import check_names
from mokuroku.runs.disclosure import publication_notices, unmatched_notices
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.output import refuse_inputs
from mokuroku.runs.stream import Paths, Progress, Run
from mokuroku.settings import Settings, from_stored
from mokuroku.workers.pool import Pool

Fill = Callable[[Draft, Writer, Run], None]


def build(paths: Paths, path: Path, settings: Settings, progress: Progress | None = None) -> Ledger:
    choice, later = choose(settings), list[Message]()
    check_names(settings, choice)
    refuse_inputs(path, paths)
    with changing(path, later, create=True) as directory:
        settings, notices = _following(directory, settings)

        def fill(draft: Draft, writer: Writer, run: Run) -> None:
            customisation.keep(draft.db, settings, choice)
            filling.from_files(draft, writer, paths, run, _old_rows(directory))
            run.ledger.notices += [*notices, *publication_notices(run.ledger), *unmatched_notices(run.ledger, settings)]
            writer.datestamps.follow(_old_datestamps(directory))
            if directory.manifest:
                with suppress(sqlite3.DatabaseError), stored_records(directory) as old:
                    _follow_headings(directory, draft, old)

        ledger = make(directory, settings, fill, progress)
    ledger.notices += later
    return ledger


def rebuild(path: Path, given: Mapping[str, Any], progress: Progress | None = None) -> Ledger:
    """The catalogue keeps each setting that is not `given`."""
    later: list[Message] = []
    with changing(path, later) as directory:
        ledger = remake(directory, given, progress)
    ledger.notices += later
    return ledger


def remake(directory: Directory, given: Mapping[str, Any], progress: Progress | None) -> Ledger:
    with stored_records(directory) as old:
        is_old, version = migration.is_old(directory), directory.manifest["format_version"]
        was = from_stored(directory.manifest["settings"] if is_old else database.state_of(old).settings)
        settings, sources = was.with_(**given), Sources(old)
        choice = choose(settings) if {"level", "profile"} & set(given) else customisation.profile(old)
        check_names(settings, choice)
        as_it_was = is_old and settings.base_uri == was.base_uri

        def fill(draft: Draft, writer: Writer, run: Run) -> None:
            customisation.keep(draft.db, settings, choice, set(given), old)
            if progress:
                progress(0, old.execute("SELECT count(*) FROM source").fetchone()[0])
            filling.from_stored(draft, writer, sources, sources.of_kind(AUTHORITY), run)
            if given or version == FORMAT_VERSION:  # a migration must not fail on what the catalogue already has
                filling.refuse_faults(run.ledger, settings, filling.NOT_BUILT)
            _follow_headings(directory, draft, old)
            Sources(draft.db, "undo").put_all(Sources(old, "undo"))
            writer.datestamps.follow(migration.datestamps(old, settings) if as_it_was else Datestamps(old).rows())
            run.ledger.notices += [*publication_notices(run.ledger), *unmatched_notices(run.ledger, settings)]

        ledger = make(directory, settings, fill, progress)
    ledger.notices += [migration.done(directory.path, version)] * (version < FORMAT_VERSION)
    return ledger


def make(
    directory: Directory, settings: Settings, fill: Fill, progress: Progress | None, parent: Snapshot | None = None
) -> Ledger:
    """Fill a draft and publish it. The ledger has the counts of this run, and can be read until it is closed."""
    if settings.guess_readings:
        readings.check_installed()
    with drafting(directory, parent) as draft, Pool(settings.workers) as pool:
        with closing(Writer(draft, settings)) as writer:
            fill(draft, writer, Run(settings, pool, ledger := writer.ledger, progress))
            writer.finish(pool)
        ledger.notices += publish(directory, draft, draft.finish(settings, ledger), pool, progress)
    ledger.db = database.read(draft.records)
    return ledger


@contextmanager
def stored_records(directory: Directory) -> Iterator[sqlite3.Connection]:
    """The published database, which needs neither the store nor the index."""
    if migration.is_old(directory):
        db = database.read_unchanging(migration.records_file(directory))
    else:
        db = database.read(records_file(directory.path, directory.manifest["build"]))
    with closing(db):
        yield db


def _follow_headings(directory: Directory, draft: Draft, old: sqlite3.Connection) -> None:
    renames.follow(draft.db, old, None, migration.HEADINGS if migration.is_old(directory) else renames.CURRENT)


def _old_datestamps(directory: Directory) -> Iterator[tuple[str, str, int, str, int | None]]:
    """A damaged catalogue must not stand in the way of the build that replaces it."""
    if directory.manifest:
        with suppress(sqlite3.DatabaseError), stored_records(directory) as old:
            yield from Datestamps(old).rows()


def _old_rows(directory: Directory) -> Iterator[SourceRecord]:
    if directory.manifest:
        with suppress(sqlite3.DatabaseError), stored_records(directory) as old:
            yield from Sources(old).of_sheets()


def _following(directory: Directory, settings: Settings) -> tuple[Settings, list[Message]]:
    """What a build keeps of the catalogue that it replaces, and what it has to say about that."""
    old = directory.manifest.get("settings", {})
    kept: dict[str, Any] = {
        name: str(old[name]) for name in ("private", "columns") if getattr(settings, name) is None and old.get(name)
    }
    notices = [
        Message(f"The catalogue keeps its own {name}, since none was given", f"{name} は目録に保存された値を使います")
        for name in kept
    ]
    if (was := old.get("base_uri", settings.base_uri)) != settings.base_uri:
        back = shlex.join(["mokuroku", "rebuild", str(directory.path), "--base-uri", str(was)])
        notices.append(
            Message(
                f"warning: the base URI was {was} and is now {settings.base_uri}, so every URI has moved; this puts them back: {back}",
                f"警告: ベース URI が {was} から {settings.base_uri} に変わり、すべての URI が移動しました。戻すには: {back}",
            )
        )
    return replace(settings, **kept), notices
