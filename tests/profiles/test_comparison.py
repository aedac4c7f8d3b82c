"""profile diff: where two profiles differ, and whether meeting one is enough to meet the other."""

import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mokuroku
from marc_text import PHYSICAL, PUBLISHED, TITLE, book, iso
from mokuroku.profiles import comparison
from mokuroku.profiles.choice import named
from serving import run


def diff(*arguments):
    done = run("profile", "diff", *arguments)
    assert done.returncode == 0
    table, _, verdicts = done.out.partition("\n\n")
    return {line.split()[0]: line for line in table.splitlines()[2:]}, verdicts.splitlines()


def test_two_levels():
    rows, verdicts = diff("book-level1", "book-level2")
    assert ("above the level" in rows["2.5.3"], "required" in rows["2.5.3"], "2.1.1" in rows) == (True, True, False)
    assert verdicts == [
        "A record can meet book-level1 and fail book-level2: 2.4.1 出版地,頒布地等, 2.5.3 大きさ.",
        "Every record that meets book-level2 meets book-level1.",
    ]


def test_two_materials_are_compared_by_their_demands():
    rows, verdicts = diff("book-level2", "sound-level2")
    assert "required" in rows["2.5.3"]
    assert verdicts[0].startswith("No record is of both materials")
    assert "fail book-level2: 2.5.3 大きさ" in verdicts[2]


def test_an_element_that_only_one_material_has_fails_no_record_of_the_other():
    rows, verdicts = diff("map-level2", "book-level2")
    assert ("2.8.1" in rows, "4.3.1" in rows) == (True, True)
    assert verdicts[1:] == [
        "Every record that meets map-level2 meets book-level2.",
        "Every record that meets book-level2 meets map-level2.",
    ]


def test_two_libraries_with_their_choices(file):
    ours = file('name = "aozora"\n[alternatives]\npunctuation = "isbd"\n[map]\nrequire = ["投影法表示"]', "a.toml")
    theirs = file('name = "wakaba"\n[elements.size]\npattern = "cm$"', "b.toml")
    rows, verdicts = diff(ours, theirs, "--material", "map")
    assert (set(rows), "ISBD marks" in rows["Punctuation"]) == ({"4.3", "4.3.2", "4.5.3", "Punctuation"}, True)
    assert verdicts[0] == "A record can meet aozora-map and fail wakaba-map: 4.5.3 大きさ."


def test_a_pattern_that_only_one_side_has_makes_that_side_the_stricter(file):
    verdicts = diff(file('name = "ours"\n[book.elements.size]\npattern = "^[0-9]+cm$"', "a.toml"), "book-level2")[1]
    assert verdicts[0] == "Every record that meets ours-book meets book-level2."


def test_two_libraries_that_agree_on_books_are_told_where_else_they_differ(file):
    ours, theirs = file("[map]\nlevel = 1", "a.toml"), file('[serial]\nrequire = ["ISSN"]', "b.toml")
    assert diff(ours, theirs)[1][-1] == "That is for books. --material shows how they differ for: map, serial."


def test_a_librarys_rules_apply_to_both_sides(file):
    config = file('[rules]\n"2.4.1" = "off"\n"2.5.3" = "warning"', "mokuroku.toml")
    rows, verdicts = diff("book-level1", "book-level2", "--config", config)
    assert ("switched off" in rows["2.4.1"], "only warns" in rows["2.5.3"]) == (True, True)
    assert verdicts[0] == "Every record that meets book-level1 meets book-level2."


def test_a_rule_that_cannot_be_compared_is_named_beside_those_that_can_be_broken(file):
    three = file('name = "three"\n[alternatives]\nnames = 3', "a.toml")
    two = file('name = "two"\nforbid = ["版表示"]\n[alternatives]\nnames = 2', "b.toml")
    assert diff(three, two, "--material", "book")[1][:2] == [
        "A record can meet three-book and fail two-book: 2.2.1 版表示.",
        "It may also fail these: 2.1.5 責任表示.",
    ]


def test_a_level_beside_its_exact_form():
    rows, verdicts = diff("book-level2-exact", "book-level2")
    assert ("not used" in rows["2.1.3"], "above the level" in rows["2.1.3"]) == (True, True)
    assert [line.split()[0] for line in verdicts] == ["Every", "A"]


def test_two_patterns_cannot_be_compared_but_two_lists_can(file):
    head = "propertyID,mandatory,valueConstraint,valueConstraintType\n"
    narrow, wide, other = (
        file(f"{head}dct:type,TRUE,{rule}\n", f"{name}.csv")
        for name, rule in (("narrow", "a b,picklist"), ("wide", "a b c,picklist"), ("other", "^a,pattern"))
    )
    assert [line.split()[0] for line in diff(narrow, wide)[1]] == ["Every", "A"]
    assert [line.split()[0] for line in diff(wide, other)[1]] == ["It", "It"]


def test_a_profile_does_not_differ_from_itself():
    assert run("profile", "diff", "ndl", "ndl").out.startswith("No rule differs.")


CHOICES = [
    *('require = ["ISBN"]', 'require = ["版表示"]', 'forbid = ["版表示"]', 'forbid = ["注記"]', ""),
    *(
        'elements.size.severity = "warning"',
        'elements.size.values = ["19cm"]',
        'elements.size.values = ["19cm", "21cm"]',
    ),
]
PROFILES = st.tuples(st.integers(1, 3), st.sampled_from(CHOICES)).map(lambda pair: "level = {}\n{}".format(*pair))
EXTRAS = [
    (),
    ("020 __ $a 9794000000016",),
    ("250 __ $a 2版",),
    ("500 __ $a 限定版",),
    ("020 __ $a 9794000000016", "250 __ $a 2版"),
]
BOOKS = b"".join(
    iso(TITLE, imprint, physical, *extra, id=f"{number}-{len(imprint)}-{at}")
    for number, extra in enumerate(EXTRAS)
    for imprint in (PUBLISHED, "260 __ $b 青空書房, $c 2019")
    for at, physical in enumerate((PHYSICAL, "300 __ $a 9p", "300 __ $a 9p ; $c 21cm", "300 __ $a 9p ; $c 30cm"))
) + book("500 __ $a 限定版", "020 __ $a 9794000000016", "250 __ $a 2版", id="all")


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    (path := tmp_path_factory.mktemp("books") / "books.mrc").write_bytes(BOOKS)
    return path


@settings(max_examples=40)
@given(first=PROFILES, second=PROFILES)
def test_what_it_says_of_meeting_both_is_what_validation_finds(books, first, second):
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder) / f"{name}.toml" for name in "ab"]
        for path, text in zip(paths, (first, second), strict=True):
            path.write_text(text)
        holds = comparison.implication(*(named(str(path)).for_material("book") for path in paths)).holds
        failed = [
            {one.id for one in mokuroku.validate(books, profile=path).records if one.status == "invalid"}
            for path in paths
        ]
    assert holds in (None, failed[1] <= failed[0])
