"""Find the records whose work or set may have changed, and put them into the right one."""

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.entries import member_row
from mokuroku.catalog.tables.headings import HeadingWriter
from mokuroku.catalog.tables.lists import ListWriter
from mokuroku.linking.groups import Claimant, ClaimRows, Move
from mokuroku.model.groups import Membership


class Regrouping:
    """In an update, a claim is unsettled if it has come, or if it shared a clue with one that has gone. In a build, all are."""

    def __init__(self, contents: Contents, lists: ListWriter, headings: HeadingWriter, is_update: bool) -> None:
        self._contents, self._groups, self._lists, self._headings = contents, contents.groups, lists, headings
        self._unsettled: set[Claimant] | None = set() if is_update else None

    def add(self, rows: ClaimRows) -> None:
        self._groups.add(rows)
        if self._unsettled is not None:
            self._unsettled.update((str(holder), str(folder)) for holder, folder, *_ in rows.claims)

    def remove(self, holder: str) -> None:
        """Take out a record or an authority record, while a record's entry is still there."""
        if self._unsettled is not None:
            self._unsettled.update(self._groups.sharing_a_clue(holder))
        for move in self._groups.remove(holder):
            self._follow(move)

    def settle(self) -> list[str]:
        """Place the claims, once every record is in. Return the records that have moved."""
        moves = self._groups.settle(None if self._unsettled is None else sorted(self._unsettled))
        return [move.holder for move in moves if self._follow(move)]

    def _follow(self, move: Move) -> bool:
        """Change the groups' lists, and have the groups made again. Tell whether it is a record that has moved."""
        self._headings.touch([*(move.old or ()), *(move.new or ())])
        if (entry := self._contents.entries.get(move.holder)) is None:
            self._lists.mark(move.holder)  # an authority's page leads to its work
            return False
        number = self._contents.entries.number_of(move.holder)
        for placement, change in ((move.old, self._lists.remove), (move.new, self._lists.add)):
            if placement:
                change([member_row(number, Membership(placement.group, "", move.number), entry)])
        return True
