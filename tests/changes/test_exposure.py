"""Changes to the sheets or the settings that would let out what is private."""

import pytest

import mokuroku
from answering import answers
from marc_text import book
from oxigraph_server import oxigraph_server
from serving import attempt, run
from sru_replay import replaying, reply
from workbook_text import workbook

SHEET = "ID,書名,著者,{}\n1,雪の町,山野花子,海野さん寄贈\n2,春の坂,川辺一郎,\n"


@pytest.mark.parametrize("setting", ['private = ["備孝"]', 'withhold = { "備孝" = "秘" }'])
def test_a_misspelt_heading_stops_an_update_until_it_is_mended(library, setting):
    library.settle(setting)
    assert "names the column 備孝, which no sheet has" in " ".join(library.build(SHEET.format("備考")).notices)
    with pytest.raises(mokuroku.InputError, match=r"備孝, which no sheet has .*ID, 書名, 著者, 備考"):
        library.update(SHEET.format("備考"))
    library.settle(setting.replace("孝", "考"))
    library.update(SHEET.format("備考"))
    assert mokuroku.update(library.files([SHEET.format("備考")]), library.catalog).read == 2


def test_a_private_column_that_is_empty_or_only_in_the_catalogue_stops_nothing(library):
    library.settle('private = ["備考"]')
    assert not [notice for notice in library.build("ID,書名,備考\n1,雪の町,").notices if "備考" in notice]
    library.update("ID,書名\n2,春の坂")
    library.update(book(id="3"))
    assert list(library.books()) == ["1", "2", "3"]


@pytest.mark.parametrize("way", ["update", "replace_all", "build"])
@pytest.mark.parametrize(
    ("setting", "renamed"),
    [
        ('private = ["備考"]', SHEET.format("注記")),
        ('private = ["備考"]', SHEET.format("件名")),
        ('private = ["備考"]', "ID,書名,著者,内容\n3,夏の海,森下梢,海野さん寄贈\n"),
        ('[columns]\n"備考" = "ignore"', SHEET.format("注記")),
    ],
    ids=["to a note", "to a subject", "with only new rows", "an ignored one"],
)
def test_a_private_column_that_is_renamed_to_a_public_one_stops_the_run_even_if_forced(library, way, setting, renamed):
    library.settle(setting)
    library.build(SHEET.format("備考"))
    with pytest.raises(mokuroku.InputError, match=r"list1: .*private column 備考 seems to have been renamed"):
        getattr(library, way)(renamed, force=True)
    assert "海野" not in library.public_text()


@pytest.mark.parametrize(
    ("answer", "is_public"), [('["備考", "注記"]', False), ('["備考"]\n[columns]\n"注記" = "note"', True)]
)
def test_either_answer_to_a_renaming_lets_the_update_go_on(library, answer, is_public):
    library.settle('private = ["備考"]')
    library.build(SHEET.format("備考"))
    library.settle(f"private = {answer}")
    library.update(SHEET.format("注記"))
    assert ("海野" in library.public_text()) == is_public


def test_a_hidden_column_that_is_shown_again_stops_the_update(library):
    library.build(workbook(SHEET.format("備考"), hidden_columns="D"))
    with pytest.raises(mokuroku.InputError, match="備考 was hidden and is now shown"):
        library.update(workbook(SHEET.format("備考")))


def test_a_sheet_that_has_lost_its_column_of_marks_stops_the_update(library):
    library.build("ID,書名,公開\n1,雪の町,○\n2,卒業生名簿,×\n")
    with pytest.raises(mokuroku.InputError, match=r"row 3: 卒業生名簿 is withheld by the column 公開"):
        library.update("ID,書名\n1,雪の町\n2,卒業生名簿\n")
    library.update("ID,書名,公開\n2,卒業生名簿,○\n")
    assert list(library.books()) == ["1", "2"]


def test_a_row_that_is_marked_later_is_taken_down_and_a_rollback_says_that_it_is_back(library):
    library.build("ID,書名,状態\n1,雪の町,\n2,春の坂,\n")
    library.update("ID,書名,状態\n2,春の坂,除籍\n")
    assert answers(library.catalog, "bib/2") == {"bib/2": 410}
    assert "public again: 春の坂" in library.rollback()


@pytest.mark.parametrize(
    "later",
    [
        workbook("書名,著者\n雪の町,山野花子\n春の坂,川辺一郎", hidden_rows=[3]),
        workbook("書名,著者\n雪の町,山野花子", other_tab=("除籍", "書名,著者\n春の坂,川辺一郎")),
    ],
    ids=["hidden", "moved to another tab"],
)
def test_a_row_that_is_hidden_later_is_named_as_still_public(library, later):
    library.build("書名,著者\n雪の町,山野花子\n春の坂,川辺一郎\n夏の海,森下梢")
    (warning,) = [notice for notice in library.update(later).notices if "still public" in notice]
    assert ("春の坂" in warning, "夏の海" in warning, "--replace-all" in warning) == (True, False, True)


def test_withhold_needs_the_sheet_again_if_its_column_was_ignored(library):
    library.settle('[columns]\n"区分" = "ignore"')
    library.build(sheet := "ID,書名,区分\n1,雪の町,一般\n2,卒業生名簿,職員\n")
    with pytest.raises(mokuroku.InputError, match=r"has not stored .* --replace-all"):
        library.rebuild(withhold={"区分": "職員"})
    library.settle('withhold = { "区分" = "職員" }')
    library.replace_all(sheet)
    library.rebuild()
    assert list(library.books()) == ["1"]


@pytest.mark.parametrize(
    "setting",
    ['private = ["備考"]', 'withhold = { "ID" = 1 }', '[columns]\n"備考" = "ignore"', "public_findings = false"],
)
def test_export_and_push_stop_while_the_settings_hide_more_than_the_catalogue(library, setting):
    library.build(SHEET.format("備考"))
    library.settle(setting)
    with oxigraph_server() as (url, held):
        for command in (["export", library.catalog, "-o", "www"], ["push", library.catalog, url]):
            done = attempt(*command, cwd=library.folder)
            assert (done.returncode, "mokuroku rebuild" in done.err) == (2, True)
        assert (len(held), (library.folder / "www").exists()) == (0, False)
        assert run("rebuild", library.catalog, cwd=library.folder).returncode == 0
        assert run("push", library.catalog, url, cwd=library.folder).returncode == 0


@pytest.mark.parametrize("hidden_first", [False, True])
def test_private_holds_for_what_came_through_lookup(library, hidden_first):
    rows = "ISBN,書名,配架場所,備考,状態\n9794000000016,,郷土,海野さん寄贈,\n9794000000023,春の坂,一般,森下さん寄贈,\n"
    library.settle('private = ["備考"]' * hidden_first)
    with replaying(lambda _: reply((1, ""))) as (address, asked):
        (source,) = library.files([rows + "9794000000030,夏の海,一般,,除籍\n"])
        done = run("lookup", source, "-o", "books.xml", "--from", address, "--pause", 0, cwd=library.folder)
    assert (done.returncode, len(asked), "row 4: withheld" in done.err) == (0, 2, True)
    library.build(found := library.folder / "books.xml")
    assert library.public_text().count("寄贈") == (0 if hidden_first else 3)  # a note is in the citation too
    library.settle('private = ["備考"]')
    library.update(found)
    assert ("寄贈" in library.public_text(), "郷土" in library.public_text(), len(library.books())) == (False, True, 2)


def test_the_librarys_own_marcxml_keeps_its_marks_and_its_private_columns(library):
    rows = "1,雪の町,山野花子,海野さん寄贈,\n2,雪の町,山野花子,,除籍\n3,卒業生名簿,,,非公開\n4,春の坂,,090-0000-0000,\n"
    library.settle('private = ["備考"]')
    (sheet,) = library.files([f"登録番号,書名,著者,備考,状態\n{rows}"])
    own = mokuroku.convert(sheet, "marcxml", config=library.config).text
    assert all(text in own for text in ("海野", "卒業生名簿", "090-"))
    library.build(own)
    assert library.books() == {"1": ("雪の町", "1"), "4": ("春の坂", "4")}
    assert ("海野" in library.public_text(), "090-" in library.public_text()) == (False, False)
