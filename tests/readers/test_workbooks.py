"""The three kinds of workbook give the same records."""

import datetime
import io
import zipfile

import pytest
import xlwt

import mokuroku

_CELL = "<t:table-cell {}><x:p>{}</x:p>{}</t:table-cell>"
_COMMENT = "<o:annotation><x:p>非公開</x:p></o:annotation>"
CSV = "ID,書名,巻次,出版年,NDC\n0001,雪の町,上,2019/4/1,007.6\n0002,雪の町,下,43556,\n"


def xls():
    book, data = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("蔵書")
    for at, heading in enumerate(["ID", "書名", "巻次", "出版年", "NDC", "備考"]):
        sheet.write(0, at, heading)
    sheet.write_merge(1, 2, 1, 1, "雪の町")
    for row, volume in ((1, "上"), (2, "下")):
        sheet.write(row, 0, row, xlwt.easyxf(num_format_str="0000"))
        sheet.write(row, 2, volume)
        sheet.write(row, 3, datetime.date(2019, 4, 1), xlwt.easyxf(num_format_str="yyyy/m/d"))
    sheet.write(1, 4, 7.6, xlwt.easyxf(num_format_str="000.0"))
    sheet.write(1, 5, "非公開のメモ")
    sheet.write(3, 1, "非公開")
    sheet.write(4, 1, "消した本", xlwt.easyxf("font: struck_out on"))
    sheet.col(5).hidden = sheet.row(3).hidden = True
    (hidden := book.add_sheet("裏")).visibility = 1
    hidden.write(0, 0, "書名")
    hidden.write(1, 0, "非公開")
    book.save(data)
    return data.getvalue()


def ods(repeats=1):
    def row(*cells, said=""):
        parts = (cell if cell.startswith("<") else _CELL.format("", cell, "") for cell in cells)
        return f"<t:table-row {said}>{''.join(parts)}</t:table-row>"

    day, merged = _CELL.format('o:date-value="2019-04-01"', "H31.4.1", ""), 't:number-rows-spanned="2"'
    rows = [
        row("ID", "書名", "巻次", "出版年", "NDC", "備考"),
        row(
            "0001",
            _CELL.format(merged, "雪の町", _COMMENT),
            "上",
            day,
            _CELL.format('o:value="7.6"', "007.6", ""),
            "非公開のメモ",
        ),
        row(
            "0002",
            "<t:covered-table-cell/>",
            "下",
            day,
            said=f't:visibility="filter" t:number-rows-repeated="{repeats}"',
        ),
        row("0003", "非公開", said='t:visibility="collapse"'),
        row("0004", _CELL.format('t:style-name="lined"', "消した本", "")),
        row('<t:table-cell t:number-columns-repeated="16384"/>', said='t:number-rows-repeated="1048000"'),
    ]
    spaces = zip("otxs", ("office", "table", "text", "style"), strict=True)
    declared = " ".join(f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for prefix, name in spaces)
    content = (
        f'<o:document-content {declared}><s:style s:name="h"><s:table-properties t:display="false"/></s:style>'
        '<s:style s:name="lined"><s:text-properties s:text-line-through-style="solid"/></s:style>'
        '<t:table t:name="蔵書"><t:table-column t:number-columns-repeated="5"/><t:table-column t:visibility="collapse"/>'
        f'{"".join(rows)}</t:table><t:table t:name="裏" t:style-name="h">{row("書名")}{row("非公開")}</t:table></o:document-content>'
    )
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", content)
    return data.getvalue()


@pytest.mark.parametrize("make", [xls, ods])
def test_it_gives_what_the_csv_gives_and_nothing_hidden(file, make):
    conversion = mokuroku.convert(file(make()))
    assert conversion.text == mokuroku.convert(file(CSV, "clean")).text
    said = "\n".join(conversion.report.notices)
    assert all(
        part in said for part in ("columns were left out: F", "rows were left out: 4", "[裏]: the sheet is hidden")
    )


def test_merged_cells_and_line_breaks_in_xlsx(cases):
    found = [record.to_isbd() for record in mokuroku.read(cases / "sheets/merged-and-dates.xlsx")]
    assert found[1:] == ["雪の町. 下 / 山田花子. -- 2019.5", "海の 歌 / 鈴木一郎. -- 2019.4"]


def _zip(name):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr(name, "x")
    return data.getvalue()


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (ods(10**9), "repeated more than 1,000 times"),
        (xls()[:600], "not a readable workbook"),
        (_zip("word/document.xml"), "a Word document"),
        (b"\x89PNG\r\n", "an image"),
        ("<!DOCTYPE html><table>", "a web page"),
        ('<rss version="2.0"><channel/></rss>', "an RSS feed that is not"),
        ('{"books": []}', "JSON that is not"),
    ],
    ids=range(7),
)
def test_what_is_not_read_is_named(file, content, said):
    with pytest.raises(mokuroku.InputError, match=said):
        mokuroku.convert(file(content))
