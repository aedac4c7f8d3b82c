"""Fill a new draft, from files of records or from the records that a catalogue has stored."""

import sqlite3
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from mokuroku.catalog import database
from mokuroku.catalog.derivation import derived
from mokuroku.catalog.draft import Draft
from mokuroku.catalog.tables import customisation
from mokuroku.catalog.tables.register import Uri
from mokuroku.catalog.tables.sources import Stored, stored
from mokuroku.catalog.writer import Writer
from mokuroku.linking import authorities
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
from mokuroku.runs.outcome import INVALID, REJECTED, rejected
from mokuroku.runs.stream import Paths, Progress, Results, Run, keep_latest
from mokuroku.settings import Settings

NOT_BUILT = Message("nothing was built, because of --on-invalid fail", "--on-invalid fail のため構築を中止しました")
_SAME_ID = Message("another record has the same id", "同じ ID のレコードがほかにあります")
_NOTHING_LEFT = Message("nothing was built, because no record is left to publish", "公開できるレコードがありません")


def from_files(
    draft: Draft,
    writer: Writer,
    paths: Paths,
    run: Run,
    reconciled: Callable[[Iterable[SourceRecord]], Iterable[SourceRecord]],
    published: Callable[[SourceRecord, Uri], None],
) -> None:
    """Fill a draft from files. `run` has the writer's ledger.

    The records pass through `reconciled`, and `published` is told of each book with its own URI.
    """
    choice = customisation.profile(draft.db)
    with run.opened(paths) as (inputs, index):
        run.ledger.notices += choice.warnings
        _keep_index(index, draft.db)
        results = run.results(partial(derived, run.settings, choice), reconciled(run.sources(inputs)), index)
        results = with_notice_across(results, run.settings, run.ledger.notices)
        for source, outcome, relation in run.entered(results, keep_latest):
            if relation in (FIRST, NEWER) or outcome.status == REJECTED:
                writer.put(stored(run.ledger.read, source, outcome), outcome, replaces=relation == NEWER)
                if outcome.product and outcome.product.book:
                    published(source, outcome.product.book.uris[0])
    refuse_faults(run.ledger, run.settings, NOT_BUILT)
    if writer.has_nothing():
        raise _stopped(_NOTHING_LEFT, run.ledger)


def from_stored(draft: Draft, writer: Writer, records: Iterable[Stored], versions: Iterable[Stored], run: Run) -> None:
    """`versions` are those of the authority records, the latest last."""
    sources = (record.source for record in versions)
    with index_file(authorities_in(sources, run.settings, run.pool)) as index:
        _keep_index(index, draft.db)
        work = partial(derived, run.settings, customisation.profile(draft.db))
        enter(writer, records, lambda sources: run.results(work, sources, index), run.progress, replaces=False)


def enter(
    writer: Writer,
    records: Iterable[Stored],
    results: Callable[[Iterable[SourceRecord]], Results],
    progress: Progress | None,
    replaces: bool,
) -> None:
    """Each keeps its number, and what is known of its earlier versions."""
    sent = deque[Stored]()

    def sources() -> Iterator[SourceRecord]:
        for record in records:
            sent.append(record)
            yield record.source

    for source, outcome in results(sources()):
        was = sent.popleft()
        if source.fault:
            outcome = rejected(was.id, was.rule, source.fault)
        record = stored(was.number, source, outcome)._replace(stamp=usable_stamp(was.stamp), agency=was.agency)
        if record.key != was.key and writer.sources.get(record.key):  # it now reads as another record's id
            outcome = rejected(outcome.id, "duplicate-id", _SAME_ID)
            record = stored(was.number, source, outcome)
        if replaces:
            writer.ledger.forget(was.key)
        writer.ledger.add(source, outcome, was.number)
        writer.put(record, outcome, replaces)
        if progress and not writer.ledger.read % BATCH_RECORDS:
            progress(writer.ledger.read)


def refuse_faults(ledger: Ledger, settings: Settings, cause: Message) -> None:
    if settings.on_invalid == "fail" and (ledger.counts[INVALID] or ledger.counts[REJECTED]):
        raise _stopped(cause, ledger)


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
