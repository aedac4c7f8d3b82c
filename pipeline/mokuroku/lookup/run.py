"""The lookup run: a list of numbers in, MARCXML out."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import IO

from mokuroku.lookup.choosing import Choice, chosen
from mokuroku.lookup.numbers import numbers_of
from mokuroku.lookup.service import Service
from mokuroku.mappings.sheets.copies import Texts, copies_of
from mokuroku.mappings.sheets.rows import texts_of
from mokuroku.model.errors import InputError
from mokuroku.model.finding import words_of
from mokuroku.model.marc import Field, MarcRecord
from mokuroku.model.message import Message, as_warning
from mokuroku.model.record import Bibliographic
from mokuroku.readers import formats
from mokuroku.readers.inputs import open_inputs
from mokuroku.readers.privacy import Privacy, Screening, origins, privacy
from mokuroku.readers.privacy.withholding import reason_for
from mokuroku.readers.sheets import reader
from mokuroku.readers.sheets.account import Account
from mokuroku.readers.sheets.cells import Cells, first, id_of, rows_in
from mokuroku.readers.sheets.columns import COLUMNS
from mokuroku.readers.sheets.gathering import OF_A_COPY, isbn_of
from mokuroku.readers.sheets.layout import Line
from mokuroku.runs.stages import read
from mokuroku.settings import Settings
from mokuroku.writers.marc import marcxml
from mokuroku.writers.marc.marc21 import as_marc, holding_fields

_KEPT = Message("its own cells were kept", "この行の内容で書誌を作りました")
_LEFT_OUT = Message("it has no title of its own, and was left out", "タイトルがないため、この行は出力していません")
_TAKE_DOWN = Message(
    "a withheld book that a catalogue already has stays public until `update` is given --replace-all",
    "公開しない行の本がすでに目録にある場合は、`update` に --replace-all を付けると取り下げられます",
)
_OF_A_COPY = {*OF_A_COPY, "id", "note"}
"""The columns that a record which was found takes from its row."""


@dataclass(slots=True)
class Result:
    """Each row is found, kept, withheld or left out."""

    found: int = 0
    kept: int = 0
    withheld: int = 0
    left_out: int = 0
    records: int = 0
    notices: list[Message] = field(default_factory=list)


def lookup(
    path: str, stream: IO[bytes], service: Service, settings: Settings, progress: Callable[[int, int], None]
) -> Result:
    """Nothing is asked before the whole list has been read."""
    result, rules = Result(), privacy(settings)
    every_line = list(_lines(path, settings, result.notices))
    lines = _not_withheld(every_line, rules, result)
    withheld = _withheld_copies(every_line, rules)
    books: dict[str, tuple[Bibliographic, list[Line]]] = {}
    own: list[Line] = []
    for done, line in enumerate(lines):
        progress(done, len(lines))
        public = rules.public_cells(line.cells, screening := Screening())
        result.notices += [_about(line, as_warning(words_of(found))) for found in screening.findings]
        has_title = bool(first(public, "title"))
        answer = line.fault or _answer(texts_of(line.cells, [], []), service, settings)
        if isinstance(answer, Message):
            is_kept = has_title and not line.fault
            own += [line] * is_kept
            result.left_out += not is_kept
            result.notices.append(_about(line, answer if line.fault else answer.then(_KEPT if is_kept else _LEFT_OUT)))
            continue
        record, its_lines = books.setdefault(answer.record.id, (answer.record, []))
        its_lines.append(line)
        result.found += 1
        result.notices += [_about(line, remark) for remark in answer.remarks]
        if has_title:
            record.aliases.append(id_of(public, line.cells))  # the sheet itself may have been published
    progress(len(lines), len(lines))
    columns = list(
        dict.fromkeys(
            column for account in {line.account: None for line in lines} for table in account.tables for column in table
        )
    )
    records = []
    for record, its_lines in books.values():
        rows = [rules.public_cells(line.cells) for line in its_lines]
        copied = [[cell for cell in row if cell.key in _OF_A_COPY] for row in rows]
        marc = _with_origins(_with_copies(record, [texts_of(row, [], []) for row in rows]), copied, columns)
        isbns = dict.fromkeys(isbn_of(line.cells) for line in its_lines)
        records.append(marc._replace(fields=marc.fields + [one for isbn in isbns for one in withheld.get(isbn, ())]))
    for source in reader.gathered(path, own):
        if isinstance(kept := read(source, settings, []).record, Bibliographic):
            records.append(_with_origins(kept, [rules.public_cells(row) for row in rows_in(source.data)], columns))
    result.kept, result.records = len(own), len(records)
    texts = (marcxml.record(marc, []) for marc in records)
    stream.writelines(text.encode() for text in (marcxml.HEAD, *texts, marcxml.TAIL))
    return result


def _not_withheld(lines: list[Line], rules: Privacy, result: Result) -> list[Line]:
    """Leave out the rows that are marked as private or withdrawn. Not even their numbers are sent."""
    shown = []
    for line in lines:
        if mark := rules.withholding.mark_in(line.cells):
            why = reason_for(mark)
            result.withheld += 1
            result.notices.append(_about(line, Message(f"withheld, since {why.en}", f"公開しない行です ({why.ja})")))
        else:
            shown.append(line)
    if result.withheld:
        result.notices.append(_TAKE_DOWN)
    return shown


def _withheld_copies(lines: list[Line], rules: Privacy) -> dict[str, list[Field]]:
    """Return, by ISBN, a field for each numbered copy that is withheld. An update would otherwise keep that copy."""
    fields: dict[str, list[Field]] = {}
    for line in lines:
        numbers = [cell for cell in line.cells if cell.key in ("id", "barcode")]
        if numbers and isbn_of(line.cells) and rules.withholding.mark_in(line.cells):
            fields.setdefault(isbn_of(line.cells), []).append(origins.field_for([*numbers, origins.WITHHELD]))
    return fields


def _with_origins(record: Bibliographic, rows: list[Cells], columns: Cells) -> MarcRecord:
    """Return the record as MARC that says which column each of the sheet's texts is from, and what columns there were."""
    marc = record.marc or as_marc(record)
    used = [[cell for cell in row if cell.key in COLUMNS] for row in rows]
    return marc._replace(fields=[*marc.fields, *map(origins.field_for, [columns + used[0], *used[1:]])])


def _lines(path: str, settings: Settings, notices: list[Message]) -> Iterator[Line]:
    with open_inputs([path], settings, notices) as inputs:
        for found in inputs:
            if found.format not in formats.SHEETS:
                said = Message(
                    "this is no list of ISBNs; `build` can read it as it is",
                    "ISBN の一覧ではありません。そのまま `build` で読めます",
                )
                raise InputError(said.at(found.file.name))
            accounts: list[Account] = []
            yield from reader.lines(
                found.file.name, found.sheets(settings, notices), settings, accounts, notices, bare=True
            )
            notices += [notice for account in accounts for notice in account.about_rows()]


def _answer(row: Texts, service: Service, settings: Settings) -> Choice | Message:
    if isinstance(numbers := numbers_of(row), Message):
        return numbers
    for number in sorted(numbers, reverse=True):  # a JP number is one volume's alone
        if not isinstance(answer := chosen(service.reply("=".join(number)), number, row, settings), Message):
            return answer
        cause = Message(f"{number[1]} {answer.en}", f"{number[1]} {answer.ja}")
    return cause


def _with_copies(record: Bibliographic, rows: list[Texts]) -> Bibliographic:
    """The copies and call numbers that came with the record are another library's."""
    for row in rows:
        row["count"] = row["count"] or ["1"]
        row["barcode"] = row["barcode"] or row["id"]
    record.copies, record.call_numbers = copies_of(rows, with_notes=True), []
    record.aliases = [alias for alias in dict.fromkeys(record.aliases) if alias != record.id]
    if marc := record.marc:
        fields = [field for field in marc.fields if field[0] not in ("090", "852") and not "863" <= field[0] <= "878"]
        record.marc = marc._replace(fields=sorted(fields + holding_fields(record), key=lambda field: field[0]))
    return record


def _about(line: Line, said: Message) -> Message:
    return Message(f"row {line.number}: {said.en}", f"{line.number} 行目: {said.ja}").at(line.account.place)
