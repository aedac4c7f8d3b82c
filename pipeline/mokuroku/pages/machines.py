"""What is there for programs: the dataset's description, sitemaps, robots.txt, OpenSearch and hosts' configuration."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, count, islice
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote, urlsplit

from mokuroku.model.namespaces import DCNDL, DCTERMS, DESCRIPTION, FOAF, MADS, SKOS, XSD, ncr
from mokuroku.pages.templates import licence_of, render
from mokuroku.settings import Settings
from mokuroku.writers.documents import in_every_syntax
from mokuroku.writers.graph import relocated
from mokuroku.writers.markup import escaped
from mokuroku.writers.rdf import syntaxes

Files = Iterator[tuple[str, bytes]]

SITEMAP_URLS = 50_000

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


def dataset_files(dataset: Dataset, settings: Settings) -> Files:
    for suffix, data in in_every_syntax(_void(dataset, settings), "void").items():
        yield "void" + suffix, data
    for template, path in (("void.html", "void"), ("dumps.html", "dumps/index")):
        yield path + ".html", render(template, path, settings, dataset=dataset).encode()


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


def sitemaps(paths: Iterable[str], settings: Settings) -> Files:
    """sitemap.xml lists the pages, or if they are too many, the files that do."""

    def document(root: str, item: str, listed: Iterable[str]) -> bytes:
        lines = "".join(f"<{item}><loc>{escaped(settings.base_uri + path)}</loc></{item}>\n" for path in listed)
        return f'<?xml version="1.0" encoding="UTF-8"?>\n<{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n{lines}</{root}>\n'.encode()

    remaining = iter(paths)
    first = list(islice(remaining, SITEMAP_URLS + 1))
    if len(first) <= SITEMAP_URLS:
        yield "sitemap.xml", document("urlset", "url", first)
        return
    remaining, names = chain(first, remaining), []
    for number in count(1):
        if not (part := list(islice(remaining, SITEMAP_URLS))):
            break
        names.append(f"sitemap-{number}.xml")  # at the top, since a sitemap may list only what is below it
        yield names[-1], document("urlset", "url", part)
    yield "sitemap.xml", document("sitemapindex", "sitemap", names)


def service_files(settings: Settings) -> Files:
    """A static host answers with these pages where `serve` has a service."""
    for service in ("search", "sparql", "validate"):
        yield service + ".html", render("absent.html", service, settings).encode()
    hidden = "" if settings.server_uri else ".service { display: none !important; }\n"
    yield "assets/services.css", hidden.encode()
    for name in ("robots.txt", "opensearch.xml"):
        yield name, render(name, "", settings, prefix=urlsplit(settings.base_uri).path).encode()


def host_files(site: Path, settings: Settings) -> Files:
    """Content negotiation for nginx and Apache, which serve the folder `site`."""
    prefix = unquote(urlsplit(settings.base_uri).path)
    types = [(syntax.suffix, syntax.media_type) for syntax in reversed(syntaxes().values())] + [(".html", "text/html")]
    values: dict[str, Any] = {
        "prefix": _quoted(prefix),
        "folder": _quoted(str(site)),
        "types": types,
        "escape": re.escape,
    }
    for name in ("nginx.conf", "apache.conf"):
        yield name, render(f"hosts/{name}", "", settings, **values).encode()


def _text(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _quoted(text: str) -> str:
    return re.sub("[\r\n]", "", text).replace("\\", "\\\\").replace('"', '\\"')
