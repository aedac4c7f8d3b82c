"""Headings: the names, subjects and classes under which records are filed."""

import re
from collections.abc import Sequence
from enum import StrEnum
from typing import Any, NamedTuple


class HeadingKind(StrEnum):
    """What a heading stands for."""

    PERSON = "person"
    FAMILY = "family"
    BODY = "body"
    MEETING = "meeting"
    SUBJECT = "subject"
    KEYWORD = "keyword"
    CLASS = "class"
    # Only an authority's term is of these kinds. Its heading is a subject, which has the kind as its facet.
    TITLE = "title"
    PLACE = "place"
    GENRE = "genre"


NAME_KINDS = (HeadingKind.PERSON, HeadingKind.FAMILY, HeadingKind.BODY, HeadingKind.MEETING)


class Reading(NamedTuple):
    """How a text is pronounced. Either form may be empty."""

    kana: str = ""
    latin: str = ""


NO_READING = Reading()

NDL = "JTNDL"
NDL_AUTHORITY = "http://id.ndl.go.jp/auth/"

LIKELY, UNKNOWN = 1, 2
FACET_TYPES = {"topic": "Topic", "place": "Geographic", "genre": "GenreForm", "title": "Title", "period": "Temporal"}
"""The kinds of subject, and their classes in MADS/RDF."""

_SECTION = re.compile("[0-9]{3}")
_KANA = re.compile("[ぁ-ゖァ-ヺ]")
_OTHER_SCRIPT = re.compile(
    "(?P<Hang>[\u1100-\u11ff\uac00-\ud7af])|(?P<Cyrl>[\u0400-\u04ff]{2})|(?P<Grek>[\u0370-\u03ff]{3})"
    "|(?P<Hebr>[\u0590-\u05ff])|(?P<Arab>[\u0600-\u06ff])|(?P<Deva>[\u0900-\u097f])|(?P<Thai>[\u0e00-\u0e7f])"
    "|(?P<Bopo>[\u3105-\u312f])"
)


class Heading(NamedTuple):
    """A name, a subject or a class, in the form under which records are filed."""

    kind: HeadingKind
    id: str
    label: str
    reading: Reading = NO_READING
    name: str = ""  # of a person or body, without dates
    dates: str = ""
    scheme: str = ""  # of a class or subject: ndc9, ndlc, ndlsh ...
    match: str = ""  # the same heading in its authority file
    entity: str = ""  # the same person or body there
    romanised_as: str = "ja-Latn"  # the language tag of reading.latin
    near: str = ""  # an authority record that may be for only a part of the heading
    number: str = ""  # as a book gives it, without its agency
    facet: str = ""  # of a subject: one of FACET_TYPES
    guess: int = 0  # LIKELY or UNKNOWN, where no source says whether a name is a person's or a body's
    first: "Heading | None" = None  # the name that a subject begins with, where its source shows that it is one


def heading_from(row: Sequence[Any]) -> Heading:
    """From what JSON made of one."""
    kind, key, label, reading, *rest, first = row
    return Heading._make([HeadingKind(kind), key, label, Reading(*reading), *rest, first and heading_from(first)])


def language_tags(reading: Reading, romanised_as: str) -> tuple[str, str]:
    """Of its two forms. Where a Japanese title has kana, a Korean one has hangul and a Russian one Cyrillic."""
    if _KANA.search(reading.kana) or not (found := _OTHER_SCRIPT.search(reading.kana)):
        return "ja-Kana", romanised_as
    return ("ko-Hang", "ko-Latn") if found.lastgroup == "Hang" else (f"und-{found.lastgroup}", "und-Latn")


def label_parts(label: str) -> list[str]:
    """Return a label's first term and each subdivision. In 1901---評論 the first hyphen ends the dates."""
    return re.split("--(?!-)", label)


def caption(heading: Heading) -> str:
    return f"{heading.scheme.upper()} {heading.label}" if heading.kind == HeadingKind.CLASS else heading.label


def in_ndc_tree(heading: Heading) -> bool:
    return (
        heading.kind == HeadingKind.CLASS
        and heading.scheme.startswith("ndc")
        and _SECTION.match(heading.id) is not None
    )
