"""Apply a plan's changes to a draft that began as the published snapshot, or to an empty one."""

import heapq
from collections.abc import Iterable, Iterator
from itertools import chain

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.lookups import numbers_that_looked_up
from mokuroku.catalog.tables.sources import ABSENT, AUTHORITY, Sources, Stored
from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.loading import filling
from mokuroku.loading.derive import Rows, derive
from mokuroku.loading.merge import Merge
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.authorities import authorities_in
from mokuroku.runs.batches import batches
from mokuroku.runs.stream import Results, Run


def in_place(merge: Merge, old: Snapshot, changes: Sources, run: Run) -> None:
    """Merge the changes, and the records that looked up an authority among them.

    It is done in this process, since no other can see the index of authorities before the update is published.
    """
    index, choice = AuthorityIndex(merge.tables.draft.db), old.profile
    keys = _index_again(index, old.sources, changes, run)
    numbers = {number for key in keys for number in numbers_that_looked_up(old.db, key)}
    concerned = (record for record in old.sources.numbered(numbers) if not changes.get(record.key))
    for change in changes:
        if change.status == ABSENT:
            merge.remove(change.key)

    def results(sources: Iterable[SourceRecord]) -> Results[Rows]:
        for batch in batches(sources):
            outcomes, rows, unused = derive(run.settings, choice, batch, index)
            run.ledger.unused += unused
            yield from zip(batch, outcomes, rows, strict=True)

    filling.enter(merge, heapq.merge(_present(changes), concerned), results, run.progress, replaces=True)


def anew(merge: Merge, old: Sources, changes: Sources, run: Run) -> None:
    kept = (record for record in old if not changes.get(record.key))
    # A bare deletion takes its heading from the version before it.
    earlier = (one for one in old.of_kind(AUTHORITY) if not (new := changes.get(one.key)) or new.status != ABSENT)
    versions = chain(earlier, _present(changes.of_kind(AUTHORITY)))
    filling.from_stored(merge, heapq.merge(kept, _present(changes)), versions, run)


def _index_again(index: AuthorityIndex, old: Sources, changes: Sources, run: Run) -> set[int]:
    """Returns the keys under which a lookup may now find something else."""
    keys: set[int] = set()
    gone = (old.get(change.key) for change in changes.of_kind(AUTHORITY) if change.status == ABSENT)
    for records, stays in ((filter(None, gone), False), (_present(changes.of_kind(AUTHORITY)), True)):
        for authority in authorities_in((record.source for record in records), run.settings, run.pool):
            before = index.answers_of(authority.term.id)
            if stays:
                index.put(authority)
            else:
                index.remove(authority.term.id)
            keys.update(key for key, _ in before ^ index.answers_of(authority.term.id))
    return keys


def _present(changes: Iterable[Stored]) -> Iterator[Stored]:
    return (change for change in changes if change.status != ABSENT)
