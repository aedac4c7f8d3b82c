"""Every URI that was ever published leads to its book or says that it has gone, and never passes on in silence."""

import pytest

import mokuroku
from answering import answers
from marc_text import book, iso

HEAD = "登録番号,書名,著者\n"
SNOW, SPRING, SUMMER = "1,雪の町,山野花子\n", "2,春の坂,川辺一郎\n", "3,夏の海,森下梢\n"


def same_as(library, id):
    with mokuroku.open_catalog(library.catalog) as opened:
        return sorted(
            str(uri).rpartition("/")[2] for (uri,) in opened.query(f"SELECT ?o {{ <bib/{id}> owl:sameAs ?o }}")
        )


def test_a_deleted_uri_stays_gone_through_every_command_and_its_reuse_names_both_books(library):
    library.build(HEAD + SNOW + SPRING + SUMMER)
    library.build(HEAD + SPRING + SUMMER)
    for step in (lambda: library.update(HEAD + "4,秋の森,森下梢"), library.rollback, library.rebuild):
        step()
        assert answers(library.catalog, "bib/1", "bib/9") == {"bib/1": 410, "bib/9": 404}
    library.build(HEAD + SPRING + SUMMER)
    assert answers(library.catalog, "bib/1", "bib/4") == {"bib/1": 410, "bib/4": 410}
    notices = library.update(HEAD + "1,恐竜図鑑,海野三郎").notices
    assert "the ID 1 was that of 雪の町, and is now that of 恐竜図鑑" in " ".join(notices)


def test_a_marc_number_that_comes_back_as_another_book_is_named(library):
    library.build(book("245 00 $a 雪国.") + book(id="2"))
    library.update(iso(id="1", kind="dam"))
    assert "was that of 雪国, and is now that of 河童" in " ".join(library.update(book("245 00 $a 河童.")).notices)


def test_a_rollback_leaves_the_uris_of_the_update_leading_to_their_books(library):
    library.build(HEAD + SNOW + SPRING)
    library.replace_all(HEAD + SNOW.replace("1", "5") + SPRING + SPRING.replace("2", "6"))
    library.rollback()
    assert answers(library.catalog, "bib/1", "bib/5", "bib/6") == {"bib/1": 200, "bib/5": "bib/1", "bib/6": "bib/2"}
    assert (same_as(library, 1), same_as(library, 2)) == (["5"], ["6"])


def test_a_book_that_comes_back_under_a_new_number_gets_its_old_uri_again(library):
    library.build(HEAD + SNOW + SPRING + SUMMER)
    library.replace_all(HEAD + SPRING + SUMMER)
    library.update(HEAD + SNOW.replace("1", "9"))
    assert answers(library.catalog, "bib/1") == {"bib/1": "bib/9"}


@pytest.mark.parametrize("way", ["update", "replace_all", "build"])
def test_a_former_id_that_is_given_to_another_book_is_a_slip_and_if_forced_no_longer_the_same(library, way):
    library.build(HEAD + SNOW + SPRING)
    library.replace_all(sheet := HEAD + SNOW.replace("1", "5") + SPRING)
    with pytest.raises(mokuroku.CatalogError, match="the old book is now under the ID 5"):
        getattr(library, way)(sheet + "1,恐竜図鑑,海野三郎")
    getattr(library, way)(sheet + "1,恐竜図鑑,海野三郎", force=True)
    assert (library.books()["1"][0], same_as(library, 5)) == ("恐竜図鑑", [])


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("ID,書名\n1,雪の町\n2,春の坂\n", "ID,書名\n1,冬の星\n2,雪の町\n3,春の坂\n"),
        ("ID,書名,出版年\n1,青空年鑑,2019\n2,青空年鑑,2020\n", "ID,書名,出版年\n1,青空年鑑,2020\n2,青空年鑑,2019\n"),
        (
            "ID,書名,ISBN\n1,雪の町,9794000000016\n2,春の坂,9794000000023\n",
            "ID,書名,ISBN\n1,春の坂,9794000000016\n2,雪の町,9794000000023\n",
        ),
        ("ID,書名\n01,雪の町\n02,春の坂\n03,夏の海\n", "ID,書名\n2,雪の町\n1,春の坂\n3,夏の海\n"),
    ],
    ids=["row numbers as ids", "nearly the same books", "titles sorted alone", "swapped and without zeros"],
)
def test_ids_that_have_slipped_stop_the_run(library, before, after):
    library.build(before)
    with pytest.raises(mokuroku.CatalogError, match="would pass to another book"):
        library.replace_all(after)


@pytest.mark.parametrize("way", ["update", "replace_all", "build"])
def test_the_held_book_keeps_an_id_that_an_earlier_file_gives_to_a_new_one(library, way):
    library.build(HEAD + SNOW, HEAD + SPRING)
    assert getattr(library, way)(HEAD + SNOW + "2,恐竜図鑑,海野三郎", HEAD + SPRING).rejected == 1
    assert library.books()["2"] == ("春の坂", "2")


def test_a_barcode_that_two_books_have_leads_to_one_and_the_graph_says_no_more(library):
    library.build(HEAD + SNOW + SNOW.replace("1", "2") + SPRING)
    assert (library.books()["2"][0], same_as(library, 1)) == ("春の坂", [])


def test_a_merged_record_stays_until_it_is_deleted_and_then_leads_on_for_good(library):
    library.build(book("003 Aozora", id="m1") + book("003 Aozora", id="m2"))
    notices = library.update(book("003 Aozora", "035 __ $z (Aozora)m2 $z (Other)m3", id="m1", kind="cam")).notices
    assert (answers(library.catalog, "bib/m2", "bib/m3"), same_as(library, "m1")) == (
        {"bib/m2": 200, "bib/m3": 404},
        [],
    )
    assert "still a record of its own" in " ".join(notices)
    library.update(iso(id="m2", kind="dam"))
    library.update(book("003 Aozora", id="m1", kind="cam"))
    assert (answers(library.catalog, "bib/m2"), same_as(library, "m1")) == ({"bib/m2": "bib/m1"}, ["m2"])


def test_an_id_column_that_is_made_private_no_longer_leads_to_its_books(library):
    library.build(HEAD + SNOW)
    library.rebuild(private=["登録番号"])
    assert answers(library.catalog, "bib/1") == {"bib/1": 410}
    (made,) = library.books()
    library.rebuild(private=[])
    assert answers(library.catalog, "bib/1", f"bib/{made}") == {"bib/1": 200, f"bib/{made}": "bib/1"}


def test_a_build_over_a_damaged_catalogue_says_that_its_uris_are_lost(library):
    library.build(HEAD + SNOW)
    next(library.catalog.glob("data/*/records.sqlite")).write_bytes(b"damaged" * 1000)
    assert "no longer known" in " ".join(library.build(HEAD + SPRING).notices)
