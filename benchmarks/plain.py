"""The plain script that `build` is compared with: pymarc, rdflib and pySHACL, which only convert and validate."""

from pathlib import Path

import pymarc
import pyshacl
import rdflib

from mokuroku.profiles.ncr import levels
from mokuroku.profiles.ncr.chapters import chapter
from mokuroku.profiles.shacl.compiler import compile_dsp

_AREAS = {
    "245": ("title", {"a": "title_proper", "b": "other_title", "c": "responsibility"}),
    "250": ("edition", {"a": "edition"}),
    "260": ("publication", {"a": "place", "b": "publisher", "c": "date"}),
    "300": ("physical", {"a": "extent", "c": "size"}),
    "490": ("series", {"a": "series_title", "v": "series_numbering"}),
    "500": ("note", {"a": "note"}),
    "504": ("note", {"a": "note"}),
    "020": ("identifier", {"a": "isbn"}),
}


def shapes() -> rdflib.Graph:
    """Those that `validate` runs."""
    return rdflib.Graph().parse(data=compile_dsp(levels.at_level("book", 2).dsp(exact=False)).turtle, format="turtle")


def convert_and_validate(file: Path, shacl: rdflib.Graph) -> int:
    """The description alone, in one graph, which is pySHACL's quickest way. Returns how many findings there are."""
    book, graph = chapter("book"), rdflib.Graph()
    with file.open("rb") as stream:
        for record in pymarc.MARCReader(stream):
            subject = rdflib.URIRef(f"http://localhost/bib/{record['001'].data}")
            graph.add((subject, rdflib.RDF.type, rdflib.URIRef(book.description.iri)))
            for number, field in enumerate(record.get_fields(*_AREAS)):
                (area, elements), node = _AREAS[field.tag], subject + f"#{number}"
                graph.add((subject, rdflib.URIRef(book.areas[area].term.iri), node))
                graph.add((node, rdflib.RDF.type, rdflib.URIRef(book.areas[area].term.range)))
                for code, value in field.subfields:
                    if code in elements:
                        element = rdflib.URIRef(book.elements[elements[code]].term.iri)
                        graph.add((node, element, rdflib.Literal(value.rstrip(" :;/,."))))
    graph.serialize(format="nt")
    report = pyshacl.validate(graph, shacl_graph=shacl, inplace=True)[1]
    return len(list(report.objects(None, rdflib.SH.result)))
