"""search.html on a static host, and the files that its script reads."""

import json
import re
import threading
from collections.abc import Iterable
from functools import cache, partial
from itertools import groupby
from weakref import WeakKeyDictionary

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables import customisation
from mokuroku.catalog.tables.searched import FOLDER, Searched, Segment
from mokuroku.model.message import Message
from mokuroku.pages.reference.cached import cached
from mokuroku.pages.resource import Resource, split
from mokuroku.pages.templates import theme_of
from mokuroku.profiles.ncr.chapters import GENERAL, material_label, materials
from mokuroku.search import folding, query, shards, spellings, typed

PAGE, INDEX, TABLES = "search", f"{FOLDER}/index", f"{FOLDER}/tables"

SCRIPTS = frozenset(f"assets/{name}.js" for name in ("search", "shards", "query", "folding"))
"""They must match the layout of the index, which may change with each release, so a library cannot replace them."""

_IN_A_BLOCK = 8  # records' lines, for a list of hits
_MADE: WeakKeyDictionary[Snapshot, dict[int, list[bytes]]] = WeakKeyDictionary()
"""A segment's shards take seconds to make, so no run of requests makes them twice."""
_MAKING = threading.Lock()


def stems(snapshot: Snapshot) -> list[str]:
    return [INDEX, TABLES, *(f"{FOLDER}/{segment.first}" for segment in _segments(snapshot))]


def outdated_stems(snapshot: Snapshot, files: Iterable[str]) -> list[str]:
    """List the segments that a site with some `files` lacks, has in another state, or should no longer have."""
    held = {".".join(name.split(".")[:2]) for name in files if split(name)[0] not in (INDEX, TABLES)}
    current = {f"{FOLDER}/{_name(segment)}" for segment in _segments(snapshot)}
    return sorted({split(name)[0] for name in held ^ current})


def notices(snapshot: Snapshot) -> list[Message]:
    """Name the library's own copies of the search's scripts, which are not used."""
    if not (listed := ", ".join(sorted(SCRIPTS & customisation.files(snapshot.db, customisation.SITE).keys()))):
        return []
    en = f"warning: your own {listed} is not used, since the search's scripts must match this release's index"
    return [Message(en, f"警告: 検索のスクリプトは索引と同じ版でなければならないため、独自の {listed} は使いません")]


def page(snapshot: Snapshot) -> bytes:
    has_an_index = not snapshot.settings.server_uri and Searched(snapshot.db)
    return theme_of(snapshot).page("static_search.html" if has_an_index else "absent.html", PAGE)


def resource(snapshot: Snapshot, path: str) -> Resource:
    if snapshot.settings.server_uri:
        return {}
    if path == TABLES:
        return cached(snapshot, path, {".json": _tables})
    if path == INDEX:
        return {".json": partial(_manifest, snapshot)}
    named = re.fullmatch(f"{FOLDER}/(0|[1-9][0-9]{{0,8}})", path)
    if not (named and (segment := Searched(snapshot.db).segment(int(named[1])))):
        return {}
    found: Resource = {}
    for block, numbers in groupby(segment.numbers, key=lambda number: (number - segment.first) // _IN_A_BLOCK):
        found[f".{segment.digest}.{block}.json"] = partial(_lines, snapshot, list(numbers))
    for at in range(shards.shard_count(len(segment.numbers))):
        found[f".{segment.digest}.{at}.bin"] = partial(_shard, snapshot, segment, at)
    return found


def _segments(snapshot: Snapshot) -> list[Segment]:
    return [] if snapshot.settings.server_uri else Searched(snapshot.db).segments()


def _name(segment: Segment) -> str:
    """Return how a segment's files begin. It changes with their content, so that no cache can mix two states."""
    return f"{segment.first}.{segment.digest}"


def _manifest(snapshot: Snapshot) -> bytes:
    segments = [
        {"name": _name(segment), "first": segment.first, "shardCount": shards.shard_count(len(segment.numbers))}
        for segment in _segments(snapshot)
    ]
    return _as_json({"block": _IN_A_BLOCK, "segments": segments})


def _shard(snapshot: Snapshot, segment: Segment, at: int) -> bytes:
    with _MAKING:
        if segment.first not in (made := _MADE.setdefault(snapshot, {})):
            made[segment.first] = shards.shards(Searched(snapshot.db).texts(segment))
    return made[segment.first][at]


def _lines(snapshot: Snapshot, numbers: list[int]) -> bytes:
    entries = zip(numbers, snapshot.entries.numbered(numbers), strict=True)
    return _as_json({number: entry.as_a_hit for number, entry in entries})


@cache
def _tables() -> bytes:
    labels = {folding.fold(word): name for name in (*materials(), GENERAL) for word in (name, *material_label(name))}
    own = {"names": typed.NAMES, "fields": shards.KINDS_OF_FIELD, "kinds": shards.KINDS, "materials": labels}
    return _as_json(folding.tables() | spellings.TABLES | query.TABLES | own)


def _as_json(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode(errors="replace")
