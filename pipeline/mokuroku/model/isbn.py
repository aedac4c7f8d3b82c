"""The two lengths of an ISBN."""

import re

_SHORT = re.compile("[0-9]{9}[0-9X]")


def in_13_digits(isbn: str) -> str:
    """Return the long form of an ISBN that has ten digits and no hyphens. Any other text stays as it is."""
    if not _SHORT.fullmatch(isbn):
        return isbn
    stem = "978" + isbn[:9]
    weighted = sum(map(int, stem[::2])) + 3 * sum(map(int, stem[1::2]))
    return f"{stem}{-weighted % 10}"
