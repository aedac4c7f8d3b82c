"""Open a catalogue of any released format, and the commands that only read it: export and check."""

import shlex
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

from mokuroku.catalog import check, migration
from mokuroku.catalog.directory import FORMAT_VERSION, LOCK, SITE, Busy, fault, read_manifest
from mokuroku.catalog.snapshot import Snapshot, published
from mokuroku.model.errors import CatalogError, message_of
from mokuroku.model.message import Message, excerpt, some_of
from mokuroku.pages.export import site
from mokuroku.pages.export.folder import is_unfinished
from mokuroku.readers.privacy import more_hidden
from mokuroku.runs.stream import Progress
from mokuroku.settings import Settings
from mokuroku.workers.pool import Pool

_OF_SOURCES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".mrc", ".mrk")
_MOST_NAMED = 10


def open_snapshot(path: Path, tell: Callable[[Message], None]) -> Snapshot:
    for notice in migrate(path):
        tell(notice)
    return published(path)


def migrate(path: Path, progress: Progress | None = None) -> list[Message]:
    """Bring a catalogue of an earlier format up to date. Returns what there is to say of that."""
    if (version := read_manifest(path)["format_version"]) == FORMAT_VERSION:
        return []
    from mokuroku.operations.building import remake  # not for each search
    from mokuroku.operations.publishing import changing

    notices: list[Message] = []
    try:
        with changing(path, notices) as directory:
            if migration.is_outdated(directory):  # another command may have been quicker
                with closing(remake(directory, {}, progress)) as ledger:
                    notices += ledger.notices
    except Busy:
        raise
    except CatalogError as error:
        command = shlex.join(["mokuroku", "rebuild", str(path)])
        advice = Message(
            f"it has format version {version} and must be migrated once: run `{command}` as a user who can write there, or on a copy",
            f"第 {version} 版の形式のため移行が必要です。書き込めるユーザーで、またはコピーに対して `{command}` を実行してください",
        )
        raise CatalogError(message_of(error).then(advice)) from None
    return notices


def why_not_to_publish(snapshot: Snapshot, directory: Path, settings: Settings) -> Message | None:
    """Say so if the settings hide more than the catalogue does, which would then let that out."""
    kept = snapshot.settings
    more = more_hidden(settings, kept)
    if kept.public_findings and not settings.public_findings:
        more.append("public_findings = false")
    if kept.on_invalid == "publish" and settings.on_invalid == "withhold":
        more.append("on_invalid = withhold")
    if not more:
        return None
    listed, command = ", ".join(map(excerpt, more)), shlex.join(["mokuroku", "rebuild", str(directory)])
    return Message(
        f"the settings hide more than the catalogue does ({listed}); run `{command}` with them first",
        f"設定 ({listed}) がまだ目録に反映されていません。先にこの設定で `{command}` を実行してください",
    ).at(str(directory))


def export(
    snapshot: Snapshot, directory: Path, target: Path, workers: int | None, progress: Progress | None = None
) -> list[Message]:
    catalog, target = directory.resolve(), target.resolve()
    if (
        (target.is_relative_to(catalog) and target != catalog / SITE)
        or catalog.is_relative_to(target)
        or (target / LOCK).exists()
    ):
        en = "is within a catalogue or has one in it, and a catalogue holds what is private; give a folder of its own"
        raise fault(
            target,
            en,
            "目録の中か、目録を含むフォルダです。目録には非公開の情報があるため、別のフォルダを指定してください",
        )
    try:
        with site.opened(target) as folder, Pool(workers) as pool:
            site.stage(snapshot, folder, pool, mend=True, progress=progress)
            site.move_in(snapshot, folder)
    except (OSError, sqlite3.DatabaseError) as error:
        cause = getattr(error, "strerror", None) or error
        raise fault(target, f"cannot be written: {cause}", f"書き込めません: {cause}") from None
    return folder.notices + _of_sources_in(target)


def _of_sources_in(folder: Path) -> list[Message]:
    """Warn of the library's own lists in the folder of a site, since a host would publish them whole."""
    names = sorted(excerpt(path.name) for path in folder.iterdir() if path.suffix.lower() in _OF_SOURCES)
    listed = some_of(names, _MOST_NAMED)
    said = Message(
        f"warning: the folder also has {listed}, which would be published with all that is private in them; move them out first",
        f"警告: このフォルダには {listed} もあり、非公開の項目ごと公開されてしまいます。先に別の場所へ移してください",
    )
    return [said.at(str(folder))] if names else []


def finish_interrupted(path: Path) -> None:
    """A writer that was killed just after it had published may not have moved all of the site into place."""
    from mokuroku.operations.publishing import changing

    if "migrated" in read_manifest(path) or is_unfinished(path / SITE):
        with suppress(CatalogError), changing(path, []):  # another writer is at work, or we may not write
            pass


def faults(snapshot: Snapshot, directory: Path, pool: Pool) -> Iterator[Message]:
    yield from check.faults(snapshot, pool)
    if snapshot.settings.site:
        yield from check.faults_of(SITE, partial(site.faults, snapshot, directory.absolute() / SITE, pool))
