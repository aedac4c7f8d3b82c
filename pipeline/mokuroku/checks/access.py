"""What the checks need of a record's access points. MARC's are read from its fields, which validation does not map."""

import re
from typing import NamedTuple

from mokuroku.mappings.role_words import relators_of
from mokuroku.model.heading import HeadingKind
from mokuroku.model.marc import MarcRecord
from mokuroku.model.record import VOLUME, Bibliographic
from mokuroku.model.roles import ASSOCIATED
from mokuroku.model.scripts import KANJI

_JAPANESE = re.compile(f"[ぁ-ヺ]|{KANJI.pattern}")
_NAMES = {"100", "110", "111", "600", "610", "611", "700", "710", "711"}
_HEADINGS = {*_NAMES, "650", "651"}
_READ = {*_HEADINGS, "245", "246", "490", "740", "830"}
_WANTED = {*_READ, "015", "040", "041"}
_READ_CODES = {"245": "abnp", "490": "av"}
_MARKS = " /:=;,."
_NO_FORMS: tuple[dict[str, str], dict[str, str]] = ({}, {})
_NOT_THE_HEADING = frozenset("eij0123456789")

Placed = tuple[str, str]
"""Where the source has a value, and the value."""


class Read(NamedTuple):
    """A title, a name or a subject, with its readings."""

    place: str  # of the text
    text: str
    reading_place: str
    kana: str
    latin: str = ""


class Entry(NamedTuple):
    """A heading in a field of MARC 21."""

    tag: str
    indicators: str
    said: dict[str, str]  # by subfield code
    kana: str


class Life(NamedTuple):
    """A person's dates."""

    place: str
    dates: str
    had_a_hand: bool = True  # in the publication, as a subject or a later owner did not


class Access(NamedTuple):
    read: list[Read]
    entries: list[Entry]
    unread: list[Placed]  # titles and names in kanji that have no reading
    kana: list[Placed]
    latin: list[Placed]
    lives: list[Life]
    numbered: list[tuple[str, str, str]]  # a heading's place, its authority number and its form
    languages: list[Placed]
    jp_numbers: list[Placed]
    rules: list[str]


def _nothing() -> Access:
    return Access(*([] for _ in Access._fields))


def of_marc(marc: MarcRecord) -> Access:
    """A field that is not linked to an 880 has no reading. Abroad an 880 has the script, and is no reading."""
    found, has_script = _nothing(), False
    forms = _forms_in_880(marc)
    for tag, indicators, subfields in marc.fields:
        if tag not in _WANTED or not subfields:
            continue
        said = dict(subfields)
        text = said.get("a", "")
        if tag == "245" or (tag in _NAMES and tag[0] != "6"):
            has_script = has_script or (tag == "245" and not text.isascii() and _JAPANESE.search(text) is not None)
            if "6" not in said and KANJI.search(text):
                found.unread.append((f"{tag} $a", text.rstrip(_MARKS)))
        kana, latin = forms.get(tag + said["6"][3:6], _NO_FORMS) if "6" in said else _NO_FORMS
        for code in _READ_CODES.get(tag, "a"):
            if code in kana and code in said:
                read = (kana[code].rstrip(_MARKS), latin.get(code, "").rstrip(_MARKS))
                found.read.append(Read(f"{tag} ${code}", said[code].rstrip(_MARKS), f"880 ({tag})", *read))
        if tag in _HEADINGS:
            found.entries.append(Entry(tag, indicators, said, kana.get("a", "").rstrip(_MARKS)))
        if "d" in said and tag[1:] == "00":
            found.lives.append(Life(f"{tag} $d", said["d"], had_a_hand=_had_a_hand(tag, said)))
        if "0" in said and tag[0] in "167" and said.keys().isdisjoint("tvxyz"):
            heading = " ".join([value for code, value in subfields if code not in _NOT_THE_HEADING])
            found.numbered.append((f"{tag} $0", said["0"].strip(), heading))
        elif tag == "041" and indicators[1:] != "7":
            found.languages.extend((f"041 ${code}", value.strip()) for code, value in subfields if code.islower())
        elif tag == "015" and said.get("2", "").strip() == "jnb":
            found.jp_numbers.extend(("015 $a", value.strip()) for code, value in subfields if code == "a")
        elif tag == "040":
            found.rules.extend(value.strip() for code, value in subfields if code == "e")
    if not has_script:
        found.read.clear()
    for link, (kana, latin) in forms.items() if has_script else ():
        for form, listed in ((kana, found.kana), (latin, found.latin)):
            if text := f"{form.get('a', '')} {form.get('b', '')}".strip() if link[:3] == "245" else form.get("a", ""):
                listed.append((f"880 ({link[:3]})", text))
    coded = marc.control("008")
    if len(coded) in (38, 39, 40) and coded[35:38].strip(" |"):
        found.languages.insert(0, ("008/35-37", coded[35:38]))
    return found


def _had_a_hand(tag: str, said: dict[str, str]) -> bool:
    """A name without a role may be an owner's, except in the 100."""
    if tag == "600" or "5" in said:
        return False
    roles = relators_of(said.get("e", "")) or tuple(said.get("4", "").split())
    return ASSOCIATED.isdisjoint(roles) if roles else tag == "100" or "6" in said


def _forms_in_880(marc: MarcRecord) -> dict[str, tuple[dict[str, str], dict[str, str]]]:
    """Return the katakana and the romanised form of each field that has a reading, by its link, such as 245-01."""
    forms: dict[str, tuple[dict[str, str], dict[str, str]]] = {}
    for tag, _, subfields in marc.fields:
        if tag == "880" and subfields and subfields[0][0] == "6":
            link = subfields[0][1]
            if link[:3] in _READ and link[4:6] != "00":
                forms.setdefault(link[:6], ({}, {}))[link.endswith("(B")].update(subfields)
    return forms


def of_model(record: Bibliographic, title: str, name: str, language: str) -> Access:
    """The arguments say where the source has these."""
    found = _nothing()
    names = [one.heading for one in record.contributions if one.has_heading]
    read = []
    if record.title:
        # With a volume, the area's reading may be the volume's alone.
        is_read_whole = not any(record.reading) and not record.first(VOLUME)
        read.append((title, record.title, record.areas[0].reading if is_read_whole else record.reading))
    for place, text, reading in (*read, *((name, heading.name, heading.reading) for heading in names)):
        found.unread.extend([(place, text)] if not any(reading) and KANJI.search(text) else [])
        if reading.kana:
            found.kana.append((place, reading.kana))
            found.read.append(Read(place, text, place, reading.kana))
    for heading in record.headings:
        found.lives.extend([Life(name, heading.dates)] if heading.dates and heading.kind == HeadingKind.PERSON else [])
        found.numbered.extend(
            [(name, heading.match, heading.label)] if heading.match and heading.kind != HeadingKind.CLASS else []
        )
    found.languages.extend((language, code) for code in (*record.languages, *record.original_languages))
    found.jp_numbers.extend(("", value) for scheme, value in record.identifiers if scheme == "JPNO")
    found.rules.extend(record.rules)
    return found
