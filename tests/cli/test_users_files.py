"""No command writes over a file that the user keeps."""

import os
import shutil

import openpyxl
import pytest

import mokuroku
from serving import attempt, run
from workbook_text import workbook

LIST = "ID,書名\n1,雪の町\n"


def test_template_leaves_an_existing_file_alone_unless_it_is_forced(file):
    books = file(LIST, "books.csv")
    refused = attempt("template", "-o", books)
    assert (refused.returncode, "--force" in refused.err, books.read_text()) == (2, True, LIST)
    assert run("template", "-o", books, "--force").returncode == 0
    assert books.read_bytes() == run("template").stdout


def test_the_workbook_template_keeps_numbers_as_text_and_is_read_like_the_csv(tmp_path):
    for name in ("books.xlsx", "books.csv"):
        assert run("template", "-o", tmp_path / name).returncode == 0
    sheet = openpyxl.load_workbook(tmp_path / "books.xlsx").active
    letters = {cell.value: cell.column_letter for cell in sheet[1]}
    for heading in ("ID", "ISBN", "NDC10"):
        assert sheet.column_dimensions[letters[heading]].number_format == "@"
        assert sheet[f"{letters[heading]}2"].data_type == "s"
    assert mokuroku.convert(tmp_path / "books.xlsx").text == mokuroku.convert(tmp_path / "books.csv").text


@pytest.mark.parametrize(
    "command",
    [
        "convert lists/books.csv --to isbd -o lists/books.csv",
        "convert lists --to isbd -o lists/books.csv",
        "convert lists/books.csv --to isbd -o link.csv",
        "convert - --to isbd -o lists/books.csv",
        "convert lists/books.csv --to isbd -o mokuroku.toml",
        "convert lists/books.csv --to isbd --gaiji gaiji.txt -o gaiji.txt",
        "validate lists/books.csv --profile own.toml -o own.toml",
        "validate lists -o lists/../lists/books.csv",
        "lookup lists/books.csv --from http://127.0.0.1:9/sru -o lists/books.csv",
        "build lists -o lists",
    ],
)
def test_no_output_may_be_an_input(file, tmp_path, command):
    (tmp_path / "lists").mkdir()
    texts = {"lists/books.csv": LIST, "mokuroku.toml": "level = 1", "gaiji.txt": "2A23,Â", "own.toml": "level = 1"}
    for name, text in texts.items():
        file(text, name)
    os.link(tmp_path / "lists/books.csv", tmp_path / "link.csv")
    with (tmp_path / "lists/books.csv").open() as books:
        done = attempt(*command.split(), cwd=tmp_path, stdin=books)
    assert (done.returncode, "would replace an input" in done.err) == (2, True)
    assert {name: (tmp_path / name).read_text() for name in texts} == texts


def test_a_catalogue_inside_the_folder_of_inputs_is_not_read_as_one(file, tmp_path, without_reference_pages):
    file(LIST, "books.csv")
    assert [mokuroku.build(tmp_path, tmp_path / "catalog").read for _ in range(2)] == [1, 1]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("ledger.xlsx", workbook("書名\n雪の町")),
        ("last-year.csv", "書名,著者\n雪の町,山野花子\n".encode("cp932")),
        ("news.html", b"<!DOCTYPE html><title>News</title>"),
        ("pupils.csv", "氏名,学年\n海野三郎,3\n".encode()),
        ("weekly.mrk", b"=LDR  00000nam\\a2200000\\i\\4500\n=001  1\n=245  00$aSnow\n"),
    ],
)
def test_no_output_replaces_a_file_of_the_library_that_is_not_an_input(sample, tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    done = attempt("validate", sample, "--report", "csv", "-o", tmp_path / name)
    assert (done.returncode, "did not write" in done.err, (tmp_path / name).read_bytes()) == (2, True, content)


@pytest.mark.parametrize(
    "command",
    [
        ("validate", "--report", "csv"),
        ("validate", "--report", "html"),
        ("validate",),
        ("convert", "--to", "marcxml"),
        ("convert", "--to", "isbd"),
    ],
)
def test_an_output_replaces_an_earlier_one(sample, tmp_path, command):
    assert [attempt(*command, sample, "-o", tmp_path / "out.csv").returncode < 2 for _ in range(2)] == [True, True]


def test_an_export_warns_of_a_list_in_its_folder(sample_catalog, tmp_path):
    (tmp_path / "ledger.xlsx").write_bytes(workbook("書名\n雪の町"))
    assert (
        "the folder also has ledger.xlsx, which would be published" in run("export", sample_catalog, "-o", tmp_path).err
    )


def test_a_copy_without_dot_files_gets_its_own_host_files_but_for_an_edited_one(sample_catalog, tmp_path):
    copy = shutil.copytree(sample_catalog, tmp_path / "copy", ignore=shutil.ignore_patterns(".*"))
    edited = (copy / "hosts/apache.conf").read_text() + "# ours\n"
    (copy / "hosts/apache.conf").write_text(edited)
    assert run("rebuild", copy).returncode == 0
    assert (str(copy) in (copy / "hosts/nginx.conf").read_text(), (copy / "hosts/apache.conf").read_text()) == (
        True,
        edited,
    )
