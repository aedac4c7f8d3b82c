"""template."""

from typing import Annotated

import typer

from mokuroku.cli import console
from mokuroku.cli import options as o
from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message

_EXISTS = Message(
    "the file exists, and was left alone; give another name, or --force to replace it with an empty template",
    "同じ名前のファイルがあるため、中止しました。別の名前を指定してください。ひな形で上書きするには --force を付けます",
)
_NO_WORKBOOK = Message(
    "this is CSV, whatever its name; for a workbook, give a name that ends in .xlsx",
    "名前にかかわらず、中身は CSV です。ブックが必要なら .xlsx で終わる名前を指定してください",
)


def template(
    output: o.Output = None,
    force: Annotated[
        bool, typer.Option("--force", help=o.words("Replace the file if it exists.", "既存のファイルを上書きします。"))
    ] = False,
    lang: o.Lang = None,
) -> None:
    from mokuroku.writers import template as templates

    console.language = lang or console.language
    if output and str(output) != "-" and output.is_file() and not force:
        raise SettingsError(_EXISTS.at(str(output)))
    suffix = output.suffix.lower() if output else ""
    with o.target(output, [], force) as stream:
        stream.write(templates.as_workbook() if suffix == ".xlsx" else templates.as_csv())
    if suffix in (".xls", ".xlsm", ".ods"):
        console.say(_NO_WORKBOOK.at(str(output)))
