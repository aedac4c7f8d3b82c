"""A query to somebody else's endpoint."""

import http.client
import urllib.error
import urllib.request
import warnings
from typing import Any

import pyoxigraph
from SPARQLWrapper import JSON, POST, TURTLE, SPARQLWrapper

from mokuroku.model.errors import QueryError
from mokuroku.model.message import Message, excerpt
from mokuroku.sparql.evaluation import READ_ONLY, Answer

_LONGEST_GET = 1500


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """Only the address that the user gave is contacted."""

    def redirect_request(self, *arguments: Any) -> None:
        return None


def ask(url: str, text: str, seconds: float) -> Answer:
    """SPARQL results as JSON, or a graph as Turtle."""
    endpoint = SPARQLWrapper(url, agent="Mokuroku")
    with warnings.catch_warnings(action="ignore"):  # of a query whose form it cannot tell; the endpoint will say
        endpoint.setQuery(text)
    if endpoint.isSparqlUpdateRequest():
        raise QueryError(READ_ONLY)
    endpoint.setReturnFormat(TURTLE if endpoint.queryType in ("CONSTRUCT", "DESCRIBE") else JSON)
    endpoint.setOnlyConneg(True)
    if len(text) > _LONGEST_GET:
        endpoint.setMethod(POST)
    try:
        # SPARQLWrapper makes the request; its own way of sending it would follow a redirect anywhere.
        with urllib.request.build_opener(_NoRedirects).open(endpoint._createRequest(), timeout=seconds) as response:
            media_type, body = response.headers.get_content_type(), response.read()
            truncated = "X-Result-Truncated" in response.headers or "X-SPARQL-MaxRows" in response.headers
        if table := pyoxigraph.QueryResultsFormat.from_media_type(media_type):
            body = pyoxigraph.parse_query_results(body, table).serialize(format=pyoxigraph.QueryResultsFormat.JSON)
            return Answer("application/sparql-results+json", body or b"", truncated)
    except urllib.error.HTTPError as error:
        with error:
            said = error.headers.get("Location") or error.read(2000).decode(errors="replace").strip()
        raise _failed(url, f"HTTP {error.code} {excerpt(said, 400)}") from None
    except (OSError, ValueError, SyntaxError, http.client.HTTPException) as error:
        raise _failed(url, str(getattr(error, "reason", error))) from None
    if not pyoxigraph.RdfFormat.from_media_type(media_type):
        raise _failed(url, f"the answer is {media_type}, not a SPARQL result")
    return Answer(media_type, body, truncated)


def _failed(url: str, cause: str) -> QueryError:
    return QueryError(Message(f"the query failed: {cause}", f"問い合わせに失敗しました: {cause}").at(url))
