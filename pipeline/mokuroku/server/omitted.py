"""The files that the setting `syntaxes` has left out of the static site, made when they are asked for."""

import re
from contextlib import closing
from itertools import groupby

import pyoxigraph

from mokuroku.catalog.dumps import MARCXML, Parts
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.iris import SITE_SUFFIXES
from mokuroku.model.namespaces import XSD
from mokuroku.writers.graph import IRI, PLAIN, Statement
from mokuroku.writers.gzip_members import unpacked
from mokuroku.writers.rdf import syntaxes


def suffixes(stem: str, snapshot: Snapshot) -> list[str]:
    """Those that can be made for a resource."""
    omitted = [suffix for name, suffix in SITE_SUFFIXES.items() if not snapshot.settings.carries(name)]
    if not (omitted and stem.startswith(("bib/", "name/", "subject/", "class/"))):
        return []
    return [suffix for suffix in omitted if suffix != ".xml" or stem.startswith("bib/")]


def made(stem: str, suffix: str, snapshot: Snapshot) -> bytes:
    if suffix == ".xml":
        with closing(Parts(MARCXML, snapshot.site, snapshot.records.db)) as parts:
            return MARCXML.head + unpacked(parts.member(stem)) + MARCXML.tail
    turtle = (snapshot.site / f"{stem}.ttl").read_text("utf-8")
    tags = {tag.lower(): "@" + tag for tag in re.findall(r'(?m)"@([\w-]+) [;.]$', turtle)}  # the parser lowers them

    def statement(quad: pyoxigraph.Quad) -> Statement:
        value, form = quad.object, IRI
        if isinstance(value, pyoxigraph.Literal):
            datatype = value.datatype.value
            form = tags[value.language] if value.language else PLAIN if datatype == XSD + "string" else datatype
        return quad.predicate.value, getattr(value, "value", ""), form

    quads = groupby(pyoxigraph.parse(turtle, pyoxigraph.RdfFormat.TURTLE), key=lambda quad: str(quad.subject)[1:-1])
    nodes = [(iri, list(map(statement, said))) for iri, said in quads]
    syntax = next(found for found in syntaxes(snapshot.settings.vocabulary_base).values() if found.suffix == suffix)
    return syntax.document(nodes).encode()
