"""A sheet that is kept as the truth of a catalogue."""

import pytest

import mokuroku
from catalog_state import check
from marc_text import book
from serving import attempt, run, served
from sheet_text import rules

pytestmark = pytest.mark.usefixtures("without_reference_pages")

HEAD = "登録番号,書名,ISBN,配架場所\n"
FIRST, SECOND, SEA = "0001,雪の町,9794000000016,一般\n", "0002,雪の町,9794000000016,書庫\n", "0003,海の歌,,絵本\n"
NO_IDS = (
    "書名,著者,出版年\n雪の街の物語,山田花子,2019\n海の歌 1,鈴木一郎,2018\n山の本,佐藤次郎,2017\n川の本,田中三郎,2016\n"
)


@pytest.fixture
def built(file, tmp_path):
    def build(text, **options):
        mokuroku.build(file(text, "books.csv"), tmp_path / "catalog", **options)
        return tmp_path / "catalog"

    return build


def held(catalog):
    with mokuroku.open_catalog(catalog) as opened:
        return {r.id: (r.title, [copy.location for copy in r._model.copies], *r._model.aliases) for r in opened}


def test_each_rows_uri_leads_to_the_book(built):
    catalog = built(HEAD + FIRST + SECOND + SEA)
    assert 'url=../bib/0001.html"' in (catalog / "site/bib/0002.html").read_text()
    assert "書庫" in (catalog / "site/bib/0002.ttl").read_text()
    with served(catalog) as client:
        assert (client.get("/bib/0002.ttl").headers["location"], client.get("/bib/0002").status_code) == (
            "/bib/0001.ttl",
            301,
        )
    with mokuroku.open_catalog(catalog) as opened:
        assert (len(opened), opened.get("0002").id) == (2, "0001")


@pytest.mark.parametrize("to", ["marcxml", "turtle"])
def test_they_survive_a_conversion(cases, file, to):
    records = mokuroku.read(file(mokuroku.convert(cases / "sheets/copies.csv", to).text))
    assert [record._model.aliases for record in records] == [["0002"], []]


def test_copies_come_and_go_and_no_uri_stops_answering(built, file):
    catalog = built(HEAD + SECOND + SEA)
    mokuroku.update(file(HEAD + FIRST), catalog)
    assert held(catalog) == {"0003": ("海の歌", ["絵本"]), "0001": ("雪の町", ["一般", "書庫"], "0002")}
    mokuroku.update(file(HEAD + SECOND.replace("書庫", "閉架")), catalog)
    assert "閉架" in (catalog / "site/bib/0002.ttl").read_text()
    for _ in range(2):
        mokuroku.update(file(HEAD + SECOND + SEA), catalog, replace_all=True)
        assert held(catalog) == {"0003": ("海の歌", ["絵本"]), "0002": ("雪の町", ["書庫"], "0001")}
    assert ("bib/0002.html" in (catalog / "site/bib/0001.html").read_text(), check(catalog)) == (True, [])


def test_a_copy_that_proves_to_be_another_book_leaves_the_rest(built, file):
    catalog = built(HEAD + FIRST + SECOND)
    report = mokuroku.update(file(HEAD + "0001,川の本,,一般"), catalog)
    assert held(catalog) == {"0001": ("川の本", ["一般"]), "0002": ("雪の町", ["書庫"])}
    assert (("0001", "id-reused") in rules(report), check(catalog)) == (True, [])


def test_replace_all_shows_refuses_deletes_and_rolls_back(built, file):
    catalog = built("ID,書名\n1,雪\n2,海\n3,山\n")
    one, two = file("ID,書名\n1,雪\n", "one"), file("ID,書名\n1,雪\n3,山\n", "two")
    assert run("update", one, "-o", catalog, "--replace-all", "--dry-run").out == "deleted\t2\t海\ndeleted\t3\t山\n"
    refused = attempt("update", one, "-o", catalog, "--replace-all")
    assert (refused.returncode, "2 of the 3 records" in refused.err, len(held(catalog))) == (2, True, 3)
    mokuroku.update(two, catalog, replace_all=True)
    assert (list(held(catalog)), (catalog / "site/bib/2.html").exists()) == (["1", "3"], False)
    assert (run("rollback", catalog).returncode, len(held(catalog))) == (0, 3)
    assert (run("update", one, "-o", catalog, "--replace-all", "--force").returncode, list(held(catalog))) == (0, ["1"])


def test_a_row_that_cannot_be_read_is_not_taken_for_gone(built, file):
    catalog = built("ID,書名\n1,雪\n2,海\n3,山\n")
    with pytest.raises(mokuroku.CatalogError, match="could not be read"):
        mokuroku.update(file('ID,書名\n1,雪\n2,"海\n3,山\n'), catalog, replace_all=True)


def test_a_marc_record_that_was_lacking_can_come_back(built, file):
    catalog = built(both := book(id="1") + book(id="2"))
    mokuroku.update(file(book(id="1")), catalog, replace_all=True)
    assert list(held(catalog)) == ["1"]
    mokuroku.update(file(both), catalog, replace_all=True)
    assert list(held(catalog)) == ["1", "2"]


@pytest.mark.parametrize("how", ["replace_all", "build"])
def test_a_mended_row_keeps_its_uri_and_another_volume_does_not_take_one(built, file, how):
    before = list(held(catalog := built(NO_IDS)))
    for text in (mended := NO_IDS.replace("街", "町").replace("歌 1", "歌 2"), mended.replace("花子", "華子")):
        built(text) if how == "build" else mokuroku.update(file(text), catalog, replace_all=True)
        now = held(catalog)
        assert (now[before[0]][0], before[1] in now, len(now)) == ("雪の町の物語", False, 4)


def test_without_replace_all_a_like_title_is_another_book_and_a_slip_elsewhere_is_a_correction(built, file):
    before = held(catalog := built(NO_IDS))
    report = mokuroku.update(file(NO_IDS.replace("街", "町").replace("次郎", "二郎")), catalog)
    now = held(catalog)
    assert ({id: now[id] for id in before}, len(now)) == (before, 5)
    assert "much like them: row 2 (雪の街の物語 → 雪の町の物語)" in " ".join(report.notices)
    assert "whose URIs they keep: row 4 (山の本, " in " ".join(report.notices)


def test_a_made_id_leads_on_when_the_sheet_gets_ids(built, file):
    (made,) = held(catalog := built("書名,著者\n雪の町,山田花子"))
    mokuroku.update(file("ID,書名,著者\n7,雪の町,山田花子"), catalog, replace_all=True)
    assert held(catalog) == {"7": ("雪の町", [], made)}


def test_a_guessed_reading_files_and_finds_and_is_not_published(built):
    catalog = built("ID,書名,書名ヨミ\n1,雪国,\n2,海,\n3,山,サン\n", guess_readings=True)
    assert "雪国" in run("search", catalog, "ゆきぐに").out
    listed = (catalog / "site/browse/titles.html").read_text()
    assert listed.index("bib/2.html") < listed.index("bib/3.html") < listed.index("bib/1.html")
    assert ["推定" in (catalog / f"site/bib/{number}.html").read_text() for number in "13"] == [True, False]
    assert not [
        path for path in (catalog / "site").rglob("*") if path.is_file() and "ユキグニ".encode() in path.read_bytes()
    ]
