"""A new kind of resource needs only its own module and a line in the registry."""

import mokuroku
from catalog_state import check
from marc_text import book, iso
from mokuroku.catalog.tables.entries import Membership
from mokuroku.catalog.tables.headings import Summary
from mokuroku.resources import kinds
from mokuroku.resources.kind import Kind, Made
from mokuroku.writers.gzip_members import packed_triples


def make_a_year(contents, path):
    if not (size := contents.lists.size(path)):
        return Made()
    triple = f'<{contents.settings.base_uri}{path}> <urn:size> "{size}" .\n'
    return Made(Summary(path, "year", None, "", path, path, "", size, 0), packed_triples(triple.encode()))


def test_its_triples_follow_a_build_and_an_update(file, tmp_path, monkeypatch):
    def sizes():
        assert check(catalog) == []
        with mokuroku.open_catalog(catalog) as opened:
            return {str(year)[-4:]: int(size) for year, size in opened.query("SELECT ?y ?n { ?y <urn:size> ?n }")}

    years = Kind("year", make_a_year, lambda record: [Membership(f"year/{record.year}", record.year, "")])
    monkeypatch.setitem(kinds.KINDS, "year", years)
    older = book("008 990101s1999", "260 __ $a 東京 : $b 青空書房, $c 1999", id="3")
    mokuroku.build(
        file(book() + book(id="2") + older), catalog := tmp_path / "c", config=file("site = false", "a.toml")
    )
    assert sizes() == {"2019": 2, "1999": 1}
    mokuroku.update(file(iso(id="3", kind="dam") + book(id="4")), catalog)
    assert sizes() == {"2019": 3}
