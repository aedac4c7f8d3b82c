"""A librarian's questions, asked of a served catalogue as a researcher's program would ask them."""

import re
from pathlib import Path

import pytest
from lxml import html
from SPARQLWrapper import JSON, SPARQLWrapper

import mokuroku
from serving import run, served

QUESTIONS = {
    '?b text:query "author:山野花子"': "english first revised",
    '?b text:query "せかい"': "about",
    "<bib/first> schema:exampleOfWork ?w . ?b schema:exampleOfWork ?w": "english first revised",
    '?b dcterms:identifier "9784000000000"^^dcndl:ISBN': "first",
    '?b dcterms:subject/skos:broader* ?c . ?c skos:prefLabel "日本文学"@ja': "about first revised",
    '?b dcterms:subject/skos:broader* ?s . ?s skos:prefLabel ?l FILTER (STR(?l) = "雪害")': "about namesake",
    "?b dcterms:subject/skos:broader*/foaf:focus <name/p1#agent>": "about",
    "<bib/first> dcterms:isPartOf ?s . ?b dcterms:isPartOf ?s": "first namesake",
    '?b schema:publisher/foaf:name "青空書房"': "about english first namesake",
    '?f schema:about ?b ; sh:resultSeverity sh:Violation ; sh:sourceShape/skos:notation "2.5.3"': "about",
    "?b a n1:BibliographicDescription ; dcterms:modified ?d FILTER (YEAR(?d) = 2024)": "revised",
    "?b dcterms:creator/owl:sameAs <http://www.wikidata.org/entity/Q999999991>": "english first revised",
    "?b dcterms:type <http://id.loc.gov/vocabulary/contentTypes/txt>": "first",
}


def found(client, pattern):
    endpoint = SPARQLWrapper(f"{client.base_url}/sparql", returnFormat=JSON)
    endpoint.setQuery(f"SELECT DISTINCT ?b {{ {pattern} }}")
    rows = endpoint.queryAndConvert()["results"]["bindings"]
    return " ".join(sorted(row["b"]["value"].removeprefix("http://localhost:8000/bib/") for row in rows))


def links_on(client, path):
    return {link.text_content(): link.get("href") for link in html.fromstring(client.get(path).text).xpath("//main//a")}


@pytest.mark.parametrize("pattern", QUESTIONS)
def test_each_has_its_answer(case_server, pattern):
    assert found(case_server, pattern) == QUESTIONS[pattern]


def test_they_have_the_same_answers_with_jlas_own_data(cases, corpus, tmp_path):
    run(
        "build",
        cases / "graph/records.mrk",
        "-o",
        tmp_path / "c",
        "--no-site",
        "--ndc",
        corpus / "classification/ndc9.zip",
    )
    with served(tmp_path / "c") as client:
        assert {pattern: found(client, pattern) for pattern in QUESTIONS} == QUESTIONS
        assert "日本文学--小説．物語--近代：明治以後" in client.get("/bib/first.html").text


def test_the_name_index_has_a_variant_under_its_own_reading(case_server):
    page = html.fromstring(case_server.get("/browse/names.html").text)
    (line,) = page.xpath("//li[b='ユ']")
    assert (line.text_content(), line.find("a").get("href")) == (
        "ユ雪村, 冬子 → 山野, 花子, 1950- を見よ",
        "../name/p1.html",
    )
    assert page.findtext(".//h1/small") == "(2)"  # 山野 and 川辺


def test_the_pages_lead_from_a_book_to_its_other_versions_and_from_a_person_to_her_works(case_server):
    book, person = links_on(case_server, "/bib/first.html"), links_on(case_server, "/name/p1.html")
    assert (book["雪のまち"], book["Snow town"]) == ("../bib/revised.html", "../bib/english.html")
    assert "../bib/namesake.html" not in book.values()
    assert book["この著作のすべての版"] == person["雪の町 (3)"] == "../work/w1.html"
    assert person["山野, 花子, 1950---書誌"].startswith("../subject/")


@pytest.mark.parametrize("text", ["山野花子", "やまのはなこ", "雪村冬子", "author:雪村冬子"])
def test_a_search_offers_the_heading(case_server, text):
    offered = case_server.get("/search", params={"q": text, "format": "json"}).json()["headings"]
    assert offered == [{"uri": "http://localhost:8000/name/p1", "label": "山野, 花子, 1950-", "records": 3}]
    assert "name/p1.html" in links_on(case_server, f"/search?q={text}").values()


def test_the_pages_credit_jla_only_if_they_use_its_data(case_server, server):
    assert ["日本図書館協会" in client.get("/index.html").text for client in (case_server, server)] == [True, False]


def test_each_query_in_the_manual_finds_something_among_the_samples(sample, file, tmp_path):
    page = (Path(__file__).parents[2] / "docs/graph.md").read_text("utf-8")
    patterns = re.findall(r"(?m)^\| [^|]+ \| `([?<].*)` \|$", page)
    queries = [f"SELECT ?b {{ {pattern} }}" for pattern in patterns] + re.findall(r"(?s)```sparql\n(.*?)```", page)
    mokuroku.build([sample, sample.with_name("authorities.mrk")], tmp_path / "c", config=file("site = false", "a.toml"))
    with mokuroku.open_catalog(tmp_path / "c") as catalog:
        assert (len(patterns) > 10, [query for query in queries if not catalog.query(query)]) == (True, [])
