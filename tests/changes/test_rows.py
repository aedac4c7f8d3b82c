"""Which held row a new one replaces."""

import pytest

import mokuroku
from mokuroku.changes.likeness import is_another_book, is_corrected
from mokuroku.model.particulars import Particulars

OTHERS = "春の坂,川辺一郎,,\n夏の海,森下梢,,\n秋の森,森下梢,,\n"


def described(title, volume="", isbn="", **others):
    return Particulars(title, volume, (isbn,) if isbn else (), tuple(({"author": "山野花子"} | others).items()))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("雪の街の物語", "雪の町の物語"),
        ("ぐりとぐらのえんくそ", "ぐりとぐらのえんそく"),
        ("ﾊﾘｰ･ﾎﾟｯﾀｰ", "ハリー・ポッター"),
        ("雪の町", "雪の町 : 北国の物語"),
        ("The Snow Twon", "The snow town"),
    ],
)
def test_a_slip_in_a_title_is_a_correction(old, new):
    assert is_corrected(described(old), described(new), by_title=True)
    assert not is_another_book(described(old), described(new))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("春のずかん", "秋のずかん"),
        ("いぬのかいかたとしつけかた", "ねこのかいかたとしつけかた"),
        ("日本の歴史", "世界の歴史"),
        ("雪の町", "続雪の町"),
        ("雪の町", "雪の町ふたたび"),
        ("たのしい理科 3年", "たのしい理科 4年"),
        ("星の物語 II", "星の物語 III"),
        ("海", "山"),
    ],
)
def test_another_title_of_a_series_is_no_correction(old, new):
    assert not is_corrected(described(old), described(new), by_title=True)
    assert is_another_book(described(old), described(new))


@pytest.mark.parametrize("way", ["update", "replace_all", "build"])
def test_a_row_keeps_its_uri_when_only_a_private_cell_changes(library, way):
    library.settle('private = ["備考", "件名"]')
    library.build(f"書名,著者,備考,件名\n雪の町,,寄贈,雪\n{OTHERS}")
    before = library.books()
    getattr(library, way)("書名,著者,備考,件名\n雪の町,,修理,町\n" + OTHERS * (way != "update"))
    assert library.books() == before


def test_ids_made_from_content_are_those_of_the_release(cases, file):
    numbered = mokuroku.read(cases / "privacy/numbered.csv", config=cases / "privacy/numbered.toml")
    plain = mokuroku.read(file("書名,著者,備考\n雪の町,山野花子,連絡先 090-0000-0000"))
    assert [next(records).id for records in (numbered, plain)] == [
        "xf9d20d00ac0620c2",
        "x105e1939b13463eb",
    ]  # as aa6618d gives them


@pytest.mark.parametrize("way", ["update", "replace_all", "build"])
def test_two_translations_that_share_a_made_id_keep_their_uris_however_they_are_sorted(library, way):
    head, rows = "書名,著者,訳者\n", ["雪の町,Snow,川辺一郎\n", "雪の町,Snow,森下梢\n"]

    def translators():
        with mokuroku.open_catalog(library.catalog) as opened:
            return {record.id: record.to_isbd() for record in opened}

    library.build(head + rows[0])
    first = translators()
    getattr(library, way)(head + rows[1] + rows[0] * (way != "update"))
    both = translators()
    getattr(library, way)(head + "".join(rows))
    assert (len(both), first.items() <= both.items(), translators()) == (2, True, both)


@pytest.mark.parametrize("head", ["書名,著者,配架場所", "ID,書名,著者,配架場所"])
def test_copies_in_two_files_are_one_record_and_a_file_alone_leaves_the_other_copy(library, head):
    main, branch = (f"{head}\n{'1,' * ('ID' in head)}雪の町,山野花子,{place}\n" for place in ("本館", "分館"))
    library.build(main, branch)
    assert list(library.books().values()) == [("雪の町", "分館", "本館")]
    library.update(branch)
    assert list(library.books().values()) == [("雪の町", "分館", "本館")]


def test_a_file_that_is_given_twice_doubles_no_copy(library):
    sheet = "書名,著者,配架場所\n雪の町,山野花子,本館\n雪の町,山野花子,分館\n"
    report = library.build(sheet, sheet)
    assert list(library.books().values()) == [("雪の町", "分館", "本館")]
    assert "duplicate-id" in [finding.rule for record in report.records for finding in record.findings]


def test_next_years_annual_does_not_replace_this_years_in_an_update_that_deletes_nothing(library):
    library.build(f"書名,著者,出版年,注記\n青空年鑑,青空社,2018,\n{OTHERS}")
    library.update(f"書名,著者,出版年,注記\n青空年鑑,青空社,2019,\n{OTHERS}")
    assert len(library.books()) == 5


def test_barcodes_that_a_spreadsheet_has_rounded_stop_the_run(library):
    library.build("登録番号,書名\n2000123456701,雪の町\n2000123456702,雪の町\n")
    with pytest.raises(mokuroku.InputError, match=r"row 2: .* rounded an ID or barcode to 2.00012E\+12"):
        library.replace_all("登録番号,書名\n2.00012E+12,雪の町\n2.00012E+12,雪の町\n", force=True)
