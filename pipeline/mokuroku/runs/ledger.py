"""The account of a run: every record is counted once, and its findings are kept on disk."""

import re
import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from pathlib import PurePath

from mokuroku.model.finding import ERROR, WARNING, RecordReport, as_row, from_row
from mokuroku.model.iris import record_path
from mokuroku.model.message import Message
from mokuroku.model.record import RecordStatus
from mokuroku.readers.sheets.account import Survey
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.disclosure import Disclosure
from mokuroku.runs.orphans import Orphans
from mokuroku.runs.outcome import Outcome, Status, Version

SCHEMA = """
CREATE TABLE reported (number INTEGER PRIMARY KEY, id, file, position, status, profile, title, path, row);
CREATE TABLE finding (serial INTEGER PRIMARY KEY, number, severity, rule, en, ja, element, value, field, origin);
CREATE INDEX finding_of ON finding (number);
"""
FINDING = "severity, rule, en, ja, element, value, field, origin"
"""The columns that `from_row` takes."""

FIRST, COPY, NEWER, OLDER, STRANGER = "first", "copy", "newer", "older", "stranger"


class Ledger:
    def __init__(self, db: sqlite3.Connection | None = None) -> None:
        """`db` has the tables of SCHEMA."""
        self.db = db or sqlite3.connect("")  # in memory while small, then in a temporary file
        if db is None:
            self.db.executescript(SCHEMA)
        self.counts: Counter[str] = Counter()
        self.authorities: Counter[str] = Counter()  # those of `counts` that are authority records
        self.unused: Counter[str] = Counter()
        self.measured: Counter[tuple[str, int, str]] = Counter()  # by material, level met and elements
        self.disclosure = Disclosure()
        self.survey = Survey()
        self.orphans = Orphans(self.db)
        # For each file, how many records there are to a needed column that it lacks.
        self.absent: dict[str, Counter[str]] = defaultdict(Counter)
        self.notices: list[Message] = []
        self.read = 0

    @cached_property
    def _seen(self) -> sqlite3.Connection:
        self.db.execute(
            "CREATE TEMP TABLE seen (id PRIMARY KEY, file, position, agency, stamp, status, title, digest) WITHOUT ROWID"
        )
        return self.db

    def relation(self, source: SourceRecord, outcome: Outcome) -> tuple[str, Message]:
        """How a record stands to an earlier one with its id, and the words for that."""
        ours = outcome.version
        key = "\n" + outcome.indexed_as if outcome.indexed_as else outcome.id  # apart from books'
        row = (key, source.file, source.position, *(ours or ()))
        if ours is None or self._seen.execute("INSERT OR IGNORE INTO seen VALUES (?,?,?,?,?,?,?,?)", row).rowcount:
            return FIRST, Message("", "")
        _, file, position, *rest = self._seen.execute("SELECT * FROM seen WHERE id = ?", (key,)).fetchone()
        relation = _relation(ours, Version(*rest))
        if relation == NEWER:
            self._seen.execute("REPLACE INTO seen VALUES (?,?,?,?,?,?,?,?)", row)
        en, ja = {
            COPY: ("this is a copy of {}", "{} と同じレコードです"),
            NEWER: ("this is a later version of {}", "{} の新しい版です"),
            OLDER: ("this is an earlier version of {}", "{} の古い版です"),
            STRANGER: ("a different record has the same control number: {}", "別のレコード ({}) と管理番号が同じです"),
        }[relation]
        file = PurePath(file).name
        return relation, Message(en.format(f"{file}, record {position}"), ja.format(f"{file} の {position} 件目"))

    def has_seen(self, record_id: str) -> bool:
        return self._seen.execute("SELECT 1 FROM seen WHERE id = ?", (record_id,)).fetchone() is not None

    def forget_seen(self) -> None:
        self._seen.execute("DELETE FROM seen")

    def add(self, source: SourceRecord, outcome: Outcome, number: int | None = None) -> None:
        """`number` is its place in the report, if not the next."""
        self.read += 1
        number = number or self.read
        self.counts[outcome.status] += 1
        if outcome.heading_path and outcome.status != Status.REJECTED:
            self.authorities[outcome.status] += 1
        if outcome.holdings_of and outcome.status not in (Status.DELETED, Status.REJECTED):
            self.orphans.add(outcome.holdings_of)
        self.disclosure.add(source, outcome)
        if outcome.screening and outcome.screening.columns:
            self.survey.add_columns(source.file, outcome.screening.columns)
        if outcome.material and outcome.level is not None:
            self.measured[outcome.material, outcome.level, outcome.elements] += 1
        if outcome.notice and outcome.notice not in self.notices:
            self.notices.append(outcome.notice)
        if outcome.findings:
            self.add_findings(source, outcome, number)

    def add_findings(self, source: SourceRecord, outcome: Outcome, number: int) -> None:
        """Enter findings about the record that has a number in the report, without counting the record."""
        title = outcome.version.title if outcome.version else ""
        about = (number, outcome.id, source.file, source.position, outcome.status, outcome.profile, title)
        self.db.execute(
            "INSERT OR IGNORE INTO reported VALUES (?,?,?,?,?,?,?,?,?)", (*about, _page_of(outcome), source.row)
        )
        for finding in outcome.findings if source.absent else ():
            if finding.severity == ERROR and finding.field in source.absent:
                self.absent[source.file][finding.field] += 1
        self.db.executemany(
            "INSERT INTO finding VALUES (NULL,?,?,?,?,?,?,?,?,?)",
            [(number, *as_row(finding)) for finding in outcome.findings],
        )

    def records(self, status: str | None = None) -> Iterator[RecordReport]:
        """Those with findings, in the order in which they were read."""
        rows = self.db.execute(
            f"SELECT number, id, file, position, status, profile, path, row, title, {FINDING}"
            " FROM reported JOIN finding USING (number) WHERE ?1 IS NULL OR status = ?1 ORDER BY number, serial",
            (status,),
        )
        for (_, *about), found in groupby(rows, key=lambda row: row[:9]):
            record_id, file, position, verdict, profile, path, number, title = about
            findings = tuple(from_row(row[9:]) for row in found)
            yield RecordReport(record_id, file, position, verdict, profile, findings, path, number, title)

    def lacks_column(self, file: str, field: str | None) -> bool:
        """Whether that is said once for the file, and not for each of its records."""
        return file in self.absent and self.absent[file][field or ""] > 1

    def warnings(self) -> int:
        return int(self.db.execute("SELECT count(*) FROM finding WHERE severity = ?", (WARNING,)).fetchone()[0])

    def close(self) -> None:
        self.db.close()


def _page_of(outcome: Outcome) -> str:
    """Empty unless the id is a control number with a page to be had, and not some IRI or blank node of given RDF."""
    is_published = outcome.status in (Status.VALID, Status.INVALID) and not outcome.is_withheld
    if not outcome.id or not is_published or outcome.holdings_key:
        return ""
    return outcome.heading_path or ("" if re.match(r"_:|[a-z]+:(//|\w+:)", outcome.id) else record_path(outcome.id))


def _relation(ours: Version, earlier: Version) -> str:
    if (ours.digest, ours.stamp, ours.status == Status.DELETED) == (
        earlier.digest,
        earlier.stamp,
        earlier.status == Status.DELETED,
    ):
        return COPY
    if ours.agency != earlier.agency:
        return STRANGER
    older, newer = sorted((earlier, ours), key=lambda version: (version.stamp, version.status == Status.DELETED))
    ordered = older.stamp != newer.stamp or newer.status == Status.DELETED
    # Two libraries can both have a record 1. A later one that is neither a correction nor of the same title is not ours.
    if not ordered or (
        newer.status == RecordStatus.NEW and older.status != Status.DELETED and newer.title != older.title
    ):
        return STRANGER
    return NEWER if newer is ours else OLDER
