"""Every constraint of DSP, with data that meets it and data that does not."""

import pyshacl
import pytest
import rdflib

import mokuroku
from marc_text import messages
from mokuroku.profiles.choice import named
from mokuroku.profiles.shacl.compiler import compile_dsp

PREFIXES = """@prefix : <http://e.example/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix dcam: <http://purl.org/dc/dcam/> . @prefix dct: <http://purl.org/dc/terms/> .
"""
E, XSD = "http://e.example/", "http://www.w3.org/2001/XMLSchema#"


def tag(name, *inside, **attributes):
    return f"<{name}{''.join(f' {key}={value!r}' for key, value in attributes.items())}>{''.join(inside)}</{name}>"


def dsp(*templates):
    return tag("DescriptionSetTemplate", *templates, xmlns="http://dublincore.org/xml/dc-dsp/2008/03/31")


def template(name, *statements, classed=True, **attributes):
    return tag("DescriptionTemplate", tag("ResourceClass", E + name) * classed, *statements, ID=name, **attributes)


def statement(*inside, name="p", **attributes):
    return tag("StatementTemplate", tag("Property", E + name), *inside, **attributes)


def literal(*inside, **attributes):
    return statement(tag("LiteralConstraint", *inside), type="literal", **attributes)


def resource(*inside, **attributes):
    return statement(tag("NonLiteralConstraint", *inside, **attributes), type="nonliteral")


def occurs(name, how):
    return tag(name + "Occurrence", how)


def strings(*inside, **attributes):
    return tag("ValueStringConstraint", *inside, **attributes)


SES, VES = "SyntaxEncodingScheme", "VocabularyEncodingScheme"
NAMED = statement(name="name", minOccurs="1")
TAGGED = occurs("Language", "mandatory")

# name: the statements of template A, what may be said of an A, what may not, and part of the finding.
STATEMENTS = {
    "closed": (statement(), ":p 1", ":q 1", "is not part of"),
    "minOccurs": (statement(minOccurs="2"), ":p 1, 2", ":p 1", "at least 2 times"),
    "maxOccurs": (statement(maxOccurs="2"), ":p 1, 2", ":p 1, 2, 3", "at most 2 times"),
    "infinity": (statement(minOccurs="1", maxOccurs="infinity"), ":p 1, 2, 3", "a :A", "is missing"),
    "literal": (statement(type="literal"), ":p 1", ":p :x", "must be text"),
    "nonliteral": (statement(type="nonliteral"), ":p :x", ":p 1", "must be a resource"),
    "property list": (statement(tag("Property", E + "q"), maxOccurs="1"), ":q 1", ":p 1; :q 2", "only once"),
    "SubPropertyOf": (
        tag("StatementTemplate", tag("SubPropertyOf", "http://purl.org/dc/elements/1.1/date"), type="literal"),
        "dct:issued 1; dct:date 2",
        "dct:issued :x",
        "must be text",
    ),
    "LiteralOption": (literal(tag("LiteralOption", "a")), ':p "a"', ':p "a"@en', 'must be "a"'),
    "LiteralOption lang": (literal(tag("LiteralOption", "a", lang="ja")), ':p "a"@ja', ':p "a"', '"a"@ja'),
    "LiteralOption SES": (literal(tag("LiteralOption", "1", SES=XSD + "integer")), ":p 1", ':p "1"', "xsd:integer"),
    "language mandatory": (literal(TAGGED), ':p "a"@ja', ':p "a"', "needs a language tag"),
    "language disallowed": (literal(occurs("Language", "disallowed")), ':p "a", 1', ':p "a"@ja', "no language tag"),
    "language list": (literal(tag("Language", "ja")), ':p "a", "b"@ja-Kana', ':p "a"@en', "ja, or none"),
    "language list mandatory": (
        literal(TAGGED, tag("Language", "ja")),
        ':p "a"@ja',
        ':p "a"',
        "needs the language tag ja",
    ),
    "SES mandatory": (literal(occurs(SES, "mandatory")), ":p 1", ':p "a"', "needs a datatype"),
    "SES disallowed": (literal(occurs(SES, "disallowed")), ':p "a", "b"@ja', ":p 1", "no datatype"),
    "SES list": (literal(tag(SES, XSD + "date")), ':p "a", "2020-01-02"^^xsd:date', ":p 1", "xsd:date, or have no"),
    "SES list mandatory": (
        literal(occurs(SES, "mandatory"), tag(SES, XSD + "date")),
        ':p "2020-01-02"^^xsd:date',
        ':p "yesterday"^^xsd:date',
        "valid value of type xsd:date",
    ),
    "ValueClass": (
        resource(tag("ValueClass", E + "C"), tag("ValueClass", E + "D")),
        ":p [a :D]",
        ":p [a :E]",
        "of the class",
    ),
    "URI mandatory": (resource(occurs("ValueURI", "mandatory")), ":p :x", ":p []", "needs a URI"),
    "URI disallowed": (resource(occurs("ValueURI", "disallowed")), ":p []", ":p :x", "no URI"),
    "URI list": (resource(tag("ValueURI", E + "x")), ":p :x, []", ":p :y", "must be <http://e.example/x>"),
    "VES mandatory": (resource(occurs(VES, "mandatory")), ":p [dcam:memberOf :v]", ":p []", "must name its vocabulary"),
    "VES disallowed": (resource(occurs(VES, "disallowed")), ":p []", ":p [dcam:memberOf :v]", "no vocabulary"),
    "VES list": (resource(tag(VES, E + "v")), ":p [dcam:memberOf :v], []", ":p [dcam:memberOf :w]", "memberOf <http"),
    "value strings min": (resource(strings(minOccurs="1")), ':p [rdf:value "a"]', ":p []", "at least 1 value strings"),
    "value strings max": (resource(strings(maxOccurs="0")), ":p []", ':p [rdf:value "a"]', "at most 0 value strings"),
    "value string form": (
        resource(strings(TAGGED)),
        ':p [rdf:value "a"@ja]',
        ':p [rdf:value "a"]',
        "needs a language tag",
    ),
    "several value strings": (
        resource(strings(TAGGED, tag("Language", "ja"), minOccurs="1"), strings(TAGGED, tag("Language", "en"))),
        ':p [rdf:value "a"@ja, "b"@en]',
        ':p [rdf:value "b"@en]',
        "each needs the language tag ja",
    ),
    "no reference": (resource(), ":p [a :C]", ":p [:name 1]", "may not be described further"),
    "alternatives": (
        literal(TAGGED) + resource(occurs("ValueURI", "mandatory")),
        ':p "a"@ja, :x',
        ':p "a"',
        "must be text and needs a language tag; or else it must be a resource, not text and needs a URI",
    ),
    "alternative's count": (
        literal(TAGGED, minOccurs="1") + resource(),
        ':p "a"@ja',
        ":p :x",
        "needs a language tag) is missing",
    ),
}
CASES = {
    name: (dsp(template("A", rules)), f":a a :A; {good} .", f":a a :A; {bad} .", said)
    for name, (rules, good, bad, said) in STATEMENTS.items()
}
TO_B = resource(descriptionTemplateRef="B")
CASES |= {
    "reference": (
        dsp(template("A", TO_B), template("B", NAMED)),
        ":a a :A; :p [a :B; :name 1].",
        ":a a :A; :p [a :B].",
        "B: <http://e.example/name> is missing",
    ),
    "reference needs a description": (
        dsp(template("A", TO_B), template("B", NAMED)),
        ":a a :A.",
        ":a a :A; :p :x.",
        "of the class",
    ),
    "reference may be bare": (
        dsp(template("A", TO_B), template("B")),
        ":a a :A; :p :x.",
        ":a a :A; :p [:q 1].",
        "of the class",
    ),
    "reference to no class": (
        dsp(template("A", TO_B), template("B", NAMED, classed=False, standalone="no")),
        ":a a :A; :p [:name 1].",
        ":a a :A; :p [].",
        "B: <http://e.example/name> is missing",
    ),
    "recursion": (
        dsp(template("B", NAMED, TO_B, classed=False)),
        ":a :name 1; :p :b. :b :name 2; :p :a.",
        ":a :name 1; :p [:p :a].",
        "is missing",
    ),
    "standalone no": (
        dsp(template("A", TO_B), template("B", standalone="no")),
        ":a a :A; :p [a :B].",
        ":b a :B.",
        "only as the value",
    ),
    "two classes": (
        dsp(template("A", tag("ResourceClass", E + "C"), NAMED)),
        ":a a :C; :name 1.",
        ":a a :C.",
        "is missing",
    ),
}
BEYOND_CORE = {
    "unbound": (dsp(template("A")), ":a a :A.", ":a a :A. :b a :B.", "no template of profile describes"),
    "subclass": (
        dsp(template("A")),
        ":a a :B. :B rdfs:subClassOf :A.",
        ":a a :B. :B rdfs:subClassOf :C.",
        "no template",
    ),
    "bound twice": (dsp(template("A"), template("B")), ":a a :A.", ":a a :A, :B.", "more than one template: A, B"),
    "descriptions min": (
        dsp(template("A"), template("B", minOccurs="1")),
        ":b a :B.",
        ":a a :A.",
        "description of B is missing",
    ),
    "descriptions max": (
        dsp(template("A", maxOccurs="1")),
        ":a a :A.",
        ":a a :A. :b a :A.",
        "only once; a file is one",
    ),
    "standalone yes": (
        dsp(template("A", standalone="yes"), template("B", statement())),
        ":a a :A.",
        ":b a :B; :p [a :A].",
        "may not be a value",
    ),
    "one value twice": (
        dsp(template("A", statement(tag("Property", E + "q"), maxOccurs="1"))),
        ":a a :A; :p 1.",
        ":a a :A; :p 1; :q 1.",
        "only once",
    ),
    "the data's sub-property": (
        dsp(template("A", tag("StatementTemplate", tag("SubPropertyOf", E + "p"), minOccurs="1"))),
        ":a a :A; :q 1. :q rdfs:subPropertyOf :p.",
        ":a a :A.",
        "is missing",
    ),
}


@pytest.mark.parametrize("engine", ["fast", "pyshacl"])
@pytest.mark.parametrize("name", CASES | BEYOND_CORE)
def test_a_constraint_passes_and_fails(file, name, engine):
    profile, good, bad, said = (CASES | BEYOND_CORE)[name]
    passing, failing = (
        mokuroku.validate(file(PREFIXES + data), profile=file(profile, "profile.xml"), engine=engine)
        for data in (good, bad)
    )
    assert (passing.records, passing.valid) == ((), 1)
    assert (failing.invalid, len(messages(failing))) == (1, 1)
    assert said in messages(failing)[0]


@pytest.mark.parametrize("name", CASES)
def test_the_printed_shapes_give_the_same_verdicts_in_another_tool(file, name):
    profile, good, bad, _ = CASES[name]
    turtle = compile_dsp(named(str(file(profile, "profile.xml"))).for_material("book")).turtle
    shapes = rdflib.Graph().parse(data=turtle)
    assert [
        pyshacl.validate(rdflib.Graph().parse(data=PREFIXES + data), shacl_graph=shapes)[0] for data in (good, bad)
    ] == [True, False]


def test_what_the_shapes_cannot_say_is_named_in_them(file):
    profile = dsp(template("A", statement(tag("Property", E + "q"), maxOccurs="1"), standalone="yes", maxOccurs="1"))
    turtle = compile_dsp(named(str(file(profile, "profile.xml"))).for_material("book")).turtle
    remarks = " ".join(line for line in turtle.splitlines() if line.startswith("#"))
    assert all(
        words in remarks
        for words in ("counts twice", "exactly one template", "how many descriptions", "A may not be a value")
    )


def test_batch_makes_each_record_a_set_of_its_own(file):
    profile, _, two, _ = BEYOND_CORE["descriptions max"]
    assert mokuroku.validate(file(PREFIXES + two), profile=file(profile, "p.xml"), batch=True).valid == 2


@pytest.mark.parametrize(
    ("profile", "said"),
    [
        (dsp(template("A", "\n", statement(minOccurs="2", maxOccurs="1"))), "2: the minimum 2 is above the maximum 1"),
        (dsp(template("A", "\n", resource(descriptionTemplateRef="Z"))), "2: nothing in the profile is called Z"),
        (dsp(template("A", TO_B), "\n", template("B", standalone="yes")), '2: B is standalone="yes"'),
        (dsp(template("A"), "\n", template("A")), "2: the ID A is used twice"),
        (dsp(template("A"), "\n", template("B", tag("ResourceClass", E + "A"))), "2: .* is also the class of A"),
        (dsp(template("A", literal(TAGGED, occurs(SES, "mandatory")))), "both a language and a datatype"),
        (dsp(template("A", literal(TAGGED, tag("LiteralOption", "a")))), "excludes every other"),
        (
            dsp(template("A", resource(occurs("ValueURI", "disallowed"), tag("ValueURI", E)))),
            "disallowed, and yet has a list",
        ),
        (dsp(template("A", statement(tag("SubPropertyOf", E)))), "either Property or one SubPropertyOf"),
        (
            dsp(template("A", statement(tag("LiteralConstraint"), type="nonliteral"))),
            "both as a literal and as a resource",
        ),
        (dsp(template("A", statement(), statement(tag("Property", E + "q")))), "also in the list"),
        (dsp(template("A", literal(tag("Langauge", "ja")))), r"DSP has no Langauge here \(Language\?\)"),
        (dsp(template("A", statement(minOccurs="one"))), "must be whole numbers"),
        (dsp(template("A", statement(name="a b"))), "is not a URI"),
        (dsp(), "describes nothing"),
        (dsp(template("A"))[:-5], "1: the XML is not well-formed"),
        ('<!DOCTYPE d [<!ENTITY x SYSTEM "file:///etc/hostname">]>' + dsp("&x;"), "never read"),
    ],
)
def test_a_contradiction_is_an_error_with_its_place(file, profile, said):
    with pytest.raises(mokuroku.ProfileError, match=f"profile.xml:.*{said}"):
        named(str(file(profile, "profile.xml")))
