"""Which records of an update's files the catalogue takes in. Nothing is written to the catalogue here."""

import json
from collections import Counter
from collections.abc import Iterator
from functools import partial

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.register import Register, Uri, uris_of
from mokuroku.catalog.tables.sources import AUTHORITY, RECORD, UNREAD, Sources, Stored, key_of, stored
from mokuroku.changes import doubts, exposure, reuse, scanned_copies, uris
from mokuroku.changes.plan import Effect, Plan, State
from mokuroku.changes.reconciliation import Reconciliation
from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.model.compact import as_json
from mokuroku.model.finding import warning
from mokuroku.model.iris import record_path, segment
from mokuroku.model.message import Message, excerpt, some_of
from mokuroku.model.record import Bibliographic, RecordStatus
from mokuroku.profiles.choice import Choice
from mokuroku.readers.inputs import is_guessed, open_inputs
from mokuroku.readers.marc.marcxml import deletion
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.judge import Judge
from mokuroku.runs.ledger import STRANGER, Ledger
from mokuroku.runs.outcome import Batch, Outcome, Status, Version, rejected
from mokuroku.runs.stages import is_public, note_local_fields, read
from mokuroku.runs.stream import Paths, Progress, Run
from mokuroku.settings import Settings
from mokuroku.workers.pool import Pool

_MOST_NAMED = 20


class Intake:
    """`changes` has the last word on each key, where that differs from what the catalogue holds."""

    def __init__(self, snapshot: Snapshot, settings: Settings) -> None:
        self._snapshot, self._settings = snapshot, settings  # the snapshot is held for as long as this is
        self._sources, self._undo = snapshot.sources, Sources(snapshot.db, "undo")
        self.ledger, self.plan = Ledger(), Plan()
        self.changes = Sources(self.ledger.db, "change").create()
        self.held = self.lacking = 0  # records and authorities, where the files are the whole catalogue
        self.unidentified = 0  # records in such files that are newly rejected, and have no id
        self.doubts: list[Message] = []  # what stops the update unless it is forced
        self.hidden_rows = list(snapshot.state.hidden_rows)  # that the catalogue is to remember
        self._file = ""
        self._last: int = max(
            snapshot.db.execute(f"SELECT coalesce(max(number), 0) FROM {table}").fetchone()[0]
            for table in ("entered", "undo")
        )
        self.ledger.db.executescript(
            "CREATE TEMP TABLE named (key PRIMARY KEY ON CONFLICT IGNORE) WITHOUT ROWID;"
            "CREATE TEMP TABLE taken (key PRIMARY KEY, number, file, position, row, status, profile, is_public, uris);"
        )

    def read(self, paths: Paths, pool: Pool, progress: Progress | None, is_whole: bool) -> None:
        """Read the files. If they are the whole catalogue, what they lack is deleted."""
        ledger, settings, register = self.ledger, self._settings, self._snapshot.register
        run, work = Run(settings, pool, ledger, progress), partial(_judged, settings, self._snapshot.profile)
        rows = Reconciliation(self._sources.of_sheets(), settings, is_whole, register)
        books, rejected_again = reuse.SheetBooks(), set[str]()
        with open_inputs(paths, settings, ledger.notices) as inputs:
            sources = scanned_copies.joined(
                run.sources(inputs), lambda path: None if is_whole else self._sources.get(path)
            )
            for source, outcome, claimed in run.counted(run.results(work, rows.of(sources))):
                if is_whole:
                    self._note(source, outcome)
                outcome = self._compare_with_stored(
                    source, self._among_the_files(source, outcome, claimed, is_whole), claimed
                )
                if outcome.status == Status.REJECTED:
                    rejected_again.add(key_of(source, outcome))
                elif claimed and is_public(outcome, settings) and outcome.id not in rows.carried_over:
                    books.add(source, claimed[0])
                ledger.add(source, outcome)
            exposure.refuse(exposure.leaks(rows.held, self._snapshot.headers, ledger.survey, settings))
            ledger.notices += rows.notices
            if not is_whole:
                ledger.notices += exposure.still_public(rows.held, inputs, settings, register)
        self._forget_repaired(rejected_again)
        for old_id, new_id in rows.superseded.items():
            old = self._sources.get(record_path(old_id))
            if old and self._claims_of(record_path(new_id)) and not self._claims_of(old.key):
                self.changes.put(old.removed())
        if is_whole:
            self._delete_the_rest()
        ledger.notices += ledger.orphans.notices(self._will_have)
        reused = self._make_plan()
        self.doubts = books.slips(reused) + doubts.of_the_sheets(rows, ledger.survey, self.hidden_rows)
        self.hidden_rows = doubts.hidden_rows(self.hidden_rows, rows, ledger.survey)
        ledger.notices += reuse.as_notices(reused)
        for one in reused:
            self._warn_of(one)

    def _will_have(self, record_id: str) -> bool:
        """Tell whether the catalogue has a record once the changes are made."""
        stored = self.changes.get(path := record_path(record_id)) or self._sources.get(path)
        return stored is not None and stored.status in (Status.VALID, Status.INVALID)

    def undo(self, pool: Pool) -> None:
        """Take in what the last update replaced."""
        for record in self._undo:
            self.changes.put(record)
        present = [record.source for record in self.changes.of_kind(RECORD) if record.source.data]
        work = partial(_judged, self._settings, self._snapshot.profile)
        for source, outcome, claimed in Run(self._settings, pool, Ledger()).results(work, present):
            self._take(source, outcome, claimed)
        self._make_plan()  # a URI that passes to another book only goes back to its own, so there is no warning
        self.ledger.notices += exposure.public_again(self.changes, self._sources, self._settings)

    def undoing(self) -> Iterator[Stored]:
        """Give what would undo the changes. Rejections alone are no update, and leave the way back from the last one."""
        yield from (self._sources.get(change.key) or change.removed() for change in self.changes)
        if all(change.key.startswith(UNREAD) for change in self.changes):
            yield from self._undo

    def close(self) -> None:
        self.ledger.close()
        self.plan.close()

    def _note(self, source: SourceRecord, outcome: Outcome) -> None:
        """Mark the record as seen, even if it is rejected, so that --replace-all keeps it."""
        keys = [key := key_of(source, outcome)]
        if outcome.status == Status.REJECTED and outcome.id:
            keys += [record_path(outcome.id), AUTHORITY + segment(outcome.id)]
        self.unidentified += outcome.status == Status.REJECTED and not outcome.id and not self._sources.get(key)
        self.ledger.db.executemany("INSERT INTO named VALUES (?)", zip(keys))

    def _delete_the_rest(self) -> None:
        for (key,) in self._snapshot.db.execute("SELECT key FROM source WHERE status != ?", (Status.DELETED,)):
            self.held += not key.startswith(UNREAD)
            is_named = self.ledger.db.execute("SELECT 1 FROM named WHERE key = ?", (key,)).fetchone()
            if is_named or self.changes.get(key) or not (held := self._sources.get(key)):
                continue
            self.lacking += not key.startswith(UNREAD)
            source = held.source._replace(format="marcxml", data=deletion((held.id or "").encode()), encoding=None)
            # With no 005, the record can come back as it was.
            self.changes.put(
                held._replace(status=Status.DELETED, stamp="", source=source)
                if key.startswith(RECORD)
                else held.removed()
            )

    def _forget_repaired(self, rejected_again: set[str]) -> None:
        for unread in self._sources.of_kind(UNREAD):
            repaired = (self.changes.get(kind + segment(unread.id or "?")) for kind in (RECORD, AUTHORITY))
            if unread.rule == "unreadable" and unread.key not in rejected_again and any(repaired):
                self.changes.put(unread.removed())

    def _make_plan(self) -> list[reuse.Reuse]:
        """Work out what the changes do to the URIs, and return those that pass to another book."""
        before, claims = self._snapshot.register, Register.temporary(self.ledger.db, "claim")
        keys = [change.key for change in self.changes]
        for (claimed,) in self.ledger.db.execute(
            "SELECT uris FROM taken JOIN change USING (key) WHERE is_public AND uris != '[]' AND change.status = taken.status"
        ).fetchall():
            own, *others = _uris(claimed)
            claims.claim([own], others)
        merging = list(claims.leading_on())
        uris.settle(before, claims, set(keys), self._snapshot.aliases.claimants)
        self.plan.compare(keys, State(self._sources, before), State(self.changes, claims), self._settings)
        self._tell_of_unmerged([uri for uri in merging if claims.record_at(uri.path) != uri.record])
        return reuse.reuses(before, claims)

    def _tell_of_unmerged(self, waiting: list[Uri]) -> None:
        if listed := some_of([excerpt(uri.id) for uri in waiting], _MOST_NAMED):
            self.ledger.notices.append(
                Message(
                    f"other records claim these ids, but each is still a record of its own; it leads on once it is deleted: {listed}",
                    f"次の ID はほかのレコードに統合されたとありますが、まだ独立したレコードです。削除されると統合先に転送します: {listed}",
                )
            )

    def _warn_of(self, one: reuse.Reuse) -> None:
        found = "SELECT number, file, position, row, status, profile FROM taken WHERE key = ?"
        if about := self.ledger.db.execute(found, (one.new.record,)).fetchone():
            number, file, position, row, status, profile = about
            own = (self._claims_of(one.new.record) or [one.new])[0]
            outcome = Outcome(status, own.id, [one.as_finding()], Version(title=own.particulars.title), profile=profile)
            self.ledger.add_findings(SourceRecord(file, position, "", b"", row=row), outcome, number)

    def _take(self, source: SourceRecord, outcome: Outcome, claimed: list[Uri]) -> None:
        """Note the version of a key that counts so far."""
        about = (self.ledger.read + 1, source.file, source.position, source.row, outcome.status, outcome.profile)
        row = (key_of(source, outcome), *about, is_public(outcome, self._settings), as_json(claimed))
        self.ledger.db.execute("REPLACE INTO taken VALUES (?,?,?,?,?,?,?,?,?)", row)

    def _claims_of(self, key: str) -> list[Uri]:
        """List the URIs of the files' record with a key, if they have one."""
        found = self.ledger.db.execute("SELECT uris FROM taken WHERE key = ?", (key,)).fetchone()
        return _uris(found[0]) if found else []

    def _among_the_files(self, source: SourceRecord, outcome: Outcome, claimed: list[Uri], is_whole: bool) -> Outcome:
        """Reject a new record whose id has come before, unless a 005 puts the two in order.

        Among weekly files, though, a later one may correct the same book in an earlier one.
        """
        if source.file != self._file:
            self._file = source.file
            self.ledger.forget_seen()
        relation, words = self.ledger.relation(source, outcome)
        if not outcome.version or outcome.version.status != RecordStatus.NEW:
            return outcome
        key = key_of(source, outcome)
        latest = self.changes.get(key) or self._sources.get(key)
        is_unordered = latest is not None and outcome.version.stamp in ("", latest.stamp)
        if relation == STRANGER and not is_unordered:
            outcome.findings.append(warning("duplicate-id", *words, field="001", value=outcome.id))
        elif relation == STRANGER:
            return rejected(outcome.id, "duplicate-id", words)
        elif latest and is_unordered and latest.source.data != source.data and (earlier := self._claims_of(key)):
            is_corrected = not is_whole and not uris.names_another_book(earlier[0], claimed[0])
            if not is_corrected and (source.format == "row" or earlier[0].book != claimed[0].book):
                return rejected(outcome.id, "duplicate-id", self._clash(key, earlier[0], claimed[0]))
        return outcome

    def _clash(self, key: str, earlier: Uri, later: Uri) -> Message:
        file, position, row = self.ledger.db.execute(
            "SELECT file, position, row FROM taken WHERE key = ?", (key,)
        ).fetchone()
        theirs, ours = (excerpt(uri.particulars.full_title) for uri in (earlier, later))
        place = Message(f"row {row}", f"{row} 行目") if row else Message(f"record {position}", f"{position} 件目")
        return Message(
            f"{ours} has the same ID as {theirs}, in {place.en} of {file}; give it an ID of its own",
            f"「{ours}」は {file} の {place.ja}の「{theirs}」と ID が同じです。別の ID を付けてください",
        )

    def _compare_with_stored(self, source: SourceRecord, outcome: Outcome, claimed: list[Uri]) -> Outcome:
        """Compare a record with the stored one, and make it a change unless it is the same or older."""
        claimed = [] if outcome.status == Status.REJECTED else claimed
        key, version = key_of(source, outcome), outcome.version or Version()
        held = self._sources.get(key)
        latest = self.changes.get(key) or held
        if latest and outcome.status == Status.REJECTED:
            return outcome
        if latest and latest.agency and version.agency not in ("", latest.agency):
            ours, theirs = excerpt(latest.agency), excerpt(version.agency)
            stranger = Message(
                f"the catalogue's record of this control number is {ours}'s, and this is {theirs}'s",
                f"目録にある同じ管理番号のレコードは {ours} のものですが、これは {theirs} のものです",
            )
            return self._compare_with_stored(source, rejected(outcome.id, "duplicate-id", stranger), [])
        if latest and version.stamp and _order(version.stamp, outcome.status) < _order(latest.stamp, latest.status):
            self.plan.counts[Effect.OLDER] += 1
            en = f"passed over: its 005 is {excerpt(version.stamp)}, and the catalogue has {excerpt(latest.stamp)}"
            ja = f"適用しませんでした。005 は {excerpt(version.stamp)} ですが、目録には {excerpt(latest.stamp)} の版があります"
            outcome.findings.append(warning("older-version", en, ja, field="005", value=version.stamp))
            return outcome
        self._take(source, outcome, claimed)
        self._last += latest is None
        record = stored(latest.number if latest else self._last, source, outcome)
        if latest:  # a version without 005 or 003 must not open the way to an older one, or to a stranger
            record = record._replace(stamp=record.stamp or latest.stamp, agency=record.agency or latest.agency)
        if held and _is_same(held, record):
            self.plan.counts[Effect.UNCHANGED] += 1
            self.changes.remove(key)
        else:
            self.changes.put(record)
        return outcome


def _judged(
    settings: Settings, choice: Choice, sources: list[SourceRecord], _: AuthorityIndex | None
) -> Batch[list[Uri]]:
    """Do enough to tell which versions an update brings. Each product is the list of the URIs that a book would claim."""
    judge, unused, claims = Judge(choice, settings), list[str](), list[list[Uri]]()
    batch = [judge.add(read(source, settings, unused)) for source in sources]
    judge.decide()
    for mapped in batch:
        note_local_fields(mapped, settings)
        if isinstance(mapped.record, Bibliographic) and mapped.outcome.status != Status.DELETED:
            claims.append(uris_of(mapped.record, mapped.source.format == "row"))
        else:
            claims.append([])
    return Batch([mapped.outcome for mapped in batch], claims, Counter(unused))


def _uris(text: str) -> list[Uri]:
    return [Uri(*uri) for uri in json.loads(text)]


def _is_same(held: Stored, new: Stored) -> bool:
    """The same bytes are another record if the user now says that they are in another encoding."""
    recoded = new.source.encoding not in (None, held.source.encoding) and not is_guessed(new.source)
    return (held.source.data, held.stamp) == (new.source.data, new.stamp) and not recoded


def _order(stamp: str, status: str) -> tuple[str, bool]:
    """A deletion is later than another version with the same 005, whichever way that is cut short."""
    return stamp.replace(".", "").ljust(15, "0"), status == Status.DELETED
