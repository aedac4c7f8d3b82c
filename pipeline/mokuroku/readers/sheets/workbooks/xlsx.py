"""Excel's workbooks since 2007."""

import warnings
import zipfile
from collections.abc import Iterator
from typing import IO, Any

from mokuroku.readers.sheets.table import Row
from mokuroku.readers.sheets.workbooks.worksheet import MAX_COLUMNS, Visibility, Worksheet, text_of


def worksheets(stream: IO[bytes]) -> Iterator[Worksheet]:
    import openpyxl

    from mokuroku.readers.sheets.workbooks.xlsx_visibility import visibility_of

    with warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
    for sheet in book.worksheets:
        is_hidden = sheet.sheet_state != "visible"
        visibility = Visibility() if is_hidden else visibility_of(zipfile.ZipFile(stream), sheet.title)
        yield Worksheet(sheet.title, is_hidden, visibility, _rows(sheet, visibility))


def _rows(sheet: Any, visibility: Visibility) -> Iterator[Row]:
    from openpyxl.utils.escape import unescape

    def text(cell: Any) -> str:
        if isinstance(value := cell.value, str):
            return (unescape(value) if "_x" in value else value).strip()  # a carriage return is written _x000D_
        return "" if value is None else text_of(value, cell.number_format or "")

    sheet.reset_dimensions()  # some programs state them wrongly
    for number, cells in enumerate(sheet.iter_rows(), 1):
        texts = [text(cell) for cell in cells[:MAX_COLUMNS]]
        if struck := {at for at, shown in enumerate(texts) if shown and _is_struck(cells[at])}:
            visibility.struck[number] = struck
        yield number, texts


def _is_struck(cell: Any) -> bool:
    try:
        return bool(cell.font.strike)
    except IndexError:  # some programs write styles that name no font
        return False
