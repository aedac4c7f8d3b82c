"""bib/{id}.json: plain to a program that knows no RDF, and the record's triples to one that does."""

import json
from collections import Counter

import pyoxigraph
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from marc_text import model
from mokuroku.model.namespaces import DCNDL, DCTERMS, FOAF, XSD
from mokuroku.settings import Settings
from mokuroku.writers import plain_json, rdf
from mokuroku.writers.graph import IRI, PLAIN


def triples(text, syntax):
    return {str(quad) for quad in pyoxigraph.parse(text, syntax)}


def as_json_ld(document, context):
    """The context is put in, since no parser here may fetch it."""
    return triples(json.dumps(json.loads(document) | json.loads(context)), pyoxigraph.RdfFormat.JSON_LD)


def test_it_has_short_keys_and_an_array_wherever_a_value_may_repeat(case_server):
    answer = case_server.get("/bib/first.json")
    book = answer.json()
    assert (answer.headers["content-type"], book["@context"]) == (
        "application/json",
        "http://localhost:8000/context.jsonld",
    )
    assert (book["title"], book["year"], book["isbn"]) == ("雪の町", "2019", ["4000000004", "9784000000000"])
    assert (book["byline"], book["extentText"]) == (["山野花子 著"], ["200p"])
    assert [(one["name"], one["reading"]) for one in book["creator"]] == [("山野, 花子", "ヤマノ, ハナコ")]
    assert (book["publisher"][0]["name"], book["work"]["label"], book["placeIn"][0]["position"]) == (
        "青空書房",
        "雪の町",
        "12",
    )


@pytest.mark.parametrize("settings", ["", 'vocabulary_base = "https://lib.example/terms/"'])
def test_read_as_json_ld_it_has_the_triples_of_the_turtle(
    sample, cases, file, tmp_path, without_reference_pages, settings
):
    mokuroku.build([sample, cases / "graph/records.mrk"], tmp_path / "c", config=file(settings, "a.toml"))
    context, documents = (tmp_path / "c/site/context.jsonld").read_text(), list(tmp_path.glob("c/site/bib/*.json"))
    assert len(documents) == len(list(tmp_path.glob("c/site/bib/*.ttl"))) > 0
    for path in documents:
        assert as_json_ld(path.read_text(), context) == triples(
            path.with_suffix(".ttl").read_text(), pyoxigraph.RdfFormat.TURTLE
        )


def test_no_two_properties_share_a_key():
    assert (
        Counter([*(key.name for key in plain_json._keys().values()), *plain_json._SHORTCUTS]).most_common(1)[0][1] == 1
    )


IRIS = st.sampled_from([f"http://a.example/{name}" for name in ("bib", "bib#part", "name", "name#agent", "other")])
STATEMENTS = st.tuples(
    st.sampled_from([DCTERMS + "title", DCTERMS + "creator", DCNDL + "transcription", FOAF + "focus", FOAF + "age"]),
    IRIS,
    st.sampled_from([IRI, PLAIN, "@ja-Kana", "@ko-Hang", XSD + "anyURI"]),
)


@given(nodes=st.lists(st.tuples(IRIS, st.lists(STATEMENTS, min_size=1, max_size=4)), min_size=1, max_size=5))
def test_any_graph_comes_back_whole(nodes):
    written = plain_json.document(model("500 __ $a 注記"), nodes, Settings())
    assert as_json_ld(written, plain_json.context(None)) == triples(rdf.ntriples(nodes), pyoxigraph.RdfFormat.N_TRIPLES)
