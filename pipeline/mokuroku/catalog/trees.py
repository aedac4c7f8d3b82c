"""Folders of many files. Each call waits on the disk, so several are kept under way."""

import os
import shutil
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

_THREADS, _LOT = 8, 500


def _for_each(work: Callable[[T], object], items: Iterable[T]) -> None:
    remaining, pending = iter(items), deque[Future[None]]()

    def run(lot: list[T]) -> None:
        for item in lot:
            work(item)

    with ThreadPoolExecutor(_THREADS) as threads:
        while lot := list(islice(remaining, _LOT)):
            pending.append(threads.submit(run, lot))
            if len(pending) > 2 * _THREADS:
                pending.popleft().result()
        for future in pending:
            future.result()


def files_in(folder: Path, prefix: str = "") -> Iterator[str]:
    """Their names from `folder` down. A link to a folder is not followed."""
    with os.scandir(folder / prefix) as entries:
        for entry in entries:
            if entry.is_dir(follow_symlinks=False):
                yield from files_in(folder, f"{prefix}{entry.name}/")
            else:
                yield prefix + entry.name


def sync(path: Path) -> None:
    """See that a file, or a folder's list of names, is on the disk."""
    opened = os.open(path, os.O_RDONLY)
    try:
        os.fsync(opened)
    finally:
        os.close(opened)


def remove(folder: Path) -> None:
    """As much of it as can be."""
    with suppress(OSError):
        if not folder.is_symlink():
            _for_each(os.unlink, (f"{folder}/{name}" for name in files_in(folder)))
    shutil.rmtree(folder, ignore_errors=True)
