"""The site's documents, made when they are asked for, with content negotiation."""

import hashlib
import mimetypes
import re
from collections.abc import Iterator
from urllib.parse import quote

from starlette.requests import Request
from starlette.responses import RedirectResponse, Response, StreamingResponse

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.dumps import Dump
from mokuroku.model.iris import SUFFIXES, record_path
from mokuroku.model.message import Message
from mokuroku.pages import documents
from mokuroku.pages.home import NOT_FOUND
from mokuroku.pages.resource import Body, Resource, split
from mokuroku.resources import groups
from mokuroku.runs.batches import in_lots
from mokuroku.server.negotiation import best
from mokuroku.server.problems import problem
from mokuroku.writers.rdf import syntaxes

_MEDIA_TYPES = {".html": "text/html"} | {syntax.suffix: syntax.media_type for syntax in syntaxes().values()}
_MEDIA_TYPES |= {".gz": "application/gzip", ".json": "application/json"}
_RANGE = re.compile(r"bytes=([0-9]{0,18})-([0-9]{0,18})")


def respond(request: Request, snapshot: Snapshot) -> Response:
    path: str = request.scope["site_path"]
    if path == ".well-known/void":
        return RedirectResponse(request.scope["site_root"] + "void", 302)
    if not path and best(request.headers.get("accept"), [_MEDIA_TYPES[suffix] for suffix in SUFFIXES]) not in (
        None,
        "text/html",
    ):
        return _negotiated(
            request, "void", documents.resource(snapshot, "void"), snapshot
        )  # the catalogue is a dataset
    stem, suffix = split(path + "index" if not path or path.endswith("/") else path)
    moved = snapshot.headings.moved(stem) if stem.startswith(("name/", "subject/")) else None
    if moved and moved[0] and stem.partition("/")[0] == moved[0].partition("/")[0]:
        return RedirectResponse(request.scope["site_root"] + moved[0] + suffix, 301)
    if stem.startswith("bib/") and (record := snapshot.register.record_at(stem)) and record != stem:
        return RedirectResponse(request.scope["site_root"] + record + suffix, 301)
    if group := groups.leads_to(snapshot, stem):
        return RedirectResponse(request.scope["site_root"] + group + suffix, 301)
    resource = documents.resource(snapshot, stem)
    if suffix in resource:
        return _document(request, stem + suffix, resource[suffix](), {}, snapshot)
    if not suffix and not resource.keys().isdisjoint(SUFFIXES):
        return _negotiated(request, stem, resource, snapshot)
    if moved and not resource:
        return problem(request, 410, Message("this heading was deleted", "この標目は削除されました"))
    if stem.startswith("bib/") and not resource:
        escaped = record_path(stem.removeprefix("bib/"))  # a control number typed as it is
        if record := snapshot.register.record_at(escaped):
            return RedirectResponse(request.scope["site_root"] + record + suffix, 301)
        if snapshot.is_gone(stem) or snapshot.is_gone(escaped):
            return problem(request, 410, Message("this record was deleted", "このレコードは削除されました"))
    if not suffix and "/" not in stem and documents.resource(snapshot, f"{stem}/index"):
        return RedirectResponse(f"./{quote(stem)}/", 301)
    return problem(request, 404, NOT_FOUND)


def _negotiated(request: Request, stem: str, resource: Resource, snapshot: Snapshot) -> Response:
    variants = {_MEDIA_TYPES[suffix]: suffix for suffix in SUFFIXES if suffix in resource}
    # A browser always says what it accepts. owlready2 does not, and reads only RDF/XML.
    accepted = request.headers.get(
        "accept", _MEDIA_TYPES[".rdf"] if stem.startswith("terms/") and ".rdf" in resource else None
    )
    if (chosen := best(accepted, list(variants))) is None:
        listed = ", ".join(variants)
        return problem(request, 406, Message(f"available as {listed}", f"提供できる形式: {listed}"))
    name = stem + variants[chosen]
    headers = {"Vary": "Accept", "Content-Location": request.scope["site_root"] + quote(name)}
    return _document(request, name, resource[variants[chosen]](), headers, snapshot)


def _document(request: Request, name: str, body: Body, headers: dict[str, str], snapshot: Snapshot) -> Response:
    """Its ETag is a digest, so it lasts as long as the content. One that is sent in parts has its snapshot's."""
    content = body if isinstance(body, bytes) else repr(snapshot.state[:2]).encode()
    tag = f'"{hashlib.blake2b(content, digest_size=12).hexdigest()}"'
    headers = headers | {"ETag": tag, "Cache-Control": "no-cache"}
    known = [given.strip().removeprefix("W/") for given in request.headers.get("if-none-match", "").split(",")]
    if tag in known or "*" in known:
        return Response(status_code=304, headers=headers)
    suffix = "." + name.rpartition(".")[2]
    media_type = _MEDIA_TYPES.get(suffix) or mimetypes.guess_type(name)[0] or "application/octet-stream"
    if isinstance(body, bytes):
        return Response(body, 200, headers, media_type)
    if isinstance(body, Dump):
        return _dump(request, body, headers, media_type)
    return StreamingResponse(_in_blocks(body) if request.method != "HEAD" else (), 200, headers, media_type)


def _dump(request: Request, dump: Dump, headers: dict[str, str], media_type: str) -> Response:
    """With one range of bytes, so that a download can be resumed."""
    size, asked = dump.size, _RANGE.fullmatch(request.headers.get("range", ""))
    start, end, status = 0, size, 200
    if asked and any(asked.groups()) and request.headers.get("if-range", headers["ETag"]) == headers["ETag"]:
        start = int(asked[1]) if asked[1] else max(size - int(asked[2]), 0)
        end, status = min(int(asked[2]) + 1, size) if asked[1] and asked[2] else size, 206
        if start >= end:
            return Response(status_code=416, headers={"Content-Range": f"bytes */{size}"})
        headers["Content-Range"] = f"bytes {start}-{end - 1}/{size}"
    headers |= {"Content-Length": str(end - start), "Accept-Ranges": "bytes"}
    return StreamingResponse(
        _first(end - start, dump.chunks(start)) if request.method != "HEAD" else (), status, headers, media_type
    )


def _first(count: int, chunks: Iterator[bytes]) -> Iterator[bytes]:
    while count > 0:
        yield (chunk := next(chunks))[:count]
        count -= len(chunk)


def _in_blocks(lines: Iterator[bytes]) -> Iterator[bytes]:
    return map(b"".join, in_lots(lines, 500))
