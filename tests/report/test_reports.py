import csv
import io

import pytest
import rdflib
from lxml import html
from rdflib import SH

import mokuroku
from marc_text import BOOK, BRIEF, book, iso
from serving import run

NO_SIZE = "300 __ $a 9p"


@pytest.fixture
def source(file):
    """Four books, of which two lack the size and one of those the publisher too; and a map."""
    records = [
        book(id="1"),
        book("500 __ $a 注", id="2"),
        book(NO_SIZE, id="003"),
        book(NO_SIZE, "260 __ $a 京, $c 1", id="4"),
    ]
    return file(b"".join(records) + iso(*BOOK, "255 __ $a 1:9", id="5", kind="nem"))


def cells(page, table):
    return [
        [" ".join(cell.text_content().split()) for cell in row]
        for row in page.xpath(f"//table[@class='{table}']//tr[td]")
    ]


def test_the_html_report_has_shares_rules_and_completeness(source):
    page = html.fromstring(run("validate", source, "--report", "html", "--lang", "en", status=1).out)
    assert cells(page, "shares") == [
        ["book", "4", "75.0% (3)", "50.0% (2)", "50.0% (2)"],
        ["cartographic material", "1", "100.0% (1)", "100.0% (1)", "100.0% (1)"],
    ]
    assert [" ".join(s.text_content().split()) for s in page.xpath("//summary")][:2] == [
        "error NCR 2.5.3 大きさ (2)",
        "error NCR 2.4.2 出版者,頒布者等 (1)",
    ]
    assert page.xpath("(//details)[1]//a/@href") == ["http://localhost:8000/bib/003", "http://localhost:8000/bib/4"]
    assert ["2.7 note", "25.0% (1)"] in cells(page, "completeness")
    assert page.xpath("//link | //script") == []


def test_the_sites_report_pages_every_finding_and_names_no_folder(file, tmp_path):
    mokuroku.build(
        file(b"".join(book(NO_SIZE, id=n) for n in range(230))), tmp_path / "c", config=file(BRIEF, "brief.toml")
    )
    folder = tmp_path / "c/site/report"
    pages = [html.parse(str(folder / name)) for name in ("index.html", "1.html")]
    while following := pages[-1].xpath("//a[@rel='next']/@href"):
        pages.append(html.parse(str(folder.parent / following[0].lstrip("./"))))
    assert [len(page.xpath("//ul[@class='entries']/li/a")) for page in pages] == [5, 99, 100, 31]
    assert not [path for path in folder.rglob("*.*") if str(tmp_path) in path.read_text()]


def test_the_csv_is_for_japanese_excel_and_runs_no_formula(file):
    done = run(
        "validate",
        file(book("245 00 $a 雪 : $b =cmd()", id="007")),
        "--level",
        "1",
        "--exact",
        "--report",
        "csv",
        status=1,
    )
    assert done.stdout.startswith(b"\xef\xbb\xbffile,")
    assert done.stdout.endswith(b"\r\n")
    (row,) = (row for row in csv.DictReader(io.StringIO(done.stdout.decode("utf-8-sig"))) if "2.1.4" in row["rule"])
    assert [row[name] for name in ("id", "uri", "rule", "element", "value")] == [
        "007",
        "http://localhost:8000/bib/007",
        "NCR 2.1.4",
        "タイトル関連情報",
        "'=cmd()",
    ]


def test_the_shacl_report_points_into_the_converted_rdf(source, file):
    graph = rdflib.Graph().parse(data=run("validate", source, "--report", "shacl", status=1).out)
    assert [conforms.value for conforms in graph.objects(None, SH.conforms)] == [False]
    result = graph.value(None, SH.focusNode, rdflib.URIRef("http://localhost:8000/bib/003#physical"))
    assert graph.value(result, SH.resultPath).endswith("#dimensions")
    assert graph.value(result, SH.sourceConstraintComponent) == SH.MinCountConstraintComponent
    clean = rdflib.Graph().parse(
        data=run("validate", file(book(), "clean"), "--report", "shacl", "--config", file(BRIEF, "brief.toml")).out
    )
    assert [conforms.value for conforms in clean.objects(None, SH.conforms)] == [True]
