"""Results to standard output, always in UTF-8; everything else to standard error."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import IO, TYPE_CHECKING

from mokuroku.model.message import Message, excerpt

if TYPE_CHECKING:
    from mokuroku.runs.stream import Progress

language: str | None = None
"""Set once the settings are known, so that an error raised anywhere is printed in it."""


def result(parts: Iterable[str]) -> None:
    with standard_output() as stream:
        stream.writelines(part.encode(errors="replace") for part in parts)


@contextmanager
def standard_output() -> Iterator[IO[bytes]]:
    try:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    except BrokenPipeError:  # as into `head`: end quietly, with the status of a program that SIGPIPE ended
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)


def say(message: Message | str) -> None:
    print(message if isinstance(message, str) else message.text(language), file=sys.stderr, flush=True)


@contextmanager
def progress() -> Iterator["Progress | None"]:
    """None where there is no terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress as bars
    from rich.console import Console

    left = Message("left:", "残り").text(language)
    columns = (bars.BarColumn(), bars.MofNCompleteColumn(), bars.TimeElapsedColumn(), left, bars.TimeRemainingColumn())
    with bars.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total=None: bar.update(task, completed=done, total=total)


@contextmanager
def countdown() -> Iterator[Callable[[int, int], None]]:
    """For slow work, which is a line for each tenth even where there is no terminal."""

    def in_tenths(done: int, total: int) -> None:
        if done and done * 10 // total > (done - 1) * 10 // total:
            say(f"{done:,} / {total:,}")

    with progress() as bar:
        yield bar or in_tenths


def table(names: list[str], rows: list[list[str]], widest: int = 60) -> str:
    from rich.cells import cell_len

    shown = [[excerpt(cell, len(cell)) for cell in row] for row in (names, *rows)]
    widths = [min(max(map(cell_len, column)), widest) for column in zip(*shown, strict=True)]
    shown.insert(1, ["-" * width for width in widths])
    lines = ("  ".join(c + " " * (w - cell_len(c)) for c, w in zip(row, widths, strict=True)) for row in shown)
    return "".join(line.rstrip() + "\n" for line in lines)
