"""Catalogues that released versions stored. The archives hold made-up records, and are never made again."""

import json
import os
import pickle
import re
import sqlite3
import subprocess
import sys
import tarfile
from contextlib import closing
from pathlib import Path

import pytest

import mokuroku
from answering import answers
from catalog_state import check, files
from marc_text import book
from mokuroku.catalog import directory, draft, migration
from mokuroku.pages.export import folder
from serving import attempt, run, served

TITLES = {"1": "雪の国", "3": "河童"}


def unpacked(name, tmp_path):
    with tarfile.open(Path(__file__).with_name(f"{name}.tar.xz")) as archive:
        archive.extractall(tmp_path, filter="data")
    return tmp_path / "catalog"


def titles(catalog):
    with mokuroku.open_catalog(catalog) as opened:
        return {record.id: record.title for record in opened}


def datestamps(catalog):
    with closing(sqlite3.connect(next(catalog.glob("[ds][an][ta]*/*/records.sqlite")))) as db:
        return {
            path: (deleted, stamp) for path, deleted, stamp in db.execute("SELECT path, deleted, datestamp FROM item")
        }


@pytest.mark.parametrize("name", ["format-1", "format-2", "format-3"])
def test_it_is_served_queried_searched_rolled_back_updated_and_checked(name, file, tmp_path):
    before = datestamps(catalog := unpacked(name, tmp_path))
    with served(catalog) as client:
        assert (f"had format version {name[-1]}" in "".join(client.said)) == (int(name[-1]) < directory.FORMAT_VERSION)
        assert [client.get(path).status_code for path in ("/bib/1", "/bib/2", "/name/1.mads.xml")] == [200, 410, 200]
        assert client.get("/search?q=河童&format=json").json()["total"] == 1
        assert client.get("/sparql", params={"query": 'ASK { <bib/3> dcterms:title "河童" }'}).json()["boolean"]
        listed = client.get("/oai?verb=ListRecords&metadataPrefix=oai_dc").text
    after = datestamps(catalog)
    assert re.findall("<datestamp>([^<]*)", listed) == [stamp for _, stamp in after.values()]
    # A record that has gained an agent is new to a harvester. A deletion, of which nothing is published, is not.
    assert (after.keys(), after["bib/2"]) == (before.keys(), before["bib/2"])
    assert all(after[key][0] == status and after[key][1] >= stamp for key, (status, stamp) in before.items())
    assert (titles(catalog), check(catalog)) == (TITLES, [])
    assert run("rollback", catalog).returncode == 0
    assert "made again" not in run("update", file(book(id="5")), "-o", catalog).err
    assert titles(catalog) == {"1": "雪国", "2": "雪山", "5": "雪国"}
    assert (len(list((catalog / "rejected").iterdir())), check(catalog)) == (1, [])


def test_settings_templates_and_the_users_files_survive_and_private_data_does_not(tmp_path):
    before = datestamps(catalog := unpacked("format-1-customised", tmp_path))
    assert "非公開541" in (catalog / "site/bib/p1.html").read_text()
    (catalog / "site/CNAME").write_text("lib.example")
    assert "had format version 1" in run("search", catalog, "雪").err
    site = files(catalog / "site")
    assert [name for name, data in site.items() if "非公開".encode() in data] == []
    page = site["bib/p1.html"].decode()
    assert ["開館は九時" in page, "青空図書館" in page, "https://lib.example/opac/bib/p1" in page] == [True] * 3
    assert [site[name] for name in ("CNAME", ".git/HEAD", "assets/custom.css")] == [
        b"lib.example",
        b"ref",
        b"h1 { color: red }",
    ]
    assert ("profiles/book-level1.nt" in site, "bib/p1.nt" in site) == (True, False)
    after = datestamps(catalog)
    assert [path for path in before if before[path] != after[path]] == ["bib/p1"]
    assert ((catalog / "site").is_symlink(), (catalog / "snapshots").exists(), check(catalog)) == (False, False, [])


@pytest.mark.parametrize(
    ("owner", "step"),
    [
        (draft.Draft, "publish"),
        (directory.Directory, "write_manifest"),
        (migration, "clear_away"),
        (migration, "_keep_users_files"),
        (folder, "_merge"),
    ],
)
def test_a_migration_that_is_killed_loses_nothing(tmp_path, owner, step):
    before = datestamps(catalog := unpacked("format-1", tmp_path))
    (catalog / "site/CNAME").write_text("lib.example")
    script = f"import os, {getattr(owner, '__module__', owner.__name__)} as m, mokuroku; "
    script += f"setattr({'m.' + owner.__name__ if isinstance(owner, type) else 'm'}, {step!r}, lambda *_: os.kill(os.getpid(), 9)); "
    assert subprocess.run([sys.executable, "-c", f"{script}mokuroku.open_catalog({str(catalog)!r})"]).returncode == -9
    assert run("check", catalog).returncode == 0
    assert (titles(catalog), datestamps(catalog), (catalog / "site/CNAME").read_text()) == (
        TITLES,
        before,
        "lib.example",
    )


def test_no_pickle_is_read_or_kept(tmp_path):
    class Trap:
        def __reduce__(self):
            return os.mkdir, (str(tmp_path / "sprung"),)

    catalog = unpacked("format-1", tmp_path)
    for name, statement in (("records", "UPDATE held SET model = ?"), ("links", "UPDATE known SET entry = ?")):
        with closing(sqlite3.connect(catalog / f"snapshots/2/{name}.sqlite")) as db, db:
            assert db.execute(statement, (pickle.dumps(Trap()),)).rowcount
    assert (titles(catalog), (tmp_path / "sprung").exists()) == (TITLES, False)
    assert not [path for path in catalog.rglob("*.sqlite") if b"mokuroku.model" in path.read_bytes()]


def test_where_it_cannot_be_migrated_it_says_what_to_run(tmp_path):
    catalog = unpacked("format-1", tmp_path)
    (catalog / ".mokuroku.lock").unlink()
    (catalog / ".mokuroku.lock").mkdir()  # which stops root too
    done = attempt("search", catalog, "河童")
    assert (done.returncode, f"run `mokuroku rebuild {catalog}` as a user who can write there" in done.err) == (2, True)
    assert json.loads((catalog / "manifest.json").read_text())["format_version"] == 1


def test_a_build_replaces_it_and_tells_harvesters_what_has_gone(file, tmp_path):
    mokuroku.build(file(book(id="5")), catalog := unpacked("format-1", tmp_path))
    assert {path: deleted for path, (deleted, _) in datestamps(catalog).items()} == {
        "bib/1": 1,
        "bib/2": 1,
        "bib/3": 1,
        "bib/5": 0,
    }
    assert ({path.stem for path in (catalog / "site/bib").iterdir()}, check(catalog)) == ({"5"}, [])


MENDED = "x6fec094061b83676"
"""The id that the row 風の町の物語 got under its first title, and kept."""
SHEET = "登録番号,書名,著者,配架場所,状態\n0001,雪の町,山野花子,本館,\n0002,雪の町,山野花子,分館,\n0007,春の坂,川辺一郎,本館,\n,風の町の物語,海野三郎,本館,\n"


@pytest.mark.parametrize("first", ["open", "build"])
def test_the_uris_of_a_sheets_catalogue_of_format_3_enter_the_register(file, tmp_path, first):
    """Of the copies 0003 and 0007 the first was taken out, 0005 and then 0006 were deleted, and 0004 was published though it is marked 除籍."""
    catalog = unpacked("format-3-sheets", tmp_path)
    if first == "build":
        mokuroku.build(file(SHEET), catalog, config=file("site = false", "a.toml"))
    assert (titles(catalog), check(catalog)) == ({"0001": "雪の町", "0007": "春の坂", MENDED: "風の町の物語"}, [])
    assert list(answers(catalog, *(f"bib/000{number}" for number in range(1, 9))).values()) == [
        *(200, "bib/0001", "bib/0007", 410, 410, 410, 200, 404)
    ]
    notices = mokuroku.update(file("登録番号,書名\n0006,恐竜図鑑\n0005,昆虫図鑑"), catalog).notices
    assert "the ID 0006 was that of 冬の星, and is now that of 恐竜図鑑" in " ".join(notices)
    assert "the ID 0005 was that of a book that was deleted" in " ".join(notices)


def test_a_column_that_format_3_published_against_the_settings_is_hidden_and_the_rows_stay_whole(file, tmp_path):
    with mokuroku.open_catalog(catalog := unpacked("format-3-sheets", tmp_path)) as opened:
        text = opened.get("0002").to_graph().serialize()
    assert ("署名入り" in text, "覚え書き" in text) == (True, False)
    assert run("rebuild", catalog, "--config", file('withhold = { "状態" = [] }', "a.toml")).returncode == 0
    assert run("rollback", catalog).returncode == 0
    assert (titles(catalog)["0004"], titles(catalog)["0006"], check(catalog)) == ("夏の海", "冬の星", [])
