"""Health, the access log, load, and stopping."""

import os
import re
import signal
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from itertools import islice
from pathlib import Path

import pyoxigraph
import pytest

import mokuroku
from benchmarks import load
from mokuroku.server.endpoint import RUNNING, WAITING
from serving import served
from waiting import PATIENCE, until

RUNAWAY = {"query": "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }"}
ASK = {"query": "ASK { <bib/s001> ?p ?o }"}


def workers_of(client):
    tasks = Path(f"/proc/{client.process.pid}/task")
    if not tasks.is_dir():
        pytest.skip("there is no /proc to find the server's workers in")
    workers = []
    for task in tasks.iterdir():
        with suppress(FileNotFoundError, ProcessLookupError):  # a thread that has just ended
            workers += map(int, (task / "children").read_text().split())
    return workers


def test_health_names_the_published_state(server, sample_catalog):
    with mokuroku.open_catalog(sample_catalog) as catalog:
        assert server.get("/health").json().items() >= {"status": "ok", "snapshot": 1, "records": len(catalog)}.items()


def test_the_access_log_has_one_safe_line_for_each_request_and_follows_rotation(sample_catalog, tmp_path):
    log = tmp_path / "access.log"
    with served(sample_catalog, "--access-log", log) as client:
        size = len(client.get("/bib/s001?a=%0A", headers={"User-Agent": b'say "\xe7\x8c\xab"'}).content)
        until(log.read_text)
        log.rename(tmp_path / "old.log")
        client.get("/nothing")
    pattern = rf'127.0.0.1 - - \[\d\d/\w{{3}}/\d{{4}}:[\d:]+ [+-]\d{{4}}\] "GET /bib/s001\?a=%0A HTTP/1.1" 200 {size} "-" "say (\\x\w\w){{5}}" [\d.]+\n'
    assert re.fullmatch(pattern, (tmp_path / "old.log").read_text())
    assert '"GET /nothing HTTP/1.1" 404' in log.read_text()


def test_a_full_queue_answers_503_while_pages_and_search_go_on_and_the_server_stops_cleanly(sample_catalog):
    with served(sample_catalog) as client, ThreadPoolExecutor(RUNNING + WAITING + 4) as threads:
        asked = [threads.submit(client.get, "/sparql", params=RUNAWAY) for _ in range(RUNNING + WAITING + 4)]
        refused = [future.result() for future in islice(as_completed(asked), 4)]  # so the others all have their places
        assert {(answer.status_code, answer.headers["Retry-After"]) for answer in refused} == {(503, "5")}
        assert [client.get(path).status_code for path in ("/bib/s001", "/search?q=の", "/health")] == [200] * 3
        workers = until(lambda: len(found := workers_of(client)) == RUNNING and found)
        client.process.terminate()
        assert {future.result().status_code for future in asked} == {503}
        assert (client.process.wait(PATIENCE), client.process.stderr.read()) == (0, "")
    assert workers and not any(Path(f"/proc/{pid}").exists() for pid in workers)


def test_a_worker_that_dies_or_outgrows_its_memory_is_replaced(sample_catalog, file):
    with served(sample_catalog, "--config", file("query_memory = 400", "mokuroku.toml")) as client:
        assert client.get("/sparql", params=ASK).json()["boolean"]
        (worker,) = workers_of(client)
        os.kill(worker, signal.SIGKILL)
        until(
            lambda: (
                os.listdir(f"/proc/{worker}/task") == [str(worker)]
                and ") Z " in Path(f"/proc/{worker}/stat").read_text()
            )
        )
        assert client.get("/sparql", params=ASK).json()["boolean"]
        greedy = client.get("/sparql", params={"query": "SELECT * { ?a ?b ?c . ?d ?e ?f } ORDER BY ?f ?c"})
        assert (greedy.status_code, "400 MiB" in greedy.text) == (400, True)
        assert client.get("/sparql", params=ASK).json()["boolean"]


def test_many_clients_see_no_error_during_an_update(tmp_path):
    seen = load.trial(tmp_path, records=200, duration=0, query_timeout=PATIENCE)
    assert (seen.errors, seen.updates, len(seen.times)) == ([], 1, 8)


def test_the_server_makes_the_syntaxes_that_the_site_omits(sample, server, tmp_path):
    (tmp_path / "mokuroku.toml").write_text('syntaxes = ["turtle"]')
    mokuroku.build(sample, tmp_path / "c", config=tmp_path / "mokuroku.toml")
    site = tmp_path / "c/site"
    assert {
        path.suffix for folder in ("bib", "name", "class") for path in (site / folder).rglob("*.*") if path.is_file()
    } == {".html", ".ttl"}
    assert "s001.jsonld" not in (site / "bib/s001.html").read_text()
    with served(tmp_path / "c") as client:
        assert '<a href="../bib/s001.jsonld">' in client.get("/bib/s001.html").text
        assert client.get("/bib/s001.xml").content == server.get("/bib/s001.xml").content
        assert "@ja-Kana" in client.get("/bib/s001.nt").text
        for page in sorted(site.glob("[bn]*/*.ttl"))[::5]:
            for media_type in ("application/ld+json", "application/rdf+xml", "application/n-triples"):
                path, syntax = f"/{page.parent.name}/{page.stem}", pyoxigraph.RdfFormat.from_media_type(media_type)
                made, stored = (c.get(path, headers={"Accept": media_type}) for c in (client, server))
                assert set(pyoxigraph.parse(made.content, syntax)) == set(pyoxigraph.parse(stored.content, syntax))
                assert made.headers["Content-Location"] == stored.headers["Content-Location"]
        assert client.get("/bib/none.nt").status_code == 404
