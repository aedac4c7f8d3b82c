"""A spreadsheet's row to the model."""

import re
import unicodedata
from collections import defaultdict

from mokuroku.mappings.as_marc_fields import feed, feed_name, material_named
from mokuroku.mappings.draft import Draft
from mokuroku.mappings.marc import headings
from mokuroku.mappings.marc.numbers import add_languages
from mokuroku.mappings.names import names_in
from mokuroku.model.finding import Finding, warning
from mokuroku.model.heading import NO_READING, Reading
from mokuroku.model.message import excerpt
from mokuroku.model.record import Bibliographic
from mokuroku.readers.sheets.columns import COLUMNS, Cell
from mokuroku.readers.text import one_line

_BETWEEN = re.compile(r"(?:(?<! ) +)?[;；、|] *")
_LANGUAGES = {
    "日本語": "jpn",
    "英語": "eng",
    "中国語": "chi",
    "韓国語": "kor",
    "朝鮮語": "kor",
    "ドイツ語": "ger",
    "フランス語": "fre",
}
_LANGUAGES |= {
    "japanese": "jpn",
    "english": "eng",
    "ja": "jpn",
    "en": "eng",
    "zh": "chi",
    "ko": "kor",
    "de": "ger",
    "fr": "fre",
}
_KATAKANA = {code: code + 0x60 for code in range(0x3041, 0x3097)}
_COLUMN_OF = {
    "title_proper": "title",
    "other_title": "subtitle",
    "responsibility": "author",
    "terms": "price",
    "class": "ndc",
}
_COLUMN_OF |= {"series_title": "series", "series_numbering": "series_number"}


def to_model(row: list[Cell], whole: list[Cell], unused: list[str]) -> tuple[Bibliographic, list[Finding]]:
    """`row` is what may be published. An id is made from the `whole`, so that hiding a column moves no URI."""
    findings: list[Finding] = []
    unused += [cell.key for cell in row if cell.key not in COLUMNS]
    cells = _by_key(row, findings)
    content = repr(sorted((cells if len(row) == len(whole) else _by_key(whole, [])).items()))
    for key in cells.keys() & {"date", "extent", "size", "price", "isbn"}:  # a number that a program wrote as a float
        cells[key] = [re.sub(r"^(\d+)\.0$", r"\1", cell) for cell in cells[key]]
    if not cells.keys() - {"id"}:
        findings.append(warning("empty-row", "the row has nothing but an id", "この行には ID しかありません"))

    def one(key: str) -> str:
        return next(iter(cells[key]), "")

    material = material_named(cells["material"])
    if one("material") and not material:
        shown = excerpt(one("material"))
        findings.append(
            warning(
                "material",
                f"the material {shown} is not known; read as a book",
                f"資料種別 {shown} が不明なので図書としました",
            )
        )
    draft = Draft(Bibliographic(one("id"), material or "book"))
    _description(draft, cells)
    _access(draft, cells, unused)
    draft.record.identifiers += [("", other) for other in cells["id"][1:]]
    # Most spreadsheets have no ids, so a missing one is not worth a warning.
    return draft.finish([], content), findings


def _by_key(row: list[Cell], findings: list[Finding]) -> dict[str, list[str]]:
    cells: dict[str, list[str]] = defaultdict(list)
    for key, value, _ in row:
        if key in COLUMNS and (value := one_line(value, findings).strip()):
            cells[key].append(value)
    return cells


def _description(draft: Draft, cells: dict[str, list[str]]) -> None:
    def one(key: str) -> str:
        return " ".join(cells[key])

    titles = [*(f" = {text}" for text in cells["parallel_title"]), *(f" : {text}" for text in cells["subtitle"])]
    statements = " ; ".join(part for cell in cells["author"] for part in re.split("(?:(?<! ) +)?[;；] *", cell) if part)
    title = [("a", one("title") and one("title") + "".join(titles)), ("n", one("volume")), ("c", statements)]
    feed(draft, "245", title, _reading(one("title_reading")) if one("title") else NO_READING)
    feed(draft, "250", [("a", one("edition"))])
    feed(
        draft, "260", [*(("a", v) for v in cells["place"]), *(("b", v) for v in cells["publisher"]), ("c", one("date"))]
    )
    extent, size = (
        text + unit * bool(re.fullmatch(r"\d+", text)) for text, unit in ((one("extent"), "p"), (one("size"), "cm"))
    )
    feed(draft, "300", [("a", extent), ("b", one("details")), ("c", size)])
    for number, series in enumerate(cells["series"]):
        feed(draft, "490", [("a", series), ("v", "".join(cells["series_number"][number : number + 1]))])
    for note in cells["note"]:
        draft.note(note)
    price = one("price") + "円" * bool(re.fullmatch(r"[\d,]+", one("price")))
    numbers = [
        (tag, value.lstrip("'")) for tag, key in (("020", "isbn"), ("022", "issn")) for value in _each(cells[key])
    ]
    for tag, value in numbers:
        feed(draft, tag, [("a", value)])
    if price and (area := draft.area("identifier")):
        area.elements.append(("terms", price))
    elif price:
        draft.add("identifier", [("terms", price)])


def _access(draft: Draft, cells: dict[str, list[str]], unused: list[str]) -> None:
    names = [name for cell in cells["author"] for name in names_in(cell)]
    readings = cells["author_reading"]
    if len(names) > 1:
        readings = [reading.name for cell in readings for reading in names_in(cell)]
    if readings and len(readings) != len(names):
        unused.append("column " + COLUMNS["author_reading"].split()[0])
    for number, (name, relators) in enumerate(names):
        reading = _reading(readings[number]) if len(readings) == len(names) else NO_READING
        feed_name(draft, "7", name, reading, relators=relators)
    for scheme in ("ndc", "ndc8", "ndc9", "ndc10", "ndlc"):
        for notation in _each(cells[scheme]):
            notation = unicodedata.normalize("NFKC", notation)
            draft.record.headings.append(("subject", headings.class_heading(scheme, notation)))
    for subject in _each(cells["subject"]):
        feed(draft, "653", [("a", subject)])
    for language in _each(cells["language"]):
        code = _LANGUAGES.get(language.lower(), language)
        add_languages(draft.record.languages, code) if re.fullmatch("[A-Za-z]{3}", code) else unused.append(
            "column 言語"
        )
    for url in cells["url"]:
        feed(draft, "856", [("u", url)])
    draft.record.call_numbers += cells["call_number"]


def _each(cells: list[str]) -> list[str]:
    return [part for cell in cells for part in _BETWEEN.split(cell) if part]


def _reading(text: str) -> Reading:
    """NDL's readings are in full-width katakana, and filing needs one script."""
    return Reading("", text) if text.isascii() else Reading(unicodedata.normalize("NFKC", text).translate(_KATAKANA))


def fields_for(key: str) -> list[str]:
    names = COLUMNS.get(_COLUMN_OF.get(key, key))
    return [f"[{names.split()[0]}]"] if names else []
