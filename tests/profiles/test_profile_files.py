"""Real profiles, and profiles kept in spreadsheets."""

import csv
import io
import re

import openpyxl
import pyshacl
import pytest
import rdflib
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
import paper
from marc_text import book, faulty, findings, messages
from mokuroku.pages.reference.diagram import drawn
from mokuroku.pages.reference.guide import guide_to
from mokuroku.profiles.choice import named
from mokuroku.profiles.dsp.xml_writer import to_xml
from mokuroku.profiles.shacl.compiler import compile_dsp

PREFIXES = """@prefix : <http://e.example/> . @prefix dct: <http://purl.org/dc/terms/> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix sdo: <https://schema.org/> . @prefix xl: <http://www.w3.org/2008/05/skos-xl#> .
"""
UNUSABLE = {
    "edge-jp-types.tsv": ":5: the prefix ndlsh: is not declared(.|\n)*:6: the value type",
    "edge-undeclared-prefix.tsv": ":4: the prefix myns:",
    "TAPtemplate.csv": "describes nothing",
    "edge-noPropertyID.csv": "propertyID column",
    "edge-valueNodeTypeWrong.csv": ":2: valueNodeType must be one of",
}


def slips(path):
    return [re.sub(r".*?:(\d+): warning", r"\1", slip.en) for slip in named(str(path)).warnings]


def test_every_real_profile_compiles_or_says_where_it_is_wrong(corpus, file):
    paths = [path for path in sorted((corpus / "profiles").glob("*/*")) if path.suffix != ".ttl"]
    assert len(paths) == 25
    for path in paths:
        if path.name in UNUSABLE:
            with pytest.raises(mokuroku.ProfileError, match=UNUSABLE[path.name]):
                named(str(path))
            continue
        dsp = named(str(path)).for_material("book")
        shapes = rdflib.Graph().parse(data=compile_dsp(dsp).turtle)
        assert pyshacl.validate(rdflib.Graph(), shacl_graph=shapes)[0]
        assert drawn(guide_to(dsp)).boxes
        assert named(str(file(to_xml(dsp), path.stem + ".xml"))).for_material("book") == dsp


def test_known_slips_get_located_warnings(corpus):
    assert slips(corpus / "profiles/xml/spec-example4-two-resources.xml")[:2] == [
        "7: descriptionTemplateID was read as descriptionTemplateRef",
        "10: maxOccur was read as maxOccurs",
    ]
    assert "197: the reference copy was read as Copy" in slips(corpus / "profiles/xml/swap-2009.xml")
    assert slips(corpus / "profiles/xml/spec-example3-value.xml") == []


def test_figure_9_is_read_as_it_stands(shared, file):
    profile = file(paper.figure_9(shared), "figure9.xml")
    (slip,) = slips(profile)
    assert "LanguageOccurrence belongs inside LiteralConstraint" in slip
    title_only = re.sub(
        "<n1:(statementOf|publicationP|physicalD)(\\w+)>.*?</n1:\\1\\2>", "", paper.figure_10(shared), flags=re.S
    )
    assert mokuroku.validate(file(title_only), profile=profile).valid == 1
    tagged = title_only.replace("<n1:titleProper>", '<n1:titleProper xml:lang="ja">')
    assert findings(mokuroku.validate(file(tagged), profile=profile)) == [("error", "2.1.1")]


def test_a_bundled_dsp_given_as_a_file_judges_marc_as_exact_does(sample, file):
    source = file(book("500 __ $a 注記", "700 1_ $a 山田") + book(id="2"))
    as_file = mokuroku.validate(source, profile=sample.parents[1] / "dsp/book-level2.xml")
    assert (as_file.valid, faulty(as_file)) == (2, [])
    as_file = mokuroku.validate(source, profile=sample.parents[1] / "dsp/book-level1.xml")
    assert as_file.records == mokuroku.validate(source, level=1, exact=True).records


@pytest.mark.parametrize(
    ("name", "good", "bad", "said"),
    [
        (
            "xml/mybookcase.xml",
            ':b dct:title "雪"; dct:creator [foaf:givenname "花"].',
            ':b dct:title "雪"; dct:creator [foaf:age 9].',
            "foaf:age is not part",
        ),
        (
            "dctap/simpleBookTAP.csv",
            ':b a sdo:Book; dct:title "雪"@ja.',
            ':b a sdo:Book; dct:title "雪".',
            "Title (dcterms:title) needs a language tag",
        ),
        (
            "simpledsp/ndl-bibliographic.tsv",
            '<http://iss.ndl.go.jp/books/1> a foaf:Document; dct:title [xl:literalForm "雪"]; dct:issued "2020-01-02"^^xsd:date.',
            '<http://iss.ndl.go.jp/books/1> a foaf:Document; dct:title []; dct:issued "2020-01-02"^^xsd:date.',
            "構造化タイトル: リテラル値",
        ),
    ],
)
def test_data_is_validated_by_a_real_profile_in_each_syntax(corpus, file, name, good, bad, said):
    passing, failing = (
        mokuroku.validate(file(PREFIXES + data), profile=corpus / "profiles" / name) for data in (good, bad)
    )
    assert (passing.valid, passing.records, failing.invalid) == (1, (), 1)
    assert said in messages(failing)[0]


TAP = "propertyID,mandatory,repeatable,valueNodeType,valueDataType,valueConstraint,valueConstraintType,valueShape,shapeID\n"
SIMPLE = "[@NS]\ne\thttp://e.example/\n[MAIN]\n"


@pytest.mark.parametrize("engine", ["fast", "pyshacl"])
@pytest.mark.parametrize(
    ("profile", "good", "bad"),
    [
        (TAP + "dct:type,TRUE", "dct:type 1; dct:date 2", "dct:date 2"),
        (TAP + "dct:type,,n", "dct:type 1", "dct:type 1, 2"),
        (TAP + "dct:type,,,IRI", "dct:type :x", "dct:type []"),
        (TAP + "dct:type,,,IRI LITERAL", "dct:type :x, 1", "dct:type []"),
        (TAP + "dct:type,,,,xsd:integer", "dct:type 1", 'dct:type "1"'),
        (TAP + "dct:type,,,,,large print|braille,picklist", 'dct:type "large print"', 'dct:type "large"'),
        (TAP + "dct:type,,,IRI,,foaf:Image foaf:Document,picklist", "dct:type foaf:Image", "dct:type foaf:Person"),
        (TAP + "dct:type,,,,,http://e.example/,IRIstem", "dct:type :x", "dct:type <http://eXexample/x>"),
        (TAP + "dct:type,,,,,^[0-9]+$,pattern", 'dct:type "12"', 'dct:type "1a"'),
        (TAP + "dct:type,,,,,@ja @en,languageTag", 'dct:type "a"@en', 'dct:type "a"@fr'),
        (TAP + "dct:type,,,,,2,minLength", 'dct:type "雪国"', 'dct:type "雪"'),
        (TAP + "dct:type,,,,,1,maxLength", 'dct:type "雪"', 'dct:type "雪国"'),
        (TAP + "dct:type,,,,,2,minInclusive", "dct:type 2", "dct:type 1"),
        (TAP + "dct:type,,,,,2.5,maxInclusive", "dct:type 2", "dct:type 3"),
        (TAP + "rdf:type,1,,,,foaf:Image\ndct:type", "a foaf:Image, :Other; dct:type 1", "dct:type 1"),
        (
            TAP + "dct:type,,,,,,,a b\nfoaf:name,1,,,,,,,a\nfoaf:age,1,0,,,,,,b",
            "dct:type [foaf:age 1]",
            "dct:type [foaf:age 1, 2]",
        ),
        (SIMPLE + "id\tfoaf:Image\t1\t1\tID\te:", "a foaf:Image", "a foaf:Image. <urn:b> a foaf:Image"),
        (SIMPLE + 't\tdct:type\t0\t-\t文字列\t"大 活字" "点字"', 'dct:type "大 活字", "点字"', 'dct:type "大"'),
        (SIMPLE + "t\tdct:type\t推奨\t１\t制約なし", "dct:date 1", "dct:type 1, :x"),
        (SIMPLE + "t\tdct:type\t1\t-\t参照値\te: foaf:Image", "dct:type :x, foaf:Image", "dct:type foaf:Images"),
        (SIMPLE + "t\tdct:type\t1\t1\t構造化\tfoaf:Agent", "dct:type [a foaf:Agent]", "dct:type [a :Other]"),
    ],
)
def test_each_column_of_a_table_passes_and_fails(file, profile, good, bad, engine):
    reports = [
        mokuroku.validate(file(f"{PREFIXES} :a {data} ."), profile=file(profile, "table"), engine=engine)
        for data in (good, bad)
    ]
    assert [report.invalid for report in reports] == [0, 1]


ROWS = {
    "dctap": [["propertyID", "propertyLabel", "mandatory", "valueConstraint"], ["dct:title", "書名", "TRUE", "雪, 国"]],
    "simple": [["[MAIN]"], ["書名", "dcterms:title", "1", "-", "文字列", '"雪" "国"']],
}


def saved(rows, delimiter=",", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode(encoding)


def workbook(rows):
    made, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        made.active.append([{"TRUE": True, "1": 1}.get(cell, cell) for cell in row])
    made.save(data)
    return data.getvalue()


@pytest.mark.parametrize("rows", ROWS.values(), ids=ROWS)
def test_a_table_gives_one_profile_however_it_was_saved(file, rows):
    forms = [
        saved(rows),
        saved(rows, ";", "utf-8-sig"),
        saved(rows, "\t", "utf-16"),
        saved([["当館のプロファイル"], [], *rows], encoding="cp932"),
        workbook(rows),
    ]
    first, *others = (named(str(file(form, "profile"))).for_material("book") for form in forms)
    assert first.templates[0].statements[0].extras.label == "書名"
    assert others == [first] * 4


def test_a_dctap_finds_its_prefixes_beside_it(file):
    file("prefix,URI\nlib,http://e.example/", "namespaces.csv")
    assert (
        mokuroku.validate(file(PREFIXES + ":a :p 1 ."), profile=file("propertyID,mandatory\nlib:p,1", "tap.csv")).valid
        == 1
    )


def test_a_table_can_judge_the_access_layer_of_marc_and_gets_a_page(file, tmp_path):
    profile = file("propertyID,mandatory\ndct:creator,TRUE", "著者必須.csv")
    report = mokuroku.build(
        file(book("700 1_ $a 山田, 花子") + book("245 00 $a 雪国", id="2")), tmp_path / "c", profile=profile
    )
    assert (report.valid, [record.id for record in faulty(report)]) == (1, ["2"])
    assert (tmp_path / "c/site/profiles/著者必須.html").is_file()


def test_rdf_that_a_profile_is_not_about_is_an_error(corpus, file):
    with pytest.raises(mokuroku.InputError, match="no description that simpleBookTAP is about"):
        mokuroku.validate(file(PREFIXES + ":a :p 1 ."), profile=corpus / "profiles/dctap/simpleBookTAP.csv")


CLEAN = [
    (
        TAP + "dct:type,TRUE,n,IRI,,foaf:Image,picklist,,a\ndct:date,,,,xsd:date,^2,pattern\ndct:creator,,,,,,,a"
    ).encode(),
    (
        SIMPLE + 'id\tfoaf:Image\t1\t1\tID\te:\nt\tdct:type\t0\t-\t文字列\t"a" "b"\nc\tdct:creator\t0\t1\t構造化\t#MAIN'
    ).encode(),
    b'level = 1\nadopt = ["terms"]\n[alternatives]\nnames = 2\n[book.elements.size]\npattern = "cm$"',
]


@pytest.mark.parametrize("which", range(4))
@given(
    st.lists(
        st.tuples(st.floats(0, 1), st.integers(0, 9), st.text(',\t\n":#[]<>=1a\\ \0', max_size=3)),
        min_size=1,
        max_size=3,
    )
)
def test_a_damaged_profile_compiles_or_is_refused(file, sample, which, damage):
    data = [*CLEAN, (sample.parents[1] / "dsp/book-level1.xml").read_bytes()][which]
    for where, length, other in damage:
        at = int(where * len(data))
        data = data[:at] + other.encode() + data[at + length :]
    try:
        report = mokuroku.validate(file(book()), profile=file(data, "damaged"))
    except mokuroku.ProfileError as refusal:
        assert "damaged" in str(refusal)
    else:
        assert report.valid + report.invalid == 1
