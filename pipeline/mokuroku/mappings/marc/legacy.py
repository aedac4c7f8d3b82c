"""JAPAN/MARC before 2012 to the model. A field repeats by its next tag: 251, 252 ..."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass

from mokuroku.mappings.as_marc_fields import feed, feed_name, material_named
from mokuroku.mappings.draft import MORE, Draft, Elements, join_repeats, joined
from mokuroku.mappings.imprint import publisher
from mokuroku.mappings.marc import headings
from mokuroku.mappings.marc.numbers import add_languages
from mokuroku.mappings.punctuation import pieces, unwrapped
from mokuroku.model.access_points import Subject
from mokuroku.model.finding import Finding
from mokuroku.model.heading import NO_READING, Reading
from mokuroku.model.marc import MarcRecord, Subfields
from mokuroku.model.record import Bibliographic, NoteKind, RecordStatus

_MATERIALS = {"B": "manuscript", "C": "score", "E": "map", "G": "video", "H": "microform", "I": "sound", "J": "sound"}
_MATERIALS |= {"K": "image", "L": "electronic", "M": "general", "T": "braille"}
_BEFORE_ROLE = re.compile(r" ?(?://|∥|‖|/(?=[^\x00-\x7f]|\[)) ?")  # 山田花子／著
_IN_NAME = re.compile(r" ?(?://|[∥‖/,]) ?")


@dataclass(frozen=True, slots=True)
class LegacyRule:
    tags: str
    targets: dict[str, str]  # by subfield code
    apply: Callable[["_Legacy", str, Subfields, "LegacyRule"], None]


class _Legacy:
    def __init__(self, marc: MarcRecord, draft: Draft) -> None:
        self.draft = draft
        self._readings: dict[str, list[tuple[str, Reading]]] = defaultdict(list)
        for tag, _, subfields in marc.fields:
            for group in _groups(subfields) if tag[0] == "5" else ():
                read = group.get("B", "")
                self._readings[read[:3] if re.match(r"2\d\d", read) else f"2{tag[1:]}"].append(
                    (read[3:], _reading(group))
                )

    def take_readings(self, tag: str) -> list[tuple[str, Reading]]:
        """Of a title field, from 551 for 251 and so on: what each is the reading of (such as A1), and the reading."""
        return self._readings.pop(tag, [])


def _whole(readings: list[tuple[str, Reading]]) -> Reading:
    return Reading(
        *(" ".join(filter(None, forms)) for forms in zip(NO_READING, *(r for _, r in readings), strict=True))
    )


def _groups(subfields: Subfields) -> list[dict[str, str]]:
    """One field holds several headings, and a code that comes again begins the next."""
    groups: list[dict[str, str]] = []
    for code, value in subfields:
        if not groups or code in groups[-1]:
            groups.append({})
        groups[-1][code] = value
    return groups


def _reading(group: dict[str, str]) -> Reading:
    return Reading(group.get("A", ""), group.get("X", ""))


def _elements(subfields: Subfields, rule: LegacyRule) -> Elements:
    """Western books have ISBD marks at the ends of their subfields."""
    found = [(rule.targets[code], text) for _, code, text in pieces(subfields, "".join(rule.targets))]
    return [
        (
            key,
            _BEFORE_ROLE.sub(" ", text)
            if key.endswith("responsibility")
            else unwrapped(text, "[", "]")
            if key == "designation"
            else text,
        )
        for key, text in found
    ]


def _title(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    draft, readings = legacy.draft, legacy.take_readings(tag)
    whole = _whole(readings)
    if not draft.area("title"):
        draft.record.reading = next((reading for of, reading in readings if of in ("", "A", "A1")), NO_READING)
    elements: Elements = []
    for element in _elements(subfields, rule):
        if element[0] == "title_proper" and "title_proper" in dict(elements):  # another work
            draft.add("title", elements, NO_READING if whole == draft.record.reading else whole)
            elements, whole = [], NO_READING
        elements.append(element)
    draft.add("title", elements, NO_READING if whole == draft.record.reading else whole)


def _parallel_title(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    legacy.draft.parallel_titles += [(title, NO_READING) for _, title in _elements(subfields, rule)]


def _edition(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    for _, text in _elements(subfields, rule):
        feed(legacy.draft, "250", [("a", text)])


def _publication(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    draft = legacy.draft
    place: tuple[str, ...] = ()
    for key, text in _elements(subfields, rule):
        if key == "date":
            draft.dates.append(text)
            continue
        draft.publication.append((key, text))
        if key == "place":
            place = (text,)
        elif draft.record.material != "manuscript":
            draft.record.publishers += publisher(text, place)


def _physical(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    legacy.draft.add("physical", join_repeats(join_repeats(_elements(subfields, rule), "extent", ", "), "size", ", "))


def _series(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    elements: Elements = []
    for key, text in _elements(subfields, rule):
        if key == "subseries number":
            key, text = (
                (MORE, f" ; {text}") if elements and elements[-1][0] in ("subseries", MORE) else ("subseries", text)
            )
        elements.append((key, text))
    elements = joined(elements)
    for key in ("series_title", "series_numbering", "series_issn"):
        elements = join_repeats(elements, key, ", ")
    legacy.draft.add("series", elements, _whole(legacy.take_readings(tag)))


def _volume_of_set(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    """NCR's area 1 has the set's title. The volume's own is an access point, and is noted."""
    draft, elements = legacy.draft, _elements(subfields, rule)
    titles = [text for key, text in elements if key != "responsibility"]
    statements = [text for key, text in elements if key == "responsibility"]
    draft.record.other_titles += [
        (text, NO_READING if n else _whole(legacy.take_readings(tag))) for n, text in enumerate(titles)
    ]
    draft.record.other_statements += statements
    draft.note("各巻: " + " / ".join(filter(None, (" : ".join(titles), " ; ".join(statements)))), NoteKind.MINOR)


def _note(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    for _, text in _elements(subfields, rule):
        if tag == "354":
            legacy.draft.record.other_titles.append((text, NO_READING))
            text = f"原タイトル: {text}"
        legacy.draft.note(text, NoteKind.GENERAL if tag in ("350", "377") else NoteKind.MINOR)


def _isbn(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    for _, text in _elements(subfields, rule):
        feed(legacy.draft, "020", [("a", text)])


def _binding_and_price(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    area = legacy.draft.area("identifier")
    if area:
        area.elements.extend(_elements(subfields, rule))
    else:
        legacy.draft.add("identifier", _elements(subfields, rule))


def _numbers(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    record = legacy.draft.record
    for key, text in _elements(subfields, rule):
        if key == "JP number":
            feed(legacy.draft, "015", [("a", text), ("2", "jnb")])
        elif key == "call number":
            record.call_numbers.append(text.replace(" ", ""))
        elif key == "card number":
            record.identifiers.append(("NDLCardNo", text))
        else:
            add_languages(record.languages if key == "language" else record.original_languages, text)


def _names(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    """A person's family and given names are parted by a slash or a comma, and a body's are not."""
    for group in _groups(subfields):
        name, kana, latin = (_IN_NAME.sub(", ", group.get(code, "")) for code in "BAX")
        person = tag == "650" or ", " in name + kana
        shown = (name or kana or latin) if person else group.get("B") or group.get("A") or latin
        hundreds = "6" if tag == "650" else "7" if tag < "760" else "8"
        feed_name(legacy.draft, hundreds, shown, Reading(kana, latin) if person else _reading(group), person=person)


def _subjects(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    for group in _groups(subfields):
        label, kana, latin = (re.sub(" ?(?://|∥|‖) ?", "--", group.get(code, "")) for code in "BAX")
        feed(legacy.draft, "650", [("a", label or kana), ("2", "ndlsh")], Reading(kana, latin), " 7")


def _classes(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    edition = re.sub(r"\D", "", dict(subfields).get("V", ""), flags=re.ASCII)[:2].lstrip("0")
    for group in _groups(subfields):
        if notation := group.get("A", "").replace(" ", ""):
            heading = headings.class_heading("ndlc" if tag == "685" else f"ndc{edition}", notation)
            legacy.draft.record.access_points.append(Subject(heading._replace(reading=Reading("", group.get("X", "")))))


def _read_elsewhere(legacy: _Legacy, tag: str, subfields: Subfields, rule: LegacyRule) -> None:
    pass


_FORMS = {"A": "katakana", "X": "romanised", "B": "kanji"}
# fmt: off
RULES = (
    LegacyRule("251-259", {"A": "title_proper", "W": "designation", "B": "other_title", "D": "volume", "F": "responsibility"}, _title),
    LegacyRule("261", {"A": "parallel_title"}, _parallel_title),
    LegacyRule("265", {"A": "edition"}, _edition),
    LegacyRule("270", {"A": "place", "B": "publisher", "D": "date"}, _publication),
    LegacyRule("275", {"A": "extent", "B": "size", "E": "accompanying"}, _physical),
    LegacyRule("280", {"A": "series_title", "B": "series_numbering", "D": "subseries", "F": "subseries number"}, _series),
    LegacyRule("281-283", {"A": "series_title", "B": "series_other_title", "D": "series_numbering", "F": "series_responsibility",
                           "S": "subseries", "T": "subseries number", "X": "series_issn"}, _series),
    LegacyRule("291-299", {"A": "volume's title", "B": "volume's title", "D": "volume's title", "F": "responsibility"}, _volume_of_set),
    LegacyRule("350 354 377 386 387", {"A": "note"}, _note),
    LegacyRule("010", {"A": "isbn"}, _isbn),
    LegacyRule("360", {"A": "qualification", "B": "terms", "C": "terms"}, _binding_and_price),
    LegacyRule("020", {"B": "JP number"}, _numbers),
    LegacyRule("101", {"A": "language", "C": "original language"}, _numbers),
    LegacyRule("905", {"A": "call number"}, _numbers),
    LegacyRule("906", {"A": "card number"}, _numbers),
    LegacyRule("551-559 580-583 591-599", _FORMS | {"B": "which title"}, _read_elsewhere),
    LegacyRule("650 751-759 781-783 791-799", _FORMS, _names),
    LegacyRule("658", _FORMS, _subjects),
    LegacyRule("677", {"A": "class", "V": "NDC edition"}, _classes),
    LegacyRule("685", {"A": "class", "X": "romanised"}, _classes),
)
# fmt: on
_BY_TAG = {
    f"{tag:03d}": rule
    for rule in RULES
    for span in rule.tags.split()
    for tag in range(int(span[:3]), int(span[-3:]) + 1)
}


def to_model(marc: MarcRecord, whole: MarcRecord, unused: list[str]) -> tuple[Bibliographic, list[Finding]]:
    leader = marc.leader
    designations = [
        value for tag, _, subfields in marc.fields if tag == "251" for code, value in subfields if code == "W"
    ]
    material = "serial" if leader[7] == "S" else _MATERIALS.get(leader[6]) or material_named(designations) or "book"
    status = {"D": RecordStatus.DELETED, "C": RecordStatus.CORRECTED}.get(leader[5], RecordStatus.NEW)
    # Its 001 is the JP number and not today's bibliographic id, so it has an agency of its own.
    draft = Draft(
        Bibliographic(marc.control("001"), material, "JAPAN/MARC", marc.control("005"), status), from_ndl=True
    )
    legacy = _Legacy(marc, draft)
    unused += [tag for tag, _ in marc.controls if tag not in ("001", "005")]
    for tag, _, subfields in marc.fields:
        if rule := _BY_TAG.get(tag):
            rule.apply(legacy, tag, subfields, rule)
            unused += [f"{tag} ${code}" for code, _ in subfields if code not in rule.targets]
        else:
            unused.append(tag)
    findings = list(marc.findings)
    return draft.finish(findings, whole.fields), findings


def fields_for(key: str) -> list[str]:
    return [f"{rule.tags[:3]} ${code}" for rule in RULES for code, target in rule.targets.items() if target == key][:1]
