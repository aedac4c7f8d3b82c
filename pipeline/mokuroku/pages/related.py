"""What a record's page says of other resources: its own relations, and those of the records that name it."""

from typing import NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.message import Message
from mokuroku.model.relation import KINDS, Relation
from mokuroku.resources.parts import parts_of

MOST_SHOWN = 50
"""Of its parts, and of the other records that name it."""


class Line(NamedTuple):
    title: str
    path: str  # empty if we hold no record of it
    about: str


def inbound(snapshot: Snapshot, path: str, own: list[Relation]) -> list[Relation]:
    """Those that the record does not itself state."""
    rows = snapshot.lists.rows(parts_of(path), "", most=MOST_SHOWN)
    parts = [
        Relation("part", "", str(row.note).partition("\t")[2], target=entry.path)
        for row, entry in zip(rows, snapshot.entries.of_rows(rows) if rows else [], strict=True)
    ]
    stated = {(relation.target, KINDS[relation.kind].term) for relation in own}
    found = parts + snapshot.links.pointing_to(path, MOST_SHOWN)
    return [relation for relation in found if (relation.target, KINDS[relation.kind].term) not in stated]


def lines(snapshot: Snapshot, relations: list[Relation]) -> dict[Message, list[Line]]:
    """A series that we hold no record of has a page of its own, and is not among them."""
    found: dict[Message, list[Line]] = {}
    for relation in relations:
        entry = snapshot.entries.get(relation.target) if relation.target else None
        if entry or relation.kind != "series":
            about = " ".join(filter(None, (relation.byline, relation.numbering)))
            line = Line(entry.full_title if entry else relation.label, relation.target, about)
            found.setdefault(relation.kind_label, []).append(line)
    return found
