"""One state of a catalogue, held open for reading."""

import fcntl
import sqlite3
import weakref
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import IO, NamedTuple

from mokuroku.catalog import database
from mokuroku.catalog.contents import Contents
from mokuroku.catalog.directory import DATA, INDEX, LOCK, STORE, fault, read_manifest, records_file, within
from mokuroku.catalog.tables import customisation, findings
from mokuroku.catalog.tables.aliases import Aliases
from mokuroku.catalog.tables.datestamps import Datestamps
from mokuroku.catalog.tables.dumps import MARCXML, TRIPLES, Dump
from mokuroku.catalog.tables.lists import TITLES
from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.choice import Choice
from mokuroku.readers.sheets.cells import Header
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.mapping import to_model
from mokuroku.runs.outcome import Status
from mokuroku.search.index import Index
from mokuroku.settings import from_stored


class Unsearchable(CatalogError):
    """The search index cannot be opened. `public` says why without naming a path."""

    def __init__(self, folder: Path, error: Exception) -> None:
        if "ermission" in str(error):  # tantivy gives the system's error only as text
            self.public = Message(
                "this user may not read the search index; give it read access to the whole catalogue",
                "このユーザーは検索の索引を読めません。目録全体に読み取り権限を与えてください",
            )
        else:
            self.public = Message(
                "the search index is missing or damaged; `mokuroku rebuild` mends it",
                "検索の索引がないか、壊れています。`mokuroku rebuild` で直ります",
            )
        super().__init__(Message(f"{self.public.en} ({error})", f"{self.public.ja} ({error})").at(str(folder)))


class Address(NamedTuple):
    """How a worker finds the same snapshot."""

    records: Path
    snapshot: int
    published: bool

    def open(self) -> "Snapshot":
        db = database.read(self.records) if self.published else database.read_unchanging(self.records)
        if (snapshot := Snapshot(db, self.records, self)).state.snapshot != self.snapshot:
            raise fault(
                self.records.parents[2],
                "was updated meanwhile; run this again",
                "途中で更新されました。やり直してください",
            )
        return snapshot


class Snapshot(Contents):
    """Stays whole, whatever is published later, until it is closed or nothing refers to it."""

    def __init__(self, db: sqlite3.Connection, records: Path, address: Address | None) -> None:
        """It has no `address` while it is an update that only `db` can see."""
        self.address, self.state = address, database.state_of(db)
        super().__init__(db, from_stored(self.state.settings))
        self.folder = within(records.parent, self.state.snapshot)
        self.store = self.folder / STORE
        self.datestamps, self.aliases = Datestamps(db), Aliases(db)
        self.triples, self.marcxml = Dump(TRIPLES, db), Dump(MARCXML, db)
        self.is_served = False  # the server says so, since its pages may link to what a static site lacks
        self._held: list[IO[bytes] | sqlite3.Connection] = []
        self.close = weakref.finalize(self, _release, self._held)

    def __len__(self) -> int:
        """How many records it publishes."""
        return self.lists.size(TITLES)

    def __bool__(self) -> bool:
        return True

    @cached_property
    def index(self) -> Index:
        try:
            return Index(self.folder / INDEX, self.db)
        except (ValueError, OSError) as error:
            raise Unsearchable(self.folder / INDEX, error) from None

    @cached_property
    def _has_authorities(self) -> bool:
        return self.db.execute("SELECT 1 FROM authority_heading").fetchone() is not None

    @cached_property
    def empty_lists(self) -> frozenset[str]:
        """Of those that every page's menu leads to."""
        sizes = {name: self.lists.size(f"browse/{name}") for name in ("titles", "names", "subjects", "series", "shelf")}
        sizes["ndc"] = sum(self.tallies.get("ndc", digit) for digit in "0123456789")
        sizes |= {"materials": len(self), "years": len(self) - self.lists.size("browse/years/none")}
        return frozenset(name for name, size in sizes.items() if not size)

    @cached_property
    def ndc_labels(self) -> dict[str, Message]:
        return self.classes.tree_labels()

    @cached_property
    def templates(self) -> tuple[tuple[str, bytes], ...]:
        """The library's own."""
        return tuple(customisation.files(self.db, customisation.TEMPLATES).items())

    @property
    def headers(self) -> list[Header]:
        return database.headers_in(self.state)

    @cached_property
    def profile(self) -> Choice:
        return customisation.profile(self.db)

    def record(self, path: str) -> Bibliographic:
        """A published record, joined to its authorities and to the records that it names."""
        stored = self.sources.get(path)
        assert stored is not None
        record = to_model(stored.source, [], self.settings)[0]
        assert isinstance(record, Bibliographic)
        record.aliases = [uri.id for uri in self.register.leading_to(path)]
        record.stated_day = record.modified or self.change_days.given_to(path)
        AuthorityIndex(self.db if self._has_authorities else None).join(record)
        for place, relation in self.links.relations_of(path) if record.relations else ():
            record.relations[place - 1 : place] = [relation]
        return record

    def is_gone(self, path: str) -> bool:
        """Tell whether a record's URI was once published and no longer leads anywhere, or came only as a deletion."""
        if uri := self.register.get(path):
            return bool(uri.is_gone)
        return bool(
            self.db.execute("SELECT 1 FROM source WHERE key = ? AND status = ?", (path, Status.DELETED)).fetchone()
        )

    def has_page(self, path: str, status: str) -> bool:
        """Of a record in the ledger. One that is withheld has none, though another version of it may."""
        withheld = status == Status.INVALID and self.settings.on_invalid != "publish"
        return not withheld and (self.entries.get(path) is not None or self.headings.has_authority(path))

    def differing_in_case(self, among: Iterable[str] | None) -> list[list[str]]:
        """The paths of records or headings that are the same but for case, where one is `among` some."""
        found: set[tuple[str]] = set()
        for table in ("entry", "heading"):
            twins = f"SELECT group_concat(path, ' ') FROM {table} {{}} GROUP BY lower(path) HAVING count(*) > 1"
            if among is None:
                found.update(self.db.execute(twins.format("")))
            for path in among or ():
                found.update(self.db.execute(twins.format("WHERE lower(path) = lower(?)"), (path,)))
        return sorted(sorted(paths.split()) for (paths,) in found)

    def ledger(self) -> Ledger:
        """Of the whole catalogue, but its notices and unused fields are the last run's. It closes with the snapshot."""
        ledger = findings.whole_ledger(self.db, self.tallies)
        ledger.unused.update(self.state.unused)
        ledger.notices = [Message(*notice) for notice in self.state.notices]
        return ledger


def published(directory: Path) -> Snapshot:
    """Of a catalogue that has the current format."""
    for _ in range(3):  # a writer may publish between two steps
        records = records_file(directory, read_manifest(directory).get("build", 0))
        if not records.exists():
            continue
        try:
            db = database.read(records)
            snapshot = Snapshot(db, records, Address(records, database.state_of(db).snapshot, published=True))
        except (sqlite3.Error, ValueError, TypeError) as error:
            raise _damaged(records, error) from None
        snapshot._held.append(db)
        with suppress(FileNotFoundError):
            snapshot._held.append(hold := (snapshot.folder / LOCK).open("rb"))
            fcntl.flock(hold, fcntl.LOCK_SH)
            if (snapshot.folder / LOCK).exists():
                return snapshot
        snapshot.close()
    raise fault(
        directory,
        f"its published snapshot is not whole; `mokuroku rebuild` mends that if {DATA}/ has its records.sqlite",
        f"公開中のスナップショットが欠けています。{DATA}/ に records.sqlite があれば `mokuroku rebuild` で直ります",
    )


def _release(held: list[IO[bytes] | sqlite3.Connection]) -> None:
    for opened in held:
        opened.close()


def _damaged(path: Path, error: Exception) -> CatalogError:
    return fault(path, f"damaged: {error}", f"壊れています: {error}")
