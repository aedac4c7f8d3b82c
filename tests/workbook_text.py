"""A workbook from lines of comma-separated text."""

import io

import openpyxl


def workbook(rows, hidden_rows=(), hidden_columns=(), other_tab=None, struck=()):
    """Return its bytes. `other_tab` is the title and the text of a second sheet."""
    made = openpyxl.Workbook()
    for row in rows.splitlines():
        made.active.append(row.split(","))
    for number in hidden_rows:
        made.active.row_dimensions[number].hidden = True
    for letter in hidden_columns:
        made.active.column_dimensions[letter].hidden = True
    for cell in struck:
        made.active[cell].font = openpyxl.styles.Font(strike=True)
    for title, text in [other_tab] if other_tab else ():
        tab = made.create_sheet(title)
        for row in text.splitlines():
            tab.append(row.split(","))
    made.save(saved := io.BytesIO())
    return saved.getvalue()
