"""A record as it stands in its file, before anything is made of it."""

from typing import NamedTuple

from mokuroku.model.message import Message

MAX_RECORD_BYTES = 4 * 2**20
CHUNK_BYTES = 2**20

TOO_LARGE = Message(
    f"the record is larger than the limit of {MAX_RECORD_BYTES >> 20} MiB",
    f"レコードが上限の {MAX_RECORD_BYTES >> 20} MiB を超えています",
)


class SourceRecord(NamedTuple):
    """`data`, `format` and `encoding` are all that is needed to read the record again."""

    file: str
    position: int
    format: str
    data: bytes
    encoding: str | None = None
    fault: Message | None = None  # seen while splitting the file; the record is rejected
    row: str = ""  # in a spreadsheet: its number, and its sheet's title if it has one
    absent: tuple[str, ...] = ()  # the columns in which that file has nothing, as findings name them
    places: tuple[tuple[str, str], ...] = ()  # the file and the `row` of each of several rows; these are not stored
    number: int = 0  # in a catalogue, while the record is on its way into one

    def place_of_row(self, at: int) -> tuple[str, str]:
        """Return the file and the number of one of the record's rows, or of its first if the others' are not known."""
        return self.places[at] if self.places else (self.file, self.row)
