"""A MARC 21 authority record to the model."""

import re

from mokuroku.mappings.authorities import terms
from mokuroku.mappings.marc.authority_numbers import match_of
from mokuroku.mappings.marc.headings import class_heading, class_scheme, subdivided
from mokuroku.mappings.marc.linkage import Linked, link
from mokuroku.mappings.punctuation import whole
from mokuroku.model.authority import Authority, Form, Part, Term
from mokuroku.model.finding import Finding
from mokuroku.model.heading import NDL, HeadingKind
from mokuroku.model.marc import MarcRecord, Subfields
from mokuroku.model.record import RecordStatus

KINDS = {
    "00": HeadingKind.PERSON,
    "10": HeadingKind.BODY,
    "11": HeadingKind.MEETING,
    "30": HeadingKind.TITLE,
    "51": HeadingKind.PLACE,
    "55": HeadingKind.GENRE,
}
KINDS |= dict.fromkeys(("47", "48", "50", "62", "80", "81", "82", "85"), HeadingKind.SUBJECT)
RELATIONS = {"a": "earlier", "b": "later", "g": "broader", "h": "narrower"}
NOTES = {"665": "history", "678": "history", "675": "notFound", "682": "deletion", "688": "change"}
NOTES |= dict.fromkeys(("260", "360", "663", "664", "666", "680", "681"), "")

_TEXT = "abcdfghklmnopqrstuvxyz"
_CODES = {
    HeadingKind.PERSON: "abcdq",
    HeadingKind.FAMILY: "abcdgq",
    HeadingKind.BODY: "abcdgn",
    HeadingKind.MEETING: "acdegnq",
}
_FIRST_PART = {"30": "title", "51": "geographic", "55": "genre", "48": "temporal"}
_SUBDIVISIONS = {"v": "genre", "x": "topic", "y": "temporal", "z": "geographic"}
_THESAURI = {"a": "lcsh", "b": "lcshac", "c": "mesh", "d": "nal", "k": "cash", "v": "rvm"}
_STATUS = dict.fromkeys("dosx", RecordStatus.DELETED) | dict.fromkeys("ac", RecordStatus.CORRECTED)
_ATTRIBUTES = ("368", "370", "372", "373", "374")  # what RDA records of a person: places, fields, occupations


def to_model(marc: MarcRecord, unused: list[str]) -> tuple[Authority, list[Finding]]:
    findings = list(marc.findings)
    number, coded = marc.control("001").strip(), marc.control("008")
    agency = marc.control("003").strip() or NDL * (NDL in marc.values("040", "a"))
    authority = Authority(number, terms.NO_TERM, agency, marc.control("005").strip(), marc=marc)
    authority.status = _STATUS.get(marc.leader[5], RecordStatus.NEW)
    authority.created = coded[:6] if coded[:6].isdecimal() else ""
    authority.scheme = _THESAURI.get(coded[11:12], "") if agency != NDL else ""
    if agency != NDL and "jpn" not in marc.values("040", "b") and not _has_kana(marc):
        authority.romanised_as = "und-Latn"
    unused += [tag for tag, _ in marc.controls if tag not in ("001", "003", "005", "008")]
    headings: list[Term] = []
    for field in link(marc.fields, agency == NDL, findings):
        if field.tag[0] in "145" and field.tag.isdecimal():
            term, *others = _terms(field, agency)
            if field.tag[0] == "5":
                authority.related.append(term)
                continue
            (headings if field.tag[0] == "1" else authority.variants).append(term._replace(id="", match=""))
            authority.variants += others
            if field.tag[0] == "1" and field.tag[1:] not in KINDS:
                authority.odd_tag = field.tag
        elif not (_numbers(authority, field) or _about(authority, field)):
            unused.append(field.tag)
    kind = headings[0].kind if headings else HeadingKind.PERSON
    authority.successors = [
        successor
        for tag, _, subfields in marc.fields
        if tag == "682" and authority.status == RecordStatus.DELETED
        for successor in _successors(subfields, kind, agency)
    ]
    return terms.finish(authority, headings, findings, "1XX"), findings


def _has_kana(marc: MarcRecord) -> bool:
    return any(re.search("[ァ-ヶ]", value) for _, _, subfields in marc.fields for _, value in subfields)


def _terms(field: Linked, agency: str) -> list[Term]:
    """One term; but a tag that MARC 21 does not define is taken to have a form of a subject in each subfield."""
    said = dict(reversed(field.main))
    kind = KINDS.get(field.tag[1:])
    if kind is None:
        texts = dict.fromkeys(whole([pair], _TEXT) for pair in field.subfields)
        found = [Term(HeadingKind.SUBJECT, Form(text, (("topic", text),))) for text in texts if text] or [terms.NO_TERM]
    else:
        base = kind = HeadingKind.FAMILY if kind == HeadingKind.PERSON and field.indicators[0] == "3" else kind
        if "t" in said or not said.keys().isdisjoint(_SUBDIVISIONS):
            kind = HeadingKind.TITLE if "t" in said and said.keys().isdisjoint(_SUBDIVISIONS) else HeadingKind.SUBJECT
        shown = field.subfields
        if "d" in said and "d" not in dict(shown) and kind == HeadingKind.PERSON:
            shown = [*shown[:-1], (shown[-1][0], shown[-1][1].rstrip(" ,") + ","), ("d", said["d"])]
        undated = [
            [pair for pair in form or () if kind not in (HeadingKind.PERSON, HeadingKind.FAMILY) or pair[0] in "ab"]
            for form in (field.kana, field.latin)
        ]
        written, kana, latin = (_form(field, form, base, kind) for form in (shown, *undated))
        found = [Term(kind, written, kana, latin)]
    numbers = [value for code, value in field.main if code == "0"]
    term = found[0]._replace(note=said.get("i", "").strip(" :："), relation=RELATIONS.get(said.get("w", "")[:1], ""))
    return [terms.referring(term, numbers, agency), *found[1:]]


def _form(field: Linked, subfields: Subfields, base: HeadingKind, kind: HeadingKind) -> Form:
    """`base` is what the tag says, and `kind` what a title or subdivisions make of it."""
    codes = [code for code, _ in subfields]
    end = next((at for at, code in enumerate(codes) if code in "tvxyz"), len(codes))
    head, tail = subfields[:end], subfields[end:]
    parts: list[Part]
    if base in (HeadingKind.PERSON, HeadingKind.FAMILY):
        parts = terms.person_parts(whole(head, "a"), inverted=field.indicators[0] != "0")
        parts += [("address", whole(head, "bcq")), ("date", terms.dates(whole(head, "d")))]
    elif base == HeadingKind.BODY:
        parts = [("name", whole([pair], _TEXT)) for pair in head]
    else:
        parts = [
            (
                "name" if base == HeadingKind.MEETING else _FIRST_PART.get(field.tag[1:], "topic"),
                whole(head, _TEXT + "e"),
            )
        ]
    parts.append(("title", whole([pair for pair in tail if pair[0] not in _SUBDIVISIONS], _TEXT)))
    parts += [(_SUBDIVISIONS[pair[0]], whole([pair], _TEXT)) for pair in tail if pair[0] in _SUBDIVISIONS]
    text = whole(subfields, _CODES[kind]) if kind in _CODES else subdivided(subfields, _TEXT)
    return Form(text, tuple(part for part in parts if part[1]))


def _numbers(authority: Authority, field: Linked) -> bool:
    def ids(codes: str, prefix: str = "") -> list[str]:
        given = (prefix + value.strip() for code, value in field.main if code in codes and value.strip())
        return [terms.referring(terms.NO_TERM, [number], authority.agency).id for number in given]

    if field.tag in ("010", "035"):
        prefix = "(DLC)" * (field.tag == "010")
        authority.aliases += ids("a", prefix)
        authority.former += ids("z", prefix)
        if prefix and re.fullmatch(r"(n|sh)[a-z]?\d+", number := whole(field.main, "a").replace(" ", "")):
            authority.matches.append(
                f"http://id.loc.gov/authorities/{'names' if number[0] == 'n' else 'subjects'}/{number}"
            )
    elif field.tag == "024" or field.tag[0] == "7":
        given = [value for code, value in field.main if code in ("a01" if field.tag == "024" else "01")]
        source = dict(field.main).get("2", "uri").strip(" .") if field.tag == "024" else ""
        found = [_address_of(value.strip(), source) for value in given]
        authority.matches += filter(None, found)
        if field.tag[0] == "7":
            authority.variants.append(_terms(field, "")[0]._replace(id="", match="", relation="equivalent"))
        return field.tag[0] == "7" or any(found)
    else:
        return False
    return True


def _address_of(number: str, source: str) -> str:
    """Return the IRI of a number in another file, or nothing if that has none. `source` is the file's code, from $2."""
    match = match_of(number, source)
    return match.value if match.is_an_iri else ""


def _about(authority: Authority, field: Linked) -> bool:
    tag, said = field.tag, dict(reversed(field.subfields))
    if tag == "040":
        authority.languages += [value for code, value in field.main if code == "b"]
        authority.rules += [value for code, value in field.main if code == "e"]
        authority.scheme = said.get("f", authority.scheme)
    elif tag == "046" and ("f" in said or "g" in said):
        authority.born, authority.died = said.get("f", "").strip(), said.get("g", "").strip()
    elif tag in ("670", "672"):
        terms.add_source(authority, whole(field.subfields, "a"), whole(field.subfields, "bu").strip("()"))
    elif tag in NOTES:
        authority.notes.append(
            (NOTES[tag], " ".join(value.strip() for code, value in field.subfields if code.isalpha()))
        )
    elif tag in _ATTRIBUTES:
        authority.notes.append(
            ("history", "; ".join(value.strip() for code, value in field.subfields if code in "abcdef"))
        )
    elif scheme := class_scheme(
        said.get("2", "") if tag in ("065", "084") else {"053": "050", "083": "082"}.get(tag, tag)
    ):
        authority.classes += [
            class_heading(scheme, value.strip()) for code, value in field.main if code == "a" and value.strip()
        ]
    else:
        return False
    return True


def _successors(subfields: Subfields, kind: HeadingKind, agency: str) -> list[Term]:
    """682 has each replacement in $a, and its number, if given, in the $0 beside it."""
    labels = [whole([pair], "a") for pair in subfields if pair[0] == "a"]
    numbers = [value for code, value in subfields if code == "0"]
    return [
        terms.referring(Term(kind, terms.from_label(kind, "".join(labels[at : at + 1]))), numbers[at : at + 1], agency)
        for at in range(max(len(labels), len(numbers)))
    ]
