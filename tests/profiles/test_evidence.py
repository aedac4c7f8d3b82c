"""A level warns of an element that is missing though the record itself shows that the item has it."""

import pytest

import mokuroku
from marc_text import PHYSICAL, PUBLISHED, TITLE, book, findings, iso

UNSIGNED = "245 00 $a 雪国"
TRANSLATED = "041 1_ $a jpn $h eng"


def coded(at, text):
    usual = "190212s2019    ja " + " " * 17 + "jpn  "
    return "008 " + usual[:at] + text + usual[at + len(text) :]


def expected(source, **options):
    """Return the rule of each warning that rests on a record's own evidence, by the record's id."""
    found = (
        (record.id, finding) for record in mokuroku.validate(source, **options).records for finding in record.findings
    )
    return [(id, finding.rule) for id, finding in found if ", though the " in finding.message]


@pytest.mark.parametrize(("level", "more"), [(1, []), (2, [("no-original", "2.7")]), (3, [("no-original", "2.7")])])
def test_the_cases(cases, level, more):
    assert expected(cases / "profiles/evidence.mrk", level=level) == [
        ("no-statement", "2.1.5"),
        ("no-series", "2.6.1"),
        *more,
    ]
    assert mokuroku.validate(cases / "profiles/evidence.mrk", level=level).valid == 4


@pytest.mark.parametrize(
    ("kind", "evidence", "mended", "level", "rule"),
    [
        ("nam", ["490 1_ $a 青空文庫", "830 _0 $a 青空文庫 ; $v 12"], ["490 1_ $a 青空文庫 ; $v 12"], 2, "2.6.6"),
        ("nam", [TRANSLATED], ["500 __ $a 原タイトル: Snow"], 2, "2.7"),
        ("nam", [TRANSLATED, "500 __ $a 索引あり"], ["240 10 $a Snow"], 2, "2.7"),
        ("nam", [coded(18, "ab")], ["300 __ $a 9p : $b 挿図 ; $c 19cm"], 2, "2.5.2"),
        ("nam", ["024 3_ $a 9794000000016"], ["020 __ $a 9794000000016"], 2, "2.8.1"),
        (
            "nam",
            ["710 2_ $a 若葉印刷 $4 prt"],
            ["260 __ $a 東京 : $b 青空書房, $c 2019 $e (花巻 : $f 若葉印刷)"],
            3,
            "2.4.4",
        ),
        ("nem", [coded(22, "bh"), "255 __ $a 1:25000"], ["255 __ $a 1:25000 ; $b 横メルカトル図法"], 2, "4.3.2"),
        ("njm", ["007 sd fsngnn"], ["300 __ $a 録音ディスク 1枚 : $b ステレオ"], 2, "6.5.2"),
        ("ngm", ["007 vd cvaizs"], ["300 __ $a ビデオディスク 1枚 : $b カラー"], 2, "7.5.2"),
        ("nkm", ["007 kj co"], ["300 __ $a 版画 1枚 : $b 多色刷 ; $c 26cm"], 2, "8.5.2"),
        ("nmm", [coded(26, "d")], ["256 __ $a テキスト・データ"], 1, "9.3.1"),
        ("nam", ["007 he bmb"], ["300 __ $a マイクロフィッシュ 1枚 : $b ネガ ; $c 15cm"], 2, "12.5.2"),
        ("nas", ["260 __ $a 東京 : $b 青空書房, $c 1990-"], ["362 0_ $a 1号-"], 1, "13.3.1"),
    ],
)
def test_a_warning_begins_at_its_level_and_ends_when_the_element_is_recorded(file, kind, evidence, mended, level, rule):
    replaced = {line[:3] for line in mended} - {"500"}
    kept = [line for line in evidence if line[:3] not in replaced]
    source = file(book(*evidence, kind=kind, id="lacks") + book(*kept, *mended, kind=kind, id="has"))
    assert [expected(source, level=at) for at in (1, 2, 3)] == [[("lacks", rule)] * (at >= level) for at in (1, 2, 3)]


@pytest.mark.parametrize(
    "lines",
    [
        (UNSIGNED, "110 2_ $a 青空市"),
        (UNSIGNED, "700 12 $a 山田, 花子. $t 雪"),
        (UNSIGNED, "700 1_ $a 山田, 花子, $e former owner"),
        (UNSIGNED, "505 0_ $a 雪 / 山田花子 著", "700 1_ $a 山田, 花子"),
        ("041 0_ $a jpn $h eng",),
        ("041 1_ $a jpn $h eng $h fre",),
        (TRANSLATED, "505 0_ $a 雪. 春"),
        ("710 2_ $a 青空書房 $4 prt",),
        (TRANSLATED, "700 1_ $i Translation of: $a Snow, John. $t Snow"),
        (TRANSLATED, "765 0_ $t Snow"),
        ("020 __ $z 9794000000016", "024 3_ $a 9794000000016"),
        (coded(18, "f"),),
        (coded(18, "a"), "500 __ $a おもに図"),
        (coded(18, "a"), "300 __ $a 図版 96p ; $c 30cm"),
        (coded(18, "b"), "300 __ $a 210p ; $c 26cm + $e 地図 2枚"),
    ],
)
def test_what_has_another_explanation_is_no_evidence(file, lines):
    assert expected(file(book(*lines)), level=3) == []


def test_spaces_at_the_ends_of_lines_change_no_warning(cases, file):
    clean = cases / "profiles/evidence.mrk"
    assert expected(file(clean.read_text("utf-8").replace("\n", "  \n"), "spaced.mrk")) == expected(clean)


def test_a_projection_or_stereo_may_stand_in_a_note(file):
    assert expected(file(book("007 sd fsngnn", "500 __ $a Compact disc; stereo.", kind="njm"))) == []
    assert expected(file(book(coded(22, "bd"), "255 __ $a 1:25000", "500 __ $a メルカトル図法", kind="nem"))) == []


@pytest.mark.parametrize(("severity", "said"), [("error", [("warning", "2.8.1")]), ("off", [])])
def test_a_librarys_rules_can_silence_the_warning_but_not_make_it_an_error(file, severity, said):
    config = file(f'[rules]\n"2.8.1" = "{severity}"', "mokuroku.toml")
    report = mokuroku.validate(file(book("024 3_ $a 9794000000016")), config=config)
    found = [(one.severity, one.rule) for record in report.records for one in record.findings if one.rule == "2.8.1"]
    assert (report.valid, found) == (1, said)


@pytest.mark.parametrize("level", [1, 2, 3])
def test_ndls_records_raise_no_alarm(corpus, level):
    assert expected([corpus / "japanmarc", corpus / "dcndl"], level=level) == []


def test_a_description_that_is_cut_to_a_level_keeps_its_exemption(file):
    thesis = file(iso(TITLE, "260 __ $c 2019", PHYSICAL, "502 __ $a 博士論文"))
    assert findings(mokuroku.validate(file(mokuroku.convert(thesis, level=1).text, "cut"), level=1, exact=True)) == []


THESIS = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
  xmlns:dcterms="http://purl.org/dc/terms/" xmlns:dcndl="http://ndl.go.jp/dcndl/terms/"><dcndl:BibResource>
  <dcterms:title>雪の研究</dcterms:title><dcterms:date>1999</dcterms:date><dcterms:extent>90p ; 30cm</dcterms:extent>{}
</dcndl:BibResource></rdf:RDF>"""
SHEET = "タイトル,出版年,ページ数,大きさ,資料種別\n雪の研究,1999,90,30,{}\n"


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (SHEET.format("修士論文"), "修士論文"),
        (SHEET.format("thesis"), "Thesis"),
        (THESIS.format('<dcndl:materialType rdfs:label="博士論文"/>'), "博士論文"),
        (
            THESIS.format("<dcndl:degreeName>工学博士</dcndl:degreeName><dcndl:dateGranted>1999</dcndl:dateGranted>"),
            "学位論文: 工学博士, 1999",
        ),
    ],
    ids=["sheet", "sheet in English", "DC-NDL's type", "DC-NDL's degree"],
)
def test_a_thesis_needs_no_publisher_in_any_source(file, text, note):
    (record,) = mokuroku.read(source := file(text, "thesis"))
    assert (record.material, mokuroku.validate(source).valid) == ("book", 1)
    assert f'"{note}"' in mokuroku.convert(source, "ntriples").text


@pytest.mark.parametrize("word", ["雑誌記事", "記事・論文"])
def test_an_article_in_a_sheet_needs_no_imprint(file, word):
    assert mokuroku.validate(file(f"タイトル,資料種別\n雪の研究,{word}\n", "a.csv")).valid == 1


def test_rdf_that_states_no_trait_is_exempt_by_what_it_shows(file):
    whole = mokuroku.convert(file(iso(TITLE, "260 __ $c 2019", PHYSICAL, "500 __ $a 博士論文")), "ntriples").text
    as_released = "".join(line for line in whole.splitlines(keepends=True) if "#trait>" not in line)
    assert (as_released != whole, mokuroku.validate(file(as_released, "a.nt")).valid) == (True, 1)


def test_an_exact_level_refuses_a_misspelt_term_of_ncr_and_no_other_vocabularys(file):
    cut = mokuroku.convert(file(iso(TITLE, PUBLISHED, PHYSICAL)), "ntriples", level=1).text
    foreign = cut + '<http://localhost:8000/bib/1> <http://lib.example/shelf> "3" .\n'
    misspelt = cut.replace("#statementOfResponsibility>", "#statementOfResponsability>")
    assert [mokuroku.validate(file(text, "a.nt"), level=1, exact=True).valid for text in (foreign, misspelt)] == [1, 0]
