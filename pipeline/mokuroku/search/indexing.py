"""Make the index.

A value is indexed as its overlapping pairs of characters, between two marks that folding never leaves in a
text. A substring is then a phrase of pairs, and cannot run from one value into the next. Single kanji
follow the pairs. tantivy's own n-gram tokenizer gives every gram one position, so it cannot count phrases.
"""

import re
import sqlite3
import sys
import threading
from array import array
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import tantivy

from mokuroku.model.access_points import Role
from mokuroku.model.compact import as_json
from mokuroku.model.heading import in_ndc_tree
from mokuroku.model.iris import record_path
from mokuroku.model.record import Bibliographic, Span
from mokuroku.model.scripts import composed, squeezed
from mokuroku.search import fields, filing
from mokuroku.search.folding import PART_BREAK, VALUE_BREAK, fold_parts

START, END = "(", ")"
ALONE = re.compile("[\u3400-\U0010ffff]")
"""Kanji and hangul, which are words by themselves. Any other single character is found by the pairs that it begins."""
SCHEMA = "CREATE TABLE term (list, key, shown, PRIMARY KEY (list, key)) WITHOUT ROWID;"
"""What a scan lists."""

_WIDE = f"utf-32-{sys.byteorder[0]}e"
_LONGEST_TERM = 200
_LONGEST_SPAN = 200  # years
_HORIZON = 2050
_HEAP_BYTES = 192 * 2**20


class Document(NamedTuple):
    """What a worker makes of a record for the index."""

    json: str
    terms: list[tuple[str, str, str]]  # list, folded, shown
    folded: tuple[dict[str, str], dict[str, object]]
    """For the static index: the text by part, and by facet the values that match only whole."""


def document(record: Bibliographic, variants: fields.Variants = (), key: str = "") -> Document:
    """`key` is its `record_key`, if that is at hand."""
    parts = fields.values(record, variants)
    terms = fields.terms(record, parts)
    names = [name for name, listed in parts.items() if listed]
    titles = [record.title, record.full_title, *record.reading]
    groups = [*(parts[name] for name in names), titles, [shown for _, shown in terms]]
    *folded, exact, keys = fold_parts(PART_BREAK.join(map(VALUE_BREAK.join, groups))).split(PART_BREAK)
    marked = [START + text.replace(VALUE_BREAK, END + START) + END for text in folded]
    pairs, at = _pairs("".join(marked)), 0
    said: dict[str, object] = {}
    for name, text in zip(names, marked, strict=True):
        said[name] = pairs[at : at + 3 * len(text) - 3] + ("" if text.isascii() else " ".join(ALONE.findall(text)))
        at += 3 * len(text)
    contributions = record.contributions
    authors = [one.heading for role in (Role.CREATOR, Role.CONTRIBUTOR) for one in contributions if one.role == role]
    classes = sorted(record.classes, key=lambda h: not in_ndc_tree(h))
    said |= {
        "path": record_path(record.id),
        "exact": [title[:_LONGEST_TERM] for title in exact.split(VALUE_BREAK) if title] + [as_spelt(record.title)],
        "by_reading": (key := key or filing.record_key(record)),
        "by_author": [f"{filing.heading_key(h)[: filing.KEY_LENGTH]}\x01{key}" for h in authors[:1]],
        "by_class": [f"{h.id[: filing.KEY_LENGTH]}\x01{key}" for h in classes[:1]],
        "by_call_number": [f"{filing.shelf_key(mark)}\x01{key}" for mark in record.shelf_marks[:1]],
        "in_author": sorted({h.label[:_LONGEST_TERM] for h in authors}),
        "in_language": record.languages,
        "in_location": sorted({composed(copy.location[:_LONGEST_TERM]) for copy in record.copies if copy.location}),
        "by_id": record.id.rjust(20),
        "in_material": record.material,
        "in_class": sorted({h.id[:3] for h in classes if h.scheme.startswith("ndc")}),
        "in_subject": sorted({h.label for h in record.subjects}),
    }
    years = _years_of(record.span) if record.span else []
    if record.year.isdecimal():
        said["year"], years = int(record.year), sorted({int(record.year), *years})
    said["in_years"] = years
    listed = zip(terms, keys.split(VALUE_BREAK), strict=True)
    scanned = [(name, key, shown) for (name, shown), key in listed if 0 < len(key) <= _LONGEST_TERM]
    whole = {"title": exact.split(VALUE_BREAK), "material": [record.material], "language": record.languages}
    facets = whole | {"location": said["in_location"], "year": list(map(str, years))}
    return Document(as_json(said), scanned, (dict(zip(names, folded, strict=True)), facets))


def _years_of(span: Span) -> list[int]:
    """List the years by which a span is found. An open one is taken to last until a fixed year, so that no index ages."""
    return list(range(span.first, (_HORIZON if span.is_open else span.last) + 1)[:_LONGEST_SPAN])


def as_spelt(title: str) -> str:
    """Apart from every folded title, so that of those which fold alike the one that was typed can come first."""
    return "=" + squeezed(title[:_LONGEST_TERM])


def _pairs(text: str) -> str:
    """abc gives "ab bc ". Slices of an array do in C what a loop would take ten times as long for."""
    characters = array("I", text.encode(_WIDE))
    spaced = array("I", [ord(" ")]) * (3 * len(text) - 3)
    spaced[0::3], spaced[1::3] = characters[:-1], characters[1:]
    return str(spaced, _WIDE)


def _schema() -> tantivy.Schema:
    schema = tantivy.SchemaBuilder()
    for part in fields.PARTS:
        schema.add_text_field(part, tokenizer_name="whitespace")
    for name in ("path", "exact"):
        schema.add_text_field(name, stored=name == "path", tokenizer_name="raw", index_option="basic")
    sorts = ("by_reading", "by_author", "by_class", "by_call_number", "by_id")
    for name in (*sorts, *(f"in_{facet}" for facet in fields.FACETS if facet != "year")):
        schema.add_text_field(name, fast=True, tokenizer_name="raw", index_option="basic")
    schema.add_integer_field("year", indexed=True, fast=True)
    schema.add_integer_field("in_years", indexed=True, fast=True)  # the year, and each of a range or a decade
    return schema.build()


class IndexWriter:
    """Makes an index, or changes the one in `folder`. tantivy reports a full disk as ValueError; this as OSError."""

    def __init__(self, folder: Path, db: sqlite3.Connection) -> None:
        folder.mkdir(exist_ok=True)
        self._folder, self._db = folder, db
        self._ending = threading.Lock()  # Ctrl-C can bring `close` while another thread is still in `finish`
        db.execute("CREATE TEMP TABLE given (a, b, c)")

    @cached_property
    def _writer(self) -> tantivy.IndexWriter:
        """Not before it is needed: it starts threads, after which workers can no longer be forked."""
        return tantivy.Index(_schema(), str(self._folder)).writer(_HEAP_BYTES, 1)

    def add(self, documents: list[str], terms: list[tuple[str, str, str]]) -> None:
        """Add the `json` and the `terms` of some documents."""
        try:
            for text in documents:
                self._writer.add_json(text)
        except ValueError as error:
            raise OSError(str(error)) from None
        self._db.executemany("INSERT INTO given VALUES (?,?,?)", terms)

    def remove(self, path: str) -> None:
        """Its terms stay listed, and a scan passes over those that no record has."""
        try:
            self._writer.delete_documents_by_term("path", path)
        except ValueError as error:
            raise OSError(str(error)) from None

    def list_terms(self) -> None:
        self._db.execute("INSERT OR IGNORE INTO term SELECT a, b, min(c) FROM given GROUP BY a, b")

    def finish(self) -> None:
        """Any thread may wait for this."""
        try:
            with self._ending:
                self._writer.commit()
                vars(self).pop("_writer").wait_merging_threads()
        except ValueError as error:
            raise OSError(str(error)) from None
        for listing in self._folder.glob("*.json"):  # tantivy lets only their owner read these, whatever the umask
            listing.chmod(self._folder.stat().st_mode & 0o666)

    def close(self) -> None:
        with self._ending, suppress(ValueError):  # the error that brought us here says more
            if writer := vars(self).pop("_writer", None):
                writer.wait_merging_threads()
