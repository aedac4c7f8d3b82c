"""A property of DC-NDL, whether it is a text, a link or a structure."""

import re
from collections import defaultdict
from typing import NamedTuple

from lxml import etree

from mokuroku.model.finding import Finding
from mokuroku.model.heading import Reading
from mokuroku.model.namespaces import local_name
from mokuroku.readers import xml
from mokuroku.readers.text import plain_text

OUR_RECORD = re.compile(r"/bib/([\w~.-]+)#material$", re.ASCII)
"""How a catalogue of ours names a record in DC-NDL."""

_NOT_LATIN = re.compile("[\u0400-\u1dbf\u3041-\u30ff\uac00-\ud7af]")


class Value(NamedTuple):
    text: str
    iri: str
    datatype: str
    reading: Reading
    parts: dict[str, list[str]]  # of a structured value, by local name


Said = dict[str, list[Value]]
"""A resource's values, by the local names of their properties."""


def value_of(element: etree._Element, findings: list[Finding]) -> Value:
    parts: dict[str, list[str]] = defaultdict(list)
    iri = attribute(element, "resource")
    for inner in element.iterdescendants():
        iri = iri or attribute(inner, "about")
        if text := plain_text(inner.text or "", findings).strip():
            parts[xml.local(inner)].append(text)
    own = plain_text(element.text or attribute(element, "label"), findings).strip()
    text = next((parts[name][0] for name in ("value", "name", "label") if name in parts), own)
    read = parts.get("transcription", [])
    kana = next((form for form in read if re.search("[ァ-ヶ]", form)), "")
    kana = kana or next((form for form in read if form != text and _NOT_LATIN.search(form)), "")
    latin = next((form for form in read if form != kana and form != text), "")
    return Value(text, iri, local_name(attribute(element, "datatype")), Reading(kana, latin), dict(parts))


def attribute(element: etree._Element, name: str) -> str:
    return next((str(value) for key, value in element.attrib.items() if str(key).rpartition("}")[2] == name), "")
