"""Any series of updates ends where one fresh build of the surviving records does."""

import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mokuroku
from catalog_state import assert_same, check, state
from marc_text import authority, book
from mokuroku.catalog.tables import lists, renames
from mokuroku.operations import updating
from mokuroku.settings import Settings

ANCHOR = book("003 JTNDL", id="anchor")
FIELDS = (
    "700 1_ $a 山田, 花子, $d 1930- $0 1",
    "700 1_ $a 山田, 花子, $d 1930-2019 $0 1",
    "700 1_ $a 山田, 花子, $d 1930-",
    "700 1_ $a 川村, 一郎 $0 2",
    "700 1_ $a 森, 次郎 $0 3",
    "600 17 $a 川村, 一郎 $0 2 $2 ndlsh",
    "650 _7 $a 雪 $0 9 $2 ndlsh",
    "084 __ $a 913.6 $2 njb/09",
    "084 __ $a 451.66 $2 njb/10",
    "084 __ $a KH11 $2 kktb",
    "490 0_ $a 青空文庫 ; $v 3",
    "490 0_ $a 青空文庫 ; $v 12",
    "830 _0 $a Aozora bunko ; $v 3",
    "773 0_ $t 全集 $w (JTNDL)1",
    "780 00 $t 前誌 $w (JTNDL)2",
    "650 _7 $a 雪 $z 北海道 $2 ndlsh",
    "600 17 $a 川村, 一郎 $v 書誌 $2 ndlsh",
    "084 __ $a 913 $2 njb/09",
    "100 1_ $a 森, 次郎 $0 3 $1 http://viaf.org/viaf/3",
    "240 10 $a 雪国. $l English",
    "730 0_ $a 雪国 $0 6",
    "300 __ $a 9p",
    "260 __ $a 東京 : $b 青空書房, $c 1998.",
)
TITLES = (
    "$a 雪国.",
    "$a 雪国. $n 上",
    "$a 雪国. $n 下",
    "$a 雪国 / $c 森次郎 著.",
    "$a Snow / $c 森次郎 著.",
    "$a あめ.",
)
NAMES = {"1": "山田, 花子, $d 1930-", "2": "川村, 一郎", "3": "森, 次郎", "4": "山田, 花子, $d 1930-2020"}
NAMES |= {"6": "森, 次郎. $t 雪国"}
REFERENCES = ("400 1_ $a 雪山, 別名", "500 1_ $a 川村, 一郎 $0 2", "065 __ $a KH11 $2 kktb", "035 __ $z (JTNDL)3")
REFERENCES += ("500 1_ $w g $a 森, 次郎 $0 3",)


def stamped(year):
    return f"005 {year}0101000000.0"


@st.composite
def versions(draw):
    """A key, its place in time, and the record."""
    year, deleted = draw(st.integers(2020, 2023)), draw(st.integers(0, 3)) == 0
    if draw(st.integers(0, 3)):
        id, title = draw(st.sampled_from("123456")), "245 00 " + draw(st.sampled_from(TITLES))
        fields = draw(st.lists(st.sampled_from(FIELDS), max_size=5, unique=True))
        return (
            id,
            (year, deleted),
            book("003 JTNDL", stamped(year), title, *fields, id=id, kind="dam" if deleted else "cam"),
        )
    id = draw(st.sampled_from(sorted(NAMES)))
    fields = draw(st.lists(st.sampled_from(REFERENCES), max_size=2, unique=True))
    if deleted and draw(st.booleans()):
        fields.append(f"682 __ $i 統合 $a 川村, 一郎 $0 {draw(st.sampled_from('25'))}")
    record = authority(stamped(year), f"100 1_ $a {NAMES[id]}", *fields, id=id, status="d" if deleted else "c")
    return "authority " + id, (year, deleted), record


@pytest.fixture
def short_pages(monkeypatch, without_reference_pages):
    monkeypatch.setattr(lists, "PAGE_SIZE", 2)
    monkeypatch.setattr(lists, "SITEMAP_SIZE", 5)
    monkeypatch.setattr(renames, "follow", lambda *_: None)  # a fresh build cannot know a heading's former addresses


@settings(max_examples=20)
@given(
    first=st.lists(versions(), max_size=8, unique_by=lambda version: version[0]),
    steps=st.lists(st.tuples(st.lists(versions(), min_size=1, max_size=8), st.integers(0, 4)), min_size=2, max_size=4),
    on_invalid=st.sampled_from(["publish", "withhold"]),
)
def test_updates_and_rollbacks_end_as_a_fresh_build(short_pages, first, steps, on_invalid):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def file(records):
            (folder / "records.mrc").write_bytes(ANCHOR + b"".join(records))
            return folder / "records.mrc"

        surviving = {key: (time, record) for key, time, record in first}
        mokuroku.build(file(record for _, record in surviving.values()), folder / "kept", on_invalid=on_invalid)
        for week, dice in steps:
            before = dict(surviving)
            for key, time, record in week:
                if key not in surviving or time >= surviving[key][0]:
                    surviving[key] = time, record
            assert mokuroku.update(file(record for _, _, record in week), folder / "kept").rejected == 0
            if dice == 4 and surviving != before:
                updating.rollback(folder / "kept", Settings())
                surviving = before
        mokuroku.build(file(record for _, record in surviving.values()), folder / "fresh", on_invalid=on_invalid)
        assert_same(state(folder / "kept"), state(folder / "fresh"))
        assert check(folder / "kept") == []
