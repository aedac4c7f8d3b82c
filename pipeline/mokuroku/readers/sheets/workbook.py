"""The sheets of an .xlsx workbook, without what its keeper has hidden."""

import datetime
import warnings
import zipfile
from collections.abc import Iterator
from itertools import groupby
from typing import IO, Any

from mokuroku.model.errors import InputError
from mokuroku.model.message import Message, excerpt
from mokuroku.readers.sheets.table import Row

MAX_COLUMNS = 1000

_SPANS_NAMED = 20


def sheets(name: str, stream: IO[bytes], notices: list[Message]) -> Iterator[tuple[str, Iterator[Row]]]:
    """Each visible sheet's title and rows. A formula gives the value that the spreadsheet saved with it."""
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
    except Exception as error:  # openpyxl passes on whatever its parts raise
        raise _unreadable(name, error) from None
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible":
            sheet.reset_dimensions()  # some programs state them wrongly
            yield sheet.title, _rows(name, sheet, stream, notices)
        else:
            hidden = Message("the sheet is hidden, and was left out", "非表示のシートは読み込みませんでした")
            notices.append(hidden.at(f"{name} [{sheet.title}]"))


def _rows(name: str, sheet: Any, stream: IO[bytes], notices: list[Message]) -> Iterator[Row]:
    from openpyxl.utils import get_column_letter

    from mokuroku.readers.sheets.visibility import visibility_of

    left_out: list[int] = []
    filtered: list[int] = []
    headings: dict[int, str] = {}  # the first text in each hidden column
    try:
        hidden = visibility_of(zipfile.ZipFile(stream), sheet.title)
        columns = {column for span in hidden.columns for column in range(span.start, min(span.stop, MAX_COLUMNS))}
        for number, cells in enumerate(sheet.iter_rows(), 1):
            texts = [_text(cell.value, cell.number_format or "") for cell in cells[:MAX_COLUMNS]]
            if number in hidden.rows and any(texts):
                if not hidden.is_filtered(number, texts):
                    left_out.append(number)
                    continue
                filtered.append(number)
            for column in columns.intersection(range(len(texts))):
                if texts[column]:
                    headings.setdefault(column, texts[column])
                    texts[column] = ""
            if any(texts):
                yield number, texts
    except Exception as error:
        raise _unreadable(name, error) from None
    named = ", ".join(f"{get_column_letter(at + 1)} ({excerpt(text, 30)})" for at, text in sorted(headings.items()))
    said = (
        (named, "hidden columns were left out", "非表示の列は読み込みませんでした"),
        (_spans(left_out), "hidden rows were left out", "非表示の行は読み込みませんでした"),
        (_spans(filtered), "rows that only a filter hides were read", "フィルターで隠れているだけの行は読み込みました"),
    )
    place = f"{name} [{sheet.title}]"
    notices += [Message(f"{en}: {listed}", f"{ja}: {listed}").at(place) for listed, en, ja in said if listed]


def _spans(numbers: list[int]) -> str:
    """3, 7–9"""
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    listed = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_SPANS_NAMED])
    return f"{listed} … ({len(numbers):,})" if len(runs) > _SPANS_NAMED else listed


def _unreadable(name: str, error: Exception) -> InputError:
    return InputError(Message(f"not a readable workbook: {error}", f"ブックとして読めません: {error}").at(name))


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
