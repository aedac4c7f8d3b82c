"""A heading's pages and RDF. Each has the same hundred or so of the records that use it."""

from functools import cache, partial

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.entries import ABOUT, ASSOCIATED, BY
from mokuroku.catalog.tables.headings import Summary
from mokuroku.catalog.tables.lists import NARROWER, WORKS_BY, filed_under
from mokuroku.model.finding import ERROR
from mokuroku.model.heading import in_ndc_tree
from mokuroku.model.message import Message
from mokuroku.model.namespaces import RDFS, SCHEMA
from mokuroku.pages import ndc
from mokuroku.pages.paging import Page, page_at
from mokuroku.pages.resource import Resource, in_each_syntax
from mokuroku.pages.templates import theme_of
from mokuroku.resources.heading import Described, describe
from mokuroku.writers import graph, group_graph, mads

_MOST_LISTED = 500
"""A heading's page lists at most this many works, and at most this many narrower headings."""


def resource(snapshot: Snapshot, path: str) -> Resource:
    settings = snapshot.settings
    page = page_at(snapshot.lists, path, snapshot.headings.summary, partial(_label, path, settings.page_language))
    if page is None:
        return {}
    described = cache(partial(_described, snapshot, page.stem))
    entries = cache(partial(snapshot.entries.of_rows, page.rows))

    @cache
    def nodes() -> list[graph.Node]:
        base, pairs = settings.base_uri, zip(page.rows, entries(), strict=True)
        uses = [(str(row.note).split(), entry.path, entry.title) for row, entry in pairs]
        own = described().nodes(snapshot.settings) if page.is_first else graph.heading_nodes(described().heading, base)
        onward = [(base + page.stem, [(RDFS + "seeAlso", base + page.next, graph.IRI)])] if page.next else []
        return (
            own
            + onward
            + (_nodes_of_its_works(snapshot, path) if page.is_first else [])
            + graph.used_by(described().heading, base, uses)
        )

    def html() -> bytes:
        return _page(snapshot, page, described(), theme_of(snapshot).lines(entries(), page.path))

    documents = in_each_syntax(nodes, settings) | {".html": html}
    if (
        page.is_first
        and snapshot.headings.has_authority(path)
        and not described().is_deleted
        and (authority := described().authority)
    ):
        documents[".mads.xml"] = lambda: mads.document(authority, described().derived, settings.base_uri).encode()
    return documents


def _nodes_of_its_works(snapshot: Snapshot, path: str) -> list[graph.Node]:
    base = snapshot.settings.base_uri
    by = (SCHEMA + "creator", f"{base}{path}#agent", graph.IRI)
    named = (group_graph.named(work.path, work.label, base) for work in _listed(snapshot, WORKS_BY + path))
    return [(iri, [*said, by]) for iri, said in named]


def _listed(snapshot: Snapshot, name: str) -> list[Summary]:
    """Return the first resources in one of the lists that a heading's page shows."""
    if not snapshot.lists.size(name):
        return []
    rows = snapshot.lists.rows(name, "", most=_MOST_LISTED)
    return list(filter(None, (snapshot.headings.summary(str(row.item)) for row in rows)))


def _described(snapshot: Snapshot, path: str) -> Described:
    described = describe(snapshot, path)[0]
    assert described is not None
    return described


def _page(snapshot: Snapshot, page: Page, described: Described, lines: list[str]) -> bytes:
    heading, works = described.heading, snapshot.tallies.get("works", page.stem)
    sides = {
        side: [line for row, line in zip(page.rows, lines, strict=True) if row.key[0] == side]
        for side in (BY, ABOUT, ASSOCIATED)
    }
    others = len(snapshot.lists.rows(page.stem, ASSOCIATED)) if page.stem.startswith("name/") and page.is_first else 0
    return theme_of(snapshot).page(
        "replaced.html" if described.is_deleted else "heading.html",
        page.path,
        **described._asdict(),
        trail=ndc.trail_to(heading.id, snapshot.ndc_labels) if in_ndc_tree(heading) and page.rows else (),
        valid=all(finding.severity != ERROR for finding in described.findings),
        page=page,
        above=list(filter(None, map(snapshot.headings.summary, described.broader))),
        below=_listed(snapshot, NARROWER + page.stem) if page.is_first else [],
        works=_listed(snapshot, WORKS_BY + page.stem) if page.is_first else [],
        its_work=next((one.group for one in snapshot.groups.memberships_of(page.stem)), None),
        by=sides[BY],
        about=sides[ABOUT],
        associated=sides[ASSOCIATED],
        totals={"by": works, "about": snapshot.lists.size(page.stem) - works - others, "associated": others},
    )


def _label(path: str, lang: str, start: str) -> str:
    about = path.startswith("name/") and start[0] == ABOUT
    return (Message("about ", "主題 ").text(lang) * about + filed_under(start[1:])).strip() or "…"
