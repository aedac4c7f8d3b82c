"""Files in, outcomes out, in batches across the cores. Memory does not grow with the files."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Protocol

from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.model.errors import InputError
from mokuroku.model.finding import WARNING, Finding
from mokuroku.model.message import Message, excerpt
from mokuroku.readers.inputs import Input, open_inputs, records_in
from mokuroku.readers.source import SourceRecord
from mokuroku.runs import absent_columns
from mokuroku.runs.authorities import current_authorities, index_file, opened_index
from mokuroku.runs.batches import BATCH_RECORDS, batches
from mokuroku.runs.ledger import COPY, FIRST, NEWER, STRANGER, Ledger
from mokuroku.runs.outcome import Batch, Outcome, Product, Status, rejected
from mokuroku.runs.stages import Work
from mokuroku.settings import Settings
from mokuroku.workers.cluster import Cluster
from mokuroku.workers.pool import Pool

Paths = Sequence[str | os.PathLike[str]]


class Progress(Protocol):
    def __call__(self, done: int, total: int | None = None) -> None:
        """A `total` begins a new stage of the work."""


Results = Iterable[tuple[SourceRecord, Outcome, Product]]
Repeated = Callable[[Outcome, str, Message], Outcome]
"""What a command does with a record whose id has come before, given how the two are related and the words for that."""


def pool_for(settings: Settings, may_fork: bool = False) -> Pool:
    """Return the cluster that the settings name, or else a pool of this machine's cores."""
    return Cluster(settings.workers, settings.scheduler) if settings.scheduler else Pool(settings.workers, may_fork)


@dataclass(frozen=True, slots=True)
class Run:
    settings: Settings
    pool: Pool
    ledger: Ledger
    progress: Progress | None = None

    @contextmanager
    def opened(self, paths: Paths) -> Iterator[tuple[list[Input], Path | None]]:
        """The files, and the index of the authority records among them."""
        with (
            open_inputs(paths, self.settings, self.ledger.notices) as inputs,
            index_file(current_authorities(inputs, self.settings, self.pool)) as authorities,
        ):
            yield inputs, authorities

    def sources(self, inputs: Sequence[Input]) -> Iterator[SourceRecord]:
        """Where someone is watching, they are counted first."""
        if self.progress:
            self.progress(0, sum(1 for found in inputs for _ in found.records(self.settings, [])))
        return records_in(inputs, self.settings, self.ledger.notices, self.ledger.survey)

    def results(
        self, work: Work[Product], sources: Iterable[SourceRecord], authorities: Path | None = None
    ) -> Results[Product]:
        """Give each source record with what the workers made of it."""
        sent: deque[list[SourceRecord]] = deque()

        def remembered() -> Iterator[list[SourceRecord]]:
            for batch in batches(sources):
                sent.append(batch)
                yield batch

        for batch in self.pool.distribute(partial(_with_index, work), remembered(), authorities):
            yield from self._each_of(sent.popleft(), batch)

    def results_here(
        self, work: Work[Product], authorities: AuthorityIndex, sources: Iterable[SourceRecord]
    ) -> Results[Product]:
        """Do as `results`, in this process and with an index that is already open."""
        for batch in batches(sources):
            yield from self._each_of(batch, work(batch, authorities))

    def _each_of(self, sources: list[SourceRecord], batch: Batch[Product]) -> Results[Product]:
        self.ledger.unused += batch.unused
        return zip(sources, batch.outcomes, batch.products, strict=True)

    def entered(
        self, results: Results[Product], repeated: Repeated
    ) -> Iterator[tuple[SourceRecord, Outcome, Product, str]]:
        """Each record, entered in the ledger, with its relation to an earlier record of the same id."""
        for source, outcome, product in self.counted(results):
            relation, words = self.ledger.relation(source, outcome)
            if relation != FIRST:
                outcome = repeated(outcome, relation, words)
            self.ledger.add(source, outcome)
            yield source, outcome, product, relation
        self.ledger.notices += self.ledger.orphans.notices(self.ledger.has_seen)

    def counted(self, results: Results[Product]) -> Results[Product]:
        """For a caller that enters each in the ledger."""
        for count, result in enumerate(results, 1):
            yield result
            if self.progress and not count % BATCH_RECORDS:
                self.progress(count)
        if not self.ledger.read:
            raise InputError(Message("there is no record in the input", "入力にレコードがありません"))
        self.ledger.notices += absent_columns.notices(self.ledger)


def _with_index(work: Work[Product], sources: list[SourceRecord], authorities: Path | None = None) -> Batch[Product]:
    with opened_index(authorities) as index:
        return work(sources, index)


def warn_of_repeat(outcome: Outcome, _: str, words: Message) -> Outcome:
    outcome.findings.append(Finding(WARNING, "duplicate-id", words, value=outcome.id, field="001"))
    return outcome


def keep_latest(outcome: Outcome, relation: str, words: Message) -> Outcome:
    """One IRI must not describe two records. A catalogue can replace the first with a later version."""
    if relation == STRANGER:
        title = excerpt(outcome.version.title, 40) if outcome.version else ""
        way = Message(
            f"give {title or 'this one'} an ID of its own", f"「{title or 'こちら'}」には別の ID を付けてください"
        )
        return rejected(outcome.id, "duplicate-id", words.then(way))
    newer = Message("this one is kept", "こちらを採用しました")
    kept = newer if relation == NEWER else Message("that one is kept", "先のものを採用しました")
    return warn_of_repeat(outcome, relation, words.then(kept))


def keep_first_book(outcome: Outcome, relation: str, words: Message) -> Outcome:
    """A stream has written the first already. Authorities are written last, and so can be replaced."""
    if outcome.indexed_as or relation == COPY:
        return keep_latest(outcome, relation, words)
    if outcome.status == Status.DELETED:
        return warn_of_repeat(outcome, relation, words)
    return rejected(outcome.id, "duplicate-id", words)
