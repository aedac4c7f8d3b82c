"""The works that a contents note lists in running text: 冬の駅 / 山野花子 著 -- 春の坂 / 川辺一郎 著."""

import re

from mokuroku.mappings.punctuation import without_stop
from mokuroku.model.relation import Relation

_BETWEEN = re.compile(r" ?--+ ?| [—―]{1,2} |(?<=[ \u3000][著編訳作])\. ")
_NUMBERED = re.compile(
    r"((?:(?:v|vol|pt|no|Bd|t|ch)\. ?)?[0-9]{1,3}|第[0-9]{1,3}[巻章部編]|[上中下]巻)(?:[.:] | : |(?<=[巻章部編]) )(.+)"
)
_TRACK = re.compile(r"\(([0-9]{1,3})\)")
_DISC = re.compile(r"(?i)[〈<]?(?:disc|ディスク|cd|dvd) ?[0-9]*[〉>]? *$")
_MOST_PARTS = 500


def parts_in(text: str) -> list[Relation]:
    """List the parts, each with any statement of responsibility. One title alone may be any remark, and makes none."""
    if tracks := _tracks(text):
        return tracks
    items = [without_stop(item) for piece in _BETWEEN.split(text, _MOST_PARTS) if (item := piece.strip())]
    if len(items) == 1 and items[0].count(" / ") != 1:
        return []
    parts = []
    for item in items:
        title, _, statement = item.partition(" / ")
        numbering, title = numbered.groups() if (numbered := _NUMBERED.fullmatch(title)) else ("", title)
        if title.strip(". "):
            parts.append(Relation("part", title, numbering, statement=statement))
    return parts


def _tracks(text: str) -> list[Relation]:
    """List the pieces of a recording, which NDL gives as (1)冬の駅(2)春の坂. On each disc the numbers begin again."""
    if "(2)" not in text or len(pieces := _TRACK.split(text, _MOST_PARTS)) < 5 or len(pieces[0]) > 20:
        return []
    tracks: list[tuple[int, str]] = []
    for number, title in zip(map(int, pieces[1::2]), pieces[2::2], strict=True):
        if number == 1 or (tracks and number == tracks[-1][0] + 1):
            tracks.append((number, title))
        elif tracks:  # a number within a title
            tracks[-1] = (tracks[-1][0], f"{tracks[-1][1]}({number}){title}")
    if pieces[0].strip() and not _DISC.fullmatch(pieces[0]):
        return []
    titled = [(number, without_stop(_DISC.sub("", title).strip(" -")).partition(" / ")) for number, title in tracks]
    return [Relation("part", title, str(number), statement=by) for number, (title, _, by) in titled if title]
