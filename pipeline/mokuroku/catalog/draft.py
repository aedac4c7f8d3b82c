"""A snapshot while it is being made. Until it is published, no reader sees anything of it."""

import json
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from mokuroku import bundled
from mokuroku.catalog import database, trees
from mokuroku.catalog.directory import INDEX, LOCK, STORE, Directory, fault, records_file, within
from mokuroku.catalog.snapshot import Address, Snapshot
from mokuroku.catalog.tables.datestamps import Datestamps
from mokuroku.model.iris import is_inside
from mokuroku.readers.sheets.cells import Header
from mokuroku.runs.ledger import Ledger
from mokuroku.settings import Settings, as_stored


class Draft:
    """With a `parent` it changes that snapshot's database in a transaction; without, it has a new one."""

    def __init__(self, directory: Directory, parent: Snapshot | None) -> None:
        self._directory, self._parent = directory, parent
        self.number, self.is_update = directory.next_snapshot, parent is not None
        self._build = directory.manifest["build"] if parent else self.number
        self.records = records_file(directory.path, self._build)
        self.folder = self.records.with_name(str(self.number))
        self.folder.mkdir(parents=True)
        (self.folder / LOCK).touch()
        if parent:
            _clone(parent.folder, self.folder, (STORE, INDEX) if parent.settings.embedded_store else (INDEX,))
        self.headers: list[Header] = []  # of the sheets that the catalogue has been given, the latest last
        self.hidden_rows: list[str] = []
        self.db = database.change(self.records) if parent else database.create(self.records)

    def finish(self, settings: Settings, ledger: Ledger) -> Snapshot:
        """It can now be read, though it is not yet published."""
        lineage = self._parent.state.lineage if self._parent else secrets.token_hex(8)
        now, notices = datetime.now(UTC).isoformat(timespec="seconds"), [tuple(said) for said in ledger.notices]
        headers = [[(cell.key, cell.heading) for cell in header] for header in self.headers]
        about: Any = (now, bundled.fingerprint(), as_stored(settings), dict(ledger.unused), notices, headers)
        database.set_state(self.db, database.State(lineage, self.number, *about)._replace(hidden_rows=self.hidden_rows))
        return Snapshot(self.db, self.records, self.share())

    def share(self) -> Address | None:
        """Let workers read what has been written so far, if they can. Nothing may be written while they do."""
        if self.is_update:
            return None
        self.db.execute("COMMIT")
        self.db.execute("BEGIN")
        return Address(self.records, self.number, published=False)

    def publish(self, snapshot: Snapshot) -> None:
        about = manifest_of(snapshot, self._directory)
        # As late as can be, or a harvest during the run would step over these records.
        Datestamps(self.db).stamp(datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"))
        for path in (*self.folder.rglob("*"), self.folder, self.folder.parent):
            if path.is_dir() or path.stat().st_nlink == 1:
                trees.sync(path)
        self.db.execute("COMMIT")
        if not self.is_update:
            self.db.execute("PRAGMA synchronous = FULL")
            self.db.execute("PRAGMA main.journal_mode = WAL")  # which also sends the whole file to the disk
        self._directory.write_manifest(about)
        database.close_written(self.db, self.records)
        if self.is_update:  # a server now opens it once more, and so lets go of the log
            self._directory.write_manifest(about)


@contextmanager
def drafting(directory: Directory, parent: Snapshot | None = None) -> Iterator[Draft]:
    with closing((draft := Draft(directory, parent)).db):
        yield draft


def manifest_of(snapshot: Snapshot, directory: Directory) -> dict[str, Any]:
    """`migrated` names the snapshot of format version 1 whose files have not yet been cleared away."""
    old, state = directory.manifest, snapshot.state
    migrated = old["snapshot"] if old.get("format_version") == 1 else old.get("migrated")
    about = {"build": int(snapshot.folder.parent.name), "snapshot": state.snapshot, "built": state.built}
    return about | {"records": len(snapshot), "settings": state.settings} | ({"migrated": migrated} if migrated else {})


def _clone(published: Path, draft: Path, folders: tuple[str, ...]) -> None:
    """The store and the index never change a file of data, so the two snapshots share those."""
    for folder in folders:
        (draft / folder).mkdir()
        for name in os.listdir(within(published, folder)):
            file, target = within(published, folder, name), draft / folder / name
            if name == ".managed.json" and not all(map(is_inside, json.loads(file.read_bytes()))):
                raise fault(file, "names a file outside the index", "索引の外のファイルを指しています")
            if file.suffix == ".sst" if folder == STORE else name[0] != ".":
                _share(file, target)
            elif not name.startswith("LOG"):
                shutil.copyfile(file, target)


def _share(file: Path, target: Path) -> None:
    try:
        os.link(file, target)
    except OSError:  # a file system without hard links; any other cause will stop the copy too
        shutil.copyfile(file, target)
