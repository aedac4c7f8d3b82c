"""How a record is joined to a heading: somebody contributed to the resource, or it is about something."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from mokuroku.model.heading import Heading


class Role(StrEnum):
    """What a heading is to a record. Each value is also the name of the property in DCMI's terms."""

    CREATOR = "creator"
    CONTRIBUTOR = "contributor"
    SUBJECT = "subject"


class Contribution(NamedTuple):
    """The part that a person, a family, a body or a meeting had in a resource."""

    heading: Heading
    role: Role = Role.CREATOR  # or CONTRIBUTOR
    relators: tuple[str, ...] = ()  # MARC's codes for what the agent did
    is_from_statement: bool = False  # the relators are from a statement of responsibility, and not from the field


class Subject(NamedTuple):
    """A subject, a genre or a class of a resource. A name can be a subject too."""

    heading: Heading

    @property
    def role(self) -> Role:
        return Role.SUBJECT


AccessPoint = Contribution | Subject


def access_point(role: Role, heading: Heading, relators: tuple[str, ...] = ()) -> AccessPoint:
    """Make the access point that has a role."""
    return Subject(heading) if role == Role.SUBJECT else Contribution(heading, role, relators)


def without_repeats(points: Iterable[AccessPoint]) -> list[AccessPoint]:
    """Drop repeated access points. An agent that is named twice gets the relators of both places."""
    unique = list(dict.fromkeys(points))
    contributions = [point for point in unique if isinstance(point, Contribution)]
    agents: dict[str, list[Contribution]] = {}
    for contribution in contributions:
        agents.setdefault(contribution.heading.id, []).append(contribution)
    if len(agents) == len(contributions):
        return unique
    shared = {key: _together(same) for key, same in agents.items()}
    return list(
        dict.fromkeys(
            Contribution(point.heading, point.role, *shared[point.heading.id])
            if isinstance(point, Contribution)
            else point
            for point in unique
        )
    )


def _together(same_agent: list[Contribution]) -> tuple[tuple[str, ...], bool]:
    """Return all the relators of one agent's contributions, and whether any are from a statement."""
    relators = dict.fromkeys(code for contribution in same_agent for code in contribution.relators)
    return tuple(relators), any(contribution.is_from_statement for contribution in same_agent)
