import pytest

import mokuroku
from marc_text import book, model
from mokuroku.model.record import Copy

MAIN, BRANCH = "852 __ $8 1 $b 本館 $h 913.6 $i ヤ $k K", "852 __ $8 2 $b 分館"


def places(*fields):
    return [(copy.location, copy.barcode, copy.run) for copy in model(*fields).copies]


def test_each_item_has_the_place_and_call_number_of_its_852():
    assert model(MAIN, "876 __ $p 1 $x 非公開", "876 __ $p 2 $l 展示 $z 禁帯出").copies == [
        Copy("本館", "K 913.6 ヤ", "1"),
        Copy("展示", "K 913.6 ヤ", "2", note="禁帯出"),
    ]


def test_a_link_number_or_the_order_says_which_852():
    assert places(MAIN, BRANCH, "866 _0 $8 2.1 $a 1-5巻", "876 __ $8 1 $p 7") == [
        ("本館", "7", ""),
        ("分館", "", "1-5巻"),
    ]
    assert places(MAIN, "867 _0 $a 別冊1", BRANCH, "876 __ $p 7") == [("本館", "", "付録: 別冊1"), ("分館", "7", "")]


def test_an_item_that_could_be_at_either_place_is_at_neither():
    assert places(MAIN, BRANCH, "876 __ $p 7") == [("本館", "", ""), ("分館", "", ""), ("", "7", "")]


def test_the_setting_maps_a_local_field_and_the_catalogue_keeps_it(file, tmp_path, without_reference_pages):
    item, copies = (
        "952 __ $a 本館 $c 一般 $o 913 $p {} $g 1500",
        file('[copies]\nlocation = "952$ac"\ncall_number = "952$o"\nbarcode = "952$p"', "c.toml"),
    )
    report = mokuroku.build(file(book(item.format("B1"))), tmp_path / "c", config=copies)
    assert report.unused == {"952 $g": 1}
    mokuroku.update(file(book(item.format("B2"), id="2")), tmp_path / "c")
    rows = mokuroku.open_catalog(tmp_path / "c").query(
        "SELECT ?at ?n { ?c dcndl:location ?at ; a dcndl:Item ; dcterms:identifier ?n }"
    )
    assert sorted(tuple(map(str, row)) for row in rows) == [("本館 一般", "B1"), ("本館 一般", "B2")]


def test_what_is_private_is_in_no_copy(file):
    text = mokuroku.convert(
        file(book("852 __ $b 本館 $p 秘密 $x 秘密")), to="bibframe", config=file('private = ["852$p"]', "c.toml")
    ).text
    assert "本館" in text
    assert "秘密" not in text


@pytest.mark.parametrize("copies", ['{shelf = "952$c"}', '{location = "952"}', '"952"'])
def test_a_wrong_setting_is_refused(file, copies):
    with pytest.raises(mokuroku.SettingsError, match="copies"):
        mokuroku.convert(file(book()), to="turtle", config=file(f"copies = {copies}", "c.toml"))
