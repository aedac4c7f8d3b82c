import re
from collections import Counter

import pytest
import rdflib
from lxml import etree

import mokuroku


def bare(path):
    return etree.parse(path).findtext(".//{*}recordData").strip()


def test_every_real_record_has_its_material_and_ndls_id(corpus):
    records = {record.id: record for record in mokuroku.read(corpus / "dcndl")}
    digitised = {"000000010774-d3377584", "R100000039-I001413988"}
    assert records.keys() - digitised == {path.stem[1:] for path in (corpus / "dcndl").iterdir()} - {
        "000000010774",
        "001413988",
    }
    assert Counter(record.material for record in records.values()) == {
        "book": 15,
        "serial": 4,
        "image": 3,
        **dict.fromkeys(("microform", "braille", "video", "sound", "map", "score"), 1),
    }


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        (
            "I000009423883",
            "集合知プログラミング / Toby Segaran 著 ; 當山仁健, 鴨澤眞夫 訳. -- 東京 : オライリー・ジャパン ; 東京 : オーム社 (発売), 2008.7. -- 361p ; 24cm",
        ),
        (
            "I025478296",
            "定義 [地図資料]. [2014]. -- 1:25000 ; ユニバーサル横メルカトル図法. -- [つくば] : 国土地理院, 2014.6. -- 地図 1枚 : 色刷 ; 46×58cm"
            ". -- (2万5千分1地形図 ; 仙台 6号-2)",
        ),
    ],
)
def test_real_records_as_isbd(corpus, name, expected):
    assert next(mokuroku.read(corpus / f"dcndl/{name}.xml")).to_isbd().splitlines()[0] == expected


def test_headings_have_the_uris_that_marc_would_give(corpus):
    graph = mokuroku.convert(corpus / "dcndl/I025478296.xml").to_graph()
    assert {
        str(value).removeprefix("http://localhost:8000/")
        for value in graph.objects(None, rdflib.DCTERMS.creator | rdflib.DCTERMS.subject)
    } == {
        "name/00263543#agent",
        "subject/00632254",
        "class/ndlc/YG1-Z",
        "class/ndc9/291.23",
    }


def test_bare_unescaped_and_harvested_forms_give_the_same_result(corpus, file):
    paths = sorted((corpus / "dcndl").iterdir())[:5]
    documents = [bare(path) for path in paths]
    inside = "".join(re.sub(r"</?rdf:RDF[^>]*>", "", document) for document in documents)
    forms = [
        "<OAI-PMH>"
        + "".join(f"<record><header/><metadata>{document}</metadata></record>" for document in documents)
        + "</OAI-PMH>",
        "<response>"
        + "".join(f"<recordData><![CDATA[{document}]]></recordData>" for document in documents)
        + "</response>",
        re.match(r"<rdf:RDF[^>]*>", documents[0])[0] + inside + "</rdf:RDF>",
    ]
    assert [mokuroku.convert(file(form)).text for form in forms] == [mokuroku.convert(paths).text] * 3
