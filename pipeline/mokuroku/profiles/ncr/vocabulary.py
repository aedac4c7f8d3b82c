"""The terms of the ontologies, with their labels, definitions and rule numbers."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

import pyoxigraph

from mokuroku import bundled
from mokuroku.model.message import Message
from mokuroku.model.namespaces import CHAPTERS, DCTERMS, NCR_TERM, OWL, RDFS, SKOS, TYPE, ncr


@dataclass(frozen=True, slots=True)
class Term:
    iri: str
    name: str
    chapter: int
    kind: str  # its type in OWL, such as Class or DatatypeProperty
    label: Message
    rule: str
    domain: str
    range: str
    broader: tuple[str, ...]
    see_also: tuple[str, ...]
    from_paper: bool
    definition: Message


@dataclass(frozen=True, slots=True)
class Ontology:
    chapter: int
    title: Message
    terms: dict[str, Term]
    relabelled: dict[str, Message]  # what this chapter calls a term of chapter 1


@cache
def ontology(chapter: int) -> Ontology:
    said: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for quad in pyoxigraph.parse(path=bundled.ONTOLOGIES / f"ncr1987_{chapter}.ttl"):
        if isinstance(quad.subject, pyoxigraph.NamedNode) and not isinstance(quad.object, pyoxigraph.Triple):
            language = getattr(quad.object, "language", None)
            said[quad.subject.value][quad.predicate.value + (f"@{language}" if language else "")].append(
                quad.object.value
            )

    def label(iri: str, predicate: str) -> Message:
        return Message(said[iri][predicate + "@en"][0], said[iri][predicate + "@ja"][0])

    namespace = ncr(chapter)
    terms = {
        name: Term(
            iri,
            name,
            chapter,
            about[TYPE][0].removeprefix(OWL),
            label(iri, RDFS + "label"),
            "".join(about[SKOS + "notation"]),
            "".join(about[RDFS + "domain"]),
            "".join(about[RDFS + "range"]),
            (*about[RDFS + "subClassOf"], *about[RDFS + "subPropertyOf"]),
            tuple(about[RDFS + "seeAlso"]),
            bool(about[DCTERMS + "source"]),
            label(iri, SKOS + "definition"),
        )
        for iri, about in said.items()
        if iri.startswith(namespace) and (name := iri.removeprefix(namespace))
    }
    relabelled = {iri: label(iri, SKOS + "altLabel") for iri in list(said) if said[iri][SKOS + "altLabel@en"]}
    return Ontology(chapter, label(namespace.removesuffix("#"), DCTERMS + "title"), terms, relabelled)


def term(iri: str) -> Term | None:
    found = NCR_TERM.match(iri)
    if not found or len(found[1]) > 2 or int(found[1]) not in CHAPTERS:
        return None
    return ontology(int(found[1])).terms.get(iri[found.end() :])


def named(name: str, chapter: int) -> Term:
    return ontology(chapter).terms.get(name) or ontology(1).terms[name]


def general(iri: str) -> str:
    """The term of chapter 1 that a chapter's own term narrows, or the term itself."""
    found = term(iri)
    wider = [broader for broader in found.broader if term(broader)] if found else []
    return general(wider[0]) if wider else iri


def rule_in(found: Term, chapter: int) -> str:
    """A chapter numbers what it takes from chapter 1 alike: 1.4.2 is 2.4.2 for books."""
    return f"{chapter}{found.rule[1:]}" if found.chapter == 1 and found.rule else found.rule


def label_in(found: Term, chapter: int) -> Message:
    return ontology(chapter).relabelled.get(found.iri, found.label)


def traits_label(traits: Iterable[str]) -> Message:
    """Return the labels of some traits as words that follow "the item is"."""
    labels = [named(trait, 1).label for trait in traits]
    return Message(" or ".join(label.en for label in labels), "、".join(label.ja for label in labels))
