"""Run one function over batches on every core, in order, holding only a few batches at a time."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from functools import partial
from itertools import chain, islice
from pathlib import Path
from types import ModuleType
from typing import Self, TypeVar

from mokuroku.workers.killable import WorkerDied, is_single_threaded

T = TypeVar("T")
R = TypeVar("R")

_WORTH_FORKING, _WORTH_SPAWNING = 4, 12  # batches; fewer are done before a worker has started


class Pool:
    """`may_fork` saves each worker its imports. It is for a caller with no catalogue open, whose locks a fork would share."""

    is_local = True  # whether what `distribute` runs can write to this machine's folders

    def __init__(self, size: int | None, may_fork: bool = False) -> None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        self._size, self._may_fork = size or min(cores or 1, 8), may_fork
        self._executor: ProcessPoolExecutor | None = None

    def map(self, function: Callable[[T], R], batches: Iterable[T]) -> Iterator[R]:
        """Give the result for each batch, in order. `function` is one of a module, or a partial of one."""
        remaining, forks = iter(batches), self._may_fork and is_single_threaded()
        enough = 2 if self._executor else _WORTH_FORKING if forks else _WORTH_SPAWNING
        first = list(islice(remaining, enough))
        if self._size == 1 or len(first) < enough:
            yield from map(function, chain(first, remaining))
            return
        if self._executor is None:
            context = multiprocessing.get_context("fork" if forks and is_single_threaded() else "spawn")
            self._executor = ProcessPoolExecutor(self._size, context, _begin)
        pending: deque[Future[R]] = deque()
        try:
            for batch in chain(first, remaining):
                with _starting_workers():
                    pending.append(self._executor.submit(function, batch))
                if len(pending) > 3 * self._size:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        except BrokenProcessPool as error:
            raise WorkerDied("it ended in the middle of a batch") from error

    def distribute(self, function: Callable[..., R], batches: Iterable[T], file: Path | None = None) -> Iterator[R]:
        """Do as `map`, for work that a cluster could do too. It may read one `file`, whose path follows the batch."""
        return self.map(partial(_with_file, function, file) if file else function, batches)

    def stop(self) -> None:
        """The workers give their memory back. A later `map` starts others."""
        if self._executor:
            self._executor.shutdown(cancel_futures=True)
            self._executor = None

    def close(self) -> None:
        self.stop()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _with_file(function: Callable[[T, Path], R], file: Path, batch: T) -> R:
    return function(batch, file)


@contextmanager
def _starting_workers() -> Iterator[None]:
    """A new worker would run the caller's script again, and it needs nothing of it. Ctrl-C is for the parent alone."""
    script, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        sys.modules["__main__"] = script
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def collect_seldom() -> None:
    """For a process of our own. A batch makes many objects and hardly a cycle."""
    gc.freeze()
    gc.set_threshold(200_000)


def _begin() -> None:
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    collect_seldom()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
