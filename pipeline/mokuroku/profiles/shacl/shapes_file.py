"""A profile that is given as SHACL."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping

from mokuroku.model.finding import ERROR, WARNING, Finding, Origin
from mokuroku.model.message import Message, excerpt
from mokuroku.model.namespaces import RDFS, RULE_STATUS, SH, SKOS, TYPE, abbreviated, local_name
from mokuroku.profiles.dsp.model import Dsp, Extras, Statement, Template, TemplateExtras
from mokuroku.profiles.dsp.slips import Slips
from mokuroku.profiles.shacl.constraints import text as literal
from mokuroku.profiles.shacl.engines import engine, pattern_fault
from mokuroku.readers.rdf import Triple, as_ntriples, from_ntriples, plain

_CODE = ("sparql", "select", "ask", "construct", "js", "rule", "target", "expression", "jsFunctionName", "entailment")
_TARGETS = ("targetClass", "targetNode", "targetSubjectsOf", "targetObjectsOf")
_NAMED = "urn:x-mokuroku:shape:"


def from_shacl(name: str, triples: list[Triple], slips: Slips) -> Dsp:
    """Only SHACL Core: a query or a script in a file could contact a server. A blank shape gets a name, to report it by."""
    used = {predicate[1:-1].removeprefix(SH) for _, predicate, _ in triples if predicate.startswith(f"<{SH}")}
    for term in used.intersection(_CODE):
        slips.fail(
            None, f"sh:{term} is not SHACL Core, and is not run", f"sh:{term} は SHACL Core にないため、実行しません"
        )
    for pattern in (plain(value) for _, predicate, value in triples if predicate == f"<{SH}pattern>"):
        if fault := pattern_fault(pattern):
            slips.fail(
                None,
                f"the pattern {excerpt(pattern)} is wrong: {fault}",
                f"パターン {excerpt(pattern)} の誤り: {fault}",
            )
    blank = dict.fromkeys(
        s for s, p, _ in triples if s[0] == "_" and p[1:-1].removeprefix(SH) in ("path", "property", *_TARGETS)
    )
    names = {node: f"<{_NAMED}{number}>" for number, node in enumerate(blank, 1)}
    text = as_ntriples([(names.get(s, s), p, names.get(o, o)) for s, p, o in triples])
    shapes = ShapesFile(text)
    templates = tuple(map(shapes.template, shapes.targeting()))
    if not templates:
        slips.fail(
            None,
            "no shape has a target, so nothing would be checked",
            "ターゲットを持つシェイプがなく、何も検証されません",
        )
    try:
        engine("fast", text)
    except ValueError as error:
        slips.fail(None, f"the shapes cannot be used: {error}", f"シェイプを使えません: {error}")
    return Dsp(name, templates, closed=False, shacl=text)


def published(shacl: str, address: str, severities: Mapping[str, str]) -> str:
    """Return the shapes with a library's own severities and the names of their rules. Blank ones are named under `address`."""
    shapes, triples = ShapesFile(shacl), from_ntriples(shacl)
    chosen = {shape: severities[rule] for shape, rule in shapes.rules().items() if rule in severities}
    triples = [triple for triple in triples if not (triple[0] in chosen and triple[1] == f"<{SH}severity>")]
    for shape, severity in chosen.items():
        # A shape that is switched off must not take its property shapes with it, so it only informs.
        level = {ERROR: "Violation", WARNING: "Warning"}.get(severity, "Info")
        triples.append((shape, f"<{SH}severity>", f"<{SH}{level}>"))
    for shape, rule in shapes.rules().items():
        for predicate, value in ((SKOS + "notation", rule), (RULE_STATUS, "local")):
            if not shapes.values(shape, predicate):
                triples.append((shape, f"<{predicate}>", literal(value)))
    return as_ntriples(triples).replace(f"<{_NAMED}", f"<{address}#shape")


def focus_nodes(shacl: str, triples: Iterable[Triple]) -> list[str]:
    """Those that a shape targets otherwise than by their class."""
    shapes = ShapesFile(shacl)
    nodes, subjects, objects = (
        {one for shape in shapes.targeting() for one in shapes.values(shape, name)} for name in _TARGETS[1:]
    )
    return [s for s, p, _ in triples if s in nodes or p in subjects or p in objects]


class ShapesFile:
    def __init__(self, ntriples: str) -> None:
        self._said: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        self._parents: dict[str, str] = {}
        for subject, predicate, value in from_ntriples(ntriples):
            self._said[subject][predicate[1:-1].removeprefix(SH)].append(value)
            if predicate == f"<{SH}property>":
                self._parents[value] = subject

    def values(self, shape: str, name: str) -> list[str]:
        return self._said.get(shape, {}).get(name, [])

    def targeting(self) -> list[str]:
        return [
            shape for shape in self._said if self._classes(shape) or any(self.values(shape, name) for name in _TARGETS)
        ]

    def rules(self) -> dict[str, str]:
        """Return, for each shape that can be reported, the name of its rule in findings and in the setting `rules`."""
        return {shape: _name(self._parents.get(shape, shape)) for shape in (*self.targeting(), *self._parents)}

    def template(self, shape: str) -> Template:
        """Its properties and their counts, for the guide."""
        statements = []
        for part in self.values(shape, "property"):
            least, most = (
                [plain(n) for n in self.values(part, name) if plain(n).isdigit()] for name in ("minCount", "maxCount")
            )
            extras = Extras(self._severity(part), label="".join(map(plain, self.values(part, "name")[:1])))
            for path in (path for path in self.values(part, "path") if path[0] == "<"):
                statements.append(
                    Statement(
                        (path[1:-1],), int(least[0]) if least else 0, int(most[0]) if most else None, extras=extras
                    )
                )
        return Template(_name(shape), (), tuple(statements), extras=TemplateExtras(" ".join(self._classes(shape))))

    def finding(self, found: Origin) -> Finding:
        """In the shape's own words, if it has any."""
        shape, facet = f"<{found.shape}>", local_name(found.component).removesuffix("ConstraintComponent")
        facet = facet[:1].lower() + facet[1:]
        rule, element = (
            _name(self._parents.get(shape, shape)),
            abbreviated(found.path[1:-1]) if found.path[:1] == "<" else "",
        )
        wanted = " ".join(
            plain(one) if one[0] == '"' else abbreviated(plain(one))
            for one in self.values(shape, facet)
            if one[0] != "_" and _NAMED not in one
        )
        demand = f"sh:{facet} {wanted}".strip()
        usual = Message(
            f"{element} does not meet {demand}".strip(),
            f"{element} {'が ' * bool(element)}{demand} を満たしません".strip(),
        )
        own = {
            re.sub(r'.*"@?', "", text, flags=re.DOTALL)[:2]: excerpt(plain(text), 500)
            for text in self.values(shape, "message")
        }
        said = Message(*(own.get(lang) or next(iter(own.values())) for lang in ("en", "ja"))) if own else usual
        value = plain(found.value) if found.value[:1] in ("<", '"') else ""
        said = Message(f"{said.en}: {excerpt(value)}", f"{said.ja}: {excerpt(value)}") if value else said
        return Finding(self._severity(shape), rule, said.at(rule), element or None, value or None, None, found)

    def _classes(self, shape: str) -> list[str]:
        is_a_class = f"<{RDFS}Class>" in self.values(shape, TYPE) and f"<{SH}NodeShape>" in self.values(shape, TYPE)
        return [name[1:-1] for name in (*self.values(shape, "targetClass"), *[shape] * is_a_class)]

    def _severity(self, shape: str) -> str:
        return ERROR if self.values(shape, "severity") in ([], [f"<{SH}Violation>"]) else WARNING


def _name(shape: str) -> str:
    return local_name(shape[1:-1].replace(_NAMED, "#shape")) or shape[1:-1]
