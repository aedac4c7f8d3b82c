"""One line of a MARC mapping table."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from mokuroku.mappings.draft import Draft
from mokuroku.mappings.marc.linkage import Linked


@dataclass(frozen=True, slots=True)
class Rule:
    """`targets` says which subfields feed which element or access point. Any other is counted as unused."""

    tags: str
    targets: Mapping[str, str]
    apply: Callable[[Draft, Linked, "Rule"], bool | None]  # False: this field was of no use
    example: str
    readings: str = ""  # the subfields whose readings are kept
    material: str = "book"  # of the example
    codes: str = field(init=False)
    key_of: Mapping[str, str] = field(init=False)

    def __post_init__(self) -> None:
        key_of = {code: key for key, codes in reversed(list(self.targets.items())) for code in codes}
        object.__setattr__(self, "key_of", key_of)
        object.__setattr__(self, "codes", "".join(sorted(key_of)))
