import http.server
import threading

import pytest
import rdflib
from SPARQLWrapper import JSON, SPARQLWrapper

from serving import attempt, run, served
from waiting import until

TITLE = "SELECT ?title { <bib/s001> dcterms:title ?title }"
RUNAWAY = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }"


def ask(server, query, accept="*/*"):
    return server.post("/sparql", data={"query": query}, headers={"Accept": accept})


@pytest.fixture
def other_server():
    """On 127.0.0.1. It notes each request, and redirects it to itself."""
    asked = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_response(302)
            self.send_header("Location", "/elsewhere")
            self.end_headers()

        do_POST = do_GET

        def log_message(self, *_):
            pass

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as other:
        threading.Thread(target=other.serve_forever, args=(0.02,), daemon=True).start()
        yield f"http://127.0.0.1:{other.server_port}/", asked
        other.shutdown()


def test_get_and_both_forms_of_post(server):
    responses = [
        server.get("/sparql", params={"query": TITLE}),
        ask(server, TITLE),
        server.post("/sparql", content=TITLE, headers={"Content-Type": "application/sparql-query"}),
    ]
    assert [response.json()["results"]["bindings"][0]["title"]["value"] for response in responses] == [
        "吾輩は猫である"
    ] * 3


@pytest.mark.parametrize(
    ("query", "media_type", "expected"),
    [
        (TITLE, "application/sparql-results+xml", "<literal>吾輩は猫である</literal>"),
        (TITLE, "text/csv", "title\r\n吾輩は猫である\r\n"),
        (TITLE, "text/tab-separated-values", '?title\n"吾輩は猫である"\n'),
        ("ASK {}", "application/sparql-results+json", '"boolean":true'),
        ("SELECT * {}", "application/sparql-results+json", '"bindings":[{}]'),
        ("DESCRIBE <bib/s001>", "text/turtle", 'dcterms:title "吾輩は猫である"'),
        ("DESCRIBE <bib/s001>", "application/rdf+xml", "<dcterms:title>吾輩は猫である<"),
        ("DESCRIBE <bib/s001>", "application/ld+json", '"@value":"吾輩は猫である"'),
    ],
)
def test_result_formats(server, query, media_type, expected):
    response = ask(server, query, media_type)
    assert response.headers["content-type"].startswith(media_type)
    assert expected in response.text


def test_cors_and_the_service_description(server):
    asking = {
        "Origin": "http://app.example",
        "Access-Control-Request-Method": "POST",
        "Access-Control-Request-Headers": "content-type",
    }
    assert server.options("/sparql", headers=asking).headers["access-control-allow-origin"] == "*"
    response = server.get("/sparql")
    assert response.headers["access-control-allow-origin"] == "*"
    endpoint = rdflib.URIRef("http://www.w3.org/ns/sparql-service-description#endpoint")
    assert list(map(str, rdflib.Graph().parse(data=response.text).objects(None, endpoint))) == [
        "http://localhost:8000/sparql"
    ]


def test_a_runaway_query_is_stopped_and_the_next_is_answered(sample_catalog):
    with served(sample_catalog, "--query-timeout", "1") as server:
        response = ask(server, RUNAWAY)
        until(lambda: ask(server, "ASK {}").is_success)
    assert (response.status_code, response.text) == (
        503,
        "the query was stopped at the time limit of 1 s; --query-timeout lifts it\n",
    )


def test_a_long_result_is_cut_and_says_so(server):
    response = ask(server, "SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }")
    assert (len(response.json()["results"]["bindings"]), response.json()["truncated"]) == (50, True)
    assert response.headers["x-result-truncated"] == "50"
    assert "x-result-truncated" not in ask(server, "SELECT * { ?s ?p ?o } LIMIT 50").headers
    graph = ask(server, "CONSTRUCT WHERE { ?s ?p ?o }")
    assert (len(rdflib.Graph().parse(data=graph.text)), "cut at 50 rows" in graph.text) == (50, True)


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * { SERVICE <URL> { ?s ?p ?o } }",
        "SELECT * { service silent<URL>{ ?s ?p ?o } }",
        "PREFIX m: <URL> SELECT * { SERVICEm:q { ?s ?p ?o } }",
        "PREFIX m: <URL> ASK { ?s ?p ?o FILTER EXISTS { SERVICE#\nm:q { } } }",
        "SELECT * { VALUES ?u { <URL> } SERVICE ?u { } }",
        r"SELECT * { \u0053ERVICE <URL> { } }",
        "LOAD <URL>",
    ],
)
def test_no_query_makes_a_request(server, other_server, query):
    url, asked = other_server
    response = ask(server, query.replace("URL", url))
    assert (response.status_code, asked) == (400, [])
    assert "refused" in response.text


def test_the_word_service_is_otherwise_free(server):
    query = "PREFIX service: <urn:service> SELECT ?service ?Service "
    query += '{ BIND("SERVICE <x> {}" AS ?service) BIND(service:a AS ?Service) } # service'
    assert ask(server, query, "text/csv").text.splitlines()[1] == "SERVICE <x> {},urn:servicea"


def test_updates_and_bad_requests_are_refused_with_a_reason(server):
    update = "DELETE WHERE { ?s ?p ?o }"
    assert server.post("/sparql", data={"update": update}).status_code == 403
    assert (
        server.post("/sparql", content=update, headers={"Content-Type": "application/sparql-update"}).status_code == 403
    )
    assert "read-only" in ask(server, update).text
    assert "line 2" in ask(server, "SELECT *\n{ ?s ?p }").text
    assert "the prefix dtc: is not declared" in ask(server, "ASK { <urn:a> dtc:title 'a:b' }").text
    assert "full-width space" in ask(server, "ASK {\u3000?s ?p ?o }").text
    assert ask(server, TITLE, "image/png").status_code == 406
    assert ask(server, "#" * 2**21).status_code == 413
    assert ask(server, "ASK " + "{" * 100_000 + "}" * 100_000).status_code in (400, 503)
    assert server.get("/sparql?query=%ff").status_code == 400
    assert ask(server, TITLE).status_code == 200


@pytest.mark.parametrize(
    "pattern",
    [
        'n1:titleAndStatementOfResponsibilityArea/n1:titleProper "坊っちゃん"',
        'dcndl:transcription "ボッチャン"@ja-Kana',
        'dcterms:creator/foaf:name "夏目, 漱石" ; dcterms:title "坊っちゃん"',
    ],
)
def test_sparqlwrapper_finds_a_record(server, pattern):
    client = SPARQLWrapper(str(server.base_url.join("/sparql")), returnFormat=JSON)
    client.setQuery(f"SELECT ?book {{ ?book {pattern} }}")
    rows = client.queryAndConvert()["results"]["bindings"]
    assert [row["book"]["value"] for row in rows] == ["http://localhost:8000/bib/s003"]


def test_the_query_command_asks_a_folder_or_an_endpoint_alike(server, sample_catalog):
    for form in ("table", "json", "csv"):
        local, remote = (
            run("query", at, TITLE, "--format", form).out for at in (sample_catalog, server.base_url.join("/sparql"))
        )
        assert "吾輩は猫である" in local
        assert local == remote


def test_the_query_command_follows_no_redirect(other_server):
    url, asked = other_server
    done = attempt("query", url, "ASK {}")
    assert (done.returncode, len(asked)) == (2, 1)
    assert "HTTP 302 /elsewhere" in done.err
