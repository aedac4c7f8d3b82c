"""A source record of any format to the model."""

from dataclasses import replace
from functools import cache

from mokuroku.linking import series
from mokuroku.mappings import ncr_rdf, roles
from mokuroku.mappings.authorities import japanmarc
from mokuroku.mappings.authorities import marc21 as marc21_authority
from mokuroku.mappings.authorities import rdf as rdf_authority
from mokuroku.mappings.dcndl import record as dcndl
from mokuroku.mappings.marc import holdings, legacy, marc21, marc21_table
from mokuroku.mappings.services import cinii, openbd, opensearch
from mokuroku.mappings.sheets import rows
from mokuroku.mappings.traits import traits_of
from mokuroku.model.authority import Authority
from mokuroku.model.finding import Finding, warning
from mokuroku.model.record import Bibliographic, Holdings, usable_stamp
from mokuroku.profiles.ncr.chapters import GENERAL, chapter, materials
from mokuroku.profiles.shacl.validation import Fields
from mokuroku.readers.authorities import JAPANMARC, format_of, may_be_one
from mokuroku.readers.inputs import MARC_FORMATS, parse_marc
from mokuroku.readers.marc import legacy as legacy_reader
from mokuroku.readers.privacy import Screening, privacy
from mokuroku.readers.services import dcndl as dcndl_reader
from mokuroku.readers.sheets.cells import rows_in
from mokuroku.readers.source import SourceRecord
from mokuroku.settings import Settings

Record = Bibliographic | Authority | Holdings

_LEGACY = {"legacy": legacy_reader.parse_binary, "legacy-text": legacy_reader.parse_text}
_FIELDS: dict[str, Fields | None] = {"row": rows.fields_for, "dcndl": dcndl.fields_for, "rdf": None}
_SERVICES = {"opensearch": opensearch.to_model, "cinii": cinii.to_model, "openbd": openbd.to_model}
_FIELDS |= dict.fromkeys(_SERVICES, lambda _: [])  # a reply is not mended


def to_model(
    source: SourceRecord, unused: list[str] | None, settings: Settings, screening: Screening | None = None
) -> tuple[Record, list[Finding]]:
    """Map a record without what is private, which is noted in `screening`. This is the only way to the model.

    What no rule used is named in `unused`. With None, what validation does not need may be left out.
    """
    screening = Screening() if screening is None else screening
    record, findings = _mapped(source, unused, settings, screening)
    findings += screening.findings
    if record.stamp != usable_stamp(record.stamp):
        en, ja = "its 005 is no date, and was not used", "005 が日付ではないため、使いませんでした"
        findings.append(warning("005-not-a-date", en, ja, field="005", value=record.stamp))
        record.stamp = ""
    return record, findings


def _mapped(
    source: SourceRecord, unused: list[str] | None, settings: Settings, screening: Screening
) -> tuple[Record, list[Finding]]:
    counted = [] if unused is None else unused
    gaiji, old = settings.gaiji or "", source.format in _LEGACY
    rules = privacy(settings, standard=not old)
    if old or source.format in MARC_FORMATS:
        whole = _LEGACY[source.format](source.data, gaiji) if old else parse_marc(source)
        marc = rules.public_marc(whole, screening)
        if not old and holdings.is_holdings(whole):
            return holdings.to_model(marc, whole, counted)
        if (kind := format_of(whole)) == JAPANMARC:
            return japanmarc.to_model(marc, counted, gaiji)
        if kind:
            return marc21_authority.to_model(marc, counted)
        record, findings = (
            legacy.to_model(marc, whole, counted)
            if old
            else marc21.to_model(marc, whole, unused, settings.copies or "")
        )
        record.legacy = marc if old else None
    elif source.format == "rdf" and may_be_one(source):
        return rdf_authority.to_model(source.data.decode(), counted)
    elif source.format == "dcndl":
        record, findings = dcndl.to_model(dcndl_reader.parse(source.data), counted)
    elif source.format == "row":
        wholes = rules.shown_rows(rows_in(source.data), screening)
        record, findings = rows.to_model([rules.public_cells(row, screening) for row in wholes], wholes, counted)
    elif source.format in _SERVICES:
        record, findings = _SERVICES[source.format](source.data, counted)
    else:
        record, findings = ncr_rdf.to_model(source.data.decode(), _vocabulary(), counted)
    if unused is not None or source.format not in MARC_FORMATS:  # MARC's headings are checked in its fields
        _settle_roles(record, source)
    record.describe_by(chapter(record.material).fit(record.areas))
    record.traits = traits_of(record)
    if unused is not None:
        record.memberships = series.memberships_of(record)
    return record, findings


def _settle_roles(record: Bibliographic, source: SourceRecord) -> None:
    """RDF states its roles, and needs this only if it has a description alone."""
    if record.marc or record.legacy:
        roles.settle(record, roles.Headings.ADDED_ENTRIES)
    elif source.format == "row":
        roles.settle(record, roles.Headings.AUTHORS)
    elif source.format != "rdf" or not record.contributions:
        roles.settle(record, roles.Headings.CREATORS_IF_UNCONTESTED)


def with_private(record: Record, source: SourceRecord, settings: Settings) -> Record:
    """For `convert --to marcxml` alone, which is the library's own copy: the same record with nothing hidden."""
    if source.format in MARC_FORMATS:
        return replace(record, marc=parse_marc(source))
    if source.format != "row":
        return to_model(source, [], replace(settings, private=None))[0]
    wholes = rows_in(source.data)
    whole = rows.to_model(wholes, wholes, [])[0]
    _settle_roles(whole, source)
    whole.describe_by(chapter(whole.material).fit(whole.areas))
    return whole


def fields_of(source: SourceRecord) -> Fields | None:
    """Where a cataloguer would mend an element of this record."""
    return legacy.fields_for if source.format in _LEGACY else _FIELDS.get(source.format, marc21_table.fields_for)


@cache
def _vocabulary() -> ncr_rdf.Vocabulary:
    chapters = [chapter(material) for material in (GENERAL, *materials())]
    elements = [element for found in chapters for element in found.elements.values()]
    elements.sort(key=lambda element: (element.rule.split(".")[1:], element.key == "qualification"))
    return ncr_rdf.Vocabulary(
        {found.description.iri: found.material for found in chapters},
        {area.term.iri: key for found in chapters for key, area in found.areas.items()},
        {element.term.iri: element.key for element in elements},
    )
