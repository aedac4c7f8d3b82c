"""In headless Chromium."""

import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from browsing import new_page, static_host

PAGES = "index.html bib/s001 bib/s013 name/p01 class/ndc9/913.6 browse/titles browse/ndc/9 browse/years terms/index terms/ncr1987_2"
PAGES += " browse/ browse/shelf browse/ndc/913 profiles/"
PAGES += " profiles/book-level2 report/ void dumps/ search?q=本 validate nothing sparql?query=" + quote(
    "SELECT * {?s ?p ?o} LIMIT 3"
)
FAULTY = "001 x1\n245 00 $a 雪の記録\n260    $a 東京 : $c 2020\n300    $a 120p ; $c 19cm"


def test_a_reader_goes_from_the_home_page_to_a_query_with_no_script(browser, whole_server):
    page = new_page(browser, java_script_enabled=False)
    asked, complaints = [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on("console", lambda message: complaints.append(message.text))
    page.goto(f"{whole_server.base_url}/opac/")
    page.get_by_role("searchbox").fill("わがはい")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="吾輩は猫である 上巻").click()
    page.get_by_role("link", name="下巻", exact=True).click()
    expect(page.locator("h1")).to_have_text("吾輩は猫である 下巻")
    page.get_by_role("link", name="夏目, 漱石").click()
    expect(page.locator("main")).to_contain_text("夏目, 金之助")
    page.get_by_role("link", name="SPARQL").click()
    page.get_by_label("クエリ", exact=True).fill('SELECT ?book { ?book dcterms:title "坊っちゃん" }')
    page.get_by_role("button", name="実行").click()
    page.locator("table.rows a").first.click()
    expect(page.locator("h1")).to_have_text("坊っちゃん")
    assert complaints == [] and {url.startswith(f"{whole_server.base_url}/opac/") for url in asked} == {True}


def test_a_cataloguer_validates_a_pasted_record_and_a_file(browser, whole_server, sample):
    page = new_page(browser)
    page.goto(f"{whole_server.base_url}/opac/validate")
    page.get_by_label("レコードを貼り付ける").fill(FAULTY)
    page.get_by_role("button", name="検証").click()
    expect(page.locator("details li").first).to_contain_text(re.compile(r"雪の記録\s+1 件目"))
    expect(page.locator("details li").first).to_contain_text("NCR 2.4.2 出版者,頒布者等 がありません")
    page.get_by_label("またはファイル").set_input_files(sample)
    page.get_by_label("プロファイル").select_option("ndl")
    page.get_by_role("button", name="検証").click()
    expect(page.get_by_role("status")).to_contain_text("57 件を読みました")


@pytest.mark.parametrize(("width", "scheme"), [(1100, "light"), (360, "dark")])
def test_no_page_has_a_serious_fault_or_scrolls_sideways(browser, whole, whole_server, axe, width, scheme):
    page = new_page(browser, viewport={"width": width, "height": 800}, color_scheme=scheme)
    faults = []
    for path in PAGES.split():
        page.goto(f"{whole_server.base_url}/opac/{path}")
        faults += faults_of(page, axe, width)
    with static_host(whole) as address:
        page.goto(f"{address}/site/search.html?q=見本")
        expect(page.locator("#next")).to_be_visible()
        faults += faults_of(page, axe, width)
    assert faults == []


def faults_of(page, axe, width):
    page.evaluate("document.querySelectorAll('main > details').forEach((part) => (part.open = true))")
    page.evaluate(axe)
    found = page.evaluate("axe.run({preload: false, resultTypes: ['violations']})")["violations"]
    faults = [
        (page.url, one["id"], one["nodes"][0]["html"]) for one in found if one["impact"] in ("serious", "critical")
    ]
    return faults + [(page.url, "too wide")] * (page.evaluate("document.documentElement.scrollWidth") > width)


def test_the_query_box_colours_and_completes(browser, whole_server):
    page = new_page(browser)
    page.goto(f"{whole_server.base_url}/opac/sparql")
    page.get_by_label("クエリ", exact=True).fill("SELECT ?t { ?area n1:titlePr")
    expect(page.locator(".editor .variable")).to_have_text(["?t", "?area"])
    page.get_by_role("button", name="n1:titleProper", exact=True).click()
    page.keyboard.type("?t } LIMIT 2")
    page.keyboard.press("Control+Enter")
    expect(page.locator("table.rows td")).to_have_count(2)


def test_the_first_key_press_offers_the_way_past_the_menu(browser, whole_server):
    page = new_page(browser)
    page.goto(f"{whole_server.base_url}/opac/bib/s001")
    page.keyboard.press("Tab")
    expect(page.locator(":focus")).to_be_in_viewport()
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile("#main$"))


def test_with_no_server_there_is_no_link_to_its_services(browser, whole):
    page = new_page(browser)
    page.goto((whole / "site/index.html").as_uri())
    expect(page.locator("footer a[href$='void.html']")).to_be_visible()
    expect(page.locator("a[href*=sparql], a[href*=validate]")).to_have_count(0)
