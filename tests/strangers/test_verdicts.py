"""Stock SHACL engines, given only the published dump and shapes, come to our verdict on every record."""

import os
import re
import tempfile
from pathlib import Path

import pyshacl
import pytest
import rdflib
from hypothesis import given, settings
from hypothesis import strategies as st

import mokuroku
from marc_text import PHYSICAL, PUBLISHED, TITLE, authority, book, iso
from mokuroku.model.iris import record_path
from published import BASE, by_pyshacl, by_shacl, document, dump_and_shapes, invalid

ENGINES = (by_shacl, by_pyshacl)
IS_THOROUGH = bool(os.environ.get("MOKUROKU_ALL_ENGINES"))
LARGE_SHEETS = ("sheets/aozora.csv", "sheets/cinii-books.tsv", "sheets/ndl-digital.csv")
OTHER_RECORDS = (
    *(
        "japanmarc",
        "dcndl",
        "marc21",
        "marc21-japanese",
        "services/cinii*",
        "services/*opensearch*",
        "services/openbd*",
    ),
    *("sheets/enju*", "sheets/school*"),
)


def built(files, folder, text="", **options):
    """Return the catalogue, with the paths of the records that we find invalid."""
    (config := folder / "mokuroku.toml").write_text(f"site = false\nembedded_store = false\n{text}")
    report = mokuroku.build(files, folder / "catalog", config=config, **options)
    with mokuroku.open_catalog(folder / "catalog") as opened:
        paths = {record_path(record.id) for record in opened}
    claiming = set(
        re.findall(
            f"<{BASE}(bib/[^>]+)> <http://purl.org/dc/terms/conformsTo>",
            document(folder / "catalog", "dumps/catalog.nt.gz"),
        )
    )
    reported = {record_path(record.id) for record in report.records if record.status == "invalid"}
    assert paths - claiming <= reported
    return folder / "catalog", paths - claiming


def assert_engines_agree(catalog, ours, engines=ENGINES):
    published = dump_and_shapes(catalog)
    assert [invalid(engine(*published)) ^ ours for engine in engines] == [set()] * len(engines)


@pytest.mark.parametrize("level", [1, 2, 3])
def test_on_the_corpus(corpus, sample, tmp_path, level):
    files = [sample, *(path for pattern in OTHER_RECORDS for path in sorted(corpus.glob(pattern)))]
    catalog, ours = built(files, tmp_path, level=level)
    assert len(ours) > 10
    assert_engines_agree(catalog, ours)


@pytest.mark.parametrize("level", [1, 2, 3] if IS_THOROUGH else [2])
def test_on_the_ten_thousand_rows(corpus, tmp_path, level):
    """These take minutes, so pySHACL and the other levels have them only with MOKUROKU_ALL_ENGINES=1."""
    catalog, ours = built([corpus / name for name in LARGE_SHEETS], tmp_path, level=level)
    assert len(ours) > 1000
    assert_engines_agree(catalog, ours, ENGINES if IS_THOROUGH else ENGINES[:1])


KINDS = [*(f"n{code}m" for code in "acegjkmprt"), "nas", "naa", "nac"]
FORMS = [[], ["007 fb"], ["007 he bmb"], ["007 cr"]]
FIELDS = [
    *(TITLE, "245 00 $c 山田 著", "245 00 $a 雪 = $b Snow $h 録音資料", PUBLISHED, PHYSICAL),
    *(
        "260 __ $a 東京",
        "260 __ $b 青空書房, $c 2019, $c 2020",
        "264 _0 $c 1899",
        "300 __ $a 1 online resource",
        "300 __ $c 19cm",
    ),
    *(
        "250 __ $a 2版",
        "250 __ $a 改訂版",
        "255 __ $a 1:25000",
        "362 0_ $a 1号-",
        "490 0_ $a 青空文庫",
        "800 1_ $a 山田 $t 全集",
    ),
    *(
        "500 __ $a 博士論文",
        "502 __ $a 青空大学",
        "020 __ $a 9794000000017",
        "041 1_ $a jpn $h eng",
        "100 1_ $a 山田, 花子",
    ),
]
RECORDS = st.tuples(
    st.sampled_from(KINDS), st.sampled_from(FORMS), st.lists(st.sampled_from(FIELDS), max_size=7, unique=True)
)
RULES = st.dictionaries(
    st.sampled_from(
        [
            "2.4.1",
            "2.4.2",
            "2.5.3",
            "2.1.5",
            "2.2",
            "2.8.1",
            "3.4.2",
            "4.3.1",
            "13.5.1",
            "008-missing",
            "field-repeated",
        ]
    ),
    st.sampled_from(["error", "warning", "off"]),
    max_size=3,
)


@settings(max_examples=12)
@given(st.lists(RECORDS, min_size=40, max_size=40), st.integers(1, 3), RULES)
def test_on_generated_records_of_every_material_under_a_librarys_own_rules(records, level, rules):
    planted = [(kind, [], [TITLE, PUBLISHED, PHYSICAL]) for kind in KINDS]
    planted += [("nam", form, [TITLE, PUBLISHED]) for form in FORMS]
    data = b"".join(
        iso(*form, *sorted(fields), id=str(number), kind=kind)
        for number, (kind, form, fields) in enumerate(records + planted)
    )
    with tempfile.TemporaryDirectory() as name:
        (source := Path(name) / "records.mrc").write_bytes(data)
        text = "[rules]\n" + "".join(f'"{rule}" = "{severity}"\n' for rule, severity in rules.items())
        catalog, ours = built(source, Path(name), text, level=level)
        with mokuroku.open_catalog(catalog) as opened:
            assert len({record.material for record in opened}) == 13
        assert_engines_agree(catalog, ours)


LOCAL = 'level = 1\nforbid = ["版表示"]\n[book]\nrequire = ["ISBN"]\n[book.elements.size]\npattern = "^[0-9]+cm$"'
DCTAP = "propertyID,mandatory\ndct:creator,TRUE\ndct:issued,TRUE\n"
SHAPES = """@prefix sh: <http://www.w3.org/ns/shacl#> .
<http://lib.example/Book> a sh:NodeShape ; sh:targetClass <http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#BibliographicDescription> ;
    sh:property [ sh:path <http://purl.org/dc/terms/subject> ; sh:minCount 1 ] ."""


@pytest.mark.parametrize(
    ("name", "profile", "more"),
    [
        ("ours.toml", LOCAL, ""),
        ("ours.csv", DCTAP, ""),
        ("ours.ttl", SHAPES, ""),
        ("", "book-level2", ""),
        ("", "general-level2", 'vocabulary_base = "http://localhost:8000/terms/"'),
        ("", "ncr2018-core", '[rules]\n"#2.5.1" = "error"'),
        ("", "ndl", 'public_findings = false\n[rules]\nreading-missing = "error"\n"2.5.3" = "off"'),
    ],
)
def test_under_other_profiles(sample, file, tmp_path, name, profile, more):
    catalog, ours = built(
        [sample, file(book(id="unread"))], tmp_path, more, profile=file(profile, name) if name else profile
    )
    assert 0 < len(ours) < 58
    assert_engines_agree(catalog, ours)


def test_a_librarys_own_shapes_gain_the_names_of_their_rules(sample, file, tmp_path):
    catalog, _ = built(sample, tmp_path, profile=file(SHAPES, "ours.ttl"))
    shapes = rdflib.Graph().parse(data=document(catalog, "profiles/ours.ttl"))
    assert [str(shapes.value(shape, rdflib.SKOS.notation)) for shape in shapes.subjects(rdflib.SH.path)] == ["Book"]


def test_a_dsp_says_that_it_lacks_the_librarys_own_severities(sample, sample_catalog, tmp_path):
    catalog, _ = built(sample, tmp_path, '[rules]\n"2.4.1" = "off"')
    dsps = (document(one, "profiles/book-level2.xml") for one in (catalog, sample_catalog))
    assert ["without those changes" in dsp for dsp in dsps] == [True, False]


MOVED = 'vocabulary_base = "http://localhost:8000/terms/"'


@pytest.mark.parametrize("setting", ["", MOVED])
@pytest.mark.parametrize(("path", "same_as"), [("dumps/shapes.ttl", None), ("profiles/book-level2.xml", "book-level2")])
def test_what_a_catalogue_publishes_can_be_its_profile(sample, file, tmp_path, setting, path, same_as):
    catalog, _ = built(sample, tmp_path, setting)
    published = file(document(catalog, path), Path(path).name)
    reports = (
        mokuroku.validate(sample, profile=one, config=tmp_path / "mokuroku.toml") for one in (published, same_as)
    )
    theirs, ours = ({record.id for record in report.records if record.status == "invalid"} for report in reports)
    assert theirs == ours >= {"s013", "s014"}


def test_a_table_may_name_the_terms_as_the_catalogue_does(sample, file, tmp_path):
    file("prefix,namespace\nours,http://localhost:8000/terms/ncr1987_1#\n", "namespaces.csv")
    profile = file("propertyID,mandatory\nours:seriesArea,TRUE\n", "series.csv")
    catalog, ours = built(
        file(book(id="alone") + book("490 0_ $a 青空文庫", id="in")), tmp_path, MOVED, profile=profile
    )
    assert ours == {"bib/alone"}
    assert_engines_agree(catalog, ours)


def test_a_users_closed_dsp_stays_closed_and_its_shapes_agree(file, tmp_path):
    exact = (Path(__file__).parents[2] / "dsp/book-level1.xml").read_text("utf-8")
    closed = re.sub(
        r'<\?mokuroku open.*?>|<StatementTemplate minOccurs="0" maxOccurs="0">.*?</StatementTemplate>',
        "",
        exact,
        flags=re.S,
    )
    brief = (TITLE, "260 __ $b 青空書房, $c 2019", "300 __ $a 9p")
    records = (
        iso(*brief, id="brief")
        + iso(*brief, "500 __ $a 限定版", id="noted")
        + book(id="placed")
        + iso(*brief, id="map", kind="nem")
    )
    catalog, ours = built(file(records), tmp_path, profile=file(closed, "ours.xml"))
    assert ours == {"bib/noted", "bib/placed"}
    assert_engines_agree(catalog, ours)


@pytest.mark.parametrize(("more", "said"), [("", "reading-missing"), ("public_findings = false\n", "undisclosed")])
def test_a_check_that_no_shape_can_make_is_named_in_the_dump_and_the_record(file, tmp_path, more, said):
    catalog, _ = built(file(book()), tmp_path, f'{more}[rules]\nreading-missing = "error"')
    assert [f'#failedCheck> "{said}"' in document(catalog, name) for name in ("dumps/catalog.nt.gz", "bib/1.nt")] == [
        True,
        True,
    ]


def test_authorities_have_our_verdicts_too(sample, corpus, file, tmp_path):
    twice = authority("100 1_ $a 山田, 花子", "100 1_ $a 川辺, 一郎", id="twice")
    catalog, _ = built([sample, sample.with_name("authorities.mrk"), corpus / "authority", file(twice)], tmp_path)
    results = by_shacl(*dump_and_shapes(catalog))
    assert invalid(results, "name/") | invalid(results, "subject/") == {"name/twice"}


def test_the_warnings_of_evidence_are_in_the_shapes(cases, tmp_path):
    catalog, _ = built(cases / "profiles/evidence.mrk", tmp_path)
    expected = {(f"bib/{name}", "Warning") for name in ("no-statement", "no-series", "no-original")}
    assert [engine(*dump_and_shapes(catalog)) for engine in ENGINES] == [expected, expected]


def test_all_the_exact_shapes_of_a_level_run_together_and_let_anybodys_property_pass(sample):
    valid = {f"{BASE}bib/{record.id}" for record in mokuroku.read(sample)}
    valid -= {
        f"{BASE}bib/{record.id}" for record in mokuroku.validate(sample, level=1).records if record.status == "invalid"
    }
    shapes = "".join(path.read_text("utf-8") for path in (Path(__file__).parents[2] / "shapes").glob("*-level1.ttl"))
    foreign = "".join(f'<{iri}> <http://lib.example/shelf> "3" .\n' for iri in valid)
    cut = by_shacl(mokuroku.convert(sample, "ntriples", level=1).text + foreign, shapes)
    assert invalid(cut) & {iri.removeprefix(BASE) for iri in valid} == set()
    assert "bib/s001" in invalid(by_shacl(mokuroku.convert(sample, "ntriples").text, shapes))


def test_the_published_shapes_are_well_formed_shacl(sample_catalog):
    shapes = rdflib.Graph().parse(data=document(sample_catalog, "profiles/book-level3.ttl"))
    assert pyshacl.validate(rdflib.Graph(), shacl_graph=shapes, meta_shacl=True)[0]
