import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from authority_text import person
from marc_text import book
from mokuroku.catalog import search
from mokuroku.catalog.snapshot import published
from mokuroku.search import cql, fields, query, typed
from mokuroku.search.filing import filing_key
from mokuroku.search.folding import fold
from serving import attempt, run


def titled(id, title, reading="", *lines):
    read = [f"880 00 $6 245-01/$1 $a {reading}"] * bool(reading)
    return book("003 JTNDL", f"245 00 {'$6 880-01 ' * bool(reading)}$a {title}", *lines, *read, id=id)


@pytest.fixture(scope="module")
def directory(tmp_path_factory):
    folder = tmp_path_factory.mktemp("search")
    records = [
        titled(
            "1", "猫の國の櫻", "ネコ ノ クニ ノ サクラ", "020 __ $a 4-00-310101-4", "700 1_ $a 髙橋, 一郎 $0 00000001"
        ),
        titled(
            "2", "河童", "カッパ", "260 __ $a 東京 : $b 青空書房, $c 1990.", "500 __ $a 猫", "084 __ $a 913.6 $2 njb/09"
        ),
        titled("3", "猫", "ネコ", "260 __ $a 東京 : $b 青空書房, $c 2001.", "650 _7 $a 動物 $2 ndlsh"),
        titled("4", "葛\U000e0100飾の ＧＬＡＳＳ : $b 工芸 C++", "ガラス"),
        titled("5", "Sōseki (新版)", "カラス", "020 __ $a 978-4-10-101001-4"),
        person("高橋, 一郎", "", "400 1_ $a 霞亭, 主人", kana="タカハシ, イチロウ"),
    ]
    (folder / "in.mrc").write_bytes(b"".join(records))
    mokuroku.build(folder / "in.mrc", folder / "catalog")
    return folder / "catalog"


def ids(directory, text, sort="relevance"):
    return "".join(hit.id for hit in search.search(published(directory), text, "any", (), sort, 1, 10).hits)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("猫", "312"),  # the exact title, a title, a note
        ("河童", "2"),
        ("国の桜", "1"),
        ("ねこのくに", "1"),
        ("ｶｯﾊﾟ", "2"),
        ("ガラス", "4"),
        ("カラス", "5"),
        ("ガ", "4"),
        ("葛飾", "4"),
        ("glass", "4"),
        ("soseki", "5"),
        ("c++", "4"),
        ("glass工芸", "4"),  # a title with its subtitle
        ("ＧＬＡＳＳ：工芸", "4"),
        ("glass東京", ""),  # two values
        ("ＳＳ：東京", ""),  # one term, as Re:ゼロ is
        ('"葛飾の GLASS : 工芸"', "4"),
        ("猫の国：青空書房", "1"),
        ("material:図書 河童", "2"),
        ("year:1999-1980", "2"),
        ("髙橋一郎", "1"),
        ("author:たかはしいちろう", "1"),
        ("著者：霞亭主人", "1"),
        ("9784003101018", "1"),
        ("isbn:4-10-101001-3", "5"),
        ("class:913", "2"),
        ("id:3", "3"),
        ("title:猫 NOT 桜", "3"),
        ("(河童 OR 桜)　猫", "21"),
        ("title:(河童 OR 桜) OR subject:動物", "213"),
        ("year<=2001", "23"),
        ("year:1980-1999", "2"),
        ("NOT 猫", "45"),
        ("Soseki (新版) / ", "5"),
    ],
)
def test_what_is_found(directory, text, expected):
    assert ids(directory, text) == expected


def test_a_title_proper_ranks_above_a_subtitle(file, tmp_path):
    mokuroku.build(file(titled("1", "犬 : $b 猫つき") + titled("2", "猫の本")), tmp_path / "c")
    assert ids(tmp_path / "c", "猫") == "21"


def test_orders(directory):
    assert ids(directory, "青空", "reading") == "25431"
    assert ids(directory, "猫", "year") == "231"
    assert ids(directory, "猫", "newest") == "132"
    assert sorted(["キ", "ガン", "カーン", "かあ"], key=filing_key) == ["かあ", "ガン", "カーン", "キ"]


@pytest.mark.parametrize(
    "text",
    ["", "…", "猫 OR", "OR 猫", "material:本棚", "(猫 OR 犬", "year:昔", "猫 " * 101, "猫" * 501, "(" * 900 + "a OR b"],
)
def test_a_bad_query_is_an_error_and_not_zero_hits(directory, text):
    with pytest.raises(mokuroku.QueryError):
        ids(directory, text)


def test_the_command(directory):
    found = json.loads(run("search", directory, "猫", "--format", "json", "--size", "2", "--page", "2").out)
    assert (found["total"], [record["id"] for record in found["records"]]) == (3, ["2"])
    assert found["facets"]["class"] == [{"value": "913", "count": 1}]
    assert "河童" in run("search", directory, "かっぱ").out
    assert attempt("search", directory, "猫 AND").returncode == 2


def test_a_replaced_record_leaves_the_index(file, tmp_path):
    old, new = (
        book(f"245 00 $a {title}", f"005 {stamp}", kind="cam") for title, stamp in (("旧題", "2001"), ("新題", "2002"))
    )
    mokuroku.build(file(old + new), tmp_path / "c")
    assert (ids(tmp_path / "c", "旧題"), ids(tmp_path / "c", "新題")) == ("", "1")
    snapshot = published(tmp_path / "c")
    assert [term.shown for term in snapshot.index.scan("title", "", 1, 5)[0]] == ["新題"]


@pytest.fixture(scope="module")
def plain(ndl_catalog):
    snapshot = published(ndl_catalog)
    return snapshot, [fields.values(snapshot.record(path)) for path in snapshot.entries.paths()]


@given(st.data())
def test_counts_are_those_of_a_plain_scan(plain, data):
    snapshot, records = plain

    def draw_term():
        field = data.draw(st.sampled_from([name for name, parts in fields.FIELDS.items() if parts]))
        values = [value for part in fields.FIELDS[field] for value in data.draw(st.sampled_from(records))[part]]
        text = fold("".join(values)) or "猫"  # joined, so that some terms run across two values
        at = data.draw(st.integers(0, len(text) - 1))
        term = fold(text[at : at + data.draw(st.integers(1, 9))]) or "0"
        start, end = data.draw(st.sampled_from([(False, False)] * 4 + [(True, False), (False, True), (True, True)]))
        sought = "\n" * start + term + "\n" * end
        hits = {
            n
            for n, r in enumerate(records)
            if any(sought in f"\n{fold(v)}\n" for p in fields.FIELDS[field] for v in r[p])
        }
        return query.Text(field, term, start, end), hits

    (one, ours), (other, theirs) = draw_term(), draw_term()
    assert snapshot.index.count(one) == len(ours)
    for operator, expected in (("and", ours & theirs), ("or", ours | theirs), ("not", ours - theirs)):
        assert snapshot.index.count(query.combined(operator, [one, other])) == len(expected)


PIECES = [
    "猫",
    "a",
    " ",
    "(",
    ")",
    '"',
    "*",
    "^",
    "\\",
    "/",
    "=",
    "<",
    ">",
    ":",
    "2019",
    " AND ",
    " OR ",
    " NOT ",
    "year",
    "dc.title",
    " sortBy ",
]


@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=2), max_size=9).map("".join))
def test_any_text_is_searched_or_refused(plain, text):
    for parse in (typed.parse, lambda text: cql.parse(text)[0]):
        try:
            node = parse(text)
        except (query.Refusal, cql.Diagnostic):
            continue
        assert len(plain[0].index.paths(node, 0, 200)) == plain[0].index.count(node)
