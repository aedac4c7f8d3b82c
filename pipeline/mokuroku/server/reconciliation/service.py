"""The requests and the answers of /reconcile."""

import json
from collections.abc import Callable
from typing import Any

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.errors import QueryError, message_of
from mokuroku.model.message import Message, excerpt
from mokuroku.model.namespaces import SKOS
from mokuroku.pages.home import NOT_FOUND
from mokuroku.pages.templates import theme_of
from mokuroku.search.folding import fold
from mokuroku.server.parameters import Parameters, whole_number
from mokuroku.server.problems import problem
from mokuroku.server.reconciliation.entities import PROPERTIES, TYPES, Entity, entity_at, values_of
from mokuroku.server.reconciliation.queries import Asked, reconciled, suggested

PATH = "reconcile"
PREVIEW = f"{PATH}/preview"
"""OpenRefine shows this page in a frame."""
MOST_QUERIES, MOST_IDS, MOST_CANDIDATES = 100, 1000, 100

_USUAL_CANDIDATES, _SUGGESTED = 10, 20
_NOTHING = ("", "-", "－", "?", "？", "不明", "不詳", "なし", "無し", "n/a", "nan", "none", "null", "unknown")

_Said = dict[str, str]


def respond(request: Request, given: Parameters, snapshot: Snapshot) -> Response:
    said, path = dict(given), request.scope["site_path"].rstrip("/")
    if path == PREVIEW:
        return _preview(request, said, snapshot)
    try:
        if path != PATH:
            return JSONResponse(_ANSWERS[path](said, snapshot))
        if "queries" in said:
            return JSONResponse(_results(_object_in(said, "queries"), snapshot))
        if "extend" in said:
            return JSONResponse(_extension(_object_in(said, "extend"), snapshot))
    except QueryError as error:
        return JSONResponse({"status": "error", "message": message_of(error).text(snapshot.settings.lang)}, 400)
    return JSONResponse(_manifest(request, snapshot))


def _manifest(request: Request, snapshot: Snapshot) -> dict[str, Any]:
    """Describe the service. Its other addresses are those at which the client has reached it."""
    settings = snapshot.settings
    root = settings.server_uri or f"{request.url.scheme}://{request.url.netloc}{request.scope['site_root']}"

    def at(path: str) -> dict[str, str]:
        return {"service_url": root + PATH, "service_path": path}

    return {
        "versions": ["0.1", "0.2"],
        "name": settings.site_name,
        "identifierSpace": settings.base_uri,
        "schemaSpace": SKOS + "Concept",
        "defaultTypes": [_type(name, snapshot) for name in TYPES],
        "view": {"url": settings.base_uri + "{{id}}"},
        "preview": {"url": f"{root}{PREVIEW}?id={{{{id}}}}", "width": 430, "height": 220},
        "suggest": {name: at(f"/suggest/{name}") for name in ("entity", "type", "property")},
        "extend": {"propose_properties": at("/properties"), "property_settings": []},
        "batchSize": 10,
    }


def _results(queries: dict[str, Any], snapshot: Snapshot) -> dict[str, Any]:
    if len(queries) > MOST_QUERIES:
        raise _too_many("queries", MOST_QUERIES)
    results = {}
    for key, query in queries.items():
        asked, limit = _asked(key, query)
        results[key] = {
            "result": [
                _entity(entity) | {"type": [_type(entity.type, snapshot)], "score": score, "match": is_sure}
                for entity, score, is_sure in reconciled(snapshot, asked)[:limit]
            ]
        }
    return results


def _asked(key: str, query: object) -> tuple[Asked, int]:
    """Read one query of a batch, and how many candidates it wants."""
    if not isinstance(query, dict) or not isinstance(properties := query.get("properties") or [], list):
        raise _malformed(f"queries: {excerpt(key)}")
    values: dict[str, list[str]] = {}
    for one in properties:
        if not isinstance(one, dict):
            raise _malformed(f"queries: {excerpt(key)}: properties")
        cells = [cell for cell in map(_text, _listed(one.get("v"))) if cell.lower() not in _NOTHING]
        values.setdefault(_known(one.get("pid"), PROPERTIES), []).extend(cells)
    types = [_known(name, TYPES) for name in _listed(query.get("type")) if name]
    limit = whole_number(str(query.get("limit"))) or _USUAL_CANDIDATES
    return Asked(_text(query.get("query")), types, values), min(limit, MOST_CANDIDATES)


def _extension(asked: dict[str, Any], snapshot: Snapshot) -> dict[str, Any]:
    ids, properties = asked.get("ids"), asked.get("properties")
    if not (isinstance(ids, list) and isinstance(properties, list)):
        raise _malformed("extend")
    if len(ids) > MOST_IDS:
        raise _too_many("ids", MOST_IDS)
    names, rows = [_known(_text(one), PROPERTIES) for one in properties], {}
    for key in map(_text, ids):
        entity = entity_at(snapshot, key)
        values = values_of(snapshot, entity) if entity else {}
        rows[key] = {name: [_cell(value) for value in values.get(name, ())] for name in names}
    return {"meta": [_property(name, snapshot) for name in names], "rows": rows}


def _preview(request: Request, said: _Said, snapshot: Snapshot) -> Response:
    if (entity := entity_at(snapshot, said.get("id", ""))) is None:
        return problem(request, 404, NOT_FOUND)
    values = values_of(snapshot, entity)
    lines = [
        (PROPERTIES[name].label, [one.name if isinstance(one, Entity) else str(one) for one in values[name]])
        for name in PROPERTIES
        if values.get(name) and name not in ("uri", "label", "authority", "narrower", "romanised")
    ]
    books = snapshot.entries.of_rows(snapshot.lists.rows(entity.path, "", most=3))
    html = theme_of(snapshot).render(
        "preview.html", PREVIEW, entity=entity, kind=TYPES[entity.type], lines=lines, books=books
    )
    return HTMLResponse(html)


def _suggested_entities(said: _Said, snapshot: Snapshot) -> dict[str, Any]:
    types, start = [said["type"]] if said.get("type") in TYPES else [], whole_number(said.get("cursor", "")) or 0
    entities = suggested(snapshot, said.get("prefix", ""), types)[start : start + _SUGGESTED]
    return {"result": [_entity(one) | {"notable": [_type(one.type, snapshot)]} for one in entities]}


def _suggested_types(said: _Said, snapshot: Snapshot) -> dict[str, Any]:
    return {"result": [_type(name, snapshot) for name, label in TYPES.items() if _has(said, name, label)]}


def _suggested_properties(said: _Said, snapshot: Snapshot) -> dict[str, Any]:
    return {"result": [_property(name, snapshot) for name, one in PROPERTIES.items() if _has(said, name, one.label)]}


def _proposed_properties(said: _Said, snapshot: Snapshot) -> dict[str, Any]:
    kind = said.get("type", "")
    names = [name for name, one in PROPERTIES.items() if kind in one.types or kind not in TYPES]
    return {
        "type": kind,
        "properties": [_property(name, snapshot) for name in names[: whole_number(said.get("limit", ""))]],
    }


def _has(said: _Said, name: str, label: Message) -> bool:
    """Tell whether a type or a property has the typed letters in its id, or in its name in either language."""
    return any(fold(said.get("prefix", "")) in fold(text) for text in (name, *label))


def _entity(entity: Entity) -> dict[str, Any]:
    return {"id": entity.path, "name": entity.name, "description": entity.description}


def _type(name: str, snapshot: Snapshot) -> dict[str, str]:
    return {"id": name, "name": TYPES[name].text(snapshot.settings.page_language)}


def _property(name: str, snapshot: Snapshot) -> dict[str, str]:
    return {"id": name, "name": PROPERTIES[name].label.text(snapshot.settings.page_language)}


def _cell(value: object) -> dict[str, object]:
    if isinstance(value, Entity):
        return {"id": value.path, "name": value.name}
    return {"int" if isinstance(value, int) else "str": value}


def _object_in(said: _Said, name: str) -> dict[str, Any]:
    try:
        given = json.loads(said[name])
        json.dumps(given, ensure_ascii=False).encode()  # an escape may be half of a character
    except (ValueError, RecursionError):
        given = None
    if not isinstance(given, dict):
        raise _malformed(name)
    return given


def _listed(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]


def _text(value: object) -> str:
    """Return a cell as text. A reconciled one gives its id, and a whole number that came as 2019.0 loses its decimals."""
    if isinstance(value, dict):
        value = value.get("id")
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).strip()


def _known(name: object, known: dict[str, Any]) -> str:
    if not isinstance(name, str) or name not in known:
        shown, listed = excerpt(str(name)), ", ".join(known)
        raise QueryError(Message(f"{shown} is not one of {listed}", f"{shown} は使えません。{listed} のいずれかです"))
    return name


def _malformed(place: str) -> QueryError:
    en, ja = (
        "it is not JSON of the form that the Reconciliation Service API has",
        "Reconciliation Service API の形式の JSON ではありません",
    )
    return QueryError(Message(en, ja).at(place))


def _too_many(name: str, most: int) -> QueryError:
    return QueryError(Message(f"a request may have at most {most:,} {name}", f"{name} は 1 回に {most:,} 件までです"))


_ANSWERS: dict[str, Callable[[_Said, Snapshot], dict[str, Any]]] = {
    f"{PATH}/suggest/entity": _suggested_entities,
    f"{PATH}/suggest/type": _suggested_types,
    f"{PATH}/suggest/property": _suggested_properties,
    f"{PATH}/properties": _proposed_properties,
}
PATHS = (PATH, f"{PATH}/", PREVIEW, *_ANSWERS)
