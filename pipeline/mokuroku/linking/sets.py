"""Which volumes make one set. They have one title and one publisher, but an annual may change its publisher."""

import re
import unicodedata
from collections import defaultdict
from typing import NamedTuple

from mokuroku.linking.series import path_for
from mokuroku.model.access_points import Scope
from mokuroku.model.groups import SET, Group, Placement
from mokuroku.model.iris import digest, record_path
from mokuroku.model.record import VOLUME, Bibliographic
from mokuroku.search.folding import fold_for_ids

_YEAR = re.compile(r"(?:18|19|20)[0-9]{2}(?![0-9])|(?:昭和|平成|令和)(?:[0-9]{1,2}|元)")
_DISTINCTIVE = 6
"""A shorter title, such as 年報 or 事業概要, is shared by bodies whose names begin alike."""
_LONGEST_NAME = 100


class Volume(NamedTuple):
    """What a record says of the set that it is in."""

    path: str
    group: str  # the set of its own title and publisher
    label: str
    kana: str
    number: str
    publisher: str
    year: str  # that it is the volume for, if it is an annual
    agents: list[str]  # the ids of its creators and contributors
    edition: str  # with the series, which is all that tells a reissue in paperback

    @property
    def clues(self) -> list[str]:
        """List the texts that it has in common with any volume that may be of the same set."""
        return [self.group, fold_for_ids(self.label)] if self.year else [self.group]

    @property
    def stands_alone(self) -> bool:
        return False


def volume_of(record: Bibliographic) -> Volume | None:
    """Return what a record says of its set, or None if it is no volume of one."""
    if not ((number := record.first(VOLUME)) and (title := record.title)):
        return None
    year = _YEAR.match(unicodedata.normalize("NFKC", number).lstrip("[("))
    agents = sorted(one.heading.id for one in record.contributions if one.scope == Scope.WHOLE)
    group = path_for(SET, title, publisher := record.first("publisher"))
    return Volume(
        record_path(record.id),
        group,
        title,
        record.reading.kana,
        number,
        publisher,
        year[0] if year else "",
        agents,
        fold_for_ids(record.first("edition") + record.first("series_title")),
    )


def place(volumes: list[Volume]) -> dict[str, Placement]:
    """Put each volume into a set, by its path. One volume alone makes no set.

    Two publishers' volumes are one annual if they are for different years, and either they have a name in common or
    one publisher's name begins with the other's.
    """
    runs: dict[str, list[Volume]] = defaultdict(list)
    for volume in sorted(volumes):
        runs[volume.group].append(volume)
    runs = {part[0].group: part for run in runs.values() for part in _by_edition(run)}
    sets: list[list[Volume]] = []
    by_agent: dict[str, list[Volume]] = {}
    by_publisher: dict[str, list[Volume]] = {}
    for run in sorted(runs.values(), key=lambda run: (fold_for_ids(run[0].publisher), run[0].group)):
        publisher, years = fold_for_ids(run[0].publisher)[:_LONGEST_NAME], {one.year for one in run} - {""}
        agents = sorted({agent for one in run for agent in one.agents})
        related = [by_agent.get(agent) for agent in agents]
        if len(run[0].label) >= _DISTINCTIVE:
            related += [by_publisher.get(publisher[:end]) for end in range(2, len(publisher))]
        joined = next((one for one in related if one and years and years.isdisjoint(v.year for v in one)), None)
        if joined is None:
            sets.append(joined := [])
        joined += run
        if years:
            by_publisher[publisher] = joined
            by_agent |= dict.fromkeys(agents, joined)
    placed: dict[str, Placement] = {}
    for members in (members for members in sets if len(members) > 1):
        earliest = min(members, key=lambda one: (one.year, one.group))
        placed |= {one.path: Placement(earliest.group, one.group) for one in members}
    return placed


def _by_edition(run: list[Volume]) -> list[list[Volume]]:
    """Part a run whose numbers repeat, as they do in two translations, by its people and its edition.

    The part with the first record keeps the path.
    """
    parts: dict[str, list[Volume]] = defaultdict(list)
    for volume in run:
        parts[f"{volume.agents} {volume.edition}"].append(volume)
    first, *others = parts.items()
    numbers = {volume.number for volume in first[1]}
    if run[0].year or any(len(part) < 2 or numbers.isdisjoint(one.number for one in part) for part in parts.values()):
        return [run]
    return [
        first[1],
        *([one._replace(group=f"{SET}/{digest(one.group + key)}") for one in part] for key, part in others),
    ]


def describe(path: str, volumes: list[Volume]) -> Group:
    """Describe a set by the volume that it is named after."""
    first = min(volumes, key=lambda volume: (volume.group != path, volume))
    return Group(path, first.label, first.kana, first.publisher)
