"""The home page, and the files that are the same in every catalogue of one library."""

from functools import cache, partial
from itertools import islice
from urllib.parse import urlsplit

from mokuroku import bundled
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables import customisation
from mokuroku.catalog.tables.entries import Entry
from mokuroku.model.message import Message
from mokuroku.pages import static_search
from mokuroku.pages.browse import front_charts
from mokuroku.pages.dataset import totals_of
from mokuroku.pages.resource import Resource
from mokuroku.pages.templates import theme_of
from mokuroku.resources.heading import FOLDERS
from mokuroku.writers import plain_json

SERVICES = ("sparql", "validate")
"""A static host has pages that say so, where `serve` has these."""
NOT_FOUND = Message("there is nothing at this address", "ページが見つかりません")

_COMMONEST, _NEWEST = 12, 8


def resources_of(snapshot: Snapshot) -> dict[str, Resource]:
    """By stem."""
    theme, prefix = theme_of(snapshot), urlsplit(snapshot.settings.base_uri).path
    found: dict[str, Resource] = {name: {".html": partial(theme.page, "absent.html", name)} for name in SERVICES}
    return found | {
        static_search.PAGE: {".html": partial(static_search.page, snapshot)},
        "index": {".html": partial(_home, snapshot)},
        # A host shows it at any address, so its links cannot be relative.
        "404": {".html": partial(theme.page, "problem.html", "404", root=prefix, status=404, message=NOT_FOUND)},
        "opensearch": {".xml": partial(theme.page, "opensearch.xml", "")},
        "context": {".jsonld": lambda: plain_json.context(snapshot.settings.vocabulary_base).encode()},
        "robots.txt": {"": partial(theme.page, "robots.txt", "", prefix=prefix)},
        ".nojekyll": {"": bytes},  # or GitHub Pages would leave out names that begin with _ or ~
    }


def assets(snapshot: Snapshot) -> dict[str, bytes]:
    hidden = b"" if snapshot.settings.server_uri else b".service { display: none !important; }\n"
    own = customisation.files(snapshot.db, customisation.SITE)
    own = {name: data for name, data in own.items() if name not in static_search.SCRIPTS}
    return _bundled_assets() | own | {"assets/services.css": hidden}


def asset(snapshot: Snapshot, path: str) -> Resource:
    found = assets(snapshot)
    return {"": lambda: found[path]} if path in found else {}


@cache
def _bundled_assets() -> dict[str, bytes]:
    return {f"assets/{file.name}": file.read_bytes() for file in (bundled.SITE / "assets").iterdir()}


def _home(snapshot: Snapshot) -> bytes:
    commonest = {kind: snapshot.headings.commonest(kind, _COMMONEST) for kind in FOLDERS}
    return theme_of(snapshot).page(
        "home.html",
        "index",
        totals=totals_of(snapshot),
        commonest=commonest,
        charts=front_charts(snapshot),
        newest=_newest(snapshot),
    )


def _newest(snapshot: Snapshot) -> list[Entry]:
    """By year of publication. Where no record has one, the first titles."""
    years = sorted(snapshot.lists.sizes("browse/years/"), key=lambda year: (year.isdecimal(), year), reverse=True)
    rows = (snapshot.lists.rows(f"browse/years/{year}", "", most=_NEWEST) for year in years)
    return list(islice((entry for lot in rows for entry in snapshot.entries.of_rows(lot) if entry.title), _NEWEST))
