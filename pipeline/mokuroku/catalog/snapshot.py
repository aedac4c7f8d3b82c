"""The published state of a catalogue, held open for reading."""

import sqlite3
import weakref
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import IO, Any

from mokuroku.catalog.directory import INDEX, RECORDS, SITE, STORE, TEMPLATES, hold_published
from mokuroku.catalog.own import tree_labels
from mokuroku.catalog.records import Records
from mokuroku.catalog.tables.datestamps import Items
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message
from mokuroku.model.record import Bibliographic
from mokuroku.runs.mapping import to_model
from mokuroku.search.index import Index
from mokuroku.settings import STORED, Settings


def stored_settings(manifest: dict[str, Any]) -> Settings:
    return Settings(**{name: value for name, value in manifest["settings"].items() if name in STORED})


class Snapshot:
    """Stays whole, whatever is published later, until it is closed or nothing refers to it."""

    def __init__(self, directory: Path) -> None:
        manifest, path, hold = hold_published(directory)
        self.manifest, self.path = manifest, path
        self.site = path / SITE
        self.store = path / STORE
        self.settings = replace(
            stored_settings(manifest), templates=str(path / TEMPLATES) if (path / TEMPLATES).is_dir() else None
        )
        try:
            self.records = Records.open(path / RECORDS)
            self.records.is_deleted("")
        except sqlite3.Error as error:
            hold.close()
            raise CatalogError(Message(f"damaged: {error}", f"壊れています: {error}").at(str(path / RECORDS))) from None
        self.close = weakref.finalize(self, _release, self.records, hold)
        self.items = Items(self.records.db)
        self._index = path / INDEX

    @cached_property
    def index(self) -> Index:
        try:
            return Index(self._index)
        except (ValueError, sqlite3.Error) as error:
            raise CatalogError(Message(f"damaged: {error}", f"壊れています: {error}").at(str(self._index))) from None

    @cached_property
    def ndc_labels(self) -> dict[str, Message]:
        return tree_labels(self.records.db)

    def record(self, path: str) -> Bibliographic:
        """A published record, with its headings as they were joined."""
        stored = self.records.sources.get(path)
        assert stored is not None
        record = to_model(stored.source, [], self.settings)[0]
        assert isinstance(record, Bibliographic)
        record.headings = self.records.headings_of(path)
        return record


def _release(records: Records, hold: IO[bytes]) -> None:
    records.db.close()
    hold.close()
