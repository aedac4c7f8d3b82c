"""The model as BIBFRAME 2 in Turtle: a Work, an Instance, and an Item for each copy."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from json.encoder import encode_basestring as _text

from mokuroku.model.access_points import RELATOR_OF, AccessPoint, Contribution, Role, Scope, Subject
from mokuroku.model.groups import Group
from mokuroku.model.heading import (
    FACET_TYPES,
    NAME_KINDS,
    NO_READING,
    UNKNOWN,
    Heading,
    HeadingKind,
    Reading,
    language_tags,
)
from mokuroku.model.iris import heading_path, record_path
from mokuroku.model.namespaces import EDTF, MADS, OWL, RDF, RDFS, RELATOR, XSD
from mokuroku.model.record import OF_THE_WORK, VOLUME, Area, Bibliographic, Copy, Note, NoteKind
from mokuroku.model.relation import KINDS, Links, Relation
from mokuroku.writers.authority_graph import iso_date
from mokuroku.writers.graph import as_duration
from mokuroku.writers.isbd import area_text

_VOCABULARY = "http://id.loc.gov/vocabulary/"
_PREFIXES = {"bf": "http://id.loc.gov/ontologies/bibframe/", "bflc": "http://id.loc.gov/ontologies/bflc/"}
_PREFIXES |= {"rdf": RDF, "rdfs": RDFS, "owl": OWL, "xsd": XSD, "madsrdf": MADS, "relators": RELATOR, "edtf": EDTF}
HEAD = "".join(f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in _PREFIXES.items())

# The classes of a Work and an Instance; and RDA's content, media and carrier, where the material settles them.
_MATERIALS = {
    "book": ("Text", "Print", "txt", "n", "nc"),
    "serial": ("Text", "", "txt", "", ""),
    "manuscript": ("Manuscript", "", "txt", "n", ""),
    "map": ("Cartography", "", "cri", "", ""),
    "score": ("NotatedMusic", "", "ntm", "", ""),
    "sound": ("Audio", "", "", "s", ""),
    "video": ("MovingImage", "", "tdi", "", ""),
    "image": ("StillImage", "", "sti", "", ""),
    "electronic": ("Multimedia", "", "", "c", ""),
    "object": ("Object", "", "tdf", "n", "nr"),
    "braille": ("Text", "Tactile", "tct", "n", ""),
    "microform": ("Text", "Microform", "txt", "h", ""),
    "general": ("", "", "", "", ""),
}
_FORMS = {"type": ("content", "Content", "contentTypes"), "medium": ("media", "Media", "mediaTypes")}
_FORMS |= {"format": ("carrier", "Carrier", "carriers")}
_CLASSES = {"person": "Person", "family": "Family", "body": "Organization", "meeting": "Meeting"}
_CLASSES |= {"place": "Place", "genre": "GenreForm", "title": "Hub", "period": "Temporal"}
_IDENTIFIERS = {
    "ISBN": "Isbn",
    "ISSN": "Issn",
    "ISSNL": "IssnL",
    "ISMN": "Ismn",
    "DOI": "Doi",
    "LCCN": "Lccn",
    "JPNO": "Nbn",
    "EAN": "Ean",
    "UPC": "Upc",
    "ISRC": "Isrc",
    "CODEN": "Coden",
    "IssueNumber": "AudioIssueNumber",
    "PlateNumber": "MusicPlate",
    "MusicNumber": "MusicPublisherNumber",
    "VideoNumber": "VideoRecordingNumber",
    **{name: name for name in ("MatrixNumber", "PublisherNumber", "ReportNumber", "StockNumber")},
}
_RELATIONS = {"part": "hasPart", "host": "partOf", "series": "hasSeries", "absorbedInPart": "absorbed"}
_RELATIONS |= {"absorbedInPartBy": "absorbedBy", "otherPhysicalFormat": "relatedTo", "related": "relatedTo"}
_NOTE_TYPES = {
    NoteKind.BIBLIOGRAPHY: "biblio",
    NoteKind.LANGUAGE: "lang",
    NoteKind.PERFORMERS: "participants",
    NoteKind.OTHER_FORM: "addphys",
    NoteKind.REPRODUCTION: "repro",
    NoteKind.ORIGINAL: "orig",
    NoteKind.FUNDING: "fundinfo",
    NoteKind.BIOGRAPHY: "adminhist",
}
"""By LC's list of note types."""
_NOTE_NODES = {
    NoteKind.CONTENTS: ("tableOfContents", "TableOfContents"),
    NoteKind.SUMMARY: ("summary", "Summary"),
    NoteKind.AUDIENCE: ("intendedAudience", "IntendedAudience"),
    NoteKind.THESIS: ("dissertation", "Dissertation"),
    NoteKind.FREQUENCY: ("frequency", "Frequency"),
    NoteKind.ACCESS: ("usageAndAccessPolicy", "AccessPolicy"),
    NoteKind.USE: ("usageAndAccessPolicy", "UsePolicy"),
    NoteKind.SYSTEM: ("systemRequirement", "SystemRequirement"),
    NoteKind.VENUE: ("capture", "Capture"),
}
_NOTE_TEXTS = {NoteKind.AWARDS: "bf:awards", NoteKind.CREDITS: "bf:credits", NoteKind.OWNERSHIP: "bf:custodialHistory"}
_OF_THE_WORK = (*OF_THE_WORK, NoteKind.THESIS, NoteKind.VENUE)
_TITLE_PARTS = {"other_title": "bf:subtitle", VOLUME: "bf:partNumber"}


def record(model: Bibliographic, base: str, library: str | None, relations: list[tuple[int, Relation]]) -> str:
    iri, latin = base + record_path(model.id), model.romanised_as
    titles, admin = list(_titles(model)), f"bf:adminMetadata <{iri}#admin>"
    work = [*_work(model, base), *titles, *(said for _, one in relations for said in _relation(one, base, latin))]
    instance = [*_instance(model), *titles, *_provision(model), *_numbers(model)]
    instance += [f"bf:hasItem <{iri}#item{number}>" for number, _ in enumerate(_copies(model), 1)]
    return "".join(
        [
            _resource(f"{iri}#work", [*work, f"bf:hasInstance <{iri}#instance>", admin]),
            _resource(f"{iri}#instance", [*instance, f"bf:instanceOf <{iri}#work>", admin]),
            *(_resource(f"{iri}#item{n}", _item(copy, iri)) for n, copy in enumerate(_copies(model), 1)),
            _resource(f"{iri}#admin", _admin(model, base, library)),
            *dict.fromkeys(_heading(heading, base) for heading in model.headings if heading.kind != HeadingKind.CLASS),
            *(_matched(one, base) for one in model.access_points if any(match.is_an_iri for match in one.matches)),
            *(
                _components(one, base)
                for one in model.access_points
                if isinstance(one, Subject) and "--" in one.heading.label
            ),
        ]
    )


def links(found: Links, base: str) -> str:
    own = f"{base}{found.path}#work"
    said = [one for _, relation in found.relations for one in _relation(relation, base, found.romanised_as)]
    back = {(r.target, KINDS[r.kind].inverse) for _, r in found.relations if r.target}
    returned = (_resource(f"{base}{other}#work", [f"bf:{_RELATIONS.get(k, k)} <{own}>"]) for other, k in sorted(back))
    return _resource(own, said) + "".join(returned)


def hub(work: Group, records: list[str], base: str) -> str:
    """Return a work as a hub, which the Work of each of its records is an expression of."""
    iri, expressions = base + work.path, [f"{base}{record}#work" for record in records]
    said = ["a bf:Hub, bf:Work", *_title("Title", work.label, Reading(work.kana), "ja-Latn")]
    said += [
        f"bf:contribution {_node('Contribution', f'bf:agent <{base}{path}#agent>', 'bf:role relators:cre')}"
        for path, _ in work.creators
    ]
    said += [f"owl:sameAs <{one.value}>" if one.is_an_iri else _identifier("", one.value) for one in work.matches]
    return _resource(iri, said) + "".join(_resource(one, [f"bf:expressionOf <{iri}>"]) for one in expressions)


def _resource(iri: str, said: Iterable[str]) -> str:
    return f"\n<{iri}>\n    " + " ;\n    ".join(said) + " .\n"


def _node(kind: str, *said: str) -> str:
    return " ; ".join([f"[ a bf:{kind}", *filter(None, said)]) + " ]"


def _said(predicate: str, text: str) -> str:
    return text and f"{predicate} {_text(text)}"


def _labelled(predicate: str, kind: str, label: str) -> str:
    return label and f"bf:{predicate} [ a bf:{kind} ; rdfs:label {_text(label)} ]"


def _read(reading: Reading, latin: str) -> list[str]:
    """Each of its forms, with its language tag."""
    if not any(reading):
        return []
    return [f"{_text(form)}@{tag}" for form, tag in zip(reading, language_tags(reading, latin), strict=True) if form]


def _title(kind: str, title: str, reading: Reading, latin: str, *parts: str, rest: Reading = NO_READING) -> list[str]:
    """A title has one main title, so each reading is a title of its own. `rest` is the reading of the parts."""
    read = [
        "bf:title "
        + _node(
            "VariantTitle",
            'bf:variantType "reading"',
            f"bf:mainTitle {_text(form)}@{tag}",
            more and f"bf:subtitle {_text(more)}@{tag}",
        )
        for form, more, tag in zip(reading, rest, language_tags(reading, latin), strict=True)
        if form
    ]
    return [f"bf:title {_node(kind, _said('bf:mainTitle', title), *parts)}", *read] if title else []


def _titles(model: Bibliographic) -> Iterator[str]:
    latin = model.romanised_as
    for number, area in enumerate(_areas(model, "title")):
        parts = [_said(_TITLE_PARTS[key], value) for key, value in area.elements if key in _TITLE_PARTS]
        title = next((value for key, value in area.elements if key == "title_proper"), "")
        reading, rest = (area.reading, NO_READING) if number else (model.reading, model.reading_of_the_rest)
        yield from _title("Title", title, reading, latin, *parts, rest=rest)
        yield from (
            f"bf:title {_node('ParallelTitle', _said('bf:mainTitle', v))}"
            for k, v in area.elements
            if k == "parallel_title"
        )
    for title, reading in model.other_titles:
        yield from _title("VariantTitle", title, reading, latin)


def _forms(model: Bibliographic, aspect: str, code: str) -> list[str]:
    name, kind, scheme = _FORMS[aspect]
    stated = [_labelled(name, kind, term) for its, term in model.forms if its == aspect]
    stated += [f"bf:{name} <{iri}>" for its, iri in model.form_iris if its == aspect]
    return stated or [f"bf:{name} <{_VOCABULARY}{scheme}/{code}>"] * bool(code)


def _work(model: Bibliographic, base: str) -> Iterator[str]:
    kind, _, content, _, _ = _MATERIALS[model.material]
    issued = "Serial" if model.material == "serial" else "Monograph" * (model.material == "book")
    yield "a " + ", ".join(f"bf:{name}" for name in ("Work", kind, issued) if name)
    yield from _forms(model, "type", content)
    yield from (f"bf:language <{_VOCABULARY}languages/{code}>" for code in model.languages or ["und"])
    yield from (
        f"bf:note [ a bf:Note, <{_VOCABULARY}resourceComponents/otx> ; bf:language <{_VOCABULARY}languages/{code}> ]"
        for code in model.original_languages
    )
    primary = _primary(model.contributions)
    for point in model.access_points:
        heading = point.heading
        iri = base + heading_path(heading)
        if isinstance(point, Contribution):
            if point.scope != Scope.RELATED_WORK:  # whose author is that work's contributor, and not this one's
                yield _contribution(point, base, point is primary)
        elif heading.kind == HeadingKind.CLASS:
            yield f"bf:classification {_class(point)}"
        else:
            yield f"bf:{'genreForm' if heading.facet == 'genre' else 'subject'} <{iri}{'#agent' * (heading.kind in NAME_KINDS)}>"
    yield from _cartographic(model)
    yield from (f'bf:duration "{as_duration(seconds)}"^^xsd:duration' for seconds in model.durations)
    traced = {relation.title for relation in model.relations if relation.kind == "series"}
    for area in _areas(model, "series") if not traced else ():
        said = dict(reversed(area.elements))
        yield from _relation(
            Relation("series", said.get("series_title", ""), said.get("series_numbering", "")), base, ""
        )
    yield from (_note(note) for note in model.notes if note.kind in _OF_THE_WORK)


def _note(note: Note) -> str:
    if note.kind in _NOTE_TEXTS:
        return _said(_NOTE_TEXTS[note.kind], note.text)
    if note.kind in _NOTE_TYPES:
        return _labelled("note", f"Note, <{_VOCABULARY}mnotetype/{_NOTE_TYPES[note.kind]}>", note.text)
    return _labelled(*_NOTE_NODES.get(note.kind, ("note", "Note")), note.text)


def _cartographic(model: Bibliographic) -> Iterator[str]:
    yield from (_labelled("scale", "Scale", scale) for scale in model.values("scale"))
    said = [_labelled("projection", "Projection", text) for text in model.values("projection")]
    said += [_said("bf:coordinates", text) for text in model.values("coordinates")]
    if said:
        yield f"bf:cartographicAttributes {_node('Cartographic', *said)}"


def _primary(contributions: Sequence[Contribution]) -> Contribution | None:
    """Return the main entry or, where the cataloguer chose none, the first creator."""
    main_entry = next((one for one in contributions if one.is_main_entry), None)
    return main_entry or next((one for one in contributions if one.role == Role.CREATOR), None)


def _contribution(one: Contribution, base: str, is_primary: bool) -> str:
    roles = ", ".join(f"relators:{code}" for code in one.relators or (RELATOR_OF[one.role],))
    kinds = "bf:Contribution, bf:PrimaryContribution" if is_primary else "bf:Contribution"
    return f"bf:contribution [ a {kinds} ; bf:agent <{base}{heading_path(one.heading)}#agent> ; bf:role {roles} ]"


def _components(subject: Subject, base: str) -> str:
    """Give a subject's parts in order, as MADS/RDF has them."""
    parts = (
        f"[ a madsrdf:{FACET_TYPES.get(facet, 'Topic')} ; madsrdf:authoritativeLabel {_text(text)} ]"
        for facet, text in subject.parts
    )
    said = ["a madsrdf:ComplexSubject", f"madsrdf:componentList ( {' '.join(parts)} )"]
    return _resource(base + heading_path(subject.heading), said)


def _class(subject: Subject) -> str:
    heading = subject.heading
    scheme = heading.scheme.rstrip("0123456789")
    kind = "Classification" + {"ddc": "Ddc", "lcc": "Lcc", "nlm": "Nlm", "udc": "Udc"}.get(scheme, "")
    source = f"bf:source {_node('Source', _said('bf:code', scheme))}"
    return _node(
        kind,
        _said("bf:classificationPortion", heading.id),
        _said("bf:itemPortion", subject.item_number),
        _said("bf:edition", heading.scheme.removeprefix(scheme)),
        source,
    )


@lru_cache(maxsize=8000)  # a few headings are in most records
def _heading(heading: Heading, base: str) -> str:
    is_name = heading.kind in NAME_KINDS
    kind = _CLASSES.get(heading.facet or heading.kind, "Topic") if heading.guess != UNKNOWN else "Agent"
    said = [f"a {'bf:Agent, ' * (is_name and kind != 'Agent')}bf:{kind}"]
    said.append("rdfs:label " + ", ".join([_text(heading.label), *_read(heading.reading, heading.romanised_as)]))
    said += [f"madsrdf:isIdentifiedByAuthority <{heading.match}>"] * bool(heading.match)
    said += [f"bf:source {_node('Source', _said('bf:code', heading.scheme))}"] * bool(heading.scheme)
    return _resource(base + heading_path(heading) + "#agent" * is_name, said)


def _matched(point: AccessPoint, base: str) -> str:
    """Link an agent or a subject to the IRIs that its field has in $0 and $1."""
    iri = base + heading_path(point.heading) + ("#agent" if point.heading.kind in NAME_KINDS else "")
    is_whole = "--" not in point.heading.label  # or the IRI may be of one part alone
    predicates = ("madsrdf:isIdentifiedByAuthority", "owl:sameAs") if is_whole else ("rdfs:seeAlso", "rdfs:seeAlso")
    return _resource(iri, (f"{predicates[one.is_the_thing]} <{one.value}>" for one in point.matches if one.is_an_iri))


def _relation(relation: Relation, base: str, latin: str) -> list[str]:
    """A place in a series or a host belongs to the relation, so that has a node of its own too."""
    if relation.target:
        other = f"<{base}{relation.target}#work>"
    elif not relation.label:
        return []
    else:
        other = _node(
            "Work, bf:Series" if relation.kind == "series" else "Work",
            *_title("Title", relation.title, relation.reading, latin),
            *(_contribution(one, base, one is _primary(relation.agents)) for one in relation.agents),
            _labelled("note", "Note", relation.statement),
            *(_identifier(scheme, value) for scheme, value in relation.numbers),
        )
    said = [f"bf:{_RELATIONS.get(relation.kind, relation.kind)} {other}"]
    if relation.designator:
        relationship = _labelled("relationship", "Relationship", relation.designator)
        said.append(f"bf:relation {_node('Relation', relationship, f'bf:associatedResource {other}')}")
    if relation.numbering and relation.kind in ("series", "host"):
        name, place = ("series", "bf:seriesEnumeration") if relation.kind == "series" else ("partof", "bf:part")
        about = (f"bf:relationship <{_VOCABULARY}relationship/{name}>", _said(place, relation.numbering))
        said = [
            *said * bool(relation.target),
            f"bf:relation {_node('Relation', *about, f'bf:associatedResource {other}')}",
        ]
    return said


def _instance(model: Bibliographic) -> Iterator[str]:
    _, kind, _, media, carrier = _MATERIALS[model.material]
    yield f"a bf:Instance, bf:{kind}" if kind else "a bf:Instance"
    yield f"bf:issuance <{_VOCABULARY}issuance/{'serl' if model.material == 'serial' else 'mono'}>"
    yield from (*_forms(model, "medium", media), *_forms(model, "format", carrier))
    if statements := dict.fromkeys(model.values("responsibility")):
        yield _said("bf:responsibilityStatement", " ; ".join(statements))
    for area in model.areas:
        if area.kind in ("edition", "series", "publication"):
            yield _said(f"bf:{area.kind}Statement", area_text(area.elements))
        elif area.kind == "material" and area.elements[0][0] not in ("scale", "projection", "coordinates"):
            yield _labelled("note", "Note", area_text(area.elements))
        for key, value in area.elements:
            if key == "extent":
                yield _labelled("extent", "Extent", value)
            elif key in ("size", "terms"):
                yield _said("bf:dimensions" if key == "size" else "bf:acquisitionTerms", value)
            elif key in ("details", "accompanying"):
                yield _labelled("note", "Note", value)
    yield from (_note(note) for note in model.notes if note.kind not in _OF_THE_WORK)
    if model.copyright_year:
        yield f'bf:copyrightDate "{model.copyright_year}"^^edtf:EDTF'
    for link, label, is_work in model.links:
        if is_work:
            yield f"bf:electronicLocator <{link}>"
        if label or not is_work:
            about = _node("SupplementaryContent", _said("rdfs:label", label), f"bf:electronicLocator <{link}>")
            yield f"bf:supplementaryContent {about}" if label and not is_work else f"rdfs:seeAlso <{link}>"


def _provision(model: Bibliographic) -> Iterator[str]:
    agents: dict[str, list[str]] = {"Production" if model.material == "manuscript" else "Publication": []}
    own = next(iter(agents))
    for found in model.publishers:
        labels = ", ".join([_text(found.name), *_read(found.reading, model.romanised_as)])
        said = agents.setdefault("Distribution" if found.distributes else "Manufacture" if found.makes else own, [])
        said += [f"bf:agent [ a bf:Agent ; rdfs:label {labels} ]", _said("bflc:simpleAgent", found.name)]
        said += [_said("bflc:simplePlace", place) for place in found.places]
    if not model.publishers:
        agents[own] += [_said("bflc:simplePlace", place) for place in model.values("place")]
    if date := model.span.edtf if model.span else model.year:
        agents[own].append(f'bf:date "{date}"^^edtf:EDTF')
    agents[own].append(_said("bflc:simpleDate", model.first("date")))
    for key, name in (("manufacture_place", "Place"), ("manufacturer", "Agent"), ("manufacture_date", "Date")):
        for value in model.values(key):
            agents.setdefault("Manufacture", []).append(_said(f"bflc:simple{name}", value))
    for kind, said in agents.items():
        if any(said):
            yield f"bf:provisionActivity {_node(f'ProvisionActivity, bf:{kind}', *dict.fromkeys(said))}"


def _numbers(model: Bibliographic) -> Iterator[str]:
    qualified = {
        re.sub("[^0-9X]", "", area.elements[0][1]): " ; ".join(v for k, v in area.elements if k == "qualification")
        for area in _areas(model, "identifier")
        if area.elements[1:]
    }
    yield from (_identifier(scheme, value, qualified.get(value, "")) for scheme, value in model.identifiers)


def _identifier(scheme: str, value: str, qualifier: str = "") -> str:
    kind = _IDENTIFIERS.get(scheme.removeprefix("Error"), "Local" if scheme.removeprefix("Error") else "Identifier")
    source = "jnb" if kind == "Nbn" else scheme.strip("()") * (kind == "Local")
    status = f"bf:status <{_VOCABULARY}mstatus/cancinv>" * scheme.startswith("Error")
    named = source and f"bf:source {_node('Source', _said('bf:code', source))}"
    return f"bf:identifiedBy {_node(kind, _said('rdf:value', value), _said('bf:qualifier', qualifier), named, status)}"


def _copies(model: Bibliographic) -> list[Copy]:
    """A call number alone stands for a copy."""
    return model.copies or [Copy(call_number=number) for number in model.call_numbers]


def _item(copy: Copy, record_iri: str) -> Iterable[str]:
    said = (
        _labelled("heldBy", "Agent", copy.holder),
        _labelled("sublocation", "Sublocation", copy.location),
        _labelled("shelfMark", "ShelfMark", copy.call_number),
        copy.barcode and f"bf:identifiedBy {_node('Barcode', _said('rdf:value', copy.barcode))}",
        _labelled("enumerationAndChronology", "EnumerationAndChronology", copy.run),
        _labelled("note", "Note", copy.note),
    )
    return ["a bf:Item", f"bf:itemOf <{record_iri}#instance>", *filter(None, said)]


def _admin(model: Bibliographic, base: str, library: str | None) -> Iterator[str]:
    """The library's own catalogue is the assigner of a record that names no agency."""
    yield "a bf:AdminMetadata"
    yield _identifier(f"({model.agency})", model.id)
    yield _labelled("assigner", "Agent", model.agency or library or base)
    entered = model.marc.control("008")[:6] if model.marc else ""
    for name, digits in (("creationDate", entered), ("changeDate", model.stamp[:8])):
        if re.fullmatch("(?:[0-9]{2}){1,2}(?:0[1-9]|1[0-2])(?:0[1-9]|[12][0-9]|3[01])", digits):
            yield f'bf:{name} "{iso_date(digits)}"^^xsd:date'
    yield from (_labelled("descriptionConventions", "DescriptionConventions", rule) for rule in model.rules)


def _areas(model: Bibliographic, kind: str) -> list[Area]:
    return [area for area in model.areas if area.kind == kind]
