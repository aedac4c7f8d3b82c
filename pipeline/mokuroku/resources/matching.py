"""Which headings, works, series and publishers a typed name may mean."""

import unicodedata
from collections.abc import Collection, Mapping
from typing import NamedTuple

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.headings import Summary
from mokuroku.catalog.tables.lists import END, FORMS, Row, key_for
from mokuroku.linking.series import without_its_legal_form
from mokuroku.model.groups import PUBLISHER
from mokuroku.resources import cells
from mokuroku.resources.forms import READ, SHORTENED, VARIANT, WRITTEN
from mokuroku.search.filing import KEY_LENGTH
from mokuroku.search.folding import fold
from mokuroku.search.spellings import other_spellings

WHOLE_FORM = 70
"""A candidate with at least this score has the typed text as one of its forms."""
RIVAL = 50
"""One with at least this score may be what was meant."""
CONTRADICTED = 20

_SCORES = {WRITTEN: 100, VARIANT: 90, READ: 80, SHORTENED: 60}
_BEGINNING = 40
_UNCONFIRMED, _BESIDE_A_CONFIRMED_ONE = 60, 45
_MOST_ROWS, _LONGEST = 500, 500


class Candidate(NamedTuple):
    summary: Summary
    score: int  # out of 100


def candidates(contents: Contents, text: str, folders: Collection[str], dates: str = "") -> list[Candidate]:
    """List the resources that have a text as one of their forms, the likeliest first.

    If none has, the text is tried without what people add to a name. A person's dates may follow the name, or be given
    apart.
    """
    text = unicodedata.normalize("NFKC", text[:_LONGEST]).strip()
    found = _with_the_form(contents, text, folders)
    for name, marks in cells.names_meant(text, dates[:_LONGEST]) if "name" in folders else ():
        if named := _with_the_form(contents, name, ["name"]):
            found |= _by_marks(named, marks)
            break
    if not found and "class" in folders and (number := cells.class_number(text)):
        found = _classes(contents, number)
    found = found or _with_the_form(contents, without_its_legal_form(text), {"name", PUBLISHER} & set(folders))
    return sorted(found.values(), key=_likeliest_first)


def ceilings(agrees: Mapping[str, bool | None], *, needs_proof: bool = False) -> dict[str, int]:
    """Return the most that each candidate may score, given whether it agrees with a further fact, or is silent on it.

    A silent one is no rival to one that agrees. If none agrees and the fact `needs_proof`, no silent one is sure.
    """
    silent = _BESIDE_A_CONFIRMED_ONE if any(agrees.values()) else _UNCONFIRMED if needs_proof else 100
    return {path: silent if does is None else 100 if does else CONTRADICTED for path, does in agrees.items()}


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


def _by_marks(found: dict[str, Candidate], marks: cells.Marks) -> dict[str, Candidate]:
    """Weigh namesakes by the dates and the generation that were given."""
    agrees: dict[str, bool | None] = {}
    for path, one in found.items():
        pairs = zip(marks, cells.marks_of(one.summary.label), strict=True)
        compared = [ours == theirs for ours, theirs in pairs if ours and theirs]
        agrees[path] = all(compared) if compared else None
    most = ceilings(agrees, needs_proof=any(marks))
    return {path: one._replace(score=min(one.score, most[path])) for path, one in found.items()}


def _classes(contents: Contents, typed: cells.ClassNumber) -> dict[str, Candidate]:
    """Return the classes that have a number. One of another edition than was named is unlikely."""
    found = _with_the_form(contents, typed.number, ["class"])
    most = ceilings({path: path.startswith(f"class/{typed.scheme}") for path in found})
    sure = _UNCONFIRMED if typed.has_a_letter else 100
    return {path: one._replace(score=min(one.score, most[path], sure)) for path, one in found.items()}


def _within(rows: list[Row], folders: Collection[str]) -> list[Row]:
    return [row for row in rows if str(row.item).partition("/")[0] in folders]


def _likeliest_first(candidate: Candidate) -> tuple[int, int, str]:
    return -candidate.score, -candidate.summary.uses, candidate.summary.path
