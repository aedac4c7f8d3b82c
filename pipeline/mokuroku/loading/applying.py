"""Apply a plan's changes to a draft that began as the published snapshot, or to an empty one."""

import heapq
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.lookups import numbers_that_looked_up
from mokuroku.catalog.tables.sources import ABSENT, AUTHORITY, Sources, Stored
from mokuroku.linking.authorities import AuthorityIndex, id_in_the_index
from mokuroku.loading import filling
from mokuroku.loading.derive import derive
from mokuroku.loading.merge import Merge
from mokuroku.runs.authorities import authorities_in, changed_index_file
from mokuroku.runs.stream import Run

_WORTH_WORKERS = 1200  # records; fewer are done before a worker has started


def in_place(merge: Merge, old: Snapshot, changes: Sources, run: Run) -> None:
    """Merge the changes, and the records that looked up an authority among them."""
    draft, choice = merge.tables.draft, old.profile
    index = AuthorityIndex(draft.db)
    changed, keys = _index_again(index, old.sources, changes, run)
    numbers = {number for key in keys for number in numbers_that_looked_up(old.db, key)}
    concerned = (record for record in old.sources.numbered(numbers) if not changes.get(record.key))
    for change in changes:
        if change.status == ABSENT:
            merge.remove(change.key)
    records, work = heapq.merge(_present(changes), concerned), partial(derive, run.settings, choice)
    if len(changes) + len(numbers) < _WORTH_WORKERS:
        filling.enter(merge, records, partial(run.results_here, work, index), run.progress, replaces=True)
        return
    with changed_index_file(draft.records, index, changed) as file:  # no worker can see the draft's own
        filling.enter(merge, records, partial(run.results, work, authorities=file), run.progress, replaces=True)


def anew(merge: Merge, old: Sources, changes: Sources, run: Run) -> None:
    kept = (record for record in old if not changes.get(record.key))
    # A bare deletion takes its heading from the version before it.
    earlier = (one for one in old.of_kind(AUTHORITY) if not (new := changes.get(one.key)) or new.status != ABSENT)
    versions = chain(earlier, _present(changes.of_kind(AUTHORITY)))
    filling.from_stored(merge, heapq.merge(kept, _present(changes)), versions, run)


def _index_again(index: AuthorityIndex, old: Sources, changes: Sources, run: Run) -> tuple[set[str], set[int]]:
    """Bring the index up to date. Return the ids of the changed headings, and the keys that may now find something else."""
    changed, keys = set[str](), set[int]()
    gone = (old.get(change.key) for change in changes.of_kind(AUTHORITY) if change.status == ABSENT)
    for records, stays in ((filter(None, gone), False), (_present(changes.of_kind(AUTHORITY)), True)):
        for authority in authorities_in((record.source for record in records), run.settings, run.pool):
            changed.add(own := id_in_the_index(authority))
            before = index.answers_of(own)
            if stays:
                index.put(authority)
            else:
                index.remove(own)
            keys.update(key for key, _ in before ^ index.answers_of(own))
    return changed, keys


def _present(changes: Iterable[Stored]) -> Iterator[Stored]:
    return (change for change in changes if change.status != ABSENT)
