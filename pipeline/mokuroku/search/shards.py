"""The index that a browser searches with no server. site/assets/shards.js reads it.

Records are in segments by their number, so that an update remakes only those that it touches. A segment's keys are
spread over shards by a hash, so that a query fetches only those that have its own. A key is a facet's whole
value, or one to three characters. Those that a longer term is put together from have their positions: a pair with a kanji,
and three with none in the middle, since pairs of kana or Latin letters are too common.

A shard is a run of keys, each followed by its postings and both preceded by their
length in bytes. A posting is the distance from the previous record, and a place: the kind of value, and any
position. All numbers are varints.
"""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import repeat

from mokuroku.search.fields import FIELDS, FROM_THE_START, PARTS
from mokuroku.search.folding import VALUE_BREAK
from mokuroku.search.indexing import END, START

KINDS = 16  # a place is a position times this, plus a kind

_KANJI, _LIGHT = "[\u3400-\U0010ffff]", "[!-\u33ff]"
_LIGHT_PAIRS = re.compile(f"(?=({_LIGHT}{{2}}))")
_PLACED = (re.compile(f"(?=({_KANJI}[^ ]|[^ ]{_KANJI}))"), re.compile(f"(?=([^ ]{_LIGHT}[^ ]))"))
_FIELDS = {name: parts for name, parts in FIELDS.items() if "." not in name and name not in ("person", "body", "name")}
_FIELDS_OF = {part: tuple(name for name, parts in _FIELDS.items() if part in parts) for part in PARTS}
_KINDS = list(filter(None, dict.fromkeys(_FIELDS_OF.values())))
"""Parts that are in the same fields are of one kind."""
_KIND_OF = {part: _KINDS.index(names) for part, names in _FIELDS_OF.items() if names}
_ANCHORED = {kind for kind, names in enumerate(_KINDS) if not {"id", *FROM_THE_START}.isdisjoint(names)}
_SHOWN = len(_KINDS)  # the title once more, as a list shows it, for ranking
_LONGEST_COMPARED = 300  # values of one kind

KINDS_OF_FIELD = {name: [kind for kind, names in enumerate(_KINDS) if name in names] for name in _FIELDS}
KINDS_OF_FIELD["shown title"] = [_SHOWN]


def shard_count(records: int) -> int:
    """About one for each record: a power of two, so that it seldom changes."""
    return 1 << (records - 1).bit_length()


def shards(texts: list[tuple[int, str]]) -> list[bytes]:
    """Make the shards of one segment, from each record's place in it and its text, in that order."""
    postings: dict[str, bytearray] = defaultdict(bytearray)
    latest: dict[str, int] = {}
    for record, text in texts:
        for key, place in _keys(*json.loads(text)):
            postings[key] += _varint(record - latest.get(key, 0)) + place
            latest[key] = record
    made = [bytearray() for _ in range(shard_count(len(texts)))]
    for key in sorted(postings):
        name, found = key.encode(errors="replace"), postings[key]
        made[_hash(key) % len(made)] += _varint(len(name)) + name + _varint(len(found)) + found
    return list(map(bytes, made))


def _keys(parts: dict[str, str], whole: dict[str, list[str]]) -> Iterator[tuple[str, bytes]]:
    by_kind: dict[int, list[str]] = defaultdict(list, {_SHOWN: whole["title"][:2]})
    for part in filter(_KIND_OF.__contains__, parts):
        by_kind[_KIND_OF[part]] += parts[part].split(VALUE_BREAK)
    for kind, values in by_kind.items():
        text = " ".join((START + value + END for value in values) if kind in _ANCHORED else _outermost(values))
        anywhere = {*text, *_LIGHT_PAIRS.findall(text)} - {" ", START, END}
        yield from zip(anywhere, repeat(_varint(kind)))
        yield from (
            (gram[1], _varint(gram.start() * KINDS + kind)) for grams in _PLACED for gram in grams.finditer(text)
        )
    yield from ((f" {facet} {value}", _varint(0)) for facet, values in whole.items() for value in set(values))


def _outermost(values: list[str]) -> Iterable[str]:
    """Whatever is found in a value is found in one that contains it."""
    kept: list[str] = []
    for value in sorted(values, key=len, reverse=True):
        if not any(value in longer for longer in kept[:_LONGEST_COMPARED]):
            kept.append(value)
    return kept


def _hash(key: str) -> int:
    """All years are in one shard, for a range."""
    found = 0
    for character in " year " if key.startswith(" year ") else key:
        found = (found * 131 + ord(character)) % 65521
    return found


@cache
def _varint(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([128 | number & 127]) + _varint(number >> 7)
