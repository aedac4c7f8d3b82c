"""The rows of a sheet, as they are compared with those that a catalogue holds."""

from collections import defaultdict
from dataclasses import dataclass, field

from mokuroku.changes import likeness
from mokuroku.model.message import Message, excerpt
from mokuroku.model.particulars import Particulars
from mokuroku.model.scripts import squeezed
from mokuroku.readers.privacy import Privacy, Screening
from mokuroku.readers.sheets import cells as stored
from mokuroku.readers.sheets.cells import ADDED_KEYS, FORMER_ID, KEPT_ID, Cell, Cells, first
from mokuroku.readers.sheets.gathering import DESCRIBING, isbn_of, rank
from mokuroku.readers.source import SourceRecord

_LONGEST = 200  # characters of a cell that are compared


@dataclass(slots=True, eq=False)
class Row:
    """One row, which usually stands for one copy."""

    cells: Cells  # as the sheet has them, without what a catalogue adds
    file: str
    number: str
    id: str
    is_made: bool  # its id, from its content
    former_ids: list[str]  # which lead to it
    book: Particulars  # from its public cells alone, so that a private cell never makes it another book
    key: str  # of `book`
    partner: "Row | None" = None  # the held row that a new one replaces, or the new row that replaces a held one

    @property
    def barcode(self) -> str:
        return first(self.cells, "barcode")

    @property
    def location(self) -> str:
        return squeezed(first(self.cells, "location"))

    @property
    def title(self) -> str:
        return excerpt(self.book.full_title, 40)

    def is_of_another_book(self, other: "Row") -> bool:
        return self.key != other.key and likeness.is_another_book(self.book, other.book)

    def about(self, said: Message) -> Message:
        """Put the row's file and number before a message."""
        return Message(f"row {self.number}: {said.en}", f"{self.number} 行目: {said.ja}").at(self.file)

    def as_stored(self) -> Cells:
        is_kept = self.is_made and self.id != stored.made_id(self.cells)
        kept = [Cell(KEPT_ID, self.id)] if is_kept else []
        return [*self.cells, *kept, *(Cell(FORMER_ID, former) for former in self.former_ids)]


@dataclass(slots=True, eq=False)
class RowRecord:
    """The rows of one book. A record that could not be read has none."""

    source: SourceRecord
    rows: list[Row] = field(default_factory=list)
    stored_id: str = ""  # under which the catalogue holds it

    def sort(self) -> None:
        self.rows.sort(key=lambda row: rank(row.cells, row.id))

    def id_under(self, privacy: Privacy) -> str:
        """Return the id that it is published under: that of its first row that is not withheld."""
        shown = privacy.shown_rows([row.cells for row in self.rows], Screening())
        return next(row.id for row in self.rows if row.cells is shown[0])

    def stand_ins(self, privacy: Privacy) -> dict[Row, Row]:
        """Return, for each withheld copy of a book that is public, the row that answers in its place."""
        if len(self.rows) < 2:
            return {}
        shown_cells = set(map(id, privacy.shown_rows([row.cells for row in self.rows], Screening())))
        shown = next(row for row in self.rows if id(row.cells) in shown_cells)
        return {row: shown for row in self.rows if id(row.cells) not in shown_cells}

    def as_source(self) -> SourceRecord:
        if not self.rows:
            return self.source
        data = stored.joined(stored.encoded(row.as_stored()) for row in self.rows)
        return self.source._replace(data=data, places=tuple((row.file, row.number) for row in self.rows))


def record_of(source: SourceRecord, privacy: Privacy, stored_id: str = "") -> RowRecord:
    rows = [] if source.fault else stored.rows_in(source.data)
    return RowRecord(
        source, [row_of(cells, *source.place_of_row(at), privacy) for at, cells in enumerate(rows)], stored_id
    )


def row_of(cells: Cells, file: str, number: str, privacy: Privacy) -> Row:
    public = privacy.public_cells(cells)
    own = [cell for cell in cells if cell.key not in ADDED_KEYS]
    former_ids = [cell.value for cell in cells if cell.key == FORMER_ID]
    book, is_made = _particulars(public), not stored.stated_id(public)
    return Row(own, file, number, stored.id_of(public, cells), is_made, former_ids, book, likeness.key_of(book))


def _particulars(cells: Cells) -> Particulars:
    texts: dict[str, list[str]] = defaultdict(list)
    for cell in cells:
        if cell.key in DESCRIBING and cell.key != "isbn":
            texts[cell.key].append(cell.value)
    said = {key: " ".join(listed)[:_LONGEST] for key, listed in texts.items()}
    title, volume, isbn = said.pop("title", ""), said.pop("volume", ""), isbn_of(cells)
    return Particulars(title, volume, (isbn,) if isbn else (), tuple(sorted(said.items())))
