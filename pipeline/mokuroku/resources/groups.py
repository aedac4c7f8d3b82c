"""Works, series, sets and publishers."""

import zlib
from functools import partial

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.headings import Summary
from mokuroku.catalog.tables.lists import LEADS_ON, WORKS_BY, key_for
from mokuroku.model.groups import PUBLISHER, SERIES, SET, WORK, Group, Membership
from mokuroku.model.record import Bibliographic
from mokuroku.resources.forms import group_form_rows
from mokuroku.resources.kind import Kind, Made, also_listed
from mokuroku.search.filing import filing_key
from mokuroku.writers import graph, group_graph
from mokuroku.writers.gzip_members import packed_triples
from mokuroku.writers.rdf import ntriples

_LISTED_IN = {WORK: "browse/works", SERIES: "browse/series", SET: None, PUBLISHER: "browse/publishers"}
FOLDERS = tuple(_LISTED_IN)


def describe(contents: Contents, path: str) -> Group | None:
    """Return what the records of a group say of it. A series or a publisher is as its first record names it."""
    if path.partition("/")[0] in (WORK, SET):
        return contents.groups.describe(path)
    if not (first := contents.entries.of_rows(contents.lists.rows(path, "", most=1))):
        return None
    memberships = contents.entries.about(first[0].path)[1]
    own = next(one for one in memberships if one.group == path)
    publishers = (one.label for one in memberships if one.folder == PUBLISHER and own.folder == SERIES)
    return Group(path, own.label, own.kana, next(publishers, ""))


def leads_to(contents: Contents, path: str) -> str | None:
    """Return the path of the work, the series or the set that a path leads to, if no record is in a group there."""
    if path.partition("/")[0] not in (WORK, SERIES, SET) or contents.lists.size(path):
        return None
    rows = contents.lists.rows(LEADS_ON + path, "", most=1)
    return str(rows[0].item) if rows else contents.groups.led_to_by(path)


def node_of(contents: Contents, group: Group) -> graph.Node:
    iri, said = group_graph.described(group, contents.settings.base_uri)
    return iri, [*said, group_graph.count(contents.lists.size(group.path))]


def _make(contents: Contents, path: str) -> Made:
    folder = path.partition("/")[0]
    if (group := describe(contents, path)) is None:
        return Made(Summary(path, folder, None, "", "", "", "", 0, 0)) if leads_to(contents, path) else Made()
    label, order, size = group.label, filing_key(group.kana or group.label), contents.lists.size(path)
    by_its_creators = [(WORKS_BY + creator, key_for(order, path), None) for creator, _ in group.creators]
    further = also_listed([*by_its_creators, *(group_form_rows(group) if folder != SET else ())])
    version = zlib.crc32(label.encode())
    summary = Summary(path, folder, _LISTED_IN[folder], order, label, label, group.byline, size, version, further)
    return Made(summary, packed_triples(ntriples([node_of(contents, group)]).encode()))


def _memberships_in(folder: str, record: Bibliographic) -> list[Membership]:
    return [membership for membership in record.memberships if membership.folder == folder]


KINDS = [Kind(folder, _make, partial(_memberships_in, folder), is_in_sitemap=True) for folder in FOLDERS]
