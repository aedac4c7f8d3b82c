"""Which authority record a heading means, and which holdings records a record has.

The index is two tables, so that every worker can read it.
"""

import json
import re
import sqlite3
import unicodedata
import zlib
from functools import lru_cache
from typing import Any, NamedTuple

from mokuroku.mappings.marc.authority_numbers import id_by
from mokuroku.mappings.marc.headings import id_of_a_subject
from mokuroku.model.access_points import Contribution, Match, Role, without_repeats
from mokuroku.model.authority import Authority, Form, Term
from mokuroku.model.finding import Finding, warning
from mokuroku.model.heading import NAME_KINDS, Heading, HeadingKind, heading_from
from mokuroku.model.message import Message
from mokuroku.model.record import Bibliographic, Copy, Holdings, RecordStatus
from mokuroku.search.folding import fold_for_ids

TABLES = ("authority_heading", "authority_key")
SCHEMA = """
CREATE TABLE authority_heading (id TEXT PRIMARY KEY, entry) WITHOUT ROWID;
CREATE TABLE authority_key (key TEXT, id TEXT, own, dates, kana);
CREATE INDEX authority_key_of ON authority_key (id);
CREATE INDEX authority_key_in_order ON authority_key (key);
"""
_LAYOUT = re.compile(r"[\W_]")
_MOST_NAMED = 5
_LONGEST_CHAIN = 20
_REMEMBERED = 2000


class _Known(NamedTuple):
    heading: Heading
    deleted: bool
    successors: list[Term]
    variants: list[str]  # with their readings


class _Candidate(NamedTuple):
    id: str
    own: bool  # it is the heading that has this name, and not a variant
    dates: str
    kana: str


class AuthorityIndex:
    """With no database it is empty, and only notes what is looked up."""

    def __init__(self, db: sqlite3.Connection | None = None) -> None:
        self._db = db
        self._looked_up: set[str] = set()
        self._lately: dict[str, _Known | None] = {}

    def take_lookups(self) -> set[int]:
        """The keys that were looked up since the last call. The answers stay the same until one of those changes."""
        keys, self._looked_up = self._looked_up, set()
        return set(map(_hashed, keys))

    def answers_of(self, key: str) -> set[tuple[int, object]]:
        """Each key by which a heading is found, as `take_lookups` has it, with all that a lookup learns by it."""
        entry = tuple(self._rows("SELECT entry FROM authority_heading WHERE id = ?", key))
        rows = self._rows("SELECT key, own, dates, kana FROM authority_key WHERE id = ?", key)
        return {(_hashed(key), entry), *((_hashed(row[0]), (row, entry)) for row in rows)}

    def remove(self, key: str) -> None:
        self._lately.pop(key, None)
        for table in TABLES:
            self._rows(f"DELETE FROM {table} WHERE id = ?", key)

    def copy_from(self, other: "AuthorityIndex", key: str) -> None:
        """Make a heading's rows the same as in another index."""
        self.remove(key)
        for table in TABLES:
            for row in other._rows(f"SELECT * FROM {table} WHERE id = ?", key):
                self._rows(f"INSERT INTO {table} VALUES ({','.join('?' * len(row))})", *row)

    def _rows(self, sql: str, *values: object) -> list[Any]:
        return self._db.execute(sql, values).fetchall() if self._db else []

    def put(self, record: Authority | Holdings) -> None:
        """Add a record, in place of any earlier version."""
        if isinstance(record, Authority):
            self._put_authority(record)
            return
        self.remove(record.key)
        if record.status != RecordStatus.DELETED:
            self._rows(
                "INSERT INTO authority_heading VALUES (?,?)", record.key, json.dumps(record.copies, ensure_ascii=False)
            )
            self._rows("INSERT INTO authority_key VALUES (?,?,1,'','')", f"copies {record.of}", record.key)

    def _put_authority(self, authority: Authority) -> None:
        heading, deleted = authority.heading, authority.status == RecordStatus.DELETED
        if not heading.label and (earlier := self._known(heading.id)):
            heading = earlier.heading
        self._looked_up.clear()
        variants = [form for term in authority.variants for form in (term.label, *term.reading) if form and not deleted]
        self.remove(heading.id)
        entry = json.dumps(_Known(heading, deleted, authority.successors, variants), ensure_ascii=False)
        self._rows("INSERT INTO authority_heading VALUES (?,?)", heading.id, entry)
        keys = [(f"id {alias}", True, "", "") for alias in (*authority.aliases, *authority.former)]
        keys.append((f"number {authority.id}", True, "", ""))
        for term in () if deleted and not authority.successors else (authority.term, *authority.variants):
            about = (term is authority.term, term.dates or heading.dates, _folded(term.kana.text))
            keys += [(_key(term.kind, name), *about) for name in (term.name, term.latin.text) if name]
            if (alike := _key(term.kind, fold_for_ids(term.name))) != _key(term.kind, term.name):
                keys.append((f"alike {alike}", *about))
        for key, *rest in keys:
            self._rows("INSERT INTO authority_key VALUES (?,?,?,?,?)", key, heading.id, *rest)

    def join(self, record: Bibliographic) -> list[Finding]:
        """Put each authority's heading in place of the record's own form of it, and add the copies of its holdings."""
        self._add_copies(record)
        findings: list[Finding] = []
        joined: dict[str, Heading] = {}
        for at, point in enumerate(record.access_points):
            if (heading := point.heading).kind in (HeadingKind.CLASS, HeadingKind.KEYWORD):
                continue
            said: list[Finding] = []
            known = self._find(heading, point.matches, said)
            if known and heading.number and _is_a_part_of(known.heading, heading):
                heading, known = _with_a_number_for_a_part(heading), None
                point = record.access_points[at] = point._replace(heading=heading)
            if heading.first and (named := self._find(heading.first, (), [])) and not named.deleted:
                point = record.access_points[at] = point._replace(heading=heading._replace(first=named.heading))
            current = self._current(known, heading, said) if known else None
            if current is None or point.role == Role.SUBJECT or current.kind in NAME_KINDS:
                if not isinstance(point, Contribution) or point.has_heading or current:
                    findings += said
                if current:
                    is_replaced = known is not None and known.deleted
                    matches = point.matches if is_replaced else _with_its_own(point.matches, heading, current)
                    record.access_points[at] = point._replace(heading=current, matches=matches)
                    joined[heading.id] = current
        for at, relation in enumerate(record.relations):
            if any(agent.heading.id in joined for agent in relation.agents):
                agents = (one._replace(heading=joined.get(one.heading.id, one.heading)) for one in relation.agents)
                record.relations[at] = relation._replace(agents=tuple(agents))
        if joined:
            record.access_points = without_repeats(record.access_points)
        return list(dict.fromkeys(findings))

    def _add_copies(self, record: Bibliographic) -> None:
        """A system may export a copy both within the record and apart from it, and then it counts once."""
        for key in sorted(candidate.id for candidate in self._candidates(f"copies {record.id}")):
            ((entry,),) = self._rows("SELECT entry FROM authority_heading WHERE id = ?", key)
            known = {copy.barcode or copy for copy in record.copies}
            record.copies += [
                copy for copy in map(Copy._make, json.loads(entry)) if (copy.barcode or copy) not in known
            ]

    def variants(self, record: Bibliographic) -> list[tuple[Role, str]]:
        """List the other forms of a joined record's headings, each with its heading's role."""
        found: list[tuple[Role, str]] = []
        for point in record.access_points:
            known = self._known(point.heading.id) if point.heading.kind != HeadingKind.CLASS else None
            if known and known.heading == point.heading:
                found += [(point.role, form) for form in known.variants]
        return found

    def heading_of(self, key: str) -> Heading | None:
        """Return the heading that has an id, unless it has been deleted."""
        known = self._known(key)
        return known.heading if known and not known.deleted else None

    def resolve(self, authority: Authority) -> None:
        """Give its references their targets, and a bare deletion the heading that it had."""
        if not authority.term.label and (earlier := self._known(authority.term.id)):
            authority.term = authority.term._replace(kind=earlier.heading.kind)
        for terms in (authority.related, authority.subjects, authority.successors):
            for at, term in enumerate(terms):
                known = self._referred(term, authority.term.id)
                target = self._current(known, known.heading, []) if known else None
                terms[at] = term._replace(target=target if target and target.id != authority.term.id else None)

    def _referred(self, term: Term, source: str) -> _Known | None:
        """A reference is made by a cataloguer in the heading's exact form, so that is enough."""
        if term.id:
            return self._numbered(term.id)
        same = {c.id for c in self._candidates(_key(term.kind, term.name)) if c.own and c.dates == term.dates}
        same.discard(source)
        return self._known(same.pop()) if len(same) == 1 else None

    def _find(self, heading: Heading, matches: tuple[Match, ...], findings: list[Finding]) -> _Known | None:
        if known := self._numbered(heading.id):
            return known
        for match in matches if heading.number else ():  # the numbers of a subdivided subject may be of its parts
            if known := self._numbered(id_by(match)):
                return known
        if heading.number or not heading.id.startswith("x"):
            # The same digits from two agencies are one number only if the name is the same too.
            if both := {c.id for c in self._candidates(f"number {heading.number}")}:
                both &= {c.id for c in self._candidates(_key(heading.kind, heading.name or heading.label))}
            return self._known(both.pop()) if len(both) == 1 else None
        candidates = self._candidates(_key(heading.kind, heading.name or heading.label))
        if heading.reading.latin and heading.dates:  # an agency abroad files the romanised form
            romanised = self._candidates(_key(heading.kind, heading.reading.latin))
            candidates += [c for c in romanised if c.own and not c.kana and self._is_romanised(c.id)]
        if candidates:
            return self._by_name(heading, candidates, findings, exact=True)
        alike = _key(heading.kind, fold_for_ids(heading.name or heading.label))  # 髙橋 may be 高橋, or somebody else
        return self._by_name(
            heading, self._candidates(alike) + self._candidates(f"alike {alike}"), findings, exact=False
        )

    def _by_name(
        self, heading: Heading, candidates: list[_Candidate], findings: list[Finding], exact: bool
    ) -> _Known | None:
        kana = _folded(heading.reading.kana)
        possible = [
            c for c in candidates if _may_be(heading.dates, c.dates) and not (kana and c.kana not in ("", kana))
        ]
        if heading.dates:
            possible = [c for c in possible if c.dates] or possible
        if heading.kind not in NAME_KINDS:
            possible = [c for c in possible if c.own] or possible
        found = [known for key in sorted({c.id for c in possible}) if (known := self._known(key))]
        found = [known for known in found if not known.deleted] or found
        if heading.scheme:
            found = [known for known in found if known.heading.scheme in ("", heading.scheme)]
        found = [known for known in found if (known.heading.facet == "genre") == (heading.facet == "genre")]
        if not found:
            return None
        # Many people share a name, and only dates, or failing those a reading, tell them apart.
        sure = heading.kind != HeadingKind.PERSON or any(
            (heading.dates and c.dates) or (not heading.dates and not c.dates and c.own and kana and c.kana)
            for c in possible
        )
        listed = "; ".join(_named(known.heading) for known in found[:_MOST_NAMED]) + " …" * (len(found) > _MOST_NAMED)
        if len(found) == 1 and sure and exact:
            words = Message(
                f"has no number, and was joined by its name to {listed}",
                f"は番号がないため、名称により {listed} に結び付けました",
            )
            findings.append(_about(heading, "authority-joined", words))
            return found[0]
        words = Message(
            f"has no number and was not joined; it may be {listed}",
            f"は番号がなく特定できないため、結び付けませんでした。候補: {listed}",
        )
        findings.append(_about(heading, "authority-ambiguous", words))
        return None

    def _current(self, known: _Known, heading: Heading, findings: list[Finding]) -> Heading | None:
        """The heading itself, or where a deleted one leads."""
        if not known.deleted:
            return known.heading
        current: Heading | None = None
        for _ in range(_LONGEST_CHAIN):
            if not known.successors and (merged_into := self._merged_into(known.heading.id)):
                current = merged_into.heading
            if len(known.successors) != 1:
                break
            term = known.successors[0]
            following = self._referred(term, known.heading.id)
            if following is None and term.id:  # its record was not given, but other books may use its number
                named = term.as_heading(heading.scheme)
                current = named if term.label else heading._replace(id=term.id, match=term.match, entity=named.entity)
            if following is None or not following.deleted:
                current = following.heading if following else current
                break
            known = following
        if current:
            words = Message(f"was replaced by {_named(current)}", f"は {_named(current)} に置き換えられています")
        else:
            words = Message("was deleted, and has no single successor", "は削除されており、後継を一つに特定できません")
        findings.append(_about(heading, "authority-replaced" if current else "authority-deleted", words))
        return current

    def _numbered(self, key: str) -> _Known | None:
        if known := self._known(key):
            return known
        owners = {candidate.id for candidate in self._candidates(f"id {key}")}
        return self._known(owners.pop()) if len(owners) == 1 else None

    def _merged_into(self, key: str) -> _Known | None:
        """Return the one live heading that gives a deleted heading's number as a former one of its own."""
        owners = (self._known(owner) for owner in {candidate.id for candidate in self._candidates(f"id {key}")})
        live = [owner for owner in owners if owner and not owner.deleted]
        return live[0] if len(live) == 1 else None

    def _is_romanised(self, key: str) -> bool:
        known = self._known(key)
        return known is not None and _folded(known.heading.name).isascii()

    def _known(self, key: str) -> _Known | None:
        self._looked_up.add(key)
        if key not in self._lately:
            if len(self._lately) == _REMEMBERED:
                self._lately.clear()
            self._lately[key] = self._read(key)
        return self._lately[key]

    def _read(self, key: str) -> _Known | None:
        for (entry,) in self._rows("SELECT entry FROM authority_heading WHERE id = ?", key):
            heading, deleted, successors, variants = json.loads(entry)
            return _Known(heading_from(heading), deleted, list(map(_term_from, successors)), variants)
        return None

    def _candidates(self, key: str) -> list[_Candidate]:
        self._looked_up.add(key)
        return [
            _Candidate(*row) for row in self._rows("SELECT id, own, dates, kana FROM authority_key WHERE key = ?", key)
        ]


def _is_a_part_of(held: Heading, subject: Heading) -> bool:
    """Tell whether the number of a subdivided subject has turned out to be that of a heading with fewer subdivisions."""
    return bool(held.label) and held.label.count("--") < subject.label.count("--")


def _with_a_number_for_a_part(subject: Heading) -> Heading:
    key = id_of_a_subject(subject.scheme, subject.label, subject.facet)
    return subject._replace(id=key, number="", match="", near=subject.match)


def _with_its_own(matches: tuple[Match, ...], own: Heading, joined: Heading) -> tuple[Match, ...]:
    """Add the IRIs of a record's own heading, where the authority's heading that takes its place lacks them."""
    given = ((Match(own.match), joined.match), (Match(own.entity, is_the_thing=True), joined.entity))
    lacking = [match for match, its in given if match.value and match.value != its]
    return tuple(sorted({*matches, *lacking})) if lacking else matches


def id_in_the_index(record: Authority | Holdings) -> str:
    return record.key if isinstance(record, Holdings) else record.term.id


def _term_from(row: list[Any]) -> Term:
    """A successor, which has no target until it is resolved."""
    written, kana, latin = (Form(text, tuple(map(tuple, parts))) for text, parts in row[1:4])
    return Term(HeadingKind(row[0]), written, kana, latin, *row[4:])


@lru_cache(maxsize=20_000)
def _hashed(key: str) -> int:
    """Keys that differ only in how they are used share a number, so that a heading has few."""
    return zlib.crc32(key.removeprefix("id ").removeprefix("number ").removeprefix("alike ").encode())


@lru_cache(maxsize=20_000)
def _key(kind: HeadingKind, name: str) -> str:
    group = (
        "person" if kind in (HeadingKind.PERSON, HeadingKind.FAMILY) else "body" if kind in NAME_KINDS else "subject"
    )
    return f"{group} {_folded(name) or name}"


def _folded(text: str) -> str:
    """Without case, width, Latin accents, spaces and punctuation."""
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))
    return _LAYOUT.sub("", unicodedata.normalize("NFC", bare).replace("+", "plus").replace("#", "sharp")).casefold()


def _may_be(ours: str, theirs: str) -> bool:
    """Whether two statements of dates can be one person's. A death may have been added to either."""
    (born, _, died), (their_born, _, their_died) = (
        re.sub("[−‐–—〜~]", "-", unicodedata.normalize("NFKC", dates)).replace(" ", "").partition("-")
        for dates in (ours, theirs)
    )
    if not (ours and theirs):
        return True
    return born == their_born and (died == their_died or (bool(born) and not (died and their_died)))


def _named(heading: Heading) -> str:
    return f"{heading.label} ({heading.id})"


def _about(heading: Heading, rule: str, words: Message) -> Finding:
    return warning(
        rule, f"the heading {heading.label} {words.en}", f"標目 {heading.label} {words.ja}", value=heading.label
    )
