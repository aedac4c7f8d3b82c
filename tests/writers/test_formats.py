"""Every source to every format, and back where we read it."""

import io
import re

import pymarc
import pytest
from lxml import etree

import mokuroku
from legacy_text import TEXT
from marc_text import book
from mokuroku.model.namespaces import DC, RDF
from mokuroku.settings import OUTPUT_FORMATS
from mokuroku.writers import formats
from schemas import valid

NOT_MARC_21 = {"testunimarc.dat", "marc1.marc", "marc2.marc", "marc3.marc"}


@pytest.fixture
def sources(corpus, sample, file):
    as_rdf = file(mokuroku.convert(sample).text, "sample.ttl")
    real = [corpus / name for name in ("japanmarc", "marc21", "marc21-japanese", "dcndl")]
    return [*real, as_rdf, file(TEXT), sample.with_name("template.csv")]


def test_every_record_file_in_the_corpus_is_read_with_each_record_accounted_for(corpus):
    paths = [
        p for folder in ("japanmarc", "marc21", "marc21-japanese", "dcndl") for p in (corpus / folder).rglob("*.*")
    ]
    for path in paths:
        if path.name in NOT_MARC_21:
            with pytest.raises(mokuroku.InputError, match=r"UNIMARC|danMARC"):
                mokuroku.validate(path)
            continue
        data, report = path.read_bytes(), mokuroku.validate(path)
        present = (
            data.count(b"\x1d") or data.count(b"leader>") // 2 or {"ndl-2022-loose-fields.txt": 5}.get(path.name, 1)
        )
        assert (path.name, report.valid + report.invalid + report.deleted, report.rejected) == (path.name, present, 0)


@pytest.mark.parametrize(("to", "schema"), [("marcxml", "MARC21slim.xsd"), ("mods", "mods-3-8.xsd")])
def test_records_of_every_source_are_valid_by_the_schema(corpus, sources, to, schema):
    assert len(valid(corpus, schema, mokuroku.convert(sources, to).text)) > 750


def test_marc_21_becomes_marcxml_with_nothing_changed(ndl):
    theirs = [record.as_dict() for record in pymarc.MARCReader(io.BytesIO(ndl.read_bytes()))]
    ours = pymarc.parse_xml_to_array(io.BytesIO(mokuroku.convert(ndl, "marcxml").text.encode()))
    assert [record.as_dict() for record in ours] == theirs


def test_other_sources_keep_their_description_and_readings_through_marcxml(corpus, ndl, file):
    for source in (corpus / "dcndl", file(TEXT), file(mokuroku.convert(ndl).text, "ndl.ttl")):
        through = file(mokuroku.convert(source, "marcxml").text, "through.xml")
        # 022 and 028 have no place for a price, so it may come back on a line of its own.
        ours, theirs = (sorted(re.split("\n| : ", mokuroku.convert(s, "isbd").text)) for s in (through, source))
        assert ours == theirs
        assert [r.material for r in mokuroku.read(through)] == [r.material for r in mokuroku.read(source)]
    assert 'dcndl:transcription "デンシ ショセキ ノ セイサク ト ハンバイ"@ja-Kana' in mokuroku.convert(through).text


@pytest.mark.parametrize("to", ["turtle", "rdfxml", "jsonld", "ntriples"])
def test_what_one_library_exports_another_can_build_from(ndl, sample, file, to):
    exported = file(mokuroku.convert([ndl, sample], to, base_uri="https://first.example/").text)
    again, direct = (mokuroku.convert(source, "ntriples") for source in (exported, [ndl, sample]))
    # Two of NDL's records spell the reading of one keyword differently, and a heading has only one.
    assert {line.split('"')[1] for line in set(again.text.splitlines()) ^ set(direct.text.splitlines())} == {
        "デンシ ショセキ",
        "Denshi shoseki",
    }
    assert again.report.unused == {}


def test_a_catalogue_is_built_from_rdf_in_any_order(sample, file, tmp_path):
    shuffled = file("\n".join(sorted(mokuroku.convert(sample, "ntriples").text.splitlines(), reverse=True)))
    mokuroku.build(shuffled, tmp_path / "c")
    with mokuroku.open_catalog(tmp_path / "c") as catalog:
        assert {r.id: r.to_isbd() for r in catalog} == {r.id: r.to_isbd() for r in mokuroku.read(sample)}


def test_marc_21_gives_dublin_core_by_the_same_table(file):
    fields = ["020 __ $a 4-00-000008-X", "490 0_ $a 青空 / 青空会 編", "538 __ $a CD-ROM", "700 1_ $a 山田, 花子"]
    (description,) = etree.fromstring(mokuroku.convert(file(book(*fields)), "dc").text.encode())
    assert {
        e.tag.removeprefix(f"{{{DC}}}"): e.text.strip() or [li.text for li in e.find(f"{{{RDF}}}Bag")]
        for e in description
    } == {
        "title": ["雪国", "青空"],
        "creator": ["山田花子 著", "山田, 花子"],
        "publisher": "青空書房",
        "contributor": ["青空会 編", "青空会"],
        "date": "2019.2",
        "identifier": "4-00-000008-X",
        "coverage": "東京",
    }


def test_mods_has_the_records_facts(ndl):
    root = etree.fromstring(mokuroku.convert(ndl, "mods").text.encode())
    (record,) = root.xpath("*[*/*[local-name()='recordIdentifier']='028892274']")
    found = [
        record.findtext(path)
        for path in (
            "{*}titleInfo/{*}title",
            "{*}titleInfo[@script='Kana']/{*}title",
            "{*}name/{*}namePart",
            "{*}classification[@edition='10']",
        )
    ]
    assert found == ["電子書籍の制作と販売", "デンシ ショセキ ノ セイサク ト ハンバイ", "沢辺, 均", "023.1"]


def test_the_help_lists_every_format_and_no_other():
    assert set(OUTPUT_FORMATS) == set(formats.FORMATS)
