import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from marc_text import iso, model
from mokuroku.mappings.marc.marc21_table import BY_TAG, RULES


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.tags[:3])
def test_each_rules_example_is_used_whole_and_changes_the_record(rule):
    unused = []
    kind = "nas" if rule.material == "serial" else "nam"
    assert model(f"{rule.tags[:3]} {rule.example}", unused=unused, kind=kind) != model("999 __ $a nothing", kind=kind)
    assert unused == []


values = st.lists(
    st.sampled_from([*' :;/=+,.()[]"\\<&', " : ", " ; ", " / ", " = ", "雪", "a", "1", "版", "880-01", "245-01/$1"])
)
subfields = st.lists(st.tuples(st.sampled_from("abcdefghnptvxz026"), values.map("".join)), max_size=5)
fields = st.tuples(
    st.sampled_from([*sorted(BY_TAG), *["245", "260", "300", "490", "880"] * 10]),
    st.text("_0134", min_size=2, max_size=2),
    subfields,
)


@given(st.lists(st.lists(fields, min_size=1, max_size=8), min_size=1, max_size=5))
def test_any_fields_make_a_record_that_passes_exact_once_cut_if_it_passes_the_level(file, records):
    lines = [
        [f"{tag} {ind} " + " ".join(f"${c} {v}" for c, v in parts) for tag, ind, parts in record] for record in records
    ]
    whole = ["245 00 $a 雪", "260 __ $a 京 : $b 青, $c 1", "300 __ $a 1p ; $c 1cm"]
    source = file(b"".join(iso(*whole, *record, id=number) for number, record in enumerate(lines)))
    assert mokuroku.convert(source).report.converted == len(records)
    for level in (1, 2, 3):
        failing = {r.id for r in mokuroku.validate(source, level=level).records if r.status != "valid"}
        cut = file(mokuroku.convert(source, "ntriples", level=level).text, "cut.nt")
        assert {r.id for r in mokuroku.validate(cut, level=level, exact=True).records if r.status != "valid"} <= failing
