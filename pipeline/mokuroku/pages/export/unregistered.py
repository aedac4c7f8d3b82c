"""A catalogue's own site that has lost its register, as it does in a copy that leaves out dot files."""

import os
from itertools import count
from pathlib import Path

from mokuroku.catalog import trees
from mokuroku.catalog.directory import within
from mokuroku.catalog.tables.dumps import TRIPLES
from mokuroku.catalog.tables.searched import FOLDER
from mokuroku.model.message import Message
from mokuroku.pages.export.folder import Folder
from mokuroku.pages.resource import split
from mokuroku.resources.kinds import KINDS

SET_ASIDE = "set-aside"

_FROM_RECORDS = ("bib", *KINDS, "browse", "report", FOLDER)
"""The folders whose pages may quote a record."""


def has_lost_its_register(folder: Folder) -> bool:
    return next(folder.files(), None) is None and (folder.path / TRIPLES.path).is_file()


def set_aside_leftovers(folder: Folder, directory: Path) -> list[Message]:
    """Move out of the site the pages that the sealed site does not have.

    They may show what has since been deleted or hidden. Nothing proves that we wrote them, so they are not deleted.
    """
    folders = (name for name in _FROM_RECORDS if within(folder.path, name).is_dir())
    pages = (name for inner in folders for name in trees.files_in(folder.path, f"{inner}/") if split(name)[1])
    if not (leftovers := folder.unstaged(pages)):
        return []
    place = next(path for number in count(1) if not os.path.lexists(path := within(directory, SET_ASIDE, number)))
    for name in leftovers:
        os.renames(folder.path / name, place / name)
    return [
        Message(
            f"the site had lost its list of files, so {len(leftovers):,} that it no longer needs were moved to {place}",
            f"サイトのファイル一覧が失われていたため、不要になった {len(leftovers):,} 個のファイルを {place} に移しました",
        )
    ]
