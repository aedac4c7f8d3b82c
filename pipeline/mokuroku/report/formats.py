"""A run's account as text, JSON and CSV."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from mokuroku.checks.rules import RULES, worth
from mokuroku.model.finding import ERROR, Finding, RecordReport, page_of, row_of, title_of, words_of
from mokuroku.model.message import Message, excerpt
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.outcome import Status
from mokuroku.settings import Settings
from mokuroku.writers.spreadsheet import as_text as as_cell

MOST_LISTED = 50
_FEW = 10

STATUS = {
    Status.VALID: Message("valid", "適合"),
    Status.INVALID: Message("invalid", "不適合"),
    Status.CONVERTED: Message("converted", "変換"),
    Status.REJECTED: Message("rejected", "読込不可"),
    Status.DELETED: Message("deleted", "削除"),
}


UNPUBLISHED = Message(
    "the record is not published; the library's own report has the details",
    "このレコードは公開していません。詳細は館の報告 (report.json) にあります",
)
"""What a public report says in place of a finding's words, which may quote the record."""


_OTHER_RULES = {
    "unreadable": Message("the record cannot be read", "レコードを読めません"),
    "authority-joined": Message("a heading was joined to its authority by name", "標目を名称で典拠に結び付けました"),
    "authority-ambiguous": Message("a heading may be one of the authorities", "標目の典拠を特定できません"),
    "authority-replaced": Message("a heading has been replaced", "標目が置き換えられています"),
    "authority-deleted": Message("a heading has been deleted", "標目が削除されています"),
    "class": Message(
        "a resource is not of the class that the profile names", "プロファイルが求めるクラスではありません"
    ),
    "template": Message("a resource fits no part of the profile", "プロファイルのどの記述にも当たりません"),
}


def rule_in_words(rule: str) -> Message:
    """Name a rule for a reader. A profile's rule goes by its own number or name."""
    words = RULES[rule].fault if rule in RULES else _OTHER_RULES.get(rule)
    return words or Message(rule_label(rule), rule_label(rule))


def public_words(rule: str, words: Message) -> Message:
    """Return a finding's words for the public. Those about a repeated id name the file that had it first."""
    return RULES[rule].fault if rule == "duplicate-id" else words


def public_id(record_id: str | None, path: str, status: str) -> str | None:
    """Return no id for a record that the library has withheld, which is the one readable kind that has no path."""
    return None if status in (Status.VALID, Status.INVALID) and not path else record_id


class Kind(NamedTuple):
    """The findings of one rule on one element."""

    severity: str
    rule: str
    element: str | None
    size: int
    first: int  # the serial number of its first


def kinds_of(ledger: Ledger) -> list[Kind]:
    """The most worth mending first. What a notice says once for a file is left out."""
    rows = ledger.db.execute(
        "SELECT severity, rule, element, count(*), min(serial), file, field FROM finding JOIN reported USING (number)"
        " GROUP BY severity, rule, element, file, field ORDER BY min(serial)"
    )
    kinds: dict[tuple[str | None, ...], Kind] = {}
    for *row, file, field in rows:
        if not ledger.lacks_column(file, field):
            kind = kinds.setdefault(tuple(row[:3]), Kind(*row)._replace(size=0))
            kinds[kind[:3]] = kind._replace(size=kind.size + row[3])
    return sorted(kinds.values(), key=lambda kind: worth(kind.severity, kind.rule, kind.size))


def digest(ledger: Ledger, kinds: list[Kind], lang: str | None, elsewhere: Message | None = None) -> str:
    """A line for each kind of finding, with its first case. A few findings need none. `elsewhere` says where all of them are."""
    if sum(kind.size for kind in kinds) <= _FEW or (not elsewhere and all(kind.size == 1 for kind in kinds)):
        return ""
    lines = [Message("The most worth mending first:", "直す価値の高い順:").text(lang)]
    for kind in kinds:
        found = "SELECT id, position, title, en, ja FROM finding JOIN reported USING (number) WHERE serial = ?"
        record_id, position, title, *words = ledger.db.execute(found, (kind.first,)).fetchone()
        first = (
            f"{Message('first', '例').text(lang)} {excerpt(record_id or str(position))} {excerpt(title, 30)}".strip()
        )
        lines.append(f"  {_severity(kind.severity, lang)}  ×{kind.size:,}  {first}: {Message(*words).text(lang)}")
    if elsewhere:
        lines.append(elsewhere.text(lang))
    elif any(map(_is_folded, kinds)):
        en = f"A kind with more than {MOST_LISTED} findings is only in its line above; --report csv or json has them all."
        lines.append(
            Message(
                en,
                f"{MOST_LISTED} 件を超える種類は上の 1 行にまとめました。全件は --report csv か json で出力できます。",
            ).text(lang)
        )
    return "\n".join(lines) + "\n\n"


def _is_folded(kind: Kind) -> bool:
    return kind.size > MOST_LISTED and kind.rule != "unreadable"


def _severity(severity: str, lang: str | None) -> str:
    return Message(severity, "エラー" if severity == ERROR else "警告").text(lang)


def worth_listing(ledger: Ledger, kinds: list[Kind]) -> Iterator[RecordReport]:
    """Give the records, without the findings that one line gives for many. Those with an error come first."""
    folded = {kind[:3] for kind in kinds if _is_folded(kind) or kind.rule == "id-reused"}  # that one is a notice too
    for with_errors in (True, False):
        for record in ledger.records():
            own = (found for found in record.findings if (found.severity, found.rule, found.element) not in folded)
            findings = [found for found in own if not ledger.lacks_column(record.file, found.field)]
            if findings and any(found.severity == ERROR for found in findings) == with_errors:
                yield replace(record, findings=tuple(sorted(findings, key=lambda found: found.severity != ERROR)))


def rule_label(rule: str) -> str:
    return f"NCR {rule}" if re.fullmatch("[0-9.]+", rule) else rule


def record_text(record: RecordReport, lang: str | None) -> str:
    known_as = f" ({excerpt(record.id, 120)})" if record.id else ""
    place = Message(f"record {record.position}", f"{record.position} 件目").text(lang)
    if (row := row_of(record)) and record.findings[0].rule != "unreadable":  # which names its row
        place += Message(f", row {row}", f"、{row} 行目").text(lang)
    verdict = record.profile or STATUS[Status(record.status)].text(lang)
    title = f" {excerpt(title_of(record), 60)}".rstrip()
    lines = [f"{record.file}, {place}{known_as}{title}: {verdict}"]
    for finding in record.findings:
        lines.append(f"  {_severity(finding.severity, lang)}  {_with_its_field(finding, lang)}")
    return "\n".join(lines) + "\n"


def _with_its_field(finding: Finding, lang: str | None) -> str:
    """Return a finding's words, after its field if they do not name that."""
    words = finding.message_in(lang)
    is_named = not finding.field or finding.field.strip("[]")[:3] in words
    return words if is_named else f"{excerpt(finding.field or '')}: {words}"


def summary(ledger: Ledger, lang: str | None, validated: bool) -> str:
    statuses = (
        (Status.VALID, Status.INVALID, Status.REJECTED, Status.DELETED)
        if validated
        else (Status.CONVERTED, Status.REJECTED, Status.DELETED)
    )
    counts = [Message(f"{ledger.counts[s]:,} {STATUS[s].en}", f"{STATUS[s].ja} {ledger.counts[s]:,}") for s in statuses]
    warnings = ledger.warnings()
    return Message(
        f"{ledger.read:,} read: {', '.join(count.en for count in counts)}; warnings: {warnings:,}",
        f"{ledger.read:,} 件を読みました: {'、'.join(count.ja for count in counts)}。警告 {warnings:,} 件",
    ).text(lang)


def unused_text(ledger: Ledger, lang: str | None) -> str:
    reading = Message("(reading)", "(読み)").text(lang)
    listed = ", ".join(
        f"{excerpt(name).replace('(reading)', reading)} ×{count:,}" for name, count in sorted(ledger.unused.items())
    )
    return Message(f"Not used by any rule: {listed}", f"変換に使われなかったフィールド: {listed}").text(lang)


def as_text(ledger: Ledger, settings: Settings) -> Iterator[str]:
    lang = settings.lang
    kinds = kinds_of(ledger)
    yield digest(ledger, kinds, lang)
    for record in worth_listing(ledger, kinds):
        yield record_text(record, lang)
    yield summary(ledger, lang, validated=True) + "\n"


def as_json(ledger: Ledger, settings: Settings) -> Iterator[str]:
    counts = {"read": ledger.read} | {
        status: ledger.counts[status] for status in (Status.VALID, Status.INVALID, Status.REJECTED, Status.DELETED)
    }
    head = json.dumps(
        counts | ({"unused": dict(sorted(ledger.unused.items()))} if ledger.unused else {}), ensure_ascii=False
    )
    notices = json.dumps([notice.text(settings.lang) for notice in ledger.notices], ensure_ascii=False)
    yield head[:-1] + f', "notices": {notices}, "records": ['
    for number, record in enumerate(ledger.records()):
        findings = [
            {
                "severity": finding.severity,
                "rule": finding.rule,
                "element": finding.element,
                "value": finding.value,
                "field": finding.field,
                "message": finding.message_in(settings.lang),
            }
            for finding in record.findings
        ]
        about = {"id": record.id, "file": record.file, "position": record.position, "status": record.status}
        line = json.dumps(
            about | {"profile": record.profile, "title": title_of(record), "findings": findings}, ensure_ascii=False
        )
        yield ("\n" if not number else ",\n") + line
    yield "\n]}\n"


def as_csv(ledger: Ledger, settings: Settings, has_page: Callable[[str, str], bool] | None = None) -> Iterator[str]:
    """For Excel: a byte-order mark, or it reads Shift_JIS; and the URI, since it drops an id's leading zeros."""
    yield "\ufefffile,position,id,uri,status,profile,severity,rule,element,value,field,message,title\r\n"
    for record in ledger.records():
        withheld = has_page is not None and not has_page(page_of(record), record.status)
        uri = page_of(record) and not withheld and settings.base_uri + page_of(record)
        file, known_as = (
            ("", public_id(record.id, page_of(record), record.status)) if has_page else (record.file, record.id)
        )
        about = (file, str(record.position), known_as, uri or "", record.status, record.profile)
        lines = io.StringIO()
        for finding in sorted(record.findings, key=lambda found: found.severity != ERROR):
            rule = rule_label(finding.rule)  # or 2.7 would be a number, and 2.4.1 a date
            words = words_of(finding)
            if has_page:
                words = UNPUBLISHED if withheld else public_words(finding.rule, words)
            said = (
                finding.severity,
                rule,
                finding.element,
                None if withheld else finding.value,
                finding.field,
                words.text(settings.lang),
                None if withheld else title_of(record),
            )
            csv.writer(lines).writerow(as_cell(cell or "") for cell in (*about, *said))
        yield lines.getvalue()
