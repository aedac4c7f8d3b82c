"""A MARC record as MARCXML that the schema accepts."""

import re
from functools import lru_cache

from mokuroku.model.marc import MarcRecord
from mokuroku.writers.markup import escaped, leaf

NAMESPACE = "http://www.loc.gov/MARC21/slim"
HEAD = f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACE}">\n'
TAIL = "</collection>\n"

_CONTROL_TAG = re.compile("00[1-9A-Za-z]")
_DATA_TAG = re.compile("(?!00)(?:[0-9A-Z]{3}|[0-9a-z]{3})")
_SUBFIELDS = {code: f'    <subfield code="{escaped(code)}">' for code in map(chr, range(33, 127)) if code not in "@|"}


def record(marc: MarcRecord, unwritten: list[str]) -> str:
    """A field or subfield whose tag or code the schema forbids is named in `unwritten`."""
    leader = re.sub("[^0-9A-Za-z]", " ", marc.leader.ljust(24))
    length, base = (part if part.isdigit() else "00000" for part in (leader[:5], leader[12:17]))
    lines = [leaf("leader", f"{length}{leader[5]}{leader[6].strip() or 'a'}{leader[7:9]}a22{base}{leader[17:20]}4500")]
    for tag, value in marc.controls:
        lines.append(leaf("controlfield", value, tag=tag)) if _CONTROL_TAG.fullmatch(tag) else unwritten.append(tag)
    parts = ["<record>\n", *(f"  {line}\n" for line in lines if line)]
    for tag, indicators, subfields in marc.fields:
        kept = [f"{_SUBFIELDS[code]}{escaped(value)}</subfield>\n" for code, value in subfields if code in _SUBFIELDS]
        if not (kept and (opening := _datafield(tag, indicators))):
            unwritten.append(tag)
            continue
        if len(kept) < len(subfields):
            unwritten += [f"{tag} ${code}" for code, _ in subfields if code not in _SUBFIELDS]
        parts += [opening, *kept, "  </datafield>\n"]
    return "".join(parts) + "</record>\n"


@lru_cache(maxsize=2048)
def _datafield(tag: str, indicators: str) -> str | None:
    both = re.sub("[^0-9a-z]", " ", indicators).ljust(2)
    return f'  <datafield tag="{tag}" ind1="{both[0]}" ind2="{both[1]}">\n' if _DATA_TAG.fullmatch(tag) else None
