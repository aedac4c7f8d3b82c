"""Put records' rows into a draft in bulk, and take out those that they replace. A build and an update do it alike."""

from mokuroku.catalog.tables import entries
from mokuroku.catalog.tables.dumps import part_of
from mokuroku.catalog.tables.sources import RECORD, Stored
from mokuroku.linking.groups import ClaimRows
from mokuroku.linking.records import LinkRows
from mokuroku.linking.usage import UseRows
from mokuroku.loading.derive import Rows
from mokuroku.loading.tables import DraftTables
from mokuroku.runs.outcome import Status

_AT_ONCE = 200  # records


class Merge:
    """Records wait here until there are enough of them, or until `flush`."""

    def __init__(self, tables: DraftTables) -> None:
        self.tables = tables
        self._waiting: dict[str, tuple[Stored, Rows]] = {}

    def put(self, record: Stored, rows: Rows, replaces: bool) -> None:
        """Add a record. If it `replaces`, any earlier version of it is taken out."""
        if record.key in self._waiting or len(self._waiting) == _AT_ONCE:
            self.flush()
        if replaces:
            self._take_out(record.key)
        self._waiting[record.key] = record, rows

    def remove(self, key: str) -> None:
        """Take a record out, and leave not even a deletion."""
        self.flush()
        self.tables.ledger.forget(key)
        self._take_out(key)
        self._unpublish(key, is_a_deletion=False)

    def has(self, key: str) -> bool:
        return key in self._waiting or self.tables.contents.sources.get(key) is not None

    def flush(self) -> None:
        """Write the records that are waiting."""
        if not self._waiting:
            return
        waiting, self._waiting = list(self._waiting.values()), {}
        self.tables.contents.sources.put_each(record for record, _ in waiting)
        self._append(Rows.joined(rows for _, rows in waiting))
        for record, rows in waiting:
            if not rows.entries:
                self._unpublish(record.key, record.status == Status.DELETED)

    def _append(self, rows: Rows) -> None:
        tables, contents = self.tables, self.tables.contents
        tables.lookups.add(rows.lookups)
        tables.headings.add_authorities(rows.authorities, rows.references)
        tables.headings.touch(contents.hierarchy.add_stated(rows.broader))
        contents.entries.add(rows.entries)
        contents.usage.add(UseRows(rows.uses, rows.forms, rows.matched))
        tables.lists.add(rows.listed)
        tables.lists.mark_each(owner for owner, *_ in rows.triples)
        contents.tallies.add_each("works", rows.authors)
        contents.tallies.add_each("ndc", rows.ndc_nodes)
        tables.links.add(LinkRows(rows.known_as, rows.relations, rows.sought))
        tables.groups.add(ClaimRows(rows.claims, rows.clues))
        contents.results.add(rows.results)
        contents.change_days.add(rows.change_days)
        tables.aliases.add([(uri.path, uri.record) for uri in rows.other_uris])
        tables.register.claims.claim(rows.own_uris, rows.other_uris)
        tables.datestamps.put(rows.datestamps)
        tables.index.add(rows.documents, rows.terms)
        tables.searched.add(rows.searched)
        tables.triples.put(rows.triples)
        tables.marcxml.put(rows.marcxml)

    def _take_out(self, key: str) -> None:
        """Remove all but a record's parts of the dumps and its datestamp, which stay if its next version has the same."""
        tables, contents = self.tables, self.tables.contents
        tables.register.withdraw(key)
        if (old := contents.sources.get(key)) is None:
            return
        contents.sources.remove(key)
        contents.results.remove(old.number)
        if authority := tables.headings.remove_authority(old.number):
            tables.headings.touch(contents.hierarchy.remove_stated(authority))
            tables.groups.remove(authority)
        if (entry := contents.entries.get(key)) is None:
            return
        points, memberships = contents.usage.access_points_of(key), contents.entries.about(key)[1]
        tables.lists.remove(listed := entries.list_rows_of(old.number, entry, points, memberships))
        tables.lists.mark(key)
        contents.tallies.add_each("works", entries.authors_in(listed), -1)
        contents.tallies.add_each("ndc", entries.ndc_nodes(points), -1)
        tables.links.remove(key)
        tables.groups.remove(key)
        contents.change_days.remove(key)
        tables.aliases.remove(key)
        contents.entries.remove(old.number)
        contents.usage.remove(key)
        tables.index.remove(key)
        tables.searched.remove(old.number)

    def _unpublish(self, key: str, is_a_deletion: bool) -> None:
        if key.startswith(RECORD):
            self.tables.datestamps.delete(key, even_if_unknown=is_a_deletion)
            self.tables.triples.put([part_of(key, None)])
            self.tables.marcxml.put([part_of(key, None)])
