"""DC-NDL from `convert`, OAI-PMH and SRU, and what else a harvester needs."""

import pytest
import rdflib
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from sickle import Sickle

import mokuroku
from marc_text import book, model
from mokuroku.model.access_points import Role
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.convert import models
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.mapping import to_model
from mokuroku.settings import Settings
from mokuroku.writers import dcndl
from schemas import valid
from serving import served

ELEMENTS = (
    *("title_proper", "other_title", "parallel_title", "designation", "volume", "edition", "numbering"),
    *("place", "publisher", "extent", "details", "size", "accompanying", "series_numbering", "isbn", "issn", "terms"),
)
FIELDS = (
    "material",
    "reading",
    "year",
    "modified",
    "languages",
    "original_languages",
    "rules",
    "forms",
    "copies",
    "same_as",
)


def what_dcndl_holds(record):
    return {
        **{key: sorted(record.values(key)) for key in ELEMENTS},
        **{name: getattr(record, name) for name in FIELDS},
        "statements": set(record.values("responsibility")),
        "other titles": set(record.other_titles),
        "call numbers": set(record.call_numbers),
        "links": {link.address for link in record.links},
        "names": {
            (*one.heading[:4], one.heading.match, one.role, one.relators)
            for one in record.contributions
            if one.heading.match and one.role != Role.ASSOCIATED
        },
        "agents": {(one.heading.label, one.heading.reading, one.role) for one in record.contributions},
        "subjects": {(heading.label, heading.reading, heading.match) for heading in record.subjects},
        "classes": set(record.notations),
        "relations": [(one.kind, one.title, one.byline) for one in record.relations if one.kind != "series"],
    }


def assert_it_comes_back(source, folder):
    mokuroku.convert(source, "dcndl", output=(written := folder / "written.rdf"))
    ledger = Ledger()
    before = {record.id: what_dcndl_holds(record) for record in models([source], Settings(), Ledger())}
    after = {record.id: what_dcndl_holds(record) for record in models([written], Settings(), ledger)}
    assert (after, ledger.unused) == (before, {})
    kind = rdflib.URIRef("http://ndl.go.jp/dcndl/terms/BibResource")
    assert len(set(rdflib.Graph().parse(written, format="xml").subjects(rdflib.RDF.type, kind))) == len(before)


def test_the_samples_come_back(sample, tmp_path):
    assert_it_comes_back(sample, tmp_path)


@pytest.mark.parametrize("name", ["japanmarc/ndl-2019.mrc", "dcndl"])
def test_ndls_records_come_back(corpus, tmp_path, name):
    assert_it_comes_back(corpus / name, tmp_path)


def through_dcndl(record):
    written = dcndl.record(record, "http://localhost:8000/", None)
    return to_model(SourceRecord("", 1, "dcndl", written.encode()), [], Settings())[0]


def test_an_author_whom_the_statement_omits_a_part_of_the_title_and_a_subjects_list_come_back():
    title = ("245 10 $a The letters of Jane Roe / $c 川辺一郎 編.", "246 30 $a Jane Roe")
    before = model(
        *title, "100 1_ $a Roe, Jane", "700 1_ $a 川辺, 一郎 $e 編者", "650 _7 $a 民話 $2 ndlsh", "650 _0 $a Cats"
    )
    after = through_dcndl(before)
    assert [one.role for one in after.contributions] == [Role.CREATOR, Role.CONTRIBUTOR]
    assert (after.areas, after.other_titles) == (before.areas, before.other_titles)
    assert [one.id for one in after.subjects] == [one.id for one in before.subjects]


def test_an_article_keeps_its_own_uri_at_ndl_and_the_parts_of_its_citation():
    iri = "https://ndlsearch.ndl.go.jp/books/R000000004-I1#material"
    said = "<title>雪</title><identifier datatype='NDLBibID'>1</identifier><publicationName>青空</publicationName>"
    place = {"publicationVolume": "53", "number": "4", "pageRange": "p5-9"}
    said += "".join(f"<{name}>{text}</{name}>" for name, text in place.items())
    source = SourceRecord("", 1, "dcndl", f"<BibResource about='{iri}'>{said}</BibResource>".encode())
    record = to_model(source, [], Settings())[0]
    assert record.same_as == through_dcndl(record).same_as == iri
    written = dcndl.record(record, "http://localhost:8000/", None)
    assert all(f"<dcndl:{name}>{text}<" in written for name, text in place.items())


def test_the_numbers_of_a_host_and_the_authors_in_a_contents_note_come_back():
    host = "773 0_ $t 青空 $x 0910-3201 $w (JTNDL)000000010774"
    before = model("245 00 $a 雪", host, "505 0_ $a 冬の朝 / 山野花子 著 -- 春の夜 / 川辺一郎 著")
    after = through_dcndl(before)
    assert [set(one.numbers) for one in after.relations if one.kind == "host"] == [
        {("(JTNDL)", "000000010774"), ("ISSN", "09103201")}
    ]
    assert after.notes[-1].text == "内容: 冬の朝 / 山野花子 著. 春の夜 / 川辺一郎 著"


def test_the_issn_of_a_book_comes_back_as_one_note():
    before = model("245 00 $a 雪", "022 __ $a 0910-3201")
    assert [note.text for note in through_dcndl(before).notes] == ["ISSN 0910-3201"]


def test_a_person_with_a_subdivision_is_a_name_in_mods(file):
    written = mokuroku.convert(file(book("600 14 $a 森, 次郎, $d 1901- $x 評論")), "mods").text
    subject = etree.fromstring(written.encode()).find(".//{*}subject")
    assert [(etree.QName(part).localname, "".join(part.itertext()).strip()[:5]) for part in subject] == [
        ("name", "森, 次郎"),
        ("topic", "評論"),
    ]


WORDS = st.text("雪町あアa1&<>\"'", min_size=1, max_size=6).map(lambda text: f"本{text}本")


@given(id=st.text("a1 /.~雪", min_size=1, max_size=5).filter(str.strip), words=st.lists(WORDS, min_size=5, max_size=5))
def test_any_id_and_text_come_back(id, words):
    lines = "245 00 $a {} : $b {}|260 __ $b {} (発売)|650 _7 $a {} $2 ndlsh|852 __ $b {}".format(*words).split("|")
    before = model(*lines, id=id)
    after = through_dcndl(before)
    assert (after.id, what_dcndl_holds(after)) == (before.id, what_dcndl_holds(before))


@pytest.mark.parametrize(
    "address",
    ["/oai?verb=ListRecords&metadataPrefix=dcndl", "/sru?operation=searchRetrieve&query=青空&recordSchema=dcndl"],
)
def test_a_response_in_dcndl_is_a_file_that_we_read(case_server, file, address):
    records = mokuroku.read(file(case_server.get(address).content))
    assert {record.id for record in records} == {"about", "english", "first", "namesake", "revised"}


def test_oai_dc_leads_back_to_the_page_and_the_papers_dublin_core_does_not(file, tmp_path):
    source = file(book("856 40 $u https://lib.example/full/1", "020 __ $a 9784000000000"))
    mokuroku.build(source, tmp_path / "c", config=file("site = false", "a.toml"))
    with served(tmp_path / "c") as client:
        (record,) = Sickle(f"{client.base_url}/oai").ListRecords(metadataPrefix="oai_dc")
    assert record.metadata["identifier"] == [
        "http://localhost:8000/bib/1",
        "https://lib.example/full/1",
        "9784000000000",
    ]
    assert "lib.example" not in mokuroku.convert(source, "dc").text


def test_oai_pmh_has_valid_mods(case_server, corpus):
    response = case_server.get("/oai?verb=ListRecords&metadataPrefix=mods").content
    records = list(etree.fromstring(response).iter("{http://www.loc.gov/mods/v3}mods"))
    assert len([valid(corpus, "mods-3-8.xsd", etree.tostring(record)) for record in records]) == 5
