"""What is said of the catalogue as a whole: its counts, its schemes of headings, and the rules that its records break."""

from collections.abc import Callable
from typing import NamedTuple

from mokuroku.catalog.contents import Contents
from mokuroku.catalog.tables.headings import Summary
from mokuroku.catalog.tables.lists import IN_SCHEME
from mokuroku.model.iris import COUNTS_PATH, RULES_PATH, SCHEMES_PATH, segment, unescaped
from mokuroku.model.message import Message
from mokuroku.model.namespaces import DCTERMS, RDFS, SCHEMA, SKOS, TYPE, XSD
from mokuroku.readers import ndc
from mokuroku.report.formats import rule_in_words
from mokuroku.resources.kind import Kind, Made
from mokuroku.writers.graph import IRI, PLAIN, Node, Statement
from mokuroku.writers.group_graph import count
from mokuroku.writers.gzip_members import packed_triples
from mokuroku.writers.rdf import ntriples

JLA_CREDIT = Message(
    "The names and the arrangement of NDC's classes are from the Japan Library Association's NDC Linked Data (CC BY).",
    "NDC の分類項目名と階層は、日本図書館協会の NDC Linked Data (CC BY) によります。",
)
_MOST_LISTED = 100
_COMMONEST = {
    "name": ("names", Message("Names with the most records", "資料の多い著者")),
    "subject": ("subjects", Message("Subjects with the most records", "資料の多い件名")),
    "publisher": ("publishers", Message("Publishers with the most records", "資料の多い出版者")),
    "series": ("series", Message("Series with the most records", "資料の多いシリーズ")),
    "work": ("works", Message("Works with the most versions", "版の多い著作")),
}
_DAYS = Message("The latest days on which records changed", "書誌の変更があった最近の日")
_YEARS = Message("Records for each year", "出版年ごとの件数")


class Line(NamedTuple):
    """One thing that is counted."""

    label: str | Message
    size: int
    path: str = ""  # of its page
    anchor: str = ""


class Section(NamedTuple):
    anchor: str
    title: Message
    lines: list[Line]


class Described(NamedTuple):
    title: Message
    sections: list[Section]
    nodes: list[Node]


def describe(contents: Contents, path: str) -> Described | None:
    """Return what one of the summaries has on its page and in its RDF."""
    return _DESCRIBERS[path](contents) if path in _DESCRIBERS else None


def scheme_iri(scheme: str, base: str) -> str:
    return f"{base}{SCHEMES_PATH}#{segment(scheme)}"


def _counts(contents: Contents) -> Described:
    base, title = contents.settings.base_uri, Message("Counts", "件数")
    described = Described(title, [], [(base + COUNTS_PATH, _labels(title))])

    def add(anchor: str, title: Message, items: list[tuple[Line, str, str]]) -> None:
        """Add a list. Each line comes with the value that it counts, and that value's form."""
        iri = f"{base}{COUNTS_PATH}#{anchor}"
        said = [(TYPE, SCHEMA + "ItemList", IRI), *_labels(title)]
        described.sections.append(Section(anchor, title, [line for line, _, _ in items]))
        described.nodes.append((iri, said))
        for number, (line, value, form) in enumerate(items, 1):
            said.append((SCHEMA + "itemListElement", f"{iri}{number}", IRI))
            described.nodes.append((f"{iri}{number}", [(SCHEMA + "item", value, form), count(line.size)]))

    for folder, (anchor, its_title) in _COMMONEST.items():
        commonest, fragment = contents.headings.commonest(folder, _MOST_LISTED), "#agent" if folder == "name" else ""
        add(
            anchor,
            its_title,
            [(Line(label, uses, path), base + path + fragment, IRI) for path, label, uses in commonest],
        )
    years = [(year, size) for year, size in contents.lists.sizes("browse/years/").items() if year.isdecimal()]
    add(
        "years", _YEARS, [(Line(year, size, f"browse/years/{year}"), year, XSD + "gYear") for year, size in years[::-1]]
    )
    add(
        "days", _DAYS, [(Line(day, size), day, XSD + "date") for day, size in contents.change_days.latest(_MOST_LISTED)]
    )
    return described


def _schemes(contents: Contents) -> Described:
    base, title = contents.settings.base_uri, Message("Classifications and lists of subjects", "分類表と件名標目表")
    lines, nodes = [], [(base + SCHEMES_PATH, _labels(title))]
    for anchor, size in contents.lists.sizes(IN_SCHEME).items():
        code = unescaped(anchor)
        said = [(TYPE, SKOS + "ConceptScheme", IRI), (RDFS + "label", code.upper(), PLAIN), count(size)]
        if source := contents.classes.edition_that_names(code):
            said.append((DCTERMS + "source", ndc.iri_of(source), IRI))
            said += _labels(JLA_CREDIT, DCTERMS + "rights")
        lines.append(Line(code.upper(), size, anchor=anchor))
        nodes.append((f"{base}{SCHEMES_PATH}#{anchor}", said))
    return Described(title, [Section("", Message("Headings in each", "標目の数"), lines)], nodes)


def _rules(contents: Contents) -> Described:
    """Give each shape that a finding names its rule. The profile says the rest of a shape."""
    base, title = contents.settings.base_uri, Message("Rules that records break", "指摘のあった規則")
    lines, said = [], {base + RULES_PATH: _labels(title)}
    for shape, rule, size in contents.results.counts():
        is_ours, words = shape.startswith(f"{base}{RULES_PATH}#"), rule_in_words(rule)
        about = [(SKOS + "notation", rule, PLAIN), count(size), *(_labels(words) if is_ours else ())]
        said.setdefault(shape, []).extend(about)
        lines.append(Line(words, size, anchor=segment(rule) if is_ours else ""))
    return Described(
        title, [Section("", Message("Records for each", "該当するレコードの数"), lines)], list(said.items())
    )


def _labels(text: Message, predicate: str = RDFS + "label") -> list[Statement]:
    return [(predicate, text.ja, "@ja"), (predicate, text.en, "@en")]


def _make(contents: Contents, path: str) -> Made:
    triples = ntriples(_DESCRIBERS[path](contents).nodes).encode()
    return Made(Summary(path, KIND.folder, None, "", "", "", "", 0, 0), packed_triples(triples))


_DESCRIBERS: dict[str, Callable[[Contents], Described]] = {
    COUNTS_PATH: _counts,
    SCHEMES_PATH: _schemes,
    RULES_PATH: _rules,
}
PATHS = tuple(_DESCRIBERS)
KIND = Kind("summary", _make)
