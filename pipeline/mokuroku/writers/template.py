"""The sheet that a library starts from: a header and one example row."""

import csv
import io

import openpyxl
from openpyxl.styles import Font
from openpyxl.styles.numbers import FORMAT_TEXT

from mokuroku import bundled

_NARROWEST = 10  # characters


def as_csv() -> bytes:
    """Return the template as CSV, with the byte-order mark that Excel needs to read UTF-8."""
    return (bundled.SAMPLES / "template.csv").read_bytes()


def as_workbook() -> bytes:
    """Return the template as .xlsx.

    Every column is text, in the rows yet to be typed too. Otherwise a spreadsheet drops the zeros of the ID 0001 and
    the class 007.6, rounds an ISBN, and takes the volume 1-2 for a date.
    """
    workbook = openpyxl.Workbook()
    sheet = workbook.worksheets[0]
    sheet.title, sheet.freeze_panes = "蔵書", "A2"
    for row in csv.reader(as_csv().decode("utf-8-sig").splitlines()):
        sheet.append([text or None for text in row])
    for heading, example in sheet.iter_cols():
        column = sheet.column_dimensions[heading.coordinate.rstrip("1")]
        column.number_format = heading.number_format = example.number_format = FORMAT_TEXT
        column.width = max(_NARROWEST, *(len(str(cell.value or "").encode("cp932")) + 2 for cell in (heading, example)))
        heading.font = Font(bold=True)
    workbook.save(saved := io.BytesIO())
    return saved.getvalue()
