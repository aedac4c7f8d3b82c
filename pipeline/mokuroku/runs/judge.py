"""Validate a batch, each record by the profile that the user's choice gives its material."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple
from urllib.parse import unquote

from mokuroku.checks.numbers import class_findings, number_findings
from mokuroku.model.authority import Authority
from mokuroku.model.finding import ERROR, Finding, warning
from mokuroku.model.iris import record_path
from mokuroku.model.message import Message
from mokuroku.model.namespaces import DCTERMS, DESCRIPTION, OTHER_DESCRIPTION, TRAIT, TYPE, abbreviated
from mokuroku.model.record import Bibliographic, Holdings
from mokuroku.model.traits import ORIGINAL_TITLE, Trait
from mokuroku.profiles.choice import Choice
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.ncr import authority as authority_profile
from mokuroku.profiles.ncr import chapters
from mokuroku.profiles.ncr.chapters import GENERAL, LEVELS, Chapter, chapter_of_class
from mokuroku.profiles.shacl.document import Use, address_of
from mokuroku.profiles.shacl.validation import Fields, Graph, Validator
from mokuroku.readers import rdf
from mokuroku.readers.source import SourceRecord
from mokuroku.runs import checking
from mokuroku.runs.checking import verdict
from mokuroku.runs.mapping import fields_of
from mokuroku.runs.outcome import Outcome, Status
from mokuroku.runs.stages import Mapped, read
from mokuroku.settings import Settings
from mokuroku.writers import graph
from mokuroku.writers.authority_graph import authority_nodes
from mokuroku.writers.isbd import isbd
from mokuroku.writers.rdf import ntriples

_CLASS = re.compile(r"/class/(\w+)/([^/>]+)>$")

_NCR_2018 = "ncr/2018"
_CATALOGUED_BY_2018 = Message(
    "Some records were catalogued by NCR 2018, and were judged by a level of NCR 1987; --profile ncr2018-core checks its core elements",
    "NCR 2018 によるレコードを NCR 1987 の水準で検証しました。NCR 2018 のコア・エレメントは --profile ncr2018-core で検証できます",
)
_MOST_OUTLINES = 10_000

Outline = tuple[tuple[tuple[str, ...], ...], frozenset[Trait], bool]
"""All that a level asks about: the keys of each area's elements, the traits, and whether an original title is given."""


class _Described(NamedTuple):
    outcome: Outcome
    outline: Outline | None
    graph: Callable[[], Graph]


_Waiting = dict[str, list[_Described]]
"""By material."""


class Judge:
    """With `measure` it also finds the level that each record meets, and the elements that it has."""

    def __init__(self, choice: Choice, settings: Settings, exact: bool = False, measure: bool = False) -> None:
        self._choice, self._settings, self._exact, self._measures = choice, settings, exact, measure
        self._judged: _Waiting = defaultdict(list)
        self._measured: _Waiting = defaultdict(list)
        self._authorities: list[tuple[Outcome, Graph]] = []

    def add(self, mapped: Mapped) -> Mapped:
        """Its outcome is complete after `decide`."""
        if isinstance(mapped.record, Authority) and mapped.outcome.status != Status.DELETED:
            self._add_authority(mapped.outcome, mapped.record)
        elif isinstance(mapped.record, Bibliographic) and mapped.outcome.status != Status.DELETED:
            self._add_record(mapped.outcome, mapped.record, mapped.source)
        elif isinstance(mapped.record, Holdings) and mapped.outcome.status != Status.DELETED:
            mapped.outcome.status = Status.VALID  # no profile speaks of holdings
        return mapped

    def _add_authority(self, outcome: Outcome, authority: Authority) -> None:
        nodes = authority_nodes(authority, self._settings.base_uri)
        own = [node for node in nodes if node[0].partition("#")[0] == nodes[0][0]]
        self._authorities.append((outcome, Graph(ntriples(own), [f"<{iri}>" for iri, _ in own])))

    def _add_record(self, outcome: Outcome, record: Bibliographic, source: SourceRecord) -> None:
        own, fields = chapters.chapter(record.material), fields_of(source)
        profile = self._choice.for_material(record.material)
        chapter = self._choice.chapter_for(record.material)
        if chapter is not own:
            outcome.findings.append(
                warning(
                    "material",
                    f"the record's material is {record.material}, but it was judged by {profile.name} as asked",
                    f"資料の種類は {record.material} ですが、指定どおり {profile.name} で検証しました",
                )
            )
        elements = [element for area in record.areas for element in area.elements]
        outcome.findings += number_findings(elements, own, fields)
        outcome.findings += class_findings(record.notations, fields)
        if _NCR_2018 in checking.check(record, source, fields, outcome) and not isinstance(profile, Dsp):
            outcome.notice = _CATALOGUED_BY_2018
        outline = _outline(record) if self._settings.engine == "fast" else None
        as_graph = partial(_graph, record, self._settings.base_uri, fields)
        described = _Described(outcome, outline, partial(as_graph, chapter, isinstance(profile, Dsp)))
        is_plain = chapter is own and not isinstance(profile, Dsp)
        judged = described if is_plain and not self._choice.file else described._replace(outline=None)
        if judged.outline in _passed(self._choice, record.material, self._exact):
            self._settle(outcome, profile.name, [])  # the record need not stay in memory
        else:
            self._judged[record.material].append(judged)
        if self._measures:
            plain = described if is_plain else described._replace(graph=partial(as_graph, own, False))
            self._measure(outcome, plain, elements)

    def add_rdf(self, outcome: Outcome, source: SourceRecord) -> None:
        """The triples go to the shapes as they were given, and their model to the other checks.

        They gain the traits that they show, and chapter 1's own class, which RDF from elsewhere does not state.
        """
        triples = rdf.from_ntriples(text := source.data.decode())
        given, root = Graph(text, list(dict.fromkeys(subject for subject, _, _ in triples))), triples[0][0]
        classes = [value[1:-1] for predicate, value in given.said[given.nodes[0]] if predicate == TYPE]
        typed = [chapter for name in classes if (chapter := chapter_of_class(name))]
        outcome.material = next((c.material for c in typed if c.material != GENERAL), GENERAL)
        own = chapters.chapter(outcome.material)
        profile = self._choice.for_material(outcome.material)
        if not isinstance(profile, Dsp) and profile.chapter.description.iri not in classes:  # no shape would see it
            wanted = abbreviated(profile.chapter.description.iri)
            message = Message(
                f"the description is not of the class {wanted}", f"記述のクラスが {wanted} ではありません"
            )
            outcome.findings.append(Finding(ERROR, "class", message, "rdf:type"))
        keys = {f"<{element.term.iri}>": key for key, element in own.elements.items()}
        elements = [(keys[predicate], rdf.plain(value)) for _, predicate, value in triples if predicate in keys]
        subjects = (_CLASS.search(value) for _, predicate, value in triples if predicate == f"<{DCTERMS}subject>")
        outcome.findings += number_findings(elements, own, None)
        outcome.findings += class_findings([(s[1], unquote(s[2].replace("~", "%"))) for s in subjects if s], None)
        if isinstance(record := read(source, self._settings, []).record, Bibliographic):
            has_access_layer = any(predicate == DCTERMS + "title" for predicate, _ in given.said[given.nodes[0]])
            checking.check(
                record, source._replace(absent=() if has_access_layer else ("dcterms:title", "")), None, outcome
            )
            given.ntriples += "".join(f"{root} <{TRAIT}> <{trait.iri}> .\n" for trait in sorted(record.traits))
        if DESCRIPTION in classes and GENERAL in (
            outcome.material,
            self._choice.chapter_for(outcome.material).material,
        ):
            given.ntriples += f"{root} <{TYPE}> <{OTHER_DESCRIPTION}> .\n"
        self._judged[outcome.material].append(described := _Described(outcome, None, lambda: given))
        if self._measures:
            self._measure(outcome, described if typed else None, elements)

    def _measure(self, outcome: Outcome, described: _Described | None, elements: list[tuple[str, str]]) -> None:
        outcome.level, outcome.elements = 0, " ".join(sorted({key for key, _ in elements}))
        if described and outcome.material:
            self._measured[outcome.material].append(described)

    def _settle(self, outcome: Outcome, profile: str, findings: list[Finding]) -> None:
        outcome.findings = checking.adjusted(outcome.findings + findings, self._settings)
        outcome.profile, outcome.status = profile, verdict(outcome.findings)

    def decide(self) -> None:
        engine, base = self._settings.engine, self._settings.base_uri
        for material, waiting in self._judged.items():
            for outcome, findings in _checked(self._choice, material, self._exact, engine, base, waiting):
                self._settle(outcome, self._choice.for_material(material).name, findings)
        if self._authorities:
            name, validator = _authority_validator(self._choice, engine, base)
            for (outcome, _), findings in zip(
                self._authorities, validator.check([g for _, g in self._authorities]), strict=True
            ):
                self._settle(outcome, name, findings)
        for material, waiting in self._measured.items():
            for level in reversed(LEVELS):  # most records meet the highest, and need no second run
                for outcome, findings in _checked(Choice(level), material, False, engine, base, waiting):
                    outcome.level = level if verdict(findings) == Status.VALID else 0
                    if not outcome.level:
                        outcome.lacks = tuple(finding for finding in findings if finding.severity == ERROR)
                if not (waiting := [entry for entry in waiting if not entry[0].level]):
                    break


def _graph(record: Bibliographic, base: str, fields: Fields | None, chapter: Chapter, both_layers: bool) -> Graph:
    """Not a method: a judge that held itself would leave each batch to the garbage collector, at a third of the time."""
    if chapter.material != record.material:
        record = replace(record, areas=chapter.fit(record.areas))
    nodes = graph.description(base + record_path(record.id), record.areas, chapter, record.traits)
    if both_layers:  # a profile from a file may speak of either
        graph.add_access(nodes, record, base, isbd(record.areas))
        nodes += [node for heading in record.headings for node in graph.heading_nodes(heading, base)]
    elif Trait.TRANSLATION in record.traits:  # its original title may be among these
        nodes[0][1].extend((DCTERMS + "alternative", title, graph.PLAIN) for title, _ in record.other_titles)
    return Graph(ntriples(nodes), [f"<{iri}>" for iri, _ in nodes], fields)


def _outline(record: Bibliographic) -> Outline | None:
    """None if its values matter too: one is blank, or the same as another, which RDF would make one."""
    outline = []
    for _, elements, _ in record.areas:
        keys, values = zip(*elements, strict=True) if elements else ((), ())
        if len(set(elements)) < len(elements) or not all(map(str.strip, values)):
            return None
        outline.append(keys)
    gives_original = Trait.TRANSLATION in record.traits and (
        bool(record.other_titles) or any(map(ORIGINAL_TITLE.search, record.values("note")))
    )
    return tuple(outline), record.traits, gives_original


def _checked(
    choice: Choice, material: str, exact: bool, engine: str, base: str, waiting: list[_Described]
) -> Iterator[tuple[Outcome, list[Finding]]]:
    """A level asks which elements a record has, and not what they say. So an outline that has passed need not run again."""
    passed = _passed(choice, material, exact)
    yield from ((one.outcome, []) for one in waiting if one.outline in passed)
    if unknown := [one for one in waiting if one.outline not in passed]:
        validator = _validator(choice, material, exact, engine, base)
        for one, findings in zip(unknown, validator.check([one.graph() for one in unknown]), strict=True):
            if one.outline and not findings and len(passed) < _MOST_OUTLINES:
                passed.add(one.outline)
            yield one.outcome, findings


@lru_cache(maxsize=128)
def _passed(choice: Choice, material: str, exact: bool) -> set[Outline | None]:
    return set()


@lru_cache(maxsize=128)
def _validator(choice: Choice, material: str, exact: bool, engine: str, base: str) -> Validator:
    profile = choice.for_material(material)
    if isinstance(profile, Dsp):
        return Validator(profile, engine, Use(address_of(base, profile.name), bound=True))
    return Validator(profile.dsp(exact), engine, Use(address_of(base, profile.name, exact)))


@lru_cache(maxsize=8)
def _authority_validator(choice: Choice, engine: str, base: str) -> tuple[str, Validator]:
    profile = choice.for_authorities()
    use = Use(address_of(base, profile.name), bound=profile is not authority_profile.dsp())
    return profile.name, Validator(profile, engine, use)
