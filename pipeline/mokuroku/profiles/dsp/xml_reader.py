"""DCMI's XML to a DSP. The slips of the specification and of real profiles are read as meant, with a warning."""

import difflib
import re
from collections import defaultdict
from dataclasses import asdict, replace
from typing import cast
from urllib.parse import unquote

from lxml import etree

from mokuroku.model.iris import is_iri
from mokuroku.model.message import excerpt
from mokuroku.profiles.dsp.model import (
    DISALLOWED,
    MANDATORY,
    OPTIONAL,
    Dsp,
    Extras,
    LiteralConstraint,
    Option,
    Statement,
    Template,
    TemplateExtras,
    ValueConstraint,
)
from mokuroku.profiles.dsp.slips import Slips
from mokuroku.profiles.dsp.xml_writer import INSTRUCTION, NAMESPACE
from mokuroku.readers import xml

_Children = dict[str, list[etree._Element]]

_DRAFT_NAMESPACE = "http://dublincore.org/xml/dc-dsp/2008/01/14"
_MISSPELT = {
    "minOccur": "minOccurs",
    "maxOccur": "maxOccurs",
    "descriptionTemplateID": "descriptionTemplateRef",
    "NonliteralConstraint": "NonLiteralConstraint",
    "VocabularyEncodingSchemeURI": "VocabularyEncodingScheme",
}
_COUNTS = ("minOccurs", "maxOccurs")
_LITERAL = ("LiteralOption", "LanguageOccurrence", "Language", "SyntaxEncodingSchemeOccurrence", "SyntaxEncodingScheme")
_VALUE = (
    "ValueClass",
    "ValueURIOccurrence",
    "ValueURI",
    "VocabularyEncodingSchemeOccurrence",
    "VocabularyEncodingScheme",
    "ValueStringConstraint",
)
_PSEUDO_ATTRIBUTE = re.compile(r'(\w+)="([^"]*)"')


def from_xml(name: str, data: bytes, slips: Slips) -> Dsp:
    """`data` is UTF-8."""
    try:
        root = xml.parse(data, instructions=True)
    except etree.XMLSyntaxError as error:
        slips.fail(error.lineno, *xml.not_well_formed(error))
        return Dsp(name, ())
    if xml.local(root) != "DescriptionSetTemplate":
        slips.fail(
            _line(root), "the root is not DescriptionSetTemplate", "ルートが DescriptionSetTemplate ではありません"
        )
        return Dsp(name, ())
    namespace = etree.QName(root).namespace
    if namespace != NAMESPACE:
        found = "the earlier draft's" if namespace == _DRAFT_NAMESPACE else namespace or "missing"
        slips.warn(
            _line(root),
            f"the namespace is {found}; DSP's is {NAMESPACE}",
            f"名前空間が {namespace or '(なし)'} です。DSP の名前空間は {NAMESPACE} です",
        )
    reader = _Reader(slips)
    elements = reader.children(root, "DescriptionTemplate")["DescriptionTemplate"]
    templates = tuple(reader.template(element, number) for number, element in enumerate(elements, 1))
    said = reader.instructed(root, "open", "exact")
    return Dsp(name, templates, closed=said.get("open") != "yes", exact=said.get("exact") == "yes")


class _Reader:
    def __init__(self, slips: Slips) -> None:
        self._slips = slips

    def template(self, element: etree._Element, number: int) -> Template:
        given = self._attributes(element, "ID", "standalone", *_COUNTS)
        children = self.children(element, "ResourceClass", "StatementTemplate")
        return Template(
            given.get("ID") or f"Description{number}",
            self._iris(children["ResourceClass"]),
            tuple(self._statement(child) for child in children["StatementTemplate"]),
            *self._counts(element, given),
            self._choice(element, "standalone", given.get("standalone", "both"), ("yes", "no", "both")),
            TemplateExtras(**self.instructed(element, *asdict(TemplateExtras()))),
            line=_line(element),
        )

    def _statement(self, element: etree._Element) -> Statement:
        line = _line(element)
        given = self._attributes(element, "ID", "type", *_COUNTS)
        own = ("Property", "SubPropertyOf", "LiteralConstraint", "NonLiteralConstraint")
        children = self.children(element, *own, *_LITERAL, *_VALUE)
        if bool(children["Property"]) == bool(children["SubPropertyOf"]) or len(children["SubPropertyOf"]) > 1:
            self._slips.fail(
                line,
                "a StatementTemplate needs either Property or one SubPropertyOf (DSP 6.4)",
                "StatementTemplate には Property か、1 つの SubPropertyOf のどちらかが必要です (DSP 6.4)",
            )
        literal = self._inner(children, "LiteralConstraint", _LITERAL)
        value = self._inner(children, "NonLiteralConstraint", _VALUE)
        kind = self._choice(element, "type", given["type"], ("literal", "nonliteral")) if "type" in given else None
        if kind is None and (literal is None) != (value is None):
            kind = "literal" if value is None else "nonliteral"
            self._slips.warn(
                line,
                f'a value constraint needs type="{kind}"; read so',
                f'値の制約には type="{kind}" が必要なので補いました',
            )
        references = [self._attributes(child, "descriptionTemplateRef") for child in children["NonLiteralConstraint"]]
        for child in children["LiteralConstraint"]:
            self._attributes(child)
        extras = self.instructed(element, "also", *asdict(Extras()))
        templates = [
            *(found.get("descriptionTemplateRef", "") for found in references),
            *extras.pop("also", "").split(),
        ]
        return Statement(
            self._iris(children["Property"] + children["SubPropertyOf"]),
            *self._counts(element, given),
            kind,
            None if literal is None else self._literal(literal),
            None if value is None else self._value(value, tuple(filter(None, templates))),
            bool(children["SubPropertyOf"]),
            Extras(**extras),
            line=line,
        )

    def _inner(self, children: _Children, wrapper: str, names: tuple[str, ...]) -> _Children | None:
        """The wrapper's children, with those that stand outside it, as LanguageOccurrence does in the paper."""
        self._single(children[wrapper])
        strays = [child for name in names for child in children[name]]
        if not children[wrapper] and not strays:
            return None
        inner: _Children = self.children(children[wrapper][0], *names) if children[wrapper] else defaultdict(list)
        for name in names:
            for stray in children[name]:
                self._slips.warn(
                    _line(stray),
                    f"{name} belongs inside {wrapper}; read as if it stood there",
                    f"{name} は {wrapper} の中に書きます。そこにあるものとして読みました",
                )
                inner[name].append(stray)
        return inner

    def _literal(self, children: _Children) -> LiteralConstraint:
        options = []
        for child in children["LiteralOption"]:
            given = self._attributes(child, "lang", "SES")
            options.append(Option(_text(child), given.get("lang", ""), given.get("SES", "")))
        return LiteralConstraint(
            tuple(options),
            self._occurrence(children["LanguageOccurrence"]),
            tuple(_text(child) for child in children["Language"]),
            self._occurrence(children["SyntaxEncodingSchemeOccurrence"]),
            self._iris(children["SyntaxEncodingScheme"]),
        )

    def _value(self, children: _Children, templates: tuple[str, ...]) -> ValueConstraint:
        strings = []
        for child in children["ValueStringConstraint"]:
            minimum, maximum = self._counts(child, self._attributes(child, *_COUNTS))
            strings.append(replace(self._literal(self.children(child, *_LITERAL)), minimum=minimum, maximum=maximum))
        return ValueConstraint(
            templates,
            self._iris(children["ValueClass"]),
            self._occurrence(children["ValueURIOccurrence"]),
            self._iris(children["ValueURI"]),
            self._occurrence(children["VocabularyEncodingSchemeOccurrence"]),
            self._iris(children["VocabularyEncodingScheme"]),
            tuple(strings),
        )

    def instructed(self, element: etree._Element, *allowed: str) -> dict[str, str]:
        return {
            name: unquote(value)
            for child in element
            if isinstance(child, etree._ProcessingInstruction) and child.target == INSTRUCTION
            for written, value in _PSEUDO_ATTRIBUTE.findall(child.text or "")
            if (name := self._known(child, written, allowed))
        }

    def children(self, element: etree._Element, *allowed: str) -> _Children:
        found: _Children = defaultdict(list)
        for child in element:
            if isinstance(child.tag, str) and (name := self._known(child, xml.local(child), allowed)):
                found[name].append(child)
        return found

    def _attributes(self, element: etree._Element, *allowed: str) -> dict[str, str]:
        return {
            name: str(value).strip()
            for written, value in element.attrib.items()
            if not str(written).startswith("{") and (name := self._known(element, str(written), allowed))
        }

    def _known(self, at: etree._Element, written: str, allowed: tuple[str, ...]) -> str | None:
        """The name as DSP spells it. An unknown one is an error: it may be a constraint, which we would drop."""
        if written in allowed:
            return written
        meant = _MISSPELT.get(written) or next((name for name in allowed if name.lower() == written.lower()), None)
        if meant in allowed:
            self._slips.warn(_line(at), f"{written} was read as {meant}", f"{written} を {meant} として読みました")
            return meant
        near = "".join(f" ({name}?)" for name in difflib.get_close_matches(written, allowed, 1))
        self._slips.fail(_line(at), f"DSP has no {written} here{near}", f"DSP ではここに {written} は書けません{near}")
        return None

    def _counts(self, element: etree._Element, given: dict[str, str]) -> tuple[int, int | None]:
        minimum, maximum = given.get("minOccurs", "0"), given.get("maxOccurs", "infinity")
        if maximum == "unbounded":
            self._slips.warn(_line(element), "unbounded was read as infinity", "unbounded を infinity として読みました")
            maximum = "infinity"
        if not re.fullmatch(r"[0-9]{1,9} (?:[0-9]{1,9}|infinity)", f"{minimum} {maximum}"):
            shown = f"{excerpt(minimum)}, {excerpt(maximum)}"
            self._slips.fail(
                _line(element),
                f"minOccurs and maxOccurs must be whole numbers, not {shown}",
                f"minOccurs と maxOccurs は 0 以上の整数です: {shown}",
            )
            return 0, None
        return int(minimum), None if maximum == "infinity" else int(maximum)

    def _occurrence(self, elements: list[etree._Element]) -> str:
        self._single(elements)
        if not elements:
            return OPTIONAL
        return self._choice(elements[0], xml.local(elements[0]), _text(elements[0]), (MANDATORY, DISALLOWED, OPTIONAL))

    def _choice(self, at: etree._Element, name: str, value: str, choices: tuple[str, ...]) -> str:
        if value in choices:
            return value
        meant = value.lower().replace("-", "")
        if meant in choices:
            self._slips.warn(_line(at), f"{value} was read as {meant}", f"{value} を {meant} として読みました")
            return meant
        listed = ", ".join(choices)
        self._slips.fail(
            _line(at),
            f"{name} must be one of {listed}, not {excerpt(value)!r}",
            f"{name} は {listed} のいずれかです: {excerpt(value)!r}",
        )
        return choices[-1]

    def _single(self, elements: list[etree._Element]) -> None:
        for extra in elements[1:]:
            name = xml.local(extra)
            self._slips.fail(_line(extra), f"{name} may stand only once", f"{name} は 1 つしか書けません")

    def _iris(self, elements: list[etree._Element]) -> tuple[str, ...]:
        for element in elements:
            if not _text(element):
                name = xml.local(element)
                self._slips.warn(_line(element), f"the empty {name} was passed over", f"空の {name} は読み飛ばしました")
            elif not is_iri(_text(element)):
                shown = excerpt(_text(element))
                self._slips.fail(_line(element), f"{shown!r} is not a URI", f"{shown!r} は URI ではありません")
        return tuple(dict.fromkeys(filter(is_iri, map(_text, elements))))


def _text(element: etree._Element) -> str:
    return (element.text or "").strip()


def _line(element: etree._Element) -> int:
    return cast(int | None, element.sourceline) or 0
