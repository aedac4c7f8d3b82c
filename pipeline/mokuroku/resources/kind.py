"""What a kind of resource must say of itself, if it lists records."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.headings import Moved, Summary
from mokuroku.model.compact import as_json
from mokuroku.model.groups import Membership
from mokuroku.model.record import Bibliographic
from mokuroku.writers.gzip_members import Packed

FurtherRow = tuple[str, str, str | None]
"""A list, and a resource's key and note there."""


def also_listed(rows: Iterable[FurtherRow]) -> str | None:
    """Return a resource's further rows as its summary keeps them. Of two with the same key in one list, the first counts."""
    distinct: dict[tuple[str, str], FurtherRow] = {}
    for row in rows:
        distinct.setdefault(row[:2], row)
    return as_json(list(distinct.values())) if distinct else None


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
