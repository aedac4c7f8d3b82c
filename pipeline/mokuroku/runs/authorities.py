"""Authority records in a run. They are read once beforehand, so that books find them in whichever order they come."""

import tempfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from itertools import chain
from pathlib import Path

from mokuroku.linking.authorities import Links
from mokuroku.model.authority import Authority
from mokuroku.model.errors import InputError, RecordError
from mokuroku.model.finding import Finding
from mokuroku.model.message import Message
from mokuroku.readers.authorities import may_be_one
from mokuroku.readers.inputs import Input
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.batches import in_batches
from mokuroku.runs.ledger import FIRST, NEWER, Ledger
from mokuroku.runs.mapping import to_model
from mokuroku.runs.outcome import CONVERTED, DELETED, Outcome, Version
from mokuroku.settings import Settings
from mokuroku.workers import Pool


@contextmanager
def indexed(inputs: list[Input], settings: Settings, pool: Pool, keep_at: Path | None) -> Iterator[Path | None]:
    """The file of links, or None if the input has no authority record."""
    read = authorities_in(_candidates(inputs, settings), settings, pool)
    first = next(read, None)
    if first is None:
        yield None
        return
    with ExitStack() as stack:
        path = keep_at or Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="mokuroku-")), "links.sqlite")
        with closing(Links(path, write=True)) as links, closing(Ledger()) as versions:
            for source, authority in chain([first], read):
                if versions.relation(source, outcome_of(authority, []))[0] in (FIRST, NEWER):
                    links.put(authority)
        yield path


def authorities_in(
    sources: Iterable[SourceRecord], settings: Settings, pool: Pool
) -> Iterator[tuple[SourceRecord, Authority]]:
    return ((source, found) for source, found in in_batches(pool, _read, settings, sources) if found)


def _candidates(inputs: list[Input], settings: Settings) -> Iterator[SourceRecord]:
    for found in inputs:
        with suppress(InputError):  # the run proper reports it
            if found.may_hold_authorities():
                yield from filter(may_be_one, found.records(settings, []))


def _read(settings: Settings, sources: list[SourceRecord]) -> list[Authority | None]:
    found: list[Authority | None] = []
    for source in sources:
        try:
            record = None if source.fault else to_model(source, None, settings)[0]
        except RecordError:
            record = None  # the run proper reports it
        found.append(record if isinstance(record, Authority) else None)
    return found


def outcome_of(authority: Authority, findings: list[Finding]) -> Outcome:
    content = repr(
        ([term.label for term in (authority.term, *authority.variants, *authority.related)], authority.notes)
    )
    version = Version(
        authority.agency, authority.stamp, authority.status, authority.term.label, zlib.crc32(content.encode())
    )
    outcome = Outcome(DELETED if authority.status == "deleted" else CONVERTED, authority.id, findings, version)
    outcome.heading_path = authority.path
    if tag := authority.odd_tag:
        outcome.notice = Message(
            f"MARC 21 has no field {tag}: such headings were read as subjects, and their further subfields as variants",
            f"フィールド {tag} は MARC 21 にないため、件名として読み、2 つめ以降のサブフィールドは参照形としました",
        )
    return outcome
