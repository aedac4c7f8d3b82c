"""build, convert and validate."""

from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mokuroku.checks.rules import RULES
from mokuroku.cli import console, notices
from mokuroku.cli import options as o
from mokuroku.model.message import Message
from mokuroku.settings import OUTPUT_FORMATS, Settings, files_named

if TYPE_CHECKING:
    from mokuroku.runs.ledger import Ledger

REPORTS = ("text", "json", "csv", "html", "shacl")


def build(
    context: typer.Context,
    files: o.Files,
    output: o.OutputDirectory,
    force: Annotated[
        bool,
        typer.Option(
            "--force",
            help=o.words(
                "Let an ID of the catalogue in DIR pass to another book, though its own is still in the sheet.",
                "元の本が表に残っていても、既存の目録の ID を別の本に付け替えることを許可します。",
            ),
        ),
    ] = False,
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
    format: o.Format = None,
    encoding: o.Encoding = None,
    gaiji: o.Gaiji = None,
    workers: o.Workers = None,
    scheduler: o.Scheduler = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    settings = o.settle(config, **o.flags(context))
    rejected = build_and_tell(files, output, settings, force)
    console.say(
        Message(
            f"Built. Serve it with: mokuroku serve {output}",
            f"構築しました。次のコマンドで公開できます: mokuroku serve {output}",
        )
    )
    raise typer.Exit(int(rejected > 0))


def build_and_tell(files: list[str], directory: Path, settings: Settings, force: bool = False) -> int:
    """Build, give the account of the run, and return how many records were rejected."""
    from mokuroku.cli import plan
    from mokuroku.operations import building

    notices.of_engine(settings)
    with console.progress() as progress:
        built = building.build(files, directory, settings, progress, force)
    with closing(built):
        notices.of_catalog(built.ledger, directory)
        if built.plan:
            plan.tell(built.plan)
            plan.tell_counts(built.plan, Message("Compared with the previous catalogue", "前の目録との違い"))
    return built.ledger.counts["rejected"]


def convert(
    context: typer.Context,
    files: o.Files,
    to: Annotated[str, typer.Option(metavar="FORMAT", help=", ".join(OUTPUT_FORMATS))],
    level: Annotated[
        int | None,
        typer.Option(
            metavar="1|2|3",
            help=o.words(
                "Write only the description, cut to this level.", "記述だけを、この水準に切り詰めて出力します。"
            ),
        ),
    ] = None,
    base_uri: o.BaseUri = None,
    output: o.Output = None,
    format: o.Format = None,
    encoding: o.Encoding = None,
    gaiji: o.Gaiji = None,
    workers: o.Workers = None,
    scheduler: o.Scheduler = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.report.formats import summary
    from mokuroku.runs import convert as run

    settings = o.settle(config, **o.flags(context))
    inputs = files + files_named(config, o.flags(context))
    with o.target(output, inputs) as stream, console.progress() as progress:
        ledger = run.convert(files, to, stream, settings, level, progress)
        stream.flush()
    with closing(ledger):
        notices.of_records(ledger)
        console.say(summary(ledger, settings.lang, validated=False))
    raise typer.Exit(int(ledger.counts["rejected"] > 0))


def validate(
    context: typer.Context,
    files: o.Files,
    level: o.Level = None,
    profile: o.Profile = None,
    exact: Annotated[
        bool,
        typer.Option(
            "--exact",
            help=o.words("Allow nothing above the level: the closed DSP.", "水準を超える要素も不適合とします。"),
        ),
    ] = False,
    batch: Annotated[
        bool,
        typer.Option(
            "--batch",
            help=o.words(
                "With a DSP of your own: each record of an RDF file is a set.",
                "RDF の各レコードを 1 つの記述セットとします。",
            ),
        ),
    ] = False,
    strict: Annotated[
        bool,
        typer.Option(
            "--strict", help=o.words("A warning fails the run too.", "警告があれば終了ステータスを 1 にします。")
        ),
    ] = False,
    ndc: o.Ndc = None,
    engine: o.Engine = None,
    base_uri: o.BaseUri = None,
    report: Annotated[
        str, typer.Option(metavar="|".join(REPORTS), help=o.words("The report's form.", "報告の形式。"))
    ] = "text",
    output: o.Output = None,
    format: o.Format = None,
    encoding: o.Encoding = None,
    gaiji: o.Gaiji = None,
    workers: o.Workers = None,
    scheduler: o.Scheduler = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.report import formats as reports
    from mokuroku.runs import validate as run

    settings = o.settle(config, **o.flags(context))
    o.one_of("--report", report, REPORTS)
    notices.of_engine(settings)
    with o.target(output, files + files_named(config, o.flags(context))) as stream:
        with console.progress() as progress:
            ledger = run.validate(files, settings, exact, batch, report == "html", progress)
        with closing(ledger):
            notices.of_input(ledger)
            stream.writelines(part.encode() for part in _report(ledger, report, settings))
            stream.flush()
            if output or report != "text":
                console.say(reports.summary(ledger, settings.lang, validated=True))
            faults = ledger.counts["rejected"] + ledger.counts["invalid"] + strict * ledger.warnings()
    raise typer.Exit(int(faults > 0))


def rules_help() -> str:
    """A backspace keeps the lines of a paragraph apart."""
    about = o.words(
        'Beside the profile\'s, these rules give warnings. [rules] in mokuroku.toml makes any rule "error", "warning" or "off".',
        'プロファイルのほかに、次の規則が警告を出します。mokuroku.toml の [rules] で、どの規則も "error"、"warning"、"off" にできます。',
    )
    return f"{about}\n\n\b\n" + "\n".join(f"{name:<20}{o.words(*rule.fault)}" for name, rule in RULES.items())


def _report(ledger: "Ledger", form: str, settings: Settings) -> Iterable[str]:
    from mokuroku.report.formats import as_csv, as_json, as_text
    from mokuroku.report.shacl import as_shacl

    if form == "html":
        from mokuroku.catalog.tables.customisation import templates_in
        from mokuroku.pages.report import one_file

        return [one_file(ledger, settings, templates_in(settings))]
    return {"text": as_text, "json": as_json, "csv": as_csv, "shacl": as_shacl}[form](ledger, settings)
