"""Ask the index: counts, pages of hits, facets and scans."""

import heapq
import sqlite3
import tempfile
from collections.abc import Iterator, Sequence
from itertools import groupby, islice
from pathlib import Path
from typing import Any, NamedTuple

import tantivy
from tantivy import Occur, Query

from mokuroku.search.fields import FACETS, FIELDS, SCANNED
from mokuroku.search.folding import fold
from mokuroku.search.indexing import ALONE, END, START, as_spelt
from mokuroku.search.query import Facet, Node, Order, Refusal, Text, Years, texts_of

MAX_SORTED = 10_000
"""By more than one key, which the index cannot do itself."""

_ALL_YEARS = 10_000
_MOST_PASSED_OVER = 2000
_RANKED_START = 20  # characters; tantivy limits the size of a pattern


class Term(NamedTuple):
    shown: str
    records: int


class Index:
    def __init__(self, folder: Path, db: sqlite3.Connection) -> None:
        """Open the index in `folder`, which need not be writable. Raises ValueError or OSError if it cannot be read."""
        try:
            self._schema, self._searcher = _opened(folder)
        except ValueError:
            # tantivy takes a lock file in the folder even to read, so it gets a folder of links in which it can.
            with tempfile.TemporaryDirectory(prefix="mokuroku-") as links:
                for file in folder.absolute().iterdir():
                    if file.suffix != ".lock":
                        Path(links, file.name).symlink_to(file)
                self._schema, self._searcher = _opened(Path(links))
        self._db = db

    def count(self, node: Node) -> int:
        result: Any = self._searcher.search(Query.const_score_query(self._query(node), 1.0), 1)
        return int(result.count)

    def paths(self, node: Node, start: int, size: int, order: Sequence[Order] = ()) -> list[str]:
        """From the hit `start`, counting from 0. With no order, an exact title comes first, then titles that match."""
        size = min(size, self._searcher.num_docs - start)
        if size <= 0:
            return []
        if len(order) > 1:
            addresses = self._sorted(node, order)[start : start + size]
        else:
            hits = self._by(node, order[0], start, size) if order else self._ranked(node, start, size)
            addresses = [address for _, address in hits]
        return [self._searcher.doc(address)["path"][0] for address in addresses]

    def has_title(self, text: str) -> bool:
        return bool(self._searcher.search(Query.term_query(self._schema, "exact", fold(text), "basic"), 1).hits)

    def is_indexed_once(self, path: str) -> bool:
        result: Any = self._searcher.search(Query.term_query(self._schema, "path", path, "basic"), 1)
        return bool(result.count == 1)

    def __len__(self) -> int:
        return self._searcher.num_docs

    def facets(self, node: Node, size: int) -> dict[str, list[Term]]:
        """The commonest values of each."""
        every = {"size": size, "segment_size": 50_000}  # or a segment's rarer values would go uncounted
        asked = {name: {"terms": {"field": _column(name), **every}} for name in FACETS}
        asked["in_years"] = {"terms": {"field": "in_years", "size": _ALL_YEARS, "segment_size": _ALL_YEARS}}
        answer = self._searcher.aggregate(self._query(node), asked)
        # A year is listed for the records that begin in it, but it also finds those whose span includes it.
        spanning = {found["key"]: found["doc_count"] for found in answer["in_years"]["buckets"]}
        for found in answer["year"]["buckets"]:
            found["doc_count"] = spanning.get(found["key"], found["doc_count"])
        return {
            name: [
                Term(str(int(found["key"]) if name == "year" else found["key"]), found["doc_count"])
                for found in sorted(answer[name]["buckets"], key=lambda found: (-found["doc_count"], found["key"]))
            ]
            for name in FACETS
        }

    def scan(self, field: str, term: str, position: int, size: int) -> tuple[list[Term], int]:
        """Whole values in order, with `term` or the next at `position` if enough precede it; and where it is."""
        key, before = fold(term), max(position - 1, 0)
        earlier = list(islice(self._listed(field, key, backwards=True), before))
        later = islice(self._listed(field, key if position else key + "\0", backwards=False), size - len(earlier))
        return [*reversed(earlier), *later], len(earlier) + bool(position)

    def _listed(self, field: str, key: str, backwards: bool) -> Iterator[Term]:
        select = f"SELECT key, shown FROM term WHERE list = ? AND key {'< ? ORDER BY key DESC' if backwards else '>= ? ORDER BY key'}"
        lists = (self._db.execute(select, (name, key)) for name in SCANNED[field])
        rows = heapq.merge(*lists, reverse=backwards)
        for found, same in groupby(islice(rows, _MOST_PASSED_OVER), key=lambda row: row[0]):
            node = Years(int(found), int(found)) if field == "year" else Text(field, found, True, True)
            if records := self.count(node):
                yield Term(next(same)[1], records)

    def _ranked(self, node: Node, start: int, size: int) -> list[tuple[Any, tantivy.DocAddress]]:
        clauses = [(Occur.Must, Query.const_score_query(self._query(node), 1.0))]
        texts = [text for text in texts_of(node) if "dc_title" in FIELDS[text.field]]
        sought, spelt = [text.folded for text in texts], as_spelt("".join(text.typed for text in texts))
        titles = [(spelt, 500.0), *((other, 500.0) for text in texts[: len(texts) == 1] for other in text.also)]
        for title, score in titles if texts else ():
            clauses.append(
                (Occur.Should, Query.const_score_query(Query.term_query(self._schema, "exact", title, "basic"), score))
            )
        for folded in dict.fromkeys((*sought[:8], "".join(sought))) if sought else ():
            ranks = (
                (
                    Query.term_query(self._schema, "exact", folded, "basic"),
                    1000.0 if folded == "".join(sought) else 100.0,
                ),
                (Query.regex_query(self._schema, "exact", _literally(folded[:_RANKED_START]) + ".*"), 2.0),
                (self._in_part("dc_title", _grams(folded)), 4.0),
            )
            clauses += [(Occur.Should, Query.const_score_query(query, score)) for query, score in ranks]
        return self._searcher.search(Query.boolean_query(clauses), size, count=False, offset=start).hits

    def _by(self, node: Node, order: Order, start: int, size: int) -> list[tuple[Any, tantivy.DocAddress]]:
        column = "year" if order.key == "year" else f"by_{order.key}"
        direction = tantivy.Order.Desc if order.descending else tantivy.Order.Asc
        return self._searcher.search(self._query(node), size, False, column, start, direction).hits

    def _sorted(self, node: Node, order: Sequence[Order]) -> list[tantivy.DocAddress]:
        total = self.count(node)
        if total > MAX_SORTED:
            raise Refusal("sort", f"more than {MAX_SORTED} hits can be sorted by one key only", "件数が多すぎます")
        ranks: dict[tuple[int, int], list[int]] = {}
        for key in dict.fromkeys(order) if total else ():
            for rank, (_, tied) in enumerate(groupby(self._by(node, key, 0, total), key=lambda hit: hit[0])):
                for _, address in tied:
                    ranks.setdefault((address.segment_ord, address.doc), []).append(rank)
        return [tantivy.DocAddress(*place) for place in sorted(ranks, key=lambda place: (ranks[place], place))]

    def _query(self, node: Node) -> Query:
        if isinstance(node, Text):
            spellings = [_grams(START * node.start + one + END * node.end) for one in (node.folded, *node.also)]
            found = [self._in_part(part, grams) for grams in spellings for part in FIELDS[node.field]]
            return found[0] if len(found) == 1 else Query.boolean_query([(Occur.Should, query) for query in found])
        if isinstance(node, Years):
            within = (tantivy.FieldType.Integer, node.first, node.last)
            return Query.boolean_query(
                [(Occur.Should, Query.range_query(self._schema, name, *within)) for name in ("year", "in_years")]
            )
        if isinstance(node, Facet):
            return Query.term_query(self._schema, _column(node.name), node.value, "basic")
        if not node.operands:
            return Query.all_query()
        first, *rest = map(self._query, node.operands)
        occur = {"and": Occur.Must, "or": Occur.Should, "not": Occur.MustNot}[node.operator]
        return Query.boolean_query(
            [(Occur.Must if node.operator == "not" else occur, first), *((occur, q) for q in rest)]
        )

    def _in_part(self, part: str, grams: list[Any]) -> Query:
        if len(first := grams[0][1]) == 1 and not ALONE.match(first):
            return Query.regex_query(self._schema, part, _literally(first) + ".")
        if len(grams) == 1:
            return Query.term_query(self._schema, part, grams[0][1], "basic")
        return Query.phrase_query(self._schema, part, grams)


def _opened(folder: Path) -> tuple[tantivy.Schema, tantivy.Searcher]:
    index = tantivy.Index.open(str(folder))
    index.config_reader("manual")
    return index.schema, index.searcher()


def _grams(marked: str) -> list[tuple[int, str]]:
    """Every other pair is enough to pin each character."""
    last = max(len(marked) - 2, 0)
    return [(at, marked[at : at + 2]) for at in (*range(0, last, 2), last)]


def _literally(text: str) -> str:
    return "".join(f"\\x{{{ord(character):x}}}" for character in text)


def _column(facet: str) -> str:
    return "year" if facet == "year" else f"in_{facet}"
