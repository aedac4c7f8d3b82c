"""A record as one line of a list, and lists cut into pages."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple, TypeVar

from mokuroku.model.heading import Heading
from mokuroku.model.iris import record_path
from mokuroku.model.record import Bibliographic
from mokuroku.search.folding import filing_key

T = TypeVar("T")

PAGE_SIZE = 100


class Entry(NamedTuple):
    path: str
    title: str
    full_title: str
    byline: str
    sort_key: str


class Membership(NamedTuple):
    """Of a record in a series or a set."""

    group: str  # its path
    label: str
    number: str
    order: str


class Page(NamedTuple):
    """The first page of a list is `stem`, and the others are stem/2, stem/3 ..."""

    stem: str
    number: int
    last: int

    def path_of(self, number: int) -> str:
        return self.stem if number == 1 else f"{self.stem}/{number}"

    @property
    def path(self) -> str:
        return self.path_of(self.number)

    @property
    def near(self) -> list[int]:
        """Both ends, the neighbours, and steps of 10, 100 ... so that any page is a few links away."""
        steps = {sign * step for sign in (1, -1) for step in (0, 1, 2, 10, 100, 1000)}
        return sorted({1, self.last} | {self.number + step for step in steps if 1 <= self.number + step <= self.last})


def caption(heading: Heading) -> str:
    return f"{heading.scheme.upper()} {heading.label}" if heading.kind == "class" else heading.label


def entry_of(record: Bibliographic) -> Entry:
    published = ", ".join(filter(None, (record.first("publisher"), record.first("date"))))
    byline = " — ".join(filter(None, (" ; ".join(dict.fromkeys(record.values("responsibility"))), published)))
    return Entry(record_path(record.id), record.title, record.full_title, byline, filing_key(record.filed_as))


def last_page(count: int) -> int:
    return max(-(-count // PAGE_SIZE), 1)


def paged(stem: str, items: Iterable[T], count: int, first: int = 1) -> Iterator[tuple[Page, list[T]]]:
    """Of a list of `count` items. `items` are those of some pages, from the page `first` on."""
    remaining = iter(items)
    for number in range(first, last_page(count) + 1):
        if not (part := list(islice(remaining, PAGE_SIZE))) and count:
            return
        yield Page(stem, number, last_page(count)), part
