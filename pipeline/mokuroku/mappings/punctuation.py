"""ISBD punctuation, parsed once for every area.

In MARC a mark ends the subfield before the element that it announces, and one subfield may hold several
elements. `pieces` gives each element's text with the mark that announced it.
"""

import re
import unicodedata

from mokuroku.model.marc import Subfields

Piece = tuple[str, str, str]
"""The mark before it (or ""), its subfield code, its text."""

SPACE = " \u3000\xa0\u200e\u200f\u202a\u202b\u202c\u202d\u202e"  # with the direction marks of Hebrew and Arabic 880s
_MARKS = {mark: mark for mark in "=:/;,+"} | dict(zip("＝：／；，＋،؛", "=:/;,+,;", strict=True))
_INNER = re.compile("[ \u3000](?<![ \u3000]{2})[ \u3000]*+([=:/;+＝：／；＋])[ \u3000]+")
_OPENED_BY = dict(zip(")）」』〉》】", "(（「『〈《【", strict=True))
_BRACKET = re.compile(f"[{''.join([*_OPENED_BY, *_OPENED_BY.values()])}]")
_LAST_WORD = re.compile(r"(?:.*[\s(\[/,-])?([^\s(\[/,-]+)\.$")
_ABBREVIATIONS = frozenset(
    """al approx aufl ausg augm bd bros ca cent co col comp corp dept diagr diagrs dr ed eds éd enl etc facsim facsims ff fig
    figs fl fol fr front geneal hrsg ill illus in inc jr ltd min misc mr mrs ms mss no nos nr p pl port ports pp
    print proj pseud pt pts pub rev sd sec ser si sr st stereo mono suppl tr trans univ v vol vols
    jan feb mar apr aug sept oct nov dec calif mass md""".split()  # noqa: SIM905
)


def without_stop(text: str) -> str:
    """Take off the full stop that closes a field, unless it belongs to an abbreviation or an ellipsis."""
    if text[-1:] not in (".", "．"):
        return text
    before = text[-2:-1]
    if before >= "\u3000" or before.isdigit():
        return text[:-1]
    if before == ".":
        return text if text.endswith("...") and not text.endswith("....") else text[:-1]
    if found := _LAST_WORD.match(text[-24:]):
        word = found[1] if found[1].isascii() else unicodedata.normalize("NFC", found[1])
        last = word.rpartition(".")[2]
        initial = len(last) == 1 and last.isalpha() and (last.isupper() or "." in word)
        if initial or word.lower() in _ABBREVIATIONS:
            return text
    return text[:-1].rstrip(SPACE)


def pieces(subfields: Subfields, codes: str, inner: str = "") -> list[Piece]:
    """The subfields with one of `codes`, each cut again at any of the `inner` marks."""
    found: list[Piece] = []
    mark = ""
    for code, value in subfields:
        if code not in codes or not (text := value.strip(SPACE)):
            continue
        if text[0] in _MARKS and text[1:2] in SPACE:  # some systems put the mark after the subfield code
            mark, text = _MARKS[text[0]], text[1:].lstrip(SPACE)
        following = ""
        last = text[-1:]
        if last in _MARKS:
            if text[-2:-1] in SPACE:
                following, text = _MARKS[last], text[:-1].rstrip(SPACE)
            elif _is_mark(last, value, subfields):
                prose = last == ";" and text[-2] < "\u3000"  # before ISBD: "Title; subtitle"
                following, text = "," if prose else _MARKS[last], text[:-1]
        elif last == "." or last == "．":
            following, text = ".", without_stop(text)
        if not text:
            mark = following or mark
            continue
        if inner and (" " in text or "\u3000" in text) and _INNER.search(text):
            found += _cut(mark, code, text, inner)
        else:
            found.append((mark, code, text))
        mark = following
    return found


def _is_mark(last: str, value: str, subfields: Subfields) -> bool:
    """With no space before it, a sign is a mark only between two subfields, and never the + of C++."""
    if last in ",，،":
        return True
    return last not in "+＋" and value is not subfields[-1][1]


def _cut(mark: str, code: str, text: str, inner: str) -> list[Piece]:
    """A mark within brackets that close later is part of the text."""
    cut: list[Piece] = []
    start = seen = 0
    closes_at = {opening: text.rfind(closing) for closing, opening in _OPENED_BY.items() if opening in text}
    opened: set[str] = set()
    for found in _INNER.finditer(text):
        for bracket in _BRACKET.findall(text, seen, found.start()) if closes_at else ():
            opened.discard(_OPENED_BY[bracket]) if bracket in _OPENED_BY else opened.add(bracket)
        seen = found.end()
        if _MARKS[found[1]] in inner and not (opened and any(closes_at[opening] >= seen for opening in opened)):
            cut.append((mark, code, text[start : found.start()]))
            mark, start = _MARKS[found[1]], seen
            opened.clear()
    return [*cut, (mark, code, text[start:])]


def bracketed_singly(found: list[Piece]) -> list[Piece]:
    """One pair of square brackets may span several supplied elements; each element gets its own."""
    for piece in found:
        if "[" in piece[2]:
            break
    else:
        return found
    depth, last_closing = 0, max((at for at, piece in enumerate(found) if "]" in piece[2]), default=0)
    balanced: list[Piece] = []
    for mark, code, text in found:
        if depth or "[" in text:
            opened = depth > 0
            depth = max(depth + text.count("[") - text.count("]"), 0)
            if depth and not opened and text.endswith("["):  # it belongs to the next element
                text = text[:-1].rstrip(SPACE + ",")
            elif opened or (depth and len(balanced) < last_closing):
                text = "[" * opened + text + "]" * (depth > 0)
            else:
                depth = 0
        balanced.append((mark, code, text))
    return [piece for piece in balanced if piece[2]]


def unwrapped(text: str, opening: str = "(", closing: str = ")") -> str:
    """Without the brackets that ISBD puts round an element, or round a run of elements."""
    surplus = text.count(opening) - text.count(closing)
    if text.startswith(opening) and text.endswith(closing) and not surplus and text.find(closing) == len(text) - 1:
        return text[1:-1].strip(SPACE)
    if surplus > 0:
        return text.removeprefix(opening)
    return text.removesuffix(closing) if surplus else text


def whole(subfields: Subfields, codes: str) -> str:
    """The subfields as one text, with the punctuation between them and none after."""
    text = " ".join([text for code, value in subfields if code in codes and (text := value.strip(SPACE))])
    if text.endswith((",", " :", " ;", " /", " =", "،")):
        return text[:-1].rstrip(SPACE)
    return without_stop(text) if text.endswith((".", "．")) else text
