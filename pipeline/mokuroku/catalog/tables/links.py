"""Keep the links between records current: their triples, their pages, and each host's list of its parts."""

import sqlite3
from collections.abc import Iterable

from mokuroku.catalog.tables.dumps import LINKS, DumpWriter
from mokuroku.catalog.tables.entries import Entries, Membership, member_row
from mokuroku.catalog.tables.lists import ListWriter, Row
from mokuroku.linking.records import Ends, RecordLinks
from mokuroku.model.relation import Relation
from mokuroku.writers.gzip_members import packed_triples
from mokuroku.writers.rdf import ntriples
from mokuroku.writers.record import link_nodes

PARTS = "parts"


def parts_of(record: str) -> str:
    """The list of the records that say they are part of it."""
    return f"{PARTS}/{record.partition('/')[2]}"


class LinkWriter:
    """For a build, which settles every link once all the records are in."""

    def __init__(self, db: sqlite3.Connection, lists: ListWriter, triples: DumpWriter, base: str) -> None:
        self._links, self._entries = RecordLinks(db), Entries(db)
        self._lists, self._triples, self._base = lists, triples, base

    def add(self, record: str, ends: Ends) -> None:
        self._links.add(record, ends)

    def remove(self, record: str) -> None:
        """While its entry is still there."""
        self._links.remove(record)

    def finish(self) -> None:
        self._settle(self._links.seeking())
        self._write(self._links.linked())

    def _settle(self, records: list[str]) -> None:
        self._links.settle(records)
        for record in records:
            self._lists.add(self._rows(record))

    def _write(self, records: Iterable[str]) -> None:
        for record in records:
            links = self._links.links_of(record)
            self._triples.put(
                LINKS + record, links and packed_triples(ntriples(link_nodes(links, self._base)).encode())
            )
            self._lists.mark(record)

    def _settled(self, record: str) -> list[Relation]:
        return [relation for _, relation in self._links.relations_of(record) if relation.target]

    def _rows(self, record: str) -> list[Row]:
        hosts = {r.target: r.numbering for r in self._settled(record) if r.kind in ("host", "series")}
        if not hosts or (entry := self._entries.get(record)) is None:
            return []
        number = self._entries.about(record)[0]
        return [member_row(number, Membership(parts_of(host), "", place), entry) for host, place in hosts.items()]


class LinkUpdater(LinkWriter):
    """For an update, which settles again only the links of the records that change and of those that seek them."""

    def __init__(self, db: sqlite3.Connection, lists: ListWriter, triples: DumpWriter, base: str) -> None:
        super().__init__(db, lists, triples, base)
        self._unsettled: set[str] = set()
        self._former_targets: set[str] = set()

    def add(self, record: str, ends: Ends) -> None:
        self._unsettled.add(record)
        super().add(record, ends)
        self._unsettle(self._links.seeking(record))

    def remove(self, record: str) -> None:
        self._unsettle([record, *self._links.seeking(record)])
        super().remove(record)

    def finish(self) -> None:
        self._settle(records := sorted(self._unsettled))
        targets = {relation.target for record in records for relation in self._settled(record)}
        self._write(sorted(self._unsettled | self._former_targets | targets))

    def _unsettle(self, records: list[str]) -> None:
        for record in records:
            if record not in self._unsettled:
                self._unsettled.add(record)
                self._former_targets.update(relation.target for relation in self._settled(record))
                self._lists.remove(self._rows(record))
