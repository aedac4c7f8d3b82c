"""Which records are versions of one work, and which volumes are one set."""

import pytest
import rdflib
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from marc_text import PUBLISHED, authority, book, model
from mokuroku.linking import sets, work_names, works
from serving import served

HER = "100 1_ $a 山田, 花子, $d 1950-"
ROE = ("040 __ $a XX $b eng", "100 1_ $a Roe, Jane")


def titled(title, *lines, **options):
    """A record whose only statement of responsibility is its headings."""
    return ("245 10 $a " + title, *lines), options


def placed(place, claims):
    """The ids of each group's records."""
    groups = {}
    for path, placement in place([claim for claim in claims if claim]).items():
        groups.setdefault(placement.group, []).append(path[4:])
    return sorted("".join(sorted(members)) for members in groups.values())


def models(records):
    return [model(*lines, id=str(number), **options) for number, (lines, options) in enumerate(records, 1)]


def joined(*records):
    return placed(works.place, map(work_names.version_of, models(records)))


ONE_WORK = {
    "a reprint": (titled("雪の町", HER), titled("雪 の 町", "100 1_ $a 山田花子")),
    "a hyphen in a name": tuple(titled("雪の町", f"100 0_ $a サン{mark}ロウ") for mark in "=・"),
    "a braille copy": (titled("雪の町", HER), titled("雪の町 $h [点字資料]", HER, "007 fb")),
    "a recording": (titled("雪の町", HER), titled("雪の町", HER, "700 1_ $a 川辺, 一郎 $4 nrt", kind="nim")),
    "a subtitle that is dropped": (titled("雪の町 : $b 北の物語", HER), titled("雪の町", HER)),
    "numbered editions": (
        titled("法律 : $b 電子書籍/掲示板/動画投稿サイト", HER, "250 __ $a 第2版"),
        titled("法律 : $b 電子書籍/掲示板/動画/クラウド", HER, "250 __ $a 第3版"),
    ),
    "a uniform title": (titled("雪の町", HER), titled("Snow town", HER, "240 10 $a 雪の町. $l English")),
    "a romanised one": (
        titled(
            "雪の町",
            "100 1_ $6 880-02 $a 山田, 花子",
            "880 1_ $6 100-02/(B $a Yamada, Hanako",
            "240 10 $6 880-01 $a 雪の町",
            "880 10 $6 240-01/(B $a Yuki no machi",
        ),
        titled("Snow town", "100 1_ $a Yamada, Hanako", "240 10 $a Yuki no machi. $l English"),
    ),
    "two translations": (
        titled("雪の町", *ROE, "500 __ $a 原タイトル: The snow town 原著第2版の翻訳"),
        titled("雪ふる街", *ROE, "246 1_ $i 原タイトル: $a Snow town"),
    ),
    "a 765": (titled("The snow town", *ROE), titled("Ville de neige", *ROE, "765 0_ $t Snow town")),
    "a new title": (titled("雪の町", HER), titled("冬の町", HER, "500 __ $a 「雪の町」(青空書房 1999年刊) の改題")),
    "a number": (titled("雪の町", "730 0_ $a 雪の町 $0 (A)1"), titled("ゆきのまち", "130 0_ $a 雪の街 $0 (A)1")),
    "a 758": tuple(titled(title, "758 __ $i has work: $a Snow (Text) $1 https://works.example/1") for title in "雪雨"),
    "a 700 that says so": (
        titled("Snow", *ROE, "240 10 $a Snow $1 http://viaf.org/viaf/1"),
        titled("Neige", "700 1_ $i Translation of: $a Roe, J. $t Snow. $0 (viaf)1"),
    ),
    "numbers in two files": (titled("雪", HER, "240 10 $a 雪 $0 (A)1"), titled("雪", HER, "240 10 $a 雪 $0 (B)7")),
}
TWO_WORKS = {
    "another author": (titled("雪の町", HER), titled("雪の町", "100 1_ $a 川辺, 一郎")),
    "a namesake": (titled("雪の町", HER), titled("雪の町", "100 1_ $a 山田, 花子, $d 1890-")),
    "namesakes with numbers": tuple(titled("統計", "003 JTNDL", f"100 1_ $a 田中, 豊 $0 {number}") for number in "45"),
    "two generations": tuple(titled("芸談", f"100 1_ $a 桂, 文楽 $c {number}代目") for number in "89"),
    "volumes that are revised apart": (
        titled("民法 : $b 総則・物権総論", HER, "250 __ $a 第3版"),
        titled("民法 : $b 債権各論", HER, "250 __ $a 第2版"),
    ),
    "parts of one original": tuple(
        titled(title, *ROE, PUBLISHED, "500 __ $a 原タイトル: The north") for title in ("旅の仲間", "二つの塔")
    ),
    "numbers in one series": tuple(
        titled("怪傑", HER, PUBLISHED, f"490 0_ $a 怪傑の本 ; $v {number}") for number in "12"
    ),
    "other contents": tuple(titled("雪", HER, f"505 0_ $a 雪 -- {other}") for other in "雨風"),
    "anthologies under her name": (titled("山田花子", HER),) * 2,
    "a further author": (titled("雪の町", HER), titled("雪の町", HER, "700 1_ $a 川辺, 一郎 $4 aut")),
    "no author": (titled("雪の町", "130 0_ $a 雪の町"), titled("雪の町", "130 0_ $a 雪の町")),
    "a body's reports": (titled("年次報告", "110 2_ $a 青空協会"),) * 2,
    "two volumes": (titled("雪の町. $n 上", HER), titled("雪の町. $n 下", HER)),
    "a part in a subtitle": (titled("相続税", HER), titled("相続税 : $b 実務編", HER)),
    "two subtitles": (titled("北の国 : $b 雪の町", HER), titled("北の国 : $b 氷の海", HER)),
    "two originals": (
        titled("北の国", *ROE, "500 __ $a 原タイトル: Snow"),
        titled("北の国", *ROE, "500 __ $a 原タイトル: Ice"),
    ),
    "selections": (titled("山田花子詩集", HER),) * 2,
    "a collective title": (
        titled("Snow", *ROE, "240 10 $a Poems. $k Selections"),
        titled("Ice", *ROE, "240 10 $a Poems. $k Selections"),
    ),
    "a film": (titled("雪の町", HER), titled("雪の町", HER, kind="ngm")),
    "two works in one book": (titled("雪の町", HER), titled("雪の町 ; $b 氷の海", HER)),
    "an extract": (titled("雪の町", HER), titled("冬", HER, "500 __ $a 「雪の町」の改題、再編集")),
    "a part": (titled("雪の町", HER), titled("冬の本", HER, "700 12 $a 山田, 花子, $d 1950- $t 雪の町")),
    "an adaptation": (
        titled("雪の町", HER),
        titled("冬の劇", HER, "700 1_ $i 翻案の原作: $a 山田, 花子, $d 1950- $t 雪の町"),
    ),
    "a related 730 abroad": tuple(titled(title, *ROE, "730 0_ $a Bible $0 (A)1") for title in ("Snow", "Ice")),
    "a related 758": tuple(
        titled(title, "758 __ $i Based on (work): $a Snow $1 https://works.example/1") for title in "雪雨"
    ),
}


@pytest.mark.parametrize("case", ONE_WORK)
def test_these_are_one_work(case):
    assert joined(*ONE_WORK[case]) == ["12"]


@pytest.mark.parametrize("case", TWO_WORKS)
def test_these_are_not(case):
    assert joined(*TWO_WORKS[case]) == []


def test_two_numbers_of_one_file_are_two_works_and_a_record_with_neither_joins_neither():
    numbered = [titled("雪", HER, f"240 10 $a 雪 $0 (A){number}") for number in (1, 2)]
    assert joined(*numbered, titled("雪", HER), titled("雪", HER)) == ["1", "2"]


def test_the_number_of_a_translation_is_not_that_of_its_work():
    translations = [titled(name, HER, f"240 10 $a 雪. $l {name} $0 (A){name}") for name in ("English", "French")]
    assert joined(*translations) == ["12"]


def test_a_reprint_of_a_translation_joins_it_without_naming_the_original():
    first = titled("雪の町", *ROE, "500 __ $a 原タイトル: Snow town")
    assert joined(titled("Snow town", *ROE), first, titled("雪の町", *ROE)) == ["123"]


EVERY_RECORD = [record for pair in (*ONE_WORK.values(), *TWO_WORKS.values()) for record in pair]
VERSIONS = list(filter(None, map(work_names.version_of, models(EVERY_RECORD))))


@given(versions=st.lists(st.sampled_from(VERSIONS), unique_by=lambda version: version.path, max_size=12))
def test_the_order_of_the_records_does_not_matter(versions):
    assert works.place(versions) == works.place(sorted(versions))


def annual(publisher, year, *lines, title="電子書籍調査報告書"):
    return titled(f"{title}. $n {year}", f"260 __ $a 東京 : $b {publisher}", *lines)


@pytest.mark.parametrize(
    ("records", "expected"),
    [
        ([annual("青空", 2010), annual("青空総合研究所", 2011), annual("青空出版", 2012)], ["123"]),
        ([annual("青空", 2010, HER), annual("若葉", 2011, HER)], ["12"]),
        ([annual("青空", 2010), annual("若葉", 2011)], []),
        ([annual("青空", 2010), annual("青空総合研究所", 2010)], []),
        ([annual("東京都", 2010, title="年報"), annual("東京都教育委員会", 2011, title="年報")], []),
        ([annual("青空", "上", HER), annual("若葉", "下", HER), annual("若葉", "上", HER)], ["23"]),
        (
            [annual("青空", part, f"700 1_ $a {name} $4 trl") for name in ("山田", "川辺") for part in "上下"],
            ["12", "34"],
        ),
        ([annual("青空", part, *series) for series in ((), ("490 0_ $a 青空文庫",)) for part in "上下"], ["12", "34"]),
    ],
)
def test_only_an_annual_stays_one_set_when_its_publisher_changes(records, expected):
    assert placed(sets.place, map(sets.volume_of, models(records))) == expected


def test_a_uri_of_a_work_or_a_set_leads_to_the_one_that_it_has_become_part_of(built, file, tmp_path):
    def records(*numbered):
        return b"".join(book(*lines, id=str(number)) for number, (lines, _) in numbered)

    groups = "SELECT DISTINCT ?g { VALUES ?b { <bib/1> <bib/3> } ?b schema:exampleOfWork|dcterms:isPartOf ?g }"
    first = (titled("雪の町", HER), titled("雪の町", HER), annual("青空出版", 2011), annual("青空出版", 2012))
    ask = built(records(*enumerate(first, 1)))
    before = ask(groups)
    named = authority("100 1_ $a 山田, 花子, $d 1950- $t 雪の町", id="w1")
    mokuroku.update(file(named + records((5, annual("青空", 2010)))), tmp_path / "catalog")
    after = ask(groups)
    assert (len(before), after[1], set(before) & set(after)) == (2, "work/w1", set())
    with served(tmp_path / "catalog") as client:
        assert [client.get(f"/{old}.ttl").headers["location"] for old in before] == [f"/{new}.ttl" for new in after]
    for old, new in zip(before, after, strict=True):
        assert f'url=../{new}.html"' in (tmp_path / f"catalog/site/{old}.html").read_text()


def test_a_sheets_column_of_original_titles_joins_its_translations(built):
    sheet = "ID,書名,著者,原書名\n1,雪の町,ジェーン・ロウ,Snow town\n2,雪ふる街,ジェーン・ロウ,The Snow Town\n3,氷,ジェーン・ロウ,\n"
    assert built(sheet, name="books.csv")("SELECT ?b { ?b schema:exampleOfWork ?w }") == ["bib/1", "bib/2"]


@pytest.mark.parametrize(
    ("to", "link"),
    [("turtle", "http://schema.org/exampleOfWork"), ("bibframe", "http://id.loc.gov/ontologies/bibframe/expressionOf")],
)
def test_convert_writes_the_same_works(cases, tmp_path, to, link):
    mokuroku.convert(cases / "graph/records.mrk", to, output=tmp_path / "out.ttl")
    pairs = rdflib.Graph().parse(tmp_path / "out.ttl").subject_objects(rdflib.URIRef(link))
    assert sorted((record.rpartition("/")[2].removesuffix("#work"), str(work)) for record, work in pairs) == [
        (record, "http://localhost:8000/work/w1") for record in ("english", "first", "revised")
    ]


def test_the_works_and_the_annual_among_ndls_records(corpus, ndl, file, tmp_path):
    """Model-labelled: these two pairs are the only records there that are editions of one book."""
    mokuroku.build([ndl, corpus / "dcndl"], tmp_path / "c", config=file("site = false", "a.toml"))
    with mokuroku.open_catalog(tmp_path / "c") as catalog:
        found = catalog.query("SELECT ?name ?b { ?b schema:exampleOfWork/schema:name ?name } ORDER BY ?b")
        annuals = catalog.query(
            'SELECT ?size { ?s schema:name "電子書籍ビジネス調査報告書" ; schema:numberOfItems ?size }'
        )
        volumes = catalog.query('SELECT ?b { ?b dcterms:title "電子書籍ビジネス調査報告書" }')
    assert [(str(name)[:7], record[-9:]) for name, record in found] == [
        ("脳を創る読書", "023226960"),
        ("インターネット", "024916557"),
        ("脳を創る読書", "027845809"),
        ("インターネット", "027959856"),
    ]
    assert [int(size) for (size,) in annuals] == [len(volumes)]
