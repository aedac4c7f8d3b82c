"""text:query, the catalogue's own search inside SPARQL."""

from contextlib import closing, suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from mokuroku.catalog.snapshot import published
from mokuroku.sparql import queries, text_query


@pytest.fixture(scope="module")
def catalog(case_catalog):
    with mokuroku.open_catalog(case_catalog) as opened:
        yield opened


def ids(catalog, query):
    return " ".join(sorted(str(row[0]).rpartition("/")[2] for row in catalog.query(query)))


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ('?b text:query "ｾｶｲ" ; dcterms:title ?t', "about"),
        ("?b dcterms:title ?t ; text:query 'せかい' ; dcterms:issued ?y .", "about"),
        ('?b dcterms:issued ?y FILTER (?y != "x") ?b text:query """せかい"""@ja ;', "about"),
        ('?b <http://jena.apache.org/text#query> "title:snow" # ?b text:query "雪"\n', "english"),
        ('?b text:query "雪 NOT author:山野" . ?b text:query "series:青空"', "namesake"),
        ('?b text:query (dcterms:creator "川辺")', "namesake"),
        ('?b text:query "\\"雪の町\\" author:\\u5ddd"', "namesake"),
        ('{ ?b text:query "せかい" } UNION { ?b text:query "snow" }', "about english"),
        ('?b dcterms:title "雪の町" FILTER NOT EXISTS { ?b text:query "川辺" }', "first"),
        ('?b dcterms:title "雪の町" MINUS { ?b text:query "川辺" }', "first"),
        ('?b text:query "どこにもない"', ""),
        ('?b dcterms:title "?b text:query \\"雪\\""', ""),
    ],
)
def test_it_may_stand_wherever_a_triple_may(catalog, pattern, expected):
    assert ids(catalog, f"SELECT DISTINCT ?b {{ {pattern} }}") == expected


def test_a_score_gives_the_order_of_the_search_and_a_limit_keeps_the_best(catalog):
    rows = catalog.query('SELECT ?b ?score { (?b ?score) text:query ("雪のまち" 1) }')
    assert [(str(record)[-7:], float(score)) for record, score in rows] == [("revised", 1.0)]


def test_a_query_may_give_the_namespace_its_own_prefix_or_the_prefix_another_namespace(catalog):
    assert ids(catalog, 'PREFIX t: <http://jena.apache.org/text#> SELECT ?b { ?b t:query "せかい" }') == "about"
    assert ids(catalog, 'PREFIX text: <urn:other:> SELECT ?b { ?b text:query "せかい" }') == ""


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("?b dcterms:title ?t . ?b text:query ?t", "cannot be a variable"),
        ('<bib/first> text:query "雪"', "write it as"),
        ('?b dcterms:subject/text:query "雪"', "write it as"),
        ('?b text:query "titel:雪"', "did you mean title:"),
        ('?b text:query ""', "nothing to search for"),
        ('?b text:query "雪" . ?b oops', 'column 40, near: uery "雪" . '),
        ('?b text:query "雪" SERVICE <http://127.0.0.1:9/> { ?b ?p ?o }', "SERVICE is refused"),
        ('?b text:query "雪" . ' * 11, "at most 10 searches"),
    ],
)
def test_what_cannot_be_answered_is_refused_with_the_reason(catalog, pattern, cause):
    with pytest.raises(mokuroku.QueryError, match=cause):
        catalog.query(f"SELECT * {{ {pattern} }}")


def test_too_many_hits_are_refused_and_never_cut_in_silence(catalog, monkeypatch):
    monkeypatch.setattr(queries, "MOST_HITS", 2)
    with pytest.raises(mokuroku.QueryError, match="3 records match, and only 2"):
        catalog.query('SELECT ?b { ?b text:query "author:山野花子" }')
    assert len(catalog.query('SELECT ?b { ?b text:query ("author:山野花子" 2) }')) == 2


PIECES = [
    "?b",
    "text:query",
    '"雪"',
    '"',
    "'''",
    "(",
    ")",
    "{",
    "}",
    ".",
    ";",
    ",",
    "#",
    "\n",
    "<",
    ">",
    "FILTER",
    "3",
    "\\",
]


@given(pieces=st.lists(st.sampled_from(PIECES), max_size=12))
def test_any_text_is_either_rewritten_or_refused_and_gains_only_our_own_iris(case_catalog, pieces):
    with closing(published(case_catalog)) as snapshot, suppress(mokuroku.QueryError):
        rewritten = text_query.with_hits(" ".join(pieces), snapshot, queries.prefixes_of(snapshot.settings), 100)
        assert rewritten.count("<") - pieces.count("<") == rewritten.count("<http://localhost:8000/bib/")
