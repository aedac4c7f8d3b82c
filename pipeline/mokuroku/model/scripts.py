"""Telling scripts apart, and comparing texts without their layout."""

import re
import unicodedata

KANJI = re.compile("[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]")
_NO_COMPATIBILITY_KANJI = re.compile("[^\uf900-\ufaff\U0002f800-\U0002fa1f]+")


def squeezed(text: str) -> str:
    """Without width, case and spaces."""
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())


def composed(text: str) -> str:
    """Join letters with their combining marks. Unlike NFC, this leaves a compatibility kanji as the cataloguer wrote it."""
    if text.isascii() or unicodedata.is_normalized("NFC", text):
        return text
    return _NO_COMPATIBILITY_KANJI.sub(lambda run: unicodedata.normalize("NFC", run[0]), text)


def is_right_to_left(text: str) -> bool:
    """Tell whether the first letter of a text is of a script such as Arabic or Hebrew."""
    directions = (
        direction for character in text[:200] if (direction := unicodedata.bidirectional(character)) in ("L", "R", "AL")
    )
    return next(directions, "L") != "L"
