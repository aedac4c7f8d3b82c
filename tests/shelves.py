"""A plain model of a small library: the books on its shelves, and the files in which its librarian lists them."""

import csv
import io
from dataclasses import dataclass, field

import openpyxl
from stdnum import ean

from marc_text import book as marc_book

PLACES = ("本館", "書庫", "分館", "児童室")
"""Each copy of a book stands in a place of its own. With two files, the last two places are in the second."""
ALWAYS_PRIVATE = ("秘密の借り手", "090-0000-0000")
REMARK = "館内の覚え書き"

_TITLES = ("たんていペンタのドラゴンたいじ", "たんていペンタのおばけたいじ", "こおりのくにのはなし", "星空をめぐるたび")
_NAMES = ("山野花子", "川辺一郎", "森下梢")


@dataclass
class Copy:
    place: str
    barcode: str
    status: str = "在架"
    remark: str = ""
    borrower: str = ""

    @property
    def is_public(self):
        return self.status == "在架"


@dataclass
class Book:
    """Neighbouring books are much alike: they share an author and a publisher, and most of a title or all but its volume."""

    number: int
    id: str
    has_isbn: bool
    has_slip: bool = False
    copies: list[Copy] = field(default_factory=list)

    @property
    def title(self):
        right = _TITLES[self.number % len(_TITLES)]
        return right[:3] + "っ" + right[3:] if self.has_slip else right

    @property
    def volume(self):
        return str(self.number // len(_TITLES) + 1)

    @property
    def isbn(self):
        digits = f"9794{self.number + 1:08}"
        return digits + ean.calc_check_digit(digits) if self.has_isbn else ""


def number_of(title, volume):
    """Tell which book a published title and volume are."""
    return _TITLES.index(title.replace("っ", "")) + len(_TITLES) * (int(volume) - 1)


@dataclass
class Shelves:
    has_ids: bool
    has_barcodes: bool
    has_two_files: bool
    books: list[Book] = field(default_factory=list)
    links: dict[str, str] = field(default_factory=lambda: {"set": "", "part1": "", "part2": ""})  # of MARC records
    order: int = 0
    saved_as: str = "utf-8"
    _numbers_used: int = 0

    def add_book(self, has_isbn, place):
        self.books.append(book := Book(len(self.books), self._next_number(), has_isbn))
        self.add_copy(book, place)

    def add_copy(self, book, place):
        book.copies.append(Copy(place, self._next_number()))

    def drop_zeros(self):
        for book in self.books:
            book.id = book.id.lstrip("0")
            for copy in book.copies:
                copy.barcode = copy.barcode.lstrip("0")

    def unrecognisable_in(self, later):
        """List the books whose title and barcodes have all changed, with no ISBN or ID to show that they are the same.

        They look like another book with a like title, so their URIs may say that they have gone.
        """
        return [
            old.number
            for old, new in zip(self.books, later.books, strict=False)
            if self.has_barcodes and not (old.isbn or (self.has_ids and later.has_ids)) and old.title != new.title
            if {int(copy.barcode) for copy in old.copies}.isdisjoint(int(copy.barcode) for copy in new.copies)
        ]

    def file_of(self, copy):
        return int(self.has_two_files and copy.place in PLACES[2:])

    def write(self, folder, only=None):
        """Write the sheets that have any rows, or `only` one of them, and the MARC file. Return their paths."""
        paths = []
        for file in (0, 1) if only is None else (only,):
            if rows := self._rows(file):
                paths.append(folder / f"{('本館', '分館')[file]}の蔵書.{'xlsx' if self.saved_as == 'xlsx' else 'csv'}")
                paths[-1].write_bytes(self._saved(rows))
        records = (
            marc_book("003 Aozora", f"245 00 $a {id}", *filter(None, [link]), id=id) for id, link in self.links.items()
        )
        (folder / "articles.mrc").write_bytes(b"".join(records))
        return [*paths, folder / "articles.mrc"]

    def _next_number(self):
        self._numbers_used += 1
        return f"{self._numbers_used:05}"

    def _rows(self, file):
        rows = [
            ({"ID": book.id} if self.has_ids else {})
            | ({"登録番号": copy.barcode} if self.has_barcodes else {})
            | {"書名": book.title, "巻次": book.volume, "著者": _NAMES[book.number // 8 % 3], "出版社": "青空書房"}
            | {
                "ISBN": book.isbn,
                "配架場所": copy.place,
                "状態": copy.status,
                "備考": copy.remark,
                "借りた人": copy.borrower,
            }
            for book in self.books
            for copy in book.copies
            if self.file_of(copy) == file
        ]
        heading = (None, "書名", "配架場所", "ISBN")[self.order % 4]
        rows.sort(key=lambda row: row[heading] if heading else "")
        return rows[::-1] if self.order >= 4 else rows

    def _saved(self, rows):
        table = [list(rows[0]), *(list(row.values()) for row in rows)]
        if self.saved_as == "xlsx":
            workbook = openpyxl.Workbook()
            for row in table:
                workbook.active.append([int(text) if text.isdigit() and text[0] != "0" else text for text in row])
            workbook.save(saved := io.BytesIO())
            return saved.getvalue()
        csv.writer(text := io.StringIO()).writerows(table)
        return text.getvalue().encode(self.saved_as)
