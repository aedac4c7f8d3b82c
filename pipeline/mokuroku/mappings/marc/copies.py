"""Copies: the holdings fields 852-855, 863-868 and 876-878, and a library's own item field."""

from functools import lru_cache

from mokuroku.mappings.draft import Draft
from mokuroku.mappings.marc.enumeration import in_words
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.mappings.marc.rule import Rule
from mokuroku.model.message import Message
from mokuroku.model.record import Copy

LOCATION = {"holder": "a", "location": "bc", "call_number": "khijlm", "barcode": "p", "note": "z3"}
RUN = {"run": "a", "note": "z"}
ITEM = {"location": "l", "barcode": "p", "note": "z3"}
CODED_RUN = {"enumeration": "abcdef", "chronology": "ijkl", "note": "z"}
_RUN_OF = {"867": Message("Supplements", "付録"), "868": Message("Indexes", "索引")}


def holding(draft: Draft, field: Linked, rule: Rule) -> None:
    """They are read together, at the end."""
    draft.holdings.append(field)


def copies_in(fields: list[Linked], lang: str) -> list[Copy]:
    """A run or an item belongs to the 852 that its barcode, $8 or $0 names, to the only one, or to the one that it follows."""
    fields = in_words(fields)
    located = [field for field in fields if field.tag == "852"]
    places = [_copy(field, LOCATION) for field in located]
    if len(located) == len(fields):
        return [place for place in places if any(place)]
    numbered = {link: at for at, field in enumerate(located) for link in _links(field)}
    barcoded = {place.barcode: at for at, place in enumerate(places) if place.barcode}
    in_groups = len(places) == 1 or any(field.tag != "852" for field in fields[: len(places)])
    others: list[list[Linked]] = [[] for _ in (*places, None)]  # the last is for those of no known place
    latest = -1
    for field in fields:
        latest += field.tag == "852"
        if field.tag != "852":
            named = [barcoded[text.strip()] for code, text in field.main if code == "p" and text.strip() in barcoded]
            named += [numbered[link] for link in _links(field) if link in numbered]
            others[named[0] if named else max(latest, 0) if in_groups else -1].append(field)
    found = (_at(place, own, lang) for place, own in zip([*places, Copy()], others, strict=True))
    return [copy for copies in found for copy in copies if any(copy)]


def _at(place: Copy, fields: list[Linked], lang: str) -> list[Copy]:
    """One for each item. A run is the first one's, since it is not each volume's."""
    runs, notes, items = [], [place.note], []
    for field in fields:
        if field.tag >= "876":
            items.append(_copy(field, ITEM))
        elif any(held := _copy(field, RUN)):
            runs.append(
                f"{_RUN_OF[field.tag].text(lang)}: {held.run}" if field.tag in _RUN_OF and held.run else held.run
            )
            notes.append(held.note)
    whole = place._replace(run=_listed(runs), note=_listed(notes))
    copies = [
        place._replace(location=item.location or place.location, barcode=item.barcode, note=item.note)
        for item in items
        if any(item)
    ]
    if not copies or (place.barcode and all(copy.barcode != place.barcode for copy in copies)):
        return [whole, *copies]
    return [copies[0]._replace(run=whole.run, note=_listed([whole.note, copies[0].note])), *copies[1:]]


@lru_cache(maxsize=8)
def local_fields(setting: str) -> dict[str, dict[str, str]]:
    """By tag, from the setting `copies`: the subfield codes of each part of a copy."""
    fields: dict[str, dict[str, str]] = {}
    for part, _, named in (line.partition("\t") for line in setting.splitlines()):
        fields.setdefault(named[:3], {})[part] = named[4:]
    return fields


def local_copy(field: Linked, codes: dict[str, str], unused: list[str]) -> list[Copy]:
    used = "6" + "".join(codes.values())
    unused += [f"{field.tag} ${code}" for code, _ in field.subfields if code not in used]
    return [copy] if any(copy := _copy(field, codes)) else []


def _copy(field: Linked, codes: dict[str, str]) -> Copy:
    """Each part is in the order of its codes: a call number's prefix may stand last."""
    given: dict[str, list[str]] = {}
    for code, value in field.subfields:
        if text := value.strip():
            given.setdefault(code, []).append(text)
    parts = {part: [text for code in own if code in given for text in given[code]] for part, own in codes.items()}
    return Copy(**{part: " ".join(dict.fromkeys(texts)) for part, texts in parts.items() if texts})


def _links(field: Linked) -> list[str]:
    return [
        link
        for code, value in field.main
        if code in "80" and (link := value.strip().partition(".")[0]) not in ("", "0")
    ]


def _listed(texts: list[str]) -> str:
    return " ; ".join(filter(None, texts))
