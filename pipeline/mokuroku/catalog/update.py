"""update, rollback and rebuild: each makes a new snapshot from the published one and a set of changes."""

import heapq
from array import array
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

from mokuroku import resources
from mokuroku.catalog import own
from mokuroku.catalog.build import refuse_faults
from mokuroku.catalog.cloning import clone
from mokuroku.catalog.directory import LINKS, RECORDS, Directory, writing
from mokuroku.catalog.finishing import publish
from mokuroku.catalog.plan import Plan
from mokuroku.catalog.records import Records
from mokuroku.catalog.snapshot import Snapshot, stored_settings
from mokuroku.catalog.tables.sources import ABSENT, AUTHORITY, Sources, Stored, stored
from mokuroku.catalog.writer import Writer
from mokuroku.linking.authorities import Links
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message
from mokuroku.profiles.choice import Choice, choose
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.authorities import authorities_in
from mokuroku.runs.batches import BATCH_RECORDS
from mokuroku.runs.derive import rejected
from mokuroku.runs.disclosure import publication_notices, unmatched_notices
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.stream import Paths, Progress, derived
from mokuroku.settings import STORED, Settings
from mokuroku.workers import Pool

_NOT_UPDATED = Message(
    "nothing was changed, because of --on-invalid fail", "--on-invalid fail のため更新を中止しました"
)
_HIDDEN = Message(
    "the settings add to the catalogue's private or [columns], so all of it was made again with them",
    "設定の private または [columns] を目録に追加し、全体を作り直しました",
)
_REMADE = Message(
    "another release of Mokuroku made the catalogue, so all of it was made again",
    "目録は別の版の Mokuroku で作られていたため、全体を作り直しました",
)


def update(paths: Paths, path: Path, settings: Settings, dry_run: bool, progress: Progress | None = None) -> Plan:
    """Of `settings`, those that a catalogue keeps are passed over."""
    if dry_run:
        snapshot = Snapshot(path)
        with Pool(settings.workers) as pool:
            return _plan(paths, snapshot, settings, pool, progress)
    with writing(path) as directory, closing(Snapshot(path)) as snapshot, Pool(settings.workers) as pool:
        plan = _plan(paths, snapshot, settings, pool, progress)
        if plan.changes or _hides_more(snapshot, _its_own(snapshot, settings)):
            _apply(directory, snapshot, plan, plan.undoing(), _its_own(snapshot, settings), pool, progress)
    return plan


def rollback(path: Path, settings: Settings, progress: Progress | None = None) -> Plan:
    with writing(path) as directory, closing(Snapshot(path)) as snapshot, Pool(settings.workers) as pool:
        plan = Plan(snapshot)
        plan.undo()
        if not plan.changes:
            none = Message(
                "there is no update to roll back; only the last one can be, and only once",
                "取り消せる更新がありません。取り消せるのは直前の更新 1 回だけです",
            )
            raise CatalogError(none.at(str(path)))
        _apply(directory, snapshot, plan, (), _its_own(snapshot, settings), pool, progress)
    return plan


def rebuild(path: Path, given: Mapping[str, Any], progress: Progress | None = None) -> Ledger:
    """The catalogue keeps each setting that is not `given`."""
    with writing(path) as directory, closing(Snapshot(path)) as snapshot:
        settings, old = stored_settings(directory.manifest).with_(**given), snapshot.records
        choice = choose(settings) if {"level", "profile"} & set(given) else old.profile()
        with Pool(settings.workers) as pool:
            run = _Run(directory, old, settings, pool, progress)
            account = run.anew(old.sources, choice, given, old.undo, lambda done: refuse_faults(done, settings))
        account.db = Records.open(directory.draft / RECORDS).db
    return account


def _its_own(snapshot: Snapshot, settings: Settings) -> Settings:
    stored = {name: getattr(snapshot.settings, name) for name in STORED}
    return replace(settings, templates=None, **stored).adding(settings)


def _hides_more(snapshot: Snapshot, settings: Settings) -> bool:
    return (settings.private or "", settings.columns or "") != (
        snapshot.settings.private or "",
        snapshot.settings.columns or "",
    )


def _plan(paths: Paths, snapshot: Snapshot, settings: Settings, pool: Pool, progress: Progress | None) -> Plan:
    plan, settings = Plan(snapshot), _its_own(snapshot, settings)
    plan.read(paths, settings, pool, progress)
    refuse_faults(plan.ledger, settings, _NOT_UPDATED)
    plan.ledger.notices += publication_notices(plan.ledger)
    return plan


def _apply(
    directory: Directory,
    snapshot: Snapshot,
    plan: Plan,
    undo: Iterable[Stored],
    settings: Settings,
    pool: Pool,
    progress: Progress | None,
) -> None:
    old, changes = snapshot.records, plan.changes
    run = _Run(directory, old, settings, pool, progress, plan.ledger)
    if directory.manifest.get("made_by") != resources.fingerprint():
        plan.ledger.notices.append(_REMADE)
    elif _hides_more(snapshot, settings):
        plan.ledger.notices.append(_HIDDEN)
    elif (snapshot.path / LINKS).exists() or not any(changes.of_kind(AUTHORITY)):  # the first concern every record
        run.changed(snapshot.path, changes, undo)
        return
    kept = (record for record in old.sources if not changes.get(record.key))
    run.anew(heapq.merge(kept, _present(changes)), old.profile(), (), undo, lambda _: None, changes)


def _present(changes: Iterable[Stored]) -> Iterator[Stored]:
    return (change for change in changes if change.status != ABSENT)


class _Run:
    def __init__(
        self,
        directory: Directory,
        old: Records,
        settings: Settings,
        pool: Pool,
        progress: Progress | None,
        read: Ledger | None = None,
    ) -> None:
        """`read` is the ledger of the files that brought the changes."""
        self._directory, self._old, self._settings, self._pool = directory, old, settings, pool
        self._progress, self._read = progress, read

    def anew(
        self,
        records: Iterable[Stored],
        choice: Choice,
        given: Iterable[str],
        undo: Iterable[Stored],
        judge: Callable[[Ledger], None],
        changes: Sources | None = None,
    ) -> Ledger:
        draft = self._directory.begin()
        with closing(Records.write(draft / RECORDS)) as new:
            own.keep(new.db, self._settings, choice, set(given), self._old.db)
            if any(self._old.sources.of_kind(AUTHORITY)) or (changes and any(changes.of_kind(AUTHORITY))):
                with closing(Links(draft / LINKS, write=True)) as links:
                    sources = (record.source for record in self._old.sources.of_kind(AUTHORITY))
                    for _, authority in authorities_in(sources, self._settings, self._pool):
                        links.put(authority)
                    if changes:
                        self._relink(links, changes)
            with closing(Writer(self._directory, new, self._settings, self._pool, cloned=False)) as writer:
                self._enter(writer, records, undo)
                if not self._read:
                    writer.account.notices += publication_notices(writer.account)
                    writer.account.notices += unmatched_notices(writer.account, self._settings)
                judge(writer.account)
                publish(writer)
        return writer.account

    def changed(self, published: Path, changes: Sources, undo: Iterable[Stored]) -> None:
        draft, relinks = self._directory.begin(), any(changes.of_kind(AUTHORITY))
        clone(published, draft, self._directory.spare, relinks)
        concerned: Iterable[Stored] = ()
        if relinks:
            with closing(Links(draft / LINKS, write=True)) as links:
                keys = self._relink(links, changes)
            asked = self._old.db.execute("SELECT * FROM asked")
            found = (self._old.sources.at(number) for number, its in asked if not keys.isdisjoint(array("I", its)))
            concerned = (record for record in found if not changes.get(record.key))
        with (
            closing(Records.write(draft / RECORDS)) as new,
            closing(Writer(self._directory, new, self._settings, self._pool, cloned=True)) as writer,
        ):
            for change in changes:
                if change.status == ABSENT:
                    writer.account.forget(change.key)
                    writer.remove(change.key)
            self._enter(writer, heapq.merge(_present(changes), concerned), undo)
            publish(writer)

    def _relink(self, links: Links, changes: Sources) -> set[int]:
        """Returns the keys under which a lookup may now find something else."""
        keys: set[int] = set()
        gone = (self._old.sources.get(change.key) for change in changes.of_kind(AUTHORITY) if change.status == ABSENT)
        for records, stays in ((filter(None, gone), False), (_present(changes.of_kind(AUTHORITY)), True)):
            for _, authority in authorities_in((record.source for record in records), self._settings, self._pool):
                keys |= links.keys_of(authority.term.id)
                links.put(authority) if stays else links.remove(authority.term.id)
                keys |= links.keys_of(authority.term.id)
        return keys

    def _enter(self, writer: Writer, records: Iterable[Stored], undo: Iterable[Stored]) -> None:
        account, sent = writer.account, deque[Stored]()

        def sources() -> Iterator[SourceRecord]:
            for record in records:
                sent.append(record)
                yield record.source

        job = writer.job(links=(writer.snapshot / LINKS).exists())
        for source, outcome in derived(sources(), job, self._pool, account.unused):
            was = sent.popleft()
            if source.fault:
                outcome = rejected(was.id, was.rule, source.fault)
            if writer.cloned:
                account.forget(was.key)
            account.add(source, outcome, was.number)
            record = stored(was.number, source, outcome)._replace(stamp=was.stamp, agency=was.agency)
            writer.put(record, outcome, replaces=writer.cloned)
            if self._progress and not account.read % BATCH_RECORDS:
                self._progress(account.read)
        if self._read:
            account.notices += self._read.notices
        writer.records.undo.clear()
        for record in undo:
            writer.records.undo.put(record)
