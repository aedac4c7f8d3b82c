"""The one function that takes source bytes and returns everything derived from them."""

import zlib
from collections import Counter
from contextlib import closing, nullcontext

from mokuroku.linking.authorities import Links
from mokuroku.model.authority import Authority
from mokuroku.model.errors import RecordError, message_of
from mokuroku.model.finding import ERROR, Finding
from mokuroku.model.message import Message
from mokuroku.model.namespaces import DCTERMS
from mokuroku.model.record import Bibliographic
from mokuroku.pages.listing import entry_of
from mokuroku.profiles.ncr.chapters import chapter
from mokuroku.readers import rdf
from mokuroku.readers.authorities import may_be_one
from mokuroku.readers.inputs import MARC_FORMATS
from mokuroku.readers.privacy import local_tags
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.authorities import outcome_of
from mokuroku.runs.judge import Judge
from mokuroku.runs.mapping import fields_of, to_model, with_private
from mokuroku.runs.outcome import CONVERTED, DELETED, INVALID, REJECTED, VALID, Job, Outcome, Publication, Version
from mokuroku.search.indexing import document
from mokuroku.settings import Settings
from mokuroku.writers import graph
from mokuroku.writers.gzip_members import packed, packed_triples
from mokuroku.writers.marc import marcxml
from mokuroku.writers.rdf import ntriples, syntaxes
from mokuroku.writers.record import AUTHORITY_FORMATS, own_nodes, with_headings, written

Batch = tuple[list[Outcome], Counter[str]]
"""An outcome for each source record, and how often each field or subfield went unused."""


_NOT_MADS = Message(
    "bibliographic records are not written in MADS; they give their authors' derived classes and subjects",
    "書誌レコードは MADS には出力せず、著者の分類と件名の導出に使いました",
)
_PASSED_OVER = Message(
    "authority records have no form in this output, and served only to link the headings",
    "典拠レコードはこの形式では出力できないため、標目の結び付けにだけ使いました",
)


def derive(job: Job, sources: list[SourceRecord]) -> Batch:
    with closing(Links(job.links)) if job.links else nullcontext() as links:
        return _derive(job, sources, links)


def _derive(job: Job, sources: list[SourceRecord], links: Links | None) -> Batch:
    unused: list[str] = []
    judge = Judge(job, job.choice) if job.choice else None
    outcomes = []
    whole = job.converts or job.has_own_dsp or links is not None
    copied = job.write == "marcxml" and not job.cut_to  # MARC 21 is then written as it came, and no rule is needed
    records: list[tuple[Outcome, Bibliographic]] = []
    for source in sources:
        hidden: list[str] = []
        try:
            if source.fault:
                raise RecordError(source.fault)
            if source.format == "rdf" and judge and not job.converts and not may_be_one(source):
                outcomes.append(outcome := Outcome(VALID, rdf.id_of(source.data.partition(b" ")[0].decode())))
                judge.add_rdf(outcome, source.data.decode())
                continue
            record, findings = to_model(
                source,
                unused if whole and not (copied and source.format in MARC_FORMATS) else None,
                job.settings,
                hidden,
            )
        except RecordError as error:
            outcomes.append(rejected(error.record_id or None, "unreadable", message_of(error)))
            continue
        if isinstance(record, Authority):
            record = with_private(record, source, job.settings) if copied and hidden else record
            outcomes.append(_authority(record, findings, job, judge, links))
            _count_private(outcomes[-1], record, hidden, job)
            continue
        if copied and hidden:
            record = with_private(record, source, job.settings)
        if links and record.status != "deleted":
            findings += links.join(record)
        status = DELETED if record.status == "deleted" else CONVERTED
        outcomes.append(outcome := Outcome(status, record.id, findings, _version(record), record.material))
        outcome.asked = links.take_asked() if links else b""
        _count_private(outcome, record, hidden, job)
        if status != DELETED:
            records.append((outcome, record))
            if judge:
                judge.add_record(outcome, record, fields_of(source))
    if judge:
        judge.decide()
    for outcome, record in records:
        if job.write == "mads":
            outcome.notice = _NOT_MADS
        elif job.write:
            outcome.text = written(record, job.write, job.settings, job.cut_to, unused).encode()
        if job.publish and not (outcome.status == INVALID and job.settings.on_invalid != "publish"):
            outcome.publication = _publication(record, outcome, job.settings, links)
            outcome.asked += links.take_asked() if links else b""
        if outcome.publication or (job.write and links):
            outcome.headings = record.headings
        if job.keep_model:
            outcome.model = record
    return outcomes, Counter(unused if job.converts else ())


def _authority(
    authority: Authority, findings: list[Finding], job: Job, judge: Judge | None, links: Links | None
) -> Outcome:
    if links:
        links.resolve(authority)
    outcome = outcome_of(authority, findings)
    outcome.asked = links.take_asked() if links else b""
    if judge and outcome.status != DELETED:
        judge.add_authority(outcome, authority)
    if job.publish or (job.write in AUTHORITY_FORMATS and not job.cut_to):
        outcome.authority = authority
    elif job.converts and not job.plan:
        outcome.notice = _PASSED_OVER
    return outcome


def _count_private(outcome: Outcome, record: Bibliographic | Authority, hidden: list[str], job: Job) -> None:
    outcome.hidden = tuple(dict.fromkeys(hidden))
    if (job.publish or job.plan) and isinstance(record, Bibliographic) and record.marc and outcome.status != DELETED:
        outcome.local = tuple(local_tags(record.marc))


def rejected(record_id: str | None, rule: str, cause: Message) -> Outcome:
    return Outcome(REJECTED, record_id, [Finding(ERROR, rule, cause)])


def _publication(record: Bibliographic, outcome: Outcome, settings: Settings, links: Links | None) -> Publication:
    from mokuroku.pages.groups import memberships  # Jinja is for build alone
    from mokuroku.pages.record import Verdict, record_page
    from mokuroku.pages.templates import line_of

    own = own_nodes(record, settings)
    if outcome.status == VALID:
        own[0][1].append((DCTERMS + "conformsTo", f"{settings.base_uri}profiles/{outcome.profile}", graph.IRI))
    files = {
        syntax.suffix: (syntax.head + with_headings(own, record, to, settings) + syntax.tail).encode()
        for to, syntax in syntaxes(settings.vocabulary_base, chapter(record.material).number).items()
        if settings.carries(to)
    }
    verdict, groups = Verdict(outcome.profile, outcome.findings, outcome.level or 0, outcome.lacks), memberships(record)
    files[".html"] = record_page(record, verdict, groups, settings).encode()
    marc = written(record, "marcxml", settings)
    if settings.carries("marcxml"):
        files[".xml"] = (marcxml.HEAD + marc + marcxml.TAIL).encode()
    indexed = document(record, links.variants(record) if links else ())
    entry, dumped = entry_of(record), (packed_triples(ntriples(own).encode()), packed(marc.encode()))
    return Publication(entry, line_of(entry, settings), files, *dumped, indexed, record.year, groups)


def _version(record: Bibliographic) -> Version:
    content = [value for area in record.areas for _, value in area.elements]
    content += [heading.label for _, heading in record.headings]
    checksum = zlib.crc32("\n".join(content).encode("utf-16-le"))
    return Version(record.agency, record.stamp, record.status, record.title, checksum)
