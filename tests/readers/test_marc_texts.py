import io
import json
from xml.sax.saxutils import escape

import pymarc
import pytest

import mokuroku
from marc_text import BOOK, book, findings, iso, xml

FIELDS = (
    "008 190212s2019    ja                  jpn  ",
    "020 __ $c US$15",
    "245 00 $6 880-01 $a 雪国 / $c 山田花子 著.",
    *BOOK[1:],
    "880 00 $6 245-01/$1 $a ユキグニ",
)
CLEAN = iso(*FIELDS, id="1") + iso(*FIELDS, id="2")
AS_PYMARC = list(pymarc.MARCReader(io.BytesIO(CLEAN)))


def tagged(number, leader="000"):
    lines = [f"{leader}   00000nam a2200000 i 4500", f"001   {number}", f"008   {FIELDS[0][4:]}"]
    lines += [f[:3] + f[4:6].replace("_", " ") + f[6:].replace(" $", " |") for f in FIELDS[1:]]
    return "".join(f"{f'{number:09d} ' * (leader == '000')}{line}\n" for line in lines)


MRK = "\n".join(str(record).replace("US$", "US{dollar}") for record in AS_PYMARC)
JSON = [record.as_dict() for record in AS_PYMARC]
PACKED = "".join(f"<record><recordData>{escape(xml(*FIELDS, id=n))}</recordData></record>" for n in "12")
FORMS = {
    "tagged": tagged(1) + "\n" + tagged(2),
    "tagged without blank lines": tagged(1) + tagged(2),
    "tagged, double-spaced, from Windows": (tagged(1) + tagged(2)).replace("\n", "\r\n\r\n").encode("cp932"),
    "tagged without numbers": tagged(1, "LDR") + "\n" + tagged(2, "LDR"),
    "lines with dollars": "\n\n".join("\n".join(["00000nam a2200000 i 4500", f"001 {n}", *FIELDS]) for n in "12"),
    "mrk": MRK,
    "mrk in UTF-16": MRK.replace("\n", "\r\n").encode("utf-16"),
    "mrk as MarcEdit escapes it": MRK.replace("/$1", "/{dollar}1"),
    "json list": json.dumps(JSON, indent=1),
    "json lines": "\ufeff" + "\n".join(json.dumps(record, ensure_ascii=False) for record in JSON),
    "json sorted": json.dumps({"records": JSON}, sort_keys=True),
    "sru strings": f"<searchRetrieveResponse><records>{PACKED}</records></searchRetrieveResponse>",
    "iso 2709 saved as UTF-16": CLEAN.decode().encode("utf-16"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_marc_21_gives_the_same_result(file, form):
    conversion = mokuroku.convert(file(FORMS[form]))
    assert conversion.text == mokuroku.convert(file(CLEAN, "clean")).text
    assert (conversion.report.converted, conversion.report.records) == (2, ())


def test_ndls_own_tagged_text(corpus):
    (record,) = mokuroku.read(corpus / "japanmarc/ndl-2022-tagged.txt")
    assert (record.id, record.to_isbd().splitlines()[0]) == (
        "000009226517",
        "鳰の海 : 句集 / 田島和生 著. -- 東京 : 角川書店, 2007.12. -- 243p ; 20cm",
    )
    assert '"ニオ ノ ウミ"@ja-Kana' in record.to_graph().serialize()


def test_marcedits_names_for_diacritics(file):
    assert next(mokuroku.read(file("=001  1\n=245  00$aT{macr}oky{macr}o"))).title == "To\u0304kyo\u0304"


def test_marc8_with_its_east_asian_set_in_an_880(file):
    source = iso("245 00 $6 880-01 $a Ichi", "880 00 $6 245-01/$1 $a \x1b$1!0!\x1b(B", coding=" ", encoding="ascii")
    assert [record.title for record in mokuroku.read(file(source))] == ["一"]


@pytest.mark.parametrize(
    "damaged",
    [
        json.dumps(JSON).replace('"ind1"', "ind1", 1),
        MRK.replace("$a301p ;$c", "301p ;", 1),
        MRK.encode().replace("雪".encode(), b"\xff", 1),
    ],
)
def test_damage_in_a_text_stays_in_its_record(file, damaged):
    records = mokuroku.read(file(damaged))
    assert ([record.id for record in records], findings(records.report)) == (["2"], [("error", "unreadable")])


def test_json_nested_without_end_is_rejected(file):
    deep = '{"leader": "", "fields": ' + "[" * 100_000
    assert mokuroku.validate(file(json.dumps(JSON[0]) + deep)).rejected == 1


def test_other_libraries_japanese_records_have_their_titles_in_kanji(corpus):
    titles = {record.title for record in mokuroku.read(corpus / "marc21-japanese")}
    assert titles >= {"翁問答", "雑誌「国教」と九州真宗"}
    assert not [title for title in titles if title.isascii()]


@pytest.mark.parametrize(
    ("text", "name"),
    [("<mods><titleInfo/></mods>", "MODS"), ("TY  - BOOK\nER  - \n", "RIS"), (b"\xd0\xcf\x11\xe0", "save it as .xlsx")],
)
def test_a_format_that_we_do_not_read_is_named(file, text, name):
    with pytest.raises(mokuroku.InputError, match=name):
        mokuroku.validate([file(book(), "good"), file(text)])
