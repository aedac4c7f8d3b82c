"""The rows of a spreadsheet that was saved as text."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from mokuroku.model.errors import InputError
from mokuroku.model.message import Message
from mokuroku.readers.source import MAX_RECORD_BYTES

Row = tuple[int, list[str]]
"""The line or row number, and the cells without the spaces round them."""

_LOOK_AHEAD = 30
_LONGEST_HEADER = 20_000


def text_rows(name: str, lines: Iterable[str], knows: Callable[[list[str]], int]) -> Iterator[Row]:
    """The delimiter is the one with which `knows` recognises the most cells of a row."""
    remaining = iter(lines)
    head = list(islice(remaining, _LOOK_AHEAD))
    csv.field_size_limit(2**31 - 1)  # a row that is too large is rejected alone, which this limit could not do

    def recognised(delimiter: str) -> int:
        rows = (next(csv.reader([line.strip("\r\n")[:_LONGEST_HEADER]], delimiter=delimiter), []) for line in head)
        return max((knows([cell.strip() for cell in row]) for row in rows), default=0)

    delimiter, size = max("\t,;|", key=recognised), [0]
    reader = csv.reader(_within_limit(chain(head, remaining), delimiter, size), delimiter=delimiter)
    number = 1
    try:
        for cells in reader:
            if any(cells := [cell.strip() for cell in cells]):
                yield number, cells
            number, size[0] = reader.line_num + 1, 0
    except csv.Error as error:
        raise InputError(
            Message(f"not a table: {error}", f"表として読めません: {error}").at(f"{name}:{number}")
        ) from None


def lines_of(text: str) -> Iterator[str]:
    return iter(io.StringIO(text.removeprefix("\ufeff"), newline=None))


def _within_limit(lines: Iterable[str], delimiter: str, size: list[int]) -> Iterator[str]:
    """Past the limit on a row, whose `size` so far the caller resets, only what shows where the row ends is kept."""
    for line in lines:
        if size[0] > MAX_RECORD_BYTES:
            line = re.sub(f'[^"\n{delimiter}]+', "…", line)
        size[0] += len(line)
        yield line
