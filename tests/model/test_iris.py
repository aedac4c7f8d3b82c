import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mokuroku.model.iris import SUFFIXES, is_iri, segment, web_address


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("000007029824", "000007029824"),
        ("913.6", "913.6"),
        ("a b/c", "a~20b~2Fc"),
        ("..", "~2E~2E"),
        ("1.ttl", "1~2Ettl"),
        ("猫", "~E7~8C~AB"),
        ("index", "~69ndex"),
    ],
)
def test_a_segment_keeps_what_is_safe_and_escapes_the_rest(text, expected):
    assert segment(text) == expected


@given(st.text(min_size=1, max_size=300), st.text(min_size=1, max_size=300))
def test_segments_are_safe_file_names_and_differ_when_their_texts_do(one, other):
    made = segment(one)
    assert re.fullmatch(r"[\w~-][\w~.-]{0,149}", made, re.ASCII)
    assert not made.endswith(SUFFIXES)
    assert (made == segment(other)) == (one == other)


def test_a_url_is_made_valid_and_a_script_is_not_a_url():
    assert web_address("http://lib.example/a b?q=<1>%") == "http://lib.example/a%20b?q=%3C1%3E%25"
    assert web_address("javascript:alert(1)") is None


@given(st.text())
def test_a_web_address_is_always_a_valid_iri(rest):
    address = web_address("http://" + rest)
    assert address is None or is_iri(address)
