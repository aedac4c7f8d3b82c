"""Indexing and Z39.50 search times beside Zebra's.

It needs Debian's idzebra-2.0. Ours indexes by the functions that
`build` uses, without the pages and the RDF, and is served by the Z39.50 listener of `serve`.
"""

import socket
import sqlite3
import subprocess
import sys
import threading
from collections.abc import Iterator
from functools import partial
from itertools import chain
from pathlib import Path
from types import SimpleNamespace
from typing import cast

from benchmarks import generate, z3950
from benchmarks.measuring import row, seconds
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.record import Bibliographic
from mokuroku.readers.inputs import open_inputs
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.batches import batches
from mokuroku.runs.mapping import to_model
from mokuroku.search.index import Index
from mokuroku.search.indexing import SCHEMA, Document, IndexWriter, document
from mokuroku.server.z3950.listener import Listener
from mokuroku.settings import Settings
from mokuroku.workers.pool import Pool

_CONFIGURATION = """profilePath: .:/usr/share/idzebra-2.0/tab
attset: bib1.att
index: icu.idx
recordType: grs.marcxml.japan
encoding: utf-8
register: .:20G
memMax: 192
"""
_INDEXED = {"020": "isbn", "084": "subject-heading", "245": "title", "260": "publisher", "490": "title", "500": "note"}
_INDEXED |= {"650": "subject-heading", "700": "author", "880": "any", "001": "local-number"}
_RULES = "name japan\nattset bib1.att\nesetname F @\nmarc usmarc.mar\nxpath disable\nencoding utf-8\nall any\n"


def _documents(settings: Settings, sources: list[SourceRecord]) -> list[Document]:
    return [document(cast(Bibliographic, to_model(source, [], settings)[0])) for source in sources]


def _index(file: Path, folder: Path) -> None:
    (db := sqlite3.connect("")).execute(SCHEMA)
    settings, writer = Settings(), IndexWriter(folder, db)
    with open_inputs([file], settings, []) as (found,), Pool(None, may_fork=True) as pool:
        for made in chain.from_iterable(pool.map(partial(_documents, settings), batches(found.records(settings, [])))):
            writer.add([made.json], made.terms)
        writer.list_terms()
        writer.finish()


def _serve(folder: Path, port: int) -> None:
    snapshot = cast(
        Snapshot, SimpleNamespace(index=Index(folder, sqlite3.connect("")))
    )  # a search needs no more of a catalogue
    Listener(socket.create_server(("127.0.0.1", port)), lambda: snapshot, 600)
    threading.Event().wait()


def _zebra_index(file: Path, folder: Path) -> None:
    folder.mkdir()
    (folder / "zebra.cfg").write_text(_CONFIGURATION)
    (folder / "japan.abs").write_text(_RULES + "".join(f"melm {tag} {use}\n" for tag, use in _INDEXED.items()))
    subprocess.run(["zebraidx", "-v", "none,fatal,warn", "update", file], cwd=folder, check=True)


def rows(folder: Path, count: int) -> Iterator[str]:
    file, ours, theirs = (folder / part for part in ("records.mrc", "ours", "zebra"))
    generate.write(count, file)
    mine, its = (count / seconds(work) for work in (lambda: _index(file, ours), lambda: _zebra_index(file, theirs)))
    yield row("Indexing / Zebra, records/s", mine, its, at_least=2)
    serve = [sys.executable, "-m", "benchmarks.zebra", str(ours), "PORT"]
    zebrasrv = ["zebrasrv", "-S", "-v", "none,fatal,warn", "tcp:127.0.0.1:PORT"]
    yield from z3950.rows(file, serve, zebrasrv, "Zebra", theirs, at_most=1)


if __name__ == "__main__":
    _serve(Path(sys.argv[1]), int(sys.argv[2]))
