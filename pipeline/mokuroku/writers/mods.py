"""The model as MODS 3.8. A reading is a second title or name, tied to the first by altRepGroup."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import count

from mokuroku.model.access_points import Contribution, Role, Scope, Subject
from mokuroku.model.heading import NAME_KINDS, UNKNOWN, Heading, HeadingKind, Reading, language_tags
from mokuroku.model.record import OPEN_END, VOLUME, Area, Bibliographic, Link, NoteKind
from mokuroku.model.relation import KINDS
from mokuroku.writers.isbd import area_text
from mokuroku.writers.markup import leaf, parent

NAMESPACE = "http://www.loc.gov/mods/v3"
HEAD = f'<?xml version="1.0" encoding="UTF-8"?>\n<modsCollection xmlns="{NAMESPACE}">\n'
TAIL = "</modsCollection>\n"

NAME_TYPES = {"person": "personal", "family": "family", "body": "corporate", "meeting": "conference"}
_RESOURCE_TYPES = {"map": "cartographic", "score": "notated music", "sound": "sound recording", "video": "moving image"}
_RESOURCE_TYPES |= {"image": "still image", "electronic": "software, multimedia", "object": "three dimensional object"}
_RESOURCE_TYPES |= {"general": "mixed material"}
_IDENTIFIERS = {
    "ErrorISBN": "isbn",
    "ErrorISSN": "issn",
    "": "local",
    "NIIBibID": "ncid",
    "Error": "local",
    "ISSNL": "issn-l",
}
_IDENTIFIERS |= {"IssueNumber": "issue-number", "MatrixNumber": "matrix-number", "PlateNumber": "music-plate"}
_IDENTIFIERS |= {"MusicNumber": "music-publisher", "VideoNumber": "videorecording-identifier"}
_IDENTIFIERS |= {"StockNumber": "stock-number", "ReportNumber": "report-number", "PublisherNumber": "publisher-number"}
_FACETS = {"place": "geographic", "period": "temporal", "genre": "genre"}
_NOTE_TYPES = {
    NoteKind.PERFORMERS: "performers",
    NoteKind.CREDITS: "creation/production credits",
    NoteKind.THESIS: "thesis",
    NoteKind.BIBLIOGRAPHY: "bibliography",
    NoteKind.LANGUAGE: "language",
    NoteKind.REFERENCES: "citation/reference",
    NoteKind.VENUE: "venue",
    NoteKind.OTHER_FORM: "additional physical form",
    NoteKind.REPRODUCTION: "reproduction",
    NoteKind.ORIGINAL: "original version",
    NoteKind.FUNDING: "funding",
    NoteKind.BIOGRAPHY: "biographical/historical",
    NoteKind.OWNERSHIP: "ownership",
    NoteKind.SYSTEM: "system details",
    NoteKind.AWARDS: "awards",
}
_CONDITIONS = {NoteKind.ACCESS: "restriction on access", NoteKind.USE: "use and reproduction"}
_NOTES = {NoteKind.CONTENTS: "tableOfContents", NoteKind.SUMMARY: "abstract", NoteKind.AUDIENCE: "targetAudience"}
_RELATED = {"hasPart": "constituent", "isPartOf": "host", "replaces": "preceding", "isReplacedBy": "succeeding"}
_RELATED |= {"series": "series", "otherEdition": "otherVersion", "otherPhysicalFormat": "otherFormat"}


def record(model: Bibliographic, iri: str) -> str:
    writer = _Writer(model)
    parts = (
        writer.titles(),
        writer.headings(),
        writer.origin(),
        writer.notes(),
        writer.relations(),
        writer.numbers(iri),
    )
    return parent("mods", (element for part in parts for element in part), version="3.8") + "\n"


class _Writer:
    def __init__(self, model: Bibliographic) -> None:
        self._model = model
        self._groups = count(1)

    def _read(
        self, name: str, children: list[str], reading: Reading, child: Callable[[str], str], **attributes: str
    ) -> list[str]:
        group = str(next(self._groups)) if any(reading) else ""
        tags = language_tags(reading, self._model.romanised_as)
        forms = zip(reading, (tag[-4:] for tag in tags), tags, strict=True)
        return [
            parent(name, children, **attributes, altRepGroup=group),
            *(
                parent(
                    name, [child(form)], **(attributes | {"usage": ""}), altRepGroup=group, script=script, xml_lang=tag
                )
                for form, script, tag in forms
                if form
            ),
        ]

    def _title(self, children: list[str], reading: Reading, **attributes: str) -> list[str]:
        return self._read("titleInfo", children, reading, lambda form: leaf("title", form), **attributes)

    def _main_title(self, children: list[str]) -> list[str]:
        rest = dict(zip(self._model.reading, self._model.reading_of_the_rest, strict=True))
        name = "subTitle" if self._model.first("other_title") else "partName"
        return self._read(
            "titleInfo", children, self._model.reading, lambda form: leaf("title", form) + leaf(name, rest[form])
        )

    def titles(self) -> Iterator[str]:
        model = self._model
        names = {"title_proper": "title", "other_title": "subTitle", VOLUME: "partNumber"}
        for number, area in enumerate(self._areas("title")):
            children = [leaf(names[key], value) for key, value in area.elements if key in names]
            yield from self._title(children, area.reading) if number else self._main_title(children)
        yield from (
            parent("titleInfo", [leaf("title", title)], type="translated") for title in model.values("parallel_title")
        )
        for title, reading in model.other_titles:
            yield from self._title([leaf("title", title)], reading, type="alternative")
        for area in self._areas("series"):
            parts = {
                "series_title": "title",
                "series_other_title": "subTitle",
                "series_numbering": "partNumber",
                "subseries": "partName",
            }
            children = self._title(
                [leaf(parts[key], value) for key, value in area.elements if key in parts], area.reading
            )
            for key, value in area.elements:
                if key == "parallel_series_title":
                    children.append(parent("titleInfo", [leaf("title", value)], type="translated"))
                children.append(leaf("identifier", value * (key == "series_issn"), type="issn"))
                children.append(
                    leaf("note", value * (key == "series_responsibility"), type="statement of responsibility")
                )
            yield parent("relatedItem", children, type="series")

    def headings(self) -> Iterator[str]:
        for point in self._model.access_points:
            if isinstance(point, Subject):
                yield from self._subject(point)
            elif point.scope != Scope.RELATED_WORK:  # whose author is named with that work
                yield from self._name(point)

    def _subject(self, subject: Subject) -> list[str]:
        heading = subject.heading
        if heading.kind == HeadingKind.CLASS:
            scheme, notation = heading.scheme.rstrip("0123456789"), f"{heading.id} {subject.item_number}".strip()
            return [leaf("classification", notation, authority=scheme, edition=heading.scheme.removeprefix(scheme))]
        if heading.facet == "genre":
            return [leaf("genre", heading.label, authority=heading.scheme, valueURI=heading.match)]
        if heading.kind in NAME_KINDS:
            return [parent("subject", [_named_subject(heading)])]
        parts, whole = [_term(*part) for part in subject.parts], partial(_term, heading.facet)
        if heading.first and heading.first.kind in NAME_KINDS:
            parts[0] = _named_subject(heading.first)
        return self._read("subject", parts, heading.reading, whole, authority=heading.scheme, valueURI=heading.match)

    def _name(self, one: Contribution) -> list[str]:
        heading, role = one.heading, "associated name" if one.role == Role.ASSOCIATED else str(one.role)
        terms = [("text", role), *(("code", code) for code in one.relators)]
        roles = (parent("role", [leaf("roleTerm", term, type=kind, authority="marcrelator")]) for kind, term in terms)
        kind = "" if heading.guess == UNKNOWN else NAME_TYPES.get(heading.kind, "")
        read = partial(leaf, "namePart")
        about = {"usage": "primary" if one.is_main_entry else "", "type": kind, "valueURI": heading.match}
        return self._read("name", [*_name_parts(heading), *roles], heading.reading, read, **about)

    def origin(self) -> Iterator[str]:
        model = self._model
        yield leaf(
            "typeOfResource",
            _RESOURCE_TYPES.get(model.material, "text"),
            manuscript="yes" * (model.material == "manuscript"),
        )
        distributors = [one for one in model.publishers if one.distributes]
        publishing = {one.name for one in model.publishers if not one.distributes}
        distributing = tuple(
            one.name for one in distributors if not any(name.startswith(one.name) for name in publishing)
        )
        elsewhere = {place for one in distributors for place in one.places}
        elsewhere -= {place for one in model.publishers if not one.distributes for place in one.places}
        for event, (place, agent, date) in {
            "publication": ("place", "publisher", "date"),
            "manufacture": ("manufacture_place", "manufacturer", "manufacture_date"),
        }.items():
            children = [
                parent("place", [leaf("placeTerm", value, type="text")])
                for value in dict.fromkeys(model.values(place))
                if value not in elsewhere
            ]
            children += [
                leaf("publisher", value) for value in model.values(agent) if not value.startswith(distributing)
            ]
            children += [
                leaf("dateIssued" if event == "publication" else "dateOther", value) for value in model.values(date)
            ]
            if event == "publication":
                children.append(leaf("dateIssued", model.year, encoding="w3cdtf", keyDate="yes"))
                if span := model.span:
                    children += [
                        leaf(
                            "dateIssued",
                            f"{year:04}",
                            encoding="w3cdtf",
                            point=point,
                            qualifier="questionable" * span.is_uncertain,
                        )
                        for point, year in (("start", span.first), ("end", span.last))
                        if year != OPEN_END
                    ]
                children.append(leaf("copyrightDate", model.copyright_year, encoding="w3cdtf"))
                children += [leaf("frequency", text) for text in model.notes_of(NoteKind.FREQUENCY)]
                children += [leaf("edition", area_text(area.elements)) for area in self._areas("edition")]
                children.append(leaf("issuance", "serial" if model.material == "serial" else "monographic"))
            yield parent("originInfo", children, eventType=event)
        for one in distributors:
            places = [parent("place", [leaf("placeTerm", place, type="text")]) for place in one.places]
            yield parent("originInfo", [*places, leaf("publisher", one.name)], eventType="distribution")
        yield from (
            parent("language", [leaf("languageTerm", code, type="code", authority="iso639-2b")], objectPart=part)
            for codes, part in ((model.languages, ""), (model.original_languages, "translation"))
            for code in codes
        )
        carrier = model.material if model.material in ("braille", "microform", "electronic") else ""
        forms = [
            leaf("form", carrier, authority="marcform"),
            *(leaf("form", value, authority="gmd") for value in model.values("designation")),
        ]
        yield parent(
            "physicalDescription",
            [
                *forms,
                *(leaf("extent", area_text(area.elements)) for area in self._areas("physical")),
                *(leaf("extent", str(seconds), unit="seconds") for seconds in model.durations),
            ],
        )

    def notes(self) -> Iterator[str]:
        model = self._model
        yield leaf(
            "note", " ; ".join(dict.fromkeys(model.values("responsibility"))), type="statement of responsibility"
        )
        for area in self._areas("material"):
            if area.elements[0][0] == "scale":
                first = dict(reversed(area.elements))
                yield parent(
                    "subject",
                    [
                        parent(
                            "cartographics",
                            [leaf(key, first.get(key, "")) for key in ("scale", "projection", "coordinates")],
                        )
                    ],
                )
            else:
                yield leaf(
                    "note",
                    area_text(area.elements),
                    type="date/sequential designation" * (area.elements[0][0] == "numbering"),
                )
        for text, kind in model.notes:
            if kind in _CONDITIONS:
                yield leaf("accessCondition", text, type=_CONDITIONS[kind])
            elif kind != NoteKind.FREQUENCY:  # which is under originInfo
                yield leaf(_NOTES.get(kind, "note"), text, type=_NOTE_TYPES.get(kind, ""))
        yield from (leaf("note", terms, type="acquisition") for terms in model.values("terms"))

    def relations(self) -> Iterator[str]:
        transcribed = set(self._model.values("series_title"))
        for relation in self._model.relations:
            if relation.kind == "series" and relation.title in transcribed:
                continue
            kind = KINDS[relation.kind]
            children = [
                *self._title([leaf("title", relation.title)], relation.reading),
                *(name for agent in relation.agents for name in self._name(agent)),
                leaf("note", relation.statement, type="statement of responsibility"),
                parent("part", [leaf("text", relation.numbering)]),
                *(
                    leaf("identifier", scheme + value, type="local")
                    if scheme[0] == "("
                    else leaf("identifier", value, type=scheme.lower())
                    for scheme, value in relation.numbers
                ),
            ]
            yield parent(
                "relatedItem",
                children,
                type=_RELATED.get(relation.kind) or _RELATED.get(kind.term, ""),
                displayLabel=relation.kind_label.ja,
            )

    def numbers(self, iri: str) -> Iterator[str]:
        model = self._model
        yield leaf("identifier", iri, type="uri")
        for scheme, value in model.identifiers:
            yield leaf(
                "identifier",
                value,
                type=_IDENTIFIERS.get(scheme, scheme.lower()),
                invalid="yes" * scheme.startswith("Error"),
            )
        yield parent(
            "location",
            [*(leaf("shelfLocator", n) for n in model.call_numbers), *map(_url, model.links)],
        )
        for copy in model.copies:
            held = (
                ("subLocation", copy.location),
                ("shelfLocator", copy.call_number),
                ("note", copy.note),
                ("enumerationAndChronology", copy.run),
            )
            about = [*(leaf(name, text) for name, text in held), leaf("itemIdentifier", copy.barcode, type="barcode")]
            yield parent(
                "location",
                [leaf("physicalLocation", copy.holder), parent("holdingSimple", [parent("copyInformation", about)])],
            )
        about = [
            leaf("recordIdentifier", model.id, source=model.agency),
            leaf("recordChangeDate", model.stamp, encoding="iso8601"),
        ]
        yield parent("recordInfo", [*about, *(leaf("descriptionStandard", rule) for rule in model.rules)])

    def _areas(self, kind: str) -> list[Area]:
        return [area for area in self._model.areas if area.kind == kind]


def _url(link: Link) -> str:
    return leaf("url", link.address, displayLabel=link.label, usage="primary" if link.is_work else "")


def _term(facet: str, text: str) -> str:
    return parent("titleInfo", [leaf("title", text)]) if facet == "title" else leaf(_FACETS.get(facet, "topic"), text)


def _named_subject(heading: Heading) -> str:
    return parent("name", _name_parts(heading), type=NAME_TYPES[heading.kind], valueURI=heading.match)


def _name_parts(heading: Heading) -> list[str]:
    """What the label has beyond the name and the dates is a title, a period or a fuller form."""
    more = heading.label.removeprefix(heading.name) if heading.label.startswith(heading.name) else ""
    more = more.replace(heading.dates, "").strip(" ,.") if heading.kind == HeadingKind.PERSON else ""
    return [
        leaf("namePart", heading.name),
        leaf("namePart", more, type="termsOfAddress"),
        leaf("namePart", heading.dates, type="date"),
    ]
