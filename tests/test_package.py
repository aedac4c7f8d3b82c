import doctest
import inspect
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import mokuroku

ROOT = Path(__file__).parents[1]


def test_the_examples_in_the_api_page_run(sample, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(sample.parent, "samples")
    result = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False, encoding="utf-8")
    assert (result.failed, result.attempted > 5) == (0, True)


def test_every_public_name_is_documented():
    page = (ROOT / "docs/python.md").read_text("utf-8")
    assert [
        name for name in mokuroku.__all__ if f"`{name}" not in page or not inspect.getmodule(getattr(mokuroku, name))
    ] == []


def test_the_wheel_builds_a_catalogue_with_no_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "installed")
    script = "import mokuroku, mokuroku.bundled as r; print(r.SHAPES, mokuroku.build(r.SAMPLES / 'catalog.xml', '../c').valid)"
    shapes, valid = subprocess.check_output(
        [sys.executable, "-c", script], cwd=tmp_path / "installed", text=True
    ).split()
    assert (Path(shapes), int(valid) > 10) == (tmp_path / "installed/mokuroku/data/shapes", True)
    assert (Path(shapes) / "book-level2.ttl").is_file()


def test_the_queries_in_the_data_model_page_find_something(sample_catalog):
    queries = re.findall(r"```sparql\n(.*?)```", (ROOT / "docs/data-model.md").read_text("utf-8"), re.DOTALL)
    with mokuroku.open_catalog(sample_catalog) as catalog:
        assert [len(catalog.query(query)) > 0 for query in queries] == [True] * 3


@pytest.mark.parametrize("syntax", ["toml", "csv"])
def test_the_profiles_in_the_manual_judge_the_sample(sample, file, syntax):
    (text,) = re.findall(f"```{syntax}\n(.*?)```", (ROOT / "docs/own-profile.md").read_text("utf-8"), re.DOTALL)
    rules = {
        f.element for r in mokuroku.validate(sample, profile=file(text, f"ours.{syntax}")).records for f in r.findings
    }
    assert {"toml": "ISBN", "csv": "請求記号"}[syntax] in rules


def test_the_example_of_prolific_authors_counts_people_and_not_the_agency_that_made_the_authorities(sample_catalog):
    with mokuroku.open_catalog(sample_catalog) as catalog:
        rows = catalog.query(next((ROOT / "site/queries").glob("*-names.rq")).read_text("utf-8"))
    assert {str(row["author"]).split("/")[-2] for row in rows} == {"name"}
