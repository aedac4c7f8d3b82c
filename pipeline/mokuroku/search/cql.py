"""CQL to the query tree. What we cannot do has its number in SRU's list of diagnostics."""

import logging
import re
import threading
from functools import cache
from typing import Any

from cql.lexer import CQLLexerError
from cql.parser import CQLParser12, CQLParserError, CQLSearchClause

from mokuroku.search import query
from mokuroku.search.fields import DC_ELEMENTS, FIELDS
from mokuroku.search.query import EVERYTHING, Node, Order

CONTEXT_SETS = {
    "cql": "info:srw/cql-context-set/1/cql-v1.2",
    "dc": "info:srw/cql-context-set/1/dc-v1.1",
    "bath": "http://zing.z3950.org/cql/bath/2.0/",
    "rec": "info:srw/cql-context-set/2/rec-1.1",
}
INDEXES = {
    **dict.fromkeys(("cql.serverChoice", "cql.anywhere", "cql.anyIndexes", "cql.keywords", "anywhere"), "any"),
    "cql.allRecords": "all",
    **{name: f"dc.{name}" for name in DC_ELEMENTS},
    **{name: name for name in (*FIELDS, "year")},
    **dict.fromkeys(("creator", "dc.author", "bath.name", "bath.author"), "author"),
    **{f"bath.{name}": name for name in ("isbn", "issn", "title", "subject")},
    **dict.fromkeys(("rec.id", "rec.identifier"), "id"),
    "bath.notes": "note",
    "date": "year",
}
SORT_KEYS = {"title": "reading", "dc.title": "reading", "author": "author", "dc.creator": "author"}
SORT_KEYS |= {"year": "year", "dc.date": "year", "id": "id"}

_BY_NAME = {name.lower(): field for name, field in INDEXES.items()}
_PREFIXES = {uri: prefix for prefix, uri in CONTEXT_SETS.items()} | {"http://purl.org/dc/elements/1.1/": "dc"}
_PREFIXES["info:srw/cql-context-set/1/cql-v2.0"] = "cql"
_HARMLESS = {"relevant", "ignorecase", "ignoreaccents", "masked", "word", "string", "number", "isodate", "substring"}
_LOCK = threading.Lock()


class Diagnostic(Exception):
    def __init__(self, number: int, details: str = "") -> None:
        self.number, self.details = number, details


def parse(text: str) -> tuple[Node, list[Order]]:
    root = _parsed(text)
    return _node(root, {}, 0), [_order(spec, _declared(root, {})) for spec in root.sortSpecs or ()]


def scan_clause(text: str) -> tuple[str, str]:
    """The field, and the term to begin at."""
    root = _parsed(text)
    if not isinstance(root, CQLSearchClause):
        raise Diagnostic(10, "a scan clause is one index and one term")
    if _relation(root) not in ("=", "==", "exact", "scr", "adj", "any", "all"):
        raise Diagnostic(19, _relation(root))
    field = _field(root.index, _declared(root, {}))
    return "year" if field == "dc.date" else field, root.term


def sort_key(index: str, descending: bool) -> Order:
    if (key := SORT_KEYS.get(_BY_NAME.get(index.lower(), ""))) is None:
        raise Diagnostic(88, index)
    return Order(key, descending)


@cache
def _parser() -> CQLParser12:
    logging.getLogger("cql").setLevel(logging.CRITICAL)  # it logs each user's mistake
    parser = CQLParser12()
    parser.build()
    return parser


def _parsed(text: str) -> Any:
    query.check_length(text)
    try:
        with _LOCK:
            return _parser().parse(re.sub(r"\s", " ", text)).root  # its lexer knows no ideographic space
    except (CQLParserError, CQLLexerError) as error:
        raise Diagnostic(10, str(error.args[0]).replace("Syntex", "Syntax")) from None


def _declared(node: Any, outer: dict[str, str]) -> dict[str, str]:
    for declared in node.prefixes or ():
        if declared.uri not in _PREFIXES:
            raise Diagnostic(15, declared.uri)
        outer = outer | {(declared.prefix or "").lower(): _PREFIXES[declared.uri]}
    return outer


def _node(node: Any, prefixes: dict[str, str], depth: int) -> Node:
    prefixes = _declared(node, prefixes)
    if isinstance(node, CQLSearchClause):
        return _clause(node, _field(node.index, prefixes))
    if depth > query.MAX_TERMS:
        raise query.too_many()
    operator = node.operator.value.lower()
    if operator == "prox":
        raise Diagnostic(39)
    if node.operator.modifiers:
        raise Diagnostic(46, str(node.operator.modifiers[0].name))
    return query.combined(operator, [_node(side, prefixes, depth + 1) for side in (node.left, node.right)])


def _field(index: Any, prefixes: dict[str, str]) -> str:
    if index is None:
        return "any"
    prefix, _, name = str(index).lower().rpartition(".")
    prefix = prefixes.get(prefix, "cql" if prefix == "srw" else prefix)
    if prefix and prefix not in CONTEXT_SETS:
        raise Diagnostic(15, prefix)
    if (field := _BY_NAME.get(f"{prefix}.{name}" if prefix else name)) is None:
        raise Diagnostic(16, str(index))
    return field


def _relation(clause: Any) -> str:
    return str(clause.relation.comparitor).lower().removeprefix("cql.") if clause.relation else "="


def _clause(clause: Any, field: str) -> Node:
    if field == "all":
        return EVERYTHING
    relation, term = _relation(clause), clause.term
    modifiers = {
        str(m.name).lower().removeprefix("cql.") for m in (clause.relation and clause.relation.modifiers) or ()
    }
    if unknown := modifiers - _HARMLESS - {"unmasked"}:
        raise Diagnostic(20, min(unknown))
    start = end = left = right = False
    if "unmasked" not in modifiers:
        bare = re.sub(r"\\.", "__", term)
        start, end, left, right = bare.startswith("^"), bare.endswith("^"), bare.startswith("*"), bare.endswith("*")
        masked = re.sub(r"(?<!\S)\*|\*(?!\S)", "", bare) if relation in ("all", "any") else bare.strip("*")
        if "*" in masked or "?" in masked:
            raise Diagnostic(28, term)
        if "^" in bare[1:-1] or ("^" in bare and relation in ("all", "any")):
            raise Diagnostic(32, term)
        term = re.sub(r"\\(.)", r"\1", term[start or left : len(term) - (end or right)])
    if relation in ("<", "<=", ">", ">=", "<>", "within") or field == "year":
        if field not in ("year", "dc.date") or relation not in ("<", "<=", ">", ">=", "<>", "within", "=", "==", "scr"):
            raise Diagnostic(19, relation)
        return query.years(relation if relation[0] in "<>" else "=", term, right)
    if relation in ("all", "any"):
        return query.words("and" if relation == "all" else "or", field, term)
    if relation not in ("=", "==", "exact", "scr", "adj"):
        raise Diagnostic(19, relation)
    whole = relation in ("==", "exact") or field == "id"
    return query.text(field, term, start or ((whole or field == "class") and not left), end or (whole and not right))


def _order(spec: Any, prefixes: dict[str, str]) -> Order:
    modifiers = {str(modifier.name).lower().removeprefix("sort.") for modifier in spec.modifiers or ()}
    if unknown := modifiers - {"ascending", "descending", "ignorecase", "ignoreaccents"}:
        raise Diagnostic(
            91 if "respectcase" in unknown else 92 if min(unknown).startswith("missing") else 80, min(unknown)
        )
    return sort_key(_field(spec.index, prefixes), "descending" in modifiers)
