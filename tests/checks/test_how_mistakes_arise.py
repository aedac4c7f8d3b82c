"""Mistakes by their cause, each beside a sound record that comes close to it. All are made for the project."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from marc_text import book
from mokuroku.checks.slips import slip_findings
from serving import run
from sheet_text import rules

CODED = "008 190212s2019    ja ||||g |||| ||||||jpn  "
ORIGINAL = "500 __ $a 原タイトル: Snow"
MISTAKES = {
    "era-disagrees": "dates-disagree",
    "born-after-publication": "life-dates",
    "role-in-heading": "heading-form",
    "heading-of-another-book": "heading-unmentioned",
    "reading-of-another-book": "reading-differs",
    "kanji-for-kana": "typing-slip",
    "price-in-isbn": "wrong-element",
    "body-as-person": "heading-field",
    "series-numbers-differ": "series-disagrees",
    "edition-in-title": "wrong-element",
}


def titled(title, reading, statement="山野花子 著"):
    return (f"245 00 $6 880-01 $a {title} / $c {statement}", f"880 00 $6 245-01/$1 $a {reading}")


def named(heading, reading="ヤマノ, ハナコ", tag="700", statement="山野花子 著"):
    indicators = "14" if tag == "600" else "1_"
    fields = (f"{tag} {indicators} $6 880-02 $a {heading}", f"880 {indicators} $6 {tag}-02/$1 $a {reading}")
    return (*titled("雪国", "ユキグニ", statement), *fields)


def findings_of(file, lines):
    usual = () if lines[0].startswith("245") else titled("雪国", "ユキグニ")
    report = mokuroku.validate(file(book(*([] if lines[0].startswith("008") else [CODED]), *usual, *lines)))
    return [finding for record in report.records for finding in record.findings]


def test_each_case_gets_one_warning_that_names_its_cause(cases):
    report = mokuroku.validate(cases / "validation/mistakes.mrk")
    assert ([pair for pair in rules(report) if pair[1] != "duplicate-record"], report.valid) == (
        [*MISTAKES.items()],
        10,
    )


@pytest.mark.parametrize(
    ("wrong", "right", "rule", "perhaps"),
    [
        (titled("プ口グラム", "プログラム"), titled("人口グラフ", "ジンコウ グラフ"), "typing-slip", "プログラム"),
        (titled("想像カ", "ソウゾウリョク"), titled("三カ月", "サンカゲツ"), "typing-slip", "想像力"),
        (titled("アメリ力", "アメリカ"), titled("メディア力", "メディアリョク"), "typing-slip", "アメリカ"),
        (titled("デ-タ", "データ"), titled("データ", "データ"), "typing-slip", "データ"),
        (titled("日本のの雪", "ニホン ノ ユキ"), titled("きものの雪", "キモノ ノ ユキ"), "typing-slip", "日本の雪"),
        (["500 __ $a 「雪国 の改題"], ["500 __ $a 1) 雪 2) 国"], "typing-slip", ""),
        (["300 __ $a 3O1p ; $c 19cm"], ["300 __ $a xl, 301p ; $c 19cm"], "typing-slip", "301p"),
        (titled("雪は白い", "ユキ ハ シロイ"), titled("雪の葉", "ユキ ノ ハ"), "reading-spelling", "ユキ ワ シロイ"),
        (titled("雪を見る", "ユキ ヲ ミル"), titled("雪を見る", "ユキ オ ミル"), "reading-spelling", "ユキ オ ミル"),
        (titled("雪とペンギン", "ハル ノ サカ"), titled("雪とペンギン", "ユキ ト ペンギン"), "reading-differs", ""),
        (named("山野, 花子, 1970-"), named("山野, 花子, $d 1970-"), "heading-form", "山野, 花子"),
        (named("山野 花子"), named("山野, 花子"), "heading-form", "山野, 花子"),
        (named("山野, 花子", tag="710"), named("山野, 花子"), "heading-field", "700"),
        (["650 _4 $a 913.6"], ["650 _4 $a 雪害"], "heading-field", "084"),
        (named("山野, 花子, $e 訳者"), named("山野, 花子, $e 著者"), "role-disagrees", ""),
        (
            named("川辺, 一郎", "カワベ, イチロウ"),
            named("川辺, 一郎", "カワベ, イチロウ", statement="山野花子 ほか 著"),
            "heading-unmentioned",
            "",
        ),
        (named("山野, 花子, $d 2021-"), named("山野, 花子, $d 2021-", tag="600"), "life-dates", ""),
        (["650 _4 $a 雪害", "650 _4 $a 雪害"], ["650 _0 $a Snow", "650 _2 $a Snow"], "recorded-twice", ""),
        (["500 __ $a 会期: 2019年2月30日"], ["500 __ $a 会期: 1860年2月30日"], "date-impossible", ""),
        (["500 __ $a 2021年刊の改訂"], ["500 __ $a 2011年刊の改訂"], "dates-disagree", ""),
        (
            ["260 __ $a 東京 : $b 青空書房, 2019, $c 2019"],
            ["260 __ $a 東京 : $b 青空2019, $c 2019"],
            "wrong-element",
            "",
        ),
        (["300 __ $a 301 ; $c 19cm"], ["300 __ $a 1冊 ; $c 19cm"], "extent-unlikely", "301p"),
        (
            ["300 __ $a 録音ディスク 1枚 ; $c 12cm"],
            ["300 __ $a 301p ; $c 19cm + $e 録音ディスク 1枚"],
            "material-disagrees",
            "",
        ),
        (
            ["490 1_ $a 青空新書", "830 _0 $a 若葉文庫"],
            ["490 1_ $a 青空新書", "830 _0 $a 青空新書 (青空書房)"],
            "series-disagrees",
            "",
        ),
        (["041 0_ $a jpn $h eng", ORIGINAL], ["041 1_ $a jpn $h eng", ORIGINAL], "language-disagrees", ""),
    ],
)
def test_a_mistake_is_one_warning_and_its_neighbour_is_none(file, wrong, right, rule, perhaps):
    (found,) = findings_of(file, wrong)
    assert (found.severity, found.rule) == ("warning", rule)
    assert (f"perhaps as {perhaps}" in found.message) if perhaps else "perhaps" not in found.message
    assert [one.rule for one in findings_of(file, right)] == []


@given(st.text("力カロ口ー一-へヘアンッ日本のO1lｱﾞ゛かｎ「」(", max_size=12))
def test_any_text_has_one_slip_at_most(text):
    assert len(list(slip_findings([("245 $a", text)], text))) <= 1


def test_no_check_is_wrong_on_one_in_a_hundred_of_ndls_records(corpus):
    """Every warning counts as wrong, though some are right."""
    replies = [corpus / "services" / name for name in ("ndl-opensearch2.xml", "ndl-opensearch3.xml")]
    report = mokuroku.validate([corpus / "japanmarc/ndl-2019.mrc", corpus / "dcndl", *replies])
    ours = {*MISTAKES.values(), "reading-spelling", "role-disagrees", "recorded-twice", "material-disagrees"}
    found = [rule for _, rule in set(rules(report)) if rule in ours]
    assert max(map(found.count, ours)) <= (report.valid + report.invalid) / 100


def test_the_report_gives_titles_and_fields_with_errors_first_and_keeps_codes_for_programs(file):
    source = file(
        book(CODED, *titled("プ口グラム", "プログラム")) + book(CODED, *titled("雪", "ユキ"), "300 __ $a 9p", id="2")
    )
    text = run("validate", source, status=1).out
    assert text.index("雪") < text.index("プ口グラム")
    assert "245 $a" in text
    assert "typing-slip" not in text
    first, _ = json.loads(run("validate", source, "--report", "json", status=1).out)["records"]
    assert (first["title"], first["findings"][0]["rule"]) == ("プ口グラム", "typing-slip")
