"""The plan of changes: what a run adds, corrects, deletes and moves, each by title.

`update`, its dry run, `rollback` and a `build` over a catalogue all make it in the same way.
"""

import heapq
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from enum import Enum
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from mokuroku.catalog.tables.register import Register, Uri
from mokuroku.catalog.tables.sources import ABSENT, RECORD, UNREAD, Sources, Stored
from mokuroku.changes import likeness
from mokuroku.changes.uris import names_another_book
from mokuroku.model.message import Message, excerpt
from mokuroku.readers.privacy import Screening, privacy
from mokuroku.readers.sheets.cells import first, rows_in
from mokuroku.readers.sheets.columns import COLUMNS, label
from mokuroku.runs.outcome import Status
from mokuroku.runs.stages import read
from mokuroku.settings import Settings


class Effect(Enum):
    ADDED = Message("added", "追加")
    CORRECTED = Message("corrected", "訂正")
    REPLACED = Message("replaced by another book", "別の本に置き換え")
    DELETED = Message("deleted", "削除")
    MOVED = Message("moved", "移動")
    WITHHELD = Message("withheld", "非公開")
    WITHHELD_AS_INVALID = Message("withheld as invalid", "不適合のため非公開")
    NEVER_HELD = Message("deleted but never held", "未所蔵の削除")
    UNCHANGED = Message("unchanged", "変更なし")  # these three are only counted
    UNPUBLISHED = Message("changed only in unpublished cells", "公開しないセルだけの変更")
    OLDER = Message("older than the catalogue's", "目録より古い版")


class Change(NamedTuple):
    effect: Effect
    id: str
    title: str
    former_title: str = ""  # if a correction changes it
    new_id: str = ""  # of the record that a moved URI now leads to
    copies_added: int = 0
    copies_removed: int = 0
    details: str = ""  # what else a correction changes in the author, the imprint or the like


class State(NamedTuple):
    """A catalogue's records and URIs before a run, or those of them that the run changes."""

    sources: Sources
    register: Register


class Plan:
    """The changes wait in a temporary database, since a build may change every record."""

    def __init__(self) -> None:
        self.counts: Counter[Effect] = Counter()
        self._db = sqlite3.connect("")
        self._db.execute(f"CREATE TABLE change ({', '.join(Change._fields)})")

    def compare(self, keys: Iterable[str], before: State, after: State, settings: Settings) -> None:
        """Enter what happens to each of some keys. A key that `after` lacks has been taken out."""
        # A record that is new only because another has moved to it is told of as that move.
        moved_to = {uri.record for uri in after.register.leading_on() if _own(before, uri.path)}
        for key in keys:
            if not key.startswith(UNREAD) and (change := _change(key, before, after, settings)):
                if change.effect is Effect.ADDED and key in moved_to:
                    continue
                self.counts[change.effect] += 1
                if change.effect is not Effect.UNPUBLISHED:
                    self._db.execute("INSERT INTO change VALUES (?,?,?,?,?,?,?,?)", (change.effect.name, *change[1:]))

    def __iter__(self) -> Iterator[Change]:
        return (Change(Effect[name], *rest) for name, *rest in self._db.execute("SELECT * FROM change ORDER BY rowid"))

    def close(self) -> None:
        self._db.close()


def differing_keys(before: State, after: State) -> Iterator[str]:
    """Give the keys at which two whole catalogues differ: in the record, or in whether it is published."""
    both = heapq.merge(before.sources.checksums(), after.sources.checksums())
    for key, versions in groupby(both, key=itemgetter(0)):
        checksums = [checksum for _, checksum in versions]
        if checksums[:1] != checksums[1:] or bool(_own(before, key)) != bool(_own(after, key)):
            yield key


def _change(key: str, before: State, after: State, settings: Settings) -> Change | None:
    old, new = before.sources.get(key), after.sources.get(key)
    old = old if old and old.status != Status.DELETED else None
    was, now = _own(before, key), _own(after, key)
    former = was.particulars.full_title if was else _title(old, settings)
    if was and not now and (target := after.register.record_at(key)):
        heir = _own(after, target) or _own(before, target)
        if not heir:
            return Change(Effect.MOVED, was.id, former, new_id=target)
        is_renamed = not _own(before, target)  # and not joined to a record that has a line of its own
        if not is_renamed:
            return Change(Effect.MOVED, was.id, former, new_id=heir.id)
        title = heir.particulars.full_title
        return Change(Effect.MOVED, was.id, title, former if former != title else "", heir.id, *_copies(was, heir))
    if new is None or new.status in (Status.DELETED, ABSENT):
        if old:
            return Change(Effect.DELETED, old.id or "", former)
        return Change(Effect.NEVER_HELD, new.id or "", "") if new and new.status == Status.DELETED else None
    title = now.particulars.full_title if now else _title(new, settings)
    is_book = key.startswith(RECORD)
    if not now and read(new.source, settings, None).outcome.is_withheld:
        effect = Effect.WITHHELD
    elif not now and new.status == Status.INVALID and settings.on_invalid == "withhold":
        effect = Effect.WITHHELD_AS_INVALID
    else:
        effect = Effect.CORRECTED if (was if is_book else old) else Effect.ADDED
    if not (was and now):
        return Change(effect, new.id or "", title, former if effect is Effect.CORRECTED and former != title else "")
    if names_another_book(was, now):
        return Change(Effect.REPLACED, now.id, title, former)
    details, copies = likeness.differences(was.particulars, now.particulars), _copies(was, now)
    if old and old.source.format == new.source.format == "row":
        columns = _changed_columns(old, new, settings)
        if not columns:
            return Change(Effect.UNPUBLISHED, now.id, title)
        if not (details or any(copies) or former != title):
            details = columns
    return Change(effect, now.id, title, former if former != title else "", "", *copies, ", ".join(details))


def _copies(was: Uri, now: Uri) -> tuple[int, int]:
    """Count the copies that come and those that go. A copy that only gains its barcode does neither."""
    old, new = (Counter(number.lstrip("0") for number in uri.copies or [""]) for uri in (was, now))
    come, gone = new - old, old - new
    numbered = min(gone[""], come.total())
    return come.total() - numbered, gone.total() - numbered


def _changed_columns(old: Stored, new: Stored, settings: Settings) -> list[str]:
    """Name the published columns in which two versions of a sheet's record differ."""
    was, now = (_published_columns(stored, settings) for stored in (old, new))
    headings = {cell.key: cell.heading for stored in (old, new) for row in rows_in(stored.source.data) for cell in row}
    return [excerpt(headings[key] or label(key), 30) for key in now | was if was.get(key) != now.get(key)]


def _published_columns(stored: Stored, settings: Settings) -> dict[str, list[tuple[str, str]]]:
    """Return the values in each published column, each with the number of its row's copy."""
    rules, columns = privacy(settings), defaultdict(list)
    for row in rules.shown_rows(rows_in(stored.source.data), Screening()):
        for cell in rules.public_cells(row):
            if cell.key in COLUMNS:
                columns[cell.key].append((first(row, "barcode"), cell.value))
    return {key: sorted(values) for key, values in columns.items()}


def _own(state: State, key: str) -> Uri | None:
    uri = state.register.get(key)
    return uri if uri and uri.is_a_record else None


def _title(stored: Stored | None, settings: Settings) -> str:
    """Read the title or heading of a record that the register does not know: an authority, or a book that is withheld."""
    version = stored and read(stored.source, settings, None).outcome.version
    return version.title if version else ""
