"""Where two profiles differ, by rule, and whether every record that meets one meets the other."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType
from typing import NamedTuple

from mokuroku.model.finding import ERROR
from mokuroku.model.namespaces import DESCRIPTION
from mokuroku.model.traits import Trait
from mokuroku.profiles.choice import Profile
from mokuroku.profiles.dsp.model import Dsp, Statement, Template
from mokuroku.profiles.ncr import vocabulary
from mokuroku.profiles.ncr.chapters import Chapter
from mokuroku.profiles.ncr.levels import ABOVE, NcrProfile
from mokuroku.profiles.ncr.naming import Name, chapter_of, name_of
from mokuroku.profiles.shacl import presence
from mokuroku.profiles.shacl.compiler import rules_by_property
from mokuroku.profiles.shacl.constraints import Constraint, constraints, of_resource

Place = tuple[str, ...]
"""The properties that lead from a record to a value. NCR's go by their keys, which all materials share."""

_OF_NCR_FORM = ("kind", "class", "template", "undescribed", "language")
"""Every description that is written in NCR's terms has these right, so they tell no two such profiles apart."""


@dataclass(frozen=True, slots=True)
class Rule:
    """All that a profile says of one property in one place."""

    name: Name
    minimum: int = 0
    maximum: int | None = None
    is_binding: bool = True  # a wrong count is an error, and not a warning
    unless: frozenset[Trait] = frozenset()
    expected_if: frozenset[Trait] = frozenset()
    values: tuple[tuple[Constraint, bool], ...] = ()  # each with whether it is binding
    options: frozenset[str] = frozenset()  # if it lists the values
    is_never_blank: bool = False  # its own pattern refuses a blank value
    is_off: bool = False  # the library has switched it off
    is_above: bool = False  # the level allows it only because it is a floor
    is_intricate: bool = False  # it has alternatives, or counts several properties together

    def differs_from(self, other: "Rule") -> bool:
        return replace(self, name=other.name) != other


class Difference(NamedTuple):
    first: Rule | None  # None where a profile does not have the property
    second: Rule | None


class Implication(NamedTuple):
    """Whether every record that meets one profile meets another."""

    holds: bool | None  # None if that cannot be told
    breakable: list[Name]  # the other's rules that such a record can break
    undecided: list[Name]  # those that could not be compared


class Terms(NamedTuple):
    """How a profile is read when it judges."""

    exact: bool = False
    severities: Mapping[str, str] = MappingProxyType({})  # a library's own, by rule


_AS_WRITTEN = Terms()


class _Rules(NamedTuple):
    by_place: dict[Place, Rule]
    is_closed: bool
    is_whole: bool  # nothing of the profile is left out of `by_place`


def differences(first: Profile, second: Profile, terms: Terms = _AS_WRITTEN) -> list[Difference]:
    """List the rules that differ, in the order of the first profile and then of the second."""
    ours, theirs = _rules_of(first, terms).by_place, _rules_of(second, terms).by_place
    pairs = (Difference(ours.get(place), theirs.get(place)) for place in ours | theirs)
    return [pair for pair in pairs if not (pair.first and pair.second) or pair.first.differs_from(pair.second)]


def implication(
    met: Profile, other: Profile, of_met: Terms = _AS_WRITTEN, of_other: Terms = _AS_WRITTEN
) -> Implication:
    """Tell whether a record that is valid by `met` is valid by `other`, each read on its own terms.

    For two materials it tells that of their demands alone, since no record is of both.
    """
    given, wanted = _rules_of(met, of_met), _rules_of(other, of_other)
    if are_of_two_materials(met, other):
        given = _without_unused(given, wanted)
    verdicts = [(_follows(place, given, rule), rule.name) for place, rule in wanted.by_place.items()]
    for place, rule in given.by_place.items() if wanted.is_closed else ():
        if place not in wanted.by_place and place[:-1] in ((), *wanted.by_place):
            verdicts.append((_follows(place, given, Rule(rule.name, maximum=0)), rule.name))
    is_too_open = wanted.is_closed and not given.is_closed
    breakable, undecided = ([name for verdict, name in verdicts if verdict is which] for which in (False, None))
    if breakable or is_too_open:
        if given.is_whole:
            return Implication(False, breakable, undecided)
        return Implication(None, [], breakable + undecided)
    if (wanted.is_whole and not undecided) or (met, of_met) == (other, of_other):
        return Implication(True, [], [])
    return Implication(None, [], undecided)


def are_of_two_materials(first: Profile, second: Profile) -> bool:
    """Tell whether each profile is of one material, and not of the same."""
    return len({_material_of(first), _material_of(second)} - {None}) == 2


def _material_of(profile: Profile) -> str | None:
    if isinstance(profile, NcrProfile):
        return profile.chapter.material
    if any(DESCRIPTION in template.targets for template in profile.templates):
        return None
    return chapter.material if (chapter := chapter_of(profile)) else None


def _without_unused(given: _Rules, other: _Rules) -> _Rules:
    """Take it that a record has no element that its own material lacks or does not use, though another material does."""
    lacking = {place: Rule(rule.name, maximum=0) for place, rule in other.by_place.items()}
    own = {
        place: replace(rule, is_binding=True) if rule.maximum == 0 else rule for place, rule in given.by_place.items()
    }
    return given._replace(by_place=lacking | own)


def _follows(place: Place, given: _Rules, wanted: Rule) -> bool | None:
    """Tell whether one profile's rules make sure of a rule of another. None means that it cannot be told."""
    if any(_most(given, place[:depth]) == 0 for depth in range(1, len(place))):
        return True  # nothing can stand there; whether something must is the rule of the place above
    rule, most = given.by_place.get(place, Rule(wanted.name)), _most(given, place)
    if rule.is_intricate or wanted.is_intricate:
        return True if not rule.differs_from(wanted) else None
    if wanted.is_binding:
        least = rule.minimum if rule.is_binding and rule.unless <= wanted.unless else 0
        if least < wanted.minimum or (wanted.maximum is not None and (most is None or most > wanted.maximum)):
            return False
    held = {constraint.shacl for constraint, is_binding in rule.values if is_binding}
    lacking = [one for one, is_binding in wanted.values if is_binding and one.shacl not in held]
    if rule.is_never_blank:
        lacking = [one for one in lacking if one.aspect != "blank"]
    if most == 0 or not lacking:
        return True
    if rule.options and any(one.aspect == "options" and is_binding for one, is_binding in rule.values):
        if any(one.aspect == "options" for one in lacking) and not rule.options <= wanted.options:
            return False
        return True if all(one.aspect in ("options", "blank") for one in lacking) else None
    # Two constraints on a value, such as two patterns, may say the same in other words.
    return None if any(is_binding and one.aspect not in ("kind", "blank") for one, is_binding in rule.values) else False


def _most(rules: _Rules, place: Place) -> int | None:
    if rule := rules.by_place.get(place):
        return rule.maximum if rule.is_binding else None
    return 0 if rules.is_closed else None


def _rules_of(profile: Profile, terms: Terms) -> _Rules:
    exact, severities = terms
    dsp = profile if isinstance(profile, Dsp) else profile.dsp(exact)
    chapter, root = chapter_of(dsp), presence.description_template(dsp) or dsp.templates[0]
    reached: list[str] = []
    rules = dict(_walk(dsp, root, (), reached, severities))
    if chapter:
        _settle_areas(rules, chapter)
    for key, demand in profile.demands.items() if isinstance(profile, NcrProfile) and not exact else ():
        if demand.status == ABOVE:
            place = (demand.element.area, key)
            rules[place] = replace(rules[place], is_above=True)
    has_more = any(any(of_resource(template)) or reached.count(template.id) != 1 for template in dsp.templates)
    return _Rules(rules, dsp.closed or dsp.exact, not (dsp.shacl or has_more))


def _walk(
    dsp: Dsp, template: Template, above: Place, reached: list[str], severities: Mapping[str, str]
) -> Iterator[tuple[Place, Rule]]:
    """Give the rules of a template and of those that it leads to. A template that is reached again is not entered."""
    reached.append(template.id)
    if reached.count(template.id) > 1:
        return
    chapter = chapter_of(dsp)
    for statement, *alternatives in rules_by_property(template):
        place = (*above, _key_of(statement, chapter))
        yield place, _rule(dsp, template, [statement, *alternatives], severities)
        if len(statement.templates) == 1 and not alternatives:
            yield from _walk(dsp, dsp.template(statement.templates[0]), place, reached, severities)


def _rule(dsp: Dsp, template: Template, group: list[Statement], severities: Mapping[str, str]) -> Rule:
    statement, extras = group[0], group[0].extras
    name = name_of(statement.properties, chapter_of(dsp), template.id, extras)

    def is_binding(aspect: str = "") -> bool:
        own = (aspect in ("pattern", "options") and extras.value_severity) or extras.severity
        return severities.get(name.rule, own) == ERROR

    is_ncr = vocabulary.term(statement.properties[0]) is not None
    found = [one for member in group for one in constraints(member, dsp) if not (is_ncr and one.aspect in _OF_NCR_FORM)]
    has_a_count = statement.minimum > 0 or statement.maximum is not None
    return Rule(
        name,
        statement.minimum,
        statement.maximum,
        is_binding() or not has_a_count,
        frozenset(statement.exempting_traits),
        frozenset(statement.telling_traits),
        tuple((one, is_binding(one.aspect)) for one in found),
        frozenset(map(repr, statement.literal.options)) if statement.literal else frozenset(),
        is_binding("pattern") and _refuses_blanks(extras.pattern),
        severities.get(name.rule) == "off",
        is_intricate=len(group) > 1 or len(statement.properties) > 1 or len(statement.templates) > 1,
    )


def _refuses_blanks(pattern: str) -> bool:
    """Tell whether a pattern refuses the empty text and short runs of spaces."""
    try:
        return not any(re.search(pattern, space * length) for space in " \u3000\t" for length in range(10))
    except re.error:
        return False


def _key_of(statement: Statement, chapter: Chapter | None) -> str:
    keys = {area.term.iri: key for key, area in chapter.areas.items()} if chapter else {}
    keys |= {element.term.iri: key for key, element in chapter.elements.items()} if chapter else {}
    return " ".join(keys.get(name, name) for name in statement.properties)


def _settle_areas(rules: dict[Place, Rule], chapter: Chapter) -> None:
    """Let each area say how firmly it is required: as its required elements are, and with their exemptions."""
    for area in (area for area in chapter.areas if (area,) in rules):
        inside = [rule for place, rule in rules.items() if place[0] == area and place[1:] and rule.minimum]
        if inside and rules[area,].minimum == 1:
            binding = [rule.unless for rule in inside if rule.is_binding]
            unless = frozenset.intersection(*binding) if binding else frozenset[Trait]()
            is_binding = rules[area,].is_binding or rules[area,].maximum is None
            rules[area,] = replace(rules[area,], minimum=int(bool(binding)), unless=unless, is_binding=is_binding)
