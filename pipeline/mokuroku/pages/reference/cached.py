"""Take a document that no record affects from the user's cache."""

from collections.abc import Callable, Mapping
from dataclasses import astuple
from functools import partial

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.pages.resource import Resource
from mokuroku.pages.templates import cache_of, theme_of


def cached(snapshot: Snapshot, path: str, documents: Mapping[str, Callable[[], bytes]]) -> Resource:
    """Return a resource whose documents, by suffix, depend only on the catalogue's theme and profile."""
    cache, profile = cache_of(theme_of(snapshot)), astuple(snapshot.profile)
    return {suffix: partial(cache.made_once, (profile, path, suffix), make) for suffix, make in documents.items()}
