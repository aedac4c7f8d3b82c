"""The profile of authority records. NCR has no levels for them, so there is one. It is open: a richer record passes."""

from functools import cache

from mokuroku.model.finding import WARNING
from mokuroku.model.namespaces import DCNDL, DCTERMS, FOAF, MADS, OWL, SKOS
from mokuroku.profiles.dsp.model import (
    MANDATORY,
    NOT_BLANK,
    Dsp,
    Extras,
    LiteralConstraint,
    Statement,
    Template,
    ValueConstraint,
)

NAME = "authority"

_DATE = r"^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])"
_LINKS = (
    *(SKOS + name for name in ("exactMatch", "related", "broader", "narrower", "relatedMatch")),
    *(MADS + name for name in ("hasEarlierEstablishedForm", "hasLaterEstablishedForm", "see")),
)


def _text(iri: str, label: str, minimum: int = 0, maximum: int | None = None, date: bool = False) -> Statement:
    extras = Extras(pattern=_DATE if date else NOT_BLANK, value_severity=WARNING * date, label=label)
    return Statement((iri,), minimum, maximum, "literal", extras=extras)


def _node(iri: str, label: str, template: str, minimum: int = 0, maximum: int | None = None) -> Statement:
    value = ValueConstraint((template,), uri=MANDATORY)
    return Statement((iri,), minimum, maximum, "nonliteral", value=value, extras=Extras(label=label))


def _link(iri: str) -> Statement:
    return Statement((iri,), kind="nonliteral", value=ValueConstraint(uri=MANDATORY))


@cache
def dsp() -> Dsp:
    reading = Statement(
        (DCNDL + "transcription",), 0, 2, "literal", LiteralConstraint(language=MANDATORY), extras=Extras(label="読み")
    )
    heading = (
        _text(MADS + "authoritativeLabel", "標目", 1, 1),
        _text(SKOS + "prefLabel", "優先ラベル", 1, 1),
        reading,
        _text(SKOS + "altLabel", "別名"),
        _node(MADS + "hasVariant", "「を見よ」参照", "Variant"),
        _node(FOAF + "focus", "実体", "Agent", maximum=1),
        _node(MADS + "identifiesRWO", "実体", "Agent", maximum=1),
        _node(MADS + "hasSource", "出典", "Source"),
        _node(MADS + "adminMetadata", "レコード", "Record", 1, 1),
        _text(DCTERMS + "source", "件名標目表", maximum=1),
        *(_text(SKOS + name, "注記") for name in ("note", "historyNote", "changeNote", "editorialNote")),
        *map(_link, _LINKS),
    )
    variant = (_text(MADS + "variantLabel", "参照形", 1, 1), reading, _text(DCTERMS + "description", "種類", maximum=1))
    agent = (
        _text(FOAF + "name", "名称", 1, 1),
        _text(FOAF + "familyName", "姓", maximum=1),
        _text(FOAF + "givenName", "名", maximum=1),
        reading,
        _text(DCTERMS + "date", "付記事項の年", maximum=1),
        _text(MADS + "birthDate", "生年", maximum=1),
        _text(MADS + "deathDate", "没年", maximum=1),
        *map(_link, (OWL + "sameAs", FOAF + "isPrimaryTopicOf")),
    )
    source = (_text(MADS + "citationNote", "出典", 1, 1), _text(MADS + "citationSource", "資料のタイトル", maximum=1))
    record = (
        _text(DCTERMS + "identifier", "典拠番号", 1, 1),
        _text(DCTERMS + "creator", "作成機関", maximum=1),
        _text(DCTERMS + "created", "作成日", maximum=1, date=True),
        _text(DCTERMS + "modified", "更新日", maximum=1, date=True),
        _text(DCNDL + "catalogingRule", "目録規則"),
    )
    templates = (
        Template("Authority", (MADS + "Authority",), heading),
        Template("Variant", (MADS + "Variant",), variant, standalone="no"),
        Template("Agent", (MADS + "RWO",), agent, standalone="no"),
        Template("Source", (MADS + "Source",), source, standalone="no"),
        Template("Record", (FOAF + "Document",), record, standalone="no"),
    )
    return Dsp(NAME, templates, closed=False)
