"""The rows by which a heading or a group is found: its folded forms, and the see-references in an index."""

import re
from collections.abc import Iterator

from mokuroku.catalog.tables.classes import ClassName
from mokuroku.catalog.tables.lists import FORMS, key_for
from mokuroku.linking.series import without_its_legal_form
from mokuroku.model.authority import Authority
from mokuroku.model.groups import Group
from mokuroku.model.heading import Heading, HeadingKind, Reading, caption
from mokuroku.model.iris import heading_path
from mokuroku.model.scripts import KANJI
from mokuroku.resources.kind import FurtherRow
from mokuroku.search.filing import filing_key
from mokuroku.search.folding import fold

WRITTEN, VARIANT, READ, SHORTENED = "written", "variant", "read", "shortened"
"""What a form is to its heading: the heading itself, one of its variants, a reading of either, or less than all of it."""

_PARTS_OF_A_NAME = re.compile("[．：［］]")
_QUALIFIER = re.compile(r" ?[(（][^()（）]*[)）]")
_WITH_ITS_KANJI = re.compile(r"[ぁ-ゖー]+ ?[(（]([\u3400-\u9fff]+)[)）]")
"""NDL adds the kanji to a subject in hiragana, as in ねこ (猫)."""


def form_rows(heading: Heading, authority: Authority | None, name: ClassName | None) -> Iterator[FurtherRow]:
    """Give a row for each text by which somebody may know a heading, the surest first. A person's have no dates."""
    is_a_person = heading.kind in (HeadingKind.PERSON, HeadingKind.FAMILY)
    variants = authority.variants if authority else []
    forms = [(heading.name if is_a_person else caption(heading), WRITTEN), (heading.label, WRITTEN)]
    forms += [(text, WRITTEN) for text in (*name.own, name.in_context)] if name else []
    forms += [(term.name, VARIANT) for term in variants]
    if heading.kind == HeadingKind.BODY:
        forms += [(bare, VARIANT) for text, _ in forms if (bare := without_its_legal_form(text)) != text]
    if is_a_person and heading.name.isascii():
        forms += [(text, SHORTENED) for text in _with_initials(heading.name)]
    forms += [(text, READ) for reading in (heading.reading, *(term.reading for term in variants)) for text in reading]
    forms += [(_QUALIFIER.sub("", text), SHORTENED) for text, _ in forms if "(" in text or "（" in text]
    if heading.kind == HeadingKind.SUBJECT and (glossed := _WITH_ITS_KANJI.fullmatch(heading.label)):
        forms.append((glossed[1], SHORTENED))
    forms += [(text, SHORTENED) for text in (_PARTS_OF_A_NAME.split(name.own.ja) if name else ())]
    path = heading_path(heading)
    for text, kind in dict.fromkeys(forms):
        if folded := text and fold(text):
            yield FORMS, key_for(folded, path), kind
        family, comma, given = text.partition(", ")
        if is_a_person and comma and not _is_japanese(text, kind) and (turned := fold(given + family)):
            yield FORMS, key_for(turned, path), kind


def group_form_rows(group: Group) -> list[FurtherRow]:
    forms = ((fold(group.label), WRITTEN), (fold(group.kana), READ))
    return [(FORMS, key_for(folded, group.path), kind) for folded, kind in forms if folded]


def reference_rows(index: str, authority: Authority) -> Iterator[FurtherRow]:
    """Give a row of an index for each variant of a heading, unless it would stand in the heading's own place."""
    own = _order(authority.term.label, authority.term.reading)
    for term in authority.variants:
        if (order := _order(term.label, term.reading)) != own:
            yield index, key_for(order, f"{authority.path} {term.label}"), term.label


def _with_initials(name: str) -> list[str]:
    """Return Netter, Frank H. and Netter, F. H. for Netter, Frank Henry."""
    family, _, given = name.partition(", ")
    if not (names := given.split()):
        return []
    initials = [f"{word[0]}." for word in names]
    shorter = (f"{family}, {' '.join([first, *initials[1:]])}" for first in (names[0], initials[0]))
    return [text for text in shorter if fold(text) != fold(name)]


def _order(label: str, reading: Reading) -> str:
    return filing_key(reading.kana or reading.latin or label)


def _is_japanese(name: str, kind: str) -> bool:
    """Tell whether a name is always written with the family name first. One in katakana may be a foreigner's."""
    return not name.isascii() if kind == READ else KANJI.search(name) is not None
