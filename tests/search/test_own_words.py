"""Every real record is found by what it says of itself, and lists are in a librarian's order."""

import itertools

import pytest

import mokuroku
from mokuroku.catalog import search
from mokuroku.catalog.snapshot import published
from mokuroku.search import query
from mokuroku.search.filing import shelf_key, volume_key

SOURCES = (
    ("japanmarc", "dcndl", "marc21-japanese", "marc21"),
    ("services", "sheets/school-list.csv", "sheets/enju-import3.tsv"),
)


def not_found(snapshot):
    index = snapshot.index
    for path in snapshot.entries.paths():
        record = snapshot.record(path)
        itself = query.text("id", record.id, True, True)
        asked = [record.title, " : ".join([record.title, *record.values("other_title")[:1]])] * bool(record.title)
        asked += [one.heading.name for one in record.contributions][:20]
        asked += [
            isbn + after
            for isbn in record.values("isbn")
            if len(isbn.replace("-", "")) in (10, 13)
            for after in ("", " (pbk.)")
        ]
        for text in dict.fromkeys(asked):
            if not index.count(query.combined("and", [search.parsed(text, "any", index), itself])):
                yield record.id, text


@pytest.mark.parametrize("names", SOURCES, ids=("marc", "others"))
def test_by_title_author_and_isbn(corpus, file, tmp_path, names):
    mokuroku.build([corpus / name for name in names], tmp_path / "catalog", config=file("site = false", "m.toml"))
    snapshot = published(tmp_path / "catalog")
    assert (len(snapshot) > 500, list(not_found(snapshot))) == (True, [])


def test_a_title_that_looks_like_a_query_and_the_spelling_that_was_typed(file, tmp_path):
    sheet = file("ID,書名\n1,TO BE OR NOT\n2,year:zero\n3,ヴァイオリン\n4,バイオリン\n")
    mokuroku.build(sheet, tmp_path / "catalog", config=file("site = false", "m.toml"))
    found = (
        search.search(published(tmp_path / "catalog"), text, "any", (), "relevance", 1, 9)
        for text in ("TO BE OR NOT", "year:zero", "ヴァイオリン", "バイオリン")
    )
    assert ["".join(hit.id for hit in results.hits) for results in found] == ["1", "2", "34", "43"]


@pytest.mark.parametrize(
    ("key", "in_order"),
    [
        (volume_key, ["第1巻", "2", "巻之三", "vol. 9", "第十巻", "二十一", "100"]),
        (volume_key, ["上", "上 2", "中巻", "下"]),
        (volume_key, ["前編", "後編"]),
        (shelf_key, ["007.6/ア", "913/ヤ", "913.58/ア", "913.6/ナ/2", "913.6/ナ/10", "E/ス"]),
    ],
)
def test_order(key, in_order):
    assert [key(one) < key(other) for one, other in itertools.pairwise(in_order)] == [True] * (len(in_order) - 1)
