"""The words that say what somebody did, in a statement of responsibility or in $e."""

import re
from functools import lru_cache

from mokuroku.model.roles import INSTRUMENTS, JAPANESE_WORDS, OTHER_WORDS, RELATORS

ROLE_WORD = "|".join(sorted(JAPANESE_WORDS, key=len, reverse=True))
QUALIFIER = (
    "共同|共|責任|代表|総合|総|日本語版|日本語|現代語|英語|企画|口|原|劇場版|カバー|本文|表紙|キャラクター|ピアノ"
)
ONE_ROLE = re.compile(f"(?:{QUALIFIER})??({ROLE_WORD})(?:代表|委員|主幹)?[・/･]?")
LONGEST_ROLES = 16  # characters
BRACKETS = str.maketrans("", "", "[]()〔〕【】（）［］")

_CODE = re.compile(r"(?:https?://id\.loc\.gov/vocabulary/relators/)?([a-z]{3})\.?")
_UNKNOWN_ROLE = re.compile("[\u3400-\u9fff]{2,3}|その他")


def is_a_code(term: str) -> bool:
    """Tell whether a term has the form of one of MARC's codes."""
    return _CODE.fullmatch(term) is not None


@lru_cache(maxsize=2000)
def relators_of(term: str) -> tuple[str, ...]:
    """Return the codes for a text that is nothing but roles, such as 編著, [共訳], "editor," or trl. Any other has none."""
    term = term.translate(BRACKETS).strip(" \u3000.,;:")
    if (code := _CODE.fullmatch(term)) and code[1] in RELATORS:
        return (code[1],)
    if listed := japanese_roles(term) or listed_roles(term):
        return listed
    terms = [part.strip().removeprefix("joint ") for part in re.split(",| and | & ", term.lower())]
    found = (
        OTHER_WORDS.get(part) or OTHER_WORDS.get(part.partition(" of ")[0]) or INSTRUMENTS.get(part) for part in terms
    )
    return tuple(dict.fromkeys(filter(None, found)))


@lru_cache(maxsize=2000)
def japanese_roles(text: str) -> tuple[str, ...]:
    """Return the codes for a run of Japanese role words, which may have nothing between them."""
    codes, at = [], 0
    while at < len(text) <= LONGEST_ROLES and (found := ONE_ROLE.match(text, at)):
        codes.append(JAPANESE_WORDS[found[1]])
        at = found.end()
    return tuple(dict.fromkeys(codes)) if at == len(text) else ()


@lru_cache(maxsize=2000)
def listed_roles(text: str, allows_unknown: bool = False) -> tuple[str, ...]:
    """Return the codes for roles, instruments and voices with ・ between them.

    If it `allows_unknown`, a short word that we do not know may stand among those that we do, as in 献立・監修.
    """
    codes: list[str] = []
    for word in re.split("[・･/／&]", text.lower()):
        if known := japanese_roles(word) or ([INSTRUMENTS[word]] if word in INSTRUMENTS else ()):
            codes += known
        elif not (allows_unknown and _UNKNOWN_ROLE.fullmatch(word)):
            return ()
    return tuple(dict.fromkeys(codes))


def roles_among(words: str) -> tuple[str, ...]:
    """Return the codes for the role words in a phrase such as "edited and translated from the French"."""
    return tuple(dict.fromkeys(OTHER_WORDS[word] for word in re.findall(r"\w+", words.lower()) if word in OTHER_WORDS))
