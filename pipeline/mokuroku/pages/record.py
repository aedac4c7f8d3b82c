"""A record's page, RDF and MARCXML."""

from functools import cache, partial
from itertools import groupby

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.entries import Entry, Verdict, key_on_shelf
from mokuroku.catalog.tables.findings import findings_of
from mokuroku.catalog.tables.lists import SHELF, SHELF_NEIGHBOURS
from mokuroku.mappings import readings
from mokuroku.model.access_points import Contribution, Role, Scope
from mokuroku.model.finding import ERROR, Finding
from mokuroku.model.groups import PUBLISHER, SERIES, WORK, Membership
from mokuroku.model.heading import Heading, HeadingKind, caption
from mokuroku.model.iris import heading_path
from mokuroku.model.message import Message
from mokuroku.model.record import OF_THE_WORK, VOLUME, Bibliographic, NoteKind
from mokuroku.model.relation import Relation
from mokuroku.model.roles import role_label
from mokuroku.model.scripts import is_right_to_left
from mokuroku.pages import ndc, related
from mokuroku.pages.groups import versions, volumes
from mokuroku.pages.resource import Resource
from mokuroku.pages.template_record import TemplateRecord
from mokuroku.pages.templates import theme_of
from mokuroku.profiles.ncr.chapters import chapter
from mokuroku.resources.parts import parts_of
from mokuroku.resources.record import published_nodes
from mokuroku.writers import citation, graph, group_graph, plain_json, schema_org
from mokuroku.writers.gzip_members import unpacked
from mokuroku.writers.isbd import area_text, isbd
from mokuroku.writers.languages import title_language
from mokuroku.writers.marc import iso2709, marcxml
from mokuroku.writers.rdf import syntaxes
from mokuroku.writers.record import match_nodes, with_headings

_VOLUMES = "<!--volumes--><!--/volumes-->"
"""Where a record's template has its fellow volumes."""
_FOR_READERS = ("edition", "material", "publication", "physical")


def resource(snapshot: Snapshot, path: str) -> Resource:
    if (entry := snapshot.entries.get(path)) is None:
        return _alias(snapshot, path)
    settings, (number, memberships, verdict) = snapshot.settings, snapshot.entries.about(path)
    memberships += snapshot.groups.memberships_of(path)
    record, findings = cache(partial(snapshot.record, path)), findings_of(snapshot.db, number)
    valid = all(finding.severity != ERROR for finding in findings)
    inbound = cache(lambda: related.inbound(snapshot, path, record().relations))
    in_use = syntaxes(settings.vocabulary_base, chapter(entry.material).number)

    @cache
    def nodes() -> list[graph.Node]:
        base, found = settings.base_uri, published_nodes(snapshot, record(), findings, snapshot.profile)
        graph.add_relations(found, enumerate(inbound()), base, "")
        groups = filter(None, (snapshot.headings.summary(one.group) for one in memberships))
        return found + match_nodes(record(), base) + [group_graph.named(one.path, one.label, base) for one in groups]

    @cache
    def headings() -> list[Heading]:
        """Records may give one heading in several forms, and the documents repeat the form that the store has."""
        return [snapshot.usage.used_as(heading_path(own)) or own for own in record().headings]

    def rdf(to: str) -> bytes:
        return in_use[to].document(with_headings(nodes(), headings(), to, settings)).encode()

    def as_json() -> bytes:
        of_headings = [node for heading in headings() for node in graph.heading_nodes(heading, settings.base_uri)]
        return plain_json.document(record(), nodes() + of_headings, settings).encode()

    documents: Resource = {
        ".json": as_json,
        ".html": lambda: _page(snapshot, entry, record(), inbound(), memberships, verdict, findings, valid),
        ".xml": lambda: marcxml.HEAD.encode() + unpacked(snapshot.marcxml.member(path)) + marcxml.TAIL.encode(),
    }
    return documents | {syntax.suffix: partial(rdf, to) for to, syntax in in_use.items()}


def _alias(snapshot: Snapshot, path: str) -> Resource:
    """A static host cannot redirect, so the page leads on and the other documents are the record's."""
    if not (target := snapshot.register.record_at(path)):
        return {}
    page = partial(theme_of(snapshot).page, "alias.html", path, entry=snapshot.entries.get(target))
    return resource(snapshot, target) | {".html": page}


def _page(
    snapshot: Snapshot,
    entry: Entry,
    record: Bibliographic,
    inbound: list[Relation],
    groups: list[Membership],
    verdict: Verdict,
    findings: list[Finding],
    valid: bool,
) -> bytes:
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
    headings: dict[str, dict[str, str]] = {"names": {}, "other_names": {}, "subjects": {}, "genres": {}, "classes": {}}
    roles: dict[str, list[Message]] = {}
    for point in record.access_points:
        heading, path = point.heading, heading_path(point.heading)
        roles.setdefault(path, [])
        if isinstance(point, Contribution):
            group = "names" if point.scope == Scope.WHOLE and point.role != Role.ASSOCIATED else "other_names"
            roles[path] = [role_label(code) for code in point.relators]
        else:
            group = (
                "classes" if heading.kind == HeadingKind.CLASS else "genres" if heading.facet == "genre" else "subjects"
            )
        headings[group][path] = caption(heading)
    notes = {kind: record.notes_of(kind) for kind in (NoteKind.SUMMARY, NoteKind.AUDIENCE, NoteKind.AWARDS)}
    near = snapshot.lists.around(SHELF, key_on_shelf(entry), SHELF_NEIGHBOURS) if entry.call_number else []
    parts = snapshot.lists.size(parts_of(entry.path))
    headings["series"] = {m.group: f"{m.label} {m.number}".strip() for m in groups if m.folder == SERIES}
    headings["publishers"] = {one.group: one.label for one in groups if one.folder == PUBLISHER}
    html = theme_of(snapshot).render(
        "record.html",
        entry.path,
        record=TemplateRecord(record),
        other_notes=[note.text for note in record.notes if note.kind not in OF_THE_WORK],
        links=record.links,
        chapter=own,
        areas=areas,
        headings=headings,
        roles=roles,
        work=next((one.group for one in groups if one.folder == WORK), None),
        versions=versions(snapshot, entry, groups),
        related=related.lines(snapshot, record.relations + inbound),
        all_parts=(parts_of(entry.path), parts) if parts > related.MOST_SHOWN else None,
        is_guessed=snapshot.settings.guess_readings and readings.is_lacking(record),
        citation=isbd(record.areas),
        reference=citation.reference(record),
        context_object=citation.context_object(record, snapshot.settings.base_uri + entry.path),
        stated={
            kind: [area_text(area.elements) for area in record.areas if area.kind == kind] for kind in _FOR_READERS
        },
        kana={heading_path(heading): heading.reading.kana for heading in record.headings},
        class_names={heading_path(heading): ndc.name_of(snapshot, heading) for heading in record.headings},
        notes=notes,
        neighbours=snapshot.entries.of_rows(near) if len(near) > 1 else [],
        profile=verdict.profile,
        findings=findings,
        valid=valid,
        level=verdict.level,
        lacks=[finding for finding in verdict.lacks if finding not in findings],
        language=title_language(record),
        is_right_to_left=is_right_to_left(record.title),
        is_running=bool(record.span and record.span.is_open),
        schema_org=schema_org.description(record, snapshot.settings.base_uri),
        source=iso2709.lines(marc) if (marc := record.marc or record.legacy) else "",
    )
    return html.replace(_VOLUMES, volumes(snapshot, entry, groups), 1).encode()
