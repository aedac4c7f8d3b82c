"""A description set profile (DCMI working draft of 2008-03-31), whatever syntax it was written in.

The `extras` and `Dsp.closed` go beyond DSP, for DCTAP, 簡易DSP and a library's own rules.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from mokuroku.model.finding import ERROR
from mokuroku.model.traits import Trait

MANDATORY, OPTIONAL, DISALLOWED = "mandatory", "optional", "disallowed"
NOT_BLANK = r"\S"  # as a pattern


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
    templates: tuple[str, ...] = ()  # DSP has at most one; the spreadsheet forms may offer a choice
    classes: tuple[str, ...] = ()
    uri: str = OPTIONAL
    uris: tuple[str, ...] = ()
    scheme: str = OPTIONAL
    schemes: tuple[str, ...] = ()
    strings: tuple[LiteralConstraint, ...] = ()


@dataclass(frozen=True, slots=True)
class Extras:
    """All are text, and empty if they do not apply."""

    severity: str = ERROR
    value_severity: str = ""  # of the pattern and the list of values, if not `severity`
    pattern: str = ""
    not_pattern: str = ""
    why_en: str = ""  # what it means to match not_pattern
    why_ja: str = ""
    node_kind: str = ""  # SHACL's name for a mixture that `type` cannot say
    stems: str = ""  # IRIs with spaces between
    min_length: str = ""
    max_length: str = ""
    min_inclusive: str = ""
    max_inclusive: str = ""
    label: str = ""
    note: str = ""
    rule: str = ""  # its number, where that is not NCR 1987's
    pattern_as_given: str = ""
    counted_together: str = ""  # "yes" if the counts are of all the alternatives of its property
    unless: str = ""  # names of traits with spaces between; a record with one of them need not meet the minimum
    expected_if: str = ""  # likewise; a record with one of them gets a warning if it lacks the element
    evidence: str = ""  # for a rule of NCR: confirmed, unconfirmed or doubtful


@dataclass(frozen=True, slots=True)
class Statement:
    properties: tuple[str, ...]
    minimum: int = 0
    maximum: int | None = None
    kind: str | None = None  # literal or nonliteral
    literal: LiteralConstraint | None = None
    value: ValueConstraint | None = None
    sub_properties: bool = False  # the first property stands for its sub-properties too
    extras: Extras = Extras()
    line: int = field(default=0, compare=False)

    @property
    def templates(self) -> tuple[str, ...]:
        return self.value.templates if self.value else ()

    @property
    def exempting_traits(self) -> list[Trait]:
        return _traits(self.extras.unless)

    @property
    def telling_traits(self) -> list[Trait]:
        """List the traits which show that the item has this element."""
        return _traits(self.extras.expected_if)


@dataclass(frozen=True, slots=True)
class TemplateExtras:
    """A spreadsheet's shape is reached by reference, and its class is then a demand and not what binds it."""

    targets: str = ""  # classes whose members it describes, with spaces between
    typed: str = ""  # the severity of having none of them
    uri: str = ""  # "mandatory" if the resource must have one
    stems: str = ""
    label: str = ""


@dataclass(frozen=True, slots=True)
class Template:
    id: str
    classes: tuple[str, ...] = ()
    statements: tuple[Statement, ...] = ()
    minimum: int = 0
    maximum: int | None = None
    standalone: str = "both"
    extras: TemplateExtras = TemplateExtras()
    line: int = field(default=0, compare=False)

    @property
    def targets(self) -> tuple[str, ...]:
        return self.classes or tuple(self.extras.targets.split())

    @property
    def properties(self) -> set[str]:
        return {name for statement in self.statements for name in statement.properties}


@dataclass(frozen=True, slots=True)
class Dsp:
    name: str
    templates: tuple[Template, ...]
    closed: bool = True
    shacl: str = ""  # in N-Triples, if the profile was given as shapes; the templates then only describe those
    exact: bool = False  # it allows no term of NCR that it does not list, though it is open to other vocabularies

    def template(self, template_id: str) -> Template:
        return next(template for template in self.templates if template.id == template_id)

    def referring_to(self, template: Template) -> list[Statement]:
        return [s for other in self.templates for s in other.statements if template.id in s.templates]


def _traits(names: str) -> list[Trait]:
    return [trait for trait in Trait if trait in names.split()]
