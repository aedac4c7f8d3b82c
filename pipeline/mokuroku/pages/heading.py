"""A heading's pages and RDF, with every record that uses it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mokuroku.model.authority import Authority, Derived
from mokuroku.model.finding import ERROR, Finding
from mokuroku.model.heading import Heading
from mokuroku.model.iris import heading_path
from mokuroku.model.message import Message
from mokuroku.pages.listing import PAGE_SIZE, Entry, caption, paged
from mokuroku.pages.templates import render
from mokuroku.search.folding import filing_key
from mokuroku.settings import Settings
from mokuroku.writers import graph, mads
from mokuroku.writers.authority_graph import authority_nodes, derived_nodes
from mokuroku.writers.rdf import syntaxes


class Uses(NamedTuple):
    heading: Heading
    records: list[tuple[str, str, str, str]]  # the heading's role in each, and its path, title and line
    authority: Authority | None = None
    profile: str | None = None  # that judged the authority record
    findings: Sequence[Finding] = ()
    derived: Derived = Derived()
    gloss: Message | None = None  # what a class means
    trail: Sequence[tuple[str, str | Message]] = ()  # the way to it in the NDC tree


def listing_of(uses: Uses, lang: str) -> tuple[str, Entry]:
    """The list that a heading is in, and its line there."""
    heading, path = uses.heading, heading_path(uses.heading)
    about = uses.gloss.text(lang) if uses.gloss else heading.reading.kana
    size = len(uses.records)
    used = Message(f"{size:,} record{'s' * (size > 1)}", f"{size:,} 件").text(lang)
    byline = " · ".join(filter(None, (about, used * bool(size))))
    if heading.kind == "class":
        name = f"ndc {heading.id[:3]}" if in_ndc_tree(heading) else "classes"
        key = f"{heading.id} {heading.scheme}" if in_ndc_tree(heading) else caption(heading)
    else:
        name, key = (
            path.partition("/")[0] + "s",
            filing_key(heading.reading.kana or heading.reading.latin or heading.label),
        )
    return name, Entry(path, heading.label, caption(heading), byline, key)


def in_ndc_tree(heading: Heading) -> bool:
    return heading.kind == "class" and heading.scheme.startswith("ndc") and re.match("[0-9]{3}", heading.id) is not None


def own_nodes(uses: Uses, base: str) -> list[graph.Node]:
    nodes = authority_nodes(uses.authority, base) if uses.authority else graph.heading_nodes(uses.heading, base)
    return nodes + derived_nodes(uses.heading, uses.derived, base)


def heading_files(uses: Uses, own: list[graph.Node], settings: Settings) -> Iterator[tuple[str, bytes]]:
    heading, base = uses.heading, settings.base_uri
    path = heading_path(heading)
    deleted = bool(uses.authority and uses.authority.status == "deleted")
    if uses.authority and not deleted:
        yield path + ".mads.xml", mads.document(uses.authority, uses.derived, base).encode()
    nodes = own + graph.used_by(heading, base, uses.records)
    for name, syntax in syntaxes(settings.vocabulary_base, 1).items():
        if settings.carries(name):
            yield path + syntax.suffix, syntax.document(nodes).encode()
    by = list({to: line for role, to, _, line in uses.records if role != "subject"}.values())
    about = [line for role, _, _, line in uses.records if role == "subject"]
    for page, lines in paged(path, by + about, len(by) + len(about)):
        split = max(len(by) - (page.number - 1) * PAGE_SIZE, 0)
        html = render(
            "replaced.html" if deleted else "heading.html",
            page.path,
            settings,
            heading=heading,
            authority=uses.authority,
            derived=uses.derived,
            gloss=uses.gloss,
            trail=uses.trail,
            profile=uses.profile,
            findings=uses.findings,
            valid=all(finding.severity != ERROR for finding in uses.findings),
            page=page,
            by=lines[:split],
            about=lines[split:],
            totals={"by": len(by), "about": len(about)},
        )
        yield page.path + ".html", html.encode()
