"""A record as nested JSON with plain keys. With its published context it is JSON-LD, and has the record's triples."""

import json
from collections import Counter, defaultdict
from functools import cache
from typing import Any, NamedTuple

from mokuroku.model.namespaces import CHAPTERS, PREFIXES, TYPE, abbreviated, local_name, restored
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.ncr import vocabulary
from mokuroku.settings import Settings
from mokuroku.writers.graph import IRI, PLAIN, Node, Statement, relocated

CONTEXT_PATH = "context.jsonld"

_NESTED = "{"
"""The form of a value that is an object: an IRI, with whatever the document says of it."""

# Each key, its property, and the form of its values: text, link, object, a language tag or a datatype.
# A key with [] always has an array.
_TABLE = """
title dcterms:title text | reading dcndl:transcription @ja-Kana | romanised dcndl:transcription @ja-Latn
volume[] dcndl:volume text | otherTitle[] dcterms:alternative text | otherTitleReading[] dcndl:alternative object
text rdf:value text | uniformTitle[] dcndl:uniformTitle object | citation dcterms:bibliographicCitation text
creator[] dcterms:creator object | contributor[] dcterms:contributor object | author[] relators:aut object
editor[] relators:edt object | translator[] relators:trl object | illustrator[] relators:ill object
composer[] relators:cmp object | performer[] relators:prf object | narrator[] relators:nrt object
director[] relators:drt object | photographer[] relators:pht object
subject[] dcterms:subject object | genre[] dcndl:genre object | work schema:exampleOfWork object
publisher[] schema:publisher object | imprint[] dcterms:publisher object | distributor[] relators:dst object
year dcterms:issued xsd:gYear | years dcterms:date edtf:EDTF | copyrightYear dcterms:dateCopyrighted xsd:gYear
modified dcterms:modified xsd:date | duration[] dcterms:extent xsd:duration
language[] dcterms:language link | originalLanguage[] dcndl:originalLanguage link
isbn[] dcterms:identifier dcndl:ISBN | issn[] dcterms:identifier dcndl:ISSN | jpno[] dcterms:identifier dcndl:JPNO
ndlBibId[] dcterms:identifier dcndl:NDLBibID | ncid[] dcterms:identifier dcndl:NIIBibID
doi[] dcterms:identifier dcndl:DOI | lccn[] dcterms:identifier identifiers:lccn | identifier[] dcterms:identifier text
content[] dcterms:type text | contentType[] dcterms:type link | media[] dcterms:medium text
mediaType[] dcterms:medium link | carrier[] dcterms:format text | carrierType[] dcterms:format link
copy[] dcndl:record object | callNumber[] dcndl:callNumber text | location[] dcndl:location text
holder dcndl:holdingAgent object | issuesHeld dcndl:holdingIssues text | catalogingRule[] dcndl:catalogingRule text
partOf[] dcterms:isPartOf object | placeIn[] schema:isPartOf object | position schema:position text
part[] dcterms:hasPart object | replaces[] dcterms:replaces object | replacedBy[] dcterms:isReplacedBy object
related[] dcterms:relation object | hostTitle[] dcndl:publicationName text | placeInHost[] dcndl:publicationVolume text
seeAlso[] rdfs:seeAlso link | link[] foaf:page object | online[] dcterms:hasFormat link | sameAs[] owl:sameAs link
references[] dcterms:references link | authorityNumber[] schema:identifier text
name foaf:name text | dates dcterms:date text | label rdfs:label text
comment rdfs:comment text | description[] dcterms:description text | prefLabel skos:prefLabel text
notation skos:notation text | scheme dcterms:source text | exactMatch[] skos:exactMatch link
relatedMatch[] skos:mappingRelation link | focus[] foaf:focus object | conformsTo dcterms:conformsTo link
trait[] n1:trait link | failedCheck[] n1:failedCheck text | finding[] schema:subjectOf object
about schema:about link | severity sh:resultSeverity link | messageJa sh:resultMessage @ja
messageEn sh:resultMessage @en | focusNode sh:focusNode link | path sh:resultPath link | shape sh:sourceShape link
component sh:sourceConstraintComponent link
"""
_SHORTCUTS = {"subtitle": "other_title", "byline": "responsibility", "editionText": "edition", "extentText": "extent"}
_SHORTCUTS |= {"notes": "note"}
"""Keys that repeat an element of the description at the top. The context gives them no meaning, so they add no triple."""
_FOCUS = PREFIXES["foaf"] + "focus"


class _Key(NamedTuple):
    name: str
    predicate: str
    form: str  # as a statement has it, or _NESTED
    repeats: bool

    @property
    def definition(self) -> dict[str, str]:
        """Return its entry in the context."""
        defined = {"@id": abbreviated(self.predicate)}
        if self.form.startswith("@"):
            defined["@language"] = self.form[1:]
        elif self.form not in (PLAIN, _NESTED):
            defined["@type"] = "@id" if self.form == IRI else abbreviated(self.form)
        return defined | {"@container": "@set"} if self.repeats else defined


@cache
def context(vocabulary_base: str | None) -> str:
    """Return the document that gives the keys their meaning."""
    defined: dict[str, Any] = {"@version": 1.1, "id": "@id", "type": {"@id": "@type", "@container": "@set"}}
    defined |= {prefix: relocated(namespace, vocabulary_base) for prefix, namespace in PREFIXES.items()}
    defined |= {key.name: key.definition for key in _keys().values()} | {"heading": {"@reverse": "foaf:focus"}}
    defined |= dict.fromkeys(_SHORTCUTS)
    return json.dumps({"@context": defined}, ensure_ascii=False, indent=1) + "\n"


def document(record: Bibliographic, nodes: list[Node], settings: Settings) -> str:
    """Return a record's node, which is the first, with each of the others inside whatever points to it."""
    tree = _Tree(nodes, settings.vocabulary_base)
    made = {"@context": settings.base_uri + CONTEXT_PATH} | tree.object_for(nodes[0][0], ())
    for key, element in _SHORTCUTS.items():
        if texts := record.values(element):
            made[key] = list(dict.fromkeys(texts))
    if rest := [tree.object_for(iri, ()) for iri in tree.said if iri not in tree.written]:
        made["@included"] = rest
    return json.dumps(made, ensure_ascii=False) + "\n"


class _Tree:
    def __init__(self, nodes: list[Node], vocabulary_base: str | None) -> None:
        self._vocabulary_base = vocabulary_base
        self.said: dict[str, dict[Statement, None]] = defaultdict(dict)
        self.written: set[str] = set()
        for iri, statements in nodes:
            self.said[iri] |= dict.fromkeys(statements)

    def object_for(self, iri: str, within: tuple[str, ...], focus: str = "") -> dict[str, Any]:
        """Return a resource as an object. Inside itself it has only its id, and as an agent's heading it omits that `focus`."""
        made: dict[str, Any] = {"id": iri}
        if iri in within or iri not in self.said:
            return made
        self.written.add(iri)
        heading, inside = iri.removesuffix("#agent"), (*within, iri)
        for predicate, value, form in self.said[iri]:
            if predicate == TYPE:
                made.setdefault("type", []).append(abbreviated(restored(value, self._vocabulary_base)))
            elif (predicate, value, form) != (_FOCUS, focus, IRI):
                self._add(made, restored(predicate, self._vocabulary_base), value, form, inside)
        if heading not in inside and (_FOCUS, iri, IRI) in self.said.get(heading, ()):
            made["heading"] = self.object_for(heading, inside, focus=iri)
        return made

    def _add(self, made: dict[str, Any], predicate: str, value: str, form: str, within: tuple[str, ...]) -> None:
        """Add a value under its plain key. If it has none, or that holds one value and is taken, it goes under a prefixed name."""
        key = _keys().get((predicate, form)) or (_keys().get((predicate, _NESTED)) if form == IRI else None)
        written: Any = value
        if key and not key.repeats and key.name in made:
            key = None
        if form == IRI and not (key and key.form == IRI):
            written = self.object_for(value, within)
        elif form and not key:
            written = {"@value": value} | ({"@language": form[1:]} if form[0] == "@" else {"@type": abbreviated(form)})
        if key and not key.repeats:
            made[key.name] = written
        else:
            made.setdefault(key.name if key else abbreviated(predicate), []).append(written)


@cache
def _keys() -> dict[tuple[str, str], _Key]:
    """Return the keys by their property and form. A term of NCR has its own name, unless that is another's too."""
    keys = [_key(*entry.split()) for entry in _TABLE.strip().replace("\n", "|").split("|")]
    terms = [term for chapter in CHAPTERS for term in vocabulary.ontology(chapter).terms.values()]
    properties = [term for term in terms if term.kind in ("ObjectProperty", "DatatypeProperty")]
    taken = Counter([*(key.name for key in keys), *PREFIXES, *(local_name(term.iri) for term in properties)])
    for term in properties:
        name, is_an_area = local_name(term.iri), term.kind == "ObjectProperty"
        if term.iri not in (key.predicate for key in keys) and (taken[name] == 1 or term.chapter == 1):
            keys.append(_Key(name, term.iri, _NESTED if is_an_area else PLAIN, repeats=True))
    return {(key.predicate, key.form): key for key in keys}


def _key(name: str, predicate: str, form: str) -> _Key:
    named = {"text": PLAIN, "link": IRI, "object": _NESTED}
    its_form = named[form] if form in named else form if form[0] == "@" else _expanded(form)
    return _Key(name.removesuffix("[]"), _expanded(predicate), its_form, name.endswith("[]"))


def _expanded(name: str) -> str:
    prefix, _, local = name.partition(":")
    return PREFIXES[prefix] + local
