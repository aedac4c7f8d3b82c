"""The vocabularies that we write."""

import re

from mokuroku.model.roles import RELATORS

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
XSD = "http://www.w3.org/2001/XMLSchema#"
SH = "http://www.w3.org/ns/shacl#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
SKOS_XL = "http://www.w3.org/2008/05/skos-xl#"
PROV = "http://www.w3.org/ns/prov#"
FOAF = "http://xmlns.com/foaf/0.1/"
DCTERMS = "http://purl.org/dc/terms/"
DC = "http://purl.org/dc/elements/1.1/"
DCAM = "http://purl.org/dc/dcam/"
DCNDL = "http://ndl.go.jp/dcndl/terms/"
MADS = "http://www.loc.gov/mads/rdf/v1#"
ISBD = "http://iflastandards.info/ns/isbd/unc/elements/"
RELATOR = "http://id.loc.gov/vocabulary/relators/"
IDENTIFIERS = "http://id.loc.gov/vocabulary/identifiers/"
SCHEMA = "http://schema.org/"
LRM = "http://iflastandards.info/ns/lrm/lrmer/"
TEXT = "http://jena.apache.org/text#"
EDTF = "http://id.loc.gov/datatypes/edtf/"

TYPE = RDF + "type"

NCR_BASE = "http://anise.slis.tsukuba.ac.jp/terms/"
CHAPTERS = range(1, 14)
NCR_TERM = re.compile(re.escape(NCR_BASE) + r"ncr1987_(\d+)\.owl#")


ONTOLOGY_NAME = r"ncr1987_\d+|catalog"
"""An ontology's IRI is the base, its name and .owl. A term's IRI has # and the term's name after that."""


def ncr(chapter: int) -> str:
    return f"{NCR_BASE}ncr1987_{chapter}.owl#"


DESCRIPTION = ncr(1) + "BibliographicDescription"
OTHER_DESCRIPTION = DESCRIPTION + "ForOtherResource"
TRAIT, FAILED_CHECK, RULE_STATUS = (ncr(1) + name for name in ("trait", "failedCheck", "ruleStatus"))

PREFIXES = {
    **{f"n{chapter}": ncr(chapter) for chapter in CHAPTERS},
    "rdf": RDF,
    "rdfs": RDFS,
    "owl": OWL,
    "xsd": XSD,
    "skos": SKOS,
    "foaf": FOAF,
    "dcterms": DCTERMS,
    "dcndl": DCNDL,
    "madsrdf": MADS,
    "prov": PROV,
    "relators": RELATOR,
    "identifiers": IDENTIFIERS,
    "edtf": EDTF,
    "schema": SCHEMA,
    "lrmer": LRM,
    "sh": SH,
}

ACCESS_PROPERTIES = (
    *(DCTERMS + name for name in ("title", "alternative", "creator", "contributor", "subject", "publisher")),
    *(DCTERMS + name for name in ("issued", "language", "identifier", "bibliographicCitation", "conformsTo")),
    *(DCNDL + name for name in ("transcription", "volume", "alternative", "originalLanguage")),
    *(DCNDL + name for name in ("callNumber", "catalogingRule")),
    *(DCTERMS + name for name in ("type", "medium", "format")),
    RDFS + "seeAlso",
    OWL + "sameAs",
)
"""What the access layer says of a description or an area. A user's closed profile of NCR descriptions ignores these."""
DESCRIPTION_PROPERTIES = (
    *(DCTERMS + name for name in ("date", "hasFormat", "isPartOf", "hasPart", "replaces", "isReplacedBy", "relation")),
    *(DCTERMS + name for name in ("dateCopyrighted", "extent", "modified", "references")),
    *(DCNDL + name for name in ("record", "genre", "publicationName", "publicationVolume", "uniformTitle")),
    *(SCHEMA + name for name in ("exampleOfWork", "isPartOf", "publisher", "subjectOf")),
    FOAF + "page",
    TRAIT,
    FAILED_CHECK,
    *(RELATOR + code for code in sorted(RELATORS)),
)
"""And these, which it says of a description alone."""
COPY_PROPERTIES = (
    DCNDL + "location",
    DCNDL + "callNumber",
    DCTERMS + "identifier",
    DCNDL + "holdingIssues",
    DCTERMS + "description",
)
"""In the order of a copy's fields."""


def local_name(iri: str) -> str:
    return re.split("[#/:]", iri.rstrip("#/"))[-1]


def abbreviated(iri: str) -> str:
    """For messages and pages: a prefixed name where we know the namespace."""
    for prefix, namespace in (*PREFIXES.items(), ("dc", DC), ("dcam", DCAM)):
        if iri.startswith(namespace):
            return f"{prefix}:{iri[len(namespace) :]}"
    return f"<{iri}>"


def restored(text: str, vocabulary_base: str | None) -> str:
    """Give the terms that a catalogue has moved under its `vocabulary_base` their original IRIs back."""
    if not vocabulary_base:
        return text
    return re.sub(rf"{re.escape(vocabulary_base)}(ncr1987_\d+)#", rf"{NCR_BASE}\1.owl#", text)
