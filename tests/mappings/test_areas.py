import pytest

from marc_text import TITLE, areas, mapped, model


def publishers(*fields):
    return [(publisher.name, publisher.places, publisher.distributes) for publisher in model(*fields).publishers]


def test_two_places_and_a_date_with_a_full_stop_in_it():
    assert areas("260 __ $a 東京 ; $a 大阪 : $b 青空書房, $c 2019.2.") == [
        [("place", "東京"), ("place", "大阪"), ("publisher", "青空書房"), ("date", "2019.2")]
    ]


@pytest.mark.parametrize(
    "fields",
    [
        ["260 __ $a 那覇 : $b 青空書房 ; $a 東京 : $b 若葉社 (発売), $c 2019.2."],
        ["264 _1 $a 那覇 : $b 青空書房, $c 2019.2", "264 _2 $a 東京 : $b 若葉社 (発売)"],
    ],
)
def test_a_distributor_shares_the_area_and_keeps_its_own_place(fields):
    assert areas(*fields) == [
        [
            ("place", "那覇"),
            ("publisher", "青空書房"),
            ("place", "東京"),
            ("publisher", "若葉社 (発売)"),
            ("date", "2019.2"),
        ]
    ]
    assert publishers(*fields) == [("青空書房", ("那覇",), False), ("若葉社", ("東京",), True)]


@pytest.mark.parametrize(
    "fields",
    [["260 __ $c 2019 $e (長野 : $f 山彦印刷, $g 2020)"], ["264 _1 $c 2019", "264 _3 $a 長野 : $b 山彦印刷, $c 2020"]],
)
def test_manufacture(fields):
    assert areas(*fields) == [
        [("date", "2019"), ("manufacture_place", "長野"), ("manufacturer", "山彦印刷"), ("manufacture_date", "2020")]
    ]


def test_several_dates_make_the_one_date_that_ncr_allows():
    assert areas("264 _1 $c [2019]", "264 _4 $c ©2018") == [[("date", "[2019], ©2018")]]


def test_brackets_over_several_elements_go_round_each():
    assert areas("260 __ $a [京都 : $b 青空書房, $c 1890?]") == [
        [("place", "[京都]"), ("publisher", "[青空書房]"), ("date", "[1890?]")]
    ]


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        ("$a 76p.", [("extent", "76p")]),
        ("$a 274 p. : $b ill. ; $c 20 cm.", [("extent", "274 p."), ("details", "ill."), ("size", "20 cm")]),
        ("$a 94p ; 21cm", [("extent", "94p"), ("size", "21cm")]),
        (
            "$a 94p + $e 地図 (1枚 ; 30cm) + 別冊",
            [("extent", "94p"), ("accompanying", "地図 (1枚 ; 30cm)"), ("accompanying", "別冊")],
        ),
    ],
)
def test_physical_description(field, expected):
    assert areas(f"300 __ {field}") == [expected]


def test_a_private_note_is_not_published():
    unused = []
    record = model("541 0_ $a 寄贈者の住所", "561 1_ $a 青空文庫旧蔵.", unused=unused)
    assert (record.values("note"), unused) == (["青空文庫旧蔵"], [])


def test_an_isbn_keeps_its_hyphens_in_the_description_and_loses_them_as_an_identifier():
    record = model("020 __ $a 4-00-000008-X (上巻) : $c 1500円 $z 4-00-000000-1")
    assert record.areas[0].elements == [("isbn", "4-00-000008-X"), ("qualification", "上巻"), ("terms", "1500円")]
    assert record.identifiers == [("ISBN", "400000008X"), ("ErrorISBN", "4000000001")]


def test_a_number_that_books_have_no_element_for_becomes_a_note():
    assert areas("022 __ $a 1234-5 679") == [[("note", "ISSN 1234-5 679")]]


def test_what_no_rule_uses_is_counted():
    unused = []
    model(TITLE, "009 x", "300 __ $a 9p $z local", "999 __ $a local", unused=unused)
    assert unused == ["300 $z", "999"]  # 009 is left out on purpose


def test_only_an_ndl_record_links_to_ndl():
    record = model("003 JTNDL", "015 __ $a 23000001 $2 jnb", id="000000123")
    assert [link.address for link in record.links] == [
        "http://id.ndl.go.jp/bib/000000123",
        "http://id.ndl.go.jp/jpno/23000001",
    ]
    assert record.same_as == "https://ndlsearch.ndl.go.jp/books/R100000002-I000000123#material"
    copied = model("003 Local", "040 __ $a JTNDL", TITLE, id="000000123")
    assert (copied.links, copied.same_as) == ([], "")


def test_a_record_without_a_control_number_gets_a_stable_id():
    (record, found), again, other = mapped(TITLE, id=None), model(TITLE, id=None), model("245 00 $a 春", id=None)
    assert record.id == again.id != other.id
    assert [finding.rule for finding in found] == ["no-id"]
