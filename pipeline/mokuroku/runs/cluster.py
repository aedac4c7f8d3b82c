"""The per-record work on a Dask cluster. Its workers need the same Mokuroku, and no folder in common with us."""

import hashlib
import logging
import tempfile
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import Any, Generic

from mokuroku import bundled
from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.authorities import opened_index
from mokuroku.runs.outcome import Batch, Product
from mokuroku.runs.stages import Work

CONNECT_SECONDS, WORKER_SECONDS = 10, 60

_QUEUED = 4  # batches for each worker
_KEPT = 2  # runs whose index a worker keeps

_Luggage = tuple[str, bytes]
"""The digest of the index of authorities, and that file."""


def on_cluster(
    address: str, work: Work[Product], authorities: Path | None, batches: Iterable[list[SourceRecord]]
) -> Iterator[Batch[Product]]:
    """In order. The scheduler keeps each batch until its result has come, and so can give it to another worker."""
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
    logging.getLogger("distributed").setLevel(logging.CRITICAL)  # what matters is raised
    connect: Any = distributed.Client
    try:
        with connect(address, timeout=CONNECT_SECONDS, set_as_default=False, direct_to_workers=False) as client:
            size = _workers(client)
            luggage = client.submit(tuple, _luggage(authorities), pure=False)
            pending: deque[Any] = deque()
            for batch in batches:
                pending.append(client.submit(_Task(work, batch, bundled.fingerprint()), luggage, pure=False))
                if len(pending) > _QUEUED * size:
                    yield _result(client, pending.popleft())
            while pending:
                yield _result(client, pending.popleft())
    except (OSError, ValueError, ImportError, CancelledError, distributed.KilledWorker) as error:
        raise SettingsError(
            Message(f"the Dask cluster failed: {error}", f"Dask クラスタを使えません: {error}").at(address)
        ) from None


def _workers(client: Any) -> int:
    client.wait_for_workers(1, timeout=WORKER_SECONDS)
    return max(len(client.nthreads()), 2)


def _result(client: Any, future: Any) -> Batch[Any]:
    while True:
        try:
            batch: Batch[Any] = future.result(timeout=CONNECT_SECONDS)
        except TimeoutError:
            _workers(client)  # with none left, the wait would have no end
        else:
            return batch


def _luggage(authorities: Path | None) -> _Luggage:
    data = authorities.read_bytes() if authorities else b""
    return hashlib.blake2b(data, digest_size=16).hexdigest(), data


class _Task(Generic[Product]):
    """An object, because Dask would search a list of arguments for its own keys."""

    def __init__(self, work: Work[Product], sources: list[SourceRecord], fingerprint: str) -> None:
        self._work, self._sources, self._fingerprint = work, sources, fingerprint

    def __call__(self, luggage: _Luggage) -> Batch[Product]:
        if self._fingerprint != bundled.fingerprint():
            raise ValueError("a worker has another version of Mokuroku")
        return _one_thread().submit(self._run, luggage).result()

    def _run(self, luggage: _Luggage) -> Batch[Product]:
        with opened_index(_unpacked(*luggage) if luggage[1] else None) as authorities:
            return self._work(self._sources, authorities)


@cache
def _one_thread() -> ThreadPoolExecutor:
    """The SHACL engine must stay on the thread that made it, and Python would gain nothing from a second."""
    return ThreadPoolExecutor(1)


@cache
def _scratch() -> tuple[tempfile.TemporaryDirectory[str], deque[Path]]:
    return tempfile.TemporaryDirectory(prefix="mokuroku-"), deque()


def _unpacked(digest: str, data: bytes) -> Path:
    scratch, kept = _scratch()
    if (file := Path(scratch.name, digest)) not in kept:
        file.write_bytes(data)
        kept.append(file)
        if len(kept) > _KEPT:
            kept.popleft().unlink()
    return file
