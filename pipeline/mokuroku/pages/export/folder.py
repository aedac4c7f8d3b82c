"""A folder that is shared with the user. Its register names the files that we wrote, and no other is touched.

Files that differ are first written to a staging folder, and then moved into place. The move can be repeated, so a run
that is killed leaves either nothing changed, or something that the next run finishes.
"""

import fcntl
import filecmp
import os
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from isal.isal_zlib import crc32

from mokuroku.catalog import trees
from mokuroku.catalog.directory import fault, within
from mokuroku.model.errors import CatalogError
from mokuroku.model.iris import is_inside
from mokuroku.model.message import Message, excerpt, some_of

OURS = ".mokuroku"
UNCHECKED = -1
"""The checksum of a dump, which is changed in place."""
NEW, SAME, OTHER = "new", "same", "other"

_SCHEMA = """
CREATE TABLE IF NOT EXISTS {0}.file (name TEXT PRIMARY KEY, checksum) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS {0}.version (lineage, snapshot, made_by, since);
"""
_PENDING = "pending.sqlite"
_NAMED = 10


class Version(NamedTuple):
    """Of the catalogue, that the files are of."""

    lineage: str
    snapshot: int
    made_by: str


class Staged(NamedTuple):
    name: str
    checksum: int
    found: str  # what the folder has under that name: NEW for nothing, SAME or OTHER


class Staging(NamedTuple):
    """Writes files to a folder's staging folder. It is all that a worker needs."""

    folder: Path
    is_fresh: bool = False  # the folder has nothing of the site's yet, so no file can be in the way

    def write_each(self, files: Iterable[tuple[str, bytes | Iterable[bytes]]]) -> list[Staged]:
        return [self.write(name, body) for name, body in files]

    def write(self, name: str, body: bytes | Iterable[bytes]) -> Staged:
        """Stage a file, unless the folder has the same already."""
        target, staged = safe_path(self.folder, name), f"{self.folder}/{OURS}/staging/{name}"
        if self.is_fresh or not os.path.lexists(target):
            return Staged(name, _write(staged, body), NEW)
        if isinstance(body, bytes) and _has(target, body):
            return Staged(name, crc32(body), SAME)
        checksum = _write(staged, body)
        if isinstance(body, bytes) or not filecmp.cmp(staged, target, shallow=False):
            return Staged(name, checksum, OTHER)
        os.unlink(staged)
        return Staged(name, checksum, SAME)


def _write(path: str, body: bytes | Iterable[bytes]) -> int:
    """Write a file, and any folders that it needs. Return its checksum."""
    try:
        file = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o666)
    except FileNotFoundError:
        os.makedirs(os.path.dirname(path), exist_ok=True)
        file = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o666)
    checksum = 0
    try:
        for data in [body] if isinstance(body, bytes) else body:
            checksum = crc32(data, checksum)
            while data:
                data = data[os.write(file, data) :]
    finally:
        os.close(file)
    return checksum


class Folder:
    """`is_users` says of a name whether the user's own file, or an edit of ours, may stand in the place of ours."""

    def __init__(self, path: Path, db: sqlite3.Connection, is_users: Callable[[str], bool]) -> None:
        self.path, self._db, self._is_users = path, db, is_users
        self.staging = Staging(path)
        self.notices: list[Message] = []
        self.is_known_as_ours = False  # if so, a file in the place of one of ours is replaced though it is unregistered
        self._kept: list[str] = []
        self._replaced: list[str] = []
        self._in_the_way: list[str] = []
        self._pending = within(path, OURS, _PENDING)

    @property
    def version(self) -> Version | None:
        """None unless every file is of one."""
        return _version(self._db)

    @property
    def staged_version(self) -> Version | None:
        """Of what is wholly staged, and not yet wholly in place."""
        if not self._pending.exists():
            return None
        with suppress(sqlite3.DatabaseError), closing(sqlite3.connect(self._pending)) as db:
            return _version(db)
        return None

    def files(self, prefix: str = "") -> Iterator[tuple[str, int]]:
        """Those that we wrote, with their checksums."""
        return self._db.execute("SELECT * FROM main.file WHERE name >= ?1 AND name < ?1 || char(1114111)", (prefix,))

    def adopt(self, files: Iterable[tuple[str, int]]) -> None:
        """Files that were written before there was a register."""
        with self._db:
            self._db.executemany("REPLACE INTO main.file VALUES (?,?)", (row for row in files if is_inside(row[0])))

    def begin(self) -> None:
        self.discard()
        within(self.path, OURS, "staging").mkdir()
        self.staging = Staging(self.path, is_fresh=os.listdir(self.path) == [OURS])
        self._attach()

    def enter(self, staged: list[Staged]) -> None:
        rows = [(file.name, file.checksum) for file in staged if file.found != OTHER or self._may_replace(file.name)]
        self._db.executemany("REPLACE INTO pending.file VALUES (?,?)", rows)

    def drop(self, names: Iterable[str] | None) -> None:
        """Remove these, or with None all, unless they have been entered."""
        gone = "INSERT OR IGNORE INTO pending.file SELECT name, NULL FROM main.file"
        if names is None:
            self._db.execute(gone)
        else:
            self._db.executemany(f"{gone} WHERE name = ?", zip(names))

    def seal(self, version: Version, since: int | None = None) -> None:
        """All is staged, or all that has changed `since` a snapshot.

        Stops if a file of the user's stands where one of ours must.
        """
        if self._in_the_way:
            listed = _listed(self._in_the_way)
            raise fault(
                self.path,
                f"has files that Mokuroku did not write where the site needs its own: {listed}; move them away. Nothing was changed",
                f"サイトに必要な場所に、Mokuroku が書いたものではないファイルがあります: {listed}。移動してください。何も変更していません",
            )
        self._db.execute("INSERT INTO pending.version VALUES (?,?,?,?)", (*version, since))
        self._db.commit()
        self._db.execute("DETACH pending")
        self._tell()

    def unstaged(self, names: Iterable[str]) -> list[str]:
        """Return those of `names` that are not among the files that were sealed."""
        with closing(sqlite3.connect(self._pending)) as db:
            return [name for name in names if not db.execute("SELECT 1 FROM file WHERE name = ?", (name,)).fetchone()]

    def move_in(self, finish: Callable[[int | None], None] = lambda _: None) -> None:
        """What was sealed. `finish` makes the changes that cannot be staged, and is told `since`."""
        self._attach()
        with self._db:
            self._db.execute("DELETE FROM main.version")
            self._db.execute("REPLACE INTO main.file SELECT * FROM pending.file WHERE checksum IS NOT NULL")
        if (staging := within(self.path, OURS, "staging")).exists():
            _merge(staging, self.path)
        finish(self._db.execute("SELECT since FROM pending.version").fetchone()[0])
        gone = "FROM main.file WHERE name IN (SELECT name FROM pending.file WHERE checksum IS NULL)"
        for name, checksum in self._db.execute(f"SELECT * {gone}"):
            self._remove(name, checksum)
        with self._db:
            self._db.execute(f"DELETE {gone}")
            self._db.execute("INSERT INTO main.version SELECT * FROM pending.version")
        self.discard()
        self._tell()

    def discard(self) -> None:
        self._db.rollback()
        with suppress(sqlite3.OperationalError):  # it was not attached
            self._db.execute("DETACH pending")
        self._pending.unlink(missing_ok=True)
        trees.remove(self.path / OURS / "staging")

    def _attach(self) -> None:
        self._db.execute("ATTACH ? AS pending", (str(self._pending),))
        self._db.executescript(
            "PRAGMA pending.synchronous = OFF; PRAGMA pending.journal_mode = MEMORY;" + _SCHEMA.format("pending")
        )

    def _may_replace(self, name: str) -> bool:
        row = self._db.execute("SELECT checksum FROM main.file WHERE name = ?", (name,)).fetchone()
        if row and is_intact(self.path, name, row[0]):
            return True
        if self._is_users(name):
            self._kept.append(name)
            (self.path / OURS / "staging" / name).unlink()
            self._db.execute("REPLACE INTO pending.file SELECT * FROM main.file WHERE name = ?", (name,))
            return False
        if row:
            self._replaced.append(name)
        elif not self.is_known_as_ours:
            self._in_the_way.append(name)
        return bool(row) or self.is_known_as_ours

    def _remove(self, name: str, checksum: int) -> None:
        with suppress(FileNotFoundError):
            if not is_intact(self.path, name, checksum):
                self._kept.append(name)
                return
            os.unlink(safe_path(self.path, name))
        with suppress(OSError):  # until one is not empty
            while name := os.path.dirname(name):
                (self.path / name).rmdir()

    def _tell(self) -> None:
        for names, en, ja in (
            (
                self._kept,
                "your own or edited files were kept",
                "独自のファイルや編集されたファイルはそのまま残しました",
            ),
            (
                self._replaced,
                "files of ours that had been edited were written again",
                "編集されていた生成ファイルを書き直しました",
            ),
        ):
            if listed := _listed(sorted(names)):
                self.notices.append(Message(f"{en}: {listed}", f"{ja}: {listed}").at(str(self.path)))
            names.clear()


@contextmanager
def opened(path: Path, is_users: Callable[[str], bool]) -> Iterator[Folder]:
    """If nothing of ours is in it afterwards, it is left without a register; and removed, if it is empty."""
    _checked_folder.cache_clear()
    (ours := within(path, OURS)).mkdir(parents=True, exist_ok=True)
    lock = os.open(ours, os.O_RDONLY)
    try:
        fcntl.flock(lock, fcntl.LOCK_EX)
        with closing(sqlite3.connect(within(ours, "files.sqlite"))) as db:
            db.executescript("PRAGMA trusted_schema = OFF;" + _SCHEMA.format("main"))
            folder = Folder(path.absolute(), db, is_users)
            try:
                yield folder
            finally:
                if not folder.staged_version:
                    folder.discard()
                    if not next(folder.files(), None):
                        trees.remove(ours)
                        with suppress(OSError):
                            path.rmdir()
    finally:
        os.close(lock)


def is_unfinished(path: Path) -> bool:
    return (path / OURS / _PENDING).exists()


def registered(path: Path) -> sqlite3.Connection | None:
    """A folder's register, only to be read."""
    file = within(path, OURS, "files.sqlite")
    return sqlite3.connect(f"{file.as_uri()}?mode=ro", uri=True) if file.exists() else None


def is_intact(folder: Path, name: str, checksum: int) -> bool:
    """Tell whether a file is as we wrote it, but for its line ends, which git may change. Raises FileNotFoundError."""
    with open(safe_path(folder, name), "rb") as file:
        if checksum == UNCHECKED or _checksum(iter(partial(file.read, 2**20), b"")) == checksum:
            return True
        for line_end in (b"\n", b"\r\n"):
            file.seek(0)
            if _checksum(line.replace(b"\r\n", b"\n").replace(b"\n", line_end) for line in file) == checksum:
                return True
    return False


def _checksum(parts: Iterable[bytes]) -> int:
    checksum = 0
    for part in parts:
        checksum = crc32(part, checksum)
    return checksum


def safe_path(folder: Path, name: str) -> str:
    """A name comes from a catalogue or a register, and either may be anybody's."""
    if not is_inside(name) or name.startswith((f"{OURS}/", ".git/")):
        raise CatalogError(Message("this name leads out of the site", "サイトの外を指す名前です").at(excerpt(name)))
    return f"{_checked_folder(folder, name.rpartition('/')[0])}/{name.rpartition('/')[2]}"


@lru_cache(maxsize=1024)
def _checked_folder(folder: Path, inner: str) -> str:
    if (path := within(folder, *inner.split("/") if inner else ())).exists() and not path.is_dir():
        raise fault(
            path, "is a file where the site needs a folder; move it away", "フォルダを作る場所にファイルがあります"
        )
    return str(path)


def _version(db: sqlite3.Connection) -> Version | None:
    row = db.execute("SELECT * FROM main.version").fetchone()
    return Version(*row[:3]) if row else None


def _has(path: str, data: bytes) -> bool:
    if not os.path.isfile(path) or os.path.getsize(path) != len(data):
        return False
    with open(path, "rb", 0) as file:
        return file.read() == data


def _merge(source: Path, target: Path) -> None:
    """A folder that is new moves in one step."""
    for name, is_folder in [(entry.name, entry.is_dir(follow_symlinks=False)) for entry in os.scandir(source)]:
        if is_folder and within(target, name).is_dir():
            _merge(source / name, target / name)
        elif not is_folder or any((source / name).iterdir()):
            os.replace(f"{source}/{name}", f"{target}/{name}")


def _listed(names: list[str]) -> str:
    return some_of([excerpt(name) for name in names[:_NAMED]], _NAMED, len(names))
