"""The ontologies, with converted records, before a description-logic reasoner."""

import io
from pathlib import Path

import owlready2
import pytest
import rdflib

import mokuroku
from paper import N1, N2

ROOT = Path(__file__).parents[2]
RECORD = "http://localhost:8000/bib/s001"


def reason(sample, planted=""):
    graph = mokuroku.convert(sample).to_graph().parse(data=planted, format="nt")
    for path in (ROOT / "ontologies").glob("*.ttl"):
        graph.parse(path)
    graph.remove((None, rdflib.OWL.imports, None))  # all are here, and none may be fetched
    graph.remove((None, rdflib.RDF.type, rdflib.OWL.Ontology))
    world = owlready2.World()
    world.get_ontology("urn:x-test#").load(
        fileobj=io.BytesIO(graph.serialize(format="nt", encoding="utf-8")), format="ntriples"
    )
    owlready2.sync_reasoner_hermit(world, debug=0)
    return world


def test_the_ontologies_and_the_sample_are_consistent(program, sample):
    program("java")
    world = reason(sample)
    assert list(world.inconsistent_classes()) == []
    assert (
        len(list(world[N1 + "BibliographicDescription"].descendants())) == 14
    )  # itself, chapters 2 to 13, and the rest


@pytest.mark.parametrize(
    "planted",
    [
        f'<{RECORD}> <{N1}titleProper> "a description is not its own title area" .',
        f'<{RECORD}#title> <{N2}isbn> "nor is a title area a number area" .',
    ],
)
def test_a_planted_contradiction_is_caught(program, sample, planted):
    program("java")
    with pytest.raises(owlready2.OwlReadyInconsistentOntologyError):
        reason(sample, planted)
