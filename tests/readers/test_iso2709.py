import io

import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from marc_text import book, findings, iso, messages
from mokuroku.readers.marc import iso2709, marc8

FIRST, SECOND, THIRD = (book(id=number) for number in "123")


def titles_and_report(path, **options):
    records = mokuroku.read(path, **options)
    return [(record.id, record.title) for record in records], records.report


def test_a_wrong_base_address_rejects_that_record_alone(file):
    read, report = titles_and_report(file(FIRST + SECOND[:12] + b"99999" + SECOND[17:] + THIRD))
    assert [id for id, _ in read] == ["1", "3"]
    (rejected,) = report.records
    assert (rejected.position, rejected.id, rejected.status) == (2, "2", "rejected")
    assert "base address 99999" in rejected.findings[0].message


def test_wrong_lengths_with_right_terminators_are_read_with_a_warning(file):
    read, report = titles_and_report(file(b"00001" + FIRST[5:] + b"99999" + SECOND[5:]))
    assert read == [("1", "雪国"), ("2", "雪国")]
    assert findings(report) == [("warning", "record-length")] * 2


def test_a_truncated_record_does_not_take_the_next_with_it(file):
    read, report = titles_and_report(file(FIRST + SECOND[:-30] + THIRD + FIRST[:100]))
    assert [id for id, _ in read] == ["1", "3"]
    assert [record.position for record in report.records if record.status == "rejected"] == [2, 4]


@pytest.mark.parametrize("between", [b"\n", b"\r\n", b"\r\n\r\n", b"\0\0", b"\xef\xbb\xbf", b"\x1a"])
def test_filler_round_records_changes_nothing(file, between):
    read, report = titles_and_report(file(between + FIRST + between + SECOND + between))
    assert (len(read), report.read, report.records) == (2, 2, ())


def test_a_subfield_code_outside_ascii_is_a_finding(file):
    read, report = titles_and_report(file(book("500 __ $é 注記") + SECOND))
    assert len(read) == 2
    assert findings(report) == [("warning", "subfield-code")]


def test_utf8_under_a_marc8_leader_is_read_with_a_warning(file):
    read, report = titles_and_report(file(book(coding=" ")))
    assert read == [("1", "雪国")]
    assert findings(report) == [("warning", "encoding")]


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp", "iso2022_jp_ext"])
@pytest.mark.parametrize("coding", ["a", " "])
def test_undeclared_japanese_encodings_are_recognised(file, encoding, coding):
    (record,) = mokuroku.read(file(book("090 __ $a 913.6/ｶ", coding=coding, encoding=encoding)))
    assert record.title == "雪国"
    assert "913.6/ｶ" in record.to_graph().serialize()


def test_a_bad_byte_in_utf8_rejects_the_record_and_names_the_field(file):
    _, report = titles_and_report(file(book("500 __ $a 注\udcff記") + SECOND))
    assert report.rejected == 1
    assert messages(report)[0].startswith("field 500 is not valid UTF-8 (bytes ff)")


def test_fields_stored_out_of_order_keep_their_tags():
    directory = b"001000200000" + b"245000600008" + b"500000600002"
    data = b"00076nam a2200061 i 4500" + directory + b"\x1e1\x1e  \x1fan\x1e00\x1fat\x1e\x1d"
    assert iso2709.parse(data).fields == [("245", "00", [("a", "t")]), ("500", "  ", [("a", "n")])]


def test_marc8_puts_diacritics_after_their_letters_and_reads_the_east_asian_set():
    assert marc8.decode(b"T\xe5oky\xe5o \x1b$1\x21\x30\x21\x1b(B&#x2603;") == ("To\u0304kyo\u0304 一☃", [])
    assert marc8.decode(b"a\xffb") == ("a〓b", [b"\xff"])


def test_an_oversized_record_is_rejected_and_the_next_is_read(file):
    read, report = titles_and_report(file(FIRST + FIRST[:-1] + b"x" * 6 * 2**20 + b"\x1d" + THIRD))
    assert [id for id, _ in read] == ["1", "3"]
    assert messages(report) == ["the record is larger than the limit of 4 MiB"]


def as_pymarc_reads(data):
    return [
        [(f.tag, "".join(f.indicators), list(f.subfields)) for f in record.fields if not f.is_control_field()]
        for record in pymarc.MARCReader(io.BytesIO(data))
    ]


def test_ndl_records_are_read_as_pymarc_reads_them(ndl):
    data = ndl.read_bytes()
    assert [iso2709.parse(piece).fields for piece, _ in iso2709.split([data])] == as_pymarc_reads(data)


texts = st.text(st.characters(categories=["L", "N", "P", "Zs"]), min_size=1, max_size=20)


@given(st.lists(st.lists(texts, min_size=1, max_size=4), min_size=1, max_size=4), st.integers(1, 200))
def test_any_records_in_any_chunks_are_read_as_pymarc_reads_them(records, size):
    data = b"".join(iso(*(f"500 __ $a {note}" for note in notes)) for notes in records)
    chunks = [data[at : at + size] for at in range(0, len(data), size)]
    assert [iso2709.parse(piece).fields for piece, _ in iso2709.split(chunks)] == as_pymarc_reads(data)


@pytest.mark.parametrize(
    ("title", "garbled"),
    [("京都".encode().decode("cp1252"), True), ("Café".encode().decode("cp1252"), True), ("«\xa0Été\xa0»", False)],
)
def test_text_that_came_garbled_is_kept_and_reported(file, title, garbled):
    path = file(book(f"245 00 $a {title}"))
    assert findings(mokuroku.validate(path)) == [("warning", "garbled")] * garbled
    assert [record.title[:1] for record in mokuroku.read(path)] == [title[0]]
