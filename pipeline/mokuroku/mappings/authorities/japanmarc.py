"""A JAPAN/MARC(A) record to the model, by §2 and §4 of Togiya (2010). Its blocks are UNIMARC's."""

import re
from collections import defaultdict

from mokuroku.mappings.authorities import terms
from mokuroku.mappings.marc.headings import class_heading, class_scheme
from mokuroku.model.authority import Authority, Form, Part, Term
from mokuroku.model.finding import Finding
from mokuroku.model.heading import NDL, HeadingKind
from mokuroku.model.marc import Field, MarcRecord, Subfields
from mokuroku.model.record import RecordStatus
from mokuroku.readers.marc import gaiji

_KINDS = {
    "00": HeadingKind.PERSON,
    "10": HeadingKind.BODY,
    "15": HeadingKind.PLACE,
    "20": HeadingKind.FAMILY,
    "30": HeadingKind.TITLE,
    "40": HeadingKind.TITLE,
    "50": HeadingKind.SUBJECT,
}
_FIRST_PART = {"place": "geographic", "title": "title", "subject": "topic"}
_SUBDIVISIONS = {"j": "genre", "x": "topic", "y": "geographic", "z": "temporal"}
_RELATIONS = {"a": "earlier", "b": "later", "g": "broader", "h": "narrower"}
_NOTES = {"830": "history", "340": "history", "815": "notFound", "835": "deletion", "936": "change"}
_NOTES |= dict.fromkeys(("300", "305", "310", "320", "330", "820", "825"), "")
_CODED = {"150": "name code", "911": "heading use", "915": "agency code"}
_OTHER_NAME = re.compile(r"(本名|別名|旧姓|旧名|筆名|通称|幼名|芸名|雅号|号)\s*[:：]\s*(.+)")
_GENERAL = re.compile(r"(\d{8})(.)(.{3})(.)(.{4})(.{4})(.{2})")
_GENERAL_CODES = (
    "heading status",
    "",
    "transliteration",
    "character set",
    "additional character set",
    "script of cataloguing",
)
_STATUS = {"d": RecordStatus.DELETED, "c": RecordStatus.CORRECTED}
_AT_NDL = re.compile("National Diet|国立国会図書館|^(JT)?NDL$", re.IGNORECASE)


def to_model(marc: MarcRecord, unused: list[str], gaiji_table: str) -> tuple[Authority, list[Finding]]:
    findings = list(marc.findings)
    marc = marc._replace(fields=_from_jis(_parted(marc.fields), gaiji_table, findings))
    made_by = next(iter(marc.values("801", "b")), NDL).strip()
    agency = NDL if _AT_NDL.search(made_by) else made_by
    authority = Authority(marc.control("001").strip(), terms.NO_TERM, agency, marc.control("005").strip(), marc=marc)
    authority.status = _STATUS.get(marc.leader[5].lower(), RecordStatus.NEW)
    tied: dict[tuple[str, str], list[Field]] = defaultdict(list)
    latest: dict[str, tuple[str, str]] = {}
    for at, field in enumerate(marc.fields):
        tag, _, subfields = field
        if tag[0] in "24579" and tag[1:] in _KINDS:
            said = dict(subfields)
            unnumbered = latest[tag] if tag in latest and _script(subfields) else (tag, str(at))
            if (key := (tag, said["6"][:3]) if "6" in said else unnumbered) not in tied:
                latest[tag] = key
            tied[key].append(field)
        elif not _about(authority, tag, subfields):
            unused.append(tag)
    headings: list[Term] = []
    lists = {
        "2": headings,
        "4": authority.variants,
        "7": authority.variants,
        "5": authority.related,
        "9": authority.subjects,
    }
    for (tag, _), fields in tied.items():
        lists[tag[0]] += _terms(fields, agency if tag[0] in "59" else None)
    kind = headings[0].kind if headings else HeadingKind.PERSON
    for note in marc.values("300", "a"):
        if other := _OTHER_NAME.fullmatch(note.strip()):
            authority.variants.append(Term(kind, terms.from_label(kind, other[2]), note=other[1]))
    for tag, _, subfields in marc.fields:
        if tag == "835" and authority.status == RecordStatus.DELETED:
            authority.successors += _successors(subfields, kind, authority)
    return terms.finish(authority, headings, findings, "2XX"), findings


def _parted(fields: list[Field]) -> list[Field]:
    """A listing with a line for each subfield runs a tag's fields together, and has capitals for codes."""
    parted: list[Field] = []
    for tag, indicators, subfields in fields:
        parted.append((tag, indicators, []))
        has_name = False
        for code, value in subfields:
            if has_name and tag != "100" and code in "67A" and subfields[0][0] in "67A":
                parted.append((tag, indicators, []))
                has_name = False
            has_name = has_name or code in "aA"
            parted[-1][2].append((code.lower(), value))
    return parted


def _from_jis(fields: list[Field], table: str, findings: list[Finding]) -> list[Field]:
    """NDL's own files have their text in two-byte JIS with no escapes, which reads as ASCII: タニベ is %?%K%Y."""
    names = [value for tag, _, subfields in fields if tag[0] == "2" for code, value in subfields if code == "a"]
    if not (all(map(str.isascii, names)) and any(re.fullmatch("(?:[%#!].){2,}", name) for name in names)):
        return fields

    def decoded(tag: str, code: str, value: str) -> str:
        if tag < "200" or tag in ("686", "801", "911", "915") or code.isdecimal() or len(value) % 2:
            return value
        return gaiji.resolved(gaiji.from_jis(value.encode()), table, tag, findings).translate(_NARROW)

    return [(tag, given, [(code, decoded(tag, code, value)) for code, value in said]) for tag, given, said in fields]


_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5E) if chr(code) != "："} | {0x3000: 0x20}


def _script(subfields: Subfields) -> str:
    """From $7: dc is kana, ba is Latin. UNIMARC's later form of it has the script in its second half."""
    code = dict(subfields).get("7", "").strip()
    return {"dc": "kana", "ba": "latin"}.get(code[4:6] or code[:2], "")


def _terms(fields: list[Field], agency: str | None) -> list[Term]:
    """The forms that $6 ties together are one term. With an `agency`, $3 is the number of the heading meant."""
    tag, indicators, first = fields[0]
    kind = HeadingKind.MEETING if tag[1:] == "10" and indicators[0] == "1" else _KINDS[tag[1:]]
    forms: dict[str, list[Subfields]] = defaultdict(list)
    for _, _, subfields in fields:
        forms[_script(subfields)].append(subfields)
    written = forms[""] or [(forms["latin"] or forms["kana"]).pop(0)]
    said = dict(first)
    kana, latin = (_form(kind, forms[s][0], dated=False) if forms[s] else Form() for s in ("kana", "latin"))
    term = Term(
        HeadingKind.SUBJECT if said.keys() & _SUBDIVISIONS.keys() else kind,
        _form(kind, written[0]),
        kana,
        latin,
        note=said.get("0", "").strip(),
        relation=_RELATIONS.get(said.get("5", "")[:1], ""),
    )
    if agency is not None:
        term = terms.referring(term, [value for _, _, form in fields for code, value in form if code == "3"], agency)
    return [term, *(Term(kind, _form(kind, more)) for more in (*written[1:], *forms["kana"][1:], *forms["latin"][1:]))]


def _form(kind: HeadingKind, subfields: Subfields, dated: bool = True) -> Form:
    given = [(code, text) for code, value in subfields if code.isalpha() and (text := value.strip(" \u3000,，、"))]
    head = [pair for pair in given if pair[0] not in _SUBDIVISIONS]
    parts: list[Part]
    if kind in (HeadingKind.PERSON, HeadingKind.FAMILY):
        said = dict(reversed(head))
        parts = (
            [("family", said.get("a", "")), ("given", said["b"])]
            if "b" in said
            else terms.person_parts(said.get("a", ""))
        )
        parts += [("address", text) for code, text in head if code in "cdg" and dated]
        parts += [("date", terms.dates(text)) for code, text in head if code == "f" and dated]
        text = ", ".join(text for _, text in parts if text)
    else:
        parts = [(_FIRST_PART.get(kind, "name"), text if code in "abhit" else f"({text})") for code, text in head]
        text = " ".join(text for _, text in parts)
    subdivisions = [(_SUBDIVISIONS[code], text) for code, text in given if code in _SUBDIVISIONS]
    return Form("--".join([text, *(text for _, text in subdivisions)]), tuple(p for p in parts + subdivisions if p[1]))


def _about(authority: Authority, tag: str, subfields: Subfields) -> bool:
    said = {code: value.strip() for code, value in reversed(subfields)}
    if tag == "100":
        _general(authority, subfields)
    elif tag == "152":
        rules = said.get("a", "")
        authority.rules += ["NCR"] if rules.startswith("NCR") else [rules] * bool(rules)
        authority.codes += [("rules", rules)] * bool(rules)
        authority.scheme = said.get("b", "").lower()
    elif tag == "686":
        scheme = class_scheme(said.get("2", "ndlc")) or "ndlc"
        authority.classes += [
            class_heading(scheme, value.strip()) for code, value in subfields if code == "a" and value.strip()
        ]
    elif tag == "801":
        authority.codes += [
            (name, said[code]) for code, name in (("a", "country"), ("c", "date of issue")) if said.get(code)
        ]
    elif tag == "810":
        terms.add_source(authority, said.get("a", ""), said.get("b", ""))
    elif tag in _NOTES:
        authority.notes.append((_NOTES[tag], " ".join(value.strip() for code, value in subfields if code.isalpha())))
    elif tag in _CODED:
        authority.codes.append((_CODED[tag], " ".join(f"${code} {value.strip()}" for code, value in subfields)))
    else:
        return False
    return True


def _general(authority: Authority, subfields: Subfields) -> None:
    """Block 100 is one run of codes; 図1 has them apart, and without the two that are blank."""
    first = [value for code, value in subfields if code == "a"]
    said = dict(subfields)
    if fixed := _GENERAL.match(first[0].ljust(23) if first and len(first[0].strip()) > 8 else ""):
        created, *codes = fixed.groups()
    else:
        created, status = [*first, "", ""][:2]
        codes = [status, said.get("b", ""), "", said.get("c", ""), "", said.get("d", "")]
    authority.created = created.strip()
    authority.languages += codes[1].split()
    authority.codes += [
        (name, code.strip()) for name, code in zip(_GENERAL_CODES, codes, strict=True) if name and code.strip()
    ]


def _successors(subfields: Subfields, kind: HeadingKind, authority: Authority) -> list[Term]:
    """835 has the replacement in $b, and its number in a subfield of its own or within the note."""
    labels = [value.strip() for code, value in subfields if code == "b" and value.strip()]
    numbers = [value for code, value in subfields if code in "39"]
    if not numbers:
        text = " ".join(terms.dates(value) for code, value in subfields if code in "ab")
        numbers = [found for found in re.findall(r"(?<!\d)0\d{7,8}(?!\d)", text) if found != authority.id]
    known = set(numbers)
    labels = [label for label in labels if label not in known]
    return [
        terms.referring(
            Term(kind, terms.from_label(kind, "".join(labels[at : at + 1]))), numbers[at : at + 1], authority.agency
        )
        for at in range(max(len(labels), len(numbers)))
    ]
