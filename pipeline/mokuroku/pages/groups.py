"""The pages and RDF of works, series, sets and publishers, and the parts of those that a record's page shows."""

from collections.abc import Sized
from functools import cache, partial
from typing import NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.entries import Entry, member_key
from mokuroku.catalog.tables.lists import NEIGHBOURS, Row, filed_under
from mokuroku.model.groups import SET, WORK, Membership
from mokuroku.model.message import Message
from mokuroku.model.namespaces import OWL, RDFS
from mokuroku.pages.paging import Page, page_at
from mokuroku.pages.resource import Resource, in_each_syntax
from mokuroku.pages.templates import theme_of
from mokuroku.profiles.ncr.chapters import material_label
from mokuroku.resources import groups
from mokuroku.search.filing import volume_shown
from mokuroku.writers import graph, group_graph


class Group(NamedTuple):
    path: str
    label: str
    members: Sized  # all of them, to be counted


class Version(NamedTuple):
    """Another record of the same work."""

    entry: Entry
    edition: str
    material: Message | None  # unless it is a book


def resource(snapshot: Snapshot, path: str) -> Resource:
    if (page := page_at(snapshot.lists, path, snapshot.headings.summary, _label)) is None:
        return {}
    if not snapshot.lists.size(page.stem):
        return _alias(snapshot, path)
    documents: Resource = {".html": partial(_page, snapshot, page)}
    if path.partition("/")[0] in groups.FOLDERS:
        documents |= in_each_syntax(cache(partial(_nodes, snapshot, page)), snapshot.settings)
    return documents


def volumes(snapshot: Snapshot, entry: Entry, memberships: list[Membership]) -> str:
    """Empty if the record is no volume of a set, or the only one."""
    for member in memberships:
        if member.folder == SET:
            near = [(_number(row), found.path, "") for row, found in _around(snapshot, entry, member)]
            return theme_of(snapshot).render(
                "volumes.html", entry.path, group=_group(snapshot, member.group), near=near
            )
    return ""


def versions(snapshot: Snapshot, entry: Entry, memberships: list[Membership]) -> list[Version]:
    """List the other versions of a record's work, or of many those that are nearest to it in date."""
    return [
        Version(other, _edition(row, other), material_label(other.material) if other.material != "book" else None)
        for member in memberships
        if member.folder == WORK
        for row, other in _around(snapshot, entry, member)
        if other.path != entry.path
    ]


def _around(snapshot: Snapshot, entry: Entry, member: Membership) -> list[tuple[Row, Entry]]:
    rows = snapshot.lists.around(member.group, member_key(member, entry), NEIGHBOURS)
    return list(zip(rows, snapshot.entries.of_rows(rows), strict=True))


def _alias(snapshot: Snapshot, path: str) -> Resource:
    """A static host cannot redirect, so the page leads on and the RDF says where to."""
    base, target = snapshot.settings.base_uri, str(groups.leads_to(snapshot, path))
    documents = in_each_syntax(lambda: [(base + path, [(OWL + "sameAs", base + target, graph.IRI)])], snapshot.settings)
    return documents | {".html": partial(theme_of(snapshot).page, "group_alias.html", path, target=target)}


def _nodes(snapshot: Snapshot, page: Page) -> list[graph.Node]:
    """Return a group's own triples, and the links to it from the records on one of its pages."""
    base, group = snapshot.settings.base_uri, groups.describe(snapshot, page.stem)
    assert group is not None
    nodes = [groups.node_of(snapshot, group) if page.is_first else group_graph.named(group.path, group.label, base)]
    if page.next:
        nodes.append((base + page.stem, [(RDFS + "seeAlso", base + page.next, graph.IRI)]))
    for entry in snapshot.entries.of_rows(page.rows):
        title = [(graph.TITLE, entry.title, graph.PLAIN)] if entry.title else []
        nodes.append((base + entry.path, [group_graph.link_to(group.path, base), *title]))
    return nodes


def _page(snapshot: Snapshot, page: Page) -> bytes:
    theme, entries = theme_of(snapshot), snapshot.entries.of_rows(page.rows)
    described = groups.describe(snapshot, page.stem) if page.stem.partition("/")[0] in groups.FOLDERS else None
    members = [
        (_edition(row, entry) if page.stem.startswith(f"{WORK}/") else _number(row), entry.path, line)
        for row, entry, line in zip(page.rows, entries, theme.lines(entries, page.path), strict=True)
    ]
    group = _group(snapshot, page.stem)
    return theme.page("group.html", page.path, group=group, described=described, members=members, page=page)


def _group(snapshot: Snapshot, path: str) -> Group | None:
    summary = snapshot.headings.summary(path)
    return summary and Group(path, summary.label, range(summary.uses))


def _number(row: Row) -> str:
    return str(row.note).partition("\t")[2]


def _edition(row: Row, entry: Entry) -> str:
    """Return a version's edition. Its number in the work begins with its year, which its byline has already."""
    return _number(row).removeprefix(entry.year).strip()


def _label(start: str) -> str:
    """A start ends within a volume's number, or goes on into the titles."""
    order, _, title = start.partition("\x01")
    return volume_shown(order) or filed_under(title)
