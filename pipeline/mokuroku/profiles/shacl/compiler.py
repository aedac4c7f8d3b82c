"""The compiler: a DSP to SHACL Core.

Every constraint gets a named shape of its own. Engines word their results differently but agree on the shape
that failed, so a finding is made from the shape's name alone. Every template has its own target, so a fault
inside a value is reported there and not as a failure of the description above it. NCR's areas are the exception. All
materials share their classes, so an area's shape is a property shape of its description, and applies to no other material.
"""

from collections import defaultdict
from collections.abc import Iterator

from mokuroku.model.finding import ERROR, WARNING
from mokuroku.model.message import Message
from mokuroku.model.namespaces import (
    ACCESS_PROPERTIES,
    DCAM,
    DESCRIPTION_PROPERTIES,
    RDF,
    TYPE,
    abbreviated,
    local_name,
)
from mokuroku.profiles.dsp.model import Dsp, Statement, Template
from mokuroku.profiles.ncr.naming import Name, chapter_of, name_of, name_of_template
from mokuroku.profiles.shacl import presence, shapes_file
from mokuroku.profiles.shacl.constraints import Constraint, any_of, constraints, iri, listed, of_resource
from mokuroku.profiles.shacl.document import Check, Document, Shapes, Use, address_of, rule_line
from mokuroku.profiles.shacl.targets import is_recursive, targets_of
from mokuroku.settings import Settings

MISSING = Message("is missing", "がありません")
NOT_A_VALUE = Message(
    "may occur only as the value of a statement", "は単独では記述できず、値として参照される必要があります"
)
VALUE_PROPERTIES = (TYPE, RDF + "value", DCAM + "memberOf")
"""In DCMI's model these are not statements, but a resource's class, string and vocabulary."""


def compile_dsp(dsp: Dsp, use: Use | None = None, comment: str = "") -> Shapes:
    """Return a profile's shapes. With no `use`, they are named as a catalogue with the default settings names them."""
    use = use or Use(address_of(Settings().base_uri, dsp.name, dsp.exact))
    if dsp.shacl:
        return Shapes(dsp.shacl if use.bound else shapes_file.published(dsp.shacl, use.address, use.severities))
    return _Compiler(dsp, use).shapes(comment)


def counts(minimum: int, maximum: int | None) -> list[Constraint]:
    found = []
    if minimum:
        wanted = Message(f"must occur at least {minimum} times", f"は {minimum} 個以上必要です")
        found.append(Constraint("min", f"sh:minCount {minimum}", MISSING if minimum == 1 else wanted))
    if maximum is not None:
        wanted = {
            0: Message("is not used in this profile", "はこのプロファイルでは使用しません"),
            1: Message("may occur only once", "は 1 つしか記録できません"),
        }.get(maximum, Message(f"may occur at most {maximum} times", f"は {maximum} 個までです"))
        found.append(Constraint("max", f"sh:maxCount {maximum}", wanted))
    return found


def excluded_from(dsp: Dsp) -> Message:
    return Message(f"is not part of {dsp.name}", f"は {dsp.name} に含まれません")


def rules_by_property(template: Template) -> list[list[Statement]]:
    """Statements that share their properties are alternatives."""
    groups: dict[tuple[str, ...], list[Statement]] = defaultdict(list)
    for statement in template.statements:
        groups[statement.properties].append(statement)
    return list(groups.values())


class _Compiler:
    def __init__(self, dsp: Dsp, use: Use) -> None:
        self._dsp, self._use, self._bound = dsp, use, use.bound
        self._chapter = chapter_of(dsp)
        self._root, self._areas = presence.description_template(dsp), presence.area_links(dsp)
        self._document = Document(use)
        self._shape_of = {
            t.id: self._document.name(t.id, Check(t, "closed", name_of_template(t), excluded_from(dsp)))
            for t in dsp.templates
        }

    def shapes(self, comment: str) -> Shapes:
        for template in self._dsp.templates:
            self._template(template)
        self._tell_of_the_set()
        return self._document.finish(comment)

    def _template(self, template: Template) -> None:
        name, link = name_of_template(template), self._areas.get(template.id)
        reach = (
            [f"sh:path {iri(link.properties[0])}"]
            if link
            else targets_of(template, self._dsp, self._use, self._document)
        )
        lines = ["a sh:PropertyShape" if link else "a sh:NodeShape", *reach]
        if self._dsp.closed and not link:
            lines += ["sh:closed true", f"sh:ignoredProperties {listed(map(iri, self._ignored(template)))}"]
            lines += ["sh:severity sh:Warning"] if self._use.severities.get(template.id, ERROR) != ERROR else []
        self._document.describe(self._shape_of[template.id])  # so that it stands before its parts
        shapes = [shape for group in rules_by_property(template) for shape in self._statements(template, group)]
        if self._dsp.closed and template.standalone == "no" and not self._bound and not link:
            inverse = [f"[ sh:inversePath {iri(p)} ]" for s in self._dsp.referring_to(template) for p in s.properties]
            alone = Check(template, "standalone", name, NOT_A_VALUE)
            shapes += (
                [self._document.add(template.id, alone, f"sh:path {_path(inverse)} ; sh:minCount 1")] if inverse else []
            )
        if template is self._root:
            shapes += [shape for area in self._areas for shape in self._of_an_area(self._dsp.template(area), reach)]
        if shapes:
            lines.append("sh:property\n        " + ",\n        ".join(shapes))
        for (aspect, shacl, complaint), severity in () if link else of_resource(template):
            shape = self._document.add(template.id, Check(template, aspect, name, complaint, severity), shacl, *reach)
            lines += [] if reach else [f"sh:node {shape}"]
        self._document.describe(self._shape_of[template.id], *lines, self._rule_of(template))

    def _of_an_area(self, area: Template, targets: list[str]) -> Iterator[str]:
        """Give the description's property shapes for one of its areas, and add the node shapes that go by traits."""
        link = self._areas[area.id]
        yield self._shape_of[area.id]
        if self._dsp.closed:  # engines disagree on what a closed property shape means
            allowed = listed(map(iri, [*self._ignored(area), *sorted(area.properties)]))
            closed, to_area = f"sh:closed true ; sh:ignoredProperties {allowed}", iri(link.properties[0])
            check = Check(area, "closed", name_of_template(area), excluded_from(self._dsp))
            if self._bound:  # with a target of its own, it names each property that it does not allow
                self._document.add(area.id, check, f"sh:targetObjectsOf {to_area}", closed)
            else:
                yield self._document.add(area.id, check, f"sh:path {to_area} ; sh:node [ {closed} ]")
        for (aspect, shacl, complaint), severity in of_resource(area):
            check = Check(area, aspect, name_of_template(area), complaint, severity)
            yield self._document.add(area.id, check, f"sh:path {iri(link.properties[0])} ; {shacl}")
        for element in _elements_of(area):
            name = name_of(element.properties, self._chapter, area.id, element.extras)
            stem = f"{area.id}-{local_name(element.properties[0])}"
            if element.minimum:
                complaint = counts(element.minimum, None)[0].complaint
                check = Check(area, "min", name, complaint, element.extras.severity, element)
                demand = presence.in_every_area(link, element)
                if traits := element.exempting_traits:
                    self._document.add(stem, check, "a sh:NodeShape", *targets, presence.unless_exempt(demand, traits))
                else:
                    yield self._document.add(stem, check, demand)
            for aspect, shacl, complaint in (presence.expected(link, element, one) for one in element.telling_traits):
                self._document.add(
                    stem, Check(area, aspect, name, complaint, WARNING, element), "a sh:NodeShape", *targets, shacl
                )

    def _minimum_of(self, template: Template, statement: Statement) -> int:
        """Return 0 where `_of_an_area` makes the check. "The title proper is missing" says more than "its area is"."""
        if template.id in self._areas and statement in _elements_of(template):
            return 0
        areas = [self._dsp.template(area) for area, link in self._areas.items() if link is statement]
        if statement.minimum == 1 and any(element.minimum for area in areas for element in _elements_of(area)):
            return 0
        return statement.minimum

    def _rule_of(self, template: Template) -> str:
        """Return the number and the status of the rule behind a template's own shape."""
        if link := self._areas.get(template.id):
            return rule_line(name_of(link.properties, self._chapter).rule, link.extras.evidence)
        if self._chapter and template is self._root:
            evidence = next((link.extras.evidence for link in self._areas.values()), "")
            return rule_line(str(self._chapter.number), evidence)
        return rule_line(template.id, "")

    def _ignored(self, template: Template) -> list[str]:
        ignored = [TYPE, *ACCESS_PROPERTIES] if self._chapter else list(VALUE_PROPERTIES)
        if self._chapter and not all(name.endswith("Area") for name in template.classes or [""]):
            ignored += DESCRIPTION_PROPERTIES
        # sh:closed knows a property only by a shape whose path is that property alone.
        shared = [
            name for statement in template.statements if statement.properties[1:] for name in statement.properties
        ]
        return list(dict.fromkeys([name for name in ignored if name not in template.properties] + shared))

    def _statements(self, template: Template, group: list[Statement]) -> Iterator[str]:
        first = group[0]
        name = name_of(first.properties, self._chapter, template.id, first.extras)
        stem = f"{template.id}-{local_name(first.properties[0])}"
        path = f"sh:path {_path([iri(name) for name in first.properties])}"
        found = self._alone(template, first, name) if len(group) == 1 else self._alternatives(group)
        for aspect, shacl, complaint in found or [Constraint("allowed", "sh:minCount 0", MISSING)]:
            severity = aspect in ("pattern", "options") and first.extras.value_severity
            check = Check(template, aspect, name, complaint, severity or first.extras.severity, first)
            yield self._document.add(stem, check, f"{path} ; {shacl}")

    def _alone(self, template: Template, statement: Statement, name: Name) -> list[Constraint]:
        counted = counts(self._minimum_of(template, statement), statement.maximum)
        if statement.maximum == 0 and self._dsp.exact and statement.extras.severity == ERROR:
            counted = [counted[-1]._replace(complaint=excluded_from(self._dsp))]
        if statement.sub_properties:
            known = ", ".join(map(abbreviated, statement.properties))
            self._document.note_beyond_core(
                f"SubPropertyOf was spelt out as {known}; the data may declare more",
                f"SubPropertyOf を {known} に展開しました。データ側の宣言は含みません",
            )
        if statement.properties[1:] and counted:
            self._document.note_beyond_core(
                f"one value under two of {name.words.en} counts twice",
                f"{name.words.ja} に同じ値があれば別々に数えます",
            )
            counted = [] if self._bound else counted
        return [*counted, *constraints(statement, self._dsp), *self._described_by(statement)]

    def _alternatives(self, group: list[Statement]) -> list[Constraint]:
        forms = [[*constraints(statement, self._dsp), *self._described_by(statement)] for statement in group]
        shapes = ["[ sh:and " + listed(f"[ {constraint.shacl} ]" for constraint in form) + " ]" for form in forms]
        wishes = [_all_of(form) for form in forms]
        en, ja = "; or else it ".join(wish.en for wish in wishes), "。または、値".join(wish.ja for wish in wishes)
        none_fits = Message(f"fits none of its alternatives: it {en}", f"はどの選択肢にも合いません。値{ja}")
        found = [Constraint("alternatives", any_of(shapes), none_fits)] if all(forms) else []
        if group[0].extras.counted_together:
            return [*counts(group[0].minimum, group[0].maximum), *found]
        for statement, shape, wish in zip(group, shapes, wishes, strict=True):
            for aspect, shacl, complaint in counts(statement.minimum, statement.maximum):
                qualified = f"sh:qualifiedValueShape {shape} ; sh:qualified{aspect.title()}{shacl[6:]}"
                which = Message(f"(the value that {wish.en}) {complaint.en}", f"{complaint.ja} (その値{wish.ja})")
                found.append(Constraint(f"qualified{aspect.title()}", qualified, which))
        return found

    def _described_by(self, statement: Statement) -> list[Constraint]:
        templates = [self._dsp.template(name) for name in statement.templates]
        if (
            self._bound
            or statement in self._areas.values()
            or all(t.classes for t in templates)
            or any(not t.classes and is_recursive(t, self._dsp) for t in templates)
        ):
            return []
        names = " / ".join(statement.templates)
        shapes = [f"[ sh:node {self._shape_of[name]} ]" for name in statement.templates]
        return [
            Constraint(
                "template", any_of(shapes), Message(f"must match {names}", f"は {names} に適合しなければなりません")
            )
        ]

    def _tell_of_the_set(self) -> None:
        templates = self._dsp.templates
        if self._dsp.closed:
            self._document.note_beyond_core(
                "every description matches exactly one template",
                "すべての記述がちょうど 1 つのテンプレートに対応すること",
            )
        if self._dsp.exact:
            self._document.note_beyond_core(
                "no term of NCR is misspelt or stands in the wrong area", "NCR の語彙の綴りと位置が正しいこと"
            )
        if counted := ", ".join(t.id for t in templates if t.minimum or t.maximum is not None):
            self._document.note_beyond_core(f"how many descriptions a set has of {counted}", f"記述の個数: {counted}")
        if alone := ", ".join(t.id for t in templates if t.standalone == "yes"):
            self._document.note_beyond_core(f"{alone} may not be a value", f"{alone} が値として使われないこと")


def _elements_of(area: Template) -> list[Statement]:
    """List an area's statements that have one property, and no alternative."""
    return [first for first, *others in rules_by_property(area) if not others and len(first.properties) == 1]


def _all_of(form: list[Constraint]) -> Message:
    complaints = [constraint.complaint for constraint in form] or [Message("may be anything", "は何でもかまいません")]
    return Message(" and ".join(c.en for c in complaints), "、値".join(c.ja for c in complaints))


def _path(steps: list[str]) -> str:
    steps = list(dict.fromkeys(steps))
    return steps[0] if len(steps) == 1 else f"[ sh:alternativePath {listed(steps)} ]"
