"""Names and their role words, as a title page or a spreadsheet's cell gives them: 山田花子 著 ; 鈴木一郎訳."""

import re
from typing import NamedTuple

from mokuroku.mappings.name_forms import LONG_FAMILY_NAMES, looks_like_a_body, looks_like_a_person
from mokuroku.mappings.role_words import (
    BRACKETS,
    LONGEST_ROLES,
    ONE_ROLE,
    QUALIFIER,
    ROLE_WORD,
    is_a_code,
    japanese_roles,
    listed_roles,
    relators_of,
    roles_among,
)
from mokuroku.model.roles import JAPANESE_WORDS

_USUAL_NAME = r"[\u3400-\u9fff]{3,6}(?<!他)"
_USUAL = re.compile(f"((?:{_USUAL_NAME}, )*{_USUAL_NAME}) ([著編訳監修共]{{1,3}})")
"""Most of NDL's statements are names in kanji and a common role, and need no more work."""
_ONE_NAME = re.compile(f"(?!研究代表){_USUAL_NAME}")
_ROLE_START = re.compile(f"[(（【]|{QUALIFIER}|{ROLE_WORD}")
_ROLE_ENDS = (*JAPANESE_WORDS, "代表", "委員", "主幹")
_SUPPLIED = re.compile(r"[\[〔［]([^\[\]〔〕［］]{0,16})[\]〕］]")
_SQUARE = str.maketrans("", "", "[]〔〕［］")
_OTHERS = re.compile(r"(?:\.\.\. ?)?\bet al\b\.?|\band \w+ others\b|(?<=[ \u3000])(?:ほか|他|等)(?=[ \u3000]|$)")
_DYNASTY = re.compile(r"[(（][\u3400-\u9fff]{1,2}[)）] ?(?=[\u3400-\u9fff]{2})")
_OTHERS_GLUED = re.compile(r"(?<=..)(?:ほか|他)$")
_OTHERS_BEFORE_A_ROLE = re.compile(f"(?<= )[等合重再](?=(?:{ROLE_WORD})+(?:[ ;|・]|$))")
_LEADER = re.compile("(?:^|(?<=; ))(研究代表者?)[:：]?+ ?+(?=[^ ;])")
_NOBODY = {
    "不明",
    "不詳",
    "なし",
    "無し",
    "著者不明",
    "著者不詳",
    "作者不明",
    "作者不詳",
    "none",
    "unknown",
    "anonymous",
    "他",
    "ほか",
}
_STATEMENTS = re.compile(r"[;；]|\|+| \. | = |(?<=[著編訳修]) : ")
_TOKENS = re.compile(r"[(（][^()（）]{0,200}[)）]|[,，、]|[^(（,，、]+|.")
_INVERTED = re.compile(r"[^ ,，]{1,4}[,，] ?[^ ,，]{1,3}(?:, ?\d.*)?|[A-Za-zÀ-ž'-]+, [^,]+(?:, ?\d.*)?")
_SUFFIX = re.compile(r"(?i)(?:-?\d{3,4}-?(?:\d{3,4})?|jr|sr|inc|ltd|co)\.?")
_ROLE_FIRST = re.compile(r"([^:：/／・ ]{1,8}(?:・[^:：/／・ ]{1,4})?)(?: ?[:：/／] ?|[・ ])(.+)")
_BY = re.compile(r"(?i)(.{0,120}?)\b(?:by|von|par)\b (.+)")
_AFFILIATION = re.compile(r"(.{2,}?) ?[(（][^()（）\d]*(?:教授|講師|教諭|大学|所属|研究員|館長)[^()（）]*[)）]")
_ALSO_IN_NAMES = frozenset("文作絵詩曲詞選校監序え記録解案集抄訓点講歌書補演") | {
    "うた",
    "さく",
    "やく",
    "ぶん",
    "調査",
    "報告",
    "小説",
    "講義",
}
_ENDS_A_NAME = re.compile(r"(?:.{3}[子郎夫雄男彦介助也哉代江恵]|[ァ-ヶー]{2}|[A-Za-z.]{2}|[会部社館所]|[ぁ-ゖ]{4})$")
_BEFORE_SAKU = "周耕晋勇俊栄榮良健大優幸平久源新信洋雄豊喜善宗伍与庄金銀春登郎太貞礼友裕祐佑悠修清正吉文松由米要"
_BEFORE_SAKU += "和孝浩光省恵敬啓圭謙憲賢昇勝義英秀茂仁伊禎農嘉仙真"
"""In 山中恒作 the 作 is a role. After any of these kanji it may end a given name, as in 遠藤周作."""
_IN_KATAKANA = re.compile("[A-Z.ァ-ヶー・=＝]+")
_WHOLE_NAME = re.compile(r"[ぁ-ゖ\u3400-\u9fff々]{3,6}")
_PART_OF_A_NAME = re.compile("[ぁ-ゖ]{3,4}|.{2,4}(?:会社|法人)|.{1,4}[都道府県市区町村]立")
_SET_APART = re.compile(r"(.+?)(?: ?[／/] ?| ?(?=[(（])|[ \u3000])([^ \u3000]+)")
_FIELDS = "技術 医学 医療 料理 学術 科学 栄養 法律 特別 音楽 歴史 英文 数学 漢字 漫画 絵画 美術 日本版 シリーズ 翻訳 学習 内容"
_KINDS_OF_TRANSLATION = re.compile("[英和仏独露漢邦抄全完新対超改補]|.{1,5}語")
_IN_A_FIELD = re.compile(f"(.+) ([\u3400-\u9fff]{{1,3}}?|[ァ-ヶー]{{3,8}}?語?)({ROLE_WORD})")
_OF_ANY_FIELD = ("監修", "指導", "協力", "校閲", "解説", "デザイン", "制作", "撮影", "考証", "編集", "執筆")
_NEXT_PHRASE = re.compile(r"(?:,? with (?:an? )?|,(?: and)? | and )(?=(?:[a-z]+,? ){1,4}by )")


class Named(NamedTuple):
    name: str
    relators: tuple[str, ...] = ()


def names_in(text: str, beside_roles: bool = False) -> list[Named]:
    """List each name, with the roles that follow it or the next name that has any.

    `beside_roles` says that another statement of the record has role words, so that a doubtful one may be one too.
    """
    if (usual := _USUAL.fullmatch(text)) and (roles := japanese_roles(usual[2])):
        names = usual[1].split(", ")
        if _NOBODY.isdisjoint(names) and not any(name.endswith(_ROLE_ENDS) for name in names[:-1]):
            return [Named(name, roles) for name in names]
    if _ONE_NAME.fullmatch(text) and not text.endswith(_ROLE_ENDS) and text not in _NOBODY:
        return [Named(text)]
    text = _spaced(_OTHERS.sub(" ", _spaced(_SUPPLIED.sub(_set_apart, text).translate(_SQUARE))))
    text = _OTHERS_BEFORE_A_ROLE.sub("", _LEADER.sub(r"\1 ", text.replace("∥", "／")))
    statements = [
        statement
        for part in _STATEMENTS.split(text)
        for phrase in _phrases(part)
        if (statement := phrase.strip(" \u3000").removeprefix(". "))
    ]
    has_roles = beside_roles or (len(statements) > 1 and any(_without_roles(one, False)[1] for one in statements))
    found = (named for statement in statements for named in _statement(statement, has_roles))
    return [named for named in found if named.name.strip("-―—?？").lower() not in ("", *_NOBODY)]


def _phrases(text: str) -> list[str]:
    """Cut "produced by A, funded by B" in two, but not "written and illustrated by A"."""
    phrases, start = [], 0
    for found in _NEXT_PHRASE.finditer(text) if " by " in text else ():
        last_word = text[max(start, found.start() - 40) : found.start()].rpartition(" ")[2]
        if last_word[:1].isupper() and not roles_among(last_word):
            phrases.append(text[start : found.start()])
            start = found.end()
    return [*phrases, text[start:]]


def _set_apart(supplied: re.Match[str]) -> str:
    """Square brackets say only that the cataloguer supplied the words. Round a role, they show that it is one."""
    words = supplied[1].strip().removeprefix("ほか").removeprefix("他")
    return f"({words})" if japanese_roles(words) else "" if words in ("", "等") else supplied[1]


def _spaced(text: str) -> str:
    """A wide space may part two people, so it stays."""
    return "\u3000".join(filter(None, (" ".join(part.split()) for part in text.split("\u3000"))))


def _statement(text: str, has_roles: bool) -> list[Named]:
    if (by := _BY.fullmatch(text)) and ((roles := roles_among(by[1])) or not by[1]):
        return [Named(name, roles or ("aut",)) for part in _at_commas(by[2], False) for name in _people(part)]
    found: list[Named] = []
    waiting: list[str] = []
    bare, closing = _without_roles(text, has_roles)
    parts = [text] if _is_inverted(bare, bool(closing)) else _at_commas(text, True)
    for part in (piece for each in parts for piece in _after_roles(each)):
        name, roles = _without_roles(part, has_roles)
        if not roles and (first := _ROLE_FIRST.fullmatch(part)) and _may_lead(first[1], part):
            name, roles = first[2], relators_of(first[1])
        waiting += _people(name)
        if roles:
            found += [Named(name, roles) for name in waiting]
            waiting = []
    return found + [Named(name) for name in waiting]


def _is_inverted(text: str, has_role: bool) -> bool:
    """夏目, 漱石 is one name turned round, and 林豊, 佐藤翔 著 are two people."""
    if not _INVERTED.fullmatch(text):
        return False
    return not (has_role and not text.isascii() and len(text.replace(" ", "")) > 5 and not re.search(r"\d", text))


def _may_lead(word: str, part: str) -> bool:
    """文 花子 may be somebody's name."""
    return bool(japanese_roles(word)) and (len(word) > 1 or part[1] != " " or part[2] in ":：/／")


def _at_commas(text: str, with_roles: bool) -> list[str]:
    """Not at one within parentheses, or before dates, "Jr." or "editor"."""
    runs: list[list[str]] = [[]]
    for token in _TOKENS.findall(text):
        if token in ",，、":
            runs.append([])
        else:
            runs[-1].append(token)
    parts: list[list[str]] = []
    for part in filter(None, ("".join(run).strip(" \u3000") for run in runs)):
        follows = _SUFFIX.fullmatch(part) or (with_roles and part.isascii() and relators_of(part))
        if parts and follows:
            parts[-1].append(part)
        else:
            parts.append([part])
    return [", ".join(part) for part in parts]


def _after_roles(text: str) -> list[str]:
    """山田花子 作 鈴木一郎 絵 is cut after 作, and 山田花子／文・鈴木一郎／絵 after 文."""
    words = re.split("([ \u3000/／・]+)", text)
    pieces, start = [], 0
    for at in range(2, len(words) - 2, 2):
        apart = "・" not in words[at - 1] and at > start
        is_another_role = (
            words[at + 1] == "・" and at + 3 == len(words) and len(words[at + 2]) < 3
        )  # which we do not know
        if (
            apart
            and not is_another_role
            and japanese_roles(words[at].translate(BRACKETS))
            and not relators_of(words[at + 2])
        ):
            pieces.append("".join(words[start : at + 1]))
            start = at + 2
    return [*pieces, *_after_glued_roles("".join(words[start:]))]


def _after_glued_roles(text: str) -> list[str]:
    """ヘッセ著 高橋健二訳 is cut at the space, since each side is a person's name with a role at its end."""
    pieces = text.split()
    if len(pieces) < 2 or not all(piece.endswith(_ROLE_ENDS) for piece in pieces):
        return [text]
    named = [_without_roles(piece, at > 0) for at, piece in enumerate(pieces)]
    are_people = all(
        roles and len(name) > 2 and (looks_like_a_person(name) or _IN_KATAKANA.fullmatch(name)) for name, roles in named
    )
    return pieces if are_people else [text]


def _without_roles(text: str, others_have_roles: bool) -> Named:
    """A word that also ends names, as in 高橋文, is a role only if it stands apart or something else shows it."""
    name, comma, last = text.rpartition(", ")
    if comma and last.isascii() and not is_a_code(last.lower()) and (roles := relators_of(last)):
        return Named(name, roles)
    if listed := _with_a_field(text) or _with_listed_roles(text):
        return listed
    at = max(len(text) - LONGEST_ROLES, 0) - 1
    while start := _ROLE_START.search(text, at + 1):
        ending = text[(at := start.start()) :]
        if not (roles := japanese_roles(ending.translate(BRACKETS))):
            continue
        name = text[:at].rstrip(" \u3000/／,，・:：")
        if not at or len(name) < at or ending[0] in "(（【":
            is_given_name = ending in _ALSO_IN_NAMES and len(name) < 3 and name and text[at - 1] in " \u3000"
            if is_given_name and not others_have_roles:
                break
            return Named(_OTHERS_GLUED.sub("", name), roles)
        first = ONE_ROLE.match(ending)
        doubtful = first is not None and first[0] in _ALSO_IN_NAMES
        doubtful = doubtful and not (
            ending == "作" and len(name) > 2 + name.endswith("治") and name[-1] not in _BEFORE_SAKU
        )
        if len(name) > 1 and (not doubtful or _ENDS_A_NAME.search(name[-4:]) or (others_have_roles and len(name) > 3)):
            return Named(_OTHERS_GLUED.sub("", name), roles)
    return Named(text)


def _with_a_field(text: str) -> Named | None:
    """Read a name whose role says in what it was, as 山野花子 料理監修. The word between might be a given name, or a body's part."""
    if not (found := _IN_A_FIELD.fullmatch(text[:200])) or japanese_roles(found[2] + found[3]):
        return None
    name, field, role = found.groups()
    is_foreign = name[-1] < "\u3400"
    is_a_whole_name = len(name) > 3 and name not in LONG_FAMILY_NAMES and looks_like_a_person(name)
    if role.endswith("訳"):
        is_a_field = _KINDS_OF_TRANSLATION.fullmatch(field) is not None and (is_a_whole_name or len(field) > 1)
    elif field[0] < "\u3400":
        is_a_field = is_a_whole_name and not is_foreign
    else:
        is_a_field = is_a_whole_name and len(field) == 2 and not looks_like_a_body(field)
    if (is_a_field and (role in _OF_ANY_FIELD or role.endswith("訳"))) or (
        field in _FIELDS.split() and role in _OF_ANY_FIELD
    ):
        return Named(name, japanese_roles(role))
    return None


def _with_listed_roles(text: str) -> Named | None:
    """Read a name that instruments follow, or roles of which we know only some, after a space, a slash or a bracket."""
    if not (apart := _SET_APART.fullmatch(text[:200])) or len(text) > 200:
        return None
    name, words = apart[1].rstrip(" \u3000,"), apart[2].translate(BRACKETS)
    is_marked = text[len(apart[1])] not in " \u3000" or apart[2][0] in "(（"
    could_be_a_name = not is_marked and (len(name) < 3 or (words.isascii() and not words.islower()))
    if could_be_a_name or japanese_roles(words) or (len(words) == 1 and len(name) < 4 and not is_marked):
        return None
    roles = listed_roles(words, allows_unknown=len(name) > 3 or is_marked)
    return Named(_OTHERS_GLUED.sub("", name), roles) if roles else None


def _people(text: str) -> list[str]:
    """A space or ・ parts two people only where each side is a whole Japanese name."""
    if found := _AFFILIATION.fullmatch(text[:200]):
        text = found[1]
    if "\u3000" in text and _are_several(pieces := text.split("\u3000")):
        return [name for piece in pieces for name in _people(piece)]
    if looks_like_a_body(text):
        return [text]
    names: list[str] = []
    for part in re.split("／| and | & ", text):
        pieces = re.split("[ \u3000・]", part := part.strip(" \u3000"))
        lengths = sorted(map(len, pieces))
        apart = all(map(_WHOLE_NAME.fullmatch, pieces)) and ("・" in part or len(pieces) > 2 or lengths[0] > 3)
        names += pieces if apart else [part]
    return [name[found.end() :] if (found := _DYNASTY.match(name)) else name for name in names if name]


def _are_several(pieces: list[str]) -> bool:
    """Whether each of the words between wide spaces is a whole name, and not a surname or a part of a body."""
    if min(map(len, pieces)) < 3 or all(map(looks_like_a_body, pieces)) or any(map(_PART_OF_A_NAME.fullmatch, pieces)):
        return False
    has_person = any(_WHOLE_NAME.match(piece) and not looks_like_a_body(piece) and len(piece) < 14 for piece in pieces)
    is_foreign = all(re.search("[ ・]", piece) for piece in pieces)
    return (has_person or is_foreign) and (len(pieces) > 2 or max(map(len, pieces)) > 3)
