"""Sheets that look mistaken stop a run until it is forced."""

import pytest

import mokuroku
from workbook_text import workbook

BOOKS = "ID,書名,著者,出版社\n1,雪の町,山野花子,青空書房\n2,春の坂,川辺一郎,若葉社\n3,夏の海,森下梢,海風社\n"
WAYS = ["update", "replace_all", "build"]


@pytest.mark.parametrize("way", WAYS)
def test_a_column_of_titles_that_was_sorted_alone_stops_the_run(library, way):
    library.build(BOOKS)
    with pytest.raises(mokuroku.CatalogError, match=r"(?s)3 IDs would pass.*雪の町.*now under the ID 3"):
        getattr(library, way)(
            "ID,書名,著者,出版社\n1,春の坂,山野花子,青空書房\n2,夏の海,川辺一郎,若葉社\n3,雪の町,森下梢,海風社\n"
        )


@pytest.mark.parametrize("way", WAYS)
def test_a_hidden_row_that_a_csv_file_shows_is_published_only_by_force(library, way):
    library.build(workbook(BOOKS, hidden_rows=[3]))
    library.rebuild()
    with pytest.raises(mokuroku.CatalogError, match="no longer are, and would be published: 春の坂"):
        getattr(library, way)(BOOKS)
    assert list(library.books()) == ["1", "3"]
    getattr(library, way)(BOOKS, force=True)
    getattr(library, way)(BOOKS + "4,春の坂,海野三郎,青空書房\n")
    assert sorted(library.books()) == ["1", "2", "3", "4"]


def test_a_hidden_row_that_comes_back_with_a_mark_stops_nothing(library):
    library.build(workbook(BOOKS, hidden_rows=[3]))
    library.update("ID,書名,状態\n2,春の坂,非公開\n")
    assert list(library.books()) == ["1", "3"]


@pytest.mark.parametrize("way", ["replace_all", "build"])
def test_a_sheet_whose_books_are_mostly_on_loan_is_not_deleted_as_a_log(library, way):
    branch = "ID,書名,出版社,借用者\n11,秋の森,若葉社,{}\n"
    library.build(workbook(BOOKS, other_tab=("支社", branch.format(""))))
    lent = workbook(BOOKS, other_tab=("支社", branch.format("海野")))
    with pytest.raises(mokuroku.CatalogError, match=r'"借用者" = "ignore".*would be deleted: 秋の森'):
        getattr(library, way)(lent)
    library.settle('[columns]\n"借用者" = "ignore"')
    getattr(library, way)(lent)
    assert sorted(library.books()) == ["1", "11", "2", "3"]


@pytest.mark.parametrize("way", WAYS)
def test_a_row_that_is_struck_through_is_withheld_until_it_is_published_by_force(library, way):
    library.build(BOOKS)
    getattr(library, way)(workbook(BOOKS + "4,春の坂,川辺一郎,若葉社\n", struck=["B3", "C4"]))
    assert list(library.books()) == ["1", "3", "4"]
    with pytest.raises(mokuroku.CatalogError, match="would be published: 春の坂"):
        getattr(library, way)(BOOKS + "4,春の坂,川辺一郎,若葉社\n")
