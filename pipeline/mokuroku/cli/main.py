"""The command. Each subcommand imports what it needs when it runs, so that --help is quick."""

import io
import os
import signal
import sys
from typing import Annotated, Any, cast

import typer

from mokuroku.cli import (
    console,
    lookup,
    maintenance,
    profile,
    profile_diff,
    query,
    records,
    search,
    serving,
    template,
    usage,
)
from mokuroku.cli.options import Lang, words
from mokuroku.model.errors import MokurokuError, message_of
from mokuroku.model.message import Message
from mokuroku.workers.killable import WorkerDied
from mokuroku.workers.pool import collect_seldom

app = typer.Typer(
    cls=usage.Group,
    help=words(
        "Publish a Japanese library catalogue as linked data.", "図書館の目録をリンクトデータとして公開します。"
    ),
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
profiles = typer.Typer(
    cls=usage.Group,
    help=words("List, show, compare and compile profiles.", "プロファイルの一覧・表示・比較・変換。"),
    no_args_is_help=True,
)

app.command(help=words("Build the bundled sample and serve it.", "同梱の見本を構築して公開します。"))(serving.demo)
app.command(help=words("Convert, validate and publish records as a catalogue.", "レコードから目録を構築します。"))(
    records.build
)
app.command(help=words("Apply new, corrected and deleted records.", "新規・訂正・削除のレコードを反映します。"))(
    maintenance.update
)
app.command(help=words("Undo the last update.", "直前の更新を取り消します。"))(maintenance.rollback)
app.command(
    help=words("Make a catalogue again from its stored records.", "保存されたレコードから目録を作り直します。")
)(maintenance.rebuild)
app.command(help=words("Write the static site into a folder.", "静的サイトをフォルダに書き出します。"))(
    maintenance.export
)
app.command(help=words("Verify that a catalogue's parts agree.", "目録の各部の整合性を確かめます。"))(maintenance.check)
app.command(help=words("Load a catalogue into an external triplestore.", "目録を外部のトリプルストアに送ります。"))(
    maintenance.push
)
app.command(help=words("Serve a catalogue's site and services.", "目録のサイトとサービスを公開します。"))(serving.serve)
app.command(
    help=words("Say which records fall short of which rule.", "レコードを規則に照らして検証します。"),
    epilog=records.rules_help(),
)(records.validate)
app.command(help=words("Write records in another format.", "レコードを別の形式に変換します。"))(records.convert)
app.command(help=words("Ask a catalogue or an endpoint in SPARQL.", "SPARQL で問い合わせます。"))(query.query)
app.command(help=words("Search a catalogue.", "目録を検索します。"))(search.search)
app.command(
    help=words(
        "Write a CSV or .xlsx sheet to keep records in.", "書誌を記入する表 (CSV か .xlsx) のひな形を出力します。"
    )
)(template.template)
app.command(help=words("Fetch the records for a list of ISBNs.", "ISBN の一覧から書誌を取得します。"))(lookup.lookup)
profiles.command("list", help=words("Name the bundled profiles.", "同梱のプロファイルの一覧を表示します。"))(
    profile.list_profiles
)
profiles.command(help=words("Show what a profile demands.", "プロファイルの内容を表示します。"))(profile.show)
profiles.command(
    "compile",
    help=words(
        "Print a profile as SHACL. With no file, write the bundled dsp/ and shapes/.",
        "プロファイルを SHACL で出力します。ファイルを省くと同梱の dsp/ と shapes/ を書き出します。",
    ),
)(profile.compile_profiles)
profiles.command(help=words("Say where two profiles differ.", "2 つのプロファイルの違いを表示します。"))(
    profile_diff.diff
)
app.add_typer(profiles, name="profile")
for command in (*app.registered_commands, *profiles.registered_commands):
    command.cls = usage.Command


def _version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        console.result([f"mokuroku {version('mokuroku')}\n"])
        raise typer.Exit


@app.callback()
def _before(
    lang: Lang = None,
    version: Annotated[
        bool, typer.Option("--version", callback=_version, help=words("Show the version.", "バージョンを表示します。"))
    ] = False,
) -> None:
    console.language = lang


def run() -> None:
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # so that unfinished files are removed
    collect_seldom()
    try:
        sys.exit(app(prog_name="mokuroku", standalone_mode=False))
    except typer.Abort:
        sys.exit(130)
    except typer.TyperException as error:
        cast(Any, error).show(said := io.StringIO())
        console.say(usage.translated(said.getvalue().rstrip()))
        sys.exit(2)
    except MokurokuError as error:
        _fail(message_of(error))
    except WorkerDied as error:
        _fail(
            Message(f"a worker process was killed ({error}); out of memory?", f"作業プロセスが止まりました ({error})")
        )
    except OSError as error:
        cause = Message(error.strerror or str(error), f"入出力に失敗しました ({error.strerror or error})")
        _fail(cause.at(os.fsdecode(error.filename)) if isinstance(error.filename, str | bytes) else cause)


def _fail(message: Message) -> None:
    console.say(message.at("mokuroku"))
    sys.exit(2)
