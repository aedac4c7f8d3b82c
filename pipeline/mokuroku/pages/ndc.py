"""The NDC tree: main classes, divisions, and sections with their records."""

from collections.abc import Mapping
from typing import NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.classes import MAIN_CLASSES
from mokuroku.model.heading import Heading, HeadingKind
from mokuroku.model.message import Message


class Bar(NamedTuple):
    """A line of a chart."""

    path: str | None
    label: str | Message
    size: int


Trail = list[tuple[str, str | Message]]

TITLE = Message("Nippon Decimal Classification", "日本十進分類法 (NDC)")

Labels = Mapping[str, Message]
"""By notation."""


def named(notation: str, labels: Labels) -> Message:
    label = MAIN_CLASSES.get(notation) or labels.get(notation) or Message("", "")
    return Message(f"{notation} {label.en}".strip(), f"{notation} {label.ja}".strip())


def name_of(snapshot: Snapshot, heading: Heading) -> Message | None:
    """Return a class's name in its context, or else that of the narrowest class above it that has one."""
    found = snapshot.classes.nearest_name(heading.scheme, heading.id) if heading.kind == HeadingKind.CLASS else None
    return found.shown if found else None


def trail_to(notation: str, labels: Labels) -> Trail:
    """The root, and each node down to the notation's section."""
    above = (notation[:length] for length in range(1, min(len(notation), 3) + 1))
    return [("browse/ndc", TITLE), *((f"browse/ndc/{node}", named(node, labels)) for node in above)]


def bars(snapshot: Snapshot, parent: str) -> list[Bar]:
    """A node with no class under it is shown only if it has a name."""
    labels, counts = snapshot.ndc_labels, snapshot.tallies.under("ndc", parent)
    in_use = {rest[0] for rest in snapshot.lists.sizes(f"browse/ndc/{parent}")}
    return [
        Bar(f"browse/ndc/{node}" if digit in in_use else None, named(node, labels), counts.get(digit, 0))
        for digit in "0123456789"
        if (node := parent + digit) in labels or digit in in_use or not parent
    ]
