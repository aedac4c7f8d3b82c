import csv
from pathlib import Path

import pytest
import rdflib
from rdflib import RDF, RDFS, Literal

import mokuroku

BF = rdflib.Namespace("http://id.loc.gov/ontologies/bibframe/")
BIB = "http://localhost:8000/bib/"
RECORDS = Path(__file__).parents[1] / "cases" / "meaning" / "records.mrk"


@pytest.fixture(scope="module")
def graph():
    return mokuroku.convert(RECORDS, to="bibframe").to_graph()


@pytest.fixture(scope="module")
def real(corpus, ndl):
    others = [
        corpus / "dcndl",
        corpus / "marc21" / "princeton.xml",
        corpus / "marc21" / "nlm.xml",
        corpus / "marc21-japanese",
    ]
    return mokuroku.convert([ndl, RECORDS, *others], to="bibframe").to_graph()


@pytest.mark.parametrize(
    ("resource", "path", "expected"),
    [
        ("roles-in-245#work", "bf:contribution [ bf:role relators:trl ; bf:agent/rdfs:label ?v ]", ["鈴木, 一郎"]),
        ("roles-in-245#work", "bf:contribution [ a bf:PrimaryContribution ; bf:role ?r ] BIND(STRAFTER(STR(?r), 'relators/') AS ?v)", ["aut"]),
        ("distributor#instance", "bf:provisionActivity [ a bf:Distribution ; bf:agent/rdfs:label ?v ]", ["若葉社"]),
        ("date-decade#instance", "bf:provisionActivity/bf:date ?v", ["[1950..1959]"]),
        ("contained#work", "bf:hasPart/bf:title/bf:mainTitle ?v", ["冬の駅", "春の坂", "竹取物語"]),
        ("series#work", "bf:relation/bf:seriesEnumeration ?v", ["164", "3"]),
        ("serial-new#work", "bf:continues|bf:hasPart ?v", [BIB + "article#work", BIB + "serial-old#work"]),
        ("serial-new#work", "bf:absorbed/bf:title/bf:mainTitle ?v", ["若葉だより"]),
        ("subjects#work", "bf:subject|bf:genreForm [ a ?v ]", [str(BF[k]) for k in ("Agent", "GenreForm", "Person", "Place", "Topic")]),
        ("copies#instance", "bf:hasItem/(bf:shelfMark/rdfs:label|bf:identifiedBy/rdf:value) ?v", ["0001", "0002", "913.6 ヤ", "913.6 ヤ"]),
        ("numbers#instance", "bf:identifiedBy/a ?v", [str(BF.Doi), str(BF.Lccn)]),
        ("links#instance", "bf:electronicLocator ?v", ["https://lib.example/full"]),
    ],
)  # fmt: skip
def test_the_cases(graph, resource, path, expected):
    assert sorted(str(value) for (value,) in graph.query(f"SELECT ?v {{ <{BIB}{resource}> {path} }}")) == expected


def test_a_spreadsheet_gives_it_too(file):
    made = mokuroku.convert(
        file("ID,書名,書名ヨミ,著者,請求記号\n1,雪の町,ユキノマチ,山田花子訳,913\n"), to="bibframe"
    ).to_graph()
    assert (None, BF.mainTitle, Literal("ユキノマチ", lang="ja-Kana")) in made
    assert [str(role)[-3:] for role in made.objects(None, BF.role)] == ["trl"]
    assert len(list(made.subjects(RDF.type, BF.Item))) == 1


def test_every_term_is_in_the_ontology_and_within_its_domain_and_range(real, corpus):
    ontology = rdflib.Graph().parse(corpus / "bibframe" / "bibframe.rdf")

    def is_a(node, wanted):
        kinds = {
            wider
            for kind in real.objects(node, RDF.type)
            for wider in ontology.transitive_objects(kind, RDFS.subClassOf)
        }
        return wanted in kinds or wanted == RDFS.Resource or (not kinds and str(node).startswith("http://id.loc.gov/"))

    used = {term for term in (*real.predicates(), *real.objects(None, RDF.type)) if term in BF}
    assert len(used) > 80
    assert {term for term in used if (term, RDF.type, None) not in ontology} == set()
    for term in used:
        domain, wanted = ontology.value(term, RDFS.domain), ontology.value(term, RDFS.range)
        for subject, value in real.subject_objects(term):
            assert domain is None or is_a(subject, domain), term
            assert wanted is None or (isinstance(value, Literal) if wanted == RDFS.Literal else is_a(value, wanted)), (
                term
            )


def test_ndls_books_meet_the_monograph_profile(ndl, corpus):
    made, judged = mokuroku.convert(ndl, to="bibframe").to_graph(), 0
    for path in (corpus / "bibframe" / "big").glob("*.tsv"):
        for row in csv.DictReader(path.read_text("utf-8-sig").splitlines(), delimiter="\t"):
            if row.get("severity") != "Violation":
                continue
            for node in {n for kind in row["target"].split(";") for n in made.subjects(RDF.type, BF[kind.strip()[3:]])}:
                found = list(made.objects(node, BF[row["propertyID"].strip()[3:]]))
                assert found or row["mandatory"] != "true", (node, row["propertyID"])
                assert len(found) < 2 or row["repeatable"] == "true", (node, row["propertyID"])
                assert all(isinstance(value, Literal) == (row["valueNodeType"] == "literal") for value in found)
                judged += 1
    assert judged > 2000


def test_every_title_reading_of_ndls_is_kept_and_tagged(ndl):
    titles = set(mokuroku.convert(ndl, to="bibframe").to_graph().objects(None, BF.mainTitle))
    readings = [record._model.reading.kana for record in mokuroku.read(ndl)]
    assert sum(Literal(reading, lang="ja-Kana") in titles for reading in readings) == sum(map(bool, readings)) > 150
