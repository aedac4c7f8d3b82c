"""update, rollback, rebuild, export, check and push."""

import shlex
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mokuroku.cli import console, notices
from mokuroku.cli import options as o
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message
from mokuroku.settings import PRIVACY, STORED, Settings, from_stored, given_in

if TYPE_CHECKING:
    from mokuroku.catalog.snapshot import Snapshot

_FAULTS_SHOWN = 100


def update(
    context: typer.Context,
    files: o.Files,
    output: o.OutputDirectory,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help=o.words("Only list what would change.", "変更内容の表示だけを行います。"))
    ] = False,
    replace_all: Annotated[
        bool,
        typer.Option(
            "--replace-all",
            help=o.words(
                "The files are the whole catalogue: delete what they lack.",
                "ファイルを目録の全体とみなし、そこにないレコードを削除します。",
            ),
        ),
    ] = False,
    force: Annotated[
        bool,
        typer.Option(
            "--force",
            help=o.words(
                "Let --replace-all delete more than half, and an ID pass to another book.",
                "--replace-all での半数を超える削除と、ID の別の本への付け替えを許可します。",
            ),
        ),
    ] = False,
    engine: o.Engine = None,
    format: o.Format = None,
    encoding: o.Encoding = None,
    workers: o.Workers = None,
    scheduler: o.Scheduler = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.cli import plan
    from mokuroku.operations import updating as run
    from mokuroku.report.formats import summary

    settings = o.settle(config, **o.flags(context))
    notices.of_engine(settings)
    _tell_of_other_settings(output, config)
    with console.progress() as progress:
        intake = run.update(files, output, settings, dry_run, progress, replace_all, force)
    with closing(intake):
        notices.of_records(intake.ledger)
        console.say(summary(intake.ledger, settings.lang, validated=True))
        if dry_run:
            console.result(plan.lines(intake.plan))
            done = Message("Dry run, so nothing was changed", "試行のため、目録は変更していません")
        elif intake.changes:
            notices.of_rejected(intake.ledger, output)
            plan.tell(intake.plan)
            done = Message("Updated", "更新しました")
        else:
            done = Message("Nothing to change", "変更はありません")
        plan.tell_counts(intake.plan, done)
    raise typer.Exit(int(intake.ledger.counts["rejected"] > 0))


def rollback(directory: o.Directory, workers: o.Workers = None, lang: o.Lang = None, config: o.Config = None) -> None:
    from mokuroku.changes.plan import Effect
    from mokuroku.operations import updating as run

    with console.progress() as progress:
        intake = run.rollback(directory, o.settle(config, lang, workers=workers), progress)
    with closing(intake):
        notices.of_input(intake.ledger)
        counts = intake.plan.counts
        gone = counts[Effect.DELETED]
        back = counts.total() - gone - counts[Effect.NEVER_HELD]
        console.say(
            Message(
                f"Rolled back: {back:,} restored, {gone:,} taken out",
                f"直前の更新を取り消しました: 復元 {back:,}、取り下げ {gone:,}",
            )
        )


def rebuild(
    context: typer.Context,
    directory: o.Directory,
    base_uri: o.BaseUri = None,
    level: o.Level = None,
    profile: o.Profile = None,
    on_invalid: o.OnInvalid = None,
    syntaxes: o.Syntaxes = None,
    site: o.Site = None,
    embedded_store: o.EmbeddedStore = None,
    guess_readings: o.GuessReadings = None,
    ndc: o.Ndc = None,
    engine: o.Engine = None,
    workers: o.Workers = None,
    scheduler: o.Scheduler = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.operations import building as run

    settings = o.settle(config, **o.flags(context))
    given = {
        name: value
        for name, value in given_in(config).items()
        if not (name in ("level", "profile") and (level or profile))
    }
    given |= o.flags(context) | ({"lang": settings.lang} if settings.lang else {})
    notices.of_engine(settings)
    with console.progress() as progress:
        ledger = run.rebuild(directory, given, progress)
    with closing(ledger):
        notices.of_catalog(ledger, directory)
    console.say(Message("Rebuilt.", "作り直しました。"))
    raise typer.Exit(int(ledger.counts["rejected"] > 0))


def export(
    directory: o.Directory,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FOLDER", help=o.words("The site's folder.", "サイトのフォルダ。"))
    ],
    workers: o.Workers = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.operations import opening

    settings = o.settle(config, lang, workers=workers)
    with closing(opening.open_snapshot(directory, console.say)) as snapshot:
        _refuse_to_leak(snapshot, directory, settings)
        with console.progress() as progress:
            said = opening.export(snapshot, directory, output, settings.workers, progress)
        for notice in said:
            console.say(notice)
        records, base = len(snapshot), snapshot.settings.base_uri
    console.say(
        Message(
            f"Exported {records:,} records to {output}. Publish it at {base}",
            f"{records:,} 件を {output} に書き出しました。{base} で公開してください",
        )
    )


def check(directory: o.Directory, workers: o.Workers = None, lang: o.Lang = None, config: o.Config = None) -> None:
    from mokuroku.operations.opening import faults, finish_interrupted, open_snapshot
    from mokuroku.workers.pool import Pool

    settings, found = o.settle(config, lang, workers=workers), 0
    finish_interrupted(directory)
    with closing(open_snapshot(directory, console.say)) as snapshot, Pool(settings.workers) as pool:
        for found, fault in enumerate(faults(snapshot, directory, pool), 1):
            if found <= _FAULTS_SHOWN:
                console.result([fault.text(settings.lang) + "\n"])
        records = len(snapshot)
    if found:
        mend = f"mokuroku rebuild {shlex.quote(str(directory))}"
        console.say(
            Message(
                f"Faults: {found:,}. Unless they are in records.sqlite, this mends them: {mend}",
                f"{found:,} 件の不整合があります。records.sqlite 以外のものは {mend} で直ります",
            )
        )
        raise typer.Exit(1)
    agree = Message(
        f"Source records, store, index and site agree: {records:,} records",
        f"元のレコード、ストア、索引、サイトは一致しています: {records:,} 件",
    )
    console.result([agree.text(settings.lang) + "\n"])


def push(
    directory: o.Directory,
    url: Annotated[
        str,
        typer.Argument(
            metavar="URL",
            help=o.words("The store's Graph Store or Update address.", "ストアの Graph Store か Update のアドレス。"),
        ),
    ],
    update_url: Annotated[
        str | None,
        typer.Option(
            metavar="URL",
            help=o.words(
                "Its SPARQL Update address, if URL does not show it.",
                "URL から分からない場合の SPARQL Update のアドレス。",
            ),
        ),
    ] = None,
    graph: o.Graph = None,
    full: Annotated[
        bool, typer.Option("--full", help=o.words("Send everything, not only changes.", "差分ではなく全体を送ります。"))
    ] = False,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.operations.opening import open_snapshot
    from mokuroku.sparql.push import push as run

    settings = o.settle(config, lang, graph=graph)
    with closing(open_snapshot(directory, console.say)) as snapshot, console.progress() as progress:
        _refuse_to_leak(snapshot, directory, settings)
        sent = run(directory, snapshot, url, update_url, settings.graph, full, progress)
    console.say(
        Message(
            f"Pushed to the graph {sent.graph}: {sent.written:,} records and headings written, {sent.removed:,} removed",
            f"グラフ {sent.graph} に送りました: 書誌と標目の書き込み {sent.written:,}、削除 {sent.removed:,}",
        )
    )


def _refuse_to_leak(snapshot: "Snapshot", directory: Path, settings: Settings) -> None:
    from mokuroku.operations.opening import why_not_to_publish

    if cause := why_not_to_publish(snapshot, directory, settings):
        raise CatalogError(cause.then(Message("nothing was published", "何も公開していません")))


def _tell_of_other_settings(directory: Path, config: Path | None) -> None:
    from mokuroku.catalog.directory import read_manifest

    given, kept = given_in(config), read_manifest(directory)["settings"]
    wanted = Settings().with_(**given)
    # A path depends on where one stands, so it cannot be compared.
    comparable = set(STORED) & set(given) - {"lang", "logo", "profile", *PRIVACY}
    if other := ", ".join(
        sorted(name for name in comparable if getattr(wanted, name) != getattr(from_stored(kept), name))
    ):
        console.say(
            Message(
                f"The catalogue keeps its own {other}; `mokuroku rebuild` applies the settings file's.",
                f"{other} は目録に保存された値を使います。設定ファイルの値は `mokuroku rebuild` で反映されます。",
            )
        )
