import os
import subprocess

import pyoxigraph
import pytest
import rdflib

import mokuroku
from marc_text import book, iso
from serving import served
from waiting import PATIENCE

SYNTAXES = {
    "text/turtle": ".ttl",
    "application/ld+json": ".jsonld",
    "application/rdf+xml": ".rdf",
    "application/n-triples": ".nt",
}


@pytest.mark.parametrize("path", ["/bib/s001", "/class/ndc10/913.6", "/terms/ncr1987_2", "/profiles/book-level1"])
def test_a_resource_gives_one_graph_in_every_syntax_by_header_or_suffix(server, path):
    graphs = []
    for media_type, suffix in SYNTAXES.items():
        response = server.get(path, headers={"Accept": media_type})
        assert response.headers["content-type"].startswith(media_type)
        assert (response.headers["content-location"], response.content) == (
            path + suffix,
            server.get(path + suffix).content,
        )
        assert "Accept" in response.headers["vary"]
        graphs.append(rdflib.Graph().parse(data=response.text, format=media_type))
    assert len(graphs[0]) > 5
    assert all(canonical(graph) == canonical(graphs[0]) for graph in graphs[1:])


def canonical(graph):
    """rdflib's own comparison takes a minute over a shape's long lists."""
    dataset = pyoxigraph.Dataset(pyoxigraph.parse(graph.serialize(format="nt"), pyoxigraph.RdfFormat.N_TRIPLES))
    dataset.canonicalize(pyoxigraph.CanonicalizationAlgorithm.UNSTABLE)
    return set(dataset)


@pytest.mark.parametrize(
    ("accept", "expected"),
    [
        ("text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "text/html"),
        ("*/*", "text/html"),
        ("text/turtle;q=0.5, application/ld+json;q=0.9", "application/ld+json"),
        ("text/turtle, */*", "text/turtle"),
        ("text/html;q=0, text/*", "text/turtle"),
        ('application/ld+json; profile="http://www.w3.org/ns/json-ld#compacted"', "application/ld+json"),
    ],
)
def test_quality_values_decide(server, accept, expected):
    assert server.get("/bib/s001", headers={"Accept": accept}).headers["content-type"].startswith(expected)


def test_nothing_acceptable_is_406(server):
    assert server.get("/bib/s001", headers={"Accept": "image/png"}).status_code == 406


def test_each_variant_has_its_own_etag(server):
    tag = server.head("/bib/s001").headers["etag"]
    assert server.get("/bib/s001", headers={"If-None-Match": tag}).status_code == 304
    assert server.get("/bib/s001", headers={"If-None-Match": tag, "Accept": "text/turtle"}).status_code == 200


@pytest.mark.parametrize(
    "path",
    [
        "/bib/none",
        "/%2e%2e/records.sqlite",
        "/bib/..%2f..%2frecords.sqlite",
        "/a%00b",
        "/" + "x" * 999,
        "/%2fetc/passwd",
    ],
)
def test_nothing_outside_the_site_is_served(server, path):
    assert server.get(path).status_code == 404


def test_a_sub_path_odd_ids_deletions_and_a_new_build(file, tmp_path):
    base = "https://lib.example/catalog/"
    mokuroku.build(file(book(id="a b") + iso(id="gone", kind="dam")), tmp_path / "c", base_uri=base)
    with served(tmp_path / "c") as server:
        assert server.get("/catalog/bib/a~20b").headers["content-location"] == "/catalog/bib/a~20b.html"
        assert server.get("/catalog/bib/a%20b.ttl").headers["location"] == "/catalog/bib/a~20b.ttl"
        assert [
            server.get(path).status_code for path in ("/catalog/", "/catalog/bib/gone", "/catalog/bib/gone.ttl")
        ] == [200, 410, 410]
        mokuroku.build(file(book(id="new")), tmp_path / "c", base_uri=base)
        assert server.get("/catalog/bib/new").status_code == 200
        assert server.get("/catalog/sparql", params={"query": "ASK { <bib/new> ?p ?o }"}).json()["boolean"]


def test_a_real_browser_gets_the_page(server, program, tmp_path):
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
    quiet += ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", *["--no-sandbox"] * (os.geteuid() == 0)]
    command = [program("chromium"), "--headless", *quiet, f"--user-data-dir={tmp_path}", "--dump-dom"]
    page = subprocess.run(
        [*command, str(server.base_url.join("/bib/s001"))], capture_output=True, text=True, timeout=PATIENCE
    ).stdout
    assert ">吾輩は猫である 上巻</h1>" in page
