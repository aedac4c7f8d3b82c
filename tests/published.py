"""A catalogue's published files, as a stranger gets them, and what stock SHACL engines make of them."""

import gzip
import io
from contextlib import closing

import pyshacl
import rdflib
import shacl
from rdflib import SH

from mokuroku.catalog.snapshot import published
from mokuroku.pages import documents
from mokuroku.pages.resource import split

BASE = "http://localhost:8000/"


def document(catalog, name):
    """Return the text of one file of the site, without writing the rest."""
    stem, suffix = split(name)
    with closing(published(catalog)) as snapshot:
        body = documents.resource(snapshot, stem)[suffix]()
        if isinstance(body, bytes):
            return body.decode()
        with gzip.open(
            io.BytesIO(b"".join(body.chunks()))
        ) as dump:  # gzip.decompress copies the rest after each member
            return dump.read().decode()


def dump_and_shapes(catalog):
    return document(catalog, "dumps/catalog.nt.gz"), document(catalog, "dumps/shapes.ttl")


def by_shacl(dump, shapes):
    """Return the resource and the severity of each result of the package `shacl`."""
    results = shacl.Shapes.from_turtle(shapes).validate_text(dump, "ntriples").results
    return {
        (_resource(result.focus_node.strip("<>")), result.severity.strip("<>").rpartition("#")[2]) for result in results
    }


def by_pyshacl(dump, shapes):
    """Return the same of pySHACL."""
    data, given = rdflib.Graph().parse(data=dump, format="nt"), rdflib.Graph().parse(data=shapes, format="turtle")
    report = pyshacl.validate(data, shacl_graph=given, inplace=True)[1]
    return {
        (_resource(report.value(result, SH.focusNode)), report.value(result, SH.resultSeverity).fragment)
        for result in report.objects(None, SH.result)
    }


def invalid(results, folder="bib/"):
    return {path for path, severity in results if severity == "Violation" and path.startswith(folder)}


def _resource(focus):
    return str(focus).partition("#")[0].removeprefix(BASE)
