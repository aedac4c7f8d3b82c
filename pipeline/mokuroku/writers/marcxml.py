"""A MARC record as MARCXML that the schema accepts."""

import re

from mokuroku.model.marc import MarcRecord
from mokuroku.writers.markup import escaped, leaf, parent

NAMESPACE = "http://www.loc.gov/MARC21/slim"
HEAD = f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACE}">\n'
TAIL = "</collection>\n"

_CONTROL_TAG = re.compile("00[1-9A-Za-z]")
_DATA_TAG = re.compile("(?!00)(?:[0-9A-Z]{3}|[0-9a-z]{3})")


def record(marc: MarcRecord, unwritten: list[str]) -> str:
    """A field or subfield whose tag or code the schema forbids is named in `unwritten`."""
    leader = re.sub("[^0-9A-Za-z]", " ", marc.leader.ljust(24))
    length, base = (part if part.isdigit() else "00000" for part in (leader[:5], leader[12:17]))
    lines = [leaf("leader", f"{length}{leader[5]}{leader[6].strip() or 'a'}{leader[7:9]}a22{base}{leader[17:20]}4500")]
    for tag, value in marc.controls:
        lines.append(leaf("controlfield", value, tag=tag)) if _CONTROL_TAG.fullmatch(tag) else unwritten.append(tag)
    for tag, indicators, subfields in marc.fields:
        kept = [
            (code, value) for code, value in subfields if len(code) == 1 and "!" <= code <= "~" and code not in "@|"
        ]
        if not (kept and _DATA_TAG.fullmatch(tag)):
            unwritten.append(tag)
            continue
        unwritten += [f"{tag} ${subfield[0]}" for subfield in subfields if subfield not in kept]
        indicators = re.sub("[^0-9a-z]", " ", indicators).ljust(2)
        inside = (f'<subfield code="{escaped(code)}">{escaped(value)}</subfield>' for code, value in kept)
        lines.append(parent("datafield", inside, tag=tag, ind1=indicators[0], ind2=indicators[1]))
    return parent("record", lines) + "\n"
