"""A profile's documentation, in the five parts of DCMI's Singapore Framework. All of it derives from the profile."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from mokuroku.mappings.marc.marc21_table import fields_for
from mokuroku.model.finding import ERROR
from mokuroku.model.message import Message
from mokuroku.model.namespaces import PREFIXES, abbreviated, local_name
from mokuroku.model.record import Area
from mokuroku.model.traits import Trait
from mokuroku.profiles.choice import Profile
from mokuroku.profiles.dsp.model import Dsp, Statement, Template
from mokuroku.profiles.ncr import core2018, vocabulary
from mokuroku.profiles.ncr.levels import ABOVE, ALLOWED, FORBIDDEN, REQUIRED, UNUSED, Demand, NcrProfile
from mokuroku.profiles.ncr.naming import chapter_of
from mokuroku.profiles.shacl.constraints import constraints
from mokuroku.writers import graph
from mokuroku.writers.isbd import isbd
from mokuroku.writers.rdf import syntaxes

PARTS = (
    Message("Functional requirements", "機能要求"),
    Message("Domain model", "ドメインモデル"),
    Message("Description set profile", "記述セットプロファイル (DSP)"),
    Message("Usage guidelines", "利用ガイドライン"),
    Message("Encoding guidelines", "エンコーディングのガイドライン"),
)
_USE = {
    REQUIRED: Message("required", "必須"),
    ALLOWED: Message("if the item has one", "あれば記録"),
    ABOVE: Message("above this level", "上位の水準"),
    UNUSED: Message("not used", "使用しない"),
    FORBIDDEN: Message("forbidden here", "記録しない"),
}
_EVIDENCE = {
    "confirmed": Message("confirmed", "確認済み"),
    "unconfirmed": Message("unconfirmed", "未確認"),
    "doubtful": Message("doubtful", "疑義あり"),
}
_TASKS = (
    (Message("find a resource by", "資料を探せること"), ("title", "series")),
    (Message("tell it from others by", "ほかの資料と識別できること"), ("edition", "material", "publication")),
    (Message("judge whether it suits them by", "目的に合うか判断できること"), ("physical", "note")),
    (Message("obtain it by", "入手できること"), ("identifier",)),
)
_ONLY_WARNS = Message("only warns", "警告のみ")
_NOTHING = Message("", "")


class Row(NamedTuple):
    rule: str
    label: Message
    term: str
    status: str
    use: Message
    remarks: list[Message]
    evidence: Message = _NOTHING
    example: str = ""
    fields: str = ""


class Example(NamedTuple):
    isbd: str
    turtle: str


class Link(NamedTuple):
    source: str
    target: str
    occurs: str


@dataclass(frozen=True, slots=True)
class Guide:
    name: str
    title: Message
    dsp: Dsp
    requirements: list[Message]
    labels: dict[str, Message]  # of each template
    links: list[Link]
    usage: list[Message]
    decisions: tuple[tuple[Message, Message], ...]
    sections: list[tuple[Message, list[Row]]]
    encoding: list[Message]
    example: Example | None


def guide_to(profile: Profile) -> Guide:
    return _of_dsp(profile) if isinstance(profile, Dsp) else _of_ncr(profile)


def title_of(profile: NcrProfile) -> Message:
    number, what, level = profile.chapter.number, profile.chapter.description.label, profile.level
    own = f"{profile.title}: " if profile.title else ""
    return Message(
        f"{own}NCR chapter {number}, {what.en}, level {level}", f"{own}NCR 第{number}章 {what.ja} 第{level}水準"
    )


def example_of(profile: NcrProfile) -> Example:
    """Return a description with an example of every element that the profile includes."""
    areas, turtle = example_areas(profile), syntaxes(None, profile.chapter.number)["turtle"]
    head = "".join(line for line in turtle.head.splitlines(keepends=True) if line.startswith("@prefix n"))
    return Example(
        isbd(areas), head + turtle.body(graph.description("https://lib.example/bib/1", areas, profile.chapter))
    )


def example_areas(profile: NcrProfile) -> list[Area]:
    areas: list[Area] = []
    for key, demand in profile.demands.items():
        element = demand.element
        if not demand.included or (demand.status == ALLOWED and key in ("material_details", "designation")):
            continue
        if not areas or areas[-1].kind != element.area:
            areas.append(Area(element.area, []))
        areas[-1].elements.append((key, demand.values[0] if demand.values else element.example))
    return areas


def _of_ncr(profile: NcrProfile) -> Guide:
    chapter, dsp = profile.chapter, profile.dsp()
    included = [demand.element for demand in profile.demands.values() if demand.included]
    requirements = []
    for task, kinds in _TASKS:
        if labels := [element.label for element in included if element.area in kinds]:
            en, ja = "; ".join(label.en for label in labels), "、".join(label.ja for label in labels)
            requirements.append(Message(f"Readers can {task.en}: {en}.", f"{task.ja}: {ja}"))
    requirements.append(_SHARING)
    sections = [
        (
            Message(f"{area.rule} {area.label.en}", f"{area.rule} {area.label.ja}"),
            [_row(demand, profile) for demand in profile.demands.values() if demand.element.area == key],
        )
        for key, area in chapter.areas.items()
    ]
    example = example_of(profile)
    usage = [*filter(None, [chapter.remark]), *_NCR_USAGE]
    title = title_of(profile)
    encoding = [*_encoding(dsp), *_NCR_ENCODING]
    return Guide(
        profile.name, title, dsp, requirements, *_model(dsp), usage, profile.decisions, sections, encoding, example
    )


def _row(demand: Demand, profile: NcrProfile) -> Row:
    element = demand.element
    remarks = []
    if demand.included and element.repeats <= max(profile.level, element.level):
        remarks.append(Message("repeats", "繰り返し可"))
    if element.option:
        remarks.append(Message("an option", "任意規定"))
    if demand.severity != ERROR:
        remarks.append(_ONLY_WARNS)
    if demand.pattern:
        remarks.append(Message(f"matches {demand.pattern}", f"パターン {demand.pattern}"))
    if demand.values:
        remarks.append(Message("one of " + " | ".join(demand.values), " | ".join(demand.values) + " のいずれか"))
    if demand.status == REQUIRED and element.unless:
        what = vocabulary.traits_label(element.unless)
        remarks.append(Message(f"unless the item is {what.en}", f"{what.ja} には求めない"))
    if demand.status == ALLOWED and element.expected_if:
        what = vocabulary.traits_label(element.expected_if)
        en, ja = ("the original title is ", "原タイトルが") if Trait.TRANSLATION in element.expected_if else ("", "")
        remarks.append(Message(f"{en}expected if the item is {what.en}", f"{what.ja}で{ja}なければ警告"))
    remarks += [demand.why] if demand.why else []
    shown = (element.example, ", ".join(fields_for(element.key))) if demand.included else ()
    term = abbreviated(element.term.iri)
    return Row(
        element.rule,
        element.label,
        term,
        demand.status,
        _USE[demand.status],
        remarks,
        _EVIDENCE[element.evidence],
        *shown,
    )


def _of_dsp(dsp: Dsp) -> Guide:
    labels, links = _model(dsp)
    requirements = []
    for template in dsp.templates:
        required = ", ".join(_label(statement) for statement in template.statements if statement.minimum)
        name = labels[template.id]
        en, ja = (f", always with {required}", f"。必ず {required} を持ちます") if required else ("", "")
        requirements.append(Message(f"The data can describe: {name.en}{en}.", f"{name.ja} を記述できること{ja}"))
    sections = [(labels[t.id], [_statement_row(statement, dsp) for statement in t.statements]) for t in dsp.templates]
    usage = [_AS_SHACL if dsp.shacl else _CLOSED if dsp.closed else _OPEN]
    usage += [core2018.UNCONFIRMED] * dsp.name.startswith(core2018.NAME)
    return Guide(
        dsp.name,
        Message(dsp.name, dsp.name),
        dsp,
        requirements,
        labels,
        links,
        usage,
        (),
        sections,
        _encoding(dsp),
        None,
    )


def _statement_row(statement: Statement, dsp: Dsp) -> Row:
    remarks = [Message(c.complaint.en, "値" + c.complaint.ja) for c in constraints(statement, dsp)]
    remarks += [Message(f"is described by {name}", f"{name} で記述") for name in statement.templates]
    remarks += [_ONLY_WARNS] * (statement.extras.severity != ERROR)
    remarks += [Message(statement.extras.note, statement.extras.note)] * bool(statement.extras.note)
    label, occurs = _label(statement), _occurs(statement)
    terms = " ".join(map(abbreviated, statement.properties))
    return Row(
        statement.extras.rule,
        Message(label, label),
        terms,
        REQUIRED if statement.minimum else ALLOWED,
        Message(occurs, occurs),
        remarks,
    )


def _label(statement: Statement) -> str:
    term = vocabulary.term(statement.properties[0])
    return statement.extras.label or (term.label.ja if term else local_name(statement.properties[0]))


def _occurs(statement: Statement) -> str:
    most = "n" if statement.maximum is None else statement.maximum
    return str(most) if most == statement.minimum else f"{statement.minimum}..{most}"


def _model(dsp: Dsp) -> tuple[dict[str, Message], list[Link]]:
    def label(template: Template) -> Message:
        term = vocabulary.term(template.classes[0]) if template.classes and chapter_of(dsp) else None
        return term.label if term else Message(*[template.extras.label or template.id] * 2)

    def links() -> Iterator[Link]:
        for template in dsp.templates:
            for statement in template.statements:
                yield from (Link(template.id, target, _occurs(statement)) for target in statement.templates)

    used = [template for template in dsp.templates if {s.maximum for s in template.statements} != {0}]
    labels = {template.id: label(template) for template in dsp.templates}
    hidden = labels.keys() - {template.id for template in used}
    return labels, [link for link in dict.fromkeys(links()) if link.target not in hidden]


def _encoding(dsp: Dsp) -> list[Message]:
    names = [name for template in dsp.templates for name in (*template.targets, *template.properties)]
    used = [(prefix, iri) for prefix, iri in PREFIXES.items() if any(name.startswith(iri) for name in names)]
    return [
        Message(
            "Descriptions are RDF in UTF-8: Turtle, N-Triples, JSON-LD with its context inline, or RDF/XML.",
            "記述は UTF-8 の RDF (Turtle、N-Triples、コンテキストを内蔵した JSON-LD、RDF/XML) で表します。",
        ),
        *(Message(f"{prefix}: stands for {iri}", f"{prefix}: は {iri} を表します。") for prefix, iri in used),
    ]


_SHARING = Message(
    "Libraries can merge their descriptions, and a program can check them, because terms and constraints are shared.",
    "語彙と制約を共有することで、館どうしで記述を統合でき、プログラムで検証できること",
)
_NCR_USAGE = (
    Message(
        "A level is a floor: a record may have elements above it, unless it is judged with --exact. "
        "A record alone cannot prove that nothing which the item has was left out, but where it shows that the item has "
        "an element, the lack of it is a warning. An article needs no imprint or extent, an unpublished item no place or "
        "publisher, and what is online no extent or size. The shapes learn all this from the description's n1:trait.",
        "水準は下限です。--exact で検証しないかぎり、上位の水準の要素があってもかまいません。"
        "資料にある事項が漏れていないことはレコードだけでは確かめられませんが、あるとレコードから分かる要素がなければ警告します。"
        "記事には出版事項と形態事項を、非刊行物には出版地と出版者を、オンライン資料には数量と大きさを求めません。"
        "シェイプはこれらを記述の n1:trait から判断します。",
    ),
    Message(
        "The printed rules were not available. A confirmed rule was seen in a source, an unconfirmed one is general "
        "knowledge, and a doubtful one only ever gives a warning. The examples are made up.",
        "規則の冊子は参照できていません。「確認済み」は文献で確認したもの、「未確認」は一般的な知識によるもので、"
        "「疑義あり」の規則は警告しか出しません。例は架空のものです。",
    ),
)
_NCR_ENCODING = (
    Message(
        "Each area is a resource of its own class, with a URI or without. Each element is plain text with no language "
        "tag, and without the ISBD mark that precedes it. The element's MARC 21 field is in the table above.",
        "各エリアは、それぞれのクラスのリソースです (URI の有無は問いません)。各要素は言語タグのない文字列で、"
        "ISBD 区切り記号は含めません。対応する MARC 21 のフィールドは上の表にあります。",
    ),
)
_CLOSED = Message("The profile is closed: what it does not list may not be said.", "ここにないプロパティは使えません。")
_AS_SHACL = Message(
    "The profile was given as SHACL. Only its properties and their counts are shown here and in its DSP.",
    "このプロファイルは SHACL で与えられました。ここと DSP に示すのは、プロパティと出現回数だけです。",
)
_OPEN = Message("The profile is open: other properties may be used too.", "ここにないプロパティも使えます。")
