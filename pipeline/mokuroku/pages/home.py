"""The home page."""

from collections.abc import Mapping

from mokuroku.pages.browse import Bar
from mokuroku.pages.templates import render
from mokuroku.profiles.choice import Choice
from mokuroku.profiles.ncr import levels
from mokuroku.profiles.ncr.chapters import GENERAL, LEVELS, chapter, materials
from mokuroku.settings import Settings


def home_files(
    totals: Mapping[str, int],
    commonest: Mapping[str, list[tuple[str, str, int]]],
    charts: Mapping[str, list[Bar]],
    choice: Choice,
    settings: Settings,
) -> list[tuple[str, bytes]]:
    """`totals` counts records, names, subjects and classes; `commonest` has (path, caption, uses) for the last three."""
    levels = {
        material: {levels.at_level(material, level).name for level in LEVELS} for material in (GENERAL, *materials())
    }
    chapters = [
        (chapter(material), sorted({*names, choice.for_material(material).name})) for material, names in levels.items()
    ]
    return [
        (
            "index.html",
            render("home.html", "index", settings, totals=totals, commonest=commonest, charts=charts).encode(),
        ),
        ("terms/index.html", render("chapters.html", "terms/index", settings, chapters=chapters).encode()),
    ]
