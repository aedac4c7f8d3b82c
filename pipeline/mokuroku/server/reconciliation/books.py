"""Which books a row of a table may mean: by its ISBN or its title, and by what its other cells say."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.linking.series import without_its_legal_form
from mokuroku.mappings import dates
from mokuroku.mappings.names import names_in
from mokuroku.model.iris import heading_path
from mokuroku.model.isbn import in_13_digits
from mokuroku.model.record import VOLUME, Bibliographic
from mokuroku.resources import matching
from mokuroku.search import query, typed
from mokuroku.search.filing import volume_key
from mokuroku.search.folding import fold
from mokuroku.search.query import Boolean, Node, Refusal
from mokuroku.server.reconciliation.entities import entity_at

MOST_BOOKS = 25

_SAME, _OTHER_TITLE, _SAME_READING, _UNSURE, _HAS_THE_WORDS = 100, 90, 80, 60, 40
_ISBN = re.compile(
    r"(?:ISBN(?:-?1[03](?=[: ]))? ?:? ?)?((?:97[89][ -]?)?(?:[0-9][ -]?){9}[0-9X])(?:[ (:].*)?", re.IGNORECASE
)
_BETWEEN_NAMES = re.compile("[;、/&]| and ")
_LAST_PART = re.compile(r"(.+?)(?:\s*\([^()]*\)|\s+\S+)")
_ARTICLE = re.compile("(?i)^(?:the|an?) ")
_LONGEST, _MOST_VALUES = 500, 10


def scores(snapshot: Snapshot, text: str, properties: dict[str, list[str]]) -> dict[str, int]:
    """Score the books that a row may mean, by their paths. A cell that cannot be read counts neither way."""
    row = _Row(snapshot, text, properties)
    found: dict[str, int] = {}
    for path in row.found():
        record = snapshot.record(path)
        found[path] = matching.CONTRADICTED if row.contradicts(record) else row.likeness(record)
    return found


def people_in(snapshot: Snapshot, cells: list[str]) -> set[str]:
    """Return the paths of all whom some cells may name. A cell may have several, or one that was reconciled already."""
    paths = set()
    for cell in map(_plain, cells[:_MOST_VALUES]):
        if entity := entity_at(snapshot, cell):
            paths.add(entity.path)
            continue
        for name in dict.fromkeys((cell, *_BETWEEN_NAMES.split(cell)[:_MOST_VALUES])):
            found = matching.candidates(snapshot, name, ["name"])
            paths.update(summary.path for summary, score in found if score >= matching.RIVAL)
    return paths


class _Row:
    def __init__(self, snapshot: Snapshot, text: str, properties: dict[str, list[str]]) -> None:
        def cells(name: str) -> list[str]:
            given = properties.get(name, [])[:_MOST_VALUES]
            entities = (entity_at(snapshot, cell) if "/" in cell else None for cell in given)
            return [_plain(entity.name if entity else cell) for entity, cell in zip(entities, given, strict=True)]

        self._snapshot, self._text = snapshot, _plain(text)
        numbers = filter(None, map(_ISBN.fullmatch, (self._text, *cells("isbn"))))
        self._isbns = {in_13_digits(re.sub("[ -]", "", number[1]).upper()) for number in numbers}
        self._years = {dates.parse(cell).year for cell in cells("year")} - {""}
        self._publishers = [without_its_legal_form(cell) for cell in cells("publisher")]
        self._authors, self._people = cells("author"), people_in(snapshot, properties.get("author", []))
        self._searched = {name: cells(name) for name in ("subject", "series")}

    def found(self) -> list[str]:
        """List the books to look at: first those that fit the other cells, since many may share a title."""
        index, people = self._snapshot.index, filter(None, map(self._snapshot.usage.used_as, sorted(self._people)))
        cells = {"year": sorted(self._years), "publisher": self._publishers, "author": [one.name for one in people]}
        conditions = [node for name, texts in (cells | self._searched).items() if (node := _any_of(name, texts))]
        for sought in filter(None, self._searches()):
            fitting = index.paths(Boolean("and", (sought, *conditions)), 0, MOST_BOOKS) if conditions else []
            if paths := list(dict.fromkeys([*fitting, *index.paths(sought, 0, MOST_BOOKS)])):
                return paths[:MOST_BOOKS]
        return []

    def contradicts(self, record: Bibliographic) -> bool:
        """Tell whether one of the row's cells differs from what a record says. What it does not say differs from nothing."""
        isbns, publishers = _isbns_of(record), [fold(one.name) for one in record.publishers]
        is_from_them = any(
            ours in theirs or theirs in ours for ours in map(fold, self._publishers) for theirs in publishers
        )
        return bool(
            (self._isbns and isbns and self._isbns.isdisjoint(isbns))
            or (self._years and record.year and record.year not in self._years)
            or (self._publishers and publishers and not is_from_them)
            or (self._authors and record.contributions and not self._is_by_them(record))
            or not all(self._has(record, name, texts) for name, texts in self._searched.items() if texts)
        )

    def likeness(self, record: Bibliographic) -> int:
        """Score a record by the row's ISBN, or else by its title. That may go on with a volume, an edition or a series."""
        if self._isbns & _isbns_of(record):
            return _SAME
        if _ISBN.fullmatch(self._text) or not self._text:
            return _UNSURE  # the record has that number only as a cancelled one
        subtitle, volume = record.first("other_title"), record.first(VOLUME)
        titles = {record.title + subtitle: _SAME, record.title: _SAME}
        titles |= {text: _OTHER_TITLE for text in record.values("parallel_title") if text not in titles}
        titles |= {text: _SAME_READING for text in record.reading if text and text not in titles}
        remarks = {fold(text) for key in ("edition", "series_title") for text in record.values(key)}
        best = _HAS_THE_WORDS
        for title, score in titles.items():
            sought, own = (fold(_ARTICLE.sub("", text)) for text in (self._text, title))
            if own and sought.startswith(own):
                rest = sought.removeprefix(own)
                rest = next((rest.removesuffix(remark) for remark in sorted(remarks) if rest.endswith(remark)), rest)
                if rest == fold(volume) or (rest and volume and volume_key(rest) == volume_key(volume)):
                    best = max(best, score)
                elif not rest:
                    best = max(best, _UNSURE)
        return best

    def _is_by_them(self, record: Bibliographic) -> bool:
        """Tell whether a record has one of the row's authors: as a heading, or as the name is printed on the book."""
        if not self._people.isdisjoint(heading_path(one.heading) for one in record.contributions):
            return True
        return not _names(self._authors).isdisjoint(_names(record.values("responsibility")))

    def _searches(self) -> Iterator[Node | None]:
        """Give a search for the ISBN, one for the title, and then ones for the title without its last words."""
        yield _any_of("isbn", sorted(self._isbns))
        title = "" if _ISBN.fullmatch(self._text) else self._text
        for _ in range(3):
            with suppress(Refusal):
                yield query.words("and", "title", title)
            title = shorter[1] if (shorter := _LAST_PART.fullmatch(title)) else ""

    def _has(self, record: Bibliographic, field: str, texts: list[str]) -> bool:
        node = _any_of(field, texts)
        both = tuple(filter(None, (_any_of("id", [record.id]), node)))
        return node is None or bool(self._snapshot.index.count(Boolean("and", both)))


def _any_of(field: str, texts: list[str]) -> Node | None:
    """Return a search for any of some texts, or None if they cannot be searched for."""
    with suppress(Refusal):
        return query.combined("or", [typed.term(field, text) for text in texts]) if texts else None
    return None


def _names(statements: list[str]) -> set[str]:
    return {fold(named.name) for text in statements for named in names_in(text)}


def _isbns_of(record: Bibliographic) -> set[str]:
    return {in_13_digits(value) for scheme, value in record.identifiers if scheme == "ISBN"}


def _plain(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell[:_LONGEST]).strip()
