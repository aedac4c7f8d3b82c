"""The stages that a record goes through on its way into a catalogue."""

import struct
import zlib
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from mokuroku.catalog.tables.entries import Entry, Membership, entry_of, memberships_of
from mokuroku.catalog.tables.headings import references_of
from mokuroku.catalog.tables.register import Uri, uris_of
from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.linking.records import Ends, ends_of
from mokuroku.mappings import readings
from mokuroku.model.authority import Authority
from mokuroku.model.finding import Finding
from mokuroku.model.heading import Heading
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.choice import Choice
from mokuroku.readers.privacy.fields import local_tags
from mokuroku.readers.source import SourceRecord
from mokuroku.runs import verdicts
from mokuroku.runs.judge import Judge
from mokuroku.runs.outcome import DELETED, INVALID, Batch, Outcome
from mokuroku.runs.stages import Mapped, link, read
from mokuroku.search.indexing import Document, document
from mokuroku.settings import Settings
from mokuroku.writers import graph
from mokuroku.writers.gzip_members import Packed, packed, packed_triples
from mokuroku.writers.rdf import ntriples
from mokuroku.writers.record import own_nodes, written


class Book(NamedTuple):
    entry: Entry
    headings: list[tuple[str, Heading]]
    memberships: list[Membership]
    triples: Packed  # its own; a heading's are shared with other records and made later
    marcxml: Packed
    document: Document
    digest: int  # of what a harvester gets
    relators: dict[str, tuple[str, ...]]
    ends: Ends
    uris: list[Uri]  # that it claims, its own first


class Derivation(NamedTuple):
    """An outcome's product. A record that is not published has only its lookups."""

    lookups: set[int]
    book: Book | None = None
    references: set[tuple[str, str, bool]] | None = None  # of an authority record


def derived(
    settings: Settings, choice: Choice, sources: list[SourceRecord], authorities: AuthorityIndex | None
) -> Batch:
    judge, authorities = Judge(choice, settings, measure=True), authorities or AuthorityIndex()
    unused: list[str] = []
    batch = [
        (judge.add(link(read(source, settings, unused), authorities)), authorities.take_lookups()) for source in sources
    ]
    judge.decide()
    for mapped, lookups in batch:
        record, outcome = mapped.record, mapped.outcome
        book, references = None, None
        if isinstance(record, Authority) and is_public(outcome, settings):
            references = references_of(record)
        elif isinstance(record, Bibliographic) and outcome.status != DELETED and is_public(outcome, settings):
            book = _book(record, mapped, choice, settings, authorities)
        _note_local_fields(mapped, settings)
        outcome.product = Derivation(lookups | authorities.take_lookups(), book, references)
    return [mapped.outcome for mapped, _ in batch], Counter(unused)


def judged(settings: Settings, choice: Choice, sources: list[SourceRecord], _: AuthorityIndex | None) -> Batch:
    """Do enough to tell which versions an update brings. A book's product is the list of the URIs that it would claim."""
    judge = Judge(choice, settings)
    unused: list[str] = []
    batch = [judge.add(read(source, settings, unused)) for source in sources]
    judge.decide()
    for mapped in batch:
        _note_local_fields(mapped, settings)
        if isinstance(mapped.record, Bibliographic) and mapped.outcome.status != DELETED:
            mapped.outcome.product = uris_of(mapped.record, mapped.source.format == "row")
    return [mapped.outcome for mapped in batch], Counter(unused)


def published_nodes(
    record: Bibliographic, findings: list[Finding], choice: Choice, settings: Settings, unlinked: bool = False
) -> list[graph.Node]:
    """Return a record's RDF with its verdict."""
    nodes = own_nodes(record, settings, unlinked=unlinked)
    nodes[0][1].extend(verdicts.of_a_record(record, findings, choice, settings))
    return nodes


def is_public(outcome: Outcome, settings: Settings) -> bool:
    """Tell whether a record is published: neither the library's marks nor `on_invalid` hold it back."""
    return not outcome.is_withheld and (outcome.status != INVALID or settings.on_invalid == "publish")


def _note_local_fields(mapped: Mapped, settings: Settings) -> None:
    record, outcome = mapped.record, mapped.outcome
    if isinstance(record, Bibliographic) and outcome.status != DELETED and is_public(outcome, settings):
        remarks = outcome.screening.public_remarks if outcome.screening else ()
        outcome.local = tuple({*(local_tags(record.marc) if record.marc else ()), *remarks})


def _book(
    record: Bibliographic, mapped: Mapped, choice: Choice, settings: Settings, authorities: AuthorityIndex
) -> Book:
    outcome = mapped.outcome
    unaliased = replace(record, aliases=[]) if record.aliases else record  # the register says which of them lead to it
    nodes = published_nodes(unaliased, outcome.findings, choice, settings, unlinked=True)
    lines = ntriples(nodes).encode()
    triples, marcxml = packed_triples(lines), packed(written(record, "marcxml", settings).encode())
    shown = "".join([text for _, heading in record.headings for text in (heading.label, *heading.reading)])
    digest = 1 + zlib.crc32(_checksum_without_traits(lines) + marcxml.data[-8:] + shown.encode())
    if settings.guess_readings and readings.is_lacking(record):
        record.guessed_reading, outcome.notice = readings.guess(record.title), readings.NOTICE
    entry = entry_of(record)
    indexed = document(record, authorities.variants(record), entry.sort_key)
    return Book(
        entry,
        record.headings,
        memberships_of(record),
        triples,
        marcxml,
        indexed,
        digest,
        record.relators,
        ends_of(record),
        uris_of(record, mapped.source.format == "row"),
    )


def _checksum_without_traits(lines: bytes) -> bytes:
    """Return a checksum and a length, as a gzip member ends with. A harvester gets no traits, so they date no record."""
    rest = b"".join([line for line in lines.splitlines(keepends=True) if b"#trait> <" not in line])
    return struct.pack("<II", zlib.crc32(rest), len(rest))
