"""Which of several records with one ISBN is a row's book."""

from collections import defaultdict

import pytest

from mokuroku.lookup.choosing import Choice, chosen
from mokuroku.settings import Settings

ISBN = "9794000000016"


def hit(id, title="雪の町", kind="ISBN", **elements):
    """A DC-NDL record. One whose id is not a number is another library's."""
    about = f"R100000002-I{id}" if id.isdigit() else id
    material = f'<materialType rdf:resource="t/{elements.pop("material", "Book")}"/>'
    said = "".join(f"<{name}>{text}</{name}>" for name, text in {"title": title, **elements}.items())
    return (
        f'<recordData><rdf:RDF xmlns:rdf="r" xmlns:dcndl="d"><dcndl:BibResource rdf:about="/books/{about}">{said}{material}'
        f'<identifier rdf:datatype="t/{kind}">{ISBN}</identifier></dcndl:BibResource></rdf:RDF></recordData>'
    )


def choose(hits, **row):
    reply = f"<searchRetrieveResponse>{''.join(hits)}</searchRetrieveResponse>".encode()
    return chosen(reply, ("isbn", ISBN), defaultdict(list, {key: [text] for key, text in row.items()}), Settings())


FIRST, REVISED = hit("1", date="1990"), hit("2", edition="改版", date="2020")
DAISY = hit("1", extent="録音ディスク 1枚", description="DAISY version: 2.02")


@pytest.mark.parametrize(
    ("wrong", "right", "row", "evidence"),
    [
        (hit("1", "春の坂", "ErrorISBN"), hit("2"), {}, "no misprint"),
        (hit("1", kind="ErrorISBN"), hit("R100000001-Ia"), {"title": "雪の町"}, "no misprint"),
        (DAISY, hit("2"), {}, "kind of material"),
        (hit("1", material="DAISY"), hit("2"), {}, "kind of material"),
        (hit("1", material="Braille"), hit("2"), {"title": "雪の町"}, "kind of material"),
        (hit("2"), DAISY, {"material": "DAISY"}, "kind of material"),
        (hit("1", extent="3冊"), hit("2", volume="上", extent="200p"), {"title": "雪の町"}, "one volume"),
        (
            hit("1", extent="3冊"),
            hit("2", volume="第2巻", kind="SetISBN"),
            {"title": "雪の町", "volume": "2"},
            "volume",
        ),
        (hit("1", volume="上", kind="SetISBN"), hit("2", extent="2冊", kind="SetISBN"), {}, "its set's"),
        (FIRST, REVISED, {"edition": "改版", "date": "2020"}, "edition"),
        (FIRST, REVISED, {"date": "令和4年"}, "year"),
        (REVISED, FIRST, {"date": "2005"}, "year"),
        (FIRST, hit("R100000001-Ia", edition="改版", date="2020"), {"date": "2020 改版"}, "year"),
    ],
)
def test_the_evidence_chooses_in_any_order_and_the_choice_is_told(wrong, right, row, evidence):
    alone = choose([right], **row).record.id
    for hits in ([wrong, right], [right, wrong]):
        record, (told, *_) = choose(hits, **row)
        assert (record.id, told.en.startswith("of 2 records, chose"), evidence in told.en) == (alone, True, True)


@pytest.mark.parametrize(
    ("hits", "row", "cause"),
    [
        ([FIRST, REVISED], {"title": "雪の町"}, "is on several books"),
        ([hit("1", kind="ErrorISBN")], {}, "only as a wrong ISBN"),
        ([hit("1", "春の坂道", "ErrorISBN")], {"title": "恐竜図鑑"}, "only as a wrong ISBN"),
        ([hit("1", extent="3冊")], {"title": "雪の町", "volume": "下"}, "only for the whole set"),
        ([FIRST], {"edition": "改版", "date": "2020"}, "only for another edition"),
    ],
)
def test_without_evidence_no_record_is_taken(hits, row, cause):
    answer = choose(hits, **row)
    assert not isinstance(answer, Choice) and cause in answer.en


def test_other_libraries_records_of_the_same_book_are_no_choice():
    record, remarks = choose([hit("R100000001-Ia", "雪の町 : 物語", date="1990"), FIRST])
    assert (record.id, remarks) == ("1", [])


@pytest.mark.parametrize(
    ("only", "row", "said"),
    [
        (hit("1", kind="ErrorISBN"), {"title": "雪の町"}, "the title agrees"),
        (DAISY, {}, "is that what you hold?"),
        (FIRST, {"date": "2005"}, "its year is 2005"),
        (FIRST, {"title": "恐竜図鑑"}, "its title is 恐竜図鑑"),
    ],
)
def test_a_lone_record_that_differs_from_its_row_is_taken_with_a_word(only, row, said):
    assert said in choose([only], **row).remarks[0].en
