"""SHACL for whether an NCR description has an element, which may depend on the description's traits.

An element stands in an area, and a trait on the description. So these constraints are on the description.
"""

import re

from mokuroku.model.finding import Finding, origin_of
from mokuroku.model.message import Message
from mokuroku.model.namespaces import DCTERMS, TRAIT, ncr
from mokuroku.model.traits import ORIGINAL_TITLE, Trait
from mokuroku.profiles.dsp.model import Dsp, Statement, Template
from mokuroku.profiles.ncr import vocabulary
from mokuroku.profiles.ncr.chapters import chapter_of_class
from mokuroku.profiles.shacl.constraints import Constraint, iri, listed, text

EXPECTED = "expected"
"""The aspect of a check that rests on a record's own evidence. Evidence can mislead, so it is never an error."""

_SHAPE_OF_EVIDENCE = re.compile(f"-{EXPECTED}_*$")
_PARALLEL_TITLE = (ncr(1) + "titleAndStatementOfResponsibilityArea", ncr(1) + "parallelTitle")
_NO_ORIGINAL_TITLE = Message(
    "gives no original title, though the item is a translation", "に原タイトルがありませんが、資料は翻訳です"
)


def description_template(dsp: Dsp) -> Template | None:
    """Return the template of NCR descriptions, if the profile has one."""
    return next((template for template in dsp.templates if any(map(chapter_of_class, template.targets))), None)


def area_links(dsp: Dsp) -> dict[str, Statement]:
    """Return, by the id of each template of an area, the one statement of the description that leads to it."""
    root, links = description_template(dsp), {}
    for link in root.statements if root else ():
        term = vocabulary.term(link.properties[0])
        if root and term and term.name.endswith("Area") and len(link.properties) == len(link.templates) == 1:
            has_alternatives = sum(other.properties == link.properties for other in root.statements) > 1
            if not has_alternatives and dsp.referring_to(dsp.template(link.templates[0])) == [link]:
                links[link.templates[0]] = link
    return links


def in_every_area(link: Statement, element: Statement) -> str:
    """Return the inside of a property shape by which each area has an element, and there is one if the link is required."""
    own = f"sh:path {iri(element.properties[0])} ; sh:minCount {element.minimum}"
    has_an_area = " ; sh:minCount 1" if link.minimum else ""
    return f"sh:path {iri(link.properties[0])}{has_an_area} ; sh:node [ sh:property [ {own} ] ]"


def unless_exempt(demand: str, traits: list[Trait]) -> str:
    """Return a constraint that holds if a property shape does, or if the description has one of some traits."""
    return _either([f"[ {demand} ]", *map(_having, traits)])


def expected(link: Statement, element: Statement, trait: Trait) -> Constraint:
    """Return the constraint that a description with a trait has the element which that trait is evidence of."""
    path, lacking = listed(map(iri, (link.properties[0], element.properties[0]))), f"[ sh:not {_having(trait)} ]"
    if trait is Trait.TRANSLATION:
        ways = [
            f"[ sh:path {path} ; sh:qualifiedValueShape [ sh:pattern {text(ORIGINAL_TITLE.pattern)} ] ; sh:qualifiedMinCount 1 ]",
            f"[ sh:path {listed(map(iri, _PARALLEL_TITLE))} ; sh:minCount 1 ]",
            f"[ sh:path {iri(DCTERMS + 'alternative')} ; sh:minCount 1 ]",
        ]
        return Constraint(EXPECTED, _either([lacking, *ways]), _NO_ORIGINAL_TITLE)
    what = vocabulary.named(trait, 1).label
    complaint = Message(
        f"is missing, though the record shows that the item is {what.en}",
        f"がありませんが、レコードによれば{what.ja}です",
    )
    return Constraint(EXPECTED, _either([lacking, f"[ sh:path {path} ; sh:minCount 1 ]"]), complaint)


def rests_on_evidence(finding: Finding) -> bool:
    """Tell whether a finding comes from a shape that `expected` made."""
    origin = origin_of(finding)
    return bool(origin and finding.rule[:1].isdigit() and _SHAPE_OF_EVIDENCE.search(origin.shape))


def _having(trait: Trait) -> str:
    return f"[ sh:path {iri(TRAIT)} ; sh:hasValue {iri(trait.iri)} ]"


def _either(shapes: list[str]) -> str:
    return "sh:or (" + "".join(f"\n        {shape}" for shape in shapes) + "\n    )"
