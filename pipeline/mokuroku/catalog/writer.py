"""Put records into a draft and take them out, and then make the headings, lists, index and store that this touches.

A build does so to an empty draft and an update to a full one, so the two cannot differ.
"""

from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from functools import partial
from itertools import chain
from pathlib import Path

from mokuroku.catalog import database, store
from mokuroku.catalog.derivation import Book, Derivation
from mokuroku.catalog.directory import INDEX, STORE
from mokuroku.catalog.draft import Draft
from mokuroku.catalog.tables.aliases import Aliases
from mokuroku.catalog.tables.datestamps import Datestamps
from mokuroku.catalog.tables.dumps import MARCXML, TRIPLES, VOCABULARY, DumpWriter
from mokuroku.catalog.tables.entries import BY, Entries, Entry, Membership, Verdict, ndc_nodes, rows_of
from mokuroku.catalog.tables.findings import CatalogLedger
from mokuroku.catalog.tables.headings import GROUPS, KINDS, Headings, Made, Summary
from mokuroku.catalog.tables.links import LinkUpdater, LinkWriter
from mokuroku.catalog.tables.lists import NEIGHBOURS, SHELF, SHELF_NEIGHBOURS, TITLES, Lists, ListWriter
from mokuroku.catalog.tables.register import RegisterWriter
from mokuroku.catalog.tables.searched import SearchedWriter, row_of
from mokuroku.catalog.tables.sources import RECORD, Sources, Stored
from mokuroku.catalog.tables.tallies import Tallies
from mokuroku.linking import usage
from mokuroku.model.heading import Heading
from mokuroku.runs.batches import in_lots
from mokuroku.runs.outcome import DELETED, Outcome
from mokuroku.search.indexing import IndexWriter
from mokuroku.settings import Settings
from mokuroku.workers.killable import Worker
from mokuroku.workers.pool import Pool
from mokuroku.writers.documents import vocabulary_triples
from mokuroku.writers.gzip_members import Packed, packed_triples

_AT_ONCE = 500  # headings for a worker
_WITH_PAGES = tuple(f"{kind}/" for kind in (*KINDS, *GROUPS))


class Writer:
    def __init__(self, draft: Draft, settings: Settings) -> None:
        self._draft, self._settings, self._db = draft, settings, draft.db
        db, update = draft.db, draft.number if draft.is_update else None
        self._tallies = Tallies(db)
        self._lists = ListWriter(db, self._tallies, update)
        self.ledger = CatalogLedger(db, self._tallies, self._lists)
        self.sources, self.datestamps = Sources(db), Datestamps(db)
        self._entries, self._usage, self._aliases = Entries(db), usage.Usage(db), Aliases(db)
        self._triples, self._marcxml = (DumpWriter(kind, db, self._tallies, update) for kind in (TRIPLES, MARCXML))
        self._links = (LinkUpdater if draft.is_update else LinkWriter)(
            db, self._lists, self._triples, settings.base_uri
        )
        self.register = RegisterWriter(db, self._lists, self._triples, settings.base_uri)
        self._searched = SearchedWriter(db, self._lists.size(TITLES))
        self._index = IndexWriter(draft.folder / INDEX, db)
        db.execute("CREATE TEMP TABLE touched (path TEXT PRIMARY KEY ON CONFLICT IGNORE) WITHOUT ROWID")
        db.execute("CREATE TEMP TABLE looked_up (key, number)")

    def put(self, record: Stored, outcome: Outcome, replaces: bool) -> None:
        if replaces:
            self._take_out(record.key)
        self.sources.put(record)
        made: Derivation = outcome.product or Derivation(set())
        self._db.executemany("INSERT INTO looked_up VALUES (?,?)", [(key, record.number) for key in made.lookups])
        if made.book:
            self._publish(record, outcome, made.book)
        elif record.key.startswith(RECORD):
            self._unpublish(record.key, outcome.status == DELETED)
        elif made.references is not None:
            self._db.execute(
                "INSERT INTO authority VALUES (?,?,?)", (outcome.heading_path, record.number, outcome.profile)
            )
            self._db.executemany("INSERT INTO reference VALUES (?,?,?)", made.references)
            self._touch([outcome.heading_path, *(path for _, path, cites in made.references if cites)])

    def remove(self, key: str) -> None:
        self.ledger.forget(key)
        self._take_out(key)
        if key.startswith(RECORD):
            self._unpublish(key, deleted=False)

    def has_nothing(self) -> bool:
        living = "SELECT 1 FROM entry UNION ALL SELECT 1 FROM authority JOIN source USING (number) WHERE status != ?"
        return not self._db.execute(living, (DELETED,)).fetchone()

    def finish(self, pool: Pool) -> None:
        with ThreadPoolExecutor(2) as beside, ExitStack() as running:
            indexed = beside.submit(self._index.finish)
            running.callback((loader := Worker()).stop)
            self._links.finish()
            self.register.finish()
            self._make_headings(pool)
            pool.stop()
            stored = beside.submit(loader.call, self._for_the_store())
            self._index.list_terms()
            self._db.execute("INSERT OR IGNORE INTO lookup SELECT * FROM looked_up ORDER BY 1, 2")
            for prefix, shown in (("set/", NEIGHBOURS), (SHELF, SHELF_NEIGHBOURS)):
                for name, key in self._lists.touched(prefix):
                    for entry in self._entries.of_rows(self._lists.around(name, key, shown)):
                        self._lists.mark(entry.path)
            self._lists.finish()
            indexed.result()
            stored.result()

    def close(self) -> None:
        self._index.close()

    def _publish(self, record: Stored, outcome: Outcome, book: Book) -> None:
        number, path = record.number, record.key
        self._entries.add(
            number, book.entry, book.memberships, Verdict(outcome.profile, outcome.level or 0, outcome.lacks)
        )
        self._usage.add(path, outcome.version.stamp if outcome.version else "", book.headings)
        self._list(number, book.entry, book.headings, book.memberships, book.relators, 1)
        self._links.add(path, book.ends)
        self._aliases.add(path, [uri.path for uri in book.uris[1:]])
        self.register.claims.claim(book.uris)
        self.datestamps.put(path, book.entry.material, book.digest)
        self._index.add(book.document)
        self._searched.add([row_of(number, book.document.folded, book.entry.as_a_hit)])
        self._triples.put(path, book.triples)
        self._marcxml.put(path, book.marcxml)

    def _take_out(self, key: str) -> None:
        """All but a record's parts of the dumps and its datestamp, which stay if its next version has the same."""
        self.register.withdraw(key)
        if (old := self.sources.get(key)) is None:
            return
        self.sources.remove(key)
        for (path,) in self._db.execute(
            "DELETE FROM authority WHERE number = ? RETURNING path", (old.number,)
        ).fetchall():
            references = self._db.execute("DELETE FROM reference WHERE holder = ? RETURNING path, cites", (path,))
            self._touch([path, *(cited for cited, cites in references.fetchall() if cites)])
        if entry := self._entries.get(key):
            self._list(old.number, entry, self._usage.headings_of(key), self._entries.about(key)[1], {}, -1)
            self._links.remove(key)
            self._aliases.remove(key)
            self._entries.remove(old.number)
            self._usage.remove(key)
            self._index.remove(key)
            self._searched.remove(old.number)

    def _unpublish(self, path: str, deleted: bool) -> None:
        self.datestamps.delete(path, even_if_unknown=deleted)
        self._triples.put(path, None)
        self._marcxml.put(path, None)

    def _list(
        self,
        number: int,
        entry: Entry,
        headings: list[tuple[str, Heading]],
        groups: list[Membership],
        relators: dict[str, tuple[str, ...]],
        gain: int,
    ) -> None:
        rows = rows_of(number, entry, headings, groups, relators)
        self._lists.add(rows) if gain > 0 else self._lists.remove(rows)
        self._lists.mark(entry.path)
        for row in rows:
            if row.list.startswith("name/") and row.key[0] == BY:
                self._tallies.add("works", row.list, gain)
        for node in ndc_nodes(headings):
            self._tallies.add("ndc", node, gain)

    def _touch(self, paths: Iterable[str]) -> None:
        self._db.executemany("INSERT INTO touched VALUES (?)", zip(paths))

    def _make_headings(self, pool: Pool) -> None:
        db = self._db
        self._lists.flush()
        db.execute(usage.INDEX)
        if self._draft.is_update:
            self._touch(name for name, _ in self._lists.touched("") if name.startswith(_WITH_PAGES))
        else:
            for prefix in _WITH_PAGES:
                db.execute(
                    "INSERT INTO touched SELECT name FROM tally WHERE kind = 'list' AND name GLOB ?", (prefix + "*",)
                )
            self._triples.put(VOCABULARY, packed_triples(vocabulary_triples(self._settings.vocabulary_base)))
        db.execute("INSERT INTO touched SELECT holder FROM touched JOIN reference USING (path) WHERE NOT cites")
        led = "SELECT renamed.path FROM touched JOIN renamed ON target = touched.path"
        db.execute(f"INSERT INTO touched {led if self._draft.is_update else 'SELECT path FROM renamed'}")
        headings = Headings(db, self._lists, self._settings)
        paths = (path for (path,) in db.execute("SELECT path FROM touched"))
        for made in self._made_by_workers(paths, pool) if self._draft.share() else map(headings.make, paths):
            self._store_heading(made, headings.summary(made.path) if self._draft.is_update else None)

    def _made_by_workers(self, paths: Iterable[str], pool: Pool) -> Iterator[Made]:
        """What they make waits in a temporary table, since the database must not change while they read it."""
        self._db.execute(
            f"CREATE TEMP TABLE made (at, data, triples, links, is_moved, target, {', '.join(Summary._fields)})"
        )
        nothing = (None,) * len(Summary._fields)
        for lot in pool.map(partial(_make, self._draft.records, self._settings), in_lots(paths, _AT_ONCE)):
            rows = [
                (path, *(triples or (None, 0, "")), moved is not None, moved and moved[0], *(summary or nothing))
                for path, summary, triples, moved in lot
            ]
            self._db.executemany(f"INSERT INTO made VALUES ({','.join('?' * len(rows[0]))})", rows)
        for path, data, triples, links, is_moved, target, *summary in self._db.execute("SELECT * FROM made"):
            yield Made(
                path,
                summary[0] and Summary(*summary),
                data and Packed(data, triples, links),
                (target,) if is_moved else None,
            )

    def _store_heading(self, made: Made, old: Summary | None) -> None:
        path, new = made.path, made.summary
        self._triples.put(path, made.triples)
        if made.moved:
            self._db.execute("REPLACE INTO moved VALUES (?,?,?)", (path, path.partition("/")[2], *made.moved))
        elif self._draft.is_update:
            self._db.execute("DELETE FROM moved WHERE path = ?", (path,))
        every_page = old and new and old.version != new.version
        self._lists.mark(path, chain([""], self._lists.starts(path) if every_page else ()))
        if old and old != new:
            self._db.execute("DELETE FROM heading WHERE path = ?", (path,))
            self._lists.remove(list(old.rows))
            self._tallies.add("headings", old.kind, -bool(old.list))
        if new and old != new:
            self._db.execute("INSERT INTO heading VALUES (?,?,?,?,?,?,?,?,?)", new)
            self._lists.add(list(new.rows))
            self._tallies.add("headings", new.kind, bool(new.list))

    def _for_the_store(self) -> partial[None]:
        folder = self._draft.folder
        if not self._draft.is_update:
            with (dump := folder / "triples.nt.gz").open("wb") as file:
                file.writelines(self._triples.chunks())
            return partial(store.load, folder / STORE, dump)
        with (folder / "gone.nt").open("wb") as gone, (folder / "come.nt").open("wb") as come:
            for old, new in self._triples.differences():
                gone.writelines(old)
                come.writelines(new)
        return partial(store.change, folder / STORE, folder / "gone.nt", folder / "come.nt")


def _make(records: Path, settings: Settings, paths: list[str]) -> list[Made]:
    with closing(database.read_unchanging(records)) as db:
        return list(map(Headings(db, Lists(db, Tallies(db)), settings).make, paths))
