"""Any document of the site, from a snapshot and a path. `serve` asks for one and `export` for each, so they agree."""

from collections.abc import Callable, Iterator
from itertools import chain

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.dumps import KINDS
from mokuroku.catalog.tables.findings import group_path, groups_of
from mokuroku.catalog.tables.lists import SITEMAP
from mokuroku.catalog.tables.searched import FOLDER
from mokuroku.model.iris import SITE_SUFFIXES
from mokuroku.pages import browse, dataset, groups, heading, home, record, report, sitemaps, static_search, summary
from mokuroku.pages.reference import profiles, vocabulary
from mokuroku.pages.resource import Resource
from mokuroku.resources.groups import FOLDERS as GROUP_FOLDERS

_BY_FOLDER: dict[str, Callable[[Snapshot, str], Resource]] = {
    "bib": record.resource,
    **dict.fromkeys(("name", "subject", "class"), heading.resource),
    **dict.fromkeys((*GROUP_FOLDERS, "parts"), groups.resource),
    "summary": summary.resource,
    "browse": browse.resource,
    "report": report.resource,
    "terms": vocabulary.resource,
    "profiles": profiles.resource,
    "assets": home.asset,
    FOLDER: static_search.resource,
    **dict.fromkeys(("void", "dumps"), dataset.resource),
}
_OVERVIEW = (
    "index",
    browse.INDEX,
    static_search.PAGE,
    static_search.INDEX,
    *dataset.STEMS,
    report.INDEX,
    *(kind.path for kind in KINDS),
)


def resource(snapshot: Snapshot, stem: str) -> Resource:
    if stem.partition("-")[0] == SITEMAP:
        return sitemaps.resource(snapshot, stem)
    if made_by := _BY_FOLDER.get(stem.partition("/")[0]):
        return made_by(snapshot, stem)
    return home.resources_of(snapshot).get(stem, {})


def served_only(snapshot: Snapshot, stem: str) -> set[str]:
    """The suffixes of a resource that a static site goes without."""
    if stem.startswith("profiles/"):
        return profiles.served_only(snapshot.profile, stem)
    chosen = stem.partition("/")[0] in ("bib", "name", "subject", "class", *GROUP_FOLDERS)
    return {suffix for name, suffix in SITE_SUFFIXES.items() if chosen and not snapshot.settings.carries(name)}


def all_stems(snapshot: Snapshot) -> Iterator[str]:
    lists, rules = browse.lists(snapshot), [group_path(group) for group in groups_of(snapshot.tallies)]
    yield from {
        *static_search.stems(snapshot),
        *_OVERVIEW,
        *home.resources_of(snapshot),
        *home.assets(snapshot),
        report.CSV,
    }
    yield from (*vocabulary.STEMS, *profiles.stems(snapshot), *browse.charts(lists), *lists, *rules, *report.ranks())
    for path, page in chain([(SITEMAP, "")], snapshot.lists.later_pages()):
        yield from _stems_of(path, page)
    yield from chain(
        snapshot.entries.paths(), (uri.path for uri in snapshot.register.leading_on()), snapshot.headings.paths()
    )


def changed_stems(snapshot: Snapshot, since: int) -> Iterator[str]:
    """All that may differ from an earlier snapshot of the same build, or be gone."""
    lists, has_findings = set(), False
    for path, page in snapshot.lists.changed_since(since):
        yield from _stems_of(path, page)
        yield from (uri.path for uri in snapshot.register.leading_to(path)) if path.startswith("bib/") else ()
        has_findings = has_findings or path.startswith("report/")
        if path.startswith("browse/"):
            lists.add(path)
    yield from (*_OVERVIEW, *browse.charts(list(lists)))
    yield from (report.CSV, *report.ranks()) if has_findings else ()


def _stems_of(path: str, page: str) -> list[str]:
    return sitemaps.stems(page) if path == SITEMAP else [f"{path}/{page}" if page else path]
