"""Nodes in four syntaxes. A document is a head, any number of bodies made apart, and a tail.

The libraries write only whole documents, and turn ja-Kana into ja-kana; the tests read ours back with two of them.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from json.encoder import encode_basestring as _json

from mokuroku.model.namespaces import CHAPTERS, PREFIXES, TYPE, ncr
from mokuroku.writers.graph import IRI, Node, relocated
from mokuroku.writers.markup import escaped

_NAME = re.compile(r"[A-Za-z]\w*", re.ASCII)


@dataclass(frozen=True, slots=True)
class Syntax:
    suffix: str
    media_type: str
    title: str
    prefixes: tuple[tuple[str, str], ...]
    body: Callable[[list[Node]], str]
    between: str = ""
    tail: str = ""

    @property
    def head(self) -> str:
        return _head(self.suffix, self.prefixes)

    def document(self, body: str) -> str:
        """It declares only the prefixes that the body may use."""
        used = tuple([pair for pair in self.prefixes if pair[0] + ":" in body])
        return _head(self.suffix, used) + body + self.tail


def ntriples(nodes: Iterable[Node]) -> str:
    # JSON's escapes are N-Triples' too, and its encoder is written in C.
    lines = []
    for iri, statements in nodes:
        start = f"<{iri}> <"
        for predicate, value, form in statements:
            if form == IRI:
                lines.append(f"{start}{predicate}> <{value}> .\n")
            elif not form or form[0] == "@":
                lines.append(f"{start}{predicate}> {_json(value)}{form} .\n")
            else:
                lines.append(f"{start}{predicate}> {_json(value)}^^<{form}> .\n")
    return "".join(lines)


@cache
def syntaxes(vocabulary_base: str | None = None, chapter: int | None = None) -> dict[str, Syntax]:
    """With a `chapter`, the heads declare no other's namespace but chapter 1's."""
    others = [ncr(number) for number in CHAPTERS if chapter and number not in (1, chapter)]
    prefixes = {prefix: relocated(iri, vocabulary_base) for prefix, iri in PREFIXES.items() if iri not in others}
    writer, declared = _Prefixed(prefixes), tuple(prefixes.items())
    return {
        "turtle": Syntax(".ttl", "text/turtle", "Turtle", declared, writer.turtle),
        "jsonld": Syntax(".jsonld", "application/ld+json", "JSON-LD", declared, writer.jsonld, ",\n", "\n  ]\n}\n"),
        "rdfxml": Syntax(".rdf", "application/rdf+xml", "RDF/XML", declared, writer.rdfxml, tail="</rdf:RDF>\n"),
        "ntriples": Syntax(".nt", "application/n-triples", "N-Triples", (), ntriples),
    }


@lru_cache(maxsize=512)
def _head(suffix: str, prefixes: tuple[tuple[str, str], ...]) -> str:
    if suffix == ".jsonld":
        context = ",\n".join(f"    {_json(prefix)}: {_json(namespace)}" for prefix, namespace in prefixes)
        return f'{{\n  "@context": {{\n{context}\n  }},\n  "@graph": [\n'
    if suffix == ".rdf":
        bound = "".join(f'\n    xmlns:{prefix}="{escaped(namespace)}"' for prefix, namespace in prefixes)
        return f'<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF{bound}>\n'
    return "".join(f"@prefix {prefix}: <{namespace}> .\n" for prefix, namespace in prefixes)


class _Prefixed:
    def __init__(self, prefixes: dict[str, str]) -> None:
        @lru_cache(maxsize=4096)
        def name(iri: str) -> str:
            """Only for predicates, classes and datatypes, which are all in namespaces of ours."""
            return next(
                f"{prefix}:{iri[len(namespace) :]}"
                for prefix, namespace in prefixes.items()
                if iri.startswith(namespace) and _NAME.fullmatch(iri, len(namespace))
            )

        self._name = name

    def turtle(self, nodes: list[Node]) -> str:
        name = self._name
        parts = []
        for iri, statements in nodes:
            lines = []
            for predicate, value, form in statements:
                if predicate == TYPE:
                    lines.append("a " + name(value))
                elif form == IRI:
                    lines.append(f"{name(predicate)} <{value}>")
                else:
                    suffix = form if not form or form[0] == "@" else "^^" + name(form)
                    lines.append(f"{name(predicate)} {_json(value)}{suffix}")
            parts.append(f"\n<{iri}>\n    " + " ;\n    ".join(lines) + " .\n")
        return "".join(parts)

    def jsonld(self, nodes: list[Node]) -> str:
        name = self._name
        parts = []
        for iri, statements in nodes:
            members: dict[str, list[str]] = {}
            for predicate, value, form in statements:
                if predicate == TYPE:
                    members.setdefault("@type", []).append(f'"{name(value)}"')
                    continue
                written = _json(value)
                if form == IRI:
                    written = f'{{"@id": {written}}}'
                elif form:
                    tag = f'"@language": "{form[1:]}"' if form[0] == "@" else f'"@type": "{name(form)}"'
                    written = f'{{"@value": {written}, {tag}}}'
                members.setdefault(name(predicate), []).append(written)
            lines = [
                f',\n      "{key}": {values[0]}' if len(values) == 1 else f',\n      "{key}": [{", ".join(values)}]'
                for key, values in members.items()
            ]
            parts.append(f'    {{\n      "@id": {_json(iri)}{"".join(lines)}\n    }}')
        return ",\n".join(parts)

    def rdfxml(self, nodes: list[Node]) -> str:
        name = self._name
        parts = []
        for iri, statements in nodes:
            typed = statements[0][0] == TYPE
            element = name(statements[0][1]) if typed else "rdf:Description"
            parts.append(f'  <{element} rdf:about="{escaped(iri)}">\n')
            for predicate, value, form in statements[typed:]:
                tag = name(predicate)
                if form == IRI:
                    parts.append(f'    <{tag} rdf:resource="{escaped(value)}"/>\n')
                else:
                    about = (
                        "" if not form else f' xml:lang="{form[1:]}"' if form[0] == "@" else f' rdf:datatype="{form}"'
                    )
                    parts.append(f"    <{tag}{about}>{escaped(value)}</{tag}>\n")
            parts.append(f"  </{element}>\n")
        return "".join(parts)
