"""/search, for a browser and for a program."""

from functools import partial
from typing import NamedTuple
from urllib.parse import urlencode

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from mokuroku.catalog import search
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.headings import Summary
from mokuroku.model.errors import QueryError, message_of
from mokuroku.model.message import Message
from mokuroku.pages import ndc
from mokuroku.pages.paging import numbers_near
from mokuroku.pages.templates import theme_of
from mokuroku.profiles.ncr.chapters import GENERAL, material_label, materials
from mokuroku.resources import matching
from mokuroku.search.fields import FACETS
from mokuroku.search.index import Term
from mokuroku.search.marking import marked
from mokuroku.search.query import texts_of
from mokuroku.search.typed import NAMES, ORDERS
from mokuroku.server.negotiation import best
from mokuroku.server.parameters import Parameters, whole_number

_VARY = {"Vary": "Accept"}
_FOLDERS = {
    "any": ("name", "subject", "class"),
    "author": ("name",),
    "subject": ("name", "subject"),
    "class": ("class",),
}
"""The headings that a search of each field may offer."""
_MOST_HEADINGS = 10


class _Page(NamedTuple):
    number: int
    last: int

    @property
    def near(self) -> list[int]:
        return numbers_near(*self)


def respond(request: Request, given: Parameters, snapshot: Snapshot) -> Response:
    said = {name: value for name, value in given if value}
    filters = list(dict.fromkeys((name, value) for name, value in given if name in FACETS and value))
    as_json = (
        said.get("format") == "json"
        or best(request.headers.get("accept"), ("text/html", "application/json")) == "application/json"
    )
    found, fault = None, None
    try:
        if as_json or said.get("q", "").strip() or filters:
            found = _search(said, filters, snapshot)
    except QueryError as error:
        fault = message_of(error)
    base, headings = snapshot.settings.base_uri, _headings(said, snapshot) if found and found.page == 1 else []
    if as_json:
        offered = [{"uri": base + one.path, "label": one.caption, "records": one.uses} for one in headings]
        body = (
            found.as_json(base) | {"headings": offered}
            if found
            else {"error": fault and fault.text(snapshot.settings.lang)}
        )
        return JSONResponse(body, 400 if fault else 200, _VARY)

    def link(page: int = 1, toggled: tuple[str, str] | None = None) -> str:
        kept: Parameters = [(name, said[name]) for name in ("q", "field", "sort", "size") if name in said]
        kept += [pair for pair in filters if pair != toggled] + (
            [toggled] if toggled and toggled not in filters else []
        )
        return "search?" + urlencode(kept + [("page", str(page))] * (page > 1))

    html = theme_of(snapshot).render(
        "search.html",
        "search",
        said=said,
        filters=filters,
        found=found,
        fault=fault,
        headings=headings,
        link=link,
        facets=found and _in_order(found.facets),
        marked=partial(
            marked, terms=[term for text in texts_of(found.node) for term in (text.folded, *text.also)] if found else []
        ),
        page=found and _Page(found.page, -(-found.total // found.size)),
        materials={material: material_label(material) for material in (*materials(), GENERAL)},
        class_name=partial(ndc.named, labels=snapshot.ndc_labels),
    )
    return HTMLResponse(html, 400 if fault else 200, _VARY)


def _headings(said: dict[str, str], snapshot: Snapshot) -> list[Summary]:
    """List the headings that have the typed text as one of their forms, whether or not any record uses them."""
    field, text = said.get("field", "any"), said.get("q", "")
    prefix, colon, rest = text.replace("：", ":").partition(":")
    if colon and prefix in NAMES:
        field, text = prefix, rest
    found = matching.candidates(snapshot, text, _FOLDERS.get(NAMES[field], ()))
    return [summary for summary, score in found if score >= matching.RIVAL][:_MOST_HEADINGS]


def _in_order(facets: dict[str, list[Term]]) -> dict[str, list[Term]]:
    """Years from the latest and classes by number; the others from the commonest."""
    years = sorted(facets["year"], key=lambda term: -int(term.shown))
    return facets | {"year": years, "class": sorted(facets["class"])}


def _search(said: dict[str, str], filters: list[tuple[str, str]], snapshot: Snapshot) -> search.Results:
    field, sort = said.get("field", "any"), said.get("sort", "relevance")
    page, size = whole_number(said.get("page", "1")), whole_number(said.get("size", str(search.PAGE_SIZE)))
    for name, wrong, expected in (
        ("field", field not in NAMES, "any, title, author, subject, publisher, isbn …"),
        ("sort", sort not in ORDERS, ", ".join(ORDERS)),
        ("page", not page, "1, 2, 3 …"),
        ("size", not size or size > search.MAX_PAGE_SIZE, f"1–{search.MAX_PAGE_SIZE}"),
    ):
        if wrong:
            raise QueryError(Message(f"{name} may be {expected}", f"{name} に指定できるのは {expected} です"))
    return search.search(snapshot, said.get("q", ""), NAMES[field], filters, sort, page or 1, size or 1)
