"""The HTTP application: which path goes where, and the headers that every answer has."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from mokuroku.server import site
from mokuroku.server.endpoint import Endpoint
from mokuroku.server.published import Published
from mokuroku.settings import Settings

_ALWAYS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; "
    "base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Access-Control-Allow-Origin": "*",
}


def application(directory: Path, settings: Settings) -> Starlette:
    published = Published(directory)
    endpoint = Endpoint(settings)

    async def respond(request: Request) -> Response:
        snapshot = published.current()
        # The catalogue answers under its base URI's path, and at the root for a proxy that takes that path off.
        prefix, path = unquote(urlsplit(snapshot.settings.base_uri).path), request.scope["path"]
        if path + "/" == prefix:
            return RedirectResponse(quote(prefix), 301)
        request.scope["site_root"] = quote(prefix)
        request.scope["site_path"] = path.removeprefix(prefix) if path.startswith(prefix) else path[1:]
        request.state.snapshot = snapshot  # held until the file has been sent
        if request.scope["site_path"] == "sparql":
            try:
                response = await endpoint.respond(request, snapshot)
            except ClientDisconnect:
                response = Response(status_code=400)
        elif request.method == "POST":
            response = Response(status_code=405, headers={"Allow": "GET, HEAD"})
        else:
            response = site.resource(request, snapshot)
        response.headers.update(_ALWAYS)
        return response

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        try:
            yield
        finally:
            endpoint.close()

    exposed = ["Content-Location", "ETag", "X-Result-Truncated"]
    cors = Middleware(
        CORSMiddleware,
        allow_origins=["*"],
        allow_methods=["GET", "HEAD", "POST"],
        allow_headers=["*"],
        expose_headers=exposed,
    )
    routes = [Route("/{path:path}", respond, methods=["GET", "HEAD", "POST"])]
    return Starlette(routes=routes, middleware=[cors], lifespan=lifespan)
