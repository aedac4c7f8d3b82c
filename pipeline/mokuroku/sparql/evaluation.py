"""One SPARQL query on a snapshot's store. This runs in a worker, because the store has no time-out."""

import io
import math
import re
import secrets
import string
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import lru_cache, partial
from itertools import islice
from typing import IO, NamedTuple, cast

import pyoxigraph

from mokuroku.model.errors import QueryError
from mokuroku.model.message import Message, excerpt

MAX_RESULT_BYTES = 128 * 2**20

TABLE_TYPES = (
    "application/sparql-results+json",
    "application/sparql-results+xml",
    "text/csv",
    "text/tab-separated-values",
)
GRAPH_TYPES = ("text/turtle", "application/ld+json", "application/rdf+xml", "application/n-triples")

_FROM = re.compile(r"(?i)\bFROM\s*(NAMED\s*)?<([^<>]*)>")
UPDATE = re.compile(
    r"(?:\s|#[^\n]*\n|(?:PREFIX[^<]*|BASE\s*)<[^>]*>)*+(?:INSERT|DELETE|LOAD|CLEAR|DROP|CREATE|COPY|MOVE|ADD|WITH)\b",
    re.IGNORECASE,
)
_NOT_SYNTAX = re.compile(r"""<[^<>\s]*>|"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'|#.*""")
_POSITION = re.compile(r"error at (\d+):(\d+): (.*)", re.DOTALL)

READ_ONLY = Message(
    "the catalogue is read-only; SPARQL updates are refused", "目録は読み取り専用です。更新はできません"
)
NO_SERVICE = {
    "service": Message(
        "SERVICE is refused: a query may not contact another server",
        "SERVICE は使えません。外部のサーバーには接続しません",
    )
}
"""A keyword that is refused, and why."""


class NotAcceptable(QueryError):
    pass


class Query(NamedTuple):
    text: str
    table_type: str | None  # the media type for SELECT and ASK; None if the client takes none of ours
    graph_type: str | None
    default_graphs: tuple[str, ...] = ()
    named_graphs: tuple[str, ...] = ()


class Answer(NamedTuple):
    media_type: str
    body: bytes
    truncated: bool = False


def truncation(max_rows: int) -> Message:
    return Message(
        f"the result was cut at {max_rows} rows; page with LIMIT and OFFSET, or raise the setting max_rows",
        f"結果を {max_rows} 行で打ち切りました。LIMIT と OFFSET で分けるか、設定 max_rows を増やしてください",
    )


def answer(store: str, query: Query, base: str, prefixes: dict[str, str], max_rows: int) -> Answer:
    """The catalogue is the default graph, and goes by its base URI too."""
    with explained(query.text, prefixes):
        refuse(NO_SERVICE, query.text, base, prefixes)
        defaults = query.default_graphs or [base] * (set(_FROM.findall(query.text)) == {("", base)})
        named = bool(defaults or query.named_graphs)
        result = _opened(store).query(
            query.text,
            base_iri=base,
            prefixes=prefixes,
            default_graph=[
                pyoxigraph.DefaultGraph() if name == base else pyoxigraph.NamedNode(name) for name in set(defaults)
            ]
            if named
            else None,
            named_graphs=[pyoxigraph.NamedNode(name) for name in query.named_graphs] if named else None,
        )
        if isinstance(result, pyoxigraph.QueryTriples):
            return graph_answer(result, query, prefixes, max_rows)
        return table_answer(result, query, max_rows)


def check_syntax(text: str, base: str, prefixes: dict[str, str]) -> None:
    """Raise the error that `answer` would, if a query cannot be read."""
    with explained(text, prefixes):
        refuse(NO_SERVICE, text, base, prefixes)
        pyoxigraph.Store().query(text, base_iri=base, prefixes=prefixes)


@contextmanager
def explained(text: str, prefixes: dict[str, str]) -> Iterator[None]:
    try:
        yield
    except SyntaxError as error:
        raise QueryError(READ_ONLY if UPDATE.match(text) else _syntax(error, text, prefixes)) from None
    except (ValueError, RuntimeError) as error:
        raise QueryError(Message(f"the query failed: {error}", f"クエリを実行できません: {error}")) from None


@lru_cache(maxsize=1)
def _opened(store: str) -> pyoxigraph.Store:
    return pyoxigraph.Store.read_only(store)


def refuse(keywords: Mapping[str, Message], text: str, base: str, prefixes: dict[str, str]) -> None:
    """By the store's own parser, since a second parser could read the query differently. SERVICE must come first.

    Each time that a keyword's letters occur, they are overwritten with others that nobody can foresee. In a string, an
    IRI, a name or a comment that is harmless; a keyword is destroyed, and then the query no longer parses.
    """
    for keyword, cause in keywords.items():
        spelt = "".join(rf"(?:{c}|\\(?:u|U0000)00(?:{ord(c):x}|{ord(c.upper()):x}))" for c in keyword)
        # Spellings stay distinct, as ?service and ?Service are two variables.
        masks = {found: _unforeseen() for found in re.findall(spelt, text, re.IGNORECASE)}
        if not masks:
            continue
        text = re.sub(spelt, partial(_masked, masks), text, flags=re.IGNORECASE)
        try:
            pyoxigraph.Store().query(text, base_iri=base, prefixes=prefixes)
        except SyntaxError as error:
            at = _POSITION.match(str(error))
            line = text.split("\n")[int(at[1]) - 1] if at else ""
            near = line[max(int(at[2]) - 14, 0) : int(at[2]) + 7] if at else ""
            if any(letters in near for letters in masks.values()):
                raise QueryError(cause) from None
            raise
        except RuntimeError:
            pass  # it parsed


def _unforeseen() -> str:
    return "".join(secrets.choice(string.ascii_lowercase) for _ in range(7))


def _masked(masks: dict[str, str], found: re.Match[str]) -> str:
    return masks[found[0]]


def _syntax(error: SyntaxError, text: str, prefixes: dict[str, str]) -> Message:
    """The parser lists what it would have taken, and seldom the real cause, so the two common ones are looked for."""
    at = _POSITION.match(str(error))
    if not at:
        return Message(f"syntax error: {error}", f"構文エラー: {error}")
    line, column = int(at[1]), int(at[2])
    near = excerpt([*text.split("\n"), ""][line - 1][max(column - 20, 0) : column + 20].strip())
    message = Message(
        f"syntax error at line {line}, column {column}, near: {near}", f"構文エラー ({line} 行 {column} 桁): {near}"
    )
    bare = _NOT_SYNTAX.sub(" ", text)
    declared = {*prefixes, "_", *re.findall(r"(?i)\bPREFIX\s+([\w.-]*):", bare)}
    if unknown := [name for name in re.findall(r"(?<![\w:?$.-])([\w-]*):", bare) if name not in declared]:
        return message.then(Message(f"the prefix {unknown[0]}: is not declared", f"接頭辞 {unknown[0]}: が未宣言です"))
    if "\u3000" in bare:
        return message.then(Message("there is a full-width space in the query", "全角の空白があります"))
    return message


def _acceptable(media_type: str | None, offered: tuple[str, ...]) -> str:
    if media_type is None:
        listed = ", ".join(offered)
        raise NotAcceptable(Message(f"this result is available as {listed}", f"この結果の形式は {listed} です"))
    return media_type


class _Full(Exception):
    pass


class _Capped(io.BytesIO):
    def __init__(self, lines: float = math.inf) -> None:
        super().__init__()
        self.lines_left = lines

    def write(self, data: bytes) -> int:  # type: ignore[override]
        if self.lines_left < 0:
            raise _Full
        if self.tell() + len(data) > MAX_RESULT_BYTES:
            size = MAX_RESULT_BYTES >> 20
            raise QueryError(Message(f"the result is larger than {size} MiB", f"結果が {size} MiB を超えます"))
        self.lines_left -= data.count(b"\n")
        return super().write(data)


def table_answer(result: pyoxigraph.QuerySolutions | pyoxigraph.QueryBoolean, query: Query, max_rows: int) -> Answer:
    media_type = _acceptable(query.table_type, TABLE_TYPES)
    wanted = pyoxigraph.QueryResultsFormat.from_media_type(media_type)
    truncated = False
    if isinstance(result, pyoxigraph.QuerySolutions):
        # The store serialises only a whole result. TSV has a line for each row, so it can be stopped and read back.
        rows = _Capped(max_rows + 1)
        with suppress(_Full):
            result.serialize(cast(IO[bytes], rows), pyoxigraph.QueryResultsFormat.TSV)
        tsv = rows.getvalue()
        if truncated := rows.lines_left < 0:
            tsv = tsv.rsplit(b"\n", 1 - int(rows.lines_left))[0] + b"\n"
        result = pyoxigraph.parse_query_results(tsv, pyoxigraph.QueryResultsFormat.TSV)
    output = _Capped()
    result.serialize(cast(IO[bytes], output), wanted)
    body = output.getvalue()
    if truncated and media_type.endswith("json"):
        body = body[:-1] + b',"truncated":true}'
    return Answer(media_type, _remarked(body, media_type, max_rows) if truncated else body, truncated)


def graph_answer(result: Iterator[pyoxigraph.Triple], query: Query, prefixes: dict[str, str], max_rows: int) -> Answer:
    output, media_type = _Capped(), _acceptable(query.graph_type, GRAPH_TYPES)
    syntax = pyoxigraph.RdfFormat.from_media_type(media_type)
    pyoxigraph.serialize(islice(result, max_rows), cast(IO[bytes], output), syntax, prefixes=prefixes)
    truncated = next(result, None) is not None
    body = output.getvalue()
    return Answer(media_type, _remarked(body, media_type, max_rows) if truncated else body, truncated)


def _remarked(body: bytes, media_type: str, max_rows: int) -> bytes:
    """A client library may hide the header that tells of a cut, so the body tells too where its syntax can."""
    remark = truncation(max_rows).en
    if media_type.endswith("xml"):
        return body + f"\n<!-- {remark} -->\n".encode()
    return body + f"# {remark}\n".encode() if media_type in ("text/turtle", "application/n-triples") else body
