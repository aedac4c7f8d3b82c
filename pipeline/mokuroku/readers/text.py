"""What the readers of MARC have in common."""

import re

from mokuroku.model.finding import Finding, warning
from mokuroku.model.marc import Field, MarcRecord, is_local
from mokuroku.model.message import Message, excerpt
from mokuroku.readers.authorities import format_of

# Neither XML nor a page can hold these. The separators 1E and 1F are left for the readers.
_NOT_TEXT = re.compile("[\x00-\x1d\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
# UTF-8 that was once read as Windows-1252: an accented letter, or two Japanese characters. Bytes are often lost on the way.
_FOLLOWS = "[\x80-\xbf" + bytes(range(0x80, 0xA0)).decode("cp1252", "ignore") + "]"
_GARBLED = re.compile(f"[ÃÅÌ](?![\xa0’”»…]){_FOLLOWS}|(?:[ã-é]{_FOLLOWS}{{2}}){{2}}")
_WORTH_A_LOOK = re.compile(_NOT_TEXT.pattern[:-1] + "ÃÅÌã-é]")
_COMPARED = 100
_LAYOUT = re.compile("(?<! ) *+[\t\n\r\x85\u2028\u2029][ \t\n\r]*")
_COLLAPSED = re.compile(r"(\d{5}[a-z][xyz]) +(22\d{5}) +450?")  # JAPAN/MARC(A)'s leader, its blanks lost in print
_SORTED_FROM = re.compile("[\x88\x98]([^\x89\x9c]{1,8})[\x89\x9c]( ?)")
_NON_SORTING = re.compile("[\x88\x89\x98\x9c\ufeff]")


def plain_text(text: str, findings: list[Finding]) -> str:
    """Line breaks become spaces and non-sorting marks go; another control character goes with a warning."""
    if not _WORTH_A_LOOK.search(text):
        return text
    if (suspect := garbled(text)) and not _has(findings, "garbled"):
        findings += suspect
    if not _NOT_TEXT.search(text):
        return text
    text = _NON_SORTING.sub("", _LAYOUT.sub(" ", text))
    if strays := sorted(set(_NOT_TEXT.findall(text))):
        codes = " ".join(f"U+{ord(stray):04X}" for stray in strays)
        said = Message(f"control characters were left out: {codes}", f"制御文字を除きました: {codes}")
        note_once(findings, warning("control-character", *said))
    return _NOT_TEXT.sub("", text)


def with_nonfiling_count(indicators: str, title: str) -> str:
    """Return a 245's indicators with the count of any first words that are marked as non-sorting, since the marks go."""
    marked = _SORTED_FROM.match(title)
    return indicators[0] + str(len(marked[1] + marked[2])) if marked and indicators[1:] in ("0", " ") else indicators


def garbled(text: str) -> list[Finding]:
    if not (found := _GARBLED.search(text)):
        return []
    start, end = text.rfind("\x1e", 0, found.start()) + 1, found.end() + 10
    shown = text[max(found.start() - 10, start) : end].partition("\x1e")[0]
    en = "some text looks like UTF-8 that was saved again as Windows-1252, and was left as it is"
    ja = "文字化け (UTF-8 の二重変換) らしい箇所をそのまま残しました"
    return [warning("garbled", en, ja, value=excerpt(re.sub("\x1f.", " ", shown)))]


def note_once(findings: list[Finding], finding: Finding) -> None:
    """Only the latest few are compared, so that a record with thousands takes no longer for each."""
    if finding not in findings[-_COMPARED:]:
        findings.append(finding)


def _has(findings: list[Finding], rule: str) -> bool:
    return any(finding.rule == rule for finding in findings[-_COMPARED:])


def text_in(record: MarcRecord) -> str:
    return "\x1e".join(value for _, _, subfields in record.fields for _, value in subfields)


def one_line(text: str, findings: list[Finding]) -> str:
    """`plain_text` for a source that has no use for MARC's separators."""
    return plain_text(text.replace("\x1e", "\x00").replace("\x1f", "\x00"), findings)


def other_format(record: MarcRecord) -> str | None:
    """The name of the format, if the record has MARC's structure but not MARC 21's fields."""
    tags = {tag for tag, _, _ in record.fields}
    if "245" not in tags and "200" in tags and not format_of(record):
        return "UNIMARC"
    if "001" in tags and "004" in tags:
        return "danMARC"
    return None


def odd_codes(fields: list[Field]) -> list[Finding]:
    return [
        warning(
            "subfield-code",
            f"field {tag} has the subfield code {excerpt(code)!r}, which MARC does not allow; it was not converted",
            f"フィールド {tag} のサブフィールドコード {excerpt(code)!r} は MARC にないため、変換しませんでした",
            field=tag,
            value=value,
        )
        for tag, _, subfields in fields
        for code, value in subfields
        if not (len(code) == 1 and code.isascii() and (code.islower() or code.isdigit())) and not is_local(tag)
    ]


def checked(record: MarcRecord) -> MarcRecord:
    """From a text, where the leader may be short and a code anything."""
    leader = record.leader.replace("\xa0", " ")
    if short := _COLLAPSED.fullmatch(leader.strip()):
        leader = f"{short[1]}   {short[2]}   45"
    findings = record.findings + odd_codes(record.fields)
    if (
        leader.strip() and not 22 <= len(leader) <= 24 and not short and len(leader.rstrip()) != 24
    ):  # its end may be blank
        en, ja = (
            f"the leader has {len(leader)} characters, not 24, so its codes may be misread",
            f"リーダーが 24 桁でなく {len(leader)} 桁のため、コードを読み違えている可能性があります",
        )
        findings.append(warning("leader-length", en, ja, field="leader"))
    return record._replace(leader=leader.ljust(24), findings=findings)
