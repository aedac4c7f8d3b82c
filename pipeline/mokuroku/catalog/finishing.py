"""Make whatever a writer's records have touched, and publish its snapshot."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from datetime import UTC, datetime
from functools import partial
from typing import Any

from mokuroku import resources
from mokuroku.catalog import overview, own, store
from mokuroku.catalog.directory import HOSTS, RECORDS, SITE, STORE
from mokuroku.catalog.dumps import TRIPLES, VOCABULARY
from mokuroku.catalog.groups import make_groups
from mokuroku.catalog.headings import make_headings
from mokuroku.catalog.lists import Listed, Lists, make_pages
from mokuroku.catalog.site import UNCHECKED
from mokuroku.catalog.writer import Writer
from mokuroku.pages import machines
from mokuroku.pages.reference import profiles
from mokuroku.runs.batches import in_lots
from mokuroku.settings import STORED
from mokuroku.workers import Worker
from mokuroku.writers.gzip_members import packed_triples

_AT_ONCE = 200  # headings or groups for a worker

_INDEXES = """
CREATE INDEX IF NOT EXISTS entry_in_order ON entry (sort_key, path);
CREATE INDEX IF NOT EXISTS entry_by_material ON entry (material, sort_key, path);
CREATE INDEX IF NOT EXISTS entry_by_year ON entry (year, sort_key, path);
CREATE INDEX IF NOT EXISTS entry_by_class ON entry (ndc);
CREATE INDEX IF NOT EXISTS member_of ON member (grouped);
CREATE INDEX IF NOT EXISTS entered_as ON entered (key);
CREATE INDEX IF NOT EXISTS finding_by_rule ON finding (rule, element, severity, number);
"""
_ALL_TOUCHED = """
INSERT INTO touched SELECT DISTINCT heading FROM use;
INSERT INTO touched SELECT path FROM held UNION SELECT path FROM tie WHERE cites;
INSERT INTO touched SELECT grouped FROM member GROUP BY 1 HAVING count(*) > 1 OR grouped GLOB 'series/*';
"""
_GROUP = "(path GLOB 'series/*' OR path GLOB 'set/*')"


def publish(writer: Writer) -> None:
    settings, db = writer.stage.settings, writer.db
    with ThreadPoolExecutor(2) as beside, ExitStack() as running:
        indexed = beside.submit(writer.index.finish)
        writer.usage.index()
        db.executescript(_INDEXES + ("" if writer.cloned else _ALL_TOUCHED))
        _make_headings(writer)
        if not writer.cloned:
            _write_fixtures(writer)
        dumps = [writer.triples.finish(), writer.marcxml.finish()]
        writer.site.changes.update((dump.path, UNCHECKED) for dump in dumps)
        running.callback((loader := Worker()).stop)
        stored = beside.submit(partial(loader.call, *_for_the_store(writer)))
        _make_groups(writer)
        lists = _make_lists(writer)
        overview.write_front(writer.site, writer.records, lists, writer.triples.triples(), dumps, settings)
        writer.account.recount()
        overview.write_report(writer.snapshot, writer.site, writer.records, writer.account, settings)
        writer.site.register(db)
        indexed.result()
        stored.result()
    if writer.directory.published and not writer.cloned:
        writer.items.follow(writer.directory.published / RECORDS)
    now = datetime.now(UTC)  # as late as can be, or a harvest during the run would step over these records
    writer.items.stamp(now.strftime("%Y-%m-%dT%H:%M:%SZ"))
    db.commit()
    manifest = {
        "settings": {name: getattr(settings, name) for name in STORED},
        "built": now.isoformat(timespec="seconds"),
        "records": writer.records.published(),
        "made_by": resources.fingerprint(),
    }
    writer.directory.publish(manifest, writer.cloned)


def _touched(writer: Writer, condition: str) -> Iterator[list[str]]:
    rows = writer.db.execute(f"SELECT path FROM touched WHERE {condition}")
    return in_lots((path for (path,) in rows), _AT_ONCE)


def _make_headings(writer: Writer) -> None:
    db = writer.db
    db.execute("INSERT INTO touched SELECT holder FROM touched JOIN tie USING (path) WHERE NOT cites")
    db.commit()
    for changes, headings in writer.pool.map(make_headings, writer.stage, _touched(writer, f"NOT {_GROUP}")):
        writer.site.register(db, changes)
        for path, triples, listed, moved in headings:
            writer.triples.put(path, triples)
            _list(writer, path, listed)
            if moved:
                db.execute("REPLACE INTO moved VALUES (?,?,?)", (path, path.partition("/")[2], *moved))
            elif writer.cloned:
                db.execute("DELETE FROM moved WHERE path = ?", (path,))


def _make_groups(writer: Writer) -> None:
    for (path,) in writer.db.execute("SELECT path FROM touched WHERE path GLOB 'series/*'"):
        _list(writer, path, None)
    for changes, series in writer.pool.map(make_groups, writer.stage, _touched(writer, _GROUP)):
        writer.site.register(writer.db, changes)
        for listed in series:
            _list(writer, listed.path, listed)


def _list(writer: Writer, path: str, listed: Listed | None) -> None:
    names = [listed.list] if listed else []
    if writer.cloned:
        old = writer.db.execute("DELETE FROM listed WHERE path = ? RETURNING *", (path,)).fetchall()
        if old != [listed]:
            writer.touched_lists.update(
                name for name in (*names, *(row[1] for row in old)) if not name.startswith("ndc ")
            )
    if listed:
        writer.db.execute("INSERT INTO listed VALUES (?,?,?,?,?,?)", listed)


def _make_lists(writer: Writer) -> Lists:
    writer.db.executescript("CREATE INDEX IF NOT EXISTS listed_in_order ON listed (list, sort_key, path)")
    lists = Lists(writer.db)
    shares = lists.shares(writer.site, writer.touched_lists if writer.cloned else None)
    for changes in writer.pool.map(make_pages, writer.stage, shares):
        writer.site.register(writer.db, changes)
    lists.write_charts(writer.site, writer.stage.settings)
    return lists


def _write_fixtures(writer: Writer) -> None:
    """What does not depend on the records."""
    settings, write = writer.stage.settings, writer.site.write
    write((f"assets/{asset.name}", asset.read_bytes()) for asset in (resources.SITE / "assets").iterdir())
    write(own.kept(writer.db, SITE))
    write(machines.service_files(settings))
    write(profiles.profile_files(writer.records.profile().profiles(), settings))
    vocabulary = dict(profiles.vocabulary_files(settings))
    write(vocabulary.items())
    triples = b"".join(data for path, data in vocabulary.items() if path.endswith(".nt"))
    writer.triples.put(VOCABULARY, packed_triples(triples))
    (writer.snapshot / HOSTS).mkdir()
    for name, data in machines.host_files(writer.directory.path.absolute() / SITE, settings):
        (writer.snapshot / HOSTS / name).write_bytes(data)


def _for_the_store(writer: Writer) -> tuple[Any, ...]:
    """A function and its arguments."""
    if not writer.cloned:
        return store.load, writer.snapshot / STORE, writer.site.folder / TRIPLES.path
    files = writer.snapshot / "gone.nt", writer.snapshot / "come.nt"
    with files[0].open("wb") as gone, files[1].open("wb") as come:
        for old, new in writer.triples.differences():
            gone.writelines(old)
            come.writelines(new)
    return store.change, writer.snapshot / STORE, *files
