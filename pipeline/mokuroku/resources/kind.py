"""What a kind of resource must say of itself, if it lists records."""

from collections.abc import Callable
from typing import NamedTuple

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.entries import Membership
from mokuroku.catalog.tables.headings import Moved, Summary
from mokuroku.model.record import Bibliographic
from mokuroku.writers.gzip_members import Packed


class Made(NamedTuple):
    """What is stored of a resource. With no summary, there is no such resource any more."""

    summary: Summary | None = None
    triples: Packed | None = None
    moved: Moved = None


class Kind(NamedTuple):
    """The resources under one folder. Each is made again when the list of its records changes."""

    folder: str
    make: Callable[[Contents, str], Made]  # the resource at a path
    memberships: Callable[[Bibliographic], list[Membership]] = lambda _: []  # a record's, beyond its headings
    is_in_sitemap: bool = False
