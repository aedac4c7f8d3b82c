"""An authority record, and what a name's works say of it, as RDF nodes."""

import re
from itertools import islice

from mokuroku.mappings.marc.authority_numbers import match_of
from mokuroku.model.authority import Authority, Derived, Term
from mokuroku.model.heading import NAME_KINDS, Heading, HeadingKind
from mokuroku.model.iris import heading_path
from mokuroku.model.namespaces import DCNDL, DCTERMS, FOAF, MADS, OWL, PROV, RDFS, SKOS, TYPE
from mokuroku.model.record import RecordStatus
from mokuroku.writers.graph import IRI, PLAIN, Node, Statement, add_reading, heading_nodes

_TYPES = {"person": "PersonalName", "family": "FamilyName", "body": "CorporateName", "meeting": "ConferenceName"}
_TYPES |= {"title": "Title", "place": "Geographic", "genre": "GenreForm", "subject": "Topic"}
_RELATIONS = {"earlier": MADS + "hasEarlierEstablishedForm", "later": MADS + "hasLaterEstablishedForm"}
_RELATIONS |= {"broader": SKOS + "broader", "narrower": SKOS + "narrower"}
_NOTES = {"history": "historyNote", "change": "changeNote", "deletion": "changeNote", "notFound": "editorialNote"}


def authority_nodes(authority: Authority, base: str) -> list[Node]:
    """The heading first. What books say of it is a part of this, so the two agree wherever they meet."""
    if authority.status == RecordStatus.DELETED:
        return _deprecated(authority, base)
    nodes = heading_nodes(authority.heading, base)
    (iri, said), term = nodes[0], authority.term
    said[1:1] = [(TYPE, MADS + "Authority", IRI), _type(term)]
    said += [(MADS + "authoritativeLabel", heading.label, PLAIN) for heading in (term, *authority.rivals)]
    said += [(SKOS + "exactMatch", match, IRI) for match in authority.matches]
    if term.kind in NAME_KINDS:
        said.append((MADS + "identifiesRWO", iri + "#agent", IRI))
        nodes[1][1].extend(_agent(authority))
    for number, variant in enumerate(authority.variants, 1):
        said += [(SKOS + "altLabel", variant.label, PLAIN), (MADS + "hasVariant", f"{iri}#variant{number}", IRI)]
        about = [(TYPE, MADS + "Variant", IRI), _type(variant), (MADS + "variantLabel", variant.label, PLAIN)]
        nodes.append((f"{iri}#variant{number}", about + _read(variant, authority)))
    references = [(_RELATIONS.get(other.relation, SKOS + "related"), other) for other in authority.related]
    nodes += _references(
        nodes[0], references + [(MADS + "see", other) for other in authority.subjects], authority, base
    )
    said += [(SKOS + "relatedMatch", base + heading_path(found), IRI) for found in authority.classes]
    said += [(SKOS + _NOTES.get(kind, "note"), text, PLAIN) for kind, text in authority.notes if kind != "source"]
    titles = set(authority.cited)
    for number, text in enumerate((text for kind, text in authority.notes if kind == "source"), 1):
        said.append((MADS + "hasSource", f"{iri}#source{number}", IRI))
        title = _cited_in(text, titles)
        cited = _plain((MADS + "citationNote", text), (MADS + "citationSource", title))
        nodes.append((f"{iri}#source{number}", [(TYPE, MADS + "Source", IRI), *cited]))
    said.append((MADS + "adminMetadata", iri + "#record", IRI))
    nodes.append((iri + "#record", _record(authority)))
    return [(node, list(dict.fromkeys(statements))) for node, statements in nodes]


def derived_nodes(heading: Heading, derived: Derived, base: str) -> list[Node]:
    """On a node of their own, so that no query takes them for a cataloguer's statement, or the name for a book."""
    topics = [found for found, _ in (*derived.classes, *derived.subjects)]
    if not topics:
        return []
    iri = base + heading_path(heading)
    said = [
        (TYPE, PROV + "Entity", IRI),
        (RDFS + "label", "著作から導出した分類と件名", "@ja"),
        (RDFS + "label", "classes and subjects derived from the works", "@en"),
        (FOAF + "primaryTopic", iri + "#agent", IRI),
        *((FOAF + "topic", base + heading_path(topic), IRI) for topic in topics),
        *((PROV + "wasDerivedFrom", base + work, IRI) for work in derived.works),
    ]
    return [(iri + "#agent", [(FOAF + "isPrimaryTopicOf", iri + "#derived", IRI)]), (iri + "#derived", said)]


def iso_date(digits: str) -> str:
    """From yymmdd, yyyymmdd or yyyymmddhhmmss.f; anything else stays as it is."""
    if re.fullmatch(r"\d{6}", digits):
        digits = ("19" if digits >= "60" else "20") + digits
    found = re.fullmatch(r"(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)(?:\.\d)?)?", digits)
    return found.expand(r"\1-\2-\3T\4:\5:\6" if found[4] else r"\1-\2-\3") if found else digits


def _cited_in(note: str, titles: set[str]) -> str:
    """A source's note is its title, with what was found there in parentheses. The title may have some too."""
    ends = (found.start() for found in islice(re.finditer(r" \(", note), 10))
    return next((title for title in (*(note[:end] for end in ends), note) if title in titles), "")


def _deprecated(authority: Authority, base: str) -> list[Node]:
    said = [(TYPE, MADS + "DeprecatedAuthority", IRI), _type(authority.term)]
    said += _plain((MADS + "deprecatedLabel", authority.term.label))
    said += _plain(*((MADS + "deletionNote", text) for kind, text in authority.notes if kind == "deletion"))
    node = (base + authority.path, said)
    nodes = _references(node, [(MADS + "useInstead", other) for other in authority.successors], authority, base)
    said += [(DCTERMS + "isReplacedBy", value, IRI) for predicate, value, _ in said if predicate.endswith("useInstead")]
    return [node, *nodes]


def _references(node: Node, references: list[tuple[str, Term]], authority: Authority, base: str) -> list[Node]:
    """A heading that is not in the catalogue is described in place."""
    iri, said = node
    nodes: list[Node] = []
    for number, (predicate, other) in enumerate(references, 1):
        target = base + heading_path(other.target) if other.target else f"{iri}#reference{number}"
        said.append((predicate, target, IRI))
        about = [(TYPE, SKOS + "Concept", IRI), *_plain((SKOS + "prefLabel", (other.target or other).label))]
        if not other.target:
            about += _read(other, authority) + [(SKOS + "exactMatch", other.match, IRI)] * bool(other.match)
        if target != iri:
            nodes.append((target, about))
    return nodes


def _agent(authority: Authority) -> list[Statement]:
    form, (born, died) = authority.term.written, authority.life
    names = _plain((FOAF + "familyName", form.part("family")), (FOAF + "givenName", form.part("given")))
    same = [(OWL + "sameAs", iri, IRI) for iri in authority.matches if match_of(iri, "").is_the_thing]
    return [(TYPE, MADS + "RWO", IRI), *names, *same, *_plain((MADS + "birthDate", born), (MADS + "deathDate", died))]


def _record(authority: Authority) -> list[Statement]:
    return [
        (TYPE, FOAF + "Document", IRI),
        *_plain((DCTERMS + "identifier", authority.id), (DCTERMS + "creator", authority.agency)),
        *_plain((DCTERMS + "created", iso_date(authority.created)), (DCTERMS + "modified", iso_date(authority.stamp))),
        *_plain(*((DCNDL + "catalogingRule", rule.strip()) for rule in authority.rules)),
    ]


def _type(term: Term) -> Statement:
    return (
        TYPE,
        MADS + ("ComplexSubject" if "--" in term.label and term.kind == HeadingKind.SUBJECT else _TYPES[term.kind]),
        IRI,
    )


def _read(term: Term, authority: Authority) -> list[Statement]:
    return add_reading(_plain((DCTERMS + "description", term.note)), term.reading, "@" + authority.romanised_as)


def _plain(*said: tuple[str, str]) -> list[Statement]:
    return [(predicate, text, PLAIN) for predicate, text in said if text]
