"""The build run: files of records to a published snapshot."""

from contextlib import closing
from pathlib import Path

from mokuroku.catalog import own
from mokuroku.catalog.directory import RECORDS, writing
from mokuroku.catalog.finishing import publish
from mokuroku.catalog.records import Records
from mokuroku.catalog.sources import stored
from mokuroku.catalog.writer import Writer
from mokuroku.model.errors import InputError
from mokuroku.model.finding import ERROR
from mokuroku.model.message import Message
from mokuroku.profiles.choice import choose
from mokuroku.runs.ledger import FIRST, NEWER, Ledger
from mokuroku.runs.outcome import INVALID, REJECTED
from mokuroku.runs.report import summary
from mokuroku.runs.stream import Paths, Progress, outcomes
from mokuroku.settings import Settings
from mokuroku.workers import Pool

_NOT_BUILT = Message("nothing was built, because of --on-invalid fail", "--on-invalid fail のため構築を中止しました")
_NOTHING_LEFT = Message("nothing was built, because no record is left to publish", "公開できるレコードがありません")


def build(paths: Paths, path: Path, settings: Settings, progress: Progress | None = None) -> Ledger:
    choice = choose(settings)
    with (
        writing(path, create=True) as directory,
        closing(Records.write(directory.begin() / RECORDS)) as records,
        Pool(settings.workers) as pool,
    ):
        own.keep(records.db, settings, choice)
        with closing(Writer(directory, records, settings, pool, cloned=False)) as writer:
            account = writer.account
            for source, outcome, relation in outcomes(paths, writer.job(links=True), pool, account, progress):
                if relation in (FIRST, NEWER) or outcome.status == REJECTED:
                    writer.put(stored(account.read, source, outcome), outcome, replaces=relation == NEWER)
            refuse_faults(account, settings)
            if writer.has_nothing():
                raise _stopped(_NOTHING_LEFT, account)
            publish(writer)
        account.db = Records.open(directory.draft / RECORDS).db
    return account


def refuse_faults(ledger: Ledger, settings: Settings, cause: Message = _NOT_BUILT) -> None:
    if settings.on_invalid == "fail" and (ledger.counts[INVALID] or ledger.counts[REJECTED]):
        raise _stopped(cause, ledger)


def _stopped(cause: Message, ledger: Ledger) -> InputError:
    stop = cause.then(Message(summary(ledger, "en", True), summary(ledger, "ja", True)))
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
