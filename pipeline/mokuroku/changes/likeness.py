"""Whether two descriptions are of one book, before and after a correction."""

import re
from difflib import SequenceMatcher
from functools import lru_cache

from mokuroku.model.message import excerpt
from mokuroku.model.particulars import Particulars
from mokuroku.model.scripts import squeezed
from mokuroku.search.folding import fold

_NUMBERING = re.compile(
    "[0-9]+|[上中下前後続正]$|[上中下前後](?=[巻編])|[〇一二三四五六七八九十]+(?=[巻集部年]|$)|(?<=[^a-z])(?:[ivx]{1,4}|[a-z])$"
)
_CONTRASTS = (
    "春夏秋冬",
    "東西南北",
    "上中下",
    "前後",
    "左右",
    "大中小高",
    "赤青白黒緑黄金銀",
    "男女",
    "父母",
    "朝昼夜",
    "一二三四五六七八九十",
)
"""Titles that differ in two characters of one of these are a set of books, and not a slip and its correction."""
_SEQUELS = "続新正再真"
_SUBTITLE = re.compile(r"[\s:：;；=＝(（\[［【〈「―－\-~～〜]")
_DATES = ("date", "western_year")
_TELLING = {"author", "publisher", "date", "extent", "series"}
_LATER_ISSUES = 8  # years; two digits that were typed in the wrong order differ by nine or more
_TWO_SLIPS_FROM = 8  # characters
_NEARLY_THE_SAME, _ALIKE, _UNLIKE = 0.92, 0.6, 0.3  # shares of two texts that agree


def key_of(book: Particulars) -> str:
    """Return a text that two descriptions share only if they differ in nothing but spelling and layout."""
    others = sorted((name, _folded(text)) for name, text in book.others)
    return repr((_folded(book.title), _folded(book.volume), sorted(book.numbers), others))


def title_key(book: Particulars) -> str:
    return _folded(book.full_title)


def is_another_book(old: Particulars, new: Particulars, is_said_to_be_one: bool = False) -> bool:
    """Tell whether what one ID now names is a different book, and not the old one corrected.

    If the record calls itself a correction, a new title alone does not make it another.
    """
    if old == new or not (old.title and new.title):
        return False
    changed = _changed(old, new)
    if _share_a_number(old, new):
        return _likeness(old.title, new.title) < _UNLIKE and bool(changed & {"author", "publisher"})
    has_other_number = bool(old.numbers and new.numbers)
    if is_said_to_be_one and not (has_other_number or changed & {"author", "publisher", "date"}):
        return False
    if _volumes_differ(old, new):
        return True
    if _folded(old.title) == _folded(new.title):
        unlike = {name for name in changed if _likeness(dict(old.others)[name], dict(new.others)[name]) < _ALIKE}
        is_another_edition = "date" in changed and (has_other_number or "edition" in changed)
        return is_another_edition or {"author", "publisher"} <= unlike or (has_other_number and bool(unlike))
    return has_other_number or not (_is_mended_title(old, new) or _likeness(old.title, new.title) >= _NEARLY_THE_SAME)


def is_corrected(old: Particulars, new: Particulars, by_title: bool, only_by_number: bool = False) -> bool:
    """Tell whether a description that no ID vouches for is an old one corrected.

    Unless `by_title` is set, a like title or a changed year proves nothing: the old book would be lost if it were another.
    """
    changed = _changed(old, new) - {"title_reading"}
    agrees = bool((dict(old.others).keys() & dict(new.others).keys()) - changed)
    has_same_title = _folded(old.title) == _folded(new.title)
    if _volumes_differ(old, new):
        return False
    if _share_a_number(old, new):
        is_retitled = _likeness(old.title, new.title) >= _ALIKE or (agrees and not changed)
        return has_same_title or _is_mended_title(old, new) or (by_title and is_retitled)
    if only_by_number or _numbering(old) != _numbering(new) or "edition" in changed:
        return False
    if old.numbers and new.numbers:  # a mistyped ISBN; but the next one of a publisher differs in one digit too
        return by_title and has_same_title and not changed and sum(map(str.__ne__, old.numbers[0], new.numbers[0])) <= 2
    if not has_same_title:
        return by_title and agrees and not changed and _is_mended_title(old, new)
    if len(changed) > 1 or (not by_title and changed & {*_DATES, "subtitle", "series_number"}):
        return False
    was, now = dict(old.others), dict(new.others)
    if any(_is_a_later_issue(was[name], now[name]) for name in changed.intersection(_DATES)):
        return False
    # A name may be written quite anew, as in kana. Then the rest must be enough to show that the book is the same.
    if by_title and changed <= {"author", "publisher"} and len((was.keys() & now.keys() & _TELLING) - changed) > 1:
        return True
    return all(_likeness(was[name], now[name]) >= _ALIKE for name in changed)


def bare_title(book: Particulars) -> str:
    """Return the title without its numbering, which the volumes and the issues of one title share."""
    return _NUMBERING.sub("", _folded(book.title))


def differences(old: Particulars, new: Particulars) -> list[str]:
    """List the parts other than the title that have changed, each as "old → new"."""
    was, now = dict(old.others), dict(new.others)
    names = sorted(_changed(old, new) - {"title_reading"})
    return [f"{excerpt(was[name], 30)} → {excerpt(now[name], 30)}" for name in names]


def blocks_of(book: Particulars) -> list[str]:
    """List the parts of a description of which a correction leaves at least one as it was."""
    rest = sorted((name, _folded(text)) for name, text in book.others if name not in ("title_reading", "subtitle"))
    return [f"title {_folded(book.title)}", f"rest {rest}", *(f"number {number}" for number in book.numbers)]


def _is_a_later_issue(was: str, now: str) -> bool:
    """Tell whether a date has moved on by some months or years, as that of an annual or a magazine does."""
    before, after = ([int(number) for number in re.findall("[0-9]+", squeezed(text))] for text in (was, now))
    shared = min(len(before), len(after))
    return bool(shared) and before[:shared] < after[:shared] and after[0] - before[0] <= _LATER_ISSUES


def _is_mended_title(old: Particulars, new: Particulars) -> bool:
    """Tell whether a title has had a slip mended, a word spelt in another script, or its subtitle added or cut off."""
    shorter, longer = sorted((old.title, new.title), key=len)
    if any(_folded(longer[: found.start()]) == _folded(shorter) for found in _SUBTITLE.finditer(longer)):
        return True
    before, after = (_folded(dict(book.others).get("title_reading", "")) for book in (old, new))
    if before and before == after and _likeness(old.title, new.title) >= _UNLIKE:
        return True
    return _is_a_slip(_folded(old.title), _folded(new.title))


def _is_a_slip(one: str, other: str) -> bool:
    """A slip is one wrong, missing or misplaced character, or two apart in a long title. It is never a whole word."""
    steps = SequenceMatcher(None, one, other, autojunk=False).get_opcodes()
    edits = [(one[a:b], other[c:d]) for step, a, b, c, d in steps if step != "equal"]
    for was, now in edits:
        is_a_contrast = was and now and any(was in group and now in group for group in _CONTRASTS)
        if len(was) > 1 or len(now) > 1 or is_a_contrast or was + now in _SEQUELS:
            return False
    length = max(len(one), len(other))
    return length >= 3 and len(edits) <= (2 if length >= _TWO_SLIPS_FROM or sorted(one) == sorted(other) else 1)


def _changed(old: Particulars, new: Particulars) -> set[str]:
    """Name the parts that both descriptions have, and in which they differ."""
    was = dict(old.others)
    return {name for name, text in new.others if name in was and _folded(was[name]) != _folded(text)}


def _share_a_number(old: Particulars, new: Particulars) -> bool:
    return not set(old.numbers).isdisjoint(new.numbers)


def _volumes_differ(old: Particulars, new: Particulars) -> bool:
    before, after = _numbering(old), _numbering(new)
    return bool(before and after) and before != after


def _numbering(book: Particulars) -> list[str]:
    """List the numbers in a title and its volume, whichever of the two cells has them. 第1巻 is 1."""
    volume = _folded(book.volume)
    return _NUMBERING.findall(_folded(book.title)) + (_NUMBERING.findall(volume) or ([volume] if volume else []))


def _likeness(one: str, other: str) -> float:
    return SequenceMatcher(None, _folded(one), _folded(other)).ratio()


@lru_cache(maxsize=4096)
def _folded(text: str) -> str:
    return fold(text) or squeezed(text)  # a title may be nothing but signs
