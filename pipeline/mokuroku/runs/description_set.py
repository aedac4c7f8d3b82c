"""RDF judged by a profile that is not about NCR descriptions. Only the profile can say what a record is."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from mokuroku.model.errors import InputError
from mokuroku.model.finding import Finding, placed
from mokuroku.model.message import Message
from mokuroku.model.namespaces import RDFS
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.dsp.subproperties import spelt_out
from mokuroku.profiles.shacl import shapes_file
from mokuroku.profiles.shacl.binding import Binding
from mokuroku.profiles.shacl.document import Use, address_of
from mokuroku.profiles.shacl.validation import Graph, Validator, in_order
from mokuroku.readers.inputs import Input
from mokuroku.readers.rdf import as_ntriples, id_of
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.checking import adjusted, verdict
from mokuroku.runs.outcome import Outcome
from mokuroku.settings import Settings

MAX_TRIPLES = 1_000_000


def judged(found: Input, dsp: Dsp, settings: Settings, batch: bool) -> Iterator[tuple[SourceRecord, Outcome, None]]:
    """A record is a resource that is no other's value, with all that is reached from it.

    With `batch`, each record is a description set of its own.
    """
    name = found.file.name
    triples = list(islice(found.triples(settings), MAX_TRIPLES + 1))
    if len(triples) > MAX_TRIPLES:
        en = f"more than the limit of {MAX_TRIPLES:,} triples for a profile that is not NCR's; split the file"
        raise InputError(Message(en, f"NCR 以外のプロファイルの上限 {MAX_TRIPLES:,} トリプルを超えています").at(name))
    dsp = spelt_out(dsp, [(s[1:-1], o[1:-1]) for s, p, o in triples if p == f"<{RDFS}subPropertyOf>" and s[0] == "<"])
    binding = Binding(dsp, triples)
    focused = shapes_file.focus_nodes(dsp.shacl, triples) if dsp.shacl else []
    described = {binding.owner[node] for node in (*binding.templates, *focused) if node in binding.owner}
    records = [node for node in binding.records if dsp.closed or node in described]
    if not records:
        en, ja = (
            f"the RDF holds no description that {dsp.name} is about",
            f"{dsp.name} の対象となる記述が RDF にありません",
        )
        raise InputError(Message(en, ja).at(name))
    findings: dict[str, list[Finding]] = defaultdict(list)
    validator = Validator(dsp, settings.engine, Use(address_of(settings.base_uri, dsp.name), bound=True))
    for node, finding in validator.check_set(Graph(as_ntriples(triples), records), binding, batch):
        record = binding.owner.get(node, records[0])
        findings[record].append(finding if node == record or node[0] != "<" else placed(finding, node))
    for position, record in enumerate(records, 1):
        said = adjusted(in_order(findings[record]), settings)
        yield (
            SourceRecord(name, position, "rdf", b""),
            Outcome(verdict(said), id_of(record), said, profile=dsp.name),
            None,
        )
