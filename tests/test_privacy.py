"""Nothing private leaves. Every private place holds 非公開, and it is looked for in all that is published."""

import gzip
import html
import io
import json
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import unquote_plus

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mokuroku
from marc_text import book, iso
from mokuroku.model.marc import MarcRecord
from mokuroku.readers.privacy import Screening, privacy
from mokuroku.settings import Settings
from serving import run, served
from waiting import PATIENCE

MARK = "非公開"
SETTINGS = 'private = ["59X", "852$p", "備考"]\non_invalid = "withhold"\nlevel = 1\n[columns]\n"内容" = "ignore"'
SHEET = f"ID,書名,出版者,出版年,ページ数,備考,注記,内容\n{{}},星の本,青空書房,2019,9,{MARK}備考,公開注記,{MARK}内容\n"
DAMAGED = f"=LDR  00000nam a2200000 i 4500\n=001  d1\n=245  00$a雪\n=541  0\\{MARK}損傷\n"


def planted(id):
    nonpublic = ("361", "363", "526", "583", "852", "856", "857", "863", "866", "868", "876", "878", "885")
    return book(
        *(f"{tag} 0_ $a {MARK}{tag}" for tag in ("361", "541", "542", "561", "583")),
        *(f"{tag} 1_ $z 公開 $x {MARK}{tag}x" for tag in nonpublic),
        f"541 0_ $6 880-07 $a {MARK} $Q {MARK}符号",
        f"880 __ $6 541-07 $a {MARK}880",
        f"561 0_ $6 880-08 $a {MARK}Ã©",
        f"880 __ $a {MARK}連結なし",
        f"880 1_ $6 852-00 $b 本館 $x {MARK}880x",
        f"591 __ $a {MARK}591",
        f"852 __ $b 本館 $p {MARK}852p",
        id=id,
    )


def published(directory):
    """Every file of the site, with the dumps unpacked."""
    files = (path for path in (directory / "site").rglob("*") if path.is_file())
    return {path: gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes() for path in files}


def pushed(directory):
    """All that an external store is sent."""
    sent = []

    class Store(BaseHTTPRequestHandler):
        def do_POST(self):
            sent.append(unquote_plus(self.rfile.read(int(self.headers["Content-Length"])).decode()))
            self.send_response(204)
            self.end_headers()

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Store) as store:
        threading.Thread(target=store.serve_forever, args=(0.02,), daemon=True).start()
        assert run("push", directory, f"http://127.0.0.1:{store.server_port}/store").returncode == 0
        store.shutdown()
    return "".join(sent)


def test_a_marker_in_every_private_place_is_in_nothing_that_is_published(cases, file, tmp_path, program):
    withheld = iso(f"245 00 $a {MARK}の本.", f"020 __ $a {MARK}", id="w1")
    files = [cases / "privacy/notes.mrk", cases / "privacy/hidden.xlsx", file(planted("m1") + withheld, "a.mrc")]
    files += [file(SHEET.format("c1"), "a.csv"), file(DAMAGED, "a.mrk")]
    report = mokuroku.build(files, catalog := tmp_path / "catalog", config=file(SETTINGS, "settings.toml"))
    assert (report.valid, report.invalid, report.rejected) == (4, 3, 1)
    (elsewhere := tmp_path / "elsewhere").mkdir()
    week = [file(planted("m2"), "b.mrc"), file(SHEET.format("c2"), "b.csv")]
    assert "2 added" in run("update", *week, "-o", catalog, cwd=elsewhere).err

    site = published(catalog)
    assert [path for path, data in site.items() if MARK.encode() in data] == []
    with served(catalog) as server:
        asked = [f"/sru?query=cql.allRecords=1&recordSchema={schema}" for schema in ("dc", "marcxml", "mods")]
        asked += [f"/oai?verb=ListRecords&metadataPrefix={prefix}" for prefix in ("oai_dc", "marcxml")]
        asked += ["/sparql?query=CONSTRUCT WHERE { ?s ?p ?o }", "/search?q=の", "/search?q=雪&format=json"]
        asked += [f"/bib/{id}{suffix}" for id in ("p1", "m1", "m2", "c1", "c2") for suffix in ("", ".xml", ".nt")]
        answers = [html.unescape(server.get(path).raise_for_status().text) for path in asked]
        script = f'open 127.0.0.1:{server.z3950}\nfind @attr 2=103 ""\n'
        script += "".join(f"format {syntax}\nshow 1+5\n" for syntax in ("usmarc", "sutrs", "xml"))
        z3950 = subprocess.run([program("yaz-client")], input=script.encode(), capture_output=True, timeout=PATIENCE)
        answers += [z3950.stdout.decode(errors="replace"), pushed(catalog)]
        assert server.get(f"/search?q={MARK}&format=json").json()["total"] == 0
    assert [answer for answer in answers if MARK in answer or not ("雪" in answer or "星" in answer)] == []
    for public in ("公開526", "公開561", "公開583", "公開852", "館内949", "公開注記"):
        assert public in answers[1] and public in answers[-2]
    assert "公開678" in site[catalog / "site/name/a1.html"].decode()


def test_the_librarys_own_copy_and_the_stored_record_stay_whole(cases, file, tmp_path):
    notes = cases / "privacy/notes.mrk"
    own = mokuroku.convert([notes, file(SHEET.format("c1"))], "marcxml", config=file('private = ["備考"]', "a.toml"))
    assert mokuroku.convert(notes, "marcxml").text.count(MARK) == notes.read_text().count(MARK)
    assert (f">{MARK}備考" in own.text, f">{MARK}内容" in own.text) == (True, True)
    assert "Do not publish it" in own.report.notices[-1]
    for to in ("turtle", "isbd", "dc", "mods", "mads"):
        assert MARK not in mokuroku.convert(notes, to).text
    mokuroku.build(notes, tmp_path / "c", config=file('private = ["590"]', "a.toml"))
    assert "館内590" not in (tmp_path / "c/site/bib/p1.html").read_text()
    run("rebuild", tmp_path / "c", "--config", file("private = []", "a.toml"))
    assert "館内590" in (tmp_path / "c/site/bib/p1.html").read_text()


def test_build_names_the_local_fields_that_it_publishes(cases, file, tmp_path):
    files = [cases / "privacy/notes.mrk", file(book("541 __ $a 寄贈"))]
    assert mokuroku.build(files, tmp_path / "c").notices[-1] == (
        "These local fields are public: 541 ×1, 590 ×1, 949 ×1."
        ' To hide them, put this in mokuroku.toml: private = ["541", "590", "949"]'
    )
    notices = mokuroku.build(
        files, tmp_path / "c", config=file('private = ["541", "５９０", "9xx", "備孝"]', "a.toml")
    ).notices
    assert ["local fields" in " ".join(notices), "names the column 備孝" in notices[-1]] == [False, True]


def test_what_is_private_is_added_to_and_never_forgotten(file, tmp_path):
    records, page = file(book(f"590 __ $a {MARK}")), tmp_path / "c/site/bib/1.html"
    mokuroku.build(records, tmp_path / "c")
    mokuroku.update(records, tmp_path / "c", config=file('private = ["590"]', "a.toml"))
    assert MARK not in page.read_text()
    assert "keeps its own private" in mokuroku.build(records, tmp_path / "c").notices[0]
    assert MARK not in page.read_text()


@pytest.mark.parametrize(("content", "name"), [(book("590 __ $a x", id=None), "590"), ("書名,備考\n雪,x", "備考")])
def test_hiding_moves_no_uri_that_was_made_from_the_content(file, content, name):
    config = file(f"private = {json.dumps([name])}", "a.toml")
    assert next(mokuroku.read(file(content), config=config)).id == next(mokuroku.read(file(content))).id


@pytest.mark.parametrize("value", ['"590"', '["852p"]', '["59"]', '["852$"]', '["001"]', '[""]'])
def test_a_private_name_that_would_hide_nothing_is_refused(file, value):
    with pytest.raises(mokuroku.SettingsError, match="private must be"):
        mokuroku.convert(file(book()), config=file(f"private = {value}", "a.toml"))


def test_a_subfield_x_that_is_no_note_stays(file):
    text = mokuroku.convert(file(book("650 _4 $a 雪 $x 歴史", "490 0_ $a 叢書 $x 1234-5679"))).text
    assert ("雪--歴史" in text, "1234-5679" in text) == (True, True)


def test_hidden_rows_and_columns_and_a_sheet_of_loans_are_left_out_by_name(cases):
    done = mokuroku.convert(cases / "privacy/hidden.xlsx", "marcxml")
    assert (done.report.read, MARK in done.text) == (2, False)
    assert [notice.partition("hidden.xlsx ")[2].partition(";")[0] for notice in done.report.notices] == [
        "[蔵書]: hidden columns were left out: D (備考)",
        "[蔵書]: hidden rows were left out: 3",
        "[貸出]: it is a list of loans or borrowers, by its headings 貸出日, 借りた人",
    ]


def test_a_filter_hides_a_row_only_from_view(cases, file):
    assert [record.title for record in mokuroku.read(cases / "privacy/filtered.xlsx")] == [
        "雪の町",
        "星の図鑑",
        "海の歌",
    ]
    workbook = openpyxl.load_workbook(cases / "privacy/filtered.xlsx")
    workbook.active.row_dimensions[4].hidden = True  # the filter would show this one
    workbook.create_sheet("控え").sheet_state = "hidden"
    workbook.save(saved := io.BytesIO())
    records = mokuroku.read(file(saved.getvalue()))
    assert [record.title for record in records] == ["雪の町", "星の図鑑"]
    assert "[控え]: the sheet is hidden" in records.report.notices[-1]


def test_a_catalogue_may_say_who_has_a_book_but_a_list_of_loans_is_refused(file):
    catalogue = mokuroku.convert(file(f"書名,借りた人\n雪,{MARK}\n海,\n山,\n"))
    assert (catalogue.report.read, MARK in catalogue.text) == (3, False)
    with pytest.raises(mokuroku.InputError, match=r'list of loans.*"Borrower" = "ignore"'):
        mokuroku.convert(file(f"Title,Borrower\n雪,{MARK}\n海,{MARK}\n"))


def test_a_build_warns_when_every_uri_moves(file, tmp_path):
    mokuroku.build(file(book()), tmp_path / "c", base_uri="https://lib.example/")
    (notice,) = mokuroku.build(file(book()), tmp_path / "c").notices
    assert notice.startswith("warning: the base URI was https://lib.example/ and is now http://localhost:8000/")


SUBFIELDS = st.lists(
    st.tuples(st.sampled_from("aXx"), st.just("語"))
    | st.tuples(
        st.just("6"), st.sampled_from(["880-01", "541-01", " 541-01", "852-02", "85202", "245-01", "590-00", ""])
    ),
    max_size=3,
)
FIELDS = st.tuples(
    st.sampled_from(["245", "541", "590", "667", "852", "880"]), st.sampled_from(["0 ", "1 "]), SUBFIELDS
)


@given(st.lists(FIELDS, max_size=3))
def test_what_is_hidden_of_a_record_does_not_depend_on_its_having_another_private_field(fields):
    rules = privacy(Settings(private="59X"))
    alone, beside = (
        rules.public_marc(MarcRecord("", [], [*fields, *other], []), Screening())
        for other in ([], [("667", "  ", [("a", MARK)])])
    )
    assert alone.fields == beside.fields
