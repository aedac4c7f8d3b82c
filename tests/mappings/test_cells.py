"""What the cells of a sheet mean."""

import re

import pytest

from sheet_text import models, names, rules, subjects


def test_authors(cases):
    records, _ = models(cases / "sheets/authors.csv")
    yamada = {records[at - 1].headings[0].id for at in (1, 2, 3, 4, 5, 6, 10, 11, 18, 19)}
    assert (len(yamada), records[6].headings[0].dates, records[11].headings[0].kind) == (1, "1970-", "body")
    assert {at: names(records[at - 1]) for at in (3, 4, 5, 8, 9, 11, 12, 13, 14, 15, 16, 17, 18)} == {
        3: ["山田花子 aut", "鈴木一郎 ill"],
        4: ["山田花子 aut", "鈴木一郎 ill"],
        5: ["山田花子 aut", "鈴木一郎 aut"],
        8: ["ジョン・ドウ aut", "鈴木一郎 trl"],
        9: ["山田花子 edt", "鈴木一郎 edt"],
        11: ["山田花子 csl"],
        12: ["青空市教育委員会 edt"],
        13: ["山田花子", "鈴木一郎", "佐藤次郎"],
        14: ["Doe, John"],
        15: ["John Doe", "Jane Roe"],
        16: ["高橋文"],
        17: [],
        18: ["山田花子", "鈴木一郎"],
    }


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("研究代表者山田花子", ["山田花子 aut"]),
        ("山田花子 等訳補", ["山田花子 trl edt"]),
        ("山田恒作", ["山田恒 aut"]),
        ("山田周作", ["山田周作"]),
        ("山田 花子∥原作", ["山田 花子 aut"]),
        ("山田花子　佐藤翔", ["山田花子", "佐藤翔"]),
        ("長谷川　美智子", ["長谷川　美智子"]),
        ("山田花子　青空編集部", ["山田花子", "青空編集部"]),
        ("青空大学　附属図書館", ["青空大学　附属図書館"]),
        ("山田花子||author//鈴木一郎||illustrator", ["山田花子 aut", "鈴木一郎 ill"]),
    ],
)
def test_more_names(file, cell, expected):
    assert names(models(file(f"書名,著者\n雪,{cell}"))[0][0]) == expected


def test_values(cases):
    records, report = models(cases / "sheets/values.csv")
    assert [record.year for record in records] == ["2011", "2019", "1980", "2019", "2019"]
    assert [[value for _, value in record.identifiers] for record in records] == [
        [],
        ["9794000000016"],
        [],
        [],
        ["0306406152"],
    ]
    assert list(map(subjects, records)) == [
        ["ndc 913", "ndc9 375.72"],
        [],
        ["ndc 913.6", "図書館", "読書"],
        ["ndc 007.6"],
        [],
    ]
    first, second = records[:2]
    assert (first.languages, first.values("note"), first.call_numbers) == (["jpn", "eng"], ["対象: 児童"], ["K913"])
    assert (second.values("qualification"), second.call_numbers) == (["pbk."], ["E"])
    assert rules(report) == [("1", "cell-isbn"), ("4", "cell-ndc")]


@pytest.mark.parametrize(
    ("heading", "cell", "values", "warned"),
    [
        ("ISBN", "9.794000000016E+12", ["9794000000016"], False),
        ("ISBN", "９７９４０００００００１６", ["9794000000016"], False),
        ("ISBN", '="0306406152"', ["0306406152"], False),
        ("ISBN", "0306406152 9794000000016", ["0306406152", "9794000000016"], False),
        ("ISBN", "#N/A", [], True),
        ("出版年", "Apr-19", ["2019.4"], True),
        ("出版年", "1905/7/11", ["1905.7.11"], True),
        ("出版年", "2019-04-01T00:00:00", ["2019.4.1"], False),
    ],
)
def test_what_a_spreadsheet_has_altered(file, heading, cell, values, warned):
    (record,), report = models(file(f"書名\t{heading}\n雪\t{cell}"))
    assert (record.values("isbn" if heading == "ISBN" else "date"), bool(report.records)) == (values, warned)


@pytest.mark.parametrize(
    ("cell", "classes", "marks", "warned"),
    [
        ("913.6/ナ", ["ndc 913.6"], ["913.6/ナ"], False),
        ("91", [], ["91"], True),
        ("NDC 911 914", ["ndc 911", "ndc 914"], [], False),
    ],
)
def test_school_classes(file, cell, classes, marks, warned):
    (record,), report = models(file(f"書名,分類\n雪,{cell}"))
    assert (subjects(record), record.call_numbers, bool(report.records)) == (classes, marks, warned)


def test_enju_keeps_back_what_it_hides(file):
    head = "original_title,item_identifier,item_memo,manifestation_required_role,item_required_role,shelf"
    records, report = models(file(f"{head}\n雪,1,非公開のメモ,Guest,,a\n海,2,,Librarian,,a\n山,3,,,Librarian,a"))
    assert [(record.title, len(record.copies)) for record in records] == [("雪", 1), ("山", 0)]
    assert ("非公開" in repr(records), "Enju hides it" in report.notices[0]) == (False, True)


@pytest.mark.parametrize(
    ("name", "count", "number", "title", "year", "headings"),
    [
        (
            "cinii-books.tsv",
            6666,
            "BA65882984",
            "体験活動を重視した「みどりの時間」の展開",
            "1977",
            ["鹿児島大学教育学部附属小学校 edt"],
        ),
        ("ndl-digital.csv", 2286, "1084369", "日本文典", "1876", ["中根淑 aut"]),
        ("aozora.csv", 1455, "000044", "春の心臓", None, ["イエイツ ウィリアム・バトラー", "芥川 竜之介 trl"]),
        ("enju-import1.tsv", 8, "10101", "test2", "2001", ["test aut", "test1 ill"]),
        ("enju-import3.tsv", 7, "102", "test4", "2001", ["test1"]),
    ],
)
def test_exports_need_no_settings(corpus, name, count, number, title, year, headings):
    records, report = models(corpus / "sheets" / name)
    (record,) = (record for record in records if record.id == number)
    assert (len(records), record.title, year and record.year, names(record)) == (count, title, year, headings)
    assert not [notice for notice in report.notices if "unknown columns" in notice]
    labels = {one.heading.label for record in records for one in record.contributions}
    doubtful = [
        label for label in labels if re.search(r"[著編訳譯述纂輯撰閲訂注註]$| [^ -~]$|[;|]| : |研究代表", label)
    ]
    assert len(doubtful) < len(labels) / 100 or name == "aozora.csv"


def test_a_list_kept_by_hand(corpus):
    records, report = models(corpus / "sheets/school-list.csv")
    assert (len(records), records[0].title, names(records[0])) == (
        99,
        "コンピュータ入門",
        ["藤田成隆", "山原英男", "浦部治一郎"],
    )
    assert ("不存在" in repr(records), "111 rows: 1 header, 99 records" in report.notices[-1]) == (False, True)
