"""The list of the records that say they are part of another, such as a serial's articles."""

import zlib

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.entries import member_row
from mokuroku.catalog.tables.headings import Summary
from mokuroku.catalog.tables.lists import Row
from mokuroku.model.groups import Membership
from mokuroku.resources.kind import Kind, Made


def parts_of(record: str) -> str:
    """Return the path of the list of a record's parts."""
    return f"{PARTS.folder}/{record.partition('/')[2]}"


def list_rows_of(contents: Contents, record: str) -> list[Row]:
    """Return a record's row in the list of each of its hosts. They are known only once its links are settled."""
    relations = (relation for _, relation in contents.links.relations_of(record))
    hosts = {one.target: one.numbering for one in relations if one.target and one.kind in ("host", "series")}
    if not hosts or (entry := contents.entries.get(record)) is None:
        return []
    number = contents.entries.number_of(record)
    return [member_row(number, Membership(parts_of(host), "", place), entry) for host, place in hosts.items()]


def _make(contents: Contents, path: str) -> Made:
    if not (size := contents.lists.size(path)):
        return Made()
    host = contents.entries.get("bib/" + path.partition("/")[2])
    label = host.full_title if host else ""
    return Made(Summary(path, PARTS.folder, None, "", label, label, "", size, zlib.crc32(label.encode())))


PARTS = Kind("parts", _make)
