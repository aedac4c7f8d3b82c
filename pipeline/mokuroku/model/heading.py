"""Headings: the names, subjects and classes under which records are filed."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple


class Reading(NamedTuple):
    """How a text is pronounced. Either form may be empty."""

    kana: str = ""
    latin: str = ""


NO_READING = Reading()

NDL = "JTNDL"
NDL_AUTHORITY = "http://id.ndl.go.jp/auth/"

NAME_KINDS = ("person", "family", "body", "meeting")


class Heading(NamedTuple):
    """`kind` is one of NAME_KINDS, or "subject", "keyword" or "class"."""

    kind: str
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


def heading_from(row: Sequence[Any]) -> Heading:
    """From what JSON made of one."""
    kind, key, label, reading, *rest = row
    return Heading(kind, key, label, Reading(*reading), *rest)


def caption(heading: Heading) -> str:
    return f"{heading.scheme.upper()} {heading.label}" if heading.kind == "class" else heading.label


def in_ndc_tree(heading: Heading) -> bool:
    return heading.kind == "class" and heading.scheme.startswith("ndc") and re.match("[0-9]{3}", heading.id) is not None
