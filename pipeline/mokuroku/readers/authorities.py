"""Tell authority records from bibliographic ones."""

import re

from mokuroku.model.marc import MarcRecord
from mokuroku.readers.source import SourceRecord

MARC21, JAPANMARC = "MARC 21", "JAPAN/MARC(A)"
JAPANMARC_HEADINGS = ("200", "210", "215", "220", "230", "240", "250")
RDF_MARK = b"# authority\n"
"""Begins the N-Triples of an authority record."""

_TITLE_TAG = {
    "marcxml": re.compile(rb"""tag\s*=\s*["']245"""),
    "marcjson": re.compile(rb'"245"\s*:|"tag"\s*:\s*"245"'),
    "mrk": re.compile(rb"=245 "),
    "tagged": re.compile(rb"(?m)^[ \t]*(?:\d{9} )?245"),
    "legacy-text": re.compile(rb"(?m)^[ \t]*251"),
}
_ONLY_IN_AUTHORITIES = {"152", "810", "830", "835", "911"}


def may_be_one(source: SourceRecord) -> bool:
    """Tell, without parsing it, whether a record may be an authority or of holdings. It may yet prove to be neither."""
    if source.format == "iso2709":
        return source.data[6:7] in b"uvxyzXYZ"
    if source.format == "rdf":
        return source.data.startswith(RDF_MARK)
    return source.format in _TITLE_TAG and not _TITLE_TAG[source.format].search(source.data)


def format_of(record: MarcRecord) -> str | None:
    """MARC21 or JAPANMARC, which is UNIMARC's authority format; None for any other record.

    The leader alone cannot tell: x and y also mean MARC 21 holdings, and tagged text may have no leader.
    """
    kind = record.leader[6].lower()
    if kind not in "xyz ":
        return None
    tags = {tag for tag, _, _ in record.fields}
    if tags & {"245", "251", "852"}:
        return None
    if not tags.isdisjoint(JAPANMARC_HEADINGS):
        return JAPANMARC if kind != " " or tags & _ONLY_IN_AUTHORITIES or record.values("200", "b") else None
    if kind == "z" or (kind == " " and tags & {"670", "150", "151"}):
        return MARC21
    withdrawn = "835" in tags or (record.leader[5:7].lower() == "dx" and not record.control("004"))
    return JAPANMARC if withdrawn else None
