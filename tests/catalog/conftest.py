import pytest

from mokuroku.pages.reference import profiles


@pytest.fixture
def without_reference_pages(monkeypatch):
    """They do not depend on the records, and are most of the time of a small build."""
    monkeypatch.setattr(profiles, "profile_files", lambda *_: iter(()))
    monkeypatch.setattr(profiles, "vocabulary_files", lambda _: iter(()))
