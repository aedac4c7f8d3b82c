"""Mistakes by their cause, each beside a sound record that comes close to it. All are made for the project."""

import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from marc_text import book
from mokuroku.checks.slips import slip_findings
from serving import run
from sheet_text import rules

CODED = "008 190212s2019    ja ||||g |||| ||||||jpn  "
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


TRANSLATED = (*titled("雪国", "ユキグニ", "ジェーン・ロー 著 ; 山野花子 訳"), "500 __ $a 原タイトル: Snow")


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
        ([*TRANSLATED, "041 0_ $a jpn $h eng"], [*TRANSLATED, "041 1_ $a jpn $h eng"], "language-disagrees", ""),
        (["041 1_ $a jpn $h eng", TRANSLATED[-1]], [*TRANSLATED, "041 1_ $a jpn $h eng"], "language-disagrees", ""),
        (["546 __ $a 本文は英語"], ["546 __ $a 本文は日本語"], "language-disagrees", "eng"),
        (
            [*TRANSLATED, "041 1_ $a jpn $h eng", "084 __ $a 943.7 $2 njb/10"],
            [*TRANSLATED, "041 1_ $a jpn $h eng", "084 __ $a 933.7 $2 njb/10"],
            "class-disagrees",
            "",
        ),
        (
            titled("海辺の図書室", "ヤマ ノ ユウビンキョク"),
            titled("海辺の図書室", "ウミベ ノ トショシツ"),
            "reading-differs",
            "",
        ),
        (titled("雪の3日間", "ユキ ノ 2カカン"), titled("雪の3日間", "ユキ ノ 3カカン"), "reading-differs", ""),
        (named("山野, 花子", "ハナコ, ヤマノ"), named("山野, 花子"), "reading-differs", "ヤマノ, ハナコ"),
        (named("山野, 花子", "ヤマノ ハナコ"), named("山野, 花子"), "heading-form", "ヤマノ, ハナコ"),
        (titled("労働法", "ロードーホー"), titled("労働データ", "ロウドウ データ"), "reading-spelling", ""),
        (
            titled("中学生", "チユウガクセイ"),
            titled("自由と中学", "ジユウ ト チュウガク"),
            "typing-slip",
            "チュウガクセイ",
        ),
        (titled("パン屋さんさn", "パンヤサン サン"), titled("未知のx", "ミチ ノ x"), "typing-slip", "パン屋さんさん"),
        (named("山野, 花子, $d 2018-"), named("山野, 花子, $d 2008-"), "life-dates", ""),
        (["500 __ $a 初版: 2025年刊"], ["500 __ $a 初版: 2005年刊"], "dates-disagree", ""),
        (["504 __ $a 文献: p331-338"], ["504 __ $a 文献: p291-298"], "pages-disagree", ""),
        (["260 __ $a 東京 : $b 山野花子 著, $c 2019"], ["260 __ $a 東京 : $b 山野花子, $c 2019"], "wrong-element", ""),
        (
            ["260 __ $a 東京 : $b 青空書房書房, $c 2019"],
            ["260 __ $a 東京 : $b 三々堂, $c 2019"],
            "recorded-twice",
            "青空書房",
        ),
        (["260 __ $a 青空市教育委員会 : $b 青空, $c 2019"], ["260 __ $a 会津 : $b 青空, $c 2019"], "swapped", ""),
        (
            titled("雪への道", "ユキ ヘノ ミチ"),
            titled("雪への道", "ユキ エノ ミチ"),
            "reading-spelling",
            "ユキ エノ ミチ",
        ),
        (titled("練習法", "レンシュウホu"), titled("令和4年", "2022ネン"), "typing-slip", ""),
        (titled("はじめてのの雪", "ハジメテ ノ ユキ"), titled("ののの", "ノノノ"), "typing-slip", "はじめての雪"),
        (
            named("青空省", "アオゾラショウ", statement="青空省 編"),
            named("山野, 文", "ヤマノ, アヤ", statement="山野文 著"),
            "heading-field",
            "710",
        ),
        (["490 1_ $a 青空新書"], ["490 0_ $a 青空新書"], "series-disagrees", ""),
    ],
)
def test_a_mistake_is_one_warning_and_its_neighbour_is_none(file, wrong, right, rule, perhaps):
    (found,) = findings_of(file, wrong)
    assert (found.severity, found.rule) == ("warning", rule)
    assert (f"perhaps as {perhaps}" in found.message) if perhaps else "perhaps" not in found.message
    assert [one.rule for one in findings_of(file, right)] == []


@pytest.mark.parametrize(("code", "found"), [("m", ["code-disagrees"]), ("q", []), ("u", [])])
def test_a_serials_coded_frequency_is_the_one_in_words(file, code, found):
    serial = book(f"008 190212c20199999ja {code}r p       0   ||jpn  ", "310 __ $a 季刊", kind="nas")
    assert [rule for _, rule in rules(mokuroku.validate(file(serial))) if "disagrees" in rule] == found


@pytest.mark.parametrize(("scale", "found"), [("1:50000", ["code-disagrees"]), ("1:25,000", []), ("1:2万5千", [])])
def test_a_maps_coded_scale_is_the_one_in_words(file, scale, found):
    sheet = book("034 1_ $a a $b 25000", f"255 __ $a {scale}", kind="nem")
    assert [rule for _, rule in rules(mokuroku.validate(file(sheet))) if "disagrees" in rule] == found


def test_a_finding_names_the_field_that_the_record_has(file):
    lines = [
        "260 __ $a 東京",
        "264 _1 $a 東京 : $b 青空書房, $c 2019.2.30",
        "500 __ $a 索引あり",
        "504 __ $a 文献: p331-338",
    ]
    assert {found.field for found in findings_of(file, lines)} == {"264 $c", "504 $a"}


@pytest.mark.parametrize(
    ("volume", "key", "found"), [("第3巻", "2", ["reading-differs"]), ("平成24年度", "2012", []), ("下", "2", [])]
)
def test_a_volumes_reading_may_be_a_key_for_sorting(file, volume, key, found):
    lines = titled(f"雪国. $n {volume}", f"ユキグニ. $n {key}")
    assert [one.rule for one in findings_of(file, lines)] == found


@pytest.mark.parametrize(
    ("lines", "found"),
    [
        (["245 00 $a The snow"], ["nonfiling"]),
        (["245 02 $a The snow"], ["nonfiling"]),
        (["245 04 $a The snow"], []),
        (["245 00 $a Snow", "246 3_ $a Snow"], ["recorded-twice"]),
        (["020 __ $a 9784000000086 $q 上", "245 00 $a Snow. $n 下"], ["volume-disagrees"]),
        (["020 __ $a 9784000000086 $q 下巻", "245 00 $a Snow. $n 下"], []),
    ],
)
def test_a_title_agrees_with_its_indicator_its_variants_and_its_isbn(file, lines, found):
    report = mokuroku.validate(file(book(CODED.replace("jpn", "eng"), *lines)))
    assert [rule for _, rule in rules(report) if rule in ("nonfiling", "recorded-twice", "volume-disagrees")] == found


def test_a_sheets_call_number_is_of_its_books_main_class(file):
    sheet = file("ID,書名,NDC,請求記号\n1,星,440,913/ツ\n2,月,440,446/ツ\n3,日,913.6,E/ツ\n")
    assert [pair for pair in rules(mokuroku.validate(sheet)) if "disagrees" in pair[1]] == [("1", "shelf-disagrees")]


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


_PIECES = [*"雪ー ()²-p著第巻・:.", "ユキ", ", ", "(1)", "(2)", " / ", "--", "2019"]
_TAGS = re.findall("[0-9]+", "020 034 041 100 245 246 250 255 260 300 310 362 490 500 505 600 650 700 710 830 853 863")
_TEXT = st.lists(st.sampled_from(_PIECES), max_size=6).map("".join)
_FIELD = st.tuples(
    st.sampled_from(_TAGS), st.lists(st.tuples(st.sampled_from("aaabcdenqtv8"), _TEXT, _TEXT), max_size=3)
)


@given(st.lists(_FIELD, max_size=6), st.sampled_from(["nam", "nas", "njm"]))
def test_no_record_is_rejected_for_what_a_check_or_a_mapping_cannot_make_out(tmp_path_factory, fields, kind):
    lines = [CODED]
    for at, (tag, subfields) in enumerate(fields, 10):
        lines.append(f"{tag} 1_ $6 880-{at}" + "".join(f" ${code} {text}" for code, text, _ in subfields))
        lines.append(f"880 1_ $6 {tag}-{at}/$1" + "".join(f" ${code} {reading}" for code, _, reading in subfields))
    (source := tmp_path_factory.getbasetemp() / "drawn.mrc").write_bytes(book(*lines, kind=kind))
    reports = [mokuroku.validate(source), *(mokuroku.convert(source, to).report for to in ("mods", "bibframe"))]
    assert [report.rejected for report in reports] == [0, 0, 0]
