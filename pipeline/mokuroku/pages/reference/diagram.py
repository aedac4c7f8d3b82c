"""Where the boxes and lines of a domain model go: a column for each step from the main description."""

from typing import NamedTuple

from mokuroku.pages.reference.guide import Guide

WIDTH, HEIGHT = 330, 32
_GAP_ACROSS, _GAP_DOWN = 110, 12


class Box(NamedTuple):
    id: str
    x: int
    y: int


class Line(NamedTuple):
    path: str
    occurs: str
    x: int
    y: int


class Diagram(NamedTuple):
    boxes: list[Box]
    lines: list[Line]
    width: int
    height: int
    box_size: tuple[int, int] = (WIDTH, HEIGHT)


def outline(guide: Guide) -> list[tuple[int, str, str]]:
    """Depth, template and how often it occurs there, in reading order. A template is opened only once."""
    targets = {link.target for link in guide.links if link.target != link.source}
    drawn = [
        t.id
        for t in guide.dsp.templates
        if t.id in targets or any(s.maximum != 0 for s in t.statements) or not guide.links
    ]
    rows: list[tuple[int, str, str]] = []
    seen: set[str] = set()
    waiting = [(0, name, "") for name in sorted(drawn, key=lambda name: name in targets)][::-1]
    while waiting:
        row = depth, name, _ = waiting.pop()
        if depth or name not in seen:
            rows.append(row)
        if name not in seen:
            seen.add(name)
            waiting += [(depth + 1, link.target, link.occurs) for link in reversed(guide.links) if link.source == name]
    return rows


def drawn(guide: Guide) -> Diagram:
    """The outline as a tree, so that no line crosses a box."""
    boxes: list[Box] = []
    lines: list[Line] = []
    latest: dict[int, Box] = {}
    row = -1
    previous = 0
    for depth, name, occurs in outline(guide):
        row += depth <= previous  # a first child stands beside its parent
        box = latest[depth] = Box(name, 1 + depth * (WIDTH + _GAP_ACROSS), 1 + row * (HEIGHT + _GAP_DOWN))
        boxes.append(box)
        if depth:
            parent, middle = latest[depth - 1], box.y + HEIGHT // 2
            path = f"M{parent.x + WIDTH} {parent.y + HEIGHT // 2}h{_GAP_ACROSS // 3}V{middle}H{box.x}"
            lines.append(Line(path, occurs, box.x - 8, middle - 5))
        previous = depth
    return Diagram(boxes, lines, max(box.x for box in boxes) + WIDTH + 1, boxes[-1].y + HEIGHT + 1)
