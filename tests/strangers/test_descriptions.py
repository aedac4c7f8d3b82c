"""What the catalogue says of its profiles and of itself is true, on the server and on a static host."""

import re
from collections import Counter

import pyoxigraph
import pytest
import rdflib
from rdflib import DCTERMS, FOAF, PROF, RDF, SH, SKOS, VOID

import mokuroku
from marc_text import book
from published import BASE, by_shacl, document

ROLE = rdflib.Namespace(PROF._NS + "role/")


def fetched(client, iri):
    answer = client.get(iri, headers={"Accept": "text/turtle"})
    assert answer.status_code == 200, iri
    return rdflib.Graph().parse(data=answer.text, format="turtle")


def artifacts(graph, profile):
    return {
        graph.value(part, PROF.hasRole): graph.value(part, PROF.hasArtifact)
        for part in graph.objects(profile, PROF.hasResource)
    }


def test_a_record_leads_to_its_profile_whose_example_meets_its_shapes(at_its_own_address):
    client, base = at_its_own_address, str(at_its_own_address.base_url) + "/"
    profile = fetched(client, "/bib/s001").value(rdflib.URIRef(base + "bib/s001"), DCTERMS.conformsTo)
    graph = fetched(client, profile)
    assert (profile, RDF.type, PROF.Profile) in graph
    assert set(map(str, graph.objects(profile, PROF.isProfileOf))) == {
        base + "profiles/book-level1",
        base + "terms/ncr1987_2",
    }
    texts = {role: client.get(artifact).raise_for_status().text for role, artifact in artifacts(graph, profile).items()}
    assert set(texts) == {ROLE.validation, ROLE.constraints, ROLE.guidance, ROLE.example}
    example = rdflib.Graph().parse(data=texts[ROLE.example]).serialize(format="nt")
    assert by_shacl(example, texts[ROLE.validation]) == set()
    assert by_shacl(re.sub(".*#dimensions>.*", "", example), texts[ROLE.validation]) == {
        ("https://lib.example/bib/1", "Violation")
    }


@pytest.mark.parametrize("path", ["dumps/shapes.ttl", "profiles/map-level1-exact.ttl"])
def test_each_shape_has_an_iri_that_answers_a_rule_number_and_a_status(at_its_own_address, path):
    graph = fetched(at_its_own_address, "/" + path)
    shapes = {*graph.subjects(SH.message), *graph.subjects(SH.targetClass), *graph.subjects(RDF.type, SH.PropertyShape)}
    status = rdflib.URIRef(f"{at_its_own_address.base_url}/terms/ncr1987_1#ruleStatus")
    homes = {home: fetched(at_its_own_address, home) for home in {shape.defrag() for shape in shapes}}
    assert [shape for shape in shapes if not homes[shape.defrag()].value(shape, SKOS.notation)] == []
    statuses = {(str(graph.value(shape, SKOS.notation)), str(graph.value(shape, status))) for shape in shapes}
    assert {("4.3.1", "doubtful"), ("4.1.1", "unconfirmed")} <= statuses
    assert {found for _, found in statuses} <= {"confirmed", "unconfirmed", "doubtful", "local"}


def test_a_library_that_drops_a_rule_of_level_1_does_not_claim_to_profile_it(file, tmp_path):
    config = file('site = false\n[rules]\n"2.4.2" = "warning"', "a.toml")
    mokuroku.build(file(book()), tmp_path / "c", config=config)
    wider = [
        rdflib.Graph()
        .parse(data=document(tmp_path / "c", f"profiles/{name}-level2.ttl"))
        .objects(None, PROF.isProfileOf)
        for name in ("book", "map")
    ]
    assert [[iri.removeprefix(BASE) for iri in iris if iri.startswith(BASE)] for iris in wider] == [
        [],
        ["profiles/map-level1"],
    ]


def test_every_address_in_a_static_sites_descriptions_is_one_of_its_files(sample_catalog):
    site = sample_catalog / "site"
    texts = [
        path.read_text("utf-8")
        for path in (
            site / "void.ttl",
            site / "opensearch.xml",
            site / "dumps/shapes.ttl",
            *site.glob("profiles/*.ttl"),
        )
    ]
    named = {path for text in texts for path in re.findall(f'[<"]{BASE}([^#>?"]+)', text)}
    assert {"dumps/shapes.ttl", "profiles/book-level2-exact", "profiles/book-level1"} <= named
    assert [path for path in named if not ((site / path).is_file() or (site / f"{path}.html").is_file())] == []
    assert "sparql" not in texts[0].lower()


def test_the_server_names_its_endpoint(at_its_own_address):
    (endpoint,) = fetched(at_its_own_address, "/void").objects(None, VOID.sparqlEndpoint)
    assert at_its_own_address.get(endpoint, params={"query": "ASK {}"}).json()["boolean"]


def test_the_linksets_count_the_dumps_links_through_an_update(ndl, file, tmp_path):
    mokuroku.build(ndl, catalog := tmp_path / "c", config=file('site = false\npublisher = "青空市立図書館"', "a.toml"))
    mokuroku.update(
        file(
            book(
                "010 __ $a 2019000001",
                "041 0_ $a fre",
                "700 1_ $a Snow $0 http://id.loc.gov/authorities/names/n1",
                "003 JTNDL",
                id="029611852",
            )
        ),
        catalog,
    )
    void = rdflib.Graph().parse(data=document(catalog, "void.ttl"))
    stated = {
        (
            str(void.value(one, VOID.linkPredicate)),
            str(void.value(void.value(one, VOID.objectsTarget), VOID.uriSpace)),
        ): void.value(one, VOID.triples).value
        for one in void.subjects(RDF.type, VOID.Linkset)
    }
    triples = set(pyoxigraph.parse(document(catalog, "dumps/catalog.nt.gz"), pyoxigraph.RdfFormat.N_TRIPLES))
    links = [
        (quad.predicate.value, quad.object.value) for quad in triples if isinstance(quad.object, pyoxigraph.NamedNode)
    ]
    spaces = {space for _, space in stated}
    assert stated == Counter(
        (predicate, space) for predicate, iri in links for space in spaces if iri.startswith(space)
    )
    assert {"http://id.ndl.go.jp/auth/", "http://id.loc.gov/authorities/", "https://lccn.loc.gov/"} <= spaces
    assert [str(void.value(agent, FOAF.name)) for agent in void.objects(None, DCTERMS.publisher)] == ["青空市立図書館"]


def test_on_a_static_site_a_profile_leads_only_to_profiles_that_have_rdf(sample, file, tmp_path):
    mokuroku.build(sample, tmp_path / "c", profile=file('level = 2\n[book]\nrequire = ["ISBN"]', "ours.toml"))
    names = ["ours-book"]
    for name in names:
        described = rdflib.Graph().parse(tmp_path / f"c/site/profiles/{name}.ttl")
        wider = map(str, described.objects(None, rdflib.PROF.isProfileOf))
        names += [iri.rpartition("/")[2] for iri in wider if "/profiles/" in iri]
    assert names == ["ours-book", "book-level2", "book-level1"]
