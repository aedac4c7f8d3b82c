"""Which headings, works, series and publishers a typed name may mean."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from typing import NamedTuple

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.headings import Summary
from mokuroku.catalog.tables.lists import END, FORMS, Row, key_for
from mokuroku.linking.authorities import may_be_the_same_dates
from mokuroku.resources.forms import READ, SHORTENED, VARIANT, WRITTEN
from mokuroku.search.filing import KEY_LENGTH
from mokuroku.search.folding import fold

WHOLE_FORM = 70
"""A candidate with at least this score has the typed text as one of its forms."""
RIVAL = 50
"""One with at least this score may be what was meant."""

_SCORES = {WRITTEN: 100, VARIANT: 90, READ: 80, SHORTENED: 60}
_UNDATED, _DATES_DIFFER, _BEGINNING = 45, 20, 40
_MOST_ROWS, _LONGEST = 500, 500
_DATES = re.compile(r"[ ,(]*((?:[0-9]{3,4} ?[-−‐–〜~] ?(?:[0-9]{3,4})?|-[0-9]{3,4}|[0-9]{4}))(?:年生?)?[ ).]*$")
_ROLE = re.compile(r" ?[\[/ ](?:共?著|共?編著?|編集|共?訳|作|文|絵|画|監修|原作)\]?$")


class Candidate(NamedTuple):
    summary: Summary
    score: int  # out of 100


def candidates(contents: Contents, text: str, folders: Collection[str], dates: str = "") -> list[Candidate]:
    """List the resources that have a text as one of their forms, the likeliest first.

    A person's dates may follow the name, or be given apart. They rule out a namesake who has others, and then one who has
    none is no rival to one who has the same.
    """
    text = unicodedata.normalize("NFKC", text[:_LONGEST]).strip()
    name = _ROLE.sub("", text)
    if stated := _DATES.search(name):
        name, dates = name[: stated.start()], dates or stated[1]
    found = {one.summary.path: one for one in _with_the_form(contents, name, {"name"} & set(folders))}
    if dates:
        found = _by_dates(found, dates)
    for candidate in _with_the_form(contents, text, folders):
        found.setdefault(candidate.summary.path, candidate)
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


def _with_the_form(contents: Contents, text: str, folders: Collection[str]) -> Iterator[Candidate]:
    if not (folded := fold(text)):
        return
    start = key_for(folded, "")
    for row in _within(contents.lists.rows(FORMS, start, start + END, _MOST_ROWS), folders):
        if summary := contents.headings.summary(str(row.item)):
            # A key has only the beginning of a long form.
            is_whole = len(folded) < KEY_LENGTH or fold(summary.label) == folded
            yield Candidate(summary, _SCORES[str(row.note)] if is_whole else _BEGINNING)


def _by_dates(found: dict[str, Candidate], dates: str) -> dict[str, Candidate]:
    theirs = {path: stated[1] for path, one in found.items() if (stated := _DATES.search(one.summary.label))}
    agreeing = {path for path, its in theirs.items() if may_be_the_same_dates(dates, its)}
    ceilings = {path: 100 if path in agreeing else _DATES_DIFFER for path in theirs}
    undated = _UNDATED if agreeing else 100
    return {path: one._replace(score=min(one.score, ceilings.get(path, undated))) for path, one in found.items()}


def _within(rows: list[Row], folders: Collection[str]) -> list[Row]:
    return [row for row in rows if str(row.item).partition("/")[0] in folders]


def _likeliest_first(candidate: Candidate) -> tuple[int, int, str]:
    return -candidate.score, -candidate.summary.uses, candidate.summary.path
