"""A pool whose workers are those of a Dask cluster. They need the same Mokuroku, and no folder in common with us."""

import logging
import secrets
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Generic, TypeVar

from mokuroku import bundled
from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message
from mokuroku.workers import copies
from mokuroku.workers.pool import Pool

T = TypeVar("T")
R = TypeVar("R")

CONNECT_SECONDS, WORKER_SECONDS = 10, 60

_QUEUED = 4  # batches for each worker
_ATTEMPTS = 3  # to give one batch a worker that has the file


class Cluster(Pool):
    """Gives the cluster what `distribute` is asked for. `map` needs this machine's files, and so stays here."""

    is_local = False

    def __init__(self, size: int | None, address: str) -> None:
        super().__init__(size)
        self._address = address

    def distribute(self, function: Callable[..., R], batches: Iterable[T], file: Path | None = None) -> Iterator[R]:
        """Send a copy of any `file` to each machine first, and remove those copies at the end."""
        name = secrets.token_hex(16) if file else None
        pending: deque[tuple[_Task[R], Any]] = deque()
        most = None
        try:
            for batch in batches:
                with self._failures_named():
                    most = most or self._prepare(file, name)
                    task = _Task(function, batch, name)
                    pending.append((task, self._client.submit(task, pure=False)))
                if len(pending) > most:
                    yield self._result(*pending.popleft(), file)
            while pending:
                yield self._result(*pending.popleft(), file)
        finally:
            if name and "_client" in vars(self):
                with suppress(
                    OSError, RuntimeError, CancelledError
                ):  # each worker also removes its copies when it ends
                    self._client.run(copies.discard, name, on_error="ignore")

    def close(self) -> None:
        super().close()
        if client := vars(self).pop("_client", None):
            client.close()

    @cached_property
    def _client(self) -> Any:
        logging.getLogger("distributed").setLevel(logging.CRITICAL)  # what matters is raised
        return _dask().Client(self._address, timeout=CONNECT_SECONDS, set_as_default=False, direct_to_workers=False)

    def _prepare(self, file: Path | None, name: str | None) -> int:
        """Wait for a worker, and send the file. Return how many batches may be under way at once."""
        self._client.wait_for_workers(1, timeout=WORKER_SECONDS)
        if file and name:
            copies.send(self._client, file, name)
        return _QUEUED * max(len(self._client.nthreads()), 2)

    def _result(self, task: "_Task[R]", future: Any, file: Path | None) -> R:
        """Wait for a task. A worker that has joined since the file was sent gets it now, and the task runs again."""
        with self._failures_named():
            for _ in range(_ATTEMPTS - 1):
                try:
                    return self._awaited(future)  # type: ignore[no-any-return]
                except copies.NoCopy:
                    self._prepare(file, task.copy)
                    future = self._client.submit(task, pure=False)
            return self._awaited(future)  # type: ignore[no-any-return]

    def _awaited(self, future: Any) -> Any:
        """The scheduler keeps a batch until its result has come, and so can give it to another worker."""
        while True:
            try:
                return future.result(timeout=CONNECT_SECONDS)
            except TimeoutError:  # with no worker left, the wait would have no end
                self._client.wait_for_workers(1, timeout=WORKER_SECONDS)

    @contextmanager
    def _failures_named(self) -> Iterator[None]:
        lost_workers = _dask().KilledWorker
        try:
            yield
        except (OSError, ValueError, ImportError, CancelledError, lost_workers) as error:
            failure = Message(f"the Dask cluster failed: {error}", f"Dask クラスタを使えません: {error}")
            raise SettingsError(failure.at(self._address)) from None


def _dask() -> Any:
    try:
        import distributed
    except ImportError:
        how = "pip install '.[dask]'"
        raise SettingsError(
            Message(
                f"--scheduler needs Dask. In a clone of Mokuroku: {how}",
                f"--scheduler には Dask が必要です。Mokuroku のクローンで: {how}",
            )
        ) from None
    return distributed


class _Task(Generic[R]):
    """A function with its batch. It is an object, because Dask would search a list of arguments for its own keys."""

    def __init__(self, function: Callable[..., R], batch: object, copy: str | None) -> None:
        self._function, self._batch, self.copy = function, batch, copy
        self._fingerprint = bundled.fingerprint()

    def __call__(self) -> R:
        if self._fingerprint != bundled.fingerprint():
            raise ValueError("a worker has another version of Mokuroku")
        arguments = (self._batch, copies.find(self.copy)) if self.copy else (self._batch,)
        return _one_thread().submit(self._function, *arguments).result()


@cache
def _one_thread() -> ThreadPoolExecutor:
    """The SHACL engine must stay on the thread that made it, and Python would gain nothing from a second."""
    return ThreadPoolExecutor(1)
