"""One record as an XML element that stands alone, for SRU, OAI-PMH and Z39.50."""

from mokuroku.model.iris import record_path
from mokuroku.model.namespaces import DC
from mokuroku.model.record import Bibliographic
from mokuroku.writers import dublin_core, mods
from mokuroku.writers.marc import marcxml
from mokuroku.writers.marc.marc21 import as_marc
from mokuroku.writers.markup import leaf

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
XSI = "http://www.w3.org/2001/XMLSchema-instance"


def dc(record: Bibliographic, prefix: str, namespace: str, attributes: str = "") -> str:
    elements = (leaf(f"dc:{name}", value) for name, listed in dublin_core.values(record).items() for value in listed)
    return "\n".join(
        [f'<{prefix}:dc xmlns:{prefix}="{namespace}" xmlns:dc="{DC}"{attributes}>', *elements, f"</{prefix}:dc>"]
    )


def marc(record: Bibliographic, attributes: str = "") -> str:
    return bound(marcxml.record(record.marc or as_marc(record), []), marcxml.NAMESPACE, attributes)


def as_mods(record: Bibliographic, base: str) -> str:
    return bound(mods.record(record, base + record_path(record.id)), mods.NAMESPACE)


def bound(element: str, namespace: str, attributes: str = "") -> str:
    """The element with its own declaration of the default namespace."""
    end = min(element.index(" "), element.index(">"))
    return f'{element[:end]} xmlns="{namespace}"{attributes}{element[end:].rstrip()}'
