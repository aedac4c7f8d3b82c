import datetime
import io

import openpyxl
import pytest
import rdflib

import mokuroku
from marc_text import messages
from serving import run

CSV = '書名,著者,出版地,出版社,出版年,ページ数,大きさ,ISBN,NDC\n雪国,"山田花子, 鈴木一郎 著",東京,青空書房,2019.2,301,19,9784000000000,007.6\n'


def workbook(*sheets):
    made, data = openpyxl.Workbook(), io.BytesIO()
    for number, rows in enumerate(sheets):
        sheet = made.create_sheet() if number else made.active
        for row in rows:
            sheet.append(row)
        sheet["E2"].number_format, sheet["I2"].number_format = "yyyy.m", "000.0"
    made.save(data)
    return data.getvalue()


HEADER = CSV.splitlines()[0].split(",")
TYPED = ["雪国", "山田花子, 鈴木一郎 著", "東京", "青空書房", datetime.date(2019, 2, 1), 301, 19, 9784000000000, 7.6]


def test_a_row_becomes_a_description_with_headings(file):
    (record,) = mokuroku.read(file(CSV))
    assert (
        record.to_isbd()
        == "雪国 / 山田花子, 鈴木一郎 著. -- 東京 : 青空書房, 2019.2. -- 301p ; 19cm\nISBN 9784000000000"
    )
    assert set(map(str, record.to_graph().objects(None, rdflib.SKOS.prefLabel))) == {"山田花子", "鈴木一郎", "007.6"}


@pytest.mark.parametrize(
    "saved",
    [
        CSV.encode("cp932"),
        CSV.encode("euc_jp"),
        CSV.replace("\n", "\r\n").encode("utf-8-sig"),
        CSV.replace("\n", "\r"),
        CSV.replace(",", "\t").replace("\t ", ", ").encode("utf-16"),
        CSV.replace(",", ";").replace("; ", ", "),
        "蔵書一覧,,\n\n" + CSV + ",,,\n\n" + CSV.splitlines()[0],
        CSV.replace("書名,著者,出版地,出版社,出版年", "Title, Author ,Place,Publisher,Year").replace(
            "ISBN", "ＩＳＢＮ"
        ),
        workbook([HEADER, TYPED]),
        workbook([["この表について"]], [HEADER, TYPED]),
    ],
    ids=range(10),
)
def test_a_table_however_it_was_saved_gives_the_same_record_and_id(file, saved):
    assert mokuroku.convert(file(saved)).text == mokuroku.convert(file(CSV, "clean")).text


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        ("夏目, 漱石", ["夏目, 漱石"]),
        ("山田花子／著、鈴木一郎／絵", ["山田花子", "鈴木一郎"]),
        ("Carroll, Lewis", ["Carroll, Lewis"]),
        ("山田耕作", ["山田耕作"]),
    ],
)
def test_names_in_a_cell(file, cell, names):
    graph = mokuroku.convert(file(f'書名,著者\n雪,"{cell}"')).to_graph()
    assert sorted(map(str, graph.objects(None, rdflib.FOAF.name))) == names


def test_unknown_columns_are_named_and_the_settings_can_map_them(file):
    source = file("本の名前,棚,寄贈者\n雪国,A-1,山田")
    with pytest.raises(mokuroku.InputError, match=r"no column is headed .*\[columns\]"):
        mokuroku.convert(source)
    conversion = mokuroku.convert(
        source, config=file('[columns]\n"本の名前" = "title"\n"棚" = "請求記号"', "mokuroku.toml")
    )
    assert ('dcndl:callNumber "A-1"' in conversion.text, "山田" in conversion.text) == (True, False)
    assert "unknown columns were not converted: 寄贈者" in conversion.report.notices[0]


def test_findings_name_the_column_and_a_shifted_row_is_rejected(file):
    report = mokuroku.validate(file("書名,出版年,ページ数\n雪国,平成31,9\n春,夏,2019,9"), level=1)
    assert [message.rpartition("; ")[2] for message in messages(report)] == [
        "expected in [出版者]",
        "is a comma unquoted?",
    ]


def test_an_era_gives_a_year(file):
    assert 'dcterms:issued "2019"' in mokuroku.convert(file("書名,出版年\n雪国,令和元年")).text


def test_a_truly_ambiguous_encoding_is_said_to_be_so(file):
    source = file("title,year\nｶﾅ,2019".encode("cp932"))
    with pytest.raises(mokuroku.InputError, match=r"ambiguous.*--encoding"):
        mokuroku.convert(source)
    assert next(mokuroku.read(source, encoding="shift_jis")).title == "ｶﾅ"


def test_the_template_meets_level_2(file):
    report = mokuroku.validate(file(run("template").stdout))
    assert (report.valid, report.records, report.notices) == (1, (), ())


@pytest.mark.parametrize("cell", ["x" * 2**23, '"' + "雪,\n" * 2**21 + '"', '"' + 'a""b,' * 2**21 + '"'], ids=range(3))
def test_an_oversize_cell_rejects_its_row_alone(file, cell):
    records = mokuroku.read(file(f"書名,注記\n雪,a\n海,{cell}\n山,b\n"))
    assert [record.title for record in records] == ["雪", "山"]
    assert messages(records.report) == ["row 3: the record is larger than the limit of 4 MiB"]
