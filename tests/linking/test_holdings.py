"""A MARC holdings record is a copy of its book, whenever either comes."""

import pytest

import mokuroku
from marc_text import book, iso
from serving import run

BARCODES = "SELECT ?book ?code { ?book dcndl:record/dcterms:identifier ?code }"


def holdings(barcode, of="1", id="h1", status="n"):
    return iso(
        f"004 {of}", "852 8_ $b 本館 $h 913.6 $x 寄贈者の名前", f"876 __ $a 1 $p {barcode}", id=id, kind=f"{status}x "
    )


def barcodes(directory):
    with mokuroku.open_catalog(directory) as catalog:
        return sorted((str(row.book).rpartition("/")[2], str(row.code)) for row in catalog.query(BARCODES))


@pytest.fixture(autouse=True)
def _quickly(without_reference_pages):
    """No test here reads those pages."""


@pytest.mark.parametrize("order", [1, -1])
def test_in_one_file_in_either_order(file, tmp_path, order):
    source = file(b"".join([book(), holdings("A"), holdings("B", id="h2")][::order]))
    mokuroku.build(source, tmp_path / "c")
    converted = mokuroku.convert(source, "ntriples").text
    assert barcodes(tmp_path / "c") == [("1", "A"), ("1", "B")]
    assert '"A"' in converted
    assert "寄贈者" not in converted


@pytest.mark.parametrize("order", [1, -1])
def test_in_two_updates_in_either_order(file, tmp_path, order):
    mokuroku.build(file(book(id="0")), tmp_path / "c")
    for record in [book(), holdings("A")][::order]:
        mokuroku.update(file(record, "week"), tmp_path / "c")
    assert barcodes(tmp_path / "c") == [("1", "A")]


def test_a_copy_moves_to_another_book_is_deleted_and_comes_back(file, tmp_path):
    directory = tmp_path / "c"
    mokuroku.build(file(book() + book("245 00 $a 河童", id="2") + holdings("A")), directory)
    mokuroku.update(file(holdings("A", of="2"), "week"), directory)
    assert barcodes(directory) == [("2", "A")]
    mokuroku.update(file(holdings("A", of="2", status="d"), "week"), directory)
    assert barcodes(directory) == []
    run("rollback", directory)
    assert barcodes(directory) == [("2", "A")]


def test_a_holdings_record_may_have_the_number_of_a_book(file, tmp_path):
    mokuroku.build(file(book() + holdings("A", id="1")), tmp_path / "c")
    assert barcodes(tmp_path / "c") == [("1", "A")]


def test_the_librarys_own_copy_in_marcxml_keeps_the_holdings_record(file):
    again = file(mokuroku.convert(file(book() + holdings("A")), "marcxml").text, "own.xml")
    assert mokuroku.convert(again, "ntriples").text.count('"A"') == 1


def test_a_run_says_when_holdings_have_no_book(file, tmp_path):
    source = file(book() + holdings("A", of="7"))
    for report in (mokuroku.convert(source).report, mokuroku.validate(source), mokuroku.build(source, tmp_path / "c")):
        assert any("holdings" in notice and "7" in notice for notice in report.notices)
    assert not any(
        "holdings" in notice for notice in mokuroku.update(file(holdings("B"), "week"), tmp_path / "c").notices
    )


@pytest.mark.parametrize(
    ("captions", "numbers", "run"),
    [
        ("$a 巻 $i (year)", "$a 51-60 $i 2000-2009", "51巻-60巻 (2000-2009)"),
        ("$a v. $b no. $i (year) $j (month)", "$a 1 $b 1-4 $i 2000 $j 01-10", "v.1:no.1-v.1:no.4 (2000.01-2000.10)"),
        ("$a 号", "$a 7-", "7号-"),
    ],
)
def test_a_coded_run_is_put_in_words(file, captions, numbers, run):
    coded = iso("004 1", "852 8_ $b 本館", f"853 20 $8 1 {captions}", f"863 40 $8 1.1 {numbers}", id="h", kind="ny ")
    converted = mokuroku.convert(file(book() + coded), "ntriples")
    assert (f'holdingIssues> "{run}"' in converted.text, converted.report.unused) == (True, {})
