"""An output file that appears whole or not at all, and never in the place of an input."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message
from mokuroku.readers.files import files_under


@contextmanager
def replacing(path: Path, inputs: Iterable[str | os.PathLike[str]] = ()) -> Iterator[IO[bytes]]:
    """Open a stream whose bytes take the place of `path` if the block ends without an error."""
    if path.is_file():
        refuse_inputs(path, inputs)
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
