"""OpenDocument spreadsheets. The libraries that read their cells do not say what is hidden."""

import datetime
import re
import zipfile
from collections.abc import Iterator
from typing import IO

from lxml import etree

from mokuroku.readers import xml
from mokuroku.readers.sheets.table import Row
from mokuroku.readers.sheets.workbooks.worksheet import MAX_COLUMNS, Merge, Visibility, Worksheet, text_of

MAX_REPEATS = 1000
"""Of a row that is not empty. A few bytes could otherwise stand for any number of them."""

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_LINE_THROUGH = _STYLE + "text-line-through-style"
_SPACING = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}
_WITH_ZEROS = re.compile(r"0[0-9]+(?:\.[0-9]+)?|[0-9]+\.[0-9]*0")


def worksheets(stream: IO[bytes]) -> Iterator[Worksheet]:
    """A sheet is held in memory while it is read."""
    hidden_styles: set[str | None] = set()
    struck_styles: set[str | None] = set()
    rows: list[Row] = []
    visibility, row, column = Visibility(), 0, 0
    tags = (_STYLE + "style", _TABLE + "table-column", _TABLE + "table-row", _TABLE + "table")
    with zipfile.ZipFile(stream).open("content.xml") as content:
        for _, element in etree.iterparse(content, tag=tags, **xml.SAFE):
            name, shown = xml.local(element), element.get(_TABLE + "visibility", "visible")
            if name == "style" and any(part.get(_TABLE + "display") == "false" for part in element):
                hidden_styles.add(element.get(_STYLE + "name"))
            elif name == "style" and any(part.get(_LINE_THROUGH, "none") != "none" for part in element):
                struck_styles.add(element.get(_STYLE + "name"))
            elif name == "table-column":
                span = range(column, column := column + _number(element, "columns-repeated"))
                visibility.columns += [span] * (shown != "visible")
            elif name == "table-row":
                numbers = range(row + 1, (row := row + _number(element, "rows-repeated")) + 1)
                if any(texts := _texts(element, numbers.start, visibility.merges)):
                    if len(numbers) > MAX_REPEATS:
                        raise ValueError(f"row {numbers.start} is repeated more than {MAX_REPEATS:,} times")
                    rows += [(number, list(texts)) for number in numbers]
                    visibility.struck |= dict.fromkeys(
                        numbers if struck_styles else (), _styled(element, struck_styles)
                    )
                    visibility.rows.update(numbers if shown != "visible" else ())
                    visibility.filtered.update(numbers if shown == "filter" else ())
            elif name == "table":
                is_hidden = element.get(_TABLE + "style-name") in hidden_styles
                yield Worksheet(element.get(_TABLE + "name", "?"), is_hidden, visibility, iter(rows))
                rows, visibility, row, column = [], Visibility(), 0, 0
            element.clear()


def _number(element: etree._Element, name: str) -> int:
    return int(element.get(f"{_TABLE}number-{name}", "1"))


def _styled(row: etree._Element, styles: set[str | None]) -> set[int]:
    """Return the columns in which a row's cell has one of some styles."""
    columns, at = set[int](), 0
    for cell in row if styles else ():
        span = range(at, at := min(at + _number(cell, "columns-repeated"), MAX_COLUMNS))
        if cell.get(_TABLE + "style-name") in styles:
            columns.update(span)
    return columns


def _texts(row: etree._Element, number: int, merges: list[Merge]) -> list[str]:
    texts: list[str] = []
    for cell in row:
        if (height := _number(cell, "rows-spanned")) > 1:
            merges.append(Merge(len(texts), number, number + height - 1))
        text = _text(cell) if cell.tag == _TABLE + "table-cell" else ""  # one under a merged cell is not shown
        texts += [text] * min(_number(cell, "columns-repeated"), MAX_COLUMNS - len(texts))
    while texts and not texts[-1]:
        texts.pop()
    return texts


def _text(cell: etree._Element) -> str:
    """Its own paragraphs, and not those of a comment on it."""
    shown = "\n".join(_inside(paragraph) for paragraph in cell if paragraph.tag == _TEXT + "p").strip()
    if day := cell.get(_OFFICE + "date-value"):
        has_day = not shown or len(re.findall(r"[0-9]+|[A-Za-z]{3,}", shown)) > 2
        return text_of(datetime.date.fromisoformat(day[:10]), "d" * has_day)
    number = cell.get(_OFFICE + "value")
    return text_of(float(number), "") if number and not _WITH_ZEROS.fullmatch(shown) else shown


def _inside(element: etree._Element) -> str:
    parts = [element.text or ""]
    for child in element:
        if child.tag in _SPACING:
            parts.append(_SPACING[child.tag] * min(int(child.get(_TEXT + "c", "1")), 100))
        elif child.tag not in (_TEXT + "ruby-text", _OFFICE + "annotation"):
            parts.append(_inside(child))
        parts.append(child.tail or "")
    return "".join(parts)
