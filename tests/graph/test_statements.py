"""What the graph says of series, publishers, headings, links, findings and dates."""

import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from itertools import permutations

import pytest
import rdflib

import mokuroku
from marc_text import authority, book, iso, model
from mokuroku.model.iris import digest
from mokuroku.model.isbn import in_13_digits
from mokuroku.model.namespaces import PREFIXES


def above(ask, path):
    return ask(f"SELECT ?c {{ <{path}> skos:broader+ ?c }}")


def test_a_series_has_its_members_with_their_places(built):
    ask = built(
        book("490 0_ $a 青空文庫 ; $v 12")
        + book("830 _0 $a 青空文庫 ; $v 13", id="2")
        + book("490 0_ $a 青空文庫", id="3")
    )
    assert ask("SELECT ?name ?n { ?s a schema:CreativeWorkSeries ; schema:name ?name ; schema:numberOfItems ?n }") == [
        ("青空文庫", "3")
    ]
    assert ask("SELECT ?b ?n { ?b schema:isPartOf [ schema:isPartOf ?s ; schema:position ?n ] }") == [
        ("bib/1", "12"),
        ("bib/2", "13"),
    ]


@pytest.mark.parametrize(
    ("fields", "series"),
    [
        (("490 1_ $a 青空新書 ; $v 3", "830 _0 $a Aozora shinsho ; $v 3"), [("青空新書", "3")]),
        (("490 0_ $a 青空新書 624", "490 0_ $a 青空新書ラクレ(25)"), [("青空新書", "624"), ("青空新書ラクレ", "25")]),
        (("490 0_ $a 青空新書 ; $v ２", "490 0_ $a シリーズ21"), [("青空新書", "2"), ("シリーズ21", "")]),
        (
            ("490 0_ $a 青空文庫 な-1-13", "490 0_ $a 若葉文庫 緑11-1"),
            [("青空文庫", "な-1-13"), ("若葉文庫", "緑11-1")],
        ),
        (("490 1_ $a LNAS ; $v v. 3", "830 _0 $a Lecture notes ; $v 3"), [("Lecture notes", "3")]),
        (("490 1_ $a 青空新書 ; $v 3", "830 _0 $a 雪の本 ; $v 1"), [("青空新書", "3"), ("雪の本", "1")]),
        (("490 0_ $a 青空新書 ; $v 3. $a 雪の本 ; $v 1",), [("青空新書", "3"), ("青空新書. 雪の本", "1")]),
    ],
)
def test_a_series_counts_once_if_it_is_traced_too_and_a_subseries_is_one(fields, series):
    assert [(one.label, one.number) for one in model(*fields).memberships if one.folder == "series"] == series


def test_the_released_uri_of_a_series_leads_to_the_one_that_it_is_a_form_of(built, tmp_path):
    records = (
        book("490 0_ $a 青空文庫", f"260 __ $b {name}", id=str(len(name))) for name in ("青空書房", "株式会社青空書房")
    )
    assert built(b"".join(records))("SELECT DISTINCT ?s { ?b dcterms:isPartOf ?s }") == ["series/b5f871a401238ec1"]
    page = (tmp_path / f"catalog/site/series/{digest('青空文庫 株式会社青空書房')}.html").read_text()
    assert 'url=../series/b5f871a401238ec1.html"' in page


def test_a_subdivision_that_was_added_to_a_numbered_heading_is_a_heading_under_it(built):
    held = authority("150 __ $a 雪", id="7") + authority(
        "100 1_ $a 森, 次郎, $d 1901-", "400 1_ $a Mori, Jiro, $d 1901-", id="8"
    )
    subjects = (
        "650 _7 $a 雪 $x 歴史 $0 7 $2 ndlsh",
        "650 _7 $a 雨 $0 9 $x 歴史 $2 ndlsh",
        "600 10 $a Mori, Jiro, $d 1901- $x Diaries",
    )
    ask = built(held + book("003 JTNDL", *subjects, "653 __ $a 野球--小説"))
    assert ask(
        "SELECT ?own ?first { ?b dcterms:subject [ skos:prefLabel ?own ; skos:broader/skos:prefLabel ?first ] }"
    ) == [
        ("Mori, Jiro, 1901---Diaries", "森, 次郎, 1901-"),
        ("野球--小説", "野球"),
        ("雨--歴史", "雨"),
        ("雪--歴史", "雪"),
    ]


def test_an_authoritys_number_in_wikidata_is_its_persons_too(built):
    ask = built(
        authority("100 1_ $a Roe, Jane", "024 7_ $a Q1 $2 wikidata")
        + book("003 JTNDL", "100 1_ $a Roe, Jane $0 00000001")
    )
    assert ask("SELECT ?b { ?b dcterms:creator/owl:sameAs <http://www.wikidata.org/entity/Q1> }") == ["bib/1"]


def test_a_publisher_is_one_resource_whatever_its_legal_form_and_a_printer_is_none(built):
    names = ("青空書房", "株式会社青空書房", "青空書房 (株)", "山彦社 (印刷)", "[私家版]", "[出版者不明]")
    ask = built(b"".join(book(f"260 __ $a 東京 : $b {name}", id=str(number)) for number, name in enumerate(names)))
    assert ask("SELECT ?b ?name { ?b schema:publisher/foaf:name ?name }") == [
        (f"bib/{number}", "青空書房") for number in range(3)
    ]
    assert len(ask("SELECT DISTINCT ?p { ?b schema:publisher ?p }")) == 1


def test_without_the_file_broader_classes_follow_from_the_number(built):
    ask = built(book("084 __ $a 210.04 $2 njb/10", "082 04 $a 895.63", "084 __ $a KH11 $2 kktb"))
    assert above(ask, "class/ndc10/210.04") == ["class/ndc10/2", "class/ndc10/21", "class/ndc10/210"]
    assert above(ask, "class/ddc/895.63") == ["class/ddc/8", "class/ddc/89", "class/ddc/895", "class/ddc/895.6"]
    assert above(ask, "class/ndlc/KH11") == []
    assert ask('SELECT ?c { ?c skos:prefLabel "歴史"@ja }') == ["class/ndc10/2"]


def test_a_class_with_the_letter_of_a_shelf_is_under_its_number_and_is_not_ndls(built):
    ask = built(book("084 __ $a K913 $2 njb/09"))
    assert above(ask, "class/ndc9/K913") == ["class/ndc9/9", "class/ndc9/91", "class/ndc9/913"]
    assert ask("SELECT ?other { <class/ndc9/K913> skos:exactMatch ?other }") == []


def test_a_house_that_only_answers_for_distribution_is_no_publisher():
    record = model("260 __ $a 東京 : $b 青空出版 ; $a 東京 : $b 若葉社 (共同出版・流通責任出版社)")
    assert [(one.name, one.distributes) for one in record.publishers] == [("青空出版", False), ("若葉社", True)]


def test_a_number_of_no_agency_comes_back_from_our_rdf(file, tmp_path):
    mokuroku.convert(file(book("100 1_ $a 山田, 花子 $0 a1")), "ntriples", output=tmp_path / "written.nt")
    assert '<http://schema.org/identifier> "()a1"' in mokuroku.convert(tmp_path / "written.nt", "ntriples").text


def test_a_dash_beside_a_kanji_subdivides_a_subject(built):
    ask = built(book(*(f"653 __ $a {text}" for text in ("日本－歴史", "スポーツ―歴史", "コンピュ－タ", "X-線"))))
    assert ask("SELECT ?first { ?b dcterms:subject/skos:broader/skos:prefLabel ?first }") == ["スポーツ", "日本"]


def test_with_the_file_a_class_has_its_name_its_scheme_and_jlas_iri(built, made_ndc, tmp_path):
    classes = (
        f"084 __ $a {number} $2 njb/{edition}" for number, edition in (("913.6", 9), ("913.7", 9), ("913.6", 10))
    )
    ask = built(book(*classes), f'ndc = "{made_ndc}"\nlang = "ja"')
    assert above(ask, "class/ndc9/913.6") == [f"class/ndc9/{number}" for number in (9, 91, 910, 913)]
    named = 'SELECT ?c ?l { ?c skos:prefLabel ?l FILTER (lang(?l) = "ja" && STRSTARTS(?l, "見本")) }'
    assert ask(named) == [
        ("class/ndc10/913", "見本の目"),
        ("class/ndc9/913", "見本の目"),
        ("class/ndc9/913.6", "見本の細目"),
    ]
    assert ask("SELECT ?c { ?c skos:exactMatch <http://jla.or.jp/data/ndc9#913> }") == ["class/ndc9/913"]
    assert ask("SELECT ?c { ?c skos:closeMatch <http://jla.or.jp/data/ndc9#913> }") == ["class/ndc10/913"]
    assert "日本図書館協会" in ask("SELECT ?r { <class/ndc9/913.6> skos:inScheme/dcterms:rights ?r }")[0]
    page = (tmp_path / "catalog/site/bib/1.html").read_text()
    assert "NDC9 913.6 <small>日本文学--見本の目--見本の細目</small>" in page
    assert "NDC9 913.7 <small>日本文学--見本の目</small>" in page  # its label is only an index term


def test_a_first_part_is_implied_until_a_heading_for_it_comes_and_again_when_that_goes(built, file, tmp_path):
    ask = built(book("650 _7 $a 雪害 $z 北海道 $2 ndlsh", "600 17 $a 川辺, 一郎 $v 書誌 $2 ndlsh"))
    firsts = "SELECT ?label ?top { <bib/1> dcterms:subject/skos:broader ?top . ?top skos:prefLabel ?label ; skos:narrower ?n }"
    implied = ask(firsts)
    assert [(label, path.partition("/x")[0]) for label, path in implied] == [
        ("川辺, 一郎", "name"),
        ("雪害", "subject"),
    ]
    numbered = book("003 JTNDL", "650 _7 $a 雪害 $0 7 $2 ndlsh", "700 1_ $a 川辺, 一郎 $0 8", id="2")
    mokuroku.update(file(numbered), tmp_path / "catalog")
    assert ask(firsts) == [("川辺, 一郎", "name/8"), ("雪害", "subject/7")]
    mokuroku.update(file(iso("003 JTNDL", id="2", kind="dam")), tmp_path / "catalog")
    assert ask(firsts) == implied


def test_a_broader_term_lists_the_narrower_one_that_names_it(built, tmp_path):
    ask = built(authority("150 __ $a 災害", id="1") + authority("150 __ $a 雪害", "550 __ $w g $a 災害 $0 1", id="2"))
    assert ask("SELECT ?a ?b { ?a skos:narrower ?b }") == [("subject/1", "subject/2")]
    assert '<a href="../subject/2.html">雪害</a>' in (tmp_path / "catalog/site/subject/1.html").read_text()


NUMBERS = ("$0 (DE-588)118540238", "$0 (Aozora)p1", "$1 https://www.wikidata.org/wiki/Q1")


def test_the_order_of_its_numbers_changes_nothing_of_a_heading():
    points = {model("100 1_ $a Roe, Jane " + " ".join(order)).access_points[0] for order in permutations(NUMBERS)}
    assert [[match.value for match in point.matches] for point in points] == [
        ["(Aozora)p1", "http://www.wikidata.org/entity/Q1", "https://d-nb.info/gnd/118540238"]
    ]


def test_a_heading_has_every_records_links_and_any_number_finds_its_authority(built):
    own = authority("100 1_ $a Roe, Jane", id="p1", agency="Zeta")
    ask = built(
        own
        + book("100 1_ $a Roe, J. $0 (DLC)n 79000001 $0 (Zeta)p1")
        + book("700 1_ $a Roe $0 (Zeta)p1 $1 http://viaf.org/viaf/5/", id="2")
    )
    assert ask("SELECT ?x { <name/p1> skos:exactMatch ?x }") == ["http://id.loc.gov/authorities/names/n79000001"]
    assert ask("SELECT ?x { <bib/1> dcterms:creator/owl:sameAs ?x }") == ["http://viaf.org/viaf/5"]


@pytest.mark.parametrize(
    ("field", "path"),
    [
        ("650 _0 $a Snow $0 (DLC)sh1 $0 IRI", "dcterms:subject/skos:exactMatch"),
        ("650 _0 $a Snow $z Japan $0 (DLC)sh1 $0 IRI", "dcterms:subject/skos:mappingRelation"),
        ("651 _0 $a Japan $1 IRI", "dcterms:subject/foaf:focus"),
        ("240 10 $a Snow $1 IRI", "schema:exampleOfWork/owl:sameAs"),
        ("240 10 $a Snow. $l French $1 IRI", "dcterms:references"),
        ("700 12 $a Roe, Jane $t Snow $0 IRI", "dcterms:hasPart/owl:sameAs"),
        ("830 _0 $a Winter books $0 IRI", "dcterms:isPartOf/owl:sameAs"),
        ("337 __ $a ohne Hilfsmittel $0 IRI", "dcterms:medium"),
        ("386 __ $a Japanese $0 IRI", "dcterms:references"),
    ],
)
def test_a_link_in_any_field_is_kept_and_outlives_a_second_conversion(file, tmp_path, field, path):
    source = file(book(field.replace("IRI", "https://other.example/1")))
    for name in ("once.ttl", "twice.ttl"):
        mokuroku.convert(source, output=(source := tmp_path / name))
    assert (
        rdflib.Graph()
        .parse(source)
        .query(f"ASK {{ ?book {path} <https://other.example/1> }}", initNs=PREFIXES)
        .askAnswer
    )


@pytest.mark.parametrize(
    ("field", "iri"),
    [
        ("336 __ $a テキスト（触知） $2 ncrcontent", "contentTypes/tct"),
        ("337 __ $a Computermedien $b c $2 rdamedia", "mediaTypes/c"),
        ("338 __ $a Audio disc $2 rdacarrier", "carriers/sd"),
    ],
)
def test_a_type_has_its_iri_by_its_term_or_its_code(field, iri):
    assert [found for _, found in model(field).form_iris] == [f"http://id.loc.gov/vocabulary/{iri}"]


def test_an_isbn_of_ten_digits_is_lengthened_with_its_own_check_digit():
    assert [in_13_digits(isbn) for isbn in ("4000000004", "080442957X", "9794000000016")] == [
        "9784000000000",
        "9780804429573",
        "9794000000016",
    ]


FAULTY = book("300 __ $a 9p", "020 __ $a 9784000000001")
RESULTS = "SELECT ?b ?rule ?how { ?f schema:about ?b ; sh:resultSeverity ?how ; sh:sourceShape/skos:notation ?rule }"


def test_findings_are_in_the_graph_until_they_are_mended(built, file, tmp_path):
    ask = built(FAULTY)
    found = {(record, rule, how.rpartition("#")[2]) for record, rule, how in ask(RESULTS)}
    assert {("bib/1", "2.5.3", "Violation"), ("bib/1", "008-missing", "Warning")} <= found
    mokuroku.update(file(book()), tmp_path / "catalog")
    assert ask('SELECT ?shape { ?shape skos:notation "2.5.3" ; schema:numberOfItems ?n }') == []


def test_no_finding_is_published_if_the_library_keeps_them_to_itself(built, tmp_path):
    ask = built(FAULTY, "public_findings = false")
    assert (
        ask("SELECT ?s { ?s sh:resultMessage ?m }")
        == ask('SELECT ?s { ?s skos:notation "2.5.3" ; schema:numberOfItems ?n }')
        == []
    )
    site = tmp_path / "catalog/site"
    assert not [
        path.name
        for folder in ("bib", "summary")
        for path in (site / folder).iterdir()
        if "2.5.3" in path.read_text() and path.suffix != ".html"
    ]


def test_a_row_is_dated_by_the_run_that_last_changed_it(built, file, tmp_path):
    began = datetime.now(UTC).date().isoformat()
    ask = built("ID,書名\n1,雪\n2,雨\n", name="books.csv")
    with closing(sqlite3.connect(next((tmp_path / "catalog").glob("data/*/records.sqlite")))) as db, db:
        db.execute("UPDATE item SET datestamp = '2020-05-06T00:00:00Z'")
    built("ID,書名\n1,雪\n2,雨の日\n", name="books.csv")
    (_, unchanged), (_, changed) = ask("SELECT ?b ?day { ?b dcterms:modified ?day }")
    assert (unchanged, changed >= began) == ("2020-05-06", True)
    assert '"2020-05-06"^^xsd:date' in (tmp_path / "catalog/site/bib/1.ttl").read_text()
