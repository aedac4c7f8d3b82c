"""The compiler: a DSP to SHACL Core.

Every constraint gets a named shape of its own. Engines word their results differently but agree on the shape
that failed, so a finding is made from the shape's name alone. Every template has its own target, so a fault
inside an area is reported there and not as a failure of the description above it.
"""

import re
from dataclasses import dataclass, field
from urllib.parse import quote

from mokuroku.model.finding import ERROR
from mokuroku.model.message import Message
from mokuroku.model.namespaces import ACCESS_PROPERTIES, DCAM, PREFIXES, RDF, SH, TYPE, local_name
from mokuroku.profiles.dsp import Dsp, Statement, Template
from mokuroku.profiles.naming import Name, chapter_of, name_of
from mokuroku.profiles.shacl_values import Constraint, constraints, iri, listed, text

MISSING = Message("is missing", "がありません")


@dataclass(frozen=True, slots=True)
class Check:
    """What it means when a shape fails."""

    template: Template
    statement: Statement | None = None  # None: the template has no statement for a property
    aspect: str = "closed"
    name: Name | None = None
    complaint: Message | None = None


@dataclass(slots=True)
class Shapes:
    dsp: Dsp
    turtle: str = ""
    checks: dict[str, Check] = field(default_factory=dict)


def compile_dsp(dsp: Dsp, comment: str = "") -> Shapes:
    return _Compiler(dsp).shapes(comment)


class _Compiler:
    def __init__(self, dsp: Dsp) -> None:
        self._dsp = dsp
        self._chapter = chapter_of(dsp)
        self._namespace = f"urn:x-mokuroku:shapes:{quote(dsp.name, safe='')}#"
        self._shapes = Shapes(dsp)

    def shapes(self, comment: str) -> Shapes:
        body = "\n".join(self._template(template) for template in self._dsp.templates)
        prefixes = {"": self._namespace, "sh": SH, "dcam": DCAM} | PREFIXES
        head = [f"# {comment}\n\n"] if comment else []
        head += [f"@prefix {p}: <{ns}> .\n" for p, ns in prefixes.items() if re.search(rf"(?:^|[\s^]){p}:", body)]
        self._shapes.turtle = "".join(head) + "\n" + body
        return self._shapes

    def _template(self, template: Template) -> str:
        shape = self._named(template.id, Check(template))
        lines = ["a sh:NodeShape", f"sh:targetClass {', '.join(map(iri, template.classes))}"]
        if self._dsp.closed:
            lines += ["sh:closed true", f"sh:ignoredProperties {listed(map(iri, self._ignored(template)))}"]
        blocks = dict(block for statement in template.statements for block in self._statement(template, statement))
        if blocks:
            lines.append("sh:property\n        " + ",\n        ".join(blocks))
        return "\n".join([_block(shape, lines), *blocks.values()])

    def _ignored(self, template: Template) -> list[str]:
        ignored = [TYPE, *(ACCESS_PROPERTIES if self._chapter else (RDF + "value", DCAM + "memberOf"))]
        own = {name for statement in template.statements for name in statement.properties}
        return [name for name in ignored if name not in own]

    def _statement(self, template: Template, statement: Statement) -> list[tuple[str, str]]:
        (first,) = statement.properties
        name = name_of(first, self._chapter, template.id, statement.label)
        blocks = []
        for aspect, shacl, complaint in (*_counts(statement), *constraints(statement, self._dsp)):
            check = Check(template, statement, aspect, name, complaint)
            shape = self._named(f"{template.id}-{local_name(first)}-{aspect}", check)
            message = name.saying(complaint)
            lines = [f"sh:path {iri(first)} ; {shacl}", f"sh:message {text(message.ja)}@ja, {text(message.en)}@en"]
            if statement.extras.severity != ERROR:
                lines.append("sh:severity sh:Warning")
            blocks.append((shape, _block(shape, lines)))
        return blocks

    def _named(self, wanted: str, check: Check) -> str:
        name = re.sub(r"[^A-Za-z0-9_-]|^-", lambda odd: "".join(f"%{byte:02X}" for byte in odd[0].encode()), wanted)
        while self._namespace + name in self._shapes.checks:
            name += "_"
        self._shapes.checks[self._namespace + name] = check
        return f":{name}"


def _counts(statement: Statement) -> list[Constraint]:
    counts = []
    if least := statement.minimum:
        wanted = Message(f"must occur at least {least} times", f"は {least} 個以上必要です")
        counts.append(Constraint("min", f"sh:minCount {least}", MISSING if least == 1 else wanted))
    if (most := statement.maximum) is not None:
        wanted = {
            0: Message("is not used in this profile", "はこのプロファイルでは使用しません"),
            1: Message("may occur only once", "は 1 つしか記録できません"),
        }.get(most, Message(f"may occur at most {most} times", f"は {most} 個までです"))
        counts.append(Constraint("max", f"sh:maxCount {most}", wanted))
    return counts


def _block(shape: str, lines: list[str]) -> str:
    return f"{shape}\n    " + " ;\n    ".join(lines) + " .\n"
