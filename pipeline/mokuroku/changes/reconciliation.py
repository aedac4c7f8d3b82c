"""Set the rows of a sheet beside those that a catalogue holds, so that each book keeps its URIs and its copies.

What is concluded is written into the rows, as a kept id or a former one, so that a rebuild comes to the same result.
"""

from collections.abc import Iterable, Iterator
from itertools import count
from pathlib import PurePath

from mokuroku.catalog.tables.register import Register
from mokuroku.catalog.tables.sources import Stored
from mokuroku.changes import altered_numbers, likeness, row_matching
from mokuroku.changes.rows import Row, RowRecord, record_of
from mokuroku.model.iris import digest, record_path
from mokuroku.model.message import Message, some_of
from mokuroku.readers.privacy import privacy
from mokuroku.readers.sheets.cells import is_made
from mokuroku.readers.sheets.gathering import DESCRIBING, marks_of
from mokuroku.readers.source import SourceRecord
from mokuroku.settings import Settings

_MOST_NAMED = 20


class Reconciliation:
    """With `is_whole` the files are all of the catalogue; without, a copy that they do not have stays."""

    def __init__(self, held: Iterable[Stored], settings: Settings, is_whole: bool, register: Register) -> None:
        self._stored, self._is_whole, self._register = held, is_whole, register
        self._privacy = privacy(settings)
        self.held: list[RowRecord] = []
        self._given: list[Row] = []  # the files' rows that count
        self.deleted: list[Row] = []  # the held rows that go, with nothing in their place
        self.superseded: dict[str, str] = {}  # the id of a held record whose rows are now in another, and that one's
        self.carried_over: set[str] = set()  # the ids of held records that are given again, though no file has them
        self.notices: list[Message] = []

    def of(self, sources: Iterable[SourceRecord]) -> Iterator[SourceRecord]:
        """Give the files' records as they are to be stored. If the catalogue holds any rows, the files' rows come last."""
        new: list[RowRecord] = []
        has_looked = False
        for source in sources:
            if source.format == "row" and not has_looked:
                self.held = [record_of(old.source, self._privacy, old.id or "") for old in self._stored]
                has_looked = True
            if source.format == "row" and self.held:
                new.append(record_of(source, self._privacy))
            else:
                yield source
        if new:
            yield from (record.as_source() for record in self._reconciled(new))

    def newly_public(self) -> list[Row]:
        """List the files' rows that are not withheld, and that replace no held row or a withheld one."""
        is_withheld = self._privacy.withholding.mark_in
        return [
            row
            for row in self._given
            if not is_withheld(row.cells) and (not row.partner or is_withheld(row.partner.cells))
        ]

    def _reconciled(self, given: list[RowRecord]) -> list[RowRecord]:
        held_rows = _rows_of(self.held)
        self.notices += altered_numbers.restore(held_rows, _rows_of(given))
        earlier, new, clashing = self._one_for_each_id(given, held_rows)
        new_rows = _rows_of(new)
        self._tell_of_corrections(row_matching.match(held_rows, new_rows, self._is_whole))
        self._given = new_rows
        staying: list[RowRecord] = []
        if self._is_whole:
            self.deleted = [row for row in held_rows if not row.partner]
            self._tell_of_replacements()
        else:
            self._tell_of_doubts(held_rows, new_rows)
            self._tell_of_repeats(held_rows, new_rows)
            staying = self._keep_the_absent(new)
        self._settle_made_ids(new, staying)
        self._hand_on_ids([*new, *staying])
        changed = [record for record in staying if record.as_source().data != record.source.data]
        for record in (*new, *changed):
            record.sort()
        self.carried_over = {record.id_under(self._privacy) for record in changed}
        self._note_superseded([*new, *staying])
        return [*earlier, *new, *changed, *clashing]

    def _one_for_each_id(
        self, given: list[RowRecord], held_rows: list[Row]
    ) -> tuple[list[RowRecord], list[RowRecord], list[RowRecord]]:
        """Part the records into those that a later file corrects, those that count, and those that will be rejected.

        Of two books with one ID, the one that the catalogue has under it keeps it, in whichever order they come.
        """
        holders = {row.id: row for row in held_rows}
        chosen: dict[object, RowRecord] = {}
        earlier, clashing = [], []
        for record in given:
            record.sort()
            key = record.id_under(self._privacy) if record.rows else record
            if (rival := chosen.setdefault(key, record)) is record:
                continue
            row, other, holder = record.rows[0], rival.rows[0], holders.get(str(key))
            if row.is_made and row.key != other.key:  # they differ only where a made id does not look
                chosen[record] = record
            elif not self._is_whole and row.file != other.file and not row.is_of_another_book(other):
                earlier.append(rival)
                chosen[key] = record
            elif holder and _fit(holder, row) > _fit(holder, other):
                clashing.append(rival)
                chosen[key] = record
            else:
                clashing.append(record)
        return earlier, list(chosen.values()), clashing

    def _keep_the_absent(self, new: list[RowRecord]) -> list[RowRecord]:
        """Join the held rows that the files lack to their book, and return the held records with the rest."""
        by_mark = {mark: record for record in reversed(new) for row in record.rows for mark in marks_of(row.cells)}
        by_id = {row.id: record for record in new for row in record.rows if not row.is_made}
        home = {row: record for record in new for row in record.rows}
        staying = []
        for record in self.held:
            by_id |= {
                row.id: home[row.partner] for row in record.rows if row.is_made and row.partner and row.partner.is_made
            }
            rest = []
            for row in (row for row in record.rows if not row.partner):
                if same_id := by_id.get(row.id):
                    _join_under_one_id(row, same_id)
                elif alike := next((by_mark[mark] for mark in marks_of(row.cells) if mark in by_mark), None):
                    alike.rows.append(row)
                else:
                    rest.append(row)
            if rest:
                staying.append(RowRecord(record.source, rest, record.stored_id))
        return staying

    def _settle_made_ids(self, new: list[RowRecord], staying: list[RowRecord]) -> None:
        """Give each row without an ID the made id that its book already has, or else one that no other book has."""
        held_rows = set(_rows_of(self.held))
        owners = {row.id: record for record in (*new, *staying) for row in record.rows if row in held_rows}
        unsettled = {row: record for record in new for row in record.rows if row.is_made and row not in held_rows}
        heirs = [(row, row.partner) for row in unsettled if row.partner and row.partner.is_made]
        for row, old in sorted(heirs, key=lambda pair: pair[0].key != pair[1].key):  # the unchanged copy comes first
            if owners.setdefault(old.id, unsettled[row]) is unsettled[row]:
                row.id = old.id
                del unsettled[row]
        taken = {row.id for row in held_rows}
        for row, record in unsettled.items():
            known = [other.id for other in record.rows if other.is_made and other not in unsettled]
            others = ("x" + digest(f"{row.id} {row.key} {number}") for number in count())
            while not known and (row.id in taken or owners.setdefault(row.id, record) is not record):
                row.id = next(others)
            row.id = min(known, default=row.id)

    def _hand_on_ids(self, surviving: list[RowRecord]) -> None:
        """Let what led to a held row lead to a row of the same book, if it was ever published and no row now has that id."""
        rows = _rows_of(surviving)
        shown_for = {row: shown for record in surviving for row, shown in record.stand_ins(self._privacy).items()}
        ids = {row.id for row in rows if row not in shown_for}
        is_there, by_key = set(rows), {row.key: row for row in reversed(rows)}
        for record in self.held:
            successors = [row.partner or row for row in record.rows if (row.partner or row) in is_there]
            for at, old in enumerate(record.rows):
                formers = [*old.former_ids, old.id]
                if not at and is_made(record.stored_id):  # its ID column may have been private until now
                    formers.append(record.stored_id)
                candidates = [old] if old in is_there else [*filter(None, [old.partner]), *successors]
                heir = next((row for row in candidates if not old.is_of_another_book(row)), None)
                if heir := heir or (by_key.get(old.key) if old.partner else None):
                    heir = shown_for.get(heir, heir)
                    handed = (
                        one
                        for one in (*heir.former_ids, *formers)
                        if one not in ids and self._register.get(record_path(one))
                    )
                    heir.former_ids = list(dict.fromkeys(handed))

    def _note_superseded(self, surviving: list[RowRecord]) -> None:
        ids = {record: record.id_under(self._privacy) for record in surviving if record.rows}
        home = {row: ids[record] for record in ids for row in record.rows}
        kept = set(ids.values())
        for record in self.held:
            homes = [home[row.partner or row] for row in record.rows if (row.partner or row) in home]
            if homes and record.stored_id not in kept:
                self.superseded[record.stored_id] = homes[0]

    def _tell_of_corrections(self, corrected: list[Row]) -> None:
        if listed := _listed([(row.partner, row) for row in corrected if row.partner]):
            en = f"taken for corrections of books that the catalogue has, whose URIs they keep: row {listed}"
            self.notices.append(Message(en, f"目録にある本の訂正とみなし、URI を引き継いだ行: {listed}"))

    def _tell_of_replacements(self) -> None:
        """Name the books that go where one of the same title comes, since the two may be one after all."""
        gone = {likeness.bare_title(row.book): row for row in self.deleted if row.is_made}
        pairs = [
            (gone.get(likeness.bare_title(row.book)), row) for row in self._given if row.is_made and not row.partner
        ]
        if listed := _listed([(old, row) for old, row in pairs if old]):
            self.notices.append(
                Message(
                    f"taken for other books than the deleted ones of the same title, whose URIs have gone: row {listed}",
                    f"削除される同じタイトルの本とは別の本とみなし、URI を引き継がなかった行: {listed}",
                )
            )

    def _tell_of_doubts(self, held_rows: list[Row], new_rows: list[Row]) -> None:
        """Name the additions that would have replaced a held row, had the files been the whole catalogue."""
        way = Message(
            "if they were meant to replace those, run `mokuroku rollback`, and then update with the whole sheet and --replace-all",
            "置き換えるつもりだった場合は `mokuroku rollback` で戻し、表の全体を --replace-all で反映してください",
        )
        alike = [(olds[0], rows[0]) for olds, rows in row_matching.alike(held_rows, new_rows, by_title=True)]
        if listed := _listed([(old, row) for old, row in alike if old.is_made]):
            en = f"added as new books, beside held ones that are much like them: row {listed}"
            self.notices.append(
                Message(en, f"よく似た本が目録にありますが、別の本として追加した行: {listed}").then(way)
            )
        absent = {row.key: row for row in held_rows if not row.partner and row.is_made}
        if listed := _listed([(absent[row.key], row) for row in new_rows if not row.partner and row.key in absent]):
            en = f"added as further copies, beside held ones that stand elsewhere: row {listed}"
            self.notices.append(Message(en, f"別の場所にある本の複本として追加した行: {listed}").then(way))

    def _tell_of_repeats(self, held_rows: list[Row], new_rows: list[Row]) -> None:
        """Name the rows of a short new file, such as a month's arrivals, that have no number and are held already."""
        if 2 * sum(row.partner is not None for row in held_rows) >= len(held_rows):
            return
        known = {PurePath(row.file).stem for row in held_rows}
        again = (row for row in new_rows if row.is_made and PurePath(row.file).stem not in known)
        if listed := _listed([(row.partner, row) for row in again if row.partner and row.partner.key == row.key]):
            self.notices.append(
                Message(
                    f"taken for books that the catalogue has, and not for further copies: row {listed}."
                    " To add a copy, give it a barcode, or raise its 冊数",
                    f"複本ではなく、目録にある本そのものとみなした行: {listed}。複本を加えるには、登録番号を付けるか冊数を増やしてください",
                )
            )


def _rows_of(records: list[RowRecord]) -> list[Row]:
    return [row for record in records for row in record.rows]


def _fit(holder: Row, row: Row) -> tuple[bool, bool]:
    return holder.key == row.key, not holder.is_of_another_book(row)


def _join_under_one_id(old: Row, record: RowRecord) -> None:
    """Keep a held copy beside the files' rows of its id, with their description. Any other such row is replaced."""
    row = record.rows[0]
    if not old.is_made and (old.is_of_another_book(row) or not (old.barcode or old.location)):
        old.partner = row
        return
    if old.key != row.key:
        own = [cell for cell in old.cells if cell.key not in DESCRIBING]
        old.cells, old.book, old.key = [cell for cell in row.cells if cell.key in DESCRIBING] + own, row.book, row.key
    record.rows.append(old)


def _listed(pairs: list[tuple[Row, Row]]) -> str:
    """List new rows by their numbers and titles, each with what differs from its held row."""
    lines = []
    for old, row in pairs:
        title = row.title if old.title == row.title else f"{old.title} → {row.title}"
        lines.append(f"{row.number} ({', '.join([title, *likeness.differences(old.book, row.book)])})")
    return some_of(lines, _MOST_NAMED)
