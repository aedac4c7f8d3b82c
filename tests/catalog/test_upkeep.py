import json
import shutil
import sqlite3
import tarfile
from contextlib import closing
from pathlib import Path

import pyoxigraph
import pytest
import tantivy

import mokuroku
from catalog_state import assert_same, check, state
from marc_text import book
from mokuroku.catalog.update import rebuild
from serving import run, served

FORMAT_1 = Path(__file__).with_name("format-1.tar.xz")
"""Made-up records, stored by a release that wrote format version 1, less its reference pages. Never make it again."""


@pytest.fixture
def built(file, tmp_path, without_reference_pages):
    mokuroku.build(file(book("700 1_ $a 山田 $0 7") + book(id="2")), tmp_path / "c")
    return tmp_path / "c"


def sql(statement):
    def damage(snapshot):
        with closing(sqlite3.connect(snapshot / "records.sqlite")) as db, db:
            db.execute(statement)

    return damage


def unindex(snapshot):
    writer = tantivy.Index.open(str(snapshot / "index")).writer()
    writer.delete_documents_by_term("path", "bib/2")
    writer.commit()
    writer.wait_merging_threads()


def in_store(update):
    return lambda snapshot: pyoxigraph.Store(snapshot / "store").update(update)


def scribble(path):
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 0xFF
    path.write_bytes(data)


@pytest.mark.parametrize(
    ("damage", "said"),
    [
        (lambda s: (s / "site/bib/2.ttl").unlink(), "site: bib/2.ttl: is missing"),
        (lambda s: scribble(s / "site/bib/1.html"), "site: bib/1.html: has been altered"),
        (lambda s: (s / "site/bib/9.html").touch(), "site: bib/9.html: is not the catalogue's"),
        (lambda s: scribble(s / "site/dumps/records.xml.gz"), "dumps: "),
        (unindex, "index: bib/2: is missing"),
        (lambda s: shutil.rmtree(s / "index"), "index: cannot be read"),
        (lambda s: shutil.rmtree(s / "store"), "store: cannot be read"),
        (in_store("DELETE WHERE { <http://localhost:8000/bib/2#title> ?p ?o }"), "store: bib/2: lacks triples"),
        (in_store("INSERT DATA { <urn:a> <urn:b> <urn:c> }"), "store: has "),
    ],
)
def test_check_finds_damage_and_rebuild_mends_it(built, damage, said):
    whole = state(built)
    damage((built / "site").resolve().parent)
    assert check(built)[0].startswith(said)
    rebuild(built, {}).close()
    assert_same(state(built), whole)


@pytest.mark.parametrize(
    ("statement", "said"),
    [
        ("DELETE FROM source WHERE id = '2'", "bib/2: is published without a source record"),
        ("UPDATE source SET data = x'00' WHERE id = '2'", "bib/2: has been altered"),
        ("DELETE FROM entry WHERE id = '2'", "bib/2: is stored but not published"),
    ],
)
def test_check_says_when_the_source_records_disagree(built, statement, said):
    assert run("check", built).returncode == 0
    sql(statement)((built / "site").resolve().parent)
    done = run("check", built)
    assert (done.returncode, said in done.out) == (1, True)


def test_rebuild_needs_none_of_the_files_and_takes_new_settings(sample, file, tmp_path):
    own = tmp_path / "own"
    (own / "templates/assets").mkdir(parents=True)
    (own / "templates/assets/custom.css").write_text("h1 { color: red }")
    (own / "templates/verdict.html").write_text("<p>ours {{ profile }}</p>")
    (own / "logo.svg").write_text("<svg/>")
    (own / "mokuroku.toml").write_text('templates = "templates"\nlogo = "logo.svg"\nname = "青空図書館"')
    files, config = [sample, sample.with_name("authorities.mrk")], own / "mokuroku.toml"
    mokuroku.build(files, tmp_path / "c", config=config)
    mokuroku.build(
        [*files, file(book())], tmp_path / "fresh", base_uri="https://lib.example/", profile="ndl", config=config
    )
    shutil.rmtree(own)
    mokuroku.update(file(book()), tmp_path / "c")
    assert "ours book-level2" in (tmp_path / "c/site/bib/1.html").read_text()
    run("rebuild", tmp_path / "c", "--base-uri", "https://lib.example/", "--profile", "ndl")
    assert_same(state(tmp_path / "c"), state(tmp_path / "fresh"))
    assert run("rollback", tmp_path / "c").returncode == 0


def test_a_catalogue_of_format_version_1_opens_whole_and_can_be_updated(file, tmp_path):
    with tarfile.open(FORMAT_1) as archive:
        archive.extractall(tmp_path, filter="data")
    directory = tmp_path / "catalog"
    assert (json.loads((directory / "manifest.json").read_text())["format_version"], check(directory)) == (1, [])
    with mokuroku.open_catalog(directory) as catalog:
        assert {record.id: record.title for record in catalog} == {"1": "雪の国", "3": "河童"}
    with served(directory) as client:
        assert [client.get(path).status_code for path in ("/bib/1", "/bib/2", "/name/1.mads.xml")] == [200, 410, 200]
        assert client.get("/search?q=河童&format=json").json()["total"] == 1
        assert client.get("/sparql", params={"query": 'ASK { <bib/3> dcterms:title "河童" }'}).json()["boolean"]
        assert client.get("/oai?verb=ListRecords&metadataPrefix=oai_dc").text.count("<header") == 3
    assert run("rollback", directory).returncode == 0
    assert "made again" not in run("update", file(book(id="5")), "-o", directory).err
    with mokuroku.open_catalog(directory) as catalog:
        assert {record.id: record.title for record in catalog} == {"1": "雪国", "2": "雪山", "5": "雪国"}
    assert (len(list((directory / "rejected").iterdir())), check(directory)) == (1, [])


def test_every_command_refuses_a_newer_format_by_name(built, file):
    manifest = built / "manifest.json"
    manifest.write_text(json.dumps(json.loads(manifest.read_text()) | {"format_version": 2}))
    for command in (["update", file(book()), "-o"], ["rollback"], ["rebuild"], ["check"], ["serve"]):
        done = run(*command, built)
        assert (done.returncode, "format version 2" in done.err) == (2, True)


def test_the_manifest_and_the_records_are_a_backup(built, tmp_path):
    (tmp_path / "backup/snapshots/1").mkdir(parents=True)
    for name in ("manifest.json", "snapshots/1/records.sqlite"):
        shutil.copy(built / name, tmp_path / "backup" / name)
    rebuild(tmp_path / "backup", {}).close()
    assert_same(state(tmp_path / "backup"), state(built))
