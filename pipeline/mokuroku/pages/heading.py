"""A heading's pages and RDF, with every record that uses it."""

from collections.abc import Iterator
from typing import NamedTuple

from mokuroku.model.heading import Heading
from mokuroku.model.iris import heading_path
from mokuroku.pages.listing import Entry, paged
from mokuroku.pages.templates import render
from mokuroku.settings import Settings
from mokuroku.writers import graph
from mokuroku.writers.rdf import syntaxes


class Uses(NamedTuple):
    heading: Heading
    records: list[tuple[str, Entry]]  # with the heading's role in each


def caption(heading: Heading) -> str:
    return f"{heading.scheme.upper()} {heading.label}" if heading.kind == "class" else heading.label


def heading_files(uses: Uses, settings: Settings) -> Iterator[tuple[str, bytes]]:
    heading, base = uses.heading, settings.base_uri
    path = heading_path(heading)
    nodes = graph.heading_nodes(heading, base)
    nodes += [graph.used_by(base + entry.path, role, heading, base, entry.title) for role, entry in uses.records]
    for syntax in syntaxes(settings.vocabulary_base, 1).values():
        yield path + syntax.suffix, syntax.document(nodes).encode()
    listed = list(dict.fromkeys((role == "subject", entry) for role, entry in uses.records))
    listed.sort(key=lambda item: item[0])
    about = sum(is_about for is_about, _ in listed)
    for page, items in paged(path, listed, len(listed)):
        html = render(
            "heading.html",
            page.path,
            settings,
            heading=heading,
            caption=caption(heading),
            page=page,
            by=[entry for is_about, entry in items if not is_about],
            about=[entry for is_about, entry in items if is_about],
            totals={"by": len(listed) - about, "about": about},
        )
        yield page.path + ".html", html.encode()
