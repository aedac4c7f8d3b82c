"""The fields and subfields of a MARC record that are never published."""

import re
from itertools import product
from string import digits

from mokuroku.model.finding import Finding
from mokuroku.model.marc import Field, MarcRecord
from mokuroku.readers.text import garbled, text_in
from mokuroku.settings.values import FIELD_PATTERN, IDENTIFYING_TAGS

_PRIVATE_BY_INDICATOR = ("361", "541", "542", "561", "583")
"""MARC 21: with the first indicator 0, these are private."""
_NONPUBLIC_FIELDS = ("667",)
_NONPUBLIC_X = (
    *("361", "363", "526", "583", "852", "856", "857"),
    *("863", "864", "865", "866", "867", "868", "876", "877", "878", "885"),
)
"""In these, $x is the nonpublic note. Elsewhere it is an ISSN, a subdivision or a calendar change."""

_LINKAGE = re.compile(r"\W*(\w{3})-?0*(\d*)")


class PrivateFields:
    """MARC 21's own rules, and the fields and subfields among the `names` of the setting `private`."""

    def __init__(self, names: list[str], standard: bool) -> None:
        self._standard = standard
        self._fields = set(_NONPUBLIC_FIELDS if standard else ())
        self._codes = {tag: {"x"} for tag in _NONPUBLIC_X if standard}
        for found in filter(None, map(FIELD_PATTERN.fullmatch, names)):
            for tag in tags_of(found[1]):
                if found[2]:
                    self._codes.setdefault(tag, set()).update(found[2].lower())
                elif tag not in IDENTIFYING_TAGS:
                    self._fields.add(tag)
        self._watched = {*self._fields, *self._codes, *(_PRIVATE_BY_INDICATOR if standard else ())}

    def public(self, marc: MarcRecord, hidden: list[str]) -> MarcRecord:
        """Return the record without what is private, which is named in `hidden`."""
        found = [tag for tag, _ in marc.controls if tag in self._fields]
        if not found and not self._may_be_private(marc.fields):
            return marc
        controls = [control for control in marc.controls if control[0] not in self._fields]
        fields = self._public_fields(marc.fields, found)
        hidden += found
        public = marc._replace(controls=controls, fields=fields)
        return public._replace(findings=_without_quotations(public, found)) if found else marc

    def _may_be_private(self, fields: list[Field]) -> bool:
        """A quick look, which most records pass. A watched field that is linked to another needs the full one."""
        for field in fields:
            tag, indicators, subfields = field
            if tag in self._watched:
                codes = {"6", *self._codes.get(tag, ())}
                if self._is_private(tag, indicators) or any(code.lower() in codes for code, _ in subfields):
                    return True
            if tag == "880" and _tag_of(field) in self._watched:
                return True
        return False

    def _public_fields(self, fields: list[Field], hidden: list[str]) -> list[Field]:
        """A field and its 880s are one note, so they are private together."""
        links = [_link(field) for field in fields]
        private = [self._is_private(tag, field[1]) for field, (tag, _) in zip(fields, links, strict=True)]
        pairs = {link for link, secret in zip(links, private, strict=True) if secret and link[1]}
        mains = {link for field, link in zip(fields, links, strict=True) if field[0] != "880"}
        others = {link for field, link in zip(fields, links, strict=True) if field[0] == "880"}
        # Where a link is damaged, any 880 without a partner may be the one that a private field has lost.
        lost = bool(pairs - others) or any(tag in self._codes for tag, number in mains - others if number)
        public: list[Field] = []
        for field, link, secret in zip(fields, links, private, strict=True):
            if secret or link in pairs or (lost and field[0] == "880" and link not in mains):
                hidden.append(link[0])
                continue
            codes = self._codes.get(link[0], ())
            hidden += [f"{link[0]} ${code}" for code, _ in field[2] if code.lower() in codes]
            kept = [subfield for subfield in field[2] if subfield[0].lower() not in codes]
            if kept == field[2] or any(code not in "68" for code, _ in kept):
                public.append((field[0], field[1], kept))
        return public

    def _is_private(self, tag: str, indicators: str) -> bool:
        return tag in self._fields or (self._standard and tag in _PRIVATE_BY_INDICATOR and indicators[:1] == "0")


def local_tags(marc: MarcRecord) -> set[str]:
    """The fields of a MARC 21 record that may be for staff alone, though nothing in the record says so."""
    return {
        tag
        for tag, indicators, _ in marc.fields
        if tag >= "900" or "590" <= tag <= "599" or (tag in ("541", "561") and indicators[0] != "1")
    }


def tags_of(pattern: str) -> list[str]:
    """List the tags that a pattern stands for: 59X is 590 to 599."""
    if not pattern[0].isdigit():
        return [pattern]
    return ["".join(tag) for tag in product(*(digits if place in "Xx" else place for place in pattern))]


def _tag_of(field: Field) -> str:
    """The tag that an 880 stands for. Nearly every one begins with it."""
    code, value = field[2][0] if field[2] else ("", "")
    return value[:3] if code == "6" and value[3:4] == "-" else _link(field)[0]


def _link(field: Field) -> tuple[str, str]:
    """The tag that a field has or, as an 880, stands for; and the number that pairs it, if it has one."""
    found = _LINKAGE.match(next((value for code, value in field[2] if code == "6"), ""))
    if not found:
        return field[0], ""
    return found[1] if field[0] == "880" else field[0], found[2]


def _without_quotations(public: MarcRecord, hidden: list[str]) -> list[Finding]:
    """A reader's warnings quote the record, so those about what is hidden go with it."""
    tags = {"880", *(name[:3] for name in hidden)}
    findings = [found for found in public.findings if found.field not in tags and found.rule != "garbled"]
    return findings + garbled(text_in(public))
