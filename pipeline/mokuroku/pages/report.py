"""The quality report, as pages of the site and as one file."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from mokuroku import resources
from mokuroku.model.message import Message
from mokuroku.pages.listing import PAGE_SIZE, paged
from mokuroku.pages.templates import render
from mokuroku.profiles.ncr.chapters import GENERAL, LEVELS, Element, chapter, materials
from mokuroku.settings import Settings

_GROUPS_SHOWN = 200
_OTHER = Message("other (chapter 1)", "その他 (第1章)")


class Case(NamedTuple):
    """One record's finding. `path` is its page, if it has one."""

    id: str | None
    title: str
    path: str | None
    file: str
    position: int
    message: Message


class Group(NamedTuple):
    """The findings of one rule on one element."""

    severity: str
    rule: str
    element: str | None
    size: int
    cases: Callable[[], Iterable[Case]]


class Quality(NamedTuple):
    counts: list[tuple[Message, int]]
    measured: Counter[tuple[str, int, str]]  # by material, level met and element keys
    groups: list[Group]  # the commonest first


class Material(NamedTuple):
    label: Message
    records: int
    meeting: list[int]  # each level
    having: list[tuple[Element, int]]


def site_pages(quality: Quality, settings: Settings) -> Iterator[tuple[str, bytes]]:
    """Every finding is on some page, and no page grows with the catalogue."""
    groups = quality.groups[:_GROUPS_SHOWN]
    shown = [(group, list(islice(group.cases(), 5))) for group in groups]
    page = render("report.html", "report/index", settings, **_overview(quality), shown=shown, alone=False)
    yield "report/index.html", page.encode()
    for number, group in enumerate(groups, 1):
        for part, cases in paged(f"report/{number}", group.cases(), group.size):
            html = render("report_rule.html", part.path, settings, group=group, cases=cases, page=part)
            yield part.path + ".html", html.encode()


def one_file(quality: Quality, settings: Settings) -> str:
    shown = [(group, list(islice(group.cases(), PAGE_SIZE))) for group in quality.groups[:_GROUPS_SHOWN]]
    style = (resources.SITE / "assets/style.css").read_text("utf-8")
    return render(
        "report.html", "", settings, root=settings.base_uri, **_overview(quality), shown=shown, alone=True, style=style
    )


def _overview(quality: Quality) -> dict[str, Any]:
    levels: dict[str, Counter[int]] = defaultdict(Counter)
    having: dict[str, Counter[str]] = defaultdict(Counter)
    for (material, level, keys), count in quality.measured.items():
        levels[material][level] += count
        having[material].update(dict.fromkeys(keys.split(), count))
    rows = [
        Material(
            _OTHER if material == GENERAL else chapter(material).description.label,
            levels[material].total(),
            [sum(count for met, count in levels[material].items() if met >= level) for level in LEVELS],
            [(e, having[material][key]) for key, e in chapter(material).elements.items() if not e.unused],
        )
        for material in (*materials(), GENERAL)
        if material in levels
    ]
    hidden = max(len(quality.groups) - _GROUPS_SHOWN, 0)
    return {"counts": quality.counts, "materials": sorted(rows, key=lambda row: -row.records), "hidden": hidden}
