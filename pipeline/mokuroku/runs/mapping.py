"""A source record of any format to the model."""

from functools import cache

from mokuroku.mappings import dcndl, legacy, marc21, marc21_table, own_rdf, rows
from mokuroku.model.finding import Finding
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.chapters import GENERAL, chapter, materials
from mokuroku.profiles.validation import Fields
from mokuroku.readers import dcndl as dcndl_reader
from mokuroku.readers import legacy as legacy_reader
from mokuroku.readers.inputs import MARC_FORMATS, parse_marc
from mokuroku.readers.source import SourceRecord
from mokuroku.settings import Settings

_LEGACY = {"legacy": legacy_reader.parse_binary, "legacy-text": legacy_reader.parse_text}
_FIELDS: dict[str, Fields | None] = {"row": rows.fields_for, "dcndl": dcndl.fields_for, "rdf": None}


def to_model(source: SourceRecord, unused: list[str] | None, settings: Settings) -> tuple[Bibliographic, list[Finding]]:
    """What no rule used is named in `unused`. With None, what validation does not need may be left out."""
    counted = [] if unused is None else unused
    if source.format in MARC_FORMATS:
        record, findings = marc21.to_model(parse_marc(source), unused)
    elif source.format in _LEGACY:
        record, findings = legacy.to_model(_LEGACY[source.format](source.data, settings.gaiji or ""), counted)
    elif source.format == "dcndl":
        record, findings = dcndl.to_model(dcndl_reader.parse(source.data), counted)
    elif source.format == "row":
        record, findings = rows.to_model(source.data, counted)
    else:
        record, findings = own_rdf.to_model(source.data.decode(), _vocabulary(), counted)
    record.areas = chapter(record.material).fit(record.areas)
    return record, findings


def fields_of(source: SourceRecord) -> Fields | None:
    """Where a cataloguer would mend an element of this record."""
    return legacy.fields_for if source.format in _LEGACY else _FIELDS.get(source.format, marc21_table.fields_for)


@cache
def _vocabulary() -> own_rdf.Vocabulary:
    chapters = [chapter(material) for material in (GENERAL, *materials())]
    elements = [element for found in chapters for element in found.elements.values()]
    elements.sort(key=lambda element: (element.rule.split(".")[1:], element.key == "qualification"))
    return own_rdf.Vocabulary(
        {found.description.iri: found.material for found in chapters},
        {area.term.iri: key for found in chapters for key, area in found.areas.items()},
        {element.term.iri: element.key for element in elements},
    )
