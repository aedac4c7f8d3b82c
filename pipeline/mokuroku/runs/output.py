"""A file that appears whole or not at all."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message


@contextmanager
def replacing(path: Path, inputs: Iterable[str | os.PathLike[str]] = ()) -> Iterator[IO[bytes]]:
    if path.exists() and any(os.path.exists(name) and path.samefile(name) for name in inputs):
        raise SettingsError(
            Message("the output would replace an input", "出力先が入力ファイルと同じです").at(str(path))
        )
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
