"""The registry of output formats."""

from mokuroku.settings import OUTPUT_FORMATS
from mokuroku.writers.formats import FORMATS


def test_the_help_lists_every_format_and_no_other():
    assert set(OUTPUT_FORMATS) == set(FORMATS)
