"""Take the withdrawn copies out of a MARC record's holdings."""

import re

from mokuroku.model.marc import Field
from mokuroku.readers.privacy.marks import Verdict, verdict_of

ITEM_TAGS = ("876", "877", "878")


def without_withdrawn_items(fields: list[Field], hidden: list[str]) -> list[Field]:
    """Drop each item whose status ($j) says that it has gone, and each location (852) that had only such items."""
    items = [at for at, field in enumerate(fields) if field[0] in ITEM_TAGS]
    if not (gone := {at for at in items if _is_withdrawn(fields[at])}):
        return fields
    hidden.append("withdrawn copies")
    places = {at: _location_of(fields, at) for at in items}
    emptied = {places[at] for at in gone} - {places[at] for at in items if at not in gone}
    if gone == set(items) and None in emptied:  # whichever location each stood in, none is left
        emptied = {at for at, field in enumerate(fields) if field[0] == "852"}
    # An 852 with a barcode is that copy, whatever has become of the items beside it.
    withdrawn = {barcode for at in gone for barcode in _barcodes(fields[at])}
    for at, field in enumerate(fields):
        if field[0] == "852" and (own := _barcodes(field)):
            if own <= withdrawn:
                fields = [*fields[:at], (*field[:2], [part for part in field[2] if part[0] != "p"]), *fields[at + 1 :]]
            elif all(_barcodes(fields[item]) for item in gone):
                emptied.discard(at)
    return [field for at, field in enumerate(fields) if at not in gone and at not in emptied]


def _is_withdrawn(item: Field) -> bool:
    return any(code == "j" and verdict_of("status", value[:100]) is Verdict.WITHHOLD for code, value in item[2])


def _location_of(fields: list[Field], item: int) -> int | None:
    """Find an item's 852: the one with its barcode or its link number, the only one, or the one that it follows where they alternate."""
    located = [at for at, field in enumerate(fields) if field[0] == "852"]
    for signs in (_barcodes, _links):
        if linked := [at for at in located if signs(fields[at]) & signs(fields[item])]:
            return linked[0]
    if len(located) == 1:
        return located[0]
    alternate = located and any(field[0] in ITEM_TAGS for field in fields[located[0] : located[-1]])
    return max((at for at in located if at < item), default=None) if alternate else None


def _barcodes(field: Field) -> set[str]:
    return {value.strip() for code, value in field[2] if code == "p"}


def _links(field: Field) -> set[str]:
    return {re.split(r"[.\\]", value.strip())[0] for code, value in field[2] if code in "80"} - {"", "0"}
