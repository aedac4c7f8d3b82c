"""The ontologies and shapes, which are kept as Turtle, in the other syntaxes."""

from functools import lru_cache

import pyoxigraph

from mokuroku import bundled
from mokuroku.model.namespaces import CHAPTERS, ISBD, OWL, PREFIXES, RDFS
from mokuroku.profiles.ncr import vocabulary
from mokuroku.writers.graph import relocated

_OTHERS = {".jsonld": pyoxigraph.RdfFormat.JSON_LD, ".rdf": pyoxigraph.RdfFormat.RDF_XML}


MEDIA_TYPES = "https://www.iana.org/assignments/media-types/"
CATALOG = "catalog"
"""The ontology that imports every chapter, and declares the other terms that the data uses."""
ONTOLOGIES = (*(f"ncr1987_{chapter}" for chapter in CHAPTERS), CATALOG)

_SAME = {
    "Class": OWL + "equivalentClass",
    "NamedIndividual": OWL + "sameAs",
    "AnnotationProperty": RDFS + "subPropertyOf",
}


def ontology_turtle(name: str, vocabulary_base: str | None) -> str:
    """Return an ontology. Under a `vocabulary_base`, it says that each of its terms is the same as the original."""
    turtle = relocated((bundled.ONTOLOGIES / f"{name}.ttl").read_text("utf-8"), vocabulary_base)
    if vocabulary_base and name != CATALOG:
        turtle += "\n"
        for term in vocabulary.ontology(int(name.rpartition("_")[2])).terms.values():
            same = _SAME.get(term.kind, OWL + "equivalentProperty")
            turtle += f"<{relocated(term.iri, vocabulary_base)}> <{same}> <{term.iri}> .\n"
            turtle += f"<{term.iri}> a <{OWL}{term.kind}> .\n"
    return turtle


def vocabulary_triples(vocabulary_base: str | None) -> bytes:
    return b"".join(ontology_documents(name, vocabulary_base)[".nt"] for name in ONTOLOGIES)


@lru_cache(maxsize=len(ONTOLOGIES))
def ontology_documents(name: str, vocabulary_base: str | None) -> dict[str, bytes]:
    return in_every_syntax(ontology_turtle(name, vocabulary_base), name.replace("ncr1987_", "chapter"))


def as_turtle(subjects: dict[str, list[str]], prefixes: dict[str, str]) -> str:
    """Return a document from each subject's IRI, with its predicates and objects in Turtle."""
    head = "".join(f"@prefix {prefix}: <{namespace}> .\n" for prefix, namespace in prefixes.items())
    return head + "".join(f"\n<{iri}>\n    " + " ;\n    ".join(said) + " .\n" for iri, said in subjects.items())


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
    prefixes = PREFIXES | {"isbd": ISBD}
    files = {suffix: pyoxigraph.serialize(triples, format=to, prefixes=prefixes) for suffix, to in _OTHERS.items()}
    files |= {".ttl": turtle.encode(), ".nt": pyoxigraph.serialize(triples, format=pyoxigraph.RdfFormat.N_TRIPLES)}
    return {suffix: data or b"" for suffix, data in files.items()}
