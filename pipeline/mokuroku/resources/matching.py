"""Which headings, works, series and publishers a typed name may mean."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.headings import Summary
from mokuroku.catalog.tables.lists import END, FORMS, Row, key_for
from mokuroku.linking.series import without_its_legal_form
from mokuroku.mappings.dates import parse as parse_date
from mokuroku.model.groups import PUBLISHER
from mokuroku.resources.forms import READ, SHORTENED, VARIANT, WRITTEN
from mokuroku.search.filing import KEY_LENGTH
from mokuroku.search.folding import fold
from mokuroku.search.spellings import other_spellings

WHOLE_FORM = 70
"""A candidate with at least this score has the typed text as one of its forms."""
RIVAL = 50
"""One with at least this score may be what was meant."""

_SCORES = {WRITTEN: 100, VARIANT: 90, READ: 80, SHORTENED: 60}
_UNDATED, _DATES_DIFFER, _BEGINNING = 45, 20, 40
_MOST_ROWS, _LONGEST = 500, 500
_DATES = re.compile(
    r"(?:[ ,]*\(|[ ,]+|(?<=[^\x00-\x7f]))((?:-?[0-9]{3,4}|(?:明治|大正|昭和|平成)[0-9元])[^a-zA-Z(]{0,25}?)[ ).]*$"
)
_YEAR = re.compile(r"(?:明治|大正|昭和|平成|令和)(?:[0-9]{1,2}|元)年?|(?<![0-9])[0-9]{3,4}(?![0-9])")
_ONE_ROLE = "(?:[共編監原]?[著編訳作]|編集|監修|翻訳|作画|作曲|作詞|文|絵|画|ぶん|え|さく|やく)"
_ROLES = re.compile(rf"[ /\[(]*{_ONE_ROLE}(?:[・,]?{_ONE_ROLE}){{0,3}}[\])]?$")
_CLASS_NUMBER = re.compile(r"(?i)(?:ND[CL]C?(?:[0-9]{1,2}版?[ :])?[ :]*)?([0-9]{3}(?:\.[0-9]+)?)(?:[^0-9.].*)?")


class Candidate(NamedTuple):
    summary: Summary
    score: int  # out of 100


def candidates(contents: Contents, text: str, folders: Collection[str], dates: str = "") -> list[Candidate]:
    """List the resources that have a text as one of their forms, the likeliest first.

    If none has, the text is tried without what people add to a name. A person's dates may follow the name, or be given
    apart. They rule out a namesake who has others, and then one who has none is no rival to one who has the same.
    """
    text = unicodedata.normalize("NFKC", text[:_LONGEST]).strip()
    found = _with_the_form(contents, text, folders)
    if "name" in folders:
        for name in (text, _ROLES.sub("", text)):
            if stated := _DATES.search(name):
                name, dates = name[: stated.start()], dates or stated[1]
            if named := _with_the_form(contents, name, ["name"]):
                found |= _by_dates(named, _life(dates))
                break
    if not found and (number := _CLASS_NUMBER.fullmatch(text)):
        found = _with_the_form(contents, number[1], {"class"} & set(folders))
    found = found or _with_the_form(contents, without_its_legal_form(text), {"name", PUBLISHER} & set(folders))
    return sorted(found.values(), key=_likeliest_first)


def beginning_with(contents: Contents, text: str, folders: Collection[str]) -> list[Candidate]:
    """List the resources that have a form which begins with a text. The more of it the text is, the higher they score."""
    if not (start := fold(text[:_LONGEST])[:KEY_LENGTH]):
        return []
    scores: dict[str, int] = {}
    for row in _within(contents.lists.rows(FORMS, start, start + END, _MOST_ROWS), folders):
        path, form = str(row.item), row.key.removesuffix(key_for("", str(row.item)))
        scores[path] = max(scores.get(path, 1), _BEGINNING * len(start) // len(form))
    summaries = filter(None, map(contents.headings.summary, scores))
    return sorted((Candidate(summary, scores[summary.path]) for summary in summaries), key=_likeliest_first)


def _with_the_form(contents: Contents, text: str, folders: Collection[str]) -> dict[str, Candidate]:
    """Return, by their paths, the resources that have a text as a form. Another spelling of it counts as a variant."""
    found: dict[str, Candidate] = {}
    for folded, ceiling in (
        (fold(text), _SCORES[WRITTEN]),
        *((other, _SCORES[VARIANT]) for other in other_spellings(text)),
    ):
        start = key_for(folded, "")
        for row in _within(contents.lists.rows(FORMS, start, start + END, _MOST_ROWS), folders):
            if summary := contents.headings.summary(str(row.item)):
                is_whole = len(folded) < KEY_LENGTH or fold(summary.label) == folded  # a key has only so much of a form
                score = min(_SCORES[str(row.note)], ceiling) if is_whole else _BEGINNING
                found.setdefault(summary.path, Candidate(summary, score))
    return found


def _life(dates: str) -> tuple[str, str]:
    """Return the years of a birth and a death, however they are written. Either may be empty."""
    dates = unicodedata.normalize("NFKC", dates[:_LONGEST]).strip(" (")
    years = [text if text.isdecimal() else parse_date(text).year for text in _YEAR.findall(dates)]
    if dates.startswith(("-", "?-")) or (dates.endswith("没") and len(years) == 1):
        years.insert(0, "")
    born, died, *_ = *years, "", ""
    return born, died


def _by_dates(found: dict[str, Candidate], life: tuple[str, str]) -> dict[str, Candidate]:
    """Lower the scores of the people whose dates differ from some, and of those with none if anybody's agree."""
    agrees: dict[str, bool] = {}
    for path, one in found.items():
        its = _life(stated[1]) if (stated := _DATES.search(one.summary.label)) else ("", "")
        if compared := [ours == theirs for ours, theirs in zip(life, its, strict=True) if ours and theirs]:
            agrees[path] = all(compared)
    ceilings = {path: 100 if does else _DATES_DIFFER for path, does in agrees.items()}
    undated = _UNDATED if any(agrees.values()) else 100
    return {path: one._replace(score=min(one.score, ceilings.get(path, undated))) for path, one in found.items()}


def _within(rows: list[Row], folders: Collection[str]) -> list[Row]:
    return [row for row in rows if str(row.item).partition("/")[0] in folders]


def _likeliest_first(candidate: Candidate) -> tuple[int, int, str]:
    return -candidate.score, -candidate.summary.uses, candidate.summary.path
