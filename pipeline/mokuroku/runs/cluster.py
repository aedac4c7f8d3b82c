"""The per-record work on a Dask cluster. Its workers need the same Mokuroku, and no folder in common with us."""

import hashlib
import logging
import shutil
import tempfile
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from mokuroku import resources
from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.derive import Batch, derive
from mokuroku.runs.outcome import Job

CONNECT_SECONDS, WORKER_SECONDS = 10, 60

_LINKS, _TEMPLATES = "links.sqlite", "templates"
_QUEUED = 4  # batches for each worker
_KEPT = 2  # runs whose files a worker keeps

_Luggage = tuple[str, dict[str, bytes]]
"""The files that a job names, and their digest."""


def on_cluster(job: Job, batches: Iterable[list[SourceRecord]]) -> Iterator[Batch]:
    """In order. The scheduler keeps each batch until its result has come, and so can give it to another worker."""
    address = job.settings.scheduler or ""
    try:
        import distributed
    except ImportError:
        how = "pip install 'mokuroku[dask]'"
        raise SettingsError(
            Message(f"--scheduler needs Dask: {how}", f"--scheduler には Dask が必要です: {how}")
        ) from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)  # what matters is raised
    connect: Any = distributed.Client
    try:
        with connect(address, timeout=CONNECT_SECONDS, set_as_default=False, direct_to_workers=False) as client:
            size = _workers(client)
            luggage = client.submit(tuple, _luggage(job), pure=False)
            pending: deque[Any] = deque()
            for batch in batches:
                pending.append(client.submit(_Task(job, batch, resources.fingerprint()), luggage, pure=False))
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


def _result(client: Any, future: Any) -> Batch:
    while True:
        try:
            batch: Batch = future.result(timeout=CONNECT_SECONDS)
        except TimeoutError:
            _workers(client)  # with none left, the wait would have no end
        else:
            return batch


def _luggage(job: Job) -> _Luggage:
    files = {_LINKS: job.links.read_bytes()} if job.links else {}
    if job.settings.templates and job.publish:
        files |= {f"{_TEMPLATES}/{own.name}": own.read_bytes() for own in Path(job.settings.templates).glob("*.html")}
    digest = hashlib.blake2b(repr(list(files)).encode(), digest_size=16)
    for data in files.values():
        digest.update(data)
    return digest.hexdigest(), files


class _Task:
    """An object, because Dask would search a list of arguments for its own keys."""

    def __init__(self, job: Job, sources: list[SourceRecord], fingerprint: str) -> None:
        self._job, self._sources, self._fingerprint = job, sources, fingerprint

    def __call__(self, luggage: _Luggage) -> Batch:
        if self._fingerprint != resources.fingerprint():
            raise ValueError("a worker has another version of Mokuroku")
        return _one_thread().submit(self._run, luggage).result()

    def _run(self, luggage: _Luggage) -> Batch:
        job, folder = self._job, _unpacked(*luggage)
        settings = replace(job.settings, templates=job.settings.templates and str(folder / _TEMPLATES))
        return derive(replace(job, settings=settings, links=job.links and folder / _LINKS), self._sources)


@cache
def _one_thread() -> ThreadPoolExecutor:
    """The SHACL engine must stay on the thread that made it, and Python would gain nothing from a second."""
    return ThreadPoolExecutor(1)


@cache
def _scratch() -> tuple[tempfile.TemporaryDirectory[str], deque[Path]]:
    return tempfile.TemporaryDirectory(prefix="mokuroku-"), deque()


def _unpacked(digest: str, files: dict[str, bytes]) -> Path:
    scratch, kept = _scratch()
    if (folder := Path(scratch.name, digest)) not in kept:
        (folder / _TEMPLATES).mkdir(parents=True, exist_ok=True)
        for name, data in files.items():
            (folder / name).write_bytes(data)
        kept.append(folder)
        if len(kept) > _KEPT:
            shutil.rmtree(kept.popleft())
    return folder
