"""A DC-NDL record: its description, numbers and headings."""

import re
from collections import defaultdict
from urllib.parse import unquote

from lxml import etree

from mokuroku.mappings import dates
from mokuroku.mappings.as_marc_fields import feed, feed_name, material_named, thesis_named
from mokuroku.mappings.dcndl import relations
from mokuroku.mappings.dcndl.terms import ADAPTATIONS, FORMS, LABELLED_NOTES, SUBJECT_LISTS
from mokuroku.mappings.dcndl.values import OUR_RECORD, Said, Value, attribute, value_of
from mokuroku.mappings.draft import MOST_SHARED, Draft
from mokuroku.mappings.identifiers import add_typed
from mokuroku.mappings.marc import headings, notes
from mokuroku.mappings.marc.authority_numbers import match_of
from mokuroku.mappings.marc.marc21 import link_to_ndl
from mokuroku.mappings.marc.numbers import add_languages
from mokuroku.mappings.punctuation import without_stop
from mokuroku.mappings.role_words import relators_of
from mokuroku.model.access_points import Subject
from mokuroku.model.errors import RecordError
from mokuroku.model.finding import Finding
from mokuroku.model.heading import NDL, Reading
from mokuroku.model.iris import unescaped, web_address
from mokuroku.model.marc import Subfields
from mokuroku.model.message import Message
from mokuroku.model.namespaces import local_name
from mokuroku.model.record import OPEN_END, Bibliographic, Link, WorkName
from mokuroku.readers import xml

_OF_A_DEGREE = ("degreeName", "degreeGrantor", "dateGranted", "dissertationNumber")
LEFT_OUT = {
    "They are about NDL's record or its service, and not about the resource": (
        "BibAdminResource bibRecordCategory, BibAdminResource bibRecordSubCategory, BibAdminResource description, "
        "BibAdminResource catalogingStatus, dateAccepted, dateSubmitted, available, thumbnail"
    ),
    "It gives as a code the country of the place of publication": "publicationPlace",
}
"""By reason, the properties that are not mapped on purpose."""
_NOT_COUNTED = {f"DC-NDL {name}" for names in LEFT_OUT.values() for name in names.split(", ")}
# What each property gives. dc: and dcterms: have a title and a creator each, told apart by their structure.
USES = {
    "title": "title_proper other_title parallel_title",
    "volume": "volume",
    "volumeTitle": "volume",
    "creator": "responsibility",
    "contributor": "name",
    "alternative": "alternative_title",
    "uniformTitle": "work",
    "edition": "edition",
    "editionCreator": "edition_responsibility",
    "volumeRange": "numbering",
    "publisher": "place publisher",
    "date": "date",
    "issued": "year",
    "extent": "extent details size accompanying",
    "seriesTitle": "series_title series_numbering subseries",
    "seriesCreator": "series_responsibility",
    "description": "note designation scale projection",
    **dict.fromkeys(
        ("abstract", "publicationPeriodicity", "partInformation", "tableOfContents", *_OF_A_DEGREE), "note"
    ),
    **dict.fromkeys((*LABELLED_NOTES, "audience"), "note"),
    "dateCopyrighted": "copyright_date",
    "modified": "change_date",
    "publicationStatus": "span",
    "identifier": "isbn issn ismn publisher_number",
    "price": "terms",
    "subject": "class",
    "genre": "subject",
    "language": "language",
    "originalLanguage": "language",
    "materialType": "material",
    **dict.fromkeys(("seeAlso", "sameAs"), "link"),
    "catalogingRule": "cataloguing_rules",
    "callNumber": "call_number",
    **dict.fromkeys(relations.PROPERTIES, "relation"),
}
_READ = {
    "BibResource": set(USES),
    "BibAdminResource": {"catalogingRule"},
    "Item": set(relations.OF_A_COPY),
}
_USUAL_PARTS = ("value", "name", "label", "transcription")
_PARTS = {
    **dict.fromkeys(("creator", "contributor"), (*_USUAL_PARTS, "role")),
    "holdingAgent": ("value", "name"),
    **dict.fromkeys(relations.PROPERTIES, ("value", "label", "title")),
    "publisher": (*_USUAL_PARTS, "description", "location"),
    "partInformation": (*_USUAL_PARTS, "title", "creator"),
    "tableOfContents": ("title",),
}
"""Of a structured value, those that are kept."""
_NUMBERS = {"ISBN": "020", "SetISBN": "020", "ISSN": "022", "ISMN": "024", "RIS502": "028", "JPNO": "015"}
_CLASS = re.compile(r"https?://(?:id\.ndl\.go\.jp/class/(ndlc|ndc\d+)|dewey\.info/class)/(.+?)(?:/about)?")
_SCHEMES = re.compile(r"ndc\d*|ndlc|lcc|ddc|nlm|udc")
_ACCESS_CODE = re.compile("S[0-9]{2}P[0-9]{2}U[0-9]{2}")
_WHOLE_IMPRINT = re.compile(r"([^:;]+) : ([^:;]+?)(?: ; [\[\]0-9.-]*)?")
"""An article has its serial's place, publisher and years as one name."""
_ONE_WORD_IN_KATAKANA = re.compile("[ァ-ヶー]+")
"""It is as likely a company's name as a person's."""
_BEFORE_A_SUBSERIES = re.compile(r"(?<=[0-9])\. (?=[^\W\d])")
_AT_NDL = re.compile(r"/books/(R100000002-I)?([^#/]+)")


def to_model(resources: list[etree._Element], unused: list[str]) -> tuple[Bibliographic, list[Finding]]:
    findings: list[Finding] = []
    about, said, items = _read(resources, findings, unused)
    if not said["title"]:
        raise RecordError(Message("there is no BibResource with a title", "タイトルのある BibResource がありません"))
    kinds = [local_name(value.iri) for value in said["materialType"]] + [_labelled(said).get("資料種別", "")]
    material = material_named(kinds) or "book"
    draft = Draft(identified(about, said["identifier"], material), from_ndl=True)
    describe(draft, said, unused)
    draft.record.forms += [("format", ADAPTATIONS[kind]) for kind in kinds if kind in ADAPTATIONS]
    content = "" if draft.record.id else _content(said)
    relations.relate(draft, said)
    draft.record.copies = [copy for item in items for copy in relations.copy_of(item)]
    return draft.finish(findings, content), findings


def describe(draft: Draft, said: Said, unused: list[str]) -> None:
    """All but its relations and copies."""
    labelled = _labelled(said)
    _titles(draft, said, labelled)
    _publication(draft, said)
    _notes(draft, said)
    _numbers(draft, said, labelled)
    _headings(draft, said, unused)


def _labelled(said: Said) -> dict[str, str]:
    return {k.strip(): v.strip() for k, _, v in (value.text.partition(" : ") for value in said["description"]) if v}


def _read(resources: list[etree._Element], findings: list[Finding], unused: list[str]) -> tuple[str, Said, list[Said]]:
    """The record's IRI, its values, and those of each of its copies."""
    said: Said = defaultdict(list)
    items: list[Said] = []
    about = next((attribute(one, "about") for one in resources if xml.local(one) == "BibResource"), "")
    for resource in (
        inner for outer in resources for inner in outer.iter("{*}BibAdminResource", "{*}BibResource", "{*}Item")
    ):
        kind = xml.local(resource)
        if kind == "Item" and attribute(resource, "about").partition("#")[0] not in ("", about.partition("#")[0]):
            unused.append("DC-NDL Item of another library")
            continue
        items += [defaultdict(list)] * (kind == "Item")
        for element in resource:
            if (name := xml.local(element)) == "record":
                continue
            value = value_of(element, findings)
            if kind == "BibResource" or name == "catalogingRule" or (kind, name) == ("Item", "callNumber"):
                said[name].append(_with_kind(value, element))
            if kind == "Item":
                items[-1][name].append(value)
            if name not in _READ[kind]:
                counted = f"DC-NDL {name}" if kind == "BibResource" else f"DC-NDL {kind} {name}"
                if counted not in _NOT_COUNTED:
                    unused.append(counted)
            else:
                unused += [
                    f"DC-NDL {name} {part}" for part in value.parts if part not in _PARTS.get(name, _USUAL_PARTS)
                ]
    return about, said, items


def _content(said: Said) -> str:
    """What an id is made from, for a record that has none. It must not change, since that id is in a URI."""
    return re.sub(r"(?<=[\[ ])Value\(text=", "_Value(text=", repr(sorted(said.items())))


def _with_kind(value: Value, element: etree._Element) -> Value:
    """Give a value as its datatype what else says its kind: that a name is a person's, or which list a subject is from."""
    said = (attribute(one, "resource") for inner in element for one in inner.iterchildren("{*}type", "{*}memberOf"))
    names = (*map(xml.local, element), *(SUBJECT_LISTS.get(iri) or local_name(iri) for iri in said))
    kinds = [name for name in names if name in ("Person", "Organization", *SUBJECT_LISTS.values())]
    return value._replace(datatype=kinds[0]) if kinds else value


def identified(about: str, identifiers: list[Value], material: str) -> Bibliographic:
    """A digitised issue, or a record from another of NDL Search's sources, has no bibliographic id but its URI's."""
    stated = next((value.text for value in identifiers if value.datatype == "NDLBibID"), "")
    if (ours := OUR_RECORD.search(about)) and unescaped(ours[1]) != stated:
        return Bibliographic(unescaped(ours[1]), material, identifiers=[("NDLBibID", stated)] if stated else [])
    found = _AT_NDL.search(about)
    record = Bibliographic(stated or (found[2].removesuffix("-00") if found else ""), material, NDL)
    if record.id.isascii() and record.id.isdigit():
        link_to_ndl(record)
    if found and not (record.same_as and (found[1] or found[2].isdigit())):  # an article's number is not a book's
        record.same_as = web_address(about) or ""
    return record


def _titles(draft: Draft, said: Said, labelled: dict[str, str]) -> None:
    title = next((value for value in said["title"] if value.parts), said["title"][0])
    volumes = [value.text for value in (*said["volume"], *said["volumeTitle"])]
    statements = [value.text for value in said["creator"] if not value.parts and value.text]
    subfields = [("a", title.text), ("h", labelled.get("資料種別", "")), *(("n", volume) for volume in volumes)]
    feed(draft, "245", [*subfields, ("c", " ; ".join(statements))], title.reading)
    _add_readings_of_volumes(draft, [value.reading for value in (*said["volume"], *said["volumeTitle"])])
    displayed = next((value.text for value in said["title"] if not value.parts), "")
    for number, value in enumerate(said["alternative"]):
        is_shown = f"= {value.text}" in displayed or f" {value.text}" in displayed.removeprefix(title.text)
        parallel = number < MOST_SHARED and is_shown
        feed(draft, "246", [("a", value.text)], value.reading, " 1" if parallel else "  ")
    for value in said["uniformTitle"]:
        matches = (match_of(value.iri, ""),) if web_address(value.iri) else ()
        if value.text or matches:
            draft.record.work_names.append(WorkName(value.text, value.reading, matches))
    for value in said["edition"]:
        feed(
            draft,
            "250",
            [("a", " / ".join([value.text, *(by.text for by in said["editionCreator"][:1])]))],
            value.reading,
        )
    for number, value in enumerate(said["seriesTitle"]):
        by = "" if number else " ; ".join(found.text for found in said["seriesCreator"])
        feed(draft, "490", _series(value.text, by), value.reading)


def _series(text: str, responsibility: str) -> Subfields:
    """Part a series statement into its title, its ISSN, the number in it, and any subseries after that."""
    name, _, numbering = text.partition(" ; ")
    name, _, issn = name.partition(", ISSN ")
    numbering, *subseries = _BEFORE_A_SUBSERIES.split(numbering, maxsplit=1)
    subfields = [("a", f"{name} / {responsibility}" if responsibility else name), ("x", issn)]
    return [*subfields, ("v", f"{numbering}."), ("a", subseries[0])] if subseries else [*subfields, ("v", numbering)]


def _add_readings_of_volumes(draft: Draft, readings: list[Reading]) -> None:
    """Let them follow the title's in the reading of the area. A volume's in digits is only a key for sorting."""
    kana = [reading.kana for reading in readings if reading.kana]
    if kana and (area := draft.area("title")):
        own = area.reading if area.reading.kana else draft.record.reading
        draft.read_area("title", own._replace(kana=". ".join(filter(None, (own.kana, *kana)))))


def _publication(draft: Draft, said: Said) -> None:
    for value in said["publisher"]:
        name, places = value.text, [("a", place) for place in value.parts.get("location", ())]
        if not places and (whole := _WHOLE_IMPRINT.fullmatch(name)):
            name, places = whole[2], [("a", whole[1])]
        if places and not name:
            feed(draft, "260", places)
        elif name:
            functions = [word for word in value.parts.get("description", ()) if word not in ("出版", *name.split())]
            if not re.search(r"\((?:発売|頒布|販売|印刷|製作)[^()]*\)$", name):
                name += "".join(f" ({word})" for word in functions)
            count = len(draft.record.publishers)
            feed(draft, "260", [*places, ("b", name)])
            if len(draft.record.publishers) > count:
                draft.record.publishers[-1] = draft.record.publishers[-1]._replace(reading=value.reading)
    for value in said["date"] or said["issued"]:
        feed(draft, "260", [("c", value.text)])
    years = [value.text[:4] for value in said["issued"] if re.match("[0-9]{4}", value.text)]
    is_running = any(value.text == "継続刊行中" for value in said["publicationStatus"])
    draft.coded_date = dates.coded(f"c{years[0]}{OPEN_END}" if years and is_running else "s" + "".join(years[:1]))
    draft.record.copyright_year = next(
        filter(None, (dates.parse(one.text).year for one in said["dateCopyrighted"])), ""
    )
    draft.record.stated_day = next((value.text[:10] for value in said["modified"]), "")
    for value in said["extent"]:
        feed(draft, "300", [("a", value.text)])
    for value in said["volumeRange"]:
        feed(draft, "362", [("a", value.text)])


def _notes(draft: Draft, said: Said) -> None:
    mathematical, has_label_number = [], any(value.datatype == "RIS502" for value in said["identifier"])
    for value in said["description"]:
        label, _, rest = value.text.partition(" : ")
        if draft.record.material == "map" and (label == "縮尺" or (label.endswith("図法") and not rest)):
            mathematical.append(("a", rest) if rest else ("b", label))
        elif label in FORMS and rest:
            draft.record.forms.append((FORMS[label], rest))
        elif label != "資料種別" and not (label == "レーベル名" and has_label_number):
            feed(draft, "500", [("a", value.text)])
    feed(draft, "255", mathematical)
    degree = ", ".join(value.text for name in _OF_A_DEGREE for value in said[name] if value.text)
    thesis = thesis_named([value.text for value in said["materialType"]])
    if degree or thesis:
        feed(draft, "502", [("a", f"{thesis or '学位論文'}: {degree}" if degree else thesis)])
    for value in said["publicationPeriodicity"]:
        feed(draft, "310", [("a", value.text)])
    contents = [
        " / ".join([title, *value.parts.get("creator", [])[:1]])
        for value in (*said["partInformation"], *said["tableOfContents"])
        for title in value.parts.get("title", [value.text])
        if title
    ]
    if listed := ". ".join(contents):  # `relations.relate` makes the parts, which it knows more of
        notes.add(draft, "505", " ", without_stop(listed))
    for value in said["abstract"]:
        feed(draft, "520", [("a", value.text)])
    for value in said["audience"]:
        if value.text != "一般":  # which NDL says of all but children's books
            feed(draft, "521", [("a", value.text)])
    for name, (label, kind) in LABELLED_NOTES.items():
        for value in said[name]:
            if value.text and not _ACCESS_CODE.fullmatch(value.text):
                draft.note(f"{label}: {value.text}", kind)


def _numbers(draft: Draft, said: Said, labelled: dict[str, str]) -> None:
    record = draft.record
    for value in said["identifier"]:
        if tag := _NUMBERS.get(value.datatype):
            more = {
                "028": [("b", labelled.get("レーベル名", ""))],
                "020": [("q", "セット" * (value.datatype == "SetISBN"))],
            }
            feed(draft, tag, [("a", value.text), *more.get(tag, ())], indicators="2 " if tag == "024" else "0 ")
        elif value.text and value.datatype != "NDLBibID" and not add_typed(record, value.datatype, value.text):
            record.identifiers.append(
                (value.datatype if re.fullmatch("[A-Za-z][A-Za-z0-9]*", value.datatype) else "", value.text)
            )
    prices = [("terms", value.text) for value in said["price"] if value.text]
    if area := draft.area("identifier"):
        area.elements.extend(prices)
    else:
        draft.add("identifier", prices)
    add_languages(record.languages, " ".join(value.text for value in said["language"]))
    add_languages(record.original_languages, " ".join(value.text for value in said["originalLanguage"]))
    record.rules += [value.text for value in said["catalogingRule"] if value.text]
    record.call_numbers += [value.text for value in said["callNumber"] if value.text]
    record.links += [Link(address) for value in said["seeAlso"] if (address := web_address(value.iri))]
    record.same_as = next(filter(None, (web_address(value.iri) for value in said["sameAs"])), record.same_as)
    digitised = [value.rpartition("/")[2] for scheme, value in record.identifiers if scheme == "NDLJP"][:1]
    for at, (address, _, _) in enumerate(record.links if digitised else ()):
        if re.fullmatch(rf"https?://dl\.ndl\.go\.jp/(?:info:ndljp/)?pid/{re.escape(digitised[0])}", address):
            record.links[at] = Link(address, "国立国会図書館デジタルコレクション", is_work=True)


def _headings(draft: Draft, said: Said, unused: list[str]) -> None:
    for hundreds, name in (("7", "creator"), ("8", "contributor")):
        for value in said[name]:
            if value.text and (value.parts or name == "contributor"):
                roles = [relators_of(role) for role in value.parts.get("role", ())]
                unused += ["DC-NDL role"] * roles.count(())
                relators = tuple(code for found in roles for code in found)
                feed_name(
                    draft,
                    hundreds,
                    value.text,
                    value.reading,
                    value.iri,
                    person=_is_person(value),
                    relators=relators,
                    may_be_either=_ONE_WORD_IN_KATAKANA.fullmatch(value.text) is not None,
                )
    for tag, value in [*(("650", v) for v in said["subject"]), *(("655", v) for v in said["genre"])]:
        if found := _CLASS.fullmatch(value.iri):
            draft.record.access_points.append(Subject(headings.class_heading(found[1] or "ddc", unquote(found[2]))))
        elif _SCHEMES.fullmatch(value.datatype.lower()) and value.text:
            draft.record.access_points.append(Subject(headings.class_heading(value.datatype.lower(), value.text)))
        elif _is_a_name(value):
            feed_name(draft, "6", value.text, value.reading, value.iri, person=_is_person(value))
        elif value.text:
            subfields = [
                ("a", value.text.replace(" -- ", "--")),
                ("0", value.iri),
                ("2", value.datatype if value.datatype in SUBJECT_LISTS.values() else _thesaurus_of(value.iri)),
            ]
            feed(draft, "655" if "/ndlgft/" in value.iri else tag, subfields, value.reading, " 7")
        else:
            unused.append("DC-NDL subject")


def _is_a_name(subject: Value) -> bool:
    is_named = subject.datatype in ("Person", "Organization") or re.search("/(?:ndlna|entity)/", subject.iri)
    return bool(is_named and subject.text) and "--" not in subject.text


def _thesaurus_of(iri: str) -> str:
    """Return the code of the list that a subject's IRI is from, or nothing if it is neither NDL's nor LCSH."""
    if "id.loc.gov/authorities/subjects/" in iri:
        return "lcsh"
    if "/ndlgft/" in iri:
        return "ndlgft"
    return "ndlsh" if "ndl.go.jp" in iri else ""


def _is_person(name: Value) -> bool | None:
    """None if nothing shows it. NDL turns a person's name round, or at least its reading, or adds dates."""
    if name.datatype in ("Person", "Organization"):
        return name.datatype == "Person"
    return True if ", " in name.text + name.reading.kana and not re.search(r", (?:Inc|Ltd)\b", name.text) else None


def fields_for(key: str) -> list[str]:
    return [f"DC-NDL {name}" for name, keys in USES.items() if key in keys.split()][:1]
