import json
import os
import subprocess
import sys

import pytest

from marc_text import BRIEF, book
from serving import COMMAND, attempt, run, started

DAMAGED = book(id="3")[:12] + b"99999" + book(id="3")[17:]
INVALID = book("260 __ $a 東京, $c 2019.", id="2")


def test_validate_prints_findings_as_a_cataloguer_should_see_them(file, tmp_path):
    file(book() + INVALID, "weekly.mrc")
    done = attempt("validate", "weekly.mrc", "--config", file(BRIEF, "brief.toml"), cwd=tmp_path)
    assert (done.returncode, done.out) == (
        1,
        "weekly.mrc, record 2 (2) 雪国: book-level2\n"
        "  error  NCR 2.4.2 出版者,頒布者等 (publisher) is missing; expected in 260 $b or 264 $b\n"
        "2 read: 1 valid, 1 invalid, 0 rejected, 0 deleted; warnings: 0\n",
    )


def test_the_json_report(file):
    source = file(book() + INVALID + DAMAGED)
    report = json.loads(
        run("validate", source, "--report", "json", "--config", file(BRIEF, "brief.toml"), status=1).out
    )
    assert [report[key] for key in ("read", "valid", "invalid", "rejected", "deleted")] == [3, 1, 1, 1, 0]
    assert [(r["id"], r["position"], r["profile"]) for r in report["records"]] == [
        ("2", 2, "book-level2"),
        ("3", 3, None),
    ]
    assert report["records"][0]["findings"][0].keys() >= {"severity", "rule", "element", "value", "message"}


def test_exit_status_tells_unreadable_from_invalid(file, tmp_path):
    assert run("validate", file(book())).returncode == 0
    assert run("build", file(INVALID), "-o", tmp_path / "c").returncode == 0
    assert attempt("build", file(book() + DAMAGED), "-o", tmp_path / "c").returncode == 1
    assert attempt("convert", file(book() + DAMAGED), "--to", "isbd").returncode == 1


@pytest.mark.parametrize(
    "arguments",
    [
        "convert notes.txt --to turtle",
        "convert missing.mrc --to turtle",
        "convert book.mrc --to pdf",
        "convert book.mrc --to turtle -o book.mrc",
        "convert book.mrc --to turtle -o no/such/file",
        "convert book.mrc --to turtle --base-uri lib.example",
        "convert book.mrc --to turtle --encoding klingon",
        "validate book.mrc notes.txt",
        "validate book.mrc --level 4",
        "validate book.mrc --profile book-level9",
        "validate book.mrc --level 1 --profile book-level1",
        "build book.mrc -o notes.txt",
        "serve .",
        "query . ASK{}",
    ],
)
def test_a_mistake_gets_one_line_and_status_2(file, tmp_path, arguments):
    file(book(), "book.mrc")
    file("a shopping list", "notes.txt")
    done = attempt(*arguments.split(), cwd=tmp_path)
    assert (done.returncode, done.out, done.err.count("\n")) == (2, "", 1)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["book.mrc", "notes.txt"]


def test_standard_input_and_the_summary_of_what_was_not_used():
    done = run("convert", "-", "--to", "isbd", input=book("999 __ $a local"))
    assert done.out == "雪国 / 山田花子 著. -- 東京 : 青空書房, 2019.2. -- 301p ; 19cm\n"
    assert "Not used by any rule: 999 ×1" in done.err


def test_a_flag_wins_over_the_settings_file_and_a_typo_there_is_named(file, tmp_path):
    source = file(book("300 __ $a 9p"))
    file(b"\xef\xbb\xbflevel = 1\r\n", "mokuroku.toml")
    assert [attempt("validate", source, *flags, cwd=tmp_path).returncode for flags in ([], ["--level", "2"])] == [0, 1]
    file("levle = 1", "mokuroku.toml")
    assert "unknown setting levle; did you mean level?" in run("validate", source, cwd=tmp_path, status=2).err


def test_japanese_by_flag_or_locale(file):
    source = file(INVALID)
    assert "がありません" in run("validate", source, "--lang", "ja", status=1).out
    assert "がありません" in run("validate", source, env=os.environ | {"LC_ALL": "ja_JP.UTF-8"}, status=1).out


def test_a_csv_result_runs_no_formula(sample_catalog):
    query = 'SELECT * { VALUES ?x { "=1+1" -5 } }'
    assert run("query", sample_catalog, query, "--format", "csv").out.split() == ["x", "'=1+1", "-5"]


def test_demo_serves_the_sample_at_its_own_uris():
    with started(*COMMAND, "demo") as server:
        assert f"<http://localhost:{server.base_url.port}/bib/s001>" in server.get("/bib/s001.nt").text


def test_help_imports_no_heavy_library():
    timed = subprocess.run([sys.executable, "-X", "importtime", *COMMAND[1:], "--help"], capture_output=True, text=True)
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in timed.stderr.splitlines()}
    assert "typer" in imported
    assert not imported & {"rdflib", "pyoxigraph", "pyshacl", "shacl", "starlette", "uvicorn", "jinja2", "lxml"}
    assert not imported & {"tantivy", "sqlite3", "httpx", "distributed"}
