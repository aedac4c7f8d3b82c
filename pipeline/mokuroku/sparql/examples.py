"""The example queries. Each starts from a term, and that is taken from the catalogue so that the example finds something."""

import json
import re
from functools import cache
from string import Template

from mokuroku import bundled
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.classes import MAIN_CLASSES
from mokuroku.catalog.tables.entries import ABOUT, ASSOCIATED
from mokuroku.catalog.tables.lists import TITLES
from mokuroku.mappings.name_forms import KATAKANA
from mokuroku.model.message import Message

_IF_IT_HAS_NONE = {
    "author": "夏目漱石",
    "word": "ねこ",
    "version": "bib/1",
    "isbn": "9784000000000",
    "class": "文学",
    "subject": "図書館",
    "person": "name/1",
    "series": "series/1",
    "publisher": "青空書房",
    "rule": "2.5.3",
    "same_person": "http://www.wikidata.org/entity/Q180903",
}
_MOST_NAMES = 100
_TO_HIRAGANA = {katakana: hiragana for hiragana, katakana in KATAKANA.items()}


@cache
def templates() -> list[tuple[Message, Template]]:
    """List the files of site/queries. Each begins with its title in Japanese and in English."""
    parts = (file.read_text("utf-8").split("\n", 2) for file in sorted((bundled.SITE / "queries").glob("*.rq")))
    return [(Message(en[2:], ja[2:]), Template(text)) for ja, en, text in parts]


def examples(snapshot: Snapshot) -> list[tuple[Message, str]]:
    """List the examples for a catalogue, each with its title."""
    own = {name: term for name, term in (_of_its_books(snapshot) | _of_its_names(snapshot)).items() if term}
    terms = {name: json.dumps(term, ensure_ascii=False)[1:-1] for name, term in (_IF_IT_HAS_NONE | own).items()}
    return [(title, template.substitute(terms)) for title, template in templates()]


def _of_its_books(snapshot: Snapshot) -> dict[str, str | None]:
    def commonest(kind: str) -> tuple[str, str]:
        """Return the path and the label of the resource of a kind that has the most records."""
        return next((found[:2] for found in snapshot.headings.commonest(kind, 1)), ("", ""))

    versions = snapshot.entries.of_rows(snapshot.lists.rows(commonest("work")[0], "", most=1))
    read = snapshot.entries.of_rows(snapshot.lists.rows(TITLES, "ア", "ヶ", most=1))
    isbns = snapshot.index.scan("isbn", "978", 1, 1)[0]
    digit = max(MAIN_CLASSES, key=lambda digit: snapshot.tallies.get("ndc", digit))
    main_class = snapshot.classes.name("ndc10", digit)
    return {
        "word": next((_first_word(snapshot.record(entry.path).reading.kana) for entry in read), None),
        "version": next((entry.path for entry in versions), None),
        "isbn": next((re.sub("[^0-9]", "", term.shown)[:13] for term in isbns), None),
        "class": main_class.own.ja if main_class else None,
        "subject": commonest("subject")[1].partition("--")[0],
        "series": commonest("series")[0],
        "publisher": commonest("publisher")[1],
        "rule": next((rule for _, rule, _ in snapshot.results.counts()), None),
    }


def _of_its_names(snapshot: Snapshot) -> dict[str, str | None]:
    paths = [path for path, _, _ in snapshot.headings.commonest("name", _MOST_NAMES)]
    authors = [path for path in paths if snapshot.tallies.get("works", path)]
    headings = list(filter(None, map(snapshot.usage.used_as, authors)))
    things = (match.value for path in authors for match in snapshot.usage.matches_of(path) if match.is_the_thing)
    entities = (heading.entity for heading in headings if heading.entity)
    subjects = (
        path for path in paths if snapshot.lists.rows(path, ABOUT, ASSOCIATED, 1) or snapshot.hierarchy.implied_at(path)
    )
    return {
        "author": next((re.sub(r"\W", "", heading.name) for heading in headings), None),
        "person": next(subjects, None),
        "same_person": next(things, None) or next(entities, None),
    }


def _first_word(reading: str) -> str:
    return re.split(r"\W", reading.strip())[0].translate(_TO_HIRAGANA)
