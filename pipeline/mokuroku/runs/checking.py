"""The checks that a profile cannot make, for a record of any source; and the library's own severities."""

import difflib
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from functools import lru_cache, partial
from itertools import chain

from mokuroku.checks import access, across, content, dates, slips
from mokuroku.checks.causes import without_symptoms
from mokuroku.checks.elements import element_findings
from mokuroku.checks.marc_agreement import agreement_findings
from mokuroku.checks.marc_headings import heading_findings
from mokuroku.checks.marc_structure import structure_findings
from mokuroku.checks.rules import RULES, finding
from mokuroku.model.errors import SettingsError
from mokuroku.model.finding import ERROR, Finding
from mokuroku.model.marc import MarcRecord
from mokuroku.model.message import Message, excerpt
from mokuroku.model.record import Bibliographic
from mokuroku.profiles.choice import Choice
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.shacl.presence import rests_on_evidence
from mokuroku.profiles.shacl.validation import Fields
from mokuroku.readers import ndc
from mokuroku.readers.services import replies
from mokuroku.readers.sheets.columns import label
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.outcome import Outcome, Product, Status
from mokuroku.runs.stream import Results
from mokuroku.settings import Settings

_TITLE, _NAME = f"[{label('title_reading')}]", f"[{label('author_reading')}]"
_NOT_LISTED = re.compile("09[0-9]|8[0-9]9")  # sections that a library or an auxiliary table fills


def check(record: Bibliographic, source: SourceRecord, fields: Fields | None, outcome: Outcome) -> list[str]:
    """Adds the record's own findings, and its marks for `across_records`. Returns the rules that it was catalogued by."""
    place = partial(_place, fields, record.marc)
    unrecorded: tuple[str, ...] = ()
    if record.marc:
        points = access.of_marc(record.marc)
        outcome.findings += structure_findings(record.marc, record.first("place"))
    else:
        title, name = (_TITLE, _NAME) if source.format == "row" else (place("title_proper") or "dcterms:title", "")
        points = access.of_model(record, title, name, place("language") or "")
        unrecorded = (title, name) if source.format in replies.FORMATS else source.absent
    classes = record.notations
    elements = [element for area in record.areas for element in area.elements]
    description = "\n".join([value for _, value in elements])
    names = [(f"{entry.tag} $a", entry.said.get("a", "")) for entry in points.entries]
    texts = chain(((place(key, value), value) for key, value in elements), names)
    outcome.findings += [
        *content.description_findings(record, place),
        *slips.slip_findings(texts, "\n".join([description, *[text for _, text in names]])),
        *slips.slips_that_readings_show(points.read),
        *element_findings(record, elements, place, has_units=source.format not in replies.FORMATS),
        *dates.date_findings(record, elements, place),
        *dates.life_findings(points.lives, record),
        *content.access_findings(points, unrecorded),
        *content.language_findings(record, points, place),
        *content.edition_findings(classes, place("class")),
    ]
    if record.marc:
        outcome.findings += [
            *heading_findings(points.entries, record, description),
            *agreement_findings(record.marc, record),
        ]
    elif source.format == "row":
        outcome.findings += content.shelving_findings(record, classes, f"[{label('call_number')}]")
    outcome.findings = without_symptoms(outcome.findings)
    outcome.marks, outcome.classes = across.marks_of(record, points, place("isbn") or ""), classes
    return points.rules


def _place(fields: Fields | None, marc: MarcRecord | None, key: str, value: str = "") -> str | None:
    """Return the field that has a value, such as a 264 or a 504; or else the usual one for its element."""
    usual = _first_place(fields, key)
    if not (marc and usual and value):
        return usual
    for tag, _, subfields in marc.fields:
        is_alike = tag[0] == "5" if key == "note" else tag[:2] == usual[:2]
        for code, text in subfields if is_alike else ():
            if code.isalpha() and (bare := text.strip(" /:;=,.")) and bare in value and len(bare) * 2 > len(value):
                return f"{tag} ${code}"
    return usual


@lru_cache(maxsize=256)
def _first_place(fields: Fields | None, key: str) -> str | None:
    return next(iter(fields(key)), None) if fields else None


def across_records(
    results: Results[Product], settings: Settings
) -> Iterator[tuple[SourceRecord, Outcome, Product, list[Finding]]]:
    """Each result, with what the records before it and the NDC file show of it."""
    listed = ndc.classes(settings.ndc) if settings.ndc else {}
    editions = {scheme for scheme, _ in listed}
    with closing(across.Seen()) as seen:
        for source, outcome, product in results:
            found = list(seen.findings(outcome.id or "", outcome.marks))
            for scheme, notation in outcome.classes if listed else ():
                section = notation[:3]
                is_unknown = (
                    scheme in editions and (scheme, section) not in listed and re.fullmatch("[0-9]{3}", section)
                )
                found += (
                    [finding("ndc-unknown", None, notation)] if is_unknown and not _NOT_LISTED.match(section) else []
                )
            yield source, outcome, product, found and adjusted(found, settings)


def with_findings_across(results: Results[Product], settings: Settings) -> Results[Product]:
    for source, outcome, product, found in across_records(results, settings):
        if found:
            outcome.findings += found
            outcome.status = verdict(outcome.findings)
        yield source, outcome, product


def with_notice_across(results: Results[Product], settings: Settings, notices: list[Message]) -> Results[Product]:
    """For a catalogue, which must not depend on the order in which its records came."""
    counts: Counter[str] = Counter()
    for source, outcome, product, found in across_records(results, settings):
        if found:
            counts.update(one.rule for one in found)
        yield source, outcome, product
    if listed := ", ".join(f"{rule} ×{count:,}" for rule, count in counts.items()):
        en, ja = f"warning: across the records: {listed}", f"警告: レコード間の問題: {listed}"
        notices.append(
            Message(en, ja).then(Message("`mokuroku validate` lists them", "`mokuroku validate` で確認できます"))
        )


def verdict(findings: list[Finding]) -> Status:
    return Status.INVALID if any(found.severity == ERROR for found in findings) else Status.VALID


def adjusted(findings: list[Finding], settings: Settings) -> list[Finding]:
    """Give findings the severities of the setting `rules`. A warning that rests on evidence never becomes an error."""
    if not settings.rules:
        return findings
    chosen, kept = severities(settings.rules), []
    for one in findings:
        severity = chosen.get(one.rule, one.severity)
        if severity != "off":
            kept.append(one if rests_on_evidence(one) else replace(one, severity=severity))
    return kept


def check_names(settings: Settings, choice: Choice) -> None:
    """A misspelt rule would change nothing."""
    profiles = choice.profiles() if settings.rules else []
    known = [
        *RULES,
        "class",
        "template",
        *(t.id for profile in profiles if isinstance(profile, Dsp) for t in profile.templates),
    ]
    for name in severities(settings.rules or ""):
        if name not in known and not re.fullmatch(r"#?[0-9]+(\.[0-9]+)*|[A-Z]\w*", name):
            near = "".join(f" ({found}?)" for found in difflib.get_close_matches(name, known, 1))
            en = f"rules: there is no rule {excerpt(name)}{near}; `mokuroku validate --help` lists them"
            raise SettingsError(
                Message(
                    en,
                    f"rules: {excerpt(name)} という規則はありません{near}。一覧は `mokuroku validate --help` にあります",
                )
            )


@lru_cache(maxsize=8)
def severities(setting: str) -> dict[str, str]:
    """Return the setting `rules` as error, warning or off for each rule that it names."""
    return dict(line.partition("\t")[::2] for line in setting.splitlines())
