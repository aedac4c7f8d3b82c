"""What a published record says of its own verdict, so that the published shapes come to the same one."""

from collections.abc import Iterable

from mokuroku.checks.rules import RULES
from mokuroku.model.finding import ERROR, Finding, origin_of
from mokuroku.model.iris import profile_path, record_path
from mokuroku.model.namespaces import DCTERMS, FAILED_CHECK
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.choice import Choice
from mokuroku.settings import Settings
from mokuroku.writers.graph import IRI, PLAIN, Statement, relocated

_UNDISCLOSED = "undisclosed"


def of_a_record(
    record: Bibliographic, findings: Iterable[Finding], choice: Choice, settings: Settings
) -> list[Statement]:
    """Return the profile that a valid record conforms to, or the failed checks of an invalid one that no shape shows.

    No shape shows anything of a record that was judged as another material, since it is published as its own.
    """
    errors = [finding for finding in findings if finding.severity == ERROR]
    if not errors:
        profile = profile_path(choice.for_material(record.material).name)
        return [(DCTERMS + "conformsTo", settings.base_uri + profile, IRI)]
    if choice.chapter_for(record.material).material == record.material:
        iri = settings.base_uri + record_path(record.id)
        errors = [error for error in errors if not _is_shown_at(iri, error)]
    return _failed_checks(errors, settings)


def of_an_authority(findings: Iterable[Finding], settings: Settings) -> list[Statement]:
    """Return the failed checks of an authority record. Only the setting `rules` makes any of them an error."""
    return _failed_checks([one for one in findings if one.severity == ERROR and one.rule in RULES], settings)


def _is_shown_at(iri: str, finding: Finding) -> bool:
    """Tell whether a shape reports a finding on the record itself or on one of its parts, and not on a heading."""
    origin = origin_of(finding)
    return origin is not None and origin.focus[1:-1].partition("#")[0] == iri


def _failed_checks(errors: list[Finding], settings: Settings) -> list[Statement]:
    rules = {error.rule if settings.public_findings else _UNDISCLOSED for error in errors}
    return [(relocated(FAILED_CHECK, settings.vocabulary_base), rule, PLAIN) for rule in sorted(rules)]
