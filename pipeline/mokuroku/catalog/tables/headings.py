"""Headings, series and sets: what the catalogue knows of each from its authority record and its uses."""

import sqlite3
import zlib
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mokuroku.catalog.tables import customisation, renames
from mokuroku.catalog.tables.entries import Entries
from mokuroku.catalog.tables.findings import findings_of
from mokuroku.catalog.tables.links import PARTS
from mokuroku.catalog.tables.lists import SITEMAP, Lists, Row, key_for
from mokuroku.catalog.tables.sources import Sources
from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.linking.usage import Usage
from mokuroku.model.authority import Authority, Derived, Form, Term
from mokuroku.model.finding import Finding
from mokuroku.model.heading import Heading, caption, in_ndc_tree
from mokuroku.model.iris import heading_path, segment
from mokuroku.model.message import Message
from mokuroku.runs import verdicts
from mokuroku.runs.mapping import to_model
from mokuroku.search.filing import filing_key, heading_key
from mokuroku.settings import Settings
from mokuroku.writers import graph
from mokuroku.writers.authority_graph import authority_nodes, derived_nodes
from mokuroku.writers.gzip_members import Packed, packed_triples
from mokuroku.writers.rdf import ntriples

SCHEMA = """
-- Each that has a page.
CREATE TABLE heading (path TEXT PRIMARY KEY, kind, list, sort_key, label, caption, about, uses, version) WITHOUT ROWID;
CREATE TABLE authority (path TEXT PRIMARY KEY, number INTEGER UNIQUE, profile) WITHOUT ROWID;  -- the published ones
-- An authority either cites a heading, which then has a page, or leads to it.
CREATE TABLE reference (holder TEXT, path TEXT, cites, PRIMARY KEY (holder, path, cites)) WITHOUT ROWID;
CREATE INDEX reference_to ON reference (path);
CREATE TABLE moved (path TEXT PRIMARY KEY, id TEXT, target) WITHOUT ROWID;  -- deleted headings; the target may be NULL
CREATE INDEX moved_by_id ON moved (id);
CREATE INDEX heading_by_uses ON heading (kind, uses);
CREATE INDEX heading_in_any_case ON heading (lower(path));
"""
KINDS, GROUPS = ("subject", "name", "class"), ("series", "set", PARTS)
"""How their paths begin."""


class Summary(NamedTuple):
    """A row of the table `heading`."""

    path: str
    kind: str
    list: str | None  # that it is in
    sort_key: str
    label: str
    caption: str
    about: str  # its reading, what a class means, or a series' publisher
    uses: int
    version: int  # of what each of its pages shows

    @property
    def rows(self) -> Sequence[Row]:
        if not self.list:
            return []
        listed = Row(self.list, key_for(self.sort_key, self.path), self.path)
        return [listed, Row(SITEMAP, self.path, None)] if self.kind in KINDS else [listed]


class Described(NamedTuple):
    heading: Heading
    authority: Authority | None = None
    profile: str | None = None  # that judged the authority record
    findings: Sequence[Finding] = ()
    derived: Derived = Derived()
    gloss: Message | None = None  # what a class means

    @property
    def is_deleted(self) -> bool:
        return self.authority is not None and self.authority.status == "deleted"

    def nodes(self, settings: Settings) -> list[graph.Node]:
        base = settings.base_uri
        nodes = authority_nodes(self.authority, base) if self.authority else graph.heading_nodes(self.heading, base)
        if self.findings:
            nodes[0][1].extend(verdicts.of_an_authority(self.findings, settings))
        return nodes + derived_nodes(self.heading, self.derived, base)


Moved = tuple[str | None] | None
"""For a heading that was deleted: where to."""


class Made(NamedTuple):
    path: str
    summary: Summary | None = None
    triples: Packed | None = None
    moved: Moved = None


def references_of(authority: Authority) -> set[tuple[str, str, bool]]:
    """Rows of the table `reference`."""
    cited = [*map(heading_path, authority.classes), *(merged.path for merged in _merged(authority))]
    led_to = [heading_path(target) for term in authority.successors if (target := _target(term))]
    return {(authority.path, path, cites) for paths, cites in ((cited, True), (led_to, False)) for path in paths}


class Headings:
    def __init__(self, db: sqlite3.Connection, lists: Lists, settings: Settings) -> None:
        self._db, self._lists, self._settings = db, lists, settings
        self._usage = Usage(db)

    def summary(self, path: str) -> Summary | None:
        row = self._db.execute("SELECT * FROM heading WHERE path = ?", (path,)).fetchone()
        return Summary(*row) if row else None

    def paths(self) -> Iterator[str]:
        return (path for (path,) in self._db.execute("SELECT path FROM heading"))

    def commonest(self, kind: str, most: int) -> list[tuple[str, str, int]]:
        found = "SELECT path, caption, uses FROM heading WHERE kind = ? AND uses ORDER BY uses DESC, path DESC LIMIT ?"
        return self._db.execute(found, (kind, most)).fetchall()

    def has_authority(self, path: str) -> bool:
        return self._db.execute("SELECT 1 FROM authority WHERE path = ?", (path,)).fetchone() is not None

    def moved(self, path: str) -> Moved:
        """A bare deletion does not say if it was a name, so this goes by the id."""
        row: Moved = self._db.execute("SELECT target FROM moved WHERE id = ?", (path.partition("/")[2],)).fetchone()
        return row

    def describe(self, path: str, for_page: bool = True) -> tuple[Described | None, Moved]:
        """What its page shows, if it has one; and where it has moved to."""
        own = self._authority_at(path)
        if own and not own.is_deleted:
            return self._with_uses(own, for_page), None
        if used := self._usage.used_as(path):
            return self._with_uses(Described(used), for_page), None
        if own and own.authority:
            return self._gone(own.authority)
        citing = self._db.execute("SELECT min(holder) FROM reference WHERE path = ? AND cites", (path,)).fetchone()[0]
        if not (citing and (holder := self._authority_at(citing)) and holder.authority):
            return self._renamed(path)
        if cited := next((found for found in holder.authority.classes if heading_path(found) == path), None):
            return self._with_uses(Described(cited), for_page), None
        return self._gone(next(merged for merged in _merged(holder.authority) if merged.path == path))

    def make(self, path: str) -> Made:
        """What is stored of a heading, a series or a set, now that its records are in."""
        kind, uses = path.partition("/")[0], self._lists.size(path)
        if kind in GROUPS:
            return Made(path, self._group(path, kind, uses) if uses > (kind == "set") else None)
        described, moved = self.describe(path, for_page=False)
        if described is None:
            return Made(path, moved=moved)
        heading, iri = described.heading, self._settings.base_uri + path
        # In the store each triple has one owner, so what the documents repeat of other headings is left out.
        own = (node for node in described.nodes(self._settings) if node[0].partition("#")[0] == iri)
        about = described.gloss.text(self._settings.page_language) if described.gloss else heading.reading.kana
        version = zlib.crc32(repr((heading, described.authority and described.authority.term.kind)).encode())
        name, sort_key = (None, "") if described.is_deleted else _filing(heading, kind, uses)
        summary = Summary(path, kind, name, sort_key, heading.label, caption(heading), about, uses, version)
        is_only_an_address = described.is_deleted and not described.profile and renames.targets_of(self._db, path)
        return Made(path, summary, None if is_only_an_address else packed_triples(ntriples(own).encode()), moved)

    def _group(self, path: str, kind: str, uses: int) -> Summary:
        """A series or a set goes by the title and the publisher that its first member gives."""
        if kind == PARTS:
            host = Entries(self._db).get("bib/" + path.partition("/")[2])
            label = host.full_title if host else ""
            return Summary(path, kind, None, "", label, label, "", uses, zlib.crc32(label.encode()))
        first = self._lists.rows(path, "", most=1)
        label, byline = str(first[0].note).partition("\t")[0], Entries(self._db).of_rows(first)[0].byline
        name, about = "browse/series" if kind == "series" else None, byline.rpartition(" — ")[2]
        return Summary(path, kind, name, filing_key(label), label, label, about, uses, zlib.crc32(label.encode()))

    def _authority_at(self, path: str) -> Described | None:
        if not (row := self._db.execute("SELECT number, profile FROM authority WHERE path = ?", (path,)).fetchone()):
            return None
        authority = to_model(Sources(self._db).at(row[0]).source, [], self._settings)[0]
        assert isinstance(authority, Authority)
        AuthorityIndex(self._db).resolve(authority)
        return Described(authority.heading, authority, row[1], findings_of(self._db, row[0]))

    def _with_uses(self, described: Described, for_page: bool) -> Described:
        heading = described.heading
        gloss = customisation.gloss(self._db, heading.scheme, heading.id) if in_ndc_tree(heading) else None
        return described._replace(derived=self._usage.derived(heading, for_page), gloss=gloss)

    def _gone(self, authority: Authority) -> tuple[Described | None, Moved]:
        """A page that leads on, if the record says where; otherwise the server answers 410."""
        targets = [
            target if target and self._has_page(target) else None for target in map(_target, authority.successors)
        ]
        if not targets:
            return None, (None,)
        authority.successors = [
            term._replace(target=to) for term, to in zip(authority.successors, targets, strict=True)
        ]
        only = targets[0] if len(targets) == 1 else None
        return Described(authority.heading, authority), (heading_path(only),) if only else None

    def _renamed(self, path: str) -> tuple[Described | None, Moved]:
        found = (self._usage.used_as(target) for target in renames.targets_of(self._db, path))
        folder, _, key = path.partition("/")
        kind = "person" if folder == "name" else "subject"
        successors = [Term(kind, Form(to.label), id=to.id, target=to) for to in found if to]
        if not successors or folder not in KINDS or segment(key) != key:
            return None, None
        return self._gone(Authority(key, Term(kind, Form(), id=key), status="deleted", successors=successors))

    def _has_page(self, heading: Heading) -> bool:
        path = heading_path(heading)
        return bool(self._usage.used_as(path)) or self.has_authority(path)


def _filing(heading: Heading, kind: str, uses: int) -> tuple[str, str]:
    """The list that a heading is in, and its place there. A reader's lists have none without a book."""
    if not uses:
        return "browse/authorities", filing_key(caption(heading)) if kind == "class" else heading_key(heading)
    if in_ndc_tree(heading):
        return f"browse/numbers/{heading.id[:3]}", f"{heading.id} {heading.scheme}"
    if kind == "class":
        return "browse/classes", caption(heading)
    return f"browse/{kind}s", heading_key(heading)


def _target(term: Term) -> Heading | None:
    return term.target or (term.as_heading() if term.id else None)


def _merged(authority: Authority) -> list[Authority]:
    """The headings that were merged into it, as deleted records that lead to it."""
    successor = authority.term._replace(target=authority.heading)
    return [
        Authority(key, Term(authority.term.kind, Form(), id=key), status="deleted", successors=[successor])
        for key in (authority.former if authority.status != "deleted" else ())
    ]
