"""A file of sheets as records."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import chain, islice
from pathlib import PurePath

from mokuroku.model.errors import InputError
from mokuroku.model.message import Message, excerpt, some_of
from mokuroku.readers.privacy import marks
from mokuroku.readers.sheets import columns, header, loans
from mokuroku.readers.sheets.account import Account, Survey
from mokuroku.readers.sheets.cells import UNKNOWN, Cell, Cells, encoded, first, rows_in
from mokuroku.readers.sheets.gathering import Gatherer
from mokuroku.readers.sheets.layout import Layout, Line
from mokuroku.readers.sheets.table import Row
from mokuroku.readers.source import MAX_RECORD_BYTES, TOO_LARGE, SourceRecord
from mokuroku.settings import Settings

Sheet = tuple[str, Iterator[Row]]
"""Its title, which is empty for a text, and its rows."""
NUMBERS = ("isbn", "jpno")
"""The columns by which a book can be looked up."""

_MOST_NAMED = 30
_ASKED_FOR = ("title_reading", "author", "author_reading", "place", "publisher", "date", "extent", "size", "isbn")
_AN_ISBN = re.compile(r"(?i)'?(?:ISBN[ :]?)?(?:97[89][ -]?)?(?:\d[ -]?){9}[\dX]")
_A_JP_NUMBER = re.compile(r"(?i)(?:JP[ -]?)?\d{8}")
_UNDECODED = re.compile("[\udc80-\udcff]")
_LOOKUP = Message(
    "`mokuroku lookup` fetches the records for a list of ISBNs",
    "ISBN の一覧からは `mokuroku lookup` で書誌を取得できます",
)
_UNTITLED = Message("it has no title", "タイトルがありません")
_MERGED = Message(
    "if it continues the row above, write 〃 for the title", "上の行の続きなら、タイトルに「〃」と記入してください"
)
_CLASH = Message("warning: an earlier row has the same ID for another book", "警告: 上の行の別の本と ID が同じです")
_REPEAT = Message("it repeats an earlier row of the same ID", "同じ ID の行の繰り返しです")


def knows(cells: list[str], own: str) -> int:
    """How well a delimiter has parted a row."""
    return 2 * header.known(cells, own) + any(map(_AN_ISBN.fullmatch, cells))


def numbers_header(rows: list[Row], own: str) -> Row | None:
    """Of a list for `lookup`. One that has no header gets a row 0."""
    if found := header.header_in(rows, own, ("title", *NUMBERS)):
        return found
    for at in range(max((len(cells) for _, cells in rows), default=0)):
        texts = [cells[at] for _, cells in rows if any(cells[at : at + 1])]
        isbns = sum(bool(_AN_ISBN.fullmatch(text)) for text in texts)
        others = (
            sum(bool(_A_JP_NUMBER.fullmatch(text)) for text in texts) if all(len(cells) < 2 for _, cells in rows) else 0
        )
        if 2 * (isbns + others) > len(texts):
            return 0, [""] * at + ["ISBN" if isbns else "JP番号"]
    return None


def why_no_catalogue(rows: list[Row], own: str) -> Message:
    said = header.no_header(rows, own)
    if not (found := numbers_header(rows, own)):
        return said
    bare = Message("it has ISBNs and no titles", "ISBN はありますが、タイトルの列がありません").then(_LOOKUP)
    has_unknown = any(heading and not columns.key_of(heading, own) for heading in found[1])
    return Message(f"{bare.en}\n{said.en}", f"{bare.ja}\n{said.ja}") if has_unknown else bare


def lines(
    name: str,
    sheets: Iterable[Sheet],
    settings: Settings,
    accounts: list[Account],
    notices: list[Message],
    bare: bool = False,
    survey: Survey | None = None,
) -> Iterator[Line]:
    """Give the rows that are books. With `bare`, a column of numbers will do in place of titles."""
    own, cause = settings.columns or "", None
    for title, rows in sheets:
        head, place = list(islice(rows, header.WITHIN)), f"{name} [{title}]" if title else name
        found = numbers_header(head, own) if bare else header.header_in(head, own)
        of_other_books = _why_of_other_books(title, name, _has_barcodes(head, found, own))
        if (why := of_other_books or loans.why_loans(title, head, own)) or not found:
            if any(cells for _, cells in head):
                cause = (why or why_no_catalogue(head, own)).at(place)
                if survey and title and not of_other_books:
                    survey.unread_sheets[title] = cause
                notices += [cause.then(Message("passed over", "読み飛ばしました"))] * bool(title)
            continue
        accounts.append(account := Account(place))
        account.headers -= not found[0]
        yield from Layout(account, settings, not title, notices).lines(
            chain([found] * (not found[0]), head, rows), found
        )
    if not accounts and cause:
        raise InputError(cause)


def records(
    name: str, sheets: Iterable[Sheet], settings: Settings, notices: list[Message], survey: Survey
) -> Iterator[SourceRecord]:
    """The whole file is read first, since any later row may be a copy of the first."""
    accounts: list[Account] = []
    differing: dict[str, None] = {}
    for source in gathered(name, lines(name, sheets, settings, accounts, notices, survey=survey)):
        if source.places and not source.fault:
            differing |= dict.fromkeys(_unknown_differences(rows_in(source.data)))
        yield source
    if differing:
        notices.append(_perhaps_no_copies(list(differing)).at(name))
    notices += [notice for account in accounts for notice in account.notices()]
    if len(accounts) > 1:
        notices.append(_sheets_read(name, accounts))
    survey.hidden_rows.update(sign for account in accounts for sign in account.hidden_rows)
    survey.add_headers(name, (table for account in accounts for table in account.tables))


def every_row(sheets: Iterable[Iterator[Row]], own: str) -> Iterator[Cells]:
    """Give the cells under each sheet's header as they stand, with none of the rules that pass a row over."""
    for rows in sheets:
        head = list(islice(rows, header.WITHIN))
        if (found := header.header_in(head, own)) and not loans.why_loans("", head, own):
            tables = header.tables(found[1], own)
            for table, texts in (
                (table, texts) for at, texts in chain(head, rows) if at > found[0] for table in tables
            ):
                pairs = zip(table.columns, texts[table.start : table.end], strict=False)
                yield [Cell(key, text, heading, counts_as) for (key, heading, counts_as), text in pairs if text]


def _unknown_differences(copies: list[Cells]) -> list[str]:
    """List the unknown columns in which the rows of one book differ, unless an ISBN shows that it is one."""
    if first(copies[0], "isbn"):
        return []
    cells = {(cell.heading, cell.value): None for row in copies for cell in row if cell.key.startswith(UNKNOWN)}
    return [heading for heading, values in Counter(heading for heading, _ in cells).items() if values > 1]


def _perhaps_no_copies(headings: list[str]) -> Message:
    listed = some_of([excerpt(heading, 30) for heading in headings], _MOST_NAMED)
    likeliest = max(headings, key=lambda heading: bool(re.search("[巻号期版]|年度", heading)))
    line = f'{json.dumps(likeliest[:100], ensure_ascii=False)} = "volume"'
    return Message(
        f"rows that were joined as copies differ under {listed}. If a column tells issues or volumes apart, say so under [columns]: {line}",
        f"複本としてまとめた行は {listed} の値が異なります。号や巻を表す列なら [columns] に書いてください: {line}",
    )


def _sheets_read(name: str, accounts: list[Account]) -> Message:
    """Name every sheet that was read, since no list of names can tell each one that is not for the public."""
    listed = some_of([f"{one.place.removeprefix(name).strip()} {one.records:,}" for one in accounts], _MOST_NAMED)
    return Message(
        f"these sheets were all read as books of the catalogue: {listed}. To leave one out, hide it",
        f"次のシートをすべて蔵書として読みました: {listed}。除くシートは非表示にしてください",
    ).at(name)


def _has_barcodes(rows: list[Row], found: Row | None, own: str) -> bool:
    """Tell whether most of a sheet's first rows have a barcode."""
    if not found:
        return False
    places = [at for at, heading in enumerate(found[1]) if columns.key_of(heading, own) == "barcode"]
    below = [cells for number, cells in rows if number > found[0] and cells]
    return 2 * sum(any("".join(cells[at : at + 1]) for at in places) for cells in below) > len(below)


def _why_of_other_books(title: str, file: str, has_barcodes: bool) -> Message | None:
    """A text has no tab, so its file's name stands for one: that is how a spreadsheet saves a single tab."""
    if not marks.names_a_list_of_other_books(title or PurePath(file).stem, has_barcodes):
        return None
    return Message(
        "its name says that its books are withdrawn, private or not yet held; if they are to be public, rename it",
        "名前から、除籍・非公開・未所蔵の本の一覧と判断しました。公開する本の一覧なら名前を変えてください",
    )


def gathered(name: str, found: Iterable[Line]) -> Iterator[SourceRecord]:
    faults: dict[Message, int] = {}
    filled: set[str] = set()
    with closing(Gatherer()) as gatherer:
        for line in found:
            label = f"{line.number}{line.account.place.removeprefix(name)}"
            filled.update([cell[0] for cell in line.cells])
            if fault := _enter(gatherer, line, label):
                line.account.rejected += 1
                data = encoded(line.cells)[:MAX_RECORD_BYTES]
                gatherer.add_faulty(data, f"{faults.setdefault(fault, len(faults))} {label}")
        absent = tuple(f"[{columns.label(key)}]" for key in _ASKED_FOR if key not in filled)
        for position, (data, labels, has_fault) in enumerate(gatherer.books(), 1):
            row, fault = labels[0], None
            if has_fault:
                which, _, row = row.partition(" ")
                fault = list(faults)[int(which)]
                fault = Message(f"row {row}: {fault.en}", f"{row} 行目: {fault.ja}")
            places = tuple((name, label) for label in labels) if len(labels) > 1 else ()
            yield SourceRecord(name, position, "row", data, None, fault, row, absent, places)


def _enter(gatherer: Gatherer, line: Line, label: str) -> Message | None:
    """Returns why the row is rejected."""
    text, account = "".join([cell[1] for cell in line.cells]), line.account
    if len(text) > MAX_RECORD_BYTES // 8 and len(encoded(line.cells)) > MAX_RECORD_BYTES:
        return TOO_LARGE
    if line.fault:
        return line.fault
    if _UNDECODED.search(text + "".join([cell[2] for cell in line.cells])):
        return Message(
            "it has bytes that are not in the file's encoding; if that was misjudged, give --encoding",
            "読めないバイトがあります。文字コードの判定違いなら --encoding を指定してください",
        )
    match gatherer.add(line.cells, label):
        case "record":
            account.records += 1
        case "clash":
            account.records += 1
            account.remarks[_CLASH].add(line.number)
        case "copy":
            account.copies.add(line.number)
        case "names":
            account.continued.add(line.number)
        case "repeat":
            account.passed_over[_REPEAT].add(line.number)
        case "untitled":
            return _UNTITLED.then(_LOOKUP if any(first(line.cells, key) for key in NUMBERS) else _MERGED)
    return None
