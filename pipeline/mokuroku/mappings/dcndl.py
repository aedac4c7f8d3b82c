"""DC-NDL to the model."""

import re
from collections import defaultdict
from typing import NamedTuple
from urllib.parse import unquote

from lxml import etree

from mokuroku.mappings.as_marc_fields import feed, feed_name, material_named
from mokuroku.mappings.draft import MOST_SHARED, Draft
from mokuroku.mappings.marc import headings
from mokuroku.mappings.marc.marc21 import link_to_ndl
from mokuroku.mappings.marc.numbers import add_languages
from mokuroku.model.errors import RecordError
from mokuroku.model.finding import Finding
from mokuroku.model.heading import NDL, Reading
from mokuroku.model.iris import web_address
from mokuroku.model.message import Message
from mokuroku.model.namespaces import local_name
from mokuroku.model.record import Bibliographic
from mokuroku.readers import xml
from mokuroku.readers.text import plain_text

# What each property gives. dc: and dcterms: have a title and a creator each, told apart by their structure.
USES = {
    "title": "title_proper other_title parallel_title",
    "volume": "volume",
    "volumeTitle": "volume",
    "creator": "responsibility",
    "contributor": "name",
    "alternative": "alternative_title",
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
    **dict.fromkeys(("abstract", "publicationPeriodicity", "partInformation", "tableOfContents"), "note"),
    "identifier": "isbn issn ismn publisher_number",
    "price": "terms",
    "subject": "class",
    "genre": "subject",
    "language": "language",
    "originalLanguage": "language",
    "materialType": "material",
    "seeAlso": "link",
    "catalogingRule": "cataloguing_rules",
    "callNumber": "call_number",
}
_NUMBERS = {"ISBN": "020", "SetISBN": "020", "ISSN": "022", "ISMN": "024", "RIS502": "028", "JPNO": "015"}
_FORMS = {"表現種別": "type", "機器種別": "medium", "キャリア種別": "format"}
_CLASS = re.compile(r"https?://(?:id\.ndl\.go\.jp/class/(ndlc|ndc\d+)|dewey\.info/class)/(.+?)(?:/about)?")
_SCHEMES = re.compile(r"ndc\d*|ndlc|lcc|ddc")
_AT_NDL = re.compile(r"/books/(R100000002-I)?([^#/]+)")


class _Value(NamedTuple):
    text: str
    iri: str
    datatype: str
    reading: Reading
    parts: dict[str, list[str]]  # of a structured value, by local name


def to_model(resources: list[etree._Element], unused: list[str]) -> tuple[Bibliographic, list[Finding]]:
    findings: list[Finding] = []
    said: dict[str, list[_Value]] = defaultdict(list)
    about = ""
    for resource in resources:
        kind, iri = xml.local(resource), _attribute(resource, "about")
        about = about or (iri if kind == "BibResource" else "")
        own_item = kind == "Item" and iri.partition("#")[0] == about.partition("#")[0]  # others are other libraries'
        for element in resource:
            name = xml.local(element)
            if kind == "BibResource" or name == "catalogingRule" or (own_item and name == "callNumber"):
                said[name].append(_value(element, findings))
    if not said["title"]:
        raise RecordError(Message("there is no BibResource with a title", "タイトルのある BibResource がありません"))
    unused += [f"DC-NDL {name}" for name in said if name not in USES and name != "record"]
    labelled = {k.strip(): v.strip() for k, _, v in (value.text.partition(" : ") for value in said["description"]) if v}
    kinds = [local_name(value.iri) for value in said["materialType"]] + [labelled.get("資料種別", "")]
    material = material_named(kinds) or "book"
    draft = Draft(_identified(about, said["identifier"], material), from_ndl=True)
    _titles(draft, said, labelled)
    _publication(draft, said)
    _notes(draft, said)
    _numbers(draft, said, labelled)
    _headings(draft, said, unused)
    return draft.finish(findings, repr(sorted(said.items()))), findings


def _identified(about: str, identifiers: list[_Value], material: str) -> Bibliographic:
    """A digitised issue, or a record from another of NDL Search's sources, has no bibliographic id but its URI's."""
    stated = next((value.text for value in identifiers if value.datatype == "NDLBibID"), "")
    found = _AT_NDL.search(about)
    record = Bibliographic(stated or (found[2].removesuffix("-00") if found else ""), material, NDL)
    if record.id.isascii() and record.id.isdigit():
        link_to_ndl(record)
    elif found:
        record.same_as = web_address(about) or ""
    return record


def _titles(draft: Draft, said: dict[str, list[_Value]], labelled: dict[str, str]) -> None:
    title = next((value for value in said["title"] if value.parts), said["title"][0])
    volumes = [value.text for value in (*said["volume"], *said["volumeTitle"])]
    statements = [value.text for value in said["creator"] if not value.parts and value.text]
    subfields = [("a", title.text), ("h", labelled.get("資料種別", "")), *(("n", volume) for volume in volumes)]
    feed(draft, "245", [*subfields, ("c", " ; ".join(statements))], title.reading)
    displayed = next((value.text for value in said["title"] if not value.parts), "")
    for number, value in enumerate(said["alternative"]):
        parallel = number < MOST_SHARED and f" {value.text}" in displayed
        feed(draft, "246", [("a", value.text)], value.reading, " 1" if parallel else "  ")
    for value in said["edition"]:
        feed(
            draft,
            "250",
            [("a", " / ".join([value.text, *(by.text for by in said["editionCreator"][:1])]))],
            value.reading,
        )
    for number, value in enumerate(said["seriesTitle"]):
        name, _, numbering = value.text.partition(" ; ")
        by = "" if number else " ; ".join(found.text for found in said["seriesCreator"])
        feed(draft, "490", [("a", f"{name} / {by}" if by else name), ("v", numbering)], value.reading)


def _publication(draft: Draft, said: dict[str, list[_Value]]) -> None:
    for value in said["publisher"]:
        plain = {"出版", *value.text.split()}
        roles = "".join(f" ({role})" for role in value.parts.get("description", ()) if role not in plain)
        places = [("a", place) for place in value.parts.get("location", ())]
        if places and not value.text:
            feed(draft, "260", places)
        elif value.text:
            feed(draft, "260", [*places, ("b", value.text + roles)])
            if draft.record.publishers:
                draft.record.publishers[-1] = draft.record.publishers[-1]._replace(reading=value.reading)
    for value in said["date"] or said["issued"]:
        feed(draft, "260", [("c", value.text)])
    draft.record.year = next((value.text[:4] for value in said["issued"] if re.match("[0-9]{4}", value.text)), "")
    for value in said["extent"]:
        feed(draft, "300", [("a", value.text)])
    for value in said["volumeRange"]:
        feed(draft, "362", [("a", value.text)])


def _notes(draft: Draft, said: dict[str, list[_Value]]) -> None:
    mathematical, has_label_number = [], any(value.datatype == "RIS502" for value in said["identifier"])
    for value in said["description"]:
        label, _, rest = value.text.partition(" : ")
        if draft.record.material == "map" and (label == "縮尺" or (label.endswith("図法") and not rest)):
            mathematical.append(("a", rest) if rest else ("b", label))
        elif label in _FORMS and rest:
            draft.record.forms.append((_FORMS[label], rest))
        elif label != "資料種別" and not (label == "レーベル名" and has_label_number):
            feed(draft, "500", [("a", value.text)])
    feed(draft, "255", mathematical)
    for value in (*said["abstract"], *said["publicationPeriodicity"]):
        feed(draft, "500", [("a", value.text)])
    contents = [
        title
        for value in (*said["partInformation"], *said["tableOfContents"])
        for title in value.parts.get("title", [value.text])
    ]
    feed(draft, "505", [("a", ". ".join(filter(None, contents)))])


def _numbers(draft: Draft, said: dict[str, list[_Value]], labelled: dict[str, str]) -> None:
    record = draft.record
    for value in said["identifier"]:
        if tag := _NUMBERS.get(value.datatype):
            more = {
                "028": [("b", labelled.get("レーベル名", ""))],
                "020": [("q", "セット" * (value.datatype == "SetISBN"))],
            }
            feed(draft, tag, [("a", value.text), *more.get(tag, ())], indicators="2 " if tag == "024" else "0 ")
        elif value.text and value.datatype != "NDLBibID":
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
    record.links = list(
        dict.fromkeys([*record.links, *filter(None, (web_address(value.iri) for value in said["seeAlso"]))])
    )


def _headings(draft: Draft, said: dict[str, list[_Value]], unused: list[str]) -> None:
    for hundreds, name in (("7", "creator"), ("8", "contributor")):
        for value in said[name]:
            if value.text and (value.parts or name == "contributor"):
                feed_name(
                    draft, hundreds, value.text, value.reading, value.iri, person=True if ", " in value.text else None
                )
    for tag, value in [*(("650", v) for v in said["subject"]), *(("655", v) for v in said["genre"])]:
        if found := _CLASS.fullmatch(value.iri):
            draft.record.headings.append(("subject", headings.class_heading(found[1] or "ddc", unquote(found[2]))))
        elif _SCHEMES.fullmatch(value.datatype.lower()) and value.text:
            draft.record.headings.append(("subject", headings.class_heading(value.datatype.lower(), value.text)))
        elif "/ndlna/" in value.iri and value.text and "--" not in value.text:
            feed_name(draft, "6", value.text, value.reading, value.iri, person=", " in value.text)
        elif value.text:
            subfields = [
                ("a", value.text.replace(" -- ", "--")),
                ("0", value.iri),
                ("2", "ndlsh" * ("ndl.go.jp" in value.iri)),
            ]
            feed(draft, tag, subfields, value.reading, " 7")
        else:
            unused.append("DC-NDL subject")


def _value(element: etree._Element, findings: list[Finding]) -> _Value:
    parts: dict[str, list[str]] = defaultdict(list)
    iri = _attribute(element, "resource")
    for inner in element.iterdescendants():
        iri = iri or _attribute(inner, "about")
        if text := plain_text(inner.text or "", findings).strip():
            parts[xml.local(inner)].append(text)
    text = next(
        (parts[name][0] for name in ("value", "name") if name in parts),
        plain_text(element.text or "", findings).strip(),
    )
    read = parts.get("transcription", [])
    kana = next((form for form in read if re.search("[ァ-ヶ]", form)), "")
    latin = next((form for form in read if form != kana and form != text), "")
    return _Value(text, iri, local_name(_attribute(element, "datatype")), Reading(kana, latin), dict(parts))


def _attribute(element: etree._Element, name: str) -> str:
    return next((str(value) for key, value in element.attrib.items() if str(key).rpartition("}")[2] == name), "")


def fields_for(key: str) -> list[str]:
    return [f"DC-NDL {name}" for name, keys in USES.items() if key in keys.split()][:1]
