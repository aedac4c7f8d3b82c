"""What a record shows of its item that makes a profile ask for more elements, or for fewer."""

import re
from enum import StrEnum

from mokuroku.model.namespaces import ncr


class Trait(StrEnum):
    """The value is the trait's name in chapter 1 of the vocabulary, which defines it."""

    COMPONENT_PART = "componentPart"
    THESIS = "thesis"
    UNPUBLISHED = "unpublished"
    ONLINE = "online"
    NAMES_ITS_AUTHOR = "namesItsAuthor"
    IN_A_SERIES = "inASeries"
    NUMBERED_IN_A_SERIES = "numberedInASeries"
    TRANSLATION = "translation"
    ILLUSTRATED = "illustrated"
    KNOWN_IN_DETAIL = "knownInDetail"
    PROJECTED = "projected"
    TYPED_AS_A_FILE = "typedAsAFile"
    FIRST_ISSUE_SEEN = "firstIssueSeen"
    HAS_A_BOOKLAND_NUMBER = "hasABooklandNumber"
    NAMES_ITS_PRINTER = "namesItsPrinter"

    @property
    def iri(self) -> str:
        return ncr(1) + self.value


EXEMPTING = frozenset((Trait.COMPONENT_PART, Trait.THESIS, Trait.UNPUBLISHED, Trait.ONLINE))
"""The traits for which a record need not have some element. Each of the others is evidence that it should have one."""
BY_IRI = {trait.iri: trait for trait in Trait}

ORIGINAL_TITLE = re.compile(
    "原タイトル|原題|原書|原著|原本|原作|の(翻訳|[全抄完英邦和]訳)|[Tt]ranslat(ion|ed)|[Oo]riginal"
)
"""A note that gives a translation's original title. The pattern is published in shapes, so any engine must read it alike."""
