"""How a record stands to another resource."""

import re
from typing import NamedTuple

from mokuroku.model.access_points import Contribution, Match
from mokuroku.model.heading import NO_READING, Reading
from mokuroku.model.message import Message


class Kind(NamedTuple):
    term: str  # in DCMI's terms
    label: Message
    marc: str  # the tag, and the second indicator if that tells
    inverse: str


KINDS = {
    "part": Kind("hasPart", Message("Contains", "収録"), "774", "host"),
    "host": Kind("isPartOf", Message("In", "収録元"), "773", "part"),
    "series": Kind("isPartOf", Message("Series", "シリーズ"), "760", "seriesOf"),
    "seriesOf": Kind("hasPart", Message("In this series", "シリーズの各巻"), "762", "series"),
    "continues": Kind("replaces", Message("Earlier title", "継続前誌"), "7800", "continuedBy"),
    "continuesInPart": Kind("replaces", Message("Continues in part", "一部継続前誌"), "7801", "continuedInPartBy"),
    "mergerOf": Kind("replaces", Message("Formed by the union of", "合併前誌"), "7804", "mergedToForm"),
    "absorbed": Kind("relation", Message("Absorbed", "吸収前誌"), "7805", "absorbedBy"),
    "absorbedInPart": Kind("relation", Message("Absorbed in part", "一部吸収前誌"), "7806", "absorbedInPartBy"),
    "separatedFrom": Kind("relation", Message("Separated from", "派生前誌"), "7807", "related"),
    "continuedBy": Kind("isReplacedBy", Message("Later title", "継続後誌"), "7850", "continues"),
    "continuedInPartBy": Kind("isReplacedBy", Message("Continued in part by", "一部継続後誌"), "7851", "continuesInPart"),
    "absorbedBy": Kind("relation", Message("Absorbed by", "吸収後誌"), "7854", "absorbed"),
    "absorbedInPartBy": Kind("relation", Message("Absorbed in part by", "一部吸収後誌"), "7855", "absorbedInPart"),
    "splitInto": Kind("isReplacedBy", Message("Split into", "分離後誌"), "7856", "continuesInPart"),
    "mergedToForm": Kind("isReplacedBy", Message("Merged to form", "合併後誌"), "7857", "mergerOf"),
    "supplement": Kind("relation", Message("Supplement", "付録"), "770", "supplementTo"),
    "supplementTo": Kind("relation", Message("Supplement to", "本体"), "772", "supplement"),
    "translationOf": Kind("relation", Message("Translation of", "原本"), "765", "translation"),
    "translation": Kind("relation", Message("Translated as", "翻訳"), "767", "translationOf"),
    "otherEdition": Kind("relation", Message("Other edition", "異版"), "775", "otherEdition"),
    "otherPhysicalFormat": Kind("relation", Message("Other form", "他の媒体"), "776", "otherPhysicalFormat"),
    "issuedWith": Kind("relation", Message("Issued with", "合刊"), "777", "issuedWith"),
    "related": Kind("relation", Message("Related", "関連資料"), "787", "related"),
}  # fmt: skip

NAMES_ITS_OWN_WORK = re.compile(
    r"^(?:(?:is )?(?:translation|expression|manifestation|instance) of|(?:has )?work(?: manifested)?\W*$"
    r"|翻訳の(?:対象|原)|(?:表現された|体現された)?著作\W*$)|[/#](?:hasWork|instanceOf|P30135)$",
    re.IGNORECASE,
)
"""The words and IRIs for a relation which say that the other is the very work that the record is a version of."""

Number = tuple[str, str]
"""A scheme such as ISSN, or in parentheses an agency whose control number it is; and the value."""


class Relation(NamedTuple):
    kind: str  # one of KINDS
    title: str
    numbering: str = ""  # this record's place in the other
    numbers: tuple[Number, ...] = ()  # of the other, the surest first
    reading: Reading = NO_READING
    agents: tuple[Contribution, ...] = ()  # of the other
    statement: str = ""  # of the other's responsibility
    designator: str = ""  # the cataloguer's own words for the relation, such as 翻案の原作
    matches: tuple[Match, ...] = ()  # of the other, in authority files
    target: str = ""  # the path of our own record of it

    @property
    def label(self) -> str:
        return self.title or "".join(value for _, value in self.numbers[:1])

    @property
    def byline(self) -> str:
        """Return the other's statement of responsibility or, if it has none, the headings of its agents."""
        return self.statement or " ; ".join(agent.heading.label for agent in self.agents)

    @property
    def kind_label(self) -> Message:
        return Message(self.designator, self.designator) if self.designator else KINDS[self.kind].label


class Links(NamedTuple):
    """A record's relations that have numbers, once they have been looked up."""

    path: str
    romanised_as: str
    relations: list[tuple[int, Relation]]  # each with its number among all the record's relations
    returned: list[tuple[str, str]]  # a record that points to this one, and the term with which this one points back
