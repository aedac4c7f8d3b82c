"""The candidates for one cell of a table, and whether the first of them is sure."""

import re
import unicodedata
from typing import NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.record import Bibliographic
from mokuroku.resources import matching
from mokuroku.resources.matching import RIVAL, WHOLE_FORM
from mokuroku.search import query, typed
from mokuroku.search.folding import fold
from mokuroku.search.query import Boolean, Node, Refusal
from mokuroku.server.reconciliation.entities import BOOK, TYPES, Entity, entity_at, entity_of, values_of

_MOST_BOOKS = 25
_SAME_TITLE, _SAME_READING, _SAME_BUT_FOR_THE_VOLUME, _HAS_THE_WORDS, _CONTRADICTED = 100, 80, 60, 40, 20
_ISBN = re.compile(r"(?:ISBN:? ?)?((?:97[89][ -]?)?(?:[0-9][ -]?){9}[0-9X])", re.IGNORECASE)
_SEARCHED = ("author", "publisher", "year", "isbn", "subject", "series")
"""The properties of a book that are fields of the search too."""


class Asked(NamedTuple):
    text: str
    types: list[str]  # empty for any
    properties: dict[str, list[str]]  # from the row's other cells; an entity is given by its path


class Found(NamedTuple):
    entity: Entity
    score: int
    is_sure: bool = False


def reconciled(snapshot: Snapshot, asked: Asked) -> list[Found]:
    """List the candidates, the likeliest first. That one is sure only if it has the whole text as a form, and no rival."""
    types, lang = asked.types or list(TYPES), snapshot.settings.page_language
    if "/" in asked.text and (named := entity_at(snapshot, asked.text.strip())):
        return [Found(named, _SAME_TITLE, is_sure=True)] if named.type in types else []
    dates = next(iter(asked.properties.get("dates", ())), "")
    candidates = matching.candidates(snapshot, asked.text, types, dates)
    if not candidates and "subject" in types:  # a book may be about a person
        candidates = matching.candidates(snapshot, asked.text, ["name"], dates)
    candidates += matching.beginning_with(snapshot, asked.text, types)
    found: dict[str, Found] = {}
    for summary, score in candidates:
        if summary.path not in found:
            found[summary.path] = _checked(snapshot, Found(entity_of(summary, lang), score), asked)
    ranked = sorted([*found.values(), *(_books(snapshot, asked) if BOOK in types else ())], key=lambda one: -one.score)
    if ranked and ranked[0].score >= WHOLE_FORM and not any(other.score >= RIVAL for other in ranked[1:]):
        ranked[0] = ranked[0]._replace(is_sure=True)
    return ranked


def suggested(snapshot: Snapshot, text: str, types: list[str]) -> list[Entity]:
    """List what somebody who has begun to type may mean."""
    return [found.entity for found in reconciled(snapshot, Asked(text, types, {}))]


def _checked(snapshot: Snapshot, found: Found, asked: Asked) -> Found:
    """Lower the score of a heading or a group that has another reading, scheme or author than the row gives."""
    given = {name: asked.properties[name] for name in ("reading", "scheme", "author") if asked.properties.get(name)}
    values = values_of(snapshot, found.entity) if given and found.score >= RIVAL else {}
    for name, texts in given.items():
        wanted = {*texts, *map(fold, texts)}
        if name == "author":
            wanted |= {one.summary.path for text in texts for one in matching.candidates(snapshot, text, ["name"])}
        own = {value.path if isinstance(value, Entity) else fold(str(value)) for value in values.get(name, ())}
        if own and own.isdisjoint(wanted):
            return found._replace(score=_CONTRADICTED)
    return found


def _books(snapshot: Snapshot, asked: Asked) -> list[Found]:
    """Find books by an ISBN or a title. Those that the row's other cells contradict are no rivals."""
    isbn = _ISBN.fullmatch(unicodedata.normalize("NFKC", asked.text[:40]).strip())
    given = {name: texts for name, texts in asked.properties.items() if name in _SEARCHED and texts}
    try:
        sought = (
            [query.words("and", "isbn" if isbn else "title", isbn[1] if isbn else asked.text)] if asked.text else []
        )
    except Refusal:  # it is too long, or has no letters
        return []
    conditions = [_condition(snapshot, name, texts) for name, texts in given.items()]
    if not (sought or conditions):
        return []
    fitting = snapshot.index.paths(Boolean("and", (*sought, *conditions)), 0, _MOST_BOOKS)
    is_by_number = bool(isbn) or "isbn" in given
    scores = {path: _SAME_TITLE if is_by_number else _likeness(snapshot.record(path), asked.text) for path in fitting}
    if sought and conditions and not fitting:
        scores = dict.fromkeys(snapshot.index.paths(sought[0], 0, _MOST_BOOKS), _CONTRADICTED)
    return [Found(entity, score) for path, score in scores.items() if (entity := entity_at(snapshot, path))]


def _condition(snapshot: Snapshot, name: str, texts: list[str]) -> Node:
    """Return a search for any of a property's values. One that has been reconciled itself is sought by its name.

    A value that cannot be searched for, such as a year that is none, fits no book.
    """
    entities = (entity_at(snapshot, text) if "/" in text else None for text in texts)
    names = [entity.name if entity else text for entity, text in zip(entities, texts, strict=True)]
    if name == "author":  # a heading is searched for without its dates
        names = [re.sub(r"[ ,(（]+[0-9]{3,4}-.*", "", text) for text in names]
    if name == "year":  # a cell may have the month too
        names = [text[:4] for text in names]
    try:
        return query.combined("or", [typed.term(name, text) for text in names])
    except Refusal:
        return Boolean("not", (query.EVERYTHING, query.EVERYTHING))


def _likeness(record: Bibliographic, text: str) -> int:
    sought, subtitle = fold(text), record.first("other_title")
    volume = record.full_title.removeprefix(record.title)
    if sought in (fold(record.full_title), fold(record.title + subtitle + volume)):
        return _SAME_TITLE
    if sought in (fold(record.title), fold(record.title + subtitle)):
        return _SAME_BUT_FOR_THE_VOLUME
    return _SAME_READING if not volume and sought in map(fold, filter(None, record.reading)) else _HAS_THE_WORDS
