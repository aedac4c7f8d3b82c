"""Who did what, and what else a cataloguer recorded, from end to end. The records in cases/meaning are made for the project."""

import re
from pathlib import Path
from urllib.parse import unquote_plus

import pytest
from lxml import etree

import mokuroku
from marc_text import book, findings, model
from mokuroku.model.namespaces import PREFIXES
from serving import run
from sheet_text import rules

CASES = Path(__file__).with_name("cases") / "meaning"
FILES = [CASES / name for name in ("credits.mrk", "merger.xml", "contents.xml", "subtitle.xml", "opensearch.xml")]
BASE = "http://localhost:8000/"
MODS = {"m": "http://www.loc.gov/mods/v3"}


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    mokuroku.build(FILES, directory := tmp_path_factory.mktemp("credits") / "catalog")
    return directory


@pytest.fixture(scope="module", params=["convert", "build", "convert from its own RDF"])
def graph(request, catalog, tmp_path_factory):
    if request.param == "build":
        with mokuroku.open_catalog(catalog) as opened:
            return opened.query("CONSTRUCT WHERE { ?s ?p ?o }").graph
    converted = mokuroku.convert(FILES, to="turtle")
    if request.param != "convert":
        (path := tmp_path_factory.mktemp("again") / "own.ttl").write_text(converted.text)
        converted = mokuroku.convert(path, to="turtle")
    return converted.to_graph()


def values(graph, record, path):
    rows = graph.query(f"SELECT DISTINCT ?v {{ <{BASE}bib/{record}> {path} ?v }}", initNs=PREFIXES)
    return sorted(str(value) for (value,) in rows)


@pytest.mark.parametrize(
    ("record", "path", "expected"),
    [
        ("statement-only", "dcterms:creator/foaf:name", ["山野花子"]),
        ("statement-only", "relators:ill/foaf:name", ["川辺一郎"]),
        ("editing-body", "dcterms:creator/foaf:name", ["山野, 花子"]),
        ("editing-body", "dcterms:contributor/foaf:name", ["若葉社"]),
        ("variant-kanji", "(dcterms:creator|dcterms:contributor)/foaf:name", ["高濱, 一郎"]),
        ("variant-kanji", "dcterms:creator", []),
        ("variant-kanji", "relators:trl/foaf:name", ["高濱, 一郎"]),
        ("performers", "dcterms:creator", []),
        ("performers", "(relators:prf|relators:itr)/foaf:name", ["山野, 花子"]),
        ("performers", "relators:cnd/foaf:name", ["海野, 三郎"]),
        ("main-entry", "dcterms:creator/foaf:name", ["Aozora Survey"]),
        ("main-entry", "relators:fnd/foaf:name", ["Wakaba Fund"]),
        ("not-authors", "(dcterms:creator|dcterms:contributor)", []),
        ("not-authors", "dcterms:relation/(rdfs:label|rdfs:comment)", ["春の町", "続編", "翻案の原作", "霧笛の町"]),
        ("not-authors", "dcterms:relation/dcterms:creator/foaf:name", ["森下, 梢"]),
        ("not-authors", "relators:fmo/foaf:name", ["海野, 三郎"]),
        ("slash-in-title", "dcndl:transcription", ["ユキ / コオリ / シモ ノ カンサツ"]),
        ("distributor", "relators:dst/dcndl:transcription", ["ワカバシャ"]),
        ("imprint-order", "dcterms:issued", ["2019"]),
        ("imprint-order", "dcterms:dateCopyrighted", ["2018"]),
        ("still-running", "dcterms:date", ["1990/.."]),
        ("reprint", "dcterms:issued", ["2010"]),
        ("manuscript", "dcterms:issued", ["1899"]),
        ("contents", "dcterms:hasPart/rdfs:label", ["冬の駅", "春の坂"]),
        ("contents", "dcterms:hasPart/dcterms:creator/foaf:name", ["山野花子", "川辺一郎"]),
        (
            "with-holdings",
            "dcndl:record/(dcndl:location|dcndl:callNumber|dcterms:identifier)",
            ["0009", "913.6 ヤ", "本館"],
        ),
        ("099000020", "dcterms:replaces/rdfs:label", ["そら. 北国版"]),
        ("099000021", "dcterms:hasPart/rdfs:label", ["Spring slope", "Summer sea", "Winter station"]),
        ("099000022", "dcndl:transcription", ["ユキ ノ マチ : シャシンシュウ"]),
        ("099000023", "(relators:prf|relators:itr)/foaf:name", ["山野花子"]),
        ("099000023", "dcterms:creator", []),
        ("R100000094-I099000024", "dcterms:subject/skos:prefLabel", ["市政", "雪害"]),
    ],
)
def test_the_cases(graph, record, path, expected):
    assert values(graph, record, path) == expected


def test_only_the_swapped_dates_of_the_reprint_get_a_warning_about_dates():
    found = rules(mokuroku.validate(CASES / "credits.mrk"))
    assert [pair for pair in found if re.search("date|year", pair[1])] == [("reprint", "dates-swapped")]


def test_a_serial_that_still_runs_is_found_by_any_year_since_it_began(catalog):
    assert ["still-running" in run("search", catalog, f"year:{year}").out for year in (1989, 2005)] == [False, True]


def test_a_citation_names_the_publisher_and_no_one_who_is_not_an_author(catalog):
    def coins(record):
        page = (catalog / "site/bib" / f"{record}.html").read_text()
        return unquote_plus(re.search('class="Z3988" title="([^"]*)"', page)[1])

    assert re.search("rft.pub=青空書房&", coins("imprint-order") + "&")
    assert "rft.date=2019" in coins("imprint-order")
    assert "rft.au" not in coins("not-authors")
    assert "rft.au" in coins("statement-only")


def test_mods_has_the_parts_of_a_subject_and_the_source_of_a_genre():
    made = etree.fromstring(mokuroku.convert(FILES, "mods").text.encode())
    (subject,) = made.xpath("//m:subject[m:temporal]", namespaces=MODS)
    assert [(etree.QName(part).localname, part.text) for part in subject] == [
        ("topic", "雪害"),
        ("geographic", "北海道"),
        ("temporal", "昭和時代"),
        ("genre", "写真集"),
    ]
    assert made.xpath("//m:genre[. = '絵本']/@authority", namespaces=MODS) == ["ndlgft"]


@pytest.mark.parametrize(
    ("fields", "path", "expected"),
    [
        (["245 00 $a Snow", "700 1_ $a Roe, Jane"], "bf:contribution/a ?v", ["Contribution"]),
        (["008 190212s2019    ja |||||||||||||||||zxx  "], "bf:language ?v", ["zxx"]),
        (["041 1_ $a jpn $h fre"], "bf:note/bf:language ?v", ["fre"]),
        (["050 00 $a PL832 $b .A9"], "bf:classification/bf:itemPortion ?v", [".A9"]),
        (["306 __ $a 011500"], "bf:duration ?v", ["PT1H15M"]),
        (["264 _4 $c ©2018"], "bf:hasInstance/bf:copyrightDate ?v", ["2018"]),
        (["028 02 $a AO-1 $b Aozora"], "bf:hasInstance/bf:identifiedBy/a ?v", ["AudioIssueNumber"]),
        (["504 __ $a 文献あり"], "bf:hasInstance?/bf:note/a ?v", ["Note", "biblio"]),
        (
            ["650 _7 $a 雪害 $z 北海道 $2 ndlsh"],
            "bf:subject/madsrdf:componentList/rdf:rest*/rdf:first/a ?v",
            ["Geographic", "Topic"],
        ),
    ],
)
def test_bibframe_keeps_what_the_model_has(file, fields, path, expected):
    made = mokuroku.convert(file(book(*fields)), "bibframe").to_graph()
    rows = made.query(f"SELECT DISTINCT ?v {{ <{BASE}bib/1#work> {path} }}")
    assert sorted(re.split("[/#]", str(value))[-1] for (value,) in rows) == expected


def test_composed_and_decomposed_text_is_one_heading(file):
    subjects = [book(f"650 _4 $a {text}", id=str(at)) for at, text in enumerate(("ガラス", "カ\u3099ラス"))]
    made = mokuroku.convert(file(b"".join(subjects))).to_graph()
    assert values(made, "0", "dcterms:subject") == values(made, "1", "dcterms:subject") != []


@pytest.mark.parametrize(
    ("title", "language", "tag"),
    [("雪国", "jpn", "ja"), ("雪國", "chi", "zh"), ("بلاد الثلج", "ara", "ar"), ("Bilad al-thalj", "ara", "ar-Latn")],
)
def test_a_title_has_its_language_and_direction_on_the_page(
    file, tmp_path, without_reference_pages, title, language, tag
):
    mokuroku.build(file(book(f"245 00 $a {title}", f"041 0_ $a {language}")), tmp_path / "c")
    page = etree.HTML((tmp_path / "c/site/bib/1.html").read_text())
    (holder,) = page.xpath("//h1/descendant-or-self::*[@lang]")
    assert (holder.get("lang"), holder.get("dir")) == (tag, "rtl" if tag == "ar" else None)


def test_a_name_that_only_a_statement_has_gets_no_warning_for_its_reading(file):
    report = mokuroku.validate(file(mokuroku.convert(file(book("245 00 $a Snow / $c 山野花子 著"))).text, "own.ttl"))
    assert (findings(report), rules(report)) == ([], [])


def reply(*elements):
    names = 'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcndl="http://ndl.go.jp/dcndl/terms/"'
    link = "<link>https://ndlsearch.ndl.go.jp/books/R100000002-I1</link>"
    return f'<rss version="2.0" {names}><channel><item><dc:title>雪</dc:title>{link}{"".join(elements)}</item></channel></rss>'


@pytest.mark.parametrize(
    ("elements", "path", "expected"),
    [
        (
            "<dc:creator>Roe, Jane</dc:creator><dc:creator>山野, 花子</dc:creator><dcndl:creatorTranscription>ヤマノ, ハナコ</dcndl:creatorTranscription>",
            "dcterms:creator/dcndl:transcription",
            ["ヤマノ, ハナコ"],
        ),
        ("<dc:creator>アオゾラ</dc:creator>", "dcterms:creator/a", ["http://xmlns.com/foaf/0.1/Agent"]),
        ("<dc:creator>青空研究会 編</dc:creator>", "(dcterms:creator|dcterms:contributor)/foaf:name", ["青空研究会"]),
        (
            "<dc:publisher>東京 : 青空学会 ; 1931-</dc:publisher>",
            "dcterms:publisher/(foaf:name|dcndl:location)",
            ["東京", "青空学会"],
        ),
        (
            "<dc:description>掲載誌：青空 2000-09-07 p.339-</dc:description>",
            "dcterms:isPartOf/(rdfs:label|dcndl:volume)",
            ["2000-09-07 p.339-", "青空"],
        ),
    ],
)
def test_a_reply_of_ndl_search(file, elements, path, expected):
    assert values(mokuroku.convert(file(reply(elements))).to_graph(), "1", path) == expected


def test_each_track_of_a_recording_is_a_part(file):
    made = mokuroku.convert(file(book("505 0_ $a (1)冬の駅(2)春の坂(7)(live)(3)夏の海", kind="njm"))).to_graph()
    assert values(made, "1", "dcterms:hasPart/rdfs:label") == ["冬の駅", "夏の海", "春の坂(7)(live)"]


def test_mods_and_bibframe_keep_a_parts_reading_a_period_and_a_distributor(file):
    fields = (
        "245 00 $6 880-01 $a 雪国. $n 1, $p 冬",
        "880 00 $6 245-01/$1 $a ユキグニ. $n 1, $p フユ",
        "700 0_ $a 雪式部, $c 平安中期",
    )
    source = file(book(*fields, "260 __ $a 東京 : $b 青空書房 ; $a 大阪 : $b 若葉社 (発売), $c 2019"))
    made = etree.fromstring(mokuroku.convert(source, "mods").text.encode())
    paths = (
        "m:titleInfo/m:partName",
        "m:namePart[@type='termsOfAddress']",
        "m:originInfo[@eventType='distribution']/m:publisher",
    )
    assert [made.xpath(f"//{path}/text()", namespaces=MODS) for path in paths] == [
        ["1, フユ"],
        ["平安中期"],
        ["若葉社"],
    ]
    assert made.xpath("//m:originInfo[@eventType='publication']/m:publisher/text()", namespaces=MODS) == ["青空書房"]
    assert 'bf:subtitle "1, フユ"@ja-Kana' in mokuroku.convert(source, "bibframe").text


def test_text_pasted_with_no_break_spaces_keeps_its_title_and_its_roles(file):
    pasted = "=LDR  00000nam a2200000 i 4500\n=001  1\n" + "=245  00$aSnow /$cedited by Jane Roe.\n".replace(
        " ", "\xa0"
    )
    made = mokuroku.convert(file(pasted)).to_graph()
    assert values(made, "1", "(dcterms:title|relators:edt/foaf:name)") == ["Jane Roe", "Snow"]


def test_a_reading_is_kept_whichever_field_of_its_heading_has_it(file):
    fields = (
        "600 14 $a 山田, 花子 $0 00000001",
        "700 1_ $6 880-01 $a 山田, 花子 $0 00000001",
        "880 1_ $6 700-01/$1 $a ヤマダ, ハナコ",
    )
    made = mokuroku.convert(file(book("003 JTNDL", *fields))).to_graph()
    assert values(made, "1", "dcterms:creator/dcndl:transcription") == ["ヤマダ, ハナコ"]


def test_each_of_two_works_has_its_own_reading():
    record = model("245 00 $6 880-01 $a 雪国 ; $b 河童", "880 00 $6 245-01/$1 $a ユキグニ ; $b カッパ")
    assert [record.reading.kana, record.areas[1].reading.kana] == ["ユキグニ", "カッパ"]
