"""Lists that are paged by key."""

import sqlite3

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mokuroku.catalog.tables import lists, tallies
from mokuroku.catalog.tables.lists import ListWriter, Row, key_for, page_name
from mokuroku.pages.paging import Page

KEYS = st.builds(key_for, st.text("aアイカ雪𠮷", max_size=4), st.sampled_from(["bib/1", "bib/12", "bib/2"]))


@pytest.fixture(autouse=True)
def short_pages(monkeypatch):
    monkeypatch.setattr(lists, "PAGE_SIZE", 5)


def write(db, snapshot, added, removed=()):
    writer = ListWriter(db, tallies.Tallies(db), snapshot)
    writer.remove([Row("l", key, 1) for key in removed])
    writer.add([Row("l", key, 1) for key in added])
    writer.finish()
    return writer


def built(keys):
    (db := sqlite3.connect(":memory:")).executescript(lists.SCHEMA + tallies.SCHEMA)
    return db, write(db, None, keys)


def shown(listed):
    """All that each page shows, by its name."""
    pages = {page_name(start): Page(listed, "l", start) for start in ("", *listed.starts("l"))}
    return {
        name: ([row.key for row in page.rows], page.previous, page.next, page.jumps) for name, page in pages.items()
    }


@given(st.sets(KEYS, min_size=20, max_size=90), st.lists(st.sets(KEYS, max_size=25), max_size=4))
def test_pages_depend_on_the_keys_alone_and_each_one_that_changes_is_noted(keys, toggles):
    db, listed = built(keys)
    for snapshot, toggled in enumerate(toggles, 1):
        before, toggled = shown(listed), toggled | set(sorted(keys)[: len(toggled) % 7 * 3])
        listed = write(db, snapshot, toggled - keys, toggled & keys)
        after, keys = shown(listed), keys ^ toggled
        assert after == shown(built(keys)[1])
        changed = {name for name in before | after if before.get(name) != after.get(name)}
        assert changed <= {name for _, name in listed.changed_since(snapshot - 1)}


@given(st.sets(KEYS, min_size=1, max_size=200))
def test_every_key_is_on_one_short_page(keys):
    pages = [rows for rows, *_ in shown(built(keys)[1]).values()]
    assert [key for page in pages for key in page] == sorted(keys)
    assert all(1 <= len(page) <= 6 for page in pages)


def test_in_a_long_list_every_page_is_a_few_jumps_away():
    keys = [
        key_for(a + b + c, "bib/1")
        for a in "アイウエオカキクケコ"
        for b in "サシスセソタチツテト"
        for c in "ナニヌネノハヒフヘホ"
    ]
    pages = shown(built(keys)[1])
    reached = {""}
    for _ in range(3):
        reached |= {path.removeprefix("l/") for name in reached for path, _ in pages[name][3]}
    assert (reached, max(len(page[3]) for page in pages.values()) <= 40) == (set(pages), True)
