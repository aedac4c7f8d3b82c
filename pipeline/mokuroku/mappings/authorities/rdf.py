"""An authority in RDF to the model: Web NDL Authorities' SKOS-XL, and MADS/RDF as we write it."""

import re

from mokuroku.mappings.authorities import terms
from mokuroku.mappings.marc.authority_numbers import number_of
from mokuroku.mappings.marc.headings import class_heading
from mokuroku.mappings.statements import Statements
from mokuroku.model.authority import Authority, Term
from mokuroku.model.finding import Finding
from mokuroku.model.heading import NDL, NDL_AUTHORITY, HeadingKind
from mokuroku.model.iris import unescaped, web_address
from mokuroku.model.namespaces import DCNDL, DCTERMS, FOAF, MADS, RDFS, SKOS, SKOS_XL, TYPE, abbreviated, local_name
from mokuroku.model.record import RecordStatus
from mokuroku.readers import rdf

_RDA = "http://RDVocab.info/ElementsGr2/"
_KINDS = {
    HeadingKind.PERSON: "personalNames PersonalName Person",
    HeadingKind.FAMILY: "familyNames FamilyName Family",
    HeadingKind.MEETING: "ConferenceName",
    HeadingKind.BODY: "corporateNames CorporateName Organization",
    HeadingKind.TITLE: "uniformTitles works Title NameTitle",
    HeadingKind.PLACE: "geographicNames Geographic",
    HeadingKind.GENRE: "genreformTerms GenreForm",
}
_RELATIONS = {
    **{SKOS + name: name for name in ("broader", "narrower")},
    **dict.fromkeys((DCNDL + "previousName", MADS + "hasEarlierEstablishedForm"), "earlier"),
    **dict.fromkeys((DCNDL + "laterName", MADS + "hasLaterEstablishedForm"), "later"),
    **dict.fromkeys((SKOS + "related", DCNDL + "anotherName", DCNDL + "realName"), ""),
}
_NOTES = {
    **dict.fromkeys((SKOS + "historyNote", _RDA + "biographicalInformation", _RDA + "corporateHistory"), "history"),
    **dict.fromkeys((SKOS + "note", SKOS + "scopeNote"), ""),
    SKOS + "changeNote": "change",
    SKOS + "editorialNote": "notFound",
    MADS + "deletionNote": "deletion",
}
_OURS = re.compile(r".*/(?:name|subject)/([^/#]+)")
_CLASS = re.compile(r".*/class/(\w+)/([^/#]+)")


def to_model(text: str, unused: list[str]) -> tuple[Authority, list[Finding]]:
    graph = Statements(text)
    root = graph.root
    agents = [node for p in (FOAF + "primaryTopic", FOAF + "focus") for node in graph.terms(root, p)][:1]
    said = [(root, SKOS + "inScheme"), (root, TYPE), *((agent, TYPE) for agent in agents)]
    names = {local_name(value) for node, predicate in said for value in graph.texts(node, predicate)}
    kind = next((kind for kind, known in _KINDS.items() if names & set(known.split())), HeadingKind.SUBJECT)
    key, match = _identity(graph, root, kind)
    record = next(iter(graph.terms(root, MADS + "adminMetadata")), root)
    authority = Authority(graph.first(record, DCTERMS + "identifier") or key, terms.NO_TERM)
    authority.agency = NDL if match.startswith(NDL_AUTHORITY) else graph.first(record, DCTERMS + "creator")
    authority.status = RecordStatus.DELETED if "DeprecatedAuthority" in names else RecordStatus.NEW
    authority.created = re.sub(r"\D", "", graph.first(record, DCTERMS + "created"))[:8]
    changed = re.sub(r"\D", "", graph.first(record, DCTERMS + "modified"))[:14]
    authority.stamp = changed and changed.ljust(14, "0") + ".0"
    authority.rules = graph.texts(record, DCNDL + "catalogingRule")
    if romanised := re.search(r'"@([a-z]{2,3})-latn \.$', text, re.MULTILINE):
        authority.romanised_as = f"{romanised[1]}-Latn"
    _references(graph, authority, kind)
    _about(graph, authority, [root, *agents])
    headings = [_term(graph, node, kind) for node in graph.terms(root, SKOS_XL + "prefLabel")]
    labels = graph.texts(root, MADS + "authoritativeLabel") or graph.texts(root, MADS + "deprecatedLabel")
    headings = headings or [_term(graph, root, kind, label) for label in labels] or [_term(graph, root, kind)]
    headings[0] = headings[0]._replace(id=key, match=match)
    for predicate in (SKOS + "prefLabel", RDFS + "label", SKOS + "altLabel"):
        graph.terms(root, predicate)
    unused += [abbreviated(predicate) for predicate in graph.said[root] if (root, predicate) not in graph.used]
    return terms.finish(authority, headings, graph.findings, "skos:prefLabel"), graph.findings


def _identity(graph: Statements, node: str, kind: HeadingKind) -> tuple[str, str]:
    """The id, and the IRI in the authority file."""
    iri = rdf.plain(node)
    if ours := _OURS.fullmatch(iri):
        key = unescaped(ours[1])
        return key, next((m for m in graph.texts(node, SKOS + "exactMatch") if m.endswith("/" + key)), "")
    return number_of([iri], "", False, terms.ndl_file(kind))[:2] if node[0] == "<" and "#" not in iri else ("", "")


def _term(graph: Statements, node: str, kind: HeadingKind, label: str = "") -> Term:
    predicates = (SKOS_XL + "literalForm", MADS + "variantLabel", SKOS + "prefLabel", RDFS + "label")
    label = label or next((text for predicate in predicates for text in graph.texts(node, predicate)), "")
    kana, latin = (terms.from_label(kind, read, dated=False) for read in graph.reading(node))
    return Term(kind, terms.from_label(kind, label), kana, latin, graph.first(node, DCTERMS + "description"))


def _references(graph: Statements, authority: Authority, kind: HeadingKind) -> None:
    def referred(predicate: str) -> list[Term]:
        found = []
        for node in graph.terms(graph.root, predicate):
            key, match = _identity(graph, node, kind)
            match = match or web_address(graph.first(node, SKOS + "exactMatch")) or ""
            found.append(_term(graph, node, kind)._replace(id=key or number_of([match], "", False)[0], match=match))
        return found

    variants = [*graph.terms(graph.root, SKOS_XL + "altLabel"), *graph.nodes(MADS + "hasVariant")]
    authority.variants = [_term(graph, node, kind) for node in variants]
    if not variants:
        authority.variants = [
            Term(kind, terms.from_label(kind, text)) for text in graph.texts(graph.root, SKOS + "altLabel")
        ]
    for predicate, relation in _RELATIONS.items():
        note = "本名" * predicate.endswith("realName")
        authority.related += [term._replace(relation=relation, note=term.note or note) for term in referred(predicate)]
    authority.successors = referred(MADS + "useInstead")
    authority.subjects = referred(MADS + "see")


def _about(graph: Statements, authority: Authority, nodes: list[str]) -> None:
    root = graph.root
    for node in nodes:
        authority.notes += [(kind, text) for predicate, kind in _NOTES.items() for text in graph.texts(node, predicate)]
        authority.born += graph.first(node, _RDA + "dateOfBirth") or graph.first(node, MADS + "birthDate")
        authority.died += graph.first(node, _RDA + "dateOfDeath") or graph.first(node, MADS + "deathDate")
    if graph.terms(root, MADS + "adminMetadata"):
        authority.scheme = graph.first(root, DCTERMS + "source")
    else:
        for source in graph.texts(root, DCTERMS + "source"):
            terms.add_source(authority, source)
    for node in graph.nodes(MADS + "hasSource"):
        authority.notes.append(("source", graph.first(node, MADS + "citationNote")))
        authority.cited += graph.texts(node, MADS + "citationSource")
    authority.matches += filter(None, map(web_address, graph.texts(root, SKOS + "exactMatch")))
    for iri in graph.texts(root, SKOS + "relatedMatch"):
        if found := _CLASS.fullmatch(iri):
            authority.classes.append(class_heading(found[1], unescaped(found[2])))
