"""The rows of a spreadsheet that was saved as text."""

import csv
import io
import re
from collections import deque
from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import chain, count, islice

from mokuroku.readers.source import MAX_RECORD_BYTES

Row = tuple[int, list[str]]
"""The row's number as a spreadsheet shows it, and the cells without the spaces round them."""

_LOOK_AHEAD = 30
_LONGEST_HEADER = 20_000
_LONGEST_QUOTE = 4 * MAX_RECORD_BYTES  # characters; one that is still open then was never meant as one
_QUOTED = re.compile(r'(?:[^"]++|"")*+')
_AS_TEXT = re.compile(r'="([^"]*)"')  # how programs make a spreadsheet keep a number's zeros


class Unclosed(list[str]):
    """The cells of a row in which a quotation mark opens a cell and none closes it."""


class WithHidden(list[str]):
    """The cells of a workbook's row, without those that are hidden. Their texts may still withhold it."""

    def __init__(self, shown: list[str], hidden: dict[int, str], struck: Collection[int] = ()) -> None:
        super().__init__(shown)
        self.hidden = hidden
        self.struck = struck  # the columns whose text has a line through it


def text_rows(lines: Iterable[str], knows: Callable[[list[str]], int]) -> Iterator[Row]:
    """The delimiter is the one with which `knows` recognises the most cells of a row."""
    remaining = iter(lines)
    head = list(islice(remaining, _LOOK_AHEAD))
    csv.field_size_limit(2**31 - 1)  # a row that is too large is rejected alone, which this limit could not do

    def recognised(delimiter: str) -> tuple[int, bool]:
        rows = [_split(line[:_LONGEST_HEADER], delimiter) for line in head]
        return max((knows([cell.strip() for cell in row]) for row in rows), default=0), any(row[1:] for row in rows[:1])

    parser = _Parser(chain(head, remaining), max("\t,;|", key=recognised))
    for number in count(1):
        if (cells := parser.row()) is None:
            return
        cells[:] = [cell.strip() for cell in cells]
        if any(cells):
            yield number, cells


def lines_of(text: str) -> Iterator[str]:
    return iter(io.StringIO(text.removeprefix("\ufeff"), newline=None))


def _split(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line.strip("\r\n").replace("\r", " ")], delimiter=delimiter), [])


class _Parser:
    """CSV, except that a stray quotation mark never takes in the rows below it."""

    def __init__(self, lines: Iterator[str], delimiter: str) -> None:
        self._lines, self._delimiter = lines, delimiter
        self._ahead = deque[str]()
        self._width = 0  # of the widest row so far
        self._opens = re.compile(' *+"')
        self._closes = re.compile(f'" *+(?={re.escape(delimiter)}|\\n|\\Z)')

    def row(self) -> list[str] | None:
        if (line := self._next()) is None:
            return None
        cells = self._with_quotes(line) if '"' in line else line.split(self._delimiter)
        self._width = max(len(cells), self._width)
        return cells

    def _next(self) -> str | None:
        return self._ahead.popleft() if self._ahead else next(self._lines, None)

    def _with_quotes(self, line: str) -> list[str]:
        cells: list[str] = []
        at, is_unclosed = 0, False
        while at <= len(line):
            opened = self._opens.match(line, at)
            end = _end_of_quoted(line, opened.end()) if opened else 0
            if opened and (closed := self._closes.match(line, end)):
                cells.append(line[opened.end() : end].replace('""', '"'))
                at = closed.end() + 1 + line.startswith("\n", closed.end())
            elif opened and end == len(line) and (rest := self._continued(line)):
                cells.append(line[opened.end() :].replace('""', '"') + rest[0])
                line, at = rest[1:]
            else:
                is_unclosed = is_unclosed or (end == len(line) and self._delimiter != "\t")
                end = found if (found := line.find(self._delimiter, at)) >= 0 else len(line)
                cells.append(text_only[1] if (text_only := _AS_TEXT.fullmatch(line[at:end].strip())) else line[at:end])
                at = end + 1
        return Unclosed(cells) if is_unclosed else cells

    def _continued(self, line: str) -> tuple[str, str, int] | None:
        """The rest of a cell that is open at the end of `line`, the line in which it closes, and where that goes on."""
        taken, size = [], 0
        while size < _LONGEST_QUOTE and (more := self._next()) is not None:
            taken.append(more)
            size += len(more)
            if '"' in more and (end := _end_of_quoted(more, 0)) < len(more):
                if (closed := self._closes.match(more, end)) and not self._are_rows([line, *taken]):
                    text = ("".join(taken[:-1]) + more[:end]).replace('""', '"')
                    return text, more, closed.end() + 1 + more.startswith("\n", closed.end())
                break
        self._ahead.extendleft(reversed(taken))
        return None

    def _are_rows(self, lines: list[str]) -> bool:
        """Each has as many cells as the widest row, so two stray marks are likelier than one cell of them all."""
        is_telling = self._width > (1 if self._delimiter == "\t" else 2)
        return is_telling and all(line.count(self._delimiter) == self._width - 1 for line in lines)


def _end_of_quoted(line: str, start: int) -> int:
    found = _QUOTED.match(line, start)
    return found.end() if found else start
