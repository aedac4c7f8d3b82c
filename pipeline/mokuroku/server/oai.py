"""OAI-PMH 2.0. A resumption token holds its whole request, so it never expires and outlives a new build."""

import base64
import json
import re
from collections.abc import Callable
from datetime import UTC, datetime
from urllib.parse import urlsplit

from starlette.requests import Request
from starlette.responses import Response

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.datestamps import Item, Selection
from mokuroku.model.iris import is_iri, record_path
from mokuroku.model.namespaces import DCNDL
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.ncr.chapters import GENERAL, chapter, materials
from mokuroku.server import xml_records
from mokuroku.server.parameters import Parameters
from mokuroku.server.xml_records import XSI
from mokuroku.settings import Settings
from mokuroku.writers import dcndl, mods
from mokuroku.writers.marc import marcxml
from mokuroku.writers.markup import escaped, leaf, parent

PAGE_SIZE = 100

_OAI = "http://www.openarchives.org/OAI/2.0/"
_FORMATS = {
    "oai_dc": (_OAI + "oai_dc/", _OAI + "oai_dc.xsd"),
    "marcxml": (marcxml.NAMESPACE, "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd"),
    "mods": (mods.NAMESPACE, "http://www.loc.gov/standards/mods/v3/mods-3-8.xsd"),
    "dcndl": (DCNDL, DCNDL),  # it is RDF, which has no XML Schema; its vocabulary stands for one
}
_LISTING = ({"metadataPrefix"}, {"from", "until", "set"})
_ARGUMENTS: dict[str, tuple[set[str], set[str]]] = {  # required, and optional
    "Identify": (set(), set()),
    "ListMetadataFormats": (set(), {"identifier"}),
    "ListSets": (set(), set()),
    "GetRecord": ({"identifier", "metadataPrefix"}, set()),
    "ListIdentifiers": _LISTING,
    "ListRecords": _LISTING,
}
_NAME = r"[A-Za-z0-9_.!~*'()-]+"
_WELL_FORMED: dict[str, Callable[[str], object]] = {
    "metadataPrefix": re.compile(_NAME).fullmatch,
    "set": re.compile(f"{_NAME}(:{_NAME})*").fullmatch,
    "identifier": lambda text: is_iri(text) or is_iri("x:/" + text.replace(":", " ")),
}
_STAMP = "%Y-%m-%dT%H:%M:%SZ"


class _Error(Exception):
    def __init__(self, code: str, cause: str) -> None:
        self.code, self.cause = code, cause


class Repository:
    def __init__(self, admin_email: str) -> None:
        self._admin_email = admin_email

    def respond(self, _: Request, given: Parameters, snapshot: Snapshot) -> Response:
        said = dict(given)
        try:
            verb = _verb(given)
            answer = parent(verb, self._identify(snapshot) if verb == "Identify" else _answer(verb, said, snapshot))
        except _Error as error:
            answer = leaf("error", error.cause, code=error.code)
            said = {} if error.code in ("badVerb", "badArgument") else said
        head = [
            leaf("responseDate", datetime.now(UTC).strftime(_STAMP)),
            leaf("request", snapshot.settings.base_uri + "oai", **said),
        ]
        body = parent(
            "OAI-PMH", [*head, answer], xmlns=_OAI, xmlns_xsi=XSI, xsi_schemaLocation=f"{_OAI} {_OAI}OAI-PMH.xsd"
        )
        return Response(xml_records.DECLARATION + body + "\n", media_type="text/xml")

    def _identify(self, snapshot: Snapshot) -> list[str]:
        about = {
            "repositoryName": snapshot.settings.site_name,
            "baseURL": snapshot.settings.base_uri + "oai",
            "protocolVersion": "2.0",
            "adminEmail": self._admin_email,
            "earliestDatestamp": snapshot.datestamps.earliest() or "1970-01-01T00:00:00Z",
            "deletedRecord": "transient",  # a build into a new folder knows nothing of the old one's
            "granularity": "YYYY-MM-DDThh:mm:ssZ",
        }
        return [leaf(name, value) for name, value in about.items()]


def _verb(given: Parameters) -> str:
    verbs = [value for name, value in given if name == "verb"]
    if len(verbs) != 1 or verbs[0] not in _ARGUMENTS:
        raise _Error("badVerb", f"give one verb: {', '.join(_ARGUMENTS)}")
    names = {name for name, _ in given} - {"verb"}
    required, optional = _ARGUMENTS[verbs[0]]
    if "resumptionToken" in names and verbs[0] in ("ListIdentifiers", "ListRecords", "ListSets"):
        required, optional = {"resumptionToken"}, set()
    if len(names) != len(given) - 1:
        raise _Error("badArgument", "an argument is repeated")
    if wrong := (required - names) | (names - required - optional):
        raise _Error("badArgument", f"missing or not allowed here: {', '.join(sorted(wrong))[:200]}")
    for name, value in given:
        if not _WELL_FORMED.get(name, bool)(value):
            raise _Error("badArgument", f"{name} is malformed")
    return verbs[0]


def _answer(verb: str, said: dict[str, str], snapshot: Snapshot) -> list[str]:
    if verb == "ListSets":
        if "resumptionToken" in said:
            raise _Error("badResumptionToken", "the sets come in one response")
        labels = {
            name: chapter(name).description.label.text(snapshot.settings.page_language)
            for name in (*materials(), GENERAL)
        }
        return [parent("set", [leaf("setSpec", name), leaf("setName", label)]) for name, label in labels.items()]
    if verb in ("ListIdentifiers", "ListRecords"):
        return _listed(said, snapshot, whole=verb == "ListRecords")
    item = _item(said["identifier"], snapshot) if "identifier" in said else None
    if item and verb == "GetRecord":
        return [_record(item, _format(said["metadataPrefix"]), snapshot)]
    return [
        parent(
            "metadataFormat",
            [leaf("metadataPrefix", name), leaf("schema", schema), leaf("metadataNamespace", namespace)],
        )
        for name, (namespace, schema) in _FORMATS.items()
    ]


def _listed(said: dict[str, str], snapshot: Snapshot, whole: bool) -> list[str]:
    if token := said.get("resumptionToken"):
        prefix, selection, cursor, total = _resumed(token)
    else:
        selection = Selection("", said.get("set", ""), *_span(said))
        prefix, cursor, total = _format(said["metadataPrefix"]), 0, snapshot.datestamps.count(selection)
    items = snapshot.datestamps.select(selection, PAGE_SIZE + 1)
    if not items:
        raise _Error("noRecordsMatch", "no record is in that set and span of time")
    page = items[:PAGE_SIZE]
    parts = [_record(item, prefix, snapshot) if whole else _header(item, snapshot) for item in page]
    state = [prefix, *selection._replace(after=page[-1].path), cursor + len(page), total]
    following = base64.urlsafe_b64encode(json.dumps(state).encode()).decode().rstrip("=") * (len(items) > PAGE_SIZE)
    if following or token:
        size = max(total, cursor + len(items))
        parts.append(
            f'<resumptionToken completeListSize="{size}" cursor="{cursor}">{escaped(following)}</resumptionToken>'
        )
    return parts


def _resumed(token: str) -> tuple[str, Selection, int, int]:
    try:
        prefix, *texts, cursor, total = json.loads(base64.urlsafe_b64decode(token[:1000] + "=="))
        if (
            prefix in _FORMATS
            and all(text.isascii() for text in texts)
            and type(cursor) is type(total) is int
            and cursor >= 0
        ):
            return prefix, Selection(*texts), cursor, total
    except (ValueError, TypeError, AttributeError, RecursionError):
        pass
    raise _Error("badResumptionToken", "this repository did not issue that token")


def _span(said: dict[str, str]) -> tuple[str, str]:
    given = [said[name] for name in ("from", "until") if name in said]
    for text in given:
        try:
            datetime.fromisoformat(text if re.fullmatch(r"\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?", text) else "")
        except ValueError:
            raise _Error("badArgument", "a date is YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ") from None
    if len(given) == 2 and (len(given[0]) != len(given[1]) or given[0] > given[1]):
        raise _Error("badArgument", "from and until must have one granularity, and from must not be the later")
    return said.get("from", ""), (said.get("until", "9999-12-31") + "T23:59:59Z")[:20]


def _format(prefix: str) -> str:
    if prefix not in _FORMATS:
        raise _Error("cannotDisseminateFormat", f"the formats are {', '.join(_FORMATS)}")
    return prefix


def _stem(snapshot: Snapshot) -> str:
    return f"oai:{urlsplit(snapshot.settings.base_uri).hostname}:"


def _item(identifier: str, snapshot: Snapshot) -> Item | None:
    stem = _stem(snapshot)
    if identifier.startswith(stem) and (item := snapshot.datestamps.get("bib/" + identifier.removeprefix(stem))):
        return item
    raise _Error("idDoesNotExist", f"no record has that identifier; ours begin with {stem}")


def _header(item: Item, snapshot: Snapshot) -> str:
    identifier = _stem(snapshot) + item.path.removeprefix("bib/")
    children = [leaf("identifier", identifier), leaf("datestamp", item.datestamp), leaf("setSpec", item.material)]
    return parent("header", children, status="deleted" * item.deleted)


def _record(item: Item, prefix: str, snapshot: Snapshot) -> str:
    if item.deleted:
        return parent("record", [_header(item, snapshot)])
    xml = _metadata(snapshot.record(item.path), prefix, snapshot.settings)
    return parent("record", [_header(item, snapshot), parent("metadata", [xml])])


def _metadata(record: Bibliographic, prefix: str, settings: Settings) -> str:
    (namespace, schema), base = _FORMATS[prefix], settings.base_uri
    located = f' xmlns:xsi="{XSI}" xsi:schemaLocation="{namespace} {schema}"'
    if prefix == "oai_dc":  # a harvester leads its readers back by the first address
        addresses = [base + record_path(record.id), *(link.address for link in record.links)]
        return xml_records.dc(record, prefix, namespace, located, addresses)
    if prefix == "dcndl":
        return dcndl.standing_alone(record, base, settings.name)
    return xml_records.as_mods(record, base, located) if prefix == "mods" else xml_records.marc(record, located)
