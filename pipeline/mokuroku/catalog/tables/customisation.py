"""What the library gives beside its records: profile, logo, templates and NDC's labels. The catalogue keeps them all."""

import sqlite3
from collections.abc import Collection, Iterator
from dataclasses import astuple
from pathlib import Path

from mokuroku.catalog.tables import classes
from mokuroku.model.errors import CatalogError, SettingsError
from mokuroku.model.iris import is_inside
from mokuroku.model.message import Message, excerpt
from mokuroku.profiles.choice import Choice
from mokuroku.settings import Settings

SCHEMA = """
CREATE TABLE profile (level, material, file, data, namespaces, vocabulary_base);
CREATE TABLE own (name TEXT PRIMARY KEY, data);  -- logo and assets under site/, and templates under templates/
"""
SITE, TEMPLATES = "site", "templates"
MAX_LOGO_BYTES = 2 * 2**20
FROM_FILES = ("logo", "templates", "ndc")

_IMAGES = (".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp")
_LOGO = f"{SITE}/assets/logo."


def keep(
    db: sqlite3.Connection,
    settings: Settings,
    choice: Choice,
    given: Collection[str] = FROM_FILES,
    old: sqlite3.Connection | None = None,
) -> None:
    """From the files that the `given` settings name, and the rest from the `old` catalogue."""
    db.execute("INSERT INTO profile VALUES (?,?,?,?,?,?)", astuple(choice))
    stored = dict(old.execute("SELECT * FROM own")) if old else {}
    if "templates" in given:
        stored = {name: data for name, data in stored.items() if name.startswith(_LOGO)} | dict(_templates(settings))
    if "logo" in given:
        stored |= _logo(settings)
    db.executemany("INSERT INTO own VALUES (?,?)", stored.items())
    if "ndc" in given and settings.ndc:
        classes.keep(db, settings.ndc)
    elif "ndc" not in given and old:
        classes.copy(db, old)


def profile(db: sqlite3.Connection) -> Choice:
    return Choice(*db.execute("SELECT * FROM profile").fetchone())


def files(db: sqlite3.Connection, folder: str) -> dict[str, bytes]:
    """Those of SITE or TEMPLATES, by their names there."""
    rows = db.execute("SELECT name, CAST(data AS BLOB) FROM own WHERE name GLOB ?", (f"{folder}/*",)).fetchall()
    for name, _ in rows:
        if not is_inside(name) or (folder == SITE and not name.startswith(f"{SITE}/assets/")):
            en = "the catalogue stores a file whose name leads out of its folder"
            raise CatalogError(Message(en, "目録に、フォルダの外を指す名前のファイルがあります").at(excerpt(name)))
    return {name.partition("/")[2]: data for name, data in rows}


def templates_in(settings: Settings) -> tuple[tuple[str, bytes], ...]:
    """For a page that is made without a catalogue."""
    return tuple((name.partition("/")[2], data) for name, data in _templates(settings) if name.startswith(TEMPLATES))


def _logo(settings: Settings) -> dict[str, bytes]:
    if not settings.logo:
        return {}
    logo = Path(settings.logo)
    if not logo.is_file() or logo.suffix.lower() not in _IMAGES or logo.stat().st_size > MAX_LOGO_BYTES:
        kinds, size = " ".join(_IMAGES), MAX_LOGO_BYTES >> 20
        message = Message(
            f"the logo must be a file ({kinds}) of at most {size} MiB",
            f"ロゴは {size} MiB 以下のファイル ({kinds}) です",
        )
        raise SettingsError(message.at(settings.logo))
    return {f"{SITE}/{settings.logo_path}": logo.read_bytes()}


def _templates(settings: Settings) -> Iterator[tuple[str, bytes]]:
    if not settings.templates:
        return
    own = Path(settings.templates)
    if not own.is_dir():
        raise SettingsError(
            Message("there is no such folder of templates", "テンプレートのフォルダがありません").at(str(own))
        )
    for folder, pattern in ((TEMPLATES, "*.html"), (SITE, "assets/**/*")):
        for path in filter(Path.is_file, own.glob(pattern)):
            yield f"{folder}/{path.relative_to(own).as_posix()}", path.read_bytes()
