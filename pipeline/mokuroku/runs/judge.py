"""Validate a batch, each record by the profile that the user's choice gives its material."""

from collections import defaultdict
from functools import lru_cache

from mokuroku.mappings.marc21_table import fields_for
from mokuroku.model.finding import ERROR, Finding, warning
from mokuroku.model.message import Message
from mokuroku.model.namespaces import TYPE, abbreviated
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.chapters import GENERAL, chapter_of_class
from mokuroku.profiles.choice import Choice
from mokuroku.profiles.validation import Graph, Validator
from mokuroku.readers import rdf
from mokuroku.runs.outcome import INVALID, VALID, Job, Outcome
from mokuroku.writers import graph
from mokuroku.writers.rdf import ntriples

_SUBJECT = "urn:x-mokuroku:record:"


class Judge:
    def __init__(self, job: Job, choice: Choice) -> None:
        self._job = job
        self._choice = choice
        self._waiting: dict[str, list[tuple[Outcome, Graph]]] = defaultdict(list)

    def add_record(self, outcome: Outcome, record: Bibliographic) -> None:
        profile = self._choice.for_material(record.material)
        chapter = profile.chapter
        if chapter.material != record.material:
            outcome.findings.append(
                warning(
                    "material",
                    f"the record's material is {record.material}, but it was judged by {profile.name} as asked",
                    f"資料の種類は {record.material} ですが、指定どおり {profile.name} で検証しました",
                )
            )
        waiting = self._waiting[chapter.material]
        nodes = graph.description(f"{_SUBJECT}{len(waiting)}", chapter.fit(record.areas), chapter)
        waiting.append((outcome, Graph(ntriples(nodes), [f"<{iri}>" for iri, _ in nodes], fields_for)))

    def add_rdf(self, outcome: Outcome, text: str) -> None:
        """The triples go to the shapes as they were given."""
        triples = rdf.from_ntriples(text)
        root = triples[0][0]
        classes = [value[1:-1] for subject, predicate, value in triples if (subject, predicate) == (root, f"<{TYPE}>")]
        chapters = [chapter for name in classes if (chapter := chapter_of_class(name))]
        outcome.material = next((c.material for c in chapters if c.material != GENERAL), GENERAL)
        chapter = self._choice.for_material(outcome.material).chapter
        if chapter.description.iri not in classes:  # no shape would look at it, and it would pass
            wanted = abbreviated(chapter.description.iri)
            message = Message(
                f"the description is not of the class {wanted}", f"記述のクラスが {wanted} ではありません"
            )
            outcome.findings.append(Finding(ERROR, "class", message, "rdf:type"))
        nodes = list(dict.fromkeys(subject for subject, _, _ in triples))
        self._waiting[chapter.material].append((outcome, Graph(text, nodes)))

    def decide(self) -> None:
        for material, waiting in self._waiting.items():
            validator = _validator(self._choice, material, self._job.exact, self._job.settings.engine)
            for (outcome, _), findings in zip(waiting, validator.check([g for _, g in waiting]), strict=True):
                outcome.findings += findings
                outcome.profile = self._choice.for_material(material).name
                outcome.status = INVALID if any(found.severity == ERROR for found in outcome.findings) else VALID


@lru_cache(maxsize=128)
def _validator(choice: Choice, material: str, exact: bool, engine: str) -> Validator:
    return Validator(choice.for_material(material).dsp(exact), engine)
