"""What is held back from a sheet or a record without, or beyond, being told."""

import csv
import io

import openpyxl
import pytest

import mokuroku
from catalog_state import files
from marc_text import authority, book
from mokuroku.readers.privacy.personal import what_is_personal
from sheet_text import models, names, rules
from workbook_text import workbook


def titles(source, **options):
    return [record.title for record in mokuroku.read(source, **options)]


@pytest.mark.parametrize(
    "settings", [None, '[columns]\n"メモ1" = "note"\n"関係者1" = "author"\n"関係者2" = "publisher"']
)
def test_an_exact_heading_wins_and_an_unlisted_sibling_stays_unpublished(cases, file, settings):
    config = file(settings, "a.toml") if settings else cases / "privacy/numbered.toml"
    (record,), _ = models(cases / "privacy/numbered.csv", config=config)
    assert (record.values("note"), names(record), record.values("publisher")) == (
        ["署名入り"],
        ["山野花子 aut"],
        ["青空書房"],
    )


@pytest.mark.parametrize(
    ("headings", "setting", "notes"),
    [
        ("メモ,メモ2", '"メモ" = "note"', ["一"]),
        ("メモ1,メモ2", '"メモ" = "note"', ["一", "二"]),
        ("備考1,備考2", '"備考1" = "note"', ["一"]),
        ("備考1,備考2", '"備考2" = "ignore"', []),
        ("備考1,備考2", '"備考" = "ignore"\n"備考2" = "note"', ["二"]),
    ],
)
def test_which_numbered_columns_a_setting_publishes(file, headings, setting, notes):
    (record,), _ = models(file(f"書名,{headings}\n雪,一,二"), config=file(f"[columns]\n{setting}", "a.toml"))
    assert record.values("note") == notes


def test_personal_remarks_are_withheld_with_a_warning_and_the_rest_are_said_to_be_public(cases, tmp_path):
    records, report = models(cases / "privacy/remarks.csv")
    assert [record.values("note") for record in records] == [[], [], [], ["地図付き"]]
    assert rules(report) == [(id, "cell-personal") for id in "123"]
    notices = mokuroku.build(cases / "privacy/remarks.csv", tmp_path / "c").notices
    assert "These columns of remarks are public: 備考 ×1" in notices[-1]
    site = b"".join(files(tmp_path / "c/site").values()).decode(errors="ignore")
    assert [text for text in ("090-0000", "海野三郎", "hanako@", "remarks.csv") if text in site] == []


@pytest.mark.parametrize(
    "text",
    [
        *(
            "０９０－００００－００００",
            "09000000000",
            "(03)0000-0000",
            "0120ー000ー000",
            "+81 3 0000 0000",
            "TEL 000-0000",
            "内線204",
        ),
        *(
            "(555) 010-0000",
            "hanako＠lib.example",
            "〒000-0000 青空市",
            "貸出中（海野）",
            "海野 貸出中",
            "貸出先:海野",
            "海野先生が持っている",
        ),
        *("2年1組 森下", "森下さん紛失", "海野くんに貸した", "延滞 森下", "On loan to A. Reader", "borrowed by Umino"),
        *("6/12 海野 貸出", "海野　貸し出し", "リクエスト：2年 森下", "森下先生の机"),
    ],
)
def test_a_remark_about_a_person_is_known(text):
    assert what_is_personal(text)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "ISBN 0-19-852663-6",
            "0198526636",
            "978-4-00-000001-6",
            "ISSN 0385-325X",
            "2019-04-01 受入",
            "1990-2005年の記録",
            "貸出中",
        ),
        *(
            "館外貸出不可",
            "貸出中 (4/30まで)",
            "小学3年生向け",
            "3年2組の学級文庫",
            "電話帳の復刻",
            "登録番号 000123456789",
            "@shelf 3",
            "児童に貸出可",
            "団体貸出",
            "6/12 貸出",
            "リクエストにより購入",
            "ねずみくんが貸したチョッキがのびてしまうお話",
        ),
    ],
)
def test_an_ordinary_note_is_not(text):
    assert not what_is_personal(text)


def test_marked_rows_are_withheld_and_named_also_if_their_columns_are_ignored(cases, file):
    for settings in ("", '[columns]\n"公開" = "ignore"\n"状態" = "ignore"'):
        done = mokuroku.convert(cases / "privacy/flags.csv", "isbd", config=file(settings, "a.toml"))
        assert done.text == "雪の町\n"
        assert [notice.partition(": ")[2] for notice in done.report.notices[-2:]] == [
            "withheld, since 公開 is 非公開: row 3 (卒業生名簿)",
            "withheld, since 状態 is 除籍: row 4 (春の坂)",
        ]


@pytest.mark.parametrize(
    ("heading", "marked", "unmarked"),
    [
        ("公開", "×", "○"),
        ("OPAC表示", "いいえ", "はい"),
        ("Public", "FALSE", "TRUE"),
        ("非公開", "○", "職員向けの覚え書き"),
        ("除籍日", "2024/4/1", "-"),
        ("状態", "廃棄済", "除籍予定"),
        ("Status", "Lost", "Available"),
        ("備考", "破損のため除籍", "青空図書館の除籍本"),
        ("備考", "R6.3 除籍（汚損）", "付録紛失"),
        ("配架場所", "社外秘", "書庫"),
        ("", "非公開", "要修理"),
    ],
)
def test_the_ways_of_marking_a_row(file, heading, marked, unmarked):
    assert titles(file(f"書名,{heading},著者\n雪,{marked},山野\n海,{unmarked},山野\n")) == ["海"]


def test_a_mark_may_be_in_a_title_or_a_caption_and_an_undisclosed_donor_is_none(file):
    rows = "書名,寄贈者\n【除籍】雪,\n除籍の手引き,非公開\n■以下除籍,\n山,\n■絵本,\n川,\n"
    assert titles(file(rows)) == ["除籍の手引き", "川"]
    assert titles(file("除籍図書一覧\n書名,著者\n■絵本,\n雪,山野\n")) == []


def test_a_mark_in_a_hidden_column_withholds_its_row(file):
    workbook = openpyxl.Workbook()
    for row in (["書名", "公開"], ["雪", "×"], ["海", "○"]):
        workbook.active.append(row)
    workbook.active.column_dimensions["B"].hidden = True
    workbook.save(saved := io.BytesIO())
    assert titles(file(saved.getvalue())) == ["海"]


def test_unclear_marks_are_proposed_and_the_line_withholds_them(file):
    source = file("書名,公開\n雪,○\n海,\n山,館内のみ\n")
    (line,) = [
        notice[notice.index("withhold = ") :]
        for notice in mokuroku.convert(source).report.notices
        if "withhold" in notice
    ]
    assert (titles(source), titles(source, config=file(line, "a.toml"))) == (["雪", "海", "山"], ["雪"])


def test_an_empty_list_publishes_what_a_column_marks(cases, file):
    assert titles(cases / "privacy/flags.csv", config=file('withhold = { "状態" = [] }', "a.toml")) == [
        "雪の町",
        "春の坂",
    ]


def test_a_withdrawn_copy_leaves_the_book_and_its_number_is_not_published(file):
    (record,), _ = models(file("登録番号,書名,著者,状態\n1,雪,山野,除籍\n2,雪,山野,\n"))
    assert (record.id, record.aliases, [copy.barcode for copy in record.copies]) == ("2", [], ["2"])


def test_another_systems_suppression_is_proposed_and_a_withdrawn_item_is_no_copy(cases, file):
    done = mokuroku.convert(source := cases / "privacy/flags.mrk")
    (warning,) = [notice for notice in done.report.notices if "look suppressed" in notice]
    assert "koha (雪の町), folio (春の坂)" in warning
    (record,), _ = models(source, config=file(warning[warning.index("withhold = ") :], "a.toml"))
    assert (record.id, [copy.barcode for copy in record.copies], "0002" in repr(record.marc)) == (
        "withdrawn",
        ["0001"],
        False,
    )


def test_a_location_whose_only_item_is_withdrawn_is_no_copy(file):
    fields = ("852 __ $b 本館", "876 __ $j 除籍 $p 1", "852 __ $b 分館", "876 __ $p 2")
    (record,), _ = models(file(book(*fields)))
    assert [(copy.location, copy.barcode) for copy in record.copies] == [("分館", "2")]


def test_nothing_of_a_withheld_record_or_authority_is_in_the_site(file, tmp_path, without_reference_pages):
    records = book("700 1_ $a 山田 $0 7") + book("245 00 $a 秘密の本", "300 __ $a 9p", "942 __ $n 1", id="secret9")
    records += authority("100 1_ $a 秘密の名", "942 __ $n 1", id="7")
    mokuroku.build(file(records), tmp_path / "c", config=file('withhold = { "942$n" = 1 }', "a.toml"))
    assert [
        name for name, data in files(tmp_path / "c/site").items() if "秘密".encode() in data or b"secret9" in data
    ] == []
    assert "secret9" in (tmp_path / "c/report.json").read_text()


def test_the_public_report_names_no_input_file(file, tmp_path, without_reference_pages):
    mokuroku.build([file(book(), "海野さんの寄贈.mrc"), file(book(), "控え.mrc")], tmp_path / "c")
    report = files(tmp_path / "c/site/report")
    assert [name for name, data in report.items() if b".mrc" in data] == []
    assert "duplicate-id" in [
        row["rule"] for row in csv.DictReader(report["findings.csv"].decode("utf-8-sig").splitlines())
    ]


def test_a_log_of_loans_and_the_tabs_of_other_books_are_left_out_by_name(cases):
    done = mokuroku.convert(cases / "privacy/tabs.xlsx", "isbd")
    assert (done.report.read, "弁償" in done.text) == (2, False)
    assert [notice.partition("[")[2].partition("]")[0] for notice in done.report.notices] == [
        "2024年度",
        "除籍",
        "購入希望",
    ]


@pytest.mark.parametrize("headings", ["氏名", "なまえ,くみ", "学年,氏名,出版社", "返却", "学年,電話"])
def test_a_table_with_borrowers_beside_its_titles_is_a_log(file, headings):
    cells = ",".join("値" for _ in headings.split(","))
    with pytest.raises(mokuroku.InputError, match="list of loans"):
        mokuroku.convert(file(f"書名,{headings}\n雪,{cells}\n海,{cells}\n"))


def test_class_libraries_are_a_catalogue_and_a_log_beside_the_books_is_left_out(file):
    assert titles(file("書名,学年,組\n雪,3,2\n海,4,1\n")) == ["雪", "海"]
    assert titles(file("書名,著者,,氏名,書名,返却\n雪,山野,,海野,山,済\n海,川辺,,森下,川,\n")) == ["雪", "海"]


@pytest.mark.parametrize("value", ['["公開"]', '{ "94" = "1" }', '{ "公開" = { "a" = "b" } }', '{ "" = "1" }'])
def test_a_withhold_that_would_withhold_nothing_is_refused(file, value):
    with pytest.raises(mokuroku.SettingsError, match="withhold"):
        mokuroku.convert(file(book()), config=file(f"withhold = {value}", "a.toml"))


@pytest.mark.parametrize(
    ("heading", "value", "is_public"),
    [
        ("取扱", "社外秘（部長承認要）", False),
        ("備考", "社内限り", False),
        ("取扱", "人事秘", False),
        ("閲覧", "教職員のみ", False),
        ("備考", "教職員のみ", True),
        ("機密区分", "取扱注意", False),
        ("公開範囲", "役員会", False),
        ("公開範囲", "社外可", True),
        ("公開範囲", "国立国会図書館内限定", True),
        ("機密区分", "一般", True),
        ("HP掲載", "不可（個人情報）", False),
        ("HP掲載", "可（要確認）", True),
        ("ステータス", "注文中", False),
        ("払出", "R6.3.31", False),
        ("処分日", "2024/4/1", False),
        ("状態", "紛失→発見", True),
        ("状態", "紛失（未発見）", False),
        ("状態", "紛失→発見→廃棄", False),
        ("状態", "除籍（取消）", True),
    ],
)
def test_a_mark_counts_with_a_remark_after_it_unless_that_undoes_it(file, heading, value, is_public):
    assert titles(file(f"書名,{heading}\n春の坂,\n雪の町,{value}")) == ["春の坂", *["雪の町"] * is_public]


def test_a_mark_counts_under_a_heading_in_two_rows(file):
    sheet = "書名,著者,,払出,\n,氏名,ヨミ,年月日,事由\n春の坂,川辺一郎,,,\n雪の町,山野花子,,R6.3.31,汚損\n"
    assert titles(file(sheet.replace("氏名", "著者名"))) == ["春の坂"]


def test_a_status_that_may_be_a_mark_is_named_with_the_line_that_withholds_it(file):
    _, report = models(file("書名,取扱\n春の坂,貸出中\n雪の町,役員用\n夏の海,一般"))
    assert [notice for notice in report.notices if notice.endswith('withhold = { "取扱" = ["役員用"] }')]


@pytest.mark.parametrize(
    ("tab", "number", "is_read"),
    [
        ("処分済み", "登録番号", False),
        ("買いたい本", "No", False),
        ("来年度選書", "No", False),
        ("リサイクル市へ", "登録番号", False),
        ("新潮選書", "No", True),
        ("リクエスト購入分", "登録番号", True),
        ("その他", "No", True),
    ],
)
def test_a_tab_of_other_books_is_left_out_and_every_tab_that_is_read_is_named(file, tab, number, is_read):
    records, report = models(file(workbook("書名\n春の坂", other_tab=(tab, f"{number},書名\n1,雪の町")), "a.xlsx"))
    assert [record.title for record in records] == ["春の坂", *["雪の町"] * is_read]
    assert (f"[Sheet] 1, [{tab}] 1" in " ".join(report.notices)) == is_read


@pytest.mark.parametrize("more", [(), ("876 __ $p 913 $j 在架",)])
def test_the_barcode_says_which_copy_a_withdrawn_item_is(file, more):
    (record,), _ = models(file(book("852 __ $b 本館 $p 903", "852 __ $b 分館 $p 913", "876 __ $p 903 $j 除籍", *more)))
    assert [(copy.location, copy.barcode) for copy in record.copies] == [("分館", "913")]
