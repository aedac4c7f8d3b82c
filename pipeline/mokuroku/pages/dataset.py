"""The catalogue as a dataset: its description in VoID and DCAT, and its dumps."""

import json
from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.dumps import LINKSETS
from mokuroku.catalog.tables.lists import SITEMAP
from mokuroku.model.iris import SUFFIXES, digest
from mokuroku.model.linksets import Linkset, linkset
from mokuroku.model.namespaces import DCNDL, DCTERMS, DESCRIPTION, FOAF, MADS, RDFS, SCHEMA, SH, SKOS, XSD, ncr
from mokuroku.pages.reference import shapes
from mokuroku.pages.reference.cached import cached
from mokuroku.pages.resource import Resource
from mokuroku.pages.templates import licence_of, theme_of
from mokuroku.resources.heading import FOLDERS
from mokuroku.settings import Settings
from mokuroku.writers.documents import MEDIA_TYPES, as_turtle, in_every_syntax
from mokuroku.writers.graph import relocated

STEMS = ("void", "dumps/index", shapes.ALL)

_FORMATS = {"turtle": "Turtle", "jsonld": "JSON-LD", "rdfxml": "RDF_XML", "ntriples": "N-Triples"}
_PREFIXES = {"void": "http://rdfs.org/ns/void#", "dcat": "http://www.w3.org/ns/dcat#", "dcterms": DCTERMS, "foaf": FOAF}
_PREFIXES |= {"xsd": XSD, "rdfs": RDFS}

_Nodes = dict[str, list[str]]
"""By the fragment of each subject, its predicates and objects in Turtle."""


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
    links: list[Linkset]


def totals_of(snapshot: Snapshot) -> dict[str, int]:
    """Of records, names, subjects and classes."""
    return {"records": len(snapshot)} | {kind: snapshot.tallies.get("headings", kind) for kind in FOLDERS}


def resource(snapshot: Snapshot, path: str) -> Resource:
    dumps, settings, theme = (snapshot.triples, snapshot.marcxml), snapshot.settings, theme_of(snapshot)
    if path == shapes.ALL:
        return cached(snapshot, path, {".ttl": lambda: shapes.all_in_force(snapshot.profile, settings).encode()})
    if path not in STEMS:
        named = next((dump for dump in dumps if dump.kind.path == path), None)
        return {"": lambda: named} if named else {}
    dataset = Dataset(
        totals_of(snapshot),
        snapshot.tallies.get("triples"),
        next((row.key for row in snapshot.lists.rows(SITEMAP, "", most=1)), ""),
        snapshot.state.built[:10],
        [Dump(*dump.kind[1:4], dump.size) for dump in dumps],
        [linkset(line, triples) for line, triples in snapshot.tallies.under(LINKSETS).items()],
    )
    template = "void.html" if path == "void" else "dumps.html"
    page = partial(theme.page, template, path, dataset=dataset, publisher=settings.publisher or settings.name)

    def described(suffix: str) -> bytes:
        return in_every_syntax(_void(dataset, settings, theme.has_services), "void")[suffix]

    documents: Resource = {suffix: partial(described, suffix) for suffix in SUFFIXES if path == "void"}
    return documents | {".html": page}


def _void(dataset: Dataset, settings: Settings, has_services: bool) -> str:
    """Return VoID and DCAT of one resource. It names the SPARQL endpoint only where there is one."""
    base, name = settings.base_uri, _text(settings.site_name)
    vocabularies = (relocated(ncr(1), settings.vocabulary_base), DCTERMS, DCNDL, SKOS, FOAF, MADS, SCHEMA)
    formats = [name for key, name in _FORMATS.items() if has_services or key == "ntriples" or settings.carries(key)]
    records = (
        f"void:class <{relocated(DESCRIPTION, settings.vocabulary_base)}> ; void:entities {dataset.totals['records']}"
    )
    said = [
        "a void:Dataset, dcat:Dataset",
        f"dcterms:title {name}",
        f"dcterms:description {_text(f'{settings.site_name}: NCR 1987')}",
        f"dcterms:modified {_text(dataset.date)}^^xsd:date",
        f"dcterms:conformsTo <{base}{shapes.ALL}.ttl>",
        f"foaf:homepage <{base}>",
        f"dcat:landingPage <{base}>",
        *_terms_of_use(settings),
        f"void:uriSpace {_text(base)}",
        f"void:exampleResource <{base}{dataset.example}>",
        f"void:openSearchDescription <{base}opensearch.xml>",
        f"void:triples {dataset.triples}",
        f"void:entities {sum(dataset.totals.values())}",
        f"void:classPartition [ {records} ]",
        *(f"void:vocabulary <{namespace.removesuffix('#')}>" for namespace in vocabularies),
        *(f"void:feature <http://www.w3.org/ns/formats/{syntax}>" for syntax in formats),
        f"void:dataDump <{base}{dataset.dumps[0].path}>",
    ]
    nodes = {
        "": ["a void:DatasetDescription", f"dcterms:title {name}", f"foaf:primaryTopic <{base}void#dataset>"],
        "#dataset": said,
    }
    if publisher := settings.publisher or settings.name:
        said.append(f"dcterms:publisher <{base}void#publisher>")
        nodes["#publisher"] = ["a foaf:Agent", f"foaf:name {_text(publisher)}"]
    if has_services:
        endpoint = f"<{settings.server_uri or base}sparql>"
        said.append(f"void:sparqlEndpoint {endpoint}")
        nodes["#sparql"] = [
            "a dcat:DataService",
            f"dcat:endpointURL {endpoint}",
            f"dcat:servesDataset <{base}void#dataset>",
        ]
    _add_dumps(nodes, dataset.dumps, settings)
    _add_linksets(nodes, dataset.links, base)
    subjects = {f"{base}void{fragment}": lines for fragment, lines in nodes.items()}
    subjects[f"{base}{shapes.ALL}.ttl"] = [
        "a dcterms:Standard",
        'dcterms:title "この目録の検証に使ったシェイプ"@ja, "The shapes that this catalogue is judged by"@en',
        f"dcterms:conformsTo <{SH}>",
        f"dcterms:format <{MEDIA_TYPES}text/turtle>",
    ]
    return as_turtle(subjects, _PREFIXES)


def _add_dumps(nodes: _Nodes, dumps: list[Dump], settings: Settings) -> None:
    for number, dump in enumerate(dumps, 1):
        nodes["#dataset"].append(f"dcat:distribution <{settings.base_uri}void#dump{number}>")
        nodes[f"#dump{number}"] = [
            "a dcat:Distribution",
            f"dcterms:title {_text(dump.title)}",
            f"dcat:downloadURL <{settings.base_uri}{dump.path}>",
            f"dcat:mediaType <{MEDIA_TYPES}{dump.media_type}>",
            f"dcat:compressFormat <{MEDIA_TYPES}application/gzip>",
            f'dcat:byteSize "{dump.size}"^^xsd:nonNegativeInteger',
            *_terms_of_use(settings),
        ]


def _add_linksets(nodes: _Nodes, linksets: list[Linkset], base: str) -> None:
    """A digest names each, so that its IRI stays when other linksets come and go."""
    for predicate, target, triples in linksets:
        own, theirs = f"#links-{digest(predicate + target.uri_space)}", f"#target-{digest(target.uri_space)}"
        nodes["#dataset"].append(f"void:subset <{base}void{own}>")
        nodes[own] = [
            "a void:Linkset",
            f"void:subjectsTarget <{base}void#dataset>",
            f"void:objectsTarget <{base}void{theirs}>",
            f"void:linkPredicate <{predicate}>",
            f"void:triples {triples}",
        ]
        nodes[theirs] = [
            "a void:Dataset",
            f"dcterms:title {_text(target.title)}",
            f"void:uriSpace {_text(target.uri_space)}",
        ]


def _terms_of_use(settings: Settings) -> list[str]:
    licence, address = licence_of(settings)
    if address:
        return [f"dcterms:license <{address}>"]
    return [f"dcterms:rights [ rdfs:label {_text(licence)} ]"] if licence else []


def _text(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
