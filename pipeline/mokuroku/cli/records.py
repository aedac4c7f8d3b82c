"""build, convert, validate and template."""

from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mokuroku import resources
from mokuroku.cli import console
from mokuroku.cli import options as o
from mokuroku.model.message import Message
from mokuroku.settings import OUTPUT_FORMATS, Settings

if TYPE_CHECKING:
    from mokuroku.runs.ledger import Ledger

REPORTS = ("text", "json", "csv", "html", "shacl")
_SHOWN = 10  # records with findings, where the whole report is elsewhere

Output = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="FILE", help=o.words("Write here, not to standard output.", "出力先のファイル。")
    ),
]


def build(
    files: o.Files,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help=o.words("The catalogue's folder.", "目録のフォルダ。"))
    ],
    base_uri: o.BaseUri = None,
    level: o.Level = None,
    profile: o.Profile = None,
    on_invalid: o.OnInvalid = None,
    engine: o.Engine = None,
    format: o.Format = None,
    encoding: o.Encoding = None,
    gaiji: o.Gaiji = None,
    workers: o.Workers = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    reading = {"format": format, "encoding": encoding, "gaiji": gaiji, "workers": workers, "engine": engine}
    settings = o.settle(config, lang, base_uri=base_uri, level=level, profile=profile, on_invalid=on_invalid, **reading)
    rejected = build_and_tell(files, output, settings)
    console.say(
        Message(f"Built. Serve it with: mokuroku serve {output}", f"構築しました。公開: mokuroku serve {output}")
    )
    raise typer.Exit(int(rejected > 0))


def build_and_tell(files: list[str], directory: Path, settings: Settings) -> int:
    """Returns how many records were rejected."""
    from mokuroku.catalog import build as run
    from mokuroku.runs.report import summary

    _note_engine(settings)
    with console.progress() as progress:
        ledger = run.build(files, directory, settings, progress)
    with closing(ledger):
        _tell(
            ledger,
            Message(f"see {directory}/site/report/index.html", f"全件は {directory}/site/report/index.html にあります"),
        )
        console.say(summary(ledger, settings.lang, validated=True))
        if rejected := ledger.counts["rejected"]:
            console.say(
                Message(
                    f"The rejected records are kept for repair in {directory}/rejected/",
                    f"読めなかったレコードは {directory}/rejected/ に保存しました",
                )
            )
        return rejected


def convert(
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
    output: Output = None,
    format: o.Format = None,
    encoding: o.Encoding = None,
    gaiji: o.Gaiji = None,
    workers: o.Workers = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.runs import convert as run
    from mokuroku.runs.report import summary

    settings = o.settle(
        config, lang, level=level, base_uri=base_uri, format=format, encoding=encoding, gaiji=gaiji, workers=workers
    )
    with o.target(output, files) as stream, console.progress() as progress:
        ledger = run.convert(files, to, stream, settings, level, progress)
        stream.flush()
    with closing(ledger):
        _tell(ledger, Message("`mokuroku validate` lists them all", "全件は `mokuroku validate` で確認できます"))
        console.say(summary(ledger, settings.lang, validated=False))
    raise typer.Exit(int(ledger.counts["rejected"] > 0))


def validate(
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
    engine: o.Engine = None,
    base_uri: o.BaseUri = None,
    report: Annotated[
        str, typer.Option(metavar="|".join(REPORTS), help=o.words("The report's form.", "報告の形式。"))
    ] = "text",
    output: Output = None,
    format: o.Format = None,
    encoding: o.Encoding = None,
    gaiji: o.Gaiji = None,
    workers: o.Workers = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.runs import report as reports
    from mokuroku.runs import validate as run

    reading = {"format": format, "encoding": encoding, "gaiji": gaiji, "workers": workers, "engine": engine}
    settings = o.settle(config, lang, level=level, profile=profile, base_uri=base_uri, **reading)
    o.one_of("--report", report, REPORTS)
    _note_engine(settings)
    with o.target(output, files) as stream:
        with console.progress() as progress:
            ledger = run.validate(files, settings, exact, batch, report == "html", progress)
        with closing(ledger):
            _tell_of_input(ledger)
            stream.writelines(part.encode() for part in run.report(ledger, report, settings))
            stream.flush()
            if output or report != "text":
                console.say(reports.summary(ledger, settings.lang, validated=True))
    raise typer.Exit(int(ledger.counts["rejected"] + ledger.counts["invalid"] > 0))


def _tell(ledger: "Ledger", rest: Message) -> None:
    """Every rejected record, and the first few of the others that have findings."""
    from mokuroku.runs.report import record_text

    others = (record for record in ledger.records() if record.status != "rejected")
    for record in islice(others, _SHOWN):
        console.say(record_text(record, console.language).rstrip())
    if more := sum(1 for _ in others):
        console.say(Message(f"{more:,} more records have findings", f"ほかに {more:,} 件に指摘があります").then(rest))
    for record in ledger.records("rejected"):
        console.say(record_text(record, console.language).rstrip())
    _tell_of_input(ledger)


def _tell_of_input(ledger: "Ledger") -> None:
    from mokuroku.runs.report import unused_text

    for notice in ledger.notices:
        console.say(notice)
    if ledger.unused:
        console.say(unused_text(ledger, console.language))


def _note_engine(settings: Settings) -> None:
    from mokuroku.profiles.engines import has_fast_engine

    if settings.engine == "fast" and not has_fast_engine():
        console.say(
            Message(
                "The fast SHACL engine (the package shacl) is not installed; pySHACL gives the same findings, slowly.",
                "高速な SHACL エンジン (shacl パッケージ) がないため pySHACL を使います。結果は同じですが低速です。",
            )
        )


def template(output: Output = None) -> None:
    with o.target(output, []) as stream:
        stream.write((resources.SAMPLES / "template.csv").read_bytes())
