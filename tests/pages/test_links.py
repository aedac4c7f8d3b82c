import json
from urllib.parse import urljoin, urlsplit

import rdflib
from lxml import html

import mokuroku
from marc_text import book

HOSTILE = '</title><script>alert("x")</script>'


def broken_links(site, base):
    broken = set()
    for page in site.rglob("*.html"):
        for _, attribute, link, _ in html.parse(str(page)).getroot().iterlinks():
            if not urlsplit(link).scheme and attribute != "action":
                target = urlsplit(urljoin(base + page.relative_to(site).as_posix(), link)).path
                if not (site / target.removeprefix(urlsplit(base).path)).is_file():
                    broken.add((page.name, link))
    return broken


def test_every_link_works_under_a_sub_path_and_every_iri_has_a_page(sample, tmp_path):
    base = "https://lib.example/catalog/"
    mokuroku.build(sample, tmp_path / "c", base_uri=base)
    site = tmp_path / "c/site"
    assert broken_links(site, base) == set()
    with mokuroku.open_catalog(tmp_path / "c") as catalog:
        iris = {str(row.o) for row in catalog.query("SELECT DISTINCT ?o { ?s ?p ?o FILTER isIRI(?o) }")}
    ours = {iri.removeprefix(base).partition("#")[0] for iri in iris if iri.startswith(base)}
    assert {path.partition("/")[0] for path in ours} == {
        *("bib", "name", "subject", "class", "profiles"),
        *("work", "series", "set", "publisher", "summary"),
    }
    assert [path for path in ours if not (site / f"{path}.html").is_file()] == []


def test_catalogue_text_stays_text(file, tmp_path):
    record = book(f"245 00 $a {HOSTILE}", f"100 1_ $a {HOSTILE}", "856 40 $u javascript:alert(1)", id='"><b>')
    mokuroku.build(file(record), tmp_path / "c")
    pages = [html.parse(str(page)) for page in (tmp_path / "c/site").rglob("*.html")]
    assert not [
        page for page in pages if page.xpath("//script[not(@type)] | //img | //a[starts-with(@href, 'javascript')]")
    ]
    assert sum(page.xpath("string(//h1)") == HOSTILE for page in pages) == 2
    (embedded,) = [text for page in pages for text in page.xpath("//script/text()")]
    assert json.loads(embedded)["author"]["name"] == HOSTILE


def test_a_heading_with_many_records_has_its_pages_and_its_rdf_in_parts(file, tmp_path):
    mokuroku.build(file(b"".join(book("084 __ $a 913.6 $2 njb/10", id=n) for n in range(260))), tmp_path / "c")
    site, base, heading = tmp_path / "c/site", "http://localhost:8000/", "class/ndc10/913.6"
    path, parts = heading, []
    while path:
        graph = rdflib.Graph().parse(site / f"{path}.ttl")
        parts.append({str(book).removeprefix(base) for book in graph.subjects(rdflib.DCTERMS.subject)})
        links = html.parse(str(site / f"{path}.html")).xpath("//ul[@class='entries']/li/a/@href")
        assert {link.lstrip("./").removesuffix(".html") for link in links} == parts[-1]
        path = str(graph.value(rdflib.URIRef(base + heading), rdflib.RDFS.seeAlso) or "").removeprefix(base)
    assert (sum(map(len, parts)), len(set().union(*parts)), max(map(len, parts)) <= 120) == (260, 260, True)
    assert broken_links(site, base) == set()


def test_moved_terms_dereference_and_link_back(file, tmp_path):
    config = file('base_uri = "https://lib.example/"\nvocabulary_base = "https://lib.example/terms/"', "mokuroku.toml")
    mokuroku.build(file(book()), tmp_path / "c", config=config)
    terms = rdflib.Graph().parse(tmp_path / "c/site/terms/ncr1987_1.nt")
    same = terms.value(rdflib.URIRef("https://lib.example/terms/ncr1987_1#titleProper"), rdflib.OWL.equivalentProperty)
    assert str(same) == "http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#titleProper"
    assert html.parse(str(tmp_path / "c/site/terms/ncr1987_1.html")).xpath("//*[@id='titleProper']")
