"""A MARC record, whatever form it came in."""

from typing import NamedTuple

from mokuroku.model.finding import Finding

ALIAS = "(Mokuroku)"
"""Before an id in 035 $z whose URI leads to the record."""

Subfields = list[tuple[str, str]]
Field = tuple[str, str, Subfields]
"""Tag, the two indicators, subfields. A plain tuple: a million records have thirty million."""


class MarcRecord(NamedTuple):
    leader: str
    controls: list[tuple[str, str]]
    fields: list[Field]
    findings: list[Finding]

    def control(self, tag: str) -> str:
        for found, value in self.controls:
            if found == tag:
                return value
        return ""

    def values(self, tag: str, code: str) -> list[str]:
        return [value for found, _, subfields in self.fields if found == tag for c, value in subfields if c == code]


def is_local(tag: str) -> bool:
    """Tell whether a tag is one that MARC 21 leaves to each library, which may then use it as it likes."""
    return not tag.isdigit() or (tag != "490" and "9" in tag)
