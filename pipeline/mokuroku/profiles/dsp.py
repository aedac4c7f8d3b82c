"""A description set profile (DCMI working draft of 2008-03-31), whatever syntax it was written in.

`Extras` and `Dsp.closed` go beyond DSP, for DCTAP, 簡易DSP and a library's own rules.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from mokuroku.model.finding import ERROR

MANDATORY, OPTIONAL, DISALLOWED = "mandatory", "optional", "disallowed"


class Option(NamedTuple):
    text: str
    language: str = ""
    datatype: str = ""


@dataclass(frozen=True, slots=True)
class LiteralConstraint:
    options: tuple[Option, ...] = ()
    language: str = OPTIONAL
    languages: tuple[str, ...] = ()
    datatype: str = OPTIONAL
    datatypes: tuple[str, ...] = ()
    minimum: int = 0  # these two count a value's strings
    maximum: int | None = None


@dataclass(frozen=True, slots=True)
class ValueConstraint:
    template: str | None = None
    classes: tuple[str, ...] = ()
    uri: str = OPTIONAL
    uris: tuple[str, ...] = ()
    scheme: str = OPTIONAL
    schemes: tuple[str, ...] = ()
    strings: tuple[LiteralConstraint, ...] = ()


@dataclass(frozen=True, slots=True)
class Extras:
    severity: str = ERROR
    pattern: str = ""
    not_pattern: str = ""


@dataclass(frozen=True, slots=True)
class Statement:
    properties: tuple[str, ...]
    minimum: int = 0
    maximum: int | None = None
    kind: str | None = None  # literal or nonliteral
    literal: LiteralConstraint | None = None
    value: ValueConstraint | None = None
    sub_properties: bool = False  # the one property stands for its sub-properties too
    extras: Extras = Extras()
    label: str = ""
    line: int = field(default=0, compare=False)


@dataclass(frozen=True, slots=True)
class Template:
    id: str
    classes: tuple[str, ...] = ()
    statements: tuple[Statement, ...] = ()
    minimum: int = 0
    maximum: int | None = None
    standalone: str = "both"
    line: int = field(default=0, compare=False)


@dataclass(frozen=True, slots=True)
class Dsp:
    name: str
    templates: tuple[Template, ...]
    closed: bool = True

    def template(self, template_id: str) -> Template:
        return next(template for template in self.templates if template.id == template_id)
