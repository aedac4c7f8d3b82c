"""/sparql in a browser: the editor, its examples, and results as a table."""

import csv
import io
import json
import re
from functools import cache
from typing import Any, NamedTuple
from urllib.parse import urlencode

import pyoxigraph

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.message import Message
from mokuroku.model.namespaces import NCR_TERM, abbreviated
from mokuroku.pages.templates import Theme
from mokuroku.sparql.evaluation import GRAPH_TYPES, MAX_RESULT_BYTES, TABLE_TYPES, Answer
from mokuroku.sparql.examples import examples, templates
from mokuroku.sparql.queries import prefixes_of
from mokuroku.writers.documents import vocabulary_triples
from mokuroku.writers.spreadsheet import as_text

ROWS_SHOWN = 1000
FORMATS = dict(
    zip(("json", "xml", "csv", "tsv", "ttl", "jsonld", "rdf", "nt"), (*TABLE_TYPES, *GRAPH_TYPES), strict=True)
)
"""The parameter `format`, for a link that cannot send Accept."""

_POSITION = re.compile(r"line (\d+), column (\d+)")
_PAGE = re.compile(r"((?:bib|name|subject|class|work|series|set|publisher|summary|profiles|terms)/[\w~./-]+)(#.*)?")


class Cell(NamedTuple):
    text: str = ""
    link: str = ""
    language: str = ""


def page(
    theme: Theme,
    snapshot: Snapshot,
    query: str | None = None,
    answer: Answer | None = None,
    fault: Message | None = None,
) -> str:
    offered = examples(snapshot)
    query = offered[0][1] if query is None else query
    names, rows = _table(answer) if answer else ([], [])
    prefixes = prefixes_of(settings := theme.settings)
    graph = answer is not None and answer.media_type in GRAPH_TYPES
    return theme.render(
        "sparql.html",
        "sparql",
        query=query,
        prefixes=prefixes,
        examples=offered,
        terms=_terms(),
        link=lambda text, **more: "sparql?" + urlencode({"query": text, **more}),
        fault=fault,
        place=_place(query, fault) if fault else None,
        answer=answer,
        names=names,
        total=len(rows),
        rows=[[_cell(row.get(name), prefixes, settings.base_uri) for name in names] for row in rows[:ROWS_SHOWN]],
        formats=[name for name, media_type in FORMATS.items() if (media_type in GRAPH_TYPES) == graph],
    )


@cache
def _terms() -> list[str]:
    """For completion: NCR's, and those that the examples use."""
    own = (abbreviated(iri) for iri in re.findall(r"(?m)^<([^>]+)>", vocabulary_triples(None).decode()))
    used = (term for _, query in templates() for term in re.findall(r"\b[a-z][a-z0-9]*:[A-Za-z]\w+", query.template))
    return sorted({term for term in (*own, *used) if re.fullmatch(r"\w+:\w+", term)})


def for_spreadsheet(body: bytes) -> bytes:
    """CSV with a byte-order mark, and with no cell that Excel would run."""
    output = io.StringIO()
    csv.field_size_limit(MAX_RESULT_BYTES)
    csv.writer(output).writerows(map(as_text, row) for row in csv.reader(io.StringIO(body.decode(), newline="")))
    return output.getvalue().encode("utf-8-sig")


def _table(answer: Answer) -> tuple[list[str], list[dict[str, Any]]]:
    """In the shape of SPARQL's JSON results."""
    if answer.media_type in GRAPH_TYPES:
        names = ["subject", "predicate", "object"]
        quads = pyoxigraph.parse(answer.body, pyoxigraph.RdfFormat.N_TRIPLES, lenient=True)
        return names, [dict(zip(names, map(_term, (q.subject, q.predicate, q.object)), strict=True)) for q in quads]
    results = json.loads(answer.body)
    if "boolean" in results:
        return ["ASK"], [{"ASK": {"type": "literal", "value": json.dumps(results["boolean"])}}]
    return results["head"]["vars"], results["results"]["bindings"]


def _term(term: object) -> dict[str, str]:
    kind = "uri" if isinstance(term, pyoxigraph.NamedNode) else "literal"
    return {"type": kind, "value": getattr(term, "value", str(term)), "xml:lang": getattr(term, "language", "") or ""}


def _cell(term: dict[str, Any] | None, prefixes: dict[str, str], base: str) -> Cell:
    if term is None:
        return Cell()
    value = str(term["value"])
    if term["type"] != "uri":
        return Cell(value, language=term.get("xml:lang", ""))
    text = next(
        (f"{prefix}:{value[len(start) :]}" for prefix, start in prefixes.items() if value.startswith(start)), value
    )
    if chapter := NCR_TERM.match(value):  # the paper's namespace is not served, but our page of it is
        return Cell(text, f"terms/ncr1987_{chapter[1]}.html#{value[chapter.end() :]}")
    if value.startswith(base) and (ours := _PAGE.fullmatch(value, len(base))):
        return Cell(text.removeprefix(base), f"{ours[1]}.html{ours[2] or ''}")
    return Cell(text, value if value.startswith(("http://", "https://")) else "")


def _place(query: str, fault: Message) -> tuple[str, str, str] | None:
    """The line with the error: before it, the character at it, and after."""
    if not (found := _POSITION.search(fault.en)):
        return None
    line, at = "".join(query.split("\n")[int(found[1]) - 1 : int(found[1])]).rstrip("\r"), int(found[2]) - 1
    return line[max(at - 200, 0) : at], line[at : at + 1] or " ", line[at + 1 : at + 200]
