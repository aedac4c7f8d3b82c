"""MARC's headings: their form, their field, and whether the description bears them out."""

import re
from collections.abc import Iterator
from functools import lru_cache

from mokuroku.checks.access import Entry
from mokuroku.checks.rules import finding
from mokuroku.mappings.alignment import Alignment
from mokuroku.mappings.name_forms import Script, compared, is_surely_a_body, looks_like_a_person, script_of
from mokuroku.mappings.names import names_in
from mokuroku.mappings.role_words import relators_of
from mokuroku.model.finding import Finding
from mokuroku.model.heading import Heading, HeadingKind, Reading
from mokuroku.model.message import Message, excerpt
from mokuroku.model.record import Bibliographic
from mokuroku.model.roles import ASSOCIATED, creates, rule_out_creating

_J = "[\u3400-\u9fff々ぁ-ゖ]"
_A_ROLE = re.compile(
    r"(?:[ \u3000/／]|(?<=..))[\[(（]?"
    r"(?:(?:共|編)?著|(?:監|共|翻|編)?訳|監修|(?<=[ \u3000/／\[(（])(?:編集?|作|絵|文|画))[\])）]?$"
)
_DATES = re.compile(r"[, (（]+[0-9]{4}-(?:[0-9]{4})?[)）]?$")
_AN_HONORIFIC = re.compile(f"(?<=, {_J}{_J})[ \u3000]?(?:先生|教授|さん|様)$| (?:氏|博士|ほか|他)$(?<!, ..)(?<!, .)")
_HAS_A_ROLE = Message("it has a role", "役割が含まれています")
_NEEDS_A_COMMA = Message("a comma follows the family name", "姓の後にコンマを置きます")
_IS_A_PERSON = Message("this is a person", "個人名です")
_MORE_THAN_A_NAME = (
    (_A_ROLE, _HAS_A_ROLE),
    (_DATES, Message("dates go in $d", "生没年は $d に記録します")),
    (_AN_HONORIFIC, Message("it has a word that is no part of the name", "名前でない語が含まれています")),
)
_A_ROLE_READ = re.compile("(?<!,) (?:チョ|ヘンチョ|ヤク|ヘン|カンシュウ)$")
_A_PERSONS = re.compile(f"{_J}{{1,4}}, {_J}{{1,4}}(?:,? [0-9]{{4}}-[0-9]*)?")
_TWO_NAMES = re.compile(f"{_J}+, {_J}+ ?[,、;・] ?{_J}+, {_J}+|{_J}{{4,5}}[,、;・] ?{_J}{{4,5}}")
_IN_DIRECT_ORDER = re.compile(f"{_J}{{1,3}}[ \u3000]{_J}{{1,4}}|[A-Z][a-z]+ (?:[A-Z]\\. )?[A-Z][a-z]+")
_A_CLASS = re.compile(r"[0-9]{3}\.[0-9]+")
_OTHERS = re.compile(r"ほか|他|et al|others")
_MARKS = " ,.、"
_MOST = 50  # headings and names that are compared


def heading_findings(entries: list[Entry], record: Bibliographic, description: str) -> Iterator[Finding]:
    """`description` is the text of all the record's elements."""
    named, seen = [], set()
    for entry in entries[:_MOST]:
        tag, said = entry.tag, entry.said
        text = said.get("a", "").rstrip(_MARKS)[:200]
        if fault := _of_its_form(tag, entry.indicators[:1], text, "d" in said, "," in entry.kana):
            yield fault
        elif tag[1:] == "00" and entry.kana and _A_PERSONS.fullmatch(text):
            yield from _of_its_reading(tag, entry.kana)
        if tag[0] != "6" and said.keys().isdisjoint("t5"):
            if (
                same := (tag[1:], text, said.get("b"), said.get("c"), said.get("d"), said.get("e"), said.get("4"))
            ) in seen:
                yield finding("recorded-twice", f"{tag} $a", text)
            seen.add(same)
            if tag[1:] == "00" and not fault:
                named.append(entry)
    if any(
        "e" in entry.said or entry.said.get("a", "").rstrip(_MARKS).replace(", ", "") not in description
        for entry in named
    ):
        yield from _against_the_statements(named, record, description)


@lru_cache(maxsize=8192)  # a few headings are in most records
def _of_its_form(tag: str, first_indicator: str, text: str, has_dates: bool, is_read_inverted: bool) -> Finding | None:
    place = f"{tag} $a"
    if tag in ("650", "651"):
        return _of_a_subject(tag, text)
    for pattern, why in _MORE_THAN_A_NAME[: None if tag[1:] == "00" else 1]:
        if (found := pattern.search(text)) and not (
            pattern is _A_ROLE and text[: found.start()].endswith(",")
        ):  # 幸田, 文
            return finding("heading-form", place, text, why, text[: found.start()].rstrip(_MARKS))
    if tag[1:] == "10" and _A_PERSONS.fullmatch(text) and not is_surely_a_body(text):
        return finding("heading-field", place, text, _IS_A_PERSON, f"{tag[0]}00")
    if tag[1:] != "00":
        return None
    is_a_body = (len(text) > 3 and is_surely_a_body(text)) or (len(text) == 3 and text[2] in "省庁県市")
    if "," not in text and not has_dates and is_a_body and " " not in text[:4]:
        return finding("heading-field", place, text, Message("this is a body", "団体名です"), f"{tag[0]}10")
    if _TWO_NAMES.fullmatch(text):
        return finding(
            "heading-form", place, text, Message("each name needs a field", "1 人ずつ別のフィールドに記録します")
        )
    is_run_together = is_read_inverted and script_of(text) == Script.KANJI
    if (
        first_indicator == "1"
        and not re.search("[,，]", text)
        and (_IN_DIRECT_ORDER.fullmatch(text) or is_run_together)
    ):
        *given, last = re.split("[ \u3000]", text)
        perhaps = "" if not given else f"{last}, {' '.join(given)}" if text.isascii() else f"{given[0]}, {last}"
        return finding("heading-form", place, text, _NEEDS_A_COMMA, perhaps)
    return None


def _of_its_reading(tag: str, kana: str) -> Iterator[Finding]:
    """`kana` is the reading of a name that has a comma."""
    if found := _A_ROLE_READ.search(kana):
        yield finding("heading-form", f"880 ({tag})", kana, _HAS_A_ROLE, kana[: found.start()])
    elif "," not in kana and "，" not in kana:
        why = _NEEDS_A_COMMA
        yield finding(
            "heading-form", f"880 ({tag})", kana, why, kana.replace(" ", ", ") if kana.count(" ") == 1 else ""
        )


def _of_a_subject(tag: str, text: str) -> Finding | None:
    place = f"{tag} $a"
    if _A_PERSONS.fullmatch(text):
        return finding("heading-field", place, text, _IS_A_PERSON, "600")
    if _A_CLASS.fullmatch(text):
        return finding("heading-field", place, text, Message("this is a class", "分類記号です"), "084")
    if "--" in text:
        why = Message("each subdivision needs a subfield", "細目はそれぞれのサブフィールドに記録します")
        return finding("heading-form", place, text, why)
    return None


def _against_the_statements(entries: list[Entry], record: Bibliographic, description: str) -> Iterator[Finding]:
    """Find a heading whose role the statement contradicts, and one that stands where another person's should."""
    statements = record.values("responsibility")[:_MOST]
    names = [named for text in statements for named in names_in(text[:1000])][:_MOST]
    if not names:
        return
    texts = [entry.said.get("a", "").rstrip(_MARKS)[:200] for entry in entries]
    headings = [
        Heading(HeadingKind.PERSON, "", text, Reading(entry.kana), text)
        for text, entry in zip(texts, entries, strict=True)
    ]
    alignment = Alignment(headings, [named.name for named in names])
    unheaded = [name for at in alignment.unheaded() if looks_like_a_person(name := names[at].name)]
    for at, (entry, text) in enumerate(zip(entries, texts, strict=True)):
        own = relators_of(entry.said.get("e", ""))
        stated = tuple(code for place in alignment.names_of[at] for code in names[place].relators)
        # A Western statement's "by" says no more than that the person had some part.
        if stated and own and _contradict(own, stated) and script_of("".join(statements)) != Script.LATIN:
            why = Message(
                f"the statement is {excerpt(' ; '.join(statements))}",
                f"責任表示は「{excerpt(' ; '.join(statements))}」",
            )
            yield finding("role-disagrees", f"{entry.tag} $e", entry.said["e"].rstrip(_MARKS), why)
        if alignment.names_of[at] or alignment.candidates(at) or not unheaded or not ASSOCIATED.isdisjoint(own):
            continue
        is_romanised = "6" in entry.said and text.isascii()  # its 880 has the form that the description would have
        if not is_romanised and _is_unmentioned(text, unheaded, record, description, not any(alignment.names_of)):
            why = Message(f"the statement names {excerpt(unheaded[0])}", f"責任表示は「{excerpt(unheaded[0])}」")
            yield finding("heading-unmentioned", f"{entry.tag} $a", text, why)


def _contradict(own: tuple[str, ...], stated: tuple[str, ...]) -> bool:
    """Words for roles overlap, so only an author against an editor or a translator counts, and those two against each other."""
    if not set(own).isdisjoint(stated):
        return False
    if {*own, *stated} == {"edt", "trl"}:
        return True
    return any(
        creates(one, "book") and rule_out_creating(other) and not {"edt", "trl"}.isdisjoint(other)
        for one, other in ((own, stated), (stated, own))
    )


def _is_unmentioned(
    heading: str, unheaded: list[str], record: Bibliographic, description: str, is_only_heading: bool
) -> bool:
    whole = compared(description[:5000])
    if script_of(heading) == Script.KANJI:
        has_unnamed_others = _OTHERS.search(" ".join(record.values("responsibility")))
        return compared(heading) not in whole and not has_unnamed_others
    # Other scripts are romanised in many ways, and their cataloguers add many names that the description lacks.
    is_western = heading.isascii() and all(name.isascii() or script_of(name) == Script.KANJI for name in unheaded)
    return (
        is_western
        and is_only_heading
        and record.material == "book"
        and not any(compared(word) in whole for word in re.split("[ -]", heading.partition(",")[0]))
    )
