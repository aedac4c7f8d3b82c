"""The sequences in cases/updates. A build over the same folder must agree with `update --replace-all`."""

import pytest

import mokuroku
from answering import answers
from oxigraph_server import oxigraph_server, triples_in, triples_of
from serving import attempt, run

WHOLE = ["replace_all", "build"]
EVERY_WAY = ["update", *WHOLE]


@pytest.mark.parametrize("way", EVERY_WAY)
def test_of_one_id_in_two_files_one_row_is_rejected_and_named(library, case, way):
    report = getattr(library, way)(*case("one-id-in-two-files"))
    (rejected,) = [record for record in report.records if record.status == "rejected"]
    assert (rejected.id, rejected.file[-10:], rejected.findings[0].rule) == ("101", "after2.csv", "duplicate-id")
    assert library.books() == {"1": ("雪の町",), "100": ("春の坂",), "101": ("夏の海",)}


def test_a_second_copy_joins_the_first(library, case):
    library.update(*case("second-copy"))
    assert sorted(library.books().values()) == [("夏の海", "本館"), ("春の坂", "本館"), ("雪の町", "分館", "本館")]


@pytest.mark.parametrize("way", EVERY_WAY)
def test_a_similar_title_is_another_book(library, case, way):
    after = case("similar-title")
    (dragon,) = [id for id, (title,) in library.books().items() if "ドラゴン" in title]
    getattr(library, way)(*after)
    books = library.books()
    assert (len(books), answers(library.catalog, f"bib/{dragon}")) == (
        (4, {f"bib/{dragon}": 200}) if way == "update" else (3, {f"bib/{dragon}": 410})
    )
    assert ("たんていペンタのおばけたいじ",) in books.values()


@pytest.mark.parametrize("way", EVERY_WAY)
def test_swapped_ids_stop_the_run_unless_it_is_forced(library, case, way):
    after, before = case("ids-swapped"), library.books()
    with pytest.raises(mokuroku.CatalogError, match=r"(?s)after.csv: row 2: .*雪の町 1, .*雪の町 2.*--force"):
        getattr(library, way)(*after)
    assert library.books() == before
    notices = getattr(library, way)(*after, force=True).notices
    assert library.books() == {"1": ("雪の町 2",), "2": ("雪の町 1",)}
    assert sum("links to it lead to another book" in notice for notice in notices) == 2


@pytest.mark.parametrize("command", ["build", "update"])
def test_the_commands_stop_with_status_2_and_take_force(library, case, command):
    arguments = [command, *case("ids-swapped"), "-o", library.catalog, "--config", library.config]
    assert (attempt(*arguments).returncode, attempt(*arguments, "--force").returncode) == (2, 0)


@pytest.mark.parametrize("way", EVERY_WAY)
def test_zeros_that_a_spreadsheet_dropped_are_put_back(library, case, way):
    notices = getattr(library, way)(*case("zeros-lost")).notices
    assert library.books() == {"0001": ("雪の町",), "0002": ("春の坂",)}
    assert "dropped the leading zeros of 2 numbers" in " ".join(notices)


@pytest.mark.parametrize("way", EVERY_WAY)
def test_a_barcodes_uri_leads_on_when_an_id_column_is_added(library, case, way):
    getattr(library, way)(*case("id-column-added"))
    assert library.books() == {"1": ("雪の町", "5001"), "2": ("春の坂", "5002")}
    assert answers(library.catalog, "bib/5001", "bib/5002") == {"bib/5001": "bib/1", "bib/5002": "bib/2"}


@pytest.mark.parametrize("way", WHOLE)
def test_a_replaced_copys_uri_leads_to_the_book(library, case, way):
    getattr(library, way)(*case("copy-replaced"))
    assert (library.books()["1004"], answers(library.catalog, "bib/1001")) == (
        ("雪の町", "1004"),
        {"bib/1001": "bib/1004"},
    )


@pytest.mark.parametrize("way", EVERY_WAY)
def test_a_cancelled_number_of_the_records_own_agency_merges(library, case, way):
    getattr(library, way)(*case("merged"))
    assert answers(library.catalog, "bib/m1", "bib/m2") == {"bib/m1": 200, "bib/m2": "bib/m1"}


def test_the_external_store_equals_the_catalogue_after_a_link_is_removed(library, case):
    after = case("link-removed")
    with oxigraph_server() as (url, held):
        assert run("push", library.catalog, url).returncode == 0
        library.update(*after)
        assert run("push", library.catalog, url).returncode == 0
    assert triples_of(held) == triples_in(library.catalog)


def test_a_dry_run_an_update_and_a_build_give_one_plan_by_title(library):
    head = "登録番号,書名,著者\n"
    before = head + "1,雪の町,山野花子\n2,春の阪,川辺一郎\n3,夏の海,山野花子\n4,秋の森,森下梢\n"
    (after,) = library.files(
        [head + "5,雪の町,山野花子\n2,春の坂,川辺一郎\n4,秋の森,森下梢\n6,秋の森,森下梢\n7,冬の星,森下梢\n"]
    )
    (first := library.folder / "first.csv").write_text(before)
    plan = [
        "added\t7\t冬の星",
        "corrected\t2\t春の坂\twas 春の阪",
        "corrected\t4\t秋の森\tcopies +1",
        "deleted\t3\t夏の海",
        "moved\t1\t雪の町\tto 5; copies +1 -1",
    ]
    library.build(first)
    flags = [after, "-o", library.catalog, "--config", library.config]
    assert sorted(run("update", *flags, "--replace-all", "--dry-run").out.splitlines()) == plan
    for command in (["update", *flags, "--replace-all"], ["build", *flags]):
        library.build(first, force=True)
        said = run(*command).err
        assert [line for line in plan if line.replace("\t", "  ") not in said] == []
        assert "1 added, 2 corrected, 1 deleted, 1 moved" in said
