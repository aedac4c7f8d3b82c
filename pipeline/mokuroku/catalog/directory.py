"""A catalogue directory: finished snapshots, and a manifest that names the published one.

    manifest.json            replaced in one step, which publishes a snapshot
    snapshots/N/             records.sqlite (the truth), store/, index/, site/, hosts/, report.json, rejected/
    snapshots/spare-N/       the site as it was before the update that made N, for the next update to start from
    site, report.json ...    links into the published snapshot

A writer holds the lock on .lock. A reader holds a shared lock on its snapshot, which keeps it from being removed.
"""

import fcntl
import json
import os
import re
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from mokuroku.catalog import trees
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message

FORMAT_VERSION = 1
MANIFEST = "manifest.json"
RECORDS, STORE, SITE, REPORT, REJECTED = "records.sqlite", "store", "site", "report.json", "rejected"

INDEX, TEMPLATES, HOSTS, LINKS, PUSHED = "index", "templates", "hosts", "links.sqlite", "pushed"

_FORMAT = "mokuroku-catalog"
_LOCK = ".mokuroku.lock"
_SNAPSHOTS, _SPARE = "snapshots", "spare-"
_LINKED = (SITE, REPORT, REJECTED, HOSTS)


def read_manifest(directory: Path) -> dict[str, Any]:
    try:
        manifest = json.loads((directory / MANIFEST).read_bytes())
    except PermissionError as error:
        raise _error(directory, f"cannot be read: {error.strerror}", f"読み込めません: {error.strerror}") from None
    except (OSError, ValueError):
        manifest = None
    if not isinstance(manifest, dict) or manifest.get("format") != _FORMAT:
        raise _error(
            directory, "not a catalogue; `mokuroku build` makes one", "目録ではありません。`mokuroku build` で作れます"
        )
    if (version := manifest.get("format_version")) != FORMAT_VERSION:
        raise _error(
            directory,
            f"the catalogue has format version {version}, and this Mokuroku reads {FORMAT_VERSION}; upgrade Mokuroku",
            f"目録の形式は第 {version} 版ですが、この Mokuroku は第 {FORMAT_VERSION} 版までです。Mokuroku を更新してください",
        )
    if not re.fullmatch("[0-9]+", str(manifest.get("snapshot"))) or not isinstance(manifest.get("settings"), dict):
        raise _error(directory, f"{MANIFEST} is damaged", f"{MANIFEST} が壊れています")
    return manifest


def hold_published(directory: Path) -> tuple[dict[str, Any], Path, IO[bytes]]:
    """The manifest, its snapshot, and an open file that keeps the snapshot until it is closed."""
    for _ in range(3):  # a build may publish between two steps
        manifest = read_manifest(directory)
        snapshot = (directory / _SNAPSHOTS / str(manifest["snapshot"])).absolute()
        with suppress(FileNotFoundError):
            hold = (snapshot / _LOCK).open("rb")
            fcntl.flock(hold, fcntl.LOCK_SH)
            if (snapshot / _LOCK).exists():
                return manifest, snapshot, hold
            hold.close()
    raise _error(
        directory,
        "its published snapshot is not whole; `mokuroku rebuild` mends that if records.sqlite is there",
        "公開中のスナップショットが欠けています。records.sqlite があれば `mokuroku rebuild` で直ります",
    )


class Directory:
    """For the one process that holds the lock."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._snapshots = path.absolute() / _SNAPSHOTS
        # Counted before the sweep, since a killed writer's workers may not have ended yet.
        taken = [int(old.name) for old in self._snapshots.glob("[0-9]*") if old.name.isdigit()]
        _sweep(path)
        self.manifest = read_manifest(path) if (path / MANIFEST).exists() else {}
        self.published = self._snapshots / str(self.manifest["snapshot"]) if self.manifest else None
        if self.published and self.published.is_dir():
            (self.published / _LOCK).touch()  # a backup may lack it
        self.draft = self._snapshots / str(max([*taken, int(self.manifest.get("snapshot", 0))]) + 1)
        self.spare = self._snapshots / f"{_SPARE}{self.manifest.get('snapshot')}"

    def begin(self) -> Path:
        self.draft.mkdir(parents=True)
        (self.draft / _LOCK).touch()
        return self.draft

    def publish(self, manifest: dict[str, Any], updated: bool) -> None:
        """`updated` says that the draft began as a clone of the published snapshot."""
        whole = {"format": _FORMAT, "format_version": FORMAT_VERSION, "snapshot": int(self.draft.name)} | manifest
        whole |= {"parent": self.manifest["snapshot"]} if updated else {}
        (self.draft / MANIFEST).write_text(json.dumps(whole, ensure_ascii=False, indent=2) + "\n", "utf-8")
        os.sync()  # one call, where a million files would each need their own
        (self.draft / MANIFEST).replace(self.path / MANIFEST)
        folder = os.open(self.path, os.O_RDONLY)
        try:
            os.fsync(folder)  # before the old snapshot goes
        finally:
            os.close(folder)


@contextmanager
def writing(path: Path, create: bool = False) -> Iterator[Directory]:
    """Whatever has not been published when this ends is removed."""
    try:
        made = not path.exists()
        if not create:
            read_manifest(path)
        elif not made:
            _check_ours(path)
        path.mkdir(parents=True, exist_ok=True)
        with (path / _LOCK).open("ab") as lock:
            if not is_locked_now(lock):
                raise _error(
                    path,
                    "another process is writing this catalogue; try again when it has finished",
                    "別のプロセスがこの目録に書き込んでいます。終わってからやり直してください",
                )
            try:
                yield Directory(path)
            finally:
                _sweep(path)
                if not (path / MANIFEST).exists():
                    with suppress(OSError):
                        (path / _SNAPSHOTS).rmdir()
                    with suppress(OSError):
                        (path / _LOCK).unlink()
                        if made:
                            path.rmdir()
    except (OSError, sqlite3.DatabaseError) as error:
        cause = getattr(error, "strerror", None) or error
        raise _error(path, f"cannot be written: {cause}", f"書き込めません: {cause}") from None


def _check_ours(directory: Path) -> None:
    """A catalogue, an empty folder, or what a killed first build left."""
    if directory.is_dir():
        names = {entry.name for entry in directory.iterdir()} - {"lost+found", ".DS_Store"}
        if not names or (_LOCK in names and names <= {_LOCK, _SNAPSHOTS}):
            return
        if MANIFEST in names and _FORMAT.encode() in (directory / MANIFEST).read_bytes():
            read_manifest(directory)
            return
    raise _error(
        directory,
        "exists and is not a catalogue, so it was left alone; give a new or empty folder",
        "目録ではないものがすでにあるため、何もしませんでした。新しいフォルダか空のフォルダを指定してください",
    )


def _sweep(directory: Path) -> None:
    """Point the links at the published snapshot, and remove each other snapshot that nobody is reading."""
    manifest = read_manifest(directory) if (directory / MANIFEST).exists() else {}
    published = directory / _SNAPSHOTS / str(manifest.get("snapshot"))
    spare = published.with_name(_SPARE + published.name)
    for name in _LINKED if manifest else ():
        _link(directory / name, published / name)
    for stale in set(published.parent.glob(_SPARE + "*")) - {spare}:
        trees.remove(stale)
    for snapshot in set(published.parent.glob("[0-9]*")) - {published}:
        with (snapshot / _LOCK).open("ab") as lock:
            if is_locked_now(lock):
                (snapshot / _LOCK).unlink()
                if snapshot.name == str(manifest.get("parent")) and (snapshot / SITE).is_dir() and not spare.exists():
                    (snapshot / SITE).rename(spare)
                trees.remove(snapshot)


def _link(link: Path, target: Path) -> None:
    relative = target.relative_to(link.parent)
    if link.is_symlink() and link.readlink() == relative and target.exists():
        return
    if link.is_dir() and not link.is_symlink():  # a copy of the catalogue that followed the link
        trees.remove(link)
    if not target.exists():
        link.unlink(missing_ok=True)
        return
    fresh = link.with_name(f".{link.name}.new")
    fresh.unlink(missing_ok=True)
    fresh.symlink_to(relative)
    fresh.replace(link)


def is_locked_now(file: IO[bytes]) -> bool:
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    return True


def _error(directory: Path, en: str, ja: str) -> CatalogError:
    return CatalogError(Message(en, ja).at(str(directory)))
