"""The ontologies and shapes, which are kept as Turtle, in the other syntaxes."""

from functools import lru_cache

import pyoxigraph

from mokuroku.model.namespaces import CHAPTERS, ISBD, OWL, PREFIXES, SH
from mokuroku.profiles.ncr import vocabulary
from mokuroku.writers.graph import relocated

_OTHERS = {".jsonld": pyoxigraph.RdfFormat.JSON_LD, ".rdf": pyoxigraph.RdfFormat.RDF_XML}


def ontology_turtle(chapter: int, vocabulary_base: str | None) -> str:
    turtle = relocated(vocabulary.path_of(chapter).read_text("utf-8"), vocabulary_base)
    if vocabulary_base:
        turtle += "\n"
        for term in vocabulary.ontology(chapter).terms.values():
            same = "equivalentClass" if term.kind == "Class" else "equivalentProperty"
            turtle += f"<{relocated(term.iri, vocabulary_base)}> <{OWL}{same}> <{term.iri}> .\n"
    return turtle


def vocabulary_triples(vocabulary_base: str | None) -> bytes:
    return b"".join(ontology_documents(chapter, vocabulary_base)[".nt"] for chapter in CHAPTERS)


@lru_cache(maxsize=len(CHAPTERS))
def ontology_documents(chapter: int, vocabulary_base: str | None) -> dict[str, bytes]:
    return in_every_syntax(ontology_turtle(chapter, vocabulary_base), f"chapter{chapter}")


def in_every_syntax(turtle: str, scope: str) -> dict[str, bytes]:
    """By suffix. Blank nodes are numbered within `scope`, so that two builds give the same bytes."""
    numbered: dict[str, pyoxigraph.BlankNode] = {}

    def stable(blank: pyoxigraph.BlankNode) -> pyoxigraph.BlankNode:
        return numbered.setdefault(blank.value, pyoxigraph.BlankNode(f"{scope}n{len(numbered)}"))

    triples = [
        pyoxigraph.Triple(
            stable(quad.subject) if isinstance(quad.subject, pyoxigraph.BlankNode) else quad.subject,
            quad.predicate,
            stable(quad.object) if isinstance(quad.object, pyoxigraph.BlankNode) else quad.object,
        )
        for quad in pyoxigraph.parse(turtle, pyoxigraph.RdfFormat.TURTLE)
    ]
    prefixes = PREFIXES | {"sh": SH, "isbd": ISBD}
    files = {suffix: pyoxigraph.serialize(triples, format=to, prefixes=prefixes) for suffix, to in _OTHERS.items()}
    files |= {".ttl": turtle.encode(), ".nt": pyoxigraph.serialize(triples, format=pyoxigraph.RdfFormat.N_TRIPLES)}
    return {suffix: data or b"" for suffix, data in files.items()}
