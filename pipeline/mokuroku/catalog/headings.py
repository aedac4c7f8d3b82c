"""The last stage of a build: every heading's pages and triples, from its authority record and its uses."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from mokuroku.catalog.lists import Lists, tree_labels
from mokuroku.catalog.records import Records
from mokuroku.model.authority import Authority, Form, Term
from mokuroku.model.iris import heading_path
from mokuroku.pages import ndc
from mokuroku.pages.heading import Uses, caption, heading_files, in_ndc_tree, listing_of, own_nodes
from mokuroku.runs.usage import Usage
from mokuroku.settings import Settings
from mokuroku.writers.rdf import ntriples

_COMMONEST = 12
_BATCH = 400  # uses


class Headings:
    def __init__(
        self, records: Records, usage: Usage, lists: Lists, ndc_labels: Mapping[str, ndc.Labels], lang: str
    ) -> None:
        self._lists = lists
        self._ndc_labels = ndc_labels
        self._lang = lang
        self._records = records
        self._usage = usage
        self.totals: Counter[str] = Counter()
        self._commonest: dict[str, list[tuple[int, str, str]]] = defaultdict(list)

    def batches(self) -> Iterator[list[Uses]]:
        batch: list[Uses] = []
        size = 0
        for uses in map(self._glossed, self._all()):
            if not (uses.authority and uses.authority.status == "deleted" and not uses.records):
                self._count(uses)
            batch.append(uses)
            size += len(uses.records) + 3
            if size >= _BATCH:
                yield batch
                batch, size = [], 0
        yield batch

    def commonest(self) -> dict[str, list[tuple[str, str, int]]]:
        return {
            group: [(path, label, count) for count, path, label in sorted(self._commonest[group], reverse=True)]
            for group in ("subject", "name", "class")
        }

    def _glossed(self, uses: Uses) -> Uses:
        """Editions give some numbers different meanings, so a class takes only its own edition's label."""
        heading = uses.heading
        if not in_ndc_tree(heading):
            return uses
        gloss = self._ndc_labels.get(heading.scheme, {}).get(heading.id)
        return uses._replace(gloss=gloss, trail=ndc.trail_to(heading.id, tree_labels(self._ndc_labels)))

    def _count(self, uses: Uses) -> None:
        path = heading_path(uses.heading)
        group = path.partition("/")[0]
        self.totals[group] += 1
        self._lists.list_in(*listing_of(uses, self._lang))
        if uses.records:
            heapq.heappush(self._commonest[group], (len(uses.records), path, caption(uses.heading)))
        if len(self._commonest[group]) > _COMMONEST:
            heapq.heappop(self._commonest[group])

    def _all(self) -> Iterator[Uses]:
        usage = self._usage
        for uses in self._records.headings():
            held = usage.held_at(heading_path(uses.heading))
            if held and held[0].status != "deleted":
                uses = Uses(held[0].heading, uses.records, *held)
            yield uses._replace(derived=usage.derived(uses.heading))
        made: set[str] = set()
        for held in usage.held():
            authority = held[0]
            if not usage.is_used(authority.path):
                yield from (
                    self._gone(authority) if authority.status == "deleted" else [Uses(authority.heading, [], *held)]
                )
            for found in authority.classes:
                if self._is_new(heading_path(found), made):
                    yield Uses(found, [])
            for key in authority.former if authority.status != "deleted" else ():
                merged = Authority(key, Term(authority.term.kind, Form(), id=key), status="deleted")
                merged.successors = [authority.term._replace(target=authority.heading)]
                if self._is_new(merged.path, made):
                    yield from self._gone(merged)

    def _is_new(self, path: str, made: set[str]) -> bool:
        new = path not in made and not self._has_page(path)
        made.add(path)
        return new

    def _has_page(self, path: str) -> bool:
        return self._usage.is_used(path) or self._usage.held_at(path) is not None

    def _gone(self, authority: Authority) -> Iterator[Uses]:
        """A page that leads on, if the record says where; otherwise the server answers 410."""
        for at, term in enumerate(authority.successors):
            target = term.target or (term.as_heading() if term.id else None)
            authority.successors[at] = term._replace(
                target=target if target and self._has_page(heading_path(target)) else None
            )
        targets = [term.target for term in authority.successors]
        if not targets:
            self._records.move(authority.term.id, None)
            return
        if len(targets) == 1 and targets[0]:
            self._records.move(authority.term.id, heading_path(targets[0]))
        yield Uses(authority.heading, [], authority)


def derive_headings(settings: Settings, batch: list[Uses]) -> tuple[list[tuple[str, bytes]], bytes]:
    files = [file for uses in batch for file in heading_files(uses, settings)]
    return files, "".join(ntriples(own_nodes(uses, settings.base_uri)) for uses in batch).encode()
