"""The files in a catalogue's own folder that are not public: its report, rejected records and hosts' configuration."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from mokuroku.catalog.directory import HOSTS, REJECTED, REPORT, SITE
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.sources import UNREAD
from mokuroku.model.iris import segment
from mokuroku.model.message import Message
from mokuroku.pages.export import folder as folders
from mokuroku.pages.export.site import version_of
from mokuroku.pages.templates import Theme
from mokuroku.report.formats import as_json
from mokuroku.settings import Settings
from mokuroku.writers.rdf import syntaxes

_ANY_FOLDER = Path("/any/folder")
_EXTENSIONS = {
    "iso2709": ".mrc",
    "legacy": ".dat",
    "marcxml": ".xml",
    "dcndl": ".xml",
    "mrk": ".mrk",
    "marcjson": ".json",
}


def write(snapshot: Snapshot, directory: Path) -> list[Message]:
    """A rejected record that has been mended where it lies, or an edited configuration, is kept."""
    with folders.opened(directory, lambda name: name != REPORT) as folder:
        folder.is_known_as_ours = True  # a copy of the catalogue may lack the register
        if folder.version is None:
            _drop_copied_hosts(snapshot, directory)
        folder.begin()
        folder.enter([folder.staging.write(name, body) for name, body in _files(snapshot, directory)])
        folder.drop(None)
        folder.seal(version_of(snapshot))
        folder.move_in()
    return folder.notices


def _drop_copied_hosts(snapshot: Snapshot, directory: Path) -> None:
    """Remove each configuration that is ours but for its folder. It came with a copy, and serves the original."""
    for name, ours in _host_files(_ANY_FOLDER, snapshot.settings):
        pattern = re.escape(ours).replace(re.escape(str(_ANY_FOLDER).encode()), b".*")
        with suppress(FileNotFoundError):
            if not (directory / HOSTS).is_symlink() and re.fullmatch(pattern, (directory / name).read_bytes()):
                (directory / name).unlink()


def is_current(snapshot: Snapshot, directory: Path) -> bool:
    with folders.opened(directory, bool) as folder:
        return folder.version is not None and folder.version[:2] == version_of(snapshot)[:2]


def _files(snapshot: Snapshot, directory: Path) -> Iterator[tuple[str, bytes | Iterable[bytes]]]:
    yield REPORT, map(str.encode, as_json(snapshot.ledger(), snapshot.settings))
    for unread in snapshot.sources.of_kind(UNREAD):
        file, position, kind, data, *_ = unread.source
        yield f"{REJECTED}/{unread.number}-{segment(Path(file).stem)}-{position}{_EXTENSIONS.get(kind, '.txt')}", data
    if snapshot.settings.site:
        yield from _host_files(directory.absolute() / SITE, snapshot.settings)


def _host_files(site: Path, settings: Settings) -> Iterator[tuple[str, bytes]]:
    """Content negotiation for nginx and Apache. A catalogue's own templates have no say in a server's configuration."""
    types = [(syntax.suffix, syntax.media_type) for syntax in reversed(syntaxes().values())] + [(".html", "text/html")]
    values: dict[str, Any] = {
        "prefix": _quoted(unquote(urlsplit(settings.base_uri).path)),
        "folder": _quoted(str(site)),
    }
    for name in ("nginx.conf", "apache.conf"):
        yield f"{HOSTS}/{name}", Theme(settings).page(f"hosts/{name}", "", types=types, escape=re.escape, **values)


def _quoted(text: str) -> str:
    return re.sub("[\r\n]", "", text).replace("\\", "\\\\").replace('"', '\\"')
