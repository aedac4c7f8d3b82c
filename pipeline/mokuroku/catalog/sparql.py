"""One SPARQL query on a snapshot's store. This runs in a worker, because the store has no time-out."""

import io
import math
import re
import secrets
import signal
import string
from contextlib import suppress
from functools import lru_cache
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

_SERVICE = re.compile(
    "".join(rf"(?:{c}|\\(?:u|U0000)00(?:{ord(c):x}|{ord(c.upper()):x}))" for c in "service"), re.IGNORECASE
)
_UPDATE = re.compile(
    r"(?:\s|#[^\n]*\n|(?:PREFIX[^<]*|BASE\s*)<[^>]*>)*+(?:INSERT|DELETE|LOAD|CLEAR|DROP|CREATE|COPY|MOVE|ADD|WITH)\b",
    re.IGNORECASE,
)
_NOT_SYNTAX = re.compile(r"""<[^<>\s]*>|"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'|#.*""")
_POSITION = re.compile(r"error at (\d+):(\d+): (.*)", re.DOTALL)

READ_ONLY = Message(
    "the catalogue is read-only; SPARQL updates are refused", "目録は読み取り専用です。更新はできません"
)
_NO_SERVICE = Message(
    "SERVICE is refused: a query may not contact another server", "SERVICE は使えません。外部のサーバーには接続しません"
)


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


def answer(store: str, query: Query, base: str, prefixes: dict[str, str], max_rows: int, seconds: float) -> Answer:
    signal.alarm(math.ceil(seconds) + 5)  # ends this process if the parent, which should, is gone
    try:
        _check(query.text, base, prefixes)
        named = bool(query.default_graphs or query.named_graphs)
        result = _opened(store).query(
            query.text,
            base_iri=base,
            prefixes=prefixes,
            default_graph=[pyoxigraph.NamedNode(name) for name in query.default_graphs] if named else None,
            named_graphs=[pyoxigraph.NamedNode(name) for name in query.named_graphs] if named else None,
        )
        if isinstance(result, pyoxigraph.QueryTriples):
            return _graph(result, _acceptable(query.graph_type, GRAPH_TYPES), prefixes, max_rows)
        return _table(result, _acceptable(query.table_type, TABLE_TYPES), max_rows)
    except SyntaxError as error:
        raise QueryError(READ_ONLY if _UPDATE.match(query.text) else _syntax(error, query.text, prefixes)) from None
    except (ValueError, RuntimeError) as error:
        raise QueryError(Message(f"the query failed: {error}", f"クエリを実行できません: {error}")) from None
    finally:
        signal.alarm(0)


@lru_cache(maxsize=1)
def _opened(store: str) -> pyoxigraph.Store:
    return pyoxigraph.Store.read_only(store)


def _check(text: str, base: str, prefixes: dict[str, str]) -> None:
    """Refuse SERVICE by the store's own parser, since a second parser could read the query differently.

    Each "service" is overwritten with letters that nobody can foresee. In a string, an IRI, a name or a comment
    that is harmless; a keyword is destroyed, and then the query no longer parses.
    """
    if not _SERVICE.search(text):
        return
    masks: dict[str, str] = {}

    def mask(found: re.Match[str]) -> str:
        # Spellings stay distinct, as ?service and ?Service are two variables.
        if found[0] not in masks:
            masks[found[0]] = "".join(secrets.choice(string.ascii_lowercase) for _ in "service")
        return masks[found[0]]

    masked = _SERVICE.sub(mask, text)
    try:
        pyoxigraph.Store().query(masked, base_iri=base, prefixes=prefixes)
    except SyntaxError as error:
        at = _POSITION.match(str(error))
        line = masked.split("\n")[int(at[1]) - 1] if at else ""
        near = line[max(int(at[2]) - 14, 0) : int(at[2]) + 7] if at else ""
        if any(letters in near for letters in masks.values()):
            raise QueryError(_NO_SERVICE) from None
        raise
    except RuntimeError:
        pass  # it parsed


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


def _table(result: pyoxigraph.QuerySolutions | pyoxigraph.QueryBoolean, media_type: str, max_rows: int) -> Answer:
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


def _graph(result: pyoxigraph.QueryTriples, media_type: str, prefixes: dict[str, str], max_rows: int) -> Answer:
    output = _Capped()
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
