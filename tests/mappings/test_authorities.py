import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import mokuroku
from authority_text import BLOCKS, blocks, person
from marc_text import authority, book, faulty, findings, iso, messages, subfields
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.mapping import to_model
from mokuroku.settings import Settings
from schemas import valid


def model(data):
    return to_model(SourceRecord("test", 1, "iso2709", data), [], Settings())[0]


def test_the_three_forms_of_a_japanmarc_heading_are_tied_together():
    record = model(blocks())
    assert (record.term.label, record.term.reading) == ("青山, 霞, 1901-1980", ("アオヤマ, カスミ", "Aoyama, Kasumi"))
    assert [(v.label, v.kana.text, v.note) for v in record.variants] == [
        ("霞亭, 主人", "カテイ, シュジン", ""),
        ("青山花子", "", "本名"),
    ]
    assert record.cited == ["霞の歌"]
    assert {("transliteration", "c"), ("character set", "0012"), ("script of cataloguing", "da")} <= set(record.codes)
    assert [(found.scheme, found.id) for found in record.classes] == [("ndlc", "KH11")]


def in_bare_jis(line):
    def coded(code, value):
        if line < "200" or line[:3] in ("686", "801") or code.isdigit():
            return value
        wide = "".join(chr(ord(c) + 0xFEE0) if "!" <= c <= "~" else c for c in value)
        return bytes(byte & 0x7F for byte in wide.encode("euc_jp")).decode()

    return (
        line[:6] + "".join(f" ${code} {coded(code, value)}" for code, value in subfields(line[6:]))
        if line > "010"
        else line
    )


def tagged(leader):
    return "\n".join([*leader, "001 00000009", *(re.sub(r" ?\$(\w) ", r"$\1", line) for line in BLOCKS), ""])


@pytest.mark.parametrize(
    "data",
    [
        blocks(encoding="euc_jp"),
        blocks(encoding="iso2022_jp"),
        blocks(*map(in_bare_jis, BLOCKS)),
        tagged([]),
        tagged(["00000nx 2200253 45"]),
        tagged(["LDR 00000nx   2200253   45  "]).encode("shift_jis"),
    ],
    ids=["euc", "jis", "bare jis", "no leader", "collapsed leader", "shift_jis"],
)
def test_every_form_of_japanmarc_gives_the_same_mads(file, data):
    converted = mokuroku.convert(file(data, "other"), "mads")
    assert converted.text == mokuroku.convert(file(blocks()), "mads").text
    assert findings(converted.report) == []


def test_tagged_records_with_no_leader_and_no_blank_line_are_told_apart(file):
    assert mokuroku.validate(file(tagged([]) + tagged([]).replace("00000009", "00000010"))).valid == 2


@pytest.mark.parametrize(
    ("field", "kind", "label", "path"),
    [
        ("100 3_ $a 徳川 $c (家)", "family", "徳川 (家)", "name"),
        ("110 2_ $a 青空大学. $b 文学部", "body", "青空大学. 文学部", "name"),
        ("111 2_ $a 青空会議 $n (2 : $d 2019)", "meeting", "青空会議 (2 : 2019)", "name"),
        ("130 _0 $a 竹取物語", "title", "竹取物語", "subject"),
        ("100 1_ $a Doe, Jane, $d 1900- $t Poems", "title", "Doe, Jane, 1900- Poems", "subject"),
        ("150 __ $a 図書館 $z 日本 $x 歴史", "subject", "図書館--日本--歴史", "subject"),
        ("151 __ $a 青空市", "place", "青空市", "subject"),
    ],
)
def test_kinds_of_marc21_heading(field, kind, label, path):
    record = model(authority(field))
    assert (record.term.kind, record.term.label, record.path) == (kind, label, f"{path}/00000001")


def test_a_library_abroad_has_the_script_in_880():
    record = model(
        authority(
            "100 1_ $6 880-01 $a Aoyama, Kasumi, $d 1901-", "880 1_ $6 100-01/$1 $a 青山霞", agency="DLC", id="n 1"
        )
    )
    assert (record.term.label, record.term.latin.text, record.path) == ("青山霞, 1901-", "Aoyama, Kasumi", "name/lc-n1")


def test_ndls_rdf(corpus):
    graph = mokuroku.convert(corpus / "authority/ndl-00054222.rdf").to_graph()
    rows = graph.query(
        'SELECT ?read ?same { ?h madsrdf:hasVariant [ madsrdf:variantLabel "夏目, 金之助" ; dcndl:transcription ?read ] ;'
        " foaf:focus/owl:sameAs ?same }"
    )
    assert {(str(read), read.language.lower(), str(same)) for read, same in rows} == {
        ("ナツメ, キンノスケ", "ja-kana", "http://id.ndl.go.jp/auth/entity/00054222"),
        ("Natsume, Kinnosuke", "ja-latn", "http://id.ndl.go.jp/auth/entity/00054222"),
    }


def test_a_bad_record_is_named_and_its_neighbours_are_kept(file):
    data = (
        person("Doe, Jane") + authority("400 1_ $a Roe, Jane", id="2") + blocks()[:-40] + b"\x1d" + book(id="00000001")
    )
    report = mokuroku.validate(file(data))
    assert (report.valid, report.rejected) == (2, 2)  # a book and an authority may have one number
    assert [(r.position, r.id) for r in faulty(report)] == [(2, "2"), (3, "00000009")]
    assert "has no heading (1XX)" in messages(report)[0]


def test_holdings_are_not_taken_for_authorities(file):
    report = mokuroku.validate(file(iso("004 1", "852 __ $a Here", kind="nx ")))
    assert (report.valid, report.records) == (1, ())
    assert mokuroku.convert(file(iso("004 1", "852 __ $a Here", kind="nx ")), "ntriples").text == ""


@pytest.mark.parametrize("engine", ["fast", "pyshacl"])
def test_the_profile_finds_faults(file, engine):
    data = person("Doe, Jane", "", "100 1_ $a Roe, Jane") + person(
        "青山, 霞", "1950-1900", "005 20011399000000.0", id="2"
    )
    report = mokuroku.validate(file(data), engine=engine)
    assert [(r.status, r.profile) for r in report.records] == [("invalid", "authority"), ("valid", "authority")]
    assert [(f.severity, f.element or f.rule) for r in report.records for f in r.findings] == [
        ("error", "標目"),
        ("warning", "life-dates"),
        ("warning", "heading-reading"),
        ("warning", "更新日"),
    ]


FIELDS = st.lists(
    st.tuples(
        st.sampled_from(
            [
                "010",
                "024",
                "035",
                "046",
                "065",
                "100",
                "110",
                "150",
                "200",
                "210",
                "300",
                "400",
                "410",
                "500",
                "550",
                "670",
                "682",
                "686",
                "700",
                "810",
                "835",
                "880",
                "900",
            ]
        ),
        st.lists(
            st.tuples(st.sampled_from("abdfitwxz03679"), st.text("青ア a1,-<&()/", max_size=6)), min_size=1, max_size=4
        ),
    ),
    max_size=6,
)


@given(FIELDS, st.sampled_from(["nz ", "nx ", "dz ", "dx "]))
@example([("100", [("d", ")")])], "nz ")
def test_any_record_gives_valid_mads_and_rdf_or_a_reason(tmp_path_factory, corpus, fields, kind):
    lines = [f"{tag} 1_ " + " ".join(f"${code} {value}" for code, value in said) for tag, said in fields]
    path = tmp_path_factory.mktemp("any") / "a.mrc"
    path.write_bytes(blocks() + iso("005 2001", *lines, kind=kind))
    converted = mokuroku.convert(path, "mads")
    valid(corpus, "mads-2-0.xsd", converted.text)
    assert converted.report.read == 2
    assert len(mokuroku.convert(path).to_graph()) > 0
