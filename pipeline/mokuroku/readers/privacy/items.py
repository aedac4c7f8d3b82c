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
    return [field for at, field in enumerate(fields) if at not in gone and at not in emptied]


def _is_withdrawn(item: Field) -> bool:
    return any(code == "j" and verdict_of("status", value[:100]) is Verdict.WITHHOLD for code, value in item[2])


def _location_of(fields: list[Field], item: int) -> int | None:
    """Find an item's 852: the one with its link number, the only one, or the one that it follows where they alternate."""
    located = [at for at, field in enumerate(fields) if field[0] == "852"]
    if linked := [at for at in located if _links(fields[at]) & _links(fields[item])]:
        return linked[0]
    if len(located) == 1:
        return located[0]
    alternate = located and any(field[0] in ITEM_TAGS for field in fields[located[0] : located[-1]])
    return max((at for at in located if at < item), default=None) if alternate else None


def _links(field: Field) -> set[str]:
    return {re.split(r"[.\\]", value.strip())[0] for code, value in field[2] if code in "80"} - {"", "0"}
