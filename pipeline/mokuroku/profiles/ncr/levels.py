"""A material at a level: what it demands of each element, and its DSP."""

import re
from dataclasses import dataclass, replace
from functools import cache

from mokuroku.model.finding import ERROR, WARNING
from mokuroku.model.message import Message
from mokuroku.model.namespaces import local_name
from mokuroku.model.record import VOLUME, Area
from mokuroku.profiles.dsp.model import (
    DISALLOWED,
    NOT_BLANK,
    Dsp,
    Extras,
    LiteralConstraint,
    Option,
    Statement,
    Template,
    ValueConstraint,
)
from mokuroku.profiles.ncr.chapters import GENERAL, LEVELS, NEVER, Chapter, ChapterArea, Element, chapter, materials
from mokuroku.profiles.ncr.naming import chapter_of

REQUIRED, ALLOWED, ABOVE, UNUSED, FORBIDDEN = "required", "allowed", "above", "unused", "forbidden"

_NAME = re.compile(r"([a-z]+)-level([123])")
_PLAIN_TEXT = LiteralConstraint(language=DISALLOWED)  # as in the paper's Fig. 9


@dataclass(frozen=True, slots=True)
class Demand:
    element: Element
    status: str
    severity: str
    pattern: str = ""  # these are a library's own
    values: tuple[str, ...] = ()
    value_severity: str = ""
    not_pattern: str = ""
    why: Message | None = None

    @property
    def included(self) -> bool:
        return self.status in (REQUIRED, ALLOWED)


@dataclass(frozen=True, slots=True)
class NcrProfile:
    name: str
    chapter: Chapter
    level: int
    demands: dict[str, Demand]
    local: bool = False
    title: str = ""
    decisions: tuple[tuple[Message, Message], ...] = ()  # each option or alternative, and what the library chose

    def dsp(self, exact: bool = True) -> Dsp:
        """Return the paper's DSP, which forbids what is above the level, or else the level as a floor.

        A floor has the level's minima, and allows whatever level 3 does.
        """
        links, templates = [], []
        for area in self.chapter.areas.values():
            demands = [demand for demand in self.demands.values() if demand.element.area == area.key]
            statements = tuple(self._statement(demand, exact) for demand in demands)
            if exact and all(demand.status in (ABOVE, UNUSED) and demand.severity == ERROR for demand in demands):
                links.append(Statement((area.term.iri,), 0, 0, extras=Extras(evidence=self.chapter.evidence)))
            elif statements:
                link, template = self._area(area, statements, exact)
                links.append(link)
                templates.append(template)
        own_class = self.chapter.own_class
        root = Template(local_name(own_class), (own_class,), tuple(links), 1, 1, "yes")
        return Dsp(self.name, (root, *templates), closed=False, exact=exact)

    def evidence_for(self, demand: Demand) -> str:
        """Return how sure NCR's rule is, or nothing if the demand is a library's own."""
        standard = at_level(self.chapter.material, self.level).demands[demand.element.key]
        return demand.element.evidence if replace(demand, why=None) == standard else ""

    def _statement(self, demand: Demand, exact: bool) -> Statement:
        element, evidence = demand.element, self.evidence_for(demand)
        if not (demand.included or (demand.status == ABOVE and not exact)):
            severity = demand.severity if exact or demand.status == FORBIDDEN else WARNING
            return Statement((element.term.iri,), 0, 0, extras=Extras(severity, evidence=evidence))
        required = demand.status == REQUIRED
        repeats = element.repeats <= (max(self.level, element.level) if exact else LEVELS[-1])
        literal = LiteralConstraint(tuple(map(Option, demand.values))) if demand.values else _PLAIN_TEXT
        why = demand.why if demand.why and demand.not_pattern else Message("", "")
        extras = Extras(
            demand.severity,
            demand.value_severity,
            demand.pattern or (NOT_BLANK if required else ""),
            demand.not_pattern,
            *why,
            unless=" ".join(element.unless) if required else "",
            expected_if=" ".join(element.expected_if) if demand.status == ALLOWED else "",
            evidence=evidence,
        )
        return Statement((element.term.iri,), int(required), None if repeats else 1, "literal", literal, extras=extras)

    def _area(self, area: ChapterArea, statements: tuple[Statement, ...], exact: bool) -> tuple[Statement, Template]:
        severities = {statement.extras.severity for statement in statements if statement.minimum}
        minimum = int(bool(severities))
        maximum = None if area.repeats <= (self.level if exact else NEVER - 1) else 1
        template = Template(local_name(area.term.range), (area.term.range,), statements, minimum, maximum, "no")
        value = ValueConstraint((template.id,), template.classes)
        extras = Extras(WARNING if severities == {WARNING} else ERROR, evidence=self.chapter.evidence)
        return Statement((area.term.iri,), minimum, maximum, "nonliteral", value=value, extras=extras), template

    def cut(self, areas: list[Area]) -> list[Area]:
        """Only what the level includes, and only the first of what it does not repeat."""
        kept: list[Area] = []
        for area in areas:
            if kept and kept[-1].kind == area.kind and self.chapter.areas[area.kind].repeats > self.level:
                continue
            elements: list[tuple[str, str]] = []
            for key, value in area.elements:
                if key == VOLUME or (self.demands[key].included and self._has_room(key, elements)):
                    elements.append((key, value))
            if any(key not in (VOLUME, "qualification") for key, _ in elements):
                kept.append(Area(area.kind, elements))
        return kept

    def _has_room(self, key: str, elements: list[tuple[str, str]]) -> bool:
        return self.chapter.elements[key].repeats <= self.level or all(found != key for found, _ in elements)


@cache
def at_level(material: str, level: int) -> NcrProfile:
    demands = {}
    for key, element in chapter(material).elements.items():
        if element.unused:
            status = UNUSED
        elif element.level > level:
            status = ABOVE
        else:
            status = REQUIRED if element.required else ALLOWED
        demands[key] = Demand(element, status, WARNING if element.evidence == "doubtful" else ERROR)
    return NcrProfile(f"{material}-level{level}", chapter(material), level, demands)


def bundled() -> list[NcrProfile]:
    return [at_level(material, level) for material in materials() for level in LEVELS]


def by_name(name: str) -> NcrProfile | None:
    found = _NAME.fullmatch(name)
    return at_level(found[1], int(found[2])) if found and found[1] in (GENERAL, *materials()) else None


def with_exemptions(dsp: Dsp) -> Dsp:
    """Let any profile of NCR descriptions do without what an item cannot have, such as an article's publisher."""
    own = chapter_of(dsp)
    unless = {element.term.iri: " ".join(element.unless) for element in own.elements.values()} if own else {}

    def exempting(statement: Statement) -> Statement:
        if statement.minimum and (traits := unless.get(statement.properties[0])):
            return replace(statement, extras=replace(statement.extras, unless=traits))
        return statement

    return replace(
        dsp, templates=tuple(replace(t, statements=tuple(map(exempting, t.statements))) for t in dsp.templates)
    )
