"""Find a sheet's header, and the tables that it heads."""

import json
from collections.abc import Iterable
from itertools import islice, pairwise, zip_longest
from typing import NamedTuple

from mokuroku.model.message import Message, excerpt
from mokuroku.readers.privacy import marks
from mokuroku.readers.sheets import columns, exports
from mokuroku.readers.sheets.cells import MARGIN, UNKNOWN
from mokuroku.readers.sheets.table import Row
from mokuroku.settings import FILE_NAME

WITHIN = 30  # rows
TITLE = ("title",)

_BARE_READINGS = ("ヨミ", "フリガナ", "カナ", "reading")
_MOST_SUGGESTED = 60


class Column(NamedTuple):
    """What each of its cells is stored with."""

    key: str
    heading: str
    counts_as: str | None


class Table(NamedTuple):
    start: int
    end: int | None  # None for the last, which has the margin
    columns: list[Column]
    unknown: list[str]
    export: exports.Export | None


def known(cells: list[str], own: str) -> int:
    return len(set(exports.keys_of(cells, own)) - {None, "", columns.IGNORE})


def header_in(rows: Iterable[Row], own: str, needed: tuple[str, ...] = TITLE) -> Row | None:
    """The first row with a `needed` column. A caption such as タイトル is narrower than the header below it."""
    found, widest = None, 0
    for number, cells in islice(rows, WITHIN):
        width = sum(map(bool, cells))
        if any(key in needed for key in exports.keys_of(cells, own)):
            if known(cells, own) > 1:
                return (number, cells) if not found or width > widest else found
            found = found or (number, cells)
        widest = max(widest, width)
    return found


def is_second_row(upper: list[str], lower: list[str], own: str) -> bool:
    """Of a header in two rows. A book may be called タイトル, but its row has more than headings."""
    keys = [key for key, cell in zip(exports.keys_of(lower, own), lower, strict=True) if cell]
    is_short = not any(cell[:1].isdigit() for cell in lower)
    fills_a_gap = any(cell and not above for above, cell in zip_longest(upper, lower))
    return is_short and sum(map(bool, keys)) >= max(len(keys) / 2, 2 if fills_a_gap else 3)


def merged(upper: list[str], lower: list[str], own: str) -> list[str]:
    """One heading for each column. An upper one stands over the empty cells to its right too."""
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    upper_keys = [*exports.keys_of(upper, own), *[None] * len(lower)]
    headings, group = [], ""
    for at, (above, below) in enumerate(pairs):
        group = above or group
        is_group = at + 1 < len(pairs) and not pairs[at + 1][0] and pairs[at + 1][1]
        if below and (columns.key_of(group + below, own) or marks.is_a_flag_column(group + below)):
            headings.append(group + below)
        elif upper_keys[at] is not None and not (is_group and columns.key_of(below, own)):
            headings.append(above)
        else:
            headings.append(below or above)
    return headings


def tables(headings: list[str], own: str) -> list[Table]:
    """Several, if they stand side by side."""
    starts = [0, *_further_starts(headings, exports.keys_of(headings, own))]
    return [_table(headings, start, end, own) for start, end in pairwise([*starts, None]) if start is not None]


def _further_starts(headings: list[str], keys: list[str | None]) -> list[int]:
    titles = [at for at, key in enumerate(keys) if key == "title"]
    names = list(map(columns.normal, headings))
    first = next(filter(None, names), "")
    for starts in (
        [at for at, name in enumerate(names) if name == first][1:],
        [at for at, name in enumerate(names) if name and not names[at - 1] and any(names[:at])],
    ):
        if len(starts) == len(titles) - 1 and all(
            a < at <= b for at, (a, b) in zip(starts, pairwise(titles), strict=True)
        ):
            return starts
    return []


def _table(whole: list[str], start: int, end: int | None, own: str) -> Table:
    headings = whole[start:end]
    keys = exports.keys_of(headings, own)
    for at, heading in enumerate(headings):
        is_ours = not columns.chosen_for(heading, own, headings)
        if (
            is_ours
            and at
            and columns.normal(heading) in _BARE_READINGS
            and f"{keys[at - 1]}_reading" in columns.COLUMNS
        ):
            keys[at] = f"{keys[at - 1]}_reading"
        if is_ours and columns.normal(heading) == "責任表示" and keys.count("author") > 1:
            keys[at] = "statement"
    found = []
    for at, (heading, key) in enumerate(zip(headings, keys, strict=True)):
        original = columns.original_key(heading, own)
        is_usual = original == (key if key in columns.ORIGINAL_KEYS else "")
        found.append(
            Column(
                key or (UNKNOWN + heading if heading else margin(start + at)), heading, None if is_usual else original
            )
        )
    unknown = [heading for heading, key in zip(headings, keys, strict=True) if heading and key is None]
    return Table(start, end, found, unknown, exports.export_of(headings))


def margin(at: int) -> str:
    return MARGIN + letter(at)


def letter(at: int) -> str:
    return (letter(at // 26 - 1) if at >= 26 else "") + chr(65 + at % 26)


def unknown_columns(table: Table) -> Message:
    read = ", ".join(f"{_shown(heading)} → {key}" for key, heading, _ in table.columns if key in columns.COLUMNS)
    unknown = ", ".join(map(_shown, table.unknown))
    said = Message(
        f"the columns were read as {read}\nwarning: unknown columns were not converted: {unknown}",
        f"列は次のように読みました: {read}\n警告: 不明な列は変換しません: {unknown}",
    )
    return said.then(_to_paste(table.unknown))


def no_header(rows: list[Row], own: str) -> Message:
    """The widest of the first rows is taken for the header."""
    headings = max((cells for _, cells in rows[:5]), key=lambda cells: sum(map(bool, cells)), default=[])
    unknown = [heading for heading in headings if heading and not columns.key_of(heading, own)]
    said = Message("no column is headed タイトル, 書名 or title", "タイトル (書名、title) の列がありません")
    return said.then(_to_paste(unknown or ["本の名前"]))


def _to_paste(headings: list[str]) -> Message:
    names = dict.fromkeys(" ".join(heading.split())[:100] for heading in headings[:_MOST_SUGGESTED])
    quoted = (json.dumps(name, ensure_ascii=not name.isprintable()) for name in names)
    lines = "[columns]" + "".join(f'\n{name} = "{columns.IGNORE}"' for name in quoted)
    return Message(
        f"to say what each is, put this [columns] table in {FILE_NAME}, with a column such as title, author, date or location for ignore:\n{lines}",
        f"列の意味は {FILE_NAME} の [columns] で指定できます。次を貼り付け、ignore を title、author、date、location などに書き換えてください:\n{lines}",
    )


def _shown(heading: str) -> str:
    return excerpt(" ".join(heading.split()), 30)
