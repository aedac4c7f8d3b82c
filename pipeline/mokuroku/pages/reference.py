"""The pages that do not depend on the records: vocabulary, profiles and assets."""

from collections.abc import Iterator

from mokuroku import resources
from mokuroku.model.namespaces import CHAPTERS, abbreviated
from mokuroku.pages.templates import render
from mokuroku.profiles import ncr, vocabulary
from mokuroku.profiles.dsp_writer import to_xml
from mokuroku.profiles.shacl import compile_dsp
from mokuroku.settings import Settings
from mokuroku.writers.documents import in_every_syntax, ontology_turtle
from mokuroku.writers.graph import relocated

Files = Iterator[tuple[str, bytes]]


def assets() -> Files:
    for asset in sorted((resources.SITE / "assets").iterdir()):
        yield f"assets/{asset.name}", asset.read_bytes()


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


def profile_files(profile: ncr.NcrProfile, settings: Settings) -> Files:
    path = f"profiles/{profile.name}"
    dsp = profile.dsp()
    yield path + ".xml", relocated(to_xml(dsp), settings.vocabulary_base).encode()
    for suffix, data in in_every_syntax(relocated(compile_dsp(dsp).turtle, settings.vocabulary_base), "shape").items():
        yield path + suffix, data
    yield path + ".html", render("profile.html", path, settings, profile=profile).encode()
