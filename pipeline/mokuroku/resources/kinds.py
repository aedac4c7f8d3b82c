"""The registry of the kinds of resource that list records."""

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.entries import Membership
from mokuroku.catalog.tables.headings import Summary
from mokuroku.catalog.tables.lists import SITEMAP, Row, key_for
from mokuroku.model.record import Bibliographic
from mokuroku.resources import heading, parts, series
from mokuroku.resources.kind import Made

KINDS = {kind.folder: kind for kind in (*heading.KINDS, series.SETS, series.SERIES, parts.PARTS)}


def make(contents: Contents, path: str) -> Made:
    """Make the resource at a path."""
    kind = KINDS.get(path.partition("/")[0])
    return kind.make(contents, path) if kind else Made()


def memberships_of(record: Bibliographic) -> list[Membership]:
    """List the groups that a record is in. If it names one twice, the first counts."""
    found: dict[str, Membership] = {}
    for kind in KINDS.values():
        for membership in kind.memberships(record):
            found.setdefault(membership.group, membership)
    return list(found.values())


def list_rows_of(summary: Summary) -> list[Row]:
    """Return a resource's rows in the list that readers browse, and in the sitemap."""
    if not summary.list:
        return []
    listed = Row(summary.list, key_for(summary.sort_key, summary.path), summary.path)
    return [listed, Row(SITEMAP, summary.path, None)] if KINDS[summary.kind].is_in_sitemap else [listed]
