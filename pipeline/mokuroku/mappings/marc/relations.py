"""Contained works, traced series, and the linking fields."""

import re

from mokuroku.mappings.draft import MOST_SHARED, Draft
from mokuroku.mappings.identifiers import lccn
from mokuroku.mappings.marc import headings, titles, works
from mokuroku.mappings.marc.authority_numbers import matches_in
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.numbers import compact
from mokuroku.mappings.marc.rule import Rule
from mokuroku.mappings.punctuation import whole
from mokuroku.model.access_points import Contribution, Role
from mokuroku.model.marc import Subfields
from mokuroku.model.relation import KINDS, Number, Relation
from mokuroku.model.roles import creates

_BY_FIELD = {kind.marc: name for name, kind in KINDS.items()}
_BY_FIELD |= {"780": "continues", "7803": "continuesInPart", "785": "continuedBy", "7853": "continuedInPartBy"}
_CONTROL_NUMBER = re.compile(r"(?:(\([^()]*\)) ?)?(.+)")
_TITLE = "tfklmnoprs"
_NOTED = "abcdghikmnorstuxyz"


def named_work(draft: Draft, field: Linked, rule: Rule) -> bool:
    """A name. With a title, it is the author of a series, of a contained work or of a related one."""
    found = headings.name(draft, field, rule)
    if field.tag[0] == "1" or not (title := _title(field.subfields, _TITLE)):
        return found is not None
    kind = "series" if field.tag[0] == "8" else "part" if field.indicators[1] == "2" else "related"
    agents: tuple[Contribution, ...] = ()
    if found:
        is_creator = not found.relators or creates(found.relators, draft.record.material, is_main_entry=True)
        agents = (Contribution(found.heading, Role.CREATOR if is_creator else Role.CONTRIBUTOR, found.relators),)
    _add(draft, field, Relation(kind, title, whole(field.subfields, "v"), (), field.reading(_title, _TITLE), agents))
    return True


def _title(subfields: Subfields, codes: str) -> str:
    start = next((at for at, (code, _) in enumerate(subfields) if code == "t"), len(subfields))
    return whole(subfields[start:], codes + "dg")  # after a title, these qualify it and not the name


def added_title(draft: Draft, field: Linked, rule: Rule) -> bool:
    """NDL leaves the indicator blank for a contained work too, whose title is then in the 505."""
    title = whole(field.subfields, rule.readings)
    if title and (field.indicators[1] == "2" or title in draft.parts):
        _add(draft, field, Relation("part", title, reading=field.reading(whole, rule.readings)))
        return True
    if title and "i" in dict(field.subfields):
        return _add(draft, field, Relation("related", title, reading=field.reading(whole, rule.readings)))
    if title and field.tag == "730":
        draft.added_works.append(works.name_in(draft, field))
    return bool(title) and titles.other_title(draft, field, rule)


def traced_series(draft: Draft, field: Linked, rule: Rule) -> bool:
    """The controlled title stands in the description too, where the record transcribes none."""
    if not draft.has_series_statement:
        titles.series_statement(draft, field, rule)
    if title := whole(field.subfields, "anp"):
        _add(draft, field, Relation("series", title, whole(field.subfields, "v"), (), field.reading(whole, "anp")))
    return bool(title)


def linking_entry(draft: Draft, field: Linked, rule: Rule) -> bool:
    """First indicator 1 says that a 580 has the note."""
    kind = _BY_FIELD.get(field.tag + field.indicators[1]) or _BY_FIELD[field.tag]
    if kind == "mergedToForm" and field.subfields is not draft.last_785:  # only the last is the new title
        kind = "related"
    text = whole([(code, "ISSN " * (code == "x") + value) for code, value in field.subfields], _NOTED)
    if text and field.indicators[0] != "1":
        label = KINDS["part" if kind == "host" and draft.in_japanese else kind].label
        draft.note(text if "i" in dict(field.subfields) else f"{draft.in_its_language(label)}: {text}")
    title, name = whole(field.subfields, "t") or whole(field.subfields, "s"), whole(field.subfields, "a")
    relation = Relation(kind, title or name, whole(field.subfields, "g"), (), field.reading(whole, "t"))
    return _add(draft, field, relation._replace(statement=name if title else "")) or bool(text)


def _add(draft: Draft, field: Linked, relation: Relation) -> bool:
    designator = whole(field.subfields, "i").rstrip(":： ")
    matches = matches_in(field.main, draft.record.agency, draft.from_ndl)
    relation = relation._replace(numbers=_numbers(draft, field.main), designator=designator, matches=matches)
    if relation.label:
        draft.relate(relation)
    return bool(relation.label)


def _numbers(draft: Draft, subfields: Subfields) -> tuple[Number, ...]:
    """Control numbers come first: an ISSN or an ISBN may be on several records."""
    control, standard = [], []
    for code, value in subfields:
        if code == "w" and (found := _CONTROL_NUMBER.fullmatch(value.strip(" ."))):
            agency = found[1] or f"({draft.record.agency})"
            control.append((agency, lccn(found[2]) if agency == "(DLC)" else found[2]))
            if not draft.record.agency and agency == f"({draft.cataloguer})":  # records without a 003
                control.append(("()", found[2]))
        elif code in "xz" and (number := compact(value.removeprefix("ISSN").partition("(")[0])):
            standard.append(("ISSN" if code == "x" else "ISBN", number))
    return tuple(dict.fromkeys(control + standard))[:MOST_SHARED]
