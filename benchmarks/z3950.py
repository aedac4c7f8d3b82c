"""Two Z39.50 servers asked the same searches in turn. The client is libyaz, from Debian's yaz."""

import ctypes
import ctypes.util
import random
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import cast

from benchmarks.measuring import percentile, row
from mokuroku.model.record import Bibliographic
from mokuroku.readers.inputs import open_inputs
from mokuroku.runs.mapping import to_model
from mokuroku.settings import Settings

QUERIES = 1000


def sampled(file: Path, count: int) -> list[Bibliographic]:
    with open_inputs([file], settings := Settings(), []) as (found,):
        sources = random.Random(1).sample(list(found.records(settings, [])), count)
    return [cast(Bibliographic, to_model(source, [], settings)[0]) for source in sources]


def _queries_for(file: Path) -> list[str]:
    """Words of the records themselves: in a title, a name, a subject and anywhere; an ISBN; and two at once."""
    chance, queries = random.Random(1), []
    for record in sampled(file, QUERIES):
        word, isbn = record.title[:2], record.first("isbn").split()[-1]
        choices = [f"@attr 1=4 {word}", f"@attr 1=1016 {word}", f"@attr 1=1016 {record.reading.kana.split()[0]}"]
        choices += [f"@attr 1=7 {isbn}", f"@and @attr 1=4 {word} @attr 1=1018 {record.first('publisher')}"]
        for point in record.access_points:
            if point.heading.kind != "class":
                choices.append(
                    f"@attr 1={21 if point.role == 'subject' else 1003} {point.heading.label.partition(',')[0]}"
                )
        queries.append(chance.choice(choices))
    return queries


class _Client:
    def __init__(self, port: int) -> None:
        self._yaz = yaz = ctypes.CDLL(ctypes.util.find_library("yaz"))
        yaz.ZOOM_connection_new.restype = yaz.ZOOM_connection_search_pqf.restype = ctypes.c_void_p
        self._connection = ctypes.c_void_p(yaz.ZOOM_connection_new(f"127.0.0.1:{port}/Default".encode(), 0))
        self.times: list[float] = []
        self.hits: list[int] = []

    def search(self, query: str) -> None:
        start = time.perf_counter()
        found = ctypes.c_void_p(self._yaz.ZOOM_connection_search_pqf(self._connection, query.encode()))
        self.times.append(1000 * (time.perf_counter() - start))
        if error := self._yaz.ZOOM_connection_errcode(self._connection):
            sys.exit(f"diagnostic {error} for {query}")
        self.hits.append(self._yaz.ZOOM_resultset_size(found))
        self._yaz.ZOOM_resultset_destroy(found)


@contextmanager
def _client(command: list[str], folder: Path) -> Iterator[_Client]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with subprocess.Popen([part.replace("PORT", str(port)) for part in command], cwd=folder) as process:
        try:
            while process.poll() is None:
                with socket.socket() as knock:
                    if not knock.connect_ex(("127.0.0.1", port)):
                        break
                time.sleep(0.1)
            yield _Client(port)
        finally:
            process.terminate()


def rows(file: Path, ours: list[str], theirs: list[str], name: str, folder: Path, at_most: float) -> Iterator[str]:
    """Each command serves the records of `file`, at the port that takes the place of PORT. Theirs runs in `folder`."""
    with _client(ours, Path.cwd()) as first, _client(theirs, folder) as second:
        for query in _queries_for(file):
            first.search(query)
            second.search(query)
    for what, at, target in (("median", 50, at_most), ("95th percentile", 95, 0)):
        times = percentile(first.times, at), percentile(second.times, at)
        yield row(f"Z39.50 search / {name}, {what}, ms", *times, at_most=target)
    yield row(f"Of those {QUERIES:,} searches, with hits", sum(map(bool, first.hits)), sum(map(bool, second.hits)))
