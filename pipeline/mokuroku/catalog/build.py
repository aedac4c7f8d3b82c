"""The build run: files of records to a published snapshot."""

from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

from mokuroku.catalog import own
from mokuroku.catalog.directory import RECORDS, writing
from mokuroku.catalog.finishing import publish
from mokuroku.catalog.records import Records
from mokuroku.catalog.tables.sources import stored
from mokuroku.catalog.writer import Writer
from mokuroku.model.errors import InputError
from mokuroku.model.finding import ERROR
from mokuroku.model.message import Message
from mokuroku.profiles.choice import choose
from mokuroku.report.formats import summary
from mokuroku.runs.disclosure import publication_notices, unmatched_notices
from mokuroku.runs.ledger import FIRST, NEWER, Ledger
from mokuroku.runs.outcome import INVALID, REJECTED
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
        settings, moved = _following(directory.manifest.get("settings", {}), settings)
        own.keep(records.db, settings, choice)
        with closing(Writer(directory, records, settings, pool, cloned=False)) as writer:
            account = writer.account
            for source, outcome, relation in outcomes(paths, writer.job(links=True), pool, account, progress):
                if relation in (FIRST, NEWER) or outcome.status == REJECTED:
                    writer.put(stored(account.read, source, outcome), outcome, replaces=relation == NEWER)
            account.notices += [*moved, *publication_notices(account), *unmatched_notices(account, settings)]
            refuse_faults(account, settings)
            if writer.has_nothing():
                raise _stopped(_NOTHING_LEFT, account)
            publish(writer)
        account.db = Records.open(directory.draft / RECORDS).db
    return account


def _following(old: dict[str, Any], settings: Settings) -> tuple[Settings, list[Message]]:
    """What a build keeps of the catalogue that it replaces, and what it has to say about that."""
    kept = {name: old[name] for name in ("private", "columns") if getattr(settings, name) is None and old.get(name)}
    notices = [
        Message(f"The catalogue keeps its own {name}, since none was given", f"{name} は目録に保存された値を使います")
        for name in kept
    ]
    if (was := old.get("base_uri", settings.base_uri)) != settings.base_uri:
        back = f"mokuroku rebuild DIR --base-uri {was}"
        notices.append(
            Message(
                f"warning: the base URI was {was} and is now {settings.base_uri}, so every URI has moved; this puts them back: {back}",
                f"警告: ベース URI が {was} から {settings.base_uri} に変わり、すべての URI が移動しました。戻すには: {back}",
            )
        )
    return replace(settings, **kept), notices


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
