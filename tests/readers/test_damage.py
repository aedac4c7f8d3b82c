"""Damaged bytes in any reader give an account or a clear refusal, and never a traceback."""

import io
import json

import openpyxl
import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import mokuroku
from legacy_text import TEXT, text_as_binary
from marc_text import BOOK, book, collection, xml

READ = "245 00 $6 880-01 $a 雪国 / $c 山田花子 著.", "880 00 $6 245-01/$1 $a ユキグニ", "700 1_ $a 山田, 花子 $0 1"
MARC = b"".join(book(*READ, id=number) for number in "12")
PARSED = list(pymarc.MARCReader(io.BytesIO(MARC)))
DCNDL = """<rdf:RDF xmlns:rdf="r" xmlns:d="d"><d:BibResource rdf:about="http://a.example/books/R100000002-I1#material">
<d:title>雪国 : 小説</d:title><d:extent>9p ; 19cm</d:extent><d:subject rdf:resource="http://id.ndl.go.jp/class/ndc9/913.6"/>
<d:publisher><d:Agent><d:name>青空</d:name><d:location>東京</d:location></d:Agent></d:publisher></d:BibResource></rdf:RDF>"""
ROWS = [
    ["書名", "著者", "ISBN", "言語"],
    ["雪国", "山田, 花子", "4-00-000008-X", "jpn"],
    ["春", "鈴木 著; 佐藤 訳", "", ""],
]


def _workbook():
    made, data = openpyxl.Workbook(), io.BytesIO()
    for row in ROWS:
        made.active.append(row)
    made.save(data)
    return data.getvalue()


CLEAN = {
    "iso2709": MARC,
    "marc8": book("245 00 $a T\udce5oky\udce5o \x1b$1!0!\x1b(B", "260 __ $a x", coding=" "),
    "marcxml": collection(*(xml(*BOOK[1:], *READ, id=number) for number in "12")).encode(),
    "marcjson": json.dumps([record.as_dict() for record in PARSED]).encode(),
    "mrk": "\n".join(map(str, PARSED)).encode(),
    "tagged": "\n".join(["LDR   00000nam a2200000 i 4500", "001   1", *READ]).encode("cp932"),
    "legacy": text_as_binary() * 2,
    "legacy-text": TEXT.replace("∥", "‖").replace("－", "−").encode("euc_jp"),
    "dcndl": DCNDL.encode(),
    "csv": "\n".join("\t".join(row) for row in ROWS).encode(),
    "xlsx": _workbook(),
    **dict.fromkeys(("turtle", "jsonld", "rdfxml")),
}
other = st.binary(max_size=4) | st.text('\n\x1d\x1e\x1f\x1b"<>&{}[]$|=,\\0', max_size=3).map(str.encode)
damage = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), other), min_size=1, max_size=3)


@pytest.mark.parametrize("form", CLEAN)
@given(damage=damage, to=st.sampled_from(["rdfxml", "marcxml", "mods", "dc"]))
def test_damaged_bytes_give_an_account_or_a_refusal(file, form, damage, to):
    data = CLEAN[form] or mokuroku.convert(file(MARC), form).text.encode()
    for where, length, replacement in damage:
        at = int(where * len(data))
        data = data[:at] + replacement + data[at + length :]
    try:
        conversion = mokuroku.convert(file(data), to)
    except mokuroku.InputError as refusal:
        assert "record" in str(refusal)
        return
    report = conversion.report
    assert report.read == report.converted + report.rejected + report.deleted > 0
    assert bool(len(etree.fromstring(conversion.text.encode()))) == bool(report.converted)
