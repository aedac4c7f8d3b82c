"""Which records are versions of one work. A wrong join is worse than none, so a record with two candidates joins neither."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import NamedTuple

from mokuroku.linking.work_names import Name, Version
from mokuroku.model.groups import WORK, Group, Placement
from mokuroku.model.iris import digest, segment
from mokuroku.search.folding import fold_for_ids

_MOST_COMPARED = 200
"""If more versions than this differ under one creator and title, that title tells nothing."""
_LONG_SUBTITLE = 10  # characters
_SAME_RUN = 2  # years


@dataclass(eq=False)
class _Work:
    path: str
    versions: list[Version] = field(default_factory=list)
    files: set[str] = field(default_factory=set)  # the authority files that have a number for it


class _Evidence(NamedTuple):
    """A name, with what else its version says that may tell two works apart."""

    name: Name
    has_a_stated_title: bool
    marks: tuple[str, ...]
    edition: int


def place(versions: list[Version]) -> dict[str, Placement]:
    """Put versions into works, by their paths. A work needs two records, or one and a number in an authority file."""
    versions = _without_parts(versions)
    every_mark = zip_longest(*(version.marks for version in versions), fillvalue="")
    has_namesakes = any(len(set(marks) - {""}) > 1 for marks in every_mark)
    aliases = {version.path: _path_after(version, has_namesakes) for version in versions}
    works: list[_Work] = []
    known: dict[str, set[tuple[_Work, _Evidence]]] = defaultdict(set)
    for alike in _surely_the_same(versions):
        files, evidence = {_file_of(match.value) for one in alike for match in one.matches}, _evidence_in(alike)
        candidates = _candidates(evidence, known)
        if candidates is not None:
            candidates = [work for work in candidates if work.files.isdisjoint(files)]
        if candidates and len(candidates) == 1:
            work = candidates[0]
        elif files or candidates == []:
            works.append(work := _Work(aliases[alike[0].path]))
        else:
            continue
        work.versions += alike
        work.files |= files
        for one in evidence:
            known[one.name.key].add((work, one))
    return {
        version.path: Placement(work.path, aliases[version.path])
        for work in works
        if sum(not version.is_an_authority for version in work.versions) >= (1 if work.files else 2)
        for version in work.versions
    }


def describe(path: str, versions: list[Version]) -> Group:
    """Describe a work by its authority record, or else by a uniform or original title, or else by its first edition.

    If all its records have one title, that is its name: their original may be of a greater whole.
    """
    readings = {name.key for one in versions for name in one.names if name.is_romanised}

    def rank(one: Version) -> tuple[bool, bool, bool, str, str]:
        is_only_a_reading = any(name.key in readings and not name.is_romanised for name in one.names[:1])
        return not one.is_an_authority, is_only_a_reading, not one.is_stated, one.number or "~", one.path

    ranked = sorted(versions, key=rank)
    first, names = ranked[0], next(({name for _, _, name in one.creators} for one in ranked if one.creators), set())
    # A record that only a number has joined may name others too, such as an editor.
    creators = {
        path: label for one in ranked[::-1] for path, label, name in one.creators if name in names or not one.ids
    }
    has_one_title = len({one.issue.title for one in versions}) == 1 and not any(one.ids for one in versions)
    return Group(
        path,
        label := first.issue.title if has_one_title else first.label,
        next((one.kana for one in ranked if one.kana and one.label == label), ""),
        creators=tuple(sorted(creators.items())),
        matches=tuple({match.value: match for match in sorted(m for one in ranked for m in one.matches)}.values()),
        authority=first.path if first.is_an_authority else "",
    )


def _without_parts(versions: list[Version]) -> list[Version]:
    """Take a name away from the parts of a whole that share it, as the three books of one original do.

    Parts come from one publisher at about one time. They have titles of their own, which they keep, or else numbers in
    one series.
    """
    runs: dict[tuple[str, str], list[Version]] = defaultdict(list)
    for version in versions:
        if not version.ids and version.issue.imprint:
            runs[version.names[0].key, version.issue.imprint].append(version)
    kept = {version.path: version for version in versions}
    for run in runs.values():
        for version in run:
            ours = version.issue
            near = (
                [one.issue for one in run if abs(one.issue.year - ours.year) <= _SAME_RUN]
                if len(run) <= _MOST_COMPARED
                else []
            )
            same_title = [one for one in near if fold_for_ids(one.title) == fold_for_ids(ours.title)]
            own_names = [name for name in version.names if not name.is_stated]
            if not near or any(one.series == ours.series and one.number != ours.number for one in same_title):
                del kept[version.path]
            elif len(same_title) < len(near) and version.is_stated:
                kept[version.path] = version._replace(names=own_names)
    return [version for version in kept.values() if version.ids or version.names]


def _surely_the_same(versions: list[Version]) -> Iterator[list[Version]]:
    """Give the versions that share a number, and then those that name their work in the very same way. The surest come first."""
    numbered = sorted((one for one in versions if one.ids), key=_rank_by_number)
    by_id: dict[str, list[Version]] = defaultdict(list)
    for version in numbered:
        for key in version.ids:
            by_id[key].append(version)
    given: set[str] = set()
    for first in numbered:
        found, waiting = [], [first]
        while waiting:
            if (version := waiting.pop()).path not in given:
                given.add(version.path)
                found.append(version)
                waiting += [other for key in version.ids for other in by_id.pop(key, ())]
        if found:
            yield found
    named: dict[tuple[bool, bool, int, Name, tuple[str, ...]], list[Version]] = defaultdict(list)
    for version in sorted(one for one in versions if not one.ids):
        name = version.names[0]
        named[not name.is_stated, not name.subtitle, version.marks.count(""), name, version.marks].append(version)
    yield from (named[key] for key in sorted(named))


def _rank_by_number(version: Version) -> tuple[bool, bool, str, str]:
    key = _own_id(version)
    return not version.is_an_authority, key.startswith("x"), key, version.path


def _own_id(version: Version) -> str:
    """Return an authority's own id, or that of a record's ids which is a plain number and not a digest."""
    return version.ids[0] if version.is_an_authority else min(version.ids, key=lambda key: (key.startswith("x"), key))


def _path_after(version: Version, has_namesakes: bool) -> str:
    """Return the path of a work that is named after a version."""
    if version.ids:
        return f"{WORK}/{segment(_own_id(version))}"
    name = version.names[0]
    return f"{WORK}/x" + digest(f"{name.key} {name.subtitle} {' '.join(version.marks) if has_namesakes else ''}")


def _file_of(number: str) -> str:
    """Return the authority file that a number or an IRI is of. No file has two numbers for one work."""
    return number.partition(")")[0] if number.startswith("(") else number.rpartition("/")[0]


def _evidence_in(versions: list[Version]) -> set[_Evidence]:
    return {_Evidence(name, one.is_stated, one.marks, one.edition) for one in versions for name in one.names}


def _candidates(evidence: set[_Evidence], known: dict[str, set[tuple[_Work, _Evidence]]]) -> list[_Work] | None:
    """List the works that have one of these names, and of which nothing shows that they are others.

    Return None if too many have it to compare them.
    """
    agreeing, differing = set[_Work](), set[_Work]()
    for ours in evidence:
        if len(others := known[ours.name.key]) > _MOST_COMPARED:
            return None
        for work, theirs in others:
            if _shows_two_works(ours, theirs):
                differing.add(work)
            elif _shows_one_work(ours, theirs):
                agreeing.add(work)
    return list(agreeing - differing)


def _shows_two_works(one: _Evidence, other: _Evidence) -> bool:
    """Tell whether the creators are namesakes, or the contents or the subtitles differ.

    A numbered edition may change some words of a long subtitle.
    """
    if any(ours and theirs and ours != theirs for ours, theirs in zip(one.marks, other.marks, strict=False)):
        return True
    ours, theirs = one.name.subtitle, other.name.subtitle
    if not ours or not theirs or ours == theirs:
        return False
    are_editions = one.edition and other.edition and one.edition != other.edition
    return not (are_editions and _are_long_and_alike(ours, theirs))


def _are_long_and_alike(one: str, other: str) -> bool:
    """Compare two subtitles. They are put in order, since the measure depends on which comes first."""
    first, second = sorted((one, other))
    return min(len(one), len(other)) >= _LONG_SUBTITLE and SequenceMatcher(None, first, second).ratio() > 0.5


def _shows_one_work(one: _Evidence, other: _Evidence) -> bool:
    """Tell whether a shared name is enough. Two own titles are not, if they only sound alike or both have originals."""
    if one.name.is_stated or other.name.is_stated:
        return True
    only_sound_alike = one.name.is_romanised and other.name.is_romanised
    return not (only_sound_alike or (one.has_a_stated_title and other.has_a_stated_title))
