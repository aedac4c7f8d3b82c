"""Which held row a new one replaces."""

import pytest

import mokuroku
from answering import answers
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


@pytest.mark.parametrize(
    ("old", "new", "is_one"),
    [("2023", "2024", False), ("2024.4", "2024.10", False), ("2024", "2024.4", True), ("1968", "1986", True)],
)
def test_a_later_date_is_the_next_issue_and_any_other_a_correction(old, new, is_one):
    assert is_corrected(described("青空年鑑", date=old), described("青空年鑑", date=new), by_title=True) == is_one


def test_the_uri_of_last_years_annual_goes_and_the_run_says_so(library):
    library.build(f"書名,著者,出版年,注記\n青空年鑑,青空社,2018,\n{OTHERS}")
    before = set(library.books())
    report = library.replace_all(f"書名,著者,出版年,注記\n青空年鑑,青空社,2019,\n{OTHERS}")
    assert len(before - set(library.books())) == 1
    assert "whose URIs have gone: row 2 (青空年鑑, 2018 → 2019)" in " ".join(report.notices)


@pytest.mark.parametrize(
    ("imprint", "is_one"), [({"publisher": "青空書房", "date": "2019"}, True), ({"date": "2019"}, False)]
)
def test_an_author_who_is_written_anew_is_a_correction_if_enough_else_agrees(imprint, is_one):
    old, new = (described("詩集", author=name, **imprint) for name in ("山野花子", "やまのはなこ"))
    assert is_corrected(old, new, by_title=True) == is_one


def test_a_new_barcode_gets_the_zeros_that_the_others_have_lost(library):
    library.build("登録番号,書名,著者\n000101,雪の町,山野花子\n")
    library.update("登録番号,書名,著者\n101,雪の町,山野花子\n150,雪の町,山野花子\n")
    assert library.books() == {"000101": ("雪の町", "000101", "000150")}


def test_the_plan_says_what_a_correction_changes_and_only_counts_unpublished_changes(library):
    head = "No.,登録番号,書名,著者,出版年\n"
    library.build(f"{head}1,1,雪の町,山野花子,2018\n2,2,春の坂,川辺一郎,2020\n3,3,夏の海,森下梢,\n4,4,夏の海,森下梢,\n")
    lines, last = library.plan(
        f"{head}5,1,雪の町,山野花子,2019\n6,2,春の坂,川辺一郎,2020\n7,3,夏の海,森下梢,\n8,5,夏の海,森下梢,\n"
    )
    assert lines == ["corrected\t1\t雪の町\t2018 → 2019", "corrected\t3\t夏の海\tcopies +1 -1"]
    assert last.endswith("2 corrected, 0 deleted, 1 changed only in unpublished cells")


def test_a_copy_in_one_branchs_list_leaves_the_other_branchs_copy_but_a_correction_moves_it(library):
    head = "ID,書名,配架場所\n"
    library.build(f"{head}1,春の坂,本館\n", f"{head}2,雪の町,分館\n")
    library.update(f"{head}1,春の坂,本館\n2,雪の町,本館\n")
    (corrections := library.folder / "corrections.csv").write_text(f"{head}1,春の坂,書庫\n")
    library.update(corrections)
    assert library.books() == {"1": ("春の坂", "書庫"), "2": ("雪の町", "分館", "本館")}


@pytest.mark.parametrize(
    ("heading", "old", "new"),
    [("発行年月", "2024/4", "2024/7"), ("発行年月", "2024年4月", "2024年7月"), ("シリーズ番号", "1", "2")],
)
def test_the_uri_of_a_discarded_issue_does_not_lead_to_the_next(library, heading, old, new):
    sheet = f"誌名,出版社,シリーズ,{heading}\n青空の科学,青空社,青空叢書,{{}}\n春の坂,若葉社,,\n夏の海,若葉社,,\n"
    library.build(sheet.format(old))
    assert sorted(line.split("\t")[0] for line in library.plan(sheet.format(new))[0]) == ["added", "deleted"]


def test_ids_that_a_spreadsheet_has_made_dates_stop_the_run(library):
    library.build("ID,書名\n1-1,雪の町\n1-2,春の坂\n")
    with pytest.raises(mokuroku.InputError, match=r"row 2: .* turned the number 1-1 into the date 1月1日"):
        library.replace_all("ID,書名\n1月1日,雪の町\n1月2日,春の坂\n")


def test_the_plan_names_the_columns_of_a_correction_and_does_not_call_another_book_one(library):
    head = "ID,書名,著者,配架場所,備考\n"
    library.build(f"{head}1,雪の町,山野花子,本館,\n2,春の坂,川辺一郎,,\n")
    lines, _ = library.plan(f"{head}1,雪の町,山野花子,分館,署名入り\n2,夏の海,森下梢,,\n")
    assert lines == ["corrected\t1\t雪の町\t配架場所, 備考", "replaced by another book\t2\t夏の海\twas 春の坂"]


def test_a_held_book_in_a_file_of_arrivals_is_named_since_it_may_be_a_second_copy(library):
    library.build(f"書名,著者,出版年,注記\n{OTHERS}")
    (june := library.folder / "june.csv").write_text("書名,著者\n冬の星,山野花子\n春の坂,川辺一郎\n")
    assert "and not for further copies: row 3 (春の坂)" in " ".join(library.update(june).notices)


def test_rows_that_are_joined_as_copies_though_an_unknown_column_differs_are_named(library):
    report = library.build("雑誌名,年月号,出版社,受入\n青空の科学,4月号,青空社,購入\n青空の科学,5月号,青空社,購入\n")
    assert [
        notice for notice in report.notices if "joined as copies" in notice and notice.endswith('"年月号" = "volume"')
    ]


@pytest.mark.parametrize("way", ["replace_all", "build"])
@pytest.mark.parametrize(("heading", "cell", "path"), [("", "", "bib/B2"), ("ID,", "7,", "bib/7")])
def test_the_uri_of_a_withdrawn_copy_leads_to_the_copy_that_came_with_it(tmp_path, file, way, heading, cell, path):
    mokuroku.build(file("登録番号,書名,著者,状態\nB1,雪の町,山野花子,在架\n", "books.csv"), catalog := tmp_path / "c")
    later = file(
        f"{heading}登録番号,書名,著者,状態\n{cell}B1,雪の町,山野花子,除籍\n{cell}B2,雪の町,山野花子,在架\n", "books.csv"
    )
    if way == "build":
        mokuroku.build(later, catalog)
    else:
        mokuroku.update(later, catalog, replace_all=True, force=True)
    assert answers(catalog, "bib/B1") == {"bib/B1": path}
