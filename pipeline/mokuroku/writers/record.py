"""One record in an output format."""

from functools import lru_cache

from mokuroku.model.authority import Authority, Derived
from mokuroku.model.heading import Heading
from mokuroku.model.iris import record_path
from mokuroku.model.namespaces import DCTERMS
from mokuroku.model.record import Bibliographic
from mokuroku.model.relation import Links, Relation
from mokuroku.model.traits import EXEMPTING
from mokuroku.profiles.ncr import levels
from mokuroku.profiles.ncr.chapters import chapter
from mokuroku.settings import Settings
from mokuroku.writers import bibframe, dublin_core, graph, mads, mods
from mokuroku.writers.authority_graph import authority_nodes, derived_nodes
from mokuroku.writers.isbd import isbd
from mokuroku.writers.marc import authority_marc, marcxml
from mokuroku.writers.marc.marc21 import as_marc
from mokuroku.writers.rdf import syntaxes

LINKED_FORMATS = (*syntaxes(), "bibframe")
AUTHORITY_FORMATS = (*syntaxes(), "marcxml", "mads")


def frame(to: str, settings: Settings) -> tuple[str, str, str]:
    """What stands before, between and after the records of a converted file."""
    if to == "bibframe":
        return bibframe.HEAD, "", ""
    if syntax := syntaxes(settings.vocabulary_base).get(to):
        return syntax.head, syntax.between, syntax.tail
    xml = {"dc": dublin_core, "marcxml": marcxml, "mads": mads, "mods": mods}.get(to)
    return (xml.HEAD, "", xml.TAIL) if xml else ("", "\n", "")


def written(
    record: Bibliographic,
    to: str,
    settings: Settings,
    cut_to: int | None = None,
    unwritten: list[str] | None = None,
    unlinked: bool = False,
) -> str:
    """The record's part of a converted file. If `unlinked`, the caller writes `written_links` later."""
    if cut_to:
        areas = levels.at_level(record.material, cut_to).cut(record.areas)
        record = Bibliographic(
            record.id, record.material, record.agency, record.stamp, areas=areas, traits=record.traits & EXEMPTING
        )
    if to == "isbd":
        return isbd(record.areas) + "\n"
    if to == "marcxml":
        return marcxml.record(record.marc or as_marc(record), [] if unwritten is None else unwritten)
    if to in ("dc", "mods"):
        iri = settings.base_uri + record_path(record.id)
        return dublin_core.description(iri, record) if to == "dc" else mods.record(record, iri)
    if to == "bibframe":
        return bibframe.record(record, settings.base_uri, settings.name, _relations(record, unlinked))
    nodes = own_nodes(record, settings, with_access=not cut_to, unlinked=unlinked)
    return syntaxes(settings.vocabulary_base)[to].body(nodes) if cut_to else with_headings(nodes, record, to, settings)


def written_authority(authority: Authority, derived: Derived, to: str, settings: Settings, unwritten: list[str]) -> str:
    """Empty for a deleted record, except that RDF says what has replaced it."""
    base = settings.base_uri
    if authority.status == "deleted" and (to in ("marcxml", "mads") or not authority.successors):
        return ""
    if to == "marcxml":
        return marcxml.record(authority.marc or authority_marc.as_marc(authority), unwritten)
    if to == "mads":
        return mads.record(authority, derived, base)
    nodes = authority_nodes(authority, base) + derived_nodes(authority.heading, derived, base)
    nodes += [node for found in authority.classes for node in graph.heading_nodes(found, base)]
    return syntaxes(settings.vocabulary_base)[to].body(nodes)


def own_nodes(
    record: Bibliographic, settings: Settings, with_access: bool = True, unlinked: bool = False
) -> list[graph.Node]:
    nodes = graph.description(
        settings.base_uri + record_path(record.id), record.areas, chapter(record.material), record.traits
    )
    if with_access:
        graph.add_access(nodes, record, settings.base_uri, isbd(record.areas))
        if record.relations:
            graph.add_relations(nodes, _relations(record, unlinked), settings.base_uri, record.romanised_as)
    return graph.relocated_nodes(nodes, settings.vocabulary_base)


def _relations(record: Bibliographic, unlinked: bool) -> list[tuple[int, Relation]]:
    return [pair for pair in enumerate(record.relations, 1) if not (unlinked and pair[1].numbers)]


def written_links(links: Links, to: str, settings: Settings) -> str:
    """The relations of a record that could not be written before every other record was known."""
    if to == "bibframe":
        return bibframe.links(links, settings.base_uri) if links.relations else ""
    return syntaxes(settings.vocabulary_base)[to].body(link_nodes(links, settings.base_uri))


def link_nodes(links: Links, base: str) -> list[graph.Node]:
    nodes: list[graph.Node] = [(base + links.path, [])]
    graph.add_relations(nodes, links.relations, base, links.romanised_as)
    nodes[0][1].extend((DCTERMS + term, base + other, graph.IRI) for other, term in links.returned)
    return nodes


def with_headings(nodes: list[graph.Node], record: Bibliographic, to: str, settings: Settings) -> str:
    syntax = syntaxes(settings.vocabulary_base)[to]
    parts = {"": syntax.body(nodes)}
    for _, heading in record.headings:
        parts.setdefault(*_heading(heading, settings.base_uri, to))
    return syntax.between.join(parts.values())


@lru_cache(maxsize=8000)  # a few headings are in most records
def _heading(heading: Heading, base: str, to: str) -> tuple[str, str]:
    nodes = graph.heading_nodes(heading, base)
    return nodes[0][0], syntaxes()[to].body(nodes)
