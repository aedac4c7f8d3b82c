"""A record's page."""

from itertools import groupby

from mokuroku.model.finding import ERROR, Finding
from mokuroku.model.iris import heading_path, record_path
from mokuroku.model.record import VOLUME, Bibliographic
from mokuroku.pages.heading import caption
from mokuroku.pages.templates import render
from mokuroku.profiles.chapters import chapter
from mokuroku.settings import Settings
from mokuroku.writers.isbd import isbd


def record_page(record: Bibliographic, profile: str | None, findings: list[Finding], settings: Settings) -> str:
    own = chapter(record.material)
    areas = [
        (
            own.areas[area.kind],
            [
                (None if key == VOLUME else own.elements[key], [value for _, value in same])
                for key, same in groupby(area.elements, key=lambda element: element[0])
            ],
        )
        for area in record.areas
    ]
    headings: dict[str, dict[str, str]] = {"names": {}, "subjects": {}, "classes": {}}
    for role, heading in record.headings:
        group = "classes" if heading.kind == "class" else "subjects" if role == "subject" else "names"
        headings[group][heading_path(heading)] = caption(heading)
    return render(
        "record.html",
        record_path(record.id),
        settings,
        record=record,
        chapter=own,
        areas=areas,
        headings=headings,
        citation=isbd(record.areas),
        profile=profile,
        findings=findings,
        valid=all(finding.severity != ERROR for finding in findings),
    )
