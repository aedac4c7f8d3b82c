"""A book of CiNii Books, from its RDF, or from a search in RSS or JSON-LD."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from lxml import etree

from mokuroku.mappings.contents import parts_in
from mokuroku.mappings.dcndl.values import attribute
from mokuroku.mappings.identifiers import NCID
from mokuroku.mappings.services.item import Item
from mokuroku.mappings.sheets.values import with_scheme
from mokuroku.model.finding import Finding
from mokuroku.model.record import Bibliographic
from mokuroku.model.relation import Relation
from mokuroku.readers import xml
from mokuroku.readers.services.replies import element_of, listed

_NCID = re.compile(r"/ncid/([A-Z]{2}[0-9]{7}[0-9X])")
_AS_DC_NDL = {
    "alternative": "alternative",
    "creator": "creator",
    "edition": "edition",
    "publisher": "publisher",
    "publicationDate": "date",
    "date": "issued",
    "language": "language",
    "note": "description",
    "contentOfWorks": "partInformation",
}
_OTHERS = ("title", "maker", "extent", "size", "subject", "topic", "hasPart", "isPartOf")
_OF_THE_REPLY = ("type", "link", "seeAlso", "isPrimaryTopicOf", "ncid", "ownerCount")
_READING = "ja-hrkt"


class _Value(NamedTuple):
    text: str
    iri: str = ""
    reading: str = ""
    kind: str = ""


def to_model(data: bytes, unused: list[str]) -> tuple[Bibliographic, list[Finding]]:
    item, said = Item(unused), defaultdict[str, list[_Value]](list)
    about, pairs = _from_xml(element_of(data)) if data.lstrip()[:1] == b"<" else _from_json(json.loads(data))
    for name, value in pairs:
        if value.reading and not value.text and said[name]:  # it follows what it is the reading of
            said[name][-1] = said[name][-1]._replace(reading=value.reading)
        else:
            said[name].append(value)
    for name, values in said.items():
        if name not in (*_AS_DC_NDL, *_OTHERS, *_OF_THE_REPLY):
            unused += ["CiNii holding library" if name == "owner" else f"CiNii {name}"] * len(values)
    for name, ours in (_AS_DC_NDL | {"title": "title"}).items():
        for value in said[name]:
            item.add(ours, value.text, value.reading)
    item.add("extent", " ; ".join(value.text for value in (*said["extent"], *said["size"])))
    for value in said["maker"]:
        item.add_name(value.text, value.reading, value.kind, value.iri.partition("#")[0])
    for value in (*said["subject"], *said["topic"]):
        scheme, text = with_scheme(value.text) or ("", value.text)
        item.add("subject", text, datatype=scheme)
    for value in said["hasPart"]:
        scheme, _, number = value.iri.removeprefix("urn:").partition(":")
        if scheme in ("isbn", "issn"):
            item.add("identifier", f"{number} ({value.text})" if value.text else number, datatype=scheme.upper())
    ncid = found[1] if (found := _NCID.search(about)) else ""
    item.add("identifier", ncid, datatype=NCID)
    series = [_series(item, value) for value in said["isPartOf"] if value.text]
    draft = item.draft(Bibliographic(ncid, "serial" if ncid[:1] == "A" else "book", "NII"))
    for work in item.said["partInformation"]:
        draft.record.relations += parts_in(work.text) or [Relation("part", work.text, reading=work.reading)]
    draft.record.relations += [relation for relation in series if relation.numbers]
    return item.finish(draft)


def _series(item: Item, value: _Value) -> Relation:
    """CiNii writes "title, numbering", and a subseries as a numbering that begins with a full stop."""
    title, _, numbering = re.sub(r"\|\|[^;]*?(?= ;|$)", "", item.text(value.text)).removesuffix(",").partition(", ")
    whole = title + numbering if numbering.startswith(". ") else " ; ".join(filter(None, (title, numbering)))
    item.add("seriesTitle", whole)
    numbers = tuple((NCID, ncid) for ncid in _NCID.findall(value.iri))
    return Relation("series", title, numbering.removeprefix(". "), numbers)


def _from_xml(piece: etree._Element) -> tuple[str, Iterator[tuple[str, _Value]]]:
    parts = list(piece) if piece.tag == "piece" else [piece]
    return attribute(parts[0], "about"), ((xml.local(child), _of_element(child)) for part in parts for child in part)


def _of_element(element: etree._Element) -> _Value:
    for agent in element:
        names = {attribute(name, "lang") == _READING: name.text or "" for name in agent if xml.local(name) == "name"}
        return _Value(names.get(False, ""), attribute(agent, "about"), names.get(True, ""), xml.local(agent))
    if attribute(element, "lang") == _READING:
        return _Value("", reading=element.text or "")
    return _Value((element.text or attribute(element, "title")).strip(), attribute(element, "resource"))


def _from_json(node: Any) -> tuple[str, Iterator[tuple[str, _Value]]]:
    node = node if isinstance(node, dict) else {}
    named = ((key.rpartition(":")[2], values) for key, values in node.items() if not key.startswith("@"))
    return str(node.get("@id", "")), ((name, _of_json(value)) for name, values in named for value in listed(values))


def _of_json(value: Any) -> _Value:
    if not isinstance(value, dict):
        return _Value(str(value))
    if value.get("@language") == _READING:
        return _Value("", reading=str(value.get("@value", "")))
    names = [_of_json(name) for name in listed(value.get("foaf:name") or value.get("dc:title") or value.get("@value"))]
    text, reading = (next(filter(None, (name[at] for name in names)), "") for at in (0, 2))
    return _Value(text, str(value.get("@id", "")), reading, str(value.get("@type", "")).rpartition(":")[2])
