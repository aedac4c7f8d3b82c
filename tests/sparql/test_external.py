"""`push`, and `serve --store`, with a real Virtuoso."""

import os
import re
import sqlite3
from contextlib import closing

import pytest

import mokuroku
from catalog_state import check
from marc_text import book, iso
from mokuroku.catalog.snapshot import published
from mokuroku.sparql import push
from mokuroku.sparql.examples import examples, templates
from oxigraph_server import oxigraph_server, triples_in, triples_of
from serving import attempt, run, served
from virtuoso import CREDENTIALS, virtuoso

AUTHORISED = os.environ | CREDENTIALS | {"LC_ALL": "C.UTF-8"}
WEEK = book('245 00 $a 河童 "\\u0041" } ; DROP ALL #', "700 1_ $a 川村 $0 8", id="1") + iso(id="2", kind="dam")


@pytest.fixture(scope="module")
def store(program, tmp_path_factory):
    with virtuoso(program("virtuoso-t"), tmp_path_factory.mktemp("virtuoso")) as address:
        yield address


@pytest.fixture(scope="module")
def pushed_catalog(store, stock, sample, tmp_path_factory):
    directory = tmp_path_factory.mktemp("pushed") / "c"
    (settings := directory.with_name("mokuroku.toml")).write_text("site = false")
    mokuroku.build([*stock, sample.with_name("authorities.mrk")], directory, config=settings)
    assert run("push", directory, f"{store}/sparql-graph-crud-auth", env=AUTHORISED).returncode == 0
    return directory


@pytest.fixture(scope="module")
def both(store, pushed_catalog):
    """Servers of one catalogue, on the embedded store and on Virtuoso."""
    with served(pushed_catalog) as embedded, served(pushed_catalog, "--store", f"{store}/sparql") as external:
        yield embedded, external


@pytest.fixture
def small(file, tmp_path):
    mokuroku.build(
        file(book("700 1_ $a 山田 $0 7") + book(id="2") + book(id="3")),
        tmp_path / "c",
        base_uri="http://small.example/",
    )
    return tmp_path / "c"


def rows(client, query):
    answer = client.post(
        "/sparql", data={"query": query}, headers={"Accept": "text/tab-separated-values, application/n-triples"}
    )
    assert answer.status_code == 200, answer.text
    return sorted(answer.text.splitlines())


@pytest.mark.parametrize("title", [title for title, _ in templates()], ids=lambda title: title.en)
def test_the_example_queries_have_the_same_answers(pushed_catalog, both, title):
    with closing(published(pushed_catalog)) as snapshot:
        example = dict(examples(snapshot))[title]
    query = re.sub(r"LIMIT \d+", "", example)  # which rows a limit keeps is the store's choice
    ours, theirs = (rows(client, query) for client in both)
    assert (theirs, len(ours) > 1) == (ours, True)
    assert len(rows(both[1], example)) > 1


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * FROM <urn:other> { ?s ?p ?o }",
        "SELECT * { GRAPH ?g { ?s ?p ?o } }",
        "SELECT * { SERVICE <urn:other> { ?s ?p ?o } }",
        "SELECT (<bif:length>('a') AS ?n) {}",
        "PREFIX b: <bif:> ASK { FILTER EXISTS { ?s ?p ?o FILTER b:length('a') } }",
        "ASK { FILTER (true || <bif:length>('a')) }",
        "SELECT * { { SELECT ?s { ?s ?p ?o FILTER (false && <bif:length>('a')) } } }",
        "DEFINE input:default-graph-uri <urn:other> ASK {}",
        "INSERT DATA { <urn:a> <urn:b> <urn:c> }",
    ],
)
def test_only_plain_queries_on_our_graph_are_passed_on(both, query):
    assert both[1].post("/sparql", data={"query": query}).status_code == 400


def test_a_cast_and_a_querys_own_base_and_prefixes_are_passed_on(both):
    query = "BASE <http://localhost:8000/bib/> PREFIX dcterms: <http://purl.org/dc/terms/>"
    query += " SELECT (xsd:integer(STR(?year)) + 1 AS ?next) { <s001> dcterms:issued ?year } # from a graph"
    assert rows(both[1], query) == ["2019", "?next"]


def test_a_later_push_sends_only_the_changes(store, small, file):
    def pushed():
        said = run("push", small, f"{store}/sparql-auth", env=AUTHORISED).err
        with served(small) as embedded, served(small, "--store", f"{store}/sparql") as external:
            for query in (
                'SELECT ?s ?p ?o { ?s ?p ?o FILTER STRSTARTS(STR(?s), STR(<>)) FILTER (!CONTAINS(STR(?s), "genid")) }',
                "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }",
            ):
                assert rows(external, query) == rows(embedded, query)
        return said.rpartition(": ")[2]

    assert pushed() == "5 records and headings written, 0 removed\n"
    mokuroku.update(file(WEEK), small)
    assert pushed() == "3 records and headings written, 2 removed\n"
    assert pushed() == "0 records and headings written, 0 removed\n"


@pytest.mark.parametrize("given", [{}, CREDENTIALS | {"MOKUROKU_STORE_PASSWORD": "wrong-secret"}])
def test_wrong_credentials_are_named_and_not_shown(store, small, given):
    done = attempt("push", small, f"{store}/sparql-auth", env=os.environ | given)
    assert (done.returncode, "MOKUROKU_STORE_PASSWORD" in done.err, "wrong-secret" in done.err) == (2, True, False)


def test_a_push_tries_again_and_one_that_is_cut_off_is_finished_by_the_next(small, file, monkeypatch):
    monkeypatch.setattr(push, "PAUSES", (0, 0))
    with oxigraph_server([204, 503, 204, 503, 502, 204, 500, 500, 500]) as (url, held):
        with pytest.raises(mokuroku.CatalogError, match="HTTP 500"):
            push.push(small, published(small), url, None, None, full=False)
        mokuroku.update(file(WEEK), small)
        push.push(small, published(small), url, None, None, full=False)
    assert triples_of(held) == triples_in(small)


def test_a_redirect_is_not_followed_and_a_failing_store_is_a_502(small):
    with oxigraph_server([307, 500, 500]) as (url, _):
        assert "HTTP 307 /elsewhere" in run("push", small, url, status=2).err
        with served(small, "--store", url) as client:
            assert [client.get(path).status_code for path in ("/sparql?query=ASK{}", "/bib/1")] == [502, 200]


@pytest.mark.parametrize("ending", ["", "LIMIT 9000", "# all of it", "ORDER BY ?s"])
def test_the_row_limit_holds_with_an_external_store(store, small, file, ending):
    assert run("push", small, f"{store}/sparql-graph-crud-auth", env=AUTHORISED).returncode == 0
    with served(small, "--store", f"{store}/sparql", "--config", file("max_rows = 7", "few.toml")) as client:
        answer = client.post("/sparql", data={"query": "SELECT * { ?s ?p ?o } " + ending}).json()
    assert (len(answer["results"]["bindings"]), answer["truncated"]) == (7, True)


def test_virtuoso_equals_the_catalogue_after_a_link_between_records_is_removed(store, cases, tmp_path):
    mokuroku.build(cases / "updates/link-removed/before.mrk", catalog := tmp_path / "c", base_uri="http://set.example/")
    assert run("push", catalog, f"{store}/sparql-auth", env=AUTHORISED).returncode == 0
    mokuroku.update(cases / "updates/link-removed/after.mrk", catalog)
    assert run("push", catalog, f"{store}/sparql-auth", env=AUTHORISED).returncode == 0
    with served(catalog) as embedded, served(catalog, "--store", f"{store}/sparql") as external:
        query = 'SELECT ?s ?p ?o { ?s ?p ?o FILTER STRSTARTS(STR(?s), "http://set.example/bib/") }'
        assert rows(external, query) == rows(embedded, query)
        assert rows(external, "SELECT ?part { <bib/set> dcterms:hasPart ?part }") == [
            "<http://set.example/bib/v1>",
            "?part",
        ]


def test_the_notes_of_an_earlier_release_are_not_trusted(cases, tmp_path):
    mokuroku.build(cases / "updates/link-removed/before.mrk", catalog := tmp_path / "c")
    with oxigraph_server() as (url, held):
        assert run("push", catalog, url).returncode == 0
        held.update("DELETE WHERE { GRAPH ?g { <http://localhost:8000/bib/set> ?p ?o } }")
        with closing(sqlite3.connect(next(catalog.glob("pushed/*.sqlite")))) as notes, notes:
            notes.execute("INSERT INTO sent VALUES ('links/bib/v2', x'00', '<http://localhost:8000/bib/ set> v2>')")
            notes.execute("PRAGMA user_version = 0")
        assert run("push", catalog, url).returncode == 0
    assert triples_of(held) == triples_in(catalog)


def test_a_catalogue_with_no_embedded_store_is_updated_pushed_and_served(store, file, tmp_path):
    catalog, titles = tmp_path / "c", "SELECT ?title { ?record a n1:BibliographicDescription ; dcterms:title ?title }"
    flags = ("--no-store", "--no-site", "--base-uri", "http://storeless.example/")
    assert run("build", file(book() + book(id="2")), "-o", catalog, *flags).returncode == 0
    mokuroku.update(file(book("245 00 $a 河童", kind="cam") + iso(id="2", kind="dam")), catalog)
    assert (list(catalog.glob("data/*/*/store")), check(catalog)) == ([], [])
    assert run("push", catalog, f"{store}/sparql-graph-crud-auth", env=AUTHORISED).returncode == 0
    with served(catalog, "--store", f"{store}/sparql") as external:
        assert (rows(external, titles), external.get("/health").status_code) == (['"河童"', "?title"], 200)


def test_with_no_store_at_all_a_query_says_why_and_a_rebuild_brings_one(file, tmp_path):
    mokuroku.build(
        file(book()), catalog := tmp_path / "c", config=file("embedded_store = false\nsite = false", "a.toml")
    )
    with served(catalog) as client:
        answers = [client.get(path) for path in ("/sparql?query=ASK{}", "/health", "/search?q=雪")]
    assert [(one.status_code, "--no-store" in one.text) for one in answers] == [(503, True), (503, True), (200, False)]
    assert run("rebuild", catalog, "--embedded-store").returncode == 0
    with mokuroku.open_catalog(catalog) as opened:
        assert opened.query("ASK { ?record dcterms:title '雪国' }").askAnswer
