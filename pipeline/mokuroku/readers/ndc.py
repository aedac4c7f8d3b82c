"""The labels in the Japan Library Association's NDC linked data."""

import re
from collections import defaultdict

from mokuroku.model.errors import InputError
from mokuroku.model.message import Message
from mokuroku.model.namespaces import SKOS
from mokuroku.readers import rdf
from mokuroku.readers.inputs import open_inputs
from mokuroku.readers.text import one_line
from mokuroku.settings import Settings

_CONCEPT = re.compile(r"<https?://jla\.or\.jp/data/(ndc\d+)#([0-9.]+)>")


def labels(path: str) -> dict[str, dict[str, Message]]:
    """By scheme, such as ndc9, and notation. `path` is RDF, or a folder or archive of it."""
    said: dict[tuple[str, str], dict[bool, str]] = defaultdict(dict)
    with open_inputs([path], Settings(), []) as inputs:
        for found in inputs:
            for subject, predicate, value in found.triples(Settings()) if found.format in rdf.SYNTAXES else ():
                if predicate == f"<{SKOS}prefLabel>" and (concept := _CONCEPT.fullmatch(subject)):
                    said[concept[1], concept[2]][value.endswith("@en")] = one_line(rdf.plain(value), [])
    if not said:
        message = Message(
            "not JLA's NDC linked data: no class has a label",
            "NDC の Linked Data ではありません (分類項目名がありません)",
        )
        raise InputError(message.at(path))
    schemes: dict[str, dict[str, Message]] = defaultdict(dict)
    for (scheme, notation), texts in said.items():
        japanese = texts.get(False) or texts[True]
        schemes[scheme][notation] = Message(texts.get(True, japanese), japanese)
    return dict(schemes)
