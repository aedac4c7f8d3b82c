from collections import Counter

import pytest

import mokuroku
from marc_text import BOOK, TITLE, areas, findings, iso, mapped
from mokuroku.profiles.ncr import levels
from mokuroku.writers.isbd import isbd


def coded(at, form):
    return "008 " + " " * at + form + " " * (39 - at)


# The leader's type and level, other control fields, and the fields that are the material's own.
MATERIALS = {
    "book": ("am", [], ["020 __ $a 4-00-000008-X"]),
    "manuscript": ("tm", [], []),
    "map": ("em", [], ["255 __ $a 1:25000"]),
    "score": ("cm", [], ["254 __ $a スコア", "024 2_ $a 979-0-000000-00-1"]),
    "sound": ("jm", [], ["028 02 $a AZ-1"]),
    "video": ("gm", [], ["028 42 $a AZ-2"]),
    "image": ("km", [], []),
    "electronic": ("mm", [], ["256 __ $a テキスト・データ"]),
    "object": ("rm", [], ["255 __ $a 1:100"]),
    "braille": ("am", ["007 fb"], []),
    "microform": ("am", ["007 he"], []),
    "serial": ("as", [], ["362 0_ $a 1号-", "022 __ $a 1234-5679"]),
}
ABOVE = {1: ("500 __ $a 注記", "7"), 2: ("264 _3 $b 山彦印刷", "4.4")}


def record(material, *more, leave_out=()):
    kind, controls, own = MATERIALS[material]
    return iso(*controls, *(line for line in BOOK if line[:3] not in leave_out), *own, *more, kind="n" + kind)


@pytest.mark.parametrize("profile", levels.bundled(), ids=lambda profile: profile.name)
def test_each_profile_passes_one_record_and_fails_another_for_its_own_reason(file, profile):
    material, level, chapter = profile.chapter.material, profile.level, profile.chapter.number

    def judged(marc, edit=lambda text: text):
        turtle = edit(mokuroku.convert(file(marc), level=3).text)
        return mokuroku.validate(file(turtle, "rdf"), level=level, exact=True)

    good = mokuroku.convert(file(record(material)), level=level).text
    assert mokuroku.validate(file(good, "good"), profile=profile.name, exact=True).valid == 1
    if level in ABOVE:
        field, rule = ABOVE[level]
        report = mokuroku.validate(file(record(material, field)), level=level, exact=True)
        assert ("error", f"{chapter}.{rule}") in findings(report)
    else:  # an element of another chapter, in place of this one's
        other = "n1:specificMaterialDesignationAndExtent" if material == "book" else "n2:paginationStatement"
        report = judged(record(material), lambda text: text.replace("n1:dimensions", f'{other} "9p" ; n1:dimensions'))
        errors = [found for found in report.records[0].findings if found.severity == "error"]
        assert [found.message.partition(") ")[2] for found in errors] == [
            f"is not part of {profile.name}: 9p; see {other}"
        ]
    assert (report.invalid, report.records[0].profile) == (1, profile.name)


def test_there_are_thirty_six_profiles():
    assert sorted(profile.name for profile in levels.bundled()) == sorted(
        f"{m}-level{n}" for m in MATERIALS for n in (1, 2, 3)
    )


@pytest.mark.parametrize(
    ("material", "expected"),
    [
        ("book", [("error", "2.4.1"), ("error", "2.4.2"), ("error", "2.4.3"), ("error", "2.5.1"), ("error", "2.5.3")]),
        (
            "manuscript",
            [("warning", "3.4.3"), ("error", "3.5.1"), ("error", "3.5.3")],
        ),
        ("image", [("error", "8.4.3"), ("error", "8.5.1"), ("error", "8.5.3")]),
        ("electronic", [("error", "9.4.1"), ("error", "9.4.2"), ("error", "9.4.3")]),
    ],
)
def test_what_is_required_differs_by_chapter(file, material, expected):
    assert findings(mokuroku.validate(file(record(material, leave_out=("260", "300"))))) == expected


def test_a_doubtful_rule_only_warns_even_when_exact(file):
    no_scale = mokuroku.validate(file(iso(*BOOK, kind="nem")), exact=True)
    too_much = mokuroku.validate(file(iso(*BOOK, "255 __ $a 1:9 $c (E 1°)", kind="nem")), exact=True)
    assert (no_scale.valid, findings(no_scale)) == (1, [("warning", "4.3.1")])
    assert (too_much.valid, findings(too_much)) == (1, [("warning", "4.3.3")])


@pytest.mark.parametrize(
    ("kind", "fields", "expected"),
    [
        ("am", [coded(23, "f")], "braille"),
        ("am", [coded(23, "b")], "microform"),
        ("em", [coded(29, "b")], "microform"),
        ("em", [coded(23, "b")], "map"),
        ("am", [coded(23, "o")], "electronic"),
        ("am", ["007 cr"], "electronic"),
        ("am", ["007 co", "300 __ $a 9p + $e CD-ROM"], "book"),
        ("am", ["007 ta", "007 co"], "book"),
        ("jm", ["007 cr"], "sound"),
        ("es", [], "serial"),
        ("ai", [], "serial"),
        ("dm", [], "score"),
    ],
)
def test_the_material_comes_from_leader_007_and_008(kind, fields, expected):
    found, said = mapped(TITLE, *fields, kind="n" + kind)
    assert (found.material, said) == (expected, [])


@pytest.mark.parametrize("kind", ["om", "pc", "aa", "ab"])
def test_a_kit_or_a_part_falls_back_to_chapter_1(file, kind):
    report = mokuroku.validate(file(iso(*BOOK, kind="n" + kind)))
    assert (report.valid, report.records[0].profile, findings(report)) == (
        1,
        "general-level2",
        [("warning", "material")] if kind in ("om", "pc") else [],  # chapter 1 is the right one for a part
    )


@pytest.mark.parametrize(
    ("kind", "fields", "expected"),
    [
        (
            "em",
            ["255 __ $a 1:9 ; $b 図法 $c (E 1°/N 2°)."],
            [("scale", "1:9"), ("projection", "図法"), ("coordinates", "E 1°/N 2°")],
        ),
        ("es", ["255 __ $a 1:9."], [("material_details", "1:9")]),
        (
            "mm",
            ["256 __ $a データ (3ファイル)."],
            [("electronic_content", "データ"), ("electronic_extent", "3ファイル")],
        ),
        ("as", ["362 0_ $a 1号-9号 ; 復刊1号-"], [("numbering", "1号-9号"), ("numbering", "復刊1号-")]),
        ("as", ["022 __ $a 1234-5679", "222 _0 $a Aozora"], [("issn", "1234-5679"), ("key_title", "Aozora")]),
        ("cm", ["028 22 $a M. 305 $b 青空"], [("plate_number", "M. 305"), ("qualification", "青空")]),
        ("cm", ["024 3_ $a 9790000000001"], [("ismn", "9790000000001")]),
        ("em", ["020 __ $a 4-00-000008-X"], [("standard_number", "ISBN 4-00-000008-X")]),
        ("am", ["024 3_ $a 4900000000009"], [("note", "EAN 4900000000009")]),
        (
            "jm",
            ["305 __ $a 1 disc. $b 78 rpm. $c 12 in."],
            [("extent", "1 disc"), ("details", "78 rpm"), ("size", "12 in.")],
        ),
    ],
)
def test_each_materials_own_fields(kind, fields, expected):
    assert areas(*fields, kind="n" + kind) == [expected]


def test_a_record_under_ncr_2018_converts(file):
    fields = [
        "245 00 $a 雪国",
        "264 _1 $a 東京 : $b 青空, $c 2022",
        "300 __ $a 9p ; $c 19cm",
        "336 __ $a テキスト",
        "338 __ $a 冊子",
    ]
    source = file(iso(*fields))
    assert mokuroku.validate(source).valid == 1
    assert 'dcterms:type "テキスト" ;\n    dcterms:format "冊子"' in mokuroku.convert(source).text
    assert isbd(mapped(*fields)[0].areas) == "雪国. -- 東京 : 青空, 2022. -- 9p ; 19cm"


def test_the_sample_covers_every_material(sample):
    assert {record.material for record in mokuroku.read(sample)} == {*MATERIALS, "general"}


def test_the_real_braille_book_is_chapter_11(ndl):
    (braille,) = (record for record in mokuroku.read(ndl) if record.material != "book")
    assert braille.id == "025277634"
    assert "n11:BibliographicDescriptionForBrailleMaterial" in braille.to_graph().serialize()


def test_every_real_marc21_file_builds_under_its_own_chapters(corpus, tmp_path):
    report = mokuroku.build([corpus / "marc21", corpus / "marc21-japanese"], tmp_path / "c")
    assert (report.read, report.rejected) == (550, 0)
    with mokuroku.open_catalog(tmp_path / "c") as catalog:
        found = Counter(record.material for record in catalog)
    # Counted from the leaders: em 3; cm and dm 6; gm 22; tm 59, of which one is on microfilm; km, kc and kd 17.
    assert [found[material] for material in ("map", "score", "video", "manuscript", "image")] == [3, 6, 22, 58, 17]
    assert min(found["sound"], found["serial"]) > 30
