import runpy
from pathlib import Path

import pyshacl
import pytest
import rdflib
from lxml import etree

import mokuroku
from marc_text import book
from mokuroku.profiles.generate import generated_files
from mokuroku.profiles.ncr import levels
from mokuroku.profiles.shacl.compiler import compile_dsp

ROOT = Path(__file__).parents[2]


def test_the_committed_profiles_and_shapes_are_what_the_table_generates():
    paths = [*ROOT.glob("dsp/*.xml"), *ROOT.glob("shapes/*")]
    assert {str(path.relative_to(ROOT)): path.read_text("utf-8") for path in paths} == generated_files(), (
        "make generate"
    )


def test_the_committed_reference_pages_are_what_the_tables_generate():
    pages = runpy.run_path(str(ROOT / "docs/generate.py"))["pages"]()
    assert {name: (ROOT / "docs" / name).read_text("utf-8") for name in pages} == pages, "make generate"


def test_the_committed_shapes_are_those_that_validate_runs():
    for profile in levels.bundled():
        assert (ROOT / f"shapes/{profile.name}.ttl").read_text("utf-8").endswith(compile_dsp(profile.dsp()).turtle)


@pytest.mark.parametrize(("level", "conforms"), [(1, True), (2, False)])
def test_a_shape_file_works_in_another_tool(file, level, conforms):
    data = mokuroku.convert(file(book()), level=level).to_graph()
    shapes = rdflib.Graph().parse(ROOT / "shapes/book-level1.ttl")
    assert pyshacl.validate(data, shacl_graph=shapes, meta_shacl=True)[0] is conforms


def test_the_dsps_are_valid_by_dcmis_schema(corpus):
    # The only schema is the draft's, whose namespace is older than the published one.
    schema = etree.XMLSchema(
        etree.XML((corpus / "schemas/dcmi-dsp.xsd").read_bytes().replace(b"2008/01/14", b"2008/03/31"))
    )
    assert [path.name for path in ROOT.glob("dsp/*.xml") if not schema.validate(etree.parse(path))] == []
