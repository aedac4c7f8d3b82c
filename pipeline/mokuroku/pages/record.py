"""A record's page."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from mokuroku.model.finding import ERROR, Finding
from mokuroku.model.iris import heading_path, record_path
from mokuroku.model.record import VOLUME, Bibliographic
from mokuroku.pages.listing import Membership, caption
from mokuroku.pages.templates import render
from mokuroku.profiles.ncr.chapters import chapter
from mokuroku.settings import Settings
from mokuroku.writers import schema_org
from mokuroku.writers.isbd import isbd
from mokuroku.writers.marc import iso2709


class Verdict(NamedTuple):
    profile: str | None
    findings: list[Finding]
    level: int  # the highest that the record meets
    lacks: Sequence[Finding]  # for the next


def record_page(record: Bibliographic, verdict: Verdict, groups: list[Membership], settings: Settings) -> str:
    own = chapter(record.material)
    numbers = [number for _, same in groupby(area.kind for area in record.areas) for number, _ in enumerate(same, 1)]
    areas = [
        (
            own.areas[area.kind],
            [
                (None if key == VOLUME else own.elements[key], [value for _, value in same])
                for key, same in groupby(area.elements, key=lambda element: element[0])
            ],
            area.kind + str(number) * (number > 1),  # as its IRI ends
        )
        for number, area in zip(numbers, record.areas, strict=True)
    ]
    headings: dict[str, dict[str, str]] = {"names": {}, "subjects": {}, "classes": {}}
    for role, heading in record.headings:
        group = "classes" if heading.kind == "class" else "subjects" if role == "subject" else "names"
        headings[group][heading_path(heading)] = caption(heading)
    headings["series"] = {m.group: f"{m.label} {m.number}".strip() for m in groups if m.group.startswith("series/")}
    return render(
        "record.html",
        record_path(record.id),
        settings,
        record=record,
        chapter=own,
        areas=areas,
        headings=headings,
        citation=isbd(record.areas),
        profile=verdict.profile,
        findings=verdict.findings,
        valid=all(finding.severity != ERROR for finding in verdict.findings),
        level=verdict.level,
        lacks=[finding for finding in verdict.lacks if finding not in verdict.findings],
        language=schema_org.language_tag(record),
        schema_org=schema_org.description(record, settings.base_uri),
        source=iso2709.lines(marc) if (marc := record.marc or record.legacy) else "",
    )
