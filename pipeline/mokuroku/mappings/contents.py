"""The works that a contents note lists in running text: 冬の駅 / 山野花子 著 -- 春の坂 / 川辺一郎 著."""

import re

from mokuroku.mappings.punctuation import without_stop
from mokuroku.model.relation import Relation

_BETWEEN = re.compile(r" ?--+ ?| [—―]{1,2} |(?<=[ \u3000][著編訳作])\. ")
_NUMBERED = re.compile(
    r"((?:(?:v|vol|pt|no|Bd|t|ch)\. ?)?[0-9]{1,3}|第[0-9]{1,3}[巻章部編]|[上中下]巻)(?:[.:] | : |(?<=[巻章部編]) )(.+)"
)
_MOST_PARTS = 500


def parts_in(text: str) -> list[Relation]:
    """List the parts, each with any statement of responsibility. One title alone may be any remark, and makes none."""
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
