"""A catalogue directory: finished snapshots, and a manifest that names the published one.

    manifest.json            replaced in one step, which publishes a snapshot
    snapshots/N/             records.sqlite (the truth), store/, index/, site/, hosts/, report.json, rejected/
    site, report.json ...    links into the published snapshot

A writer holds the lock on .lock. A reader holds a shared lock on its snapshot, which keeps it from being removed.
"""

import fcntl
import json
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message

FORMAT_VERSION = 1
MANIFEST = "manifest.json"
RECORDS, STORE, SITE, REPORT, REJECTED = "records.sqlite", "store", "site", "report.json", "rejected"

INDEX, TEMPLATES, HOSTS = "index", "templates", "hosts"

_FORMAT = "mokuroku-catalog"
_LOCK = ".mokuroku.lock"
_SNAPSHOTS = "snapshots"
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
    raise _error(directory, "its published snapshot is missing; build it again", "公開中のスナップショットがありません")


@contextmanager
def new_snapshot(directory: Path, manifest: dict[str, Any]) -> Iterator[Path]:
    """An empty snapshot to fill. It is published, with `manifest` as it then is, only if all goes well."""
    made = not directory.exists()
    if not made:
        _check_ours(directory)
    directory.mkdir(parents=True, exist_ok=True)
    with (directory / _LOCK).open("ab") as lock:
        if not _locked(lock):
            raise _error(
                directory, "another process is writing this catalogue", "別のプロセスがこの目録に書き込んでいます"
            )
        try:
            _sweep(directory)
            taken = [int(old.name) for old in (directory / _SNAPSHOTS).glob("[0-9]*") if old.name.isdigit()]
            snapshot = directory / _SNAPSHOTS / str(max(taken, default=0) + 1)
            snapshot.mkdir(parents=True)
            (snapshot / _LOCK).touch()
            yield snapshot
            _publish(directory, snapshot, manifest)
        finally:
            _sweep(directory)
            if not (directory / MANIFEST).exists():
                with suppress(OSError):
                    (directory / _LOCK).unlink()
                    (directory / _SNAPSHOTS).rmdir()
                    if made:
                        directory.rmdir()


def previous_records(directory: Path) -> Path | None:
    """For a writer, which holds the lock: the records of the snapshot that it will replace."""
    if not (directory / MANIFEST).exists():
        return None
    path = directory / _SNAPSHOTS / str(read_manifest(directory)["snapshot"]) / RECORDS
    return path if path.is_file() else None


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


def _publish(directory: Path, snapshot: Path, manifest: dict[str, Any]) -> None:
    whole = {"format": _FORMAT, "format_version": FORMAT_VERSION, "snapshot": int(snapshot.name)} | manifest
    (snapshot / MANIFEST).write_text(json.dumps(whole, ensure_ascii=False, indent=2) + "\n", "utf-8")
    os.sync()  # one call, where a million files would each need their own
    (snapshot / MANIFEST).replace(directory / MANIFEST)


def _sweep(directory: Path) -> None:
    """Point the links at the published snapshot, and remove each other snapshot that nobody is reading."""
    published = None
    if (directory / MANIFEST).exists():
        published = directory / _SNAPSHOTS / str(read_manifest(directory)["snapshot"])
        for name in _LINKED:
            _link(directory / name, published / name)
    for snapshot in (directory / _SNAPSHOTS).glob("[0-9]*"):
        if snapshot != published:
            with (snapshot / _LOCK).open("ab") as lock:
                if _locked(lock):
                    (snapshot / _LOCK).unlink()
                    shutil.rmtree(snapshot, ignore_errors=True)


def _link(link: Path, target: Path) -> None:
    relative = target.relative_to(link.parent)
    if link.is_symlink() and link.readlink() == relative and target.exists():
        return
    if link.is_dir() and not link.is_symlink():  # a copy of the catalogue that followed the link
        shutil.rmtree(link)
    if not target.exists():
        link.unlink(missing_ok=True)
        return
    fresh = link.with_name(f".{link.name}.new")
    fresh.unlink(missing_ok=True)
    fresh.symlink_to(relative)
    fresh.replace(link)


def _locked(file: IO[bytes]) -> bool:
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    return True


def _error(directory: Path, en: str, ja: str) -> CatalogError:
    return CatalogError(Message(en, ja).at(str(directory)))
