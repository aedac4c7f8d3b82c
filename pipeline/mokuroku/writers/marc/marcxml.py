"""A MARC record as MARCXML that the schema accepts."""

import re
from functools import lru_cache

from mokuroku.model.marc import MarcRecord
from mokuroku.writers.markup import escaped, leaf, needs_escaping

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
        if _CONTROL_TAG.fullmatch(tag):
            lines.append(leaf("controlfield", value, tag=tag))
        else:
            unwritten.append(tag)
    parts = ["<record>\n", *(f"  {line}\n" for line in lines if line)]
    is_plain = not needs_escaping("".join([value for _, _, subfields in marc.fields for _, value in subfields]))
    for tag, indicators, subfields in marc.fields:
        kept, refused = "", False
        for code, value in subfields:
            if code in _SUBFIELDS:
                kept += f"{_SUBFIELDS[code]}{value if is_plain else escaped(value)}</subfield>\n"
            else:
                refused = True
        if not (kept and (opening := _datafield(tag, indicators))):
            unwritten.append(tag)
            continue
        if refused:
            unwritten += [f"{tag} ${code}" for code, _ in subfields if code not in _SUBFIELDS]
        parts.append(f"{opening}{kept}  </datafield>\n")
    return "".join(parts) + "</record>\n"


@lru_cache(maxsize=2048)
def _datafield(tag: str, indicators: str) -> str | None:
    both = re.sub("[^0-9a-z]", " ", indicators).ljust(2)
    return f'  <datafield tag="{tag}" ind1="{both[0]}" ind2="{both[1]}">\n' if _DATA_TAG.fullmatch(tag) else None
