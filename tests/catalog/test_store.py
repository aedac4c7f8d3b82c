"""The embedded store, fed in chunks while a run goes on."""

import pytest

import mokuroku
from catalog_state import check
from marc_text import book, iso
from mokuroku.catalog import store
from mokuroku.loading import merge
from oxigraph_server import triples_in

FIRST = book("005 20190101000000.0", "245 00 $a 河童") + book(id="2") + book("700 1_ $a 山田, 花子", id="3")
LATER = book("005 20200101000000.0", "245 00 $a 雪山", kind="cam") + iso("005 20200101000000.0", id="3", kind="dam")


@pytest.mark.parametrize("as_an_update", [False, True])
def test_a_record_that_is_replaced_after_its_chunk_was_loaded_leaves_nothing(file, tmp_path, monkeypatch, as_an_update):
    config = file("site = false", "a.toml")
    mokuroku.build(file(FIRST + LATER), whole := tmp_path / "whole", config=config)
    monkeypatch.setattr(store, "_CHUNK_BYTES", 0)
    monkeypatch.setattr(merge, "_AT_ONCE", 1)
    mokuroku.build(file(FIRST if as_an_update else FIRST + LATER), chunked := tmp_path / "chunked", config=config)
    if as_an_update:
        mokuroku.update(file(LATER), chunked)
    assert (triples_in(chunked), check(chunked)) == (triples_in(whole), [])
    assert ["河童" in str(triples_in(chunked)), "雪山" in str(triples_in(chunked))] == [False, True]
