"""The model as DC-NDL (RDF), in the layout that NDL Search writes and takes in.

A record is an administrative resource, a bibliographic one, and an item for each copy. What DC-NDL has no property for is a
note, labelled as NDL labels it.
"""

import re
from collections.abc import Iterable, Iterator
from urllib.parse import quote

from mokuroku.mappings import imprint
from mokuroku.mappings.dcndl.terms import ADAPTATIONS, FORMS, LABELLED_NOTES, MATERIAL_TYPES, RELATIONS, SUBJECT_LISTS
from mokuroku.mappings.role_words import relators_of
from mokuroku.model.access_points import RELATOR_OF, Contribution, Role, Scope
from mokuroku.model.heading import NAME_KINDS, NDL, NO_READING, UNKNOWN, Heading, HeadingKind, Reading
from mokuroku.model.iris import record_path
from mokuroku.model.namespaces import DC, DCAM, DCNDL, DCTERMS, FOAF, OWL, RDF, RDFS
from mokuroku.model.record import UNTYPED_SCHEMES, VOLUME, Area, Bibliographic, Copy, Note, NoteKind, Publisher
from mokuroku.model.relation import KINDS, Number, Relation
from mokuroku.model.roles import role_label
from mokuroku.writers.isbd import area_text
from mokuroku.writers.markup import escaped, leaf, parent

_PREFIXES = {"rdf": RDF, "rdfs": RDFS, "dc": DC, "dcterms": DCTERMS, "dcndl": DCNDL, "foaf": FOAF, "owl": OWL}
_PREFIXES |= {"dcam": DCAM}
_START = "<rdf:RDF" + "".join(f' xmlns:{prefix}="{iri}"' for prefix, iri in _PREFIXES.items()) + ">\n"
HEAD, TAIL = '<?xml version="1.0" encoding="UTF-8"?>\n' + _START, "</rdf:RDF>\n"

_NOTES = {
    NoteKind.SUMMARY: "dcterms:abstract",
    NoteKind.AUDIENCE: "dcterms:audience",
    NoteKind.FREQUENCY: "dcndl:publicationPeriodicity",
}
_ADDRESSES = {
    f"({NDL})": "http://id.ndl.go.jp/bib/{}",
    "JPNO": "http://id.ndl.go.jp/jpno/{}",
    "ISSN": "urn:issn:{}",
    "ISBN": "urn:isbn:{}",
}
"""How another resource is named by its number."""
_CLASS_TYPES = {"lcc": DCTERMS + "LCC", "udc": DCTERMS + "UDC", "nlm": DCTERMS + "NLM", "ddc": DCTERMS + "DDC"}
_PLACE_IN_A_SERIAL = re.compile(r"([0-9]+) (?:([0-9]+) )?(p.+)")
_DESIGNATION = re.compile(r" ?\[[^\[\]]*\]")
_FUNCTION = re.compile(r"(.+?) ?\(([^()]{1,20})\)")
_ONLY_AS_NOTES = (
    *("projection", "coordinates", "music_format", "electronic_content", "electronic_extent", "material_details"),
    "key_title",
)
"""The elements that DC-NDL has no property for."""
_LABEL_NUMBERS = ("IssueNumber", "MatrixNumber", "MusicNumber", "VideoNumber", "PublisherNumber")


def standing_alone(model: Bibliographic, base: str, library: str | None) -> str:
    """Return a record as one element, for SRU and OAI-PMH."""
    return _START + record(model, base, library) + TAIL.rstrip()


def record(model: Bibliographic, base: str, library: str | None) -> str:
    """Return a record's part of a file. `library` holds the copies that name no other."""
    iri = base + record_path(model.id)
    material, items = f"{iri}#material", [f"{iri}#item{number}" for number, _ in enumerate(model.copies, 1)]
    admin = [leaf("dcndl:catalogingRule", rule) for rule in model.rules] + [_link("dcndl:record", material)]
    described = [
        *(part for write in (_numbers, _titles, _names, _publication, _subjects, _notes) for part in write(model)),
        *(part for relation in model.relations for part in _relation(relation, base)),
        *(_link("dcndl:record", item) for item in items),
    ]
    resources = [
        parent("dcndl:BibAdminResource", admin, rdf_about=iri),
        parent("dcndl:BibResource", described, rdf_about=material),
        *(
            parent("dcndl:Item", _item(copy, model, library), rdf_about=item)
            for copy, item in zip(model.copies, items, strict=True)
        ),
    ]
    return "\n".join(resources) + "\n"


def _link(name: str, iri: str, label: str = "") -> str:
    """Return a property whose value is a resource, which may have only an IRI or only a label."""
    attributes = "".join(
        f' {key}="{escaped(text)}"' for key, text in (("rdf:resource", iri), ("rdfs:label", label)) if text
    )
    return f"<{name}{attributes}/>" if attributes else ""


def _read(reading: Reading) -> list[str]:
    return [leaf("dcndl:transcription", form) for form in reading]


def _structured(name: str, text: str, reading: Reading = NO_READING, about: str = "") -> str:
    """Return a property whose value is a text with its readings."""
    return (
        parent(name, [parent("rdf:Description", [leaf("rdf:value", text), *_read(reading)], rdf_about=about)])
        if text
        else ""
    )


def _text(area: Area, *left_out: str) -> str:
    return area_text([element for element in area.elements if element[0] not in left_out])


def _areas(model: Bibliographic, kind: str) -> list[Area]:
    return [area for area in model.areas if area.kind == kind]


def _numbers(model: Bibliographic) -> Iterator[str]:
    yield from (_link("rdfs:seeAlso", link.address) for link in model.links)
    yield _link("owl:sameAs", model.same_as)
    transcribed = {re.sub("[^0-9X]", "", area.elements[0][1]): area.elements for area in _areas(model, "identifier")}
    for scheme, value in model.identifiers:
        elements = transcribed.get(value, []) if scheme in ("ISBN", "ISSN", "ISMN") else []
        if scheme == "ISBN" and any(key == "qualification" and text in ("セット", "set") for key, text in elements):
            scheme = "SetISBN"
        name = "RIS502" if scheme in _LABEL_NUMBERS else "" if scheme in UNTYPED_SCHEMES else scheme
        written = elements[0][1] if elements else _with_its_hyphen(value) if scheme == "ISSN" else value
        yield leaf("dcterms:identifier", written, rdf_datatype=name and DCNDL + name)
    yield from (leaf("dcndl:price", price) for price in model.values("terms"))
    held = {copy.call_number for copy in model.copies}
    yield from (leaf("dcndl:callNumber", number) for number in model.call_numbers if number not in held)


def _with_its_hyphen(issn: str) -> str:
    return f"{issn[:4]}-{issn[4:]}" if len(issn) == 8 else issn


def _titles(model: Bibliographic) -> Iterator[str]:
    areas, parallel, volumes = _areas(model, "title"), model.values("parallel_title"), model.values(VOLUME)
    texts = (_text(area, "responsibility", "designation", VOLUME) for area in areas)
    title, (reading, of_the_volume) = " ; ".join(filter(None, texts)) or model.id, _title_readings(model)
    yield leaf("dcterms:title", ". ".join([title, *volumes]))
    yield _structured("dc:title", title, reading)
    yield from (
        _structured("dcndl:volume", text, NO_READING if at else of_the_volume) for at, text in enumerate(volumes)
    )
    others = dict.fromkeys(parallel, NO_READING) | dict(model.other_titles)
    yield from (_structured("dcndl:alternative", text, reading) for text, reading in others.items())
    for work in model.work_names:
        about = next((match.value for match in work.matches if match.is_an_iri), "")
        yield _structured("dcndl:uniformTitle", work.title, work.reading, about)
    for area in _areas(model, "series"):
        yield _structured("dcndl:seriesTitle", _text(area, "series_responsibility"), area.reading)
    yield from (leaf("dcndl:seriesCreator", text) for text in model.values("series_responsibility"))
    for area in _areas(model, "edition"):
        yield leaf("dcndl:edition", _text(area, "edition_responsibility"))
    yield leaf("dcndl:editionCreator", " ; ".join(model.values("edition_responsibility")))
    yield from (leaf("dcndl:volumeRange", text) for text in model.values("numbering"))


def _title_readings(model: Bibliographic) -> tuple[Reading, Reading]:
    """Return the reading of the titles, and that of the volume. An area's reading has both, and perhaps a designation."""
    first, *others = [area.reading for area in _areas(model, "title")] or [NO_READING]
    titles, volumes, has_more_titles = [], [], model.first("other_title") or model.first("parallel_title")
    for own, area, *further in zip(model.reading, first, *others, strict=True):
        rest = area.removeprefix(own) if area.startswith(own) else ""
        rest = _DESIGNATION.sub("", rest) if model.first("designation") else rest
        subtitle, _, volume = rest.partition(". ") if model.first(VOLUME) else (rest, "", "")
        titles.append(" ; ".join(filter(None, (own + subtitle if has_more_titles else own, *further))))
        volumes.append(volume)
    return Reading(*titles), Reading(*volumes)


def _names(model: Bibliographic) -> Iterator[str]:
    """Give the headings and the statements. NDL counts anybody who had a hand in the whole as a creator, with a role."""
    for one in model.contributions:
        if one.has_heading and one.role != Role.ASSOCIATED:
            if one.is_main_entry and one.role == Role.CREATOR and not one.relators and model.first("responsibility"):
                one = one._replace(relators=(RELATOR_OF[one.role],))  # the statement does not show it, so a role must
            is_named_for_it = one.scope == Scope.WHOLE and (one.role == Role.CREATOR or bool(one.relators))
            yield parent("dcterms:creator" if is_named_for_it else "dcterms:contributor", [_agent(one)])
    yield from (leaf("dc:creator", text) for text in dict.fromkeys(model.values("responsibility")))


def _agent(one: Contribution) -> str:
    heading, words = one.heading, ((code, role_label(code).ja) for code in one.relators)
    roles = [leaf("dcndl:role", word if relators_of(word) == (code,) else code) for code, word in words]
    said = [leaf("foaf:name", heading.label), *_read(heading.reading), *roles, _kind_of(heading)]
    return parent("foaf:Agent", said, rdf_about=heading.entity or heading.match)


def _kind_of(heading: Heading) -> str:
    """Say whether a name is a person's, if that is known. DC-NDL itself has only foaf:Agent."""
    kind = "Person" if heading.kind in (HeadingKind.PERSON, HeadingKind.FAMILY) else "Organization"
    return _link("rdf:type", FOAF + kind) if heading.guess != UNKNOWN else ""


def _publication(model: Bibliographic) -> Iterator[str]:
    stated = {
        (one.name, one.distributes): text for text in model.values("publisher") for one in imprint.publisher(text, ())
    }
    publishers = model.publishers or [Publisher(model.first("publisher"), (), NO_READING, False)]
    for one in publishers:
        places = one.places if one.places or publishers[1:] else model.values("place")
        yield _publisher(one, stated.get((one.name, one.distributes), one.name), places)
    yield leaf("dcterms:date", model.first("date"))
    yield leaf("dcterms:issued", model.year, rdf_datatype=DCTERMS + "W3CDTF")
    yield leaf("dcterms:dateCopyrighted", model.copyright_year, rdf_datatype=DCTERMS + "W3CDTF")
    yield leaf("dcterms:modified", model.modified, rdf_datatype=DCTERMS + "W3CDTF")
    if model.span and model.span.is_open:
        yield leaf("dcndl:publicationStatus", "継続刊行中")
    for name, codes in (("dcterms:language", model.languages), ("dcndl:originalLanguage", model.original_languages)):
        yield from (leaf(name, code, rdf_datatype=DCTERMS + "ISO639-2") for code in codes)
    yield from (leaf("dcterms:extent", _text(area)) for area in _areas(model, "physical"))
    yield _link("dcndl:materialType", *MATERIAL_TYPES[model.material])
    for name, term in ADAPTATIONS.items():
        if ("format", term) in model.forms:
            yield _link("dcndl:materialType", f"http://ndl.go.jp/ndltype/{name}", term)


def _publisher(publisher: Publisher, transcribed: str, places: Iterable[str]) -> str:
    """Give a publisher as it is transcribed. What a distributor or a printer did stands apart from its name."""
    name, function = transcribed, "頒布" if publisher.distributes else "製作" if publisher.makes else ""
    if function:
        name, function = parted.groups() if (parted := _FUNCTION.fullmatch(name)) else (publisher.name, function)
    said = [leaf("foaf:name", name), *_read(publisher.reading), leaf("dcterms:description", function)]
    said += [leaf("dcndl:location", place) for place in places]
    return parent("dcterms:publisher", [parent("foaf:Agent", said)])


def _subjects(model: Bibliographic) -> Iterator[str]:
    for heading in model.subjects:
        said = [leaf("rdf:value", heading.label), *_read(heading.reading)]
        if heading.kind in NAME_KINDS:
            said.append(_kind_of(heading))
        if not heading.match:
            said += [_link("dcam:memberOf", iri) for iri, code in SUBJECT_LISTS.items() if code == heading.scheme]
        value = parent("rdf:Description", said, rdf_about=heading.match)
        yield parent("dcndl:genre" if heading.facet == "genre" else "dcterms:subject", [value])
    for heading in model.classes:
        if heading.match:
            yield _link("dcterms:subject", heading.match)
        elif heading.scheme in _CLASS_TYPES or heading.scheme.startswith(("ndc", "ndlc")):  # DC-NDL names no others
            datatype = _CLASS_TYPES.get(heading.scheme, DCNDL + heading.scheme.upper())
            yield leaf("dc:subject", heading.id, rdf_datatype=datatype)


def _notes(model: Bibliographic) -> Iterator[str]:
    """Give the notes. One of contents is left to the parts, if the record has those."""
    has_parts = any(relation.kind == "part" for relation in model.relations)
    numbers = {f"ISSN {_with_its_hyphen(value)}" for scheme, value in model.identifiers if scheme == "ISSN"}
    notes = (note for note in model.notes if note.text not in numbers)  # a book's ISSN is a note too
    yield from (_note(note) for note in notes if not (has_parts and note.kind == NoteKind.CONTENTS))
    labelled = [("資料種別", text) for text in model.values("designation")[:1]]
    labelled += [("縮尺", text) for text in model.values("scale")]
    labelled += [
        (label, term)
        for label, aspect in FORMS.items()
        for its, term in model.forms
        if its == aspect and term not in ADAPTATIONS.values()
    ]
    for area in _areas(model, "identifier"):
        if "publisher_number" in (said := dict(area.elements)) and "qualification" in said:
            labelled.append(("レーベル名", said["qualification"]))
    if made := [
        text for key in ("manufacture_place", "manufacturer", "manufacture_date") for text in model.values(key)
    ]:
        labelled.append(("製作", ", ".join(made)))
    texts = [f"{label} : {text}" for label, text in labelled]
    texts += [text for key in _ONLY_AS_NOTES for text in model.values(key)]
    yield from (leaf("dcterms:description", text) for text in dict.fromkeys(texts))


def _note(note: Note) -> str:
    if note.kind == NoteKind.CONTENTS:
        return leaf("dcterms:tableOfContents", note.text)
    label, _, rest = note.text.partition(": ")
    if own := next((name for name, said in LABELLED_NOTES.items() if said == (label, note.kind) and rest), None):
        return leaf(("dcndl:" if "igitized" in own else "dcterms:") + own, rest)
    return leaf(_NOTES.get(note.kind, "dcterms:description"), note.text)


def _relation(relation: Relation, base: str) -> Iterator[str]:
    """Give a relation. A series has been given as its title, and a part with no number is only described."""
    addresses = list(filter(None, map(_address, relation.numbers)))
    if relation.target:
        addresses.append(f"{base}{relation.target}#material")
    if relation.kind == "part" and not addresses:
        said = [leaf("dcterms:title", relation.title), *_read(relation.reading), leaf("dc:creator", relation.byline)]
        yield parent("dcndl:partInformation", [parent("rdf:Description", said)])
    elif relation.kind != "series":
        kind, title = KINDS[relation.kind], relation.title
        if relation.kind == "host":
            yield leaf("dcndl:publicationName", title)
            parted = _PLACE_IN_A_SERIAL.fullmatch(relation.numbering)
            parts = parted.groups("") if parted else (relation.numbering, "", "")
            yield from map(leaf, ("dcndl:publicationVolume", "dcndl:number", "dcndl:pageRange"), parts)
            yield from map(_source_identifier, relation.numbers[1:] if title else ())
        elif kind.label.ja.endswith("誌") and title:  # NDL puts the kind of a serial's change before the title
            title = f"{kind.label.ja.removesuffix('誌')} : {title}"
        name = next((name for name, its in RELATIONS.items() if its == relation.kind), kind.term)
        yield _link(f"dcterms:{name}", next(iter(addresses), ""), title)


def _source_identifier(number: Number) -> str:
    """Give a further number of a host, since its link can have only one."""
    scheme, value = number
    name = "NDLBibID" if scheme == f"({NDL})" else scheme
    is_named_in_dcndl = name in ("NDLBibID", "JPNO", "NDLJP", "ISSN", "ISBN")
    return leaf("dcndl:sourceIdentifier", value, rdf_datatype=DCNDL + name) if is_named_in_dcndl else ""


def _address(number: Number) -> str:
    scheme, value = number
    if scheme == "NDLJP":
        return "https://dl.ndl.go.jp/pid/" + quote(value.rpartition("/")[2])
    return value if scheme == "URL" else _ADDRESSES.get(scheme, "").format(quote(value))


def _item(copy: Copy, model: Bibliographic, library: str | None) -> Iterable[str]:
    holder = parent("foaf:Agent", [leaf("foaf:name", copy.holder or library or "")])
    return (
        parent("dcndl:holdingAgent", [holder]),
        leaf(
            "dcndl:callNumber" if copy.call_number in model.call_numbers else "dcndl:localCallNumber", copy.call_number
        ),
        leaf("dcndl:location", copy.location),
        leaf("dcterms:identifier", copy.barcode),
        leaf("dcndl:holdingIssues", copy.run),
        leaf("dcterms:description", copy.note),
    )
