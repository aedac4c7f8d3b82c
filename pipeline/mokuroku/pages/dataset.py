"""The catalogue as a dataset: its description in VoID and DCAT, its dumps, and its sitemaps."""

import json
from collections.abc import Iterable, Mapping
from functools import partial
from typing import NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.headings import KINDS
from mokuroku.catalog.tables.lists import END, SITEMAP, page_name
from mokuroku.model.iris import SUFFIXES
from mokuroku.model.namespaces import DCNDL, DCTERMS, DESCRIPTION, FOAF, MADS, SKOS, XSD, ncr
from mokuroku.pages.resource import Resource
from mokuroku.pages.templates import licence_of, theme_of
from mokuroku.settings import Settings
from mokuroku.writers.documents import in_every_syntax
from mokuroku.writers.graph import relocated
from mokuroku.writers.markup import escaped

STEMS = ("void", "dumps/index")

_FORMATS = ("Turtle", "JSON-LD", "RDF_XML", "N-Triples")
_MEDIA_TYPES = "https://www.iana.org/assignments/media-types/"


class Dump(NamedTuple):
    path: str
    title: str
    media_type: str  # before compression
    size: int


class Dataset(NamedTuple):
    totals: Mapping[str, int]
    triples: int
    example: str  # a path; empty if there is no record
    date: str
    dumps: list[Dump]


def totals_of(snapshot: Snapshot) -> dict[str, int]:
    """Of records, names, subjects and classes."""
    return {"records": len(snapshot)} | {kind: snapshot.tallies.get("headings", kind) for kind in KINDS}


def resource(snapshot: Snapshot, path: str) -> Resource:
    dumps = (snapshot.triples, snapshot.marcxml)
    if path not in STEMS:
        named = next((dump for dump in dumps if dump.kind.path == path), None)
        return {"": lambda: named} if named else {}
    example = next((row.key for row in snapshot.lists.rows(SITEMAP, "", most=1)), "")
    listed = [Dump(*dump.kind[1:4], dump.size) for dump in dumps]
    dataset = Dataset(totals_of(snapshot), snapshot.tallies.get("triples"), example, snapshot.state.built[:10], listed)
    page = partial(theme_of(snapshot).page, "void.html" if path == "void" else "dumps.html", path, dataset=dataset)

    def described(suffix: str) -> bytes:
        return in_every_syntax(_void(dataset, snapshot.settings), "void")[suffix]

    documents: Resource = {suffix: partial(described, suffix) for suffix in SUFFIXES if path == "void"}
    return documents | {".html": page}


def sitemap_stems(page: str) -> list[str]:
    """They are all at the top, since a sitemap may list only what is below it."""
    return [f"{SITEMAP}-{page}"] if page else [SITEMAP, f"{SITEMAP}-0"]


def sitemap(snapshot: Snapshot, path: str) -> Resource:
    """sitemap.xml lists the pages, or if they are too many, the files that do."""
    lists, base, name = snapshot.lists, snapshot.settings.base_uri, path.partition("-")[2]
    is_split = bool(lists.starts(SITEMAP, most=1))
    if path == SITEMAP and is_split:
        stems = [f"{SITEMAP}-{page}.xml" for page in ("0", *map(page_name, lists.starts(SITEMAP)))]
        return {".xml": partial(_sitemap, "sitemapindex", "sitemap", stems, base)}
    start = (
        "" if path == (f"{SITEMAP}-0" if is_split else SITEMAP) else lists.start_named(SITEMAP, name) if name else None
    )
    if start is None:
        return {}
    rows = lists.rows(SITEMAP, start, next(iter(lists.starts(SITEMAP, after=start, most=1)), END))
    return {".xml": partial(_sitemap, "urlset", "url", [""] * (not start) + [row.key for row in rows], base)}


def _sitemap(root: str, item: str, paths: Iterable[str], base: str) -> bytes:
    lines = "".join(f"<{item}><loc>{escaped(base + path)}</loc></{item}>\n" for path in paths)
    head = f'<?xml version="1.0" encoding="UTF-8"?>\n<{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n'
    return f"{head}{lines}</{root}>\n".encode()


def _void(dataset: Dataset, settings: Settings) -> str:
    """VoID and DCAT of one resource."""
    base, server = settings.base_uri, settings.server_uri or settings.base_uri
    name, (licence, licence_uri) = _text(settings.site_name), licence_of(settings)
    terms = [
        f"dcterms:license <{licence_uri}>" if licence_uri else f"dcterms:rights [ rdfs:label {_text(licence)} ]"
    ] * bool(licence)
    vocabularies = (relocated(ncr(1), settings.vocabulary_base), DCTERMS, DCNDL, SKOS, FOAF, MADS)
    description = f"{settings.site_name}: NCR 1987"
    nodes = {
        "": ["a void:DatasetDescription", f"dcterms:title {name}", f"foaf:primaryTopic <{base}void#dataset>"],
        "#dataset": [
            "a void:Dataset, dcat:Dataset",
            f"dcterms:title {name}",
            f"dcterms:description {_text(description)}",
            f"dcterms:modified {_text(dataset.date)}^^xsd:date",
            f"foaf:homepage <{base}>",
            f"dcat:landingPage <{base}>",
            *terms,
            f"void:uriSpace {_text(base)}",
            f"void:exampleResource <{base}{dataset.example}>",
            f"void:sparqlEndpoint <{server}sparql>",
            f"void:openSearchDescription <{base}opensearch.xml>",
            f"void:triples {dataset.triples}",
            f"void:entities {sum(dataset.totals.values())}",
            f"void:classPartition [ void:class <{relocated(DESCRIPTION, settings.vocabulary_base)}> ; void:entities {dataset.totals.get('records', 0)} ]",
            *(f"void:vocabulary <{namespace.removesuffix('#')}>" for namespace in vocabularies),
            *(f"void:feature <http://www.w3.org/ns/formats/{syntax}>" for syntax in _FORMATS),
            f"void:dataDump <{base}{dataset.dumps[0].path}>",
            *(f"dcat:distribution <{base}void#dump{number}>" for number in range(1, len(dataset.dumps) + 1)),
        ],
        "#sparql": [
            "a dcat:DataService",
            f"dcat:endpointURL <{server}sparql>",
            f"dcat:servesDataset <{base}void#dataset>",
        ],
    }
    for number, dump in enumerate(dataset.dumps, 1):
        nodes[f"#dump{number}"] = [
            "a dcat:Distribution",
            f"dcterms:title {_text(dump.title)}",
            f"dcat:downloadURL <{base}{dump.path}>",
            f"dcat:mediaType <{_MEDIA_TYPES}{dump.media_type}>",
            f"dcat:compressFormat <{_MEDIA_TYPES}application/gzip>",
            f'dcat:byteSize "{dump.size}"^^xsd:nonNegativeInteger',
            *terms,
        ]
    prefixes = {
        "void": "http://rdfs.org/ns/void#",
        "dcat": "http://www.w3.org/ns/dcat#",
        "dcterms": DCTERMS,
        "foaf": FOAF,
    }
    prefixes |= {"xsd": XSD, "rdfs": "http://www.w3.org/2000/01/rdf-schema#"}
    head = "".join(f"@prefix {prefix}: <{namespace}> .\n" for prefix, namespace in prefixes.items())
    return head + "".join(
        f"\n<{base}void{node}>\n    " + " ;\n    ".join(said) + " .\n" for node, said in nodes.items()
    )


def _text(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
