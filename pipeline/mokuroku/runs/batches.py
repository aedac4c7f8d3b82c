"""Send records to the workers in batches, and pair each with what comes back."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, TypeVar

from mokuroku.readers.source import SourceRecord
from mokuroku.workers import Pool

R = TypeVar("R")

BATCH_RECORDS = 100
_BATCH_BYTES = 2 * 2**20


def in_batches(
    pool: Pool, function: Callable[[Any, list[SourceRecord]], list[R]], job: Any, sources: Iterable[SourceRecord]
) -> Iterator[tuple[SourceRecord, R]]:
    sent: deque[list[SourceRecord]] = deque()
    for results in pool.map(function, job, batches(sources, sent)):
        yield from zip(sent.popleft(), results, strict=True)


def batches(sources: Iterable[SourceRecord], sent: deque[list[SourceRecord]]) -> Iterator[list[SourceRecord]]:
    batch: list[SourceRecord] = []
    size = 0
    for source in sources:
        batch.append(source)
        size += len(source.data)
        if len(batch) == BATCH_RECORDS or size > _BATCH_BYTES:
            sent.append(batch)
            yield batch
            batch, size = [], 0
    if batch:
        sent.append(batch)
        yield batch


def in_lots(items: Iterable[R], size: int) -> Iterator[list[R]]:
    remaining = iter(items)
    while lot := list(islice(remaining, size)):
        yield lot
