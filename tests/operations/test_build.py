import fcntl
import json
import shutil

import pytest

import mokuroku
from marc_text import BRIEF, book, iso

INVALID = book("300 __ $a 9p", id="2")
DAMAGED = book(id="3")[:12] + b"99999" + book(id="3")[17:]


def contents(directory):
    return {
        path.relative_to(directory): path.read_bytes()
        for path in directory.rglob("*")
        if path.is_file() and "-shm" not in path.name
    }


def ids(directory):
    with mokuroku.open_catalog(directory) as catalog:
        return sorted(record.id for record in catalog)


@pytest.fixture
def built(file, tmp_path):
    mokuroku.build(file(book(), "first.mrc"), tmp_path / "catalog")
    return tmp_path / "catalog"


def test_an_invalid_record_is_published_marked_and_reported(file, tmp_path):
    mokuroku.build(file(book() + INVALID), out := tmp_path / "c", config=file(BRIEF, "brief.toml"))
    assert "NCR 2.5.3 大きさ がありません" in (out / "site/bib/2.html").read_text()
    assert ["conformsTo" in (out / f"site/bib/{id}.ttl").read_text() for id in "12"] == [True, False]
    assert [record["id"] for record in json.loads((out / "report.json").read_text())["records"]] == ["2"]


def test_a_withheld_record_leaves_no_trace_in_public(file, tmp_path):
    mokuroku.build(
        file(book("245 00 $a 雪国") + book("300 __ $a 9p", "700 1_ $a 山田", id="2")),
        out := tmp_path / "c",
        on_invalid="withhold",
    )
    assert ids(out) == ["1"]
    assert not list(out.glob("site/bib/2.*")) + list(out.glob("site/name/*"))


def test_a_rejected_records_bytes_are_kept(file, tmp_path):
    report = mokuroku.build(file(book() + DAMAGED), tmp_path / "c")
    assert (report.valid, report.rejected) == (1, 1)
    assert [path.read_bytes() for path in (tmp_path / "c/rejected").iterdir()] == [DAMAGED]


@pytest.mark.parametrize(
    ("content", "options", "said"),
    [
        (book() + INVALID, {"on_invalid": "fail"}, r"record 2 \(2\): NCR 2.5.3"),
        (DAMAGED, {}, "no record is left to publish.*base address"),
        (iso(kind="dam"), {}, "no record is left to publish.*1 deleted"),
        (b"not records", {}, "not a file of records"),
    ],
)
def test_a_failed_build_leaves_things_as_they_were(built, file, tmp_path, content, options, said):
    before = contents(built)
    for directory in (built, tmp_path / "new"):
        with pytest.raises(mokuroku.InputError, match=said):
            mokuroku.build(file(content), directory, **options)
    assert contents(built) == before
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize("name", ["thesis.txt", "manifest.json"])
def test_a_folder_that_is_not_a_catalogue_is_left_alone(file, tmp_path, name):
    source, folder = file(book()), tmp_path / "mine"
    folder.mkdir()
    (folder / name).write_text("{}")
    with pytest.raises(mokuroku.CatalogError, match="is not a catalogue"):
        mokuroku.build(source, folder)
    assert [path.name for path in folder.iterdir()] == [name]


def test_a_new_build_replaces_the_old_while_an_open_catalogue_stays_whole(built, file):
    with mokuroku.open_catalog(built) as old:
        mokuroku.build(file(book(id="9")), built)
        assert old.query("ASK { <bib/1> ?p ?o }").askAnswer
    assert ids(built) == ["9"]
    assert {path.stem for path in (built / "site/bib").iterdir()} == {"9"}
    mokuroku.build(file(book(id="9")), built)
    assert len(list((built / "data").iterdir())) == 1


def test_a_second_writer_is_refused(built, file):
    with (built / ".mokuroku.lock").open() as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        with pytest.raises(mokuroku.CatalogError, match="another process is writing"):
            mokuroku.build(file(book()), built)


def test_a_copy_of_a_catalogue_opens_and_can_be_built_again(built, file, tmp_path):
    copy = shutil.copytree(built, tmp_path / "copy")
    assert ids(copy) == ["1"]
    mokuroku.build(file(book(id="9")), copy)
    assert (copy / "site/bib/9.html").exists()


def test_a_newer_format_is_refused_by_name(built, file):
    manifest = built / "manifest.json"
    manifest.write_text(json.dumps(json.loads(manifest.read_text()) | {"format_version": 99}))
    for use in (lambda: mokuroku.open_catalog(built), lambda: mokuroku.build(file(book()), built)):
        with pytest.raises(mokuroku.CatalogError, match="format version 99"):
            use()


def test_odd_control_numbers_stay_inside_the_site(file, tmp_path):
    odd = ["../../evil", "a b", "..", "a/b", "1.ttl", "x" * 400]
    mokuroku.build(file(b"".join(book(id=id) for id in odd)), tmp_path / "c")
    assert ids(tmp_path / "c") == sorted(odd)
    assert len(list((tmp_path / "c/site/bib").iterdir())) == 7 * len(odd)
    assert not list(tmp_path.rglob("evil*"))


def test_a_heading_takes_its_form_from_the_latest_record(file, tmp_path):
    later = book("003 JTNDL", "005 20200101000000.0", "700 1_ $a 山田, 花子, $d 1930-2019 $0 42", id="1")
    earlier = book("003 JTNDL", "005 20100101000000.0", "700 1_ $a 山田, 花子, $d 1930- $0 42", id="2")
    mokuroku.build(file(later + earlier), tmp_path / "c")
    with mokuroku.open_catalog(tmp_path / "c") as catalog:
        rows = catalog.query("SELECT ?label { <name/42> skos:prefLabel ?label }")
        assert [str(row.label) for row in rows] == ["山田, 花子, 1930-2019"]


def test_the_store_holds_the_vocabulary(sample_catalog):
    with mokuroku.open_catalog(sample_catalog) as catalog:
        assert catalog.query('ASK { n1:titleProper rdfs:label "本タイトル"@ja }').askAnswer
        assert len(catalog.query("DESCRIBE <bib/s001>").graph) > 10
