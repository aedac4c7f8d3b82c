import kanjize
import pytest
from hypothesis import given
from hypothesis import strategies as st

from marc_text import mapped
from mokuroku.mappings.dates import parse

YEARS = {
    "2011": "平成二十三年|H23|h23.4|H23-4-1|二〇一一年|Heisei 23|２０１１年４月|20110401|2011-04|c2010, 2011|2011 (2015 3刷)",
    "2019": "令和元年|R1|平成31.4|2562 [2019]|B.E. 2562|1398 [2019]|2018 [i.e. 2019]|民國108",
    "1874": "明7|M7|明治七年",
    "1854": "安政元",
    "1867": "慶應3",
    "1617": "元和3",
    "1736": "享保廿一年",
    "1940": "皇紀2600|紀元二千六百年|Shōwa 15|檀紀4273|단기 4273",
    "0740": "天平12",
    "": "不明|2562|5780|1398 H|昭和99|嘉慶2|大同2|[2000以前]|江戸後期",
}
SPANS = {
    "[1950..1959]": "[195-]|[195-?]|1950年代|[between 1950 and 1959]",
    "[1900..1999]": "[19--]",
    "[1801..1900]": "19世紀",
    "[1975..1984]": "昭和50年代",
    "[1661..1673]": "[寛文年間]",
    "[1994..1995]": "1373 [1994 or 1995]",
    "1970/1975": "昭和45-50|1970-75|1970-[1975]|昭和45年-昭和50年",
}


@pytest.mark.parametrize(("date", "year"), [(date, year) for year, dates in YEARS.items() for date in dates.split("|")])
def test_years(date, year):
    assert parse(date) == (year, None)


@pytest.mark.parametrize(("date", "span"), [(date, span) for span, dates in SPANS.items() for date in dates.split("|")])
def test_only_a_certain_span_has_a_year(date, span):
    assert (parse(date).year, parse(date).span.edtf) == ("" if span[0] == "[" else span[:4], span)


@given(
    st.sampled_from([("明治", 1867), ("昭和", 1925), ("寛永", 1623)]),
    st.integers(1, 21),
    st.booleans(),
    st.sampled_from(["", "年", "年3月", ".3"]),
)
def test_an_eras_year_in_any_spelling(era, year, in_kanji, ending):
    assert parse(f"{era[0]}{kanjize.number2kanji(year) if in_kanji else year}{ending}").year == str(era[1] + year)


@given(st.text(st.sampled_from("0129-[](),.? 昭和元十百千年間代世紀Hcu"), max_size=20))
def test_any_text_gives_a_year_of_four_digits_or_none(text):
    year, span = parse(text)
    assert len(year) in (0, 4)
    assert span is None or span.first <= span.last


@pytest.mark.parametrize(
    ("coded", "imprint", "kind", "year", "rules"),
    [
        ("s2000    ", "2001", "nam", "", ["year-disagrees"]),
        ("s2000    ", "2001", "nas", "2000", []),
        ("s1999    ", "1999 [i.e. 2000]", "nam", "2000", []),
        ("t20142013", "c2013", "nam", "2014", []),
        ("r19851946", "1946", "nam", "1985", []),
        ("s1950    ", "[195-]", "nam", "", []),
        ("s1398    ", "1398 H", "nam", "", []),
        ("b1200    ", "不明", "nam", "", []),
        ("s2000    ", "不明", "nam", "2000", []),
    ],
)
def test_the_coded_year_beside_the_imprint(coded, imprint, kind, year, rules):
    record, found = mapped(f"008 190212{coded}ja ", f"260 __ $c {imprint}", kind=kind)
    assert (record.year, [finding.rule for finding in found]) == (year, rules)
