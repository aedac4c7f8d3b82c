"""DC-NDL's parts, hosts, serial links and copies."""

import re

from mokuroku.mappings.contents import parts_in
from mokuroku.mappings.dcndl.terms import RELATIONS
from mokuroku.mappings.dcndl.values import Said, Value
from mokuroku.mappings.draft import MOST_SHARED, Draft
from mokuroku.mappings.marc.numbers import compact
from mokuroku.model.heading import NDL
from mokuroku.model.iris import web_address
from mokuroku.model.record import Copy
from mokuroku.model.relation import KINDS, Number, Relation

_PLACE_IN_HOST = ("publicationVolume", "number", "issue", "pageRange")
PROPERTIES = (*RELATIONS, *_PLACE_IN_HOST, "isPartOf", "source", "sourceIdentifier", "publicationName")
OF_A_COPY = (
    "holdingAgent",
    "callNumber",
    "localCallNumber",
    "location",
    "identifier",
    "holdingIssues",
    "absentIssues",
    "description",
)

_BY_LABEL = {kind.label.ja[:-1]: name for name, kind in KINDS.items() if kind.label.ja.endswith("誌")}
_NUMBERS = {
    f"({NDL})": re.compile(r"ndl\.go\.jp/(?:books/R100000002-I|bib/)([0-9]+)"),
    "JPNO": re.compile(r"ndl\.go\.jp/jpno/([0-9]+)"),
    "NDLJP": re.compile(r"dl\.ndl\.go\.jp/(?:info:ndljp/)?pid/([0-9]+)"),
    "ISSN": re.compile(r"(?:/issnl?/|urn:issn:)([0-9X-]{8,9})"),
    "ISBN": re.compile(r"(?:/isbn/|urn:isbn:)([0-9X-]{10,17})"),
}


def relate(draft: Draft, said: Said) -> None:
    for value in said["partInformation"]:
        for title in value.parts.get("title", [value.text])[:1]:
            by = " ; ".join(value.parts.get("creator") or value.parts.get("name", ()))
            for part in (not by and parts_in(title)) or [Relation("part", title, reading=value.reading, statement=by)]:
                _add(draft, part)
    for name, kind in RELATIONS.items():
        for same in _by_resource(said[name]):
            label, _, rest = (text := max(map(_title, same), key=len)).partition(" : ")
            told = _BY_LABEL.get(label.removesuffix("誌"))
            _add(draft, Relation(told or kind, rest if told else text, numbers=_numbers(same)))
    _hosts(draft, said)


def _by_resource(values: list[Value]) -> list[list[Value]]:
    """Group the values that name one resource. NDL gives each at two addresses, and only one has the title."""
    groups: dict[object, list[Value]] = {}
    for at, value in enumerate(values):
        groups.setdefault(_numbers([value])[:1] or at, []).append(value)
    return list(groups.values())


def _hosts(draft: Draft, said: Said) -> None:
    """One serial is named several times over: by its title, its ISSN, and as the source of a digitised issue."""
    named = [value for value in said["isPartOf"] if _title(value)]
    unnamed = [value for value in said["isPartOf"] if not _title(value)]
    sources = [*said["sourceIdentifier"], *said["source"]]
    if not (unnamed or said["publicationName"]):
        _add(
            draft, Relation("otherPhysicalFormat", "".join(map(_title, said["source"][:1])), numbers=_numbers(sources))
        )
    elif draft.record.material == "serial" or said["publicationName"]:
        title = "".join(value.text for value in said["publicationName"][:1]) or draft.record.title
        place = " ".join(value.text for name in _PLACE_IN_HOST for value in said[name]) or draft.record.first("volume")
        same = [value for value in named if len(named) == 1 or _title(value) == title]
        named = [value for value in named if len(named) > 1 and _title(value) != title]
        _add(draft, Relation("host", title, place, _numbers([*same, *sources, *unnamed])))
    else:
        _add(draft, Relation("otherPhysicalFormat", "", numbers=_numbers(sources)))
        _add(draft, Relation("host", "", numbers=_numbers(unnamed)))
    for value in named:
        _add(draft, Relation("host", _title(value), numbers=_numbers([value])))


def copy_of(item: Said) -> list[Copy]:
    def texts(*names: str) -> str:
        return " ; ".join(value.text for name in names for value in item[name] if value.text)

    run = " ; ".join(filter(None, (texts("holdingIssues"), texts("absentIssues") and "欠: " + texts("absentIssues"))))
    about = (texts("location"), texts("callNumber", "localCallNumber"), texts("identifier"), run)
    return [copy] if any(copy := Copy(*about, texts("description"), texts("holdingAgent"))) else []


def _add(draft: Draft, relation: Relation) -> None:
    if relation.label:
        draft.relate(relation)


def _title(value: Value) -> str:
    return value.text or "".join(value.parts.get("title", ())[:1])


def _numbers(values: list[Value]) -> tuple[Number, ...]:
    found: list[Number] = []
    for value in values[:MOST_SHARED]:
        known = [(scheme, number[1]) for scheme, form in _NUMBERS.items() if (number := form.search(value.iri))]
        if value.datatype and value.text:
            known = [(f"({NDL})" if value.datatype == "NDLBibID" else value.datatype, value.text)]
        found += known or [("URL", address) for address in [web_address(value.iri)] if address]
    whole = [
        (
            scheme,
            "info:ndljp/pid/" + number
            if scheme == "NDLJP" and number.isdigit()
            else compact(number)
            if scheme[:2] == "IS"
            else number,
        )
        for scheme, number in found
        if re.fullmatch(r"[A-Za-z][A-Za-z0-9]*|\(\w+\)", scheme)
    ]
    order = {scheme: at for at, scheme in enumerate(_NUMBERS)}
    return tuple(sorted(dict.fromkeys(whole), key=lambda number: order.get(number[0], len(order))))
