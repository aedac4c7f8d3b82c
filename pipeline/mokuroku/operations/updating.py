"""update and rollback: each applies a plan's changes to the published snapshot."""

from collections.abc import Iterable
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from mokuroku import resources
from mokuroku.catalog import update as applying
from mokuroku.catalog.build import refuse_faults
from mokuroku.catalog.directory import Directory
from mokuroku.catalog.draft import Draft
from mokuroku.catalog.plan import Plan
from mokuroku.catalog.snapshot import Snapshot, published
from mokuroku.catalog.tables import customisation, renames
from mokuroku.catalog.tables.sources import Sources, Stored
from mokuroku.catalog.writer import Writer
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message
from mokuroku.operations.building import make
from mokuroku.operations.opening import migrate
from mokuroku.operations.publishing import changing
from mokuroku.readers.privacy import hides_more
from mokuroku.runs.disclosure import publication_notices
from mokuroku.runs.output import refuse_inputs
from mokuroku.runs.stream import Paths, Progress, Run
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
    "the settings hide more than the catalogue did, so all of it was made again with them",
    "設定の private または [columns] を目録に追加し、全体を作り直しました",
)


def update(
    paths: Paths,
    path: Path,
    settings: Settings,
    dry_run: bool,
    progress: Progress | None = None,
    replace_all: bool = False,
    force: bool = False,
) -> Plan:
    """Of `settings`, those that a catalogue keeps are passed over; but `private` and `columns` are added to its own."""
    refuse_inputs(path, paths)
    notices = migrate(path, progress)
    if dry_run:
        plan = _plan(paths, published(path), settings, progress, replace_all)
        notices += [doubt] if not force and (doubt := _doubt(plan)) else []
    else:
        with changing(path, notices) as directory, closing(published(path)) as snapshot:
            plan, settings = _plan(paths, snapshot, settings, progress, replace_all), _its_own(snapshot, settings)
            if not force and (doubt := _doubt(plan)):
                raise CatalogError(doubt.then(Message("nothing was changed", "目録は変更していません")).at(str(path)))
            if plan.changes or as_stored(settings) != as_stored(_its_own(snapshot, Settings())):
                _apply(directory, snapshot, plan, plan.undoing(), settings, progress)
    plan.ledger.notices += notices
    return plan


def rollback(path: Path, settings: Settings, progress: Progress | None = None) -> Plan:
    notices = migrate(path, progress)
    with changing(path, notices) as directory, closing(published(path)) as snapshot:
        plan = Plan(snapshot)
        plan.undo()
        if not plan.changes:
            none = Message(
                "there is no update to roll back; only the last one can be, and only once",
                "取り消せる更新がありません。取り消せるのは直前の更新 1 回だけです",
            )
            raise CatalogError(none.at(str(path)))
        _apply(directory, snapshot, plan, (), _its_own(snapshot, settings), progress)
    plan.ledger.notices += notices
    return plan


def _doubt(plan: Plan) -> Message | None:
    """Why the files may not be the whole catalogue after all."""
    way = Message("--dry-run lists them, and --force deletes them", "--dry-run で確認でき、--force で削除できます")
    if 2 * plan.lacking > plan.held:
        en = f"--replace-all would delete {plan.lacking:,} of the {plan.held:,} records, which is more than half"
        return Message(en, f"--replace-all で {plan.held:,} 件のうち {plan.lacking:,} 件 (半数超) が削除されます").then(
            way
        )
    if plan.lacking and plan.unidentified:
        en = f"--replace-all would delete {plan.lacking:,} records, which may be among the {plan.unidentified:,} that could not be read"
        ja = f"--replace-all で {plan.lacking:,} 件が削除されますが、読めなかった {plan.unidentified:,} 件がその中に含まれているかもしれません"
        return Message(en, ja).then(way)
    return None


def _its_own(snapshot: Snapshot, settings: Settings) -> Settings:
    return replace(settings, **as_stored(snapshot.settings)).adding(settings)


def _plan(paths: Paths, snapshot: Snapshot, settings: Settings, progress: Progress | None, is_whole: bool) -> Plan:
    plan, settings = Plan(snapshot), _its_own(snapshot, settings)
    with Pool(settings.workers) as pool:
        plan.read(paths, settings, pool, progress, is_whole)
    refuse_faults(plan.ledger, settings, _NOT_UPDATED)
    plan.ledger.notices += publication_notices(plan.ledger)
    return plan


def _apply(
    directory: Directory,
    old: Snapshot,
    plan: Plan,
    undo: Iterable[Stored],
    settings: Settings,
    progress: Progress | None,
) -> None:
    reasons = [_REMADE] * (old.state.made_by != resources.fingerprint()) + [_HIDDEN] * hides_more(
        settings, old.settings
    )
    anew = bool(reasons) or len(plan.changes) > max(_MANY, len(old) // _SHARE)

    def fill(draft: Draft, writer: Writer, run: Run) -> None:
        if anew:
            customisation.keep(draft.db, settings, old.profile, (), old.db)
            applying.anew(draft, writer, old.sources, plan.changes, run)
            writer.datestamps.follow(old.datestamps.rows())
        else:
            applying.in_place(draft, writer, old, plan.changes, run)
        renames.follow(draft.db, old.db, None if anew else (change.key for change in plan.changes))
        Sources(draft.db, "undo").put_all(undo)
        run.ledger.notices = [*plan.ledger.notices, *reasons]
        old.close()  # while it is open, the database cannot take in its log

    with closing(make(directory, settings, fill, progress, None if anew else old)) as ledger:
        plan.ledger.notices = ledger.notices
