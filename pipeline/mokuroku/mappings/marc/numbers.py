"""Standard numbers, control numbers, codes and links."""

import re
import unicodedata

from mokuroku.mappings.draft import MOST_SHARED, Draft, Elements
from mokuroku.mappings.identifiers import add_typed
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.rule import Rule
from mokuroku.mappings.punctuation import pieces, unwrapped, whole
from mokuroku.model.iris import web_address
from mokuroku.model.marc import ALIAS
from mokuroku.model.record import Link

_NUMBER = re.compile(
    r"(?:IS[BSM]N[ :]*)?([\dMm][\dXx‐－−-]*+(?: [\d-]{0,20}[\dXx](?!\w)){0,8})(?:[ \u3000]*+[(（](.*)[)）]| ++(.*))?"
)
_NOT_IN_NUMBER = re.compile(r"[^0-9A-Z]")
_OTHER_NUMBERS = {"0": "ISRC", "1": "UPC", "3": "EAN"}
_PUBLISHERS_NUMBERS = {
    "0": "IssueNumber",
    "1": "MatrixNumber",
    "2": "PlateNumber",
    "3": "MusicNumber",
    "4": "VideoNumber",
}
_BY_TAG = {
    "027": "ReportNumber",
    "030": "CODEN",
    "037": "StockNumber",
    "074": "StockNumber",
    "088": "ReportNumber",
    "086": "",
}
_WITH_AGENCY = re.compile(r"\(([^()]*)\) ?(.+)")
_ABOUT_THE_WORK = re.compile(
    r"(?i)目次|表紙|書影|抄録|要旨|紹介|書評|正誤|索引|contents|cover|description|sample|abstract|summary|review|biograph|inhalt"
)
_LANGUAGE = re.compile("[a-z]{3}")
_NO_LANGUAGE = ("und", "mul")


def compact(number: str) -> str:
    digits = number.replace("-", "")
    if digits.isascii() and digits.isdigit():
        return digits
    return _NOT_IN_NUMBER.sub("", unicodedata.normalize("NFKC", number).upper())


def standard_number(draft: Draft, field: Linked, rule: Rule) -> None:
    add_numbers(draft, field, rule, rule.key_of["a"])
    if field.tag == "022":
        draft.record.identifiers += [("ISSNL", compact(text)) for _, _, text in pieces(field.subfields, "l")]


def add_numbers(draft: Draft, field: Linked, rule: Rule, kind: str, named: str = "") -> None:
    """Add an area for each number, with its qualification and price; and the bare number as an identifier.

    `named` is its scheme, if that is not its kind.
    """
    label = f"{named} " if kind == "standard_number" and named else ""
    scheme = kind.upper() if kind in ("isbn", "issn", "ismn") else ""
    elements: Elements = []
    for _, code, text in pieces(field.subfields, rule.codes.replace("2", "").replace("l", "")):
        key = kind if code == "a" else rule.key_of[code]
        if key in (kind, "cancelled"):
            parts = _NUMBER.fullmatch(text) if scheme else None
            number = parts[1] if parts else text
            if identifier := compact(number) if scheme else number:
                draft.record.identifiers.append(((scheme or named) if key == kind else f"Error{scheme}", identifier))
            if key == "cancelled":
                continue
            if kind in dict(elements):
                draft.add("identifier", elements)
                elements = []
            elements.append((kind, label + number))
            if parts and (qualification := parts[2] or parts[3]):
                elements.append(("qualification", qualification.replace(") (", " ; ")))
        else:
            elements.append((key, unwrapped(text) if key == "qualification" else text))
    if elements and (elements[0][0] != "qualification" or elements[-1][0] != "qualification"):
        draft.add("identifier", elements)


def other_number(draft: Draft, field: Linked, rule: Rule) -> None:
    source, said = field.indicators[0], dict(field.subfields)
    if source == "7" and add_typed(
        draft.record, scheme := said.get("2", "").strip(" ."), number := whole(field.subfields, "a")
    ):
        draft.add("identifier", [("standard_number", f"{scheme.upper()} {number}")])
        return
    music = source == "2" or (source == "3" and compact(dict(field.subfields).get("a", "")).startswith("9790"))
    add_numbers(
        draft, field, rule, "ismn" if music else "standard_number", "" if music else _OTHER_NUMBERS.get(source, "")
    )


def publisher_number(draft: Draft, field: Linked, rule: Rule) -> None:
    kind = "plate_number" if field.indicators[0] == "2" else "publisher_number"
    add_numbers(draft, field, rule, kind, _PUBLISHERS_NUMBERS.get(field.indicators[0], "PublisherNumber"))


def other_identifier(draft: Draft, field: Linked, rule: Rule) -> bool:
    """Add a number that is for finding a record, and that NCR's description has no place for."""
    numbers = [text for _, _, text in pieces(field.main, "a")]
    draft.record.identifiers += [(_BY_TAG[field.tag], number) for number in numbers]
    return bool(numbers)


def key_title(draft: Draft, field: Linked, rule: Rule) -> bool:
    """It follows the ISSN that it goes with."""
    title = whole(field.subfields, rule.codes)
    if not title or draft.record.material != "serial":
        return False
    for area in draft.record.areas[:MOST_SHARED]:
        if area.elements[0][0] == "issn" and "key_title" not in dict(area.elements):
            area.elements.append(("key_title", title))
            return True
    draft.add("identifier", [("key_title", title)])
    return True


def national_number(draft: Draft, field: Linked, rule: Rule) -> bool:
    source = dict(field.main).get("2", "jnb" if draft.from_ndl else "").strip()
    numbers = [value.strip() for code, value in field.main if code == "a" and value.strip()]
    if source != "jnb":
        draft.record.identifiers += [("", f"({source}){number}" if source else number) for number in numbers]
        return bool(numbers)
    for number in numbers:
        draft.record.identifiers.append(("JPNO", number))
        if number.isascii() and number.isdigit():
            draft.record.links.append(Link(f"http://id.ndl.go.jp/jpno/{number}"))
    return True


def system_number(draft: Draft, field: Linked, rule: Rule) -> None:
    for value in (value.strip() for code, value in field.main if code == "z"):
        if value.startswith(ALIAS) and value != ALIAS:
            draft.record.aliases.append(value.removeprefix(ALIAS))
        elif draft.record.agency and (merged := value.removeprefix(f"({draft.record.agency})").strip()) not in (
            "",
            value,
        ):
            draft.record.aliases.append(
                merged
            )  # a cancelled number of the record's own agency: it was merged into this
        elif value:
            draft.unused.append(f"{field.tag} $z")
    for value in (value.strip() for code, value in field.main if code == "a"):
        found = _WITH_AGENCY.fullmatch(value)
        if value and not (found and add_typed(draft.record, found[1], found[2])):
            draft.record.identifiers.append(("", value))


def agency_number(draft: Draft, field: Linked, rule: Rule) -> bool:
    said, identifiers = dict(field.main), draft.record.identifiers
    source, number = "LCCN" if field.tag == "010" else said.get("2", "").strip(), said.get("a", "").strip()
    if number and not add_typed(draft.record, source, number):
        identifiers.append(("", f"({source}){number}" if source and field.tag == "016" else number))
    cancelled = [("Error", value.strip()) for code, value in field.main if code == "z" and value.strip()]
    identifiers += cancelled
    return bool(number or cancelled)


def cataloguing_source(draft: Draft, field: Linked, rule: Rule) -> None:
    draft.record.rules += [value.strip() for code, value in field.main if code == "e" and value.strip()]


def languages(draft: Draft, field: Linked, rule: Rule) -> bool:
    if field.indicators[1] == "7":  # not MARC's own codes
        return False
    for code, value in field.main:
        if code in rule.key_of:
            add_languages(draft.record.original_languages if code == "h" else draft.record.languages, value)
    return True


def add_languages(known: list[str], codes: str) -> None:
    """Older records run several codes together: engfre."""
    for code in _LANGUAGE.findall(codes.lower()):
        if code not in known and code not in _NO_LANGUAGE:
            known.append(code)


def call_number(draft: Draft, field: Linked, rule: Rule) -> None:
    if text := " ".join([value.strip() for code, value in field.main if code in rule.key_of]).strip():
        draft.record.call_numbers.append(text)


def online_location(draft: Draft, field: Linked, rule: Rule) -> bool:
    addresses = [address for code, value in field.main if code == "u" and (address := web_address(value.strip()))]
    extent = whole(field.subfields, "3")
    label = " ".join(dict.fromkeys(filter(None, (extent, whole(field.subfields, "y"))))) or whole(field.subfields, "z")
    is_work = (
        field.indicators[1] == "0" or (field.indicators[1] == "1" and not extent)
    ) and not _ABOUT_THE_WORK.search(label)
    draft.record.links += [Link(address, label, is_work) for address in addresses]
    return bool(addresses)
