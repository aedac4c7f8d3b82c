"""The sheet's rows from which a MARC record was made, kept in the record so that the sheet's privacy settings still hold.

`lookup` and `convert --to marcxml` write each row into a field 887, MARC 21's place for data that is not MARC. The field is never published.
"""

import json

from mokuroku.model.marc import ALIAS, Field
from mokuroku.model.scripts import squeezed
from mokuroku.readers.sheets.cells import Cell, Cells, first
from mokuroku.readers.sheets.columns import IGNORE

TAG = "887"
WITHHELD = Cell(IGNORE, "非公開")
"""The cell that a withheld row gets in its field, in place of the mark that it had."""
SOURCE_MARK = b">mokuroku<"
"""MARCXML that lacks these bytes has no such field, and need not be parsed to see that."""

_SOURCE = ("2", "mokuroku")
_WRITTEN_TO = {
    "note": ("500a", "852z"),
    "copy_note": ("852z",),
    "count": ("852z",),
    "summary": ("520a",),
    "location": ("852b",),
    "call_number": ("852h", "090a"),
    "id": ("852p", "035z"),
    "barcode": ("852p", "035z"),
    "subject": ("653a",),
}
"""Where the text of a column goes. That of any other column is found by being a subfield's whole text."""
_PUNCTUATION = " .,:;/="


def field_for(row: Cells) -> Field:
    return TAG, "  ", [("a", json.dumps([cell[:3] for cell in row], ensure_ascii=False)), _SOURCE]


def is_origin(field: Field) -> bool:
    return field[0] == TAG and _SOURCE in field[2]


def row_in(field: Field) -> Cells:
    """Return the row in a field, or nothing if somebody has damaged it."""
    try:
        return [Cell(*map(str, cell[:3])) for cell in json.loads(field[2][0][1])]
    except (ValueError, TypeError, KeyError, RecursionError):
        return []


def without_cell(fields: list[Field], cell: Cell) -> list[Field]:
    """Take a cell's text out of the fields that it was written to."""
    places, secret = _WRITTEN_TO.get(cell.key), squeezed(cell.value)

    def stays(place: str, text: str) -> bool:
        bare = squeezed(text.removeprefix(ALIAS)).strip(_PUNCTUATION)
        return bare != secret.strip(_PUNCTUATION) if places is None else place not in places or bare not in secret

    kept = []
    for tag, indicators, subfields in fields:
        parts = ((code, [part for part in text.split(" ; ") if stays(tag + code, part)]) for code, text in subfields)
        if left := [(code, " ; ".join(texts)) for code, texts in parts if texts]:
            kept.append((tag, indicators, left))
    return kept


def without_copy(fields: list[Field], row: Cells) -> list[Field]:
    """Take out the copy that a row stands for, and the id that leads to it."""
    numbers = {first(row, "barcode"), first(row, "id")} - {""}
    fields = [field for field in fields if not any(("z", ALIAS + number) in field[2] for number in numbers)]
    for at, (tag, _, subfields) in enumerate(fields):
        said = dict(subfields)
        if tag == "852" and (said.get("p") in numbers if numbers else said.get("b", "") == first(row, "location")):
            return fields[:at] + fields[at + 1 :]
    return fields
