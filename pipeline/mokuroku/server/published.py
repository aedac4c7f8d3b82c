"""Follow a catalogue directory, so that an update is served without a restart."""

import asyncio
from pathlib import Path

from mokuroku.catalog.directory import MANIFEST
from mokuroku.catalog.snapshot import Snapshot, published
from mokuroku.model.errors import CatalogError


class Published:
    def __init__(self, directory: Path) -> None:
        self._directory = directory
        self._seen = self._mark()
        self._snapshot = _served(directory)

    def current(self) -> Snapshot:
        """A request keeps the snapshot that it began with by holding on to it."""
        if (mark := self._mark()) != self._seen:
            try:
                self._snapshot, self._seen = _served(self._directory), mark
            except (CatalogError, OSError):
                return self._snapshot  # the last whole state is better than none
        return self._snapshot

    async def follow(self) -> None:
        """An idle server must let go of an old snapshot too, or it could not be removed."""
        while True:
            await asyncio.sleep(1)
            self.current()

    def _mark(self) -> tuple[int, int] | None:
        try:
            status = (self._directory / MANIFEST).stat()
        except OSError:
            return None
        return status.st_ino, status.st_mtime_ns


def _served(directory: Path) -> Snapshot:
    snapshot = published(directory)
    snapshot.is_served = True
    return snapshot
