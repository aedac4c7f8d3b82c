"""A catalogue directory, and the one writer that may change it. docs/architecture.md has the layout.

A writer holds the lock on the directory. A reader holds a shared lock on its snapshot's folder, which keeps that from
being removed.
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

FORMAT_VERSION = 4
MANIFEST, DATA, RECORDS, STORE, INDEX = "manifest.json", "data", "records.sqlite", "store", "index"
SITE, REPORT, REJECTED, HOSTS, PUSHED = "site", "report.json", "rejected", "hosts", "pushed"
LOCK = ".mokuroku.lock"

_FORMAT = "mokuroku-catalog"


def read_manifest(directory: Path) -> dict[str, Any]:
    """Of this format version or an earlier one."""
    try:
        manifest = json.loads((directory / MANIFEST).read_bytes())
    except PermissionError as error:
        raise fault(directory, f"cannot be read: {error.strerror}", f"読み込めません: {error.strerror}") from None
    except (OSError, ValueError):
        manifest = None
    if not isinstance(manifest, dict) or manifest.get("format") != _FORMAT:
        raise fault(
            directory, "not a catalogue; `mokuroku build` makes one", "目録ではありません。`mokuroku build` で作れます"
        )
    if (version := manifest.get("format_version")) not in range(1, FORMAT_VERSION + 1):
        raise fault(
            directory,
            f"the catalogue has format version {version}, and this Mokuroku reads {FORMAT_VERSION}; upgrade Mokuroku",
            f"目録の形式は第 {version} 版ですが、この Mokuroku は第 {FORMAT_VERSION} 版までです。Mokuroku を更新してください",
        )
    numbers = [manifest.get("snapshot"), *(manifest.get(name, 0) for name in ("build", "migrated"))]
    if not all(type(number) is int and number >= 0 for number in numbers) or not isinstance(
        manifest.get("settings"), dict
    ):
        raise fault(directory, f"{MANIFEST} is damaged", f"{MANIFEST} が壊れています")
    return manifest


def within(directory: Path, *names: str | int) -> Path:
    """A path in a catalogue, which a link must not lead out of it."""
    path = directory.absolute()
    for name in names:
        if (path := path / str(name)).is_symlink():
            raise fault(path, "is a link, which a catalogue must not have here", "ここにリンクは置けません")
    return path


def records_file(directory: Path, build: int) -> Path:
    for suffix in ("-wal", "-shm"):
        within(directory, DATA, build, RECORDS + suffix)
    return within(directory, DATA, build, RECORDS)


def open_lock(path: Path) -> IO[bytes]:
    return open(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_NOFOLLOW, 0o666), "wb")


def is_locked_now(file: IO[bytes]) -> bool:
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    return True


def is_released(snapshot: Path) -> bool:
    """Whether no reader holds it. If none does, none can take hold of it any more."""
    with open_lock(snapshot / LOCK) as lock:
        if released := is_locked_now(lock):
            (snapshot / LOCK).unlink()
    return released


class Busy(CatalogError):
    """Another process is writing."""


class Directory:
    """For the one process that holds the lock."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.manifest = read_manifest(path) if (path / MANIFEST).exists() else {}
        # Counted before any sweep, since a killed writer's workers may not have ended yet.
        taken = [int(old.name) for pattern in ("*", "*/*") for old in _numbered(within(path, DATA), pattern)]
        self.next_snapshot = max([*taken, self.manifest.get("snapshot", 0)]) + 1

    def write_manifest(self, about: dict[str, Any]) -> None:
        """In one step. For a new database this is what publishes it."""
        whole = {"format": _FORMAT, "format_version": FORMAT_VERSION} | about
        fresh = within(self.path, DATA, MANIFEST)
        fresh.write_text(json.dumps(whole, ensure_ascii=False, indent=2) + "\n", "utf-8")
        trees.sync(fresh)
        fresh.replace(self.path / MANIFEST)
        self.manifest = whole
        trees.sync(self.path)

    def sweep(self, snapshot: int | None) -> None:
        """Remove what is not published and what nobody is reading. With None, the published build keeps all its folders."""
        for build in _numbered(within(self.path, DATA), "*"):
            current = build.name == str(self.manifest.get("build"))
            for folder in _numbered(build, "*"):
                if not (current and snapshot in (None, int(folder.name))) and is_released(folder):
                    trees.remove(folder)
            if not current and not _numbered(build, "*"):
                trees.remove(build)


@contextmanager
def writing(path: Path, create: bool = False) -> Iterator[Directory]:
    """If no catalogue has come of it, the folder is left as it was."""
    try:
        made = not path.exists()
        if not create:
            read_manifest(path)
        elif not made:
            _check_ours(path)
        path.mkdir(parents=True, exist_ok=True)
        with open_lock(path / LOCK) as lock:
            if not is_locked_now(lock):
                en = "another process is writing this catalogue; try again when it has finished"
                raise Busy(
                    Message(en, "別のプロセスがこの目録に書き込んでいます。終わってからやり直してください").at(
                        str(path)
                    )
                )
            try:
                yield Directory(path)
            finally:
                if not (path / MANIFEST).exists():
                    trees.remove(path / DATA)
                    with suppress(OSError):
                        (path / LOCK).unlink()
                        if made:
                            path.rmdir()
    except (OSError, sqlite3.DatabaseError) as error:
        cause = getattr(error, "strerror", None) or error
        raise fault(path, f"cannot be written: {cause}", f"書き込めません: {cause}") from None


def fault(path: Path, en: str, ja: str) -> CatalogError:
    return CatalogError(Message(en, ja).at(str(path)))


def _numbered(folder: Path, pattern: str) -> list[Path]:
    found = folder.glob(pattern)
    return [
        path for path in found if re.fullmatch("[0-9]{1,18}", path.name) and path.is_dir() and not path.is_symlink()
    ]


def _check_ours(directory: Path) -> None:
    """A catalogue, an empty folder, or what a killed first build left."""
    if directory.is_dir():
        names = {entry.name for entry in directory.iterdir()} - {"lost+found", ".DS_Store"}
        if not names or (LOCK in names and names <= {LOCK, DATA, SITE, "snapshots"}):
            return
        if MANIFEST in names and _FORMAT.encode() in (directory / MANIFEST).read_bytes():
            read_manifest(directory)
            return
    raise fault(
        directory,
        "exists and is not a catalogue, so it was left alone; give a new or empty folder",
        "目録以外のファイルがすでにあるため、中止しました。新しいフォルダか空のフォルダを指定してください",
    )
