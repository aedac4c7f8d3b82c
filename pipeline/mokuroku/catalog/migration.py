"""What is known of earlier formats, whose catalogues are made again from their source records.

Versions 2 and 3 have today's folders and stored records. They lack the register of URIs, and some of what is derived.
Version 1's tables source, undo, item, profile, own and label are the same as today's. Nothing else in it is read but the list
of its site's files, and which record used which heading; some of the other tables hold pickles.
"""

import os
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import chain
from pathlib import Path

from mokuroku.catalog import trees
from mokuroku.catalog.directory import (
    FORMAT_VERSION,
    HOSTS,
    RECORDS,
    REJECTED,
    REPORT,
    SITE,
    Directory,
    is_released,
    within,
)
from mokuroku.catalog.tables.datestamps import Datestamps
from mokuroku.catalog.tables.register import OTHER, Uri, uris_of
from mokuroku.catalog.tables.renames import Tables
from mokuroku.catalog.tables.sources import RECORD, Sources, Stored
from mokuroku.model.message import Message
from mokuroku.model.particulars import Particulars
from mokuroku.model.record import Bibliographic
from mokuroku.readers.privacy import privacy
from mokuroku.readers.sheets.cells import ADDED_KEYS, FORMER_ID, Cell, Header, id_of, rows_in
from mokuroku.runs.batches import BATCH_RECORDS, in_lots
from mokuroku.runs.outcome import Status
from mokuroku.runs.stages import read
from mokuroku.settings import Settings
from mokuroku.workers.pool import Pool

SNAPSHOTS = "snapshots"
HEADINGS = Tables("(SELECT path AS record, heading FROM use JOIN entry ON number = use.record)", "listed")
FOUND = "from-format-1"
"""A folder for the user's files that had nowhere else to go."""

_IN_SITE = {
    "assets",
    "bib",
    "browse",
    "class",
    "dumps",
    "name",
    "profiles",
    "report",
    "series",
    "set",
    "subject",
    "terms",
}
_IN_SITE |= {"index", "opensearch", "robots", "search", "sitemap", "sparql", "validate", "void", ".mokuroku"}


def is_old(directory: Directory) -> bool:
    return directory.manifest.get("format_version") == 1


def is_outdated(directory: Directory) -> bool:
    return directory.manifest.get("format_version") not in (None, FORMAT_VERSION)


def done(path: Path, version: int) -> Message:
    return Message(
        f"the catalogue had format version {version}, and was made again from its stored records as version {FORMAT_VERSION}",
        f"目録が第 {version} 版の形式だったため、保存されたレコードから第 {FORMAT_VERSION} 版に作り直しました",
    ).at(str(path))


def records_file(directory: Directory) -> Path:
    return within(directory.path, SNAPSHOTS, directory.manifest["snapshot"], RECORDS)


def site_folder(directory: Directory) -> Path:
    """DIR/site is a link into the snapshot, unless the catalogue was copied by something that follows links."""
    link = directory.path.absolute() / SITE
    return link if link.is_dir() and not link.is_symlink() else records_file(directory).with_name(SITE)


def site_files(db: sqlite3.Connection) -> Iterator[tuple[str, int]]:
    """With their checksums."""
    return db.execute("SELECT name, checksum FROM file")


def datestamps(db: sqlite3.Connection, settings: Settings) -> Iterator[tuple[str, str, int, str, int | None]]:
    """Each record keeps its own, unless it had private data, which a harvester must then replace."""
    sources = Sources(db)
    for path, material, deleted, datestamp, _ in Datestamps(db).rows():
        stored = None if deleted else sources.get(path)
        screening = stored and read(stored.source, settings, None).outcome.screening
        had_private = screening and screening.has_taken_something_out
        yield path, material, deleted, datestamp, -1 if had_private else None


def uris(db: sqlite3.Connection, settings: Settings, pool: Pool) -> Iterator[Uri]:
    """Give the rows of the register that an earlier format would have had. A later row replaces an earlier one.

    OAI-PMH's list has every path that was ever a record's own. The book of a deleted one is known only if the last
    update deleted it.
    """
    is_gone = {path: bool(deleted) for path, deleted in db.execute("SELECT path, deleted FROM item")}
    has_aliases = db.execute("SELECT 1 FROM sqlite_schema WHERE name = 'alias'").fetchone()
    for path in (path for path, deleted in is_gone.items() if deleted):
        yield Uri(path, path, True, path.removeprefix(RECORD), OTHER, Particulars().as_text(), "")
    for table in ("undo", "source"):
        records = (one for one in Sources(db, table).of_kind(RECORD) if one.key in is_gone and one.source.data)
        for own, *others in chain.from_iterable(
            pool.distribute(partial(_uris_of, settings), in_lots(records, BATCH_RECORDS))
        ):
            gone = table == "undo" or is_gone[own.path]
            for other in others if has_aliases else ():
                if is_gone.get(other.path, True):
                    yield other._replace(is_gone=gone)
            yield own._replace(is_gone=gone)


def _uris_of(settings: Settings, records: list[Stored]) -> list[list[Uri]]:
    """List each record's URIs as they were published, when no mark withheld a row."""
    found = []
    for stored in records:
        record = read(stored.source, settings, []).record
        if isinstance(record, Bibliographic) and stored.status != Status.DELETED:
            rows = rows_in(stored.source.data) if stored.source.format == "row" else []
            ids = [id_of(privacy(settings).public_cells(row), row) for row in rows]
            ids += [cell.value for row in rows for cell in row if cell.key == FORMER_ID]
            record.id, record.aliases = stored.id or record.id, list(dict.fromkeys([*record.aliases, *ids]))
            found.append(uris_of(record, bool(rows)))
    return found


def headers(db: sqlite3.Connection) -> list[Header]:
    """Return a header for each file that rows came from. Only the columns in which they have something are known."""
    by_file: dict[str, dict[Cell, None]] = defaultdict(dict)
    for stored in Sources(db).of_sheets():
        cells = (cell for row in rows_in(stored.source.data) for cell in row if cell.key not in ADDED_KEYS)
        by_file[stored.source.file].update((Cell(cell.key, "", cell.heading), None) for cell in cells)
    return list(dict.fromkeys(map(tuple, by_file.values())))


def clear_away(directory: Directory) -> bool:
    """After the new catalogue is published: move the site into place, and remove the rest. It can be run again.

    False if a server of the old release still reads a snapshot.
    """
    snapshots = within(directory.path, SNAPSHOTS)
    last = within(snapshots, directory.manifest["migrated"])
    for name in (SITE, REJECTED, HOSTS, REPORT):
        if (target := directory.path / name).is_symlink():
            target.unlink()
        if name != REPORT and within(last, name).exists() and not target.exists():
            if name == HOSTS:
                for ours in ("nginx.conf", "apache.conf"):
                    (last / name / ours).unlink(missing_ok=True)
            (last / name).rename(target)
    for old in list(snapshots.glob("*")):
        if old.is_dir() and not old.is_symlink() and is_released(old):
            _keep_users_files(old if old.name.startswith("spare-") else old / SITE, directory.path)
            trees.remove(old)
    with suppress(OSError):
        snapshots.rmdir()
    return not snapshots.exists()


def _keep_users_files(site: Path, directory: Path) -> None:
    """An update left a .git or a CNAME behind in the site before it."""
    for name in os.listdir(site) if site.is_dir() and not site.is_symlink() else ():
        if name[0] + name[1:].partition(".")[0].partition("-")[0] not in _IN_SITE:
            places = (directory / SITE / name, directory / FOUND / site.parent.name / site.name / name)
            place = next(path for path in places if not os.path.lexists(path))
            place.parent.mkdir(parents=True, exist_ok=True)
            (site / name).rename(place)
