"""The mistakes that a profile cannot see, and the records that must get no finding."""

import re
from pathlib import Path

import pytest

import mokuroku
from marc_text import book
from mokuroku.checks.rules import RULES
from serving import attempt, run
from sheet_text import rules

PLANTED = {
    "008-short": "008-length",
    "008-absent": "008-missing",
    "year-disagrees": "year-disagrees",
    "year-in-future": "date-impossible",
    "month-13": "date-impossible",
    "language-code": "language-code",
    "reading-absent": "reading-missing",
    "reading-hiragana": "reading-script",
    "reading-has-kanji": "reading-script",
    "245-twice": "field-repeated",
    "100-twice": "field-repeated",
    "245a-twice": "subfield-repeated",
    "indicator": "indicator",
    "650-no-source": "subfield-missing",
    "300-swapped": "swapped",
    "260-swapped": "swapped",
    "ndc-form": "ndc",
    "ndc-edition": "ndc-edition",
    "jp-number": "jp-number",
    "isbn-again": "isbn-shared",
    "dies-before-birth": "life-dates",
}
CODED = "008 190212s2019    ja ||||g |||| ||||||jpn  "


def sound(*lines, **options):
    usual = (CODED, "245 00 $6 880-01 $a 雪国 / $c 山野花子 著", "880 00 $6 245-01/$1 $a ユキグニ")
    return book(*[line for line in usual if line[:3] not in {given[:3] for given in lines}], *lines, **options)


def test_each_planted_fault_is_found_and_is_only_a_warning(cases):
    report = mokuroku.validate(cases / "validation/planted.mrk")
    assert (set(PLANTED.items()) - set(rules(report)), report.valid) == (set(), 22)
    assert "isbn-first" not in dict(rules(report))
    assert "isbn-first" in next(record for record in report.records if record.id == "isbn-again").findings[0].message


@pytest.mark.parametrize("engine", ["fast", "pyshacl"])
def test_sound_records_get_no_finding_as_marc_or_as_rdf(cases, file, engine):
    source = cases / "validation/sound.mrk"
    for given in (source, file(mokuroku.convert(source).text)):
        report = mokuroku.validate(given, engine=engine)
        assert (report.valid, report.records) == (8, ())


def test_all_that_is_left_on_ndls_records_is_a_fault_of_theirs(corpus, ndl):
    """Two are cut short, and have no imprint. The digitised one gives its author no reading."""
    report = mokuroku.validate([ndl, corpus / "japanmarc/ndl-2022-tagged.txt", corpus / "dcndl"])
    assert {record.id for record in report.records} == {"028064297", "000007029824", "R100000039-I001413988"}
    assert sum("ncr2018-core" in notice for notice in report.notices) == 1


@pytest.mark.parametrize(
    ("lines", "rule"),
    [
        ((), None),
        ((CODED.replace("ja ", "jp "),), "country-code"),
        ((CODED.replace("ja ", "xxu"),), "country-disagrees"),
        ((CODED.replace("s2019", "z2019"),), "008-code"),
        (("041 0_ $a eng",), "language-disagrees"),
        (("041 1_ $a jpn $h en",), "language-code"),
        (("100 1_ $a Roe, Jane", "110 2_ $a Aozora"), "field-repeated"),
        (("250 __ $a 第2版 $z 3",), "subfield-undefined"),
        (("700 1_ $d 1970-",), "subfield-missing"),
        (("206 __ $a x",), "tag-undefined"),
        (("949 99 $x x $x y", "590 __ $a x"), None),
        (("260 __ $a 青空書房 : $b 東京, $c 2019",), "swapped"),
        (("260 __ $a 東京 : $b 青空書房, $c 2019.2.30",), "date-impossible"),
        (("260 __ $a 東京 : $b 青空書房, $c 平成39",), "date-impossible"),
        (("260 __ $a 東京 : $b 青空書房, $c 2562 [2019]",), None),
        (("300 __ $a 301p ; $c 19mm",), "size-unlikely"),
        (("700 1_ $a 山野, 花子",), "reading-missing"),
        (("700 1_ $a Roe, Jane, $d 1790-1970",), "life-dates"),
        (("880 00 $6 245-01/(B $a Yuki国",), "reading-script"),
    ],
)
def test_other_faults(file, lines, rule):
    assert rules(mokuroku.validate(file(sound(*lines)))) == [("1", rule)] * bool(rule)


def test_a_record_still_needs_what_its_own_kind_has(file):
    assert mokuroku.validate(file(sound("300 __ $a 301p", "502 __ $a 博士論文"))).invalid == 1
    report = mokuroku.validate(file(sound("300 __ $a 録音ディスク 1枚 : $b アナログ", kind="njm")))
    assert rules(report) == [("1", "size-missing")]


@pytest.mark.parametrize(
    ("first", "second", "rule"),
    [
        (["020 __ $a 4-00-000008-X"], ["020 __ $a 9784000000086"], "duplicate-record"),
        ([], [], "duplicate-record"),
        ([], ["250 __ $a 第2版"], None),
        (["020 __ $a 9784000000086 (セット)"], ["020 __ $a 9784000000086 (セット)", "245 00 $a Sea", "880 "], None),
        (["600 14 $a Roe, Jane. $0 1"], ["600 14 $a Roe, J. $0 1", "250 __ $a 2版"], "authority-forms"),
        (["700 1_ $a Roe, Jane. $0 1"], ["700 1_ $a Roe, Jane, $e author $0 1", "250 __ $a 2版"], None),
    ],
)
def test_across_records(file, first, second, rule):
    found = rules(mokuroku.validate(file(sound(*first) + sound(*second, id="2"))))
    assert [pair for pair in found if pair[1] != "880-unlinked"] == [("2", rule)] * bool(rule)


def test_a_sheet_is_checked_for_what_it_carries(file):
    head, rest = "ID,書名,出版地,出版社,出版年,ページ数,大きさ", "東京,青空書房,2019.2,9,19"
    assert rules(mokuroku.validate(file(f"{head}\n1,雪,{rest}\n2,海,{rest.replace('.2', '.13')}"))) == [
        ("2", "date-impossible")
    ]
    report = mokuroku.validate(file(f"{head},ヨミ\n1,雪,{rest},ゆき\n2,海,{rest},\n3,山,{rest},山"))
    assert rules(report) == [("2", "reading-missing"), ("3", "reading-script")]


def test_a_class_exists_if_the_ndc_file_has_its_section(corpus, file):
    source = file(sound("084 __ $a 004.5 $2 njb/09", "084 __ $a 291.197 $2 njb/09"))
    done = attempt("validate", source, "--ndc", corpus / "classification/ndc9.zip", "--strict")
    assert (done.returncode, re.findall("no such section: ([0-9.]+);", done.out)) == (1, ["004.5"])


@pytest.mark.usefixtures("without_reference_pages")
def test_a_library_chooses_each_rules_severity_and_its_catalogue_keeps_that(file, tmp_path):
    source = file(book("300 __ $a 301p"))
    config = file('[rules]\nreading-missing = "error"\n008-missing = "off"\n2.5.3 = "warning"', "m.toml")
    expected = [("error", "reading-missing"), ("warning", "2.5.3")]
    mokuroku.build(file(sound(id="2"), "sound"), tmp_path / "catalog", config=config)
    for report in (mokuroku.validate(source, config=config), mokuroku.update(source, tmp_path / "catalog")):
        assert ([(found.severity, found.rule) for found in report.records[0].findings], report.invalid) == (expected, 1)
    with pytest.raises(mokuroku.SettingsError, match=r"no rule reading-mising \(reading-missing\?\)"):
        mokuroku.validate(source, config=file('[rules]\nreading-mising = "off"', "m.toml"))


def test_only_strict_fails_on_a_warning(file):
    assert [attempt("validate", file(book()), *flags).returncode for flags in ((), ["--strict"])] == [0, 1]


def test_the_report_leads_with_errors_and_folds_the_many(file):
    many = b"".join(book(f"250 __ $a {n}版", CODED, id=str(n)) for n in range(1000))
    lines = run("validate", file(many + sound("300 __ $a 301p", id="last")), status=1).out.splitlines()
    assert [line.split()[:2] for line in lines[1:3]] == [["error", "×1"], ["warning", "×1,000"]]
    assert "2.5.3" in lines[1]
    assert "reading-missing" not in lines[2]
    assert len(lines) < 10


def test_help_lists_every_rule_that_the_code_gives():
    source = "".join(path.read_text() for path in Path(mokuroku.__file__).parent.rglob("*.py"))
    given = set(re.findall(r'\b(?:warning|finding)\(\s*"([a-z0-9-]+)"', source))
    listed = run("validate", "--help").out
    assert (given - set(RULES), [name for name in RULES if f" {name} " not in listed], len(given) > 40) == (
        set(),
        [],
        True,
    )


def test_ncr_2018s_core(file):
    source = file(sound("260 __ $b 青空書房, $c 2019", "338 __ $a 冊子") + book("245 00 $c 山田花子", CODED, id="2"))
    report = mokuroku.validate(source, profile="ncr2018-core")
    found = [[(one.severity, one.rule) for one in record.findings] for record in report.records]
    assert found == [[("warning", "#2.5.1")], [("error", "#2.1.1"), ("warning", "#2.16")]]
    assert "unconfirmed" in report.notices[0]
