"""A MARC 21 holdings record to the model. Its copies join their record as headings join their authorities."""

from mokuroku.mappings.draft import made_id
from mokuroku.mappings.marc.copies import copies_in
from mokuroku.mappings.marc.left_out import is_left_out
from mokuroku.mappings.marc.linkage import link
from mokuroku.mappings.marc.marc21 import STATUSES
from mokuroku.model.finding import Finding
from mokuroku.model.marc import MarcRecord
from mokuroku.model.record import Holdings, RecordStatus

_TAGS = ("852", "853", "854", "855", "863", "864", "865", "866", "867", "868", "876", "877", "878")


def is_holdings(marc: MarcRecord) -> bool:
    """Tell whether a record is of holdings. JAPAN/MARC's authorities have x and y in their leaders too, but no 004."""
    if marc.leader[6] in "uv" and marc.leader[5] == "d":
        return True
    return marc.leader[6] in "uvxy" and bool(marc.control("004").strip())


def to_model(marc: MarcRecord, whole: MarcRecord, unused: list[str]) -> tuple[Holdings, list[Finding]]:
    findings = list(marc.findings)
    fields = link(marc.fields, False, findings)
    unused += [f"{field.tag} (holdings)" for field in fields if field.tag not in _TAGS and not is_left_out(field.tag)]
    own_id, of, agency, stamp = (marc.control(tag).strip() for tag in ("001", "004", "003", "005"))
    copies = copies_in([field for field in fields if field.tag in _TAGS], "ja")
    status = STATUSES.get(marc.leader[5], RecordStatus.NEW)
    return Holdings(own_id or made_id((of, whole.fields), findings), of, copies, marc, agency, stamp, status), findings
