"""The vocabulary's pages and RDF, a part for each chapter."""

from functools import partial

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.iris import SUFFIXES
from mokuroku.model.namespaces import CHAPTERS, abbreviated
from mokuroku.pages.reference.cached import cached
from mokuroku.pages.resource import Resource
from mokuroku.pages.templates import Theme, theme_of
from mokuroku.profiles.ncr import levels, vocabulary
from mokuroku.profiles.ncr.chapters import GENERAL, LEVELS, chapter, materials
from mokuroku.writers.documents import ONTOLOGIES, ontology_documents
from mokuroku.writers.graph import relocated

_PARTS = {f"terms/ncr1987_{number}": number for number in CHAPTERS}
STEMS = ("terms/index", *(f"terms/{name}" for name in ONTOLOGIES))


def resource(snapshot: Snapshot, path: str) -> Resource:
    if (name := path.removeprefix("terms/")) not in ONTOLOGIES:
        return cached(snapshot, path, {".html": partial(index, snapshot, path)}) if path in STEMS else {}

    def made(suffix: str) -> bytes:
        if suffix != ".html":
            return ontology_documents(name, snapshot.settings.vocabulary_base)[suffix]
        return _page(theme_of(snapshot), path) if path in _PARTS else index(snapshot, path, resource=path)

    return cached(snapshot, path, {suffix: partial(made, suffix) for suffix in SUFFIXES})


def _page(theme: Theme, path: str) -> bytes:
    return theme.page(
        "terms.html",
        path,
        ontology=vocabulary.ontology(_PARTS[path]),
        term_of=vocabulary.term,
        abbreviated=abbreviated,
        published=lambda iri: relocated(iri, theme.settings.vocabulary_base),
    )


def index(snapshot: Snapshot, path: str, **values: str) -> bytes:
    """Return the page of the chapters and their profiles."""
    choice, chapters = snapshot.profile, []
    for material in (GENERAL, *materials()):
        names = {choice.for_material(material).name, *(levels.at_level(material, level).name for level in LEVELS)}
        chapters.append((chapter(material), sorted(names)))
    return theme_of(snapshot).page("chapters.html", path, chapters=chapters, **values)
