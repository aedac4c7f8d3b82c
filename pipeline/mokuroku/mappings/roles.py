"""Work out who did what, in one step for every input: from the headings, their role words and the statements."""

import re
from enum import Enum, auto
from typing import NamedTuple

from mokuroku.mappings.alignment import Alignment
from mokuroku.mappings.as_marc_fields import heading_for
from mokuroku.mappings.name_forms import (
    LONG_FAMILY_NAMES,
    Script,
    compared,
    is_only_a_name,
    is_surely_a_body,
    looks_like_a_person,
    script_of,
)
from mokuroku.mappings.names import names_in
from mokuroku.mappings.role_words import relators_of
from mokuroku.model.access_points import AccessPoint, Contribution, Role, Scope, without_repeats
from mokuroku.model.heading import Heading, HeadingKind
from mokuroku.model.record import Bibliographic, NoteKind
from mokuroku.model.relation import Relation
from mokuroku.model.roles import ASSOCIATED, creates, creates_alone, rule_out_creating

MOST_MATCHED = 100
"""Only a record's first 100 headings, first 100 names in statements and first 100 parts are aligned."""

_LONGEST_BAND_NAME = 15  # characters; a statement that is no longer has no room for more than a name, however odd
_UNKNOWN_ROLE = re.compile(r"([\u3400-\u9fff々ぁ-ゖ]{4,7}|[ァ-ヶー]+・[ァ-ヶー・]+) [\u3400-\u9fffァ-ヶー]{2,8}")
_ALL_IN_KANJI = re.compile("[\u3400-\u9fff々 ,;]+")
_ENSEMBLE = re.compile("(?i)楽団|合唱団|[奏唱]団|オーケストラ|アンサンブル|orchest|philharmoni|choir|quartet")
_BEFORE_A_NAME = re.compile(r"(?:the|(?:Dr|Prof|Mrs?|Ms|Rev)\.?|Sir|Professor) ")
_SCOPES = {"responsibility": Scope.WHOLE, "series_responsibility": Scope.SERIES}
_SCOPES |= dict.fromkeys(("edition_responsibility", "additional_edition_responsibility"), Scope.WHOLE)


class Headings(Enum):
    """What a source means by a heading that has no role."""

    ADDED_ENTRIES = auto()  # anybody under whom the resource may be sought, as in MARC's 7XX
    CREATORS_IF_UNCONTESTED = auto()  # as in Dublin Core, which was often made from such entries
    AUTHORS = auto()  # as in a sheet's column of authors


class _Credit(NamedTuple):
    """A name in a statement of responsibility."""

    name: str
    relators: tuple[str, ...]
    scope: Scope
    stands_alone: bool  # its statement has names and nothing else, which is how a title page names authors
    is_usable: bool  # it can be published as an agent's name


def settle(record: Bibliographic, meant: Headings) -> None:
    """Give each name its role, and add the agents that only a statement names."""
    credits = _credits(record)
    places = [at for at, point in enumerate(record.access_points) if _is_aligned(point)][:MOST_MATCHED]
    points = record.access_points
    names_of, unheaded = _aligned([points[at].heading for at in places], credits)
    is_trusted = meant is Headings.AUTHORS or (meant is Headings.CREATORS_IF_UNCONTESTED and not credits)
    found = dict(zip(places, names_of, strict=True))
    for at, point in enumerate(points):
        if isinstance(point, Contribution):
            points[at] = _settled(point, found.get(at, []), record, is_trusted)
    for credit in unheaded if meant is not Headings.AUTHORS else ():
        if credit.is_usable and (heading := heading_for(credit.name, record.romanised_as)):
            agent = Contribution(heading, scope=credit.scope, has_heading=False)
            points.append(_settled(agent, [credit], record, is_trusted=False))
    if credits and creates_alone(credits[0].relators) and record.material not in ("sound", "video"):
        _promote_those_named_first(points, credits[0].relators)
    if record.relations:
        _credit_the_parts(record)
    record.access_points = without_repeats(points)


def _promote_those_named_first(points: list[AccessPoint], relators: tuple[str, ...]) -> None:
    """Make creators of those who have the first statement's roles, unless the record has one."""
    if all(point.role != Role.CREATOR for point in points):
        for at, point in enumerate(points):
            if isinstance(point, Contribution) and point.scope == Scope.WHOLE and set(relators) & set(point.relators):
                points[at] = point._replace(role=Role.CREATOR)


def _is_aligned(point: AccessPoint) -> bool:
    return isinstance(point, Contribution) and point.scope in (Scope.WHOLE, Scope.SERIES)


def _aligned(headings: list[Heading], credits: list[_Credit]) -> tuple[list[list[_Credit]], list[_Credit]]:
    """Return the credits of each heading, and those that have no heading."""
    if not headings or not credits:
        return [[] for _ in headings], credits
    spelt = [heading.name.replace(", ", "") for heading in headings]
    if spelt == [credit.name for credit in credits] and len(set(spelt)) == len(spelt):  # as most are
        return [[credit] for credit in credits], []
    alignment = Alignment(headings, [credit.name for credit in credits])
    names_of = []
    for at, places in enumerate(alignment.names_of):
        candidates = [] if places else [credits[place] for place in alignment.candidates(at)]
        if len({credit.relators for credit in candidates}) == 1:  # whichever is its name, the role is known
            names_of.append(candidates[:1])
        else:
            names_of.append([_as_the_heading_shows(credits[place], headings[at]) for place in places])
    return names_of, [credits[place] for place in alignment.unheaded()]


def _as_the_heading_shows(credit: _Credit, heading: Heading) -> _Credit:
    """The heading shows where the name ends, so in 佐々木健文 it can tell that 文 is a role."""
    if not credit.relators and compared(credit.name)[:-1] == compared(heading.name):
        return credit._replace(relators=relators_of(credit.name[-1]))
    return credit


def _settled(one: Contribution, credits: list[_Credit], record: Bibliographic, is_trusted: bool) -> Contribution:
    """Decide an agent's role. The relators of its own field come before those of a statement."""
    own = [credit for credit in credits if credit.scope == Scope.WHOLE]
    if own and one.scope == Scope.SERIES:  # the author of a series, whom this book's title page names too
        one = one._replace(scope=Scope.WHOLE, role=Role.CREATOR)
    relators, is_from_statement = one.relators, False
    if not relators:
        relators = tuple(dict.fromkeys([code for credit in credits for code in credit.relators]))
        is_from_statement = bool(relators) and one.scope == Scope.WHOLE
    if not (relators or one.is_main_entry) and _performs(one.heading, record, is_credited=bool(credits)):
        relators = ("prf",)
    if one.scope in (Scope.RELATED_WORK, Scope.COPY) or (relators and ASSOCIATED.issuperset(relators)):
        role = Role.ASSOCIATED
    elif one.scope != Scope.WHOLE or (credits and not own) or (one.role != Role.CREATOR and not one.relators):
        role = Role.CONTRIBUTOR
    elif one.is_main_entry and not one.relators:
        role = Role.CONTRIBUTOR if rule_out_creating(relators) else Role.CREATOR
    elif relators:
        role = Role.CREATOR if creates(relators, record.material, one.is_main_entry) else Role.CONTRIBUTOR
    elif own:
        is_author = any(credit.stands_alone for credit in own)
        role = Role.CREATOR if is_author else Role.CONTRIBUTOR
    else:
        role = Role.CREATOR if is_trusted else Role.CONTRIBUTOR
    is_of_the_series = one.scope == Scope.WHOLE and credits and all(credit.scope == Scope.SERIES for credit in credits)
    scope = Scope.SERIES if is_of_the_series and not one.is_main_entry else one.scope
    return Contribution(
        one.heading, role, relators, scope, one.is_main_entry, is_from_statement, one.has_heading, one.matches
    )


def _performs(heading: Heading, record: Bibliographic, is_credited: bool) -> bool:
    """Tell whether somebody is an ensemble on a recording or, with no statement to go by, is in a note of performers."""
    if is_credited:
        return record.material in ("sound", "video") and _ENSEMBLE.search(heading.name) is not None
    family = compared(heading.name.partition(",")[0].partition(" (")[0])
    return len(family) > 1 and any(family in compared(note[:2000]) for note in record.notes_of(NoteKind.PERFORMERS))


def _credits(record: Bibliographic) -> list[_Credit]:
    """List the names in a record's statements for its title, its edition, its series and its volumes."""
    statements = [(text, _SCOPES[key]) for area in record.areas for key, text in area.elements if key in _SCOPES]
    statements += [(text, Scope.PART) for text in record.other_statements]
    statements = list(dict.fromkeys(statements))[:MOST_MATCHED]
    statements = [(_in_direct_order(text, record) if ", " in text else text, scope) for text, scope in statements]
    found = [_credits_in(text, scope, False) for text, scope in statements]
    if len(found) > 1 and any(credit.relators for credits in found for credit in credits):
        found = [
            credits if any(credit.relators for credit in credits) else _credits_in(*statement, True)
            for credits, statement in zip(found, statements, strict=True)
        ]
        # A bare name is the author's only before those with roles. After them it is an orchestra's, or an agency's.
        first = next(at for at, credits in enumerate(found) if any(credit.relators for credit in credits))
        found[first:] = [[credit._replace(stands_alone=False) for credit in credits] for credits in found[first:]]
    if len(found) > 1 and script_of(statements[0][0]) == Script.KANJI:
        # Names in Latin letters alone, after a statement in Japanese, say the same in another language.
        for at, (text, _) in enumerate(statements):
            if script_of(text) == Script.LATIN:
                found[at] = [credit._replace(is_usable=False) for credit in found[at]]
    return [credit for credits in found for credit in credits][:MOST_MATCHED]


def _in_direct_order(text: str, record: Bibliographic) -> str:
    """Take the comma out of each Japanese name that a statement gives as its heading does, or it would part two people."""
    for point in record.access_points[:MOST_MATCHED]:
        if ", " in (name := point.heading.name) and not name.isascii() and name in text:
            text = text.replace(name, name.replace(", ", "")) if script_of(name) == Script.KANJI else text
    return text


def _credits_in(text: str, scope: Scope, beside_roles: bool) -> list[_Credit]:
    names = names_in(text, beside_roles)[:MOST_MATCHED]
    if not text.isascii() and all(named.relators and named.name[0] >= "\u3041" for named in names):  # as most are
        return [_Credit(name, relators, scope, False, is_only_a_name(name)) for name, relators in names]
    has_japanese_roles = script_of(text) != Script.LATIN and any(named.relators for named in names)
    credits: list[_Credit] = []
    stands_alone = True
    for name, relators in names:
        if before := _BEFORE_A_NAME.match(name):
            name = name[before.end() :]
        if not relators and (unknown := _UNKNOWN_ROLE.fullmatch(name)) and _is_a_whole_name(unknown[1], name):
            name, stands_alone = unknown[1], False
        is_a_name = is_only_a_name(name) or (
            script_of(name) == Script.LATIN and (has_japanese_roles or " " not in text)
        )
        stands_alone = stands_alone and (is_a_name or script_of(name) == Script.OTHER)
        follows_a_person = bool(credits) and looks_like_a_person(credits[-1].name)
        is_an_affiliation = script_of(text) == Script.LATIN and follows_a_person and not looks_like_a_person(name)
        credits.append(_Credit(name, relators, scope, True, is_a_name and not is_an_affiliation))
    if (
        not stands_alone
        and len(text) <= _LONGEST_BAND_NAME
        and not any(credit.relators or credit.name != named.name for credit, named in zip(credits, names, strict=True))
    ):
        return [_Credit(text, (), scope, True, script_of(text) != Script.OTHER and text[0] != "[")]
    is_understood = all(credit.is_usable or credit.relators for credit in credits) or stands_alone
    return [
        credit._replace(
            stands_alone=stands_alone, is_usable=credit.is_usable and (is_understood or bool(credit.relators))
        )
        for credit in credits
    ]


def _is_a_whole_name(first_word: str, text: str) -> bool:
    """Tell whether the first of two words is a person's whole name, so that the second says what she did."""
    return first_word not in LONG_FAMILY_NAMES and not is_surely_a_body(text) and looks_like_a_person(first_word)


def _credit_the_parts(record: Bibliographic) -> None:
    """Give each part the agents of its statement. They contribute to the record, and keep any heading that it has for them."""
    known = [one.heading for one in record.contributions][:MOST_MATCHED]
    for at, relation in enumerate(record.relations[:MOST_MATCHED]):
        if relation.kind == "part" and relation.statement and not relation.agents:
            agents = _agents_of(relation, known, record)
            record.relations[at] = relation._replace(agents=agents)
            record.access_points += [
                Contribution(
                    one.heading, Role.CONTRIBUTOR, scope=Scope.PART, has_heading=one.has_heading, matches=one.matches
                )
                for one in agents
            ]


def _agents_of(part: Relation, known: list[Heading], record: Bibliographic) -> tuple[Contribution, ...]:
    credits = _credits_in(part.statement, Scope.WHOLE, False)
    headings: dict[int, Heading] = {}
    if known := [heading for heading in known if _may_be_named(heading, part.statement)]:
        alignment = Alignment(known, [credit.name for credit in credits], by_leftovers=False)
        headings = {place: known[at] for at, places in enumerate(alignment.names_of) for place in places}
    agents = []
    for place, credit in enumerate(credits):
        if heading := headings.get(place) or (
            heading_for(credit.name, record.romanised_as) if credit.is_usable else None
        ):
            is_creator = creates(credit.relators, record.material) or (not credit.relators and credit.stands_alone)
            role = Role.CREATOR if is_creator else Role.CONTRIBUTOR
            agents.append(Contribution(heading, role, credit.relators, has_heading=place in headings))
    return tuple(agents)


def _may_be_named(heading: Heading, statement: str) -> bool:
    """Rule out most pairs quickly: a statement that is all in kanji has the first kanji of each person that it names."""
    if heading.kind != HeadingKind.PERSON or not _ALL_IN_KANJI.fullmatch(statement):
        return True
    return compared(heading.name)[:1] in compared(statement)
