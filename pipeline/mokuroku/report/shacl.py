"""A run's findings as a SHACL validation report, in Turtle."""

import re
from collections.abc import Iterator

from mokuroku.model.finding import ERROR, Finding, RecordReport, origin_of, page_of
from mokuroku.model.iris import check_iri
from mokuroku.model.namespaces import SH
from mokuroku.profiles.shacl.constraints import text
from mokuroku.runs.ledger import Ledger
from mokuroku.settings import Settings
from mokuroku.writers.graph import relocated

_ONE_PROPERTY = re.compile(r"<[^<>]*>")


def as_shacl(ledger: Ledger, settings: Settings) -> Iterator[str]:
    """By SHACL's definition a warning, too, makes sh:conforms false."""
    yield f"@prefix sh: <{SH}> .\n\n[] a sh:ValidationReport"
    conforms = True
    for number, record in enumerate(ledger.records()):
        for finding in record.findings:
            conforms = False
            lines = (re.sub(r"^(sh:\w+ _:)", rf"\1r{number}", line) for line in _result(record, finding, settings))
            yield " ;\n    sh:result [\n        " + " ;\n        ".join(lines) + "\n    ]"
    yield f" ;\n    sh:conforms {str(conforms).lower()} .\n"


def _result(record: RecordReport, finding: Finding, settings: Settings) -> Iterator[str]:
    yield "a sh:ValidationResult"
    yield f"sh:resultSeverity sh:{'Violation' if finding.severity == ERROR else 'Warning'}"
    yield f"sh:resultMessage {text(finding.message_in('ja'))}@ja, {text(finding.message_in('en'))}@en"
    if origin := origin_of(finding):
        yield f"sh:focusNode {origin.focus}"
        yield f"sh:sourceShape <{origin.shape}>"
        yield f"sh:sourceConstraintComponent <{origin.component}>"
        if _ONE_PROPERTY.fullmatch(origin.path):
            yield f"sh:resultPath {relocated(origin.path, settings.vocabulary_base)}"
        if origin.value:
            yield f"sh:value {origin.value}"
        return
    if page_of(record):  # checked in code, and not by a shape
        yield f"sh:focusNode <{settings.base_uri}{page_of(record)}>"
    else:
        yield f"sh:focusNode {text(f'{record.file}, record {record.position}')}"
    yield f"sh:sourceConstraintComponent <{check_iri(finding.rule)}>"
    if finding.value:
        yield f"sh:value {text(finding.value)}"
