"""Keep with each row the marks that withhold it, also where they stand in a part of the sheet that is not stored."""

from collections import Counter, defaultdict
from json import dumps

from mokuroku.model.message import Message, excerpt
from mokuroku.readers.privacy import marks
from mokuroku.readers.privacy.marks import Verdict
from mokuroku.readers.privacy.withholding import Withholding
from mokuroku.readers.sheets.cells import CONCEALED, Cell, Cells
from mokuroku.readers.sheets.columns import COLUMNS, IGNORE
from mokuroku.readers.sheets.header import Table
from mokuroku.readers.sheets.table import WithHidden
from mokuroku.settings import FILE_NAME

_MOST_SUGGESTED = 5
_MOST_STATUSES = 12  # a column with more values is no list of statuses


class Marking:
    """Of one sheet. A mark may be in an ignored or a hidden column, in an empty cell, or in a caption above the row."""

    def __init__(self, withholding: Withholding) -> None:
        self._withholding = withholding
        self._hidden_headings: dict[int, str] = {}
        self._of_the_sheet = self._of_the_section = ""  # the captions that mark the rows below them
        self._flags: dict[str, Counter[str]] = defaultdict(Counter)  # the values under headings such as 公開
        self._statuses: dict[str, set[str]] = defaultdict(set)  # the first few under headings such as 状態
        self._watched: dict[int, list[int]] = {}  # by where a table starts, the columns that need a look in each row

    @property
    def hidden_columns(self) -> Cells:
        return [Cell(CONCEALED, "", heading) for heading in self._hidden_headings.values()]

    def note_header(self, cells: list[str], tables: list[Table]) -> None:
        if isinstance(cells, WithHidden):
            self._hidden_headings |= cells.hidden
        self._watched = {
            table.start: [
                at
                for at, (key, heading, _) in enumerate(table.columns)
                if key == IGNORE
                or marks.is_a_flag_column(heading)
                or (key not in COLUMNS and marks.is_a_status_column(heading))
                or self._withholding.names(Cell(key, "", heading))
            ]
            for table in tables
        }

    def is_a_marking_caption(self, cells: list[str], above_the_header: bool = False) -> bool:
        """Tell whether a row is a caption such as 【以下除籍】, and if so mark the rows below it."""
        texts = [text for text in cells if text]
        if not (texts and (above_the_header or len(texts) == 1) and marks.is_a_marking_caption(texts[0])):
            return False
        if above_the_header:
            self._of_the_sheet = texts[0]
        self._of_the_section = texts[0]
        return True

    def end_section(self) -> None:
        self._of_the_section = self._of_the_sheet

    def unstored_marks(self, table: Table, whole: list[str]) -> Cells:
        """Return the cells to store with a row beside its own, so that it is withheld whenever it is read again."""
        unstored: Cells = []
        for at in self._watched[table.start]:
            key, heading, _ = table.columns[at]
            text = "".join(whole[table.start + at : table.start + at + 1])
            if not self._withholding.names(Cell(key, text, heading)):
                self._note_value(heading, text)
            if key == IGNORE or not text:
                unstored.append(Cell(IGNORE, text, heading))
        hidden = whole.hidden if isinstance(whole, WithHidden) else {}
        unstored += [
            Cell(IGNORE, hidden.get(at, ""), self._hidden_headings.get(at, "")) for at in self._hidden_headings | hidden
        ]
        found = [cell for cell in unstored if self._withholding.withholds(cell)]
        struck = whole.struck if isinstance(whole, WithHidden) else ()
        if any(
            column.key == "title" and at in struck for at, column in enumerate(table.columns, table.start) if struck
        ):
            found.append(marks.STRUCK)
        return [*found, Cell(IGNORE, marks.CAPTIONED, self._of_the_section)] if self._of_the_section else found

    def doubts(self) -> list[Message]:
        """Warn of each column such as 公開 that has values which may mean either, with the line that withholds them."""
        said = []
        for heading, values in self._flags.items():
            verdicts = {value: marks.verdict_of(heading, value) for value in values}
            unclear = [value for value, verdict in verdicts.items() if verdict is Verdict.UNCLEAR]
            has_a_yes = any(value and verdict is Verdict.PUBLISH for value, verdict in verdicts.items())
            has_a_mark = Verdict.WITHHOLD in verdicts.values()
            # Beside nothing but marks an empty cell means public; and beside marks, so does a cross.
            unclear = [value for value in unclear if (has_a_yes if not value else has_a_yes or not has_a_mark)]
            if unclear and len(unclear) <= _MOST_SUGGESTED:
                said.append(_doubt(heading, unclear, sum(values[value] for value in unclear)))
        for heading, statuses in self._statuses.items():
            marked = {value for value in statuses if marks.verdict_of(heading, value) is Verdict.WITHHOLD}
            others = sorted(value for value in statuses - marked if not marks.is_of_a_public_book(value))
            # 区分 is more often a kind of book than a status, unless it has shown itself to be one.
            if others and len(statuses) <= _MOST_STATUSES and (marked or "区分" not in heading):
                said.append(_unknown_statuses(heading, others))
        return said

    def _note_value(self, heading: str, text: str) -> None:
        if marks.is_a_flag_column(heading):
            self._flags[heading][text] += 1
        elif text and marks.is_a_status_column(heading) and len(self._statuses[heading]) <= _MOST_STATUSES:
            self._statuses[heading].add(text[:100])


def _unknown_statuses(heading: str, values: list[str]) -> Message:
    shown, line = excerpt(heading, 30), _setting(heading, values)
    return Message(
        f"rows with other values under {shown} are public. To withhold any, keep those values in this line and put it in {FILE_NAME}: {line}",
        f"{shown} が次の値の行は公開されます。非公開にする値だけを残して {FILE_NAME} に書いてください: {line}",
    )


def _setting(heading: str, values: list[str]) -> str:
    name, listed = (dumps(text, ensure_ascii=False) for text in (heading, [value[:100] for value in values]))
    return f"withhold = {{ {name} = {listed} }}"


def _doubt(heading: str, values: list[str], rows: int) -> Message:
    shown, line = excerpt(heading, 30), _setting(heading, values)
    return Message(
        f"warning: {shown} does not clearly say whether {rows:,} rows are public, and they were not withheld."
        f" To withhold them, put this in {FILE_NAME}: {line}",
        f"警告: {rows:,} 行は {shown} の値から公開の可否を判断できないため、公開の扱いです。"
        f"非公開にするには {FILE_NAME} に書いてください: {line}",
    )
