"""Notes. MARC leaves to the display the words that a tag and its first indicator stand for, so they are added here."""

import re

from mokuroku.mappings.contents import parts_in
from mokuroku.mappings.draft import Draft
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.rule import Rule
from mokuroku.mappings.punctuation import pieces, whole, without_stop
from mokuroku.model.heading import Reading
from mokuroku.model.marc import Subfields
from mokuroku.model.message import Message
from mokuroku.model.record import NOTE_TAGS, NoteKind
from mokuroku.model.relation import Relation

# By tag and first indicator, or by tag alone. With the indicator 8 a note has its own words.
_LABELS = {
    "382": Message("Medium of performance", "演奏手段"),
    "383": Message("Number of the work", "作品番号"),
    "384": Message("Key", "調"),
    "385": Message("Audience", "対象"),
    **dict.fromkeys(("751", "752"), Message("Associated place", "関連する場所")),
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
_KINDS = {tag: kind for kind, tag in NOTE_TAGS.items()} | {"321": NoteKind.FREQUENCY}
_KINDS |= dict.fromkeys(("516", "340", "344", "345", "346", "347", "382", "383", "384", "751", "752"), NoteKind.MINOR)
_TIME = re.compile("([0-9]{2})([0-9]{2})([0-9]{2})")
_AGES = re.compile("0*([0-9]{1,2})-0*([0-9]{1,2})")


def note(draft: Draft, field: Linked, rule: Rule) -> bool:
    text = whole(field.subfields, rule.codes)
    if field.tag + field.indicators[0] == "5211" and (ages := _AGES.fullmatch(text)):
        text = f"{ages[1]}-{ages[2]}{'歳' * draft.in_japanese}"
    return add(draft, field.tag, field.indicators[0], text)


def contents_note(draft: Draft, field: Linked, rule: Rule) -> bool:
    """Each work that it lists is a part too."""
    for part in () if draft.only_to_validate else _parts(field):
        draft.relate(part)
    return add(
        draft,
        field.tag,
        field.indicators[0],
        without_stop(" ".join([v.strip() for code, v in field.subfields if code in rule.key_of])),
    )


def _parts(field: Linked) -> list[Relation]:
    if field.indicators[:1] == "8" and "t" not in dict(field.subfields):
        return []  # the text has a label of its own, and may say anything
    parts = _listed(field.subfields)
    read = [_listed(form) if form else [] for form in (field.kana, field.latin)]
    if not any(len(form) == len(parts) for form in read):  # it could not be told which reading is whose
        return parts
    kana, latin = ([part.title for part in form] if len(form) == len(parts) else [""] * len(parts) for form in read)
    return [part._replace(reading=Reading(*forms)) for part, *forms in zip(parts, kana, latin, strict=True)]


def _listed(subfields: Subfields) -> list[Relation]:
    """List the parts that $t and $r give, or else those in the text of $a."""
    if "t" not in dict(subfields):
        return parts_in(whole(subfields, "a"))
    parts: list[Relation] = []
    numbering = ""
    for _, code, text in pieces([(code, value.rstrip("- ")) for code, value in subfields], "gtr"):
        if code == "t":
            parts.append(Relation("part", text, numbering))
        elif code == "r" and parts:
            parts[-1] = parts[-1]._replace(statement=text)
        numbering = text if code == "g" and not text.startswith("(") else ""
    return parts


def playing_time(draft: Draft, field: Linked, rule: Rule) -> bool:
    """Each $a is hours, minutes and seconds, in two digits each."""
    times = [found for code, value in field.main if code == "a" and (found := _TIME.fullmatch(value.strip()))]
    draft.record.durations += [3600 * int(time[1]) + 60 * int(time[2]) + int(time[3]) for time in times]
    return bool(times)


def add(draft: Draft, tag: str, first_indicator: str, text: str) -> bool:
    """Add a note, after the words that its tag and indicator stand for."""
    if not text:
        return False
    if first_indicator != "8" and (label := _LABELS.get(tag + first_indicator) or _LABELS.get(tag)):
        words = draft.in_its_language(label)
        text = text if text.startswith((f"{words}:", f"{words} :", f"{words}：")) else f"{words}: {text}"
    draft.note(text, _KINDS.get(tag, NoteKind.GENERAL))
    return True
