"""The sitemaps, which list every page for search engines."""

from collections.abc import Iterable
from functools import partial

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.lists import END, SITEMAP, page_name
from mokuroku.pages.resource import Resource
from mokuroku.writers.markup import escaped


def stems(page: str) -> list[str]:
    """They are all at the top, since a sitemap may list only what is below it."""
    return [f"{SITEMAP}-{page}"] if page else [SITEMAP, f"{SITEMAP}-0"]


def resource(snapshot: Snapshot, path: str) -> Resource:
    """sitemap.xml lists the pages, or if they are too many, the files that do."""
    lists, base, name = snapshot.lists, snapshot.settings.base_uri, path.partition("-")[2]
    is_split = bool(lists.starts(SITEMAP, most=1))
    if path == SITEMAP and is_split:
        stems = [f"{SITEMAP}-{page}.xml" for page in ("0", *map(page_name, lists.starts(SITEMAP)))]
        return {".xml": partial(_sitemap, "sitemapindex", "sitemap", stems, base)}
    start = (
        "" if path == (f"{SITEMAP}-0" if is_split else SITEMAP) else lists.start_named(SITEMAP, name) if name else None
    )
    if start is None:
        return {}
    rows = lists.rows(SITEMAP, start, next(iter(lists.starts(SITEMAP, after=start, most=1)), END))
    paths = [row.key for row in rows]
    if not start:  # the first sitemap also has the home page
        paths.insert(0, "")
    return {".xml": partial(_sitemap, "urlset", "url", paths, base)}


def _sitemap(root: str, item: str, paths: Iterable[str], base: str) -> bytes:
    lines = "".join(f"<{item}><loc>{escaped(base + path)}</loc></{item}>\n" for path in paths)
    head = f'<?xml version="1.0" encoding="UTF-8"?>\n<{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n'
    return f"{head}{lines}</{root}>\n".encode()
