"""What became of each row of a sheet that is not empty, and what else a run saw of its sheets."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import chain

from mokuroku.model.iris import digest
from mokuroku.model.message import Message
from mokuroku.model.scripts import squeezed
from mokuroku.readers.sheets.cells import Cell, Cells, Header, first

_SPANS_NAMED = 20
_MOST_COLUMNS = 1000


class Spans:
    """Row numbers, as 3, 7–9. Past the first few they are only counted."""

    def __init__(self) -> None:
        self.count = 0
        self._spans: list[list[int]] = []

    def add(self, number: int) -> None:
        self.count += 1
        if self._spans and 0 <= number - self._spans[-1][1] <= 1:
            self._spans[-1][1] = number
        elif len(self._spans) <= _SPANS_NAMED:
            self._spans.append([number, number])

    def __bool__(self) -> bool:
        return bool(self.count)

    def __str__(self) -> str:
        listed = ", ".join(f"{a}–{b}" if a != b else str(a) for a, b in self._spans[:_SPANS_NAMED])
        return f"{listed} … ({self.count:,})" if len(self._spans) > _SPANS_NAMED else listed


def sign_of(row: Cells) -> str:
    """Return a digest of a row's title and number, by which it can be known again though it is not stored."""
    number = first(row, "barcode") or first(row, "id")
    return digest(f"{squeezed(first(row, 'title'))} {number.lstrip('0')}")


class Survey:
    """What a catalogue needs to know of the files, beside their records, to see that nothing private is let out."""

    def __init__(self) -> None:
        self.headers: dict[str, list[Header]] = defaultdict(list)  # of each file's tables
        self.hidden_rows: set[str] = set()  # the `sign_of` each row that a workbook hides or strikes through
        self.unread_sheets: dict[str, Message] = {}  # by name, those that did not look like a catalogue, and why

    def add_headers(self, file: str, headers: Iterable[Header]) -> None:
        self.headers[file] = list(dict.fromkeys([*self.headers[file], *headers]))

    def add_columns(self, file: str, columns: Iterable[Cell]) -> None:
        """Note columns of the sheet behind a file of MARC, which count as one header."""
        self.headers[file] = [tuple(dict.fromkeys(chain(*self.headers[file], columns)))[:_MOST_COLUMNS]]


class Account:
    """Of one sheet. Where tables stand side by side, each one's part of a row counts as a row."""

    def __init__(self, place: str) -> None:
        self.place = place
        self.headers = self.records = self.rejected = 0
        self.tables: list[Header] = []
        self.hidden_rows: set[str] = set()
        self.copies, self.continued = Spans(), Spans()  # rows that are part of another row's record
        self.passed_over: dict[Message, Spans] = defaultdict(Spans)  # by reason
        self.remarks: dict[Message, Spans] = defaultdict(Spans)

    def about_rows(self) -> list[Message]:
        said = [
            Message(f"passed over, since {why.en}: row {rows}", f"読み飛ばした行 ({why.ja}): {rows}")
            for why, rows in self.passed_over.items()
        ]
        further = {
            Message("further copies of a book in another row", "ほかの行の本の複本としてまとめました"): self.copies,
            Message(
                "further names for the record of the same ID", "同じ ID の書誌の著者として加えました"
            ): self.continued,
        }
        said += [
            Message(f"{what.en}: row {rows}", f"{what.ja}: {rows} 行目")
            for what, rows in (further | self.remarks).items()
            if rows
        ]
        return [notice.at(self.place) for notice in said]

    def notices(self) -> list[Message]:
        """None for a sheet that has only a header and a record in each row."""
        said, passed = self.about_rows(), sum(rows.count for rows in self.passed_over.values())
        counts = (self.headers, self.records, self.copies.count + self.continued.count, passed, self.rejected)
        if sum(counts) > self.records + self.rejected + 1:
            en = "{:,} rows: {:,} header, {:,} records, {:,} joined to those, {:,} passed over, {:,} rejected"
            ja = "全 {:,} 行: 見出し {:,}、書誌 {:,}、書誌にまとめた行 {:,}、読み飛ばし {:,}、読込不可 {:,}"
            said.append(Message(en.format(sum(counts), *counts), ja.format(sum(counts), *counts)).at(self.place))
        return said
