"""Numbers that are typed, and the addresses that they lead to."""

import re
from urllib.parse import quote

from mokuroku.model.record import Bibliographic, Link

NCID = "NIIBibID"
"""As DC-NDL calls it."""

_FORMS = {
    "DOI": (re.compile(r"(?i)(?:doi: ?|https?://(?:dx\.)?doi\.org/)?(10\.[0-9.]{4,20}/\S+)"), "https://doi.org/"),
    "LCCN": (re.compile("([a-z]{0,3}[0-9]{8,10})"), "https://lccn.loc.gov/"),
    NCID: (re.compile("([AB][A-Z][0-9]{7}[0-9X])"), "https://ci.nii.ac.jp/ncid/"),
}
_NAMES = {"doi": "DOI", "lccn": "LCCN"} | dict.fromkeys(("ncid", "nii", "nacsis", "nacsis-cat", "niibibid"), NCID)
_OF_DC_NDL = re.compile("NDLJP|NDLCardNo|ISSNL|CODEN|[A-Z]{2,10}NO")


def add_typed(record: Bibliographic, source: str, value: str) -> bool:
    """False if `source` is no scheme that we know, or the value has not its form."""
    if _OF_DC_NDL.fullmatch(source):
        record.identifiers.append((source, value))
        return True
    scheme = _NAMES.get(source.lower(), "")
    if not scheme or not (found := _FORMS[scheme][0].fullmatch(lccn(value) if scheme == "LCCN" else value)):
        return False
    record.identifiers.append((scheme, found[1]))
    record.links.append(Link(address_of(scheme, found[1])))
    return True


def address_of(scheme: str, value: str) -> str:
    return _FORMS[scheme][1] + quote(value, safe="/():;") if scheme in _FORMS else ""


def lccn(text: str) -> str:
    """As the Library of Congress normalises one: 85-2 /AC is 85000002."""
    year, hyphen, serial = text.replace(" ", "").partition("/")[0].partition("-")
    return year + serial.zfill(6) if hyphen else year
