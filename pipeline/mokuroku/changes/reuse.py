"""URIs that pass from one book to another. That is always told, and it stops a run where it looks like a slip."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from mokuroku.catalog.tables.register import ROW, Register, Uri
from mokuroku.changes import likeness
from mokuroku.changes.uris import names_another_book
from mokuroku.model.finding import Finding, warning
from mokuroku.model.message import Message, as_warning, excerpt
from mokuroku.readers.sheets.cells import is_made
from mokuroku.readers.source import SourceRecord

_MOST_SLIPS_NAMED, _MOST_WARNINGS = 10, 100


class Reuse(NamedTuple):
    """One URI, before and after."""

    old: Uri
    new: Uri

    @property
    def words(self) -> Message:
        known_as, (was, now) = excerpt(self.new.id), _told_apart(self.old, self.new)
        if not self.old.particulars.title:
            return Message(
                f"the ID {known_as} was that of a book that was deleted, and is now that of {now}",
                f"ID {known_as} は削除された本のものでしたが「{now}」に使われています",
            )
        return Message(
            f"the ID {known_as} was that of {was}, and is now that of {now}",
            f"ID {known_as} は「{was}」のものでしたが「{now}」に使われています",
        )

    @property
    def warning(self) -> Message:
        return Message(
            f"{self.words.en}, so links to it lead to another book; give a new book a new ID",
            f"{self.words.ja}。リンクは別の本を指すことになります。新しい本には新しい ID を付けてください",
        )

    def as_finding(self) -> Finding:
        return warning("id-reused", *self.warning, value=self.new.id)


def reuses(before: Register, claims: Register) -> list[Reuse]:
    """List the URIs that the claims hand to another book."""
    found, altered = [], []
    for new in claims if before else ():
        if (old := before.get(new.path)) is None or new.is_gone or old.book == new.book:
            continue
        if names_another_book(old, new) or _may_name_another_book(old, new):
            found.append(Reuse(old, new))
        elif old.came_as == new.came_as == ROW and old.is_a_record and new.is_a_record:
            altered.append(Reuse(old, new))
    return found + list(_shifted(altered, found))


def as_notices(found: list[Reuse]) -> list[Message]:
    notices = [as_warning(one.warning) for one in found[:_MOST_WARNINGS]]
    if (more := len(found) - _MOST_WARNINGS) > 0:
        notices.append(
            Message(f"warning: and so do {more:,} more IDs", f"警告: 同様の ID がほかに {more:,} 件あります")
        )
    return notices


class SheetBooks:
    """The books in a run's sheets, to see whether one whose URI passes to another book is still among them."""

    def __init__(self) -> None:
        self._books: dict[str, tuple[Uri, str, str]] = {}  # by path, with the file and the row

    def add(self, source: SourceRecord, own: Uri) -> None:
        if source.format == "row":
            self._books[own.path] = own, *source.place_of_row(0)

    def slips(self, found: list[Reuse]) -> list[Message]:
        """Say why the run must stop, if it must."""
        by_sign: dict[str, list[Uri]] = defaultdict(list)
        for uri, _, _ in self._books.values() if found else ():
            for sign in (likeness.title_key(uri.particulars), *uri.particulars.numbers):
                by_sign[sign].append(uri)
        lines, passed = [], {one.new.path for one in found}
        for one in (one for one in found if one.old.particulars.title):
            book = one.old.particulars
            near = (uri for sign in (likeness.title_key(book), *book.numbers) for uri in by_sign.get(sign, ()))
            # A title that was sorted alone now stands beside another book's author, and so looks like a third book.
            same = [
                uri
                for uri in near
                if uri.path != one.new.record and (uri.path in passed or not names_another_book(one.old, uri))
            ]
            if same:
                lines.append(self._slip(one, min(same, key=lambda uri: uri.book != one.old.book)))
        return [_summed_up(lines)] if lines else []

    def _slip(self, one: Reuse, elsewhere: Uri) -> Message:
        _, file, row = self._books[elsewhere.path]
        said = one.words.then(
            Message(
                f"the old book is now under the ID {excerpt(elsewhere.id)}, in row {row} of {file}",
                f"元の本は {file} の {row} 行目で ID {excerpt(elsewhere.id)} になっています",
            )
        )
        if one.new.record not in self._books:
            return said
        _, file, row = self._books[one.new.record]
        return Message(f"row {row}: {said.en}", f"{row} 行目: {said.ja}").at(file)


def _may_name_another_book(old: Uri, new: Uri) -> bool:
    """Tell whether a sheet uses again the ID of a book that an earlier format deleted, and of which it kept nothing."""
    return bool(old.is_gone) and new.came_as == ROW and not is_made(new.id) and not old.particulars.title


def _shifted(altered: list[Reuse], found: list[Reuse]) -> Iterator[Reuse]:
    """Give those that could pass for corrections, had the very description or title not turned up under another held ID."""
    for key in (likeness.key_of, likeness.title_key):
        keys = {one: (key(one.old.particulars), key(one.new.particulars)) for one in (*altered, *found)}
        arrived = {now for was, now in keys.values() if was != now}
        moved = {one for one in altered if keys[one][0] != keys[one][1] and keys[one][0] in arrived}
        yield from (one for one in altered if one in moved)
        altered = [one for one in altered if one not in moved]


def _told_apart(old: Uri, new: Uri) -> list[str]:
    """Return the two titles, and where they are the same, what else differs."""
    books = [old.particulars, new.particulars]
    if books[0].full_title != books[1].full_title:
        return [excerpt(book.full_title) for book in books]
    shared = set(books[0].others) & set(books[1].others)
    details = ([text for name, text in book.others if (name, text) not in shared] or book.numbers for book in books)
    return [excerpt(f"{book.full_title} ({', '.join(own)})") for book, own in zip(books, details, strict=True)]


def _summed_up(lines: list[Message]) -> Message:
    head = Message(
        f"{len(lines):,} IDs would pass to another book while their own book is still in the sheet",
        f"{len(lines):,} 件の ID が、元の本が表に残っているのに別の本に移ります",
    )
    way = Message(
        "Was a column sorted or shifted alone? Give each book its own ID back, or give --force if this is meant",
        "一部の列だけを並べ替えたり、ずらしたりしていませんか。ID を元に戻してください。意図した変更なら --force を付けます",
    )
    parts = [head, *lines[:_MOST_SLIPS_NAMED], way]
    return Message("\n  ".join(part.en for part in parts), "\n  ".join(part.ja for part in parts))
