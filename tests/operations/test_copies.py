"""A catalogue that has been copied, committed to git, made read-only or handed to another user."""

import os
import shutil
import subprocess

import pytest

import mokuroku
from catalog_state import assert_same, check, files, snapshot_folder, state
from marc_text import book, iso
from serving import COMMAND, run, served, started

pytestmark = pytest.mark.usefixtures("without_reference_pages")

NOBODY = 65534


@pytest.fixture
def built(file, tmp_path):
    mokuroku.build(file(book("590 __ $a 館内") + book("700 1_ $a 川辺 $0 7", id="2")), tmp_path / "c")
    return tmp_path / "c"


@pytest.fixture
def copied(built, tmp_path):
    return shutil.copytree(built, tmp_path / "copy", ignore=shutil.ignore_patterns(".*"))


@pytest.fixture
def as_a_reader(program):
    """Takes away the right to write in a catalogue, and returns the command for a user who is bound by that."""

    def hand_over(catalog):
        for path in (catalog, *catalog.rglob("*")):
            path.chmod(path.stat().st_mode & ~0o222)
            if os.geteuid() == 0:
                os.chown(path, NOBODY, NOBODY)
        if os.geteuid() == 0:
            return [program("setpriv"), "--bounding-set=-dac_override,-dac_read_search,-fowner", *COMMAND]
        return COMMAND

    return hand_over


@pytest.mark.parametrize("line_end", [b"\r\n", b"\n"])
def test_an_export_removes_a_deleted_records_files_whatever_git_made_of_their_line_ends(built, file, line_end):
    run("export", built, "-o", www := built.with_name("www"))
    for name, data in files(www).items():
        if name.endswith((".html", ".ttl", ".nt", ".xml", ".rdf", ".jsonld", ".csv")):
            (www / name).write_bytes(data.replace(b"\r\n", b"\n").replace(b"\n", line_end))
    mokuroku.update(file(iso(id="2", kind="dam")), built)
    done = run("export", built, "-o", www)
    assert (done.returncode, "edited" in done.err) == (0, False)
    assert [*www.glob("bib/2.*"), *www.glob("name/7.*")] == []


def test_a_copy_without_dot_files_is_rebuilt_and_goes_on(built, copied, file):
    (copied / "site/CNAME").write_text("lib.example")
    assert "mokuroku rebuild" in run("search", copied, "雪", status=2).err
    hiding = file('private = ["590"]', "hiding.toml")
    for catalog in (built, copied):
        assert run("rebuild", catalog, "--config", hiding).returncode == 0
        mokuroku.update(file(iso(id="2", kind="dam")), catalog)
    assert (check(copied), (copied / "site/CNAME").read_text()) == ([], "lib.example")
    (copied / "site/CNAME").unlink()
    assert_same(state(copied), state(built))


def test_a_build_over_such_a_copy_moves_stale_pages_out_of_the_site_and_deletes_nothing(copied, file):
    (copied / "site/bib/cover.png").write_text("ours")
    notices = mokuroku.build(file(book()), copied).notices
    assert [path.name for path in (copied / "site/bib").glob("[2c]*")] == ["cover.png"]
    assert ("川辺" in (copied / "set-aside/1/bib/2.html").read_text(), "set-aside" in " ".join(notices)) == (True, True)


def test_another_user_searches_and_queries_a_catalogue_that_is_read_only(built, as_a_reader):
    command = as_a_reader(built)
    assert subprocess.run([*command, "search", built, "川辺"], capture_output=True).stdout.count("雪国".encode()) == 1
    with started(*command, "serve", built) as client:
        assert client.get("/search?q=川辺&format=json").json()["total"] == 1
        assert client.get("/sparql", params={"query": "ASK { <bib/2> ?p ?o }"}).json()["boolean"]
        assert client.get("/health").json()["status"] == "ok"


def test_an_index_that_the_user_may_not_read_is_named_as_the_cause(built, as_a_reader):
    (snapshot_folder(built) / "index/meta.json").chmod(0)
    done = subprocess.run([*as_a_reader(built), "search", built, "雪"], capture_output=True, text=True)
    assert (done.returncode, "may not read the search index" in done.stderr) == (2, True)


def test_health_is_not_ok_while_search_fails(built):
    (snapshot_folder(built) / "index/meta.json").unlink()
    with served(built) as client:
        answers = [client.get(path) for path in ("/health", "/search?q=雪", "/sru?query=雪")]
        assert [(one.status_code, "mokuroku rebuild" in one.text) for one in answers] == [(503, True)] * 3
        assert str(built) not in "".join(one.text for one in answers)
        assert client.get("/bib/1").status_code == 200
