"""Changes to a library's sheets that would let out what is private, though its settings have not changed."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from json import dumps
from typing import Any

from mokuroku.catalog.tables.register import Register
from mokuroku.catalog.tables.sources import RECORD, Sources
from mokuroku.changes.rows import Row, RowRecord, row_of
from mokuroku.model.errors import InputError
from mokuroku.model.iris import record_path
from mokuroku.model.message import Message, excerpt, some_of
from mokuroku.readers.inputs import Input
from mokuroku.readers.privacy import Privacy, marks, privacy
from mokuroku.readers.sheets import columns
from mokuroku.readers.sheets.account import Survey
from mokuroku.readers.sheets.cells import CONCEALED, Cell, Header, is_named
from mokuroku.runs.outcome import Status
from mokuroku.runs.stages import read
from mokuroku.settings import FILE_NAME, Settings
from mokuroku.settings.values import FIELD_PATTERN

_MOST_HEADERS, _MOST_NAMED = 200, 20
_UNCHANGED = Message("nothing was changed", "目録は変更していません")


def remembered(known: Iterable[Header], survey: Survey) -> list[Header]:
    """Return the headers that a catalogue is to keep, the latest last."""
    given = dict.fromkeys(header for headers in survey.headers.values() for header in headers)
    return [*(header for header in known if header not in given), *given][-_MOST_HEADERS:]


def unmatched(setting: str | None, headers: list[Header]) -> list[str]:
    """List the headings in `private` or `withhold` that no column has. A misspelt one hides nothing."""
    names = dict.fromkeys(line.partition("\t")[0] for line in (setting or "").splitlines())
    every = {column for header in headers for column in header}
    return [
        name for name in names if not FIELD_PATTERN.fullmatch(name) and not any(is_named(one, name) for one in every)
    ]


def without_mended_names(settings: Settings, given: Settings, headers: list[Header]) -> Settings:
    """Drop the stored names that match no column and that the `given` settings no longer have, since they were slips."""
    kept: dict[str, Any] = {}
    for setting in ("private", "withhold"):
        if (wanted := getattr(given, setting)) is not None:
            stale = set(unmatched(getattr(settings, setting), headers)) - set(unmatched(wanted, headers))
            lines = (getattr(settings, setting) or "").splitlines()
            kept[setting] = "\n".join(line for line in lines if line.partition("\t")[0] not in stale) or None
    return replace(settings, **kept)


def misspellings(settings: Settings, headers: list[Header]) -> list[Message]:
    known = some_of([excerpt(cell.heading, 30) for cell in dict.fromkeys(headers[-1])], _MOST_NAMED) if headers else ""
    hint = Message(f" (the latest sheet has {known})", f" (直近の表の見出し: {known})") if known else Message("", "")
    return [
        Message(
            f"{setting} names the column {excerpt(name)}, which no sheet has{hint.en}; spell it as the sheet does, or take it out of {FILE_NAME}",
            f"{setting} の列 {excerpt(name)} はどの表にもありません{hint.ja}。表の見出しと同じ表記にするか、{FILE_NAME} から除いてください",
        )
        for setting in ("private", "withhold")
        for name in unmatched(getattr(settings, setting), headers)
    ]


def unstored_marks(new: Settings, old: Settings, headers: list[Header]) -> list[Message]:
    """Name the columns that `withhold` newly speaks of, but whose values the catalogue has not stored."""
    every = {column for header in headers for column in header}
    added = set((new.withhold or "").splitlines()) - set((old.withhold or "").splitlines())
    return [
        Message(
            f"withhold names {excerpt(name)}, but the catalogue has not stored the ignored, hidden or empty cells that it needs;"
            " give the sheets again, to `mokuroku update --replace-all`",
            f"withhold の列 {excerpt(name)} のうち、ignore の列・非表示の列・空欄は目録に保存されていません。"
            "表の全体を `mokuroku update --replace-all` で読み直してください",
        )
        for name, has_value, value in (line.partition("\t") for line in sorted(added))
        if has_value
        and any(is_named(one, name) and (not value or one.key in (columns.IGNORE, CONCEALED)) for one in every)
    ]


def refuse(causes: Iterable[Message]) -> None:
    if cause := next(iter(causes), None):
        raise InputError(cause.then(_UNCHANGED))


def leaks(held: list[RowRecord], known: list[Header], survey: Survey, settings: Settings) -> Iterator[Message]:
    """Give each sign that a private column has become a public one, or that a column of marks has gone."""
    pairs = [(old, old.partner) for record in held for old in record.rows if old.partner]
    yield from _lost_marks(pairs, survey, privacy(settings))
    yield from _moved_values(pairs, survey, settings)
    for file, headers in survey.headers.items():
        for header in (header for header in headers if known and header not in known):
            yield from (cause.at(file) for cause in _renamed(header, known, settings))


def still_public(held: list[RowRecord], inputs: list[Input], settings: Settings, register: Register) -> list[Message]:
    """Name the published books that the files have only in hidden rows, or in rows that are otherwise left out."""
    rules = privacy(settings)
    absent = [
        old
        for record in held
        for old in record.rows
        if not old.partner
        and register.record_at(record_path(record.stored_id))
        and not rules.withholding.mark_in(old.cells)
    ]
    by_sign = {_sign_of(old): old for old in absent}
    given = {_sign_of(old.partner) for record in held for old in record.rows if old.partner}
    notices = []
    for found in inputs if absent else ():
        hidden = (row_of(cells, found.file.name, "", rules) for cells in found.every_row(settings))
        matches = (by_sign.get(_sign_of(row)) for row in hidden if _sign_of(row) not in given)
        if named := [f"{excerpt(old.id)} ({old.title})" for old in dict.fromkeys(filter(None, matches))]:
            listed = some_of(named, _MOST_NAMED)
            said = Message(
                f"warning: these are hidden or left out in the file, but are still public: {listed}."
                " To take them down, update with all the sheets and --replace-all",
                f"警告: 次の本はファイルでは非表示か読み込みの対象外ですが、公開されたままです: {listed}。"
                "取り下げるには、すべての表を --replace-all で反映してください",
            )
            notices.append(said.at(found.file.name))
    return notices


def public_again(restored: Sources, current: Sources, settings: Settings) -> list[Message]:
    """Name the books that a rollback publishes again, since it also undoes the marks that withheld them."""
    titles = []
    for record in restored.of_kind(RECORD):
        if record.source.data and (now := current.get(record.key)):
            marked, unmarked = (read(one.source, settings, None).outcome for one in (now, record))
            if (
                marked.is_withheld
                and not unmarked.is_withheld
                and unmarked.version
                and unmarked.status != Status.DELETED
            ):
                titles.append(excerpt(unmarked.version.title, 40))
    listed = some_of(titles, _MOST_NAMED)
    said = Message(
        f"warning: these were withheld, and are public again: {listed}",
        f"警告: 非公開にした次の本が、再び公開されます: {listed}",
    )
    return [said] if titles else []


def _sign_of(row: Row) -> object:
    """Return what shows a held copy again: its numbers, or without any, its title and where it stands."""
    if row.is_made:
        return row.book.full_title, dict(row.book.others).get("author"), row.location
    return row.id.lstrip("0"), row.barcode.lstrip("0")


def _lost_marks(pairs: list[tuple[Row, Row]], survey: Survey, rules: Privacy) -> Iterator[Message]:
    for old, row in pairs:
        mark = rules.withholding.mark_in(old.cells) if old.cells != row.cells else None
        if not mark or not mark.heading or mark.value == marks.CAPTIONED or rules.withholding.mark_in(row.cells):
            continue
        if not _has_column(survey, row.file, mark.heading):
            heading, line = excerpt(mark.heading, 30), f"withhold = {{ {_quoted(mark.heading)} = [] }}"
            yield row.about(
                Message(
                    f"{row.title} is withheld by the column {heading}, which this file lacks, so it would become public;"
                    f" put the column back. To publish such rows, put {line} in {FILE_NAME} and run `mokuroku rebuild`",
                    f"「{row.title}」は列 {heading} により非公開ですが、このファイルにはその列がなく、公開されてしまいます。"
                    f"列を戻してください。公開するには {FILE_NAME} に {line} と書き、`mokuroku rebuild` を実行します",
                )
            )


def _moved_values(pairs: list[tuple[Row, Row]], survey: Survey, settings: Settings) -> Iterator[Message]:
    """Find a private column's words under a public heading. One cell may have been moved there on purpose."""
    rules = privacy(settings)
    filled: Counter[str] = Counter()
    moved: dict[tuple[str, Cell], list[Row]] = {}
    for old, row in pairs if settings.private else ():
        secrets = {cell.value: cell.heading for cell in old.cells if len(cell.value) > 1 and rules.hides_column(cell)}
        filled.update(secrets.values())
        if secrets and old.cells != row.cells:
            were_public = {cell.value for cell in rules.public_cells(old.cells)}
            for cell in row.cells:
                if cell.value in secrets and cell.value not in were_public and _is_public_unasked(cell, settings):
                    moved.setdefault((secrets[cell.value], cell._replace(value="")), []).append(row)
    for (was, column), rows in moved.items():
        if not _has_column(survey, rows[0].file, was) or len(rows) > max(1, filled[was] / 2):
            yield rows[0].about(_renaming(was, column))


def _renamed(header: Header, known: list[Header], settings: Settings) -> Iterator[Message]:
    """Compare a new header with the known one that is most like it."""
    rules, names = privacy(settings), _headings(header)
    former = max(reversed(known), key=lambda old: len(names & _headings(old)) / (len(names | _headings(old)) or 1))
    if 2 * len(names & _headings(former)) < len(former):
        return
    were_shown = _headings(tuple(old for old in former if old.key != CONCEALED))
    come = [new for new in header if columns.normal(new.heading) not in were_shown and new.key != CONCEALED]
    for old in former:
        is_there = columns.normal(old.heading) in names
        if old.key == CONCEALED or (rules.hides_column(old) and not is_there):
            meaning = columns.key_of(old.heading) or old.key
            for new in (new for new in come if _is_public_unasked(new, settings)):
                if new.heading == old.heading if is_there else new.key in (meaning, *columns.FREE_TEXT):
                    yield _renaming(old.heading, new)
        if come and rules.withholding.has_values_for(old) and not any(map(rules.withholding.has_values_for, header)):
            was, now = excerpt(old.heading, 30), excerpt(come[0].heading, 30)
            yield Message(
                f"the column {was}, which withhold names, has gone and {now} has come; put the old heading back, or name the new one in withhold",
                f"withhold の列 {was} がなくなり、{now} が加わっています。見出しを戻すか、新しい見出しを withhold に書いてください",
            )


def _renaming(was: str, column: Cell) -> Message:
    old, new, name = excerpt(was, 30), excerpt(column.heading, 30), _quoted(column.heading)
    if was == column.heading:
        cause = Message(f"the column {new} was hidden and is now shown", f"非表示だった列 {new} が表示されています")
    else:
        cause = Message(
            f"the private column {old} seems to have been renamed to {new}",
            f"非公開の列 {old} が {new} に変わったようです",
        )
    return Message(
        f'{cause.en}, and would be published; add {name} to private in {FILE_NAME}, or if it is for the public, put {name} = "{column.key}" under [columns]',
        f"{cause.ja}。このままでは公開されます。{FILE_NAME} の private に {name} を加えてください。"
        f'公開してよい列なら [columns] に {name} = "{column.key}" と書きます',
    )


def _is_public_unasked(column: Cell, settings: Settings) -> bool:
    """Tell whether a column is published by its heading alone, with no word about it in the settings."""
    is_named_there = columns.chosen_for(column.heading, settings.columns or "") or privacy(settings).hides_column(
        column
    )
    return column.key in columns.COLUMNS and not is_named_there


def _has_column(survey: Survey, file: str, heading: str) -> bool:
    return any(columns.normal(heading) in _headings(header) for header in survey.headers[file])


def _headings(header: Header) -> set[str]:
    return {columns.normal(column.heading) for column in header}


def _quoted(heading: str) -> str:
    return dumps(" ".join(heading.split())[:100], ensure_ascii=False)
