"""What becomes of each URI that a catalogue has ever published: it leads to its book, or says that it has gone."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator

from mokuroku.catalog.tables.register import CORRECTION, ROW, Register, Uri
from mokuroku.changes import likeness
from mokuroku.readers.sheets.cells import is_made


def settle(
    before: Register,
    claims: Register,
    replaced: Collection[str] | None = None,
    claimants: Callable[[str], list[str]] = lambda _: [],
) -> None:
    """Add to `claims` a row for each URI that the records of a run leave unclaimed.

    An update gives the paths of the `replaced` records, and a way to find the other records that claim a path. With
    None, every record is replaced.
    """
    if not before:
        return
    if replaced is None:
        records = {uri.record for uri in before if not claims.get(uri.path)}
    else:
        records = set(replaced)
        kept = (uri.path for uri in claims.leading_on() if uri.path not in replaced)
        claims.remove([path for path in kept if (old := before.get(path)) and old.is_a_record])
    newcomers = _Newcomers(before, claims)
    settled: dict[str, Uri] = {}
    for group in map(before.of_record, sorted(records)):
        claimed = [claims.get(uri.path) for uri in group]
        heirs = list({heir.record: heir for heir in claimed if heir}.values())
        for uri in (uri for uri, claim in zip(group, claimed, strict=True) if not claim):
            waiting = (before.get(record) for record in claimants(uri.path) if record not in records)
            heir = _first_of_its_book(uri, [*heirs, *filter(None, waiting)]) or newcomers.heir_of(uri)
            settled[uri.path] = _led_to(heir, uri) if heir else uri._replace(is_gone=True)
    for uri in before.gone() if replaced is not None and newcomers else ():
        if uri.path not in settled and not claims.get(uri.path) and (heir := newcomers.heir_of(uri)):
            settled[uri.path] = _led_to(heir, uri)
    claims.put(settled.values())


def names_another_book(old: Uri, new: Uri) -> bool:
    """Tell whether `new` is of a different book from the one that `old` was published for."""
    is_said_to_be_one = new.came_as == CORRECTION and not old.is_gone
    return old.book != new.book and likeness.is_another_book(old.particulars, new.particulars, is_said_to_be_one)


class _Newcomers:
    """The records that a run publishes for the first time. One may be a book that has come back, or changed its id."""

    def __init__(self, before: Register, claims: Register) -> None:
        self._before, self._claims = before, claims
        self._by_sign: dict[str, list[Uri]] | None = None

    def __bool__(self) -> bool:
        return bool(self._signed())

    def heir_of(self, uri: Uri) -> Uri | None:
        # An ID that disappears while its row stays has been made private, and must not lead to the book any more.
        by_description = uri.is_gone or is_made(uri.id)
        return _first_of_its_book(
            uri, (new for sign in _signs(uri, by_description) for new in self._signed().get(sign, ()))
        )

    def _signed(self) -> dict[str, list[Uri]]:
        if self._by_sign is None:
            self._by_sign = defaultdict(list)
            for uri in self._claims:
                if uri.is_a_record and (uri.barcodes or uri.came_as == ROW) and not self._before.record_at(uri.path):
                    for sign in _signs(uri, by_description=True):
                        self._by_sign[sign].append(uri)
        return self._by_sign


def _signs(uri: Uri, by_description: bool) -> Iterator[str]:
    """Give what shows a book again under another id: a copy's barcode, or the same description in a sheet."""
    yield from (f"barcode {number.lstrip('0')}" for number in uri.copies if number)
    if by_description and uri.came_as == ROW:
        book = uri.particulars
        if book.numbers or book.others or is_made(uri.id):  # under two IDs, a bare title may be two books
            yield likeness.key_of(book)
        yield from (f"number {number} {likeness.title_key(book)}" for number in book.numbers)


def _first_of_its_book(uri: Uri, candidates: Iterable[Uri]) -> Uri | None:
    return next((heir for heir in candidates if not names_another_book(uri, heir)), None)


def _led_to(heir: Uri, uri: Uri) -> Uri:
    return uri._replace(record=heir.record, is_gone=False, came_as=heir.came_as, book=heir.book)
