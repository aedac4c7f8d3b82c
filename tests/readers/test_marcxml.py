import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from marc_text import BOOK, book, collection, messages, xml
from mokuroku.readers.marc import marcxml

ONE, TWO, THREE = (xml(*BOOK, id=number) for number in "123")
OAI = "<OAI-PMH><ListRecords><record><header/><metadata>{}</metadata></record><record><header/></record></ListRecords></OAI-PMH>"


def prefixed(text):
    return text.replace("<", "<m:").replace("<m:/", "</m:").replace("xmlns=", "xmlns:m=")


@pytest.mark.parametrize(
    "document",
    [
        ONE,
        collection(ONE),
        prefixed(collection(ONE)),
        OAI.format(ONE),
        collection(f"<!-- {TWO} -->", ONE),
        collection(ONE).replace("\n", "\r\n"),
        collection(ONE).replace("雪国 /", "\n    雪国 /\n  "),
        '<!DOCTYPE collection [<!ENTITY t "雪国">]>' + collection(ONE).replace("雪国", "&t;"),
        b"\xef\xbb\xbf\n" + collection(ONE).encode(),
        collection(ONE).encode("utf-16"),
        collection(ONE).encode("utf-16-be"),
        ('<?xml version="1.0" encoding="Shift_JIS"?>' + collection(ONE)).encode("cp932"),
        ('<?xml version="1.0" encoding="Shift_JIS"?>' + collection(ONE)).encode(),
        ('<?xml version="1.0" encoding="UTF-8"?>' + collection(ONE)).encode("euc_jp"),
    ],
)
def test_marcxml_however_it_was_saved_converts_like_iso2709(file, document):
    conversion = mokuroku.convert(file(document), "ntriples")
    assert conversion.text == mokuroku.convert(file(book(), "clean.mrc"), "ntriples").text
    assert conversion.report.records == ()


@pytest.mark.parametrize(
    "damaged", [TWO.replace("雪国", "A & B"), TWO.replace("</record>", ""), TWO.replace("<record>", "<rec"), TWO[:150]]
)
def test_a_record_that_is_not_well_formed_is_rejected_alone(file, damaged):
    records = mokuroku.read(file(collection(ONE, damaged, THREE)))
    assert [record.id for record in records] == ["1", "3"]
    assert [(record.position, record.id) for record in records.report.records] == [(2, "2")]


def test_an_external_entity_is_not_read(file):
    secret = file("SECRET", "secret.txt")
    document = f'<!DOCTYPE c [<!ENTITY x SYSTEM "{secret.as_uri()}">]>' + collection(ONE.replace("雪国", "&x;"), TWO)
    conversion = mokuroku.convert(file(document), "isbd")
    assert "SECRET" not in conversion.text
    assert (conversion.report.converted, conversion.report.rejected) == (1, 1)


def test_entities_that_expand_without_bound_are_refused(file):
    entities = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    report = mokuroku.validate(file(f"<!DOCTYPE c [{entities}]>" + collection(ONE.replace("雪国", "&e10;"))))
    assert report.rejected == 1
    assert "amplification" in messages(report)[0]


@given(st.integers(1, 300))
def test_records_are_found_wherever_the_chunks_end(size):
    data = OAI.format(collection(ONE, "<!-- <record> -->", TWO)).encode()
    pieces = marcxml.split(data[at : at + size] for at in range(0, len(data), size))
    assert [piece.decode() for piece, _ in pieces] == [ONE, TWO]


def test_a_file_that_breaks_off_between_records_does_not_pass_as_whole(file):
    report = mokuroku.validate(file(collection(ONE, TWO).removesuffix("</collection>")))
    assert (report.valid, messages(report)) == (2, ["the file breaks off before </collection>; records may be missing"])
