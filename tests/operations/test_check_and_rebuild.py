import json
import shutil
import sqlite3
from contextlib import closing

import pyoxigraph
import pytest
import tantivy

import mokuroku
from catalog_state import assert_same, check, snapshot_folder, state
from marc_text import book
from mokuroku.operations.building import rebuild
from serving import attempt, run


@pytest.fixture
def built(file, tmp_path, without_reference_pages):
    mokuroku.build(file(book("700 1_ $a 山田 $0 7") + book(id="2")), tmp_path / "c")
    return tmp_path / "c"


def sql(statement):
    def damage(snapshot):
        with closing(sqlite3.connect(snapshot.with_name("records.sqlite"))) as db, db:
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
        (lambda s: (s.parents[2] / "site/bib/2.ttl").unlink(), "site: bib/2.ttl: is missing"),
        (lambda s: scribble(s.parents[2] / "site/bib/1.html"), "site: bib/1.html: has been altered"),
        (lambda s: shutil.rmtree(s.parents[2] / "site"), "site: is missing"),
        (sql("UPDATE marcxml SET data = zeroblob(length)"), "dumps: dumps/records.xml.gz, bib/1: has been altered"),
        (
            lambda s: scribble(s.parents[2] / "site/dumps/records.xml.gz"),
            "site: dumps/records.xml.gz: has been altered",
        ),
        (unindex, "index: bib/2: is missing"),
        (lambda s: shutil.rmtree(s / "index"), "index: cannot be read"),
        (lambda s: shutil.rmtree(s / "store"), "store: cannot be read"),
        (in_store("DELETE WHERE { <http://localhost:8000/bib/2#title> ?p ?o }"), "store: bib/2: lacks triples"),
        (in_store("INSERT DATA { <urn:a> <urn:b> <urn:c> }"), "store: has "),
    ],
)
def test_check_finds_damage_and_rebuild_mends_it(built, damage, said):
    whole = state(built)
    damage(snapshot_folder(built))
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
    sql(statement)(snapshot_folder(built))
    done = attempt("check", built)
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


def test_every_command_refuses_a_newer_format_by_name(built, file):
    manifest = built / "manifest.json"
    manifest.write_text(json.dumps(json.loads(manifest.read_text()) | {"format_version": 99}))
    for command in (
        ["update", file(book()), "-o"],
        ["rollback"],
        ["rebuild"],
        ["check"],
        ["serve"],
        ["export", "-o", built.with_name("www")],
    ):
        done = attempt(*command, built)
        assert (done.returncode, "format version 99" in done.err) == (2, True)


def test_the_manifest_and_the_records_are_a_backup(built, tmp_path):
    (tmp_path / "backup/data/1").mkdir(parents=True)
    for name in ("manifest.json", "data/1/records.sqlite"):
        shutil.copy(built / name, tmp_path / "backup" / name)
    rebuild(tmp_path / "backup", {}).close()
    assert_same(state(tmp_path / "backup"), state(built))
