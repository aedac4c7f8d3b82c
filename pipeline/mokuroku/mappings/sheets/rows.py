"""A book's rows in a spreadsheet to the model."""

import re
from collections import defaultdict

from mokuroku.mappings import dates
from mokuroku.mappings.as_marc_fields import MATERIAL_WORDS, feed, feed_name, material_named, thesis_named
from mokuroku.mappings.draft import Draft
from mokuroku.mappings.identifiers import add_typed
from mokuroku.mappings.marc import headings
from mokuroku.mappings.marc.numbers import add_languages
from mokuroku.mappings.names import names_in
from mokuroku.mappings.role_words import relators_of
from mokuroku.mappings.sheets import values
from mokuroku.mappings.sheets.copies import Texts, copies_of, is_a_copy
from mokuroku.model.access_points import Subject
from mokuroku.model.finding import Finding, warning
from mokuroku.model.heading import NO_READING, Reading
from mokuroku.model.message import excerpt
from mokuroku.model.record import Bibliographic, WorkName
from mokuroku.model.roles import role_label
from mokuroku.model.scripts import squeezed
from mokuroku.readers.sheets.cells import ADDED_KEYS, FORMER_ID, MARGIN, Cells, id_of, with_long_vowels
from mokuroku.readers.sheets.columns import COLUMNS, IGNORE, label
from mokuroku.readers.sheets.gathering import NAMES, OF_A_COPY
from mokuroku.readers.sheets.layout import IN_WORDS
from mokuroku.readers.text import one_line

_ROLES = {"editor": "edt", "illustrator": "ill", "translator": "trl"}
_NUMBERS = {"date", "western_year", "extent", "size", "price", "volume", "series_number", "jpno"}
_SINGLE = {"id", "barcode", "title", "title_reading", "series", "url", "note", "summary", "call_number", "author"}
_WITH_READING = re.compile(r"(.+?)\|\|([ァ-ヶー・ 0-9A-Za-z.:]*[ァ-ヶ][ァ-ヶー・ 0-9A-Za-z.:]*?)( ; .*)?")
_COLUMN_OF = {
    "title_proper": "title",
    "other_title": "subtitle",
    "responsibility": "author",
    "terms": "price",
    "class": "ndc",
    "series_title": "series",
    "series_numbering": "series_number",
}
_ORIGINAL = re.compile("原|original", re.IGNORECASE)


def to_model(rows: list[Cells], wholes: list[Cells], unused: list[str]) -> tuple[Bibliographic, list[Finding]]:
    """`rows` are what may be published of the `wholes`."""
    findings: list[Finding] = []
    texts = [texts_of(row, findings, unused) for row in rows]
    notes_differ = any(row["note"] != texts[0]["note"] for row in texts)
    cells = texts[0] if len(texts) == 1 else _together(texts, notes_differ, findings)
    if not any(listed for key, listed in cells.items() if key not in ("id", "barcode")):
        findings.append(warning("empty-row", "the row has nothing but an id", "この行には ID しかありません"))
    own_id, *others = ids = [*map(id_of, rows, wholes), *(c.value for row in wholes for c in row if c.key == FORMER_ID)]
    record = Bibliographic(own_id, _material(cells["material"], findings))
    record.aliases = [other for other in dict.fromkeys(others) if other != own_id]
    record.identifiers += [("", other) for other in cells["id"] if other not in ids]
    record.copies = copies_of(texts, notes_differ)
    draft = Draft(record)
    _description(draft, cells, findings)
    _original_titles(record, rows)
    _numbers(draft, cells, findings)
    _names(draft, cells, unused)
    _subjects(draft, cells, findings)
    for language in values.each(cells["language"]):
        codes = values.languages(language)
        add_languages(record.languages, codes) if codes else unused.append(f"column {label('language')}")
    for url in cells["url"]:
        feed(draft, "856", [("u", url)])
    return draft.finish(findings, ""), findings


def texts_of(row: Cells, findings: list[Finding], unused: list[str]) -> Texts:
    texts: Texts = defaultdict(list)
    for key, value, heading, _ in row:
        if key.startswith(MARGIN):  # its words may be private, and a finding is public
            column = key.removeprefix(MARGIN)
            en = f"the cell in column {column} is outside the header, and was not published; if a comma has shifted the row, put its cell in quotes"
            ja = f"{column} 列のセルは見出しの外にあるため、公開しません。カンマで列がずれたのなら、そのセルを引用符で囲んでください"
            findings.append(warning("cell-outside", en, ja))
        elif key not in COLUMNS:
            if key not in (*ADDED_KEYS, IGNORE):
                unused.append(key)
        elif value in values.ERRORS:
            en, ja = (
                f"{excerpt(heading)} has the error {value}, and was left out",
                f"{excerpt(heading)} はエラー ({value}) のため除きました",
            )
            findings.append(warning("cell-error", en, ja, field=f"[{label(key)}]", value=value))
        elif (value not in values.NOTHING or key in ("title", "id")) and (value := one_line(value, findings).strip()):
            value = with_long_vowels(value) if key in IN_WORDS else value
            value = (
                value.removesuffix(".0") if key in _NUMBERS and value[:-2].isdigit() else value
            )  # written as a float
            texts[key] += [value] if key in _SINGLE else filter(None, map(str.strip, values.SEVERAL.split(value)))
    return texts


def _together(rows: list[Texts], notes_differ: bool, findings: list[Finding]) -> Texts:
    """Each column from the first row that has it; but the names and call numbers of all."""
    cells: Texts = defaultdict(list)
    for key in dict.fromkeys(key for row in rows for key in row):
        given = [row[key] for row in rows if row[key]]
        is_one_work = all(row["id"] and row["id"] == rows[0]["id"] for row in rows) if key in NAMES else False
        if key == "call_number" or is_one_work:
            cells[key] = list(dict.fromkeys(text for listed in given for text in listed))
        elif key == "note" and notes_differ:
            cells[key] = [note for row in rows if not is_a_copy(row, len(rows)) for note in row[key]]
        elif given and key not in OF_A_COPY:
            cells[key] = given[0]
            other = next(
                (text for listed in given if squeezed(text := " ".join(listed)) != squeezed(" ".join(given[0]))), ""
            )
            if other and key not in ("id", "isbn"):
                column, used, shown = label(key), excerpt(" ".join(given[0])), excerpt(other)
                en = f"the rows of its copies differ in {column}: {used} was used, and {shown} was not"
                ja = f"複本の行の間で {column} が異なります。{used} を使い、{shown} は使いませんでした"
                findings.append(warning("copies-differ", en, ja, field=f"[{column}]", value=other))
    return cells


def _original_titles(record: Bibliographic, rows: list[Cells]) -> None:
    """Take another title for the name of the work, if the heading of its column says that it is the original one."""
    originals = {
        squeezed(cell.value).rstrip(".")
        for row in rows
        for cell in row
        if cell.key == "other_title" and _ORIGINAL.search(cell.heading)
    }
    record.work_names += [
        WorkName(title) for title, _ in record.other_titles if squeezed(title).rstrip(".") in originals
    ]


def _material(words: list[str], findings: list[Finding]) -> str:
    if words and not material_named(words):
        shown = excerpt(words[0])
        known = "、".join(names.split()[0] for names in MATERIAL_WORDS.values())
        en = f"the material {shown} is not known; read as a book. Among the known words are {known}"
        ja = f"資料種別 {shown} が不明なので図書としました。{known} などが使えます"
        findings.append(warning("material", en, ja))
    return (words and material_named(words)) or "book"


def _description(draft: Draft, cells: Texts, findings: list[Finding]) -> None:
    def one(key: str) -> str:
        return " ".join(cells[key])

    title, reading = _read(one("title"), one("title_reading"))
    title, *others = values.SEVERAL.split(title) if "||" in title else [title]
    titles = [*(f" = {text}" for text in cells["parallel_title"]), *(f" : {text}" for text in cells["subtitle"])]
    subfields = [("a", title and title + "".join(titles)), ("n", one("volume")), ("c", " ; ".join(_statements(cells)))]
    feed(draft, "245", subfields, reading if title else NO_READING)
    for other in (*others, *cells["other_title"]):
        feed(draft, "246", [("a", other)])
    feed(draft, "250", [("a", one("edition"))])
    stated = [values.date(text, findings) for text in cells["date"] or cells["western_year"]]
    names = [name.strip() for cell in cells["publisher"] for name in re.split("[;；]", cell)]
    imprint = [*(("a", place) for place in cells["place"]), *(("b", name) for name in names)]
    feed(draft, "260", [*imprint, ("c", ", ".join(stated))])
    if re.fullmatch("[0-9]{4}", year := one("western_year")) and dates.parse(", ".join(stated)) == dates.NO_DATE:
        draft.coded_date = dates.coded(f"s{year}")
    publishers, readings = draft.record.publishers, values.each(cells["publisher_reading"])
    if len(publishers) == len(readings):
        publishers[:] = [
            one._replace(reading=values.reading(read)) for one, read in zip(publishers, readings, strict=True)
        ]
    extent, size = (
        text + unit * text.isdecimal() for text, unit in ((" ; ".join(cells["extent"]), "p"), (one("size"), "cm"))
    )
    feed(draft, "300", [("a", extent), ("b", one("details")), ("c", size)])
    for at, cell in enumerate(cells["series"]):
        text, reading = _read(cell, "".join(cells["series_reading"][at : at + 1]))
        for series in values.SEVERAL.split(text):
            feed(draft, "490", [("a", series), ("v", "".join(cells["series_number"][at : at + 1]))], reading)
    if (thesis := thesis_named(cells["material"])) and not any(thesis in note for note in cells["note"]):
        draft.note(thesis)
    for note in cells["note"]:
        draft.note(note)
    for summary in cells["summary"]:
        feed(draft, "520", [("a", summary)])


def _read(text: str, reading: str) -> tuple[str, Reading]:
    """NACSIS-CAT writes a title's reading after it: 雪の町||ユキ ノ マチ."""
    if "||" in text[:500] and (both := _WITH_READING.fullmatch(text[:500])):
        text, reading = both[1] + (both[3] or ""), reading or both[2]
    return text, values.reading(reading)


def _statements(cells: Texts) -> list[str]:
    """As typed. A name from a column of translators gets the word for that."""
    if cells["statement"]:
        return [part.strip() for cell in cells["statement"] for part in re.split("[;；]", cell)]
    typed = [part for cell in cells["author"] for part in _credits(cell)]
    for key, code in _ROLES.items():
        typed += [
            cell if any(roles for _, roles in names_in(cell)) else f"{cell} {role_label(code).ja}"
            for cell in cells[key]
        ]
    return typed


def _credits(cell: str) -> list[str]:
    """Enju writes a role as a value of its own after the name: 山田花子||author."""
    credits: list[str] = []
    for part in filter(None, map(str.strip, re.split(f"[;；]|{values.SEVERAL.pattern}", cell))):
        if credits and f"||{part}" in cell and (codes := relators_of(part)):
            credits[-1] += f" {role_label(codes[0]).ja}"
        else:
            credits.append(part)
    return credits


def _numbers(draft: Draft, cells: Texts, findings: list[Finding]) -> None:
    for number in values.isbns(cells["isbn"], findings):
        feed(draft, "020", [("a", number)])
    for number in values.each(cells["issn"]):
        feed(draft, "022", [("a", number.lstrip("'"))])
    price = " ".join(cells["price"])
    price += "円" * bool(re.fullmatch(r"[\d,]+", price))
    if price and (area := draft.area("identifier")):
        area.elements.append(("terms", price))
    elif price:
        draft.add("identifier", [("terms", price)])
    for number in cells["jpno"]:
        feed(draft, "015", [("a", values.narrow(number).upper().removeprefix("JP").strip(" -")), ("2", "jnb")])
    for key in ("ncid", "doi", "lccn"):
        draft.record.identifiers += [("", number) for number in cells[key] if not add_typed(draft.record, key, number)]


def _names(draft: Draft, cells: Texts, unused: list[str]) -> None:
    credits = " ; ".join(part for cell in cells["author"] or cells["statement"] for part in _credits(cell))
    names, readings = names_in(credits) if credits else [], cells["author_reading"]
    if len(names) > 1:
        readings = [reading.name for cell in readings for reading in names_in(cell)]
    if readings and len(readings) != len(names):
        unused.append(f"column {label('author_reading')}")
    for at, (name, relators) in enumerate(names):
        reading = values.reading(readings[at]) if len(readings) == len(names) else NO_READING
        feed_name(draft, "7", name, reading, relators=relators)
    for key, code in _ROLES.items():
        for name, relators in (named for cell in cells[key] for named in names_in(cell)):
            feed_name(draft, "7", name, relators=relators or (code,))


def _subjects(draft: Draft, cells: Texts, findings: list[Finding]) -> None:
    record, subjects = draft.record, values.each(cells["subject"])
    stated = [
        (key, text) for key in ("ndc", "ndc8", "ndc9", "ndc10", "ndlc", "ddc") for text in values.each(cells[key])
    ]
    stated += [("", text) for text in subjects if values.with_scheme(text)]
    marks = []
    for classed in (one for scheme, text in stated for one in values.classes(scheme, text, findings)):
        if classed.notation:
            record.access_points.append(Subject(headings.class_heading(classed.scheme, classed.notation)))
        if classed.is_for_children:
            feed(draft, "521", [("a", "児童")])
        marks += [classed.shelf_mark] * bool(classed.shelf_mark)
    record.call_numbers += cells["call_number"] or marks
    if marks and not cells["call_number"]:
        record.copies = [copy._replace(call_number=marks[0]) for copy in record.copies]
    for subject in subjects:
        if not values.with_scheme(subject):
            feed(draft, "653", [("a", subject)])
    for subject in values.each(cells["ndlsh"]):
        feed(draft, "650", [("a", subject.replace(" -- ", "--")), ("2", "ndlsh")], indicators=" 7")


def fields_for(key: str) -> list[str]:
    column = _COLUMN_OF.get(key, key)
    return [f"[{label(column)}]"] if column in COLUMNS else []
