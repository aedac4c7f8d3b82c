"""Cut a stream into the batches that workers are sent."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TypeVar

from mokuroku.readers.source import SourceRecord

T = TypeVar("T")

BATCH_RECORDS = 100
_BATCH_BYTES = 2 * 2**20


def batches(sources: Iterable[SourceRecord]) -> Iterator[list[SourceRecord]]:
    batch: list[SourceRecord] = []
    size = 0
    for source in sources:
        batch.append(source)
        size += len(source.data)
        if len(batch) == BATCH_RECORDS or size > _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def in_lots(items: Iterable[T], size: int) -> Iterator[list[T]]:
    remaining = iter(items)
    while lot := list(islice(remaining, size)):
        yield lot
