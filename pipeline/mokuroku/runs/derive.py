"""The one function that takes source bytes and returns everything derived from them."""

from collections import Counter
from dataclasses import replace
from urllib.parse import unquote

from mokuroku.mappings import marc21
from mokuroku.model.errors import RecordError, message_of
from mokuroku.model.finding import ERROR, Finding
from mokuroku.model.iris import digest, record_path
from mokuroku.model.message import Message
from mokuroku.model.namespaces import DCTERMS
from mokuroku.model.record import Bibliographic
from mokuroku.pages.listing import entry_of
from mokuroku.profiles import ncr
from mokuroku.profiles.chapters import chapter
from mokuroku.readers import inputs
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.judge import Judge
from mokuroku.runs.outcome import CONVERTED, DELETED, INVALID, REJECTED, VALID, Job, Outcome, Publication, Version
from mokuroku.settings import Settings
from mokuroku.writers import graph
from mokuroku.writers.isbd import isbd
from mokuroku.writers.rdf import ntriples, syntaxes

Batch = tuple[list[Outcome], Counter[str]]
"""An outcome for each source record, and how often each field or subfield went unused."""


def derive(job: Job, sources: list[SourceRecord]) -> Batch:
    unused: list[str] = []
    judge = Judge(job, job.choice) if job.choice else None
    outcomes = []
    records: list[tuple[Outcome, Bibliographic]] = []
    for source in sources:
        try:
            if source.fault:
                raise RecordError(source.fault)
            if source.format == "rdf" and judge:
                outcomes.append(outcome := Outcome(VALID, _rdf_id(source)))
                judge.add_rdf(outcome, source.data.decode())
                continue
            record, findings = to_model(source, unused)
        except RecordError as error:
            outcomes.append(rejected(error.record_id or None, "unreadable", message_of(error)))
            continue
        status = DELETED if record.status == "deleted" else CONVERTED
        outcomes.append(outcome := Outcome(status, record.id, findings, _version(record), record.material))
        if status != DELETED:
            records.append((outcome, record))
            if judge:
                judge.add_record(outcome, record)
    if judge:
        judge.decide()
    for outcome, record in records:
        if job.write:
            outcome.text = written(record, job.write, job.settings, job.cut_to).encode()
        if job.publish and not (outcome.status == INVALID and job.settings.on_invalid != "publish"):
            outcome.publication = _publication(record, outcome, job.settings)
        if job.keep_model:
            outcome.model = record
    return outcomes, Counter(unused)


def to_model(source: SourceRecord, unused: list[str]) -> tuple[Bibliographic, list[Finding]]:
    record, findings = marc21.to_model(inputs.parse(source), unused)
    record.areas = chapter(record.material).fit(record.areas)
    return record, findings


def rejected(record_id: str | None, rule: str, cause: Message) -> Outcome:
    return Outcome(REJECTED, record_id, [Finding(ERROR, rule, cause)])


def written(record: Bibliographic, to: str, settings: Settings, cut_to: int | None = None) -> str:
    """One record's part of a converted file."""
    if cut_to:
        record = replace(record, areas=ncr.at_level(record.material, cut_to).cut(record.areas))
    if to == "isbd":
        return isbd(record.areas) + "\n"
    nodes = _nodes(record, settings, with_access=not cut_to)
    if not cut_to:
        nodes += graph.headings_of(record, settings.base_uri)
    return syntaxes(settings.vocabulary_base)[to].body(nodes)


def _nodes(record: Bibliographic, settings: Settings, with_access: bool = True) -> list[graph.Node]:
    nodes = graph.description(settings.base_uri + record_path(record.id), record.areas, chapter(record.material))
    if with_access:
        graph.add_access(nodes, record, settings.base_uri, isbd(record.areas))
    return graph.relocated_nodes(nodes, settings.vocabulary_base)


def _publication(record: Bibliographic, outcome: Outcome, settings: Settings) -> Publication:
    from mokuroku.pages.record import record_page  # Jinja is for build alone

    own = _nodes(record, settings)
    if outcome.status == VALID:
        own[0][1].append((DCTERMS + "conformsTo", f"{settings.base_uri}profiles/{outcome.profile}", graph.IRI))
    nodes = own + graph.headings_of(record, settings.base_uri)
    files = {syntax.suffix: syntax.document(nodes).encode() for syntax in syntaxes(settings.vocabulary_base).values()}
    files[".html"] = record_page(record, outcome.profile, outcome.findings, settings).encode()
    return Publication(entry_of(record), files, ntriples(own).encode(), record.headings)


def _version(record: Bibliographic) -> Version:
    content = [value for area in record.areas for _, value in area.elements]
    content += [heading.label for _, heading in record.headings]
    return Version(record.agency, record.stamp, record.status, record.title, digest("\n".join(content)))


def _rdf_id(source: SourceRecord) -> str:
    """The control number, where the IRI is one of ours."""
    node = source.data.partition(b" ")[0].decode().strip("<>")
    before, found, after = node.rpartition("/bib/")
    return unquote(after.replace("~", "%")) if before and found else node
