"""Run a profile's shapes on records, and say what failed in a cataloguer's words."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from mokuroku.model.finding import Finding, Origin
from mokuroku.model.message import Message, either, excerpt
from mokuroku.model.namespaces import FAILED_CHECK, NCR_TERM, SH, TRAIT, abbreviated
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.ncr import vocabulary
from mokuroku.profiles.ncr.naming import Name, chapter_of, name_of, name_of_template
from mokuroku.profiles.shacl import presence
from mokuroku.profiles.shacl.binding import Binding, Located
from mokuroku.profiles.shacl.compiler import compile_dsp, excluded_from
from mokuroku.profiles.shacl.document import Check, Use
from mokuroku.profiles.shacl.engines import engine
from mokuroku.profiles.shacl.shapes_file import ShapesFile
from mokuroku.readers.rdf import from_ntriples, plain

_ABSENT = ("min", "expected")
"""The aspects of a statement that fail for want of a value."""

Fields = Callable[[str], list[str]]
"""From an element's key to where the source format has it."""


@dataclass
class Graph:
    """Triples, and the terms among them that the shapes may focus on; the first is the description."""

    ntriples: str
    nodes: Sequence[str]
    fields: Fields | None = None  # None for RDF, which is mended where it is

    @cached_property
    def said(self) -> dict[str, list[tuple[str, str]]]:
        index = defaultdict(list)
        for subject, predicate, value in dict.fromkeys(from_ntriples(self.ntriples)):
            index[subject].append((predicate[1:-1], value))
        return index


class Validator:
    """A profile from a file is `bound`. An NCR profile needs no more than its shapes: records are cut out by them."""

    def __init__(self, dsp: Dsp, engine_name: str, use: Use) -> None:
        shapes = compile_dsp(dsp, use)
        self._dsp = dsp
        self._bound = use.bound
        self._checks = shapes.checks
        self._run = engine(engine_name, shapes.turtle)
        self._chapter, self._areas = chapter_of(dsp), presence.area_links(dsp)
        self._given = ShapesFile(dsp.shacl) if dsp.shacl else None
        elements = self._chapter.elements.values() if self._chapter else ()
        self._keys = {element.term.iri: element.key for element in elements}

    def check(self, graphs: Sequence[Graph]) -> list[list[Finding]]:
        """Each record's findings. Graphs are validated together, except those that share a node."""
        if given := self._given:  # its targets may be any node, so each graph goes alone
            return [in_order([given.finding(found) for found in self._run(graph.ntriples)]) for graph in graphs]
        findings: list[list[Finding]] = [[] for _ in graphs]
        rounds: list[tuple[dict[str, int], list[str]]] = []
        for index, graph in enumerate(graphs):
            nodes, text = graph.nodes, graph.ntriples
            if self._bound:
                binding = Binding(self._dsp, from_ntriples(text), nodes[0])
                nodes, text = [*nodes, *binding.templates], text + binding.marks()
                findings[index] += [finding for _, finding in binding.findings(each_record_a_set=True)]
            if self._dsp.exact and graph.fields is None:
                findings[index] += self._strays(graph)
            free = next((taken for taken in rounds if taken[0].keys().isdisjoint(nodes)), None)
            if free is None:
                rounds.append(free := ({}, []))
            free[0].update(dict.fromkeys(nodes, index))
            free[1].append(text)
        for owners, texts in rounds:
            for violation in self._relevant(self._run("".join(texts))):
                if (owner := owners.get(violation.focus)) is not None:  # else it is no area, which is reported above it
                    findings[owner].append(self._finding_of(violation, graphs[owner]))
        return [in_order(found) if found else found for found in findings]

    def check_set(self, graph: Graph, binding: Binding, batch: bool) -> Iterator[Located]:
        """A whole file at once, for a profile that may say anything about how descriptions hang together."""
        if given := self._given:
            yield from ((found.focus, given.finding(found)) for found in self._run(graph.ntriples))
            return
        yield from binding.findings(each_record_a_set=batch)
        for violation in self._relevant(self._run(graph.ntriples + binding.marks())):
            yield violation.focus, self._finding_of(violation, graph)

    def _relevant(self, violations: list[Origin]) -> list[Origin]:
        """A value of the wrong kind fails every other constraint too, and one finding is enough."""
        checks = [self._checks[violation.shape] for violation in violations]
        places = [(v.focus, id(check.statement), v.value) for v, check in zip(violations, checks, strict=True)]
        wrong_kind = {place for place, check in zip(places, checks, strict=True) if check.aspect == "kind"}
        return [
            violation
            for violation, check, place in zip(violations, checks, places, strict=True)
            if check.aspect == "kind" or place not in wrong_kind
        ]

    def _finding_of(self, violation: Origin, graph: Graph) -> Finding:
        check = self._checks[violation.shape]
        statement = check.statement
        if check.aspect == "closed":
            found = self._excluded(check, violation.path[1:-1], violation.value, graph)
        elif statement is None:
            found = self._finding(check, check.name, "", [violation.focus] * violation.focus.startswith("<"), graph)
        else:
            values = [] if check.aspect in _ABSENT else [violation.value]
            if check.aspect == "max":
                values = [
                    value for predicate, value in graph.said[violation.focus] if predicate in statement.properties
                ]
            found = self._finding(check, check.name, statement.properties[0], values, graph)
        if statement and check.aspect == "min" and (link := self._areas.get(check.template.id)):
            violation = _at_the_gap(violation, link.properties[0], statement.properties[0], graph)
        return replace(found, _origin=violation)

    def _strays(self, graph: Graph) -> Iterator[Finding]:
        """Find the terms of NCR that an exact profile does not list where they stand, such as misspelt ones."""
        if not (root := presence.description_template(self._dsp)):
            return
        areas = {link.properties[0]: self._dsp.template(area) for area, link in self._areas.items()}
        said = graph.said.get(graph.nodes[0], [])
        for node, template in [(graph.nodes[0], root), *((value, areas[p]) for p, value in said if p in areas)]:
            check = Check(template, "closed", name_of_template(template), excluded_from(self._dsp))
            listed = {*template.properties, TRAIT, FAILED_CHECK}
            for predicate, value in graph.said.get(node, ()):
                if NCR_TERM.match(predicate) and predicate not in listed:
                    yield self._excluded(check, predicate, value, graph)

    def _excluded(self, check: Check, predicate: str, value: str, graph: Graph) -> Finding:
        return self._finding(check, name_of((predicate,), self._chapter, check.template.id), predicate, [value], graph)

    def _finding(self, check: Check, name: Name, path: str, terms: list[str], graph: Graph) -> Finding:
        term = vocabulary.term(path)
        paths = [path]
        if term and term.kind == "ObjectProperty" and terms:  # an area: what it holds tells more than its IRI
            held = [said for node in terms for said in graph.said.get(node, ()) if said[0] in self._keys]
            paths, terms = [predicate for predicate, _ in held], [value for _, value in held] or terms
        value = " | ".join(map(plain, filter(None, terms))) or None
        message = name.saying(check.complaint)
        if value and value.strip():
            message = Message(f"{message.en}: {excerpt(value)}", f"{message.ja}: {excerpt(value)}")
        keys = [self._keys[found] for found in paths if found in self._keys]
        places = list(dict.fromkeys(place for key in keys for place in graph.fields(key))) if graph.fields else []
        if places or (term and not graph.fields):
            message = message.then(where_to_mend(places or [abbreviated(path)], missing=check.aspect in _ABSENT))
        return Finding(check.severity, name.rule, message, name.element, value, ", ".join(places) or None)


def _at_the_gap(violation: Origin, link: str, element: str, graph: Graph) -> Origin:
    """Say where an element is missing. Its shape can name only the description, since that has the traits."""
    areas = [value for predicate, value in graph.said.get(violation.focus, ()) if predicate == link and value[0] != '"']
    lacking = next((area for area in areas if element not in dict(graph.said.get(area, ()))), None)
    focus, path = (lacking, element) if lacking else (violation.focus, link)
    return Origin(focus, violation.shape, f"<{path}>", "", SH + "MinCountConstraintComponent")


def where_to_mend(places: list[str], missing: bool = False) -> Message:
    where = either(places)
    if missing:
        return Message(f"expected in {where.en}", f"{where.ja} に記録してください")
    return Message(f"see {where.en}", f"{where.ja} を確認してください")


def in_order(findings: list[Finding]) -> list[Finding]:
    """By rule, and each once, whichever order an engine gave them in."""
    return sorted(
        dict.fromkeys(findings), key=lambda f: ([part.zfill(3) for part in f.rule.split(".")], f.message_in("en"))
    )
