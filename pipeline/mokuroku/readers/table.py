"""The rows of a spreadsheet, whether it was saved as CSV, TSV or .xlsx."""

import csv
import datetime
import io
import warnings
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import IO, Any

from mokuroku.model.errors import InputError
from mokuroku.model.message import Message
from mokuroku.readers.source import MAX_RECORD_BYTES

Row = tuple[int, list[str]]
"""The line or row number, and the cells without the spaces round them."""

MAX_COLUMNS = 1000
_LOOK_AHEAD = 30
_LONGEST_HEADER = 20_000


def text_rows(name: str, lines: Iterable[str], knows: Callable[[list[str]], int]) -> Iterator[Row]:
    """The delimiter is the one with which `knows` recognises the most cells of a row."""
    remaining = iter(lines)
    head = list(islice(remaining, _LOOK_AHEAD))
    csv.field_size_limit(MAX_RECORD_BYTES)

    def recognised(delimiter: str) -> int:
        rows = (next(csv.reader([line.strip("\r\n")[:_LONGEST_HEADER]], delimiter=delimiter), []) for line in head)
        return max((knows([cell.strip() for cell in row]) for row in rows), default=0)

    reader = csv.reader((line for part in (head, remaining) for line in part), delimiter=max("\t,;|", key=recognised))
    number = 1
    try:
        for cells in reader:
            if any(cells := [cell.strip() for cell in cells]):
                yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            Message(f"not a table: {error}", f"表として読めません: {error}").at(f"{name}:{number}")
        ) from None


def lines_of(text: str) -> Iterator[str]:
    return iter(io.StringIO(text.removeprefix("\ufeff"), newline=None))


def sheets(name: str, stream: IO[bytes]) -> Iterator[tuple[str, Iterator[Row]]]:
    """Each visible sheet's title and rows. A formula gives the value that the spreadsheet saved with it."""
    import openpyxl

    def unreadable(error: Exception) -> InputError:
        return InputError(Message(f"not a readable workbook: {error}", f"ブックとして読めません: {error}").at(name))

    def rows(sheet: Any) -> Iterator[Row]:
        try:
            for number, cells in enumerate(sheet.iter_rows(), 1):
                texts = [_text(cell.value, cell.number_format or "") for cell in cells[:MAX_COLUMNS]]
                if any(texts):
                    yield number, texts
        except Exception as error:  # openpyxl passes on whatever its parts raise
            raise unreadable(error) from None

    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
    except Exception as error:
        raise unreadable(error) from None
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible":
            sheet.reset_dimensions()  # some programs state them wrongly
            yield sheet.title, rows(sheet)


def _text(value: object, number_format: str) -> str:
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
