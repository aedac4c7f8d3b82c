"""The flags that several commands share. A flag's help is its setting's."""

from contextlib import AbstractContextManager
from pathlib import Path
from typing import IO, Annotated, Any

import typer

from mokuroku import settings
from mokuroku.cli import console, usage
from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message, excerpt


def words(en: str, ja: str) -> str:
    return Message(en, ja).text(usage.language())


def _flag(name: str, metavar: str = "") -> Any:
    declared = settings.DECLARED[name]
    choices = "|".join(map(str, declared.metadata.get("choices", ())))
    default = "" if declared.default is None else f" [{words('default', '既定')}: {declared.default}]"
    help_text = words(*declared.metadata["help"]) + default
    return typer.Option("--" + name.replace("_", "-"), help=help_text, metavar=metavar or choices, show_default=False)


def _switch(name: str, spellings: str) -> Any:
    """Return the pair of flags that turn a setting on and off."""
    return typer.Option(spellings, help=words(*settings.DECLARED[name].metadata["help"]), show_default=False)


Files = Annotated[
    list[str],
    typer.Argument(
        metavar="FILE...",
        help=words(
            "Files of records, folders, .zip or .gz; - for standard input.",
            "レコードのファイル、フォルダ、.zip、.gz。- は標準入力。",
        ),
    ),
]
Config = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE", help=words("Settings, if not ./mokuroku.toml.", "./mokuroku.toml 以外の設定ファイル。")
    ),
]
Directory = Annotated[Path, typer.Argument(metavar="DIR", help=words("A catalogue.", "目録のフォルダ。"))]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="FILE", help=words("Write here, not to standard output.", "出力先のファイル。")
    ),
]
OutputDirectory = Annotated[
    Path, typer.Option("--output", "-o", metavar="DIR", help=words("The catalogue's folder.", "目録のフォルダ。"))
]
BaseUri = Annotated[str | None, _flag("base_uri", "URI")]
Level = Annotated[int | None, _flag("level")]
Profile = Annotated[str | None, _flag("profile", "P")]
OnInvalid = Annotated[str | None, _flag("on_invalid")]
Engine = Annotated[str | None, _flag("engine")]
Format = Annotated[str | None, _flag("format", "FORMAT")]
Encoding = Annotated[str | None, _flag("encoding", "NAME")]
Ndc = Annotated[str | None, _flag("ndc", "FILE")]
Gaiji = Annotated[str | None, _flag("gaiji", "FILE")]
Lang = Annotated[str | None, _flag("lang")]
Workers = Annotated[int | None, _flag("workers", "N")]
Scheduler = Annotated[str | None, _flag("scheduler", "ADDRESS")]
Syntaxes = Annotated[str | None, _flag("syntaxes", "LIST")]
Site = Annotated[bool | None, _switch("site", "--site/--no-site")]
EmbeddedStore = Annotated[bool | None, _switch("embedded_store", "--embedded-store/--no-store")]
GuessReadings = Annotated[bool | None, _switch("guess_readings", "--guess-readings/--no-guess-readings")]
Store = Annotated[str | None, _flag("store", "URL")]
Graph = Annotated[str | None, _flag("graph", "IRI")]
AccessLog = Annotated[str | None, _flag("access_log", "FILE")]
Host = Annotated[str | None, _flag("host", "ADDRESS")]
Port = Annotated[int | None, _flag("port", "N")]
Z3950Port = Annotated[int | None, _flag("z3950_port", "N")]
QueryTimeout = Annotated[float | None, _flag("query_timeout", "SECONDS")]
MaxRows = Annotated[int | None, _flag("max_rows", "N")]


def flags(context: typer.Context) -> dict[str, Any]:
    """Those that were given to a command, and are named for a setting."""
    return {name: value for name, value in context.params.items() if name in settings.DECLARED and value is not None}


def settle(config: Path | None, lang: str | None = None, **flags: Any) -> settings.Settings:
    console.language = lang = lang or console.language
    chosen = settings.load(config).with_(lang=lang)
    console.language = chosen.lang
    return chosen.with_(**flags)


def one_of(flag: str, value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        listed, shown = ", ".join(choices), excerpt(value)
        raise SettingsError(
            Message(f"{flag} must be one of {listed}, not {shown}", f"{flag} は {listed} のいずれかです: {shown}")
        )


def target(output: Path | None, inputs: list[str], force: bool = False) -> AbstractContextManager[IO[bytes]]:
    """Open the file or the standard output that a result goes to. The file must not be one of the `inputs`."""
    from mokuroku.runs.output import replacing

    return replacing(output, inputs, force) if output and str(output) != "-" else console.standard_output()
