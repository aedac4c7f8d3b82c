"""The shapes that a catalogue publishes: each profile's, and all those in force together."""

from collections.abc import Mapping
from functools import lru_cache

from mokuroku.model.namespaces import FAILED_CHECK, RULE_STATUS, SH, SKOS
from mokuroku.profiles.choice import Choice, Profile
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.shacl.compiler import compile_dsp
from mokuroku.profiles.shacl.document import Use, address_of
from mokuroku.runs.checking import severities
from mokuroku.settings import Settings
from mokuroku.writers.documents import as_turtle
from mokuroku.writers.graph import relocated

ALL = "dumps/shapes"

_HEAD = """# Every shape that this catalogue is judged by. Run them on dumps/catalog.nt.gz, with no inference.
# A record is invalid if it, or a part of it whose IRI is the record's and a fragment, has a sh:Violation.
"""


def in_force(choice: Choice) -> list[Profile]:
    """List the profiles that judge a catalogue's records and authorities."""
    return list({profile.name: profile for profile in (*choice.profiles(), choice.for_authorities())}.values())


def severities_for(name: str, choice: Choice, settings: Settings) -> Mapping[str, str]:
    """Return the library's own severities, which hold only for the profiles that it judges by."""
    is_in_force = any(profile.name == name for profile in in_force(choice))
    return severities(settings.rules or "") if is_in_force else {}


@lru_cache(maxsize=128)
def of_profile(dsp: Dsp, choice: Choice, settings: Settings, exact: bool = False) -> str:
    """Return the shapes of a profile, in Turtle."""
    own = severities_for(dsp.name, choice, settings)
    use = Use(
        address_of(settings.base_uri, dsp.name, exact), on_records=dsp != choice.for_authorities(), severities=own
    )
    return relocated(compile_dsp(dsp, use).turtle, settings.vocabulary_base)


def all_in_force(choice: Choice, settings: Settings) -> str:
    """Return one document that gives exactly the catalogue's verdicts on its whole dump."""
    parts = [_HEAD + relocated(_of_failed_checks(settings.base_uri), settings.vocabulary_base)]
    for profile in in_force(choice):
        dsp = profile if isinstance(profile, Dsp) else profile.dsp(exact=False)
        parts.append(of_profile(dsp, choice, settings))
    return "\n".join(parts)


def _of_failed_checks(base: str) -> str:
    """Return the shape that reports what a record itself says it has failed."""
    said = [
        "a sh:PropertyShape",
        f"sh:targetSubjectsOf <{FAILED_CHECK}>",
        f"sh:path <{FAILED_CHECK}>",
        "sh:nodeKind sh:IRI",  # which no rule's name is, so each is reported as a value
        'sh:message "シェイプでは行えない検査に不合格です"@ja, "the record fails a check that no shape can make"@en',
        'skos:notation "failed-check"',
        f'<{RULE_STATUS}> "local"',
    ]
    return as_turtle({f"{base}{ALL}.ttl#failed-check": said}, {"sh": SH, "skos": SKOS})
