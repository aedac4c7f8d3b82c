"""Works, series, sets and publishers as RDF nodes, and the links to them from their records."""

import itertools
from collections.abc import Iterable

from mokuroku.model.groups import PUBLISHER, SERIES, SET, WORK, Group, Membership
from mokuroku.model.heading import Reading
from mokuroku.model.namespaces import DCTERMS, FOAF, LRM, MADS, RDFS, SCHEMA, TYPE, XSD
from mokuroku.writers.graph import IRI, NAME, PLAIN, Node, Statement, add_reading, same_as

_TYPES = {
    WORK: (LRM + "E2", SCHEMA + "CreativeWork"),  # E2 is IFLA LRM's class of works
    SERIES: (SCHEMA + "CreativeWorkSeries",),
    SET: (SCHEMA + "Collection",),
    PUBLISHER: (FOAF + "Agent",),
}
_LINKS = {
    WORK: SCHEMA + "exampleOfWork",
    SERIES: DCTERMS + "isPartOf",
    SET: DCTERMS + "isPartOf",
    PUBLISHER: SCHEMA + "publisher",
}


def named(path: str, label: str, base: str) -> Node:
    """Return as much of a group as the documents of its records repeat."""
    folder = path.partition("/")[0]
    said = [(TYPE, name, IRI) for name in _TYPES[folder]]
    said.append((NAME if folder == PUBLISHER else RDFS + "label", label, PLAIN))
    return base + path, said


def described(group: Group, base: str) -> Node:
    """Return all that is known of a group. It has no dcterms:title or dcterms:creator, so no query takes it for a record."""
    iri, said = named(group.path, group.label, base)
    said.append((SCHEMA + "name", group.label, PLAIN))
    if group.folder == PUBLISHER:
        said.append((RDFS + "label", group.label, PLAIN))
    add_reading(said, Reading(group.kana), "@ja-Latn")
    if group.publisher:
        said.append((SCHEMA + "disambiguatingDescription", group.publisher, PLAIN))
    said += [(SCHEMA + "creator", f"{base}{path}#agent", IRI) for path, _ in group.creators]
    if group.authority:
        said.append((MADS + "isIdentifiedByAuthority", base + group.authority, IRI))
    return iri, said + same_as(group.matches)


def count(number: int) -> Statement:
    """Say how many records something has, so that no query has to count them."""
    return SCHEMA + "numberOfItems", str(number), XSD + "integer"


def link_to(path: str, base: str) -> Statement:
    """Say of a record that it is in a group."""
    return _LINKS[path.partition("/")[0]], base + path, IRI


def add_memberships(nodes: list[Node], memberships: Iterable[Membership], base: str) -> None:
    """Link the first node to its groups. Its number in a series or a set has a node of its own, which is a schema:Role."""
    iri, said = nodes[0]
    places = itertools.count(1)
    for membership in memberships:
        said.append(link_to(membership.group, base))
        if membership.number and membership.folder in (SERIES, SET):
            node = f"{iri}#place{next(places)}" if membership.folder == SERIES else f"{iri}#volume"
            said.append((SCHEMA + "isPartOf", node, IRI))
            place = [
                (SCHEMA + "isPartOf", base + membership.group, IRI),
                (SCHEMA + "position", membership.number, PLAIN),
            ]
            nodes.append((node, [(TYPE, SCHEMA + "Role", IRI), *place]))


def with_records(group: Group, records: dict[str, str], base: str) -> list[Node]:
    """Return a group and the links to it. `records` has the number of each record by its path."""
    nodes = [described(group, base)]
    for path, number in records.items():
        add_memberships(linked := [(base + path, list[Statement]())], [Membership(group.path, "", number)], base)
        nodes += linked
    return nodes
