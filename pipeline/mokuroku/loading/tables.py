"""A draft's tables, index and store, open for writing."""

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.directory import INDEX, STORE
from mokuroku.catalog.draft import Draft
from mokuroku.catalog.store import StoreFeed
from mokuroku.catalog.tables.aliases import Aliases
from mokuroku.catalog.tables.datestamps import Datestamps
from mokuroku.catalog.tables.dumps import MARCXML, TRIPLES, DumpWriter
from mokuroku.catalog.tables.findings import CatalogLedger
from mokuroku.catalog.tables.headings import HeadingWriter
from mokuroku.catalog.tables.lists import TITLES, ListWriter
from mokuroku.catalog.tables.lookups import LookupWriter
from mokuroku.catalog.tables.register import RegisterWriter
from mokuroku.catalog.tables.searched import SearchedWriter
from mokuroku.loading.grouping import Regrouping
from mokuroku.loading.links import Relinking
from mokuroku.search.indexing import IndexWriter
from mokuroku.settings import Settings


class DraftTables:
    """Only holds them. `merge` and `make` say what is written, and each table's own module says how."""

    def __init__(self, draft: Draft, settings: Settings) -> None:
        db, update = draft.db, draft.number if draft.is_update else None
        self.draft, self.contents = draft, Contents(db, settings)
        tallies = self.contents.tallies
        self.lists = ListWriter(db, tallies, update)
        self.ledger = CatalogLedger(db, tallies, self.lists)
        self.headings, self.register, self.lookups = HeadingWriter(db), RegisterWriter(db), LookupWriter(db)
        self.aliases, self.datestamps = Aliases(db), Datestamps(db)
        self.links = Relinking(self.contents, self.lists)
        self.groups = Regrouping(self.contents, self.lists, self.headings, draft.is_update)
        self.searched = SearchedWriter(db, self.lists.size(TITLES))
        self.index = IndexWriter(draft.folder / INDEX, db)
        self.store = StoreFeed(draft.folder / STORE, is_new=not draft.is_update) if settings.embedded_store else None
        self.triples = DumpWriter(TRIPLES, db, tallies, update, self.store.add if self.store else None)
        self.marcxml = DumpWriter(MARCXML, db, tallies, update)

    def close(self) -> None:
        if self.store:
            self.store.close()
        self.index.close()
