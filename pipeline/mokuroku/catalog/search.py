"""A page of hits for a typed query, as `mokuroku search` and /search give it."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.entries import Entry
from mokuroku.search import query, typed
from mokuroku.search.index import Term

PAGE_SIZE, MAX_PAGE_SIZE = 20, 1000
_FACET_VALUES = 12


class Hit(NamedTuple):
    id: str
    entry: Entry
    material: str
    year: str


class Results(NamedTuple):
    total: int
    page: int
    size: int
    hits: list[Hit]
    facets: dict[str, list[Term]]

    def as_json(self, base: str) -> dict[str, Any]:
        records = [
            {"id": id, "uri": base + entry.path, "title": entry.full_title, "byline": entry.byline}
            | {"material": material, "year": int(year) if year else None}
            for id, entry, material, year in self.hits
        ]
        facets = {
            name: [{"value": value, "count": count} for value, count in terms] for name, terms in self.facets.items()
        }
        return {"total": self.total, "page": self.page, "size": self.size, "records": records, "facets": facets}


def search(
    snapshot: Snapshot, text: str, field: str, filters: Iterable[tuple[str, str]], sort: str, page: int, size: int
) -> Results:
    """`filters` are facets' names and values. With any, `text` may be empty."""
    nodes = [
        typed.term(name, value) if name in ("year", "material") else query.Facet(name, value) for name, value in filters
    ]
    if text.strip() or not nodes:
        nodes.insert(0, typed.parse(text, field))
    node, index = query.combined("and", nodes), snapshot.index
    paths = index.paths(node, (page - 1) * size, size, typed.ORDERS[sort])
    hits = [
        Hit(entry.id, entry, entry.material, entry.year) for entry in filter(None, map(snapshot.entries.get, paths))
    ]
    return Results(index.count(node), page, size, hits, index.facets(node, _FACET_VALUES))
