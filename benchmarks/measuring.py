"""Time and memory of a command, and the rows of the table. Memory is read from /proc, so it needs Linux."""

import os
import re
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

import httpx

COMMAND = [sys.executable, "-m", "mokuroku"]
HEAD = "| What | Ours | Beside | Ratio | Target |\n| --- | --- | --- | --- | --- |"

_TO_WARM = 20  # requests


class Measured(NamedTuple):
    seconds: float
    mib: float  # the peak of all its processes' resident memory together
    processor: float  # seconds, of all its processes
    main_thread: float  # the part of those that its first thread had used when it was last looked at


def row(what: str, ours: float, beside: float, at_least: float = 0, at_most: float = 0) -> str:
    ratio = ours / beside
    met = ratio >= at_least if at_least else ratio <= at_most
    target = f"at least {at_least:g}" if at_least else f"at most {at_most:g}"
    verdict = f"{target}, {'met' if met else '**missed**'}" if at_least or at_most else ""
    return f"| {what} | {_figure(ours)} | {_figure(beside)} | {_figure(ratio)} | {verdict} |"


def _figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:#.3g}"


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def command(*arguments: object, statuses: tuple[int, ...] = (0,), program: list[str] = COMMAND) -> Measured:
    start, used_before, peak, main_thread = time.perf_counter(), _used_by_children(), 0.0, 0.0
    with (
        tempfile.TemporaryFile("w+") as said,
        subprocess.Popen([*program, *map(str, arguments)], stdout=said, stderr=said) as process,
    ):
        while process.poll() is None:
            peak, main_thread = max(peak, _resident(process.pid)), max(main_thread, _used_by_thread(process.pid))
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.25)
        if process.returncode not in statuses:
            said.seek(0)
            sys.exit(f"{arguments[0]} failed:\n{said.read()}")
    return Measured(time.perf_counter() - start, peak, _used_by_children() - used_before, main_thread)


def _used_by_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _used_by_thread(pid: int) -> float:
    """Return the processor seconds of a process's first thread."""
    try:
        fields = Path(f"/proc/{pid}/task/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return 0
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def _resident(pid: int) -> float:
    try:
        own = re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
        children = [
            child for task in Path(f"/proc/{pid}/task").iterdir() for child in (task / "children").read_text().split()
        ]
    except OSError:  # it, or one of its threads, has just ended
        return 0
    return (int(own[1]) / 1024 if own else 0) + sum(_resident(int(child)) for child in children)


@contextmanager
def served(directory: Path, *flags: str, program: list[str] = COMMAND) -> Iterator[httpx.Client]:
    serve = [*program, "serve", str(directory), "--port", "0", "--lang", "en", *flags]
    with subprocess.Popen(serve, stderr=subprocess.PIPE, text=True) as process:
        try:
            port = next(found[1] for line in process.stderr or () if (found := re.match(r"Serving \S+?:(\d+)", line)))
            with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=120, trust_env=False) as client:
                yield client
        finally:
            process.terminate()


def in_turns(*works: tuple[Callable[[], object], int]) -> tuple[float, float]:
    """Three turns each, and the median rates."""
    turns = [[count / seconds(work) for work, count in works] for _ in range(3)]
    ours, theirs = (statistics.median(rates) for rates in zip(*turns, strict=True))
    return ours, theirs


def percentile(times: list[float], at: int) -> float:
    return statistics.quantiles(times, n=100)[at - 1]


def answer_time(client: httpx.Client, paths: list[str]) -> float:
    """The 95th percentile in ms, once the server is warm. Each answer must name a record."""

    def ask(path: str) -> None:
        if "bib/" not in client.get(path).raise_for_status().text:
            sys.exit(f"{path} found nothing")

    return 1000 * percentile([seconds(partial(ask, path)) for path in paths][_TO_WARM:], 95)
