import pytest

import mokuroku
from authority_text import blocks, book_by, figure_1
from marc_text import book
from schemas import valid

NS = {"m": "http://www.loc.gov/mads/v2", "mods": "http://www.loc.gov/mods/v3"}


def mads_of(corpus, files):
    root = valid(corpus, "mads-2-0.xsd", mokuroku.convert(files, "mads").text)
    return lambda path: root.xpath(path, namespaces=NS)


def test_figure_1_gives_the_facts_of_figure_2(shared, corpus, file):
    found = mads_of(corpus, file(figure_1(shared)))
    assert [(form.get("script"), [part.text for part in form[0]]) for form in found("//m:authority")] == [
        ("Jpan", ["谷部", "路人", "1882-1934"]),
        ("Kana", ["タニベ", "ロジン", "1882-1934"]),
        ("Latn", ["Tanibe", "Rozin", "1882-1934"]),
    ]
    assert found("//m:authority[1]//m:namePart/@type") == ["family", "given", "date"]
    assert found("//m:variant[@otherType='本名']//m:namePart/text()") == ["谷部達人"]
    assert found("//m:note[@type='history']/text()") == ["東北大学・名誉教授"]
    assert found("//m:note[@type='source']/text()") == ["歌集蘆葉", "根拠：家族回答"]
    assert "タニベ、ロジン（谷部路人）" in found("//m:note[@type='change']/text()")[0]
    assert found("//mods:title/text()") == ["歌集蘆葉"]
    assert found("//mods:note[@type='character set']/text()") == ["0012"]
    said = found("//m:recordInfo//text()[normalize-space()]")
    assert said == ["JTNDL", "20001205", "20001205141300.0", "00000171", "NCR", "jpn"]


def test_the_real_file_is_valid_mads_and_builds(corpus, tmp_path):
    path = corpus / "authority/marc21-1066.mrc"
    assert len(mads_of(corpus, path)("m:mads")) == 1066
    report = mokuroku.build(path, tmp_path / "c")
    assert (report.valid, len(report.notices)) == (1066, 1)
    with mokuroku.open_catalog(tmp_path / "c") as catalog:
        assert catalog.query(
            'ASK { [] skos:altLabel "Docks" ; skos:related/madsrdf:authoritativeLabel "Havenarbeiders" }'
        ).askAnswer


def test_marcxml_is_valid_and_loses_nothing_that_mads_has(shared, corpus, file):
    for source in (file(figure_1(shared), "1.xml"), file(blocks(), "a.mrc"), corpus / "authority/marc21-1066.mrc"):
        text = mokuroku.convert(source, "marcxml").text
        valid(corpus, "MARC21slim.xsd", text)
        assert mokuroku.convert(file(text, "through.xml"), "mads").text == mokuroku.convert(source, "mads").text


def test_ndls_rdf_keeps_its_facts_through_marcxml(corpus, file):
    source = corpus / "authority/ndl-00054222.rdf"
    text = mokuroku.convert(source, "marcxml").text
    valid(corpus, "MARC21slim.xsd", text)
    assert set(mokuroku.convert(file(text)).to_graph()) == set(mokuroku.convert(source).to_graph())


@pytest.mark.parametrize("to", ["turtle", "ntriples", "jsonld", "rdfxml"])
def test_our_rdf_is_read_back(file, to):
    first = mokuroku.convert(file(blocks() + book_by("$a 青山, 霞 $0 00000009", "084 __ $a 911.168 $2 njb/09")), to)
    second = mokuroku.convert(file(first.text, "again"), to)
    assert second.report.converted == 2
    assert set(second.to_graph()) == set(first.to_graph())


def test_classes_and_subjects_from_books_are_marked_as_derived(corpus, file):
    about = ("084 __ $a 911.168 $2 njb/09", "650 _7 $a 短歌 $2 ndlsh")
    found = mads_of(corpus, file(book_by("$a 青山, 霞 $0 00000009", *about) + blocks()))
    assert found("//m:classification/text()") == ["KH11"]
    assert found("//mods:classification[@displayLabel='derived'][@authority='ndc'][@edition='9']/text()") == ["911.168"]
    assert found("//mods:subject[@displayLabel='derived']/mods:topic/text()") == ["短歌"]
    assert found("//mods:subject[not(@displayLabel)]/mods:topic/text()") == ["青山, 家"]


def test_a_format_that_has_no_place_for_a_record_says_so(file):
    with pytest.raises(mokuroku.InputError, match="MADS is for authority records"):
        mokuroku.convert(file(book()), "mads")
    converted = mokuroku.convert(file(book() + blocks()), "isbd")
    assert "青山" not in converted.text
    assert "authority records have no form" in converted.report.notices[0]
