"""SubPropertyOf, which SHACL Core lacks, is spelt out from the vocabularies that are known."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from mokuroku.model.namespaces import CHAPTERS, DC, DCTERMS
from mokuroku.profiles.dsp.model import Dsp, Statement, Template
from mokuroku.profiles.ncr import vocabulary

# DCMI Metadata Terms: each of the fifteen elements, with its refinements.
_DCMI = {
    "contributor": "creator",
    "coverage": "spatial temporal",
    "date": "available created dateAccepted dateCopyrighted dateSubmitted issued modified valid",
    "description": "abstract tableOfContents",
    "format": "extent medium",
    "identifier": "bibliographicCitation",
    "relation": "conformsTo hasFormat hasPart hasVersion isFormatOf isPartOf isReferencedBy isReplacedBy "
    "isRequiredBy isVersionOf references replaces requires source",
    "rights": "accessRights license",
    "title": "alternative",
    **dict.fromkeys(("creator", "language", "publisher", "source", "subject", "type"), ""),
}


def spelt_out(dsp: Dsp, declared: Iterable[tuple[str, str]] = ()) -> Dsp:
    """`declared` adds (sub-property, property) pairs, such as the data's own."""
    if not any(statement.sub_properties for template in dsp.templates for statement in template.statements):
        return dsp
    narrower: dict[str, set[str]] = defaultdict(set)
    for narrow, wide in (*_known(), *declared):
        narrower[wide].add(narrow)

    def widened(statement: Statement, template: Template) -> Statement:
        if not statement.sub_properties:
            return statement
        # A property with a rule of its own would match twice, which DSP forbids. Its own rule takes it.
        taken = {name for s in template.statements for name in (s.properties[:1] if s.sub_properties else s.properties)}
        found = list(statement.properties[:1])
        for name in found:
            found += sorted(narrower[name] - taken - set(found))
        return replace(statement, properties=tuple(found))

    templates = (replace(t, statements=tuple(widened(s, t) for s in t.statements)) for t in dsp.templates)
    return replace(dsp, templates=tuple(templates))


def _known() -> Iterator[tuple[str, str]]:
    for element, refinements in _DCMI.items():
        yield DCTERMS + element, DC + element
        yield from ((DCTERMS + name, DCTERMS + element) for name in refinements.split())
    for chapter in CHAPTERS:
        yield from ((term.iri, wide) for term in vocabulary.ontology(chapter).terms.values() for wide in term.broader)
