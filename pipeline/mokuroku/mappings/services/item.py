"""An item of a reply, while its values are being put in DC-NDL's terms."""

from collections import defaultdict

from mokuroku.mappings.dcndl.record import describe
from mokuroku.mappings.dcndl.values import Said, Value
from mokuroku.mappings.draft import Draft
from mokuroku.model.errors import RecordError
from mokuroku.model.finding import Finding
from mokuroku.model.heading import Reading
from mokuroku.model.message import Message
from mokuroku.model.record import Bibliographic
from mokuroku.readers.text import one_line


class Item:
    def __init__(self, unused: list[str]) -> None:
        self.said: Said = defaultdict(list)
        self.findings: list[Finding] = []
        self.unused = unused

    def text(self, text: object) -> str:
        return one_line(text, self.findings).strip() if isinstance(text, str) else ""

    def add(self, name: str, text: object, reading: object = "", datatype: str = "", iri: str = "") -> None:
        value = Value(self.text(text), iri, datatype, Reading(self.text(reading)), {})
        if (value.text or iri) and value not in self.said[name][-20:]:
            self.said[name].append(value)

    def add_name(self, name: object, reading: object = "", kind: str = "", iri: str = "", role: str = "") -> None:
        """A heading, where `add` would give a statement of responsibility."""
        if text := self.text(name):
            parts = {"name": [text]} | ({"role": [role]} if role else {})
            self.said["creator"].append(Value(text, iri, kind, Reading(self.text(reading)), parts))

    def draft(self, record: Bibliographic) -> Draft:
        if not self.said["title"]:
            raise RecordError(Message("the item has no title", "タイトルがありません"), record.id)
        describe(draft := Draft(record, from_ndl=True), self.said, self.unused)
        return draft

    def finish(self, draft: Draft) -> tuple[Bibliographic, list[Finding]]:
        content = sorted((name, value.text) for name, listed in self.said.items() for value in listed)
        return draft.finish(self.findings, content), self.findings
