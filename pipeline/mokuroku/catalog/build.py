"""The build run: records to a published snapshot."""

import sqlite3
import zlib
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime
from itertools import chain
from pathlib import Path
from typing import Any

from mokuroku.catalog.directory import (
    HOSTS,
    INDEX,
    RECORDS,
    REJECTED,
    REPORT,
    SITE,
    STORE,
    new_snapshot,
    previous_records,
)
from mokuroku.catalog.dumps import write_dumps
from mokuroku.catalog.headings import Headings, derive_headings
from mokuroku.catalog.items import Items
from mokuroku.catalog.lists import Lists, derive_groups, tree_labels
from mokuroku.catalog.records import Records
from mokuroku.catalog.site import Site
from mokuroku.catalog.spool import Spool
from mokuroku.model.errors import CatalogError, InputError
from mokuroku.model.finding import ERROR
from mokuroku.model.iris import SUFFIXES, record_path, segment
from mokuroku.model.message import Message
from mokuroku.pages import home, machines, reference
from mokuroku.pages.report import site_pages
from mokuroku.profiles.choice import Choice, choose
from mokuroku.readers import ndc
from mokuroku.readers.source import SourceRecord
from mokuroku.runs import outcome as status
from mokuroku.runs.ledger import FIRST, NEWER, Ledger
from mokuroku.runs.quality import quality_of
from mokuroku.runs.report import as_csv, as_json, summary
from mokuroku.runs.stream import Paths, Progress, outcomes
from mokuroku.runs.usage import Usage
from mokuroku.search.indexing import IndexWriter
from mokuroku.settings import Settings
from mokuroku.workers import Pool

STORED_SETTINGS = (
    "base_uri",
    "vocabulary_base",
    "level",
    "profile",
    "on_invalid",
    "lang",
    "name",
    "gaiji",
    "logo",
    "licence",
    "server_uri",
)

_SPOOL = "triples.nt"
_EXTENSIONS = {
    "iso2709": ".mrc",
    "legacy": ".dat",
    "marcxml": ".xml",
    "dcndl": ".xml",
    "mrk": ".mrk",
    "marcjson": ".json",
}


def build(paths: Paths, directory: Path, settings: Settings, progress: Progress | None = None) -> Ledger:
    choice = choose(settings)
    job = status.Job(settings, choice, measure=True, publish=True)
    manifest: dict[str, Any] = {"settings": {name: getattr(settings, name) for name in STORED_SETTINGS}}
    try:
        with new_snapshot(directory, manifest) as snapshot, closing(_Builder(snapshot, choice, settings)) as builder:
            ledger = builder.ledger
            with Pool(settings.workers) as pool:
                for source, outcome, relation in outcomes(paths, job, pool, ledger, progress):
                    builder.add(source, outcome, relation)
                builder.check()
                builder.add_headings(pool)
            builder.finish(directory)
            manifest |= {
                "built": datetime.now(UTC).isoformat(timespec="seconds"),
                "records": builder.records.published(),
            }
            ledger.db = Records.open(snapshot / RECORDS).db
    except (OSError, sqlite3.OperationalError) as error:
        cause = getattr(error, "strerror", None) or error
        raise CatalogError(
            Message(f"cannot be written: {cause}", f"書き込めません: {cause}").at(str(directory))
        ) from None
    return ledger


class _Builder:
    def __init__(self, snapshot: Path, choice: Choice, settings: Settings) -> None:
        self._choice = choice
        self._snapshot = snapshot
        self._settings = settings
        self._site = Site(snapshot)
        self._site.dress(settings)
        self._ndc_labels = ndc.labels(settings.ndc) if settings.ndc else {}
        self.records = Records.create(snapshot / RECORDS)
        self.ledger = Ledger(self.records.db)
        self._spool = Spool(snapshot / _SPOOL, self.records.db)
        self._index = IndexWriter(snapshot / INDEX)
        self._items = Items(self.records.db)
        self._usage = Usage(self.records.db)
        self._lists = Lists(self.records.db)
        self._headings = Headings(self.records, self._usage, self._lists, self._ndc_labels, settings.page_language)

    def add(self, source: SourceRecord, outcome: status.Outcome, relation: str) -> None:
        if outcome.status == status.REJECTED or outcome.id is None:
            self._keep_for_repair(source)
            return
        if outcome.authority:
            if relation in (FIRST, NEWER):
                self.records.put_authority(source, outcome)
                self._usage.hold((outcome.authority, outcome.profile, outcome.findings))
                if outcome.status == status.INVALID and self._settings.on_invalid != "publish":
                    self._usage.drop(outcome.authority.term.id)
            return
        path = record_path(outcome.id)
        if relation == NEWER:
            self.records.remove(path)
            self._usage.remove(path)
            self._lists.remove(path)
            self._index.remove(path)
            self._items.remove(path)
            self._spool.remove(path)
            for suffix in (*SUFFIXES, ".xml"):
                (self._site.folder / (path + suffix)).unlink(missing_ok=True)
        if relation in (FIRST, NEWER):
            self.records.put(source, outcome)
            if outcome.status == status.DELETED:
                self._items.put(path, "", True, 0)
            if publication := outcome.publication:
                self._items.put(
                    path, outcome.material or "", False, 1 + zlib.crc32(publication.ntriples, zlib.crc32(source.data))
                )
                self._index.add(publication.document)
                self._usage.add(path, outcome.version.stamp if outcome.version else "", outcome.headings or [])
                self._lists.add(path, publication.groups)
                self._spool.add(publication.ntriples, path)
                self._site.write((path + suffix, data) for suffix, data in publication.files.items())

    def _keep_for_repair(self, source: SourceRecord) -> None:
        self.records.reject(source)
        folder = self._snapshot / REJECTED
        folder.mkdir(exist_ok=True)
        name = f"{self.ledger.counts[status.REJECTED]}-{segment(Path(source.file).stem)}-{source.position}"
        (folder / (name + _EXTENSIONS.get(source.format, ".txt"))).write_bytes(source.data)

    def check(self) -> None:
        """Raise if what was read must not replace the catalogue."""
        counts = self.ledger.counts
        if self._settings.on_invalid == "fail" and (counts[status.INVALID] or counts[status.REJECTED]):
            stop = Message(
                "nothing was built, because of --on-invalid fail", "--on-invalid fail のため構築を中止しました"
            )
        elif not self.records.published() and all(held[0].status == "deleted" for held in self._usage.held()):
            stop = Message("nothing was built, because no record is left to publish", "公開できるレコードがありません")
        else:
            return
        stop = stop.then(Message(summary(self.ledger, "en", True), summary(self.ledger, "ja", True)))
        errors = ((r, f) for r in self.ledger.records() for f in r.findings if f.severity == ERROR)
        if first := next(errors, None):
            record, finding = first
            known_as = f" ({record.id})" if record.id else ""
            stop = stop.then(
                Message(
                    f"the first fault is in {record.file}, record {record.position}{known_as}: {finding.message_in('en')}",
                    f"最初の問題は {record.file} の {record.position} 件目{known_as}: {finding.message_in('ja')}",
                )
            )
        raise InputError(stop)

    def add_headings(self, pool: Pool) -> None:
        self._index.finish()
        self.records.index()
        self._usage.index()
        for files, triples in pool.map(derive_headings, self._settings, self._headings.batches()):
            self._site.write(files)
            self._spool.add(triples)
        for files, volumes in pool.map(derive_groups, self._settings, self._lists.groups()):
            self._site.write(files)
            self._site.add_volumes(volumes)

    def _has_page(self, path: str) -> bool:
        return self.records.is_published(path) or self._usage.held_at(path) is not None

    def finish(self, directory: Path) -> None:
        settings = self._settings
        vocabulary = dict(reference.vocabulary_files(settings))
        self._site.write(vocabulary.items())
        self._spool.add(b"".join(data for path, data in vocabulary.items() if path.endswith(".nt")))
        self._spool.close()
        with ThreadPoolExecutor(1) as beside:  # the store loads without the interpreter's lock
            loading = beside.submit(self._spool.load_into, self._snapshot / STORE)
            totals = self._headings.totals + Counter(records=self.records.published())
            self._write_pages(totals)
            dumps = write_dumps(self._site.folder, self._snapshot / _SPOOL, self.records.paths())
        (self._snapshot / _SPOOL).unlink()
        today = datetime.now(UTC).date().isoformat()
        dataset = machines.Dataset(totals, loading.result(), next(self._lists.paths()), today, dumps)
        self._site.write(machines.dataset_files(dataset, settings))
        (self._snapshot / HOSTS).mkdir()
        for name, data in machines.host_files(directory.absolute() / SITE, settings):
            (self._snapshot / HOSTS / name).write_bytes(data)
        self.records.keep_profile(self._choice)
        self._items.stamp(datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"), previous_records(directory))
        self.records.db.commit()

    def _write_pages(self, totals: Counter[str]) -> None:
        settings, write, labels = self._settings, self._site.write, tree_labels(self._ndc_labels)
        write(reference.profile_files(self._choice.profiles(), settings))
        write(self._lists.pages(labels, settings))
        write(home.home_files(totals, self._headings.commonest(), self._lists.charts(labels), self._choice, settings))
        write(machines.service_files(settings))
        write(machines.sitemaps(chain([""], self._lists.paths()), settings))
        write(site_pages(quality_of(self.ledger, self._has_page), settings))
        public = as_csv(self.ledger, settings.with_(lang=settings.page_language), public=True)
        for path, parts in (
            (self._snapshot / REPORT, as_json(self.ledger, settings)),
            (self._site.folder / "report/findings.csv", public),
        ):
            with path.open("w", encoding="utf-8", newline="") as report:
                report.writelines(parts)

    def close(self) -> None:
        self.records.db.close()
        self._spool.close()
        self._index.close()
