"""The site from `serve`, and from real web servers with the configuration that `build` writes."""

import gzip
import os
import re
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urldefrag, urljoin

import httpx
import pytest
from lxml import html

from serving import run
from waiting import PATIENCE

BASE = "https://lib.example/opac/"

NGINX = """daemon off; master_process off; pid {folder}/pid; events {{}}
http {{ access_log off; {temporary} server {{ listen 127.0.0.1:{port}; include "{hosts}/nginx.conf"; }} }}"""
APACHE = """ServerName 127.0.0.1\nListen 127.0.0.1:{port}\nPidFile {folder}/pid\nErrorLog {folder}/log\nDocumentRoot {folder}
TypesConfig /dev/null\nKeepAlive On\n{modules}\n{user}\nInclude {hosts}/apache.conf"""


@contextmanager
def running(command, configuration, folder, **values):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    (folder / "conf").write_text(configuration.format(folder=folder, port=port, **values))
    with subprocess.Popen([*command, folder / "conf"], start_new_session=True) as process:
        try:
            while process.poll() is None:
                with socket.socket() as knock:
                    if not knock.connect_ex(("127.0.0.1", port)):
                        break
                time.sleep(0.05)
            with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=PATIENCE, trust_env=False) as client:
                yield client
        finally:
            process.terminate()


def nginx_with(program, hosts, folder):
    temporary = " ".join(
        f"{kind}_temp_path {folder}/t;" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    return running([program("nginx"), "-e", "stderr", "-c"], NGINX, folder, hosts=hosts, temporary=temporary)


@pytest.fixture(scope="module")
def nginx(program, whole, tmp_path_factory):
    folder = tmp_path_factory.mktemp("nginx")
    with nginx_with(program, whole / "hosts", folder) as client:
        yield client


@pytest.fixture(scope="module")
def apache(program, whole):
    """With a copy of the site: started by root, Apache becomes a user who cannot enter the tests' folders."""
    names = ("mpm_event", "authz_core", "alias", "dir", "headers", "mime", "rewrite")
    modules = "\n".join(f"LoadModule {name}_module /usr/lib/apache2/modules/mod_{name}.so" for name in names)
    command = [program("apache2"), "-DFOREGROUND", "-f"]
    with tempfile.TemporaryDirectory() as name:
        (folder := Path(name)).chmod(0o755)
        shutil.copytree(whole / "site", folder / "site")
        (folder / "apache.conf").write_text((whole / "hosts/apache.conf").read_text().replace(str(whole), name))
        with running(
            command,
            APACHE,
            folder,
            hosts=folder,
            modules=modules,
            user="User #65534\nGroup #65534" * (os.geteuid() == 0),
        ) as client:
            yield client


@pytest.mark.parametrize("host", ["whole_server", "nginx", "real_server"])
def test_a_crawl_finds_no_broken_link_and_every_iri_dereferences(request, host):
    client = request.getfixturevalue(host)
    answers, anchors, wanted = {}, {}, set()
    waiting = [BASE, BASE + "sitemap.xml", BASE + "robots.txt", BASE + "void.nt"]
    while waiting:
        if (url := waiting.pop()) in answers:
            continue
        answer = client.get(url.replace("https://lib.example", ""), headers={"Accept": "text/html"})
        answers[url] = answer.status_code
        if answer.headers["content-type"].startswith("text/html"):
            page = html.fromstring(answer.content)
            anchors[url] = set(page.xpath("//@id"))
            links = [urljoin(url, link) for _, _, link, _ in page.iterlinks() if "?" not in link]
            wanted.update(tuple(urldefrag(link)) for link in links if "#" in link and link.startswith(BASE))
        else:
            text = gzip.decompress(answer.content) if url.endswith(".gz") else answer.content
            links = (
                re.findall(rf"[<>]({re.escape(BASE)}[^<>\s]*)[<>]", text.decode())
                if url.endswith((".gz", ".xml", "void.nt"))
                else []
            )
        waiting += {urldefrag(link).url for link in links if link.startswith(BASE)}
    assert {url: status for url, status in answers.items() if status != 200} == {}
    assert [(url, fragment) for url, fragment in wanted if fragment not in anchors[url]] == []
    assert {
        BASE + path for path in ("bib/s001", "name/p01", "browse/ndc/913.html", "dumps/shapes.ttl")
    } <= answers.keys()
    assert (BASE + "sparql" in answers) == (host != "nginx")


@pytest.mark.parametrize("host", ["nginx", "apache"])
def test_content_negotiation(request, host):
    client = request.getfixturevalue(host)
    for accept, expected in [
        ("*/*", "text/html"),
        ("text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "text/html"),
        ("text/turtle", "text/turtle"),
        ("text/html;q=0.3, application/ld+json", "application/ld+json"),
        ("text/turtle;q=0, application/rdf+xml;q=0.5", "application/rdf+xml"),
        ("application/n-triples", "application/n-triples"),
    ]:
        for path in ("bib/s001", "class/ndc9/913.6", "void"):
            answer = client.get(f"/opac/{path}", headers={"Accept": accept})
            assert (answer.status_code, answer.headers["content-type"].partition(";")[0]) == (200, expected)
            assert (
                "Accept" in answer.headers["vary"] and "default-src 'none'" in answer.headers["content-security-policy"]
            )
    assert [client.get(f"/opac/{path}").status_code for path in ("", "browse/titles", "report/", "bib/none")] == [
        200,
        200,
        200,
        404,
    ]


def test_the_configuration_follows_a_catalogue_to_a_folder_with_a_dollar_and_a_space(program, sample_catalog, tmp_path):
    moved = shutil.copytree(sample_catalog, tmp_path / "our $uri shelf")
    assert run("rebuild", moved).returncode == 0
    assert f'<Directory "{moved}/site">' in (moved / "hosts/apache.conf").read_text()
    (hosts := tmp_path / "hosts").symlink_to(moved / "hosts")
    with nginx_with(program, hosts, tmp_path) as client:
        assert "吾輩は猫である" in client.get("/bib/s001", headers={"Accept": "text/turtle"}).text
        assert client.get("/.mokuroku/files.sqlite").status_code == 404


def test_the_manuals_proxy_leads_to_the_server(program, whole_server, tmp_path):
    manual = (Path(__file__).parents[2] / "docs/operations.md").read_text("utf-8")
    block = re.search(r"```nginx\n(.*?)```", manual, re.DOTALL)[1]
    (tmp_path / "nginx.conf").write_text(
        block.replace("/catalog/", "/opac/").replace("8000", str(whole_server.base_url.port))
    )
    with nginx_with(program, tmp_path, tmp_path) as client:
        assert client.get("/opac/health").json()["status"] == "ok"
        assert (
            client.get("/opac/bib/s001", headers={"Accept": "text/turtle"}).headers["Content-Location"]
            == "/opac/bib/s001.ttl"
        )
        assert client.post("/opac/sparql", data={"query": "ASK { <bib/s001> ?p ?o }"}).json()["boolean"]
