"""What the catalogue knows of NDC's classes: the names of the ten main ones, and whatever the setting `ndc` has given."""

import re
import sqlite3
from typing import NamedTuple

from mokuroku.model.message import Message
from mokuroku.readers import ndc

SCHEMA = """
CREATE TABLE label (scheme, notation, en, ja, PRIMARY KEY (scheme, notation)) WITHOUT ROWID;
CREATE TABLE class_context (scheme, notation, label, broader, PRIMARY KEY (scheme, notation)) WITHOUT ROWID;
"""
_MAIN_IN_ENGLISH = (
    "General works, Philosophy, History, Social sciences, Natural sciences, Technology, Industry, The arts, Language, "
    "Literature"
)
_MAIN_IN_JAPANESE = "総記, 哲学, 歴史, 社会科学, 自然科学, 技術, 産業, 芸術, 言語, 文学"
MAIN_CLASSES = {
    str(digit): Message(*names)
    for digit, names in enumerate(zip(_MAIN_IN_ENGLISH.split(", "), _MAIN_IN_JAPANESE.split(", "), strict=True))
}

_SHELF_LETTERS = re.compile("^[A-Za-z]{1,2} ?(?=[0-9]{3})")
_NUMBER = re.compile(r"[0-9]{3}(?:\.[0-9]{1,12})?|[0-9]{1,2}$")
_ANY = "SELECT 1 FROM label WHERE scheme = ?"


class ClassName(NamedTuple):
    own: Message  # such as 近代：明治以後
    in_context: str  # such as 日本文学--小説．物語--近代：明治以後
    scheme: str  # the edition that it is taken from; empty for a main class that we know ourselves

    @property
    def shown(self) -> Message:
        """Return it for a page. Few classes have a name in English, and those need no context."""
        return Message(self.in_context if self.own.en == self.own.ja else self.own.en, self.in_context)


def keep(db: sqlite3.Connection, path: str) -> None:
    """Store the classes in JLA's linked data."""
    classes = ndc.classes(path)
    db.executemany("INSERT INTO label VALUES (?,?,?,?)", [(*key, *one.name) for key, one in classes.items()])
    db.executemany(
        "INSERT INTO class_context VALUES (?,?,?,?)",
        [(*key, one.in_context, one.broader) for key, one in classes.items()],
    )


def copy(db: sqlite3.Connection, old: sqlite3.Connection) -> None:
    """Take over the classes of another catalogue. Formats before 4 kept only their names."""
    for (table,) in old.execute("SELECT name FROM sqlite_schema WHERE name IN ('label', 'class_context')").fetchall():
        db.executemany(f"INSERT INTO {table} VALUES (?,?,?,?)", old.execute(f"SELECT * FROM {table}"))


class Classes:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def is_listed(self, scheme: str, notation: str) -> bool:
        """Tell whether JLA's data has a class, and so an IRI for it."""
        found = self._db.execute("SELECT 1 FROM label WHERE scheme = ? AND notation = ?", (scheme, notation))
        return found.fetchone() is not None

    def name(self, scheme: str, notation: str) -> ClassName | None:
        """Return a class's own name. The editions differ little down to the sections, so those may have another's."""
        if not scheme.startswith("ndc"):
            return None
        found = self._named(scheme, notation)
        if not found and len(notation) <= 3 and (latest := self._latest()):
            found = self._named(latest, notation)
        main = MAIN_CLASSES.get(notation)
        return found or (ClassName(main, main.ja, "") if main else None)

    def edition_that_names(self, scheme: str) -> str | None:
        """Return the edition of JLA's data from which the classes of a scheme have their names, if there is one."""
        if not scheme.startswith("ndc"):
            return None
        return scheme if self._db.execute(_ANY, (scheme,)).fetchone() else self._latest()

    def nearest_name(self, scheme: str, notation: str) -> ClassName | None:
        """Return a class's name, or else that of the narrowest class above it that has one."""
        current: str | None = notation
        while current and not (found := self.name(scheme, current)):
            current = self.broader(scheme, current)
        return found if current else None

    def broader(self, scheme: str, notation: str) -> str | None:
        """Return the class above one of NDC or DDC: the one that JLA gives, or else the one that its number shows."""
        found = _NUMBER.match(_SHELF_LETTERS.sub("", notation))
        if not (found and (scheme.startswith("ndc") or scheme == "ddc")):
            return None
        if (number := found[0]) != notation:  # it has the letter of a shelf, an author mark or the like
            return number
        given = "SELECT broader FROM class_context WHERE scheme = ? AND notation = ? AND broader != ''"
        if row := self._db.execute(given, (scheme, number)).fetchone():
            return str(row[0])
        has_the_list = self.is_listed(scheme, number[:3])
        shorter = (number[:end] for end in range(len(number) - 1, 4, -1))
        decimals = (one for one in shorter if (self.is_listed(scheme, one) if has_the_list else one[-1] != "0"))
        return next(decimals, number[:3]) if len(number) > 3 else number[:-1] or None

    def tree_labels(self) -> dict[str, Message]:
        """Return the names down to the sections. The tree has every edition's numbers, and the latest one's names."""
        found = "SELECT notation, en, ja FROM label WHERE length(notation) <= 3 AND scheme = ?"
        rows = self._db.execute(found, (self._latest(),))
        return {notation: Message(en, ja) for notation, en, ja in rows if not ndc.is_an_index_term(ja)}

    def _latest(self) -> str | None:
        """Return the latest edition that was given."""
        editions = ("ndc10", "ndc9", "ndc8")
        return next((one for one in editions if self._db.execute(_ANY, (one,)).fetchone()), None)

    def _named(self, scheme: str, notation: str) -> ClassName | None:
        found = "SELECT en, ja, class_context.label FROM label LEFT JOIN class_context USING (scheme, notation) WHERE scheme = ? AND notation = ?"
        row = self._db.execute(found, (scheme, notation)).fetchone()
        if row is None or ndc.is_an_index_term(row[1]):
            return None
        return ClassName(Message(row[0], row[1]), row[2] or row[1], scheme)
