"""A record's triples, indexed for a mapping, which notes what it has used."""

import re
from collections import defaultdict

from mokuroku.model.finding import Finding
from mokuroku.model.heading import Reading
from mokuroku.model.namespaces import DCNDL
from mokuroku.readers import rdf
from mokuroku.readers.text import one_line


class Statements:
    def __init__(self, text: str) -> None:
        self.findings: list[Finding] = []
        self.said: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        self.used: set[tuple[str, str]] = set()
        triples = rdf.from_ntriples(text)
        self.root = triples[0][0]
        for subject, predicate, value in triples:
            self.said[subject][predicate[1:-1]].append(value)

    def terms(self, node: str, predicate: str) -> list[str]:
        self.used.add((node, predicate))
        return self.said[node].get(predicate, [])

    def text(self, term: str) -> str:
        return one_line(rdf.plain(term), self.findings).strip()

    def texts(self, node: str, predicate: str) -> list[str]:
        return list(filter(None, map(self.text, self.terms(node, predicate))))

    def first(self, node: str, predicate: str) -> str:
        return next(iter(self.texts(node, predicate)), "")

    def reading(self, node: str) -> Reading:
        forms = {term.lower().endswith("-latn"): self.text(term) for term in self.terms(node, DCNDL + "transcription")}
        return Reading(forms.get(False, ""), forms.get(True, ""))

    def nodes(self, predicate: str) -> list[str]:
        """In the order of the numbers that end our hash IRIs."""
        found = [term for term in self.terms(self.root, predicate) if term[0] != '"']
        return sorted(
            found, key=lambda term: int(number[1]) if (number := re.search(r"#[a-z]+(\d{1,6})>", term)) else 0
        )
