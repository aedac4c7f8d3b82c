"""A sheet's rows as a catalogue stores them, and the id of each."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from mokuroku.model.iris import digest
from mokuroku.readers.sheets import columns
from mokuroku.readers.splitting import text_of
from mokuroku.readers.text import one_line

UNKNOWN, MARGIN = "column ", "margin "
"""How the key of a cell begins that is under a heading that we do not know, or under none."""
KEPT_ID, FORMER_ID = "kept id", "former id"
"""Keys of what a catalogue adds to a row: the made id that it had before a correction, and one that leads to it."""
ADDED_KEYS = (KEPT_ID, FORMER_ID)
CONCEALED = "concealed"
"""In a header, the key of a column that the workbook hides."""

_NEXT_ROW = "next row"
_MINUS_FOR_LONG_VOWEL = re.compile(r"(?<=[ァ-ヂツ-ヲヴ])[－−‐-](?=[ァ-ヶ・\s]|$)")
_CLOSING_DASH = re.compile(r"[^ァ-ヶ][－−‐-]$")
_as_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


class Cell(NamedTuple):
    key: str
    value: str
    heading: str = ""  # rows that format version 1 stored have none
    counts_as: str | None = None  # in a made id, if not as its key; empty for nothing

    @property
    def original_key(self) -> str:
        if self.counts_as is not None:
            return self.counts_as
        return self.key if self.key in columns.ORIGINAL_KEYS else ""


Cells = list[Cell]
Header = tuple[Cell, ...]
"""A table's columns, each as a cell with no value."""


def encoded(cells: Cells) -> bytes:
    listed = [cell if cell.counts_as is not None else cell[:3] for cell in cells]
    return _as_json(listed).encode("utf-8", "surrogateescape")


def joined(rows: Iterable[bytes]) -> bytes:
    """One record of several `encoded` rows."""
    return b"[" + f', ["{_NEXT_ROW}", ""], '.encode().join(row[1:-1] for row in rows) + b"]"


def rows_in(data: bytes) -> list[Cells]:
    rows: list[Cells] = [[]]
    for cell in json.loads(text_of(data)):
        rows.append([]) if cell[0] == _NEXT_ROW else rows[-1].append(Cell(*cell))
    return rows


def first(cells: Cells, key: str) -> str:
    for cell in cells:
        if cell[0] == key:
            return cell[1]
    return ""


def is_named(cell: Cell, name: str) -> bool:
    """By its heading or by our key. 備考 names 備考1 and 備考2 too. With no heading, any of the key's names will do."""
    heading = cell.heading or cell.key.removeprefix(UNKNOWN)
    if name in (cell.key, cell.original_key) or columns.normal(name) in (
        columns.normal(heading),
        columns.folded(heading),
    ):
        return True
    return not cell.heading and cell.key in (columns.key_of(name), columns.original_key(name, ""))


def id_cell(cells: Cells) -> Cell | None:
    """Of several, the first that an id has always been taken from; then an ID before a barcode before an NCID."""
    found = [cell for cell in cells if cell[0] in ("id", "barcode", "ncid")]
    if len(found) > 1:
        found.sort(key=lambda cell: 0 if cell.original_key else 1 + ("id", "barcode", "ncid").index(cell.key))
    return found[0] if found else None


def stated_id(cells: Cells) -> str:
    return one_line(found.value, []).strip() if (found := id_cell(cells)) else ""


def made_id(cells: Cells) -> str:
    """From the whole row, so that hiding a column moves no URI."""
    has_title = any(cell.original_key == "title" for cell in cells)
    content: dict[str, list[str]] = defaultdict(list)
    for cell in cells:
        key = cell.original_key or (cell.key if cell.key in columns.COLUMNS and not has_title else "")
        if key and (value := one_line(cell.value, []).strip()):
            content[key].append(value)
    return "x" + digest(repr(sorted(content.items())))


def is_made(record_id: str) -> bool:
    """Tell whether an id has the form of those that are made from a row's content."""
    return bool(re.fullmatch("x[0-9a-f]{16}", record_id))


def id_of(public: Cells, whole: Cells) -> str:
    return stated_id(public) or first(whole, KEPT_ID) or made_id(whole)


def with_long_vowels(text: str) -> str:
    """コンピュ－タ was meant as コンピュータ. Dashes round a subtitle stay."""
    if not _MINUS_FOR_LONG_VOWEL.search(text) or _CLOSING_DASH.search(text):
        return text
    return _MINUS_FOR_LONG_VOWEL.sub("ー", text)
