"""A heading's pages and triples, from its authority record and its uses. Each heading is made by itself."""

import sqlite3
from contextlib import closing
from functools import cached_property
from typing import NamedTuple

from mokuroku.catalog import own
from mokuroku.catalog.lists import Listed
from mokuroku.catalog.site import Changes, Stage
from mokuroku.linking.usage import Usage
from mokuroku.model.authority import Authority, Form, Term
from mokuroku.model.heading import Heading
from mokuroku.model.iris import heading_path
from mokuroku.pages import ndc
from mokuroku.pages.heading import Uses, heading_files, in_ndc_tree, listing_of, own_nodes
from mokuroku.pages.templates import line_of
from mokuroku.writers.gzip_members import Packed, packed_triples
from mokuroku.writers.rdf import ntriples


class Made(NamedTuple):
    path: str
    triples: Packed | None = None
    listed: Listed | None = None
    moved: tuple[str | None] | None = None  # if it was deleted: where to


def ties_of(authority: Authority) -> list[tuple[str, str, bool]]:
    """(path, holder, cites): the pages that it calls for, and those on whose being there its own depends."""
    cited = [*map(heading_path, authority.classes), *(merged.path for merged in _merged(authority))]
    led_to = [heading_path(target) for term in authority.successors if (target := _target(term))]
    return [(path, authority.path, cites) for paths, cites in ((cited, True), (led_to, False)) for path in set(paths)]


def make_headings(stage: Stage, paths: list[str]) -> tuple[Changes, list[Made]]:
    site, settings, made = stage.site(), stage.settings, []
    with closing(stage.records()) as records:
        headings = _Headings(records.db)
        for path in paths:
            uses, moved = headings.at(path)
            if uses is None:
                site.settle(path, ())
                made.append(Made(path, moved=moved))
                continue
            nodes, iri = own_nodes(uses, settings.base_uri), settings.base_uri + path
            site.settle(path, heading_files(uses, nodes, settings))
            # In the store each triple has one owner, so what the documents repeat of other headings is left out.
            triples = packed_triples(ntriples(node for node in nodes if node[0].partition("#")[0] == iri).encode())
            name, entry = listing_of(uses, settings.page_language)
            listed = Listed(path, name, entry.sort_key, entry.full_title, len(uses.records), line_of(entry, settings))
            gone = uses.authority and uses.authority.status == "deleted"
            made.append(Made(path, triples, None if gone else listed, moved))
    return site.changes, made


class _Headings:
    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        self._usage = Usage(db)

    @cached_property
    def _tree(self) -> ndc.Labels:
        return own.tree_labels(self._db)

    def at(self, path: str) -> tuple[Uses | None, tuple[str | None] | None]:
        """What its page shows, if it has one; and where it has moved to."""
        held, used = self._usage.held_at(path), self._usage.used_as(path)
        if held and held[0].status != "deleted":
            return self._with_records(Uses(held[0].heading, [], *held), path), None
        if used:
            return self._with_records(Uses(used, []), path), None
        if held:
            return self._gone(held[0])
        citing = self._db.execute("SELECT min(holder) FROM tie WHERE path = ? AND cites", (path,)).fetchone()[0]
        if not (citing and (holder := self._usage.held_at(citing))):
            return None, None
        if cited := next((found for found in holder[0].classes if heading_path(found) == path), None):
            return self._with_records(Uses(cited, []), path), None
        return self._gone(next(merged for merged in _merged(holder[0]) if merged.path == path))

    def _with_records(self, uses: Uses, path: str) -> Uses:
        heading = uses.heading
        records = self._db.execute(
            "SELECT role, path, title, line FROM use JOIN entry ON number = record WHERE heading = ?"
            " ORDER BY sort_key, path, role",
            (path,),
        ).fetchall()
        works = [work for role, work, _, _ in records if role != "subject"]
        uses = uses._replace(records=records, derived=self._usage.derived(heading, works))
        if not in_ndc_tree(heading):
            return uses
        gloss = own.gloss(self._db, heading.scheme, heading.id)
        return uses._replace(gloss=gloss, trail=ndc.trail_to(heading.id, self._tree))

    def _gone(self, authority: Authority) -> tuple[Uses | None, tuple[str | None] | None]:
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
        return Uses(authority.heading, [], authority), (heading_path(only),) if only else None

    def _has_page(self, heading: Heading) -> bool:
        path = heading_path(heading)
        return bool(self._usage.used_as(path) or self._usage.held_at(path))


def _target(term: Term) -> Heading | None:
    return term.target or (term.as_heading() if term.id else None)


def _merged(authority: Authority) -> list[Authority]:
    """The headings that were merged into it, as deleted records that lead to it."""
    successor = authority.term._replace(target=authority.heading)
    return [
        Authority(key, Term(authority.term.kind, Form(), id=key), status="deleted", successors=[successor])
        for key in (authority.former if authority.status != "deleted" else ())
    ]
