"""Links between records and from corrected headings, across updates."""

import re
import tarfile
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mokuroku
from catalog_state import assert_same, check, state
from marc_text import book, collection, xml
from mokuroku.operations.building import rebuild
from mokuroku.pages import related
from serving import served

pytestmark = pytest.mark.usefixtures("without_reference_pages")

BASE = "http://localhost:8000/"
FIELDS = [
    "773 0_ $t 本誌 $g 2号 $w 1",
    "774 0_ $t 記事 $w 2",
    "780 00 $t 前誌 $x 1234-5679",
    "785 00 $t 後誌 $w 3",
    "022 __ $a 1234-5679",
    "787 0_ $w 1",
    "787 0_ $w 2",
]
VERSION = st.tuples(
    st.sampled_from("123"), st.none() | st.sets(st.sampled_from(FIELDS), max_size=3), st.sampled_from("雪海")
)


def links(directory):
    rows = mokuroku.open_catalog(directory).query(
        "SELECT * { ?a ?p ?b . ?a dcterms:bibliographicCitation [] . ?b dcterms:bibliographicCitation [] }"
    )
    return sorted((row.a[-1], row.p.rpartition("/")[2], row.b[-1]) for row in rows)


@settings(max_examples=8)
@given(st.lists(VERSION, min_size=3, max_size=5))
def test_updates_link_records_as_a_build_does(versions):
    with tempfile.TemporaryDirectory() as name:
        folder, latest = Path(name), {"0": book(id="0")}
        (path := folder / "records").write_bytes(latest["0"])
        mokuroku.build(path, folder / "updated")
        for number, fields, title in versions:
            latest[number] = book(
                f"245 00 $a {title}", *sorted(fields or ()), id=number, kind="das" if fields is None else "cas"
            )
            path.write_bytes(latest[number])
            mokuroku.update(path, folder / "updated")
        path.write_bytes(b"".join(latest.values()))
        mokuroku.build(path, folder / "built")
        assert_same(state(folder / "updated"), state(folder / "built"))
        assert check(folder / "updated") == []


@pytest.mark.parametrize("order", [1, -1])
def test_a_link_comes_and_goes_with_its_record_whichever_came_first(file, tmp_path, order):
    first, second = [book(id="1", kind="nas"), book(FIELDS[0], id="2")][::order]
    mokuroku.build(file(first), directory := tmp_path / "c")
    mokuroku.update(file(second), directory)
    assert links(directory) == [("1", "hasPart", "2"), ("2", "isPartOf", "1")]
    assert "bib/2.html" in (directory / "site/bib/1.html").read_text()
    mokuroku.update(file(book(id="1", kind="das")), directory)
    assert links(directory) == []
    assert "bib/1.html" not in (directory / "site/bib/2.html").read_text()


def test_a_number_that_two_records_have_or_another_agencys_links_to_neither(file, tmp_path):
    records = book(FIELDS[4], id="1") + book(FIELDS[4], id="2") + book(FIELDS[2], "787 0_ $w (OCoLC)1", id="3")
    mokuroku.build(file(records), tmp_path / "c")
    assert links(tmp_path / "c") == []


def test_a_host_of_many_parts_shows_some_and_leads_to_all(file, tmp_path):
    parts = [
        book(f"245 00 $a 記事{n}", f"773 0_ $t 本誌 $g {n}号 $w 1", id=f"a{n}") for n in range(related.MOST_SHOWN + 5)
    ]
    mokuroku.build(file(book(id="1") + b"".join(parts)), tmp_path / "c")
    page = (tmp_path / "c/site/bib/1.html").read_text()
    assert (page.count('href="../bib/a'), "parts/1.html" in page) == (related.MOST_SHOWN, True)
    assert (tmp_path / "c/site/parts/1.html").read_text().count("bib/a") == len(parts)


def heading_of(directory):
    ((agent,),) = mokuroku.open_catalog(directory).query(f"SELECT ?a {{ <{BASE}bib/1> dcterms:creator ?a }}")
    return agent.removeprefix(BASE).removesuffix("#agent")


@pytest.mark.parametrize("change", [mokuroku.update, mokuroku.build])
def test_a_corrected_headings_uri_leads_to_the_new_one(file, tmp_path, change):
    mokuroku.build(file(book("700 1_ $a 山田, 花孑")), directory := tmp_path / "c")
    paths = [heading_of(directory)]
    for name in ("山田, 花子", "山田, 花子, $d 1970-"):
        change(file(book(f"700 1_ $a {name}", kind="cam")), directory)
        paths.append(heading_of(directory))
    rebuild(directory, {}).close()
    with served(directory) as client:
        for old in paths[:2]:
            answer = client.get("/" + old, follow_redirects=False)
            assert (answer.status_code, answer.headers["location"].endswith(paths[2])) == (301, True)
            assert f"{paths[2]}.html" in (directory / "site" / f"{old}.html").read_text()
    assert check(directory) == []


def test_a_name_that_the_first_release_misread_leads_to_those_that_it_held(tmp_path):
    """The archive has the manifest and the database that the release made of a made-up spreadsheet."""
    with tarfile.open(Path(__file__).with_name("format-1-names.tar.xz")) as archive:
        archive.extractall(tmp_path, filter="data")
    rebuild(tmp_path / "catalog", {}).close()

    def successors(key):
        return re.findall(
            r'<li><a href="../name/\w+.html">(.*?)<', (tmp_path / f"catalog/site/name/{key}.html").read_text()
        )

    assert successors("xe2626f8844a17533") == ["鈴木一郎"]  # was 鈴木一郎著
    assert sorted(successors("x10e10633b5727154")) == ["Jane Roe", "John Doe"]
    assert check(tmp_path / "catalog") == []


def test_another_person_in_its_place_is_no_correction(file, tmp_path):
    mokuroku.build(file(book("700 1_ $a 山田, 花子")), directory := tmp_path / "c")
    old = heading_of(directory)
    mokuroku.update(file(book("245 00 $a 雪国 / $c 山田太郎 著", "700 1_ $a 山田, 太郎", kind="cam")), directory)
    assert not (directory / "site" / f"{old}.html").exists()


@pytest.mark.parametrize("with_a_record", [True, False])
def test_an_update_applies_the_deletions_of_an_oai_pmh_response(file, tmp_path, with_a_record):
    mokuroku.build(file(b"".join(book(id=n) for n in ("1", "000000002", "a b", "4"))), directory := tmp_path / "c")
    gone = ("oai:lib.example:1", "oai:ndlsearch.ndl.go.jp:R100000002-I000000002", "oai:localhost:a~20b")
    records = [f'<record><header status="deleted">\n<identifier>{name}</identifier></header></record>' for name in gone]
    live = f"<record><header><identifier>oai:x:5</identifier></header><metadata>{collection(xml('245 00 $a 海', id='5'))}</metadata></record>"
    response = f"<OAI-PMH><ListRecords>{''.join(records)}{live * with_a_record}</ListRecords></OAI-PMH>"
    mokuroku.update(file(response), directory)
    assert [record.id for record in mokuroku.open_catalog(directory)] == ["4", "5"][: 1 + with_a_record]
