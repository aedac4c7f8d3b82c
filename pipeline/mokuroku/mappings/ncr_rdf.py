"""RDF in our own vocabulary to the model, so that what one library exports another can build from."""

import re

from mokuroku.mappings import imprint, ncr_access
from mokuroku.mappings.draft import Draft, Elements
from mokuroku.mappings.marc.headings import class_heading
from mokuroku.mappings.roles import MOST_MATCHED
from mokuroku.mappings.statements import Statements
from mokuroku.model import traits
from mokuroku.model.access_points import AccessPoint, Contribution, Match, Role, Subject, without_repeats
from mokuroku.model.finding import Finding
from mokuroku.model.heading import FACET_TYPES, UNKNOWN, Heading, HeadingKind, Reading
from mokuroku.model.iris import digest, unescaped, web_address
from mokuroku.model.namespaces import (
    DCNDL,
    DCTERMS,
    FAILED_CHECK,
    FOAF,
    MADS,
    OTHER_DESCRIPTION,
    OWL,
    RDF,
    RELATOR,
    SCHEMA,
    SKOS,
    TRAIT,
    TYPE,
    abbreviated,
    local_name,
)
from mokuroku.model.record import AREAS, VOLUME, Area, Bibliographic, Publisher
from mokuroku.readers import rdf

_NAME_TYPES = {
    MADS + "PersonalName": HeadingKind.PERSON,
    MADS + "FamilyName": HeadingKind.FAMILY,
    MADS + "ConferenceName": HeadingKind.MEETING,
}
_NAME_TYPES |= {MADS + "CorporateName": HeadingKind.BODY, FOAF + "Organization": HeadingKind.BODY}
_FACETS = {MADS + name: facet for facet, name in FACET_TYPES.items()} | {MADS + "ComplexSubject": "topic"}
_HEADING = re.compile(r"/(?:(name|subject)|class/([a-z0-9]+))/([^/#]+)(?:#agent)?$")
_ONLY_DERIVED = (
    *(TYPE, FAILED_CHECK, DCTERMS + "title", DCTERMS + "bibliographicCitation", DCTERMS + "conformsTo"),
    *(SCHEMA + name for name in ("exampleOfWork", "isPartOf", "publisher", "subjectOf")),
)

_LONGEST_ORDERED = 50_000  # characters of a citation that is searched for the order of repeated elements


class Vocabulary:
    """What the caller knows of the NCR terms; mappings do not read the ontologies."""

    def __init__(self, materials: dict[str, str], areas: dict[str, str], elements: dict[str, str]) -> None:
        self.materials, self.areas, self.elements = materials, areas, elements
        self.rank = {key: rank for rank, key in enumerate(dict.fromkeys(elements.values()))}


def to_model(text: str, vocabulary: Vocabulary, unused: list[str]) -> tuple[Bibliographic, list[Finding]]:
    graph = Statements(text)
    root = graph.root
    materials = [vocabulary.materials[name] for name in graph.texts(root, TYPE) if name in vocabulary.materials]
    record = Bibliographic(
        "" if root[0] == "_" else rdf.id_of(root), next((m for m in materials if m != "general"), "general")
    )
    if romanised := re.search(r'"@([a-z]{2,3})-latn \.$', text, re.MULTILINE):
        record.romanised_as = f"{romanised[1]}-Latn"
    _access(graph, record)
    citation = rdf.plain(next(iter(graph.terms(root, DCTERMS + "bibliographicCitation")), '""'))
    for predicate, kind in vocabulary.areas.items():
        for node in graph.nodes(predicate) if predicate in graph.said[root] else ():
            elements = [
                (vocabulary.elements[p], v)
                for p in list(graph.said[node])
                if p in vocabulary.elements
                for v in graph.texts(node, p)
            ]
            if kind == "title" and not record.areas:
                elements += [(VOLUME, volume) for volume in graph.texts(root, DCNDL + "volume")]
            elements.sort(
                key=lambda element: (
                    vocabulary.rank.get(element[0], vocabulary.rank["other_title"] + 0.5),
                    citation.find(element[1]) if len(citation) < _LONGEST_ORDERED else 0,
                )
            )
            if elements:
                record.areas.append(
                    Area(kind, _paired(elements, record) if kind == "publication" else elements, graph.reading(node))
                )
            unused += [abbreviated(p) for p in graph.said[node] if (node, p) not in graph.used and p != TYPE]
    record.areas.sort(key=lambda area: AREAS.index(area.kind))
    _mark_transcribed_names(record)
    ncr_access.drop_lengthened_isbns(record)
    draft = Draft(record, coded_date=ncr_access.dated(graph))
    unused += [abbreviated(p) for p in graph.said[root] if (root, p) not in graph.used and p not in _ONLY_DERIVED]
    return draft.finish(graph.findings, repr(record.areas)), graph.findings


def _paired(elements: Elements, record: Bibliographic) -> Elements:
    """Each place before its own publisher again, where the access layer says which that is."""
    paired: Elements = []
    previous: tuple[str, ...] = ()
    order = {value: at for at, (key, value) in enumerate(elements) if key == "place"}
    stated = {
        (found.name, found.distributes): value
        for key, value in elements
        if key == "publisher"
        for found in imprint.publisher(value, ())
    }
    for name, places, _, distributes, _ in record.publishers:
        if distributes or places != previous:
            paired += [("place", place) for place in sorted(order.keys() & set(places), key=order.__getitem__)]
        paired.append(("publisher", stated.get((name, distributes)) or stated.get((name, False), name)))
        previous = places
    given = {element for element in elements if element[0] in ("place", "publisher")}
    return paired + [element for element in elements if element not in given] if set(paired) == given else elements


def _access(graph: Statements, record: Bibliographic) -> None:
    root = graph.root
    record.reading = graph.reading(root)
    read = {graph.first(node, RDF + "value"): graph.reading(node) for node in graph.nodes(DCNDL + "alternative")}
    record.other_titles = [(title, read.get(title, Reading())) for title in graph.texts(root, DCTERMS + "alternative")]
    makers = set(graph.terms(root, RELATOR + "mfr"))
    for node in graph.nodes(DCTERMS + "publisher"):
        if name := graph.first(node, FOAF + "name"):
            places, distributes = (
                tuple(graph.texts(node, DCNDL + "location")),
                bool(graph.first(node, DCTERMS + "description")),
            )
            record.publishers.append(Publisher(name, places, graph.reading(node), distributes, node in makers))
    found_at: dict[Heading, str] = {}

    def heading_at(term: str, role: Role = Role.CREATOR, is_a_genre: bool = False) -> Heading | None:
        if heading := _heading(graph, term, role, record.romanised_as):
            heading = heading._replace(facet="genre") if is_a_genre else heading
            found_at[heading] = term.replace("#agent>", ">")
        return heading

    record.access_points += ncr_access.contributions_of(graph, root, heading_at)
    for predicate in (DCTERMS + "subject", DCNDL + "genre"):
        for term in graph.terms(root, predicate):
            if heading := heading_at(term, Role.SUBJECT, is_a_genre=predicate.endswith("genre")):
                record.access_points.append(Subject(heading))
    for term in graph.terms(root, DCTERMS + "identifier"):
        record.identifiers.append((ncr_access.scheme_of(term), graph.text(term)))
    for known, predicate in (
        (record.languages, DCTERMS + "language"),
        (record.original_languages, DCNDL + "originalLanguage"),
    ):
        known += [code for code in map(local_name, graph.texts(root, predicate)) if re.fullmatch("[a-z]{3}", code)]
    ncr_access.add_forms(graph, record)
    ncr_access.add_work_names(graph, record)
    record.traits = frozenset(traits.BY_IRI[iri] for iri in graph.texts(root, TRAIT) if iri in traits.BY_IRI)
    record.states_its_traits = bool(record.traits) or OTHER_DESCRIPTION in graph.texts(root, TYPE)
    record.call_numbers = graph.texts(root, DCNDL + "callNumber")
    record.rules = graph.texts(root, DCNDL + "catalogingRule")
    ncr_access.add_times(graph, record)
    ncr_access.add_links(graph, record)
    ncr_access.add_copies(graph, record)
    ncr_access.add_relations(graph, record, heading_at)
    record.access_points = [_with_matches(graph, point, found_at) for point in without_repeats(record.access_points)]
    ours = rdf.plain(root).rpartition("/")[0] + "/"
    same = graph.texts(root, OWL + "sameAs")
    record.aliases = [rdf.id_of(f"<{iri}>") for iri in same if ours.endswith("/bib/") and iri.startswith(ours)]
    record.same_as = web_address(next((iri for iri in same if rdf.id_of(f"<{iri}>") not in record.aliases), "")) or ""
    record.agency = "JTNDL" if any(scheme == "NDLBibID" for scheme, _ in record.identifiers) else ""


def _with_matches(graph: Statements, point: AccessPoint, found_at: dict[Heading, str]) -> AccessPoint:
    """Give an access point the links of its heading beyond those that the heading itself holds."""
    heading, concept = point.heading, found_at[point.heading]
    if heading.kind == HeadingKind.CLASS:  # a catalogue makes the links of a class from its number
        return point
    foci = graph.terms(concept, FOAF + "focus")
    things = [same for agent in foci for same in graph.terms(agent, OWL + "sameAs")] if heading.name else foci
    records = [*graph.terms(concept, SKOS + "exactMatch"), *graph.terms(concept, SKOS + "mappingRelation")]
    matches = {
        *ncr_access.as_matches(graph, things, is_the_thing=True),
        *ncr_access.as_matches(graph, [*records, *graph.terms(concept, SCHEMA + "identifier")]),
    }
    matches -= {Match(heading.match), Match(heading.near), Match(heading.entity, is_the_thing=True)}
    return point._replace(matches=tuple(sorted(matches))) if matches else point


def _mark_transcribed_names(record: Bibliographic) -> None:
    """The graph does not say which agents had a heading. One that is spelt as in a statement, with no reading, had none."""
    statements = " ".join(
        value for area in record.areas for key, value in area.elements if key.endswith("responsibility")
    )
    for at, point in enumerate(record.access_points[:MOST_MATCHED]):
        heading = point.heading
        if (
            isinstance(point, Contribution)
            and not (heading.match or any(heading.reading))
            and heading.name in statements
        ):
            record.access_points[at] = point._replace(has_heading=False)


def _heading(graph: Statements, term: str, role: Role, romanised_as: str) -> Heading | None:
    concept = term.replace("#agent>", ">")
    agent = next(iter(graph.terms(concept, FOAF + "focus")), term)
    name = graph.first(agent, FOAF + "name")
    label = graph.text(term) if term[0] == '"' else graph.first(concept, SKOS + "prefLabel") or name
    if not label:
        return None
    place = _HEADING.search(rdf.plain(term)) if term[0] == "<" else None
    kinds = [
        _NAME_TYPES[found] for node in (concept, agent) for found in graph.texts(node, TYPE) if found in _NAME_TYPES
    ]
    types = graph.texts(concept, TYPE)
    scheme = graph.first(concept, DCTERMS + "source")
    if place and place[2]:
        kind, scheme, label = HeadingKind.CLASS, place[2], graph.first(concept, SKOS + "notation") or label
    else:
        kind = next(iter(kinds), HeadingKind.PERSON if role != Role.SUBJECT or name else HeadingKind.SUBJECT)
    named = kind not in (HeadingKind.CLASS, HeadingKind.SUBJECT)
    match, entity, near = (
        web_address(graph.first(node, predicate)) or ""
        for node, predicate in (
            (concept, SKOS + "exactMatch"),
            (agent, OWL + "sameAs"),
            (concept, SKOS + "mappingRelation"),
        )
    )
    key = unescaped(place[3]) if place else "x" + digest(f"{kind} {label}")
    if kind == HeadingKind.CLASS:  # its other links are the catalogue's, from JLA's data
        return class_heading(scheme, label)
    reading = max(graph.reading(concept), graph.reading(agent))
    return Heading(
        kind,
        key,
        label,
        reading,
        (name or label) * named,
        graph.first(agent, DCTERMS + "date"),
        scheme,
        match,
        entity,
        romanised_as,
        near,
        facet=next((_FACETS[found] for found in types if found in _FACETS and kind == HeadingKind.SUBJECT), ""),
        guess=UNKNOWN * (MADS + "Name" in types and not kinds),
    )
