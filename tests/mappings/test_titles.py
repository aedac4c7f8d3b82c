import pytest
from hypothesis import given
from hypothesis import strategies as st

from marc_text import areas, model
from mokuroku.writers.isbd import isbd

T, P, O, R, V = "title_proper", "parallel_title", "other_title", "responsibility", "volume"  # noqa: E741


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        ("$a 雪国 / $c 山田花子 著.", [[(T, "雪国"), (R, "山田花子 著")]]),
        (
            "$a A = $b B : C. $n 2018 / $c X 編 ; Y 著.",
            [[(T, "A"), (P, "B"), (O, "C."), (V, "2018"), (R, "X 編"), (R, "Y 著")]],
        ),
        ("$a 雪 : $b 北の話 = Snow. $n 上巻", [[(T, "雪"), (O, "北の話"), (P, "Snow"), (V, "上巻")]]),
        ("$a 雪国 $h [点字資料] : $b 小説", [[(T, "雪国"), ("designation", "点字資料"), (O, "小説")]]),
        ("$a 住所録. $n 1, $p 小学校.", [[(T, "住所録"), (V, "1, 小学校")]]),
        ("$a 年表. $p 日本 / $c 青空会 編.", [[(T, "年表. 日本"), (R, "青空会 編")]]),
        ("$a 春 ; $b 秋 / $c 山田 著.", [[(T, "春"), (R, "山田 著")], [(T, "秋"), (R, "山田 著")]]),
        ("$a 春 / $c 山田 著. 秋 / 鈴木 著.", [[(T, "春"), (R, "山田 著")], [(T, "秋"), (R, "鈴木 著")]]),
        ("$a TCP/IPとC++ $c 山田 著", [[(T, "TCP/IPとC++"), (R, "山田 著")]]),
        ("$a A / Bテスト / $c 山田 著.", [[(T, "A / Bテスト"), (R, "山田 著")]]),
        ("$a 「A : B」を読む.", [[(T, "「A : B」を読む")]]),
        ("$a 雪国： $b 小説／ $c 山田 著．", [[(T, "雪国"), (O, "小説"), (R, "山田 著")]]),
        ("$a 雪国 $b : 小説 $c / 山田 著", [[(T, "雪国"), (O, "小説"), (R, "山田 著")]]),
        ("$a Geology; $b a survey, $c by A. Smith Jr.", [[(T, "Geology"), (O, "a survey"), (R, "by A. Smith Jr.")]]),
        ("$a Waiting ...", [[(T, "Waiting ...")]]),
        ("$a Poems : $b [selected / $c by X Y].", [[(T, "Poems"), (O, "[selected]"), (R, "[by X Y]")]]),
    ],
)
def test_a_title_statement_is_parsed_by_its_punctuation(field, expected):
    assert areas(f"245 00 {field}") == expected


def test_a_parallel_title_given_only_in_246_joins_the_title_area():
    assert areas("245 00 $a 雪国 / $c 山田 著.", "246 31 $a Snow") == [[(T, "雪国"), (P, "Snow"), (R, "山田 著")]]


def test_a_parallel_title_in_both_245_and_246_is_given_once():
    record = model("245 00 $a 雪国 = $b Snow", "246 21 $a Snow", "246 21 $a Snow land")
    assert (record.values(P), [title for title, _ in record.other_titles]) == (["Snow"], ["Snow land"])


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        (["$a 第2版."], [("edition", "第2版")]),
        (["$a 2nd ed."], [("edition", "2nd ed.")]),
        (["$a 3., verb. Aufl."], [("edition", "3., verb. Aufl.")]),
        (["$a 新版, 増補."], [("edition", "新版"), ("additional_edition", "増補")]),
        (["$a 新版", "$a 大活字版"], [("edition", "新版"), ("additional_edition", "大活字版")]),
        (["$a 第2版 / $b 山田, 鈴木 改訂."], [("edition", "第2版"), ("edition_responsibility", "山田, 鈴木 改訂")]),
        (
            ["$a 第2版 / $b 鈴木 改訂, 増補版 / 佐藤 補."],
            [
                ("edition", "第2版"),
                ("edition_responsibility", "鈴木 改訂"),
                ("additional_edition", "増補版"),
                ("additional_edition_responsibility", "佐藤 補"),
            ],
        ),
    ],
)
def test_edition_statements(fields, expected):
    assert areas(*(f"250 __ {field}" for field in fields)) == [expected]


def test_a_series_statement_with_every_element():
    assert areas("490 0_ $a 青空 = $a Sky : 小さな本 / 青空会 編, $x 1234-5679 ; $v 12. $a 旅 ; $v 3") == [
        [
            ("series_title", "青空"),
            ("parallel_series_title", "Sky"),
            ("series_other_title", "小さな本"),
            ("series_responsibility", "青空会 編"),
            ("series_issn", "1234-5679"),
            ("series_numbering", "12"),
            ("subseries", "旅 ; 3"),
        ]
    ]


def test_a_traced_series_is_used_only_where_none_is_transcribed():
    assert areas("490 1_ $a 青空文庫", "830 _0 $a 青空") == [[("series_title", "青空文庫")]]
    assert areas("830 _0 $a 青空.") == [[("series_title", "青空")]]


words = st.text("雪国山田アイウ春秋123", min_size=1, max_size=6)


@given(words, st.lists(words, max_size=2), st.lists(words, max_size=3), st.lists(words, max_size=3))
def test_a_title_area_survives_the_trip_through_punctuation(title, parallels, others, statements):
    elements = [(T, title), *((P, p) for p in parallels), *((O, o) for o in others), *((R, r) for r in statements)]
    rest = "".join([*(f" = {p}" for p in parallels), *(f" : {o}" for o in others)])
    field = f"$a {title}{rest[:3]}{'$b ' * bool(rest)}{rest[3:]}{' / $c ' * bool(statements)}{' ; '.join(statements)}."
    record = model(f"245 00 {field}")
    assert record.areas[0].elements == elements
    assert areas(f"245 00 $a {isbd(record.areas)}") == [elements]
