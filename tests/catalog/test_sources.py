import sqlite3

from mokuroku.catalog.tables.sources import Sources, Stored
from mokuroku.readers.source import SourceRecord


def steps_to_find_the_sheet_row(marc_records):
    db, steps = sqlite3.connect(":memory:"), []
    sources = Sources(db).create()
    for number, kind in enumerate(["iso2709"] * marc_records + ["row"]):
        source = SourceRecord("file", number, kind, b"")
        sources.put(Stored(number, f"bib/{number}", str(number), "valid", "", "", "", source))
    db.set_progress_handler(lambda: steps.append(1), 1)
    assert [stored.source.position for stored in sources.of_sheets()] == [marc_records]
    db.close()
    return len(steps)


def test_finding_the_rows_of_sheets_does_not_pass_over_the_marc_records():
    assert steps_to_find_the_sheet_row(1000) == steps_to_find_the_sheet_row(10)
