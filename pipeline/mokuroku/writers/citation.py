"""A record as a reader cites it, and as Zotero reads it."""

from urllib.parse import urlencode

from mokuroku.model.access_points import Role, Scope
from mokuroku.model.heading import Heading, HeadingKind
from mokuroku.model.record import Bibliographic

_MOST_NAMES = 10


def reference(record: Bibliographic) -> str:
    """In the order of SIST 02, the standard of Japanese journals."""
    names = "; ".join(dict.fromkeys(record.values("responsibility"))) or "; ".join(_name(h) for h in _authors(record))
    imprint = (
        record.first("edition"),
        _publisher(record)[0],
        record.year or record.first("date"),
        record.first("extent"),
    )
    series = ", ".join(filter(None, (record.first("series_title"), record.first("series_numbering"))))
    host = next(
        (f"{found.label}, {found.numbering}".strip(", ") for found in record.relations if found.kind == "host"), ""
    )
    isbn = record.first("isbn")
    parts = (
        names,
        _title(record),
        host,
        ", ".join(filter(None, (*imprint, series and f"({series})"))),
        isbn and f"ISBN{isbn}",
    )
    return " ".join(part.rstrip(".") + "." for part in parts if part)


def context_object(record: Bibliographic, uri: str) -> str:
    """OpenURL's, for COinS."""
    host = next((found for found in record.relations if found.kind == "host"), None)
    said = [("rft.genre", "article" if host else "book"), ("rft.atitle" if host else "rft.btitle", _title(record))]
    said += [("rft.jtitle", host.label if host else ""), ("rft.date", record.year)]
    said += [
        ("rft.aucorp" if h.kind in (HeadingKind.BODY, HeadingKind.MEETING) else "rft.au", _name(h))
        for h in _authors(record)
    ]
    elements = {
        "edition": "edition",
        "series": "series_title",
        "isbn": "isbn",
        "issn": "issn",
    }
    said += zip(("rft.pub", "rft.place"), _publisher(record), strict=True)
    said += [(f"rft.{name}", record.first(key)) for name, key in elements.items()]
    head = [
        ("ctx_ver", "Z39.88-2004"),
        ("rft_val_fmt", f"info:ofi/fmt:kev:mtx:{'journal' if host else 'book'}"),
        ("rft_id", uri),
    ]
    return urlencode([pair for pair in head + said if pair[1]], safe=":/", errors="replace")


def _publisher(record: Bibliographic) -> tuple[str, str]:
    """Return the name and the place of the house that published it, and not of one that only distributes it."""
    if (issuer := record.issuer) and issuer is not record.publishers[0]:
        return issuer.name, "".join(issuer.places[:1])
    return record.first("publisher"), record.first("place")


def _title(record: Bibliographic) -> str:
    return ": ".join(filter(None, (record.full_title, record.first("other_title"))))


def _authors(record: Bibliographic) -> list[Heading]:
    """List the creators or, if there are none, the others who worked on the whole resource, such as its editors."""
    whole = [one for one in record.contributions if one.scope == Scope.WHOLE and one.role != Role.ASSOCIATED]
    creators = [one for one in whole if one.role == Role.CREATOR]
    return [one.heading for one in (creators or whole)[:_MOST_NAMES]]


def _name(heading: Heading) -> str:
    return heading.name or heading.label
