"""The access layer, from end to end. The records in cases/meaning are made for the project."""

import re
from contextlib import closing
from pathlib import Path

import pytest
import rdflib

import mokuroku
from marc_text import book
from mokuroku.catalog.search import search
from mokuroku.catalog.snapshot import published
from mokuroku.model.namespaces import PREFIXES

RECORDS = Path(__file__).with_name("cases") / "meaning" / "records.mrk"
BASE = "http://localhost:8000/"
DC_NDL = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="r:" xmlns:dc="d:" xmlns:dcterms="t:" xmlns:dcndl="n:" xmlns:foaf="f:">
<dcndl:BibAdminResource rdf:about="{at}1"/>
<dcndl:BibResource rdf:about="{at}1#material">
<dcterms:title>雪の町</dcterms:title><dc:creator>山田花子 訳</dc:creator>
<dcterms:creator><foaf:Agent rdf:about="http://id.ndl.go.jp/auth/entity/7"><foaf:name>アオゾラ</foaf:name><dcndl:role>著者</dcndl:role></foaf:Agent></dcterms:creator>
<dcterms:creator><foaf:Agent><foaf:name>山田, 花子, pub. 2016</foaf:name></foaf:Agent></dcterms:creator>
<dcndl:partInformation><rdf:Description><dcterms:title>冬の駅</dcterms:title><dc:creator>鈴木一郎 著</dc:creator>
<dcterms:extent>3p</dcterms:extent></rdf:Description></dcndl:partInformation>
<dcndl:publicationName>青空評論</dcndl:publicationName><dcndl:pageRange>12-20</dcndl:pageRange>
<dcterms:isPartOf rdf:resource="{at}2"/>
<dcterms:replaces rdf:resource="{at}3" rdfs:label="吸収前 : 若葉だより"/>
</dcndl:BibResource>
<dcndl:Item rdf:about="{at}1#item"><dcndl:holdingAgent><foaf:Agent><foaf:name>青空図書館</foaf:name></foaf:Agent></dcndl:holdingAgent>
<dcndl:callNumber>Z1</dcndl:callNumber><dcndl:holdingIssues>1-5巻</dcndl:holdingIssues></dcndl:Item>
<dcndl:Item rdf:about="https://ndlsearch.ndl.go.jp/books/R100000001-I9#item"><dcndl:callNumber>よその本</dcndl:callNumber></dcndl:Item>
</rdf:RDF>""".format(at="https://ndlsearch.ndl.go.jp/books/R100000002-I")


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    mokuroku.build(RECORDS, directory := tmp_path_factory.mktemp("meaning") / "catalog")
    return directory


@pytest.fixture(scope="module", params=["convert", "build", "build from its own RDF"])
def graph(request, catalog, tmp_path_factory):
    if request.param == "build":
        return mokuroku.open_catalog(catalog).query("CONSTRUCT WHERE { ?s ?p ?o }").graph
    converted = mokuroku.convert(RECORDS, to="turtle")
    if request.param != "convert":
        (path := tmp_path_factory.mktemp("again") / "own.ttl").write_text(converted.text)
        converted = mokuroku.convert(path, to="turtle")
    return converted.to_graph()


def values(graph, record, path):
    rows = graph.query(f"SELECT ?v {{ <{BASE}bib/{record}> {path} ?v }}", initNs=PREFIXES)
    found = [str(value).removeprefix(BASE) for (value,) in rows]
    # A stream cannot choose among the forms of one heading, so `convert` also gives that of a record which only transcribes it.
    return sorted(value for value in found if not (value == "山田花子" and "山田, 花子" in found))


@pytest.mark.parametrize(
    ("record", "path", "expected"),
    [
        ("roles-in-245", "dcterms:creator/foaf:name", ["山田, 花子"]),
        ("roles-in-245", "dcterms:contributor/foaf:name", ["佐藤, 次郎", "鈴木, 一郎"]),
        ("roles-in-245", "relators:trl/foaf:name", ["鈴木, 一郎"]),
        (
            "roles-coded",
            "(relators:aut|relators:trl|relators:ill)/foaf:name",
            ["山田, 花子", "田中, 三郎", "鈴木, 一郎"],
        ),
        ("distributor", "relators:dst/foaf:name", ["若葉社"]),
        ("no-publisher", "dcterms:publisher", []),
        ("contained", "dcterms:hasPart/rdfs:label", ["冬の駅", "春の坂", "竹取物語"]),
        ("contained", "dcterms:hasPart/dcterms:creator/foaf:name", ["鈴木, 一郎"]),
        ("contained", "dcterms:alternative", []),
        ("series", "dcterms:isPartOf/dcndl:volume", ["164", "3"]),
        ("series", "schema:isPartOf/schema:isPartOf/rdfs:label", ["山田花子全集", "青空新書"]),
        ("series", "n1:seriesArea/n1:titleProperOfSeries", ["青空新書"]),
        ("serial-old", "dcterms:isReplacedBy", ["bib/serial-new"]),
        ("serial-new", "dcterms:replaces", ["bib/serial-old"]),
        ("serial-new", "dcterms:relation/(rdfs:label|rdfs:comment)", ["吸収前誌", "若葉だより"]),
        ("serial-new", "dcndl:record/(dcndl:location|dcndl:holdingIssues)", ["1巻1号-12巻4号", "書庫"]),
        ("serial-new", "dcterms:hasPart", ["bib/article"]),
        ("article", "dcterms:isPartOf", ["bib/serial-new"]),
        ("date-corrected", "dcterms:issued", ["2000"]),
        ("date-kanji", "dcterms:issued", ["2011"]),
        ("date-edo", "dcterms:issued", ["1856"]),
        ("date-decade", "dcterms:issued|dcterms:date", ["[1950..1959]"]),
        ("subjects", "dcndl:genre/skos:prefLabel", ["漫画"]),
        (
            "subjects",
            "dcterms:subject/a",
            [PREFIXES["madsrdf"] + kind for kind in ("Geographic", "PersonalName", "Topic")]
            + [PREFIXES["skos"] + "Concept"] * 3,
        ),
        (
            "notes",
            "n1:noteArea/n1:note",
            ["内容 (未完): 冬の駅", "出演: 山田花子", "受賞: 青空文学賞, 2019", "対象年齢: 8-12歳"],
        ),
        ("links", "n1:noteArea/n1:note", ["記述の情報源: 3巻2号"]),
        ("links", "foaf:page/rdfs:label", ["本文を読む", "目次"]),
        ("links", "dcterms:hasFormat", ["https://lib.example/full"]),
        (
            "copies",
            "dcndl:record/(dcndl:location|dcndl:callNumber)",
            ["913.6 ヤ", "913.6 ヤ", "分館 書庫", "本館 一般"],
        ),
        ("numbers", "rdfs:seeAlso", ["https://doi.org/10.5555/12345678", "https://lccn.loc.gov/2019000001"]),
    ],
)
def test_the_cases(graph, record, path, expected):
    assert values(graph, record, path) == expected


def test_numbers_are_typed_and_a_reading_is_tagged_by_its_script(graph):
    def literals(record, name):
        return graph.objects(rdflib.URIRef(f"{BASE}bib/{record}"), rdflib.URIRef(name))

    assert {n.datatype.rpartition("/")[2] for n in literals("numbers", PREFIXES["dcterms"] + "identifier")} == {
        "DOI",
        "lccn",
    }
    assert [reading.language.lower() for reading in literals("hangul", PREFIXES["dcndl"] + "transcription")] == [
        "ko-hang"
    ]


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("year:1957", ["date-decade"]),
        ("title:竹取物語", ["contained"]),
        ("title:山田花子全集", ["series"]),
        ("分館", ["copies"]),
    ],
)
def test_search_finds_them(catalog, query, found):
    with closing(published(catalog)) as snapshot:
        assert [hit.id for hit in search(snapshot, query, "any", [], "relevance", 1, 10).hits] == found


def test_the_pages_show_them(catalog):
    def page(record):
        return (catalog / "site" / "bib" / f"{record}.html").read_text()

    assert 'bib/article.html"' in page("serial-new")
    assert 'bib/serial-old.html"' in page("serial-new")
    assert re.search("鈴木, 一郎[^<]*</a> 訳", page("roles-in-245"))
    assert "1950〜1959 年の間" in page("date-decade")
    assert re.search("本館 一般</td><td[^>]*>913.6 ヤ", page("copies"))
    assert page("links").count("(本文)") == 1


def access(path):
    """What MARC can carry of each record."""
    return {
        record.id: (
            sorted((one.role, one.heading.kind, one.heading.label, one.heading.facet) for one in m.access_points),
            sorted(
                (one.heading.label, set(one.relators) - {"cre"}) for one in m.contributions
            ),  # MARC's way to say creator
            sorted(
                (r.kind, r.label, r.numbering, [n for n in r.numbers if n[0][0] == "(" or n[0] == "ISSN"])
                for r in m.relations
            ),
            [(p.name, p.distributes) for p in m.publishers],
            (
                m.year,
                m.span,
                m.copies,
                {link for link in m.links if link.is_described},
                sorted(m.identifiers),
                sorted(m.values("note")),
            ),
        )
        for record in mokuroku.read(path)
        for m in [record._model]
    }


def through_marc(paths, file):
    return file(mokuroku.convert(paths, to="marcxml").text, "written.xml")


def test_rdf_written_to_marc_and_read_again_is_the_same(file):
    own = file(mokuroku.convert(RECORDS, to="turtle").text, "own.ttl")
    assert access(through_marc(own, file)) == access(own)


def test_dc_ndl_gives_roles_parts_hosts_and_copies_and_counts_the_rest(file):
    converted = mokuroku.convert(path := file(DC_NDL), to="turtle")
    expected = {
        "relators:aut/foaf:name": ["アオゾラ"],
        "relators:trl/foaf:name": ["山田, 花子"],
        "dcterms:hasPart/(rdfs:label|dcterms:description)": ["冬の駅", "鈴木一郎 著"],
        "dcterms:isPartOf/(rdfs:label|dcndl:volume|dcterms:identifier)": ["(JTNDL)2", "12-20", "青空評論"],
        "dcterms:relation/rdfs:label": ["若葉だより"],
        "dcndl:record/(dcndl:callNumber|dcndl:holdingIssues|dcndl:holdingAgent/foaf:name)": [
            "1-5巻",
            "Z1",
            "青空図書館",
        ],
    }
    assert {path: values(converted.to_graph(), "1", path) for path in expected} == expected
    assert converted.report.unused == {"DC-NDL partInformation extent": 1, "DC-NDL Item of another library": 1}
    assert access(through_marc(path, file)) == access(path)


def test_ndls_own_dc_ndl_is_the_same_through_marc(corpus, file):
    paths = sorted((corpus / "dcndl").iterdir())
    assert access(through_marc(paths, file)) == access(paths)


@pytest.mark.parametrize(("tag", "kind"), [("700 0_", "Person"), ("710 2_", "Organization")])
@pytest.mark.parametrize("order", [1, -1])
def test_a_guess_never_overrules_a_source_that_says(file, tmp_path, tag, kind, order):
    paths = [file(DC_NDL, "dcndl.xml"), file(book("003 JTNDL", f"{tag} $a アオゾラ $0 7", id="5"))][::order]
    mokuroku.build(paths, tmp_path / "c")
    query = f"SELECT ?kind {{ <{BASE}name/7#agent> a ?kind FILTER (?kind != foaf:Agent) }}"
    for rows in (
        mokuroku.open_catalog(tmp_path / "c").query(query),
        mokuroku.convert(paths, to="turtle").to_graph().query(query, initNs=PREFIXES),
    ):
        assert [str(found) for (found,) in rows] == [PREFIXES["foaf"] + kind]
