"""What a reader meets, as against a cataloguer."""

from urllib.parse import parse_qs

import pytest
from lxml import html

import mokuroku
from authority_text import person
from marc_text import book, iso
from mokuroku.pages.labels import site_of
from mokuroku.search.marking import marked
from pages.test_links import broken_links
from serving import attempt


def page(site, path):
    return html.parse(str(site / f"{path}.html")).getroot()


def shelved(id, mark, *lines):
    return book(f"245 00 $a 本{id}", f"852 __ $b 本館 $h {mark}", *lines, id=id)


def test_a_record_leads_with_what_a_reader_needs_and_keeps_the_rest_a_click_away(whole):
    root = page(whole / "site", "bib/s001")
    (coins,) = root.xpath("//span[@class='Z3988']/@title")
    assert [parse_qs(coins)[key] for key in ("rft.btitle", "rft.au", "rft.date")] == [
        ["吾輩は猫である 上巻"],
        ["夏目, 漱石"],
        ["2018"],
    ]
    assert root.xpath("string(//p[@class='reference'])") == (
        "夏目漱石 著. 吾輩は猫である 上巻. 見本書房, 2018, 301p, (見本文庫, な1-1). ISBN979-4-0000-0001-6."
    )
    assert root.xpath("//section[@class='copies']//td/text()") == ["本館", "913.6 ナ 1", "0001"]
    assert root.xpath("//dl[@class='lead']/dd[1]")[0].text_content() == "夏目, 漱石, 1867-1916 著 ナツメ, ソウセキ"
    assert not root.xpath("//*[contains(@class, 'verdict') or @class='card'][not(ancestor::details)]")


def test_shelf_neighbours_follow_an_update(file, tmp_path):
    mokuroku.build(file(shelved("a", "913 ア 10") + shelved("b", "913 ア 2") + shelved("c", "007")), tmp_path / "c")
    mokuroku.update(file(shelved("d", "913 ア 3") + iso(id="c", kind="dam"), "week"), tmp_path / "c")
    assert page(tmp_path / "c/site", "bib/a").xpath("//ul[@class='neighbours']//a/text()") == ["本b", "本d"]


def test_a_tab_comes_with_its_first_heading_and_an_index_has_no_heading_without_a_book(file, tmp_path):
    site = tmp_path / "c/site"
    mokuroku.build(file(book("245 00 $a 雪国") + person("高橋, 一郎")), tmp_path / "c")
    assert page(site, "bib/1").xpath("//header/nav/a/text()") == ["タイトル", "資料の種類", "出版年"]
    mokuroku.update(file(book("700 1_ $a 山田, 花子", id="2"), "week"), tmp_path / "c")
    assert "著者" in page(site, "bib/1").xpath("//header/nav/a/text()")
    listed = [
        page(site, f"browse/{name}").xpath("//ul[@class='entries']/li/a/text()") for name in ("names", "authorities")
    ]
    assert listed == [["山田, 花子"], ["高橋, 一郎"]]
    assert page(site, "report/index").xpath("//table[@class='kinds']//td[1]/text()") == ["2", "1"]


def test_each_count_in_the_ndc_tree_is_what_its_link_shows(whole):
    site, counted = whole / "site", []
    for chart in ("browse/ndc", "browse/ndc/9", "browse/ndc/91"):
        for bar in page(site, chart).xpath("//ul[@class='bars']/li[a]"):
            target = page(site, bar.find("a").get("href").lstrip("./").removesuffix(".html"))
            counted.append((f"({bar.findtext('small')})", target.findtext(".//h1/small")))
    assert len(counted) > 3 and [pair for pair in counted if pair[0] != pair[1]] == []
    section = page(site, "browse/ndc/913")
    assert f"({len(section.xpath('//ul[@class=$name]/li', name='entries'))})" == section.findtext(".//h1/small")


def test_findings_can_be_left_out_of_the_site(file, tmp_path):
    source = file(book("300 __ $a 9p") + person("高橋, 一郎"))
    mokuroku.build(source, tmp_path / "c")
    mokuroku.build(source, tmp_path / "c", config=file("public_findings = false", "m.toml"))
    site = tmp_path / "c/site"
    assert not (site / "report").exists() and broken_links(site, "http://localhost:8000/") == set()
    assert not [
        path for path in site.glob("[bn]*/*.html") if "がありません" in path.read_text() or "適合" in path.read_text()
    ]
    assert "2.5.3" in (tmp_path / "c/report.json").read_text()


def test_results_mark_the_words_and_lead_on(whole_server):
    root = html.fromstring(whole_server.get("/opac/search", params={"q": "見本", "size": 5}).text)
    years = [int(link.text) for link in root.xpath("//h3[.='出版年']/following-sibling::ul[1]//a")]
    assert set(root.xpath("//mark/text()")) == {"見本"} and "page=2" in root.xpath("//a[@rel='next']/@href")[0]
    assert len(years) > 2 and years == sorted(years, reverse=True)
    assert marked("夏目, 漱石のねこ", ["夏目漱石", "ネコ"]) == [("夏目, 漱石", True), ("の", False), ("ねこ", True)]


@pytest.mark.parametrize(
    ("address", "label"),
    [
        ("https://dl.ndl.go.jp/pid/1", "NDL Digital Collections"),
        ("http://dl.ndl.go.jp.example/", "A page at dl.ndl.go.jp.example"),
        ("http://viaf.org@example.org/a", "A page at example.org"),
        ("https://doi.org/10.1/x", "DOI 10.1/x"),
    ],
)
def test_a_link_has_a_label(address, label):
    assert site_of(address).en == label


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("build -h", "オプション:"),
        ("profile -h", "コマンド:"),
        ("buld", "'buld' というコマンドはありません"),
        ("build x", "を指定してください"),
        ("build x -o y --level a", "整数を指定してください"),
        ("check a b", "余分な引数があります"),
    ],
)
def test_help_and_usage_errors_are_japanese(arguments, said):
    done = attempt("--lang", "ja", *arguments.split())
    text = done.out + done.err
    assert (done.returncode, said in text) == (0 if "-h" in arguments else 2, True)
    assert [word for word in ("Usage", "Error", "Options", "required", "Show this", "Try") if word in text] == []
