import pytest
from hypothesis import given
from hypothesis import strategies as st

from marc_text import mapped, model
from mokuroku.mappings.as_marc_fields import feed_name, heading_for
from mokuroku.mappings.draft import Draft
from mokuroku.mappings.names import names_in
from mokuroku.model.record import Bibliographic
from mokuroku.model.roles import JAPANESE_WORDS, OTHER_WORDS, RELATORS


def roles(*fields, **options):
    record = model(*fields, **options)
    return [(one.role, *one.relators) for one in record.contributions]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("山田花子著", ["山田花子 aut"]),
        ("山田 花子／著", ["山田 花子 aut"]),
        ("山田花子 作　鈴木一郎 絵", ["山田花子 aut", "鈴木一郎 ill"]),
        ("山田花子文 ; 鈴木一郎絵", ["山田花子 aut", "鈴木一郎 ill"]),
        ("山田花子／文・鈴木一郎／絵", ["山田花子 aut", "鈴木一郎 ill"]),
        ("文：山田花子、絵：鈴木一郎", ["山田花子 aut", "鈴木一郎 ill"]),
        ("山田花子, 鈴木一郎著", ["山田花子 aut", "鈴木一郎 aut"]),
        ("山田, 花子, 1970-", ["山田, 花子, 1970-"]),
        ("ジョン・ドウ著 ; 鈴木一郎訳", ["ジョン・ドウ aut", "鈴木一郎 trl"]),
        ("山田花子・鈴木一郎 編著", ["山田花子 edt aut", "鈴木一郎 edt aut"]),
        ("山田花子 [ほか] 著", ["山田花子 aut"]),
        ("山田花子〔ほか編〕", ["山田花子 edt"]),
        ("[山田花子著] ; 鈴木一郎訳 . [佐藤次郎編]", ["山田花子 aut", "鈴木一郎 trl", "佐藤次郎 edt"]),
        ("山田花子（監修）", ["山田花子 csl"]),
        ("青空出版・流通協議会編", ["青空出版・流通協議会 edt"]),
        ("山田花, 鈴木一 技術監修", ["山田花 csl", "鈴木一 csl"]),
        ("山田花子 恐竜監修", ["山田花子 csl"]),
        ("長谷川 花子監修", ["長谷川 花子 csl"]),
        ("青空測量院 編集・発行", ["青空測量院 edt pbl"]),
        ("青空市役所 企画・頒行", ["青空市役所 pro"]),
        ("ジョン・ドウ 英訳", ["ジョン・ドウ trl"]),
        ("山田花 フランス語訳", ["山田花 trl"]),
        ("長谷川 英訳", ["長谷川 英 trl"]),
        ("山田花子 鈴木一郎監修", ["山田花子 csl", "鈴木一郎 csl"]),
        ("青空編集部", ["青空編集部"]),
        ("山田花子　鈴木一郎　佐藤次郎", ["山田花子", "鈴木一郎", "佐藤次郎"]),
        ("山田花子||鈴木一郎", ["山田花子", "鈴木一郎"]),
        ("山田花子 (青空大学教授) 著", ["山田花子 aut"]),
        ("高橋文", ["高橋文"]),
        ("高橋 文", ["高橋 文"]),
        ("高橋文著", ["高橋文 aut"]),
        ("長谷川健作", ["長谷川健作"]),
        ("不明", []),
        ("ロウ・スミス著 山田花子訳", ["ロウ・スミス aut", "山田花子 trl"]),
        ("ヘッセ著\u3000山田花子訳", ["ヘッセ aut", "山田花子 trl"]),
        ("山田花子作 鈴木一郎絵", ["山田花子 aut", "鈴木一郎 ill"]),
        ("Doe, John", ["Doe, John"]),
        ("John Doe and Jane Roe, editors", ["John Doe edt", "Jane Roe edt"]),
        ("edited and translated by John Doe, Jr. ... [et al.]", ["John Doe, Jr. edt trl"]),
    ],
)
def test_names_and_their_role_words(text, names):
    assert [" ".join([name, *relators]) for name, relators in names_in(text)] == names


PEOPLE = st.sampled_from(["山田花子", "鈴木一郎", "ジョン・ドウ", "高橋文", "青空市教育委員会", "Jane Roe"])


@given(st.lists(st.tuples(PEOPLE, st.sampled_from(sorted(JAPANESE_WORDS))), min_size=1, max_size=4))
def test_a_statement_gives_back_each_name_and_role(credits):
    found = names_in(" ; ".join(f"{name} {word}" for name, word in credits))
    assert found == [(name, (JAPANESE_WORDS[word],)) for name, word in credits]


@given(st.text(st.sampled_from("山田著文作ほか・／, ;.[]()　by aet"), max_size=30))
def test_no_text_gives_an_empty_name(text):
    assert all(name.strip() for name, _ in names_in(text))


def test_every_role_word_is_a_marc_relator():
    assert {*JAPANESE_WORDS.values(), *OTHER_WORDS.values()} <= RELATORS


@pytest.mark.parametrize(
    ("statement", "heading", "role"),
    [
        ("山田龍子 訳", "700 1_ $a 山田, 竜子", ("contributor", "trl")),
        ("佐々木健文", "700 1_ $a 佐々木, 健", ("creator", "aut")),
        ("青空協会調査部会 編", "710 2_ $a 青空協会", ("contributor", "edt")),
        ("ジェーン・ロー 文 ; ビル・スミス 絵", "700 1_ $a Smith, Bill", ("contributor", "ill")),
        ("translated by J. R. Doe", "700 1_ $a Doe, John Roe", ("contributor", "trl")),
        ("山田花子 訳", "700 1_ $a 山田, 花", ("contributor",)),
        ("山田花子 訳", "700 1_ $a 鈴木, 一郎", ("contributor",)),
        ("山田花子 著", "700 1_ $a 山田, 花子 $e 訳者", ("contributor", "trl")),
        ("", "700 1_ $a Doe, John, $e joint author.", ("creator", "aut")),
        ("", "700 1_ $a Doe, John. $4 http://id.loc.gov/vocabulary/relators/wit", ("contributor", "wit")),
        ("山田花子 写真", "700 1_ $a 山田, 花子", ("creator", "pht")),
        ("鈴木一郎 文 ; 山田花子 写真", "700 1_ $a 山田, 花子", ("contributor", "pht")),
        ("山田花子 再話 ; 鈴木一郎 画", "700 1_ $a 山田, 花子", ("creator", "adp")),
        ("鈴木一郎 訊く ; 山田花子 語る", "700 1_ $a 山田, 花子", ("creator", "ive")),
        ("山田・F・花子 まんが", "700 1_ $a 山田, 花子F", ("creator", "art")),
        ("鈴木一郎 原作 ; 山田花子 作画", "700 1_ $a 山田, 花子", ("creator", "art")),
        ("鈴木一郎 著 ; 青空協会", "710 2_ $a 青空協会", ("contributor",)),
        ("青空市史編さん委員会 編さん", "710 2_ $a 青空市", ("contributor", "edt")),
        ("スミス 画 ; 青空新聞 編", "710 2_ $a 若葉新聞社", ("contributor", "edt")),
        ("スミス兄弟 著", "700 1_ $a Smith, Bill", ("creator", "aut")),
        ("山田花子 写真", "100 1_ $a 山田, 花子", ("creator", "pht")),
        ("山田花子 編", "100 1_ $a 山田, 花子", ("contributor", "edt")),
    ],
)
def test_a_heading_gets_its_role(statement, heading, role):
    assert roles(f"245 00 $a 雪の町 / $c {statement}", heading)[0] == role


@pytest.mark.parametrize("order", [1, -1])
def test_given_names_tell_apart_the_people_of_one_family(order):
    headings = ["700 1_ $a Smith, Ruth Stiles", "700 1_ $a Smith, Ruth Martha"][::order]
    found = roles("245 00 $a 雪 / $c ルース・スタイルス・スミス さく ; ルース・マーサ・スミス 絵", *headings)
    assert found == [("creator", "aut"), ("contributor", "ill")][::order]


def test_an_orchestra_with_no_role_word_performs():
    found = roles("245 00 $a 雪 / $c 山田花子 作曲 ; 青空オーケストラ", kind="njm")
    assert found == [("creator", "cmp"), ("contributor", "prf")]


def test_who_creates_depends_on_the_material():
    fields = ("245 00 $a 雪の町 / $c 山田花子 作曲", "700 1_ $a 山田, 花子")
    assert [roles(*fields, kind=kind) for kind in ("ncm", "ngm")] == [[("creator", "cmp")], [("contributor", "cmp")]]


def test_a_role_that_we_do_not_know_is_counted():
    unused = []
    record, _ = mapped("700 1_ $a 山田, 花子 $e 献立", unused=unused)
    assert ([(one.role, one.relators) for one in record.contributions], unused) == ([("contributor", ())], ["700 role"])


@pytest.mark.parametrize(
    ("stated", "agents"),
    [
        ("若葉社 (発売)", [("若葉社", True, False)]),
        ("[若葉社]", [("若葉社", False, False)]),
        ("若葉社 (点字版印刷・製本)", [("若葉社", False, True)]),
        ("Distributed by the Wakaba Press", [("Wakaba Press", True, False)]),
        ("若葉社 (青空出版の子会社)", [("若葉社 (青空出版の子会社)", False, False)]),
        *((nobody, []) for nobody in ("[出版者不明]", "[s.n.]", "[publisher not identified]")),
    ],
)
def test_a_publishers_statement_names_an_agent_or_nobody(stated, agents):
    record = model(f"260 __ $a [出版地不明] : $b {stated}, $c 2019")
    assert record.values("publisher") == [stated]
    assert [(found.name, found.distributes, found.makes) for found in record.publishers] == agents
    assert not any(found.places for found in record.publishers)


@given(
    st.lists(st.text("山田他等著編訳代表委員会不明者監修共", min_size=3, max_size=6), min_size=1, max_size=3),
    st.text("著編訳監修共", min_size=1, max_size=3),
)
def test_a_space_before_a_usual_statement_changes_nothing(names, role):
    """With the space, it is read the long way."""
    statement = f"{', '.join(names)} {role}"
    assert names_in(statement) == names_in(f" {statement}")


@given(st.text("山田他等著編訳代表委員会不明者監修共部社研究", min_size=2, max_size=7))
def test_a_bare_name_in_kanji_is_read_and_filed_as_it_would_be_the_long_way(name):
    assert names_in(name) == names_in(f" {name}")
    feed_name(draft := Draft(Bibliographic("")), "7", name)
    assert heading_for(name, "ja-Latn").id == draft.record.headings[0].id
