"""Keep the links between records current: their triples, their pages, and each host's list of its parts."""

import sqlite3

from mokuroku.catalog.tables.dumps import DumpWriter
from mokuroku.catalog.tables.entries import Entries, Membership, member_row
from mokuroku.catalog.tables.lists import ListWriter, Row
from mokuroku.linking.records import Ends, RecordLinks
from mokuroku.writers.gzip_members import packed_triples
from mokuroku.writers.rdf import ntriples
from mokuroku.writers.record import link_nodes

PARTS = "parts"


def parts_of(record: str) -> str:
    """The list of the records that say they are part of it."""
    return f"{PARTS}/{record.partition('/')[2]}"


class LinkWriter:
    def __init__(
        self, db: sqlite3.Connection, lists: ListWriter, triples: DumpWriter, base: str, is_update: bool
    ) -> None:
        self._links, self._entries = RecordLinks(db), Entries(db)
        self._lists, self._triples, self._base, self._is_update = lists, triples, base, is_update
        self._unsettled: set[str] = set()
        self._targets: set[str] = set()  # of those, before or after

    def add(self, record: str, ends: Ends) -> None:
        if self._is_update:
            self._unsettled.add(record)
        self._links.add(record, ends)
        self._unsettle_seekers(record)

    def remove(self, record: str) -> None:
        """While its entry is still there."""
        self._unsettle(record)
        self._unsettle_seekers(record)
        self._links.remove(record)

    def finish(self) -> None:
        records = sorted(self._unsettled) if self._is_update else self._links.seeking()
        self._links.settle(records)
        for record in records:
            self._lists.add(self._rows(record))
        for record in sorted(self._targets.union(records) if self._is_update else records):
            links = self._links.links_of(record)
            self._triples.put(
                f"links/{record}", links and packed_triples(ntriples(link_nodes(links, self._base)).encode())
            )
            self._lists.mark(record)

    def _unsettle_seekers(self, record: str) -> None:
        for seeker in self._links.seeking(record) if self._is_update else ():
            self._unsettle(seeker)

    def _unsettle(self, record: str) -> None:
        if self._is_update and record not in self._unsettled:
            self._unsettled.add(record)
            self._lists.remove(self._rows(record))

    def _rows(self, record: str) -> list[Row]:
        relations = [relation for _, relation in self._links.relations_of(record) if relation.target]
        self._targets.update(relation.target for relation in relations if self._is_update)
        hosts = {r.target: r.numbering for r in relations if r.kind in ("host", "series")}
        if not hosts or (entry := self._entries.get(record)) is None:
            return []
        number = self._entries.about(record)[0]
        return [member_row(number, Membership(parts_of(host), "", place), entry) for host, place in hosts.items()]
