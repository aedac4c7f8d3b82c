"""Run a profile's shapes on records, and say what failed in a cataloguer's words."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import pyoxigraph

from mokuroku.model.finding import ERROR, Finding
from mokuroku.model.message import Message, either, excerpt
from mokuroku.model.namespaces import abbreviated
from mokuroku.profiles import vocabulary
from mokuroku.profiles.dsp import Dsp, Statement
from mokuroku.profiles.engines import Violation, engine
from mokuroku.profiles.naming import Name, chapter_of, name_of
from mokuroku.profiles.shacl import MISSING, Check, compile_dsp

Fields = Callable[[str], list[str]]
"""From an element's key to where the source format has it."""


class Graph(NamedTuple):
    """One record's triples, and the terms among them that the shapes may focus on."""

    ntriples: str
    nodes: Sequence[str]
    fields: Fields | None = None  # None for RDF, which is mended where it is


class Validator:
    def __init__(self, dsp: Dsp, engine_name: str) -> None:
        shapes = compile_dsp(dsp)
        self._dsp = dsp
        self._checks = shapes.checks
        self._run = engine(engine_name, shapes.turtle)
        self._chapter = chapter_of(dsp)
        elements = self._chapter.elements.values() if self._chapter else ()
        self._keys = {element.term.iri: element.key for element in elements}

    def check(self, graphs: Sequence[Graph]) -> list[list[Finding]]:
        """Each graph's findings. Graphs are validated together, except those that share a node."""
        findings: list[list[Finding]] = [[] for _ in graphs]
        rounds: list[tuple[dict[str, int], list[str]]] = []
        for index, graph in enumerate(graphs):
            free = next((taken for taken in rounds if taken[0].keys().isdisjoint(graph.nodes)), None)
            if free is None:
                rounds.append(free := ({}, []))
            free[0].update(dict.fromkeys(graph.nodes, index))
            free[1].append(graph.ntriples)
        for owners, texts in rounds:
            for violation in self._relevant(self._run("".join(texts))):
                index = owners[violation.focus]
                findings[index] += self._findings(violation, graphs[index])
        return [sorted(dict.fromkeys(found), key=_in_order) if found else found for found in findings]

    def _relevant(self, violations: list[Violation]) -> list[Violation]:
        """A value of the wrong kind fails every other constraint too, and one finding is enough."""
        if not violations:
            return violations
        checks = [self._checks[violation.shape] for violation in violations]
        places = [(v.focus, check.statement, v.value) for v, check in zip(violations, checks, strict=True)]
        wrong_kind = {place for place, check in zip(places, checks, strict=True) if check.aspect == "kind"}
        return [
            violation
            for violation, check, place in zip(violations, checks, places, strict=True)
            if check.aspect == "kind" or place not in wrong_kind
        ]

    def _findings(self, violation: Violation, graph: Graph) -> Iterator[Finding]:
        check = self._checks[violation.shape]
        if check.statement is None or check.name is None or check.complaint is None:
            path = violation.path[1:-1]
            excluded = Message(f"is not part of {self._dsp.name}", f"は {self._dsp.name} に含まれません")
            name = name_of(path, self._chapter, check.template.id)
            yield self._finding(ERROR, name, excluded, path, [violation.value], graph)
        elif check.aspect == "min" and (inside := self._required_inside(check)):
            for statement in inside:  # "the title proper is missing" says more than "its area is"
                name = name_of(statement.properties[0], self._chapter, check.template.id)
                yield self._finding(statement.extras.severity, name, MISSING, statement.properties[0], [], graph)
        else:
            path = check.statement.properties[0]
            values = _values(graph, violation.focus, check.statement) if check.aspect == "max" else [violation.value]
            yield self._finding(check.statement.extras.severity, check.name, check.complaint, path, values, graph)

    def _required_inside(self, check: Check) -> list[Statement]:
        value = check.statement.value if check.statement else None
        if not (check.statement and value and value.template and vocabulary.term(check.statement.properties[0])):
            return []
        return [statement for statement in self._dsp.template(value.template).statements if statement.minimum]

    def _finding(
        self, severity: str, name: Name, complaint: Message, path: str, terms: list[str], graph: Graph
    ) -> Finding:
        term = vocabulary.term(path)
        paths = [path]
        if term and term.kind == "ObjectProperty" and terms:  # an area: what it holds tells more than its IRI
            held = [triple for node in terms for triple in _said_of(graph, node) if triple[0] in self._keys]
            paths, terms = [predicate for predicate, _ in held], [value for _, value in held] or terms
        value = " | ".join(map(_plain, filter(None, terms))) or None
        message = name.saying(complaint)
        if value and value.strip():
            message = Message(f"{message.en}: {excerpt(value)}", f"{message.ja}: {excerpt(value)}")
        keys = [self._keys[found] for found in paths if found in self._keys]
        places = list(dict.fromkeys(place for key in keys for place in graph.fields(key))) if graph.fields else []
        if places or (term and not graph.fields):
            where = either(places or [abbreviated(path)])
            if complaint is MISSING:
                message = message.then(Message(f"expected in {where.en}", f"{where.ja} に記録してください"))
            else:
                message = message.then(Message(f"see {where.en}", f"{where.ja} を確認してください"))
        return Finding(severity, name.rule, message, name.element, value, ", ".join(places) or None)


def _said_of(graph: Graph, node: str) -> list[tuple[str, str]]:
    return re.findall(f"^{re.escape(node)} <([^>]*)> (.*) \\.$", graph.ntriples, re.MULTILINE)


def _values(graph: Graph, node: str, statement: Statement) -> list[str]:
    return list(dict.fromkeys(value for predicate, value in _said_of(graph, node) if predicate in statement.properties))


def _plain(term: str) -> str:
    if not term.startswith('"'):
        return term.strip("<>")
    (quad,) = pyoxigraph.parse(f"<a:s> <a:p> {term} .", pyoxigraph.RdfFormat.N_TRIPLES, lenient=True)
    return getattr(quad.object, "value", term)


def _in_order(finding: Finding) -> tuple[list[str], str]:
    return [part.zfill(3) for part in finding.rule.split(".")], finding.message_in("en")
