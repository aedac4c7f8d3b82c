"""Load a catalogue into an external triplestore, and later only its changes.

A resource that has changed is replaced whole: every triple of its subjects is deleted, and its triples are sent again.
What each address has been sent is noted in the catalogue before and after every request, so a push that is cut off
goes on where it stopped.
"""

import os
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

import httpx

from mokuroku.catalog.directory import PUSHED, is_locked_now, open_lock, within
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.dumps import VOCABULARY, Dump
from mokuroku.model.errors import CatalogError, message_of
from mokuroku.model.iris import digest
from mokuroku.model.message import Message
from mokuroku.runs.batches import in_lots
from mokuroku.runs.stream import Progress
from mokuroku.settings.values import endpoint
from mokuroku.sparql.external import External, StoreFault, graph_of

PAUSES = (0.5, 1.0, 2.0, 4.0, 8.0, 16.0)

_SECONDS = 600
_OWNERS, _SUBJECTS, _INSERTED = 200, 200, 400  # in one request
_PAIRS = {"sparql-graph-crud-auth": "sparql-auth", "sparql-graph-crud": "sparql", "data": "update", "store": "update"}
"""How the Graph Store and Update addresses end in Virtuoso, Fuseki and Oxigraph."""
_COUNTED = ("bib/", "name/", "subject/", "class/")
"""A push says how many records and headings it has sent. The rest follows from those."""
_BLANK = re.compile(rb"(?m)^_:(\w+)|(?<=> )_:(\w+)(?= \.$)")


class Sent(NamedTuple):
    graph: str
    written: int
    removed: int


def push(
    directory: Path,
    snapshot: Snapshot,
    url: str,
    update_url: str | None,
    graph: str | None,
    full: bool,
    progress: Progress | None = None,
) -> Sent:
    addresses = _addresses(endpoint("URL", url), update_url and endpoint("--update-url", update_url))
    with closing(External(_SECONDS, PAUSES)) as external:
        base = snapshot.settings.base_uri
        target = _Target(external, *addresses, graph_of(graph, base))
        with _notes(directory, f"{target.update} {target.graph}") as db:
            try:
                return Sent(target.graph or "default", *_send(db, snapshot.triples, target, base, full, progress))
            except StoreFault as fault:
                raise CatalogError(message_of(fault).at(url)) from None


def _addresses(url: str, update: str | None) -> tuple[str | None, str]:
    """Of the Graph Store, if it is known, and of Update."""
    head, _, last = url.rpartition("/")
    if update:
        return url, update
    if last in _PAIRS:
        return url, f"{head}/{_PAIRS[last]}"
    return f"{head}/sparql-graph-crud-auth" if last == "sparql-auth" else None, url


class _Target(NamedTuple):
    external: External
    graph_store: str | None
    update: str
    graph: str | None

    def clear(self) -> None:
        self._run(f"CLEAR SILENT GRAPH <{self.graph}>" if self.graph else "CLEAR SILENT DEFAULT")

    def delete(self, subjects: list[str]) -> None:
        for lot in in_lots(subjects, _SUBJECTS):
            triple = self._within("?s ?p ?o")
            self._run(f"DELETE {{ {triple} }} WHERE {{ VALUES ?s {{ {' '.join(lot)} }} {triple} }}")

    def add(self, ntriples: bytes) -> None:
        if self.graph_store and ntriples:
            url = httpx.URL(self.graph_store).copy_merge_params(
                {"graph": self.graph} if self.graph else {"default": ""}
            )
            self.external.post(str(url), content=ntriples, headers={"Content-Type": "text/turtle; charset=utf-8"})
            return
        for lot in in_lots(ntriples.splitlines(keepends=True), _INSERTED):
            self._run(f"INSERT DATA {{ {self._within(b''.join(lot).decode())} }}")

    def greet(self) -> None:
        """A small request finds out how the store wants credentials, which it may not do after reading a large one."""
        self.delete(["<urn:x-mokuroku:nothing>"])

    def _within(self, triples: str) -> str:
        return f"GRAPH <{self.graph}> {{ {triples} }}" if self.graph else triples

    def _run(self, update: str) -> None:
        self.external.post(self.update, data={"update": update})


@contextmanager
def _notes(directory: Path, target: str) -> Iterator[sqlite3.Connection]:
    path = within(directory, PUSHED, f"{digest(target)}.sqlite")
    path.parent.mkdir(exist_ok=True)
    with open_lock(path.with_suffix(".lock")) as lock:
        if not is_locked_now(lock):
            busy = Message("another process is pushing to this store", "別のプロセスがこのストアに送信中です")
            raise CatalogError(busy.at(str(directory)))
        try:
            with closing(sqlite3.connect(path)) as db:
                db.execute("CREATE TABLE IF NOT EXISTS sent (owner TEXT PRIMARY KEY, digest, subjects) WITHOUT ROWID")
                _distrust_older_notes(db)
                yield db
        except sqlite3.Error as error:
            raise CatalogError(
                Message(f"cannot be written: {error}", f"書き込めません: {error}").at(str(path))
            ) from None


def _distrust_older_notes(db: sqlite3.Connection) -> None:
    """Have everything sent again, since a push of format 3 or earlier could delete triples that its notes list."""
    if not db.execute("PRAGMA user_version").fetchone()[0]:
        with db:
            db.execute("UPDATE sent SET digest = NULL")
        db.execute("PRAGMA user_version = 1")


def _send(
    db: sqlite3.Connection, parts: Dump, target: _Target, base: str, full: bool, progress: Progress | None
) -> tuple[int, int]:
    """Returns how many records and headings were written, and how many removed."""
    target.greet()
    if full or (target.graph and not db.execute("SELECT 1 FROM sent").fetchone()):  # the default graph may be shared
        with db:
            db.execute("UPDATE sent SET digest = NULL")
        target.clear()
        with db:
            db.execute("DELETE FROM sent")
    db.execute("CREATE TEMP TABLE due (owner TEXT PRIMARY KEY, digest) WITHOUT ROWID")
    db.executemany("INSERT INTO due VALUES (?,?)", parts.digests())
    db.execute(  # what has gone comes first, since older notes may give it the subjects of something that stays
        "CREATE TEMP TABLE work AS"
        " SELECT owner, NULL, subjects FROM sent WHERE owner NOT IN (SELECT owner FROM due) UNION ALL"
        " SELECT owner, due.digest, subjects FROM due LEFT JOIN sent USING (owner) WHERE sent.digest IS NOT due.digest"
    )
    written = removed = 0
    for lot in in_lots(db.execute("SELECT * FROM work"), _OWNERS):
        triples = [_triples(parts, owner, base) if due else b"" for owner, due, _ in lot]
        old = [_listed(subjects) for _, _, subjects in lot]
        new = [{line.partition(b" ")[0].decode() for line in text.splitlines()} for text in triples]
        with db:
            pending = ((row[0], _noted(was | now)) for row, was, now in zip(lot, old, new, strict=True))
            db.executemany("REPLACE INTO sent VALUES (?,NULL,?)", pending)
        target.delete([subject for subjects in old for subject in subjects])
        target.add(b"".join(triples))
        with db:
            for (owner, due, _), subjects in zip(lot, new, strict=True):
                db.execute("DELETE FROM sent WHERE owner = ?", (owner,))
                if due:
                    db.execute("INSERT INTO sent VALUES (?,?,?)", (owner, due, _noted(subjects)))
                written += bool(due) and owner.startswith(_COUNTED)
                removed += not due and owner.startswith(_COUNTED)
        if progress:
            progress(written + removed)
    return written, removed


def _triples(parts: Dump, owner: str, base: str) -> bytes:
    """The vocabulary's blank nodes get IRIs, or a request that is sent twice would double them."""
    triples = parts.of_resource(owner)
    if owner != VOCABULARY:
        return triples
    return _BLANK.sub(lambda blank: b"<%s.well-known/genid/%s>" % (base.encode(), blank[1] or blank[2]), triples)


def _noted(subjects: set[str]) -> str:
    stem = os.path.commonprefix(list(subjects))  # noqa: RUF071
    return " ".join([stem, *(subject.removeprefix(stem) for subject in subjects)])


def _listed(noted: str | None) -> set[str]:
    stem, *ends = (noted or "").split(" ")
    return {stem + end for end in ends}
