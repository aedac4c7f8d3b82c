"""From a batch of source records to the rows of every table. It runs in workers, and writes nothing."""

import zlib
from collections import Counter
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from mokuroku.catalog.tables import entries, lists, searched
from mokuroku.catalog.tables.broader import Edge
from mokuroku.catalog.tables.dumps import Part, part_of
from mokuroku.catalog.tables.register import Uri, uris_of
from mokuroku.linking import groups, records, usage
from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.mappings import readings
from mokuroku.model.authority import Authority
from mokuroku.model.compact import Values
from mokuroku.model.iris import record_path
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.choice import Choice
from mokuroku.readers.source import SourceRecord
from mokuroku.resources import heading, kinds
from mokuroku.resources.record import own_lines
from mokuroku.runs.judge import Judge
from mokuroku.runs.outcome import Batch, Status
from mokuroku.runs.stages import Mapped, is_public, link, note_local_fields, read
from mokuroku.search.indexing import document
from mokuroku.settings import Settings
from mokuroku.writers.formats import written
from mokuroku.writers.gzip_members import packed, packed_triples
from mokuroku.writers.result_graph import shape_of


class Rows(NamedTuple):
    """What one record, or several, add to each table. A record that is not published has only its lookups."""

    lookups: list[Values]
    authorities: list[Values]
    references: list[tuple[str, str, bool]]
    broader: list[Edge]
    entries: list[Values]
    listed: list[lists.PlainRow]
    authors: list[str]  # the names that the records are by, and the classes of NDC that they are under
    ndc_nodes: list[str]
    uses: list[Values]
    forms: list[Values]
    matched: list[Values]
    known_as: list[Values]
    relations: list[Values]
    sought: list[Values]
    claims: list[Values]
    clues: list[Values]
    results: list[tuple[int, str]]
    change_days: list[tuple[str, str]]
    own_uris: list[Values]
    other_uris: list[Uri]
    datestamps: list[Values]
    documents: list[str]
    terms: list[tuple[str, str, str]]
    searched: list[Values]
    triples: list[Part]
    marcxml: list[Part]

    @classmethod
    def none(cls) -> "Rows":
        return cls._make([] for _ in cls._fields)

    @classmethod
    def joined(cls, several: Iterable["Rows"]) -> "Rows":
        """Return the rows of several records together."""
        return cls._make(list(chain.from_iterable(table)) for table in zip(*several, strict=True))


def derive(
    settings: Settings, choice: Choice, sources: list[SourceRecord], authorities: AuthorityIndex | None
) -> Batch[Rows]:
    """Read, link and judge some numbered records, and return the rows of each."""
    judge, authorities = Judge(choice, settings, measure=True), authorities or AuthorityIndex()
    unused: list[str] = []
    batch = [
        (judge.add(link(read(source, settings, unused), authorities)), authorities.take_lookups()) for source in sources
    ]
    judge.decide()
    derived = []
    for mapped, keys in batch:
        record, outcome, number, rows = mapped.record, mapped.outcome, mapped.source.number, Rows.none()
        if isinstance(record, Authority) and is_public(outcome, settings):
            rows.authorities.append((outcome.heading_path, number, outcome.profile))
            rows.references.extend(heading.references_of(record))
            rows.broader.extend(heading.edges_of(record))
            rows.forms.append(usage.form_row(record.heading))
            _add_claims_and_results(rows, record.path, record, mapped, settings)
        elif isinstance(record, Bibliographic) and outcome.status != Status.DELETED and is_public(outcome, settings):
            _add_dumps(rows, record, mapped, choice, settings)
            _add_links(rows, record, mapped.source)
            _add_claims_and_results(rows, record_path(record.id), record, mapped, settings)
            _add_lists_and_index(rows, record, mapped, settings, authorities)
        note_local_fields(mapped, settings)
        rows.lookups.extend((key, number) for key in keys | authorities.take_lookups())
        derived.append(rows)
    return Batch([mapped.outcome for mapped, _ in batch], derived, Counter(unused))


def _add_dumps(rows: Rows, record: Bibliographic, mapped: Mapped, choice: Choice, settings: Settings) -> None:
    """Add the record's parts of the dumps, and the digest of what a harvester gets."""
    path, marcxml = record_path(record.id), packed(written(record, "marcxml", settings).encode())
    described, found = own_lines(record, mapped.outcome.findings, choice, settings)
    rows.triples.append(part_of(path, packed_triples(described + found)))
    rows.marcxml.append(part_of(path, marcxml))
    shown = "".join([text for used in record.headings for text in (used.label, *used.reading)])
    digest = 1 + zlib.crc32(marcxml.data[-8:] + shown.encode(), zlib.crc32(described))
    rows.datestamps.append((path, record.material, digest))
    rows.change_days.append((path, record.modified))


def _add_claims_and_results(
    rows: Rows, path: str, record: Bibliographic | Authority, mapped: Mapped, settings: Settings
) -> None:
    """Add what a record says of its work and its set, and the shapes that its published findings name."""
    claimed = groups.rows_of(path, record)
    rows.claims.extend(claimed.claims)
    rows.clues.extend(claimed.clues)
    if settings.public_findings:
        shapes = {f"{shape_of(one, settings.base_uri)} {one.rule}" for one in mapped.outcome.findings}
        rows.results.extend((mapped.source.number, shape) for shape in shapes)


def _add_links(rows: Rows, record: Bibliographic, source: SourceRecord) -> None:
    """Add the record's URIs, and what joins it to its headings and to other records."""
    own, *others = uris_of(record, source.format == "row")
    rows.own_uris.append(tuple(own))
    rows.other_uris.extend(others)
    used, links = usage.rows_of(record), records.rows_of(record)
    rows.uses.extend(used.uses)
    rows.forms.extend(used.forms)
    rows.matched.extend(used.matched)
    rows.known_as.extend(links.known_as)
    rows.relations.extend(links.relations)
    rows.sought.extend(links.sought)


def _add_lists_and_index(
    rows: Rows, record: Bibliographic, mapped: Mapped, settings: Settings, authorities: AuthorityIndex
) -> None:
    """Add what a reader finds the record by. A guessed reading serves only for that."""
    outcome, number = mapped.outcome, mapped.source.number
    if settings.guess_readings and readings.is_lacking(record):
        record.guessed_reading, outcome.notice = readings.guess(record.title), readings.NOTICE
    entry, memberships = entries.entry_of(record), kinds.memberships_of(record)
    verdict = entries.Verdict(outcome.profile, outcome.level or 0, outcome.lacks)
    rows.entries.append(entries.row_of(number, entry, memberships, verdict))
    listed = entries.list_rows_of(number, entry, record.access_points, memberships)
    rows.listed.extend(lists.plain(listed))
    rows.authors.extend(entries.authors_in(listed))
    rows.ndc_nodes.extend(entries.ndc_nodes(record.access_points))
    indexed = document(record, authorities.variants(record), entry.sort_key)
    rows.documents.append(indexed.json)
    rows.terms.extend(indexed.terms)
    rows.searched.append(searched.row_of(number, indexed.folded, entry.as_a_hit))
