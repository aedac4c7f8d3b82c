"""What the checks need of a record's access points. MARC's are read from its fields, which validation does not map."""

import re
from typing import NamedTuple

from mokuroku.model.heading import NAME_KINDS, HeadingKind
from mokuroku.model.marc import MarcRecord
from mokuroku.model.record import Bibliographic
from mokuroku.model.scripts import KANJI

_JAPANESE = re.compile(f"[ぁ-ヺ]|{KANJI.pattern}")
_NAMES = {"100", "110", "111", "600", "610", "611", "700", "710", "711"}
_WANTED = {*_NAMES, "880", "245", "015", "040", "041", "650", "651"}
_READ = {*_NAMES, "245", "246", "490", "650", "651", "830"}
_NOT_THE_HEADING = frozenset("eij0123456789")

Placed = tuple[str, str]
"""Where the source has a value, and the value."""


class Access(NamedTuple):
    unread: list[Placed]  # titles and names in kanji that have no reading
    kana: list[Placed]
    latin: list[Placed]
    lives: list[Placed]  # each person's dates
    numbered: list[tuple[str, str, str]]  # a heading's place, its authority number and its form
    languages: list[Placed]
    jp_numbers: list[Placed]
    rules: list[str]


def _nothing() -> Access:
    return Access([], [], [], [], [], [], [], [])


def of_marc(marc: MarcRecord) -> Access:
    """A field that is not linked to an 880 has no reading. Abroad an 880 has the script, and is no reading."""
    found, has_script = _nothing(), False
    readings = []
    for tag, indicators, subfields in marc.fields:
        if tag not in _WANTED or not subfields:
            continue
        if tag == "880":
            readings.append(subfields)
            continue
        said = dict(subfields)
        text = said.get("a", "")
        if tag == "245" or (tag in _NAMES and tag[0] != "6"):
            has_script = has_script or (tag == "245" and not text.isascii() and _JAPANESE.search(text) is not None)
            if "6" not in said and KANJI.search(text):
                found.unread.append((f"{tag} $a", text.rstrip(" /:=;,.")))
        if "d" in said and tag[1:] == "00":
            found.lives.append((f"{tag} $d", said["d"]))
        if "0" in said and tag[0] in "167" and said.keys().isdisjoint("tvxyz"):
            form = " ".join([value for code, value in subfields if code not in _NOT_THE_HEADING])
            found.numbered.append((f"{tag} $0", said["0"].strip(), form))
        elif tag == "041" and indicators[1:] != "7":
            found.languages.extend((f"041 ${code}", value.strip()) for code, value in subfields if code.islower())
        elif tag == "015" and said.get("2", "").strip() == "jnb":
            found.jp_numbers.extend(("015 $a", value.strip()) for code, value in subfields if code == "a")
        elif tag == "040":
            found.rules.extend(value.strip() for code, value in subfields if code == "e")
    for (code, link), *rest in readings if has_script else ():
        if code == "6" and link[:3] in _READ and link[4:6] != "00":
            text = " ".join([value for code, value in rest if code == "a" or (code == "b" and link[:3] == "245")])
            (found.latin if link.endswith("(B") else found.kana).append((f"880 ({link[:3]})", text))
    coded = marc.control("008")
    if len(coded) in (38, 39, 40) and coded[35:38].strip(" |"):
        found.languages.insert(0, ("008/35-37", coded[35:38]))
    return found


def of_model(record: Bibliographic, title: str, name: str, language: str) -> Access:
    """The arguments say where the source has these."""
    found = _nothing()
    names = [one.heading for one in record.contributions if one.heading.kind in NAME_KINDS]
    read = (
        [(title, record.title, record.reading if any(record.reading) else record.areas[0].reading)]
        if record.title
        else []
    )
    for place, text, reading in (*read, *((name, heading.name, heading.reading) for heading in names)):
        found.unread.extend([(place, text)] if not any(reading) and KANJI.search(text) else [])
        found.kana.extend([(place, reading.kana)] if reading.kana else [])
    for heading in record.headings:
        found.lives.extend([(name, heading.dates)] if heading.dates and heading.kind == HeadingKind.PERSON else [])
        found.numbered.extend(
            [(name, heading.match, heading.label)] if heading.match and heading.kind != HeadingKind.CLASS else []
        )
    found.languages.extend((language, code) for code in (*record.languages, *record.original_languages))
    found.jp_numbers.extend(("", value) for scheme, value in record.identifiers if scheme == "JPNO")
    found.rules.extend(record.rules)
    return found
