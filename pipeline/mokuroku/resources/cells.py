"""What people type round a name or a class number: roles, dates, a generation, an edition of NDC."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from mokuroku.mappings.dates import parse as parse_date
from mokuroku.mappings.names import names_in
from mokuroku.mappings.numerals import in_digits
from mokuroku.mappings.role_words import ROLE_WORD

_ERA_YEAR = r"[\u3400-\u9fff]{2}(?:[0-9]{1,2}|元)年|(?:明治|大正|昭和|平成|令和)(?:[0-9]{1,2}|元)"
_YEAR = re.compile(rf"{_ERA_YEAR}|(?<![0-9])[0-9]{{3,4}}(?![0-9])")
_DATES = re.compile(rf"(?:[ ,]*\(|[ ,]+|(?<=[^\x00-\x7f]))((?:-?[0-9]{{3,4}}|{_ERA_YEAR})[^a-zA-Z(]{{0,25}}?)[ ).]*$")
_ORDINAL = "([0-9]{1,2}|[初一二三四五六七八九十]{1,3})(?:代目?|世)"
_GENERATION = re.compile(rf"^{_ORDINAL} ?|[ ,(]+{_ORDINAL}\)?(?=,|$)|([0-9]{{1,2}})(?:代目?|世)$")
_GLUED_ROLES = re.compile(rf"(?:[・,]?[共原]?(?:{ROLE_WORD})){{1,3}}$")
_HONORIFIC = re.compile(" ?(?:氏|様|さん|先生|教授|博士)$")
_EDITION = r"\(?(?:NDC|日本十進分類法) ?(?:新訂|第)?(?:(8|9|10)(?![0-9.])版?)?\)?"
_CLASS = re.compile(
    rf"(?:{_EDITION}[ :]*)?([A-Z]{{1,2}} ?)?([0-9]{{3}}(?:\.[0-9]+)?)(?: ?{_EDITION}|[^0-9.].*)?", re.IGNORECASE
)


class Marks(NamedTuple):
    """What tells one person from a namesake. Any may be empty."""

    born: str
    died: str
    generation: str


class ClassNumber(NamedTuple):
    number: str
    scheme: str  # ndc10, say, or empty
    has_a_letter: bool  # such as K for a children's shelf, which might also make it a class of NDLC


def names_meant(text: str, dates: str = "") -> Iterator[tuple[str, Marks]]:
    """Give each name that a text may be, with the marks that it has. The one that leaves out least comes first."""
    named = names_in(text)
    stated = [named[0].name] if len(named) == 1 else []
    for form in dict.fromkeys((text, *stated, _GLUED_ROLES.sub("", text), _HONORIFIC.sub("", text))):
        if given := _DATES.search(form):
            form = form[: given.start()]
        life = _life(dates or (given[1] if given else ""))
        yield form, Marks(*life, "")
        if generation := _GENERATION.search(form):
            yield _GENERATION.sub("", form), Marks(*life, _number_of(generation))


def marks_of(label: str) -> Marks:
    """Return the marks that the label of a heading has."""
    label = unicodedata.normalize("NFKC", label)
    dates, generation = _DATES.search(label), _GENERATION.search(label, 1)
    return Marks(*_life(dates[1] if dates else ""), _number_of(generation) if generation else "")


def class_number(text: str) -> ClassNumber | None:
    """Return the number of NDC in a text, which may name the edition or go on with an author mark."""
    if not (found := _CLASS.fullmatch(text)):
        return None
    before, letter, number, after = found.groups()
    return ClassNumber(number, f"ndc{before or after}" if before or after else "", bool(letter))


def scheme_named(text: str) -> str:
    """Return the code of a scheme, or as much of it as a text gives: NDC stands for any of its editions."""
    text = unicodedata.normalize("NFKC", text).strip()
    if edition := re.fullmatch(_EDITION, text, re.IGNORECASE):
        return "ndc" + (edition[1] or "")
    codes = {"国立国会図書館件名標目表": "ndlsh", "基本件名標目表": "bsh", "国立国会図書館分類表": "ndlc"}
    return codes.get(text, text.lower())


def _life(dates: str) -> tuple[str, str]:
    """Return the years of a birth and a death, however they are written. Either may be empty."""
    dates = unicodedata.normalize("NFKC", dates).strip(" (")
    years = [text if text.isdecimal() else parse_date(text).year for text in _YEAR.findall(dates)]
    if dates.startswith(("-", "?-")) or (dates.endswith("没") and len(years) == 1):
        years.insert(0, "")
    born, died, *_ = *years, "", ""
    return born, died


def _number_of(generation: re.Match[str]) -> str:
    return in_digits("".join(generation.groups("")).replace("初", "1"))
