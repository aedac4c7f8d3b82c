"""Find the records whose links to other records may have changed, and settle those links."""

from collections.abc import Iterable

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.lists import ListWriter
from mokuroku.linking.records import LinkRows
from mokuroku.resources import parts


class Relinking:
    """A record is unsettled if it has come or gone, or if it names a number of one that has."""

    def __init__(self, contents: Contents, lists: ListWriter) -> None:
        self._contents, self._links, self._lists = contents, contents.links, lists
        self._unsettled: set[str] = set()
        self._former_targets: set[str] = set()

    def add(self, rows: LinkRows) -> None:
        self._unsettled.update(str(relation[0]) for relation in rows.relations)
        self._links.add(rows)
        self._unsettle(self._links.seeking_any(rows.known_as))

    def remove(self, record: str) -> None:
        """Take a record out, while its entry is still there."""
        self._unsettle([record, *self._links.seeking(record)])
        self._links.remove(record)

    def settle(self) -> list[str]:
        """Give the relations their targets, once every record is in. Return the records whose links may have changed."""
        self._links.settle(records := sorted(self._unsettled))
        targets: set[str] = set()
        for record in records:
            self._lists.add(parts.list_rows_of(self._contents, record))
            targets.update(self._targets_of(record))
        return sorted(self._unsettled | self._former_targets | targets)

    def _unsettle(self, records: Iterable[str]) -> None:
        for record in records:
            if record not in self._unsettled:
                self._unsettled.add(record)
                self._former_targets.update(self._targets_of(record))
                self._lists.remove(parts.list_rows_of(self._contents, record))

    def _targets_of(self, record: str) -> list[str]:
        return [relation.target for _, relation in self._links.relations_of(record) if relation.target]
