"""DCTAP, DCMI's tabular application profile, to a DSP. Its shapes are open."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import TypeVar

from mokuroku.model.finding import ERROR, WARNING
from mokuroku.model.message import excerpt
from mokuroku.model.namespaces import RDF, TYPE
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
from mokuroku.profiles.dsp.prefixes import Prefixes
from mokuroku.profiles.dsp.slips import Slips
from mokuroku.profiles.shacl.engines import literally
from mokuroku.readers.sheets.table import Row

T = TypeVar("T")

_COLUMNS = (
    *("shapeid", "shapelabel", "propertyid", "propertylabel", "mandatory", "repeatable", "valuenodetype"),
    *("valuedatatype", "valueshape", "valueconstraint", "valueconstrainttype", "note", "severity", "target"),
)
_ALSO = {"constraint": "valueconstraint", "constrainttype": "valueconstrainttype"}
_BOOLEANS = dict.fromkeys(("true", "1", "1.0", "yes", "y", "t", "はい", "○", "〇", "必須", "可"), True)
_BOOLEANS |= dict.fromkeys(("false", "0", "0.0", "no", "n", "f", "いいえ", "×", "任意", "不可"), False)
_NODE_TYPES = {"iri": "iri", "uri": "iri", "literal": "literal", "bnode": "bnode", "blanknode": "bnode"}
_SEVERITIES = {"": ERROR, "violation": ERROR, "error": ERROR, "warning": WARNING, "info": WARNING}
_FACETS = {
    "pattern": "pattern",
    "minlength": "min_length",
    "maxlength": "max_length",
    "mininclusive": "min_inclusive",
    "maxinclusive": "max_inclusive",
}


def column_of(cell: str) -> str:
    name = re.sub(r"[\s_-]", "", cell).lower()
    return _ALSO.get(name, name)


def known_columns(cells: list[str]) -> int:
    return sum(column_of(cell) in _COLUMNS for cell in cells)


@dataclass(slots=True)
class _Shape:
    line: int
    statements: list[Statement] = field(default_factory=list)
    extras: TemplateExtras = field(default_factory=TemplateExtras)


def from_dctap(name: str, rows: Iterable[Row], prefixes: Prefixes, slips: Slips) -> Dsp:
    remaining = iter(rows)
    line, header = next(row for row in remaining if "propertyid" in map(column_of, row[1]))
    columns = [column_of(cell) for cell in header]
    for cell, column in zip(header, columns, strict=True):
        if cell and column not in _COLUMNS:
            slips.warn(
                line, f"the column {excerpt(cell)} is not DCTAP's and was not used", f"列 {excerpt(cell)} は使いません"
            )
        elif cell and columns.count(column) > 1:
            slips.fail(line, f"the column {excerpt(cell)} stands twice", f"列 {excerpt(cell)} が重複しています")
    shapes: dict[str, _Shape] = {}
    shape_id = "default"
    for line, cells in remaining:
        row = dict.fromkeys(_COLUMNS, "") | dict(zip(columns, cells, strict=False))
        if cells == header or (cells[0].startswith("#") and not row["propertyid"]):
            continue
        shape_id = row["shapeid"] or shape_id
        if not row["propertyid"] and any(row[column] for column in _COLUMNS[3:11]):
            slips.fail(line, "the row has no propertyID", "この行に propertyID がありません")
        if row["shapeid"] or row["propertyid"]:
            _Row(row, line, prefixes, slips).add_to(shapes.setdefault(shape_id, _Shape(line)))
    referred = {name for shape in shapes.values() for statement in shape.statements for name in statement.templates}
    templates = [
        Template(key, statements=tuple(shape.statements), extras=shape.extras, line=shape.line)
        for key, shape in shapes.items()
        if shape.statements or shape.extras.targets or key in referred
    ]
    return Dsp(name, tuple(templates), closed=False)


class _Row:
    def __init__(self, cells: dict[str, str], line: int, prefixes: Prefixes, slips: Slips) -> None:
        self._cells = cells
        self._line = line
        self._prefixes = prefixes
        self._slips = slips

    def add_to(self, shape: _Shape) -> None:
        targets = [*shape.extras.targets.split(), *self._iris(self._cells["target"])]
        typed = shape.extras.typed
        if self._cells["propertyid"]:
            statement = self._statement()
            if statement.properties == (TYPE,) and statement.value and statement.value.uris:
                targets += statement.value.uris
                if statement.minimum:  # it must be of this class, and may be of others too
                    typed = statement.extras.severity
                    statement = replace(statement, minimum=0, kind=None, value=None)
            shape.statements.append(statement)
        label = shape.extras.label or self._cells["shapelabel"]
        shape.extras = TemplateExtras(" ".join(dict.fromkeys(targets)), typed, label=label)

    def _statement(self) -> Statement:
        cells = self._cells
        types = {self._chosen("valueNodeType", word, _NODE_TYPES, "iri") for word in _words(cells["valuenodetype"])}
        datatypes = self._iris(cells["valuedatatype"])
        literal = LiteralConstraint(datatype=MANDATORY if datatypes else OPTIONAL, datatypes=datatypes)
        if datatypes == (RDF + "langString",):
            literal = LiteralConstraint(language=MANDATORY)
        uri = MANDATORY if types == {"iri"} else DISALLOWED if types == {"bnode"} else OPTIONAL
        value = ValueConstraint(tuple(_listed(cells["valueshape"])), uri=uri)
        severity = self._chosen("severity", cells["severity"].removeprefix("sh:"), _SEVERITIES, ERROR)
        mixed = {"iri literal": "IRIOrLiteral", "bnode literal": "BlankNodeOrLiteral"}.get(" ".join(sorted(types)), "")
        extras = Extras(severity, node_kind=mixed, label=cells["propertylabel"], note=cells["note"])
        literal, value, extras = self._constrained(literal, value, extras, types)
        is_literal = types == {"literal"} or literal != LiteralConstraint()
        is_resource = bool(types and "literal" not in types) or value != ValueConstraint()
        return Statement(
            (self._prefixes.expand(cells["propertyid"], self._line),),
            int(self._chosen("mandatory", cells["mandatory"] or "false", _BOOLEANS, False)),
            None if self._chosen("repeatable", cells["repeatable"] or "true", _BOOLEANS, True) else 1,
            "literal" if is_literal else "nonliteral" if is_resource else None,
            literal if is_literal else None,
            value if is_resource else None,
            extras=extras,
            line=self._line,
        )

    def _constrained(
        self, literal: LiteralConstraint, value: ValueConstraint, extras: Extras, types: set[str]
    ) -> tuple[LiteralConstraint, ValueConstraint, Extras]:
        given = self._cells["valueconstraint"]
        kinds = {kind: kind for kind in ("", "picklist", "iristem", "languagetag", *_FACETS)} | {"uristem": "iristem"}
        kind = self._chosen("valueConstraintType", self._cells["valueconstrainttype"], kinds, "pattern")
        if not given:
            if kind:
                self._slips.warn(
                    self._line, f"{kind} has no valueConstraint", f"{kind} に valueConstraint がありません"
                )
        elif kind in _FACETS:
            extras = replace(extras, **{_FACETS[kind]: given})
        elif kind == "iristem":
            extras = replace(extras, stems=" ".join(self._iris(given)))
        elif kind == "languagetag":
            tags = tuple(tag.removeprefix("@") for tag in _words(given))
            literal = replace(literal, language=MANDATORY, languages=tags)
        else:
            choices = _listed(given) if kind else [given]
            named = "literal" not in types and literal == LiteralConstraint() and self._prefixes.is_name(choices[0])
            if named or types == {"iri"}:
                value = replace(value, uri=MANDATORY, uris=self._iris(given))
            elif literal.language == MANDATORY:  # the text is listed, in whatever language
                extras = replace(extras, pattern="^(" + "|".join(map(literally, choices)) + ")$")
            else:
                datatypes = literal.datatypes or ("",)
                literal = LiteralConstraint(tuple(Option(text, "", d) for text in choices for d in datatypes))
        return literal, value, extras

    def _iris(self, cell: str) -> tuple[str, ...]:
        return tuple(self._prefixes.expand(name, self._line) for name in _words(cell))

    def _chosen(self, column: str, cell: str, choices: dict[str, T], otherwise: T) -> T:
        key = re.sub(r"[\s_-]", "", cell).lower()
        if key not in choices:
            listed = ", ".join(list(filter(None, choices))[:9]) if choices is not _BOOLEANS else "true, false"
            self._slips.fail(
                self._line,
                f"{column} must be one of {listed}, not {excerpt(cell)!r}",
                f"{column} は {listed} のいずれかです: {excerpt(cell)!r}",
            )
        return choices.get(key, otherwise)


def _words(cell: str) -> list[str]:
    return [word for word in re.split(r"[\s,;|、]+", cell) if word]


def _listed(cell: str) -> list[str]:
    """Items may have spaces in them if something else stands between them."""
    items = [item.strip() for item in re.split("[,;|、\n]", cell) if item.strip()]
    return items if len(items) > 1 else cell.split()
