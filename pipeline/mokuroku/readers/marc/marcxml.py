"""MARCXML, with any prefix, alone or inside another document; and the XML of Togiya (2010, 図1)."""

import re
from collections.abc import Iterable, Iterator

from lxml import etree

from mokuroku.model.errors import RecordError
from mokuroku.model.finding import Finding
from mokuroku.model.marc import Field, MarcRecord
from mokuroku.readers import xml
from mokuroku.readers.splitting import Piece
from mokuroku.readers.text import checked, plain_text, with_nonfiling_count

_CONTENT = re.compile(rb"<(?:[\w.-]{1,40}:)?(?:leader|controlfield|dat[ae]field)[\s>/]")
_ID = re.compile(rb"""tag=["']001["'][^>]*>([ -;=-~]{1,64})<""")
_DELETION = b'<record><leader>00000dam a2200000 i 4500</leader><controlfield tag="001">%s</controlfield></record>'


def deletion(number: bytes) -> bytes:
    """A record that only says that the one of this control number is deleted."""
    return _DELETION % number.replace(b"&", b"&amp;").replace(b"<", b"&lt;")


def recognises(head: bytes) -> bool:
    return _CONTENT.search(head) is not None


def split(chunks: Iterable[bytes]) -> Iterator[Piece]:
    return xml.split(chunks, b"record", _CONTENT)


def parse(data: bytes) -> MarcRecord:
    try:
        record = xml.parse_piece(data)
    except etree.XMLSyntaxError as error:
        found = _ID.search(data)
        raise RecordError(xml.not_well_formed(error), found[1].decode().strip() if found else "") from None
    leader = ""
    controls: list[tuple[str, str]] = []
    fields: list[Field] = []
    findings: list[Finding] = []

    def text_of(element: etree._Element) -> str:
        text = "".join(map(str, element.itertext())) if len(element) else element.text or ""
        return plain_text(text.strip() if "\n" in text else text, findings)

    for child in record:
        name = xml.local(child)
        if name == "datafield":
            indicators = (child.get("ind1") or " ")[0] + (child.get("ind2") or " ")[0]
            subfields = [((subfield.get("code") or "?"), text_of(subfield)) for subfield in child]
            if child.get("tag") == "245":
                title = next((subfield.text or "" for subfield in child if subfield.get("code") == "a"), "")
                indicators = with_nonfiling_count(indicators, title)
            fields.append((child.get("tag", "").strip(), indicators, subfields))
        elif name == "datefield" and len(child):  # its ind1 and ind2 are the field's length and offset
            subfields = [((subfield.get("code") or "?"), _unwrapped(subfield, findings)) for subfield in child]
            indicators = dict(subfields).get("name", "").rjust(2)[:2]
            fields.append((child.get("tag", "").strip(), indicators, [s for s in subfields if s[0] != "name"]))
        elif name in ("controlfield", "datefield"):
            controls.append((child.get("tag", "").strip(), text_of(child)))
        elif name == "leader":
            leader = text_of(child)
    return checked(MarcRecord(leader, controls, fields, findings))


def _unwrapped(element: etree._Element, findings: list[Finding]) -> str:
    """A line of Japanese may be broken within a word."""
    return plain_text(
        re.sub(r"(?<=[^\x00-\x7f\s])[^\S\n]*+\n\s*+(?=[^\x00-\x7f])", "", element.text or "").strip(), findings
    )
