"""Fill a new draft, from files of records or from the records that a catalogue has stored."""

import sqlite3
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from mokuroku.catalog import database
from mokuroku.catalog.tables import customisation
from mokuroku.catalog.tables.register import Uri
from mokuroku.catalog.tables.sources import Stored, stored
from mokuroku.linking import authorities
from mokuroku.loading.derive import Rows, derive
from mokuroku.loading.merge import Merge
from mokuroku.model.errors import InputError
from mokuroku.model.finding import ERROR
from mokuroku.model.message import Message
from mokuroku.model.record import usable_stamp
from mokuroku.readers.source import SourceRecord
from mokuroku.report.formats import summary
from mokuroku.runs.authorities import authorities_in, index_file
from mokuroku.runs.batches import BATCH_RECORDS
from mokuroku.runs.checking import with_notice_across
from mokuroku.runs.ledger import FIRST, NEWER, Ledger
from mokuroku.runs.outcome import Status, rejected
from mokuroku.runs.stream import Paths, Progress, Results, Run, keep_latest
from mokuroku.settings import Settings

NOT_BUILT = Message("nothing was built, because of --on-invalid fail", "--on-invalid fail のため構築を中止しました")
_SAME_ID = Message("another record has the same id", "同じ ID のレコードがほかにあります")
_NOTHING_LEFT = Message("nothing was built, because no record is left to publish", "公開できるレコードがありません")


def from_files(
    merge: Merge,
    paths: Paths,
    run: Run,
    reconciled: Callable[[Iterable[SourceRecord]], Iterable[SourceRecord]],
    published: Callable[[SourceRecord, Uri], None] | None,
) -> None:
    """Fill a draft from files. `run` has the draft's ledger.

    The records pass through `reconciled`, and `published` is told of each book with its own URI.
    """
    db = merge.tables.draft.db
    choice = customisation.profile(db)
    with run.opened(paths) as (inputs, index):
        run.ledger.notices += choice.warnings
        _keep_index(index, db)
        sources = (one._replace(number=at) for at, one in enumerate(reconciled(run.sources(inputs)), 1))
        results = run.results(partial(derive, run.settings, choice), sources, index)
        results = with_notice_across(results, run.settings, run.ledger.notices)
        for source, outcome, rows, relation in run.entered(results, keep_latest):
            if outcome.status == Status.REJECTED:
                merge.put(stored(source.number, source, outcome), Rows.none(), replaces=False)
            elif relation in (FIRST, NEWER):
                merge.put(stored(source.number, source, outcome), rows, replaces=relation == NEWER)
                if published and rows.own_uris:
                    published(source, Uri._make(rows.own_uris[0]))
    merge.flush()
    refuse_faults(run.ledger, run.settings, NOT_BUILT)
    if _publishes_nothing(db):
        raise _stopped(_NOTHING_LEFT, run.ledger)


def from_stored(merge: Merge, records: Iterable[Stored], versions: Iterable[Stored], run: Run) -> None:
    """Fill a draft from stored records. `versions` are those of the authority records, the latest last."""
    db, sources = merge.tables.draft.db, (record.source for record in versions)
    with index_file(authorities_in(sources, run.settings, run.pool)) as index:
        _keep_index(index, db)
        work = partial(derive, run.settings, customisation.profile(db))
        enter(merge, records, lambda sources: run.results(work, sources, index), run.progress, replaces=False)


def enter(
    merge: Merge,
    records: Iterable[Stored],
    results: Callable[[Iterable[SourceRecord]], Results[Rows]],
    progress: Progress | None,
    replaces: bool,
) -> None:
    """Derive and merge stored records. Each keeps its number, and what is known of its earlier versions."""
    sent, ledger = deque[Stored](), merge.tables.ledger

    def sources() -> Iterator[SourceRecord]:
        for record in records:
            sent.append(record)
            yield record.source._replace(number=record.number)

    for source, outcome, rows in results(sources()):
        was = sent.popleft()
        if source.fault:
            outcome = rejected(was.id, was.rule, source.fault)
        record = stored(was.number, source, outcome)._replace(stamp=usable_stamp(was.stamp), agency=was.agency)
        if record.key != was.key and merge.has(record.key):  # it now reads as another record's id
            outcome, rows = rejected(outcome.id, "duplicate-id", _SAME_ID), Rows.none()
            record = stored(was.number, source, outcome)
        if replaces:
            ledger.forget(was.key)
        ledger.add(source, outcome, was.number)
        merge.put(record, rows, replaces)
        if progress and not ledger.read % BATCH_RECORDS:
            progress(ledger.read)
    merge.flush()


def refuse_faults(ledger: Ledger, settings: Settings, cause: Message) -> None:
    if settings.on_invalid == "fail" and (ledger.counts[Status.INVALID] or ledger.counts[Status.REJECTED]):
        raise _stopped(cause, ledger)


def _publishes_nothing(db: sqlite3.Connection) -> bool:
    living = "SELECT 1 FROM entry UNION ALL SELECT 1 FROM authority JOIN source USING (number) WHERE status != ?"
    return not db.execute(living, (Status.DELETED,)).fetchone()


def _keep_index(index: Path | None, db: sqlite3.Connection) -> None:
    if index is None:
        return
    with closing(database.read_unchanging(index)) as made:
        for table in authorities.TABLES:
            rows = made.execute(f"SELECT * FROM {table}")
            db.executemany(f"INSERT INTO {table} VALUES ({','.join('?' * len(rows.description))})", rows)


def _stopped(cause: Message, ledger: Ledger) -> InputError:
    stop = cause.then(Message(summary(ledger, "en", True), summary(ledger, "ja", True)))
    for notice in ledger.disclosure.of_the_withheld()[:1]:
        stop = stop.then(notice)
    errors = ((r, f) for r in ledger.records() for f in r.findings if f.severity == ERROR)
    if first := next(errors, None):
        record, finding = first
        known_as = f" ({record.id})" if record.id else ""
        stop = stop.then(
            Message(
                f"the first fault is in {record.file}, record {record.position}{known_as}: {finding.message_in('en')}",
                f"最初の問題は {record.file} の {record.position} 件目{known_as}: {finding.message_in('ja')}",
            )
        )
    return InputError(stop)
