"""One page of a list, and the way from it to the others."""

from collections.abc import Callable, Iterator
from functools import cached_property
from os.path import commonprefix

from mokuroku.catalog.tables.lists import END, Lists, Row, filed_under, page_name

_ALL_SHOWN = 40  # links to pages; of more, only the first under each next character


def numbers_near(number: int, last: int) -> list[int]:
    """Both ends, the neighbours, and steps of 10, 100 ... so that any page is a few links away."""
    steps = {sign * step for sign in (1, -1) for step in (0, 1, 2, 10, 100, 1000)}
    return sorted({1, last} | {number + step for step in steps if 1 <= number + step <= last})


def page_path(stem: str, start: str) -> str:
    return f"{stem}/{page_name(start)}" if start else stem


class Page:
    """A list's first page is `stem`, and each other is named for the key that it starts at.

    Only the first shows how long the list is, so that a new record leaves the others alone.
    """

    def __init__(self, lists: Lists, stem: str, start: str, label: Callable[[str], str] = filed_under) -> None:
        self._lists, self._start, self._label = lists, start, label
        self._end = next(iter(lists.starts(stem, after=start, most=1)), END)
        self._before = lists.start_before(stem, start) if start else ""
        self.stem, self.path, self.is_first = stem, page_path(stem, start), not start
        self.label = label(start) if start else ""
        self.previous = page_path(stem, self._before) if start else None
        self.next = page_path(stem, self._end) if self._end != END else None

    @cached_property
    def rows(self) -> list[Row]:
        return self._lists.rows(self.stem, self._start, self._end)

    @property
    def jumps(self) -> list[tuple[str, str]]:
        """The path and label of other pages. The first page under a prefix leads to the rest under it."""
        if not self.next:
            return []
        least = len(commonprefix([self._before, self._start])) + 1 if self._start else 0  # noqa: RUF071
        prefixes = [
            self._start[:end] for end in range(least, len(self._start) + 1) if self._end.startswith(self._start[:end])
        ]
        starts = self._lists.starts(self.stem, self._start, prefixes[0] + END, _ALL_SHOWN + 1) if prefixes else []
        if len(starts) > _ALL_SHOWN:
            starts = sorted({start for prefix in prefixes for start in self._first_under(prefix)} - {self._start})
        return [(page_path(self.stem, start), self._label(start)) for start in starts]

    def _first_under(self, prefix: str) -> Iterator[str]:
        after = prefix
        while found := self._lists.starts(self.stem, after, prefix + END, 1):
            yield found[0]
            after = found[0][: len(prefix) + 1] + END

    # A library's own templates may number the pages.

    @cached_property
    def _starts(self) -> list[str]:
        return ["", *self._lists.starts(self.stem)]

    @property
    def number(self) -> int:
        return self._starts.index(self._start) + 1 if self._start else 1

    @property
    def last(self) -> int:
        return len(self._starts)

    @property
    def near(self) -> list[int]:
        return numbers_near(self.number, self.last)

    def path_of(self, number: int) -> str:
        return page_path(self.stem, self._starts[number - 1])


def page_at(
    lists: Lists, path: str, is_list: Callable[[str], object], label: Callable[[str], str] = filed_under
) -> Page | None:
    if is_list(path):
        return Page(lists, path, "", label)
    stem, _, name = path.rpartition("/")
    start = lists.start_named(stem, name) if name and is_list(stem) else None
    return Page(lists, stem, start, label) if start else None
