"""Verify that a catalogue's source records, index, site, dumps and store agree."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from pathlib import Path

import pyoxigraph
from isal import isal_zlib

from mokuroku.catalog.directory import RECORDS, SITE, STORE
from mokuroku.catalog.dumps import KINDS, TRIPLES, Parts
from mokuroku.catalog.records import Records
from mokuroku.catalog.site import UNCHECKED
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.trees import files_in
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message, excerpt
from mokuroku.runs.batches import in_lots
from mokuroku.workers import Pool, WorkerDied
from mokuroku.writers.gzip_members import DAMAGE, opened, unpacked

_AT_ONCE = 5000
_PUBLISHED = "source.key GLOB 'bib/*' AND (status = 'valid' OR (status = 'invalid' AND :invalid))"
_RULES = {
    f"SELECT key FROM source WHERE {_PUBLISHED} AND number NOT IN (SELECT number FROM entry)": Message(
        "is stored but not published", "保存されていますが公開されていません"
    ),
    f"SELECT path FROM entry WHERE NOT EXISTS (SELECT 1 FROM source WHERE key = path AND {_PUBLISHED})": Message(
        "is published without a source record", "元のレコードがないのに公開されています"
    ),
    "SELECT path FROM (SELECT path FROM entry UNION ALL SELECT path FROM listed) WHERE path || '.html' NOT IN (SELECT name FROM file)": Message(
        "has no page", "ページがありません"
    ),
    "SELECT path FROM entry WHERE (SELECT count(*) FROM part WHERE dump IN (1, 2) AND owner = path) != 2": Message(
        "is not in the dumps", "ダンプにありません"
    ),
    "SELECT owner FROM part WHERE dump IN (1, 2) AND owner GLOB 'bib/*' AND owner NOT IN (SELECT path FROM entry)": Message(
        "is in a dump but not published", "公開されていないのにダンプにあります"
    ),
    "SELECT path FROM entry WHERE NOT EXISTS (SELECT 1 FROM item WHERE item.path = entry.path AND NOT deleted)": Message(
        "is not offered to OAI-PMH", "OAI-PMH の一覧にありません"
    ),
    "SELECT DISTINCT heading FROM use WHERE heading NOT IN (SELECT path FROM listed)": Message(
        "is used but has no page", "使われていますがページがありません"
    ),
}
_ALTERED, _MISSING = Message("has been altered", "内容が変わっています"), Message("is missing", "ありません")


def faults(snapshot: Snapshot, pool: Pool) -> Iterator[Message]:
    """Each part is checked even if another cannot be opened."""
    checks: dict[str, Callable[[Snapshot, Pool], Iterable[Message]]] = {
        RECORDS: _records,
        "index": _index,
        SITE: _site,
        "dumps": _dumps,
        STORE: _store,
    }
    for name, check in checks.items():
        try:
            yield from (fault.at(name) for fault in check(snapshot, pool))
        except (
            OSError,
            EOFError,
            RuntimeError,
            ValueError,
            sqlite3.Error,
            DAMAGE,
            CatalogError,
            WorkerDied,
        ) as error:
            cause = excerpt(str(error).strip().rpartition("\n")[2], 300)
            yield Message(f"cannot be read: {cause}", f"読み込めません: {cause}").at(name)


def _records(snapshot: Snapshot, _: Pool) -> Iterator[Message]:
    db = snapshot.records.db
    yield from (Message(said, said) for (said,) in db.execute("PRAGMA quick_check") if said != "ok")
    yield from map(_ALTERED.at, snapshot.records.sources.damaged())
    for query, fault in _RULES.items():
        yield from (
            fault.at(path) for (path,) in db.execute(query, {"invalid": snapshot.settings.on_invalid == "publish"})
        )


def _index(snapshot: Snapshot, _: Pool) -> Iterator[Message]:
    index, published = snapshot.index, snapshot.records.published()
    yield from (_MISSING.at(path) for path in snapshot.records.paths() if not index.is_indexed_once(path))
    if len(index) != published:
        yield Message(
            f"has {len(index):,} records, not {published:,}", f"{published:,} 件のはずが {len(index):,} 件です"
        )


def _site(snapshot: Snapshot, pool: Pool) -> Iterator[Message]:
    db = snapshot.records.db
    for found in pool.map(_files, snapshot.site, in_lots(db.execute("SELECT * FROM file"), _AT_ONCE)):
        yield from found
    for name in (excerpt(name, 4096) for name in files_in(snapshot.site)):
        if not db.execute("SELECT 1 FROM file WHERE name = ?", (name,)).fetchone():
            yield Message("is not the catalogue's", "目録のファイルではありません").at(name)


def _files(site: Path, files: list[tuple[str, int]]) -> list[Message]:
    found = []
    for name, checksum in files:
        try:
            with open(f"{site}/{name}", "rb", 0) as file:
                if checksum != UNCHECKED and isal_zlib.crc32(file.read()) != checksum:
                    found.append(_ALTERED.at(name))
        except FileNotFoundError:
            found.append(_MISSING.at(name))
    return found


def _dumps(snapshot: Snapshot, _: Pool) -> Iterator[Message]:
    """gzip verifies each member, and the sizes show that there is none but those that the records account for."""
    for kind in KINDS:
        with closing(Parts(kind, snapshot.site, snapshot.records.db)) as parts:
            due = len(kind.head + kind.tail) + sum(int.from_bytes(end[4:], "little") for _, end in parts.digests())
        with opened(snapshot.site / kind.path) as dump:
            if sum(map(len, iter(lambda: dump.read(2**20), b""))) != due:
                yield _ALTERED.at(kind.path)


def _store(snapshot: Snapshot, pool: Pool) -> Iterator[Message]:
    """It has every triple of the dump, and no more than those."""
    with closing(Parts(TRIPLES, snapshot.site, snapshot.records.db)) as parts:
        for found in pool.map(_contained, snapshot.path, in_lots((owner for owner, _ in parts.digests()), _AT_ONCE)):
            yield from found
        due = parts.triples()
    if (held := len(pyoxigraph.Store.read_only(str(snapshot.store)))) != due:
        yield Message(f"has {held:,} triples, not {due:,}", f"{due:,} トリプルのはずが {held:,} です")


def _contained(snapshot: Path, owners: list[str]) -> list[Message]:
    store = pyoxigraph.Store.read_only(str(snapshot / STORE))
    with (
        closing(Records.open(snapshot / RECORDS)) as records,
        closing(Parts(TRIPLES, snapshot / SITE, records.db)) as parts,
    ):
        return [
            Message("lacks triples", "トリプルが足りません").at(owner)
            for owner in owners
            if not all(map(store.__contains__, _quads(parts.member(owner))))
        ]


def _quads(member: bytes) -> Iterable[pyoxigraph.Quad]:
    """Without those of blank nodes, which the loader renames; the count covers them."""
    lines = unpacked(member)
    quads = pyoxigraph.parse(lines, pyoxigraph.RdfFormat.N_TRIPLES)
    if b"_:" not in lines:
        return quads
    return (q for q in quads if pyoxigraph.BlankNode not in (type(q.subject), type(q.object)))
