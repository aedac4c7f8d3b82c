"""The NDC tree: main classes, divisions, sections, and under each section the numbers in use."""

from collections.abc import Callable, Mapping

from mokuroku.model.message import Message
from mokuroku.pages import browse
from mokuroku.pages.browse import Bar, Files, Trail
from mokuroku.settings import Settings

TITLE = Message("Nippon Decimal Classification", "日本十進分類法 (NDC)")

Labels = Mapping[str, Message]
"""By notation."""

_MAIN_CLASSES = zip(
    (
        "General works",
        "Philosophy",
        "History",
        "Social sciences",
        "Natural sciences",
        "Technology",
        "Industry",
        "The arts",
        "Language",
        "Literature",
    ),
    ("総記", "哲学", "歴史", "社会科学", "自然科学", "技術", "産業", "芸術", "言語", "文学"),
    strict=True,
)
_BUILT_IN = {str(digit): Message(en, ja) for digit, (en, ja) in enumerate(_MAIN_CLASSES)}


def named(notation: str, labels: Labels) -> Message:
    label = _BUILT_IN.get(notation) or labels.get(notation) or Message("", "")
    return Message(f"{notation} {label.en}".strip(), f"{notation} {label.ja}".strip())


def trail_to(notation: str, labels: Labels) -> Trail:
    """The root, and each node down to the notation's section."""
    above = (notation[:length] for length in range(1, min(len(notation), 3) + 1))
    return [("browse/ndc", TITLE), *((f"browse/ndc/{node}", named(node, labels)) for node in above)]


def bars(parent: str, counts: Mapping[str, int], labels: Labels) -> list[Bar]:
    """A node with no record is shown only if it has a name."""
    nodes = [parent + digit for digit in "0123456789"]
    shown = [node for node in nodes if node in counts or not parent or node in labels]
    return [
        Bar(f"browse/ndc/{node}" if node in counts else None, named(node, labels), counts.get(node, 0))
        for node in shown
    ]


def tree(counts: Mapping[str, int], numbers: Callable[[str], list[str]], labels: Labels, settings: Settings) -> Files:
    """`counts` has the records under each node of one, two and three digits; `numbers` lists a section's."""
    yield browse.chart("browse/ndc", TITLE, bars("", counts, labels), settings)
    for node in counts:
        *trail, (path, title) = trail_to(node, labels)
        if len(node) < 3:
            yield browse.chart(path, title, bars(node, counts, labels), settings, trail)
        else:
            lines = numbers(node)
            yield from browse.listed(browse.Listing(path, title, len(lines), trail), lines, settings)
