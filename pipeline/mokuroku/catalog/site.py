"""A snapshot's site on disk, and the register of its files."""

import os
import sqlite3
from collections.abc import Iterable
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from isal.isal_zlib import crc32

from mokuroku.catalog.directory import RECORDS, SITE
from mokuroku.catalog.records import Records
from mokuroku.model.iris import SUFFIXES
from mokuroku.settings import Settings

Files = Iterable[tuple[str, bytes]]
Changes = dict[str, int | None]
"""Each file that was written with its checksum, and each that was removed with None."""

UNCHECKED = -1
"""The checksum of a dump, whose members have their own."""

_BESIDE = (*SUFFIXES, ".xml", ".mads.xml")
_CREATE = os.O_WRONLY | os.O_CREAT | os.O_TRUNC


class Site:
    """In a `cloned` site a file is also the published snapshot's, so it is replaced and never written to."""

    def __init__(self, snapshot: Path, cloned: bool) -> None:
        self.folder = snapshot / SITE
        self.changes: Changes = {}
        self._root = f"{self.folder}/"
        self._cloned = cloned

    def write(self, files: Files) -> set[str]:
        """Returns their names."""
        names = set()
        for name, data in files:
            names.add(name)
            path = self._root + name
            if self._cloned and _stays(path, data):
                continue
            self.changes[name] = crc32(data)
            try:
                file = os.open(path, _CREATE, 0o666)
            except FileNotFoundError:
                os.makedirs(os.path.dirname(path), exist_ok=True)
                file = os.open(path, _CREATE, 0o666)
            try:
                while data:
                    data = data[os.write(file, data) :]
            finally:
                os.close(file)
        return names

    def stream(self, name: str, parts: Iterable[str]) -> None:
        """A file that may be too large for memory."""
        self.remove(name)
        checksum = 0
        with (self.folder / name).open("wb") as file:
            for data in map(str.encode, parts):
                file.write(data)
                checksum = crc32(data, checksum)
        self.changes[name] = checksum

    def read(self, name: str) -> bytes:
        return (self.folder / name).read_bytes()

    def remove(self, name: str) -> bool:
        try:
            os.unlink(self._root + name)
        except FileNotFoundError:
            return False
        self.changes[name] = None
        return True

    def withdraw(self, stem: str, but: Iterable[str] = ()) -> None:
        """A resource's files and pages."""
        kept = set(but)
        for name in {stem + suffix for suffix in _BESIDE} - kept:
            self.remove(name)
        self.trim(stem, max(sum(name.endswith(".html") for name in kept), 1))

    def settle(self, stem: str, files: Files) -> None:
        """These are now all that a resource has."""
        written = self.write(files)
        if self._cloned:
            self.withdraw(stem, but=written)

    def trim(self, stem: str, last: int) -> None:
        """Remove a list's pages after the `last`."""
        for number in count(last + 1):
            if not self.remove(f"{stem}/{number}.html"):
                break
        if last == 1 and number > 2:
            with suppress(OSError):
                os.rmdir(self._root + stem)

    def replace(self, pattern: str, files: Files) -> None:
        """These are now all the files that match."""
        written = self.write(files)
        for path in list(self.folder.glob(pattern)) if self._cloned else ():
            if (name := path.relative_to(self.folder).as_posix()) not in written and path.is_file():
                self.remove(name)

    def register(self, db: sqlite3.Connection, others: Changes | None = None) -> None:
        """Enter the changes so far, and those that a worker made."""
        changes, self.changes = self.changes | (others or {}), {}
        db.executemany("REPLACE INTO file VALUES (?,?)", [row for row in changes.items() if row[1] is not None])
        db.executemany("DELETE FROM file WHERE name = ?", [(name,) for name, got in changes.items() if got is None])
        if self._cloned:
            db.executemany("INSERT OR IGNORE INTO changed VALUES (?)", zip(changes))


class Stage(NamedTuple):
    """What a worker needs to make pages from the tables by itself.

    The writer has committed the tables that a stage reads, and until its end writes only to others.
    """

    snapshot: Path
    cloned: bool
    settings: Settings

    def site(self) -> Site:
        return Site(self.snapshot, self.cloned)

    def records(self) -> Records:
        return Records.open(self.snapshot / RECORDS)


def _stays(path: str, data: bytes) -> bool:
    """An unchanged file keeps its time, and so its ETag; any other is unlinked."""
    with suppress(FileNotFoundError):
        if os.stat(path).st_size == len(data) and Path(path).read_bytes() == data:
            return True
        os.unlink(path)
    return False
