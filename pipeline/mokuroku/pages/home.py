"""The home page, and the lists of all titles, names and subjects."""

from collections.abc import Iterable, Iterator, Mapping

from mokuroku.pages.listing import Entry, paged
from mokuroku.pages.templates import render
from mokuroku.profiles import ncr
from mokuroku.profiles.chapters import GENERAL, LEVELS, chapter, materials
from mokuroku.profiles.choice import Choice
from mokuroku.settings import Settings


def home_page(
    totals: Mapping[str, int], commonest: Mapping[str, list[tuple[str, str, int]]], choice: Choice, settings: Settings
) -> str:
    """`totals` counts records, names, subjects and classes; `commonest` has (path, caption, uses) for the last three."""
    chapters = [
        (
            chapter(material),
            {*(ncr.at_level(material, level).name for level in LEVELS), choice.for_material(material).name},
        )
        for material in (GENERAL, *materials())
    ]
    listed = [(own, sorted(names)) for own, names in chapters]
    return render("home.html", "index", settings, totals=totals, commonest=commonest, chapters=listed)


def list_pages(name: str, entries: Iterable[Entry], count: int, settings: Settings) -> Iterator[tuple[str, bytes]]:
    """`name` is titles, names or subjects."""
    for page, items in paged(f"browse/{name}", entries, count):
        yield (
            page.path + ".html",
            render("browse.html", page.path, settings, name=name, page=page, entries=items).encode(),
        )
