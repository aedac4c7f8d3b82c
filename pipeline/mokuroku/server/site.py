"""The static site, with content negotiation."""

import mimetypes
import os
from collections.abc import Callable
from urllib.parse import quote

from starlette.requests import Request
from starlette.responses import FileResponse, RedirectResponse, Response

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.iris import SUFFIXES, record_path
from mokuroku.model.message import Message
from mokuroku.server import omitted
from mokuroku.server.negotiation import best
from mokuroku.server.problems import problem
from mokuroku.writers.rdf import syntaxes

_MEDIA_TYPES = {".html": "text/html"} | {syntax.suffix: syntax.media_type for syntax in syntaxes().values()}
_MEDIA_TYPES[".gz"] = "application/gzip"

Reply = Response | Callable[[], Response]
"""An answer, or a function that takes some time to make it."""


def resource(request: Request, snapshot: Snapshot) -> Reply:
    path: str = request.scope["site_path"]
    wanted = path + "index" if not path or path.endswith("/") else path
    if "\0" not in wanted and not any(part.startswith(".") or not part for part in wanted.split("/")):
        if moved := _moved(request, path, snapshot):
            return moved
        if _can_be_had(wanted, snapshot):
            return _file(request, wanted, {}, snapshot)
        if variants := {_MEDIA_TYPES[s]: wanted + s for s in SUFFIXES if _can_be_had(wanted + s, snapshot)}:
            return _negotiated(request, variants, snapshot)
        if os.path.isfile(snapshot.site / wanted / "index.html"):
            return RedirectResponse(f"./{quote(wanted.rpartition('/')[2])}/", 301)
    return _absent(request, path, snapshot)


def _can_be_had(name: str, snapshot: Snapshot) -> bool:
    return os.path.isfile(_source(name, snapshot))


def _source(name: str, snapshot: Snapshot) -> str:
    """The file itself, or if it is one that the site omits, the Turtle beside it."""
    stem, suffix = os.path.splitext(name)
    return f"{snapshot.site}/{stem + '.ttl' if suffix in omitted.suffixes(stem, snapshot) else name}"


def _moved(request: Request, path: str, snapshot: Snapshot) -> Response | None:
    if not path.startswith(("name/", "subject/")):
        return None
    suffix = next((suffix for suffix in (*SUFFIXES, ".mads.xml") if path.endswith(suffix)), "")
    deleted, target = snapshot.records.moved(stem := path.removesuffix(suffix))
    if target and stem.partition("/")[0] == target.partition("/")[0]:
        return RedirectResponse(request.scope["site_root"] + target + suffix, 301)
    if deleted and not os.path.isfile(snapshot.site / f"{stem}.html"):
        return problem(request, 410, Message("this heading was deleted", "この標目は削除されました"), snapshot.settings)
    return None


def _negotiated(request: Request, variants: dict[str, str], snapshot: Snapshot) -> Reply:
    chosen = best(request.headers.get("accept"), list(variants))
    if chosen is None:
        listed = ", ".join(variants)
        return problem(request, 406, Message(f"available as {listed}", f"提供できる形式: {listed}"), snapshot.settings)
    location = request.scope["site_root"] + quote(variants[chosen])
    return _file(request, variants[chosen], {"Vary": "Accept", "Content-Location": location}, snapshot)


def _file(request: Request, name: str, headers: dict[str, str], snapshot: Snapshot) -> Reply:
    (stem, suffix), file = os.path.splitext(name), _source(name, snapshot)
    status = os.stat(f"{snapshot.site}/{stem}.html" if suffix == ".xml" and not file.endswith(suffix) else file)
    tag = f'"{status.st_mtime_ns:x}-{status.st_size:x}-{suffix[1:]}"'
    headers = headers | {"ETag": tag, "Cache-Control": "no-cache"}
    known = [given.strip().removeprefix("W/") for given in request.headers.get("if-none-match", "").split(",")]
    if tag in known or "*" in known:
        return Response(status_code=304, headers=headers)
    media_type = _MEDIA_TYPES.get(suffix) or mimetypes.guess_type(name)[0] or "application/octet-stream"
    if not file.endswith(suffix):
        return lambda: Response(omitted.made(stem, suffix, snapshot), 200, headers, media_type)
    return FileResponse(file, headers=headers, media_type=media_type, stat_result=status)


def _absent(request: Request, path: str, snapshot: Snapshot) -> Response:
    suffix = next((suffix for suffix in (*SUFFIXES, ".xml") if path.endswith(suffix)), "")
    stem = path.removesuffix(suffix)
    if stem.startswith("bib/"):
        escaped = record_path(stem.removeprefix("bib/"))  # a control number typed as it is
        if os.path.isfile(snapshot.site / f"{escaped}.html"):
            return RedirectResponse(request.scope["site_root"] + escaped + suffix, 301)
        if snapshot.records.is_deleted(stem) or snapshot.records.is_deleted(escaped):
            return problem(
                request, 410, Message("this record was deleted", "このレコードは削除されました"), snapshot.settings
            )
    return problem(
        request, 404, Message("there is nothing at this address", "ページが見つかりません"), snapshot.settings
    )
