"""The series and the publishers of a record. Neither has a heading, so their ids are made from their names."""

import re
from functools import lru_cache

from mokuroku.model.groups import PUBLISHER, SERIES, Membership
from mokuroku.model.iris import digest
from mokuroku.model.record import Bibliographic
from mokuroku.search.folding import fold_for_ids

_LEGAL_FORM = "株式会社|有限会社|合同会社|(?:一般|公益)?(?:社団|財団)法人|[(（][株有財社][)）]|[㈱㈲]"
_AROUND_A_NAME = re.compile(rf"^(?:{_LEGAL_FORM}) ?| ?(?:{_LEGAL_FORM})$|,? (?:Inc|Ltd|Co\., ?Ltd|LLC|GmbH)\.?$")
_NO_HOUSE = re.compile(
    r"(?i)私家版|自費出版|自主制作|著者|self-published|(?:the )?(?:author|editor|compiler)s?"
    r"|the (?:society|association|institute|university|department|dept\.?|library|museum|commission|committee|council|office|center|centre)"
)
"""These stand for somebody whom the record names elsewhere, as "The Society" does."""
_AFTER_THE_TITLE = re.compile(r" [;:=/] |, |\. ")


def memberships_of(record: Bibliographic) -> list[Membership]:
    """List the series that a record is in, and then its publishers. If it names one twice, the first counts."""
    found: dict[str, Membership] = {}
    for membership in (*_series_of(record), *_publishers_of(record)):
        found.setdefault(membership.group, membership)
    return list(found.values())


def path_for(folder: str, title: str, record: Bibliographic) -> str:
    """Return the path of a series or a set. Many share a title, so the publisher counts too."""
    key = f"{fold_for_ids(title) or title} {_folded(record.first('publisher'))}"
    return f"{folder}/{digest(key)}"


def _series_of(record: Bibliographic) -> list[Membership]:
    named = []
    for area in record.areas:
        if area.kind == "series":
            said = dict(reversed(area.elements))
            kana = area.reading.kana if len(said) == 1 else _AFTER_THE_TITLE.split(area.reading.kana)[0]
            named.append((said.get("series_title", ""), said.get("series_numbering", ""), kana))
    named += [(one.title, one.numbering, one.reading.kana) for one in record.relations if one.kind == "series"]
    return [Membership(path_for(SERIES, title, record), title, number, kana) for title, number, kana in named if title]


def _publishers_of(record: Bibliographic) -> list[Membership]:
    """List those who published a record, and not those who only distributed or printed it."""
    publishers = (one for one in record.publishers if not (one.distributes or one.makes))
    return list(filter(None, (_house(one.name, one.reading.kana) for one in publishers)))


@lru_cache(maxsize=4096)
def _house(stated: str, kana: str) -> Membership | None:
    name = _AROUND_A_NAME.sub("", stated).strip(" 　")
    if not (key := fold_for_ids(name)) or _NO_HOUSE.fullmatch(name):
        return None
    return Membership(f"{PUBLISHER}/{digest(key)}", name, "", kana if name == stated else "")


_folded = lru_cache(maxsize=4096)(fold_for_ids)
