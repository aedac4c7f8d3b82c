"""What is never published. It is taken out of a record once, after reading and before anything is derived."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from mokuroku.model.finding import Finding, warning
from mokuroku.model.marc import Field, MarcRecord
from mokuroku.model.message import Message, excerpt
from mokuroku.readers.privacy import origins
from mokuroku.readers.privacy.fields import PrivateFields
from mokuroku.readers.privacy.items import ITEM_TAGS, without_withdrawn_items
from mokuroku.readers.privacy.personal import what_is_personal
from mokuroku.readers.privacy.withholding import Withholding, reason_for
from mokuroku.readers.sheets import columns
from mokuroku.readers.sheets.cells import Cell, Cells, first, is_named
from mokuroku.settings import Settings

_MAY_BE_PERSONAL = {*columns.FREE_TEXT, "location", "count"}
_CATALOGUING_NOTES = ("注記", "所蔵注記")
_NEEDS_A_CLOSER_LOOK = {origins.TAG, *ITEM_TAGS, "942", "999"}


class Withheld(NamedTuple):
    """A row that is not published, or with None for `row`, a MARC record."""

    row: int | None  # its place among the record's rows
    reason: Message


@dataclass(slots=True)
class Screening:
    """What was found in one record while its private parts were taken out."""

    hidden: list[str] = field(default_factory=list)  # the names of its private fields, subfields and columns
    withheld: list[Withheld] = field(default_factory=list)
    is_withheld: bool = False  # the whole record, and not only some of its copies
    findings: list[Finding] = field(default_factory=list)
    public_remarks: list[str] = field(default_factory=list)  # the headings of free text that is published
    unheeded_flags: list[tuple[str, str]] = field(default_factory=list)  # what `withhold` would need to withhold it
    columns: Cells = field(default_factory=list)  # of the sheet from which a MARC record was made

    @property
    def has_taken_something_out(self) -> bool:
        return bool(self.hidden or self.withheld or self.columns)

    def __bool__(self) -> bool:
        return self.has_taken_something_out or bool(self.public_remarks or self.unheeded_flags)


class Privacy:
    """The rules that always hold, and those of the settings `private`, `withhold` and `columns`."""

    def __init__(self, private: str, withhold: str, own_columns: str, standard: bool) -> None:
        self._names, self._own_columns, self._standard = private.splitlines(), own_columns, standard
        self._fields = PrivateFields(self._names, standard)
        self.withholding = Withholding(withhold)

    def public_marc(self, marc: MarcRecord, screening: Screening) -> MarcRecord:
        """Return what may be published of a record, unless `screening` now says that it is withheld."""
        if mark := self.withholding.mark_of(marc):
            screening.withheld.append(Withheld(None, reason_for(mark)))
            screening.is_withheld = True
        if self._standard and not _NEEDS_A_CLOSER_LOOK.isdisjoint([field[0] for field in marc.fields]):
            if not mark:
                screening.unheeded_flags += self.withholding.unheeded_flags(marc)
            fields = without_withdrawn_items(marc.fields, screening.hidden)
            marc = marc._replace(fields=self._as_its_rows_allow(fields, screening))
        return self._fields.public(marc, screening.hidden)

    def shown_rows(self, rows: list[Cells], screening: Screening) -> list[Cells]:
        """Return a record's rows without those that are withheld. If the whole record is withheld, return them all."""
        marked = {at: mark for at, row in enumerate(rows) if (mark := self.withholding.mark_in(row))}
        if not marked:
            return rows
        screening.withheld += [Withheld(at, reason_for(mark)) for at, mark in marked.items()]
        # A row that is no particular copy speaks for every row of its ID.
        ids = {
            first(rows[at], "id") for at in marked if not (first(rows[at], "barcode") or first(rows[at], "location"))
        }
        shown = [row for at, row in enumerate(rows) if at not in marked and (first(row, "id") or None) not in ids]
        if not shown or (first(rows[0], "title") and not any(first(row, "title") for row in shown)):
            screening.is_withheld = True
            return rows
        return shown

    def public_cells(self, cells: Cells, screening: Screening | None = None) -> Cells:
        """Return the cells of a row that may be published."""
        screening = Screening() if screening is None else screening
        headings = [cell.heading for cell in cells] if self._own_columns else []
        public = []
        for cell in cells:
            if self._names and (names := [name for name in self._names if is_named(cell, name)]):
                screening.hidden += names
            elif cell.key == columns.IGNORE:
                continue
            elif self._own_columns and self._is_unlisted(cell, headings):
                screening.hidden.append(cell.heading)
            elif cell.key in _MAY_BE_PERSONAL and (what := what_is_personal(cell.value, cell.key == "summary")):
                screening.hidden.append(cell.heading or columns.label(cell.key))
                screening.findings.append(_personal(cell, what))
            else:
                public.append(cell)
                if cell.key in ("note", "copy_note") and self._is_a_remark(cell):
                    screening.public_remarks.append(cell.heading)
        return public

    def origin_field(self, row: Cells) -> Field:
        """Return the field in which a MARC record keeps a row that it was made from, and whether the row is withheld."""
        known = [cell for cell in row if cell.key in columns.COLUMNS]
        return origins.field_for([*known, origins.WITHHELD] if self.withholding.mark_in(row) else known)

    def hides_column(self, column: Cell) -> bool:
        """Tell whether the settings keep a whole column unpublished."""
        is_ignored = columns.chosen_for(column.heading, self._own_columns) == columns.IGNORE
        return is_ignored or any(is_named(column, name) for name in self._names)

    def _is_unlisted(self, cell: Cell, headings: list[str]) -> bool:
        """[columns] holds for the rows that were stored before it ignored a column, or named only a sibling of it."""
        if not cell.heading:
            return False
        key = columns.key_of(cell.heading, self._own_columns, headings)
        if key is None:
            return cell.key in columns.COLUMNS and columns.has_chosen_sibling(cell.heading, self._own_columns)
        return key == columns.IGNORE

    def _is_a_remark(self, cell: Cell) -> bool:
        """Tell whether free text is published only because of its heading, which the library may not have meant."""
        is_meant = cell.heading in _CATALOGUING_NOTES or columns.chosen_for(cell.heading, self._own_columns)
        return bool(cell.value) and not is_meant and columns.key_of(cell.heading) == cell.key

    def _as_its_rows_allow(self, fields: list[Field], screening: Screening) -> list[Field]:
        """Apply the rules for a sheet to the text that a MARC record has from one."""
        if not (rows := [origins.row_in(field) for field in fields if origins.is_origin(field)]):
            return fields
        fields = [field for field in fields if not origins.is_origin(field)]
        screening.columns += [cell._replace(value="") for row in rows for cell in row if cell.heading]
        rows = [[cell for cell in row if cell.value] for row in rows]
        of_rows = Screening()
        shown = self.shown_rows(rows, of_rows)
        screening.withheld += [Withheld(None, reason) for _, reason in of_rows.withheld]
        screening.is_withheld |= of_rows.is_withheld
        for row in rows:
            public = self.public_cells(row, screening)
            if row not in shown:
                fields = origins.without_copy(fields, row)
                public = [cell for cell in row if any(cell in other for other in shown) or cell.key != "note"]
            for cell in row:
                if cell not in public and cell.key in columns.COLUMNS:
                    fields = origins.without_cell(fields, cell)
        return fields


def privacy(settings: Settings, standard: bool = True) -> Privacy:
    """Return the rules of some settings. `standard` is False for JAPAN/MARC before 2012, whose tags mean other things."""
    return _privacy(settings.private or "", settings.withhold or "", settings.columns or "", standard)


_privacy = lru_cache(maxsize=8)(Privacy)


def more_hidden(new: Settings, old: Settings) -> list[str]:
    """Name what `new` keeps from the public and `old` does not, as the settings file has it."""
    was_private, was_withheld = ((text or "").splitlines() for text in (old.private, old.withhold))
    more = [f"private {name}" for name in (new.private or "").splitlines() if name not in was_private]
    for line in (new.withhold or "").splitlines():
        if "\t" in line and line not in was_withheld:
            more.append("withhold " + line.replace("\t", " = "))
    was_chosen = columns.chosen(old.columns or "")
    for heading, key in columns.chosen(new.columns or "").items():
        hides_siblings = key in columns.FREE_TEXT and not columns.has_chosen_sibling(heading, old.columns or "")
        if was_chosen.get(heading) != key and (
            key == columns.IGNORE or (hides_siblings and _has_known_siblings(heading))
        ):
            more.append(f"[columns] {heading} = {key}")
    return more


def _has_known_siblings(heading: str) -> bool:
    """備考2 is published without any setting, until [columns] names 備考1."""
    return columns.key_of(heading) in columns.FREE_TEXT


def _personal(cell: Cell, what: Message) -> Finding:
    """A finding is public, so this does not quote the cell."""
    heading = excerpt(cell.heading or columns.label(cell.key), 30)
    return warning(
        "cell-personal",
        f"{heading} seems to hold {what.en}, so the cell was not published; move that to a private column",
        f"{heading} に{what.ja}があるようなので、このセルは公開しません。非公開の列に移してください",
        field=f"[{columns.label(cell.key)}]",
    )
