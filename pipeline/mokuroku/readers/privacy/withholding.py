"""Decide which rows and records are stored but never published: by the setting `withhold`, and by a sheet's marks."""

from mokuroku.model.marc import MarcRecord
from mokuroku.model.message import Message, excerpt
from mokuroku.model.scripts import squeezed
from mokuroku.readers.privacy import marks
from mokuroku.readers.privacy.fields import tags_of
from mokuroku.readers.sheets.cells import Cell, Cells, is_named
from mokuroku.settings.values import FIELD_PATTERN

_SUPPRESSION_FLAGS = {"942": "n", "999": "t"}
"""The subfields in which Koha and FOLIO export a record's suppression. Other systems use these tags otherwise."""


class Withholding:
    """A column that the setting gives an empty list is one whose marks are not heeded."""

    def __init__(self, setting: str) -> None:
        self._values: dict[str, set[str]] = {}
        self._unheeded: list[str] = []
        self._by_tag: dict[str, list[tuple[str, str]]] = {}  # the name in the setting, and its subfield codes
        for name, has_value, value in (line.partition("\t") for line in setting.splitlines()):
            if not has_value:
                self._unheeded.append(name)
                continue
            if name not in self._values and (field := FIELD_PATTERN.fullmatch(name)):
                for tag in tags_of(field[1]):
                    self._by_tag.setdefault(tag, []).append((name, (field[2] or "").lower()))
            self._values.setdefault(name, set()).add(squeezed(value))

    def withholds(self, cell: Cell) -> bool:
        """Tell whether this cell keeps its row unpublished."""
        for name, values in self._values.items():
            if is_named(cell, name) and squeezed(cell.value) in values:
                return True
        return bool(cell.value) and marks.is_a_mark(cell) and not self.does_not_heed(cell)

    def does_not_heed(self, cell: Cell) -> bool:
        return any(is_named(cell, name) for name in self._unheeded)

    def has_values_for(self, cell: Cell) -> bool:
        return any(is_named(cell, name) for name in self._values)

    def names(self, cell: Cell) -> bool:
        """Tell whether the setting has anything to say of this cell's column."""
        return self.has_values_for(cell) or self.does_not_heed(cell)

    def mark_in(self, row: Cells) -> Cell | None:
        """Return the cell for which a row is withheld, if it is."""
        return next(filter(self.withholds, row), None)

    def mark_of(self, marc: MarcRecord) -> Cell | None:
        """Return the name and the value for which a MARC record is withheld, if it is."""
        if not self._by_tag:
            return None
        controls = [(tag, "", [("", value)]) for tag, value in marc.controls]
        for tag, _, subfields in (*controls, *marc.fields):
            for name, codes in self._by_tag.get(tag, ()):
                for code, value in subfields:
                    if (not codes or code.lower() in codes) and squeezed(value) in self._values[name]:
                        return Cell(name, value, name)
        return None

    def unheeded_flags(self, marc: MarcRecord) -> list[tuple[str, str]]:
        """List the names and values that look like another system's suppression, of which the setting says nothing."""
        return [
            (name, value.strip())
            for tag, _, subfields in marc.fields
            if tag in _SUPPRESSION_FLAGS
            for code, value in subfields
            if code == _SUPPRESSION_FLAGS[tag] and value.strip().lower() in ("1", "true")
            if (name := f"{tag}${code}") not in self._unheeded
        ]


def reason_for(mark: Cell) -> Message:
    """Say why a row or a record is withheld, in words that many rows can share."""
    heading, value = excerpt(mark.heading, 30), excerpt(mark.value, 30)
    if mark.key == "title":
        return Message("the title is marked", "タイトルに印があります")
    if mark.value == marks.STRUCK.value:
        return Message("the title is struck through", "タイトルに取り消し線があります")
    if mark.value == marks.CAPTIONED:
        return Message(f"it stands under the caption {heading}", f"「{heading}」の下にあります")
    if not heading:
        return Message(f"it is marked {value}", f"「{value}」と記されています")
    if not value:
        return Message(f"{heading} is empty", f"{heading} が空欄です")
    if len(value) > 4 and any(map(str.isdigit, value)):  # a date, which differs from row to row
        return Message(f"{heading} says so", f"{heading} に記入があります")
    return Message(f"{heading} is {value}", f"{heading} が「{value}」です")
