"""A snapshot's site as files: all of them, or those that have changed since the folder was last written."""

import os
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, closing
from functools import lru_cache, partial
from itertools import chain
from pathlib import Path

from mokuroku import bundled
from mokuroku.catalog.check import ALTERED, MISSING
from mokuroku.catalog.snapshot import Address, Snapshot
from mokuroku.catalog.tables.dumps import Dump
from mokuroku.catalog.tables.searched import FOLDER
from mokuroku.model.message import Message, excerpt
from mokuroku.pages import documents, static_search
from mokuroku.pages.export import folder as folders
from mokuroku.pages.export.folder import SAME, UNCHECKED, Folder, Staged, Staging, Version, is_intact, safe_path
from mokuroku.pages.resource import split
from mokuroku.runs.batches import in_lots
from mokuroku.runs.stream import Progress
from mokuroku.workers.pool import Pool

_CUSTOMARY = ("404.html", "robots.txt", ".nojekyll", "assets/custom.css")
"""A library often writes these itself."""
_AT_ONCE, _CHECKED_AT_ONCE = 200, 5000
_TWINS_NAMED = 10


def opened(path: Path) -> AbstractContextManager[Folder]:
    return folders.opened(path, _CUSTOMARY.__contains__)


def version_of(snapshot: Snapshot) -> Version:
    """When the menu changes, every page does."""
    made_by = " ".join([bundled.fingerprint(), *sorted(snapshot.empty_lists)])
    return Version(snapshot.state.lineage, snapshot.state.snapshot, made_by)


def stage(snapshot: Snapshot, folder: Folder, pool: Pool, mend: bool = False, progress: Progress | None = None) -> None:
    """With `mend`, files that have been changed or removed by hand are written again too."""
    since = _since(snapshot, folder.version)
    folder.begin()
    stems: Iterable[str] = documents.all_stems(snapshot)
    if since is not None:
        damaged = (split(name)[0] for name, _ in _damaged(folder.path, folder.files(), pool)) if mend else ()
        segments = static_search.outdated_stems(snapshot, (name for name, _ in folder.files(f"{FOLDER}/")))
        stems = list(dict.fromkeys(chain(documents.changed_stems(snapshot, since), segments, damaged)))
    if progress:
        progress(0, sum(1 for _ in (documents.all_stems(snapshot) if since is None else stems)))
    published = frozenset(name for name, _ in folder.files("profiles/"))  # a file that a site has had stays
    done = 0
    try:
        for staged in _staged_lots(snapshot, folder.staging, published, _lots(stems), pool):
            folder.enter(staged)
            if progress:
                progress(done := done + len({split(file.name)[0] for file in staged}))
    finally:
        _kept_open.cache_clear()
        pool.stop()
    folder.enter([_stage_dump(dump, folder, since) for dump in (snapshot.triples, snapshot.marcxml)])
    folder.drop(None if since is None else [name for stem in stems for name, _ in _files_of(folder, stem)])
    folder.notices += _case_warnings(snapshot, None if since is None else stems)
    if since is None:
        folder.notices += static_search.notices(snapshot)
    folder.seal(version_of(snapshot), since)
    os.sync()  # one call, where a million files would each need their own


def stage_removal(snapshot: Snapshot, folder: Folder) -> None:
    folder.begin()
    folder.drop(None)
    folder.seal(version_of(snapshot))


def move_in(snapshot: Snapshot, folder: Folder) -> None:
    def patch(since: int | None) -> None:
        """The dumps get what has been blanked or added. In one that was written whole, that changes nothing."""
        for dump in (snapshot.triples, snapshot.marcxml) if since is not None else ():
            with open(os.open(safe_path(folder.path, dump.kind.path), os.O_RDWR | os.O_NOFOLLOW), "r+b") as file:
                for start, data in dump.changes(since or 0):
                    file.seek(start)
                    file.write(data)

    folder.move_in(patch)


def faults(snapshot: Snapshot, path: Path, pool: Pool) -> Iterator[Message]:
    """The user's own files are none of our concern."""
    if (register := folders.registered(path)) is None:
        yield MISSING
        return
    with closing(register):
        if register.execute("SELECT lineage, snapshot FROM version").fetchone() != version_of(snapshot)[:2]:
            yield Message("is not of the published snapshot", "公開中のスナップショットのものではありません")
        files = register.execute("SELECT * FROM file")
        yield from (fault.at(excerpt(name, 300)) for name, fault in _damaged(path, files, pool))
        for stem in chain(snapshot.entries.paths(), snapshot.headings.paths()):
            if not register.execute("SELECT 1 FROM file WHERE name = ?", (f"{stem}.html",)).fetchone():
                yield MISSING.at(f"{stem}.html")
    for dump in (snapshot.triples, snapshot.marcxml):
        if (path / dump.kind.path).exists() and not _is_whole(safe_path(path, dump.kind.path), dump):
            yield ALTERED.at(dump.kind.path)


def _since(snapshot: Snapshot, written: Version | None) -> int | None:
    """The snapshot that a folder has, if the catalogue can tell what has changed since."""
    now = version_of(snapshot)
    follows = (
        written
        and (written.lineage, written.made_by) == (now.lineage, now.made_by)
        and written.snapshot <= now.snapshot
    )
    return written.snapshot if written and follows else None


def _lots(stems: Iterable[str]) -> Iterator[list[str]]:
    """A segment of the search index is work enough for a lot."""
    for lot in in_lots(stems, _AT_ONCE):
        yield from ([stem] for stem in lot if stem.startswith(f"{FOLDER}/"))
        yield [stem for stem in lot if not stem.startswith(f"{FOLDER}/")]


def _staged_lots(
    snapshot: Snapshot, staging: Staging, published: frozenset[str], lots: Iterable[list[str]], pool: Pool
) -> Iterator[list[Staged]]:
    """Make and stage each lot's files. A local worker writes its own, and one in a cluster sends them to us."""
    if (address := snapshot.address) is None:
        return (staging.write_each(_files(snapshot, published, lot)) for lot in lots)
    if pool.is_local:
        return pool.map(partial(_stage_in_worker, address, staging, published), lots)
    return map(
        staging.write_each, pool.distribute(partial(_files_in_cluster, address, published), lots, address.records)
    )


def _files(
    snapshot: Snapshot, published: frozenset[str], stems: list[str]
) -> Iterator[tuple[str, bytes | Iterable[bytes]]]:
    """Give the name and the body of each file of some resources."""
    for stem in stems:
        left_out = documents.served_only(snapshot, stem) if (resource := documents.resource(snapshot, stem)) else ()
        for suffix, make in resource.items():
            if (suffix not in left_out or stem + suffix in published) and not isinstance(body := make(), Dump):
                yield stem + suffix, body


def _stage_in_worker(address: Address, staging: Staging, published: frozenset[str], stems: list[str]) -> list[Staged]:
    return staging.write_each(_files(_kept_open(address), published, stems))


@lru_cache(maxsize=1)
def _kept_open(address: Address) -> Snapshot:
    """A worker keeps what it has read for its next lot."""
    return address.open()


def _files_in_cluster(
    address: Address, published: frozenset[str], stems: list[str], copy: Path
) -> list[tuple[str, bytes]]:
    with closing((snapshot := address._replace(records=copy).open()).db):
        files = _files(snapshot, published, stems)
        return [(name, body if isinstance(body, bytes) else b"".join(body)) for name, body in files]


def _stage_dump(dump: Dump, folder: Folder, since: int | None) -> Staged:
    """One that is as we left it is not written again: `move_in` patches it."""
    name, path = dump.kind.path, safe_path(folder.path, dump.kind.path)
    if (
        since is not None
        and os.path.isfile(path)
        and os.stat(path).st_nlink == 1
        and os.path.getsize(path) == dump.size_at(since)
    ):
        return Staged(name, UNCHECKED, SAME)
    return folder.staging.write(name, dump.chunks())._replace(checksum=UNCHECKED)


def _is_whole(path: str, dump: Dump) -> bool:
    with open(path, "rb") as file:
        return all(file.read(len(chunk)) == chunk for chunk in dump.chunks()) and not file.read(1)


def _files_of(folder: Folder, stem: str) -> list[tuple[str, int]]:
    return [file for file in folder.files(stem + ".") if split(file[0])[0] == stem]


def _damaged(path: Path, files: Iterable[tuple[str, int]], pool: Pool) -> Iterator[tuple[str, Message]]:
    return chain.from_iterable(pool.map(partial(_damaged_among, path), in_lots(files, _CHECKED_AT_ONCE)))


def _damaged_among(path: Path, files: list[tuple[str, int]]) -> list[tuple[str, Message]]:
    found = []
    for name, checksum in files:
        try:
            found += [(name, ALTERED)] * (not is_intact(path, name, checksum) and name not in _CUSTOMARY)
        except FileNotFoundError:
            found.append((name, MISSING))
    return found


def _case_warnings(snapshot: Snapshot, stems: Iterable[str] | None) -> list[Message]:
    twins = snapshot.differing_in_case(stems)
    listed = "; ".join(" / ".join(paths) for paths in twins[:_TWINS_NAMED]) + " …" * (len(twins) > _TWINS_NAMED)
    en = f"warning: these differ only in case, so on Windows or macOS one file would replace the other: {listed}"
    ja = f"警告: 大文字と小文字だけが違うため、Windows や macOS では一方のファイルが他方を上書きします: {listed}"
    return [Message(en, ja)] if twins else []
