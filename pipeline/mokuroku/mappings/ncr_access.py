"""The roles, copies, relations, links and span of years in our own RDF, back to the model."""

import re
from collections.abc import Callable

from mokuroku.mappings.dates import Dated
from mokuroku.mappings.statements import Statements
from mokuroku.model.access_points import Contribution, Role, Scope
from mokuroku.model.heading import NDL, Heading
from mokuroku.model.iris import web_address
from mokuroku.model.namespaces import COPY_PROPERTIES, DCNDL, DCTERMS, FOAF, RDFS, RELATOR, local_name
from mokuroku.model.record import OPEN_END, Bibliographic, Copy, Link, Span
from mokuroku.model.relation import KINDS, Number, Relation
from mokuroku.model.roles import RELATORS
from mokuroku.readers import rdf

_PLAINEST = {
    "hasPart": "part",
    "isPartOf": "host",
    "replaces": "continues",
    "isReplacedBy": "continuedBy",
    "relation": "related",
}
_BY_LABEL = {kind.label.ja: name for name, kind in KINDS.items()}
_MOST_SOUGHT = 200  # access points
_SPAN = re.compile(r"(\[?)([0-9]{4})(?:/|\.\.)(?:([0-9]{4})|\.\.)\]?")
_DURATION = re.compile(r"P(?:([0-9]{1,3})D)?T?(?:([0-9]{1,4})H)?(?:([0-9]{1,6})M)?(?:([0-9]{1,8})S)?")


def dated(graph: Statements) -> Dated:
    year = next((year[:4] for year in graph.texts(graph.root, DCTERMS + "issued") if re.match("[0-9]{4}", year)), "")
    span = _SPAN.fullmatch(graph.first(graph.root, DCTERMS + "date"))
    return Dated(year, Span(int(span[2]), int(span[3] or OPEN_END), bool(span[1])) if span else None)


def add_times(graph: Statements, record: Bibliographic) -> None:
    """Add the year of copyright and the playing times."""
    if re.fullmatch("[0-9]{4}", year := graph.first(graph.root, DCTERMS + "dateCopyrighted")):
        record.copyright_year = year
    for found in filter(None, map(_DURATION.fullmatch, graph.texts(graph.root, DCTERMS + "extent"))):
        days, hours, minutes, seconds = map(int, found.groups("0"))
        record.durations.append(((days * 24 + hours) * 60 + minutes) * 60 + seconds)


def scheme_of(identifier: str) -> str:
    """From a literal's datatype."""
    typed = re.search(rf"\^\^<(?:{re.escape(DCNDL)}([A-Za-z][A-Za-z0-9]*)|[^<>]*/identifiers/lccn)>$", identifier)
    return (typed[1] or "LCCN") if typed else ""


def add_copies(graph: Statements, record: Bibliographic) -> None:
    for node in graph.nodes(DCNDL + "record"):
        holder = "".join(graph.first(agent, FOAF + "name") for agent in graph.terms(node, DCNDL + "holdingAgent")[:1])
        if any(copy := Copy._make([*(graph.first(node, name) for name in COPY_PROPERTIES), holder])):
            record.copies.append(copy)


def add_links(graph: Statements, record: Bibliographic) -> None:
    works = graph.texts(graph.root, DCTERMS + "hasFormat")
    labels = {
        graph.first(node, RDFS + "seeAlso"): graph.first(node, RDFS + "label") for node in graph.nodes(FOAF + "page")
    }
    addresses = filter(None, map(web_address, graph.texts(graph.root, RDFS + "seeAlso")))
    record.links = [Link(address, labels.get(address, ""), address in works) for address in addresses]


def contributions_of(graph: Statements, node: str, heading_at: Callable[[str], Heading | None]) -> list[Contribution]:
    """List a resource's creators and contributors, and then the agents that have only a relator."""
    relators: dict[str, list[str]] = {}
    for predicate in [
        name for name in graph.said.get(node, ()) if name.startswith(RELATOR) and local_name(name) in RELATORS
    ]:
        for term in graph.terms(node, predicate):
            relators.setdefault(term, []).append(local_name(predicate))
    roles = {term: role for role in (Role.CONTRIBUTOR, Role.CREATOR) for term in graph.terms(node, DCTERMS + role)}
    publishers = set(graph.terms(node, DCTERMS + "publisher"))
    terms = [*graph.terms(node, DCTERMS + "creator"), *roles, *(term for term in relators if term not in publishers)]
    return [
        Contribution(heading, roles.get(term, Role.ASSOCIATED), tuple(relators.get(term, ())))
        for term in dict.fromkeys(terms)
        if (heading := heading_at(term))
    ]


def add_relations(graph: Statements, record: Bibliographic, heading_at: Callable[[str], Heading | None]) -> None:
    found = [(node, kind) for term, kind in _PLAINEST.items() for node in graph.nodes(DCTERMS + term)]
    for node, kind in _in_order(found):
        if "#" in node or node[0] == "_":
            relation = _described(graph, node, kind, heading_at)
        else:  # another record of the catalogue that it came from
            place = [
                graph.first(graph.root, DCNDL + name) * (kind == "host")
                for name in ("publicationName", "publicationVolume")
            ]
            relation = Relation(kind, place[0], place[1], (("()", rdf.id_of(node)), (f"({NDL})", rdf.id_of(node))))
        if relation.label:
            record.relations.append(relation)
        _name_its_agents(record, relation)


def _name_its_agents(record: Bibliographic, relation: Relation) -> None:
    """The graph does not say what a contributor is named for, but a part or a series that has the same agent shows it."""
    scope = {"part": Scope.PART, "series": Scope.SERIES}.get(relation.kind, Scope.RELATED_WORK)
    for agent in relation.agents:
        as_contributor = Contribution(agent.heading, Role.CONTRIBUTOR)
        if scope == Scope.RELATED_WORK:
            record.access_points.append(Contribution(agent.heading, Role.ASSOCIATED, scope=scope))
        elif as_contributor in record.access_points[:_MOST_SOUGHT]:
            at = record.access_points.index(as_contributor)
            record.access_points[at] = as_contributor._replace(scope=scope, has_heading=not relation.statement)


def _in_order(found: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Each node keeps the number that ends its IRI, and links to records fill the gaps."""
    numbers = {node: int(at[1]) for node, _ in found if (at := re.search(r"#related([0-9]{1,6})>", node))}
    others = sorted((pair for pair in found if pair[0] not in numbers), reverse=True)
    ordered: list[tuple[str, str]] = []
    for pair in sorted((pair for pair in found if pair[0] in numbers), key=lambda pair: numbers[pair[0]]):
        while others and len(ordered) + 1 < numbers[pair[0]]:
            ordered.append(others.pop())
        ordered.append(pair)
    return ordered + others[::-1]


def _described(graph: Statements, node: str, kind: str, heading_at: Callable[[str], Heading | None]) -> Relation:
    numbers: list[Number] = []
    for term in graph.terms(node, DCTERMS + "identifier"):
        agency, closed, number = graph.text(term).partition(")")
        numbers += (
            [(scheme, graph.text(term))]
            if (scheme := scheme_of(term))
            else [(agency + closed, number)] * (agency[:1] + closed == "()")
        )
    numbers += [("URL", address) for address in map(web_address, graph.texts(node, RDFS + "seeAlso")) if address]
    label = graph.first(node, RDFS + "comment")
    return Relation(
        _BY_LABEL.get(label, kind),
        graph.first(node, RDFS + "label"),
        graph.first(node, DCNDL + "volume"),
        tuple(sorted(numbers, key=lambda number: (number[0][0] != "(", number))),
        graph.reading(node),
        tuple(contributions_of(graph, node, heading_at)),
        graph.first(node, DCTERMS + "description"),
        "" if label in _BY_LABEL else label,
    )
