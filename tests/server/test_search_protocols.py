"""/search, SRU and OAI-PMH."""

import re
import subprocess

import pytest
from lxml import etree, html
from sickle import Sickle

import mokuroku
from marc_text import book, iso
from schemas import valid
from serving import served
from waiting import PATIENCE, next_datestamp


def test_the_page_narrows_by_a_facet_and_pages(stocked_server):
    def page(url):
        return html.fromstring(stocked_server.get(url).text)

    first = page("/search?q=見本&sort=reading")
    second = page("/" + first.xpath("//nav//a[.='2']/@href")[0])
    links = [found.xpath("//ul[@class='entries']//a/@href") for found in (first, second)]
    assert len({*links[0], *links[1]}) == 40 and stocked_server.get("/" + links[0][0]).status_code == 200
    for facet in first.xpath("//aside/ul/li[1]/a"):
        assert page("/" + facet.get("href")).xpath("//h2")[0].text.split()[0] == facet[0].text.strip("()"), facet.get(
            "href"
        )


def test_a_query_stays_text(stocked_server):
    page = html.fromstring(
        stocked_server.get("/search", params={"q": '"><script>x</script>', "subject": "<script>"}).text
    )
    assert not page.xpath("//script") and page.xpath("//input[@name='q']/@value") == ['"><script>x</script>']


@pytest.mark.parametrize("asked", ["q=a+OR", "q=a&page=0", "q=a&size=99999", "q=a&sort=x", "q=a&field=x", "year=x", ""])
def test_a_bad_search_is_a_400_with_the_cause(stocked_server, asked):
    answer = stocked_server.get(f"/search?{asked}", headers={"Accept": "application/json"})
    assert answer.status_code == 400 and answer.json()["error"]


def test_a_page_past_the_end_is_empty_and_a_huge_form_is_refused(stocked_server):
    assert stocked_server.get("/search?q=本&page=999999999999999999&format=json").json()["records"] == []
    assert stocked_server.post("/sru", content=b"query=" + b"a" * 70_000).status_code == 413


@pytest.mark.parametrize(("version", "method"), [("1.2", "get"), ("1.2", "post"), ("2.0", "get")])
def test_sru_with_yaz(program, stocked_server, version, method):
    commands = [
        f"set sru {method}",
        f"set sru_version {version}",
        f"connect {stocked_server.base_url}/sru",
        "set schema mods",
    ]
    commands += [
        "search cql:dc.creator=樋口 sortBy dc.date/sort.descending",
        "show 0 1",
        "scan cql:author=夏目",
        "search cql:x=1",
        "quit",
    ]
    done = subprocess.run([program("zoomsh"), *commands], capture_output=True, text=True, timeout=PATIENCE)
    assert re.search(r": [1-9] hits", done.stdout) and "<title>たけくらべ" in done.stdout
    assert re.search(r"夏目, 漱石.* \d", done.stdout)
    assert "info:srw/diagnostic/1:16" in done.stdout


@pytest.mark.parametrize(("schema", "xsd"), [("marcxml", "MARC21slim.xsd"), ("mods", "mods-3-8.xsd")])
def test_sru_records_are_valid_however_they_are_packed(corpus, stocked_server, schema, xsd):
    asked = {"version": "1.2", "operation": "searchRetrieve", "query": "本", "recordSchema": schema, "startRecord": 3}
    plain, packed = (
        etree.fromstring(stocked_server.get("/sru", params=asked | {"recordPacking": how}).content)
        for how in ("xml", "string")
    )
    assert plain.findtext("{*}nextRecordPosition") == "13"
    for inline, text in zip(plain.iterfind(".//{*}recordData"), packed.iterfind(".//{*}recordData"), strict=True):
        assert "".join(valid(corpus, xsd, text.text).itertext()).split() == "".join(inline.itertext()).split()


def test_every_index_that_explain_lists_can_be_searched(stocked_server):
    names = [
        index.findtext("{*}title")
        for index in etree.fromstring(stocked_server.get("/sru").content).iterfind(".//{*}index")
    ]
    assert len(names) > 30
    assert [
        name for name in names if "diagnostic" in stocked_server.get("/sru", params={"query": f"{name}=2019"}).text
    ] == []


@pytest.mark.parametrize(
    ("asked", "number"),
    [
        ("operation=x", 4),
        ("version=9&query=a", 5),
        ("query=a&maximumRecords=-1", 6),
        ("operation=searchRetrieve", 7),
        ("query=a&colour=%01", 8),
        ("query=(a", 10),
        ("query=" + "(" * 5000, 12),
        ("query=x.y=a", 15),
        ("query=dc.x=a", 16),
        ("query=title<a", 19),
        ("query=title=/fuzzy a", 20),
        ('query=""', 27),
        ("query=a?b", 28),
        ("query=date>soon", 36),
        ("query=a" + " or a" * 200, 38),
        ("query=a prox b", 39),
        ("query=本&startRecord=999", 61),
        ("query=a&recordSchema=x", 66),
        ("query=a&recordPacking=x", 71),
        ("query=a sortBy note", 88),
        ("scanClause=title=a&responsePosition=99", 120),
    ],
    ids=lambda value: str(value)[:20],
)
def test_sru_diagnostics(stocked_server, asked, number):
    root = etree.fromstring(stocked_server.get(f"/sru?{asked}").content)
    assert root.findtext(".//{*}diagnostic/{*}uri") == f"info:srw/diagnostic/1/{number}"


def harvester(server):
    return Sickle(f"{server.base_url}/oai", proxies={"http": ""})


def test_a_harvester_gets_every_record_once(stocked_server):
    sickle = harvester(stocked_server)
    records = list(sickle.ListRecords(metadataPrefix="oai_dc"))
    assert len({record.header.identifier for record in records if record.metadata["title"]}) == len(records) == 177
    by_set = {s.setSpec: [r for r in records if s.setSpec in r.header.setSpecs] for s in sickle.ListSets()}
    assert len(list(sickle.ListIdentifiers(metadataPrefix="marcxml", set="book"))) == len(by_set["book"]) < 177
    assert sum(map(len, by_set.values())) == 177


@pytest.mark.parametrize(
    ("asked", "error"),
    [
        ("verb=Identify", None),
        ("verb=ListSets", None),
        ("verb=ListMetadataFormats&identifier=oai:localhost:s001", None),
        ("verb=GetRecord&identifier=oai:localhost:s001&metadataPrefix=marcxml", None),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2001-01-01&until=2999-01-01", None),
        ("verb=ListIdentifiers&metadataPrefix=oai_dc", None),
        ("verb=x", "badVerb"),
        ("verb=Identify&a=1", "badArgument"),
        ("verb=ListRecords&metadataPrefix=a&metadataPrefix=a", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2001-02-30", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2001-01-01&until=2999-01-01T00:00:00Z", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&set=<", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&until=2001-01-01", "noRecordsMatch"),
        ("verb=ListRecords&metadataPrefix=x", "cannotDisseminateFormat"),
        ("verb=ListRecords&resumptionToken=W10", "badResumptionToken"),
        ("verb=GetRecord&identifier=none&metadataPrefix=oai_dc", "idDoesNotExist"),
    ],
)
def test_oai_responses_are_valid(corpus, stocked_server, asked, error):
    root = valid(corpus, ("OAI-PMH.xsd", "oai_dc.xsd", "MARC21slim.xsd"), stocked_server.get(f"/oai?{asked}").content)
    assert [found.get("code") for found in root.iterfind("{*}error")] == [error] * bool(error)


def test_after_a_new_build_a_harvester_gets_only_what_changed(file, tmp_path):
    mokuroku.build(file(book(id="same") + book(id="changed") + book(id="gone")), tmp_path / "c")
    since = next_datestamp()
    mokuroku.build(
        file(book(id="same") + book("500 __ $a 注", id="changed") + iso("003 X", id="withdrawn", kind="dam")),
        tmp_path / "c",
    )
    with served(tmp_path / "c") as server:
        records = harvester(server).ListRecords(metadataPrefix="marcxml", **{"from": since})
        found = {record.header.identifier.rpartition(":")[2]: record.deleted for record in records}
    assert found == {"changed": False, "gone": True, "withdrawn": True}
