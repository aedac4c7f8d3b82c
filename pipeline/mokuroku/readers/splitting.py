"""Cut a stream of text into records by where each begins, so that a damaged one does not hide the next."""

import re
from collections.abc import Callable, Iterable, Iterator

from mokuroku.model.errors import RecordError
from mokuroku.model.message import Message
from mokuroku.readers.source import MAX_RECORD_BYTES, TOO_LARGE

Piece = tuple[bytes, Message | None]
"""A record's bytes, and the reason if it cannot be read."""

_OVERLAP = 200


def at_each(chunks: Iterable[bytes], start: re.Pattern[bytes]) -> Iterator[Piece]:
    """From each match of `start` to the next. What precedes the first is dropped."""
    buffer, begun = b"", False
    for chunk in chunks:
        buffer += chunk
        at = 0
        for found in start.finditer(buffer, int(begun)):
            if begun:
                yield _sized(buffer[at : found.start()])
            at, begun = found.start(), True
        buffer = buffer[at:]
        if begun and len(buffer) > MAX_RECORD_BYTES:
            yield _sized(buffer)
            begun = False
        if not begun:
            buffer = buffer[-_OVERLAP:]
    if begun:
        yield _sized(buffer)


def lines(chunks: Iterable[bytes]) -> Iterator[str]:
    """Of UTF-8, with any line end made \\n. Bad bytes survive as surrogates.

    An endless line is cut short, but stays too large for a record. It keeps an odd quote, which may close a cell.
    """
    rest = b""
    for chunk in chunks:
        parts = (rest + chunk).splitlines(keepends=True)
        rest = parts.pop() if parts and not parts[-1].endswith(b"\n") else b""
        if len(rest) > MAX_RECORD_BYTES + 2 and not rest.endswith(b"\r"):
            rest = rest[: MAX_RECORD_BYTES + 1] + b'"' * (rest.count(b'"', MAX_RECORD_BYTES + 1) % 2)
        yield from map(_line, parts)
    if rest:
        yield _line(rest)


def _line(data: bytes) -> str:
    return data.decode("utf-8", "surrogateescape").removeprefix("\ufeff").rstrip("\r\n\x1a") + "\n"


def by_lines(chunks: Iterable[bytes], kind_of: Callable[[str], tuple[str, str]]) -> Iterator[Piece]:
    """`kind_of` says whether a line is a record's "first", a "field" or "other", and gives its record's number if any.

    A blank line parts two records only where nothing else does, since some files are double-spaced.
    """
    held: list[str] = []
    size, headed, after_blank, number = 0, False, False, ""
    for line in lines(chunks):
        if not line.strip():
            after_blank = True
            continue
        kind, its_number = kind_of(line)
        new = kind == "first" or (
            kind == "field" and (its_number != number or (after_blank and not headed and not number))
        )
        after_blank = False
        if new or (kind == "field" and not held):
            if held:
                yield _sized("".join(held).encode("utf-8", "surrogateescape"))
            held, size, headed, number = [], 0, kind == "first", its_number
        elif not held:
            continue  # a title above the first record
        if size <= MAX_RECORD_BYTES:
            held.append(line)
            size += len(line)
    if held:
        yield _sized("".join(held).encode("utf-8", "surrogateescape"))


def text_of(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise RecordError(
            Message(
                f"the record's line {line} has bytes that are not in the file's encoding; if it was misjudged, give --encoding",
                f"レコードの {line} 行目に読めないバイトがあります。文字コードの判定違いなら --encoding を指定してください",
            )
        ) from None


def _sized(data: bytes) -> Piece:
    return (data[:MAX_RECORD_BYTES], TOO_LARGE) if len(data) > MAX_RECORD_BYTES else (data, None)
