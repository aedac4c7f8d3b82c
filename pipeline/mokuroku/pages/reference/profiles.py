"""The pages that do not depend on the records: vocabulary and profiles."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from mokuroku.model.namespaces import CHAPTERS, abbreviated
from mokuroku.pages.reference.diagram import drawn
from mokuroku.pages.reference.guide import PARTS, guide_to
from mokuroku.pages.templates import render
from mokuroku.profiles.choice import Profile
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.dsp.xml_writer import to_xml
from mokuroku.profiles.ncr import authority, levels, vocabulary
from mokuroku.profiles.ncr.chapters import GENERAL, LEVELS, materials
from mokuroku.profiles.shacl.compiler import compile_dsp
from mokuroku.settings import Settings
from mokuroku.writers.documents import in_every_syntax, ontology_turtle
from mokuroku.writers.graph import relocated

Files = Iterator[tuple[str, bytes]]


def vocabulary_files(settings: Settings) -> Files:
    for chapter in CHAPTERS:
        path = f"terms/ncr1987_{chapter}"
        turtle = ontology_turtle(chapter, settings.vocabulary_base)
        for suffix, data in in_every_syntax(turtle, f"chapter{chapter}").items():
            yield path + suffix, data
        html = render(
            "terms.html",
            path,
            settings,
            ontology=vocabulary.ontology(chapter),
            term_of=vocabulary.term,
            abbreviated=abbreviated,
            published=lambda iri: relocated(iri, settings.vocabulary_base),
        )
        yield path + ".html", html.encode()


def profile_files(chosen: list[Profile], settings: Settings) -> Files:
    """The bundled profiles, and the library's own."""
    levels: list[Profile] = [
        levels.at_level(material, level) for material in (*materials(), GENERAL) for level in LEVELS
    ]
    families = [levels[at : at + len(LEVELS)] for at in range(0, len(levels), len(LEVELS))]
    own = [profile for profile in chosen if isinstance(profile, Dsp) or profile.local]
    published = partial(relocated, vocabulary_base=settings.vocabulary_base)
    families += [[authority.dsp()], own]
    for family in families:
        guides = [guide_to(profile) for profile in family]
        columns = ([row for _, rows in guide.sections for row in rows] for guide in guides)
        side_by_side = list(zip(*columns, strict=True)) if family is not own and len(family) > 1 else []
        for guide in guides:
            path = f"profiles/{guide.name}"
            yield path + ".xml", published(to_xml(guide.dsp)).encode()
            for suffix, data in in_every_syntax(published(compile_dsp(guide.dsp).turtle), "shape").items():
                yield path + suffix, data
            values: dict[str, Any] = {
                "guide": guide,
                "diagram": drawn(guide),
                "parts": PARTS,
                "levels": side_by_side,
                "related": [other.name for other in family],
            }
            yield path + ".html", render("profile.html", path, settings, published=published, **values).encode()
