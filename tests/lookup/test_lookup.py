"""lookup, against servers on 127.0.0.1."""

import mokuroku
from serving import attempt, served
from sheet_text import models
from sru_replay import replaying, reply

NO_HIT = b"<searchRetrieveResponse><uri>info:srw/diagnostic/1/1</uri><message>Record does not exist</message></searchRetrieveResponse>"
REAL = {"9784797350999": "I000009899346", "9784873114422": "I000010712584", "9780744521818": "I000003523406"}


def lookup(source, address, *flags):
    return attempt("lookup", source, "-o", source.with_name("books.xml"), "--from", address, "--pause", "0", *flags)


def test_real_replies_become_records_with_the_lists_copies(corpus, file, tmp_path):
    def answer(query):
        name = REAL.get(query.removeprefix("isbn="))
        return (corpus / (f"dcndl/{name}.xml" if name else "services/ndl-sru-not-found.xml")).read_bytes()

    rows = [
        "1,978-4-7973-5099-9,,一般",
        "2,4797350997,,書庫",
        "3,9784873114422,,",
        "4,0744521815,,",
        "5,9794000000016,雪の町,郷土",
    ]
    source = file("\n".join(["バーコード,ISBN,書名,配架場所", *rows, "6,9794000000023,,", "7,9.78E+12,,"]))
    with replaying(answer) as (address, asked):
        done, written = lookup(source, address), (tmp_path / "books.xml").read_bytes()
        assert (lookup(source, address).returncode, (tmp_path / "books.xml").read_bytes(), len(asked)) == (
            1,
            written,
            5,
        )
    assert (asked[0]["query"], asked[0]["recordSchema"], asked[0]["agent"][:9]) == (
        "isbn=9784797350999",
        "dcndl",
        "Mokuroku/",
    )
    assert all(
        part in done.err
        for part in ("help/api", "7 / 7", "row 7: 9794000000023 was not found", "destroyed", "4 found, 1 kept")
    )
    records, _ = models(tmp_path / "books.xml")
    assert {record.id: [(copy.barcode, copy.location) for copy in record.copies] for record in records} == {
        "000009899346": [("1", "一般"), ("2", "書庫")],
        "000010712584": [("3", "")],
        "000003523406": [("4", "")],
        "5": [("5", "郷土")],
    }
    assert mokuroku.validate(tmp_path / "books.xml").valid == 3


def test_it_backs_off_stops_and_resumes(file, tmp_path):
    source = file("9794000000016\n9794000000023\n")
    answers = [(429, {"Retry-After": "0"}), (503, {}), reply((1, "")), (503, {"Retry-After": "86400"}), NO_HIT, NO_HIT]
    with replaying(lambda _: answers.pop(0)) as (address, asked):
        stopped = lookup(source, address)
        assert (stopped.returncode, stopped.err.count("trying again"), (tmp_path / "books.xml").exists()) == (
            2,
            2,
            False,
        )
        assert (lookup(source, address).returncode, len(asked)) == (1, 5)
        lookup(source, address, "--again")
    assert ([one["query"] for one in asked[4:]], len(models(tmp_path / "books.xml")[0])) == (
        ["isbn=9794000000023"] * 2,
        1,
    )


def test_a_redirect_is_not_followed(file):
    with replaying(lambda _: (302, {"Location": "/elsewhere"})) as (address, asked):
        done = lookup(file("9794000000016"), address)
    assert (done.returncode, "moved to /elsewhere" in done.err, len(asked)) == (2, True, 1)


def test_a_sets_isbn_needs_a_volume_and_private_cells_stay_out(file, tmp_path):
    source = file("ISBN,書名,巻次,備考\n9794000000016,雪の町,下,非公開のメモ\n9794000000016,,,\n")
    with replaying(lambda _: reply((1, "上"), (2, "下"))) as (address, asked):
        done = lookup(source, address, "--config", file('private = ["備考"]', "m.toml"))
    written = (tmp_path / "books.xml").read_text()
    assert ([record.id for record in models(tmp_path / "books.xml")[0]], "is on several books" in done.err) == (
        ["2"],
        True,
    )
    assert ("非公開" in written, "KH1" in written, "雪" in repr(asked)) == (False, False, False)


def test_jp_numbers_and_a_reply_of_another_book(file):
    with replaying(lambda _: reply((1, ""))) as (address, asked):
        done = lookup(file("JP番号\n99000001\n99000002\n"), address)
    assert (asked[0]["query"], "2 rows: 1 found" in done.err) == ("jpno=99000001", True)


def test_a_service_that_speaks_only_marcxml(file, tmp_path):
    mokuroku.build(
        file("ID,書名,ISBN,配架場所\n7,雪の町,9794000000016,他館"),
        tmp_path / "theirs",
        config=file("site = false", "m.toml"),
    )
    with served(tmp_path / "theirs") as client:
        done = lookup(file("ISBN,配架場所\n9794000000016,一般"), f"{client.base_url}/sru")
    (record,), _ = models(tmp_path / "books.xml")
    assert (done.returncode, record.title, [copy.location for copy in record.copies]) == (0, "雪の町", ["一般"])
