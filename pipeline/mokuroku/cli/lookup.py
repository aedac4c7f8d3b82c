"""lookup."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from mokuroku.cli import console
from mokuroku.cli import options as o
from mokuroku.model.message import Message
from mokuroku.settings import files_named
from mokuroku.settings.values import endpoint


def lookup(
    file: Annotated[
        str,
        typer.Argument(
            metavar="FILE", help=o.words("A sheet or a list of ISBNs or JP numbers.", "ISBN か JP番号の表または一覧。")
        ),
    ],
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="FILE", help=o.words("The MARCXML to write.", "出力する MARCXML。")),
    ],
    source: Annotated[
        str,
        typer.Option(
            "--from", metavar="ndl|URL", help=o.words("The SRU service to ask.", "問い合わせる SRU サービス。")
        ),
    ] = "ndl",
    pause: Annotated[
        float,
        typer.Option(
            metavar="SECONDS",
            min=0,
            max=3600,
            help=o.words("Between two requests; at least 1 at NDL.", "リクエストの間隔 (秒)。NDL には 1 秒以上。"),
        ),
    ] = 1.0,
    again: Annotated[
        bool,
        typer.Option(
            "--again",
            help=o.words("Ask again for what was not found before.", "前回見つからなかったものを再度問い合わせます。"),
        ),
    ] = False,
    encoding: o.Encoding = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.lookup import run, service

    settings = o.settle(config, lang, encoding=encoding)
    address = service.NDL if source.lower() == "ndl" else endpoint("--from", source)
    console.say(Message(f"Asking {address}", f"{address} に問い合わせます"))
    console.say(service.TERMS)
    with (
        o.target(output, [file, *files_named(config, {})]) as stream,
        closing(service.Service(address, output.parent / service.CACHE, pause, again, console.say)) as asked,
        console.countdown() as progress,
    ):
        result = run.lookup(file, stream, asked, settings, progress)
    for notice in result.notices:
        console.say(notice)
    rows = result.found + result.kept + result.withheld + result.left_out
    withheld = (
        Message(f", {result.withheld:,} withheld", f"、非公開 {result.withheld:,}")
        if result.withheld
        else Message("", "")
    )
    console.say(
        Message(
            f"{rows:,} rows: {result.found:,} found, {result.kept:,} kept as they were, {result.left_out:,} left out{withheld.en};"
            f" {asked.requests:,} requests. Wrote {result.records:,} records to {output}",
            f"{rows:,} 行: 取得 {result.found:,}、行の内容のまま {result.kept:,}、未出力 {result.left_out:,}{withheld.ja}。"
            f"問い合わせ {asked.requests:,} 回。{result.records:,} 件を {output} に書き出しました",
        )
    )
    raise typer.Exit(int(result.left_out > 0))
