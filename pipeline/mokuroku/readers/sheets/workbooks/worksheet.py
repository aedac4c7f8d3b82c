"""What each kind of workbook gives of a sheet."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from mokuroku.readers.sheets.table import Row

MAX_COLUMNS = 1000


class Merge(NamedTuple):
    column: int
    first_row: int
    last_row: int


@dataclass(slots=True)
class Filter:
    """Rows are numbered from 1 and columns from 0."""

    rows: range
    first_column: int
    allowed: dict[int, set[str] | None] = field(default_factory=dict)  # None for a condition that is not a list

    def hides(self, number: int, cells: list[str]) -> bool:
        return number in self.rows and any(
            allowed is None or "".join(cells[column : column + 1]).casefold() not in allowed
            for column, allowed in self.allowed.items()
        )


@dataclass(slots=True)
class Visibility:
    rows: set[int] = field(default_factory=set)
    columns: list[range] = field(default_factory=list)
    filters: list[Filter] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    filtered: set[int] = field(default_factory=set)  # where the file itself says so
    struck: dict[int, set[int]] = field(default_factory=dict)  # by row, the cells with a line through them

    def is_filtered(self, number: int, cells: list[str]) -> bool:
        """A row that every filter would show was hidden by hand."""
        return number in self.filtered or any(found.hides(number, cells) for found in self.filters)


class Worksheet(NamedTuple):
    title: str
    is_hidden: bool
    visibility: Visibility
    rows: Iterator[Row]


def text_of(value: object, number_format: str) -> str:
    """As the sheet shows it, where that matters: 007.6 is a class number, and 1.0 a count."""
    if isinstance(value, datetime.date):
        parts = (value.year, value.month, value.day)
        return ".".join(map(str, parts if "d" in number_format.lower() else parts[:2]))
    if isinstance(value, int | float) and not isinstance(value, bool):
        whole, _, decimals = number_format.partition(".")
        digits, dot, fraction = f"{value:.15g}".partition(".")
        if set(whole) == {"0"} and set(decimals) <= {"0", "#"} and value >= 0:
            digits, fraction = digits.zfill(len(whole)), fraction.ljust(decimals.count("0"), "0")
        return f"{digits}.{fraction}" if dot or fraction else digits
    return "" if value is None else str(value).strip()
