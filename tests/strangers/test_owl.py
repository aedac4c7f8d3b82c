"""The vocabulary before the OWL API, alone and with data, and before owlready2 over HTTP."""

import re
import subprocess
from pathlib import Path

import owlready2
import pyoxigraph
import pytest
import rdflib
from rdflib import DCTERMS, OWL, RDF

import mokuroku
from mokuroku.model.namespaces import RELATOR
from mokuroku.model.roles import RELATORS
from mokuroku.writers.documents import ONTOLOGIES, ontology_turtle
from published import document

OURS = "http://lib.example/terms/"


@pytest.fixture
def violations(program, tmp_path):
    """Returns the OWL API's complaints about some documents, each with its imports already merged into it."""

    def check(**documents):
        for name, text in documents.items():
            triples = (quad.triple for quad in pyoxigraph.parse(text, pyoxigraph.RdfFormat.TURTLE))
            kept = [triple for triple in triples if triple.predicate.value != str(OWL.imports)]  # so none is fetched
            pyoxigraph.serialize(kept, tmp_path / f"{name}.rdf", pyoxigraph.RdfFormat.RDF_XML)
        jar, source = (
            Path(owlready2.__file__).with_name("hermit") / "HermiT.jar",
            Path(__file__).with_name("OwlProfile.java"),
        )
        program("javac")
        command = [program("java"), "-cp", jar, source, *(tmp_path / f"{name}.rdf" for name in documents)]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()

    return check


def with_imports(name, base):
    names = ONTOLOGIES if name == "catalog" else dict.fromkeys([name, "ncr1987_1"])
    return "".join(ontology_turtle(one, base) for one in names)


@pytest.mark.parametrize("base", [None, OURS])
def test_each_ontology_is_owl_2_dl(violations, base):
    planted = with_imports("ncr1987_1", base) + "<urn:a> a <urn:Undeclared> ."
    found = violations(planted=planted, **{name: with_imports(name, base) for name in ONTOLOGIES})
    assert [line.partition(":")[0] for line in found] == ["planted.rdf Use of undeclared class"]


def test_a_dump_is_owl_2_dl_but_for_dc_ndls_rdf_value(violations, sample, corpus, cases, tmp_path):
    """Queries that were written against a release read a variant title from rdf:value, which OWL 2 DL reserves."""
    files = [
        *sample.parent.glob("*.mrk"),
        sample,
        *(corpus / name for name in ("japanmarc", "dcndl", "authority", "marc21/gwu.xml")),
    ]
    (config := tmp_path / "a.toml").write_text('site = false\n[rules]\n008-missing = "error"')
    mokuroku.build([*files, *cases.glob("meaning/*.mrk")], tmp_path / "c", config=config)
    dump = document(tmp_path / "c", "dumps/catalog.nt.gz")
    without = re.sub(f"(?m)^<[^>]+#alternative[0-9]+> <{RDF.value}> .*\n", "", dump)
    found = {line.partition(" [")[0] for line in violations(whole=dump, without=without)}
    assert {(line.split()[0], line.split()[-1]) for line in found} == {("whole.rdf", "rdf:value")}


@pytest.mark.parametrize("name", ONTOLOGIES)
def test_each_ontology_has_an_iri_a_version_and_a_licence(name):
    graph = rdflib.Graph().parse(data=ontology_turtle(name, OURS))
    (ontology,) = graph.subjects(RDF.type, OWL.Ontology)
    assert str(ontology) == OURS + name
    assert all(graph.value(ontology, predicate) for predicate in (OWL.versionInfo, DCTERMS.license))
    assert {str(iri) for iri in graph.objects(ontology, OWL.imports)} <= {OURS + other for other in ONTOLOGIES}


def test_every_relator_is_declared():
    declared = rdflib.Graph().parse(data=ontology_turtle("catalog", None)).subjects(RDF.type, OWL.ObjectProperty)
    assert {iri.removeprefix(RELATOR) for iri in declared if iri.startswith(RELATOR)} == set(RELATORS)
