"""How a record is joined to a heading: somebody had a part in the resource, or it is about something."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from mokuroku.model.heading import Heading, label_parts


class Role(StrEnum):
    """What a heading is to a record. The first three are also the names of the properties in DCMI's terms."""

    CREATOR = "creator"
    CONTRIBUTOR = "contributor"
    SUBJECT = "subject"
    ASSOCIATED = "associated"  # had no hand in the resource: a donor, a former owner, a related work's author


class Scope(StrEnum):
    """What an agent is named for."""

    WHOLE = "whole"
    PART = "part"
    SERIES = "series"
    RELATED_WORK = "related work"
    COPY = "copy"


class Match(NamedTuple):
    """The number or the IRI that another file has for a heading or a work, as in MARC's $0 and $1."""

    value: str  # an IRI, or a number after its agency in parentheses
    is_the_thing: bool = False  # it stands for the person or the work itself, and not for an authority record

    @property
    def is_an_iri(self) -> bool:
        return not self.value.startswith("(")


class Contribution(NamedTuple):
    """The part that a person, a family, a body or a meeting had in a resource."""

    heading: Heading
    role: Role = Role.CREATOR
    relators: tuple[str, ...] = ()  # MARC's codes for what the agent did
    scope: Scope = Scope.WHOLE
    is_main_entry: bool = False
    is_from_statement: bool = False  # the relators are from a statement of responsibility, and not from the field
    has_heading: bool = True  # if not, the record only transcribes the name, and `heading` was made of that
    matches: tuple[Match, ...] = ()  # beyond those that the heading has


class Subject(NamedTuple):
    """A subject, a genre or a class of a resource. A name can be a subject too."""

    heading: Heading
    subdivisions: str = ""  # the kind of each, by MARC's codes: v for a form, x a topic, y a period, z a place
    item_number: str = ""  # that follows a class in a call number
    matches: tuple[Match, ...] = ()  # beyond those that the heading has

    @property
    def role(self) -> Role:
        return Role.SUBJECT

    @property
    def subfields(self) -> list[tuple[str, str]]:
        """List the first term and each subdivision, with its code in MARC."""
        first, *rest = label_parts(self.heading.label)
        codes = self.subdivisions if len(self.subdivisions) == len(rest) else "x" * len(rest)
        return [("a", first), *zip(codes, rest, strict=True)]

    @property
    def parts(self) -> list[tuple[str, str]]:
        """List the first term and each subdivision, with its facet."""
        return [(SUBDIVISIONS.get(code, self.heading.facet), text) for code, text in self.subfields]


AccessPoint = Contribution | Subject

RELATOR_OF = {Role.CREATOR: "cre", Role.CONTRIBUTOR: "ctb", Role.ASSOCIATED: "asn"}
"""BIBFRAME and MARC need a relator for every agent. These are used if the record gives none."""
SUBDIVISIONS = {"v": "genre", "x": "topic", "y": "period", "z": "place"}


def access_point(role: Role, heading: Heading, relators: tuple[str, ...] = ()) -> AccessPoint:
    """Make the access point that has a role."""
    return Subject(heading) if role == Role.SUBJECT else Contribution(heading, role, relators)


def without_repeats(points: Iterable[AccessPoint]) -> list[AccessPoint]:
    """Drop repeated subjects, and give each agent one contribution, in the place of its first."""
    kept: dict[object, AccessPoint] = {}
    for point in points:
        if isinstance(point, Subject):
            first = kept.setdefault(point.heading, point)
            if point.matches:
                kept[point.heading] = first._replace(matches=_each_once(first.matches, point.matches))
        elif isinstance(earlier := kept.get(point.heading.id), Contribution):
            kept[point.heading.id] = _together(earlier, point)
        else:
            kept[point.heading.id] = point
    return list(kept.values())


def _together(one: Contribution, other: Contribution) -> Contribution:
    """Join two contributions of one agent. The greater part counts, with the relators of both."""
    greater = min(one, other, key=lambda it: (list(Role).index(it.role), list(Scope).index(it.scope)))
    return greater._replace(
        relators=tuple(dict.fromkeys((*one.relators, *other.relators))),
        is_main_entry=one.is_main_entry or other.is_main_entry,
        is_from_statement=one.is_from_statement or other.is_from_statement,
        has_heading=one.has_heading or other.has_heading,
        matches=_each_once(one.matches, other.matches),
    )


def _each_once(some: tuple[Match, ...], others: tuple[Match, ...]) -> tuple[Match, ...]:
    return tuple(sorted({*some, *others}))
