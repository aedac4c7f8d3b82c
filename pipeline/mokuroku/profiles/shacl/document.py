"""A profile's shapes as a Turtle document, in which each shape has a name and a known meaning."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import NamedTuple

from mokuroku.model.finding import ERROR, WARNING
from mokuroku.model.iris import profile_path
from mokuroku.model.message import Message
from mokuroku.model.namespaces import (
    DCAM,
    PREFIXES,
    RULE_STATUS,
    SH,
)
from mokuroku.profiles.dsp.model import Statement, Template
from mokuroku.profiles.ncr.naming import Name
from mokuroku.profiles.shacl.constraints import iri, text
from mokuroku.profiles.shacl.presence import EXPECTED


@dataclass(frozen=True, slots=True)
class Check:
    """What it means when a shape fails."""

    template: Template
    aspect: str
    name: Name
    complaint: Message
    severity: str = ERROR
    statement: Statement | None = None


@dataclass(slots=True)
class Shapes:
    turtle: str = ""
    checks: dict[str, Check] = field(default_factory=dict)
    beyond_core: list[Message] = field(default_factory=list)  # what the shapes alone do not check


class Use(NamedTuple):
    """What the shapes are for."""

    address: str  # of their profile; a shape's IRI is this, # and its name
    bound: bool = False  # for our own validation of a profile from a file
    on_records: bool = False  # for a catalogue's dump, in which a profile with no class is about each record
    severities: Mapping[str, str] = MappingProxyType({})  # a library's own, by rule: error, warning or off


def address_of(base_uri: str, name: str, exact: bool = False) -> str:
    """Return the URI at which a catalogue publishes a profile."""
    return base_uri + profile_path(name, exact)


class Document:
    """Collects shapes, and remembers for each one what its failure means."""

    def __init__(self, use: Use) -> None:
        self._namespace, self._severities = use.address + "#", use.severities
        self._shapes = Shapes()
        self._blocks: dict[str, list[str]] = {}

    def name(self, wanted: str, check: Check) -> str:
        """Return a name for a shape that no other has."""
        name = re.sub(r"[^A-Za-z0-9_-]|^-", lambda odd: "".join(f"%{byte:02X}" for byte in odd[0].encode()), wanted)
        while self._namespace + name in self._shapes.checks:
            name += "_"
        self._shapes.checks[self._namespace + name] = check
        return f":{name}"

    def describe(self, shape: str, *lines: str) -> None:
        """Say more of a shape. The shapes stand in the order in which they are first described."""
        self._blocks.setdefault(shape, []).extend(lines)

    def add(self, stem: str, check: Check, *lines: str) -> str:
        """Add the shape of one check, with its message, rule and severity. Return its name."""
        shape = self.name(f"{stem}-{check.aspect}", check)
        message = check.name.saying(check.complaint)
        self.describe(shape, *lines, f"sh:message {text(message.ja)}@ja, {text(message.en)}@en")
        self.describe(shape, rule_line(check.name.rule, check.statement.extras.evidence if check.statement else ""))
        severity = self._severities.get(check.name.rule, check.severity)
        if severity == ERROR and check.aspect == EXPECTED:
            severity = WARNING
        if severity != ERROR:
            self.describe(shape, "sh:severity sh:Warning" if severity == WARNING else "sh:deactivated true")
        return shape

    def note_beyond_core(self, en: str, ja: str) -> None:
        """Note something that the profile says and the shapes cannot."""
        if Message(en, ja) not in self._shapes.beyond_core:
            self._shapes.beyond_core.append(Message(en, ja))

    def finish(self, comment: str) -> Shapes:
        """Return the shapes, under a comment and the prefixes that they use."""
        body = "\n".join(f"{shape}\n    " + " ;\n    ".join(lines) + " .\n" for shape, lines in self._blocks.items())
        remarks = [comment] if comment else []
        if self._shapes.beyond_core:
            remarks.append("SHACL Core cannot say the following, which `mokuroku validate` checks in code:")
            remarks += [f"- {' '.join(note.en.split())}" for note in self._shapes.beyond_core]
        used = set(re.findall(r"(?:^|[\s^])(\w*):", body))
        prefixes = {"": self._namespace, "sh": SH, "dcam": DCAM} | PREFIXES
        head = "".join(f"# {remark}\n" for remark in remarks) + ("\n" if remarks else "")
        head += "".join(f"@prefix {prefix}: <{name}> .\n" for prefix, name in prefixes.items() if prefix in used)
        self._shapes.turtle = f"{head}\n{body}"
        return self._shapes


def rule_line(number: str, evidence: str) -> str:
    """Return the statements that give a shape's rule number, and how far that rule is confirmed."""
    return f"skos:notation {text(number)} ; {iri(RULE_STATUS)} {text(evidence or 'local')}"
