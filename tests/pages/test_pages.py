import gzip
import json
import re

import pytest
import rdflib
from lxml import etree, html

import mokuroku
from marc_text import book
from mokuroku.catalog.tables import lists
from schemas import valid


def page(directory, path):
    return html.parse(str(directory / "site" / f"{path}.html")).getroot()


def texts(root, path):
    return [" ".join(element.text_content().split()) for element in root.xpath(path)]


def test_a_record_has_its_source_and_schema_org(real):
    root = page(real, "bib/028892274")
    assert "245 00 $6 880-01 $a 電子書籍の制作と販売" in texts(root, "//details/pre")[0]
    said = json.loads(root.xpath("//script/text()")[0])
    assert (said["@type"], said["isbn"], said["author"]["@type"]) == ("Book", "9784780802320", "Person")


def test_a_record_says_what_it_lacks_for_the_next_level(file, tmp_path):
    mokuroku.build(file(book("300 __ $a 301p")), tmp_path / "c", level=1, config=file('lang = "en"', "c.toml"))
    root = page(tmp_path / "c", "bib/1")
    assert re.search(r"up to level 1\. For level 2: NCR 2\.5\.3", texts(root, "//main")[0])
    assert root.get("lang") == "en" and "雪国" in texts(root, "//h1/descendant-or-self::*[@lang='ja']")


def test_volumes_and_series_are_in_their_own_order(file, tmp_path):
    numbers = ["第10巻", "第2巻", "第十一巻", "第一巻"]
    records = (
        book(f"245 00 $a 全集. $n {n}", f"490 0_ $a 叢書 ; $v {9 + at}", id=str(at)) for at, n in enumerate(numbers)
    )
    other = book("245 00 $a 全集. $n 第3巻", "260 __ $a 京都 : $b 別の社, $c 2001", id="other")
    mokuroku.build(file(b"".join(records) + other), tmp_path / "c")
    root = page(tmp_path / "c", "bib/0")
    assert texts(root, "//dt[.='ほかの巻']/following::ul[1]/li")[:-1] == ["第一巻", "第2巻", "第10巻", "第十一巻"]
    series = root.xpath("//a[contains(@href, '/series/')]/@href")[0][3:-5]
    assert texts(page(tmp_path / "c", series), "//li/small") == ["9", "10", "11", "12"]
    assert not page(tmp_path / "c", "bib/other").xpath("//dt[.='ほかの巻']")


def test_an_initial_leads_to_its_first_title(whole):
    target = page(whole, "browse/titles").xpath("//nav//a[.='ワ']/@href")[0]
    path, anchor = re.fullmatch(r"\.\./(.*)\.html#(.*)", target).groups()
    assert path != "browse/titles" and texts(page(whole, path), f"//*[@id='{anchor}']/a")[0].startswith("吾輩")


def test_the_ndc_tree_has_full_labels_only_with_the_setting(whole, sample_catalog):
    assert texts(page(sample_catalog, "browse/ndc/9"), "//h1 | //main//li/a")[:2] == ["9 文学 (20)", "91"]
    assert "91 見本の綱" in texts(page(whole, "browse/ndc/9"), "//main//li/a")
    assert "見本の細目" in texts(page(whole, "class/ndc9/913.6"), "//h1")[0]


def test_jlas_own_file_gives_the_labels(real):
    assert "91 日本文学" in texts(page(real, "browse/ndc/9"), "//main//li/a")
    assert "近代" in texts(page(real, "class/ndc9/913.6"), "//h1")[0]


def test_void_tells_the_truth_about_the_dumps(whole, corpus):
    void = rdflib.Graph().parse(whole / "site/void.ttl")
    dataset = void.value(predicate=rdflib.RDF.type, object=rdflib.DCAT.Dataset)
    dump = gzip.decompress((whole / "site/dumps/catalog.nt.gz").read_bytes())
    assert int(void.value(dataset, rdflib.VOID.triples)) == len(rdflib.Graph().parse(data=dump, format="nt"))
    assert "creativecommons" in void.value(dataset, rdflib.DCTERMS.license)
    records = valid(corpus, "MARC21slim.xsd", gzip.decompress((whole / "site/dumps/records.xml.gz").read_bytes()))
    assert len(records) == int(void.value(void.value(dataset, rdflib.VOID.classPartition), rdflib.VOID.entities))


def test_sitemaps_are_split_and_list_every_page(file, tmp_path, monkeypatch, without_reference_pages):
    def listed(name):
        return [
            url.text.removeprefix("http://localhost:8000/")
            for url in etree.parse(tmp_path / "c/site" / name).iterfind(".//{*}loc")
        ]

    monkeypatch.setattr(lists, "SITEMAP_SIZE", 10)
    mokuroku.build(file(b"".join(book("245 00 $a 雪国", id=n) for n in range(10, 45))), tmp_path / "c")
    parts = [listed(name) for name in listed("sitemap.xml")]
    *listed, publisher = (path for part in parts for path in part)
    assert (listed, publisher.partition("/")[0]) == (["", *(f"bib/{n}" for n in range(10, 45))], "publisher")
    assert max(map(len, parts)) <= 13


def test_a_library_overrides_a_template_and_points_to_its_server(file, tmp_path):
    (tmp_path / "own/assets").mkdir(parents=True)
    own = '{% extends "default/base.html" %}{% block footer %}開館は九時{% endblock %}'
    file(own.encode("shift_jis"), "own/base.html")
    file("h1 { color: red }", "own/assets/custom.css")
    config = file('templates = "own"\nserver_uri = "https://api.example/"\nlicense = "javascript:x"', "mokuroku.toml")
    mokuroku.build(file(book()), tmp_path / "c", config=config)
    root = page(tmp_path / "c", "bib/1")
    assert "開館は九時" in texts(root, "//footer")[0] and root.xpath("//form/@action") == ["https://api.example/search"]
    assert [(tmp_path / f"c/site/assets/{name}.css").read_text() for name in ("custom", "services")] == [
        "h1 { color: red }",
        "",
    ]
    file("\n{{ nothing.at_all }}", "own/record.html")
    with pytest.raises(mokuroku.SettingsError, match=r"record\.html:2: .*nothing"):
        mokuroku.build(file(book()), tmp_path / "c", config=config)


def test_a_template_written_for_a_release_still_reads_headings_notes_and_links(file, tmp_path):
    own = """{% for role, heading in record.headings %}{{ role }} {{ heading.label }} {{ record.relators[heading.id][0] }}{% endfor %}
{% for text in record.values("note") %}{{ record.note_kinds.get(text, "plain") }} {% endfor %}{{ record.minor_notes[0] }}
{% for link in record.links if link in record.about_links %}{{ link }} {{ record.about_links[link].label }}{% endfor %}"""
    (tmp_path / "own").mkdir()
    file(own, "own/record.html")
    fields = (
        "245 00 $a 雪国",
        "700 1_ $a 山田 $e 訳",
        "520 __ $a 冬の話",
        "538 __ $a 要再生機",
        "856 42 $u https://lib.example/toc $y 目次",
    )
    mokuroku.build(file(book(*fields)), tmp_path / "c", config=file('templates = "own"', "mokuroku.toml"))
    shown = "".join((tmp_path / "c/site/bib/1.html").read_text().split())
    assert shown == "contributor山田trl" + "summaryplain要再生機" + "https://lib.example/toc目次"


@pytest.mark.parametrize("setting", ["logo", "templates", "ndc"])
def test_a_setting_that_names_the_wrong_file_stops_the_build(file, tmp_path, setting):
    with pytest.raises(mokuroku.MokurokuError, match="records"):
        mokuroku.build(file(book()), tmp_path / "c", config=file(f'{setting} = "records"', "mokuroku.toml"))
    assert not (tmp_path / "c").exists()
