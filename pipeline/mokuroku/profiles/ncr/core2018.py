"""NCR 2018's core elements of a manifestation, as a profile of the nearest terms that we have."""

from mokuroku.model.finding import ERROR, WARNING
from mokuroku.model.message import Message
from mokuroku.model.namespaces import DCTERMS, local_name
from mokuroku.profiles.dsp.model import NOT_BLANK, Dsp, Extras, Statement, Template, ValueConstraint
from mokuroku.profiles.ncr.chapters import chapter
from mokuroku.profiles.ncr.levels import with_exemptions

NAME = "ncr2018-core"
TITLE = Message("NCR 2018's core elements, from an unconfirmed list", "NCR 2018 のコア・エレメント (一覧は未確認)")
UNCONFIRMED = Message(
    "This list of NCR 2018's core elements is unconfirmed: it was not checked against the rules, so only a missing title is an error",
    "この NCR 2018 のコア・エレメントの一覧は未確認 (規則との照合をしていない) ため、エラーとするのは本タイトルの欠落だけです",
)

ALWAYS, WITH_ITS_AREA, IF_IT_APPLIES = range(3)
_CORE = {
    "title_proper": ("#2.1.1", "本タイトル", "title proper", ALWAYS),
    "responsibility": ("#2.2.1", "本タイトルに関係する責任表示", "statement of responsibility", IF_IT_APPLIES),
    "edition": ("#2.3.1", "版次", "designation of edition", WITH_ITS_AREA),
    "additional_edition": ("#2.3.5", "付加的版次", "designation of named revision", IF_IT_APPLIES),
    "numbering": ("#2.4", "逐次刊行物の順序表示", "numbering of serials", IF_IT_APPLIES),
    "place": ("#2.5.1", "出版地", "place of publication", ALWAYS),
    "publisher": ("#2.5.3", "出版者", "publisher", ALWAYS),
    "date": ("#2.5.5", "出版日付", "date of publication", ALWAYS),
    "series_title": ("#2.10.1", "シリーズの本タイトル", "title proper of series", WITH_ITS_AREA),
    "series_numbering": ("#2.10.8", "シリーズ内番号", "numbering within series", IF_IT_APPLIES),
    "subseries": ("#2.10.9", "サブシリーズの本タイトル", "title proper of subseries", IF_IT_APPLIES),
    "extent": ("#2.17", "数量", "extent", ALWAYS),
    **dict.fromkeys(
        ("isbn", "issn", "ismn", "standard_number"), ("#2.34", "体現形の識別子", "identifier", IF_IT_APPLIES)
    ),
}
_EXCEPTIONS = {
    ("manuscript", "date"): ("#2.8.5", "非刊行物の制作日付", "date of production", ALWAYS),
    **{("serial", key): (*_CORE[key][:3], IF_IT_APPLIES) for key in ("date", "extent")},  # while it is not complete
}
_CARRIER = Statement(
    (DCTERMS + "format",),
    1,
    extras=Extras(
        WARNING, rule="#2.16", label="キャリア種別", note="carrier type, in MARC's 338", evidence="unconfirmed"
    ),
)


def dsp(material: str) -> Dsp:
    own, links, templates = chapter(material), [], []
    for area in own.areas.values():
        statements, needs = [], []
        for key in (key for key in _CORE if key in own.elements and own.elements[key].area == area.key):
            rule, ja, en, need = _EXCEPTIONS.get((material, key), _CORE[key])
            severity, least = ERROR if key == "title_proper" else WARNING, int(need != IF_IT_APPLIES)
            extras = Extras(severity, pattern=NOT_BLANK * least, rule=rule, label=ja, note=en, evidence="unconfirmed")
            statements.append(Statement((own.elements[key].term.iri,), least, extras=extras))
            needs.append(need)
        if statements:
            templates.append(template := Template(local_name(area.term.range), (area.term.range,), tuple(statements)))
            value, extras = ValueConstraint((template.id,)), Extras(ERROR if area.key == "title" else WARNING)
            links.append(
                Statement((area.term.iri,), int(ALWAYS in needs), None, "nonliteral", value=value, extras=extras)
            )
    root = Template(local_name(own.own_class), (own.own_class,), (*links, _CARRIER))
    return with_exemptions(Dsp(f"{NAME}-{material}", (root, *templates), closed=False))
