"""The model as RDF nodes: the description, the access layer, and headings."""

import re
from collections.abc import Iterable, Sequence

from mokuroku.model.access_points import AccessPoint, Contribution, Match, Role
from mokuroku.model.heading import (
    FACET_TYPES,
    NAME_KINDS,
    NO_READING,
    UNKNOWN,
    Heading,
    HeadingKind,
    Reading,
    language_tags,
)
from mokuroku.model.iris import heading_path, record_path
from mokuroku.model.isbn import in_13_digits
from mokuroku.model.namespaces import (
    COPY_PROPERTIES,
    DCNDL,
    DCTERMS,
    DESCRIPTION,
    EDTF,
    FOAF,
    IDENTIFIERS,
    MADS,
    NCR_BASE,
    ONTOLOGY_NAME,
    OWL,
    RDF,
    RDFS,
    RELATOR,
    SCHEMA,
    SKOS,
    TRAIT,
    TYPE,
    XSD,
)
from mokuroku.model.record import UNTYPED_SCHEMES, VOLUME, Area, Bibliographic, Copy, Publisher
from mokuroku.model.relation import KINDS, Relation
from mokuroku.model.traits import Trait
from mokuroku.profiles.ncr.chapters import Chapter

IRI, PLAIN = "<", ""
Statement = tuple[str, str, str]
"""Predicate, value, and the value's form: IRI, PLAIN, "@" with a language tag, or a datatype's IRI."""
Node = tuple[str, list[Statement]]

LANGUAGES = "http://id.loc.gov/vocabulary/languages/"
TITLE, IDENTIFIER, NAME = DCTERMS + "title", DCTERMS + "identifier", FOAF + "name"
TRANSCRIPTION = DCNDL + "transcription"

_OUR_ONTOLOGY = re.compile(rf"{re.escape(NCR_BASE)}({ONTOLOGY_NAME})\.owl")
_CONCEPT: Statement = (TYPE, SKOS + "Concept", IRI)
_AGENT: Statement = (TYPE, FOAF + "Agent", IRI)
_HEADING_TYPES = {
    "person": (MADS + "PersonalName", FOAF + "Person"),
    "family": (MADS + "FamilyName", FOAF + "Group"),
    "body": (MADS + "CorporateName", FOAF + "Organization"),
    "meeting": (MADS + "ConferenceName", FOAF + "Agent"),
}
_ROLES: dict[str, str] = {role: DCTERMS + role for role in Role}


def description(iri: str, areas: list[Area], chapter: Chapter, traits: Iterable[Trait] = ()) -> list[Node]:
    """Return the description first, then one node for each area in turn: #title, #series, #series2."""
    links: list[Statement] = [(TYPE, name, IRI) for name in dict.fromkeys((chapter.description.iri, chapter.own_class))]
    nodes: list[Node] = [(iri, links)]
    known = chapter.elements
    previous, count = "", 1
    for kind, elements, _ in areas:
        count = count + 1 if kind == previous else 1
        previous = kind
        term = chapter.areas[kind].term
        node = f"{iri}#{kind}{count if count > 1 else ''}"
        links.append((term.iri, node, IRI))
        statements = [(TYPE, term.range, IRI)]
        for key, value in elements:
            if key != VOLUME:
                statements.append((known[key].term.iri, value, PLAIN))
        nodes.append((node, statements if len(elements) < 4 else list(dict.fromkeys(statements))))
    links += [(TRAIT, trait.iri, IRI) for trait in sorted(traits)]
    return nodes


def add_access(nodes: list[Node], record: Bibliographic, base: str, citation: str) -> None:
    """Add to the nodes that `description` made of `record.areas`."""
    iri, said = nodes[0]
    latin = "@" + record.romanised_as
    for index, area in enumerate(record.areas, 1):
        add_reading(nodes[index][1], area.reading, latin)
    if said[0][1] != DESCRIPTION:
        said.insert(1, (TYPE, DESCRIPTION, IRI))
    if title := record.title:
        said.append((TITLE, title, PLAIN))
    add_reading(said, record.reading, latin)
    for volume in record.values(VOLUME):
        said.append((DCNDL + "volume", volume, PLAIN))
    for number, (other, reading) in enumerate(record.other_titles, 1):
        said.append((DCTERMS + "alternative", other, PLAIN))
        if reading != NO_READING:
            said.append((DCNDL + "alternative", node := f"{iri}#alternative{number}", IRI))
            nodes.append((node, add_reading([(RDF + "value", other, PLAIN)], reading, latin)))
    for number, work in enumerate(record.work_names, 1):
        said.append((DCNDL + "uniformTitle", node := f"{iri}#uniform{number}", IRI))
        label = [(RDFS + "label", work.title, PLAIN)] if work.title else []
        nodes.append((node, add_reading(label, work.reading, latin) + same_as(work.matches)))
    said += _uses(record.access_points, base)
    for number, publisher in enumerate(record.publishers, 1):
        said.append((DCTERMS + "publisher", node := f"{iri}#publisher{number}", IRI))
        if publisher.distributes or publisher.makes:
            said.append((RELATOR + ("dst" if publisher.distributes else "mfr"), node, IRI))
        nodes.append((node, _publisher(publisher, latin)))
    if record.span:
        said.append((DCTERMS + "date", record.span.edtf, EDTF + "EDTF"))
    if record.year:
        said.append((DCTERMS + "issued", record.year, XSD + "gYear"))
    if record.copyright_year:
        said.append((DCTERMS + "dateCopyrighted", record.copyright_year, XSD + "gYear"))
    for seconds in dict.fromkeys(record.durations):
        said.append((DCTERMS + "extent", as_duration(seconds), XSD + "duration"))
    for code in record.languages:
        said.append((DCTERMS + "language", LANGUAGES + code, IRI))
    for code in record.original_languages:
        said.append((DCNDL + "originalLanguage", LANGUAGES + code, IRI))
    for scheme, value in record.identifiers:
        said.append((IDENTIFIER, value, _datatype(scheme)))
        if scheme in ("ISBN", "SetISBN") and (scheme, longer := in_13_digits(value)) not in record.identifiers:
            said.append((IDENTIFIER, longer, _datatype(scheme)))
    for aspect, term in record.forms:
        said.append((DCTERMS + aspect, term, PLAIN))
    for aspect, form in record.form_iris:
        said.append((DCTERMS + aspect, form, IRI))
    for value in dict.fromkeys(record.references):
        said.append((DCTERMS + "references", value, IRI if Match(value).is_an_iri else PLAIN))
    if modified := record.modified:
        said.append(modified_on(modified))
    for call_number in record.call_numbers:
        said.append((DCNDL + "callNumber", call_number, PLAIN))
    for rule in record.rules:
        said.append((DCNDL + "catalogingRule", rule, PLAIN))
    said.append((DCTERMS + "bibliographicCitation", citation, PLAIN))
    for link in record.links:
        said.append((RDFS + "seeAlso", link.address, IRI))
    if record.same_as:
        said.append((OWL + "sameAs", record.same_as, IRI))
    for alias in record.aliases:
        said.append((OWL + "sameAs", base + record_path(alias), IRI))
    for number, link in enumerate([link for link in record.links if link.is_described], 1):
        if link.is_work:
            said.append((DCTERMS + "hasFormat", link.address, IRI))
        if link.label:
            said.append((FOAF + "page", node := f"{iri}#link{number}", IRI))
            nodes.append((node, [(RDFS + "label", link.label, PLAIN), (RDFS + "seeAlso", link.address, IRI)]))
    for number, copy in enumerate(record.copies, 1):
        said.append((DCNDL + "record", f"{iri}#copy{number}", IRI))
        nodes += _copy(copy, iri, number)


def modified_on(day: str) -> Statement:
    return DCTERMS + "modified", day, XSD + "date"


def same_as(matches: Iterable[Match]) -> list[Statement]:
    """Say what numbers other files have for a work or a series."""
    return [
        (OWL + "sameAs", match.value, IRI) if match.is_an_iri else (SCHEMA + "identifier", match.value, PLAIN)
        for match in matches
    ]


def add_relations(nodes: list[Node], relations: Iterable[tuple[int, Relation]], base: str, romanised_as: str) -> None:
    """To the first node. What we hold no record of is described in place, under its number among the relations."""
    iri, said = nodes[0]
    new: list[Statement] = []
    for number, relation in relations:
        predicate, node = DCTERMS + KINDS[relation.kind].term, f"{iri}#related{number}"
        if relation.target:
            new.append((predicate, base + relation.target, IRI))
        if relation.target and relation.kind == "host":
            place = ((DCNDL + "publicationName", relation.title), (DCNDL + "publicationVolume", relation.numbering))
            new += [(name, text, PLAIN) for name, text in place if text]
        elif not relation.target or (relation.kind == "series" and relation.numbering):
            new.append((predicate, node, IRI))
            nodes.append((node, _related(relation, base, "@" + romanised_as)))
    said += dict.fromkeys(new)


def _related(relation: Relation, base: str, latin: str) -> list[Statement]:
    said = [(RDFS + "label", relation.title, PLAIN)] if relation.title else []
    if relation.numbering:
        said.append((DCNDL + "volume", relation.numbering, PLAIN))
    if relation.statement:
        said.append((DCTERMS + "description", relation.statement, PLAIN))
    if relation.designator or relation.kind not in ("part", "host"):
        said.append((RDFS + "comment", relation.kind_label.ja, PLAIN))
    add_reading(said, relation.reading, latin)
    said += _uses(relation.agents, base) + same_as(relation.matches)
    for scheme, value in relation.numbers:
        if scheme == "URL":
            said.append((RDFS + "seeAlso", value, IRI))
        else:
            said.append(
                (IDENTIFIER, scheme + value, PLAIN) if scheme[0] == "(" else (IDENTIFIER, value, _datatype(scheme))
            )
    return said


def _copy(copy: Copy, iri: str, number: int) -> list[Node]:
    said = [(TYPE, DCNDL + "Item", IRI)]
    said += [(name, text, PLAIN) for name, text in zip(COPY_PROPERTIES, copy, strict=False) if text]
    if not copy.holder:
        return [(f"{iri}#copy{number}", said)]
    said.append((DCNDL + "holdingAgent", holder := f"{iri}#holder{number}", IRI))
    return [(f"{iri}#copy{number}", said), (holder, [_AGENT, (NAME, copy.holder, PLAIN)])]


def _datatype(scheme: str) -> str:
    if not scheme or scheme in UNTYPED_SCHEMES:
        return PLAIN
    return IDENTIFIERS + "lccn" if scheme == "LCCN" else DCNDL + scheme


def as_duration(seconds: int) -> str:
    """Write a playing time as XML Schema's canonical form has it, so that a store gives back the same text."""
    days, hours, minutes = seconds // 86400, seconds // 3600 % 24, seconds // 60 % 60
    time = "".join(f"{count}{unit}" for count, unit in ((hours, "H"), (minutes, "M"), (seconds % 60, "S")) if count)
    return f"P{days}D" + (time and f"T{time}") if days else f"PT{time or '0S'}"


def _uses(points: Sequence[AccessPoint], base: str) -> list[Statement]:
    """Link to each heading by its role, and then to each agent by its relators. One that is only associated has just those."""
    uses: list[tuple[str, Heading]] = [(point.role, point.heading) for point in points if point.role != Role.ASSOCIATED]
    uses += [(code, point.heading) for point in points if isinstance(point, Contribution) for code in point.relators]
    return list(dict.fromkeys([_use(role, heading, base) for role, heading in uses]))


def _use(role: str, heading: Heading, base: str) -> Statement:
    """`role` may be a relator. A book is of a genre, and not about it."""
    predicate = DCNDL + "genre" if heading.facet == "genre" else _ROLES.get(role) or RELATOR + role
    return predicate, target(role, heading, base), IRI


def _publisher(publisher: Publisher, latin: str) -> list[Statement]:
    said = add_reading([_AGENT, (NAME, publisher.name, PLAIN)], publisher.reading, latin)
    for place in publisher.places:
        said.append((DCNDL + "location", place, PLAIN))
    if publisher.distributes:
        said.append((DCTERMS + "description", "頒布", PLAIN))  # as DC-NDL marks a distributor
    return said


def target(role: str, heading: Heading, base: str) -> str:
    """A book is by a person, and about a heading."""
    return base + heading_path(heading) + ("" if role == Role.SUBJECT else "#agent")


def heading_nodes(heading: Heading, base: str) -> list[Node]:
    iri = base + heading_path(heading)
    read = add_reading([], heading.reading, "@" + heading.romanised_as)
    said = [_CONCEPT, (SKOS + "prefLabel", heading.label, PLAIN), *read]
    if heading.kind == HeadingKind.CLASS:
        said.append((SKOS + "notation", heading.id, PLAIN))
    if heading.scheme:
        said.append((DCTERMS + "source", heading.scheme, PLAIN))
    if heading.match:
        said.append((SKOS + "exactMatch", heading.match, IRI))
    if heading.near:
        said.append((SKOS + "mappingRelation", heading.near, IRI))
    if heading.facet:
        is_complex = heading.facet == "topic" and "--" in heading.label
        said.insert(1, (TYPE, MADS + ("ComplexSubject" if is_complex else FACET_TYPES[heading.facet]), IRI))
    if heading.kind not in NAME_KINDS:
        return [(iri, said)]
    name_type, agent_type = (
        (MADS + "Name", FOAF + "Agent") if heading.guess == UNKNOWN else _HEADING_TYPES[heading.kind]
    )
    said.insert(1, (TYPE, name_type, IRI))
    said.append((FOAF + "focus", iri + "#agent", IRI))
    agent = [(TYPE, agent_type, IRI), (NAME, heading.name, PLAIN), *read]
    if heading.dates:
        agent.append((DCTERMS + "date", heading.dates, PLAIN))
    if heading.entity:
        agent.append((OWL + "sameAs", heading.entity, IRI))
    return [(iri, said), (iri + "#agent", agent)]


def match_nodes(heading: Heading, matches: Iterable[Match], base: str) -> list[Node]:
    """Return the links from a heading, and from its person or body, to what records have given in $0 and $1."""
    iri, is_a_name = base + heading_path(heading), heading.kind in NAME_KINDS
    said: dict[str, list[Statement]] = {}
    for match in matches:
        if not match.is_an_iri:
            subject, statement = iri, (SCHEMA + "identifier", match.value, PLAIN)
        elif is_a_name and match.is_the_thing:
            subject, statement = iri + "#agent", (OWL + "sameAs", match.value, IRI)
        elif "--" in heading.label:  # it may be of one part alone
            subject, statement = iri, (SKOS + "mappingRelation", match.value, IRI)
        else:
            subject, statement = iri, (FOAF + "focus" if match.is_the_thing else SKOS + "exactMatch", match.value, IRI)
        said.setdefault(subject, []).append(statement)
    return list(said.items())


def used_by(heading: Heading, base: str, records: Iterable[tuple[list[str], str, str]]) -> list[Node]:
    """Return what a heading's own document says of the records that use it. Each has roles, a path and a title."""
    nodes = []
    for roles, path, title in records:
        said = [_use(role, heading, base) for role in roles if role != Role.ASSOCIATED]
        if title:
            said.append((TITLE, title, PLAIN))
        if said:
            nodes.append((base + path, said))
    return nodes


def relocated(text: str, vocabulary_base: str | None) -> str:
    """An IRI, or a document of ours, with the NCR terms moved under the publisher's own address."""
    if vocabulary_base is None:
        return text
    return _OUR_ONTOLOGY.sub(lambda found: vocabulary_base + found[1], text)


def relocated_nodes(nodes: list[Node], vocabulary_base: str | None) -> list[Node]:
    if vocabulary_base is None:
        return nodes
    return [
        (
            iri,
            [
                (relocated(p, vocabulary_base), relocated(v, vocabulary_base) if p in (TYPE, TRAIT) else v, f)
                for p, v, f in said
            ],
        )
        for iri, said in nodes
    ]


def add_reading(said: list[Statement], reading: Reading, latin: str) -> list[Statement]:
    if reading.kana:
        script, romanised = language_tags(reading, latin[1:])
        said.append((TRANSCRIPTION, reading.kana, "@" + script))
        latin = "@" + romanised
    if reading.latin:
        said.append((TRANSCRIPTION, reading.latin, latin))
    return said
