"""/reconcile, as OpenRefine and a client from PyPI use it."""

import json

import jsonschema
import pandas
import pytest
import reconciler
import referencing

import mokuroku
from marc_text import authority, book
from serving import served

NAMESAKES = (
    authority("100 1_ $a 森, 次郎, $d 1901-1980", id="1")
    + authority("100 1_ $a 森, 次郎, $d 1955-", id="2")
    + authority("100 1_ $a 櫻井, 學", "400 1_ $a Sakurai, Manabu", id="3")
    + authority("150 __ $a 雪 (気象)", id="4")
    + authority("100 1_ $a 雪亭, 円生 $c 6代目, $d 1862-1922", id="6")
    + authority("100 1_ $a 雪亭, 円生 $c 5代目", id="7")
    + authority("150 __ $a 雪像 (コンピュータ)", id="11")
    + authority("150 __ $a ねこ (猫)", id="12")
    + authority("110 2_ $a 雪見株式会社", id="8")
    + book(
        "245 10 $a 骨の本 / $c フランク・ロウ 著",
        "100 1_ $a Roe, Frank Henry $0 9",
        "653 __ $a 氷",
        "003 JTNDL",
        id="c",
    )
    + book("003 JTNDL", "650 _7 $a 氷 $0 10 $2 ndlsh", "084 __ $a 451.6 $2 njb/9", "084 __ $a 451.6 $2 njb/10", id="d")
    + book("245 00 $a <b>森</b>の本 & 1", "700 1_ $a 森, 次郎", id="a")
    + book(
        "003 JTNDL",
        "245 10 $a 林の話. $n 下",
        "100 1_ $a 森, 次郎 $0 1",
        "250 __ $a 第2版",
        "650 _7 $a コンピュータ $0 5",
        id="b",
    )
)


@pytest.fixture(scope="module")
def client(cases, made_ndc, tmp_path_factory):
    folder = tmp_path_factory.mktemp("reconciled")
    (folder / "namesakes.mrc").write_bytes(NAMESAKES)
    (folder / "a.toml").write_text(f'ndc = "{made_ndc}"\nsite = false\nlang = "en"')
    mokuroku.build([cases / "graph/records.mrk", folder / "namesakes.mrc"], folder / "c", config=folder / "a.toml")
    with served(folder / "c") as found:
        yield found


def candidates(client, text, kind=None, **properties):
    query = {
        "query": text,
        "type": kind,
        "properties": [{"pid": name, "v": value} for name, value in properties.items()],
    }
    return client.post("/reconcile", data={"queries": json.dumps({"q": query})}).json()["q"]["result"]


@pytest.mark.parametrize(
    ("text", "kind", "properties", "first", "is_sure"),
    [
        ("山野花子", "name", {}, "name/p1", True),
        ("やまのはなこ", None, {}, "name/p1", True),
        ("雪村冬子", "name", {}, "name/p1", True),
        ("ﾕｷﾑﾗ ﾌﾕｺ", "name", {}, "name/p1", True),
        ("山野　花子 著", "name", {}, "name/p1", True),
        ("山野花子", "subject", {}, "name/p1", True),
        ("山野", "name", {}, "name/p1", False),
        ("山野花子 (1890-)", "name", {}, "name/p1", False),
        ("山野花子", "name", {"reading": "サンノ ハナコ"}, "name/p1", False),
        ("桜井学", "name", {}, "name/3", True),
        ("Manabu Sakurai", "name", {}, "name/3", True),
        ("森次郎", "name", {}, None, False),
        ("森, 次郎, 1901-", "name", {}, "name/1", True),
        ("森次郎", "name", {"dates": 1955.0}, "name/2", True),
        ("山野花子作・絵", "name", {}, "name/p1", True),
        ("山野花子（著）", "name", {"dates": "不明"}, "name/p1", True),
        ("森次郎", "name", {"dates": "昭和30年生"}, "name/2", True),
        ("森次郎", "name", {"dates": "1901.8.27-1980.9.21"}, "name/1", True),
        ("森次郎", "name", {"dates": "-1980"}, "name/1", True),
        ("[著]山野花子", "name", {}, "name/p1", True),
        ("山野花子 日本語版監修", "name", {}, "name/p1", True),
        ("山野花子氏", "name", {}, "name/p1", True),
        ("桜井学", "name", {"dates": "1632-1704"}, "name/3", False),
        ("雪亭円生", "name", {"dates": "文久2年-大正11年"}, "name/6", True),
        ("六代目雪亭圓生", "name", {}, "name/6", True),
        ("雪亭円生(5代目)", "name", {}, "name/7", True),
        ("雪亭円生 6代目", "name", {}, "name/6", True),
        ("雪見㈱", "name", {}, "name/8", True),
        ("Frank H. Roe", "name", {}, "name/9", False),
        ("骨の本", "book", {"author": "フランク・ロウ"}, "bib/c", True),
        ("氷", "subject", {"scheme": "NDLSH"}, "subject/10", True),
        ("451.6 (NDC10)", "class", {}, "class/ndc10/451.6", True),
        ("NDC9 451.6", "class", {}, "class/ndc9/451.6", True),
        ("451.6", "class", {"scheme": "日本十進分類法 新訂10版"}, "class/ndc10/451.6", True),
        ("K913.6", "class", {}, "class/ndc9/913.6", False),
        ("ISBN-13: 978-4000000000", "book", {}, "bib/first", True),
        ("ISBN978-4-00-000000-0 C0095", "book", {}, "bib/first", True),
        ("4000000004(pbk)", "book", {}, "bib/first", True),
        ("氷", "subject", {}, "subject/10", True),
        ("猫", "subject", {}, "subject/12", False),
        ("コンピューター", "subject", {}, "subject/5", True),
        ("NDC 913.6/ヤ", "class", {"scheme": "NDC"}, "class/ndc9/913.6", True),
        ("(株)若葉社", "publisher", {}, "publisher/91d5e753fb1cffd1", True),
        ("林の話 下巻 第2版", "book", {"author": "森次郎 (1901-)", "isbn": "なし"}, "bib/b", True),
        ("林の話 下", "book", {"author": "森次郎 (1955-)"}, "bib/b", False),
        ("林の話 下", "book", {"author": {"id": "name/2"}}, "bib/b", False),
        ("林の話 下", "book", {"author": "森"}, "bib/b", False),
        ("林の話", "book", {}, "bib/b", False),
        ("雪の町（青空文庫）", "book", {"author": "かわべいちろう、某", "year": "平成31年"}, "bib/namesake", True),
        ("雪のまち", "book", {"publisher": "株式会社若葉社"}, "bib/revised", True),
        ("雪", "subject", {}, "subject/4", False),
        ("913.6", "class", {}, "class/ndc9/913.6", True),
        ("見本の細目", "class", {}, "class/ndc9/913.6", True),
        ("978-4-00-000000-0", "book", {}, "bib/first", True),
        ("雪の町", "book", {}, None, False),
        ("雪の町", "book", {"author": "川辺一郎"}, "bib/namesake", True),
        ("Snow Town", "book", {"author": {"id": "name/p1"}, "year": "2019.2"}, "bib/english", True),
        ("Snow town", "book", {"year": 1999}, "bib/english", False),
        ("雪の町", "work", {"author": "雪村冬子"}, "work/w1", True),
        ("http://localhost:8000/name/p1#agent", None, {}, "name/p1", True),
    ],
)
def test_the_first_candidate_is_a_match_only_if_it_has_no_rival(client, text, kind, properties, first, is_sure):
    found = candidates(client, text, kind, **properties)
    assert [one["match"] for one in found] == [is_sure] + [False] * (len(found) - 1)
    assert found[0]["id"] == first if first else found[0]["score"] == found[1]["score"]


@pytest.mark.parametrize("text", ["", "・", "どこにもない", "(" * 5000, None])
def test_a_cell_that_names_nothing_has_no_candidates(client, text):
    assert candidates(client, text) == []


def test_a_client_from_pypi(client):
    table = pandas.DataFrame(
        {"name": ["雪村冬子", "桜井学"], "title": ["雪の町", "雪のまち"], "by": ["川辺一郎", "山野花子"]}
    )
    address = f"{client.base_url}/reconcile"
    names = reconciler.reconcile(table["name"], type_id="name", reconciliation_endpoint=address)
    books = reconciler.reconcile(
        table["title"], type_id="book", property_mapping={"author": table["by"]}, reconciliation_endpoint=address
    )
    assert [*names["id"], *books["id"]] == ["name/p1", "name/3", "bib/namesake", "bib/revised"]
    assert all(names["match"]) and all(books["match"])


def extended(client, ids, *properties):
    asked = {"ids": ids, "properties": [{"id": name} for name in properties]}
    return client.post("/reconcile", data={"extend": json.dumps(asked)}).json()


def test_data_extension(client):
    rows = extended(client, ["bib/first", "name/p1", "name/none"], "author", "isbn", "variant", "records")["rows"]
    assert {key: {name: cells for name, cells in row.items() if cells} for key, row in rows.items()} == {
        "bib/first": {"author": [{"id": "name/p1", "name": "山野, 花子, 1950-"}], "isbn": [{"str": "9784000000000"}]},
        "name/p1": {"variant": [{"str": "雪村, 冬子"}], "records": [{"int": 3}]},
        "name/none": {},
    }


def test_each_address_in_the_manifest_answers(client):
    manifest = client.get("/reconcile").json()

    def ids(service, key="result", **given):
        return [
            one["id"] for one in client.get(service["service_url"] + service["service_path"], params=given).json()[key]
        ]

    assert ids(manifest["suggest"]["entity"], prefix="ゆきむ") == ["name/p1"]
    assert ids(manifest["suggest"]["type"], prefix="分類") == ["class"]
    assert ids(manifest["suggest"]["property"], prefix="isb") == ["isbn"]
    assert "dates" in ids(manifest["extend"]["propose_properties"], "properties", type="name")
    preview = client.get(manifest["preview"]["url"].replace("{{id}}", "bib%2Fa"))
    assert "&lt;b&gt;森&lt;/b&gt;の本 &amp; 1" in preview.text
    assert "frame-ancestors" not in preview.headers["content-security-policy"]


def test_the_answers_meet_the_published_schemas(client, corpus):
    schemas = {path.name: json.loads(path.read_text()) for path in (corpus / "schemas/reconciliation").iterdir()}

    def beside(address):
        """The manifest's schema also names one of Swagger's, for a part that ours has not."""
        return referencing.Resource.from_contents(schemas[address.rpartition("/")[2]], referencing.jsonschema.DRAFT7)

    answers = {
        "manifest.json": client.get("/reconcile").json(),
        "reconciliation-result-batch.json": {"q": {"result": candidates(client, "雪の町")}},
        "suggest-entities-response.json": client.get("/reconcile/suggest/entity?prefix=雪").json(),
        "data-extension-response.json": extended(client, ["bib/first", "name/p1"], "author", "year", "records"),
    }
    for name, answer in answers.items():
        validator = jsonschema.Draft7Validator(schemas[name], registry=referencing.Registry(retrieve=beside))
        assert [error.message for error in validator.iter_errors(answer)] == [], name


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"queries": "["}, "queries: it is not JSON"),
        ({"queries": '{"q": "\\ud800"}'}, "queries: it is not JSON"),
        ({"queries": '{"q": {"query": "x", "type": "Q5"}}'}, "Q5 is not one of name, subject"),
        ({"queries": json.dumps({str(number): {} for number in range(101)})}, "at most 100 queries"),
        ({"extend": '{"ids": [], "properties": [{"id": "P31"}]}'}, "P31 is not one of uri"),
    ],
)
def test_a_wrong_request_is_told_why(client, given, cause):
    answer = client.post("/reconcile", data=given)
    assert (answer.status_code, cause in answer.json()["message"]) == (400, True)
