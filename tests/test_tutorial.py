import os
import re
import shutil
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest

from mokuroku.cli.main import app
from serving import started

ROOT = Path(__file__).parents[1]


@pytest.mark.parametrize(("page", "locale"), [("tutorial.md", "C.UTF-8"), ("tutorial.ja.md", "ja_JP.UTF-8")])
def test_the_tutorials_commands_print_what_it_shows(program, tmp_path, page, locale):
    program("curl")
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}", "LC_ALL": locale}
    blocks = re.findall(r"```(sh|text)\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)
    printed = port = ""
    with ExitStack() as running:
        for kind, text in blocks:
            if kind == "text":
                assert text in printed
            elif text.startswith("mokuroku serve"):
                client = running.enter_context(started(*text.split(), "--lang", "en", cwd=tmp_path, env=env))
                port = str(client.base_url.port)
            else:
                script = ["bash", "-ec", "exec 2>&1; " + text.replace(":8000", f":{port}")]
                done = subprocess.run(script, cwd=tmp_path, env=env, capture_output=True, encoding="utf-8")
                printed = done.stdout
                assert done.returncode == (" validate " in text), printed
        assert [client.get(f"/catalog/bib/{id}").status_code for id in ("s101", "s004")] == [200, 410]
    assert "夢十夜" in (tmp_path / "www/catalog/name/p01.html").read_text("utf-8")


def test_the_manual_has_every_command_and_no_dead_link():
    listed = (ROOT / "docs/commands.md").read_text("utf-8")
    assert [c.callback.__name__ for c in app.registered_commands if f"`{c.callback.__name__}" not in listed] == []
    for page in (*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")):
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            titles = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8")) if anchor else []
            assert not anchor or anchor in [re.sub(r"[^\w -]", "", t.lower()).replace(" ", "-") for t in titles], (
                page.name,
                anchor,
            )
