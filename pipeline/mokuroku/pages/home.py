"""The home page, and the list of all titles."""

from collections.abc import Iterable, Iterator, Mapping

from mokuroku.model.namespaces import CHAPTERS
from mokuroku.pages.listing import Entry, paged
from mokuroku.pages.templates import render
from mokuroku.profiles import ncr, vocabulary
from mokuroku.settings import Settings

TITLES = "browse/titles"


def home_page(
    totals: Mapping[str, int], commonest: Mapping[str, list[tuple[str, str, int]]], settings: Settings
) -> str:
    """`totals` counts records, names, subjects and classes; `commonest` has (path, caption, uses) for the last three."""
    ontologies = [vocabulary.ontology(chapter) for chapter in CHAPTERS]
    return render(
        "home.html",
        "index",
        settings,
        totals=totals,
        commonest=commonest,
        ontologies=ontologies,
        profiles=ncr.bundled(),
    )


def title_pages(entries: Iterable[Entry], count: int, settings: Settings) -> Iterator[tuple[str, bytes]]:
    for page, items in paged(TITLES, entries, count):
        yield page.path + ".html", render("titles.html", page.path, settings, page=page, entries=items).encode()
