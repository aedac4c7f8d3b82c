"""The groups that records are in, other than their headings: works, series, sets of volumes and publishers."""

from collections.abc import Sequence
from typing import NamedTuple

from mokuroku.model.access_points import Match

WORK, SERIES, SET, PUBLISHER = "work", "series", "set", "publisher"
"""The folder of each kind of group."""


class Membership(NamedTuple):
    """A record's place in a group."""

    group: str  # its path
    label: str  # its name, as this record gives it
    number: str  # the record's number in a series or a set; in a work, its year and edition
    kana: str = ""  # the reading of the label
    aliases: Sequence[str] = ()  # the paths that the record's other ways of naming it give, which lead to it

    @property
    def folder(self) -> str:
        return self.group.partition("/")[0]


class Group(NamedTuple):
    """What a group's records say of it."""

    path: str
    label: str
    kana: str = ""
    publisher: str = ""  # of a series or a set
    creators: tuple[tuple[str, str], ...] = ()  # of a work: the path and the label of each heading
    matches: tuple[Match, ...] = ()
    authority: str = ""  # the path of the heading of a work's authority record

    @property
    def folder(self) -> str:
        return self.path.partition("/")[0]

    @property
    def byline(self) -> str:
        """Return what tells it from another of the same name."""
        return self.publisher or " ; ".join(dict.fromkeys(label for _, label in self.creators))


class Placement(NamedTuple):
    """Where a record has been put, once it has been compared with others."""

    group: str
    alias: str  # the path that the group would have if it were named after this record, which then leads to it
