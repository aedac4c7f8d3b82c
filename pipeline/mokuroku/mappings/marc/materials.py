"""Which chapter of NCR a record belongs to, and the fields that only some materials have."""

import re

from mokuroku.mappings import resource_types
from mokuroku.mappings.draft import MOST_SHARED, Draft, Elements, join_repeats
from mokuroku.mappings.marc.areas import publication
from mokuroku.mappings.marc.authority_numbers import matches_in
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.rule import Rule
from mokuroku.mappings.punctuation import pieces, unwrapped, whole
from mokuroku.model.finding import Finding, warning
from mokuroku.model.marc import MarcRecord
from mokuroku.model.message import Message, excerpt

# No official crosswalk was found; this one is ours. docs/profiles.md has it as a table.
_BY_TYPE = {
    **dict.fromkeys("a #", "book"),
    **dict.fromkeys("ef", "map"),
    **dict.fromkeys("cd", "score"),
    **dict.fromkeys("ij", "sound"),
    "t": "manuscript",
    "g": "video",
    "k": "image",
    "m": "electronic",
    "r": "object",
}
_BY_FORM = dict.fromkeys("abc", "microform") | dict.fromkeys("oqs", "electronic") | {"f": "braille"}
_BY_CATEGORY = {"h": "microform", "f": "braille", "c": "electronic"}
_NO_CHAPTER = {"o": Message("a kit", "キット"), "p": Message("mixed material", "混合資料")}
_WITH_EXTENT = re.compile(r"(.[^(（]*+)[(（](.+)[)）]")
_A_SIZE = re.compile(r"\d ?(?:in|cm)\b")
_RDA_ASPECTS = {"336": "type", "337": "medium", "338": "format"}


def material_of(marc: MarcRecord, coded: str, findings: list[Finding]) -> str:
    """`coded` is the 008. Braille and microform are not in the leader."""
    kind, level = marc.leader[6].lower(), marc.leader[7].lower()
    if level in "si":
        return "serial"
    material = _BY_TYPE.get(kind)
    if material and level in "ab":  # a component part has no chapter of its own
        return "general"
    if material is None:
        unknown = Message(f"of the unknown type {excerpt(kind)!r}", f"種別が不明 ({excerpt(kind)!r}) ")
        what = _NO_CHAPTER.get(kind, unknown)
        findings.append(
            warning(
                "material",
                f"the record is {what.en}, which has no chapter of its own; chapter 1 (general rules) was used",
                f"{what.ja}には専用の章がないため、第1章 (記述総則) を適用しました",
                field="leader/06-07",
                value=excerpt(marc.leader[6:8]),
            )
        )
        return "general"
    at = 29 if kind in "efgkr" else 23
    carrier = _BY_FORM.get(coded[at : at + 1])
    if carrier is None and (carrier := _BY_CATEGORY.get(marc.control("007")[:1])):
        # Without the 008's word, a 007 may be about a disc in the back of the book, or another version of it.
        carrier = None if marc.values("300", "e") or marc.values("530", "a") else carrier
    return carrier if carrier and (carrier != "electronic" or material == "book") else material


def statement(draft: Draft, field: Linked, rule: Rule) -> None:
    draft.add("material", [(rule.key_of[code], text) for _, code, text in pieces(field.subfields, rule.codes, "=")])


def mathematical_data(draft: Draft, field: Linked, rule: Rule) -> None:
    elements: Elements = []
    for mark, code, text in pieces(field.subfields, rule.codes, ";"):
        key = "projection" if code == "a" and mark == ";" and not re.search(r"\d", text) else rule.key_of[code]
        elements.append((key, unwrapped(text) if key == "coordinates" else text))
    draft.add("material", join_repeats(elements, "projection", " ; "))


def electronic_content(draft: Draft, field: Linked, rule: Rule) -> None:
    text = whole(field.subfields, rule.codes)
    if (parts := _WITH_EXTENT.fullmatch(text)) and text.count("(") <= 1:
        draft.add("material", [("electronic_content", parts[1].rstrip(" ")), ("electronic_extent", parts[2])])
    elif text:
        draft.add("material", [("electronic_content", text)])


def numbering(draft: Draft, field: Linked, rule: Rule) -> None:
    """A new sequence follows " ; ". With first indicator 1 the field is a note."""
    if field.indicators[0] != "1":
        draft.add("material", [("numbering", text) for _, _, text in pieces(field.subfields, rule.codes, ";")])
    elif text := whole(field.subfields, rule.codes):
        draft.note(text)


def old_sound_imprint(draft: Draft, field: Linked, rule: Rule) -> None:
    publication(draft, field, rule)
    for _, _, number in pieces(field.subfields, "c"):
        if all(
            number.rstrip(".") != known for _, known in draft.record.identifiers[:MOST_SHARED]
        ):  # 028 usually has it too
            draft.add("identifier", [("publisher_number", number.rstrip("."))])


def old_sound_description(draft: Draft, field: Linked, rule: Rule) -> None:
    """The size is in $b in some records and in $c in others."""
    elements = [
        ("extent" if code == "a" else "size" if _A_SIZE.search(text) else "details", text)
        for _, code, text in pieces(field.subfields, rule.codes)
    ]
    for key in rule.targets:
        elements = join_repeats(elements, key, ", ")
    draft.add("physical", sorted(elements, key=lambda element: list(rule.targets).index(element[0])))


def rda_type(draft: Draft, field: Linked, rule: Rule) -> None:
    """Add the term, or its code where there is no term. A code or an address gives its IRI in any language."""
    aspect, codes = _RDA_ASPECTS[field.tag], [text for _, _, text in pieces(field.subfields, "b")]
    terms = [text for _, _, text in pieces(field.subfields, "a")]
    draft.record.forms += [(aspect, text) for text in terms or codes]
    draft.record.form_iris += resource_types.iris_of((aspect, code) for code in codes)
    matches = matches_in(field.main, draft.record.agency, from_ndl=False)
    draft.record.form_iris += [(aspect, match.value) for match in matches if match.is_an_iri]
