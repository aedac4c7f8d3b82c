"""Files in, outcomes out, in batches across the cores. Memory does not grow with the files."""

import os
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from mokuroku.model.errors import InputError
from mokuroku.model.finding import WARNING, Finding
from mokuroku.model.message import Message
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.ncr import authority
from mokuroku.profiles.ncr.naming import chapter_of
from mokuroku.readers import rdf
from mokuroku.readers.inputs import Input, open_inputs
from mokuroku.readers.source import SourceRecord
from mokuroku.runs import description_set
from mokuroku.runs.authorities import indexed
from mokuroku.runs.batches import BATCH_RECORDS, batches
from mokuroku.runs.derive import derive, rejected
from mokuroku.runs.ledger import COPY, FIRST, NEWER, STRANGER, Ledger
from mokuroku.runs.outcome import DELETED, Job, Outcome
from mokuroku.workers import Pool

Paths = Sequence[str | os.PathLike[str]]
Progress = Callable[[int], None]
"""Told how many records have been read."""


def outcomes(
    paths: Paths, job: Job, pool: Pool, ledger: Ledger, progress: Progress | None = None
) -> Iterator[tuple[SourceRecord, Outcome, str]]:
    """Each record, entered in the ledger, with its relation to an earlier record of the same id.

    The index of their authority records is made at `job.links` if that is set.
    """
    with (
        open_inputs(paths, job.settings, ledger.notices) as inputs,
        indexed(inputs, job.settings, pool, job.links) as links,
    ):
        ledger.notices += job.choice.warnings if job.choice else []
        for source, outcome in from_inputs(inputs, replace(job, links=links), pool, ledger, progress):
            relation, words = ledger.relation(source, outcome)
            if relation != FIRST:
                outcome = _repeated(outcome, relation, words, job)
            ledger.add(source, outcome)
            yield source, outcome, relation


def from_inputs(
    inputs: list[Input], job: Job, pool: Pool, ledger: Ledger, progress: Progress | None
) -> Iterator[tuple[SourceRecord, Outcome]]:
    """The caller enters each in the ledger."""
    for found in _derived(inputs, job, pool, ledger):
        yield found
        if progress and not ledger.read % BATCH_RECORDS:
            progress(ledger.read)
    if not ledger.read:
        raise InputError(Message("there is no record in the input", "入力にレコードがありません"))


def derived(
    sources: Iterable[SourceRecord], job: Job, pool: Pool, unused: Counter[str]
) -> Iterator[tuple[SourceRecord, Outcome]]:
    sent: deque[list[SourceRecord]] = deque()
    if job.settings.scheduler:
        from mokuroku.runs.cluster import on_cluster

        results = on_cluster(job, batches(sources, sent))
    else:
        results = pool.map(derive, job, batches(sources, sent))
    for made, not_used in results:
        unused += not_used
        yield from zip(sent.popleft(), made, strict=True)


def _derived(inputs: list[Input], job: Job, pool: Pool, ledger: Ledger) -> Iterator[tuple[SourceRecord, Outcome]]:
    profile = job.choice.for_material("book") if job.choice else None
    foreign = profile if isinstance(profile, Dsp) and not chapter_of(profile) and not job.converts else None
    if foreign and foreign.name == authority.NAME:  # ours: NDL's RDF is converted for it, as MARC is
        foreign = None
    for whole, group in groupby(inputs, key=lambda found: found.format in rdf.SYNTAXES and foreign):
        if whole:
            yield from (judged for found in group for judged in description_set.judged(found, whole, job))
            continue
        sources = (source for found in group for source in found.records(job.settings, ledger.notices))
        yield from derived(sources, job, pool, ledger.unused)


def _repeated(outcome: Outcome, relation: str, words: Message, job: Job) -> Outcome:
    """One IRI must not describe two records. A catalogue can replace the first; a stream has written it already."""
    streams = bool(job.write or job.keep_model) and outcome.status != DELETED and not outcome.heading_path
    replaces = job.publish or (job.converts and bool(outcome.heading_path))  # authorities are written last
    if (streams and relation != COPY) or (replaces and relation == STRANGER):
        return rejected(outcome.id, "duplicate-id", words)
    if replaces or streams:
        kept = Message("this one is kept", "こちらを採用しました") if relation == NEWER else _EARLIER_KEPT
        words = words.then(kept)
    outcome.findings.append(Finding(WARNING, "duplicate-id", words, value=outcome.id, field="001"))
    return outcome


_EARLIER_KEPT = Message("that one is kept", "先のものを採用しました")
