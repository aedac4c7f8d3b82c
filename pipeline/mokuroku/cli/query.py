"""query."""

import csv
import io
import json
import os
import re
import sys
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mokuroku.cli import console
from mokuroku.cli import options as o
from mokuroku.model.encodings import decoded
from mokuroku.model.errors import QueryError
from mokuroku.model.message import Message
from mokuroku.settings import Settings

if TYPE_CHECKING:
    from mokuroku.sparql.evaluation import Answer

FORMATS = ("table", "json", "csv")


def query(
    where: Annotated[
        str, typer.Argument(metavar="DIR|URL", help=o.words("A catalogue, or any endpoint.", "目録かエンドポイント。"))
    ],
    text: Annotated[
        str,
        typer.Argument(
            metavar="QUERY",
            help=o.words("SPARQL, a file of it, or - for standard input.", "SPARQL か、そのファイル。- は標準入力。"),
        ),
    ],
    format: Annotated[
        str,
        typer.Option(
            metavar="|".join(FORMATS),
            help=o.words("A graph comes as Turtle, JSON-LD or CSV.", "グラフは Turtle、JSON-LD、CSV になります。"),
        ),
    ] = "table",
    query_timeout: o.QueryTimeout = None,
    max_rows: o.MaxRows = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.sparql.evaluation import truncation

    settings = o.settle(config, lang, query_timeout=query_timeout, max_rows=max_rows)
    o.one_of("--format", format, FORMATS)
    answer = _answer(where, _query_text(text), settings)
    console.result([_results(answer.body, format) if "sparql-results" in answer.media_type else _graph(answer, format)])
    if answer.truncated:
        remote = Message("the endpoint cut the result short", "エンドポイントが結果を打ち切りました")
        console.say(remote if "://" in where else truncation(settings.max_rows))


def _query_text(given: str) -> str:
    if given != "-" and not os.path.isfile(given) and not re.fullmatch(r"\S+\.(rq|sparql|txt)", given):
        return os.fsencode(given).decode(errors="replace")
    return decoded(sys.stdin.buffer.read() if given == "-" else Path(given).read_bytes())


def _answer(where: str, text: str, settings: Settings) -> "Answer":
    if where.lower().startswith(("http://", "https://")):
        from mokuroku.sparql.remote import ask

        return ask(where, text, settings.query_timeout)
    from mokuroku.operations.opening import open_snapshot
    from mokuroku.sparql.evaluation import GRAPH_TYPES, TABLE_TYPES, Query
    from mokuroku.sparql.queries import Queries

    with closing(open_snapshot(Path(where), console.say)) as snapshot, closing(Queries(settings)) as queries:
        return queries.run(snapshot, Query(text, TABLE_TYPES[0], GRAPH_TYPES[0]))


def _results(body: bytes, form: str) -> str:
    results = json.loads(body)
    if form == "json":
        return json.dumps(results, ensure_ascii=False, indent=1) + "\n"
    if "boolean" in results:
        return json.dumps(results["boolean"]) + "\n"
    names = results["head"]["vars"]
    rows = [[str(row.get(name, {}).get("value", "")) for name in names] for row in results["results"]["bindings"]]
    return _csv([names, *rows]) if form == "csv" else console.table(names, rows)


def _graph(answer: "Answer", form: str) -> str:
    import pyoxigraph

    from mokuroku.model.namespaces import PREFIXES

    try:
        quads = list(pyoxigraph.parse(answer.body, pyoxigraph.RdfFormat.from_media_type(answer.media_type)))
    except SyntaxError as error:
        raise QueryError(Message(f"the answer is not RDF: {error}", f"応答を RDF として読めません: {error}")) from None
    if form == "csv":
        rows = [[getattr(term, "value", "") for term in (q.subject, q.predicate, q.object)] for q in quads]
        return _csv([["subject", "predicate", "object"], *rows])
    syntax = pyoxigraph.RdfFormat.JSON_LD if form == "json" else pyoxigraph.RdfFormat.TURTLE
    return (pyoxigraph.serialize([q.triple for q in quads], format=syntax, prefixes=PREFIXES) or b"").decode() + "\n"


def _csv(rows: list[list[str]]) -> str:
    from mokuroku.writers.spreadsheet import as_text

    output = io.StringIO()
    csv.writer(output).writerows([as_text(cell) for cell in row] for row in rows)
    return output.getvalue()
