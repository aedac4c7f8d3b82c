import pytest
from hypothesis import given
from hypothesis import strategies as st
from stdnum import isbn

import mokuroku
from marc_text import BOOK, faulty, iso
from mokuroku.checks.numbers import _fault


@pytest.mark.parametrize(
    ("kind", "field", "good", "bad", "rule", "place"),
    [
        ("am", "020 __ $a {}", "4-00-000008-X", "4-00-000008-9", "2.8.1", "020 $a"),
        ("am", "020 __ $a {} (セット)", "９７８４０００００００００", "978-4-00-000000", "2.8.1", "020 $a"),
        ("jm", "020 __ $a {}", "978-4-00-000000-0", "978-4-00-000000-1", "6.8.1", "020 $a"),
        ("as", "022 __ $a {}", "1234-5679", "1234-5678", "13.8.1", "022 $a"),
        ("am", "022 __ $a {}", "1234-5679", "1234-5678", "2.7", "022 $a"),
        ("am", "490 0_ $a 青空, $x {}", "1234-5679", "1234", "2.6.5", "490 $x"),
        ("cm", "024 2_ $a {}", "M-000000-00-1", "979-0-000000-00-2", "5.8.1", "024 $a"),
        ("am", "084 __ $a {} $2 njb/10", "007.35", "7.35", "ndc", "084 $a"),
    ],
)
def test_a_wrong_number_is_a_warning_in_marc_and_in_rdf(file, kind, field, good, bad, rule, place):
    source = file(
        b"".join(iso(*BOOK, field.format(value), id=n, kind="n" + kind) for n, value in enumerate((good, bad)))
    )
    for each, where in ((source, place), (file(mokuroku.convert(source).text, "rdf"), None)):
        report = mokuroku.validate(each)
        said = [(r.id, f.severity, f.rule, f.value, f.field) for r in faulty(report) for f in r.findings]
        said = [one for one in said if one[2] != "material-disagrees"]  # each has a book's extent
        assert (report.valid, said) == (2, [("1", "warning", rule, bad, where)])


@given(st.sampled_from(["", "978", "979-", "977"]), st.text("0123456789", min_size=9, max_size=9))
def test_an_isbn_is_right_just_when_stdnum_says_so(prefix, digits):
    numbers = [f"{prefix}{digits}-{last}" for last in "0123456789X"]
    assert [number for number in numbers if not _fault("isbn", number)] == list(filter(isbn.is_valid, numbers))
