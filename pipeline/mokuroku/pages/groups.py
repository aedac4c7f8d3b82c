"""Series, and the volumes of one set. Neither has a heading, so records are grouped by title and publisher."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from mokuroku.model.iris import digest
from mokuroku.model.record import VOLUME, Bibliographic
from mokuroku.pages.listing import Membership, paged
from mokuroku.pages.templates import render
from mokuroku.search.folding import fold
from mokuroku.settings import Settings

_OPENS, _CLOSES = b"<!--volumes-->", b"<!--/volumes-->"
_NEIGHBOURS = 10  # on each side
_IN_ORDER = str.maketrans("上前中下後", "11233")
_KANJI_NUMBER = re.compile("(?=[〇一二三四五六七八九十])([二三四五六七八九]?十)?([〇一二三四五六七八九]*)")
_DIGITS = str.maketrans("〇一二三四五六七八九", "0123456789")


class Group(NamedTuple):
    path: str
    label: str
    members: list[tuple[str, str, str]]  # number, path and line


def memberships(record: Bibliographic) -> list[Membership]:
    found = [("set", record.title, record.first(VOLUME))] if record.first(VOLUME) else []
    for area in record.areas:
        if area.kind == "series":
            said = dict(reversed(area.elements))
            found.append(("series", said.get("series_title", ""), said.get("series_numbering", "")))
    publisher = record.first("publisher")
    return [
        Membership(f"{kind}/{digest(f'{fold(title) or title} {fold(publisher)}')}", title, number, _order(number))
        for kind, title, number in found
        if title
    ]


def group_files(group: Group, settings: Settings) -> Iterator[tuple[str, bytes]]:
    for page, members in paged(group.path, group.members, len(group.members)):
        html = render("group.html", page.path, settings, group=group, members=members, page=page)
        yield page.path + ".html", html.encode()


def volume_lists(group: Group, settings: Settings) -> Iterator[tuple[str, bytes]]:
    """For each volume of a set: its page's file, and its list of fellows, which is empty if it has none."""
    for at, (_, path, _) in enumerate(group.members):
        near = group.members[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS + 1]
        html = render("volumes.html", path, settings, group=group, near=near) if len(near) > 1 else ""
        yield path + ".html", html.encode()


def with_volumes(page: bytes, volumes: bytes) -> bytes:
    """A record's page is made before its fellows are known, and they may change while it does not."""
    before, opens, rest = page.partition(_OPENS)
    _, closes, after = rest.partition(_CLOSES)
    return before + opens + volumes + closes + after if closes else page


def _order(number: str) -> str:
    """2 before 10, 二 before 十, and 上 before 下."""

    def arabic(found: re.Match[str]) -> str:
        units = found[2].translate(_DIGITS)
        return (found[1][:-1].translate(_DIGITS) or "1") + (units or "0") if found[1] else units

    text = _KANJI_NUMBER.sub(arabic, unicodedata.normalize("NFKC", number))
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(9), re.sub(r"^[\[(第]+", "", text)).translate(_IN_ORDER)
