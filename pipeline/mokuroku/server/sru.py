"""SRU 1.1, 1.2 and 2.0: explain, searchRetrieve and scan."""

from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import urlsplit

from starlette.requests import Request
from starlette.responses import Response

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.namespaces import DCNDL
from mokuroku.model.record import Bibliographic
from mokuroku.search import cql
from mokuroku.search.cql import Diagnostic
from mokuroku.search.fields import SCANNED
from mokuroku.search.query import Order, Refusal
from mokuroku.server import xml_records
from mokuroku.server.negotiation import best
from mokuroku.server.parameters import Parameters, whole_number
from mokuroku.settings import Settings
from mokuroku.writers import dcndl
from mokuroku.writers.markup import escaped, leaf, parent

MAX_RECORDS = 100
DEFAULT_RECORDS = 10
SCHEMAS = {
    "dc": "info:srw/schema/1/dc-v1.1",
    "marcxml": "info:srw/schema/1/marcxml-v1.1",
    "mods": "http://www.loc.gov/mods/v3",
    "dcndl": DCNDL,
}

_MEDIA_TYPES = ("application/sru+xml", "text/xml", "application/xml")  # the first is 2.0's
_ZEEREX = "http://explain.z3950.org/dtd/2.0/"
_OASIS = "http://docs.oasis-open.org/ns/search-ws/"
_SCHEMA_NAMES = {name: name for name in SCHEMAS} | {uri: name for name, uri in SCHEMAS.items()}
_SCHEMA_NAMES |= {
    "marc21": "marcxml",
    "http://www.loc.gov/MARC21/slim": "marcxml",
    "info:srw/schema/1/mods-v3.8": "mods",
}
_COMMON = {"operation", "version", "recordPacking", "recordXMLEscaping", "httpAccept"}
_PARAMETERS = {
    "explain": _COMMON,
    "searchRetrieve": _COMMON
    | {"query", "queryType", "startRecord", "maximumRecords", "recordSchema", "resultSetTTL", "sortKeys"},
    "scan": _COMMON | {"scanClause", "responsePosition", "maximumTerms"},
}
_REFUSALS = {"empty": 27, "long": 12, "many": 38, "year": 36, "sort": 83}
_MESSAGES = {
    4: "Unsupported operation",
    5: "Unsupported version",
    6: "Unsupported parameter value",
    7: "Mandatory parameter not supplied",
    8: "Unsupported parameter",
    10: "Query syntax error",
    12: "Too many characters in query",
    15: "Unsupported context set",
    16: "Unsupported index",
    19: "Unsupported relation",
    20: "Unsupported relation modifier",
    27: "Empty term unsupported",
    28: "Masking character not supported",
    32: "Anchoring character in unsupported position",
    36: "Term in invalid format for index or relation",
    38: "Too many boolean operators in query",
    39: "Proximity not supported",
    46: "Unsupported boolean modifier",
    61: "First record position out of range",
    66: "Unknown schema for retrieval",
    71: "Unsupported record packing",
    72: "XPath retrieval unsupported",
    80: "Sort not supported",
    83: "Too many records to sort",
    88: "Unsupported path for sort",
    91: "Unsupported case",
    92: "Unsupported missing value action",
    110: "Stylesheets not supported",
    120: "Response position out of range",
}


class _Asked(NamedTuple):
    said: dict[str, str]
    version: str
    snapshot: Snapshot

    def number(self, name: str, default: int, least: int = 0) -> int:
        number = whole_number(self.said.get(name) or str(default))
        if number is None or number < least:
            raise Diagnostic(6, name)
        return number

    def required(self, name: str) -> str:
        if not self.said.get(name, "").strip():
            raise Diagnostic(7, name)
        return self.said[name]

    def record(self, schema: str, xml: str, position: int = 0) -> str:
        name = "recordXMLEscaping" if self.version == "2.0" else "recordPacking"
        packing = self.said.get(name) or "xml"
        data = f"<recordData>{escaped(xml) if packing == 'string' else xml}</recordData>"
        return parent(
            "record",
            [leaf("recordSchema", schema), leaf(name, packing), data, leaf("recordPosition", str(position or ""))],
        )


def respond(request: Request, given: Parameters, snapshot: Snapshot) -> Response:
    said = dict(given)
    implied = "searchRetrieve" if "query" in said else "scan" if "scanClause" in said else "explain"
    operation = said.get("operation") or implied
    version = said.get("version") or ("1.2" if "operation" in said else "2.0")
    known = operation if operation in _PARAMETERS else "explain"
    asked = _Asked(said, version if version in ("1.1", "1.2", "2.0") else "1.2" if version < "2" else "2.0", snapshot)
    parts: list[str] = []
    try:
        _check(asked, operation, version)
        for part in {"explain": _explain, "searchRetrieve": _search, "scan": _scan}[known](asked):
            parts.append(part)
    except (Diagnostic, Refusal) as error:
        fault = error if isinstance(error, Diagnostic) else Diagnostic(_REFUSALS.get(error.fault, 10), error.en)
        if not parts and known == "searchRetrieve":
            parts.append(leaf("numberOfRecords", "0"))
        elif known == "explain":
            parts += _explain(asked._replace(said={}))
        about = [
            leaf("uri", f"info:srw/diagnostic/1/{fault.number}"),
            leaf("details", fault.details[:300]),
            leaf("message", _MESSAGES[fault.number]),
        ]
        namespace = _OASIS + "diagnostic" if asked.version == "2.0" else "http://www.loc.gov/zing/srw/diagnostic/"
        parts.append(parent("diagnostics", [parent("diagnostic", about, xmlns=namespace)]))
    namespace = (
        _OASIS + ("scan" if known == "scan" else "sruResponse")
        if asked.version == "2.0"
        else "http://www.loc.gov/zing/srw/"
    )
    body = parent(f"{known}Response", [leaf("version", asked.version), *parts], xmlns=namespace)
    if envelope := getattr(request.state, "envelope", None):
        body = f'<SOAP:Envelope xmlns:SOAP="{envelope}"><SOAP:Body>{body}</SOAP:Body></SOAP:Envelope>'
    offered = _MEDIA_TYPES[asked.version != "2.0" or bool(envelope) :]
    media_type = best(said.get("httpAccept") or request.headers.get("accept"), offered) or offered[0]
    return Response(xml_records.DECLARATION + body + "\n", 200, {"Vary": "Accept"}, f"{media_type}; charset=utf-8")


def _check(asked: _Asked, operation: str, version: str) -> None:
    said = asked.said
    if version != asked.version:
        raise Diagnostic(5, "2.0")
    if operation not in _PARAMETERS:
        raise Diagnostic(4, operation)
    for name, value in said.items():
        if value and name not in _PARAMETERS[operation] and not name.startswith("x-"):
            raise Diagnostic({"recordXPath": 72, "stylesheet": 110}.get(name, 8), name)
    packings = ("xml", "string", "packed", "unpacked") if version == "2.0" else ("xml", "string")
    if said.get("recordPacking") not in (None, "", *packings) or said.get("recordXMLEscaping") not in (
        None,
        "",
        "xml",
        "string",
    ):
        raise Diagnostic(71)
    if said.get("queryType") not in (None, "", "cql"):
        raise Diagnostic(6, "queryType")


def _search(asked: _Asked) -> Iterator[str]:
    snapshot = asked.snapshot
    node, order = cql.parse(asked.required("query"))
    start, size = (
        asked.number("startRecord", 1, least=1),
        min(asked.number("maximumRecords", DEFAULT_RECORDS), MAX_RECORDS),
    )
    if (schema := _SCHEMA_NAMES.get(asked.said.get("recordSchema") or "dc")) is None:
        raise Diagnostic(66, asked.said["recordSchema"])
    order = order or list(map(_sort_key, asked.said.get("sortKeys", "").split()))
    total = snapshot.index.count(node)
    yield leaf("numberOfRecords", str(total))
    if size and start > max(total, 1):
        raise Diagnostic(61, str(start))
    records = []
    for position, path in enumerate(snapshot.index.paths(node, start - 1, size, order), start):
        xml = _written(snapshot.record(path), schema, snapshot.settings)
        records.append(asked.record(SCHEMAS[schema], xml, position))
    yield parent("records", records)
    if start + len(records) <= total:
        yield leaf("nextRecordPosition", str(start + len(records)))


def _written(record: Bibliographic, schema: str, settings: Settings) -> str:
    if schema == "dc":
        return xml_records.dc(record, "srw_dc", "info:srw/schema/1/dc-schema")
    if schema == "dcndl":
        return dcndl.standing_alone(record, settings.base_uri, settings.name)
    return xml_records.marc(record) if schema == "marcxml" else xml_records.as_mods(record, settings.base_uri)


def _sort_key(key: str) -> Order:
    """path,schema,ascending"""
    index, _, ascending = [*key.split(","), "", ""][:3]
    return cql.sort_key(index, ascending == "0")


def _scan(asked: _Asked) -> Iterator[str]:
    field, term = cql.scan_clause(asked.required("scanClause"))
    if field not in SCANNED:
        raise Diagnostic(16, field)
    size, position = asked.number("maximumTerms", 20, least=1), asked.number("responsePosition", 1)
    if position > min(size, MAX_RECORDS) + 1:
        raise Diagnostic(120, str(position))
    terms, _ = asked.snapshot.index.scan(field, term, position, min(size, MAX_RECORDS))
    listed = (
        [leaf("value", shown), leaf("numberOfRecords", str(count)), leaf("displayTerm", shown)]
        for shown, count in terms
    )
    if terms:  # YAZ miscounts, and crashes, if there is white space between them
        yield f"<terms>{''.join(parent('term', children) for children in listed)}</terms>"


def _explain(asked: _Asked) -> Iterator[str]:
    settings = asked.snapshot.settings
    base = urlsplit(settings.base_uri)
    port = base.port or (443 if base.scheme == "https" else 80)
    server = [leaf("host", base.hostname or ""), leaf("port", str(port)), leaf("database", base.path[1:] + "sru")]
    indexes = [f'<set name="{name}" identifier="{uri}"/>' for name, uri in cql.CONTEXT_SETS.items()]
    for index, field in cql.INDEXES.items():
        prefix, _, name = index.rpartition(".")
        can = {"scan": str(field in SCANNED or field == "dc.date").lower(), "sort": str(field in cql.SORT_KEYS).lower()}
        indexes.append(
            parent(
                "index",
                [leaf("title", index), parent("map", [leaf("name", name, set=prefix or cql.OWN_SET)])],
                search="true",
                **can,
            )
        )
    schemas = (
        parent("schema", [leaf("title", name)], name=name, identifier=uri, retrieve="true")
        for name, uri in SCHEMAS.items()
    )
    limits = [
        leaf("default", str(DEFAULT_RECORDS), type="numberOfRecords"),
        leaf("default", "dc", type="retrieveSchema"),
    ]
    limits.append(leaf("setting", str(MAX_RECORDS), type="maximumRecords"))
    children = [
        parent("serverInfo", server, protocol="SRU", version=asked.version, transport=base.scheme),
        parent("databaseInfo", [leaf("title", settings.site_name)]),
        parent("indexInfo", indexes),
        parent("schemaInfo", schemas),
        parent("configInfo", limits),
    ]
    yield asked.record(_ZEEREX, parent("explain", children, xmlns=_ZEEREX))
