"""Keep the embedded triplestore equal to the dump, while the dump is being written."""

from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from pathlib import Path

import pyoxigraph

from mokuroku.workers.killable import Worker
from mokuroku.writers.gzip_members import unpacked

_SYNTAX = pyoxigraph.RdfFormat.N_TRIPLES
_CHUNK_BYTES = 20 * 2**20  # of gzipped members; about the million triples that the loader sorts at once
_WORTH_A_WORKER = 2**18  # likewise
_WORTH_BULK = 2**20  # bytes of N-Triples

_Members = list[tuple[bytes, bytes]]
"""Each resource's old member of the dump, and its new one."""


class StoreFeed:
    """Sends the changes of the dump to the store, a chunk at a time. A worker loads one while the next is gathered."""

    def __init__(self, folder: Path, is_new: bool) -> None:
        self._folder, self._is_new = folder, is_new
        self._waiting: dict[str, tuple[bytes, bytes]] = {}
        self._size = 0
        self._worker: Worker | None = None
        self._sender = ThreadPoolExecutor(1)
        self._loading: Future[None] | None = None

    def add(self, replacements: list[tuple[str, bytes, bytes]]) -> None:
        """Take some owners, each with its old member and its new one."""
        for owner, old, new in replacements:
            self._waiting[owner] = self._waiting[owner][0] if owner in self._waiting else old, new
            self._size += len(old) + len(new)
        if self._size > _CHUNK_BYTES:
            self._send(is_last=False)

    def finish(self) -> None:
        """Begin to load the rest. `wait` returns when the store is whole."""
        if self._worker or self._size > _WORTH_A_WORKER:
            self._send(is_last=True)
        else:
            _load(pyoxigraph.Store(self._folder), list(self._waiting.values()), True, self._is_new)

    def wait(self) -> None:
        if self._loading:
            self._loading.result()

    def close(self) -> None:
        """End the worker, whatever it is doing. It gives its memory back, and lets go of the store."""
        if self._worker:
            self._worker.stop()
        self._sender.shutdown()

    def _send(self, is_last: bool) -> None:
        self.wait()
        self._worker = self._worker or Worker()
        members, self._waiting, self._size = list(self._waiting.values()), {}, 0
        self._loading = self._sender.submit(
            self._worker.call, _load_in_worker, self._folder, members, is_last, self._is_new
        )


def _load_in_worker(folder: Path, members: _Members, is_last: bool, is_new: bool) -> None:
    _load(_kept_open(folder), members, is_last, is_new)


@cache
def _kept_open(folder: Path) -> pyoxigraph.Store:
    return pyoxigraph.Store(folder)


def _load(store: pyoxigraph.Store, members: _Members, is_last: bool, is_new: bool) -> None:
    """Every IRI has been checked, so the parser is lenient."""
    gone, come = _differences(members)
    for quad in pyoxigraph.parse(gone, _SYNTAX, lenient=True):
        store.remove(quad)
    if len(come) > _WORTH_BULK:
        store.bulk_load(come, _SYNTAX, lenient=True)
    else:
        store.load(come, _SYNTAX, lenient=True)
    if is_last:
        store.flush()
    if is_last and is_new:
        store.optimize()  # or a lookup would ask each of the loader's files in turn


def _differences(members: _Members) -> tuple[bytes, bytes]:
    """Return the lines that have gone, and those that have come."""
    gone: list[bytes] = []
    come: list[bytes] = []
    for old, new in members:
        if old:
            before, after = (set(unpacked(member).splitlines(keepends=True)) for member in (old, new))
            gone += before - after
            come += after - before
        else:
            come.append(unpacked(new))
    return b"".join(gone), b"".join(come)
