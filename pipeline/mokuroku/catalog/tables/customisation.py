"""What the library gives beside its records: profile, logo, templates and NDC's labels. The catalogue keeps them all."""

import sqlite3
from collections.abc import Collection, Iterator
from dataclasses import astuple
from pathlib import Path

from mokuroku.model.errors import CatalogError, SettingsError
from mokuroku.model.iris import is_inside
from mokuroku.model.message import Message, excerpt
from mokuroku.profiles.choice import Choice
from mokuroku.readers import ndc
from mokuroku.settings import Settings

SCHEMA = """
CREATE TABLE profile (level, material, file, data, namespaces, vocabulary_base);
CREATE TABLE own (name TEXT PRIMARY KEY, data);  -- logo and assets under site/, and templates under templates/
CREATE TABLE label (scheme, notation, en, ja, PRIMARY KEY (scheme, notation)) WITHOUT ROWID;  -- NDC's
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
        schemes = ndc.labels(settings.ndc)
        rows = ((scheme, notation, *label) for scheme in schemes for notation, label in schemes[scheme].items())
        db.executemany("INSERT INTO label VALUES (?,?,?,?)", rows)
    elif "ndc" not in given and old:
        db.executemany("INSERT INTO label VALUES (?,?,?,?)", old.execute("SELECT * FROM label"))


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


def gloss(db: sqlite3.Connection, scheme: str, notation: str) -> Message | None:
    """Editions give some numbers different meanings, so a class takes only its own edition's label."""
    row = db.execute("SELECT en, ja FROM label WHERE scheme = ? AND notation = ?", (scheme, notation)).fetchone()
    return Message(*row) if row else None


def tree_labels(db: sqlite3.Connection) -> dict[str, Message]:
    """The tree has every edition's numbers, and takes its names from the latest that was given."""
    rows = db.execute(
        "SELECT notation, en, ja FROM label WHERE length(notation) <= 3"
        " AND scheme = (SELECT scheme FROM label ORDER BY CAST(substr(scheme, 4) AS INTEGER) DESC LIMIT 1)"
    )
    return {notation: Message(en, ja) for notation, en, ja in rows}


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
