"""The HTTP application: which path goes where, and the headers that every answer has."""

import asyncio
import os
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from functools import partial
from urllib.parse import quote, unquote, urlsplit

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from mokuroku.catalog.snapshot import Snapshot, Unsearchable
from mokuroku.model.message import Message
from mokuroku.pages.templates import content_policy, theme_of
from mokuroku.search.query import EVERYTHING
from mokuroku.server import search, site, sru
from mokuroku.server.endpoint import Endpoint
from mokuroku.server.oai import Repository
from mokuroku.server.parameters import parameters
from mokuroku.server.problems import busy, problem
from mokuroku.server.published import Published
from mokuroku.server.queue import Full, Queue
from mokuroku.server.reconciliation import service as reconciliation
from mokuroku.server.validator import Validation
from mokuroku.settings import Settings
from mokuroku.sparql.queries import NO_STORE

SEARCHING, SEARCHES_WAITING = 8, 128
RENDERING, PAGES_WAITING = 8, 2048

_ALWAYS = {
    "X-Content-Type-Options": "nosniff",
    "Access-Control-Allow-Origin": "*",
}


def application(published: Published, settings: Settings) -> Starlette:
    endpoint, validation = Endpoint(settings), Validation(settings)
    services = {"search": search.respond, "sru": sru.respond, "oai": Repository(settings.admin_email).respond}
    services |= dict.fromkeys(reconciliation.PATHS, reconciliation.respond)
    searching, rendering = Queue(SEARCHING, SEARCHES_WAITING), Queue(RENDERING, PAGES_WAITING)

    async def in_turn(queue: Queue, request: Request, work: Callable[[], Response]) -> Response:
        try:
            return await queue.run(work)
        except Full:
            return busy(request)

    async def route(request: Request, snapshot: Snapshot) -> Response:
        path = request.scope["site_path"]
        if path in ("search.html", "sparql.html", "validate.html"):  # on a static host these say that there is none
            path = path.removesuffix(".html")
        if path == "validate":
            return await validation.respond(request, snapshot)
        if path == "sparql":
            return await endpoint.respond(request, snapshot)
        if path in services:
            if (given := await parameters(request)) is None:
                return problem(request, 413, Message("the request is too large", "リクエストが大きすぎます"))
            return await in_turn(searching, request, partial(services[path], request, given, snapshot))
        if request.method == "POST":
            return Response(status_code=405, headers={"Allow": "GET, HEAD"})
        if (
            path == "assets/services.css"
        ):  # on a static host it hides the links to services in a library's own templates
            return Response("", media_type="text/css")
        if path == "health":
            return _health(snapshot, has_external_store=bool(settings.store))
        return await in_turn(rendering, request, partial(site.respond, request, snapshot))

    async def respond(request: Request) -> Response:
        snapshot = published.current()
        # The catalogue answers under its base URI's path, and at the root for a proxy that takes that path off.
        prefix, path = unquote(urlsplit(snapshot.settings.base_uri).path), request.scope["path"]
        if path + "/" == prefix:
            return RedirectResponse(quote(prefix), 301)
        request.scope["site_root"] = quote(prefix)
        request.scope["site_path"] = path.removeprefix(prefix) if path.startswith(prefix) else path[1:]
        request.state.snapshot, request.state.theme = snapshot, theme_of(snapshot)  # held until all has been sent
        try:
            response = await route(request, snapshot)
        except ClientDisconnect:
            response = Response(status_code=400)
        except Unsearchable as error:
            response = problem(request, 503, error.public)
        response.headers.update(_ALWAYS)
        policy = content_policy(snapshot.settings, scripted=request.scope["site_path"] in ("sparql", "sparql.html"))
        if request.scope["site_path"] != reconciliation.PREVIEW:
            policy += "; frame-ancestors 'none'"
        response.headers["Content-Security-Policy"] = policy
        return response

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        following = asyncio.create_task(published.follow())
        try:
            yield
        finally:
            following.cancel()
            stop_workers()

    def stop_workers() -> None:
        endpoint.close()
        validation.close()

    exposed = ["Content-Location", "ETag", "X-Result-Truncated"]
    cors = Middleware(
        CORSMiddleware,
        allow_origins=["*"],
        allow_methods=["GET", "HEAD", "POST"],
        allow_headers=["*"],
        expose_headers=exposed,
    )
    routes = [Route("/{path:path}", respond, methods=["GET", "HEAD", "POST"])]
    app = Starlette(routes=routes, middleware=[cors], lifespan=lifespan)
    app.state.stop_workers = stop_workers
    return app


def _health(snapshot: Snapshot, has_external_store: bool) -> Response:
    """Answer 200 only if both search and SPARQL have what they need, and otherwise 503 with the cause."""
    about = {"snapshot": snapshot.state.snapshot, "built": snapshot.state.built, "records": len(snapshot)}
    headers = {"Cache-Control": "no-store"}
    if cause := _why_unwell(snapshot, has_external_store):
        return JSONResponse({"status": "damaged", "cause": cause.en} | about, 503, headers)
    return JSONResponse({"status": "ok"} | about, 200, headers)


def _why_unwell(snapshot: Snapshot, has_external_store: bool) -> Message | None:
    try:
        snapshot.index.count(EVERYTHING)
    except Unsearchable as error:
        return error.public
    if not snapshot.settings.embedded_store:
        return None if has_external_store else NO_STORE
    if not os.access(snapshot.store / "CURRENT", os.R_OK):
        return Message("the triplestore is missing, or this user may not read it", "トリプルストアがないか、読めません")
    return None
