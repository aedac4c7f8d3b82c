"""What stands at one place in the site: a resource, with a document for each suffix."""

import os
from collections.abc import Callable, Iterator
from functools import partial

from mokuroku.catalog.tables.dumps import Dump
from mokuroku.catalog.tables.searched import FOLDER
from mokuroku.model.iris import SUFFIXES
from mokuroku.settings import Settings
from mokuroku.writers.graph import Node
from mokuroku.writers.rdf import Syntax, syntaxes

Body = bytes | Iterator[bytes] | Dump
"""What may be too large for memory comes in parts."""

Resource = dict[str, Callable[[], Body]]
"""By suffix, what makes each document. It is empty where the site has nothing."""


def in_each_syntax(nodes: Callable[[], list[Node]], settings: Settings) -> Resource:
    """Return the RDF documents of anything but a record."""

    def written(syntax: Syntax) -> bytes:
        return syntax.document(syntax.body(nodes())).encode()

    return {syntax.suffix: partial(written, syntax) for syntax in syntaxes(settings.vocabulary_base, 1).values()}


def split(name: str) -> tuple[str, str]:
    """A file's stem and suffix. An asset, a dump and the like are stems by themselves."""
    if name.startswith(f"{FOLDER}/"):
        stem = name.partition(".")[0]
        return stem, name.removeprefix(stem)
    if name.startswith("bib/") and name.endswith(".json"):
        return name.removesuffix(".json"), ".json"
    stem, suffix = (
        (name.removesuffix(".mads.xml"), ".mads.xml") if name.endswith(".mads.xml") else os.path.splitext(name)
    )
    return (
        (stem, suffix) if suffix in (*SUFFIXES, ".xml", ".mads.xml") and not name.startswith("assets/") else (name, "")
    )
