"""What SHACL Core cannot say: which template each description matches, and the rules about the whole set (DSP 3, 5)."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from mokuroku.model.finding import ERROR, Finding
from mokuroku.model.message import Message
from mokuroku.model.namespaces import RDFS, TYPE, abbreviated
from mokuroku.profiles.dsp.model import Dsp, Template
from mokuroku.profiles.ncr.naming import Name, chapter_of, name_of, name_of_template
from mokuroku.profiles.shacl.compiler import NOT_A_VALUE, VALUE_PROPERTIES, counts, rules_by_property
from mokuroku.profiles.shacl.targets import binds
from mokuroku.readers.rdf import Triple

SCHEMA_PROPERTIES = (RDFS + "subClassOf", RDFS + "subPropertyOf")

Located = tuple[str, Finding]
"""A finding with the node that it is about."""


class Binding:
    """Nodes are terms in N-Triples syntax. With a `root`, only it may stand alone; the rest came with it."""

    def __init__(self, dsp: Dsp, triples: Iterable[Triple], root: str | None = None) -> None:
        self._dsp = dsp
        self._said: dict[str, list[tuple[str, str]]] = defaultdict(list)
        self._wider: dict[str, list[str]] = defaultdict(list)
        self._values: set[str] = set()
        for subject, predicate, value in dict.fromkeys(triples):
            predicate = predicate[1:-1]
            if predicate in SCHEMA_PROPERTIES:
                self._wider[subject].append(value)
                continue
            self._said[subject].append((predicate, value))
            if predicate != TYPE and value != subject:
                self._values.add(value)
        self._said = dict(self._said)
        self.templates: dict[str, list[Template]] = {}
        self.owner: dict[str, str] = {}  # each node's record: the description from which it is first reached
        self.records: list[str] = []
        for node in self._said:
            classes = self._classes(node)
            if matching := [template for template in dsp.templates if classes.intersection(template.classes)]:
                self.templates[node] = matching
            elif targeted := [template for template in dsp.templates if classes.intersection(template.targets)]:
                self.templates[node] = [self._likeliest(node, targeted)]
        starts = [root] if root else sorted(self._said, key=lambda node: node in self._values)
        for node in starts:
            if node not in self.owner:
                self._start_at(node)
        self._follow(list(self.templates))

    def _classes(self, node: str) -> set[str]:
        found = [value for predicate, value in self._said.get(node, ()) if predicate == TYPE]
        for name in found:
            found += [wide for wide in self._wider.get(name, ()) if wide not in found]
        return {name[1:-1] for name in found}

    def _likeliest(self, node: str, candidates: list[Template]) -> Template:
        classes, used = self._classes(node), {predicate for predicate, _ in self._said.get(node, ())} - {TYPE}
        return max(candidates, key=lambda t: (bool(classes.intersection(t.targets)), len(used & t.properties)))

    def _start_at(self, node: str) -> None:
        free = [t for t in self._dsp.templates if not t.classes and t.standalone != "no"]
        if node not in self.templates and free:
            likeliest = self._likeliest(node, free)
            used = {predicate for predicate, _ in self._said[node]} - {TYPE}
            if self._dsp.closed or used & likeliest.properties or not any(t.targets for t in free):
                self.templates[node] = [likeliest]
        self.records.append(node)
        reached = [node]
        self.owner[node] = node
        for subject in reached:
            for predicate, value in self._said.get(subject, ()):
                if predicate != TYPE and value[0] != '"' and value not in self.owner:
                    self.owner[value] = node
                    reached.append(value)

    def _follow(self, bound: list[str]) -> None:
        """A template with no class describes the values of the statements that refer to it."""
        waiting = [(node, template) for node in bound for template in self.templates[node]]
        for node, template in waiting:
            for group in rules_by_property(template):
                wanted = [self._dsp.template(name) for statement in group for name in statement.templates]
                free = [candidate for candidate in wanted if not candidate.classes]
                for predicate, value in self._said.get(node, ()) if free else ():
                    known = self.templates.get(value, [])
                    if predicate in group[0].properties and value[0] != '"' and not any(t in wanted for t in known):
                        self.templates[value] = [*known, likeliest := self._likeliest(value, free)]
                        waiting.append((value, likeliest))

    def marks(self) -> str:
        """The triples by which `bound` shapes find their targets."""
        return "".join(
            f"<{binds(template)}> <{binds(template)}> {node} .\n"
            for node, templates in self.templates.items()
            for template in templates
            if not template.classes
        )

    def findings(self, each_record_a_set: bool) -> Iterator[Located]:
        for node in self.records:
            if node not in self.templates:
                classes = ", ".join(sorted(map(abbreviated, self._classes(node)))) or "-"
                unbound = Message(
                    f"no template of {self._dsp.name} describes this resource (its classes: {classes})",
                    f"{self._dsp.name} に、このリソースに対応するテンプレートがありません (クラス: {classes})",
                )
                if self._dsp.closed or each_record_a_set:
                    yield node, Finding(ERROR, "template", unbound, "rdf:type")
        for node, templates in self.templates.items():
            yield from ((node, finding) for finding in self._of_description(node, templates))
        sets: dict[str, list[str]] = {record: [] for record in self.records[: None if each_record_a_set else 1]}
        for node in self.templates:
            if self._is_described(node):
                sets[self.owner.get(node, self.records[0]) if each_record_a_set else self.records[0]].append(node)
        for record, nodes in sets.items():
            yield from self._of_set(record, nodes, each_record_a_set)

    def _is_described(self, node: str) -> bool:
        """A value that has only its class, string and vocabulary is no description."""
        return node in self.records or any(p not in VALUE_PROPERTIES for p, _ in self._said.get(node, ()))

    def _of_description(self, node: str, templates: list[Template]) -> Iterator[Finding]:
        if len(classed := [template.id for template in templates if template.classes]) > 1:
            ids = ", ".join(classed)
            twice = Message(
                f"the description matches more than one template: {ids}", f"複数のテンプレートに対応します: {ids}"
            )
            yield Finding(ERROR, "template", twice, "rdf:type")
        for template in templates:
            if template.standalone == "yes" and node in self._values:
                yield _finding(name_of_template(template), Message("may not be a value", "は値として使えません"))
            if template.standalone == "no" and node not in self._values:
                yield _finding(name_of_template(template), NOT_A_VALUE)
            for statement, *alternatives in rules_by_property(template):
                if statement.properties[1:] and not alternatives:
                    count = sum(predicate in statement.properties for predicate, _ in self._said.get(node, ()))
                    name = name_of(statement.properties, chapter_of(self._dsp), template.id, statement.extras)
                    for aspect, _, complaint in counts(statement.minimum, statement.maximum):
                        if count < statement.minimum if aspect == "min" else count > (statement.maximum or 0):
                            yield _finding(name, complaint, statement.extras.severity)

    def _of_set(self, record: str, nodes: list[str], batch: bool) -> Iterator[Located]:
        seen: Counter[str] = Counter()
        for node in nodes:
            for template in self.templates[node]:
                seen[template.id] += 1
                if template.maximum is not None and seen[template.id] > template.maximum:
                    complaint = counts(0, template.maximum)[0].complaint
                    hint = node in self.records and not batch
                    yield node, _finding(name_of_template(template), complaint.then(_BATCH) if hint else complaint)
        for template in self._dsp.templates:
            # A value that is missing is reported where it should be, by the statement that wants it.
            implied = template.minimum == 1 and any(s.minimum for s in self._dsp.referring_to(template))
            if seen[template.id] < template.minimum and not implied:
                yield record, _finding(name_of_template(template), counts(template.minimum, None)[0].complaint)


_BATCH = Message(
    "a file is one description set, unless --batch makes each record its own",
    "ファイル全体を 1 つの記述セットとして数えています。レコードごとに数えるには --batch を指定してください",
)


def _finding(name: Name, complaint: Message, severity: str = ERROR) -> Finding:
    return Finding(severity, name.rule, name.saying(complaint), name.element)
