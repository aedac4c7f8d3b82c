"""The model as a MARC 21 record, in NDL's manner, for a record that did not come as one."""

import re
from collections.abc import Iterator

from mokuroku.model.access_points import RELATOR_OF, Contribution, Role, Scope, Subject
from mokuroku.model.heading import NAME_KINDS, NO_READING, UNKNOWN, Heading, HeadingKind, Reading
from mokuroku.model.marc import ALIAS, Field, MarcRecord, Subfields
from mokuroku.model.record import (
    NOTE_TAGS,
    OF_THE_WORK,
    VOLUME,
    Area,
    Bibliographic,
    Note,
    NoteKind,
    RecordStatus,
)
from mokuroku.model.relation import KINDS, Relation

# Leader/06-07, and the form of item in the 008.
_CODES = {
    "book": "am ",
    "manuscript": "tm ",
    "map": "em ",
    "score": "cm ",
    "sound": "jm ",
    "video": "gm ",
    "image": "km ",
}
_CODES |= {
    "electronic": "mm ",
    "object": "rm ",
    "braille": "amf",
    "microform": "ama",
    "serial": "as ",
    "general": "pm ",
}
# Each element's subfield, and the mark that ends the subfield before it. A second one of a kind may have another mark.
_SUBFIELDS = {
    "title_proper": ("a", ""),
    "designation": ("h", ""),
    "parallel_title": ("b", " ="),
    "other_title": ("b", " :"),
    VOLUME: ("n", "."),
    "responsibility": ("c", " /"),
    "edition": ("a", ""),
    "edition_responsibility": ("b", " /"),
    "additional_edition": ("+", ","),
    "additional_edition_responsibility": ("b", " /"),
    "scale": ("a", " ;"),
    "projection": ("b", " ;"),
    "coordinates": ("c", ""),
    "electronic_extent": ("+", ""),
    "place": ("a", " ;"),
    "publisher": ("b", " :"),
    "date": ("c", ","),
    "manufacture_place": ("e", ""),
    "manufacturer": ("f", " :"),
    "manufacture_date": ("g", ","),
    "details": ("b", " :"),
    "size": ("c", " ;"),
    "accompanying": ("e", " +"),
    "parallel_series_title": ("a", " ="),
    "series_other_title": ("+", " :"),
    "series_responsibility": ("+", " /"),
    "series_issn": ("x", ","),
    "series_numbering": ("v", " ;"),
    "subseries": ("a", "."),
    "qualification": ("q", ""),
    "terms": ("c", " :"),
}
_AROUND = {"designation": "[{}]", "coordinates": "({})", "electronic_extent": "({})"}
_TAGS = {"edition": "250  ", "publication": "260  ", "physical": "300  ", "series": "4900 ", "title": "24500"}
_TAGS |= {
    "scale": "255  ",
    "projection": "255  ",
    "coordinates": "255  ",
    "music_format": "254  ",
    "numbering": "3620 ",
}
_TAGS |= {
    "electronic_content": "256  ",
    "issn": "022  ",
    "ismn": "0242 ",
    "publisher_number": "02802",
    "plate_number": "02822",
}
_LABELLED = {"ISBN": "020  ", "ISSN": "022  ", "ISMN": "0242 ", "ISRC": "0240 ", "UPC": "0241 ", "EAN": "0243 "}
_NAME_TAGS = {"person": "001", "family": "003", "body": "102", "meeting": "112"}
_UNLABELLED = (
    NoteKind.FREQUENCY,
    NoteKind.THESIS,
    NoteKind.ACCESS,
    NoteKind.USE,
    NoteKind.SYSTEM,
    NoteKind.REPRODUCTION,
)
_SUBJECT_TAGS = {"title": "6300", "period": "648 ", "place": "651 ", "genre": "655 "}
_OF_A_NUMBER = re.compile(r"http://id\.ndl\.go\.jp/(bib|jpno)/|https://(doi\.org|lccn\.loc\.gov|ci\.nii\.ac\.jp/ncid)/")
"""A link that reading the record's numbers gives again."""

_Read = tuple[Field, Subfields, Subfields]
"""A field, with its katakana and romanised forms."""


def as_marc(record: Bibliographic) -> MarcRecord:
    kind, level, form = tuple(_CODES[record.material])
    dates = f"s{record.year}    " if record.year else "nuuuu    "
    if span := record.span:
        dates = f"{'q' if span.is_uncertain else 'm' if level != 's' else 'c' if span.is_open else 'd'}{span.first:04}{span.last:04}"
    coded = list(f"{record.stamp[2:8]:6}{dates}xx {'|' * 17}{''.join(record.languages[:1]):3} d")
    coded[29 if kind in "egkr" else 23] = form
    controls = [("001", record.id), ("003", record.agency), ("005", record.stamp), ("008", "".join(coded))]
    fields: list[Field] = []
    readings: list[Field] = []
    linked = 0
    for (tag, indicators, subfields), *forms in sorted(
        [*_description(record), *_access(record)], key=lambda read: read[0][0]
    ):
        linked += any(forms)
        number = f"{linked:02d}"
        readings += [
            ("880", indicators, [("6", f"{tag}-{number}/{script}"), *read])
            for script, read in zip(("$1", "(B"), forms, strict=True)
            if read
        ]
        fields.append((tag, indicators, [("6", f"880-{number}")] * any(forms) + subfields))
    leader = f"00000{'c' if record.status == RecordStatus.CORRECTED else 'n'}{kind}{level} a2200000 i 4500"
    return MarcRecord(leader, [control for control in controls if control[1]], fields + readings, [])


def _field(code: str, subfields: Subfields, reading: Reading = NO_READING) -> _Read:
    """`code` is the tag and the indicators."""
    kana, latin = ([("a", form)] if form else [] for form in reading)
    return (code[:3], code[3:], [subfield for subfield in subfields if subfield[1]]), kana, latin


def _description(record: Bibliographic) -> Iterator[_Read]:
    titles = [area for area in record.areas if area.kind == "title"]
    if titles:
        whole = titles[0].reading
        reading = Reading(*(_with_title(all_of, title) for all_of, title in zip(whole, record.reading, strict=True)))
        yield _field(f"2450{record.nonfiling}", _title(titles), reading)
    for area in record.areas:
        first = area.elements[0][0]
        if area.kind == "note":
            yield from (_note(note) for note in record.notes)
        elif first == "material_details":
            yield from (_note(Note(value)) for _, value in area.elements)
        elif area.kind == "identifier":
            yield from _number(area)
        elif area.kind == "publication":
            forms = ([("b", read) for publisher in record.publishers if (read := publisher.reading[n])] for n in (0, 1))
            kana, latin = (form if len(form) == len(record.publishers) else [] for form in forms)
            yield _field("260  ", _punctuated(area.elements))[0], kana, latin
        elif area.kind != "title":
            yield _field(_TAGS.get(area.kind) or _TAGS.get(first, "500  "), _punctuated(area.elements), area.reading)


def _with_title(whole: str, title: str) -> str:
    """A reading of the whole area, with a mark after the title proper's where the source had none."""
    if title and whole.startswith(title + " ") and whole[len(title) + 1] not in ":=/;[":
        return f"{title} : {whole[len(title) + 1 :]}"
    return whole or title


def _title(areas: list[Area]) -> Subfields:
    """245 has one $a. Further works follow in the subfield that is open, after their ISBD marks."""
    subfields = _punctuated(areas[0].elements, once="bc")
    if len(areas) > 1:
        code, text = subfields.pop()
        others = [" ".join(value for _, value in _punctuated(area.elements, once="bc")) for area in areas[1:]]
        if code in "bc":
            subfields.append((code, (". " if code == "c" else " ; ").join([text, *others])))
        else:
            subfields += [(code, text + " ;"), ("b", " ; ".join(others))]
    return subfields


def _punctuated(elements: list[tuple[str, str]], once: str = "") -> Subfields:
    """A code of + and those in `once` continue the subfield that is open."""
    subfields: list[tuple[str, list[str]]] = []
    previous, used = "", set()
    for key, value in elements:
        code, mark = _SUBFIELDS.get(key, ("a", " ;"))
        mark = " ;" if key == previous and key.endswith("responsibility") else mark
        value = _AROUND.get(key, "{}").format(value)
        unrepeatable = code in once or key.endswith("responsibility") or key in ("accompanying", "numbering")
        if subfields and not (mark == "." and subfields[-1][1][-1][-1] in ".!?"):
            subfields[-1][1].append(mark)
        if subfields and (code == "+" or (code in used and unrepeatable)):
            subfields[-1][1].append(f" {value}")
        else:
            subfields.append((code.replace("+", "a"), [value]))
            used.add(subfields[-1][0])
        previous = key
    return [(code, "".join(parts)) for code, parts in subfields]


def _number(area: Area) -> Iterator[_Read]:
    elements = [element for element in area.elements if element[0] != "key_title"]
    yield from (_field("222 0", [("a", value)]) for key, value in area.elements if key == "key_title")
    if not elements:
        return
    key, value = elements[0]
    code = _TAGS.get(key, "020  ")
    if key == "standard_number" and value.startswith("DOI "):
        yield _field("0247 ", [("a", value[4:]), ("2", "doi")])
        return
    if key == "standard_number":
        label, _, number = value.partition(" ")
        code, elements[0] = (_LABELLED[label], (key, number)) if label in _LABELLED else ("0248 ", (key, value))
    subfields = _punctuated(elements)
    if code[:3] in ("022", "028"):  # they have no subfield for a price, and 028 has its label in $b
        yield from (_field("020  ", [subfield]) for subfield in subfields if subfield[0] == "c")
        subfields = [
            ("b" if found == "q" else found, text.removesuffix(" :")) for found, text in subfields if found != "c"
        ]
    yield _field(code, subfields)


def _access(record: Bibliographic) -> Iterator[_Read]:
    described = {value for area in record.areas for _, value in area.elements}
    labelled = set(record.values("standard_number"))
    for scheme, value in record.identifiers:
        if scheme == "JPNO":
            yield _field("015  ", [("a", value), ("2", "jnb")])
        elif scheme in ("ErrorISBN", "ErrorISSN"):
            yield _field(_LABELLED[scheme[5:]], [("z", value)])
        elif scheme == "ISSNL":
            yield _field("035  ", [("a", f"(ISSNL){value}")])
        elif scheme == "LCCN":
            yield _field("010  ", [("a", value)])
        elif (
            scheme not in ("ISBN", "ISSN", "ISMN", "NDLBibID")
            and value not in described
            and f"{scheme} {value}" not in labelled
        ):
            yield _field("035  ", [("a", f"({scheme}){value}" if scheme else value)])
    times = [f"{time // 3600:02}{time // 60 % 60:02}{time % 60:02}" for time in record.durations]
    yield from (_field("306  ", [("a", time)]) for time in times)
    yield _field("040  ", [("a", record.agency), ("b", "jpn"), *(("e", rule) for rule in record.rules)])
    if len(record.languages) > 1 or record.original_languages:
        codes = [*(("a", code) for code in record.languages), *(("h", code) for code in record.original_languages)]
        yield _field("0411 " if record.original_languages else "0410 ", codes)
    yield from (_field("090  ", [("a", number)]) for number in record.call_numbers)
    yield from (_field("2463 ", [("a", title)], reading) for title, reading in record.other_titles)
    yield from (
        _field({"type": "336  ", "medium": "337  ", "format": "338  "}[a], [("a", term)]) for a, term in record.forms
    )
    of_relations = {
        agent.heading.id: agent.relators for relation in record.relations for agent in _headed_agents(relation)
    }
    for point in record.access_points:
        if not isinstance(point, Contribution):
            yield heading_field(point.role, point.heading, subdivisions=point.subdivisions)
        elif point.scope == Scope.PART and not point.has_heading:
            continue  # the part's statement gives it again
        elif (
            point.role == Role.CREATOR
            or point.heading.id not in of_relations
            or point.relators not in ((), of_relations[point.heading.id])
        ):
            yield heading_field(point.role, point.heading, point.relators or (RELATOR_OF[point.role],))
    yield from map(_relation, record.relations)
    yield from _holdings(record)
    for address, label, is_work in record.links:
        if not _OF_A_NUMBER.match(address):
            yield _field("85640" if is_work else "8564 ", [("u", address), ("y", label)])


def _note(note: Note) -> _Read:
    """A note's text has its label, so it needs a field that adds none."""
    if note.kind in OF_THE_WORK:
        return _field(f"{NOTE_TAGS[note.kind]}8 ", [("a", note.text)])
    return _field(f"{NOTE_TAGS[note.kind]}  " if note.kind in _UNLABELLED else "500  ", [("a", note.text)])


def holding_fields(record: Bibliographic) -> list[Field]:
    return [field for field, _, _ in _holdings(record)]


def _holdings(record: Bibliographic) -> Iterator[_Read]:
    yield from (_field("035  ", [("z", ALIAS + alias)]) for alias in record.aliases)
    for number, copy in enumerate(record.copies, 1):
        group = [("8", str(number))] * bool(copy.run)
        shelved = [
            ("a", copy.holder),
            ("b", copy.location),
            ("h", copy.call_number),
            ("p", copy.barcode),
            ("z", copy.note),
        ]
        yield _field("852  ", group + shelved)
        yield from [_field("866 0", [*group, ("a", copy.run)])] * bool(copy.run)


def _headed_agents(relation: Relation) -> tuple[Contribution, ...]:
    """Return the agent, if any, under whose name a relation is entered. One that has a statement is a linking entry."""
    return relation.agents[:1] if relation.kind in ("part", "series", "related") and not relation.statement else ()


def _relation(relation: Relation) -> _Read:
    """With the first indicator 1 it makes no note, since the description has its own."""
    numbers = [
        (code, scheme * (code == "w") + value)
        for scheme, value in relation.numbers
        if (code := "w" if scheme[0] == "(" else {"ISSN": "x", "ISBN": "z"}.get(scheme))
    ]
    label = ("i", relation.designator and f"{relation.designator}:")
    for agent in _headed_agents(relation):
        (tag, indicators, name), *read = heading_field(
            Role.CREATOR, agent.heading._replace(match="", guess=0), agent.relators
        )
        code = (
            ("8" if relation.kind == "series" else "7")
            + tag[1:]
            + indicators[0]
            + ("2" if relation.kind == "part" else " ")
        )
        kana, latin = ([*own, ("t", form)] if form else own for own, form in zip(read, relation.reading, strict=True))
        return _field(code, [label, *name, ("t", relation.title), ("v", relation.numbering), *numbers])[0], kana, latin
    subfields = [
        label,
        ("a", relation.byline),
        ("t", relation.title if numbers else relation.label),
        ("g", relation.numbering),
        *numbers,
    ]
    tag, second = KINDS[relation.kind].marc[:3], KINDS[relation.kind].marc[3:] or " "
    kana, latin = ([("t", form)] if form else [] for form in relation.reading)
    return _field(f"{tag}1{second}", subfields)[0], kana, latin


def heading_field(role: Role, heading: Heading, relators: tuple[str, ...] = (), subdivisions: str = "") -> _Read:
    source = [("0", heading.match or heading.near)]
    if heading.kind in NAME_KINDS:
        tag = ("6" if role == Role.SUBJECT else "7") + _NAME_TAGS[heading.kind]
        name = heading.label.removesuffix(heading.dates).strip() if heading.dates else heading.label
        if role != Role.SUBJECT and heading.guess == UNKNOWN:
            tag = "720 "
        contributes = [("4", code) for code in relators]
        return _field(
            tag + ("4" if role == Role.SUBJECT else " "),
            [("a", name), ("d", heading.dates), *contributes, *source],
            heading.reading,
        )
    if heading.kind == HeadingKind.CLASS:
        code = {"ddc": "08204", "lcc": "050 4", "nlm": "060 4", "udc": "080  "}.get(heading.scheme, "084  ")
        named = {"ndlc": "kktb", "ndc": "njb"}.get(heading.scheme, heading.scheme)
        if re.fullmatch("ndc[0-9]+", named):
            named = f"njb/{named[3:]:0>2}"
        return _field(code, [("a", heading.id), ("2", named * (code[:3] == "084"))])
    if heading.kind == HeadingKind.KEYWORD:
        return _field("653  ", [("a", heading.label)], heading.reading)
    parts = [*Subject(heading, subdivisions).subfields, ("2", heading.scheme), *source]
    return _field(_SUBJECT_TAGS.get(heading.facet, "650 ") + ("7" if heading.scheme else "4"), parts, heading.reading)
