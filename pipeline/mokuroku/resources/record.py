"""A bibliographic record's triples.

They are in three parts of the dump, since they become known at three times: its own when it is mapped, its links when
every record is in, and its former URIs when the register is settled.
"""

from dataclasses import replace

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.dumps import FORMER, LINKS, Part, part_of
from mokuroku.model.finding import Finding
from mokuroku.model.iris import record_path
from mokuroku.model.namespaces import OWL
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.choice import Choice
from mokuroku.runs import verdicts
from mokuroku.settings import Settings
from mokuroku.writers import graph, group_graph
from mokuroku.writers.gzip_members import packed_triples
from mokuroku.writers.rdf import ntriples
from mokuroku.writers.record import link_nodes, own_nodes
from mokuroku.writers.result_graph import add_findings


def published_nodes(
    contents: Contents, record: Bibliographic, findings: list[Finding], choice: Choice
) -> list[graph.Node]:
    """Return a record's RDF, with its verdict, its findings, its work and its set."""
    settings, nodes = contents.settings, _judged_nodes(record, findings, choice, contents.settings, unlinked=False)
    add_findings(nodes, findings, settings)
    group_graph.add_memberships(nodes, contents.groups.memberships_of(record_path(record.id)), settings.base_uri)
    return nodes


def own_lines(
    record: Bibliographic, findings: list[Finding], choice: Choice, settings: Settings
) -> tuple[bytes, bytes]:
    """Return the N-Triples that depend on no other record: those that describe it, and those of its findings."""
    unaliased = replace(record, aliases=[]) if record.aliases else record  # the register says which of them lead to it
    nodes = _judged_nodes(unaliased, findings, choice, settings, unlinked=True)
    results: list[graph.Node] = [(nodes[0][0], [])]
    add_findings(results, findings, settings)
    return ntriples(nodes).encode(), ntriples(results).encode()


def links_part(contents: Contents, record: str) -> Part:
    """Return a record's links to other records and the inverses of theirs, its work and its set, and any day that we gave it."""
    base, links = contents.settings.base_uri, contents.links.links_of(record)
    nodes = link_nodes(links, base) if links else [(base + record, [])]
    group_graph.add_memberships(nodes, contents.groups.memberships_of(record), base)
    if day := contents.change_days.given_to(record):
        nodes[0][1].append(graph.modified_on(day))
    return _part(LINKS + record, nodes if nodes[0][1] else [])


def former_part(contents: Contents, record: str) -> Part:
    """Return an owl:sameAs for each other URI that leads to a record."""
    base = contents.settings.base_uri
    said = [(OWL + "sameAs", base + uri.path, graph.IRI) for uri in contents.register.leading_to(record)]
    return _part(FORMER + record, [(base + record, said)] if said else [])


def _judged_nodes(
    record: Bibliographic, findings: list[Finding], choice: Choice, settings: Settings, unlinked: bool
) -> list[graph.Node]:
    nodes = own_nodes(record, settings, unlinked=unlinked)
    nodes[0][1].extend(verdicts.of_a_record(record, findings, choice, settings))
    return nodes


def _part(owner: str, nodes: list[graph.Node]) -> Part:
    return part_of(owner, packed_triples(ntriples(nodes).encode()) if nodes else None)
