"""A bibliographic record's triples.

They are in three parts of the dump, since they become known at three times: its own when it is mapped, its links when
every record is in, and its former URIs when the register is settled.
"""

from dataclasses import replace

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.dumps import FORMER, LINKS, Part, part_of
from mokuroku.model.finding import Finding
from mokuroku.model.namespaces import OWL
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.choice import Choice
from mokuroku.runs import verdicts
from mokuroku.settings import Settings
from mokuroku.writers import graph
from mokuroku.writers.gzip_members import packed_triples
from mokuroku.writers.rdf import ntriples
from mokuroku.writers.record import link_nodes, own_nodes


def published_nodes(
    record: Bibliographic, findings: list[Finding], choice: Choice, settings: Settings, unlinked: bool = False
) -> list[graph.Node]:
    """Return a record's RDF with its verdict."""
    nodes = own_nodes(record, settings, unlinked=unlinked)
    nodes[0][1].extend(verdicts.of_a_record(record, findings, choice, settings))
    return nodes


def own_lines(record: Bibliographic, findings: list[Finding], choice: Choice, settings: Settings) -> bytes:
    """Return the N-Triples that depend on no other record."""
    unaliased = replace(record, aliases=[]) if record.aliases else record  # the register says which of them lead to it
    return ntriples(published_nodes(unaliased, findings, choice, settings, unlinked=True)).encode()


def links_part(contents: Contents, record: str) -> Part:
    """Return a record's links to other records, and the inverses of theirs to it."""
    links = contents.links.links_of(record)
    return _part(LINKS + record, link_nodes(links, contents.settings.base_uri) if links else [])


def former_part(contents: Contents, record: str) -> Part:
    """Return an owl:sameAs for each other URI that leads to a record."""
    base = contents.settings.base_uri
    said = [(OWL + "sameAs", base + uri.path, graph.IRI) for uri in contents.register.leading_to(record)]
    return _part(FORMER + record, [(base + record, said)] if said else [])


def _part(owner: str, nodes: list[graph.Node]) -> Part:
    return part_of(owner, packed_triples(ntriples(nodes).encode()) if nodes else None)
