"""The roles, copies, relations, links and span of years in our own RDF, back to the model."""

import re
from collections.abc import Callable

from mokuroku.mappings.dates import Dated
from mokuroku.mappings.statements import Statements
from mokuroku.model.access_points import Contribution, Match, Role, Scope
from mokuroku.model.heading import NDL, Heading
from mokuroku.model.iris import web_address
from mokuroku.model.isbn import in_13_digits
from mokuroku.model.namespaces import COPY_PROPERTIES, DCNDL, DCTERMS, FOAF, OWL, RDFS, RELATOR, SCHEMA, local_name
from mokuroku.model.record import OPEN_END, Bibliographic, Copy, Link, Span, WorkName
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
_GROUP = re.compile("/(?:series|set)/[0-9a-f]{16}>$")
"""A series or a set, which a catalogue works out from the description."""
_MOST_SOUGHT = 200  # access points
_SPAN = re.compile(r"(\[?)([0-9]{4})(?:/|\.\.)(?:([0-9]{4})|\.\.)\]?")
_DURATION = re.compile(r"P(?:([0-9]{1,3})D)?T?(?:([0-9]{1,4})H)?(?:([0-9]{1,6})M)?(?:([0-9]{1,8})S)?")


def dated(graph: Statements) -> Dated:
    year = next((year[:4] for year in graph.texts(graph.root, DCTERMS + "issued") if re.match("[0-9]{4}", year)), "")
    span = _SPAN.fullmatch(graph.first(graph.root, DCTERMS + "date"))
    return Dated(year, Span(int(span[2]), int(span[3] or OPEN_END), bool(span[1])) if span else None)


def add_times(graph: Statements, record: Bibliographic) -> None:
    """Add the day of the last change, the year of copyright and the playing times."""
    record.stated_day = graph.first(graph.root, DCTERMS + "modified")[:10]
    if re.fullmatch("[0-9]{4}", year := graph.first(graph.root, DCTERMS + "dateCopyrighted")):
        record.copyright_year = year
    for found in filter(None, map(_DURATION.fullmatch, graph.texts(graph.root, DCTERMS + "extent"))):
        days, hours, minutes, seconds = map(int, found.groups("0"))
        record.durations.append(((days * 24 + hours) * 60 + minutes) * 60 + seconds)


def scheme_of(identifier: str) -> str:
    """From a literal's datatype."""
    typed = re.search(rf"\^\^<(?:{re.escape(DCNDL)}([A-Za-z][A-Za-z0-9]*)|[^<>]*/identifiers/lccn)>$", identifier)
    return (typed[1] or "LCCN") if typed else ""


def drop_lengthened_isbns(record: Bibliographic) -> None:
    """Leave out each long ISBN that the graph only made of a short one, and that the description does not have."""
    stated = "".join(record.values("isbn")).replace("-", "")
    made = {(scheme, in_13_digits(value)) for scheme, value in record.identifiers if len(value) == 10}
    record.identifiers = [one for one in record.identifiers if one not in made or len(one[1]) == 10 or one[1] in stated]


def add_forms(graph: Statements, record: Bibliographic) -> None:
    """Add the content, media and carrier types."""
    for aspect in ("type", "medium", "format"):
        for term in graph.terms(graph.root, DCTERMS + aspect):
            if term[0] == "<" and (address := web_address(graph.text(term))):
                record.form_iris.append((aspect, address))
            elif text := graph.text(term):
                record.forms.append((aspect, text))


def add_work_names(graph: Statements, record: Bibliographic) -> None:
    """Add the names of the record's own work, and the links that belong to no heading."""
    for node in graph.nodes(DCNDL + "uniformTitle"):
        work = WorkName(graph.first(node, RDFS + "label"), graph.reading(node), _numbers_of_a_work(graph, node))
        if work.title or work.matches:
            record.work_names.append(work)
    record.references = [match.value for match in as_matches(graph, graph.terms(graph.root, DCTERMS + "references"))]


def _numbers_of_a_work(graph: Statements, node: str) -> tuple[Match, ...]:
    return tuple(
        sorted(as_matches(graph, [*graph.terms(node, OWL + "sameAs"), *graph.terms(node, SCHEMA + "identifier")]))
    )


def as_matches(graph: Statements, terms: list[str], is_the_thing: bool = False) -> list[Match]:
    """Return a match for each term that is a web address, or a number after its agency."""
    values = (text if text.startswith("(") else web_address(text) for text in map(graph.text, terms))
    return [Match(value, is_the_thing) for value in values if value]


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
    for node, kind in _in_order([pair for pair in found if not _GROUP.search(pair[0])]):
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
        _numbers_of_a_work(graph, node),
    )
