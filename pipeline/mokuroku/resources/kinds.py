"""The registry of the kinds of resource that list records."""

import json

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.headings import Summary
from mokuroku.catalog.tables.lists import SITEMAP, Row, key_for
from mokuroku.model.groups import Membership
from mokuroku.model.record import Bibliographic
from mokuroku.resources import groups, heading, parts, summary
from mokuroku.resources.kind import Made

KINDS = {kind.folder: kind for kind in (*heading.KINDS, *groups.KINDS, parts.PARTS, summary.KIND)}


def make(contents: Contents, path: str) -> Made:
    """Make the resource at a path."""
    kind = KINDS.get(path.partition("/")[0])
    return kind.make(contents, path) if kind else Made()


def memberships_of(record: Bibliographic) -> list[Membership]:
    """List the groups that a record is in by what it says itself."""
    return [membership for kind in KINDS.values() for membership in kind.memberships(record)]


def list_rows_of(resource: Summary) -> list[Row]:
    """Return a resource's rows in the list that readers browse, in the sitemap, and in any further lists."""
    rows = [Row(name, key, resource.path, note) for name, key, note in json.loads(resource.also_listed or "[]")]
    if resource.list:
        rows.append(Row(resource.list, key_for(resource.sort_key, resource.path), resource.path))
        if KINDS[resource.kind].is_in_sitemap:
            rows.append(Row(SITEMAP, resource.path, None))
    return rows
