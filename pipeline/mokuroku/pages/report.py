"""The quality report, as pages of the site and as one file."""

from collections import Counter, defaultdict
from functools import partial
from typing import Any, NamedTuple

from mokuroku import bundled
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.findings import group_path, groups_of
from mokuroku.catalog.tables.lists import PAGE_SIZE, Row
from mokuroku.model.message import Message
from mokuroku.pages.paging import Page, page_at
from mokuroku.pages.resource import Resource
from mokuroku.pages.templates import Theme, theme_of
from mokuroku.profiles.ncr.chapters import GENERAL, LEVELS, Element, chapter, materials
from mokuroku.report.formats import as_csv
from mokuroku.report.quality import Case, Group, Quality, case_of, grouped, quality_of
from mokuroku.runs.ledger import Ledger
from mokuroku.settings import Settings

INDEX, CSV = "report/index", "report/findings.csv"

_GROUPS_SHOWN, _CASES_SHOWN = 200, 5
_OTHER = Message("other (chapter 1)", "その他 (第1章)")


class Material(NamedTuple):
    label: Message
    records: int
    meeting: list[int]  # each level
    having: list[tuple[Element, int]]


def resource(snapshot: Snapshot, path: str) -> Resource:
    """Every finding is on some page. report/1, report/2 ... are the first pages of the commonest rules."""
    if not snapshot.settings.public_findings:
        return {}
    if path == CSV:
        settings = snapshot.settings.with_(lang=snapshot.settings.page_language)
        return {"": lambda: map(str.encode, as_csv(snapshot.ledger(), settings, snapshot.has_page))}
    quality = quality_of(snapshot.ledger(), groups_of(snapshot.tallies))
    if path == INDEX:
        return {".html": partial(_index, snapshot, quality)}
    groups = {group_path(group): group for group in quality.groups}
    ranked = dict(zip(ranks(), groups, strict=False))
    page = page_at(snapshot.lists, ranked.get(path, path), groups.get, lambda start: str(int(start[:9].ljust(9, "0"))))
    return {".html": partial(_rule, snapshot, groups[page.stem], page)} if page else {}


def ranks() -> list[str]:
    return [f"report/{rank}" for rank in range(1, _GROUPS_SHOWN + 1)]


def one_file(ledger: Ledger, settings: Settings, templates: tuple[tuple[str, bytes], ...]) -> str:
    """Of a ledger that was measured."""
    cases = grouped(ledger, PAGE_SIZE)
    quality, style = quality_of(ledger, cases), (bundled.SITE / "assets/style.css").read_text("utf-8")
    values = _overview(quality) | {"shown": [(group, cases[group]) for group in quality.groups[:_GROUPS_SHOWN]]}
    return Theme(settings, templates).render(
        "report.html", "", root=settings.base_uri, alone=True, style=style, **values
    )


def _index(snapshot: Snapshot, quality: Quality) -> bytes:
    first = (
        (group, snapshot.lists.rows(group_path(group), "", most=_CASES_SHOWN))
        for group in quality.groups[:_GROUPS_SHOWN]
    )
    shown = [(group, _cases(snapshot, rows)) for group, rows in first]
    return theme_of(snapshot).page("report.html", INDEX, **_overview(quality), shown=shown, alone=False)


def _rule(snapshot: Snapshot, group: Group, page: Page) -> bytes:
    return theme_of(snapshot).page(
        "report_rule.html", page.path, group=group, cases=_cases(snapshot, page.rows), page=page
    )


def _cases(snapshot: Snapshot, rows: list[Row]) -> list[Case]:
    return [case_of(snapshot.db, int(row.item or 0), snapshot.has_page) for row in rows]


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
    return {
        "counts": quality.counts,
        "kinds": quality.kinds,
        "materials": sorted(rows, key=lambda row: -row.records),
        "hidden": hidden,
    }
