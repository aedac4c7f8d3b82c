"""update and rollback: each applies the changes of an intake to the published snapshot."""

from collections.abc import Iterable
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from mokuroku import bundled
from mokuroku.catalog.directory import Directory
from mokuroku.catalog.draft import Draft
from mokuroku.catalog.snapshot import Snapshot, published
from mokuroku.catalog.tables import customisation, renames
from mokuroku.catalog.tables.sources import Sources, Stored
from mokuroku.changes import doubts, exposure, uris
from mokuroku.changes.intake import Intake
from mokuroku.loading import applying
from mokuroku.loading.filling import refuse_faults
from mokuroku.loading.merge import Merge
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message
from mokuroku.operations.building import fill_and_publish
from mokuroku.operations.opening import migrate
from mokuroku.operations.publishing import changing
from mokuroku.readers.privacy import more_hidden
from mokuroku.runs.output import refuse_inputs
from mokuroku.runs.stream import Paths, Progress, Run, pool_for
from mokuroku.settings import Settings, as_stored
from mokuroku.workers.pool import Pool

_MANY, _SHARE = 5000, 10
"""With more changes than both this and a tenth of the catalogue, it is quicker to make all of it again."""

_NOT_UPDATED = Message(
    "nothing was changed, because of --on-invalid fail", "--on-invalid fail のため更新を中止しました"
)
_REMADE = Message(
    "another release of Mokuroku made the catalogue, so all of it was made again",
    "目録は別のバージョンの Mokuroku で作られていたため、全体を作り直しました",
)
_HIDDEN = Message(
    "the settings change what is hidden, so all of the catalogue is made again with them",
    "設定の private、withhold、[columns] を目録に追加し、全体を作り直します",
)


def update(
    paths: Paths,
    path: Path,
    settings: Settings,
    dry_run: bool,
    progress: Progress | None = None,
    replace_all: bool = False,
    force: bool = False,
) -> Intake:
    """Apply files to a catalogue. It keeps its own stored settings, but those for privacy are added to them."""
    refuse_inputs(path, paths)
    notices = migrate(path, progress)
    if dry_run:
        with pool_for(settings) as pool:
            intake, _ = _read(paths, published(path), settings, pool, progress, replace_all)
        for doubt in () if force else filter(None, (*intake.doubts, _doubt(intake))):
            notices.append(Message(f"the update would stop: {doubt.en}", f"この更新は中止されます: {doubt.ja}"))
    else:
        with changing(path, notices) as directory, closing(published(path)) as snapshot, pool_for(settings) as pool:
            intake, settings = _read(paths, snapshot, settings, pool, progress, replace_all)
            if not force:
                doubts.refuse(intake.doubts)
            if not force and (partial := _doubt(intake)):
                raise CatalogError(partial.then(Message("nothing was changed", "目録は変更していません")).at(str(path)))
            if (
                intake.changes
                or _has_more_to_remember(intake, snapshot)
                or as_stored(settings) != as_stored(_its_own(snapshot, Settings()))
            ):
                _apply(directory, snapshot, intake, intake.undoing(), settings, pool, progress)
    intake.ledger.notices += notices
    return intake


def rollback(path: Path, settings: Settings, progress: Progress | None = None) -> Intake:
    notices = migrate(path, progress)
    with changing(path, notices) as directory, closing(published(path)) as snapshot, pool_for(settings) as pool:
        intake = Intake(snapshot, settings := _its_own(snapshot, settings))
        intake.undo(pool)
        if not intake.changes:
            none = Message(
                "there is no update to roll back; only the last one can be, and only once",
                "取り消せる更新がありません。取り消せるのは直前の更新 1 回だけです",
            )
            raise CatalogError(none.at(str(path)))
        exposure.refuse(exposure.unstored_marks(settings, snapshot.settings, snapshot.headers))
        _apply(directory, snapshot, intake, (), settings, pool, progress)
    intake.ledger.notices += notices
    return intake


def _doubt(intake: Intake) -> Message | None:
    """Say why the files may not be the whole catalogue after all."""
    way = Message("--dry-run lists them, and --force deletes them", "--dry-run で確認でき、--force で削除できます")
    lacking, held, unidentified = intake.lacking, intake.held, intake.unidentified
    if 2 * lacking > held:
        en = f"--replace-all would delete {lacking:,} of the {held:,} records, which is more than half"
        return Message(en, f"--replace-all で {held:,} 件のうち {lacking:,} 件 (半数超) が削除されます").then(way)
    if lacking and unidentified:
        en = f"--replace-all would delete {lacking:,} records, which may be among the {unidentified:,} that could not be read"
        ja = f"--replace-all で {lacking:,} 件が削除されますが、読めなかった {unidentified:,} 件がその中に含まれているかもしれません"
        return Message(en, ja).then(way)
    return None


def _has_more_to_remember(intake: Intake, snapshot: Snapshot) -> bool:
    new_headers = set(exposure.remembered([], intake.ledger.survey)) - set(snapshot.headers)
    return bool(new_headers) or intake.hidden_rows != list(snapshot.state.hidden_rows)


def _its_own(snapshot: Snapshot, settings: Settings) -> Settings:
    return replace(settings, **as_stored(snapshot.settings)).adding(settings)


def _read(
    paths: Paths, snapshot: Snapshot, given: Settings, pool: Pool, progress: Progress | None, is_whole: bool
) -> tuple[Intake, Settings]:
    """Read the files, and return their changes with the settings that the catalogue is to keep."""
    settings = _its_own(snapshot, given)
    intake = Intake(snapshot, settings)
    intake.read(paths, pool, progress, is_whole)
    headers = exposure.remembered(snapshot.headers, intake.ledger.survey)
    settings = exposure.without_mended_names(settings, given, headers)
    exposure.refuse(exposure.misspellings(settings, headers))
    if not is_whole:
        exposure.refuse(exposure.unstored_marks(settings, snapshot.settings, snapshot.headers))
    refuse_faults(intake.ledger, settings, _NOT_UPDATED)
    intake.ledger.notices += intake.ledger.disclosure.notices()
    if _hides_otherwise(settings, snapshot.settings):
        intake.ledger.notices.append(_HIDDEN)
    return intake, settings


def _hides_otherwise(new: Settings, old: Settings) -> bool:
    """Tell whether stored records that the files lack may now be published differently."""
    return bool(more_hidden(new, old)) or new.withhold != old.withhold


def _apply(
    directory: Directory,
    old: Snapshot,
    intake: Intake,
    undo: Iterable[Stored],
    settings: Settings,
    pool: Pool,
    progress: Progress | None,
) -> None:
    changes, is_upgraded = intake.changes, old.state.made_by != bundled.fingerprint()
    hides_otherwise = _hides_otherwise(settings, old.settings)
    anew = is_upgraded or hides_otherwise or len(changes) > max(_MANY, len(old) // _SHARE)

    def fill(draft: Draft, merge: Merge, run: Run) -> None:
        register = merge.tables.register
        if anew:
            customisation.keep(draft.db, settings, old.profile, (), old.db)
            applying.anew(merge, old.sources, changes, run)
            merge.tables.datestamps.follow(old.datestamps.rows())
            uris.settle(old.register, register.claims)
        else:
            applying.in_place(merge, old, changes, run)
            uris.settle(old.register, register.claims, register.replaced, old.aliases.claimants)
        renames.follow(draft.db, old.db, None if anew else (change.key for change in changes))
        Sources(draft.db, "undo").replace_all(undo)
        draft.headers = exposure.remembered(old.headers, intake.ledger.survey)
        draft.hidden_rows = intake.hidden_rows
        withheld = run.ledger.disclosure.of_the_withheld() if hides_otherwise else []
        run.ledger.notices = list(dict.fromkeys([*intake.ledger.notices, *withheld]))
        if is_upgraded:
            run.ledger.notices.append(_REMADE)
        old.close()  # while it is open, the database cannot take in its log

    with closing(fill_and_publish(directory, settings, fill, pool, progress, None if anew else old)) as ledger:
        intake.ledger.notices = ledger.notices
