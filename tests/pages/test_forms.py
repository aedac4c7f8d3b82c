"""/sparql for a browser, and /validate."""

from contextlib import closing

import pytest
from lxml import html

from marc_text import book
from mokuroku.catalog.snapshot import published
from mokuroku.server import editor, validator
from mokuroku.sparql.examples import examples, templates
from serving import served

BROWSER = {"Accept": "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"}


def asked(server, query):
    answer = server.post("/sparql", data={"query": query}, headers=BROWSER)
    return answer.status_code, html.fromstring(answer.text)


@pytest.mark.parametrize("title", [title for title, _ in templates()], ids=lambda title: title.en)
def test_each_example_finds_something_and_downloads(whole, whole_server, title):
    with closing(published(whole)) as snapshot:
        query = dict(examples(snapshot))[title]
    status, page = asked(whole_server, query)
    assert status == 200 and page.xpath("//table/tr")
    for link in page.xpath("//a[contains(@href, 'format=')]/@href"):
        answer = whole_server.get(f"/{link}", headers=BROWSER)
        assert answer.headers["content-type"].startswith(editor.FORMATS[link.partition("format=")[2].partition("&")[0]])


def test_an_error_is_shown_at_its_place_and_the_query_is_kept(server):
    query = "SELECT * {\n  ?s ?p ?o </textarea> \n}"
    status, page = asked(server, query)
    assert status == 400 and page.xpath("//textarea")[0].text.strip() == query
    assert "2 行" in page.xpath("//*[@role='alert']")[0].text and page.xpath("//pre//mark")


def test_results_stay_text(server):
    query = 'SELECT * { VALUES ?x { <javascript:alert(1)> "<script>" "=1+1" } }'
    assert not asked(server, query)[1].xpath("//table//a | //main//script")
    assert server.get("/sparql", params={"query": query, "format": "csv", "download": 1}).text.split()[-1] == "'=1+1"


@pytest.fixture(scope="module")
def service(sample_catalog, tmp_path_factory):
    folder = tmp_path_factory.mktemp("temporary")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TMPDIR", str(folder))
        with served(sample_catalog) as client:
            yield client
    assert list(folder.iterdir()) == []


FAULTY = book("300 __ $a 301p")


@pytest.mark.parametrize(
    ("sent", "invalid"),
    [
        ({"content": FAULTY}, 1),
        ({"content": FAULTY, "headers": {"Content-Type": "application/x-www-form-urlencoded"}}, 1),
        ({"content": FAULTY, "params": {"level": 1}}, 0),
        ({"files": {"file": ("../-", FAULTY)}, "data": {"profile": "book-level1"}}, 0),
        ({"data": {"profile": "level2", "records": "001 1\n245 00 $a 雪国"}}, 1),
    ],
)
def test_a_program_gets_json(service, sent, invalid):
    report = service.post("/validate", **sent).json()
    assert (report["read"], report["invalid"]) == (1, invalid)


@pytest.mark.parametrize(
    ("sent", "status"),
    [
        ({"content": b""}, 400),
        ({"content": b"no records here"}, 400),
        ({"content": FAULTY, "params": {"profile": "dsp/book-level1.xml"}}, 400),
        ({"content": b"x", "headers": {"Content-Type": "multipart/form-data"}}, 400),
        ({"content": b"x" * (validator.MAX_BYTES + 1)}, 413),
    ],
)
def test_a_bad_request_has_its_cause_and_no_path_of_the_server(service, sent, status):
    answer = service.post("/validate", **sent)
    assert answer.status_code == status and "mokuroku-" not in answer.json()["error"]


def test_time_is_limited(sample_catalog):
    with served(sample_catalog, "--query-timeout", "0.01") as client:
        assert client.post("/validate", content=FAULTY * 2000).status_code == 503
