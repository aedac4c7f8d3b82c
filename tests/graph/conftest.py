import pytest

import mokuroku
from serving import served

NDC = """
@prefix ndc9: <http://jla.or.jp/data/ndc9#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
ndc9:91 skos:prefLabel "日本文学"@ja ; rdfs:label "日本文学（綱目）" ; skos:broader ndc9:9 .
ndc9:910 skos:prefLabel "日本文学"@ja ; skos:broader ndc9:91 .
ndc9:913 skos:prefLabel "見本の目"@ja, "A sample section"@en ; rdfs:label "日本文学--見本の目" ; skos:broader ndc9:910 .
ndc9:913.6 skos:prefLabel "見本の細目"@ja ; rdfs:label "日本文学--見本の目--見本の細目" ; skos:broader ndc9:913 .
ndc9:913.7 skos:prefLabel "（見本の索引語）"@ja ; skos:broader ndc9:913 .
"""
"""In the form of JLA's data, with made-up names."""


@pytest.fixture(scope="session")
def made_ndc(tmp_path_factory):
    (path := tmp_path_factory.mktemp("ndc") / "ndc.ttl").write_text(NDC)
    return path


@pytest.fixture(scope="session")
def case_catalog(cases, made_ndc, tmp_path_factory):
    folder = tmp_path_factory.mktemp("graph")
    (folder / "mokuroku.toml").write_text(f'ndc = "{made_ndc}"\nlang = "ja"')
    mokuroku.build(cases / "graph/records.mrk", folder / "catalog", config=folder / "mokuroku.toml")
    return folder / "catalog"


@pytest.fixture(scope="session")
def case_server(case_catalog):
    with served(case_catalog, "--lang", "en") as client:
        yield client


@pytest.fixture
def built(file, tmp_path, without_reference_pages):
    """Builds a catalogue of some records, and returns a function that asks it a query."""

    def build(records, settings="", name="records"):
        mokuroku.build(file(records, name), tmp_path / "catalog", config=file(settings, "mokuroku.toml"))
        return ask

    def ask(query):
        with mokuroku.open_catalog(tmp_path / "catalog") as catalog:
            rows = [[str(term).removeprefix("http://localhost:8000/") for term in row] for row in catalog.query(query)]
        return sorted(row[0] if len(row) == 1 else tuple(row) for row in rows)

    return build
