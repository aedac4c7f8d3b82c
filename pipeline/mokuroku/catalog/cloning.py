"""Begin an update's snapshot as a clone of the published one, sharing every file that will not be written to."""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path

from mokuroku.catalog.directory import HOSTS, INDEX, LINKS, RECORDS, SITE, STORE, TEMPLATES
from mokuroku.catalog.dumps import KINDS
from mokuroku.catalog.records import Records
from mokuroku.catalog.trees import for_each
from mokuroku.model.errors import CatalogError
from mokuroku.model.message import Message
from mokuroku.search.indexing import LATER_TERMS


def clone(published: Path, draft: Path, spare: Path, with_own_links: bool) -> None:
    with ThreadPoolExecutor(2) as beside:  # all of it waits on the system, and none on the interpreter
        site = beside.submit(_site, published, draft, spare)
        _copy(published / RECORDS, draft / RECORDS)
        for folder in (STORE, INDEX, HOSTS, TEMPLATES):
            for file in (published / folder).iterdir() if (published / folder).is_dir() else ():
                target = draft / folder / file.name
                target.parent.mkdir(exist_ok=True)
                if folder == STORE and file.name.startswith("LOG"):
                    continue
                written_to = (
                    file.suffix != ".sst" if folder == STORE else file.name == LATER_TERMS or file.name[0] == "."
                )
                (_copy if written_to else _share)(file, target)
        if (published / LINKS).exists():
            (_copy if with_own_links else _share)(published / LINKS, draft / LINKS)
        site.result()


def _site(published: Path, draft: Path, spare: Path) -> None:
    """The spare lacks only the last update's changes. Without one, every file has to be linked."""
    source, target = published / SITE, draft / SITE
    with closing(Records.open(published / RECORDS)) as records:
        if spare.is_dir():
            spare.rename(target)
            changed = "SELECT name FROM changed"
            for_each(_unlink, (f"{target}/{name}" for (name,) in records.db.execute(changed)))
            for (name,) in records.db.execute(f"{changed} WHERE name NOT IN (SELECT name FROM file)"):
                with suppress(OSError):
                    os.rmdir(os.path.dirname(f"{target}/{name}"))
            names = records.db.execute(f"{changed} JOIN file USING (name)")
        else:
            names = records.db.execute("SELECT name FROM file")
        for_each(lambda row: _share(f"{source}/{row[0]}", f"{target}/{row[0]}"), names)
    for kind in KINDS:
        (target / kind.path).unlink(missing_ok=True)
        _copy(source / kind.path, target / kind.path)


def _unlink(path: str) -> None:
    with suppress(FileNotFoundError):
        os.unlink(path)


def _share(source: str | Path, target: str | Path) -> None:
    with suppress(OSError):
        return os.link(source, target)
    os.makedirs(os.path.dirname(target), exist_ok=True)
    try:
        return os.link(source, target)
    except FileNotFoundError:
        lost = Message("is missing; `mokuroku rebuild` mends that", "ありません。`mokuroku rebuild` で直ります")
        raise CatalogError(lost.at(str(source))) from None
    except OSError:  # a file system without hard links; any other cause will stop the copy too
        shutil.copy2(source, target)


def _copy(source: Path, target: Path) -> None:
    """Btrfs and XFS do it without copying."""
    with source.open("rb", 0) as old, target.open("wb", 0) as new:
        try:
            while os.copy_file_range(old.fileno(), new.fileno(), 2**28):
                pass
        except (OSError, AttributeError):
            shutil.copyfile(source, target)
