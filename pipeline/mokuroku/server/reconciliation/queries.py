"""The candidates for one cell of a table, and whether the first of them is sure."""

from collections.abc import Sequence
from typing import NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.resources import cells, matching
from mokuroku.resources.matching import RIVAL, WHOLE_FORM
from mokuroku.search.folding import fold
from mokuroku.server.reconciliation import books
from mokuroku.server.reconciliation.entities import BOOK, TYPES, Entity, entity_at, entity_of, values_of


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
        return [Found(named, 100, is_sure=True)] if named.type in types else []
    dates = next(iter(asked.properties.get("dates", ())), "")
    candidates = matching.candidates(snapshot, asked.text, types, dates)
    if not candidates and "subject" in types:  # a book may be about a person
        candidates = matching.candidates(snapshot, asked.text, ["name"], dates)
    candidates += matching.beginning_with(snapshot, asked.text, types)
    found: dict[str, Found] = {}
    for summary, score in candidates:
        found.setdefault(summary.path, Found(entity_of(summary, lang), score))
    found |= _checked(snapshot, {path: one for path, one in found.items() if one.score >= RIVAL}, asked)
    ranked = sorted([*found.values(), *(_books(snapshot, asked) if BOOK in types else ())], key=lambda one: -one.score)
    if ranked and ranked[0].score >= WHOLE_FORM and not any(other.score >= RIVAL for other in ranked[1:]):
        ranked[0] = ranked[0]._replace(is_sure=True)
    return ranked


def suggested(snapshot: Snapshot, text: str, types: list[str]) -> list[Entity]:
    """List what somebody who has begun to type may mean."""
    return [found.entity for found in reconciled(snapshot, Asked(text, types, {}))]


def _checked(snapshot: Snapshot, found: dict[str, Found], asked: Asked) -> dict[str, Found]:
    """Weigh headings and groups by the reading, the scheme and the author that the row gives."""
    given = {name: asked.properties[name] for name in ("reading", "scheme", "author") if asked.properties.get(name)}
    if sum(path.startswith("subject/") for path in found) > 1:  # any list's heading comes before a free keyword
        given.setdefault("scheme", [""])
    values = {path: values_of(snapshot, one.entity) for path, one in found.items()} if given else {}
    for name, texts in given.items():
        most = matching.ceilings({path: _agrees(snapshot, name, texts, values[path].get(name, [])) for path in found})
        found = {path: one._replace(score=min(one.score, most[path])) for path, one in found.items()}
    return found


def _agrees(snapshot: Snapshot, name: str, texts: list[str], values: Sequence[object]) -> bool | None:
    """Tell whether some cells agree with a candidate's values of a property, or return None if it has none."""
    if not (own := [value.path if isinstance(value, Entity) else fold(str(value)) for value in values]):
        return None
    if name == "author":
        return not books.people_in(snapshot, texts).isdisjoint(own)
    if name == "scheme":
        return any(scheme.startswith(fold(cells.scheme_named(text))) for scheme in own for text in texts)
    return any(fold(text) in own for text in texts)


def _books(snapshot: Snapshot, asked: Asked) -> list[Found]:
    scores = books.scores(snapshot, asked.text, asked.properties)
    return [Found(entity, score) for path, score in scores.items() if (entity := entity_at(snapshot, path))]
