"""Find a record's traits in its codes, headings and notes. A trait is given only where the evidence is clear."""

import re
from collections import defaultdict
from collections.abc import Iterator

from mokuroku.model.access_points import Role
from mokuroku.model.heading import HeadingKind
from mokuroku.model.marc import MarcRecord, Subfields
from mokuroku.model.record import Bibliographic, NoteKind
from mokuroku.model.scripts import squeezed
from mokuroku.model.traits import Trait

_THESIS = re.compile(r"(?:博士|修士|学士|卒業|学位(?:請求)?)論文(?:$|[ (（:：\-,.])|^学位|^(?:Thesis|Dissertation)\b")
_ONLINE = re.compile(r"(?i)オンライン|online resource")
_ON_THE_TITLE_PAGE = re.compile(
    r"(?i)aut|edt|trl|ill\b|illus|cmp|com\b|compos|compil|ed\.|editor|tr\.|transl|[著編訳絵]|作曲"
)
_PRINTER = re.compile(r"(?i)prt|mfr|printer|manufacturer|印刷")
_NOTE_FOR_NUMBERING = re.compile(
    r"(?i)began|ceased|description based|no more published|創刊|終刊|[休廃]刊|記述は|記述の基盤"
)
_PICTURES = re.compile(r"(?i)図|写真|肖像|楽譜|\b(?:plates?|pl\.|maps?|illus|ill\.|atlas|port|facsim|photo)")
_PICTURES_IN_A_NOTE = re.compile(r"(?i)(?:おもに|主に|すべて|全て)(?:図|絵|写真)|(?:chiefly|all) ill")
_DETAILS_IN_A_NOTE = re.compile(
    r"(?i)ステレオ|カラー|モノクロ|白黒|ネガ|\b(?:stereo|col\.|colou?r|b&w|black and white|negative)"
)
_PROJECTION = re.compile(r"(?i)図法|投影|\bproj")
_ORIGINAL = re.compile(r"(?i)transl|翻訳|原[作著書タ]")
_BOOKLAND = re.compile("97(?:8|9[1-9])[0-9]{9,10}")
_CODED_DETAILS = {
    "s": (4, "qs"),
    "v": (3, "bcm"),
    "m": (3, "bchm"),
    "g": (3, "abchm"),
    "k": (3, "abchm"),
    "h": (3, "b"),
}
"""By 007/00, the position of the sound channels, the colour or the polarity, and the codes that a cataloguer puts in words."""
_CARRIERS = {"sound": "s", "video": "vmg", "image": "kg", "microform": "h"}
_SERIES = ("800", "810", "811", "830")
_OF_INTEREST = {
    "020",
    "024",
    "041",
    "100",
    "264",
    "300",
    "336",
    "340",
    "344",
    "502",
    "505",
    "700",
    "710",
    "730",
    "765",
    *_SERIES,
}

_Fields = dict[str, list[tuple[str, Subfields]]]
"""By tag, each field's indicators and subfields."""


def traits_of(record: Bibliographic) -> frozenset[Trait]:
    """Return the traits that a record shows. RDF that states its own is taken at its word."""
    marc = record.marc
    if record.states_its_traits:
        return record.traits
    if marc is None:
        return frozenset((*_exempting(record, None, {}), *_of_the_model(record)))
    fields: _Fields = defaultdict(list)
    for tag, indicators, subfields in marc.fields:
        if tag in _OF_INTEREST:
            fields[tag].append((indicators, subfields))
    fields = dict(fields)
    return frozenset(
        (*_exempting(record, marc, fields), *_of_headings(record, fields), *_of_codes(record, marc, fields))
    )


def _exempting(record: Bibliographic, marc: MarcRecord | None, fields: _Fields) -> Iterator[Trait]:
    if _is_a_part(record, marc):
        yield Trait.COMPONENT_PART
        return
    if "502" in fields or any(map(_THESIS.search, record.values("note"))):
        yield Trait.THESIS
    is_archival = marc is not None and (marc.leader[6] in "dfpt" or marc.leader[7] in "cd" or marc.leader[8] == "a")
    was_only_produced = "264" in fields and fields["264"][-1][0][1:] == "0"
    if is_archival or was_only_produced or record.material == "manuscript":
        yield Trait.UNPUBLISHED
    form = marc.control("008")[29 if marc.leader[6] in "efgkr" else 23 :][:1] if marc else ""
    is_remote = marc is not None and "300" not in fields and marc.control("007")[:2] == "cr"
    if form == "o" or is_remote or _ONLINE.search(record.first("extent")):
        yield Trait.ONLINE


def _is_a_part(record: Bibliographic, marc: MarcRecord | None) -> bool:
    if marc:
        return marc.leader[7] in "ab"
    if record.material == "serial":
        return any(relation.kind == "host" for relation in record.relations)
    return record.material == "general"


def _of_the_model(record: Bibliographic) -> Iterator[Trait]:
    """Find what a record that is not MARC 21 shows."""
    people = [
        one.heading.label
        for one in record.contributions
        if one.has_heading and one.role == Role.CREATOR and one.heading.kind == HeadingKind.PERSON
    ]
    if _names_an_author(record, people):
        yield Trait.NAMES_ITS_AUTHOR
    if _is_a_translation(record.languages, record.original_languages) and not record.notes_of(NoteKind.CONTENTS):
        yield Trait.TRANSLATION


def _of_headings(record: Bibliographic, fields: _Fields) -> Iterator[Trait]:
    people, printers = [], []
    for tag in ("100", "700", "710"):
        for _, subfields in fields.get(tag, ()):
            said = dict(subfields)
            if "t" in said or "5" in said or "i" in said:  # of another work, or of one copy
                continue
            roles = said.get("e", "") + said.get("4", "")
            if tag != "710" and (not roles or _ON_THE_TITLE_PAGE.search(roles)):
                people.append(said.get("a", ""))
            elif roles and _PRINTER.search(roles):
                printers.append(said.get("a", ""))
    if _names_an_author(record, people):
        yield Trait.NAMES_ITS_AUTHOR
    if printers and not _are_all_in(printers, record.values("publisher")):
        yield Trait.NAMES_ITS_PRINTER
    if traced := [subfields for tag in _SERIES for _, subfields in fields.get(tag, ())]:
        yield Trait.IN_A_SERIES
        if record.first("series_title") and not record.first("subseries") and all("v" in dict(one) for one in traced):
            yield Trait.NUMBERED_IN_A_SERIES


def _of_codes(record: Bibliographic, marc: MarcRecord, fields: _Fields) -> Iterator[Trait]:
    material, fixed = record.material, marc.control("008")
    if "041" in fields and "505" not in fields:  # a collection has no one original
        indicators, subfields = fields["041"][0]
        own, originals = ([text.strip() for code, text in subfields if code == wanted] for wanted in "ah")
        if indicators[:1] != "0" and _is_a_translation(own, originals) and not _traces_its_original(fields):
            yield Trait.TRANSLATION
    eans = (dict(said).get("a", "") for indicators, said in fields.get("024", ()) if indicators[:1] == "3")
    if any(map(_BOOKLAND.match, eans)) and "020" not in fields:  # which may call the number cancelled
        yield Trait.HAS_A_BOOKLAND_NUMBER
    if material == "book" and any("a" <= code <= "p" and code not in "fm" for code in fixed[18:22]):
        # Plates (f) are recorded in the extent, and a disc (m) as accompanying material. Other pictures may be too.
        is_said = any(map(_PICTURES.search, (*record.values("extent"), *record.values("accompanying"))))
        if not is_said and not any(map(_PICTURES_IN_A_NOTE.search, record.values("note"))):
            yield Trait.ILLUSTRATED
    elif material == "map" and re.fullmatch("[a-d][a-z]", fixed[22:24]):
        if not any(map(_PROJECTION.search, (*record.values("note"), *record.values("scale")))):
            yield Trait.PROJECTED
    elif material == "electronic" and marc.leader[6] == "m" and "a" <= fixed[26:27] <= "m" and "336" not in fields:
        yield Trait.TYPED_AS_A_FILE
    elif (
        material == "serial" and marc.leader[7] == "s" and re.match(r"[^-\[]*[0-9]{4}[^-]*-", record.first("date")[:60])
    ):
        if not any(map(_NOTE_FOR_NUMBERING.search, record.values("note"))):
            yield Trait.FIRST_ISSUE_SEEN
    elif (physical := marc.control("007")) and physical[0] in _CARRIERS.get(material, ""):
        at, telling = _CODED_DETAILS[physical[0]]
        is_said = "340" in fields or "344" in fields or any(map(_DETAILS_IN_A_NOTE.search, record.values("note")))
        if physical[at : at + 1] in set(telling) and not is_said:
            yield Trait.KNOWN_IN_DETAIL


def _traces_its_original(fields: _Fields) -> bool:
    """Tell whether a link or an added entry names the original, as RDA records do in place of a note."""
    entries = (dict(subfields) for tag in ("700", "710", "730") for _, subfields in fields.get(tag, ()))
    return "765" in fields or any(_ORIGINAL.search(entry.get("i", "")) or "l" in entry for entry in entries)


def _is_a_translation(languages: list[str], originals: list[str]) -> bool:
    """Tell whether the text is from one other language. Several originals make a collection."""
    if len(originals) != 1 or len(originals[0]) != 3:
        return False
    return originals[0] not in "".join(languages) and originals[0] not in ("mul", "und")


def _names_an_author(record: Bibliographic, people: list[str]) -> bool:
    """A heading is no evidence if another part of the description accounts for it, as a contents note may."""
    if not people or not record.title:
        return False
    if record.first("responsibility"):
        return True
    texts = [value for area in record.areas for _, value in area.elements]
    return not _are_all_in(people, [*texts, *record.other_statements])


def _are_all_in(names: list[str], texts: list[str]) -> bool:
    """Tell whether each name's first part, which is a person's family name, stands in one of some texts."""
    whole = squeezed(" ".join(texts))
    return all(squeezed(re.split("[,、(]", name)[0]).strip(".") in whole for name in names)
