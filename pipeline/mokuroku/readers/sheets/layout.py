"""Tell the rows that are books from headers, totals and remarks."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mokuroku.model.errors import InputError
from mokuroku.model.message import Message
from mokuroku.readers.privacy import marks, privacy
from mokuroku.readers.sheets import columns, header, loans
from mokuroku.readers.sheets.account import Account, sign_of
from mokuroku.readers.sheets.cells import Cell, Cells, first, with_long_vowels
from mokuroku.readers.sheets.header import Table
from mokuroku.readers.sheets.marking import Marking
from mokuroku.readers.sheets.table import Row, Unclosed, WithHidden
from mokuroku.settings import Settings

_DITTO = {"〃", "同上", "仝", "々", "″", "”", '"', "〝", "〟", "↑", "上に同じ", "ditto", "Ditto", "do."}
_PARTLY_DITTO = re.compile(r"〃|同上\s")
_TOTAL = re.compile(
    r"(?i)(?:(?:[合総小累]計|総[冊件]?数|計|(?:sub|grand)?total)[:=]?[0-9,]*|(?:以上|全)[0-9,]+(?=[冊点件]$))[冊点件円]?|以上|以下余白"
)
_CAPTION = re.compile(r"[■□●◆◇▼※].*|【[^【】]*】|<[^<>]*>|＜[^＜＞]*＞")
_REMARK = tuple("←→※*＊★☆")
_OF_A_BOOK = {"author", "publisher", "isbn", "jpno", "date", "translator", "illustrator", "editor"}
_WORTH_KEEPING = {*_OF_A_BOOK, "volume", "subtitle", "location", "call_number", "barcode", "title_reading"}
_NUMERIC = {"date", "extent", "size", "isbn", "price", "count", "issn"}
IN_WORDS = ("title", "subtitle", "author", "publisher", "series")

_ABOVE = Message("it stands above the header", "見出しより上にあります")
_NO_BOOK = Message("it has no title, and nothing else of a book", "タイトルも、そのほかの書誌事項もありません")
_A_TOTAL = Message("it is a total", "合計の行です")
_A_CAPTION = Message("it is a caption or a remark", "小見出しか注意書きです")
_OF_PEOPLE = Message("it is in a table of loans or people", "貸出や利用者の表です")
_LOG_BESIDE = Message(
    "a table of loans or people stands beside the books, and was left out",
    "本の表の横にある貸出や利用者の表は読み込みませんでした",
)
_LONG_VOWELS = Message(
    "a minus sign after katakana was read as ー", "カタカナのあとのマイナス記号を長音符 (ー) として読みました"
)
_LIKE_A_HEADER = Message(
    "warning: read as a book, though it looks like a header", "警告: 見出しにも見えますが、本として読みました"
)
_UNCLOSED = Message(
    'a quotation mark (") opens a cell and none closes it; close it or take it out',
    '引用符 (") が閉じていません。閉じるか取り除いてください',
)
_SHIFTED = Message(
    "it has more cells than the header, so its columns may have shifted; is a comma unquoted?",
    "セルが見出しより多く、列がずれている可能性があります。引用符で囲んでいないカンマはありませんか",
)
_BAD_DITTO = Message(
    "a ditto mark has no row above it, or stands for only a part of a cell; write the words out",
    "「〃」や「同上」の指す行がないか、セルの一部だけを指しています。省略せずに記入してください",
)


class Line(NamedTuple):
    """A row that stands for a book."""

    number: int
    cells: Cells
    fault: Message | None
    account: Account


class Layout:
    """Of one sheet. In a text, unlike a workbook, a stray delimiter can shift a row's cells."""

    def __init__(self, account: Account, settings: Settings, is_text: bool, notices: list[Message]) -> None:
        self._account, self._is_text, self._notices = account, is_text, notices
        self._own, self._has_private = settings.columns or "", bool(settings.private or settings.withhold)
        self._marking = Marking(privacy(settings).withholding)
        self._headings: list[str] = []
        self._tables: list[Table] = []
        self._above: dict[int, list[str]] = {}  # by where a table starts

    def lines(self, rows: Iterable[Row], found: Row) -> Iterator[Line]:
        """`found` is the header. A row with no cells is one that was hidden."""
        header_at, last_book = found[0], 0
        for number, cells in rows:
            if not cells:
                self._above.clear()
                self._note_hidden(cells)
            elif number < found[0] - 1 or (number < found[0] and not self._is_upper_row(cells, found[1])):
                self._account.passed_over[_ABOVE].add(number)
                self._marking.is_a_marking_caption(cells, above_the_header=True)
            elif number <= found[0] or (
                number == header_at + 1 and header.is_second_row(self._headings, cells, self._own)
            ):
                self._begin(cells, self._headings)
            elif self._marking.is_a_marking_caption(cells):
                self._account.passed_over[_A_CAPTION].add(number)
            elif self._begins_again(number, cells, number - 1 in (last_book, header_at)):
                header_at = number
            elif not self._tables:
                self._account.passed_over[_OF_PEOPLE].add(number)
            else:
                lines = [line for table in self._tables if (line := self._line(table, number, cells))]
                last_book = number if lines else last_book
                yield from lines
        self._tell_of_columns()
        self._notices += [doubt.at(self._account.place) for doubt in self._marking.doubts()]

    def _note_hidden(self, row: list[str]) -> None:
        hidden = row.hidden if isinstance(row, WithHidden) else {}
        for table in self._tables:
            cells = [Cell(one.key, hidden[at]) for at, one in enumerate(table.columns, table.start) if hidden.get(at)]
            if first(cells, "title"):
                self._account.hidden_rows.add(sign_of(cells))

    def _is_upper_row(self, upper: list[str], lower: list[str]) -> bool:
        """It heads a column that the lower row leaves without a heading."""
        return any(not "".join(lower[at : at + 1]) and columns.key_of(cell, self._own) for at, cell in enumerate(upper))

    def _begin(self, cells: list[str], upper: list[str] | None = None) -> None:
        """Take a row as the header of what follows, together with the `upper` row of a header in two."""
        self._account.headers += 1
        self._headings = header.merged(upper, cells, self._own) if upper else cells
        tables = header.tables(self._headings, self._own)
        self._tables = [table for table in tables if not loans.is_a_log(table, self._own)] or tables
        if self._tables != tables and (said := _LOG_BESIDE.at(self._account.place)) not in self._notices:
            self._notices.append(said)
        self._marking.note_header(cells, self._tables)
        self._above.clear()

    def _tell_of_columns(self) -> None:
        for table in self._tables:
            named = [Cell(key, "", heading) for key, heading, _ in table.columns if heading]
            self._account.tables.append((*named, *self._marking.hidden_columns))
            if table.unknown and (said := header.unknown_columns(table).at(self._account.place)) not in self._notices:
                self._notices.append(said)

    def _begins_again(self, number: int, cells: list[str], follows_a_book: bool) -> bool:
        """Whether the row is a header: the same one, or that of another table."""
        for cell in cells:
            if cell[:1].isdigit() or len(cell) > 100:
                return False
        names, usual = ([columns.normal(cell) for cell in row if cell] for row in (cells, self._headings))
        if names == usual:
            self._begin(cells)
            return True
        signs = [cell for cell in cells if loans.is_of_people(cell, self._own) and columns.normal(cell) not in usual]
        keys = [columns.key_of(cell, self._own) for cell in cells]
        count = len(set(keys) - {None})
        is_of_people = bool(signs) and len(signs) + count > 1 and not follows_a_book
        if not is_of_people and ("title" not in keys or count < 2 or 2 * count < len(names)):
            return False
        if follows_a_book and count < 3:
            if all(keys[at : at + 1] == ["title"] for at in self._title_columns()[:1]):
                self._account.remarks[_LIKE_A_HEADER].add(number)
                return False
            raise self._two_readings(
                number,
                "this may be a book or a new header; if it is a header, leave an empty row above it",
                "本の行とも新しい見出しとも読めます。見出しなら、その上に空行を入れてください",
            )
        self._tell_of_columns()
        self._begin(cells)
        if is_of_people:
            self._tables = []
        return True

    def _title_columns(self) -> list[int]:
        return [
            one.start + at for one in self._tables for at, column in enumerate(one.columns) if column.key == "title"
        ]

    def _line(self, table: Table, number: int, whole: list[str]) -> Line | None:
        if not any(texts := whole[table.start : table.end]):
            return None
        fault = _UNCLOSED if isinstance(whole, Unclosed) else None
        if not _DITTO.isdisjoint(texts) or _PARTLY_DITTO.search("\n".join(texts)):
            fault = self._repeat_from_above(table, texts) or fault
        cells = [
            Cell(key, text, heading, counts_as)
            for (key, heading, counts_as), text in zip(table.columns, texts, strict=False)
            if text and key != columns.IGNORE
        ]
        if any(beyond := texts[len(table.columns) :]):
            start = table.start + len(table.columns)
            cells += [Cell(header.margin(at), text) for at, text in enumerate(beyond, start) if text]
            fault = fault or (_SHIFTED if self._is_text and self._has_shifted(table, texts) else None)
        finished = table.export.finish(cells) if table.export and not fault else cells
        if not fault and not isinstance(finished, Message):
            finished = _why_no_book(finished) or finished
        if isinstance(finished, Message):
            self._account.passed_over[finished].add(number)
            if finished == _A_CAPTION:
                self._marking.end_section()
            return None
        self._above[table.start] = texts
        self._check(number, finished)
        # An ignored column is not stored, unless an id has always been made from it.
        counted = [
            Cell(key, text, heading, counts_as)
            for (key, heading, counts_as), text in zip(table.columns, texts, strict=False)
            if counts_as and text and key == columns.IGNORE
        ]
        if counted:
            finished = sorted([*finished, *counted], key=lambda cell: _place_of(cell, table))
        whole[table.start : table.start + len(texts)] = texts  # with the words in place of ditto marks
        unstored = self._marking.unstored_marks(table, whole)
        if marks.STRUCK in unstored:  # a CSV file would lose the line, as it would the hiding of a row
            self._account.hidden_rows.add(sign_of(finished))
        return Line(number, finished + unstored, fault, self._account)

    def _check(self, number: int, cells: Cells) -> None:
        titles = {columns.folded(cell.heading): cell.value for cell in cells if cell.key == "title"}
        if len(set(titles.values())) > 1:
            named = ", ".join(titles)
            raise self._two_readings(
                number,
                f"it has two titles, under {named}; say under [columns] in mokuroku.toml what the second is, or move its table to a sheet of its own",
                f"タイトルの列が 2 つあります ({named})。2 つめの意味を mokuroku.toml の [columns] で指定するか、表を別のシートに分けてください",
            )
        if any(cell.key in IN_WORDS and with_long_vowels(cell.value) != cell.value for cell in cells):
            self._account.remarks[_LONG_VOWELS].add(number)

    def _repeat_from_above(self, table: Table, texts: list[str]) -> Message | None:
        """Puts the words in place of each ditto mark."""
        above = self._above.get(table.start)
        for at, (text, column) in enumerate(zip(texts, table.columns, strict=False)):
            if text in _DITTO and above is not None:
                texts[at] = "".join(above[at : at + 1])
            elif column.key in IN_WORDS and (text in _DITTO or _PARTLY_DITTO.match(text)):
                return _BAD_DITTO
        return None

    def _has_shifted(self, table: Table, texts: list[str]) -> bool:
        """Otherwise what is beyond the header is a remark. A shift could publish a column that is not for the public."""
        last, beyond = texts[len(table.columns) - 1 : len(table.columns) + 1]
        if not beyond or beyond.startswith(_REMARK):
            return False
        published = [column.key in columns.COLUMNS for column in table.columns]
        if self._has_private or published != sorted(published, reverse=True) or (last + beyond).isdigit():
            return True
        has_digits = [re.search(r"\d", text) is not None for text in texts]
        return any(
            one.key in _NUMERIC and has_digits[at : at + 2] == [False, True] for at, one in enumerate(table.columns)
        )

    def _two_readings(self, number: int, en: str, ja: str) -> InputError:
        return InputError(Message(f"row {number}: {en}", f"{number} 行目: {ja}").at(self._account.place))


def _place_of(cell: Cell, table: Table) -> int:
    return next((at for at, column in enumerate(table.columns) if column.heading == cell.heading), len(table.columns))


def _why_no_book(cells: Cells) -> Message | None:
    keys = {cell.key for cell in cells}
    title = first(cells, "title")
    if title and not keys.isdisjoint(("isbn", "date")):
        return None
    words = [cell.value for cell in cells if not re.fullmatch(r"[\d,.¥￥\\ ]+[冊点件円]?", cell.value)]
    plain = "".join(unicodedata.normalize("NFKC", "".join(words)[:100]).split())
    if _TOTAL.fullmatch(plain) and not (title and keys & {"id", "barcode"} and plain.isascii()):
        return _A_TOTAL
    if not title:
        return None if keys & _WORTH_KEEPING else _NO_BOOK
    return _A_CAPTION if len(cells) == 1 and _CAPTION.fullmatch(title) else None
