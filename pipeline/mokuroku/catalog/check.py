"""Verify that a catalogue's source records, lists, index, dumps and store agree."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path

import pyoxigraph

from mokuroku.catalog.directory import INDEX, RECORDS, STORE
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.dumps import KINDS, Kind
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message, excerpt
from mokuroku.runs.batches import in_lots
from mokuroku.runs.stages import read
from mokuroku.workers.killable import WorkerDied
from mokuroku.workers.pool import Pool
from mokuroku.writers.gzip_members import DAMAGE, unpacked

ALTERED, MISSING = Message("has been altered", "内容が変わっています"), Message("is missing", "ありません")

_AT_ONCE = 2000
_PUBLISHED = "source.key GLOB 'bib/*' AND (status = 'valid' OR (status = 'invalid' AND :invalid))"
_NOT_PUBLISHED = f"SELECT number FROM source WHERE {_PUBLISHED} AND number NOT IN (SELECT number FROM entry)"
_RULES = {
    f"SELECT path FROM entry WHERE NOT EXISTS (SELECT 1 FROM source WHERE key = path AND {_PUBLISHED})": Message(
        "is published without a source record", "元のレコードがないのに公開されています"
    ),
    "SELECT path FROM entry WHERE number NOT IN (SELECT item FROM listed WHERE list = 'browse/titles')": Message(
        "is not in the list of titles", "タイトルの一覧にありません"
    ),
    "SELECT name FROM tally WHERE kind = 'list' AND count != (SELECT count(*) FROM listed WHERE list = name)": Message(
        "is a list whose count is wrong", "一覧の件数が合いません"
    ),
    "SELECT path FROM entry WHERE NOT EXISTS (SELECT 1 FROM triples JOIN marcxml USING (owner) WHERE owner = path)": Message(
        "is not in the dumps", "ダンプにありません"
    ),
    "SELECT owner FROM (SELECT owner FROM triples UNION SELECT owner FROM marcxml) WHERE owner GLOB 'bib/*' AND owner NOT IN (SELECT path FROM entry)": Message(
        "is in a dump but not published", "公開されていないのにダンプにあります"
    ),
    "SELECT path FROM entry WHERE NOT EXISTS (SELECT 1 FROM item WHERE item.path = entry.path AND NOT deleted)": Message(
        "is not offered to OAI-PMH", "OAI-PMH の一覧にありません"
    ),
    "SELECT record FROM relation WHERE target != '' AND target NOT IN (SELECT path FROM entry)": Message(
        "has a link to a record that is not published", "公開されていないレコードへのリンクがあります"
    ),
    "SELECT path FROM entry WHERE NOT EXISTS (SELECT 1 FROM register WHERE register.path = entry.path AND record = register.path AND NOT is_gone)": Message(
        "is not in the register of URIs", "URI の台帳にありません"
    ),
    "SELECT path FROM register WHERE NOT is_gone AND record NOT IN (SELECT path FROM entry)": Message(
        "leads to a record that is not published", "公開されていないレコードを指しています"
    ),
    "SELECT DISTINCT heading FROM use WHERE heading NOT IN (SELECT path FROM heading)": Message(
        "is used but has no page", "使われていますがページがありません"
    ),
}


def faults(snapshot: Snapshot, pool: Pool) -> Iterator[Message]:
    checks: dict[str, Callable[[Snapshot, Pool], Iterator[Message]]] = {
        RECORDS: _records,
        INDEX: _index,
        "dumps": _dumps,
    }
    if snapshot.settings.embedded_store:
        checks[STORE] = _store
    for name, check in checks.items():
        yield from faults_of(name, partial(check, snapshot, pool))


def faults_of(part: str, check: Callable[[], Iterable[Message]]) -> Iterator[Message]:
    """A part that cannot be opened is one fault, and the other parts are still checked."""
    try:
        yield from (fault.at(part) for fault in check())
    except (OSError, EOFError, RuntimeError, ValueError, sqlite3.Error, DAMAGE, CatalogError, WorkerDied) as error:
        cause = excerpt(str(error).strip().rpartition("\n")[2], 300)
        yield Message(f"cannot be read: {cause}", f"読み込めません: {cause}").at(part)


def _records(snapshot: Snapshot, _: Pool) -> Iterator[Message]:
    db, invalid = snapshot.db, snapshot.settings.on_invalid == "publish"
    yield from (Message(said, said) for (said,) in db.execute("PRAGMA quick_check") if said != "ok")
    yield from map(ALTERED.at, snapshot.sources.damaged())
    for (number,) in db.execute(_NOT_PUBLISHED, {"invalid": invalid}):
        stored = snapshot.sources.at(number)
        if not read(stored.source, snapshot.settings, None).outcome.is_withheld:
            yield Message("is stored but not published", "保存されていますが公開されていません").at(stored.key)
    for query, fault in _RULES.items():
        yield from (fault.at(path) for (path,) in db.execute(query, {"invalid": invalid}))


def _index(snapshot: Snapshot, _: Pool) -> Iterator[Message]:
    index, published = snapshot.index, len(snapshot)
    yield from (MISSING.at(path) for path in snapshot.entries.paths() if not index.is_indexed_once(path))
    if len(index) != published:
        yield Message(
            f"has {len(index):,} records, not {published:,}", f"{published:,} 件のはずが {len(index):,} 件です"
        )


def _dumps(snapshot: Snapshot, _: Pool) -> Iterator[Message]:
    for kind in KINDS:
        for owner, member in _members(snapshot, kind):
            try:
                unpacked(member)  # gzip verifies it
            except DAMAGE:
                yield ALTERED.at(f"{kind.path}, {owner}")


def _members(snapshot: Snapshot, kind: Kind) -> Iterator[tuple[str, bytes]]:
    return snapshot.db.execute(f"SELECT owner, data FROM {kind.table} WHERE data IS NOT NULL")


def _store(snapshot: Snapshot, pool: Pool) -> Iterator[Message]:
    """It has every triple of the dump, and no more than those."""
    for found in pool.map(partial(_contained, snapshot.store), in_lots(_members(snapshot, KINDS[0]), _AT_ONCE)):
        yield from found
    if (held := len(pyoxigraph.Store.read_only(str(snapshot.store)))) != (due := snapshot.tallies.get("triples")):
        yield Message(f"has {held:,} triples, not {due:,}", f"{due:,} トリプルのはずが {held:,} です")


def _contained(folder: Path, members: list[tuple[str, bytes]]) -> list[Message]:
    store, lacking = pyoxigraph.Store.read_only(str(folder)), Message("lacks triples", "トリプルが足りません")
    return [lacking.at(owner) for owner, member in members if not all(map(store.__contains__, _quads(member)))]


def _quads(member: bytes) -> Iterable[pyoxigraph.Quad]:
    """Without those of blank nodes, which the loader renames; the count covers them."""
    lines = unpacked(member)
    quads = pyoxigraph.parse(lines, pyoxigraph.RdfFormat.N_TRIPLES)
    if b"_:" not in lines:
        return quads
    return (q for q in quads if pyoxigraph.BlankNode not in (type(q.subject), type(q.object)))
