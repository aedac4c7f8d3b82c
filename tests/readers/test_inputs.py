import gzip
import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from marc_text import BOOK, book, collection, xml

READ = "245 00 $6 880-01 $a 雪国 / $c 山田花子 著.", "880 00 $6 245-01/$1 $a ユキグニ", "700 1_ $a 山田, 花子 $0 1"


def zipped(**members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return packed.getvalue()


def test_folders_and_archives_are_opened_and_strays_passed_over(file, tmp_path):
    file(gzip.compress(book(id="1")), "a.gz")
    file(zipped(weekly=book(id="2"), confirmation="2 records"), "b.zip")
    file("notes", "c.txt")
    assert [record.id for record in mokuroku.read(tmp_path)] == ["1", "2"]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "the file is empty"),
        (b"a shopping list\n", "not a file of records"),
        (b"%PDF-1.7", "a PDF file"),
        (b"<html><body>404</body></html>", "not a file of records"),
        (b"PK\x03\x04 broken", "cannot be read"),
        (zipped(notes="nothing"), "not a file of records"),
        (gzip.compress(gzip.compress(gzip.compress(gzip.compress(book())))), "nested more than 3 deep"),
    ],
)
def test_a_file_that_is_not_records_is_refused_by_name(file, content, said):
    with pytest.raises(mokuroku.InputError, match=f"records.*: .*{said}"):
        mokuroku.validate(file(content))


def test_a_zip_that_unpacks_past_the_limit_is_refused(file):
    with pytest.raises(mokuroku.InputError, match="300 times its size"):
        mokuroku.validate(file(zipped(big=b"\0" * 120 * 2**20)))


def test_a_gzip_that_breaks_off_keeps_the_records_before_the_break(file):
    packed = gzip.compress(b"".join(book(id=number) for number in range(300)))
    report = mokuroku.validate(file(packed[: len(packed) // 2]))
    assert report.valid > 100
    assert "the rest of the file is lost" in report.records[-1].findings[0].message


def test_unimarc_is_named_and_not_misread(corpus):
    with pytest.raises(mokuroku.InputError, match="this is UNIMARC"):
        mokuroku.validate(corpus / "marc21/pymarc/testunimarc.dat")


CLEAN = [
    b"".join(book(*READ, id=number) for number in "123"),
    collection(*(xml(*BOOK[1:], *READ, id=number) for number in "123")).encode(),
]
damage = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), st.binary(max_size=6)), min_size=1, max_size=4)


@pytest.mark.parametrize("clean", CLEAN, ids=range(len(CLEAN)))
@given(damage=damage)
def test_damaged_bytes_give_an_account_or_a_refusal(file, clean, damage):
    data = clean
    for where, length, other in damage:
        at = int(where * len(data))
        data = data[:at] + other + data[at + length :]
    try:
        conversion = mokuroku.convert(file(data), "rdfxml")
    except mokuroku.InputError as refusal:
        assert "records" in str(refusal)
        return
    report = conversion.report
    assert report.read == report.converted + report.rejected + report.deleted > 0
    assert bool(conversion.to_graph()) == bool(report.converted)
