"""The manual's recipes for other people's tools, run against a served catalogue."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs/own-tools.md").read_text("utf-8")
RECIPES = re.findall(r"## (\w+)\n(?:(?!\n## ).)*?```python\n(.*?)```\s*```text\n(.*?)```", PAGE, re.DOTALL)


def test_there_is_a_recipe_for_each_tool():
    assert [tool for tool, _, _ in RECIPES] == ["pySHACL", "owlready2", "rdflib", "SPARQLWrapper"]


@pytest.mark.parametrize(("tool", "code", "printed"), RECIPES, ids=[recipe[0] for recipe in RECIPES])
def test_a_recipe_prints_what_the_manual_shows(at_its_own_address, tmp_path, tool, code, printed):
    port = f"127.0.0.1:{at_its_own_address.base_url.port}"
    script = code.replace("127.0.0.1:8000", port)
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=tmp_path)
    assert (done.stderr, done.stdout) == ("", printed.replace("127.0.0.1:8000", port))
