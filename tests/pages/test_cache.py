"""The user's cache makes a site sooner, and never makes it differ."""

import os

import pytest

from catalog_state import state
from marc_text import book
from serving import run


@pytest.fixture
def pages(file, tmp_path):
    """Returns the pages of a new catalogue, built with its cache in a given folder."""

    def build(name, cache, *flags):
        environment = os.environ | {"XDG_CACHE_HOME": str(cache)}
        assert run("build", file(book()), "-o", tmp_path / name, *flags, env=environment).returncode == 0
        return state(tmp_path / name)["pages"]

    return build


def test_a_site_is_the_same_from_an_empty_a_full_a_damaged_and_an_unusable_cache(pages, file, tmp_path):
    first = pages("first", cache := tmp_path / "cache")
    entries = {path: path.stat().st_mtime_ns for path in cache.glob("mokuroku/*/*")}
    assert len(entries) > 200
    assert pages("second", cache) == first
    assert {path: path.stat().st_mtime_ns for path in cache.glob("mokuroku/*/*")} == entries
    for path in entries:
        path.write_bytes(path.read_bytes()[:-20])
    assert pages("third", cache) == first
    assert pages("fourth", file("not a folder", "in the way")) == first


def test_other_settings_or_another_profile_take_nothing_from_the_cache(pages, file, tmp_path):
    pages("first", cache := tmp_path / "cache", "--profile", ours := file("level = 1", "ours.toml"))
    ours.write_text("level = 3")
    for number, flags in enumerate((("--profile", ours), ("--lang", "en", "--base-uri", "http://lib.example/"))):
        assert pages(f"warm{number}", cache, *flags) == pages(f"cold{number}", tmp_path / str(number), *flags)


def test_a_cache_that_others_may_write_is_not_used(pages, tmp_path):
    (shared := tmp_path / "cache/mokuroku").mkdir(parents=True)
    shared.chmod(0o777)
    assert "index.html" in pages("first", tmp_path / "cache")
    assert list(shared.iterdir()) == []
