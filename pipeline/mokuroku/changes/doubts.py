"""Signs that the sheets are not as the librarian meant them. Each stops a run unless it is forced."""

from collections.abc import Collection, Iterator

from mokuroku.changes.reconciliation import Reconciliation
from mokuroku.changes.rows import Row
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message, some_of
from mokuroku.readers.sheets.account import Survey, sign_of

_MOST_NAMED = 20


def of_the_sheets(rows: Reconciliation, survey: Survey, known: Collection[str]) -> list[Message]:
    """List the doubts of a run. `known` are the hidden rows that the catalogue remembers from earlier runs."""
    return [*_unread_sheets(rows, survey), *_shown_again(rows, set(known) - survey.hidden_rows)]


def hidden_rows(known: Collection[str], rows: Reconciliation, survey: Survey) -> list[str]:
    """Return the hidden rows that a catalogue is to remember: the known ones that are not public now, and the new."""
    shown = {sign_of(row.cells) for row in rows.newly_public()} if known else set()
    return sorted(set(known) - shown | survey.hidden_rows)


def refuse(doubts: list[Message]) -> None:
    """Stop the run if there is any doubt."""
    if doubts:
        en, ja = "\n".join(doubt.en for doubt in doubts), "\n".join(doubt.ja for doubt in doubts)
        raise CatalogError(Message(f"{en}. Nothing was changed", f"{ja}。目録は変更していません"))


def _unread_sheets(rows: Reconciliation, survey: Survey) -> Iterator[Message]:
    """A sheet that gave the catalogue books may no longer look like one, as when most of them are on loan."""
    for name, why in survey.unread_sheets.items():
        if lost := [row for row in rows.deleted if row.number.partition(" ")[2] == f"[{name}]"]:
            yield why.then(
                Message(
                    f"the catalogue has books from this sheet, which would be deleted: {_titles(lost)}. Give --force if that is meant",
                    f"目録にあるこのシートの本が削除されます: {_titles(lost)}。削除してよければ --force を付けてください",
                )
            )


def _shown_again(rows: Reconciliation, signs: set[str]) -> Iterator[Message]:
    """Saving as CSV shows every hidden row, and takes away every line through one."""
    if signs and (shown := [row for row in rows.newly_public() if sign_of(row.cells) in signs]):
        yield Message(
            f"rows that were hidden or struck through no longer are, and would be published: {_titles(shown)}."
            " Mark them 非公開 or 除籍, or give --force to publish them",
            f"非表示だった行や取り消し線のあった行が元に戻っており、公開されます: {_titles(shown)}。"
            "「非公開」や「除籍」と記入してください。公開してよければ --force を付けます",
        ).at(shown[0].file)


def _titles(rows: list[Row]) -> str:
    return some_of(list(dict.fromkeys(row.title for row in rows)), _MOST_NAMED)
