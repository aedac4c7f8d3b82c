"""A record in the syntax and element set that a client asked for."""

from dataclasses import replace

from mokuroku.model.access_points import Contribution, Role
from mokuroku.model.iris import record_path
from mokuroku.model.marc import MarcRecord
from mokuroku.model.record import Bibliographic
from mokuroku.server import xml_records
from mokuroku.server.z3950 import ber
from mokuroku.server.z3950.bib1 import Diagnostic
from mokuroku.writers import dublin_core
from mokuroku.writers.isbd import isbd
from mokuroku.writers.marc import iso2709, marcxml
from mokuroku.writers.marc.marc21 import as_marc

MARC21, SUTRS, XML, APPLICATION_XML = (f"1.2.840.10003.5.{arc}" for arc in ("10", "101", "109.10", "109.11"))
SYNTAXES = (MARC21, SUTRS, XML, APPLICATION_XML)
ELEMENT_SETS = ("F", "B", "MARCXML", "DC", "MODS")  # the last three choose the schema of an XML record

_BRIEF_TAGS = ("020", "022", "100", "110", "111", "245", "250", "260", "264")
_BRIEF_AREAS = ("title", "edition", "publication")
_XML_NAMES = {"utf-8": "UTF-8", "euc_jp": "EUC-JP", "cp932": "Shift_JIS"}


def external(record: Bibliographic, database: str, syntax: str, element_set: str, encoding: str, base: str) -> bytes:
    marc = record.marc or as_marc(record)
    if element_set == "B":
        marc = _brief(marc)
        areas = [area for area in record.areas if area.kind in _BRIEF_AREAS]
        creators = [Contribution(one.heading) for one in record.contributions if one.role == Role.CREATOR]
        record = replace(Bibliographic(record.id), areas=areas, access_points=[*creators], reading=record.reading)
    if syntax == MARC21:
        if (data := iso2709.record(marc, encoding)) is None:
            raise Diagnostic(238, "too long for ISO 2709; ask for XML")
    elif syntax == SUTRS and database != "DC":
        data = iso2709.encoded(isbd(record.areas) + "\n" if element_set == "B" else iso2709.lines(marc), encoding)
    else:
        if element_set == "MODS":
            xml = xml_records.as_mods(record, base)
        elif element_set == "DC" or (database == "DC" and element_set != "MARCXML"):
            head = dublin_core.HEAD.partition("\n")[2]
            xml = head + dublin_core.description(base + record_path(record.id), record) + dublin_core.TAIL.rstrip()
        else:
            xml = xml_records.bound(marcxml.record(marc, []), marcxml.NAMESPACE)
        data = f'<?xml version="1.0" encoding="{_XML_NAMES[encoding]}"?>\n{xml}\n'.encode(encoding, "xmlcharrefreplace")
    content = ber.nest(0, ber.octets(ber.GENERAL_STRING, data)) if syntax == SUTRS else ber.octets(1, data)
    return ber.nest(ber.EXTERNAL, ber.oid(ber.OID, syntax), content)


def _brief(marc: MarcRecord) -> MarcRecord:
    kept = [
        field
        for field in marc.fields
        if (dict(field[2]).get("6", "")[:3] if field[0] == "880" else field[0]) in _BRIEF_TAGS
    ]
    return marc._replace(fields=kept)
