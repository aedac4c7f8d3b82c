"""The product against the paper that it implements."""

import re

import pytest
import rdflib

import mokuroku
import paper
from marc_text import findings, iso, messages
from mokuroku.profiles.ncr import vocabulary


@pytest.fixture
def figure_6_as_marc(shared, file):
    title, other, by, place, publisher, date, pages, size, isbn, price = re.split(
        r" [:/;] |\. -- |, (?=\d)|\s+ISBN ", paper.figure_6(shared).replace("ズ\n", "ズ")
    )
    return file(
        iso(
            f"020 __ $a {isbn} : $c {price}",
            f"245 00 $a {title} : $b {other} / $c {by}.",
            f"260 __ $a {place} : $b {publisher}, $c {date}.",
            f"300 __ $a {pages} ; $c {size}.",
        )
    )


def test_every_area_and_element_of_table_1_has_a_term(shared):
    ontologies = [vocabulary.ontology(chapter) for chapter in (1, 2)]
    labels = {term.label.ja for ontology in ontologies for term in ontology.terms.values()}
    rows = [
        re.sub(r"（(任意規定による事項|使用しない)）", "", row).replace(", ", ",").replace("の ISSN", "のISSN")
        for row in paper.table_1(shared)
    ]
    names = {name.replace("（", "(").replace("）", ")") for row in rows if "製作" not in row for name in row.split()}
    assert len(names) == 38  # 8 areas, 26 elements outside 製作項目, and 4 names of chapter 2's own
    assert names <= labels
    assert {"製作地", "製作者", "製作年"} <= labels


@pytest.mark.parametrize("engine", ["fast", "pyshacl"])
def test_figure_10_passes_level_1_exactly_and_fails_without_its_title(shared, file, engine):
    figure = paper.figure_10(shared)
    assert mokuroku.validate(file(figure), level=1, exact=True, engine=engine).valid == 1
    for element in ("titleProper", "titleAndStatementOfResponsibilityArea"):
        without = re.sub(f"<n1:{element}>.*</n1:{element}>", "", figure, flags=re.DOTALL)
        report = mokuroku.validate(file(without), level=1, exact=True, engine=engine)
        assert messages(report) == ["NCR 2.1.1 本タイトル (title proper) is missing; expected in n1:titleProper"]


def test_figure_10_lacks_place_and_size_at_level_2(shared, file):
    assert findings(mokuroku.validate(file(paper.figure_10(shared)))) == [("error", "2.4.1"), ("error", "2.5.3")]


def test_the_book_of_figure_6_prints_as_figure_6(shared, figure_6_as_marc):
    printed = mokuroku.convert(figure_6_as_marc, "isbd").text
    assert printed == paper.figure_6(shared).replace("ズ\n", "ズ").replace("\n\n", "\n") + "\n"


def test_the_book_of_figure_6_at_level_1_has_the_structure_of_figure_10(shared, figure_6_as_marc):
    def structure(graph):
        return sorted((graph.value(s, rdflib.RDF.type), p, graph.value(o, rdflib.RDF.type) or "") for s, p, o in graph)

    ours = mokuroku.convert(figure_6_as_marc, level=1).to_graph()
    assert structure(ours) == structure(rdflib.Graph().parse(data=paper.figure_10(shared), format="xml"))
    assert {"関下稔,中川涼司編著", "2010.6"} <= {str(value) for value in ours.objects()}
