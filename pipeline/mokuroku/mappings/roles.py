"""Give each name of a record its roles, from its field or from its words in a statement of responsibility."""

import re
from typing import NamedTuple

from mokuroku.mappings.names import Named, compared, names_in, relators_of
from mokuroku.mappings.sounds import sounds_like
from mokuroku.model.access_points import Contribution, Role, without_repeats
from mokuroku.model.heading import Heading, HeadingKind
from mokuroku.model.record import Bibliographic
from mokuroku.model.roles import creates

MOST_MATCHED = 100
"""A heading is looked for among this many of the names in a record's statements."""

_KATAKANA = re.compile(r"[ァ-ヶー・=＝A-Z. ]*[ァ-ヶ][ァ-ヶー・=＝A-Z. ]*")
_LATIN = re.compile("[ -\u036f]+")
_LONGEST_NAME = 200


class Credit(NamedTuple):
    at: int  # in the record's access points
    relators: tuple[str, ...]  # that its field gives
    is_main_entry: bool
    is_for_whole: bool  # and not for one part or for the series, which never makes a creator


def settle(record: Bibliographic, credits: list[Credit]) -> None:
    """A name whose role cannot be told keeps the one that its tag suggests."""
    points = record.access_points
    silent = [points[credit.at].heading for credit in credits if not credit.relators]
    stated = _stated(record, silent) if silent else {}
    for at, given, is_main_entry, is_for_whole in credits:
        heading = points[at].heading
        if relators := given or stated.get(heading.id, ()):
            is_creator = is_for_whole and creates(relators, record.material, is_main_entry)
            role = Role.CREATOR if is_creator else Role.CONTRIBUTOR
            points[at] = Contribution(heading, role, relators, is_from_statement=is_for_whole and not given)
    creators = {point.heading.id for point in points if point.role == Role.CREATOR}
    record.access_points = [
        point for point in without_repeats(points) if point.role != Role.CONTRIBUTOR or point.heading.id not in creators
    ]


def _stated(record: Bibliographic, headings: list[Heading]) -> dict[str, tuple[str, ...]]:
    texts = [text for area in record.areas for key, text in area.elements if key.endswith("responsibility")]
    names = [named for text in dict.fromkeys([*texts, *record.other_statements]) for named in names_in(text)]
    names = [named for named in names[:MOST_MATCHED] if len(named.name) <= _LONGEST_NAME]
    spelt = [heading.name.replace(", ", "") for heading in headings]
    if spelt == [named.name for named in names] and len(set(spelt)) == len(spelt) and all(n.relators for n in names):
        return {heading.id: named.relators for heading, named in zip(headings, names, strict=True)}  # as most are
    forms = [compared(named.name) for named in names]
    found: dict[str, tuple[str, ...]] = {}
    unmatched, foreign = set(range(len(names))), []
    for heading in headings:
        own = compared(heading.name.partition(" (")[0] if heading.kind == HeadingKind.BODY else heading.name)
        places = [at for at, form in enumerate(forms) if form == own]
        places = places or [at for at, form in enumerate(forms) if _is_form_of(heading, own, names[at].name, form)]
        unmatched.difference_update(places)
        found[heading.id] = tuple(dict.fromkeys(code for at in places for code in _roles(names[at], forms[at], own)))
        if not places and heading.kind == HeadingKind.PERSON and _LATIN.fullmatch(heading.name):
            foreign.append(heading)
    spelled = [names[at] for at in sorted(unmatched) if _KATAKANA.fullmatch(names[at].name)]
    for heading in foreign if spelled else ():
        family = heading.name.partition(",")[0][:_LONGEST_NAME]
        alike = [named for named in spelled if sounds_like(re.split("[・. ]", named.name)[-1], family)]
        # Where no name sounds like it, the role is still known if all that are in katakana have the same.
        roles = {named.relators for named in alike or spelled * (len(foreign) <= len(spelled))}
        found[heading.id] = roles.pop() if len(roles) == 1 else ()
    return found


def _roles(named: Named, form: str, own: str) -> tuple[str, ...]:
    """The heading shows where the name ends, so in 佐々木健文 it can tell that 文 is a role."""
    return named.relators or (relators_of(named.name[-1]) if form[:-1] == own else ())


def _is_form_of(heading: Heading, own: str, name: str, form: str) -> bool:
    if len(own) < 2 or not form:
        return False
    if heading.kind != HeadingKind.PERSON:  # a heading often names only the parent body
        return own in form if len(own) > 3 else form.startswith(own)
    if form == compared(heading.reading.kana) or (form[:-1] == own and relators_of(name[-1])):
        return True
    family, _, given = heading.name.partition(",")
    words = [compared(word) for word in re.split(r"[ .・]", name) if word]
    is_direct = _LATIN.fullmatch(name) is not None and form.endswith(compared(family)) and len(words) > 1
    return (is_direct and compared(given)[:1] == form[:1]) or form == compared(given + family)
