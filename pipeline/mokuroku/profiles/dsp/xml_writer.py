"""A DSP as DCMI's XML."""

from dataclasses import asdict
from urllib.parse import quote

from lxml import etree

from mokuroku.profiles.dsp.model import (
    OPTIONAL,
    Dsp,
    Extras,
    LiteralConstraint,
    Statement,
    TemplateExtras,
    ValueConstraint,
)

NAMESPACE = "http://dublincore.org/xml/dc-dsp/2008/03/31"
INSTRUCTION = "mokuroku"
"""What DSP cannot say stands in a processing instruction, which leaves the file valid for other tools."""


def to_xml(dsp: Dsp, comment: str = "") -> str:
    root = etree.Element(f"{{{NAMESPACE}}}DescriptionSetTemplate", nsmap={None: NAMESPACE})  # type: ignore[dict-item]
    if comment:
        root.addprevious(etree.Comment(f" {comment} "))
    for template in dsp.templates:
        counts = _counts(template.minimum, template.maximum)
        element = _add(root, "DescriptionTemplate", ID=template.id, **counts, standalone=template.standalone)
        _add_each(element, "ResourceClass", template.classes)
        for statement in template.statements:
            _statement(element, statement)
        _instruct(element, template.extras)
    _instruct(root, TemplateExtras(), open="" if dsp.closed else "yes", exact="yes" if dsp.exact else "")
    body = etree.tostring(root.getroottree(), encoding="unicode", pretty_print=True)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}'


def _statement(parent: etree._Element, statement: Statement) -> None:
    kind = {"type": statement.kind} if statement.kind else {}
    element = _add(parent, "StatementTemplate", **_counts(statement.minimum, statement.maximum), **kind)
    if statement.sub_properties:
        _add_each(element, "SubPropertyOf", statement.properties[:1])
    else:
        _add_each(element, "Property", statement.properties)
    if statement.literal:
        _literal(_add(element, "LiteralConstraint"), statement.literal)
    if statement.value:
        _value(element, statement.value)
    _instruct(element, statement.extras, also=" ".join(statement.templates[1:]))


def _instruct(element: etree._Element, extras: Extras | TemplateExtras, **more: str) -> None:
    usual = asdict(type(extras)())
    said = {name: value for name, value in (asdict(extras) | more).items() if value != usual.get(name, "")}
    if said:
        text = " ".join(f'{name}="{_escaped(value)}"' for name, value in said.items())
        element.append(etree.ProcessingInstruction(INSTRUCTION, text))


def _escaped(value: object) -> str:
    return "".join(quote(c) if c in '%">' or c < " " else c for c in str(value))


def _literal(element: etree._Element, constraint: LiteralConstraint) -> None:
    for option in constraint.options:
        attributes = {name: value for name, value in (("lang", option.language), ("SES", option.datatype)) if value}
        _add(element, "LiteralOption", **attributes).text = option.text
    _listed(element, "Language", constraint.language, constraint.languages)
    _listed(element, "SyntaxEncodingScheme", constraint.datatype, constraint.datatypes)


def _value(parent: etree._Element, constraint: ValueConstraint) -> None:
    reference = {"descriptionTemplateRef": constraint.templates[0]} if constraint.templates else {}
    element = _add(parent, "NonLiteralConstraint", **reference)
    _add_each(element, "ValueClass", constraint.classes)
    _listed(element, "ValueURI", constraint.uri, constraint.uris)
    _listed(element, "VocabularyEncodingScheme", constraint.scheme, constraint.schemes)
    for string in constraint.strings:
        _literal(_add(element, "ValueStringConstraint", **_counts(string.minimum, string.maximum)), string)


def _listed(parent: etree._Element, name: str, occurrence: str, values: tuple[str, ...]) -> None:
    if occurrence != OPTIONAL:
        _add(parent, name + "Occurrence").text = occurrence
    _add_each(parent, name, values)


def _counts(minimum: int, maximum: int | None) -> dict[str, str]:
    # The specification's "infinity" is the default, and its schema does not allow the word.
    return {"minOccurs": str(minimum)} | ({} if maximum is None else {"maxOccurs": str(maximum)})


def _add(parent: etree._Element, name: str, /, **attributes: str) -> etree._Element:
    return etree.SubElement(parent, f"{{{NAMESPACE}}}{name}", attributes)


def _add_each(parent: etree._Element, name: str, texts: tuple[str, ...]) -> None:
    for text in texts:
        _add(parent, name).text = text
