import pytest

from mokuroku.pages import reference


@pytest.fixture
def without_reference_pages(monkeypatch):
    """They do not depend on the records, and are most of the time of a small build."""
    monkeypatch.setattr(reference, "profile_files", lambda *_: iter(()))
    monkeypatch.setattr(reference, "vocabulary_files", lambda _: iter(()))
