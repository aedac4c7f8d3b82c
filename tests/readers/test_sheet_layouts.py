"""Every row of a sheet is accounted for."""

import csv
import io
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from marc_text import messages
from mokuroku.readers.sheets import reader, table
from mokuroku.settings import Settings
from serving import attempt
from sheet_text import models, names, rules

SNOW, SEA, HILL = "雪の町 / 山田花子", "海の歌 / 鈴木一郎", "山の本 / 佐藤次郎"


def described(source, **options):
    records = mokuroku.read(source, **options)
    return [record.to_isbd() for record in records], records.report


@pytest.mark.parametrize(
    ("name", "expected", "said"),
    [
        ("header-like-row.csv", ["雪の町", "海の歌", "タイトル", "山の本"], "looks like a header: row 4"),
        ("repeated-header.csv", [SNOW, SEA, HILL], "it is a total: row 7"),
        ("other-header-below.csv", [SNOW, SEA], "4 rows: 2 header, 2 records"),
        ("side-by-side.csv", [SNOW, HILL, SEA, "川の本 / 田中三郎"], ""),
        ("two-row-header.csv", [f"{SNOW}. -- 青空書房, 2019"], "2 header"),
        ("unclosed-quote.csv", [SEA, HILL], "row 2: a quotation mark"),
        ("quotes.tsv", ['"雪"の町 / 山田花子', f'"{SEA}', HILL], ""),
        ("ditto.csv", [f"雪の町. {volume} / 山田花子. -- 青空書房" for volume in "上下"], ""),
        ("side-note.csv", [SNOW, SEA], "column D is outside the header"),
    ],
)
def test_layouts(cases, name, expected, said):
    found, report = described(cases / "sheets" / name)
    everything = "\n".join([*report.notices, *messages(report)])
    assert (found, said in everything, bool(everything), "要確認" in everything) == (expected, True, bool(said), False)


def test_a_reading_belongs_to_the_column_that_it_follows_or_stands_under(cases, file):
    for source in (cases / "sheets/two-row-header.csv", file("書名,ヨミ,著者,ヨミ\n雪の町,,山田花子,ヤマダハナコ")):
        (record,), _ = models(source)
        assert (record.reading.kana, record.headings[0].reading.kana) == ("", "ヤマダハナコ")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("書名,著者\n雪の町,山田花子\n著者,書名\n鈴木一郎,海の歌", "row 3: this may be a book or a new header"),
        ("書名,著者,誌名\n雪の町,山田花子,青空通信", "row 2: it has two titles"),
        ("ISBN\n9794000000016", "`mokuroku lookup`"),
        ("9794000000016\n979-4-00-000002-3\n", "`mokuroku lookup`"),
    ],
)
def test_it_stops_where_there_are_two_readings_or_no_titles(file, text, said):
    with pytest.raises(mokuroku.InputError, match=said):
        mokuroku.convert(file(text))


def test_a_table_of_people_below_the_catalogue_is_not_read(file):
    found, report = described(file("書名,著者\n雪の町,山田花子\n\n氏名,学年\n田中三郎,五年"))
    assert (found, "table of loans or people: row 5" in report.notices[0]) == ([SNOW], True)


def test_a_shift_that_could_publish_another_column_rejects_the_row(file):
    found, report = described(file("書名,寄贈者,著者\n雪, 月,田中三郎,山田花子\n海の歌,,鈴木一郎"))
    assert (found, report.rejected) == ([SEA], 1)


def test_two_stray_quotes_do_not_take_in_the_rows_between(file):
    found, report = described(file('ID,書名,著者\n1,"雪,山田\n2,海の歌,鈴木一郎\n3,盤 12",佐藤\n'))
    assert (found, report.rejected) == ([SEA, '盤 12" / 佐藤'], 1)


def test_the_lines_to_paste_are_settings_that_end_the_warning(file):
    source = file('書名,"寄贈\n者",a"b\n雪の町,田中,x')
    (notice,) = mokuroku.convert(source).report.notices
    assert "書名 → title" in notice
    pasted = file(notice[notice.index("\n[columns]") :], "mokuroku.toml")
    assert mokuroku.convert(source, config=pasted).report.notices == ()


def test_a_lack_of_whole_columns_is_said_once_and_the_way_out_works(file):
    source = file("書名,出版社,出版年,ページ数\n雪の町,青空書房,2019,9\n海の歌,青空書房,2019,9\n山の本,,2019,9")
    done = attempt("validate", source)
    assert (done.returncode, (done.out + done.err).count("出版地"), "--level 1" in done.err) == (1, 1, True)
    assert re.findall("row ([0-9])", done.out) == ["4"]
    assert mokuroku.validate(source, level=1).valid == 2


def test_copies_are_one_record_however_the_sheet_is_sorted(cases, file):
    head, *rows = (cases / "sheets/copies.csv").read_text().splitlines()
    for source in (cases / "sheets/copies.csv", file("\n".join([head, rows[1], rows[2], rows[0]]))):
        (snow, sea), report = models(source)
        assert (snow.id, snow.aliases, sea.id, report.read, report.converted) == ("0001", ["0002"], "0003", 2, 2)
        assert [copy[:3] for copy in snow.copies] == [("一般", "913/ヤ", "0001"), ("書庫", "913/ヤ", "0002")]


@pytest.mark.parametrize(
    ("text", "copies"),
    [
        ("バーコード,書名,巻次,ISBN\n1,雪,上,9794000000016\n2,雪,下,9794000000016", [1, 1]),
        ("バーコード,書名,ISBN\n1,雪,0-306-40615-2\n2,雪 ,9780306406157", [2]),
        ("バーコード,書名,著者\n1,詩集,山田花子\n2,詩集,鈴木一郎\n3,詩集,山田花子", [2, 1]),
        ("バーコード,書名\n1,詩集\n2,詩集", [1, 1]),
        ("ID,書名,ISBN\n1,雪,9794000000016\n2,雪,9794000000016", [0, 0]),
        ("ID,書名,バーコード\n1,雪,a\n1,雪,b", [2]),
        ("書名,著者\n雪,山田花子\n雪,山田花子", [2]),
        ("書名,訳者\n雪,山田花子\n雪,鈴木一郎", [0, 0]),
        ("書名,冊数\n雪,3\n海,0\n山,500", [3, 0, 1]),
    ],
)
def test_which_rows_are_copies(file, text, copies):
    records, report = models(file(text))
    assert ([len(record.copies) for record in records], report.rejected) == (copies, 0)


def test_copies_that_disagree_say_so_and_keep_their_own_notes(file):
    text = "登録番号,書名,ISBN,出版年,備考\n1,雪,9794000000016,2019,\n2,雪,9794000000016,2020,破損"
    (record,), report = models(file(text))
    assert (record.year, [copy.note for copy in record.copies]) == ("2019", ["", "破損"])
    assert rules(report) == [("1", "copies-differ")]


def test_a_private_barcode_is_in_no_uri(cases, file):
    text = mokuroku.convert(cases / "sheets/copies.csv", config=file('private = ["登録番号"]', "m.toml")).text
    assert (re.findall("000[123]\\b", text.replace("9794000000016", "")), text.count("dcndl:Item")) == ([], 3)


def test_a_row_with_no_id_keeps_the_uri_of_the_first_release(file):
    """Its id is that which 53a8508 gave it, though the product now knows more of its columns."""
    (record,), _ = models(file("書名,著者,配架場所,冊数,訳者\nコンピュ－タ,山田花子,書庫,2,鈴木一郎"))
    assert (record.id, record.title, names(record)) == (
        "xdde11c3dcc873925",
        "コンピュータ",
        ["山田花子", "鈴木一郎 trl"],
    )


_WORD = st.sampled_from(
    ["", "", "雪", "海", "〃", "合計", "書名", "著者", "1", "2", 'a"b', "a,b", "a\nb", "※注", "9794000000016"]
)


@given(
    st.permutations(["書名", "著者", "登録番号", "ISBN", "棚", "寄贈者"]),
    st.lists(st.lists(_WORD, max_size=7), max_size=12),
)
def test_each_row_is_counted_once_and_no_title_is_lost_unsaid(headings, rows):
    csv.writer(text := io.StringIO()).writerows([headings, *rows])
    sheet = table.text_rows(table.lines_of(text.getvalue()), lambda cells: reader.knows(cells, ""))
    accounts = []
    try:
        records = list(reader.gathered("f", reader.lines("f", [("", sheet)], Settings(), accounts, [])))
    except mokuroku.InputError as error:
        assert re.match(r"f: row \d+: this may be a book or a new header|f: row \d+: it has two titles", str(error))
        return
    (account,) = accounts
    joined, passed = account.copies.count + account.continued.count, sum(s.count for s in account.passed_over.values())
    assert account.headers + account.records + joined + passed + account.rejected == 1 + sum(map(any, rows))
    assert sum(record.data.count(b"next row") + 1 for record in records) == account.records + joined + account.rejected
    assert sum(record.fault is not None for record in records) == account.rejected


@given(st.lists(st.lists(st.text('a雪", \t\n', max_size=5), min_size=2, max_size=2), max_size=6), st.sampled_from(",;"))
def test_what_the_csv_module_writes_is_read_back(rows, delimiter):
    csv.writer(text := io.StringIO(), delimiter=delimiter).writerows(rows := [["書名", "著者"], *rows])
    found = table.text_rows(table.lines_of(text.getvalue()), lambda cells: reader.knows(cells, ""))
    stripped = ((number, [cell.strip() for cell in cells]) for number, cells in enumerate(rows, 1))
    assert list(found) == [row for row in stripped if any(row[1])]
