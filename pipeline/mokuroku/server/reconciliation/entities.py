"""The things that can be reconciled against: their types, and what can be fetched of each."""

from collections.abc import Iterable
from typing import NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.headings import Summary
from mokuroku.model.access_points import Role
from mokuroku.model.groups import PUBLISHER, SERIES, WORK
from mokuroku.model.iris import heading_path
from mokuroku.model.isbn import in_13_digits
from mokuroku.model.message import Message
from mokuroku.resources import groups, heading

_MOST_VALUES = 500

BOOK = "book"
TYPES = {
    "name": Message("Person or body", "人名・団体名"),
    "subject": Message("Subject", "件名"),
    "class": Message("Class", "分類"),
    BOOK: Message("Book or other resource", "資料"),
    WORK: Message("Work", "著作"),
    SERIES: Message("Series", "シリーズ"),
    PUBLISHER: Message("Publisher", "出版者"),
}
"""Each but that of books is also the folder of its resources."""


class Property(NamedTuple):
    label: Message
    types: tuple[str, ...]  # that have it


def _property(en: str, ja: str, *types: str) -> Property:
    return Property(Message(en, ja), types or tuple(TYPES))


PROPERTIES = {
    "uri": _property("URI", "URI"),
    "label": _property("Heading or title", "標目・タイトル"),
    "reading": _property("Reading", "読み"),
    "romanised": _property("Romanised reading", "ローマ字読み", "name", "subject", BOOK),
    "dates": _property("Dates", "生没年", "name"),
    "variant": _property("Variants", "参照形", "name", "subject"),
    "authority": _property("URIs in other files", "外部の典拠の URI", "name", "subject", "class", WORK, BOOK),
    "scheme": _property("Scheme", "件名標目表・分類表", "subject", "class"),
    "class_name": _property("Name of the class", "分類項目名", "class"),
    "broader": _property("Broader", "上位", "subject", "class"),
    "narrower": _property("Narrower", "下位", "subject", "class"),
    "records": _property("Number of records", "資料の数", "name", "subject", "class", WORK, SERIES, PUBLISHER),
    "author": _property("Author", "著者", BOOK, WORK),
    "contributor": _property("Contributor", "その他の責任者", BOOK),
    "publisher": _property("Publisher", "出版者", BOOK),
    "year": _property("Year", "出版年", BOOK),
    "edition": _property("Edition", "版", BOOK),
    "isbn": _property("ISBN", "ISBN", BOOK),
    "subject": _property("Subject", "件名", BOOK),
    "class": _property("Class", "分類", BOOK),
    "series": _property("Series", "シリーズ", BOOK),
    "work": _property("Work", "著作", BOOK),
    "call_number": _property("Call number", "請求記号", BOOK),
    "location": _property("Location", "配架場所", BOOK),
}


class Entity(NamedTuple):
    path: str
    name: str
    description: str

    @property
    def type(self) -> str:
        folder = self.path.partition("/")[0]
        return BOOK if folder == "bib" else folder


Values = dict[str, list[str] | list[int] | list[Entity]]


def entity_at(snapshot: Snapshot, path: str) -> Entity | None:
    """Return what stands at a path or a URI. One that has moved gives what it leads to."""
    path = path.removeprefix(snapshot.settings.base_uri).removesuffix("#agent")
    if entry := snapshot.entries.get(snapshot.register.record_at(path) or ""):
        return Entity(entry.path, entry.full_title, entry.byline)
    moved = snapshot.headings.moved(path) if path.startswith(("name/", "subject/")) else None
    summary = snapshot.headings.summary((moved and moved[0]) or groups.leads_to(snapshot, path) or path)
    return entity_of(summary, snapshot.settings.page_language) if summary and summary.kind in TYPES else None


def entity_of(summary: Summary, lang: str) -> Entity:
    uses = Message(f"records: {summary.uses:,}", f"{summary.uses:,} 件").text(lang)
    return Entity(summary.path, summary.caption, " · ".join(filter(None, (summary.about, uses))))


def values_of(snapshot: Snapshot, entity: Entity) -> Values:
    """Return the values of an entity's properties. One that it has not may be missing, or empty."""
    find = _of_a_book if entity.type == BOOK else _of_a_heading if entity.type in heading.FOLDERS else _of_a_group
    return {"uri": [snapshot.settings.base_uri + entity.path], "label": [entity.name], **find(snapshot, entity.path)}


def _of_a_book(snapshot: Snapshot, path: str) -> Values:
    record = snapshot.record(path)
    memberships = [*record.memberships, *snapshot.groups.memberships_of(path)]
    paths = {
        "author": [heading_path(one.heading) for one in record.contributions if one.role == Role.CREATOR],
        "contributor": [heading_path(one.heading) for one in record.contributions if one.role == Role.CONTRIBUTOR],
        "subject": list(map(heading_path, record.subjects)),
        "class": list(map(heading_path, record.classes)),
        **{folder: [one.group for one in memberships if one.folder == folder] for folder in (PUBLISHER, SERIES, WORK)},
    }
    return {
        **{name: _entities(snapshot, listed) for name, listed in paths.items()},
        "reading": _texts([record.reading.kana]),
        "romanised": _texts([record.reading.latin]),
        "authority": _texts([record.same_as]),
        "year": _texts([record.year]),
        "edition": record.values("edition"),
        "isbn": _texts(in_13_digits(value) for scheme, value in record.identifiers if scheme == "ISBN"),
        "call_number": record.shelf_marks,
        "location": _texts(copy.location for copy in record.copies),
    }


def _of_a_heading(snapshot: Snapshot, path: str) -> Values:
    if (described := heading.describe(snapshot, path, for_page=False)[0]) is None:
        return {}
    own, authority = described.heading, described.authority
    given = [match.value for match in described.matches if match.is_an_iri]
    return {
        "reading": _texts([own.reading.kana]),
        "romanised": _texts([own.reading.latin]),
        "dates": _texts([own.dates]),
        "variant": _texts(term.label for term in (authority.variants if authority else ())),
        "authority": _texts([own.match, *(authority.matches if authority else ()), *given]),
        "scheme": _texts([own.scheme]),
        "class_name": [described.class_name.in_context] if described.class_name else [],
        "broader": _entities(snapshot, described.broader),
        "narrower": _entities(snapshot, described.narrower[:_MOST_VALUES]),
        "records": [snapshot.lists.size(path)],
    }


def _of_a_group(snapshot: Snapshot, path: str) -> Values:
    if (group := groups.describe(snapshot, path)) is None:
        return {}
    return {
        "reading": _texts([group.kana]),
        "author": _entities(snapshot, [creator for creator, _ in group.creators]),
        "authority": [match.value for match in group.matches if match.is_an_iri],
        "records": [snapshot.lists.size(path)],
    }


def _entities(snapshot: Snapshot, paths: Iterable[str]) -> list[Entity]:
    return list(filter(None, (entity_at(snapshot, path) for path in paths)))


def _texts(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, texts)))
