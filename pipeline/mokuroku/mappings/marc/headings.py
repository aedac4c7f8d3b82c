"""Names, subjects and classes."""

import re
import unicodedata
from collections.abc import Callable

from mokuroku.mappings.draft import Draft
from mokuroku.mappings.marc.authority_numbers import matches_in, number_of
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.rule import Rule
from mokuroku.mappings.punctuation import SPACE, pieces, whole, without_stop
from mokuroku.mappings.role_words import relators_of
from mokuroku.model.access_points import AccessPoint, Contribution, Match, Role, Scope, Subject
from mokuroku.model.heading import NDL_AUTHORITY, UNKNOWN, Heading, HeadingKind, Reading
from mokuroku.model.iris import digest
from mokuroku.model.marc import Subfields
from mokuroku.model.scripts import composed

_KINDS = {"00": HeadingKind.PERSON, "10": HeadingKind.BODY, "11": HeadingKind.MEETING, "20": HeadingKind.PERSON}
_NAME_CODES = {
    HeadingKind.PERSON: "abcdjq",
    HeadingKind.FAMILY: "abcdq",
    HeadingKind.BODY: "abcdgn",
    HeadingKind.MEETING: "acdenq",
}
_SUBDIVISIONS = "vxyz"
_ADDED_TO = re.compile(f"0[^0]*[{_SUBDIVISIONS}][^0]*$")
_FACETS = {"380": "genre", "648": "period", "650": "topic", "651": "place", "655": "genre"}
_WITH_TOPICS = (
    "",
    "lcsh",
    "lcshac",
    "mesh",
    "fast",
    "rvm",
    "ndlsh",
    "bsh",
    "local",
)  # and with genres of the same words
_THESAURI = {"0": "lcsh", "1": "lcshac", "2": "mesh", "3": "nal", "5": "cash", "6": "rvm"}
_CLASS_SCHEMES = {
    "kktb": "ndlc",
    "ndlc": "ndlc",
    "njb": "ndc",
    "ndc": "ndc",
    "082": "ddc",
    "050": "lcc",
    "060": "nlm",
    "080": "udc",
}
_OTHER_SCHEME = re.compile("(?!njb|ndc)[a-z]{2,12}")
_EDITION = re.compile(r"(?:njb|ndc)/?0?([1-9]\d?)")
_AT_NDL = ("ndc9", "ndc10", "ndlc")
_LAYOUT = re.compile(r"[\s,]")
_PLAIN_NOTATION = re.compile(r"[A-Z0-9.-]+")


Found = list[AccessPoint]

_REMEMBERED = 10_000  # of each kind, at about 1 kB each, in every worker


def _remembered(find: Callable[[Draft, Linked, Rule], Found]) -> Callable[[Draft, Linked, Rule], bool]:
    """A few headings are in most records, so each field is worked out once."""
    known: dict[tuple[object, ...], Found] = {}

    def apply(draft: Draft, field: Linked, rule: Rule) -> bool:
        record, main = draft.record, field.main
        key: tuple[object, ...] = (field.tag, field.indicators, draft.from_ndl, record.agency, record.romanised_as)
        for form in (main, field.kana, field.latin, field.subfields is not main and field.subfields):
            key += (*(form[1:] if form[0][0] == "6" else form), None) if form else (None,)
        found = known.get(key)
        if found is None:
            if len(known) == _REMEMBERED:
                known.clear()
            found = known[key] = [
                point._replace(heading=_composed(point.heading)) for point in find(draft, field, rule)
            ]
        record.access_points += found
        return bool(found)

    return apply


def _composed(heading: Heading) -> Heading:
    """Return a heading with its accents and voicing marks composed, so that both ways of writing them are one heading."""
    label, name, kana, latin = map(composed, (heading.label, heading.name, *heading.reading))
    return heading._replace(label=label, name=name, reading=Reading(kana, latin))


def name(draft: Draft, field: Linked, rule: Rule) -> Contribution | None:
    """Add a name with what its field says of it. `roles.settle` decides its role, once the statements are known too."""
    if not _filed_name(draft, field, rule):
        return None
    points, term_code = draft.record.access_points, "j" if field.tag[1:] == "11" else "e"
    terms = [value for code, value in field.subfields if code in ("4", term_code)]
    terms += [value for code, value in field.main if code == "4" and field.main is not field.subfields]
    relators = tuple(dict.fromkeys([code for term in terms for code in relators_of(term)]))
    scope = _scope(field)
    if scope != Scope.RELATED_WORK:  # where $4 may name the relation
        draft.unused += [f"{field.tag} role" for term in terms if not relators_of(term)]
    has_another_role = bool(terms) and not relators and field.tag[0] == "7"
    role = Role.CONTRIBUTOR if has_another_role else Role.CREATOR
    is_for_another_work = field.tag[0] == "7" and scope in (Scope.PART, Scope.RELATED_WORK)
    points[-1] = found = Contribution(
        points[-1].heading, role, relators, scope, field.tag[0] == "1", matches=points[-1].matches
    )
    if is_for_another_work:
        points[-1] = found._replace(relators=())
    return found


def _scope(field: Linked) -> Scope:
    codes = dict(field.main)
    if field.tag[0] == "8":
        return Scope.SERIES
    if field.tag[0] == "7" and "t" in codes:
        return Scope.PART if field.indicators[1] == "2" else Scope.RELATED_WORK
    return Scope.COPY if "5" in codes and field.tag[0] == "7" and not {"e", "4"} & codes.keys() else Scope.WHOLE


@_remembered
def _filed_name(draft: Draft, field: Linked, rule: Rule) -> Found:
    is_numbered = "t" not in dict(field.main)  # with a title, $0 is the work's number
    if not (heading := _name(draft, field, is_numbered)):
        return []
    return [Contribution(heading, matches=_further_matches(draft, field, heading, "ndlna") if is_numbered else ())]


def _name(draft: Draft, field: Linked, numbered: bool = True) -> Heading | None:
    kind = HeadingKind.FAMILY if field.tag[1:] == "00" and field.indicators[0] == "3" else _KINDS[field.tag[1:]]
    codes = _NAME_CODES[kind]
    shown = _before_title(field.subfields)
    label = text = whole(shown, codes)
    if not label:
        return None
    dates = ""
    if kind in (HeadingKind.PERSON, HeadingKind.FAMILY):
        dates = whole(shown, "d")
        if not dates and field.main is not field.subfields and (dates := whole(_before_title(field.main), "d")):
            label = f"{label}, {dates}"
        text = whole(shown, codes := "ab") or label
    reading = field.reading(whole if shown is field.subfields else _name_read, codes)
    number, match, given = _authority(draft, field.main, "ndlna") if numbered else ("", "", "")
    if not number:
        # With no number, one form of a name is one heading; another reading makes it another person.
        controlled = (
            label
            if field.main is field.subfields
            else whole(_before_title(field.main), "abcdejnq" if kind == HeadingKind.PERSON else "abcdenq")
        )
        number = id_of_a_name(kind, controlled, reading.kana)
    entity = f"{NDL_AUTHORITY}entity/{number}" if match.startswith(NDL_AUTHORITY) else ""
    heading = Heading(
        kind, number, label, reading, text, dates, "", match, entity, draft.record.romanised_as, "", given
    )
    is_unsaid = field.tag == "720" and field.indicators[0] != "1" and given
    return heading._replace(kind=HeadingKind.BODY, guess=UNKNOWN) if is_unsaid else heading


def id_of_a_name(kind: HeadingKind, form: str, kana: str = "") -> str:
    """Make the id of a name that has no authority number."""
    return "x" + digest(_LAYOUT.sub("", unicodedata.normalize("NFD", f"{kind} {form} {kana}")))


def _before_title(subfields: Subfields) -> Subfields:
    for index, (code, _) in enumerate(subfields):
        if code == "t":
            return subfields[:index]
    return subfields


def _name_read(subfields: Subfields, codes: str) -> str:
    return whole(_before_title(subfields), codes)


def _authority(draft: Draft, subfields: Subfields, ndl_file: str) -> tuple[str, str, str]:
    return number_of([value for code, value in subfields if code == "0"], draft.record.agency, draft.from_ndl, ndl_file)


def _further_matches(draft: Draft, field: Linked, heading: Heading, ndl_file: str) -> tuple[Match, ...]:
    """Return those of a field's $0 and $1 that its heading does not have already."""
    known = (Match(heading.match), Match(heading.near), Match(heading.entity, is_the_thing=True))
    found = matches_in(field.main, draft.record.agency, draft.from_ndl, ndl_file)
    return tuple(match for match in found if match not in known)


@_remembered
def subject(draft: Draft, field: Linked, rule: Rule) -> Found:
    """A name without subdivisions is that name's heading, so works by and about a person meet on one page."""
    is_of_a_name = "600" <= field.tag < "630"
    ndl_file = "ndlgft" if field.tag == "655" else "ndlna" if field.tag < "650" else "ndlsh"
    if is_of_a_name and not any(code in "tvxyz" for code, _ in field.main):
        heading = _name(draft, field)
    elif label := subdivided(field.subfields, rule.readings):
        if field.tag == "651" and "--" not in label:
            ndl_file = "ndlna"  # NDL keeps place names with the names
        heading = _subject(draft, field, rule, label, ndl_file)
        if is_of_a_name:
            heading = heading._replace(first=_first_name(draft, field))
    else:
        heading = None
    if heading is None:
        return []
    subdivisions = "".join([code for code, value in field.subfields if code in _SUBDIVISIONS and value.strip(SPACE)])
    return [Subject(heading, subdivisions, matches=_further_matches(draft, field, heading, ndl_file))]


def _subject(draft: Draft, field: Linked, rule: Rule, label: str, ndl_file: str) -> Heading:
    scheme = _THESAURI.get(field.indicators[1]) or dict(field.main).get("2", "").strip(" .")
    number, match, given = _authority(draft, field.main, ndl_file)
    near = ""
    # Only NDL's number is known to cover the whole string, and not even that if a subdivision was added after it.
    is_of_the_whole = match.startswith(NDL_AUTHORITY) and not _ADDED_TO.search("".join(code for code, _ in field.main))
    if "--" in label and not is_of_the_whole:
        number, match, given, near = "", "", "", match
    facet = _FACETS.get(field.tag) or ("title" if field.tag == "630" or "t" in dict(field.main) else "topic")
    return Heading(
        HeadingKind.SUBJECT,
        number or id_of_a_subject(scheme, subdivided(field.main, rule.readings), facet),
        label,
        field.reading(subdivided, rule.readings),
        scheme=scheme,
        match=match,
        romanised_as=draft.record.romanised_as,
        near=near,
        number=given,
        facet=facet,
    )


def id_of_a_subject(scheme: str, label: str, facet: str) -> str:
    """Make the id of a subject that has no authority number. A genre or a place may be written as a topic is."""
    is_kept_apart = (facet == "genre" and scheme in _WITH_TOPICS) or (facet == "place" and not scheme)
    return "x" + digest(f"{scheme} {composed(label)}" + (f" ({facet})" if is_kept_apart else ""))


def _first_name(draft: Draft, field: Linked) -> Heading | None:
    """Return the name that a subject with a title or a subdivision begins with."""
    name = _name(draft, field, numbered=False)
    return _composed(name) if name else None


def subdivided(subfields: Subfields, codes: str) -> str:
    parts: list[list[str]] = []
    for code, value in subfields:
        if code in codes and (value := value.strip(SPACE)):
            if not parts or code in _SUBDIVISIONS:
                parts.append([])
            parts[-1].append(value)
    *before, last = map(" ".join, parts or [[]])
    text = "--".join([*map(without_stop, before), last])
    return without_stop(text.rstrip(","))


@_remembered
def keywords(draft: Draft, field: Linked, rule: Rule) -> Found:
    terms, kana, latin = (
        [text for _, _, text in pieces(form or [], "a", "/")] for form in (field.subfields, field.kana, field.latin)
    )
    found: Found = []
    for index, term in enumerate(terms):
        reading = Reading(*(read[index] if len(read) == len(terms) else "" for read in (kana, latin)))
        heading = Heading(HeadingKind.KEYWORD, "x" + digest(f"keyword {composed(term)}"), term, reading)
        found.append(Subject(heading._replace(romanised_as=draft.record.romanised_as)))
    return found


@_remembered
def classification(draft: Draft, field: Linked, rule: Rule) -> Found:
    said = dict(field.main)
    source = said.get("2", "").strip(" .").lower() if field.tag == "084" else field.tag
    scheme = class_scheme(source) or (source if _OTHER_SCHEME.fullmatch(source) else None)
    item_number = said.get("b", "").strip(SPACE)  # it goes with the first class
    found: Found = []
    for code, value in field.main:
        if scheme and code == "a" and (notation := value.strip(SPACE).replace("/", "" if scheme == "ddc" else "/")):
            found.append(Subject(class_heading(scheme, notation), item_number="" if found else item_number))
    return found


def class_scheme(source: str) -> str | None:
    """From a source code such as njb/09, or the tag of a scheme that has its own."""
    edition = _EDITION.fullmatch(source := source.strip().lower())
    return f"ndc{edition[1]}" if edition else _CLASS_SCHEMES.get(source)


def class_heading(scheme: str, notation: str) -> Heading:
    known = scheme in _AT_NDL and _PLAIN_NOTATION.fullmatch(notation) and (scheme == "ndlc" or notation[0].isdigit())
    match = f"http://id.ndl.go.jp/class/{scheme}/{notation}" if known else ""
    return Heading(HeadingKind.CLASS, notation, notation, scheme=scheme, match=match)
