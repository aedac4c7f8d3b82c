"""One record as RDF: its own nodes, its links to other records, and its headings."""

from functools import lru_cache

from mokuroku.model.heading import Heading
from mokuroku.model.iris import record_path
from mokuroku.model.namespaces import DCTERMS
from mokuroku.model.record import Bibliographic
from mokuroku.model.relation import Links, Relation
from mokuroku.profiles.ncr.chapters import chapter
from mokuroku.settings import Settings
from mokuroku.writers import graph, group_graph
from mokuroku.writers.isbd import isbd
from mokuroku.writers.rdf import syntaxes


def own_nodes(
    record: Bibliographic, settings: Settings, with_access: bool = True, unlinked: bool = False
) -> list[graph.Node]:
    nodes = graph.description(
        settings.base_uri + record_path(record.id), record.areas, chapter(record.material), record.traits
    )
    if with_access:
        graph.add_access(nodes, record, settings.base_uri, isbd(record.areas))
        if record.relations:
            graph.add_relations(nodes, numbered_relations(record, unlinked), settings.base_uri, record.romanised_as)
        group_graph.add_memberships(nodes, record.memberships, settings.base_uri)
    return graph.relocated_nodes(nodes, settings.vocabulary_base)


def numbered_relations(record: Bibliographic, unlinked: bool) -> list[tuple[int, Relation]]:
    """List a record's relations. If `unlinked`, leave out those that may lead to another of our records."""
    return [pair for pair in enumerate(record.relations, 1) if not (unlinked and pair[1].numbers)]


def link_nodes(links: Links, base: str) -> list[graph.Node]:
    nodes: list[graph.Node] = [(base + links.path, [])]
    graph.add_relations(nodes, links.relations, base, links.romanised_as)
    nodes[0][1].extend((DCTERMS + term, base + other, graph.IRI) for other, term in links.returned)
    return nodes


def match_nodes(record: Bibliographic, base: str) -> list[graph.Node]:
    """Return the links to other files that a record gives for its headings."""
    matched = (point for point in record.access_points if point.matches)
    return [node for point in matched for node in graph.match_nodes(point.heading, point.matches, base)]


def with_headings(nodes: list[graph.Node], headings: list[Heading], to: str, settings: Settings) -> str:
    syntax = syntaxes(settings.vocabulary_base)[to]
    parts = {"": syntax.body(nodes)}
    for heading in headings:
        parts.setdefault(*_heading(heading, settings.base_uri, to))
    return syntax.between.join(parts.values())


@lru_cache(maxsize=8000)  # a few headings are in most records
def _heading(heading: Heading, base: str, to: str) -> tuple[str, str]:
    nodes = graph.heading_nodes(heading, base)
    return nodes[0][0], syntaxes()[to].body(nodes)
