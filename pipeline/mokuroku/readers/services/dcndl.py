"""DC-NDL (RDF), as NDL Search writes it. It is read as the XML that it always is, a record at a time."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain

from lxml import etree

from mokuroku.model.errors import RecordError
from mokuroku.readers import splitting, xml

_ADMIN = re.compile(rb"<(?:[\w.-]{1,40}:)?BibAdminResource[\s>]")
_RESOURCE = re.compile(rb"<(?:[\w.-]{1,40}:)?BibResource[\s>]")
_END = re.compile(rb"</(?:[\w.-]{1,40}:)?RDF\s*>")
_ONLY_LINKS = re.compile(rb"<[^<>]*>(?:\s*<(?:[\w.-]+:)?record\s[^<>]*/>)*\s*</[^<>]*BibResource>.*", re.DOTALL)


def recognises(head: bytes) -> bool:
    return _RESOURCE.search(head) is not None


def split(chunks: Iterable[bytes]) -> Iterator[splitting.Piece]:
    """A record is the administrative resource, the bibliographic one, and the items after them."""
    remaining = iter(chunks)
    head = next(remaining, b"")
    for data, fault in splitting.at_each(chain([head], remaining), _ADMIN if _ADMIN.search(head) else _RESOURCE):
        if not _ONLY_LINKS.fullmatch(data):  # the second half of a resource, with links to its holdings
            yield _END.split(data, maxsplit=1)[0], fault


def parse(data: bytes) -> list[etree._Element]:
    try:
        piece = xml.parse_piece(data)
    except etree.XMLSyntaxError as error:
        found = re.search(rb"R100000002-I(\d+)", data)
        raise RecordError(xml.not_well_formed(error), found[1].decode() if found else "") from None
    return list(piece) if piece.tag == "piece" else [piece]
