import pyoxigraph
import pytest
import rdflib
from hypothesis import given
from hypothesis import strategies as st
from rdflib.compare import isomorphic

import mokuroku
from marc_text import book
from mokuroku.model.namespaces import DCNDL, DCTERMS, XSD
from mokuroku.writers.rdf import syntaxes

RDFLIB = {"turtle": "turtle", "ntriples": "nt", "jsonld": "json-ld", "rdfxml": "xml"}
texts = st.text(st.sampled_from("\"\\<>&'\n\r\t ]#.") | st.characters(categories=["L", "N", "P", "S", "M"]))


@pytest.mark.parametrize("to", RDFLIB)
@given(plain=texts, tagged=texts, typed=texts)
def test_any_text_comes_back_from_two_parsers_as_it_went_in(to, plain, tagged, typed):
    said = [
        (DCTERMS + "title", plain, ""),
        (DCNDL + "transcription", tagged, "@ja-Kana"),
        (DCTERMS + "identifier", typed, DCNDL + "ISBN"),
    ]
    syntax = syntaxes()[to]
    document = syntax.document(syntax.body([("http://a.example/?x=1&y='2'", said)]))
    expected = {(predicate, value) for predicate, value, _ in said}
    assert {(str(p), str(o)) for _, p, o in rdflib.Graph().parse(data=document, format=RDFLIB[to])} == expected
    quads = pyoxigraph.parse(document, pyoxigraph.RdfFormat.from_media_type(syntax.media_type))
    assert {(quad.predicate.value, quad.object.value) for quad in quads} == expected


def test_the_four_syntaxes_give_one_graph(ndl):
    first, *others = (mokuroku.convert(ndl, to).to_graph() for to in RDFLIB)
    assert len(first) > 155 * 50
    assert all(isomorphic(first, other) for other in others)


def test_nothing_of_one_record_is_said_of_another(file):
    graph = mokuroku.convert(file(book("041 1_ $a jpn $h eng", id="a") + book("041 __ $a jpn", id="b"))).to_graph()
    english = rdflib.URIRef("http://id.loc.gov/vocabulary/languages/eng")
    assert list(graph.subjects(None, english)) == [rdflib.URIRef("http://localhost:8000/bib/a")]
    assert not [subject for subject in graph.subjects() if "id.loc.gov" in subject]


def test_text_is_never_normalised(file):
    name = "大\ufa10, 葛\U000e0100子"
    text = mokuroku.convert(file(book(f"700 1_ $a {name}")), "ntriples").text
    assert f'<http://xmlns.com/foaf/0.1/name> "{name}"' in text


def test_the_access_layer_of_a_real_record(ndl):
    record = next(record for record in mokuroku.read(ndl) if record.id == "028892274")
    graph, uri = record.to_graph(), rdflib.URIRef(record.uri)

    def said(predicate):
        return set(graph.objects(uri, rdflib.URIRef(predicate)))

    assert said(DCTERMS + "title") == {rdflib.Literal("電子書籍の制作と販売")}
    assert said(DCNDL + "transcription") == {
        rdflib.Literal("デンシ ショセキ ノ セイサク ト ハンバイ", lang="ja-Kana"),
        rdflib.Literal("Denshi shoseki no seisaku to hanbai", lang="ja-Latn"),
    }
    assert said(DCTERMS + "creator") == {rdflib.URIRef("http://localhost:8000/name/00214321#agent")}
    assert said(DCTERMS + "issued") == {rdflib.Literal("2018", datatype=XSD + "gYear")}
    assert {str(value) for value in said(DCTERMS + "identifier")} >= {"9784780802320", "23050639"}


def test_vocabulary_base_moves_the_terms_and_validation_follows(file):
    config = file('vocabulary_base = "https://lib.example/terms/"', "mokuroku.toml")
    text = mokuroku.convert(file(book()), "ntriples", config=config).text
    assert "<https://lib.example/terms/ncr1987_1#titleProper>" in text
    assert "tsukuba" not in text
    assert mokuroku.validate(file(text, "moved.nt"), config=config).valid == 1
