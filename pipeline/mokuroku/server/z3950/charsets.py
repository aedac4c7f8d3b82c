"""Character-set and language negotiation, version 3."""

import codecs
from typing import NamedTuple

from mokuroku.server.z3950 import ber
from mokuroku.server.z3950.ber import EXTERNAL, OID, SEQUENCE, Element, nest

_NEGOTIATION = "1.2.840.10003.15.3"
_UTF8 = "1.0.10646.1.0.8"
_CODECS = {"utf-8": "utf-8", "euc_jp": "euc_jp", "shift_jis": "cp932", "cp932": "cp932"}


class Agreement(NamedTuple):
    encoding: str | None = None  # of terms; None if each must show its own
    of_records: str = "utf-8"
    response: bytes = b""  # an EXTERNAL's content


def negotiate(init: Element) -> Agreement:
    """Take the first proposal that we know. It stands in otherInfo, or in version 2's userInformationField."""
    externals = [unit.find(4) for unit in (init.find(201) or Element(0)).children]
    externals.append((init.find(11) or Element(0)).find(EXTERNAL))
    for external in externals:
        if external and (name := external.find(OID)) and name.oid == _NEGOTIATION:
            proposal = external.need(0).only
            offers = (_offer(offer) for offer in (proposal.find(1) or Element(0)).children)
            encoding, chosen = next(filter(None, offers), (None, ber.octets(4, b"")))
            asked = proposal.find(3)
            in_records = bool(encoding and asked and any(asked.data))
            response = nest(2, nest(1, chosen), ber.boolean(3, in_records) if asked else b"")
            return Agreement(
                encoding,
                encoding if encoding and in_records else "utf-8",
                ber.oid(OID, _NEGOTIATION) + nest(0, response),
            )
    return Agreement()


def as_other_information(agreement: Agreement) -> bytes:
    return nest(201, nest(SEQUENCE, nest(4, agreement.response))) if agreement.response else b""


def _offer(offer: Element) -> tuple[str, bytes] | None:
    """Our name for it, and how to say that it was chosen. YAZ names a private set in an EXTERNAL."""
    if offer.tag == 2:
        return ("utf-8", nest(2, ber.oid(2, _UTF8))) if offer.need(2).oid == _UTF8 else None
    if offer.tag != 3 or not (external := offer.find(2)) or not (name := external.find(1)):
        return None
    try:
        codec = codecs.lookup(name.octets[:40].decode().lower().replace("windows-31j", "cp932")).name
    except (LookupError, ValueError):
        return None
    echoed = nest(3, nest(2, ber.octets(OID, external.need(OID).data), ber.octets(1, name.octets)))
    return (_CODECS[codec], echoed) if codec in _CODECS else None
