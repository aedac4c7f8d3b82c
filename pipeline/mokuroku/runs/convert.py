"""The convert run."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing
from typing import IO

from mokuroku.linking.usage import SCHEMA, Usage
from mokuroku.model.errors import InputError, SettingsError
from mokuroku.model.iris import record_path
from mokuroku.model.message import Message, excerpt
from mokuroku.runs.disclosure import own_copy_notices, publication_notices
from mokuroku.runs.ledger import FIRST, NEWER, Ledger
from mokuroku.runs.outcome import Job
from mokuroku.runs.stream import Paths, Progress, outcomes
from mokuroku.settings import OUTPUT_FORMATS, Settings
from mokuroku.workers import Pool
from mokuroku.writers.record import frame, written_authority

_NO_AUTHORITY = Message(
    "MADS is for authority records, and none could be read; for bibliographic records there is --to mods",
    "MADS は典拠の形式ですが、典拠レコードを読めませんでした。書誌には --to mods が使えます",
)


def convert(
    paths: Paths, to: str, output: IO[bytes], settings: Settings, cut_to: int | None, progress: Progress | None = None
) -> Ledger:
    if to not in OUTPUT_FORMATS:
        listed = ", ".join(OUTPUT_FORMATS)
        raise SettingsError(
            Message(f"cannot convert to {excerpt(to)}; choose from {listed}", f"出力形式は {listed} のいずれかです")
        )
    head, between, tail = frame(to, settings)
    ledger = Ledger()
    started = False  # nothing is written before the input has proved usable
    for text in _texts(paths, Job(settings, write=to, cut_to=cut_to), ledger, progress):
        output.write((between if started else head).encode() + text)
        started = True
    if to == "mads" and not started and not ledger.counts["rejected"]:
        raise InputError(_NO_AUTHORITY)
    ledger.notices += own_copy_notices(ledger) if to == "marcxml" and not cut_to else publication_notices(ledger)
    output.write((tail if started else head + tail).encode())
    return ledger


def _texts(paths: Paths, job: Job, ledger: Ledger, progress: Progress | None) -> Iterator[bytes]:
    """Books as they come; then the authorities, each with what its books say of it."""
    with Pool(job.settings.workers) as pool, closing(sqlite3.connect("")) as db:
        db.executescript(SCHEMA)
        usage = Usage(db)
        for _, outcome, relation in outcomes(paths, job, pool, ledger, progress):
            if outcome.authority and relation in (FIRST, NEWER):
                usage.hold((outcome.authority, None, []))
            elif relation == FIRST:
                if outcome.headings and outcome.id and outcome.version:
                    usage.add(record_path(outcome.id), outcome.version.stamp, outcome.headings)
                if outcome.text:
                    yield outcome.text
        usage.index()
        for authority, _, _ in usage.held():
            unwritten: list[str] = []
            derived = usage.derived(authority.heading, usage.works(authority.heading))
            if text := written_authority(authority, derived, job.write or "", job.settings, unwritten):
                yield text.encode()
            ledger.unused.update(unwritten)
