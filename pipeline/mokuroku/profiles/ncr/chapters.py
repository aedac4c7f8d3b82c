"""dsp/levels.toml joined with the ontologies: each material's areas and elements."""

import tomllib
from dataclasses import dataclass
from functools import cache
from typing import Any

from mokuroku import bundled
from mokuroku.model.message import Message
from mokuroku.model.namespaces import DESCRIPTION, OTHER_DESCRIPTION
from mokuroku.model.record import AREAS, NUMBER_LABELS, VOLUME, Area
from mokuroku.model.traits import Trait
from mokuroku.profiles.ncr import vocabulary
from mokuroku.profiles.ncr.vocabulary import Term

GENERAL = "general"
LEVELS = (1, 2, 3)
NEVER = 4  # as a level


@dataclass(frozen=True, slots=True)
class ChapterArea:
    key: str
    term: Term
    label: Message
    rule: str
    repeats: int


@dataclass(frozen=True, slots=True)
class Element:
    key: str
    area: str
    term: Term
    label: Message
    rule: str
    level: int
    required: bool
    repeats: int
    option: bool
    unused: bool
    evidence: str
    example: str
    unless: tuple[Trait, ...]  # a record with one of these need not have it
    expected_if: tuple[Trait, ...]  # a record with one of these should have it


@dataclass(frozen=True, slots=True)
class Chapter:
    material: str
    number: int
    description: Term
    areas: dict[str, ChapterArea]
    elements: dict[str, Element]
    remark: Message | None
    evidence: str  # for its list of areas

    @property
    def own_class(self) -> str:
        """Return the class that only this chapter's descriptions have. Every description has chapter 1's."""
        return OTHER_DESCRIPTION if self.material == GENERAL else self.description.iri

    def fit(self, areas: list[Area]) -> list[Area]:
        """The areas in this chapter's terms. What it has no term for goes to a wider element, or into a note."""
        if not [key for area in areas for key, _ in area.elements if not self._has(key)]:
            return areas
        fitted: list[Area] = []
        notes: list[tuple[str, str]] = []
        for area in areas:
            elements = [self._widened(area.kind, key, value) for key, value in area.elements]
            moved = area.kind == "identifier" and any(key == "note" for key, _ in elements)
            if moved:
                notes.append(("note", " ".join(f"({v})" if k == "qualification" else v for k, v in elements)))
            elif area.kind == "note":
                notes[:0] = elements
            else:
                fitted.append(area._replace(elements=elements))
        if notes:
            fitted.append(Area("note", notes))
        return sorted(fitted, key=lambda area: AREAS.index(area.kind))

    def _has(self, key: str) -> bool:
        """An unused element stays, to be warned of. The exception is the number that no cataloguer chose to put there."""
        if key == "standard_number":
            return not self.elements[key].unused
        return key in self.elements or key == VOLUME

    def _widened(self, kind: str, key: str, value: str) -> tuple[str, str]:
        if self._has(key):
            return key, value
        if kind == "material":
            return "material_details", value
        if key == "plate_number" and "publisher_number" in self.elements:
            return "publisher_number", value
        return "note" if self.elements["standard_number"].unused else "standard_number", NUMBER_LABELS[key] + value


@cache
def _table() -> dict[str, Any]:
    return tomllib.loads((bundled.DSP / "levels.toml").read_text("utf-8"))


def materials() -> list[str]:
    """In the order of their chapters, without chapter 1."""
    return [material for material in _table() if material != GENERAL]


@cache
def chapter(material: str) -> Chapter:
    own, number = _table()[material], _table()[material]["chapter"]
    areas = {}
    for key, row in _rows(own, "areas").items():
        term = vocabulary.named(row["term"], number)
        label, rule = vocabulary.label_in(term, number), vocabulary.rule_in(term, number)
        areas[key] = ChapterArea(key, term, label, rule, row.get("repeats", NEVER))
    area_of = {vocabulary.general(area.term.range): key for key, area in areas.items()}
    examples = _table()[GENERAL]["examples"] | own["examples"]
    elements = []
    for key, row in _rows(own, "elements").items():
        term = vocabulary.named(row["term"], number)
        elements.append(
            Element(
                key,
                area_of[vocabulary.general(term.domain)],
                term,
                vocabulary.label_in(term, number),
                vocabulary.rule_in(term, number),
                row["level"],
                row.get("required", False),
                row.get("repeats", NEVER),
                row.get("option", False),
                row.get("unused", False),
                row.get("evidence", "unconfirmed"),
                examples[key],
                tuple(map(Trait, row.get("unless", ()))),
                tuple(map(Trait, row.get("expected_if", ()))),
            )
        )
    elements.sort(key=lambda element: (element.rule.split(".")[1:], element.key == "qualification"))
    description = vocabulary.named(own["class"], number)
    remark = Message(**own["remark"]) if "remark" in own else None
    by_key, evidence = (
        {element.key: element for element in elements},
        "confirmed" if own.get("confirms") else "unconfirmed",
    )
    return Chapter(material, number, description, areas, by_key, remark, evidence)


def _rows(own: dict[str, Any], section: str) -> dict[str, dict[str, Any]]:
    inherited, changed = _table()[GENERAL][section], own.get(section, {})
    doubt = {} if own.get("confirms") else {"evidence": "unconfirmed"}
    return {key: inherited.get(key, {}) | doubt | changed.get(key, {}) for key in inherited | changed}


def chapter_of_class(iri: str) -> Chapter | None:
    found = vocabulary.term(DESCRIPTION if iri == OTHER_DESCRIPTION else iri)
    for material, row in _table().items():
        if found and (row["chapter"], row["class"]) == (found.chapter, found.name):
            return chapter(material)
    return None


def material_label(material: str) -> Message:
    """For a reader."""
    return Message("other", "その他") if material == GENERAL else chapter(material).description.label
