"""A run's findings grouped by rule, for the quality report."""

import sqlite3
from collections import Counter
from collections.abc import Callable, Iterable
from typing import NamedTuple

from mokuroku.checks.rules import worth
from mokuroku.model.message import Message
from mokuroku.report.formats import STATUS, UNPUBLISHED, public_id, public_words
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.outcome import Status


class Case(NamedTuple):
    """One record's finding. `path` is its page, if it has one."""

    id: str | None
    title: str
    path: str | None
    file: str
    position: int
    message: Message
    row: str = ""  # in its spreadsheet, which the public are not told


class Group(NamedTuple):
    """The findings of one rule on one element."""

    severity: str
    rule: str
    element: str | None
    size: int


class Quality(NamedTuple):
    counts: list[tuple[Message, int]]
    measured: Counter[tuple[str, int, str]]  # by material, level met and element keys
    groups: list[Group]  # the most worth mending first
    kinds: list[tuple[Message, list[int]]]  # books and authorities, each as `counts`; empty if there are no authorities


def quality_of(ledger: Ledger, groups: Iterable[Group]) -> Quality:
    statuses = (Status.VALID, Status.INVALID, Status.REJECTED, Status.DELETED)
    counts = [(STATUS[status], ledger.counts[status]) for status in statuses]
    apart = {
        Message("books", "書誌"): ledger.counts - ledger.authorities,
        Message("authorities", "典拠"): ledger.authorities,
    }
    kinds = [(name, [own.total(), *(own[status] for status in statuses)]) for name, own in apart.items()]
    ordered = sorted(
        groups, key=lambda group: (*worth(group.severity, group.rule, group.size), group.rule, group.element or "")
    )
    return Quality(
        [(Message("read", "読込"), ledger.read), *counts], ledger.measured, ordered, kinds if ledger.authorities else []
    )


def grouped(ledger: Ledger, most: int) -> dict[Group, list[Case]]:
    """Each group with its first cases, for the library's own eyes."""
    rows = ledger.db.execute(
        "SELECT severity, rule, element, size, serial FROM (SELECT *, count(*) OVER same AS size,"
        " row_number() OVER (same ORDER BY serial) AS place FROM finding"
        " WINDOW same AS (PARTITION BY severity, rule, element)) WHERE place <= ? ORDER BY serial",
        (most,),
    )
    groups: dict[Group, list[Case]] = {}
    for *group, serial in rows.fetchall():
        groups.setdefault(Group(*group), []).append(case_of(ledger.db, serial))
    return groups


def case_of(db: sqlite3.Connection, serial: int, has_page: Callable[[str, str], bool] | None = None) -> Case:
    """With `has_page` it is for the public, who see no file's name, and nothing of a record that is not published."""
    record_id, title, path, status, file, position, row, rule, en, ja = db.execute(
        "SELECT id, title, path, status, file, position, row, rule, en, ja"
        " FROM finding JOIN reported USING (number) WHERE serial = ?",
        (serial,),
    ).fetchone()
    if has_page is None:
        return Case(record_id, title, path or None, file, position, Message(en, ja), row)
    if has_page(path, status):
        return Case(record_id, title, path, "", position, public_words(rule, Message(en, ja)))
    return Case(public_id(record_id, path, status), "", None, "", position, UNPUBLISHED)
