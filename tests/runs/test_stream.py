import pytest

import mokuroku
from benchmarks import generate
from marc_text import book, findings, iso
from serving import run

OLD, NEW = "005 20190101000000.0", "005 20200101000000.0"


def test_every_record_is_accounted_for(file):
    damaged = book(id="3")[:12] + b"99999" + book(id="3")[17:]
    report = mokuroku.validate(file(book(id="1") + iso("245 00 $a 春", id="2") + damaged + iso(id="4", kind="dam")))
    assert (report.read, report.valid, report.invalid, report.rejected, report.deleted) == (4, 1, 1, 1, 1)


def test_a_copy_is_converted_once(file):
    conversion = mokuroku.convert(file(book() + book()), "isbd")
    assert conversion.text.count("雪国") == 1
    assert findings(conversion.report) == [("warning", "duplicate-id")]


def test_two_records_with_one_id_are_never_merged(file):
    conversion = mokuroku.convert(file(book() + book("245 00 $a 春")))
    assert "春" not in conversion.text
    assert findings(conversion.report) == [("error", "duplicate-id")]


def test_two_records_with_one_id_are_each_judged_on_their_own(file):
    report = mokuroku.validate(file(book("300 __ $a 9p") + book("245 00 $a 春")))
    assert [(record.position, record.status) for record in report.records] == [(1, "invalid"), (2, "valid")]


@pytest.mark.parametrize("order", [1, -1])
def test_a_build_keeps_the_later_version_in_either_order(file, tmp_path, order):
    versions = [book(OLD, "700 1_ $a 旧名"), book(NEW, "245 00 $a 春", kind="cam")]
    mokuroku.build(file(b"".join(versions[::order])), tmp_path / "c")
    with mokuroku.open_catalog(tmp_path / "c") as catalog:
        assert [str(row[0]) for row in catalog.query("SELECT ?t { ?s n1:titleProper|foaf:focus ?t }")] == ["春"]
    assert "雪国" not in (tmp_path / "c/site/bib/1.html").read_text()


def test_workers_give_what_one_process_gives(tmp_path):
    generate.write(450, source := tmp_path / "generated.mrc")
    alone = run("convert", source, "--to", "jsonld", "--workers", "1").out
    assert alone.count('"n1:titleProper"') == 450
    assert run("convert", source, "--to", "jsonld", "--workers", "2").out == alone  # forked
    assert mokuroku.validate(source).read == 450  # the engine has started threads here, so these are spawned
    assert mokuroku.convert(source, "jsonld").text == alone
