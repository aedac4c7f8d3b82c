import re
import unicodedata

import pytest
import rdflib
from lxml import etree

import mokuroku
from legacy_text import TEXT, binary, text_as_binary
from marc_text import findings, messages
from mokuroku.readers.marc import gaiji

SCANS = ("takaku1999-z3950-dublin-core.txt", "takaku1999-z3950-dublin-core.second-scan.txt")
IN_JIS = TEXT.replace("∥", "‖").replace("－", "−")


def appendix(shared, scan, number, first, last):
    text = (shared / "papers" / scan).read_text("utf-8")
    start = text.index(first, text.index(f"## 資料 {number}"))
    return text[start : text.index(last, start) + len(last)]


def dublin_core(xml):
    """Allowing for width, spacing, and the long vowels that one appendix doubles and the other does not."""
    description = etree.fromstring(xml[xml.index("<rdf:RDF") :])[0]

    def levelled(text):
        return re.sub(r"([aiueo])\1+", r"\1", "".join(unicodedata.normalize("NFKC", text).split()))

    return {etree.QName(e).localname: [levelled(t) for t in e.itertext() if t.strip()] for e in description}


def test_appendix_1_converts_to_the_values_of_appendix_2(shared, file):
    ours = dublin_core(mokuroku.convert(file(appendix(shared, SCANS[0], 1, "001", "G5")), "dc").text)
    theirs = [dublin_core(appendix(shared, scan, 2, "<rdf:RDF", "</rdf:RDF>")) for scan in SCANS]
    assert {name: len(values) for name, values in ours.items()} == {
        name: len(values) for name, values in theirs[0].items()
    }
    differing = [
        (name, value)
        for name, values in ours.items()
        for n, value in enumerate(values)
        if value not in [t[name][n] for t in theirs]
    ]
    # Each scan has a slip of its own in this one value: メグutte and シンティ.
    assert differing == [("title", "ケンキュウカイNDCシンテイ9ハンノテキヨウオメグッテケンキュウカイノキロク")]


@pytest.mark.parametrize("scan", SCANS)
def test_appendix_1_passes_level_2(shared, file, scan):
    report = mokuroku.validate(file(appendix(shared, scan, 1, "001", "G5")), profile="book-level2")
    assert (report.valid, report.records) == (1, ())


def test_a_record_goes_into_the_same_model_with_its_readings(file):
    (record,) = mokuroku.read(file(TEXT))
    assert record.to_isbd() == (
        "雪国 : 小説 / 山田花子 著. -- 新版. -- 東京 : 青空書房, 1999.2. -- 301p ; 19cm. -- (青空ブックス ; 3)\nISBN 4-00-000008-X : 1500円"
    )
    values = set(record.to_graph().objects())
    readings = {rdflib.Literal(text, lang="ja-Kana") for text in ("ユキグニ", "ヤマダ, ハナコ", "アオゾラ ブックス")}
    assert values >= {
        *readings,
        rdflib.Literal("Yukiguni", lang="ja-Latn"),
        rdflib.Literal("山田, 花子, 1970-"),
        rdflib.FOAF.Person,
    }
    assert rdflib.URIRef("http://id.ndl.go.jp/class/ndc9/913.6") in values


@pytest.mark.parametrize(
    "saved",
    [
        IN_JIS.encode("euc_jp"),
        TEXT.encode("cp932"),
        IN_JIS.encode("iso2022_jp"),
        TEXT.encode("utf-16"),
        "見本データ\r\n\r\n" + TEXT.replace("\n", "\r\n\r\n"),
        re.sub(r"\$(\w)", r" $\1 ", TEXT),
        TEXT.replace("青空書房", "青空\n書房"),
        TEXT.replace("251$", "２５１＄"),
        text_as_binary(),
        text_as_binary() + b"\r\n",
    ],
    ids=range(10),
)
def test_every_form_gives_the_same_result(file, saved):
    conversion = mokuroku.convert(file(saved))
    assert (conversion.text, conversion.report.records) == (mokuroku.convert(file(TEXT, "clean")).text, ())


def test_a_finding_names_the_legacy_field(file):
    assert messages(mokuroku.validate(file(TEXT.replace("275$B１９ｃｍ\n", "")))) == [
        "NCR 2.5.3 大きさ (size) is missing; expected in 275 $B"
    ]


def test_jis_codes_are_read_as_in_1978():
    assert gaiji.from_jis(bytes.fromhex("456c357e1c4e")) == "東京"
    assert gaiji.from_jis(bytes.fromhex("3033")) == "鰺"
    assert gaiji.from_jis(bytes.fromhex("724d")) == "鯵"


GAIJI = bytes.fromhex("2354 2a5e 2b21 252b 215d")  # Ｔ, ô, an unknown one, カ and a minus sign


@pytest.mark.parametrize(
    "saved",
    [
        binary(("001", "99000001"), ("251", ("A", GAIJI))),
        b"00199000001\n251$A" + bytes(byte | 0x80 for byte in GAIJI) + "\n350$A注記です".encode("euc_jp") * 3,
        b"00199000001\n251$A\x1b$B" + GAIJI + b"\x1b(B\n",
    ],
)
def test_a_gaiji_is_converted_or_marked_with_its_code_and_a_table_can_be_supplied(file, saved):
    records = mokuroku.read(file(saved))
    assert [record.title for record in records] == ["Tô〓カー"]
    assert [(f.rule, f.value, f.field) for f in records.report.records[0].findings] == [("gaiji", "2B21", "251")]
    file("code,character\n2b21,𠮷\n", "gaiji.csv")
    assert next(mokuroku.read(file(saved), config=file('gaiji = "gaiji.csv"', "mokuroku.toml"))).title == "Tô𠮷カー"


def test_the_binary_leader_gives_status_and_material_and_damage_stays_in_its_record(file):
    def record(number, leader):
        return binary(("001", f"9900000{number}"), ("251", ("A", "地図")), leader=leader)

    records = mokuroku.read(
        file(record(1, "NEM") + record(2, "NAM")[:-6] + b"\x1d" + record(3, "DAM") + record(4, "CAS"))
    )
    assert [(found.id, found.material) for found in records] == [("99000001", "map"), ("99000004", "serial")]
    assert (records.report.deleted, findings(records.report), records.report.records[0].id) == (
        1,
        [("error", "unreadable")],
        "99000002",
    )
