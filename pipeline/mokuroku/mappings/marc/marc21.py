"""A MARC 21 bibliographic record to the model."""

from mokuroku.mappings import dates
from mokuroku.mappings.draft import Draft
from mokuroku.mappings.marc.authority_numbers import matches_in
from mokuroku.mappings.marc.copies import copies_in, local_copy, local_fields
from mokuroku.mappings.marc.left_out import is_left_out
from mokuroku.mappings.marc.linkage import Linked, link
from mokuroku.mappings.marc.marc21_table import BY_TAG, VALIDATED_BY_TAG
from mokuroku.mappings.marc.materials import material_of
from mokuroku.mappings.marc.numbers import add_languages
from mokuroku.model.errors import RecordError
from mokuroku.model.finding import Finding, warning
from mokuroku.model.heading import NDL
from mokuroku.model.marc import MarcRecord, is_local
from mokuroku.model.message import Message, excerpt
from mokuroku.model.record import Bibliographic, Link, RecordStatus
from mokuroku.readers.formats import not_read
from mokuroku.readers.text import other_format

_CONTROLS_USED = ("001", "003", "005", "007", "008")
STATUSES = {
    "d": RecordStatus.DELETED,
    "c": RecordStatus.CORRECTED,
    "a": RecordStatus.CORRECTED,
    "p": RecordStatus.CORRECTED,
}
_OTHER_TYPES = dict.fromkeys("uvxy", "MARC 21 holdings data that names no record in a 004") | {
    "z": "authority data with a title field (245)"
}
_ROMANISED = {"jpn": "ja-Latn", "chi": "zh-Latn", "kor": "ko-Latn"}


def to_model(
    marc: MarcRecord, whole: MarcRecord, unused: list[str] | None, copies: str = ""
) -> tuple[Bibliographic, list[Finding]]:
    """Each field or subfield that no rule used is named in `unused`. With None, only what validation needs is made.

    `marc` is what may be published. An id is made from the `whole`, so that hiding a field moves no URI. `copies` is
    the setting.
    """
    findings = list(marc.findings)
    draft = _begin(marc, whole, findings)
    fields = link(marc.fields, draft.from_ndl, findings)
    _put_the_publisher_first(fields)
    draft.last_785 = next((field.subfields for field in reversed(fields) if field.tag == "785"), None)
    if unused is None and marc.values("041", "h"):  # a translation is asked for its original title, in any field
        unused = []
    if unused is None:
        draft.only_to_validate = True
        for field in fields:
            if rule := VALIDATED_BY_TAG.get(field.tag):
                field.kana = field.latin = None
                rule.apply(draft, field, rule)
    else:
        passed_over = [tag for tag, _ in marc.controls if tag not in _CONTROLS_USED]
        _apply_all(draft, fields, passed_over, local_fields(copies))
        unused += [name for name in passed_over if not is_left_out(name)]
    _mend_a_reprints_dates(draft, marc.control("008"), findings)
    record = draft.finish(findings, whole.fields)
    if not (record.title and marc.controls) and (other := other_format(marc)):
        raise RecordError(not_read(other), marc.control("001"))
    return record, findings


def _put_the_publisher_first(fields: list[Linked]) -> None:
    """Order the 264s by function, in whichever order they were recorded: publication first, and copyright last."""
    places = [at for at, field in enumerate(fields) if field.tag == "264"]
    if len(places) > 1:
        ordered = sorted((fields[at] for at in places), key=lambda field: field.indicators[1].replace("0", "1+"))
        for at, field in zip(places, ordered, strict=True):
            fields[at] = field


def _mend_a_reprints_dates(draft: Draft, coded: str, findings: list[Finding]) -> None:
    """A reprint's 008 has its own year first, and then the original's. Where they are swapped, the imprint shows it."""
    first, second = coded[7:11], coded[11:15]
    if draft.is_reprint and first < second and any(dates.parse(date).year == second for date in draft.dates):
        draft.coded_date = dates.Dated(second)
        en = f"008/07-14: a reprint's own year comes before the original's, so these are swapped: {excerpt(first + second)}; write {excerpt(second + first)}"
        ja = f"008/07-14: 複製の年が先、原本の年が後ですが、逆になっています: {excerpt(first + second)}。{excerpt(second + first)} にしてください"
        findings.append(warning("dates-swapped", en, ja, field="008/07-14", value=first + second))


def _apply_all(draft: Draft, fields: list[Linked], unused: list[str], local: dict[str, dict[str, str]]) -> None:
    for field in fields:
        if field.tag in local:
            draft.record.copies += local_copy(field, local[field.tag], unused)
            continue
        rule = BY_TAG.get(field.tag)
        if rule is None or rule.apply(draft, field, rule) is False:
            unused.append(field.tag)
            _keep_references(draft, field)
            continue
        if passed_over := [code for code, _ in field.subfields if code not in rule.codes and code != "6"]:
            unused += [f"{field.tag} ${code}" for code in passed_over]
            if "0" in passed_over or "1" in passed_over:
                _keep_references(draft, field)
        if field.kana or field.latin:
            kept, shown = rule.readings + "601", set(field.subfields)
            for subfield in (field.kana or []) + (field.latin or []):
                if subfield[0] not in kept and subfield not in shown:
                    unused.append(f"{field.tag} ${subfield[0]} (reading)")
    unused += draft.unused
    if draft.holdings:
        draft.record.copies[:0] = copies_in(draft.holdings, "ja" if draft.in_japanese else "en")


def _keep_references(draft: Draft, field: Linked) -> None:
    """Keep the $0 and $1 of a field that makes no heading. In a local or a holdings field, they mean something else."""
    if field.tag < "840" and not is_local(field.tag):
        draft.record.references += [match.value for match in matches_in(field.main, draft.record.agency, False)]


def _begin(marc: MarcRecord, whole: MarcRecord, findings: list[Finding]) -> Draft:
    controls = dict(reversed(marc.controls))
    record_id = controls.get("001", "").strip()
    if other := _OTHER_TYPES.get(marc.leader[6]):
        raise RecordError(not_read(other), record_id)
    status = STATUSES.get(marc.leader[5], RecordStatus.NEW)
    if not whole.fields and not (record_id and status == RecordStatus.DELETED):
        raise RecordError(Message("the record has no data fields", "データフィールドがありません"), record_id)
    source: dict[str, str] = {}
    for tag, _, subfields in marc.fields:
        if tag == "040":
            source = dict(subfields)
            break
    agency = controls.get("003", "").strip()
    # A library that copies an NDL record keeps its 040 and its authority numbers, but gives it a 001 of its own.
    from_ndl = NDL in (agency, source.get("a"))
    record = Bibliographic(record_id, agency=agency, stamp=controls.get("005", "").strip(), status=status, marc=marc)
    if agency == NDL and record_id.isascii() and record_id.isdigit():
        link_to_ndl(record)
    coded = controls.get("008", "")
    if status != RecordStatus.DELETED:
        record.material = material_of(marc, coded, findings)
    if coded[6:7] == "t" and coded[11:15].isascii() and coded[11:15].isdigit():
        record.copyright_year = coded[11:15]
    add_languages(record.languages, coded[35:38])
    if not from_ndl and record.languages and record.languages[0] != "zxx":
        record.romanised_as = _ROMANISED.get(record.languages[0], "und-Latn")
    in_japanese = from_ndl or source.get("b", coded[35:38]).strip() in ("jpn", "")
    draft = Draft(record, from_ndl, in_japanese, cataloguer=source.get("a", ""))
    draft.coded_date, draft.is_reprint = dates.coded(coded[6:15]), coded[6:7] == "r"
    return draft


def link_to_ndl(record: Bibliographic) -> None:
    record.identifiers.append(("NDLBibID", record.id))
    record.links.append(Link(f"http://id.ndl.go.jp/bib/{record.id}"))
    record.same_as = f"https://ndlsearch.ndl.go.jp/books/R100000002-I{record.id}#material"
