"""One SPARQL query, passed on to an external store. This runs in a worker, as a query on the embedded one does.

Such a store may hold other graphs and have functions that reach the network, so only a query that the embedded store
would take is passed on, and none that names a graph.
"""

import re
from functools import lru_cache
from typing import Any

import pyoxigraph

from mokuroku.model.errors import QueryError
from mokuroku.model.message import Message, excerpt
from mokuroku.model.namespaces import XSD
from mokuroku.sparql import evaluation
from mokuroku.sparql.evaluation import Answer, Query
from mokuroku.sparql.external import External, StoreFault

_ONE_GRAPH = Message(
    "the catalogue is one graph, and a query may not name another", "目録は 1 つのグラフです。グラフは指定できません"
)
_REFUSED = evaluation.NO_SERVICE | {"from": _ONE_GRAPH, "graph": _ONE_GRAPH}
_READ_DIFFERENTLY = re.compile(r"\\[uU]|[\x00-\x08\x0b\x0c\x0e-\x1f]")
_XML = "application/sparql-results+xml"


def answer(
    store: tuple[str, str | None, float], query: Query, base: str, prefixes: dict[str, str], max_rows: int
) -> Answer:
    """`store` is the endpoint, the graph, and the time limit."""
    (url, graph, seconds), text = store, re.sub("\r\n?", "\n", query.text)
    if query.default_graphs or query.named_graphs:
        raise QueryError(_ONE_GRAPH)
    if _READ_DIFFERENTLY.search(text):
        raise QueryError(
            Message("write characters as they are, without \\u", "文字は \\u を使わずにそのまま書いてください")
        )
    with evaluation.explained(text, prefixes):
        evaluation.refuse(_REFUSED, text, base, prefixes)
        is_graph = isinstance(pyoxigraph.Store().query(text, base_iri=base, prefixes=prefixes), pyoxigraph.QueryTriples)
    _refuse_functions(text, base, prefixes)
    used = "".join(f"PREFIX {name}: <{iri}> " for name, iri in prefixes.items() if f"{name}:" in text)
    own_base = re.match(r"(?i)(?:\s|#.*\n)*+BASE\s*<[^>]*>", text)  # Virtuoso takes one, and only at the start
    whole = f"{own_base[0]} {used}{text[own_base.end() :]}" if own_base else f"BASE <{base}> {used}{text}"
    form = {"query": whole} | ({"default-graph-uri": graph} if graph else {})
    accept = "text/turtle" if is_graph else _XML
    headers, body = _external(seconds).post(url, evaluation.MAX_RESULT_BYTES, data=form, headers={"Accept": accept})
    try:
        if is_graph:
            triples = (quad.triple for quad in pyoxigraph.parse(body, pyoxigraph.RdfFormat.TURTLE, base_iri=base))
            made = evaluation.graph_answer(triples, query, prefixes, max_rows)
        else:
            rows = pyoxigraph.parse_query_results(body, pyoxigraph.QueryResultsFormat.XML)
            made = evaluation.table_answer(rows, query, max_rows)
    except SyntaxError as error:
        raise StoreFault(
            Message(f"the store's answer is not {accept}: {error}", f"ストアの応答を読めません: {error}")
        ) from None
    return made._replace(truncated=made.truncated or "x-sparql-maxrows" in headers or "x-sql-state" in headers)


def _refuse_functions(text: str, base: str, prefixes: dict[str, str]) -> None:
    """The embedded store objects only to those that its optimiser has left in, so a second parser looks for all."""
    from rdflib.plugins.sparql import algebra, parser

    called: list[str] = []
    try:
        tree = parser.parseQuery(text)
        prologue = algebra.translatePrologue(tree[0], base, prefixes)

        def note(node: Any) -> None:
            if getattr(node, "name", None) == "Function":
                called.append(str(prologue.absolutize(node.iri)))

        algebra.traverse(tree[1], visitPre=note)
    except Exception as error:  # rdflib has no class of its own for these
        raise QueryError(Message(f"syntax error: {error}", f"構文エラー: {error}")) from None
    if other := next((excerpt(iri) for iri in called if not iri.startswith(XSD)), None):
        raise QueryError(Message(f"<{other}> is not a function of SPARQL", f"<{other}> は SPARQL の関数ではありません"))


@lru_cache(maxsize=1)
def _external(seconds: float) -> External:
    return External(seconds, pauses=(0.1,))
