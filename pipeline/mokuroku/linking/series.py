"""The series and the publishers of a record. Neither has a heading, so their ids are made from their names."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from mokuroku.model.groups import PUBLISHER, SERIES, Membership
from mokuroku.model.iris import digest
from mokuroku.model.record import Area, Bibliographic
from mokuroku.search.folding import fold_for_ids

_LEGAL_FORM = (
    "(?:株式|有限|合同|合資|合名)会社|(?:(?:一般|公益)?(?:社団|財団)|学校|[国公]立大学|独立行政|社会福祉|特定非営利活動|NPO)法人"
    "|[(（](?:[株有学独]|[一公]?[社財])[)）]|[㈱㈲]"
)
_AROUND_A_NAME = re.compile(rf"^(?:{_LEGAL_FORM}) ?| ?(?:{_LEGAL_FORM})$|,? (?:Inc|Ltd|Co\., ?Ltd|LLC|GmbH)\.?$")
_NO_HOUSE = re.compile(
    r"(?i)私家版|自費出版|自主制作|著者|self-published|(?:the )?(?:author|editor|compiler)s?"
    r"|the (?:society|association|institute|university|department|dept\.?|library|museum|commission|committee|council|office|center|centre)"
)
"""These stand for somebody whom the record names elsewhere, as "The Society" does."""
_AFTER_THE_TITLE = re.compile(r" [;:=/] |, |\. ")
_QUALIFIER, _DIGITS = re.compile(r" ?\([^()]*\)$"), re.compile(r"\d+")
_JAPANESE = re.compile("[\u3041-\u30ff\u3400-\u9fff]")
_WITH_ITS_NUMBER = re.compile(
    r"(?P<title>.{1,40}(?:文庫|新書|選書|叢書)(?:\D{1,10}?(?=[\s(（]))??)\s?[(（]?"
    r"(?P<number>(?:(?<=[\s(（])[^\W\d][ -]?)?\d[\d-]*)[)）]?"
)
"""The number may begin with the kana of an author or the kanji of a colour, as な-1-13 and 緑11-1 do."""
_IN_ASCII = str.maketrans("０１２３４５６７８９", "0123456789")
_MOST_PAIRED = 20


def memberships_of(record: Bibliographic) -> list[Membership]:
    """List the series that a record is in, and then its publishers. If it names one twice, the first counts."""
    found: dict[str, Membership] = {}
    for membership in (*_series_of(record), *_publishers_of(record)):
        found.setdefault(membership.group, membership)
    return list(found.values())


def path_for(folder: str, title: str, publisher: str) -> str:
    """Return the path of a series or a set. Many share a title, so the publisher counts too."""
    return f"{folder}/" + digest(f"{fold_for_ids(title) or title} {_folded(publisher)}")


def without_its_legal_form(name: str) -> str:
    """Return the name of a body without 株式会社, Inc. or the like."""
    return _AROUND_A_NAME.sub("", name).strip(" 　")


class _Named(NamedTuple):
    """A series, as one statement or one access point names it."""

    title: str
    number: str
    kana: str


def _series_of(record: Bibliographic) -> Iterator[Membership]:
    """Give each series once, even if the record both transcribes it and traces it."""
    stated = [named for area in record.areas if area.kind == "series" for named in _in_an_area(area)]
    traced = [_Named(one.title, one.numbering, one.reading.kana) for one in record.relations if one.kind == "series"]
    traced, publisher = [one for one in traced if one.title], record.first("publisher")
    are_a_pair = len(stated) == len(traced) == 1
    same: list[tuple[_Named, ...]] = []
    for one in stated:
        if (other := next((it for it in traced[:_MOST_PAIRED] if _are_the_same(one, it, are_a_pair)), None)) is None:
            same.append((one,))
        else:
            traced.remove(other)
            same.append((one, other) if _is_only_a_form_of(other.title, one.title) else (other, one))
    for chosen, *others in (*same, *zip(traced)):
        title, number, kana = _with_its_number_apart(chosen)
        path = path_for(SERIES, title, without_its_legal_form(publisher))
        aliases = {path_for(SERIES, one.title, publisher) for one in (chosen, *others)} - {path}
        yield Membership(path, title, number.translate(_IN_ASCII), kana, sorted(aliases))


def _with_its_number_apart(named: _Named) -> _Named:
    """Part 中公新書 624, as it is typed in one cell, into a title and a number."""
    found = None if named.number else _WITH_ITS_NUMBER.fullmatch(named.title)
    return _Named(found["title"], found["number"], "") if found else named


def _in_an_area(area: Area) -> Iterator[_Named]:
    """Give the series of one statement, and then each subseries, which is named after it."""
    said = dict(reversed(area.elements))
    if title := said.get("series_title", ""):
        kana = area.reading.kana if len(said) == 1 else _AFTER_THE_TITLE.split(area.reading.kana)[0]
        yield _Named(title, said.get("series_numbering", ""), kana)
        for name, _, number in (text.partition(" ; ") for key, text in area.elements if key == "subseries"):
            yield _Named(f"{title}. {name}", number, "")


def _are_the_same(stated: _Named, traced: _Named, are_a_pair: bool) -> bool:
    """Tell whether a statement and an access point are of one series: by their titles, or by the record's number in it."""
    ours, theirs = (_DIGITS.findall(one.number) for one in (stated, traced))
    is_named_alike = fold_for_ids(_QUALIFIER.sub("", traced.title)) == fold_for_ids(stated.title)
    return is_named_alike or (ours == theirs and (bool(ours) or are_a_pair))


def _is_only_a_form_of(traced: str, stated: str) -> bool:
    """Tell whether a traced title only qualifies or romanises the transcribed one, which other records then share."""
    is_romanised = bool(_JAPANESE.search(stated)) and not _JAPANESE.search(traced)
    return is_romanised or fold_for_ids(_QUALIFIER.sub("", traced)) == fold_for_ids(stated)


def _publishers_of(record: Bibliographic) -> list[Membership]:
    """List those who published a record, and not those who only distributed or printed it."""
    publishers = (one for one in record.publishers if not (one.distributes or one.makes))
    return list(filter(None, (_house(one.name, one.reading.kana) for one in publishers)))


@lru_cache(maxsize=4096)
def _house(stated: str, kana: str) -> Membership | None:
    name = without_its_legal_form(stated)
    if not (key := fold_for_ids(name)) or _NO_HOUSE.fullmatch(name):
        return None
    return Membership(f"{PUBLISHER}/{digest(key)}", name, "", kana if name == stated else "")


_folded = lru_cache(maxsize=4096)(fold_for_ids)
