"""Put each subdivided subject under its first part, and each class under the one above it.

A broader heading that no record uses is implied by those under it, and lasts as long as they do.
"""

import heapq
import re
from functools import cache

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.headings import HeadingWriter
from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.linking.usage import label_key
from mokuroku.mappings.marc.headings import class_heading, id_of_a_subject
from mokuroku.model.heading import NAME_KINDS, Heading, HeadingKind, Reading
from mokuroku.model.iris import heading_path, unescaped

_KANA, _KANJI, _DASH = "[ぁ-ー]", "[\\u3400-\\u9fff]", " ?[－―—─‐-]{1,2} ?"
_SUBDIVISION = re.compile(f" ?--(?!-)|(?<={_KANJI}){_DASH}(?={_KANJI}|{_KANA})|(?<={_KANA}){_DASH}(?={_KANJI})")
"""Two hyphens, or a dash as people type it. Between two kana, a dash may be a long vowel."""


def settle(contents: Contents, headings: HeadingWriter, is_update: bool) -> None:
    """Bring the touched headings' places up to date, and touch whichever others that changes."""
    subjects = _Subjects(contents)
    touched = headings.touched_under("subject")
    changed = [other for path in touched for other in subjects.place(path)]
    if is_update:
        changed += [
            other for path in (*touched, *headings.touched_under("name")) for other in subjects.reconsider(path)
        ]
    headings.touch([*changed, *_place_classes(contents, headings.touched_under("class"))])


def _place_classes(contents: Contents, paths: list[str]) -> list[str]:
    """Place some classes and those above them. The narrowest come first, since a class may exist only for those."""
    changed: list[str] = []
    seen, waiting = set(paths), sorted(map(_narrowest_first, paths))
    while waiting:
        path = heapq.heappop(waiting)[1]
        _, scheme, notation = path.split("/", 2)
        exists = (
            contents.lists.size(path) or contents.headings.first_to_cite(path) or contents.hierarchy.implied_at(path)
        )
        above = contents.classes.broader(scheme, unescaped(notation)) if exists else None
        heading = class_heading(scheme, above) if above else None
        for other in contents.hierarchy.set_implied(path, heading_path(heading) if heading else None, heading):
            changed.append(other)
            if other not in seen:
                seen.add(other)
                heapq.heappush(waiting, _narrowest_first(other))
    return changed


def _narrowest_first(path: str) -> tuple[list[int], str]:
    """Return a key for the reverse of the order of paths. A class sorts after every class that is above it."""
    return [*(-ord(character) for character in path), 0], path


class _Subjects:
    def __init__(self, contents: Contents) -> None:
        self._contents, self._authorities = contents, AuthorityIndex(contents.db)
        self._meant_by = cache(self._find)

    def place(self, path: str) -> list[str]:
        """Put a subject under its first part, if it has one. Return the headings that this changes."""
        heading = self._current(path)
        if not (first := heading and _first_part(heading)):
            return self._contents.hierarchy.set_implied(path, None, None)
        return self._contents.hierarchy.set_implied(path, self._meant_by(first), first, label_key(first.label))

    def reconsider(self, path: str) -> list[str]:
        """Find again what a first part means, where a heading has or had its label. Return the headings that this changes."""
        hierarchy, forms = self._contents.hierarchy, (self._contents.headings.summary(path), self._current(path))
        return [
            other
            for key in {label_key(form.label) for form in forms if form}
            for first in hierarchy.implied_under(key)
            for other in hierarchy.move_implied(first, key, self._meant_by(first))
        ]

    def _current(self, path: str) -> Heading | None:
        """Return a heading as its authority record has it, or else as the records use it."""
        has_authority = self._contents.headings.has_authority(path)
        own = self._authorities.heading_of(unescaped(path.partition("/")[2])) if has_authority else None
        return own or self._contents.usage.used_as(path)

    def _find(self, first: Heading) -> str:
        """Return the path of the heading that a first part means. If there is none, or several, it is a heading itself."""
        key = label_key(first.label)
        labelled = filter(None, map(self._current, self._contents.usage.once_labelled(key)))
        candidates = [one for one in labelled if label_key(one.label) == key and _may_be(first, one)]
        best = max((_likeness(first, one) for one in candidates), default=None)
        chosen = [one for one in candidates if _likeness(first, one) == best]
        return heading_path(chosen[0] if len(chosen) == 1 else first)


def _first_part(heading: Heading) -> Heading | None:
    """Return what a subject has before its subdivisions, as a heading with no number."""
    if heading.first:
        return heading.first
    label, *subdivisions = _SUBDIVISION.split(heading.label, maxsplit=1)
    if not (label and subdivisions):
        return None
    reading = Reading(*(_SUBDIVISION.split(form)[0] if "--" in form else "" for form in heading.reading))
    key = id_of_a_subject("keyword" if heading.kind == HeadingKind.KEYWORD else heading.scheme, label, heading.facet)
    return Heading(
        heading.kind,
        key,
        label,
        reading,
        scheme=heading.scheme,
        romanised_as=heading.romanised_as,
        facet=heading.facet,
    )


def _may_be(first: Heading, other: Heading) -> bool:
    """Tell whether a first part may mean a heading with its label. Some sources do not show which parts are names."""
    if first.kind in NAME_KINDS:
        return other.kind in NAME_KINDS
    if other.kind in NAME_KINDS:
        return first.facet == "topic"
    is_of_its_scheme = other.scheme == first.scheme or not (other.scheme and first.scheme)
    return is_of_its_scheme and "--" not in other.label and (other.facet == "genre") == (first.facet == "genre")


def _likeness(first: Heading, other: Heading) -> tuple[bool, ...]:
    """Rank a heading that a first part may mean. One with an authority number is preferred to one with none."""
    is_numbered = bool(other.number or other.match) or not other.id.startswith("x")
    return other.kind == first.kind, other.scheme == first.scheme, is_numbered, other.id == first.id
