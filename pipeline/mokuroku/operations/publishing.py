"""Publish a draft together with the files that are made of it, and finish what a killed writer left."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from mokuroku.catalog import database, migration
from mokuroku.catalog.directory import SITE, Directory, within, writing
from mokuroku.catalog.draft import Draft, manifest_of
from mokuroku.catalog.snapshot import Snapshot, published
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message
from mokuroku.pages.export import beside, site, unregistered
from mokuroku.pages.export.folder import OURS
from mokuroku.runs.stream import Progress
from mokuroku.workers.pool import Pool


@contextmanager
def changing(path: Path, notices: list[Message], create: bool = False) -> Iterator[Directory]:
    """Before and afterwards, the folder is brought into line with whichever snapshot is published."""
    with writing(path, create) as directory:
        _settle(directory, [])
        try:
            yield directory
        except BaseException:
            with suppress(OSError, sqlite3.Error, CatalogError):  # the first fault says more
                _settle(directory, notices)
            raise
        _settle(directory, notices, always=True)


def publish(
    directory: Directory, draft: Draft, snapshot: Snapshot, pool: Pool, progress: Progress | None
) -> list[Message]:
    """The site is staged first, so that a template that fails or a disk that fills changes nothing."""
    is_old = migration.is_old(directory)
    path = migration.site_folder(directory) if is_old else within(directory.path, SITE)
    had_site = directory.manifest.get("settings", {}).get("site", False) and path.is_dir()
    if not (snapshot.settings.site or is_old or had_site or (path / OURS).exists()):
        draft.publish(snapshot)
        return []
    with site.opened(path) as folder:
        if is_old:
            with (
                suppress(sqlite3.DatabaseError),
                closing(database.read_unchanging(migration.records_file(directory))) as old,
            ):
                folder.adopt(migration.site_files(old))
        folder.is_known_as_ours = had_site and unregistered.has_lost_its_register(folder)
        if snapshot.settings.site:
            site.stage(snapshot, folder, pool, progress=progress)
        else:
            site.stage_removal(snapshot, folder)
        if folder.is_known_as_ours:
            folder.notices += unregistered.set_aside_leftovers(folder, directory.path)
        draft.publish(snapshot)
    return folder.notices


def _settle(directory: Directory, notices: list[Message], always: bool = False) -> None:
    """With `always`, the files beside the site are written even if they seem current: the folder may have moved."""
    snapshot = None
    if directory.manifest and not migration.is_outdated(directory):
        with suppress(CatalogError):  # a build or a rebuild may be about to mend it
            snapshot = published(directory.path)
    if snapshot is None:
        _settle_site(directory, None, notices)
        directory.sweep(None)
        return
    with closing(snapshot):
        if "migrated" in directory.manifest and migration.clear_away(directory):
            del directory.manifest["migrated"]
            directory.write_manifest(manifest_of(snapshot, directory))
        elif directory.manifest["snapshot"] != snapshot.state.snapshot:
            directory.write_manifest(manifest_of(snapshot, directory))
        _settle_site(directory, snapshot, notices)
        if always or not beside.is_current(snapshot, directory.path):
            notices += beside.write(snapshot, directory.path)
        directory.sweep(snapshot.state.snapshot)


def _settle_site(directory: Directory, snapshot: Snapshot | None, notices: list[Message]) -> None:
    if migration.is_old(directory) or not (within(directory.path, SITE) / OURS).exists():
        return
    with site.opened(directory.path / SITE) as folder:
        if snapshot and (staged := folder.staged_version) and staged[:2] == site.version_of(snapshot)[:2]:
            site.move_in(snapshot, folder)
        else:
            folder.discard()
    notices += folder.notices
