import gzip
import json
import re
import shutil

import pytest

import mokuroku
from authority_text import person
from catalog_state import assert_same, check, state
from marc_text import book, findings, iso
from mokuroku.loading import applying
from mokuroku.loading.merge import Merge
from mokuroku.operations import updating
from serving import attempt, run, served
from waiting import next_datestamp


def version(id, year, title="雪国", *lines, kind="cam", agency="JTNDL"):
    stamp = [f"005 {year}0101000000.0"] if year else []
    return book(f"003 {agency}", *stamp, f"245 00 $a {title}.", *lines, id=id, kind=kind)


def titles(directory):
    with mokuroku.open_catalog(directory) as catalog:
        return {record.id: record.title for record in catalog}


def manifest(directory):
    return json.loads((directory / "manifest.json").read_text())


BY = "700 1_ $a 山田, 花子 $0 1"
WEEK = (
    version("1", 2021, "雪の国")
    + iso("005 20210101000000.0", id="2", kind="dam")
    + version("3", 2021, "河童", "700 1_ $a 青木", kind="nam")  # so that the menu keeps its names
)
DAMAGED = version("4", 2021)[:12] + b"99999" + version("4", 2021)[17:]


@pytest.fixture
def built(file, tmp_path, without_reference_pages):
    mokuroku.build(
        file(version("1", 2020) + version("2", 2020, "雪山", BY, "300 __ $a 9p"), "first.mrc"), tmp_path / "c"
    )
    return tmp_path / "c"


def test_a_running_server_follows_an_update_and_its_rollback(built, file):
    def stamps():
        listed = client.get("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc").text
        found = re.findall(
            r'<header( status="deleted")?>\s*<identifier>[^<]*?(\d)</identifier>\s*<datestamp>([^<]*)', listed
        )
        return {id: (bool(deleted), stamp) for deleted, id, stamp in found}

    mokuroku.update(file(version("5", 2020)), built)
    with served(built) as client:
        before, tag = stamps(), client.get("/bib/5").headers["etag"]
        next_datestamp()
        done = run("update", file(WEEK), "-o", built)
        assert (done.returncode, done.err.splitlines()[-1]) == (0, "Updated: 1 added, 1 corrected, 1 deleted")
        paths = ("/bib/1", "/bib/2", "/bib/2.ttl", "/bib/2.xml", "/bib/3", "/name/1")
        assert [client.get(path).status_code for path in paths] == [200, 410, 410, 410, 200, 404]
        assert client.get("/search?q=河童&format=json").json()["total"] == 1
        stray = 'ASK { ?s ?p ?o FILTER (CONTAINS(STR(?s), "bib/2") || CONTAINS(STR(?o), "bib/2") || CONTAINS(STR(?s), "name/1")) }'
        assert client.get("/sparql", params={"query": stray}).json()["boolean"] is False
        after = stamps()
        assert (after["5"], client.get("/bib/5").headers["etag"]) == (before["5"], tag)
        assert [(after[id][0], after[id][1] > before["1"][1]) for id in "123"] == [
            (False, True),
            (True, True),
            (False, True),
        ]
        assert run("rollback", built).err == "Rolled back: 2 restored, 1 taken out\n"
        assert [client.get(path).status_code for path in paths] == [200, 200, 200, 200, 410, 200]
        assert [stamps()[id][0] for id in "123"] == [False, False, True]


def test_rollback_restores_the_report_too_and_works_once(built, file):
    before, report = state(built), json.loads((built / "report.json").read_text())
    mokuroku.update(file(WEEK + DAMAGED), built)
    updated = json.loads((built / "report.json").read_text())
    assert [updated[count] for count in ("read", "valid", "invalid", "rejected", "deleted")] == [4, 2, 0, 1, 1]
    assert run("rollback", built).returncode == 0
    assert_same(state(built), before)
    assert json.loads((built / "report.json").read_text())["records"] == report["records"]
    assert not (built / "rejected").exists()
    again = attempt("rollback", built)
    assert (again.returncode, "no update to roll back" in again.err) == (2, True)


def test_a_file_applied_twice_changes_nothing(built, file):
    week = file(WEEK + DAMAGED + version("3", None, "河童の国") + version("3", 2022, "河童の里"))
    mokuroku.update(week, built)
    once = manifest(built)
    done = attempt("update", week, "-o", built)
    assert (manifest(built), done.returncode, "Nothing to change" in done.err) == (once, 1, True)


def test_a_dry_run_lists_the_changes_and_makes_none(built, file):
    before = manifest(built)
    done = run("update", file(WEEK), "-o", built, "--dry-run")
    assert (done.returncode, manifest(built)) == (0, before)
    assert done.out == "corrected\t1\t雪の国\twas 雪国\ndeleted\t2\t雪山\nadded\t3\t河童\n"


@pytest.mark.parametrize(
    "weeks",
    [
        [version("1", 2019, "古")],
        [version("1", 2019, kind="dam")],
        [version("1", None, "雪国", BY), version("1", 2019, "古")],
        [version("9", 2021, kind="dam"), version("9", 2020, "古")],
    ],
)
def test_an_older_version_never_replaces_a_newer(built, file, weeks):
    for week in weeks:
        report = mokuroku.update(file(week), built)
    assert (titles(built), findings(report)) == ({"1": "雪国", "2": "雪山"}, [("warning", "older-version")])


def test_another_agencys_record_of_the_same_number_is_rejected_and_kept(built, file):
    stranger = version("1", 2030, "他館", agency="JP-Other")
    assert findings(mokuroku.update(file(stranger), built)) == [("error", "duplicate-id")]
    assert (titles(built)["1"], [path.read_bytes() for path in (built / "rejected").iterdir()]) == ("雪国", [stranger])


def test_rejections_alone_leave_the_way_back_from_the_last_update(built, file):
    before = state(built)
    mokuroku.update(file(WEEK), built)
    mokuroku.update(file(version("1", 2030, "他館", agency="JP-Other")), built)
    assert run("rollback", built).err == "Rolled back: 2 restored, 1 taken out\n"
    assert_same(state(built), before)


def test_two_books_with_one_id_clash_in_one_file_or_two_but_a_later_file_may_correct_the_same_book(built, file):
    both = file("ID,タイトル\nT7,こころ\nT7,河童\n".encode(), "both.csv")
    for _ in range(2):
        assert (mokuroku.update(both, built).rejected, titles(built)["T7"]) == (1, "こころ")
    weeks = [file(f"ID,タイトル\nT8,{title}\n".encode(), f"{title}.csv") for title in ("門", "道草")]
    assert (mokuroku.update(weeks, built).rejected, titles(built)["T8"]) == (1, "門")
    weeks = [file(f"ID,タイトル\nT9,{title}\n".encode(), f"{title}.csv") for title in ("草まくろ", "草まくら")]
    assert (mokuroku.update(weeks, built).rejected, titles(built)["T9"]) == (0, "草まくら")
    weeks = [file(version("10", None, title, kind="nam"), f"{title}.mrc") for title in ("門", "道草")]
    assert (mokuroku.update(weeks, built).rejected, titles(built)["10"]) == (1, "門")


def test_a_005_that_is_no_date_does_not_shut_out_corrections(built, file):
    assert findings(mokuroku.update(file(version("1", 9999, "誤")), built)) == [("warning", "005-not-a-date")]
    mokuroku.update(file(version("1", 2021, "正")), built)
    assert titles(built)["1"] == "正"
    mokuroku.build(file(version("1", 9999, "誤") + version("1", 2021, "正")), built)
    assert titles(built)["1"] == "正"


@pytest.mark.parametrize(
    "text",
    [
        "=LDR  00000dam\\a2200000\\i\\4500\n=001  2\n",
        "LDR 00000dam a2200000 i 4500\n001 2\n",
        '{"leader": "00000dam a2200000 i 4500", "fields": [{"001": "2"}]}',
    ],
)
def test_a_file_of_bare_deletions_is_recognised(built, file, text):
    assert run("update", file(text.encode(), "gone"), "-o", built, "--dry-run").out == "deleted\t2\t雪山\n"


@pytest.mark.parametrize("flags", [(), ("--format", "marcxml")])
def test_an_empty_collection_is_named_as_such(built, file, flags):
    done = attempt("update", file(b'<collection xmlns="http://www.loc.gov/MARC21/slim"/>'), "-o", built, *flags)
    assert (done.returncode, "there is no record in it" in done.err) == (2, True)


def test_deletions_by_oai_header_are_applied(built, file):
    record = mokuroku.convert(file(version("3", 2021)), "marcxml").text.partition("?>")[2]
    gone = '<record><header status="deleted"><identifier>oai:x:2</identifier></header></record>'
    response = f"<OAI-PMH>{gone * 2}<record><metadata>{record}</metadata></record></OAI-PMH>"
    report = mokuroku.update(file(response.encode(), "oai.xml"), built)
    assert (report.deleted, sorted(titles(built))) == (1, ["1", "3"])


def test_a_correction_that_is_withheld_is_listed_so(file, tmp_path, without_reference_pages):
    mokuroku.build(file(version("1", 2020)), tmp_path / "c", on_invalid="withhold")
    done = run("update", file(version("1", 2021, "新", "300 __ $a 9p")), "-o", tmp_path / "c", "--dry-run")
    assert done.out == "withheld as invalid\t1\t新\n"


def test_a_rejected_record_is_kept_until_it_comes_repaired(built, file):
    broken = version("4", 2021, "雪\udcff国")
    assert mokuroku.update(file(broken), built, encoding="utf-8").rejected == 1
    mokuroku.update(file(WEEK), built)
    assert [path.read_bytes() for path in (built / "rejected").iterdir()] == [broken]
    mokuroku.update(file(version("4", 2021)), built)
    assert not (built / "rejected").exists()


def test_on_invalid_fail_holds_for_updates(file, tmp_path, without_reference_pages):
    mokuroku.build(file(version("1", 2020)), tmp_path / "c", on_invalid="fail")
    with pytest.raises(mokuroku.InputError, match=r"nothing was changed.*2.5.3"):
        mokuroku.update(file(version("1", 2021, "新", "300 __ $a 9p")), tmp_path / "c")
    assert titles(tmp_path / "c") == {"1": "雪国"}


def test_every_record_can_be_deleted(built, file):
    mokuroku.update(file(version("1", 2021, kind="dam") + version("2", 2021, kind="dam")), built)
    assert (titles(built), check(built)) == ({}, [])


def test_an_open_catalogue_stays_as_it_was_through_updates(built, file):
    with mokuroku.open_catalog(built) as catalog:
        mokuroku.update(file(WEEK), built)
        mokuroku.update(file(version("1", 2022, "雪の里")), built)
        assert catalog.query('ASK { <bib/2> dcterms:title "雪山" }').askAnswer
        assert {record.id: record.title for record in catalog} == {"1": "雪国", "2": "雪山"}
    assert (titles(built), check(built)) == ({"1": "雪の里", "3": "河童"}, [])


def test_an_update_copies_neither_the_database_nor_a_dump(built, file):
    large = [*built.glob("data/*/records.sqlite"), *built.glob("site/dumps/*.gz")]
    before = [path.stat().st_ino for path in large]
    mokuroku.update(file(WEEK), built)
    assert ([path.stat().st_ino for path in large], len(large), check(built)) == (before, 3, [])
    assert "河童" in gzip.decompress((built / "site/dumps/records.xml.gz").read_bytes()).decode()


def test_an_authority_reaches_only_the_books_that_it_concerns_even_if_it_is_the_first(built, file, monkeypatch):
    made, put = [], Merge.put
    monkeypatch.setattr(Merge, "put", lambda self, record, *rest: made.append(record.key) or put(self, record, *rest))
    mokuroku.update(file(person("山田, 花子", id="1")), built)
    mokuroku.update(file(person("山田, 華子", "1930-", "400 1_ $a 白雪, 姫", id="1", status="c")), built)
    assert made == ["bib/2", "authority/1"] * 2
    assert "山田, 華子, 1930-" in (built / "site/bib/2.html").read_text()
    assert json.loads(run("search", built, "白雪姫", "--format", "json").out)["total"] == 1


def test_a_note_added_to_an_authority_makes_none_of_its_books_again(built, file, monkeypatch):
    mokuroku.update(file(person("山田, 花子", id="1")), built)
    made, put = [], Merge.put
    monkeypatch.setattr(Merge, "put", lambda self, record, *rest: made.append(record.key) or put(self, record, *rest))
    mokuroku.update(file(person("山田, 花子", "", "670 __ $a 雪の本", id="1", status="c")), built)
    assert (made, check(built)) == (["authority/1"], [])
    assert "雪の本" in (built / "site/name/1.html").read_text()


def test_a_records_documents_repeat_the_form_of_a_heading_that_the_store_has(built, file):
    def diaries(source, year):
        heading = f"655 _7 $a Diaries $2 {source} $0 http://id.loc.gov/authorities/genreForms/gf1"
        return book(f"005 {year}0101000000.0", heading, id=source)

    for source, year in (("fast", 2020), ("lcgft", 2021)):
        mokuroku.update(file(diaries(source, year)), built)
        assert re.findall('/source> "(.*)"', (built / "site/bib/fast.nt").read_text()) == [source]


def test_a_deleted_heading_leads_to_the_one_that_lists_its_number_as_a_former_one(built, file):
    merged = person("山田, 華子", "", "035 __ $z (JTNDL)1", id="4")
    mokuroku.update(file(person("山田, 花子", id="1", status="d") + merged), built)
    assert "name/4#agent" in (built / "site/bib/2.nt").read_text()
    assert 'name/4.html"' in (built / "site/name/1.html").read_text()


def test_the_workers_of_an_update_see_its_authorities_as_this_process_does(built, file, tmp_path, monkeypatch):
    mokuroku.update(file(person("山田, 花子", id="1") + person("川村, 一郎", id="7")), built)
    other = shutil.copytree(built, tmp_path / "other")
    week = WEEK + person("山田, 華子", id="1", status="c") + book("700 1_ $a 川村 $0 7", "003 JTNDL", id="by-7")
    mokuroku.update(file(week), built)
    monkeypatch.setattr(applying, "_WORTH_WORKERS", 0)
    mokuroku.update(file(week), other)
    assert_same(state(other), state(built))
    assert "川村, 一郎" in (other / "site/bib/by-7.html").read_text()


def test_many_changes_give_the_same_catalogue_by_making_it_anew(built, file, tmp_path, monkeypatch):
    other = shutil.copytree(built, tmp_path / "other")
    mokuroku.update(week := file(WEEK + person("山田, 華子", id="1")), built)
    monkeypatch.setattr(updating, "_MANY", 0)
    mokuroku.update(week, other)
    assert manifest(other)["build"] > manifest(built)["build"]
    assert_same(state(other), state(built))


def test_the_real_records_in_weekly_parts_end_as_one_build(ndl, ndl_catalog, file, tmp_path):
    records = [record + b"\x1d" for record in ndl.read_bytes().split(b"\x1d")[:-1]]
    mokuroku.build(file(b"".join(records[:60])), tmp_path / "c")
    for part in (records[100:], records[50:80], records[70:110]):
        mokuroku.update(file(b"".join(part)), tmp_path / "c")
    queries = ("の", "日本", "2019")
    assert_same(state(tmp_path / "c", queries), state(ndl_catalog, queries))


def test_a_folder_that_is_no_catalogue_is_not_updated(file, tmp_path):
    done = attempt("update", file(WEEK), "-o", tmp_path / "none")
    assert (done.returncode, "not a catalogue" in done.err, (tmp_path / "none").exists()) == (2, True, False)


def test_a_file_that_was_misread_can_be_applied_again_in_its_encoding(built, file):
    week = file(book("245 00 $a 河童.", id="7", coding=" ", encoding="euc-jp"))
    mokuroku.update(week, built, encoding="latin-1")
    mokuroku.update(week, built, encoding="euc-jp")
    assert titles(built)["7"] == "河童"
