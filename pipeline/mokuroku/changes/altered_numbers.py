"""IDs and barcodes that a spreadsheet has taken for numbers, and so altered, since the catalogue stored them."""

import re
from collections import defaultdict
from collections.abc import Iterator

from mokuroku.changes.rows import Row
from mokuroku.model.errors import InputError
from mokuroku.model.message import Message, excerpt

_KEYS = ("id", "barcode")
_PLAIN = re.compile(r"([0-9]+)(?:\.0+)?")
_ROUNDED = re.compile(r"(?i)[0-9](?:[.,][0-9]+)?E\+[0-9]+")
_LIKE_A_DATE = re.compile(r"([0-9]{1,2})[-/]([0-9]{1,2})")
_A_DATE = re.compile(r"(?:[0-9]{4}[-/.]|(?=.*月))([0-9]{1,2})[-/.月]([0-9]{1,2})日?")
_AS_TEXT = Message("make the column text", "列を文字列の形式にしてください")


def restore(held: list[Row], new: list[Row]) -> list[Message]:
    """Give the new rows back the numbers that they had, and say so. Stop if the numbers are past restoring."""
    by_value: dict[tuple[str, str], list[tuple[str, Row]]] = defaultdict(list)
    for row in held:
        for _, key, value in _numbers(row):
            if plain := _PLAIN.fullmatch(value):
                by_value[key, plain[1].lstrip("0")].append((value, row))
    _refuse_rounded(new, has_long_numbers=any(len(digits) > 11 for _, digits in by_value))
    _refuse_dates(held, new)
    given = {(key, value) for row in new for _, key, value in _numbers(row)}
    altered: list[tuple[Row, int, str, bool]] = []  # the place of a cell, its old value, and whether it is that book's
    for row in new:
        for at, key, value in _numbers(row):
            candidates = by_value.get((key, plain[1].lstrip("0")), []) if (plain := _PLAIN.fullmatch(value)) else []
            same_book = [was for was, old in candidates if not old.is_of_another_book(row)]
            values = same_book or [was for was, _ in candidates]
            lost = [was for was in values if plain and len(was) >= len(plain[1]) and (key, was) not in given]
            if lost and value not in values:
                altered.append((row, at, lost[0], bool(same_book)))
    # Where some books show that a file has lost its zeros, so have its other rows.
    files = {row.file for row, _, _, is_same_book in altered if is_same_book}
    altered += _new_numbers([row for row in new if row.file in files], by_value)
    restored: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for row, at, was, _ in altered:
        if row.file in files:
            restored[row.file].append((row.cells[at].value, was))
            row.id = was if row.id == row.cells[at].value else row.id
            row.cells[at] = row.cells[at]._replace(value=was)
    return [_restored(*pairs[0], len(pairs)).at(file) for file, pairs in restored.items()]


def _new_numbers(
    new: list[Row], by_value: dict[tuple[str, str], list[tuple[str, Row]]]
) -> Iterator[tuple[Row, int, str, bool]]:
    """Give the numbers that no held row has, with their zeros, if all the held ones of their column are of one length."""
    lengths: dict[str, set[int]] = defaultdict(set)
    for (key, _), held in by_value.items():
        lengths[key].update(len(value) for value, _ in held)
    for row in new:
        for at, key, value in _numbers(row):
            is_new = value.isascii() and value.isdigit() and (key, value.lstrip("0")) not in by_value
            if is_new and len(lengths[key]) == 1 and len(value) < min(lengths[key]):
                yield row, at, value.zfill(min(lengths[key])), False


def _numbers(row: Row) -> Iterator[tuple[int, str, str]]:
    return ((at, cell.key, cell.value) for at, cell in enumerate(row.cells) if cell.key in _KEYS)


def _refuse_rounded(new: list[Row], has_long_numbers: bool) -> None:
    for row in new if has_long_numbers else ():
        if rounded := [excerpt(value) for _, _, value in _numbers(row) if _ROUNDED.fullmatch(value)]:
            said = Message(
                f"the spreadsheet has rounded an ID or barcode to {rounded[0]}, so the copies cannot be told apart;"
                " go back to a file that has the whole numbers, and make the column text. Nothing was changed",
                f"表計算ソフトが ID や登録番号を {rounded[0]} に丸めたため、どの本か分かりません。"
                "番号が残っているファイルに戻り、列を文字列の形式にしてください。目録は変更していません",
            )
            raise InputError(row.about(said))


def _refuse_dates(held: list[Row], new: list[Row]) -> None:
    """Stop if a number such as 1-2 has gone, and the same book has come under the date that a spreadsheet makes of it."""
    numbers = {
        (row.key, *map(int, found.groups())): found[0] for row in held if (found := _LIKE_A_DATE.fullmatch(row.id))
    }
    for row in new if numbers else ():
        if (day := _A_DATE.fullmatch(row.id)) and (was := numbers.get((row.key, int(day[1]), int(day[2])))):
            said = Message(
                f"the spreadsheet has turned the number {was} into the date {excerpt(row.id)};"
                " go back to a file that has the numbers, and make the column text. Nothing was changed",
                f"表計算ソフトが番号 {was} を日付 {excerpt(row.id)} に変えています。"
                "番号が残っているファイルに戻り、列を文字列の形式にしてください。目録は変更していません",
            )
            raise InputError(row.about(said))


def _restored(now: str, was: str, count: int) -> Message:
    return Message(
        f"the spreadsheet has dropped the leading zeros of {count:,} numbers, as in {now} for {was}, and they were put back",
        f"表計算ソフトが {count:,} 個の番号の先頭のゼロを落としたため ({was} が {now} など)、元に戻しました",
    ).then(_AS_TEXT)
