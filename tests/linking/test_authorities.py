import pytest

import mokuroku
from authority_text import blocks, book_by, person
from marc_text import authority, book, findings, messages
from serving import served

BASE = "http://localhost:8000/"
BY_VARIANT = 'SELECT ?book { ?book dcterms:creator/^foaf:focus/skos:altLabel "霞亭, 主人" }'
ELDER = person("青山, 霞", "1901-1980", "400 1_ $a 霞亭, 主人", kana="アオヤマ, カスミ", id="00000001")
YOUNGER = person("青山, 霞", "1975-", kana="アオヤマ, カスミ", id="00000002")


def linked(file, *records):
    """Whom the books are by, and the findings' rules."""
    converted = mokuroku.convert(file(b"".join(records)))
    agents = [
        str(row[0])
        for row in converted.to_graph().query("SELECT ?a { [] a n1:BibliographicDescription ; dcterms:creator ?a }")
    ]
    names = [agent.removeprefix(BASE + "name/").removesuffix("#agent") for agent in agents]
    return sorted("x" if name.startswith("x") else name for name in names), [
        rule for _, rule in findings(converted.report)
    ]


@pytest.mark.parametrize("order", [1, -1])
def test_one_query_finds_books_by_a_variant_name_in_either_order(file, tmp_path, order):
    books = (
        book_by("$a 青山, 霞 $0 00000001")
        + book_by("$a 青山霞, $d 1901-", id="b2")
        + book_by("$a 青山, 霞, $d 1975-", id="b3")
    )
    mokuroku.build([file(books, "books.mrc"), file(ELDER + YOUNGER, "names.mrc")][::order], tmp_path / "c")
    with mokuroku.open_catalog(tmp_path / "c") as catalog:
        assert {str(row.book) for row in catalog.query(BY_VARIANT)} == {BASE + "bib/b1", BASE + "bib/b2"}
        assert len(catalog.query(f"SELECT * {{ <{BASE}name/00000001> skos:prefLabel ?label }}")) == 1
        assert f"{BASE}name/00000001#agent" in catalog.get("b2").to_graph().serialize(format="nt")


@pytest.mark.parametrize(
    ("heading", "authorities", "expected"),
    [
        ("$a 青山, 霞, $d 1901-1980", ELDER + YOUNGER, (["00000001"], ["authority-joined"])),
        ("$a 霞亭, 主人, $d 1901-1980", ELDER + YOUNGER, (["00000001"], ["authority-joined"])),
        ("$a 青山, 霞", ELDER + YOUNGER, (["x"], ["authority-ambiguous"])),
        ("$a 青山, 霞", ELDER, (["x"], ["authority-ambiguous"])),
        ("$a 靑山, 霞, $d 1901-1980", ELDER, (["x"], ["authority-ambiguous"])),
        (
            "$a 高橋, 一, $d 1950-",
            person("髙橋, 一", "1950-", kana="タカハシ, ハジメ"),
            (["x"], ["authority-ambiguous"]),
        ),
        ("$a 青山, 霞, $d 1850-1910", ELDER + YOUNGER, (["x"], [])),
        ("$a 青山, 霞, $d 1901-1950", ELDER, (["x"], [])),
        (
            "$a 青山, 霞, $d 1975-",
            YOUNGER + YOUNGER.replace(b"00000002", b"00000003"),
            (["x"], ["authority-ambiguous"]),
        ),
        ("$a 青山, 霞, $d 1901-1980 $0 00000077", ELDER, (["00000077"], [])),
        ("$a Doe, J. $0 00000001", person("Doe, Jane", agency="OTHER"), (["00000001"], [])),
        ("$a Doe, Jane $0 00000001", person("Doe, Jane", agency="OTHER"), (["OTHER-00000001"], [])),
        ("$a Doe, J. $0 (OTHER)a7", person("Doe, Jane", agency="OTHER", id="a7"), (["a7"], [])),
        ("$a Doe, J. $0 (DLC)n 79000001", person("Doe, Jane", "", "010 __ $a n 79000001"), (["00000001"], [])),
    ],
)
def test_joins(file, heading, authorities, expected):
    assert linked(file, book_by(heading), authorities) == expected


def test_an_undated_person_joins_only_with_the_same_reading(file):
    def read(kana):
        return book_by("$6 880-01 $a 東, 光", f"880 1_ $6 700-01/$1 $a {kana}")

    known = person("東, 光", kana="アズマ, ヒカル")
    assert linked(file, read("アズマ, ヒカル"), known) == (["00000001"], ["authority-joined"])
    assert linked(file, read("ヒガシ, ヒカリ"), known) == (["x"], [])


def test_validate_lists_the_candidates(file):
    (message,) = messages(mokuroku.validate(file(ELDER + YOUNGER + book_by("$a 青山, 霞"))))
    assert "1901-1980 (00000001); 青山, 霞, 1975- (00000002)" in message


def test_a_later_version_of_an_authority_wins(file):
    old, new = (
        person(name, "", f"005 {year}0101000000.0", status="c") for name, year in (("Old, A.", 2001), ("New, A.", 2002))
    )
    for data in (old + new, new + old):
        text = mokuroku.convert(file(data + book_by("$a Any, A. $0 00000001"))).text
        assert "New, A." in text and "Old, A." not in text


@pytest.mark.parametrize(
    "withdrawal",
    [
        person("青山, 霞", "1901-", "682 __ $i 統合 $0 00000001", status="x", id="00000005"),
        person("青山, かすみ", "", "682 __ $a 青山, 霞, 1901-1980", status="x", id="00000005"),
        blocks("835 __ $a 重複のため削除 00000001 に統合", status="d", id="00000005"),
        person("A", "", "682 __ $0 00000006", status="x", id="00000005")
        + person("B", "", "682 __ $0 00000001", status="x", id="00000006"),
    ],
    ids=["by number", "by name", "835", "in two steps"],
)
def test_a_replaced_heading_leads_to_its_successor(file, withdrawal):
    assert linked(file, book_by("$a 青山, 霞 $0 00000005"), withdrawal, ELDER) == (["00000001"], ["authority-replaced"])


def test_headings_that_replace_each_other_end_the_search(file):
    circle = [person("A", "", f"682 __ $0 0000000{b}", status="x", id=f"0000000{a}") for a, b in ("56", "65")]
    assert linked(file, book_by("$a A $0 00000005"), *circle) == (["00000005"], ["authority-deleted"])


def test_pages_and_redirects(file, tmp_path):
    records = [
        book_by("$a 青山, 霞 $0 00000001", "700 1_ $a Doe, <b>Jane", "084 __ $a 911.168 $2 njb/09"),
        book("003 JTNDL", "600 17 $a 青山, 霞 $0 00000001", id="b2"),
        person("青山, 霞", "1901-1980", "400 1_ $a <i>霞亭", "035 __ $z 00000008", kana="アオヤマ, カスミ"),
        person("A", "", "682 __ $0 00000001", status="x", id="00000005"),
        authority(status="d", id="00000007"),
    ]
    mokuroku.build(file(b"".join(records)), tmp_path / "c")
    site = tmp_path / "c/site"
    page = (site / "name/00000001.html").read_text("utf-8")
    for expected in (
        "アオヤマ, カスミ",
        "&lt;i&gt;霞亭",
        "1980",
        "bib/b1.html",
        "bib/b2.html",
        "NDC9 911.168",
        "Doe, &lt;b&gt;Jane",
    ):
        assert expected in page
    assert "url=../name/00000001.html" in (site / "name/00000005.html").read_text("utf-8")
    assert "911.168" in (site / "name/00000001.mads.xml").read_text("utf-8")
    with mokuroku.open_catalog(tmp_path / "c") as catalog:
        rows = catalog.query("SELECT ?n { [] foaf:topic/skos:notation ?n ; prov:wasDerivedFrom/dcterms:title [] }")
        assert [str(row.n) for row in rows] == ["911.168"] * 2  # for both authors
    with served(tmp_path / "c") as client:
        answers = [client.get(f"/name/0000000{number}") for number in ("5", "8.ttl", "7")]
    assert [answer.status_code for answer in answers] == [301, 301, 410]
    assert answers[1].headers["location"].endswith("name/00000001.ttl")
