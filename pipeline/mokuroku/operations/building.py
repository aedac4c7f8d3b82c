"""build and rebuild, and the migration that is a rebuild: each makes a catalogue anew."""

import shlex
import sqlite3
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from mokuroku.catalog import database, migration
from mokuroku.catalog.directory import FORMAT_VERSION, Directory
from mokuroku.catalog.draft import Draft, drafting
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables import customisation
from mokuroku.catalog.tables.sources import AUTHORITY, Sources
from mokuroku.changes import doubts, exposure, reuse, scanned_copies, uris
from mokuroku.changes.plan import Plan, State, differing_keys
from mokuroku.changes.reconciliation import Reconciliation
from mokuroku.loading import filling
from mokuroku.loading.make import make
from mokuroku.loading.merge import Merge
from mokuroku.loading.tables import DraftTables
from mokuroku.mappings import readings
from mokuroku.model.message import Message, as_warning
from mokuroku.operations.predecessor import Predecessor, stored_records
from mokuroku.operations.publishing import changing, publish
from mokuroku.profiles.choice import choose
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.checking import check_names
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.output import refuse_inputs
from mokuroku.runs.stream import Paths, Progress, Run, pool_for
from mokuroku.settings import PRIVACY, Settings, from_stored
from mokuroku.workers.pool import Pool

Fill = Callable[[Draft, Merge, Run], None]


class Built(NamedTuple):
    ledger: Ledger
    plan: Plan | None  # None if the folder had no catalogue

    def close(self) -> None:
        self.ledger.close()
        if self.plan:
            self.plan.close()


def build(paths: Paths, path: Path, settings: Settings, progress: Progress | None = None, force: bool = False) -> Built:
    """Make a catalogue from files. With `force`, it goes on though the sheets look mistaken."""
    choice, later = choose(settings), list[Message]()
    check_names(settings, choice)
    refuse_inputs(path, paths)
    with changing(path, later, create=True) as directory:
        settings, notices = _following(directory, settings)
        plan = Plan() if directory.manifest else None

        def fill(draft: Draft, merge: Merge, run: Run) -> None:
            customisation.keep(draft.db, settings, choice)
            with closing(Predecessor(directory, run.pool)) as old:
                _from_files(draft, merge, paths, run, old, force)
                if plan:
                    with suppress(sqlite3.DatabaseError), stored_records(directory) as db:
                        before, after = (
                            State(Sources(db), old.register),
                            State(Sources(draft.db), merge.tables.register.claims),
                        )
                        plan.compare(differing_keys(before, after), before, after, settings)
            misspelt = exposure.misspellings(settings, exposure.remembered([], run.ledger.survey))
            run.ledger.notices += [*notices, *run.ledger.disclosure.notices(), *map(as_warning, misspelt)]

        with pool_for(settings) as pool:
            ledger = fill_and_publish(directory, settings, fill, pool, progress)
    ledger.notices += later
    return Built(ledger, plan)


def _from_files(draft: Draft, merge: Merge, paths: Paths, run: Run, old: Predecessor, force: bool) -> None:
    """Fill a draft, in which the books of the `old` catalogue keep their URIs."""
    ledger, settings, claims = run.ledger, run.settings, merge.tables.register.claims
    rows, books = Reconciliation(old.rows(), settings, True, old.register), reuse.SheetBooks()

    def reconciled(sources: Iterable[SourceRecord]) -> Iterable[SourceRecord]:
        return rows.of(scanned_copies.joined(sources, lambda _: None))

    filling.from_files(merge, paths, run, reconciled, books.add if old.register else None)
    exposure.refuse(exposure.leaks(rows.held, old.headers, ledger.survey, settings))
    uris.settle(old.register, claims)
    reused = reuse.reuses(old.register, claims)
    if not force:
        doubts.refuse(books.slips(reused) + doubts.of_the_sheets(rows, ledger.survey, old.hidden_rows))
    draft.hidden_rows = doubts.hidden_rows(old.hidden_rows, rows, ledger.survey)
    draft.headers = exposure.remembered(old.headers, ledger.survey)
    merge.tables.datestamps.follow(old.datestamps())
    old.hand_on_headings(draft.db)
    ledger.notices += [*old.notices, *rows.notices, *reuse.as_notices(reused)]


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

        def fill(draft: Draft, merge: Merge, run: Run) -> None:
            customisation.keep(draft.db, settings, choice, set(given), old)
            if progress:
                progress(0, old.execute("SELECT count(*) FROM source").fetchone()[0])
            with closing(Predecessor(directory, run.pool)) as before:
                exposure.refuse(exposure.unstored_marks(settings, was, before.headers))
                filling.from_stored(merge, sources, sources.of_kind(AUTHORITY), run)
                if given or version == FORMAT_VERSION:  # a migration must not fail on what the catalogue already has
                    filling.refuse_faults(run.ledger, settings, filling.NOT_BUILT)
                uris.settle(before.register, merge.tables.register.claims)
                before.hand_on_headings(draft.db)
                merge.tables.datestamps.follow(
                    migration.datestamps(old, settings) if as_it_was else before.datestamps()
                )
            draft.headers = exposure.remembered(before.headers, run.ledger.survey)
            draft.hidden_rows = before.hidden_rows
            Sources(draft.db, "undo").replace_all(Sources(old, "undo"))
            misspelt = exposure.misspellings(settings, draft.headers)
            run.ledger.notices += [*before.notices, *run.ledger.disclosure.notices(), *map(as_warning, misspelt)]

        with pool_for(settings) as pool:
            ledger = fill_and_publish(directory, settings, fill, pool, progress)
    ledger.notices += [migration.done(directory.path, version)] * (version < FORMAT_VERSION)
    return ledger


def fill_and_publish(
    directory: Directory,
    settings: Settings,
    fill: Fill,
    pool: Pool,
    progress: Progress | None,
    parent: Snapshot | None = None,
) -> Ledger:
    """Fill a draft and publish it. The ledger has the counts of this run, and can be read until it is closed."""
    if settings.guess_readings:
        readings.check_installed()
    with drafting(directory, parent) as draft:
        with closing(DraftTables(draft, settings)) as tables:
            fill(draft, Merge(tables), Run(settings, pool, ledger := tables.ledger, progress))
            make(tables, pool)
        ledger.notices += publish(directory, draft, draft.finish(settings, ledger), pool, progress)
    ledger.db = database.read(draft.records)
    return ledger


def _following(directory: Directory, settings: Settings) -> tuple[Settings, list[Message]]:
    """What a build keeps of the catalogue that it replaces, and what it has to say about that."""
    old = directory.manifest.get("settings", {})
    kept: dict[str, Any] = {
        name: str(old[name]) for name in PRIVACY if getattr(settings, name) is None and old.get(name)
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
