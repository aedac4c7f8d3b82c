"""Find, for each row of a sheet, the held row that it replaces. The surest evidence is tried first."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from functools import partial
from pathlib import PurePath

from mokuroku.changes import likeness
from mokuroku.changes.rows import Row
from mokuroku.readers.sheets.cells import made_id

_MOST_COMPARED = 50

_Key = Callable[[Row], Hashable]
"""Rows are compared only with those that have the same key. A row whose key is None is left out."""
_Test = Callable[[Row, Row], bool]


def match(held: list[Row], new: list[Row], is_whole: bool) -> list[Row]:
    """Set the `partner` of each row that has one, and return the new rows that were matched only by their likeness.

    If the files are not the whole catalogue, a held row that they lack may simply not be in them. So there a row is
    replaced only on evidence that leaves no room for its being another book or another copy.
    """
    pair = partial(_pair, held, new)
    is_one_copy = partial(_may_be_one_copy, is_whole)
    pair(lambda row: tuple(sorted(cell[:2] for cell in row.cells)))
    pair(lambda row: row.barcode or None, lambda old, row: not old.is_of_another_book(row))
    pair(lambda row: None if row.is_made else (row.id, row.barcode, row.location))
    _pair_under_one_id(held, new, is_whole)
    pair(lambda row: (row.key, row.location), is_one_copy)
    pair(lambda row: row.key, is_one_copy)
    pair(lambda row: row.id if row.is_made else None, partial(_is_as_it_once_was, is_whole))
    corrected = []
    for olds, rows in list(alike(held, new, is_whole)):
        _pair(olds, rows, lambda row: row.location, is_one_copy)
        _pair(olds, rows, lambda _: True, is_one_copy)
        corrected += [row for row in rows if row.partner]
    return corrected


def alike(held: list[Row], new: list[Row], by_title: bool) -> Iterator[tuple[list[Row], list[Row]]]:
    """Give the unmatched rows of a held book with those of a new one, where each is like the other and no third."""
    olds, news = (_grouped(rows, lambda row: row.key) for rows in (held, new))
    covered = _files_mostly_given(held)
    blocks: dict[str, list[Hashable]] = defaultdict(list)
    for key, rows in olds.items() if news else ():
        for block in likeness.blocks_of(rows[0].book):
            blocks[block].append(key)

    def is_corrected(old: Row, row: Row) -> bool:
        # A new number is the library's word that this is another book; and a file of additions says nothing of the rest.
        only_by_number = not old.is_made or not (by_title or PurePath(old.file).name in covered)
        return old.key != row.key and likeness.is_corrected(old.book, row.book, by_title, only_by_number)

    found = {}
    for key, rows in news.items() if olds else ():
        candidates = (blocks[block] for block in likeness.blocks_of(rows[0].book))
        near = {other for keys in candidates if len(keys) <= _MOST_COMPARED for other in keys}
        if len(like := [other for other in near if is_corrected(olds[other][0], rows[0])]) == 1:
            found[key] = like[0]
    claims = Counter(found.values())
    return ((olds[old], news[key]) for key, old in found.items() if claims[old] == 1)


def _pair(held: list[Row], new: list[Row], key: _Key, accepts: _Test = lambda *_: True) -> None:
    if not (waiting := _grouped(new, key)):
        return
    for old in held:
        if not old.partner and (rows := waiting.get(key(old))):
            at = next((at for at, row in enumerate(rows[:_MOST_COMPARED]) if accepts(old, row)), None)
            if at is not None:
                old.partner = rows.pop(at)
                old.partner.partner = old


def _grouped(rows: list[Row], key: _Key) -> dict[Hashable, list[Row]]:
    """Group the rows that have no partner yet."""
    groups: dict[Hashable, list[Row]] = {}
    for row in rows:
        if not row.partner and (value := key(row)) is not None:
            groups.setdefault(value, []).append(row)
    return groups


def _pair_under_one_id(held: list[Row], new: list[Row], is_whole: bool) -> None:
    """Match the copies that have moved or gained a barcode. If fewer come than are held, nothing says which those are."""
    olds, news = (_grouped(rows, lambda row: None if row.is_made else row.id) for rows in (held, new))
    known, given = ({PurePath(file).stem for file in {row.file for row in rows}} for rows in (held, new))

    def has_moved(old: Row, row: Row) -> bool:
        # One branch's list says nothing of the copies in another's, unlike a file that is only for corrections.
        is_another_branch = PurePath(row.file).stem in known and PurePath(old.file).stem not in given
        stands_elsewhere = old.location and row.location and old.location != row.location
        return not (old.barcode and row.barcode) and not (is_another_branch and stands_elsewhere)

    for key, rows in news.items():
        if is_whole:
            _pair(olds.get(key, []), rows, lambda _: True)
        elif len(rows) >= len(olds.get(key, [])):
            _pair(olds.get(key, []), rows, lambda _: True, has_moved)


def _may_be_one_copy(is_whole: bool, old: Row, row: Row) -> bool:
    """Of two rows of one book. Among additions, another number or another location makes a second copy."""
    if is_whole:
        return True
    stands_elsewhere = old.location and row.location and old.location != row.location
    return old.is_made and not (old.barcode and old.barcode != row.barcode) and not stands_elsewhere


def _is_as_it_once_was(is_whole: bool, old: Row, row: Row) -> bool:
    """Of two rows with one made id. They differ where the id does not look, or the new one undoes a correction."""
    if not _may_be_one_copy(is_whole, old, row):
        return False
    return is_whole or old.id != made_id(old.cells) or likeness.is_corrected(old.book, row.book, by_title=False)


def _files_mostly_given(held: list[Row]) -> set[str]:
    """Name the files of which at least half the held rows have come again, so that a row that has not is missed."""
    given, total = Counter[str](), Counter[str]()
    for row in held:
        total[row.file] += 1
        given[row.file] += row.partner is not None
    is_most = 2 * given.total() >= total.total()
    return {PurePath(file).name for file in total if is_most or 2 * given[file] >= total[file]}
