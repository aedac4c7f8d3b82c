"""MARC-in-JSON: one record, a list of them, or one on each line."""

import json
import re
from collections.abc import Iterable, Iterator

from mokuroku.model.errors import RecordError
from mokuroku.model.marc import MarcRecord
from mokuroku.model.message import Message
from mokuroku.readers import splitting
from mokuroku.readers.text import checked, one_line

_START = re.compile(
    rb'\{\s*(?:"(?!leader")\w{1,20}"\s*:\s*(?:"[^"{}]{0,60}"|\d{1,20})\s*,\s*){0,2}"(?:leader|fields)"\s*:'
)


def recognises(head: bytes) -> bool:
    has_fields = b'"subfields"' in head or b'"001"' in head  # a deletion may have control fields alone
    return head.lstrip()[:1] in (b"{", b"[") and _START.search(head) is not None and has_fields


def split(chunks: Iterable[bytes]) -> Iterator[splitting.Piece]:
    return splitting.at_each(chunks, _START)


def parse(data: bytes) -> MarcRecord:
    record = MarcRecord("", [], [], [])

    def text(value: object) -> str:
        if not isinstance(value, str | int):
            raise TypeError
        return one_line(str(value), record.findings)

    try:
        given, _ = json.JSONDecoder(strict=False).raw_decode(splitting.text_of(data))
        for tag, content in (pair for field in given["fields"] for pair in field.items()):
            if isinstance(content, dict):
                indicators = "".join(text(content.get(name) or " ")[:1] or " " for name in ("ind1", "ind2"))
                subfields = [
                    (text(code) or "?", text(value)) for part in content["subfields"] for code, value in part.items()
                ]
                record.fields.append((text(tag), indicators, subfields))
            else:
                record.controls.append((text(tag), text(content)))
        return checked(record._replace(leader=text(given.get("leader", ""))))
    except (ValueError, RecursionError) as error:
        cause = "it is nested too deeply" if isinstance(error, RecursionError) else str(error)
        message = Message(f"the record is not valid JSON: {cause}", f"JSON として読めません: {cause}")
    except (KeyError, TypeError, AttributeError):
        message = Message("the JSON is not shaped like MARC-in-JSON", "MARC-in-JSON の構造ではありません")
    found = re.search(rb'"001"\s*:\s*"([ !#-~]{1,64})"', data)
    raise RecordError(message, found[1].decode().strip() if found else "")
