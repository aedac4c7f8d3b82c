"""Notes. MARC leaves to the display the words that a tag and its first indicator stand for, so they are added here."""

import re

from mokuroku.mappings.draft import Draft
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.rule import Rule
from mokuroku.mappings.punctuation import pieces, whole, without_stop
from mokuroku.model.message import Message
from mokuroku.model.record import NOTE_TAGS, NoteKind
from mokuroku.model.relation import Relation

# By tag and first indicator, or by tag alone. With the indicator 8 a note has its own words.
_LABELS = {
    "505": Message("Contents", "内容"),
    "5051": Message("Incomplete contents", "内容 (未完)"),
    "5052": Message("Partial contents", "内容 (一部)"),
    "508": Message("Credits", "スタッフ"),
    **dict.fromkeys(("5100", "5101", "5102"), Message("Indexed by", "採録誌")),
    **dict.fromkeys(("5103", "5104"), Message("References", "参照文献")),
    "5111": Message("Cast", "出演"),
    "520": Message("Summary", "要約"),
    "5200": Message("Subject", "主題"),
    "5201": Message("Review", "書評"),
    "5202": Message("Scope and content", "範囲と内容"),
    "5203": Message("Abstract", "抄録"),
    "5204": Message("Content advice", "内容についての注意"),
    "521": Message("Audience", "対象"),
    "5210": Message("Reading grade level", "読解の学年"),
    "5211": Message("Interest age level", "対象年齢"),
    "5212": Message("Interest grade level", "対象学年"),
    "5213": Message("Special audience characteristics", "対象者の特性"),
    "5214": Message("Motivation/interest level", "関心の程度"),
    "522": Message("Geographic coverage", "対象地域"),
    "524": Message("Cite as", "引用の形"),
    "5260": Message("Reading program", "読書プログラム"),
    "555 ": Message("Indexes", "索引"),
    "5550": Message("Finding aids", "検索手段"),
    "556": Message("Documentation", "付属文書"),
    "567": Message("Methodology", "調査方法"),
    "581": Message("Publications", "関連文献"),
    "586": Message("Awards", "受賞"),
    "5880": Message("Source of description", "記述の情報源"),
    "5881": Message("Latest issue consulted", "参照した最新号"),
}
_KINDS = {tag: kind for kind, tag in NOTE_TAGS.items()} | dict.fromkeys(("516", "538"), NoteKind.MINOR)
_AGES = re.compile("0*([0-9]{1,2})-0*([0-9]{1,2})")


def note(draft: Draft, field: Linked, rule: Rule) -> bool:
    text = whole(field.subfields, rule.codes)
    if field.tag + field.indicators[0] == "5211" and (ages := _AGES.fullmatch(text)):
        text = f"{ages[1]}-{ages[2]}{'歳' * draft.in_japanese}"
    return _add(draft, field, text)


def contents_note(draft: Draft, field: Linked, rule: Rule) -> bool:
    """Each $t is a part too."""
    for part in () if draft.only_to_validate else _parts(field):
        draft.relate(part)
    return _add(draft, field, without_stop(" ".join([v.strip() for code, v in field.subfields if code in rule.key_of])))


def _parts(field: Linked) -> list[Relation]:
    parts: list[list[str]] = []
    for _, code, text in pieces([(code, value.rstrip("- ")) for code, value in field.subfields], "tr"):
        if code == "t":
            parts.append([text, ""])
        elif parts:
            parts[-1][1] = text
    return [Relation("part", title, statement=statement) for title, statement in parts]


def _add(draft: Draft, field: Linked, text: str) -> bool:
    if not text:
        return False
    first = field.indicators[0]
    if first != "8" and (label := _LABELS.get(field.tag + first) or _LABELS.get(field.tag)):
        words = draft.in_its_language(label)
        text = text if text.startswith((f"{words}:", f"{words} :", f"{words}：")) else f"{words}: {text}"
    draft.note(text, _KINDS.get(field.tag, NoteKind.GENERAL))
    return True
