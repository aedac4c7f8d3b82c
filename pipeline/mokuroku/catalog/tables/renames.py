"""Where a heading that lost its last record has gone, if a correction of that record shows it."""

import sqlite3
from collections.abc import Iterable
from difflib import SequenceMatcher
from typing import NamedTuple

from mokuroku.linking import usage
from mokuroku.model.iris import heading_path
from mokuroku.search.folding import fold

SCHEMA = """
CREATE TABLE renamed (path TEXT, target TEXT, PRIMARY KEY (path, target)) WITHOUT ROWID;
CREATE INDEX renamed_to ON renamed (target);
"""
_ALIKE = 0.7
"""The share of two forms that must be the same. Less, and the record now names somebody or something else."""
_MOST_COMPARED, _LONGEST = 50, 200


class Tables(NamedTuple):
    """Where a catalogue has the paths of each record's headings, and their forms."""

    uses: str
    captions: str


CURRENT = Tables("use", "heading")


def targets_of(db: sqlite3.Connection, path: str) -> list[str]:
    return [target for (target,) in db.execute("SELECT target FROM renamed WHERE path = ?", (path,)).fetchall()]


def follow(
    db: sqlite3.Connection, old: sqlite3.Connection, records: Iterable[str] | None, tables: Tables = CURRENT
) -> None:
    """Compare some records' headings with those of the `old` catalogue.

    With None for `records`, `db` is a new catalogue, and all are compared.
    """
    db.execute(usage.INDEX)

    def is_gone(path: str) -> bool:
        return (
            path.startswith(("name/", "subject/"))
            and not db.execute("SELECT 1 FROM use WHERE heading = ?", (path,)).fetchone()
        )

    if records is None:
        if old.execute("SELECT 1 FROM sqlite_schema WHERE name = 'renamed'").fetchone():
            db.executemany("INSERT INTO renamed VALUES (?,?)", old.execute("SELECT * FROM renamed"))
        gone = {path for (path,) in old.execute(f"SELECT path FROM {tables.captions}") if is_gone(path)}
        uses = old.execute(f"SELECT record, heading FROM {tables.uses}") if gone else ()
        records = dict.fromkeys(record for record, path in uses if path in gone)
    for record in records:
        before = {path for (path,) in old.execute(f"SELECT heading FROM {tables.uses} WHERE record = ?", (record,))}
        headings = (point.heading for point in usage.Usage(db).access_points_of(record))
        now = {heading_path(heading): heading.label for heading in headings}
        come = [(path, fold(label)[:_LONGEST]) for path, label in now.items() if path not in before][:_MOST_COMPARED]
        for path in filter(is_gone, sorted(before - now.keys()) if come else ()):
            (caption,) = old.execute(f"SELECT caption FROM {tables.captions} WHERE path = ?", (path,)).fetchone() or (
                "",
            )
            _rename(db, path, _corrections(path, fold(caption)[:_LONGEST], come))


def _corrections(path: str, form: str, come: list[tuple[str, str]]) -> list[str]:
    """The same form under another id, each name that it held, or the one form that is like it."""
    come = [(new, its) for new, its in come if its and new.partition("/")[0] == path.partition("/")[0]]
    alike = [new for new, its in come if form in its or SequenceMatcher(None, form, its).ratio() >= _ALIKE]
    within = [new for new, its in come if its == form] or [new for new, its in come if its in form]
    return (within or alike * (len(alike) == 1)) if form else []


def _rename(db: sqlite3.Connection, path: str, targets: list[str]) -> None:
    """What led to it now leads on, so there are no chains."""
    if not targets:
        return
    earlier = [led for (led,) in db.execute("DELETE FROM renamed WHERE target = ? RETURNING path", (path,)).fetchall()]
    db.executemany("DELETE FROM renamed WHERE path = ?", zip(targets))
    rows = [(old, target) for old in (path, *earlier) for target in targets if old not in targets]
    db.executemany("INSERT OR IGNORE INTO renamed VALUES (?,?)", rows)
