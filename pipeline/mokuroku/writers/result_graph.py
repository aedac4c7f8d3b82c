"""A record's findings as RDF nodes, in the terms of a SHACL validation report."""

import re
from collections.abc import Iterable

from mokuroku.model.finding import ERROR, Finding, origin_of
from mokuroku.model.iris import RULES_PATH, check_iri, is_iri, segment
from mokuroku.model.namespaces import SCHEMA, SH, TYPE
from mokuroku.settings import Settings
from mokuroku.writers.graph import IRI, Node, relocated

_ONE_IRI = re.compile(r"<[^<>]*>")


def add_findings(nodes: list[Node], findings: Iterable[Finding], settings: Settings) -> None:
    """Add a result for each finding about the first node, unless the library keeps its findings to itself."""
    iri, said = nodes[0]
    for number, finding in enumerate(findings if settings.public_findings else (), 1):
        origin = origin_of(finding)
        result = [
            (TYPE, SH + "ValidationResult", IRI),
            (SCHEMA + "about", iri, IRI),
            (SH + "focusNode", origin.focus[1:-1] if origin and _ONE_IRI.fullmatch(origin.focus) else iri, IRI),
            (SH + "resultSeverity", SH + ("Violation" if finding.severity == ERROR else "Warning"), IRI),
            (SH + "sourceShape", shape_of(finding, settings.base_uri), IRI),
            (SH + "sourceConstraintComponent", origin.component if origin else check_iri(finding.rule), IRI),
            *((SH + "resultMessage", finding.message_in(lang), f"@{lang}") for lang in ("ja", "en")),
        ]
        if origin and _ONE_IRI.fullmatch(origin.path):
            result.append((SH + "resultPath", relocated(origin.path[1:-1], settings.vocabulary_base), IRI))
        said.append((SCHEMA + "subjectOf", node := f"{iri}#finding{number}", IRI))
        nodes.append((node, result))


def shape_of(finding: Finding, base: str) -> str:
    """Return the IRI of the shape that gave a finding. A rule that is checked in code has one in the list of rules."""
    origin = origin_of(finding)
    return origin.shape if origin and is_iri(origin.shape) else f"{base}{RULES_PATH}#{segment(finding.rule)}"
