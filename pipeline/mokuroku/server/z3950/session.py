"""One client's association: its result sets, and the answer to each of its requests."""

from collections.abc import Callable
from contextlib import suppress
from importlib.metadata import version
from typing import NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.encodings import of_term
from mokuroku.search import query
from mokuroku.search.fields import SCANNED
from mokuroku.search.query import Node, Order, Refusal
from mokuroku.server.z3950 import ber, bib1, charsets, records
from mokuroku.server.z3950.ber import OID, SEQUENCE, Element, Malformed, integer, nest, octets
from mokuroku.server.z3950.bib1 import Diagnostic
from mokuroku.writers.marc.iso2709 import encoded

MAX_RESULT_SETS = 100
MAX_RECORDS = 100
MAX_MESSAGE_BYTES = 8 * 2**20

FINISHED, SYSTEM_PROBLEM, PROTOCOL_ERROR, LACK_OF_ACTIVITY = 0, 2, 6, 7
"""Reasons for a Close."""

_DATABASES = {"jpmarc": "JPMARC", "default": "Default", "dc": "DC"}
_OPTIONS = {0, 1, 2, 7, 8, 14, 17}  # search, present, delete, scan, sort, named result sets, negotiation
_DIAGNOSTICS = "1.2.840.10003.4.1"
_VERSION = version("mokuroku").encode()


class _ResultSet(NamedTuple):
    """A question, and the state of the catalogue that it was asked of. Hits are fetched when they are presented."""

    snapshot: Snapshot
    database: str
    node: Node
    size: int
    order: tuple[Order, ...] = ()


def close(reason: int, why: str = "", reference: bytes = b"") -> bytes:
    return nest(48, reference, integer(211, reason), octets(3, why.encode()) if why else b"")


class Session:
    def __init__(self, current: Callable[[], Snapshot]) -> None:
        self._current = current
        self.begun = self.ended = False
        self._version3 = True
        self._agreed = charsets.Agreement()
        self._message_bytes = self._record_bytes = MAX_MESSAGE_BYTES
        self._sets: dict[bytes, _ResultSet] = {}
        self._dropped: list[bytes] = []

    def answer(self, request: Element) -> bytes:
        reference = octets(2, given.octets) if (given := request.find(2)) else b""
        if request.tag == 48:
            self.ended = True
            return close(FINISHED, reference=reference)
        services = {
            20: self._init,
            22: self._search,
            24: self._present,
            26: self._delete,
            35: self._scan,
            43: self._sort,
        }
        if request.tag == 46 and self.begun:  # extended services
            return nest(47, reference, integer(3, 3), nest(4, self._diagnostic(SEQUENCE, Diagnostic(221))))
        if request.tag not in services or not (self.begun or request.tag == 20):
            raise Malformed(f"request [{request.tag}] is not supported" if self.begun else "Init must come first")
        return nest(request.tag + 1, reference, services[request.tag](request))

    def _init(self, request: Element) -> bytes:
        versions = request.need(3).bits & {0, 1, 2}
        self.begun, self.ended, self._version3 = True, not versions, 2 in versions
        self._agreed = charsets.negotiate(request)
        self._message_bytes, largest = (min(max(request.need(tag).number, 1024), MAX_MESSAGE_BYTES) for tag in (5, 6))
        self._record_bytes = max(largest, self._message_bytes)
        parts = [ber.bits(3, versions), ber.bits(4, request.need(4).bits & _OPTIONS)]
        parts += [integer(5, self._message_bytes), integer(6, self._record_bytes), ber.boolean(12, bool(versions))]
        return b"".join(
            [*parts, octets(111, b"Mokuroku"), octets(112, _VERSION), charsets.as_other_information(self._agreed)]
        )

    def _search(self, request: Element) -> bytes:
        name = request.need(17).octets
        try:
            if name in self._sets and not any(request.need(16).data):
                raise Diagnostic(21, self._shown(name))
            try:
                database = self._database(request.need(18))
                node = bib1.tree(request.need(21).only, self._term, lambda operand: self._set(operand).node)
            finally:
                self._sets.pop(name, None)  # a failed search must not leave the last one's hits under its name
            snapshot = self._current()
            found = self._keep(name, _ResultSet(snapshot, database, node, snapshot.index.count(node)))
        except (Diagnostic, Refusal) as fault:
            failed = integer(23, 0) + integer(24, 0) + integer(25, 0) + ber.boolean(22, False) + integer(26, 3)
            return failed + self._diagnostic(130, fault)
        small = found.size <= request.need(13).number
        wanted = found.size if small else request.need(15).number if found.size < request.need(14).number else 0
        count, sent = 0, b""
        if min(wanted, found.size) > 0:
            count, sent = self._records(request, lambda: found, 1, wanted, request.find(100 if small else 101))
        return (
            integer(23, found.size)
            + integer(24, count)
            + integer(25, _next(1, count, found.size))
            + ber.boolean(22, True)
            + sent
        )

    def _present(self, request: Element) -> bytes:
        name, start = request.need(31).octets, request.need(30).number
        count, sent = self._records(request, lambda: self._set(name), start, request.need(29).number, request.find(19))
        return integer(24, count) + integer(25, _next(start, count, self._sets[name].size) if count else 0) + sent

    def _records(
        self, request: Element, of: Callable[[], _ResultSet], start: int, wanted: int, names: Element | None
    ) -> tuple[int, bytes]:
        """How many were sent; and the present status with the records or the diagnostic."""
        try:
            found = of()
            syntax, element_set = _form(request, names)
            if wanted < 0 or not 1 <= start <= found.size:
                raise Diagnostic(13, start)
            wanted = min(wanted, found.size - start + 1)
            paths = found.snapshot.index.paths(found.node, start - 1, min(wanted, MAX_RECORDS), found.order)
        except (Diagnostic, Refusal) as fault:
            return 0, integer(27, 5) + self._diagnostic(130, fault)
        sent: list[bytes] = []
        room, base = self._message_bytes, found.snapshot.settings.base_uri
        for path in paths:
            try:
                data = records.external(
                    found.snapshot.record(path), found.database, syntax, element_set, self._agreed.of_records, base
                )
                if len(data) > self._record_bytes:
                    raise Diagnostic(17, len(data))
                record = nest(1, data)
            except Diagnostic as fault:
                record = nest(2, self._diagnostic(SEQUENCE, fault))
            if (room := room - len(record)) < 0 and sent:
                break
            sent.append(nest(SEQUENCE, octets(0, found.database.encode()), nest(1, record)))
        status = 0 if len(sent) == wanted else 2 if len(sent) < len(paths) else 4
        return len(sent), integer(27, status) + nest(28, *sent)

    def _delete(self, request: Element) -> bytes:
        if request.need(32).number == 1:
            self._sets.clear()
            return integer(0, 0)
        names = [name.octets for name in (request.find(SEQUENCE) or Element(0)).children]
        absent = [self._sets.pop(name, None) is None for name in names]
        statuses = (
            nest(SEQUENCE, octets(31, name), integer(33, lacked)) for name, lacked in zip(names, absent, strict=True)
        )
        return integer(0, 9 * any(absent)) + nest(1, *statuses)

    def _scan(self, request: Element) -> bytes:
        size = request.need(6).number
        position = given.number if (given := request.find(7)) else 1
        try:
            self._database(request.need(3))
            attribute_set = named.oid if (named := request.find(OID)) else bib1.BIB1
            field, attributes, term = bib1.attributed(request.need(102), attribute_set, self._term)
            field = "year" if field in ("date", "dc.date") else field
            if field not in SCANNED:
                raise Diagnostic(114, f"{field} cannot be scanned")
            if attributes.get(bib1.RELATION, 3) != 3:
                raise Diagnostic(117, attributes[bib1.RELATION])
            if (step := request.find(5)) and step.number:
                raise Diagnostic(205)
            if not 0 <= size <= MAX_RECORDS:
                raise Diagnostic(1029, MAX_RECORDS)
            if not 0 <= position <= size + 1:
                raise Diagnostic(233, position)
        except Diagnostic as fault:
            return integer(4, 6) + integer(5, 0) + nest(7, nest(2, self._diagnostic(SEQUENCE, fault)))
        terms, at = self._current().index.scan(field, term, position, size)
        encoding = self._agreed.encoding or "utf-8"
        entries = (nest(1, octets(45, encoded(shown, encoding)), integer(2, count)) for shown, count in terms)
        return (
            integer(3, 0)
            + integer(4, 5 * (len(terms) < size))
            + integer(5, len(terms))
            + integer(6, at)
            + nest(7, nest(1, *entries))
        )

    def _sort(self, request: Element) -> bytes:
        try:
            inputs = [self._set(name.octets) for name in request.need(3).children]
            order = tuple(dict.fromkeys(map(bib1.order, request.need(5).children)))
            if not (inputs and order):
                raise Diagnostic(207 if inputs else 208)
            node, first = query.combined("or", [found.node for found in inputs]), inputs[0]
            first.snapshot.index.paths(node, 0, 1, order)  # it may refuse
            size = self._keep(
                request.need(4).octets, first._replace(node=node, size=first.snapshot.index.count(node), order=order)
            ).size
        except (Diagnostic, Refusal) as fault:
            return integer(3, 2) + nest(5, self._diagnostic(SEQUENCE, fault))
        return integer(3, 0) + integer(6, size)

    def _keep(self, name: bytes, found: _ResultSet) -> _ResultSet:
        """Past the limit the oldest goes, since clients that number their sets never delete one."""
        self._sets[name] = found
        if len(self._sets) > MAX_RESULT_SETS:
            del self._sets[oldest := next(iter(self._sets))]
            self._dropped = [*self._dropped[-MAX_RESULT_SETS:], oldest]
        return found

    def _set(self, name: bytes) -> _ResultSet:
        if name not in self._sets:
            raise Diagnostic(27 if name in self._dropped else 30, self._shown(name))
        return self._sets[name]

    def _database(self, names: Element) -> str:
        given = [self._shown(name.octets) for name in names.children] or [""]
        if unknown := [name for name in given if name.lower() not in _DATABASES]:
            raise Diagnostic(235, unknown[0])
        if len({name.lower() == "dc" for name in given}) > 1:
            raise Diagnostic(111, 1)
        return _DATABASES[given[0].lower()]

    def _term(self, data: bytes) -> str:
        """Where its bytes can be read in two ways, the catalogue decides."""
        try:
            terms = [data.decode(self._agreed.encoding)] if self._agreed.encoding else of_term(data)
        except UnicodeDecodeError:
            terms = []
        if not terms:
            raise Diagnostic(125, f"the term is not in {self._agreed.encoding or 'UTF-8, EUC-JP or Shift_JIS'}")
        for term in terms if len(terms) > 1 else ():
            with suppress(Refusal):
                if self._current().index.count(query.words("and", "any", term)):
                    return term
        return terms[0]

    def _shown(self, name: bytes) -> str:
        return name.decode(self._agreed.encoding or "utf-8", "replace")

    def _diagnostic(self, tag: int, fault: Diagnostic | Refusal) -> bytes:
        if isinstance(fault, Refusal):
            fault = Diagnostic(bib1.REFUSALS.get(fault.fault, 108), fault.en)
        if self._version3:
            about = octets(ber.GENERAL_STRING, encoded(fault.about, self._agreed.encoding or "utf-8"))
        else:
            about = octets(ber.VISIBLE_STRING, fault.about.encode("ascii", "replace"))
        return nest(tag, ber.oid(OID, _DIAGNOSTICS), integer(ber.INTEGER, fault.condition), about)


def _form(request: Element, names: Element | None) -> tuple[str, str]:
    """The record syntax and the element set."""
    for tag, condition in ((212, 243), (209, 244)):  # additional ranges, and a complex composition
        if request.find(tag):
            raise Diagnostic(condition)
    syntax = given.oid if (given := request.find(104)) else records.SUTRS
    if syntax not in records.SYNTAXES:
        raise Diagnostic(239, syntax)
    if names and names.only.tag != 0:
        raise Diagnostic(26)
    element_set = names.only.octets.decode(errors="replace") if names else "F"
    if element_set.upper() not in records.ELEMENT_SETS[: 2 if syntax in (records.MARC21, records.SUTRS) else None]:
        raise Diagnostic(25, element_set)
    return syntax, element_set.upper()


def _next(start: int, count: int, size: int) -> int:
    return start + count if start + count <= size else 0
