"""A MARC record, whatever form it came in."""

import re
from typing import NamedTuple

from mokuroku.model.finding import Finding, warning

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


# Neither XML nor a page can hold these. The separators 1E and 1F are left for the readers.
_NOT_TEXT = re.compile("[\x00-\x1d\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
_LAYOUT = re.compile("[ \t]*[\t\n\r\x85\u2028\u2029][ \t\n\r]*")
_NON_SORTING = re.compile("[\x88\x89\x98\x9c\ufeff]")


def plain_text(text: str, findings: list[Finding]) -> str:
    """Line breaks become spaces and non-sorting marks go; another control character goes with a warning."""
    if not _NOT_TEXT.search(text):
        return text
    text = _NON_SORTING.sub("", _LAYOUT.sub(" ", text))
    if strays := sorted(set(_NOT_TEXT.findall(text))):
        codes = " ".join(f"U+{ord(stray):04X}" for stray in strays)
        found = warning(
            "control-character", f"control characters were left out: {codes}", f"制御文字を除きました: {codes}"
        )
        if found not in findings:
            findings.append(found)
    return _NOT_TEXT.sub("", text)


def other_format(record: MarcRecord) -> str | None:
    """The name of the format, if the record has MARC's structure but not MARC 21's fields."""
    tags = {tag for tag, _, _ in record.fields}
    if "245" not in tags and "200" in tags:
        return "UNIMARC"
    if "001" in tags and "004" in tags:
        return "danMARC"
    return None
