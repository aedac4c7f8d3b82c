"""A catalogue's tables, open for reading."""

import sqlite3

from mokuroku.catalog.tables.broader import Hierarchy
from mokuroku.catalog.tables.classes import Classes
from mokuroku.catalog.tables.datestamps import ChangeDays
from mokuroku.catalog.tables.entries import Entries
from mokuroku.catalog.tables.findings import Results
from mokuroku.catalog.tables.headings import Headings
from mokuroku.catalog.tables.lists import Lists
from mokuroku.catalog.tables.register import Register
from mokuroku.catalog.tables.sources import Sources
from mokuroku.catalog.tables.tallies import Tallies
from mokuroku.linking.groups import Groups
from mokuroku.linking.records import RecordLinks
from mokuroku.linking.usage import Usage
from mokuroku.settings import Settings


class Contents:
    """All that a resource is made from. It may be of a published snapshot, or of a draft whose records are in."""

    def __init__(self, db: sqlite3.Connection, settings: Settings) -> None:
        self.db, self.settings = db, settings
        self.sources, self.entries, self.headings = Sources(db), Entries(db), Headings(db)
        self.links, self.register, self.usage = RecordLinks(db), Register(db), Usage(db)
        self.tallies = Tallies(db)
        self.lists, self.results = Lists(db, self.tallies), Results(db, self.tallies)
        self.groups, self.change_days = Groups(db), ChangeDays(db, self.tallies)
        self.hierarchy, self.classes = Hierarchy(db), Classes(db)
