"""An authority record as MADS 2, by §4 of Togiya (2010).

Two names in one <authority> would be a compound heading, so each script has its own. MADS allows MODS
only in <extension>, which is where cited titles, subjects, codes and derived headings go.
"""

import re
import unicodedata
from collections.abc import Iterator
from itertools import groupby

from mokuroku.model.authority import Authority, Derived, Form, Term
from mokuroku.model.heading import NAME_KINDS, Heading, label_parts
from mokuroku.model.iris import digest, heading_path
from mokuroku.writers.authority_graph import iso_date
from mokuroku.writers.markup import leaf, parent
from mokuroku.writers.mods import NAME_TYPES

_NAMESPACES = {
    "xmlns": "http://www.loc.gov/mads/v2",
    "xmlns_mods": "http://www.loc.gov/mods/v3",
    "xmlns_xlink": "http://www.w3.org/1999/xlink",
}
_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_BOUND = " ".join(f'{name.replace("_", ":")}="{iri}"' for name, iri in _NAMESPACES.items())
HEAD = f"{_DECLARATION}<madsCollection {_BOUND}>\n"
TAIL = "</madsCollection>\n"

_NAME_PARTS = {"family": "family", "given": "given", "date": "date", "address": "termsOfAddress", "name": ""}
_SCRIPTS = {"CJK": "Jpan", "HIRAGANA": "Jpan", "KATAKANA": "Jpan", "HANGUL": "Kore", "CYRILLIC": "Cyrl"}
_SCRIPTS |= {"GREEK": "Grek", "ARABIC": "Arab", "HEBREW": "Hebr", "LATIN": "Latn"}


def record(authority: Authority, derived: Derived, base: str) -> str:
    return parent("mads", _children(authority, derived, base), version="2.0") + "\n"


def document(authority: Authority, derived: Derived, base: str) -> str:
    return _DECLARATION + parent("mads", _children(authority, derived, base), **_NAMESPACES, version="2.0") + "\n"


def _children(authority: Authority, derived: Derived, base: str) -> Iterator[str]:
    stem = "h" + digest(authority.term.id)
    yield from _forms("authority", authority.term, authority, stem)
    for number, other in enumerate(authority.related, 1):
        href = base + heading_path(other.target) if other.target else other.match
        kind = other.relation or "other"
        yield from _forms(
            "related", other, authority, f"{stem}-r{number}", type=kind, otherType=other.note, xlink_href=href
        )
    for number, variant in enumerate((*authority.rivals, *authority.variants), 1):
        yield from _forms("variant", variant, authority, f"{stem}-v{number}", type="other", otherType=variant.note)
    yield from (leaf("classification", found.label, **_scheme(found)) for found in authority.classes)
    iris = (base + authority.path, authority.term.match, *authority.matches)
    yield from (leaf("identifier", iri, type="uri") for iri in iris)
    yield from (leaf("note", text, type=kind) for kind, text in authority.notes)
    yield parent("extension", _extension(authority, derived, base))
    languages = [code for code in authority.languages if re.fullmatch("[a-z]{3}", code)]
    terms = (leaf("languageTerm", code, authority="iso639-2b", type="code") for code in languages)
    created = iso_date(authority.created).replace("-", "")
    yield parent(
        "recordInfo",
        [
            leaf("recordContentSource", authority.agency, authority="marcorg"),
            leaf("recordCreationDate", created, encoding="iso8601"),
            leaf("recordChangeDate", authority.stamp, encoding="iso8601"),
            leaf("recordIdentifier", authority.id, source=authority.agency),
            *(leaf("descriptionStandard", rule.strip()) for rule in authority.rules),
            parent("languageOfCataloging", terms),
        ],
    )


def _forms(element: str, term: Term, authority: Authority, key: str, **attributes: str) -> Iterator[str]:
    """The written form, then its readings, whose IDs are the written form's with a suffix."""
    script = _script(term.label)
    japanese = script == "Jpan" and authority.romanised_as == "ja-Latn"
    romanised = {"transliteration": dict(authority.codes).get("transliteration", "")}
    dates = tuple(part for part in term.written.parts if part[0] == "date")
    for form, suffix, language in (
        (term.written, "", {"xml_lang": "ja" * japanese, "script": script if japanese or script != "Jpan" else ""}),
        (term.kana, "-kana", {"xml_lang": "ja-Kana", "script": "Kana"}),
        (term.latin, "-latn", {"xml_lang": authority.romanised_as, "script": "Latn", **romanised}),
    ):
        if form.text:
            parts = form.parts or (("name" if term.kind in NAME_KINDS else "topic", form.text),)
            whole = Form("", parts if form.part("date") or term.kind not in NAME_KINDS else parts + dates)
            yield parent(
                element, _descriptors(term.kind, whole, authority.scheme), ID=key + suffix, **language, **attributes
            )


def _descriptors(kind: str, form: Form, scheme: str) -> Iterator[str]:
    for named, run in groupby(form.parts, key=lambda part: part[0] in _NAME_PARTS):
        parts = list(run)
        if named:
            personal = "personal" * any(part in ("family", "given", "date") for part, _ in parts)
            children = (leaf("namePart", text, type=_NAME_PARTS[part]) for part, text in parts)
            yield parent("name", children, type=NAME_TYPES.get(kind, personal))
            continue
        for part, text in parts:
            yield parent("titleInfo", [leaf("title", text)]) if part == "title" else leaf(part, text, authority=scheme)


def _extension(authority: Authority, derived: Derived, base: str) -> Iterator[str]:
    yield from (parent("mods:titleInfo", [leaf("mods:title", title)]) for title in authority.cited)
    for subject in authority.subjects:
        yield parent("mods:subject", [leaf("mods:topic", subject.label)], authority="ndlsh", valueURI=subject.match)
    for found, _ in derived.classes:
        yield leaf(
            "mods:classification", found.label, **_scheme(found), displayLabel="derived", generator="derived from works"
        )
    for found, _ in derived.subjects:
        topics = (leaf("mods:topic", text) for text in label_parts(found.label))
        uri = base + heading_path(found)
        yield parent("mods:subject", topics, authority=found.scheme, valueURI=uri, displayLabel="derived")
    yield from (leaf("mods:note", code, type=name) for name, code in authority.codes)


def _scheme(found: Heading) -> dict[str, str]:
    name = found.scheme.rstrip("0123456789")
    return {"authority": name, "edition": found.scheme[len(name) :]}


def _script(text: str) -> str:
    """ISO 15924's code. Latin letters among others do not make a text Latin."""
    found = {_SCRIPTS.get(unicodedata.name(letter, " ").partition(" ")[0]) for letter in text if letter.isalpha()}
    return next((script for script in _SCRIPTS.values() if script in found), "")
