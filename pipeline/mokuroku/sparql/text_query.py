"""`?record text:query "words"`: the catalogue's own search inside SPARQL, written as Apache Jena has it.

Each such pattern is asked of the index, and replaced by a VALUES block of its hits before any store sees the query.
The result passes through the same guards as any other query.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

import pyoxigraph

from mokuroku.catalog.search import parsed
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.errors import QueryError, message_of
from mokuroku.model.message import Message, excerpt
from mokuroku.model.namespaces import DCTERMS, TEXT
from mokuroku.search import typed

MOST_HITS = 50_000
"""With the embedded store, the searches in one query may have this many hits in all."""
MOST_HITS_SENT = 1000
"""With an external store they may have only this many, since the hits are sent to it in the query."""
MOST_SEARCHES = 10

_FIELDS = {DCTERMS + "title": "title", DCTERMS + "creator": "author", DCTERMS + "subject": "subject"}
_FIELDS |= {DCTERMS + "publisher": "publisher"}
_TOKEN = re.compile(
    r"""(?P<comment>\#.*)
    |(?P<iri><[^<>"{}|^`\\\x00-\x20]*+>)
    |(?P<text>(?:"{3}(?:"{0,2}(?:[^"\\]|\\.))*+"{3}|'{3}(?:'{0,2}(?:[^'\\]|\\.))*+'{3}
        |"(?:[^"\\\n]|\\.)*+"?|'(?:[^'\\\n]|\\.)*+'?)(?:@[A-Za-z0-9-]+)?)
    |(?P<variable>[?$]\w+)
    |(?P<word>(?:[\w:%-]|\\.|\.(?=[\w%-]))++)
    |(?P<mark>\S)""",
    re.VERBOSE,
)
_HOW = Message(
    'write it as ?record text:query "words", or as (?record ?score) text:query ("words" 100) for the best hundred;'
    " the words must be written out, and cannot be a variable;"
    " only dcterms:title, creator, subject or publisher may come before them",
    '?record text:query "語"、または上位 100 件なら (?record ?score) text:query ("語" 100) と書きます。'
    "語に変数は使えず、語の前に置けるのは dcterms:title、creator、subject、publisher だけです",
).at("text:query")


class _Search(NamedTuple):
    """One use of text:query. The numbers are places among the query's tokens."""

    variables: list[str]  # for the record, and perhaps for its score
    words: str
    field: str
    limit: int | None
    statement: int  # where the statement that it is in begins
    start: int  # these two are of what is to be taken out
    end: int


def with_hits(text: str, snapshot: Snapshot, prefixes: dict[str, str], most: int) -> str:
    """Return a query with the hits of each search in its place. It is refused if they are more than `most` in all."""
    if "query" not in text:
        return text
    tokens = [token for token in _TOKEN.finditer(text) if token.lastgroup != "comment"]
    searches = list(_searches(tokens, prefixes | _declared(tokens)))
    edits = []
    for search in searches:
        hits = _hits(search, snapshot, most)
        most -= len(hits)
        at = tokens[search.statement].start()
        edits.append((at, at, _values(search.variables, [snapshot.settings.base_uri + path for path in hits])))
        left = f" {search.variables[0]} " if search.start == search.statement and _goes_on(tokens, search.end) else " "
        edits.append((tokens[search.start].start(), tokens[search.end - 1].end(), left))
    for start, end, new in sorted(edits, reverse=True):
        text = text[:start] + new + text[end:]
    return text


def _declared(tokens: list[re.Match[str]]) -> dict[str, str]:
    following = zip(tokens, tokens[1:], tokens[2:], strict=False)
    return {name[0].rstrip(":"): iri[0][1:-1] for word, name, iri in following if word[0].upper() == "PREFIX"}


def _iri(token: re.Match[str], prefixes: dict[str, str]) -> str:
    prefix, colon, local = token[0].partition(":")
    if token.lastgroup == "word" and colon and prefix in prefixes:
        return prefixes[prefix] + local
    return token[0][1:-1] if token.lastgroup == "iri" else ""


def _searches(tokens: list[re.Match[str]], prefixes: dict[str, str]) -> Iterator[_Search]:
    places = [at for at, token in enumerate(tokens) if _iri(token, prefixes) == TEXT + "query"]
    if len(places) > MOST_SEARCHES:
        en, ja = (
            f"a query may have at most {MOST_SEARCHES} searches",
            f"1 つのクエリに使えるのは {MOST_SEARCHES} 回までです",
        )
        raise QueryError(Message(en, ja).at("text:query"))
    statements = [_start_of_the_statement(tokens, at) for at in places]
    if len(set(statements)) < len(statements):
        en, ja = "give each search a statement of its own", "検索ごとに別の文にしてください"
        raise QueryError(Message(en, ja).at("text:query"))
    for at, statement in zip(places, statements, strict=True):
        (subject, after_the_subject), (arguments, end) = _terms(tokens, statement), _terms(tokens, at + 1)
        field = _FIELDS.get(_iri(arguments[0], prefixes)) if arguments else None
        arguments = arguments[1:] if field else arguments
        is_first = after_the_subject == at
        is_well_formed = (
            [token.lastgroup for token in subject] in (["variable"], ["variable", "variable"])
            and (is_first or tokens[at - 1][0] == ";")
            and [token.lastgroup for token in arguments] in (["text"], ["text", "word"])
            and all(re.fullmatch("[0-9]{1,9}", token[0]) for token in arguments[1:])
            and end < len(tokens)
            and tokens[end][0] not in (",", "^", "]")
        )
        if not is_well_formed:
            raise QueryError(_HOW)
        if is_first and tokens[end][0] == ";":
            end += 1
        limit = int(arguments[1][0]) if arguments[1:] else None
        start = statement if is_first else at - 1
        yield _Search(
            [token[0] for token in subject], _words(arguments[0][0]), field or "any", limit, statement, start, end
        )


def _start_of_the_statement(tokens: list[re.Match[str]], at: int) -> int:
    """Return the place of the subject of the statement that a token is in. A FILTER or a BIND ends one as a full stop does."""
    start = at
    while start and tokens[start - 1][0] not in ("{", "}", "."):
        start -= 1
    depth, is_in_a_clause = 0, False
    for place in range(start, at):
        word = tokens[place][0].upper()
        is_in_a_clause = is_in_a_clause or word in ("FILTER", "BIND")
        depth += {"(": 1, ")": -1}.get(word, 0)
        if is_in_a_clause and word == ")" and not depth:
            start, is_in_a_clause = place + 1, False
    return start


def _terms(tokens: list[re.Match[str]], at: int) -> tuple[list[re.Match[str]], int]:
    """Return the term at a place, or the terms of the list that begins there; and the place after it."""
    if at >= len(tokens) or tokens[at][0] != "(":
        return tokens[at : at + 1], at + 1
    end = next((place for place in range(at, len(tokens)) if tokens[place][0] == ")"), len(tokens))
    return tokens[at + 1 : end], end + 1


def _goes_on(tokens: list[re.Match[str]], end: int) -> bool:
    """Tell whether a statement has more to say of its subject, after a search that came first in it."""
    return tokens[end - 1][0] == ";" and tokens[end][0] not in (".", "}")


def _words(literal: str) -> str:
    try:
        (quad,) = pyoxigraph.parse(f"<a:s> <a:p> {literal} .", pyoxigraph.RdfFormat.TURTLE)
    except SyntaxError:
        raise QueryError(_HOW) from None
    return getattr(quad.object, "value", "")


def _hits(search: _Search, snapshot: Snapshot, most: int) -> list[str]:
    """Return the paths of the records that a search finds, the best first."""
    index, shown = snapshot.index, f'text:query "{excerpt(search.words)}"'
    try:
        node = parsed(search.words, search.field, index)
        if not (total := index.count(node)) and (refusal := typed.mistyped_field(search.words)):
            raise refusal
    except QueryError as error:
        raise QueryError(message_of(error).at(shown)) from None
    if (size := total if search.limit is None else min(total, search.limit)) > most:
        en = f'{total:,} records match, and only {most:,} can be given to this store; add words, or take the best with ("words" {most})'
        ja = f'{total:,} 件が該当しますが、このストアに渡せるのは {most:,} 件までです。語を足すか、("語" {most}) で上位だけを取ってください'
        raise QueryError(Message(en, ja).at(shown))
    return index.paths(node, 0, size)


def _values(variables: list[str], iris: list[str]) -> str:
    """Return a VALUES block. The index gives only an order, so a score is 1 for the best hit, a half for the next, and so on."""
    if len(variables) == 1:
        return f" VALUES {variables[0]} {{ {' '.join(f'<{iri}>' for iri in iris)} }} "
    rows = " ".join(f"(<{iri}> {1 / rank:.12f})" for rank, iri in enumerate(iris, 1))
    return f" VALUES ({' '.join(variables)}) {{ {rows} }} "
