"""An output file that appears whole or not at all, and never in the place of a library's own records."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from mokuroku.model.errors import InputError, SettingsError
from mokuroku.model.message import Message
from mokuroku.readers import formats
from mokuroku.readers.files import files_under
from mokuroku.readers.inputs import open_inputs
from mokuroku.settings import Settings

_NEVER_WRITTEN = (*formats.SHEETS, "iso2709", "legacy", "legacy-text", "mrk", "marcjson")
"""The formats that we only read. A file in one of them is the library's own, and no earlier result of ours."""
_CSV_REPORT = b"file,position,id,uri,status,"
_HTML_REPORT = ("<title>品質レポート | ".encode(), b"<title>Quality report | ")
_HEAD = 1000  # bytes
_A_SOURCE = Message(
    "the output would replace a spreadsheet, a page or a file of records that Mokuroku did not write; give -o another name",
    "出力先は Mokuroku が書いたものではない表、ページ、またはレコードのファイルです。上書きしないよう、-o には別の名前を指定してください",
)


@contextmanager
def replacing(path: Path, inputs: Iterable[str | os.PathLike[str]] = (), force: bool = False) -> Iterator[IO[bytes]]:
    """Open a stream whose bytes take the place of `path` if the block ends without an error.

    Only with `force` does it replace a spreadsheet or another file of the library's records.
    """
    if path.is_file():
        refuse_inputs(path, inputs)
        if not force and _is_a_source(path):
            raise SettingsError(_A_SOURCE.at(str(path)))
    if path.exists() and not path.is_file():  # a device or a pipe; a folder fails here
        with path.open("wb") as stream:
            yield stream
        return
    target = path.resolve()
    if not target.parent.is_dir():
        raise SettingsError(Message("there is no such folder", "フォルダがありません").at(str(path.parent)))
    partial = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        with partial.open("wb", buffering=2**20) as stream:
            yield stream
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)


def refuse_inputs(output: Path, inputs: Iterable[str | os.PathLike[str]]) -> None:
    """Stop if the output is one of the inputs, by any name, or a file that is read as part of an input folder."""
    if output.exists() and any(_is_read_from(output, os.fspath(name)) for name in inputs):
        clash = Message(
            "the output would replace an input; give -o another name, outside any folder that is read",
            "出力先が入力ファイルと同じです。-o には、入力のフォルダの外の別の名前を指定してください",
        )
        raise SettingsError(clash.at(str(output)))


def _is_read_from(output: Path, name: str) -> bool:
    try:
        if name == "-":
            return os.path.samestat(output.stat(), os.fstat(0))
        if output.is_file() and os.path.isdir(name):
            return any(map(output.samefile, files_under(Path(name))))
        return output.samefile(name)
    except OSError:  # reading the input will name the cause
        return False


def _is_a_source(path: Path) -> bool:
    """Tell whether a file is a workbook, a table, a page or MARC that no command of ours wrote."""
    with path.open("rb") as file:
        head = file.read(_HEAD)
    if _CSV_REPORT in head[:100]:
        return False
    if re.match(rb"(?i)(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html)", head):
        return not any(title in head for title in _HTML_REPORT)
    try:
        with open_inputs([path], Settings(), []) as inputs:
            return any(found.format in _NEVER_WRITTEN for found in inputs)
    except InputError:  # a table of something else, or with headings that we do not know
        return path.suffix.lower() in (".csv", ".tsv") and _is_a_table(path)


def _is_a_table(path: Path) -> bool:
    """Tell whether the first two lines are alike in their number of cells, as those of our texts hardly ever are."""
    with path.open("rb") as file:
        first, second = file.readline(10_000), file.readline(10_000)
    return any(0 < first.count(mark) == second.count(mark) for mark in (b",", b"\t")) and b", " not in first
