"""search.html from files alone, under a sub-path, in Chromium."""

import random
import sys
import unicodedata
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

import mokuroku
from browsing import new_page, static_host
from marc_text import book, iso
from mokuroku.catalog import search
from mokuroku.catalog.snapshot import published
from mokuroku.catalog.tables import searched
from mokuroku.search import fields, shards
from mokuroku.search.folding import fold
from waiting import PATIENCE

ASKED = """猫|ね|ン|a|9|ー|々|電子書籍 図書館|"電子 書籍"|(猫 OR 犬) NOT 図鑑|NOT 電子|author:なつめ|著者：漱石|year:2010-2015|year>=2018 電子
|year:201*|material:地図|material:地図資料|language:eng|location:書庫|class:913|請求記号:913.6|id:s001|id:s00*|isbn:979-4-0000-0001-6|ＥＰＵＢ|ｶｯﾊﾟ|わがはいはねこ
|コンピューター|コンピュ-タ|ヴァイオリン|吾輩は猫である : 上巻|9794000000016 (pbk.)|title:(河童 OR 羅生門)|series:見本文庫|猫 OR|year:昔|…"""
LISTED = """async () => {
    while (document.getElementById("answer").ariaBusy !== "false") await new Promise((go) => setTimeout(go, 2));
    const links = [...document.querySelectorAll("#hits a")].map((link) => link.getAttribute("href"));
    return document.getElementById("found").hidden ? null : [+document.getElementById("total").textContent, links];
}"""


def in_browser(page, address, text):
    """None for a query that is refused."""
    paths = []
    while True:
        page.goto(f"{address}/site/search.html?{urlencode({'q': text, 'page': len(paths) // 20 + 1})}")
        if (found := page.evaluate(LISTED)) is None:
            return None
        paths += [link.removesuffix(".html") for link in found[1]]
        if len(paths) >= found[0] or not found[1]:
            return sorted(paths)


def on_server(snapshot, text):
    try:
        return sorted(hit.entry.path for hit in search.search(snapshot, text, "any", (), "relevance", 1, 1000).hits)
    except mokuroku.QueryError:
        return None


def test_two_hundred_queries_have_the_servers_hits(browser, real):
    snapshot, chance, queries = published(real), random.Random(1), dict.fromkeys(ASKED.replace("\n", "").split("|"))
    records = [snapshot.record(path) for path in snapshot.entries.paths()]
    while len(queries) < 200:
        value = chance.choice(
            chance.choice([listed for listed in fields.values(chance.choice(records)).values() if listed])
        )
        start = chance.randrange(len(value) or 1)
        text = value[start : start + chance.choice((1, 2, 3, 5, 9, 40))].strip()
        if len(on_server(snapshot, text) or "x" * 99) <= 60:  # so that the pages are few
            queries[text] = None
    page = new_page(browser)
    with static_host(real) as address:
        assert [text for text in queries if in_browser(page, address, text) != on_server(snapshot, text)] == []


def test_the_script_folds_each_character_as_the_server_does(browser, whole):
    known = [c for c in map(chr, range(sys.maxunicode)) if unicodedata.category(c) not in ("Cn", "Co", "Cs")]
    texts = [*known, "人々", "いすゞ", "こゝろ", "ヴァ・ヴ", "913.6 v.2.", "か\u3099", "カ゛"]
    page = new_page(browser)
    with static_host(whole) as address:
        page.goto(f"{address}/site/search.html")
        folded = page.evaluate(
            """async (texts) => {
                const { fold } = (await import("./assets/folding.js")).folding(await (await fetch("shards/tables.json")).json());
                return texts.split("\\uE000").map(fold).join("\\uE000");
            }""",
            "\ue000".join(texts),
        )
    assert [text for text, theirs in zip(texts, folded.split("\ue000"), strict=True) if theirs != fold(text)] == []


def test_a_reader_searches_from_the_home_page_and_text_stays_text(browser, file, tmp_path):
    hostile = "<img src=x>猫"
    titles = [hostile, *(f"犬 : $b 猫 {n}" for n in range(21)), "猫"]
    mokuroku.build(
        file(b"".join(book(f"245 00 $a {t}", "852 __ $b 本館 $h 913", id=n) for n, t in enumerate(titles))),
        tmp_path / "c",
    )
    page = new_page(browser)
    with static_host(tmp_path / "c") as address:
        page.goto(f"{address}/site/index.html")
        page.get_by_role("searchbox").fill("猫")
        page.keyboard.press("Enter")
        expect(page.locator("#hits a")).to_have_text(["猫", hostile, *["犬"] * 18])
        expect(page.locator("#hits mark")).to_have_text(["猫", "猫"])
        expect(page.locator("#hits .shelf").first).to_have_text("本館 913")
        page.get_by_role("link", name="次へ").click()
        expect(page.locator("#hits a")).to_have_count(3)


def test_an_update_keeps_the_index_current_across_segments(browser, file, tmp_path):
    deletions = b"".join(iso(id=f"gone{n}", kind="dam") for n in range(searched.SEGMENT))
    mokuroku.build(file(book("245 00 $a 河童") + book(id="2") + deletions + book(id="3")), tmp_path / "c")
    mokuroku.update(file(iso(id="1", kind="dam") + book("245 00 $a 雪山", id="3", kind="cam"), "week"), tmp_path / "c")
    page = new_page(browser)
    with static_host(tmp_path / "c") as address:
        found = [in_browser(page, address, text) for text in ("河童", "雪国", "雪")]
    assert found == [[], ["bib/2"], ["bib/2", "bib/3"]]
    assert not [path for path in (tmp_path / "c/site/shards").iterdir() if "河童".encode() in path.read_bytes()]


def test_a_browser_that_has_cached_an_earlier_index_finds_a_new_record(browser, file, tmp_path):
    """The third record doubles the number of shards, so that no key is where the cached manifest says."""
    mokuroku.build(file(book("245 00 $a 河童") + book(id="2")), tmp_path / "c")
    page = new_page(browser)
    with static_host(tmp_path / "c", cached_for=PATIENCE) as address:
        assert in_browser(page, address, "河童") == ["bib/1"]
        mokuroku.update(file(book("245 00 $a 羅生門と鼻", id="3"), "week"), tmp_path / "c")
        assert [in_browser(page, address, text) for text in ("羅生門と鼻", "河童")] == [["bib/3"], ["bib/1"]]


def test_a_browser_that_has_cached_the_index_no_longer_finds_a_deleted_record(browser, file, tmp_path):
    mokuroku.build(file(book("245 00 $a 河童") + book(id="2")), tmp_path / "c")
    page = new_page(browser)
    with static_host(tmp_path / "c", cached_for=PATIENCE) as address:
        assert in_browser(page, address, "河童") == ["bib/1"]
        mokuroku.update(file(book("245 00 $a 河童", kind="dam"), "week"), tmp_path / "c")
        assert in_browser(page, address, "河童") == []


def test_a_host_that_goes_on_serving_an_earlier_manifest_is_asked_at_another_address(browser, file, tmp_path):
    mokuroku.build(file(book("245 00 $a 河童") + book(id="2")), tmp_path / "c")
    earlier, page = (tmp_path / "c/site/shards/index.json").read_text(), new_page(browser)
    mokuroku.update(file(book("245 00 $a 羅生門と鼻", id="3"), "week"), tmp_path / "c")
    page.route(lambda address: address.endswith("index.json"), lambda route: route.fulfill(body=earlier))
    with static_host(tmp_path / "c") as address:
        assert in_browser(page, address, "羅生門と鼻") == ["bib/3"]


@pytest.mark.usefixtures("without_reference_pages")
def test_a_librarys_copy_of_a_search_script_is_named_and_not_used(file, tmp_path):
    (tmp_path / "own/assets").mkdir(parents=True)
    file("// of an earlier release", "own/assets/shards.js")
    report = mokuroku.build(file(book()), tmp_path / "c", config=file('templates = "own"', "mokuroku.toml"))
    assert "class Segment" in (tmp_path / "c/site/assets/shards.js").read_text()
    assert [notice for notice in report.notices if "assets/shards.js is not used" in notice]


@pytest.mark.usefixtures("without_reference_pages")
def test_a_new_record_changes_only_the_tail_of_the_index(file, tmp_path):
    def segments():
        return {name.name.rsplit(".", 2)[0] for name in (tmp_path / "c/site/shards").glob("*.bin")}

    mokuroku.build(file(b"".join(book(id=number) for number in range(searched.TAIL + 2))), tmp_path / "c")
    before = segments()
    mokuroku.update(file(book(id="new"), "week"), tmp_path / "c")
    assert (len(before), [name.partition(".")[0] for name in before ^ segments()]) == (2, [str(searched.TAIL)] * 2)


@pytest.mark.parametrize("more", [0, 1])
def test_a_catalogue_that_outgrows_it_has_no_index_and_says_so(file, tmp_path, monkeypatch, more):
    monkeypatch.setattr(searched, "MOST_RECORDS", 2)
    mokuroku.build(file(book() + book(id="2")), tmp_path / "c")
    mokuroku.update(file(book("245 00 $a 河童", id=2 + more, kind="cam"), "week"), tmp_path / "c")
    site = tmp_path / "c/site"
    assert (bool(list(site.glob("shards/*.bin"))), "search.js" in (site / "search.html").read_text()) == (
        not more,
        not more,
    )


def test_every_kind_of_value_has_a_place():
    assert max(map(max, shards.KINDS_OF_FIELD.values())) < shards.KINDS
