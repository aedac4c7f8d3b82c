"""The ledger's findings, grouped for the quality report."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import PurePath

from mokuroku.model.message import Message
from mokuroku.pages.report import Case, Group, Quality
from mokuroku.report.formats import STATUS, UNPUBLISHED
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.outcome import DELETED, INVALID, REJECTED, VALID


def quality_of(ledger: Ledger, has_page: Callable[[str, str], bool] | None = None) -> Quality:
    """With `has_page` it is for the public site, where a file goes by its name without the folders."""
    db = ledger.db
    db.execute("CREATE INDEX IF NOT EXISTS finding_by_rule ON finding (rule, element, severity, number)")

    def cases(*key: str | None) -> Iterator[Case]:
        for record_id, title, path, status, file, position, en, ja in db.execute(
            "SELECT id, title, path, status, file, position, en, ja FROM finding JOIN reported USING (number)"
            " WHERE rule = ? AND element IS ? AND severity = ? ORDER BY number",
            key,
        ):
            if has_page is None:
                yield Case(record_id, title, path or None, file, position, Message(en, ja))
            elif has_page(path, status):
                yield Case(record_id, title, path, PurePath(file).name, position, Message(en, ja))
            else:
                yield Case(record_id, "", None, PurePath(file).name, position, UNPUBLISHED)

    groups = [
        Group(severity, rule, element, count, partial(cases, rule, element, severity))
        for rule, element, severity, count in db.execute(
            "SELECT rule, element, severity, count(*) FROM finding GROUP BY 1, 2, 3 ORDER BY 4 DESC, 3, 1, 2"
        ).fetchall()
    ]
    counts = [(STATUS[status], ledger.counts[status]) for status in (VALID, INVALID, REJECTED, DELETED)]
    return Quality([(Message("read", "読込"), ledger.read), *counts], ledger.measured, groups)
