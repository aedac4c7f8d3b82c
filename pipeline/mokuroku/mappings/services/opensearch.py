"""An item of NDL Search's OpenSearch."""

import html
import re
from collections import defaultdict

from lxml import etree

from mokuroku.mappings.as_marc_fields import material_named
from mokuroku.mappings.dcndl.record import identified
from mokuroku.mappings.dcndl.values import attribute
from mokuroku.mappings.name_forms import Script, script_of
from mokuroku.mappings.names import names_in
from mokuroku.mappings.services.item import Item
from mokuroku.model.finding import Finding
from mokuroku.model.record import Bibliographic
from mokuroku.model.relation import Relation
from mokuroku.readers import xml
from mokuroku.readers.services.replies import element_of

_AS_THEY_ARE = ("volume", "edition", "extent", "price", "language", "abstract")
_WITH_READINGS = ("title", "volumeTitle", "seriesTitle", "publisher", "genre", "creator", "alternative")
_OF_THE_FEED = ("link", "guid", "pubDate", "author", "category", "rss:title", "rss:description")
_OTHERS = ("description", "identifier", "subject", "date", "issued", "publicationPlace", "seeAlso")
_INVERTED = re.compile("(?<=[^ -~])[/／∥，] ?(?=[^ -~])")  # as other libraries write a surname and a given name
_STATEMENTS = re.compile("<li>責任表示：(.*?)</li>", re.DOTALL)
_HOST = re.compile(r"掲載誌：(.+?)(?: ?((?:(?<![0-9-])[0-9][0-9-]* ?)?(?:\([^()]*[0-9][^()]*\) ?)*(?:p\.\S+)?))")


def to_model(data: bytes, unused: list[str]) -> tuple[Bibliographic, list[Finding]]:
    item, found = Item(unused), defaultdict[str, list[etree._Element]](list)
    for element in element_of(data):
        name = xml.local(element)
        found["rss:" * (name in ("title", "description") and name == element.tag) + name].append(element)

    def texts(name: str) -> list[str]:
        return [element.text or "" for element in found.get(name, ())]

    known = {*_AS_THEY_ARE, *_WITH_READINGS, *_OF_THE_FEED, *_OTHERS}
    unused += [f"OpenSearch {name}" for name in found if name.removesuffix("Transcription") not in known]
    for statements in _STATEMENTS.findall("".join(texts("rss:description"))):
        for statement in re.split(",(?! )", html.unescape(statements)):
            item.add("creator", statement)
    for name in _WITH_READINGS:
        values, readings = texts(name) or texts(f"rss:{name}"), texts(f"{name}Transcription")
        if name == "creator" and 0 < len(readings) < len(values):
            readings = _beside_their_names(readings, values)
        if len(readings) != len(values):  # it cannot be told which is whose
            unused += [f"OpenSearch {name}Transcription"] * len(readings)
            readings = [""] * len(values)
        for text, reading in zip(values, readings, strict=True):
            if name == "creator" and " " in text and any(named.relators for named in names_in(text)):
                item.add(name, text.strip(", "))  # older replies give the statement here
            elif name == "creator":
                item.add_name(_INVERTED.sub(", ", text, 1), reading)
            else:
                item.add(name, text, reading)
    for name in _AS_THEY_ARE:
        for text in texts(name):
            item.add(name, text)
    for name in ("identifier", "subject"):
        for element in found[name]:
            scheme = attribute(element, "type").rpartition(":")[2].replace("ISBN13", "ISBN")
            for text in (element.text or "").split("||"):
                item.add(name, text, datatype=scheme)
    for given, name in (("issued", "date"), ("date", "issued")):  # the other way round from DC-NDL (RDF)
        for text in texts(given):
            item.add(name, text)
    address = "".join(texts("link")[:1]).strip()
    item.add("seeAlso", "", iri=address)
    unused += ["OpenSearch seeAlso"] * sum(attribute(link, "resource") != address for link in found["seeAlso"])
    notes = [text.strip() for text in texts("description")]
    for note in notes:
        if note not in ("出版", "発売", "頒布", "製作", *texts("date")):
            item.add("description", note)
    categories = texts("category")
    if "記事" in categories:  # 新聞 or 雑誌 beside it is where the article stands
        categories = ["記事"]
    material = material_named([*categories, *(["電子資料"] * ("電子書籍・電子雑誌" in categories))])
    draft = item.draft(identified(address, item.said["identifier"], material or ("general" if categories else "book")))
    for host in filter(None, (_HOST.fullmatch(note[:300]) for note in notes)):
        draft.relate(Relation("host", host[1], host[2].strip()))
    return item.finish(draft)


def _beside_their_names(readings: list[str], names: list[str]) -> list[str]:
    """Give each name its reading or none, if the scripts show which have one: those in Latin letters, or in kana, do not."""
    for scripts in ((Script.KANJI, Script.KANA), (Script.KANJI,)):
        if sum(is_read := [script_of(name) in scripts for name in names]) == len(readings):
            remaining = iter(readings)
            return [next(remaining) if has_one else "" for has_one in is_read]
    return readings
