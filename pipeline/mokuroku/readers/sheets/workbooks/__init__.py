"""The sheets of a workbook, without what its keeper has hidden."""

import zipfile
from collections import defaultdict
from collections.abc import Iterator
from typing import IO

from mokuroku.model.errors import InputError
from mokuroku.model.message import Message, excerpt
from mokuroku.readers.sheets.account import Spans
from mokuroku.readers.sheets.header import letter
from mokuroku.readers.sheets.table import Row, WithHidden
from mokuroku.readers.sheets.workbooks import ods, xls, xlsx
from mokuroku.readers.sheets.workbooks.worksheet import MAX_COLUMNS, Merge, Worksheet

FORMATS = ("xlsx", "xls", "ods")
OLE = b"\xd0\xcf\x11\xe0"
"""How .xls and the other old Office files begin."""


def sheets(name: str, stream: IO[bytes], notices: list[Message]) -> Iterator[tuple[str, Iterator[Row]]]:
    """Each visible sheet's title and rows. A formula gives the value that was saved with it, and a hidden row no cells."""
    try:
        for sheet in _worksheets(stream):
            place = f"{name} [{sheet.title}]"
            if sheet.is_hidden:
                notices.append(
                    Message("the sheet is hidden, and was left out", "非表示のシートは読み込みませんでした").at(place)
                )
            else:
                yield sheet.title, _rows(name, sheet, place, notices)
    except Exception as error:  # the libraries pass on whatever their parts raise
        raise _unreadable(name, error) from None


def every_sheet(name: str, stream: IO[bytes]) -> Iterator[Iterator[Row]]:
    """Give the rows of each sheet, the hidden ones too. They are only to be compared with what is already public."""
    try:
        for sheet in _worksheets(stream):
            yield iter(list(_filled(sheet.rows, sheet.visibility.merges)))
    except Exception as error:
        raise _unreadable(name, error) from None


def _worksheets(stream: IO[bytes]) -> Iterator[Worksheet]:
    is_old = stream.read(4) == OLE
    stream.seek(0)
    if is_old:
        return xls.worksheets(stream)
    return ods.worksheets(stream) if "content.xml" in zipfile.ZipFile(stream).namelist() else xlsx.worksheets(stream)


def _rows(name: str, sheet: Worksheet, place: str, notices: list[Message]) -> Iterator[Row]:
    left_out, filtered = Spans(), Spans()
    headings: dict[int, str] = {}  # the first text in each hidden column
    try:
        hidden = sheet.visibility
        columns = {column for span in hidden.columns for column in range(span.start, min(span.stop, MAX_COLUMNS))}
        for number, texts in _filled(sheet.rows, hidden.merges):
            if number in hidden.rows:
                if not hidden.is_filtered(number, texts):
                    left_out.add(number)
                    yield number, WithHidden([], dict(enumerate(texts)))
                    continue
                filtered.add(number)
            concealed = {at: texts[at] for at in columns.intersection(range(len(texts))) if texts[at]}
            if (struck := hidden.struck.pop(number, set())) or concealed:
                headings = concealed | headings
                texts = WithHidden(
                    ["" if at in concealed else text for at, text in enumerate(texts)], concealed, struck
                )
            if any(texts):
                yield number, texts
    except Exception as error:
        raise _unreadable(name, error) from None
    named = ", ".join(f"{letter(at)} ({excerpt(text, 30)})" for at, text in sorted(headings.items()))
    said = (
        (named, "hidden columns were left out", "非表示の列は読み込みませんでした"),
        (left_out, "hidden rows were left out", "非表示の行は読み込みませんでした"),
        (filtered, "rows that only a filter hides were read", "フィルターで隠れているだけの行は読み込みました"),
    )
    notices += [Message(f"{en}: {listed}", f"{ja}: {listed}").at(place) for listed, en, ja in said if listed]


def _filled(rows: Iterator[Row], merges: list[Merge]) -> Iterator[Row]:
    """A cell that is merged downwards has its text in each of its rows that has any of its own."""
    starting: dict[int, list[Merge]] = defaultdict(list)
    for merge in merges:
        starting[merge.first_row].append(merge)
    running: dict[int, tuple[int, str]] = {}  # by column: the last row, and the text
    for number, texts in rows:
        running = {column: held for column, held in running.items() if held[0] >= number}
        if any(text for column, text in enumerate(texts) if column not in running) if running else any(texts):
            for column, (_, text) in running.items():
                texts += [""] * (column + 1 - len(texts))
                texts[column] = text
            running |= {
                m.column: (m.last_row, texts[m.column]) for m in starting.get(number, ()) if m.column < len(texts)
            }
            yield number, texts


def _unreadable(name: str, error: Exception) -> InputError:
    if "OLE2" in str(error) or "encrypted" in str(error):
        en = "this is a workbook with a password, or an Office file that is no workbook; save it as .xlsx or CSV with no password"
        ja = "パスワード付きのブックか、ブック以外の Office ファイルです。パスワードなしの .xlsx か CSV で保存してください"
    else:
        en = f"not a readable workbook: {error}; if it opens, save it as .xlsx or CSV"
        ja = f"ブックとして読めません: {error}。開けるなら .xlsx か CSV で保存し直してください"
    return InputError(Message(en, ja).at(name))
