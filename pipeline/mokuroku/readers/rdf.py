"""RDF as it is given, cut into one small graph for each NCR description and each authority."""

import io
import re
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing

import pyoxigraph
from lxml import etree

from mokuroku.model.errors import InputError
from mokuroku.model.iris import unescaped
from mokuroku.model.message import Message, excerpt
from mokuroku.model.namespaces import MADS, NCR_BASE, NCR_TERM, RDF, SCHEMA, SKOS, SKOS_XL, TRAIT, TYPE, restored
from mokuroku.readers import xml
from mokuroku.readers.authorities import RDF_MARK
from mokuroku.readers.source import MAX_RECORD_BYTES, TOO_LARGE
from mokuroku.readers.splitting import Piece

SYNTAXES = {
    "turtle": pyoxigraph.RdfFormat.TRIG,
    "ntriples": pyoxigraph.RdfFormat.N_QUADS,
    "jsonld": pyoxigraph.RdfFormat.JSON_LD,
    "rdfxml": pyoxigraph.RdfFormat.RDF_XML,
}
MAX_JSON_DEPTH = 100

Triple = tuple[str, str, str]
"""Three terms in N-Triples syntax."""

_TYPE, _TRAIT = f"<{TYPE}>", f"<{TRAIT}>"
_BROADER, _NARROWER = f"<{SKOS}broader>", f"<{SKOS}narrower>"
_OF_THE_CATALOGUE = {
    f"<{SCHEMA}{name}>" for name in ("exampleOfWork", "isPartOf", "publisher", "subjectOf", "numberOfItems")
}
_TURTLE = re.compile(
    rb"(?:\s|#[^\n]*\n)*+(?:@prefix|@base|(?i:prefix\s+[\w.-]*:\s*<|base\s+<)|(?:<[^\s<>]*>|_:\S+|\[)\s*(?:<[a-z]+:[^\s<>]*>|a\s))"
)
_JSON_TOKEN = re.compile(rb'"(?:[^"\\]|\\.)*+("?)|([\[{])|([\]}])', re.DOTALL)
_DESCRIPTION_CLASS = re.compile(f"<{NCR_TERM.pattern}BibliographicDescription\\w*>")
_AUTHORITY = re.compile(f"{_TYPE} <{MADS}(Deprecated)?Authority>|<{SKOS}inScheme> <https?://id.ndl.go.jp/auth#\\w+>")
_AREA_TERM = re.compile(f"<{NCR_TERM.pattern}\\w+Area>")


def syntax_of(head: bytes) -> str | None:
    start = head.lstrip()
    if _TURTLE.match(start):
        return "turtle"
    if start.startswith(b"<") and RDF.encode() in head:
        return "rdfxml"
    if start.startswith((b"{", b"[")) and re.search(rb'"@(?:context|id|type|graph)"', head):
        return "jsonld"
    return None


def triples(name: str, chunks: Iterable[bytes], syntax: str, moved_to: str | None = None) -> Iterator[Triple]:
    """Every triple of a UTF-8 stream. Terms that vocabulary_base has `moved_to` get the paper's IRIs back."""
    guarded = {"rdfxml": _checked_xml, "jsonld": _checked_json}.get(syntax, lambda same: same)(_unmarked(chunks))
    blanks: dict[str, str] = {}  # the parser's labels are random; ours follow the file's order
    try:
        for quad in pyoxigraph.parse(io.BufferedReader(_Stream(guarded)), SYNTAXES[syntax], base_iri="file:///"):
            terms = [str(quad.subject), str(quad.predicate), str(quad.object)]
            for index, term in enumerate(terms):
                if term[0] == "_":
                    terms[index] = blanks.setdefault(term, f"_:b{len(blanks) + 1}")
                elif moved_to and term[0] == "<" and term.startswith(moved_to, 1):
                    terms[index] = restored(term, moved_to)
            yield terms[0], terms[1], terms[2]
    except etree.XMLSyntaxError as error:
        raise InputError(xml.not_well_formed(error).at(name)) from None
    except (SyntaxError, ValueError, MemoryError) as error:
        cause = excerpt(getattr(error, "msg", None) or str(error), 300)
        if "LoadDocumentCallback" in cause or "remote context" in cause:
            cause = "a remote @context is never fetched; put the context in the file"
        raise InputError(Message(f"not valid RDF: {cause}", f"RDF として読めません: {cause}").at(name)) from None


def as_ntriples(graph: Iterable[Triple]) -> str:
    return "".join(f"{subject} {predicate} {value} .\n" for subject, predicate, value in graph)


def from_ntriples(text: str) -> list[Triple]:
    """The inverse of `as_ntriples`, and no general parser."""
    return [(s, p, o[:-2]) for s, p, o in (line.split(" ", 2) for line in text.split("\n") if line[:1] not in "#")]


def plain(term: str) -> str:
    """A term's text, without its syntax."""
    if not term.startswith('"'):
        return term.strip("<>")
    if "\\" not in term:
        return term[1 : term.rindex('"')]
    (quad,) = pyoxigraph.parse(f"<a:s> <a:p> {term} .", pyoxigraph.RdfFormat.N_TRIPLES, lenient=True)
    return getattr(quad.object, "value", term)


def id_of(node: str) -> str:
    """The control number, where the IRI is one of ours; otherwise the IRI itself."""
    before, found, after = plain(node).rpartition("/bib/")
    return unescaped(after) if before and found else plain(node)


def split(name: str, graph: Iterable[Triple]) -> Iterator[Piece]:
    """For each description, N-Triples that begin with its own and go on to its areas and headings."""
    with closing(sqlite3.connect("")) as db:  # in memory while small, then in a temporary file
        db.execute("CREATE TABLE triple (s, p, o, UNIQUE (s, p, o))")  # a converted file repeats its headings
        db.executemany("INSERT OR IGNORE INTO triple VALUES (?, ?, ?)", graph)
        db.execute("CREATE TABLE root (s UNIQUE)")
        db.execute("CREATE TABLE authority (s UNIQUE)")
        db.execute("CREATE TABLE area (s UNIQUE, attached)")
        for subject, predicate, value in db.execute("SELECT * FROM triple ORDER BY rowid"):
            if predicate == _TYPE and _DESCRIPTION_CLASS.fullmatch(value):
                db.execute("INSERT OR IGNORE INTO root VALUES (?)", (subject,))
            elif predicate == _TYPE and _AREA_TERM.fullmatch(value):
                db.execute("INSERT OR IGNORE INTO area VALUES (?, 0)", (subject,))
            elif _AREA_TERM.fullmatch(predicate):
                db.execute("INSERT OR IGNORE INTO root VALUES (?)", (subject,))
                db.execute("REPLACE INTO area VALUES (?, 1)", (value,))
            elif predicate == f"<{SKOS_XL}prefLabel>" or _AUTHORITY.fullmatch(f"{predicate} {value}"):
                db.execute("INSERT OR IGNORE INTO authority VALUES (?)", (subject,))
        if not db.execute("SELECT 1 FROM root UNION ALL SELECT 1 FROM authority").fetchone():
            raise InputError(_NO_DESCRIPTION.at(name))
        for (root,) in db.execute("SELECT s FROM authority ORDER BY rowid"):
            data = RDF_MARK + as_ntriples(_around(db, root, rings=2)).encode()
            yield data, TOO_LARGE if len(data) > MAX_RECORD_BYTES else None
        for (root,) in db.execute("SELECT s FROM root ORDER BY rowid"):
            data = as_ntriples(_around(db, root)).encode()
            yield data, TOO_LARGE if len(data) > MAX_RECORD_BYTES else None
        for (orphan,) in db.execute("SELECT s FROM area WHERE NOT attached ORDER BY rowid"):
            message = Message(
                f"the area {orphan} belongs to no description", f"エリア {orphan} がどの記述にも属していません"
            )
            yield as_ntriples(_around(db, orphan)).encode(), message


_NO_DESCRIPTION = Message(
    f"the RDF holds no description and no authority: nothing in it has a class or an area of {NCR_BASE}ncr1987_1.owl#",
    f"RDF に記述も典拠もありません。{NCR_BASE}ncr1987_1.owl# のクラスやエリアを持つリソースが見つかりません",
)


def _around(db: sqlite3.Connection, root: str, rings: int = 3) -> list[Triple]:
    """What is said of the root, of the nodes that it points to, and of their headings; not of other descriptions."""
    graph: dict[Triple, None] = {}
    seen = {root}
    ring = [root]
    for _ in range(rings):
        reached = []
        for node in ring:
            for triple in db.execute("SELECT * FROM triple WHERE s = ? ORDER BY rowid", (node,)):
                if _is_derived(db, triple, is_of_the_root=node == root):
                    continue
                graph[triple] = None
                value = triple[2]
                if value[0] != '"' and triple[1] not in (_TYPE, _TRAIT) and value not in seen:
                    seen.add(value)
                    if not db.execute("SELECT 1 FROM root WHERE s = ?", (value,)).fetchone():
                        reached += [value, *[value.replace("#agent>", ">")] * value.endswith("#agent>")]
        ring = reached
    return list(graph)


def _is_derived(db: sqlite3.Connection, triple: Triple, is_of_the_root: bool) -> bool:
    """Tell whether a catalogue works a triple out for itself. Such triples may be many, and change with other records."""
    subject, predicate, value = triple
    if predicate == _NARROWER and is_of_the_root:
        inverse = db.execute("SELECT 1 FROM triple WHERE s = ? AND p = ? AND o = ?", (value, _BROADER, subject))
        return inverse.fetchone() is not None
    return predicate in _OF_THE_CATALOGUE or (predicate in (_BROADER, _NARROWER) and not is_of_the_root)


def _unmarked(chunks: Iterable[bytes]) -> Iterator[bytes]:
    remaining = iter(chunks)
    yield next(remaining, b"").removeprefix(b"\xef\xbb\xbf")
    yield from remaining


def _checked_xml(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """libxml2 sees each chunk first: it bounds entities and nesting, and its errors have a line."""
    guard = etree.XMLPullParser(events=("end",), encoding="utf-8", **xml.SAFE)  # type: ignore[arg-type]
    for number, chunk in enumerate(chunks):
        if not number:
            chunk = re.sub(rb"\A\s*<\?xml\s[^>]*>", b"", chunk)
        if b"<!DOCTYPE" in chunk or b"<!ENTITY" in chunk:
            _check_entities(chunk, first=not number)
        guard.feed(chunk)
        for _, element in guard.read_events():
            if isinstance(element, etree._Element):
                element.clear()
                while element.getprevious() is not None and (parent := element.getparent()) is not None:
                    del parent[0]
        yield chunk
    guard.close()


def _check_entities(chunk: bytes, first: bool) -> None:
    """The RDF parser expands an entity where it is declared, used or not, so libxml2 is made to use them all."""
    doctype = xml.doctype_in(chunk) if first else b""
    if chunk.count(b"<!ENTITY") != doctype.count(b"<!ENTITY"):
        raise ValueError("entities are declared outside a DOCTYPE of at most 64 KiB")
    names = re.findall(rb"<!ENTITY\s+(?:%\s+)?(\S+)", doctype)
    if len(set(names)) != len(names):
        raise ValueError("an entity is declared twice")
    xml.parse(b"%s<all>%s</all>" % (doctype, b"".join(b"&%s;" % name for name in names)))


def _checked_json(chunks: Iterable[bytes]) -> Iterator[bytes]:
    depth, open_string = 0, b""
    for chunk in chunks:
        text, open_string = open_string + chunk, b""
        for token in _JSON_TOKEN.finditer(text):
            depth += 1 if token[2] else -1 if token[3] else 0
            if depth > MAX_JSON_DEPTH:
                raise ValueError(f"nested more than {MAX_JSON_DEPTH} deep")
            if token[1] == b"":
                open_string = text[token.start() :]
        if len(open_string) > MAX_RECORD_BYTES:
            raise ValueError(TOO_LARGE.en)
        yield chunk


class _Stream(io.RawIOBase):
    def __init__(self, chunks: Iterable[bytes]) -> None:
        self._chunks = filter(None, chunks)
        self._held = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, target: memoryview) -> int:  # type: ignore[override]
        if not self._held:
            self._held = memoryview(next(self._chunks, b""))
        count = min(len(target), len(self._held))
        target[:count] = self._held[:count]
        self._held = self._held[count:]
        return count
