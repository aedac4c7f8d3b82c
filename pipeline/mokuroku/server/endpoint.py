"""/sparql: the query operation of the SPARQL 1.1 Protocol."""

from functools import partial
from urllib.parse import parse_qs

import anyio.to_thread
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.errors import QueryError, message_of
from mokuroku.model.message import Message
from mokuroku.pages.templates import Theme
from mokuroku.server import editor
from mokuroku.server.negotiation import best
from mokuroku.server.problems import busy, problem
from mokuroku.server.queue import Full, Queue
from mokuroku.settings import Settings
from mokuroku.sparql.evaluation import GRAPH_TYPES, READ_ONLY, TABLE_TYPES, NotAcceptable, Query
from mokuroku.sparql.external import StoreFault
from mokuroku.sparql.queries import MAX_QUERY_BYTES, NoStore, Queries, QueryTimeout
from mokuroku.writers.documents import in_every_syntax
from mokuroku.writers.rdf import syntaxes

RUNNING = 4
WAITING = 32

_STATUS = {NoStore: 503, QueryTimeout: 503, StoreFault: 502, NotAcceptable: 406}
_FOR_A_GRAPH = {"xml": "application/rdf+xml", "json": "application/ld+json"}
_FORMATS = (
    *("SPARQL_Results_JSON", "SPARQL_Results_XML", "SPARQL_Results_CSV", "SPARQL_Results_TSV"),
    *("Turtle", "JSON-LD", "RDF_XML", "N-Triples"),
)


class _Refusal(Exception):
    def __init__(self, status: int, message: Message) -> None:
        self.status, self.message = status, message


class Endpoint:
    def __init__(self, limits: Settings) -> None:
        self._limits = limits
        self._queries = Queries(limits, limits.store)
        self._queue = Queue(RUNNING, WAITING)  # its own threads, so that pages never wait for a query

    async def respond(self, request: Request, snapshot: Snapshot) -> Response:
        request.state.theme = theme = Theme(
            snapshot.settings.with_(lang=self._limits.lang), snapshot.templates, is_served=True
        )
        accept = request.headers.get("accept")
        given: dict[str, list[str]] = {}
        in_page = best(accept, (*TABLE_TYPES, *GRAPH_TYPES, "text/html")) == "text/html"
        headers = {"Vary": "Accept"}
        try:
            given = await _parameters(request)
            if "query" not in given and request.method != "POST":
                return await anyio.to_thread.run_sync(_about, accept, theme, snapshot)
            if len(given.get("query", [])) != 1:
                raise _Refusal(400, Message("give exactly one query", "query を 1 つだけ指定してください"))
            form = given.get("format", [""])[0]
            is_download = form in editor.FORMATS and (in_page or "download" in given)
            if form in editor.FORMATS:
                accept, in_page = f"{editor.FORMATS[form]}, {_FOR_A_GRAPH.get(form, '*/*')};q=0.2, */*;q=0.1", False
                headers |= {"Content-Disposition": f'attachment; filename="results.{form}"'} if is_download else {}
            elif in_page:
                accept = "application/sparql-results+json, application/n-triples"
            graphs = (tuple(given.get(name, ())) for name in ("default-graph-uri", "named-graph-uri"))
            query = Query(given["query"][0], best(accept, TABLE_TYPES), best(accept, GRAPH_TYPES), *graphs)
            answer = await self._queue.run(partial(self._queries.run, snapshot, query))
        except Full:
            return busy(request)
        except _Refusal as refusal:
            return problem(request, refusal.status, refusal.message)
        except QueryError as error:
            status = _STATUS.get(type(error), 400)
            if in_page:
                return HTMLResponse(
                    editor.page(theme, snapshot, given["query"][0], fault=message_of(error)), status, {"Vary": "Accept"}
                )
            return problem(request, status, message_of(error))
        headers |= {"X-Result-Truncated": str(self._limits.max_rows)} if answer.truncated else {}
        if in_page:
            return HTMLResponse(
                await anyio.to_thread.run_sync(editor.page, theme, snapshot, query.text, answer), 200, headers
            )
        if is_download and answer.media_type == "text/csv":  # it is bound for a spreadsheet
            answer = answer._replace(body=editor.for_spreadsheet(answer.body))
        return Response(answer.body, media_type=answer.media_type, headers=headers)

    def close(self) -> None:
        self._queries.close()


async def _parameters(request: Request) -> dict[str, list[str]]:
    content_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    try:
        given = _decoded(request.scope["query_string"])
        if request.method == "POST" and content_type == "application/x-www-form-urlencoded":
            for name, values in _decoded(await _body(request)).items():
                given.setdefault(name, []).extend(values)
        elif request.method == "POST" and content_type == "application/sparql-query":
            given.setdefault("query", []).append((await _body(request)).decode("utf-8-sig"))
        elif request.method == "POST" and content_type != "application/sparql-update":
            wanted = "application/sparql-query, application/x-www-form-urlencoded"
            raise _Refusal(415, Message(f"send one of {wanted}", f"Content-Type は {wanted} のいずれかです"))
    except UnicodeDecodeError:
        raise _Refusal(400, Message("the query is not UTF-8", "クエリが UTF-8 ではありません")) from None
    if "update" in given or content_type == "application/sparql-update":
        raise _Refusal(403, READ_ONLY)
    return given


def _decoded(form: bytes) -> dict[str, list[str]]:
    return parse_qs(form.decode(), errors="strict")


async def _body(request: Request) -> bytes:
    body = b""
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_QUERY_BYTES:
            size = MAX_QUERY_BYTES >> 20
            raise _Refusal(413, Message(f"the query is larger than {size} MiB", f"クエリが {size} MiB を超えています"))
    return body


def _about(accept: str | None, theme: Theme, snapshot: Snapshot) -> Response:
    """The service description, or a form for a browser."""
    suffixes = {syntax.media_type: syntax.suffix for syntax in syntaxes().values()}
    chosen = best(accept, [*suffixes, "text/html"])
    if chosen is None:
        raise _Refusal(406, Message("give a query, or accept RDF or HTML", "query を指定してください"))
    if chosen == "text/html":
        return HTMLResponse(editor.page(theme, snapshot), 200, {"Vary": "Accept"})
    description = (
        "@prefix sd: <http://www.w3.org/ns/sparql-service-description#> .\n"
        f"<{theme.settings.base_uri}sparql> a sd:Service ;\n"
        f"    sd:endpoint <{theme.settings.base_uri}sparql> ;\n"
        "    sd:supportedLanguage sd:SPARQL11Query ;\n"
        + "".join(f"    sd:resultFormat <http://www.w3.org/ns/formats/{name}> ;\n" for name in _FORMATS)
        + "    sd:defaultDataset [ a sd:Dataset ; sd:defaultGraph [ a sd:Graph ] ] .\n"
    )
    return Response(in_every_syntax(description, "service")[suffixes[chosen]], 200, {"Vary": "Accept"}, chosen)
