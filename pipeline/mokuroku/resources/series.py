"""Series, and sets of volumes. Neither has a heading, so records are grouped by title and publisher."""

import zlib

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.entries import Membership
from mokuroku.catalog.tables.headings import Summary
from mokuroku.model.iris import digest
from mokuroku.model.record import VOLUME, Bibliographic
from mokuroku.resources.kind import Kind, Made
from mokuroku.search.filing import filing_key
from mokuroku.search.folding import fold_for_ids


def _series_of(record: Bibliographic) -> list[Membership]:
    areas = (dict(reversed(area.elements)) for area in record.areas if area.kind == "series")
    named = [(said.get("series_title", ""), said.get("series_numbering", "")) for said in areas]
    named += [(relation.title, relation.numbering) for relation in record.relations if relation.kind == "series"]
    return [_membership("series", record, title, number) for title, number in named if title]


def _set_of(record: Bibliographic) -> list[Membership]:
    volume = record.first(VOLUME)
    return [_membership("set", record, record.title, volume)] if volume and record.title else []


def _membership(folder: str, record: Bibliographic, title: str, number: str) -> Membership:
    key = f"{fold_for_ids(title) or title} {fold_for_ids(record.first('publisher'))}"
    return Membership(f"{folder}/{digest(key)}", title, number)


def _make_series(contents: Contents, path: str) -> Made:
    return Made(_summary(contents, path, "browse/series")) if contents.lists.size(path) else Made()


def _make_set(contents: Contents, path: str) -> Made:
    """One volume alone makes no set."""
    return Made(_summary(contents, path, None)) if contents.lists.size(path) > 1 else Made()


def _summary(contents: Contents, path: str, listed_in: str | None) -> Summary:
    """Describe a series or a set by the title and the publisher that its first member gives."""
    first = contents.lists.rows(path, "", most=1)
    label, byline = str(first[0].note).partition("\t")[0], contents.entries.of_rows(first)[0].byline
    kind, publisher, size = path.partition("/")[0], byline.rpartition(" — ")[2], contents.lists.size(path)
    return Summary(path, kind, listed_in, filing_key(label), label, label, publisher, size, zlib.crc32(label.encode()))


SERIES = Kind("series", _make_series, _series_of)
SETS = Kind("set", _make_set, _set_of)
