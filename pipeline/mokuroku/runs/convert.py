"""The convert run, and reading records into the model."""

import sqlite3
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import IO, NamedTuple

from mokuroku.linking import groups, records, usage
from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.model.authority import Authority
from mokuroku.model.errors import InputError, SettingsError
from mokuroku.model.iris import record_path
from mokuroku.model.message import Message, excerpt
from mokuroku.model.record import Bibliographic, Holdings
from mokuroku.readers.inputs import MARC_FORMATS
from mokuroku.readers.privacy import privacy
from mokuroku.readers.sheets.cells import rows_in
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.authorities import opened_index
from mokuroku.runs.ledger import FIRST, NEWER, Ledger
from mokuroku.runs.mapping import with_private
from mokuroku.runs.outcome import Batch, Status
from mokuroku.runs.stages import Mapped, link, read
from mokuroku.runs.stream import Paths, Progress, Run, keep_first_book, pool_for
from mokuroku.settings import OUTPUT_FORMATS, Settings
from mokuroku.writers.formats import FORMATS, written, written_authority
from mokuroku.writers.marc import marcxml
from mokuroku.writers.marc.marc21 import as_marc

_NO_AUTHORITY = Message(
    "MADS is for authority records, and none could be read; for bibliographic records there is --to mods",
    "MADS は典拠の形式ですが、典拠レコードを読めませんでした。書誌には --to mods が使えます",
)
_NOT_MADS = Message(
    "bibliographic records are not written in MADS; they give their authors' derived classes and subjects",
    "書誌レコードは MADS には出力せず、著者の分類と件名の導出に使いました",
)
_PASSED_OVER = Message(
    "authority records have no form in this output, and served only to link the headings",
    "典拠レコードはこの形式では出力できないため、標目の結び付けにだけ使いました",
)


class _Output(NamedTuple):
    to: str
    cut_to: int | None
    settings: Settings

    @property
    def is_own_copy(self) -> bool:
        """MARC 21 is then written as it came, private fields too."""
        return self.to == "marcxml" and not self.cut_to

    @property
    def has_links(self) -> bool:
        return FORMATS[self.to].links is not None and not self.cut_to

    @property
    def has_authorities(self) -> bool:
        return FORMATS[self.to].authority is not None and not self.cut_to


class _Book(NamedTuple):
    """What a worker makes of a record. An authority record has only its claims, since it is written last."""

    text: bytes
    uses: usage.UseRows | None = None  # if there are authorities to derive something for
    links: records.LinkRows | None = None  # these two if the format has links between records
    claims: groups.ClaimRows | None = None


def convert(
    paths: Paths, to: str, stream: IO[bytes], settings: Settings, cut_to: int | None, progress: Progress | None = None
) -> Ledger:
    if to not in OUTPUT_FORMATS:
        listed = ", ".join(OUTPUT_FORMATS)
        raise SettingsError(
            Message(f"cannot convert to {excerpt(to)}; choose from {listed}", f"出力形式は {listed} のいずれかです")
        )
    (head, between, tail), output, ledger = FORMATS[to].frame(settings), _Output(to, cut_to, settings), Ledger()
    started = False  # nothing is written before the input has proved usable
    with pool_for(settings, may_fork=True) as pool:
        for text in _texts(paths, output, Run(settings, pool, ledger, progress)):
            stream.write((between if started else head).encode() + text)
            started = True
    if to == "mads" and not started and not ledger.counts["rejected"]:
        raise InputError(_NO_AUTHORITY)
    ledger.notices += ledger.disclosure.of_own_copy() if output.is_own_copy else ledger.disclosure.notices()
    stream.write((tail if started else head + tail).encode())
    return ledger


def models(paths: Paths, settings: Settings, ledger: Ledger) -> Iterator[Bibliographic]:
    with (
        pool_for(replace(settings, workers=1)) as pool,
        (run := Run(settings, pool, ledger)).opened(paths) as (inputs, authorities),
    ):
        results = run.results(partial(_models, settings), run.sources(inputs), authorities)
        for _, _, record, relation in run.entered(results, keep_first_book):
            if record and relation == FIRST:
                yield record


def _models(
    settings: Settings, sources: list[SourceRecord], authorities: AuthorityIndex | None
) -> Batch[Bibliographic | None]:
    unused: list[str] = []
    batch = [link(read(source, settings, unused), authorities) for source in sources]
    return Batch([mapped.outcome for mapped in batch], list(map(_public_book, batch)), Counter(unused))


def _public_book(mapped: Mapped) -> Bibliographic | None:
    if isinstance(mapped.record, Authority):
        mapped.outcome.notice = _PASSED_OVER
    is_public = mapped.outcome.status != Status.DELETED and not mapped.outcome.is_withheld
    return mapped.record if isinstance(mapped.record, Bibliographic) and is_public else None


def _texts(paths: Paths, output: _Output, run: Run) -> Iterator[bytes]:
    """Books as they come; then their links to each other, and their works and sets; then the authorities, each with what its books say of it."""
    with run.opened(paths) as (inputs, authorities), closing(sqlite3.connect("")) as db:
        db.executescript(
            usage.SCHEMA
            + records.SCHEMA
            + groups.SCHEMA
            + "CREATE TABLE waiting (id TEXT UNIQUE, format, data, encoding);"
        )
        uses, links, grouping = usage.Usage(db), records.RecordLinks(db), groups.Groups(db)
        results = run.results(partial(_written, output), run.sources(inputs), authorities)
        for source, outcome, book, relation in run.entered(results, keep_first_book):
            if outcome.is_withheld and not output.is_own_copy:
                continue
            if outcome.heading_path and relation == NEWER:
                grouping.remove(outcome.heading_path)
            if book and book.claims and (relation == FIRST or (outcome.heading_path and relation == NEWER)):
                grouping.add(book.claims)
            if outcome.heading_path and output.has_authorities and relation in (FIRST, NEWER):
                db.execute(
                    "REPLACE INTO waiting VALUES (?,?,?,?)", (outcome.heading_path.partition("/")[2], *source[2:5])
                )
            elif book and relation == FIRST:
                if book.links:
                    links.add(book.links)
                if book.uses:
                    uses.add(book.uses)
                if book.text:
                    yield book.text
        if seekers := links.seekers():
            links.settle(seekers)
        if write_links := FORMATS[output.to].links:
            for found in filter(None, map(links.links_of, links.linked())):
                yield write_links(found, run.settings).encode()
        if write_group := FORMATS[output.to].group:
            list(grouping.settle())
            texts = (write_group(group, members, run.settings) for group, members in grouping.every_group())
            yield from (text.encode() for text in texts if text)
        db.execute(usage.INDEX)
        with opened_index(authorities) as index:
            for row in db.execute("SELECT format, data, encoding FROM waiting ORDER BY rowid"):
                authority = _read(SourceRecord("", 0, *row), output, [], index).record
                assert isinstance(authority, Authority)
                unwritten: list[str] = []
                if text := written_authority(
                    authority, uses.derived(authority.heading), output.to, run.settings, unwritten
                ):
                    yield text.encode()
                run.ledger.unused.update(unwritten)


def _written(output: _Output, sources: list[SourceRecord], authorities: AuthorityIndex | None) -> Batch[_Book | None]:
    unused: list[str] = []
    outcomes, books = [], list[_Book | None]()
    for source in sources:
        mapped = _read(source, output, unused, authorities)
        record, outcome, book = mapped.record, mapped.outcome, None
        if isinstance(record, Authority):
            book = _Book(b"", claims=groups.rows_of(record.path, record)) if output.has_links else None
            if not output.has_authorities:
                outcome.notice = _PASSED_OVER
        elif isinstance(record, Holdings) and output.is_own_copy and outcome.status != Status.DELETED:
            # In any other format, the record of the book has the copies.
            book = _Book(marcxml.record(record.marc, unused).encode())
        elif isinstance(record, Bibliographic) and outcome.status != Status.DELETED:
            book = _book(record, output, unused, has_authorities=bool(authorities))
            if output.to == "mads":
                outcome.notice = _NOT_MADS
        outcomes.append(outcome)
        books.append(book)
    return Batch(outcomes, books, Counter(unused))


def _book(record: Bibliographic, output: _Output, unused: list[str], has_authorities: bool) -> _Book:
    uses = usage.rows_of(record) if has_authorities else None
    text = written(record, output.to, output.settings, output.cut_to, unused, output.has_links)
    if not output.has_links:
        return _Book(text.encode(), uses)
    return _Book(text.encode(), uses, records.rows_of(record), groups.rows_of(record_path(record.id), record))


def _read(source: SourceRecord, output: _Output, unused: list[str], authorities: AuthorityIndex | None) -> Mapped:
    mapped = read(source, output.settings, None if output.is_own_copy and source.format in MARC_FORMATS else unused)
    screening = mapped.outcome.screening
    if not (output.is_own_copy and mapped.record and screening and screening.has_taken_something_out):
        return link(mapped, authorities)
    mapped.record = with_private(mapped.record, source, output.settings)
    link(mapped, authorities)
    if source.format == "row" and isinstance(mapped.record, Bibliographic):
        marc, rules = as_marc(mapped.record), privacy(output.settings)
        mapped.record.marc = marc._replace(fields=[*marc.fields, *map(rules.origin_field, rows_in(source.data))])
    return mapped
