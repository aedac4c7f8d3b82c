"""Put records into a snapshot and take them out, noting which headings, groups and lists that touches.

A build is the same with an empty snapshot, in which everything counts as touched.
"""

from collections.abc import Iterable
from contextlib import ExitStack, closing
from dataclasses import replace

from isal.isal_zlib import crc32

from mokuroku.catalog import own
from mokuroku.catalog.account import Account
from mokuroku.catalog.directory import INDEX, LINKS, TEMPLATES, Directory
from mokuroku.catalog.dumps import MARCXML, TRIPLES, PartsWriter
from mokuroku.catalog.headings import ties_of
from mokuroku.catalog.lists import lists_of
from mokuroku.catalog.records import Records
from mokuroku.catalog.site import Stage
from mokuroku.catalog.tables.datestamps import Items
from mokuroku.catalog.tables.sources import AUTHORITY, RECORD, Stored
from mokuroku.linking.usage import Usage
from mokuroku.pages.heading import in_ndc_tree
from mokuroku.pages.templates import forget_templates
from mokuroku.runs.outcome import DELETED, INVALID, Job, Outcome, Publication
from mokuroku.search.indexing import IndexWriter
from mokuroku.settings import Settings
from mokuroku.workers import Pool

_REGISTERED_AT_ONCE = 200


class Writer:
    def __init__(self, directory: Directory, records: Records, settings: Settings, pool: Pool, cloned: bool) -> None:
        """`records` are those of the directory's draft, and have what `own.keep` keeps."""
        self.directory, self.snapshot = directory, directory.draft
        self.records, self.db, self.pool, self.cloned = records, records.db, pool, cloned
        self.account = Account(self.db)
        self.db.executescript(
            "CREATE TEMP TABLE touched (path TEXT PRIMARY KEY ON CONFLICT IGNORE) WITHOUT ROWID; DELETE FROM changed"
        )
        self.touched_lists: set[str] = set()
        self.stage = Stage(self.snapshot, cloned, self._with_templates(settings))
        self.site = self.stage.site()
        self.usage, self.items = Usage(self.db), Items(self.db)
        with ExitStack() as opened:
            self.index = opened.enter_context(closing(IndexWriter(self.snapshot / INDEX)))
            self.triples, self.marcxml = (
                opened.enter_context(closing(PartsWriter(kind, self.site.folder, self.db, cloned and kind is TRIPLES)))
                for kind in (TRIPLES, MARCXML)
            )
            self.close = opened.pop_all().close

    def _with_templates(self, settings: Settings) -> Settings:
        """The server needs a copy of the library's. Pages are made from the originals where those were given."""
        forget_templates()
        folder = self.snapshot / TEMPLATES
        for name, data in own.kept(self.db, TEMPLATES) if not self.cloned else ():
            folder.mkdir(exist_ok=True)
            (folder / name).write_bytes(data)
        return replace(settings, templates=settings.templates or (str(folder) if folder.is_dir() else None))

    def job(self, links: bool) -> Job:
        path = self.snapshot / LINKS if links else None
        return Job(self.stage.settings, self.records.profile(), measure=True, publish=True, links=path)

    def put(self, record: Stored, outcome: Outcome, replaces: bool) -> None:
        if replaces:
            self._take_out(record.key)
        self.records.sources.put(record)
        if outcome.asked:
            self.db.execute("INSERT INTO asked VALUES (?,?)", (record.number, outcome.asked))
        if outcome.publication:
            self._publish(record, outcome, outcome.publication)
        elif record.key.startswith(RECORD):
            self._unpublish(record.key, outcome.status == DELETED)
        elif outcome.authority and (outcome.status != INVALID or self.stage.settings.on_invalid == "publish"):
            self.usage.hold((outcome.authority, outcome.profile, outcome.findings))
            ties = ties_of(outcome.authority)
            self.db.executemany("INSERT INTO tie VALUES (?,?,?)", ties)
            self._touch([outcome.authority.path, *(path for path, _, cites in ties if cites)])
        if len(self.site.changes) > _REGISTERED_AT_ONCE:
            self.site.register(self.db)

    def remove(self, key: str) -> None:
        self._take_out(key)
        if key.startswith(RECORD):
            self._unpublish(key, deleted=False)

    def _publish(self, record: Stored, outcome: Outcome, made: Publication) -> None:
        number, path, headings = record.number, record.key, outcome.headings or []
        material = outcome.material or ""
        sections = " ".join(sorted({heading.id[:3] for _, heading in headings if in_ndc_tree(heading)}))
        row = (number, path, record.id, *made.entry[1:], material, made.year, sections, made.line)
        self.db.execute("INSERT INTO entry VALUES (?,?,?,?,?,?,?,?,?,?,?)", row)
        self.db.executemany("INSERT OR IGNORE INTO member VALUES (?,?,?,?,?)", [(number, *m) for m in made.groups])
        self._touch(self.usage.add(number, outcome.version.stamp if outcome.version else "", headings))
        self._touch(membership.group for membership in made.groups)
        self.touched_lists |= lists_of(material, made.year)
        self.items.put(path, material, 1 + crc32(made.files[".ttl"], crc32(made.marcxml.data)))
        self.index.add(made.document)
        self.triples.put(path, made.triples)
        self.marcxml.put(path, made.marcxml)
        self.site.write((path + suffix, data) for suffix, data in made.files.items())

    def _take_out(self, key: str) -> None:
        """All but a record's files, parts and item, which stay as they are if its next version has the same."""
        old, db = self.records.sources.get(key), self.db
        if old is None:
            return
        self.records.sources.remove(key)
        db.execute("DELETE FROM asked WHERE number = ?", (old.number,))
        if key.startswith(AUTHORITY) and (held := self.usage.drop(key.removeprefix(AUTHORITY))):
            ties = ties_of(held[0])
            db.executemany("DELETE FROM tie WHERE path = ? AND holder = ? AND cites = ?", ties)
            self._touch([held[0].path, *(path for path, _, cites in ties if cites)])
        for entry in db.execute(
            "DELETE FROM entry WHERE number = ? RETURNING material, year", (old.number,)
        ).fetchall():
            self.touched_lists |= lists_of(*entry)
            self._touch(self.usage.remove(old.number))
            groups = db.execute("DELETE FROM member WHERE record = ? RETURNING grouped", (old.number,)).fetchall()
            self._touch(group for (group,) in groups)
            self.index.remove(key)

    def _unpublish(self, path: str, deleted: bool) -> None:
        self.items.delete(path, even_if_unknown=deleted)
        self.triples.put(path, None)
        self.marcxml.put(path, None)
        self.site.withdraw(path)

    def _touch(self, paths: Iterable[str]) -> None:
        if self.cloned:
            self.db.executemany("INSERT INTO touched VALUES (?)", zip(paths))

    def has_nothing(self) -> bool:
        return not self.records.published() and all(held[0].status == "deleted" for held in self.usage.held())
