"""One mistake may trip several checks. Only the finding that names its cause is kept."""

import re

from mokuroku.model.finding import Finding

_IN_THE_SAME_FIELD = {
    "swapped": ("swapped", "wrong-element", "extent-unlikely", "size-unlikely", "material-disagrees"),
    "typing-slip": ("typing-slip", "reading-differs", "heading-unmentioned", "date-impossible", "ndc"),
    "heading-form": ("reading-differs", "recorded-twice"),
    "heading-field": ("reading-differs",),
    "reading-script": ("reading-differs", "reading-spelling", "typing-slip"),
    "wrong-element": ("reading-differs",),
    "field-repeated": ("recorded-twice",),
}
_ANYWHERE = {
    "880-missing": ("880-unlinked",),
    "008-length": ("year-disagrees", "language-code", "language-disagrees"),
    "date-impossible": ("year-disagrees",),
    "dates-disagree": ("year-disagrees",),
}
"""By the rule of a cause, the rules of its symptoms."""
_TAG = re.compile(r"880 \((...)\)|([0-9]{3})")


def without_symptoms(findings: list[Finding]) -> list[Finding]:
    if len(findings) < 2:
        return findings
    kept = list(dict.fromkeys(findings))
    for cause in kept[:200]:
        if cause.rule in _IN_THE_SAME_FIELD or cause.rule in _ANYWHERE:
            kept = [one for one in kept if one is cause or not _explains(cause, one)] if cause in kept else kept
    return kept


def _explains(cause: Finding, symptom: Finding) -> bool:
    if symptom.rule in _ANYWHERE.get(cause.rule, ()):
        return True
    if _field_of(cause) != _field_of(symptom):
        return False
    if cause.rule == symptom.rule == "typing-slip":
        return cause.value == symptom.value
    is_of_the_number = (
        cause.rule in ("wrong-element", "typing-slip") and symptom.element and symptom.value == cause.value
    )
    return symptom.rule in _IN_THE_SAME_FIELD.get(cause.rule, ()) or bool(is_of_the_number)


def _field_of(finding: Finding) -> str:
    """Return a finding's tag, or that of the field which its 880 stands for; or else its place as it is given."""
    found = _TAG.match(finding.field or "")
    return (found[1] or found[2]) if found else finding.field or ""
