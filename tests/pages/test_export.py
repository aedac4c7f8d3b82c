"""The site as files: the same as `serve` gives, kept current, and sharing its folder with the user."""

import json
import re
import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest

import mokuroku
from catalog_state import check, files
from marc_text import book, iso
from mokuroku.pages.export import folder
from serving import attempt, run, served

SERVICES = {"search.html", "sparql.html", "validate.html", "assets/services.css"}
"""Where a static site says that it has no server, `serve` has the service."""
NAMING_THE_ENDPOINT = {"void.ttl", "void.nt", "void.rdf", "void.jsonld", "opensearch.xml"}
DAMAGED = book(id="3")[:12] + b"99999" + book(id="3")[17:]


def without_services(page):
    return re.sub(rb'(?s)<(a|li|section) class="service".*?</\1>\n', b"", page)


@pytest.fixture
def built(file, tmp_path, without_reference_pages):
    mokuroku.build(file(book() + book(id="2") + DAMAGED), tmp_path / "c")
    return tmp_path / "c"


def test_serve_and_export_give_the_same_bytes_but_for_the_links_to_services(stock, sample, tmp_path):
    catalog, www = tmp_path / "c", tmp_path / "www"
    run("build", *stock, sample.with_name("authorities.mrk"), "-o", catalog, "--no-site")
    assert run("export", catalog, "-o", www).returncode == 0
    run("update", sample.with_name("weekly.mrk"), "-o", catalog)
    assert (run("export", catalog, "-o", www).returncode, (catalog / "site").exists()) == (0, False)
    run("export", catalog, "-o", tmp_path / "fresh")
    exported = files(www)
    assert exported == files(tmp_path / "fresh")
    assert {"404.html", ".nojekyll", "bib/s101.xml", "name/p01.mads.xml", "dumps/catalog.nt.gz"} < exported.keys()
    with served(catalog) as server:
        bare = {name: without_services(server.get(f"/{name}").content) for name in exported}
        assert {name for name, data in exported.items() if bare[name] != data} == SERVICES | NAMING_THE_ENDPOINT
        part = server.get("/dumps/catalog.nt.gz", headers={"Range": "bytes=5000-90000"})
        assert (part.status_code, part.content) == (206, exported["dumps/catalog.nt.gz"][5000:90001])
        assert server.get("/profiles/map-level1.nt").status_code == 200


def test_an_export_rewrites_only_what_changed_and_git_takes_it(stocked_catalog, file, tmp_path, program):
    def git(*arguments):
        return subprocess.check_output([program("git"), "-C", www, *arguments], text=True).splitlines()

    catalog, www = shutil.copytree(stocked_catalog, tmp_path / "c"), tmp_path / "www"
    www.mkdir()
    git("init", "-q")
    (www / "CNAME").write_text("lib.example")
    run("export", catalog, "-o", www)
    git("add", ".")
    assert "bib/s001.html" in git("ls-files")
    before = {name: (www / name).stat().st_mtime_ns for name in files(www) if not name.startswith(".git/")}
    beside = [
        f"bib/{page.name}" for page in www.glob("bib/s00[!4].html") if "s004.html" in page.read_text()
    ]  # on the shelf
    mokuroku.update(file(book(id="new") + iso(id="s004", kind="dam")), catalog)
    (www / "bib/s002.ttl").unlink()
    run("export", catalog, "-o", www)
    rewritten = {
        name for name, time in before.items() if not (www / name).exists() or (www / name).stat().st_mtime_ns != time
    }
    assert rewritten == {*git("diff", "--name-only"), "bib/s002.ttl"} - {".mokuroku/files.sqlite"}
    assert {name for name in rewritten if name.startswith("bib/s00") and "s004" not in name} == {
        "bib/s002.ttl",
        *beside,
    }
    rewritten = {name for name in rewritten if not name.startswith("shards/")}  # two segments of the search index
    assert ((www / "bib/s004.html").exists(), (www / "CNAME").read_text(), len(rewritten) < 80) == (
        False,
        "lib.example",
        True,
    )


def test_no_command_deletes_what_it_did_not_write(built, file):
    (mended,) = (built / "rejected").iterdir()
    own = [
        built / name
        for name in ("site/.git/HEAD", "site/CNAME", "site/bib/cover.png", "site/robots.txt", "hosts/nginx.conf")
    ]
    for path in (*own, mended):
        path.parent.mkdir(exist_ok=True)
        path.write_text("ours")
    records = file(book(id="9"))
    for command in (
        ["update", records, "-o"],
        ["rollback"],
        ["rebuild"],
        ["check"],
        ["build", records, "-o"],
        ["rebuild", "--no-site"],
    ):
        assert attempt(*command, built).returncode == (command == ["rebuild"])  # 1 for the rejected record
        assert {path.read_text() for path in (*own, mended)} == {"ours"}
    assert sorted(files(built / "site")) == [".git/HEAD", "CNAME", "bib/cover.png", "robots.txt"]


def test_a_users_file_in_the_way_stops_the_run_by_name(built, file):
    (built / "site/bib/9.html").write_text("ours")
    with pytest.raises(mokuroku.CatalogError, match=r"did not write.*bib/9\.html"):
        mokuroku.update(file(book(id="9")), built)
    assert ((built / "site/bib/9.html").read_text(), (built / "site/bib/9.ttl").exists(), check(built)) == (
        "ours",
        False,
        [],
    )


def test_a_move_that_was_cut_off_is_finished_by_the_next_command(built, file, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(folder, "_merge", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            mokuroku.update(file(book(id="9") + iso(id="2", kind="dam")), built)
    assert check(built)
    assert run("check", built).returncode == 0
    assert [(built / f"site/bib/{id}.html").exists() for id in "29"] == [False, True]


def test_ids_that_differ_only_in_case_get_a_warning(built, file):
    assert "bib/A1 / bib/a1" in mokuroku.update(file(book(id="a1") + book(id="A1")), built).notices[-1]
    assert "bib/A1 / bib/a1" in run("export", built, "-o", built.with_name("www")).err


@pytest.mark.parametrize("target", [".", "data", ".."])
def test_a_site_is_not_mixed_with_a_catalogue(built, target):
    done = attempt("export", built, "-o", built / target)
    assert (done.returncode, "holds what is private" in done.err) == (2, True)


def alter(catalog, statement, *values):
    with closing(sqlite3.connect(next(catalog.glob("data/*/records.sqlite")))) as db, db:
        db.execute(statement, values)


@pytest.mark.parametrize(
    "template",
    [
        "{{ lists.__class__.__init__.__globals__ }}",
        "{{ cycler.__init__.__globals__.os.mkdir(FOLDER) }}",
        "{{ t.__globals__ }}",
    ],
)
def test_a_strangers_template_runs_in_the_sandbox(built, tmp_path, template):
    alter(
        built,
        "INSERT INTO own VALUES ('templates/home.html', ?)",
        template.replace("FOLDER", json.dumps(str(tmp_path / "escaped"))),
    )
    done = attempt("export", built, "-o", tmp_path / "www")
    assert (done.returncode, "templates/home.html:1" in done.err, "unsafe" in done.err) == (2, True, True)
    assert not (tmp_path / "escaped").exists()


@pytest.mark.parametrize(
    "statement",
    [
        "INSERT INTO own VALUES ('site/assets/../../../escaped', 'x')",
        "INSERT INTO own VALUES ('site/.git/config', 'x')",
        "INSERT INTO page VALUES ('browse/titles', '雪', '../../../escaped')",
    ],
)
def test_a_stored_name_does_not_lead_out_of_the_site(built, tmp_path, statement):
    alter(built, statement)
    attempt("export", built, "-o", tmp_path / "www")
    assert [*tmp_path.parent.glob("escaped*"), *tmp_path.rglob("escaped*"), *tmp_path.rglob("config")] == []


def test_neither_a_link_nor_the_register_leads_out_of_the_site(built, file, tmp_path):
    (outside := tmp_path / "outside").mkdir()
    (outside / "thesis").write_text("")
    with closing(sqlite3.connect(built / "site/.mokuroku/files.sqlite")) as db, db:
        db.execute("INSERT INTO file VALUES ('../../outside/thesis', 0)")
    assert "leads out of the site" in run("rebuild", built, status=2).err
    shutil.rmtree(built / "site")
    (built / "site").mkdir()
    (built / "site/bib").symlink_to(outside)
    with pytest.raises(mokuroku.CatalogError, match="is a link"):
        mokuroku.build(file(book()), built)
    assert [path.name for path in outside.iterdir()] == ["thesis"]
