"""One record as an XML element that stands alone, for SRU, OAI-PMH and Z39.50."""

from collections.abc import Sequence

from mokuroku.model.iris import record_path
from mokuroku.model.namespaces import DC
from mokuroku.model.record import Bibliographic
from mokuroku.writers import dublin_core, mods
from mokuroku.writers.marc import marcxml
from mokuroku.writers.marc.marc21 import as_marc
from mokuroku.writers.markup import leaf

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
XSI = "http://www.w3.org/2001/XMLSchema-instance"


def dc(
    record: Bibliographic, prefix: str, namespace: str, attributes: str = "", identifiers: Sequence[str] = ()
) -> str:
    """Return the papers' Dublin Core, with some more `identifiers` before its own."""
    values = dublin_core.values(record)
    if identifiers:
        values["identifier"] = [*identifiers, *values.get("identifier", ())]
    elements = (leaf(f"dc:{row.element}", value) for row in dublin_core.TABLE for value in values.get(row.element, ()))
    return "\n".join(
        [f'<{prefix}:dc xmlns:{prefix}="{namespace}" xmlns:dc="{DC}"{attributes}>', *elements, f"</{prefix}:dc>"]
    )


def marc(record: Bibliographic, attributes: str = "") -> str:
    return bound(marcxml.record(record.marc or as_marc(record), []), marcxml.NAMESPACE, attributes)


def as_mods(record: Bibliographic, base: str, attributes: str = "") -> str:
    return bound(mods.record(record, base + record_path(record.id)), mods.NAMESPACE, attributes)


def bound(element: str, namespace: str, attributes: str = "") -> str:
    """The element with its own declaration of the default namespace."""
    end = min(element.index(" "), element.index(">"))
    return f'{element[:end]} xmlns="{namespace}"{attributes}{element[end:].rstrip()}'
