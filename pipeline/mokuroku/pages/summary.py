"""The pages and RDF of the catalogue's summaries."""

from functools import partial

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.pages.resource import Resource, in_each_syntax
from mokuroku.pages.templates import theme_of
from mokuroku.resources import summary


def resource(snapshot: Snapshot, path: str) -> Resource:
    if (described := summary.describe(snapshot, path)) is None:
        return {}
    page = partial(theme_of(snapshot).page, "summary.html", path, title=described.title, sections=described.sections)
    return in_each_syntax(lambda: described.nodes, snapshot.settings) | {".html": page}
