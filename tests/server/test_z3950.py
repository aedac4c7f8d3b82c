"""Driven by YAZ's clients, and by bare sockets where a client would not misbehave."""

import io
import re
import socket
import subprocess

import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import mokuroku
from mokuroku.model.encodings import of_term
from mokuroku.server.z3950 import ber, listener
from serving import served
from waiting import PATIENCE


@pytest.fixture
def yaz(program, stocked_server):
    def talk(*commands, database="JPMARC", before=(), encoding="utf-8", port=stocked_server.z3950):
        script = "\n".join([*before, f"open 127.0.0.1:{port}/{database}", *commands, "quit\n"])
        done = subprocess.run(
            [program("yaz-client"), "-f", "/dev/stdin"],
            input=script.encode(encoding),
            capture_output=True,
            timeout=PATIENCE,
        )
        return done.stdout.decode(encoding, "replace")

    return talk


def hits(output):
    assert "Diagnostic" not in output, output
    return [int(count) for count in re.findall(r"Number of hits: (\d+)", output)]


def on_the_web(server, text):
    return server.get("/search", params={"q": text}, headers={"Accept": "application/json"}).json()["total"]


def test_the_slides_example(yaz, stocked_server):
    output = yaz("find 図書館", "find 東京", "find @and @set 1 @set 2", "format sutrs", "show 1+3")
    assert hits(output) == [on_the_web(stocked_server, text) for text in ("図書館", "東京", "図書館 東京")]
    assert 3 <= hits(output)[2] < min(hits(output)[:2])
    assert output.count("[JPMARC]Record type: SUTRS") == len(re.findall("(?m)^245 ", output)) == 3


@pytest.mark.parametrize(
    ("pqf", "cql", "typed"),
    [
        ("@attr 1=4 わがはい", "title=わがはい", "title:わがはい"),
        ('@attr 1=1003 "夏目, 漱石"', "bath.name=夏目漱石", "author:夏目漱石"),
        ("@attr 1=7 9784000000000", "bath.isbn=978-4-00-000000-0", "isbn:4000000004"),
        ("@attr 1=12 900000007", "rec.id=900000007", "id:900000007"),
        ("@attr 1=12 @attr 5=1 s00", "rec.id=s00*", "id:s00*"),
        (
            "@not @attr 1=21 目録 @attr 1=31 @attr 2=1 2014",
            "subject=目録 not dc.date<2014",
            "subject:目録 NOT year<2014",
        ),
        ("@or @attr 1=30 2018 @attr 1=1018 雛形", "date=2018 or publisher=雛形", "year:2018 OR publisher:雛形"),
        ('@attr 1=63 @attr 4=6 "索引 あり"', 'note all "索引　あり"', "note:(索引 あり)"),
        ("@attr 1=1110 東京", "dc.coverage=東京", "dc.coverage:東京"),
    ],
)
def test_one_question_has_one_answer(yaz, stocked_server, pqf, cql, typed):
    over_sru = re.search(r"numberOfRecords>(\d+)", stocked_server.get("/sru", params={"query": cql}).text)[1]
    assert hits(yaz(f"find {pqf}")) == [int(over_sru)] == [on_the_web(stocked_server, typed)] != [0]


def test_the_dublin_core_attributes_search_what_convert_writes(yaz, stock):
    names = "title creator subject description publisher date type identifier language contributor format source relation coverage rights"
    records = etree.fromstring(mokuroku.convert(stock, "dc").text.encode())
    asked = [(use, name, term) for use, name in enumerate(names.split(), 1097) for term in ("京", "8", "jpn")]
    expected = [
        sum(any(term in "".join(e.itertext()) for e in r.iterfind("{*}" + name)) for r in records)
        for _, name, term in asked
    ]
    assert hits(yaz(*(f"find @attr 1={use} {term}" for use, _, term in asked), database="DC")) == expected


def test_marc_comes_back_as_it_was_given(yaz, stock, tmp_path):
    yaz(f"set_marcdump {tmp_path}/got", "find @attr 1=12 900000007", "format usmarc", "show 1", "elements B", "show 1")
    full, brief = pymarc.MARCReader(io.BytesIO((tmp_path / "got").read_bytes()))
    original = next(r for r in pymarc.MARCReader(stock[1].read_bytes()) if r["001"].data == "900000007")
    assert full.as_marc() == original.as_marc()
    assert str(brief["245"]) == str(original["245"]) and "650" not in brief


@pytest.mark.parametrize(("database", "expected"), [("Default", "MARC21/slim"), ("DC", "<dc:publisher>")])
def test_xml(yaz, database, expected):
    assert expected in yaz("find @attr 1=12 900000007", "format xml", "show 1", database=database)


@pytest.mark.parametrize(("name", "codec"), [("EUC-JP", "euc_jp"), ("Shift_JIS", "cp932"), ("UTF-8", "utf-8")])
def test_terms_in_each_encoding_with_and_without_negotiation(yaz, name, codec):
    searches = (
        "find 図書館",
        "find 本",
        "find わがはい",
        "find ﾜｶﾞﾊｲ",
        "find 社",
        "find 犬",
        "find 爵",
        "find ぼっちゃん",
    )
    assert hits(yaz(*searches, encoding=codec)) == hits(yaz(*searches))
    output = yaz(*searches, "format xml", "show 1", before=[f"negcharset {name}"], encoding=codec)
    assert f"Accepted character set : {name}" in output
    assert f'encoding="{name}"' in output and "坊っちゃん" in output
    assert hits(output) == hits(yaz(*searches))


@pytest.mark.parametrize("term", ["猫", "河童", "本", "夏目漱石", "ねこ", "治", "山"])
def test_short_terms_show_their_encoding(term):
    assert [of_term(term.encode(codec))[0] for codec in ("utf-8", "euc_jp", "cp932")] == [term] * 3


@pytest.mark.parametrize(("term", "codec"), [("犬", "euc_jp"), ("ぬ", "euc_jp"), ("社", "cp932"), ("実写", "cp932")])
def test_a_term_is_not_also_a_stray_kana(term, codec):
    assert of_term(term.encode(codec)) == [term]


def test_scan_sort_delete_and_close(yaz):
    output = yaz("scansize 3", "scanpos 2", "scan @attr 1=1003 夏目")
    shown, count = re.search(r"(?m)^\* (.*) \((\d+)\)", output).groups()
    assert "3 entries, position=2" in output and shown.startswith("夏目")
    assert hits(yaz(f'find @attr 1=1003 @attr 6=3 "{shown}"')) == [int(count)]
    for keys in ("1=31 i>", "1=31 i> 1=4 i<"):
        output = yaz("find 見本", f"sort {keys}", "format sutrs", "show 1+15", "delete 1", "show 1", "close")
        years = re.findall(r"(?m)^008 .{7}(\d{4})", output)
        assert len(years) == 15 and years == sorted(years, reverse=True) and years[0] > years[-1]
        assert "[30]" in output and "Reason: finished" in output


@pytest.mark.parametrize(
    ("commands", "condition"),
    [
        ("find @attr 1=9999 a", 114),
        ("find @attr 9=1 a", 113),
        ("find @attr 1=4 @attr 2=1 a", 117),
        ("find @attr 4=104 a", 118),
        ("find @attr 3=9 a", 119),
        ("find @attr 5=102 a", 120),
        ("find @attrset gils @attr 1=4 a", 121),
        ("find @attr 1=31 soon", 126),
        ('find ""', 125),
        ("find @prox 0 1 0 2 k 2 a b", 110),
        ("find @set none", 30),
        ("find " + "@or a " * 110 + "a", 6),
        ("querytype ccl;find a", 107),
        ("base Other;find a", 235),
        ("find 本;show 999", 13),
        ("find 本;format grs-1;show 1", 239),
        ("find 本;elements Q;show 1", 25),
        ("find 本;sort 1=63 i<", 207),
        ("scan @attr 1=63 a", 114),
        ("find a;" * 101 + "show 1+1+1", 27),
    ],
    ids=lambda value: str(value)[:30],
)
def test_what_is_not_supported_has_its_diagnostic(yaz, commands, condition):
    assert f"[{condition}]" in yaz(*commands.split(";"))


def test_records_in_a_response_are_limited(yaz):
    assert "Records: 100\n" in yaz('find @attr 2=103 ""', "elements B", "show 1+150")


def closed_with(port, data):
    with socket.create_connection(("127.0.0.1", port), timeout=PATIENCE) as connection:
        connection.sendall(data)
        return ber.Reader(lambda: connection.recv(999)).read().need(211).number


@pytest.mark.parametrize(
    "data",
    [b"GET / HTTP/1.0\r\n\r\n", b"\xb4\x84\x7f\xff\xff\xff", b"\xb4\x80" + b"\xa0\x80" * 500, b"\xb4\0", b"\xb6\0"],
    ids=range(5),
)
def test_a_malformed_request_ends_that_connection_alone(yaz, stocked_server, data):
    assert closed_with(stocked_server.z3950, data) == 6
    assert hits(yaz("find 本")) != [0]


def test_silent_connections_are_sent_away_and_lock_nobody_out(yaz, stocked_server, stocked_catalog, file):
    crowd = [socket.create_connection(("127.0.0.1", stocked_server.z3950)) for _ in range(listener.MAX_CLIENTS + 5)]
    assert len(hits(yaz("find 本"))) == 1
    for connection in crowd:
        connection.close()
    with served(stocked_catalog, "--config", file("z3950_idle = 0.2", "idle.toml")) as server:
        assert closed_with(server.z3950, b"\xb4\x10") == 7


LEAVES = st.tuples(st.integers(-30, 300), st.binary(max_size=200)).map(lambda pair: ber.Element(*pair))
TREES = st.recursive(
    LEAVES, lambda inner: st.lists(inner, min_size=1, max_size=3).map(lambda c: ber.Element(201, b"", tuple(c)))
)


def encoded(element):
    return (
        ber.nest(element.tag, *map(encoded, element.children))
        if element.children
        else ber.octets(element.tag, element.data)
    )


@given(TREES, st.integers(-(2**62), 2**62), st.integers(1, 9))
def test_ber_round_trips_however_the_bytes_arrive(tree, number, size):
    stream = io.BytesIO(ber.nest(20, encoded(tree), ber.integer(5, number), ber.oid(6, "1.2.840.10003.5.109.10")))
    first, second, third = ber.Reader(lambda: stream.read(size)).read().children
    assert (first, second.number, third.oid) == (tree, number, "1.2.840.10003.5.109.10")
