"""Fields and their 880s, paired once for every tag.

NDL puts the Japanese script in the main field and two readings in 880s. Libraries abroad put the romanised
form in the main field and the script in an 880. Both write the script code $1, so the text decides.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass

from mokuroku.model.finding import Finding, warning
from mokuroku.model.heading import NO_READING, Reading
from mokuroku.model.marc import Field, Subfields, is_local
from mokuroku.model.scripts import KANJI

_JAPANESE = re.compile("[\u3041-\u3096\u30a1-\u30fa\u3400-\u9fff\uf900-\ufaff\uff66-\uff9d\U00020000-\U0003ffff]")
_OTHER_SCRIPT = re.compile("[\u0370-\u1dbf\u1f00-\u1fff\uac00-\ud7af]")
_LINK = re.compile(r"\W*(\d{3})-(\d+)/?(.{0,2})")


@dataclass(slots=True)
class Linked:
    """A field with its other forms. `subfields` is the form to show; `main` is the field as it was tagged."""

    tag: str
    indicators: str
    subfields: Subfields
    main: Subfields
    kana: Subfields | None = None
    latin: Subfields | None = None

    def reading(self, text_of: Callable[[Subfields, str], str], codes: str) -> Reading:
        if not (self.kana or self.latin):
            return NO_READING
        return Reading(text_of(self.kana, codes) if self.kana else "", text_of(self.latin, codes) if self.latin else "")


def link(fields: list[Field], script_first: bool, findings: list[Finding]) -> list[Linked]:
    """`script_first` says that the agency is known to follow NDL's practice."""
    linked: list[Linked] = []
    waiting: dict[str, Linked] = {}
    others: list[Field] = []
    for field in fields:
        tag, indicators, subfields = field
        if tag == "880":
            others.append(field)
            continue
        linked.append(main := Linked(tag, indicators, subfields, subfields))
        if subfields and subfields[0][0] == "6" and "880" in subfields[0][1]:
            waiting[_key(tag, subfields[0][1])] = main
    if not others and not waiting:
        return linked
    if len(others) != 2 * len(waiting):  # not NDL's two readings each, so a $6 may also stand out of its place
        waiting = {
            _key(main.tag, pointer): main for main in linked if "880" in (pointer := dict(main.main).get("6", ""))
        }
    script_first = script_first or any(_has(_JAPANESE, main.main) for main in waiting.values())
    has_title = any(main.tag == "245" for main in linked)
    for _, indicators, subfields in others:
        pointer = subfields[0][1] if subfields and subfields[0][0] == "6" else dict(subfields).get("6", "")
        found = waiting.get(pointer[:6]) if pointer[6:7] in "/" else None
        if found is None:
            parts = _LINK.match(pointer)
            found = waiting.get(_key(parts[1], pointer)) if parts else None
            if found is None:
                linked.append(_alone(parts, indicators, subfields, has_title, findings))
                has_title = has_title or linked[-1].tag == "245"
                continue
        if not _attach(found, subfields, pointer, script_first):
            linked.append(Linked("880", indicators, subfields, subfields))
    for key, main in waiting.items():
        if main.kana is None and main.latin is None and not is_local(main.tag):
            findings.append(
                warning(
                    "880-missing",
                    f"field {main.tag} points to an 880 ($6 880{key[3:]}) that is not there, so it has no reading",
                    f"フィールド {main.tag} が指す 880 ($6 880{key[3:]}) がないため、読みがありません",
                    field=f"{main.tag} $6",
                )
            )
    return linked


def _key(tag: str, pointer: str) -> str:
    if len(pointer) == 6:
        return tag + pointer[3:]
    parts = _LINK.match(pointer)
    return f"{tag}-{parts[2].lstrip('0'):0>2}" if parts else tag


def _has(script: re.Pattern[str], subfields: Subfields) -> bool:
    return any(script.search(value) for _, value in subfields)


def _attach(main: Linked, other: Subfields, pointer: str, script_first: bool) -> bool:
    """False if the field already has that form."""
    if main.kana is not None and main.latin is not None:
        return False
    if script_first and pointer.endswith(("/(B", "/$1")):
        romanised = pointer[-1] == "B"
    else:
        romanised = not _has(_JAPANESE, other) and not _has(_OTHER_SCRIPT, other) and "/$1" not in pointer
    if romanised and main.latin is None:
        main.latin = other
    elif romanised:
        return False
    elif not script_first and main.latin is None and not _has(_OTHER_SCRIPT, main.main):
        main.subfields, main.latin = other, main.main
    elif main.kana is None and (script_first or not _has(KANJI, other)):
        main.kana = other
    elif main.kana is None and not _has(KANJI, main.subfields):
        main.subfields, main.kana = other, main.subfields
    else:
        return False
    return True


def _alone(
    parts: re.Match[str] | None, indicators: str, subfields: Subfields, has_title: bool, findings: list[Finding]
) -> Linked:
    """An 880 with the number 00 has no partner by design, and stands for the field that it names."""
    if parts and not parts[2].strip("0"):
        taken = parts[1] == "245" and has_title
        return Linked("246" if taken else parts[1], "3 " if taken else indicators, subfields, subfields)
    findings.append(
        warning(
            "880-unlinked",
            "an 880 is linked to no field and was not converted",
            "どのフィールドにも対応しない 880 があり、変換しませんでした",
            field="880 $6",
            value=" ".join(value for _, value in subfields),
        )
    )
    return Linked("880", indicators, subfields, subfields)
