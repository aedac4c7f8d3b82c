"""Publish a Japanese library catalogue as linked data.

The names in `__all__` are the Python API. Every module below this one is internal.
"""

from typing import TYPE_CHECKING

from mokuroku.model.errors import CatalogError, InputError, MokurokuError, ProfileError, QueryError, SettingsError
from mokuroku.model.finding import Finding, RecordReport

if TYPE_CHECKING:
    from mokuroku.api import (
        Catalog,
        Conversion,
        Record,
        Records,
        Report,
        build,
        convert,
        open_catalog,
        read,
        update,
        validate,
    )

__all__ = [
    "Catalog",
    "CatalogError",
    "Conversion",
    "Finding",
    "InputError",
    "MokurokuError",
    "ProfileError",
    "QueryError",
    "Record",
    "RecordReport",
    "Records",
    "Report",
    "SettingsError",
    "build",
    "convert",
    "open_catalog",
    "read",
    "update",
    "validate",
]


def __getattr__(name: str) -> object:
    """The API loads on first use, so that the command starts quickly."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from mokuroku import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return list(__all__)
