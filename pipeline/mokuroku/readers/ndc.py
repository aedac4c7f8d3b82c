"""The classes in the Japan Library Association's NDC linked data."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from mokuroku.model.errors import InputError
from mokuroku.model.message import Message
from mokuroku.model.namespaces import RDFS, SKOS
from mokuroku.readers import rdf
from mokuroku.readers.inputs import open_inputs
from mokuroku.readers.text import one_line
from mokuroku.settings import Settings

_CONCEPT = re.compile(r"<https?://jla\.or\.jp/data/(ndc\d+)#([0-9.]+)>")
_RANK = re.compile("（[類綱]目）$")


class NdcClass(NamedTuple):
    name: Message
    in_context: str  # its name after those of the classes above it; empty if the data gives none
    broader: str  # a notation, or empty


def classes(path: str) -> dict[tuple[str, str], NdcClass]:
    """Return the classes by their scheme, such as ndc9, and their notation. `path` is RDF, or a folder or archive of it."""
    names: dict[tuple[str, str], dict[bool, str]] = defaultdict(dict)
    contexts: dict[tuple[str, str], str] = {}
    broader: dict[tuple[str, str], str] = {}
    for key, predicate, value in _statements(path):
        if predicate == f"<{SKOS}prefLabel>":
            names[key][value.endswith("@en")] = one_line(rdf.plain(value), [])
        elif predicate == f"<{RDFS}label>":
            contexts[key] = _RANK.sub("", one_line(rdf.plain(value), []))
        # A broader class sorts before its own. The few that do not are slips, and some would make a circle.
        elif predicate == f"<{SKOS}broader>" and (above := _CONCEPT.fullmatch(value)) and above[2] < key[1]:
            broader[key] = max(above[2], broader.get(key, ""))
    if not names:
        message = Message(
            "not JLA's NDC linked data: no class has a label",
            "NDC の Linked Data ではありません (分類項目名がありません)",
        )
        raise InputError(message.at(path))
    found = {}
    for key, texts in names.items():
        japanese = texts.get(False) or texts[True]
        found[key] = NdcClass(Message(texts.get(True, japanese), japanese), contexts.get(key, ""), broader.get(key, ""))
    return found


def is_an_index_term(label: str) -> bool:
    """Tell whether a label is no name of its class. A number that the tables lack has one of its index terms, in parentheses."""
    return label.startswith("（") and label.endswith("）")


def iri_of(scheme: str, notation: str = "") -> str:
    """Return JLA's IRI for a class, or with no notation for an edition."""
    return f"http://jla.or.jp/data/{scheme}#{notation}"


def _statements(path: str) -> Iterator[tuple[tuple[str, str], str, str]]:
    """Give each triple about a class, with the class's scheme and notation in place of its subject."""
    with open_inputs([path], Settings(), []) as inputs:
        for found in inputs:
            for subject, predicate, value in found.triples(Settings()) if found.format in rdf.SYNTAXES else ():
                if concept := _CONCEPT.fullmatch(subject):
                    yield (concept[1], concept[2]), predicate, value
