"""Make the resources that the merged records touch, and finish the lists, the index and the store."""

import pickle
import tempfile
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import NamedTuple

from mokuroku.catalog import database
from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.dumps import VOCABULARY, Part, part_of
from mokuroku.catalog.tables.headings import REFERENCES, Summary
from mokuroku.catalog.tables.lists import (
    LEADS_ON,
    NARROWER,
    NEIGHBOURS,
    SHELF,
    SHELF_NEIGHBOURS,
    WORKS_BY,
    PlainRow,
    plain,
)
from mokuroku.catalog.tables.tallies import Tallies
from mokuroku.linking import usage
from mokuroku.loading import hierarchy
from mokuroku.loading.tables import DraftTables
from mokuroku.model.compact import Values
from mokuroku.resources import kinds, record, summary
from mokuroku.runs.batches import in_lots
from mokuroku.settings import Settings
from mokuroku.workers.pool import Pool
from mokuroku.writers.documents import vocabulary_triples
from mokuroku.writers.gzip_members import packed_triples

_AT_ONCE = 500  # resources


class _Lot(NamedTuple):
    """The rows of the resources in one range of paths."""

    paths: list[str]
    triples: list[Part]
    summaries: dict[str, Values]  # these three are by path, for those that have any
    listed: dict[str, list[PlainRow]]
    moved: dict[str, str | None]


def make(tables: DraftTables, pool: Pool) -> None:
    """Finish a draft whose records are all merged. A build makes every resource, and an update the touched ones."""
    with ThreadPoolExecutor(1) as beside:
        indexed = beside.submit(tables.index.finish)
        _link_records(tables)
        if not tables.draft.is_update:
            vocabulary = vocabulary_triples(tables.contents.settings.vocabulary_base)
            tables.triples.put([part_of(VOCABULARY, packed_triples(vocabulary))])
        for lot in _lots(tables, pool):
            _merge(tables, lot)
        tables.lists.flush()
        _merge(tables, _lot(tables.contents, list(summary.PATHS)))  # last, since they count the others
        if tables.store:
            tables.store.finish()
        tables.index.list_terms()
        tables.lookups.finish()
        _mark_neighbours(tables)
        tables.lists.finish()
        indexed.result()
        if tables.store:
            tables.store.wait()


def _link_records(tables: DraftTables) -> None:
    """Write the triples of records that depend on other records, or on the catalogue's history."""
    today = datetime.now(UTC).date().isoformat()
    linked = sorted({*tables.links.settle(), *tables.groups.settle(), *tables.contents.change_days.settle(today)})
    turned, renamed = tables.register.finish()
    for records, part_for in ((linked, record.links_part), (renamed, record.former_part)):
        for lot in in_lots(records, _AT_ONCE):
            tables.triples.put([part_for(tables.contents, path) for path in lot])
    tables.lists.mark_each([*linked, *turned, *renamed])


def _lots(tables: DraftTables, pool: Pool) -> Iterator[_Lot]:
    """Make the touched resources. Workers do so, unless the draft is an update that only this process can see."""
    draft, contents = tables.draft, tables.contents
    tables.lists.flush()
    draft.db.execute(usage.INDEX)
    for folder in kinds.KINDS:
        tables.headings.touch(tables.lists.changed_lists(f"{folder}/"))
    tables.headings.touch(name.removeprefix(LEADS_ON) for name in tables.lists.changed_lists(LEADS_ON))
    hierarchy.settle(contents, tables.headings, draft.is_update)
    ranges = in_lots(tables.headings.touched(every_former_path=not draft.is_update), _AT_ONCE)
    if draft.share():
        lots = pool.distribute(partial(_lot_in_worker, contents.settings), ranges, draft.records)
        yield from _once_all_are_made(lots, pool)
    else:
        yield from (_lot(contents, paths) for paths in ranges)


def _once_all_are_made(lots: Iterable[_Lot], pool: Pool) -> Iterator[_Lot]:
    """Hold the lots back in a temporary file, since the database must not change while the workers read it."""
    with tempfile.TemporaryFile() as waiting:
        count = 0
        for lot in lots:
            pickle.dump(lot, waiting)
            count += 1
        pool.stop()
        waiting.seek(0)
        for _ in range(count):
            yield pickle.load(waiting)


def _lot_in_worker(settings: Settings, paths: list[str], records: Path) -> _Lot:
    with closing(database.read_unchanging(records)) as db:
        return _lot(Contents(db, settings), paths)


def _lot(contents: Contents, paths: list[str]) -> _Lot:
    lot = _Lot(paths, [], {}, {}, {})
    for path in paths:
        made = kinds.make(contents, path)
        lot.triples.append(part_of(path, made.triples))
        if made.summary:
            lot.summaries[path], lot.listed[path] = tuple(made.summary), plain(kinds.list_rows_of(made.summary))
        if made.moved:
            lot.moved[path] = made.moved[0]
    return lot


def _merge(tables: DraftTables, lot: _Lot) -> None:
    """Store a lot. A summary that is as it was stays, so that the pages which list it are not made again."""
    tables.triples.put(lot.triples)
    tables.headings.set_moved(lot.paths, lot.moved)
    tables.lists.mark_each(lot.paths)
    outdated = []
    for old in tables.headings.summaries(lot.paths):
        new = lot.summaries.get(old.path)
        if new == old:
            del lot.summaries[old.path], lot.listed[old.path]
            continue
        outdated.append(old)
        if new and Summary._make(new).version != old.version:
            _mark_pages_that_name(tables, old.path)
    tables.headings.replace(outdated, list(lot.summaries.values()))
    gone = plain(row for old in outdated for row in kinds.list_rows_of(old))
    come = [row for rows in lot.listed.values() for row in rows]
    tables.lists.remove(gone)
    tables.lists.add(come)
    _count_indexed(tables.contents.tallies, gone, -1)
    _count_indexed(tables.contents.tallies, come, 1)


def _count_indexed(tallies: Tallies, rows: list[PlainRow], gain: int) -> None:
    """Count the resources of each kind that readers can browse, and the see-references in each index."""
    indexed = [(name, str(path), variant) for name, _, path, variant in rows if name.startswith("browse/")]
    tallies.add_each("headings", [path.partition("/")[0] for _, path, variant in indexed if not variant], gain)
    tallies.add_each(REFERENCES, [name for name, _, variant in indexed if variant], gain)


def _mark_pages_that_name(tables: DraftTables, path: str) -> None:
    """A resource's name shows on each of its pages, in its records' documents, and on the pages of those under it."""
    tables.lists.mark(path, tables.lists.starts(path))
    tables.lists.mark_each([*tables.contents.entries.paths_in(path), *tables.contents.hierarchy.below(path)])


def _mark_neighbours(tables: DraftTables) -> None:
    """Mark the pages that show part of a list which has changed.

    A record's page shows those beside it in its set, in its work and on its shelf. A heading's shows its works and its
    narrower headings.
    """
    for prefix in (WORKS_BY, NARROWER):
        tables.lists.mark_each({name.removeprefix(prefix) for name, _ in tables.lists.touched(prefix)})
    for prefix, shown in (("set/", NEIGHBOURS), ("work/", NEIGHBOURS), (SHELF, SHELF_NEIGHBOURS)):
        for name, key in tables.lists.touched(prefix):
            near = tables.contents.entries.of_rows(tables.lists.around(name, key, shown))
            tables.lists.mark_each(entry.path for entry in near)
