"""Excel's workbooks up to 2003. They do not say whether a filter or a person has hidden a row."""

import io
from collections.abc import Iterator
from typing import IO, Any

from mokuroku.readers.sheets.table import Row
from mokuroku.readers.sheets.workbooks.worksheet import Merge, Visibility, Worksheet, text_of


def worksheets(stream: IO[bytes]) -> Iterator[Worksheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=stream.read(), logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )
    for sheet in book.sheets():
        yield Worksheet(sheet.name, bool(sheet.visibility), _visibility(book, sheet), _rows(book, sheet))


def _visibility(book: Any, sheet: Any) -> Visibility:
    lined = {style.xf_index for style in book.xf_list if book.font_list[style.font_index].struck_out}
    rows = enumerate(sheet.get_rows(), 1) if lined else ()
    return Visibility(
        {at + 1 for at, row in sheet.rowinfo_map.items() if row.hidden or not row.height},
        [range(at, at + 1) for at, column in sheet.colinfo_map.items() if column.hidden or not column.width],
        merges=[Merge(left, top + 1, below) for top, below, left, _ in sheet.merged_cells],
        struck={number: {at for at, cell in enumerate(cells) if cell.xf_index in lined} for number, cells in rows},
    )


def _rows(book: Any, sheet: Any) -> Iterator[Row]:
    import xlrd

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#N/A")
        if cell.ctype not in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return text_of(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value, "")
        form = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        is_date = cell.ctype == xlrd.XL_CELL_DATE and 1 <= cell.value < 100_000
        value = xlrd.xldate_as_datetime(cell.value, book.datemode) if is_date else cell.value
        return text_of(value, (form and form.format_str) or "d" * is_date)

    for at in range(sheet.nrows):
        yield at + 1, [text(cell) for cell in sheet.row(at)]
