"""Names, subjects and classes: what the catalogue knows of each from its authority record and its uses."""

import zlib
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables import renames
from mokuroku.catalog.tables.broader import Edge
from mokuroku.catalog.tables.classes import ClassName
from mokuroku.catalog.tables.findings import findings_of
from mokuroku.catalog.tables.headings import Moved, Summary
from mokuroku.catalog.tables.lists import IN_SCHEME, NARROWER, key_for
from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.model.access_points import Match
from mokuroku.model.authority import Authority, Derived, Form, Term
from mokuroku.model.compact import as_json
from mokuroku.model.finding import Finding
from mokuroku.model.heading import NAME_KINDS, Heading, HeadingKind, caption, in_ndc_tree
from mokuroku.model.iris import heading_path, segment
from mokuroku.model.message import Message
from mokuroku.model.namespaces import RDFS, SKOS
from mokuroku.model.record import RecordStatus
from mokuroku.readers import ndc
from mokuroku.resources import forms
from mokuroku.resources.kind import FurtherRow, Kind, Made, also_listed
from mokuroku.resources.summary import scheme_iri
from mokuroku.runs import verdicts
from mokuroku.runs.mapping import to_model
from mokuroku.search.filing import filing_key, heading_key
from mokuroku.settings import Settings
from mokuroku.writers import graph
from mokuroku.writers.authority_graph import authority_nodes, derived_nodes
from mokuroku.writers.gzip_members import packed_triples
from mokuroku.writers.rdf import ntriples
from mokuroku.writers.result_graph import add_findings

FOLDERS = ("subject", "name", "class")


class Described(NamedTuple):
    heading: Heading
    authority: Authority | None = None
    profile: str | None = None  # that judged the authority record
    findings: Sequence[Finding] = ()
    derived: Derived = Derived()
    gloss: Message | None = None  # what a class means, or else the narrowest class above it that has a name
    class_name: ClassName | None = None  # its own
    is_listed_by_jla: bool = False
    matches: Sequence[Match] = ()  # that its records give
    broader: Sequence[str] = ()  # these two are paths
    narrower: Sequence[str] = ()
    is_implied: bool = False  # it is only what the headings under it have in common

    @property
    def is_deleted(self) -> bool:
        return self.authority is not None and self.authority.status == RecordStatus.DELETED

    def nodes(self, settings: Settings) -> list[graph.Node]:
        base = settings.base_uri
        nodes = authority_nodes(self.authority, base) if self.authority else graph.heading_nodes(self.heading, base)
        if self.findings:
            nodes[0][1].extend(verdicts.of_an_authority(self.findings, settings))
            add_findings(nodes, self.findings, settings)
        if not self.is_deleted and (placed := self._place_in_its_scheme(base)):
            nodes[0] = (nodes[0][0], list(dict.fromkeys([*nodes[0][1], *placed])))
        nodes += graph.match_nodes(self.heading, self.matches, base)
        return nodes + derived_nodes(self.heading, self.derived, base)

    def _place_in_its_scheme(self, base: str) -> list[graph.Statement]:
        heading, name = self.heading, self.class_name
        said = [(SKOS + "inScheme", scheme_iri(heading.scheme, base), graph.IRI)] if heading.scheme else []
        said += [(SKOS + "broader", base + path, graph.IRI) for path in self.broader]
        said += [(SKOS + "narrower", base + path, graph.IRI) for path in self.narrower]
        if name:
            said += [(SKOS + "prefLabel", name.own.ja, "@ja"), (RDFS + "label", name.in_context, "@ja")]
        if name and name.own.en != name.own.ja:
            said.append((SKOS + "prefLabel", name.own.en, "@en"))
        if self.is_listed_by_jla:
            said.append((SKOS + "exactMatch", ndc.iri_of(heading.scheme, heading.id), graph.IRI))
        elif name and name.scheme:
            said.append((SKOS + "closeMatch", ndc.iri_of(name.scheme, heading.id), graph.IRI))
        return said


def references_of(authority: Authority) -> set[tuple[str, str, bool]]:
    """Return the rows of the table `reference`, which say what other headings an authority touches."""
    cited = [*map(heading_path, authority.classes), *(merged.path for merged in _merged(authority))]
    led_to = [heading_path(target) for term in authority.successors if (target := _target(term))]
    return {(authority.path, path, cites) for paths, cites in ((cited, True), (led_to, False)) for path in paths}


def edges_of(authority: Authority) -> set[Edge]:
    """Return what an authority record says of the headings above and below its own, where the catalogue has those."""
    own, related = authority.path, authority.related if authority.status != RecordStatus.DELETED else []
    held = [(term.relation, heading_path(term.target)) for term in related if term.target]
    above = {(own, own, other) for relation, other in held if relation == "broader"}
    return above | {(other, own, own) for relation, other in held if relation == "narrower"}


def describe(contents: Contents, path: str, for_page: bool = True) -> tuple[Described | None, Moved]:
    """Return what a heading's page shows, if it has one; and where it has moved to."""
    own = _authority_at(contents, path)
    if own and not own.is_deleted:
        return _with_uses(contents, own, for_page), None
    if used := contents.usage.used_as(path):
        return _with_uses(contents, Described(used), for_page), None
    if implied := contents.hierarchy.implied_at(path):
        is_cited = contents.headings.first_to_cite(path) is not None
        return _with_uses(contents, Described(implied, is_implied=not is_cited), for_page), None
    deleted = own.authority if own else None
    if deleted and deleted.successors:
        return _gone(contents, deleted)
    citing = contents.headings.first_to_cite(path)
    if not (citing and (holder := _authority_at(contents, citing)) and holder.authority):
        return _gone(contents, deleted) if deleted else _renamed(contents, path)
    if cited := next((found for found in holder.authority.classes if heading_path(found) == path), None):
        return _with_uses(contents, Described(cited), for_page), None
    return _gone(contents, next(merged for merged in _merged(holder.authority) if merged.path == path))


def _make(contents: Contents, path: str) -> Made:
    described, moved = describe(contents, path, for_page=False)
    if described is None:
        return Made(moved=moved)
    settings, heading = contents.settings, described.heading
    kind, uses = path.partition("/")[0], contents.lists.size(path)
    about = described.gloss.text(settings.page_language) if described.gloss else heading.reading.kana
    version = zlib.crc32(as_json((heading, described.authority and described.authority.term.kind)).encode())
    name, sort_key = _filing(heading, kind, uses)
    further = None if described.is_deleted else also_listed(_further_rows(described, name if uses else None, sort_key))
    listed_in = None if described.is_deleted or described.is_implied else name
    summary = Summary(path, kind, listed_in, sort_key, heading.label, caption(heading), about, uses, version, further)
    if described.is_deleted and not described.profile and renames.targets_of(contents.db, path):
        return Made(summary, None, moved)  # it is only an address
    # In the store each triple has one owner, so what the documents repeat of other headings is left out.
    own = (node for node in described.nodes(settings) if node[0].partition("#")[0] == settings.base_uri + path)
    return Made(summary, packed_triples(ntriples(own).encode()), moved)


KINDS = [Kind(folder, _make, is_in_sitemap=True) for folder in FOLDERS]


def _authority_at(contents: Contents, path: str) -> Described | None:
    if not (found := contents.headings.authority_at(path)):
        return None
    number, profile = found
    authority = to_model(contents.sources.at(number).source, [], contents.settings)[0]
    assert isinstance(authority, Authority)
    AuthorityIndex(contents.db).resolve(authority)
    return Described(authority.heading, authority, profile, findings_of(contents.db, number))


def _with_uses(contents: Contents, described: Described, for_page: bool) -> Described:
    heading, path = described.heading, heading_path(described.heading)
    if heading.kind == HeadingKind.CLASS:
        classes, key = contents.classes, (heading.scheme, heading.id)
        nearest = classes.nearest_name(*key)
        described = described._replace(
            gloss=nearest.shown if nearest else None,
            class_name=classes.name(*key),
            is_listed_by_jla=classes.is_listed(*key),
        )
    return described._replace(
        derived=contents.usage.derived(heading, for_page),
        matches=contents.usage.matches_of(path),
        broader=contents.hierarchy.above(path) if heading.kind not in NAME_KINDS or described.authority else (),
        narrower=contents.hierarchy.below(path),
    )


def _further_rows(described: Described, index: str | None, sort_key: str) -> Iterator[FurtherRow]:
    """Give a heading's rows under the headings above it, in its scheme, and wherever its other forms lead to it."""
    heading, path = described.heading, heading_path(described.heading)
    order = heading.id if heading.kind == HeadingKind.CLASS else sort_key
    yield from ((NARROWER + broader, key_for(order, path), None) for broader in described.broader)
    if heading.scheme:
        yield IN_SCHEME + segment(heading.scheme), path, None
    yield from forms.form_rows(heading, described.authority, described.class_name)
    if index and described.authority:
        yield from forms.reference_rows(index, described.authority)


def _gone(contents: Contents, authority: Authority) -> tuple[Described | None, Moved]:
    """Return a page that leads on, if the deleted record says where; otherwise the server answers 410."""
    named = map(_target, authority.successors)
    targets = [target if target and _has_page(contents, target) else None for target in named]
    if not targets:
        return None, (None,)
    authority.successors = [term._replace(target=to) for term, to in zip(authority.successors, targets, strict=True)]
    only = targets[0] if len(targets) == 1 else None
    return Described(authority.heading, authority), (heading_path(only),) if only else None


def _renamed(contents: Contents, path: str) -> tuple[Described | None, Moved]:
    found = (contents.usage.used_as(target) for target in renames.targets_of(contents.db, path))
    folder, _, key = path.partition("/")
    kind = HeadingKind.PERSON if folder == "name" else HeadingKind.SUBJECT
    successors = [Term(kind, Form(to.label), id=to.id, target=to) for to in found if to]
    if not successors or folder not in FOLDERS or segment(key) != key:
        return None, None
    return _gone(
        contents, Authority(key, Term(kind, Form(), id=key), status=RecordStatus.DELETED, successors=successors)
    )


def _has_page(contents: Contents, heading: Heading) -> bool:
    path = heading_path(heading)
    return bool(contents.usage.used_as(path)) or contents.headings.has_authority(path)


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
        Authority(key, Term(authority.term.kind, Form(), id=key), status=RecordStatus.DELETED, successors=[successor])
        for key in (authority.former if authority.status != RecordStatus.DELETED else ())
    ]
