"""The numbers and IRIs in $0 and $1: which of them gives a heading its id, and what each leads to."""

import re
from collections.abc import Iterable

from mokuroku.model.access_points import Match
from mokuroku.model.heading import NDL_AUTHORITY
from mokuroku.model.iris import digest, web_address
from mokuroku.model.marc import Subfields

_NDL_NUMBER = re.compile(r"(?:\(JTNDL\)\s*|https?://id\.ndl\.go\.jp/auth/(ndl[a-z]+|entity)/)(\w+)", re.ASCII)
_LC_ADDRESS = re.compile(r"https?://id\.loc\.gov/authorities/\w+/(\w+)", re.ASCII)

_IRIS = {
    r"\(DLC\)(n[a-z]?\d+)": r"http://id.loc.gov/authorities/names/\1",
    r"\(DLC\)(sh\d+)": r"http://id.loc.gov/authorities/subjects/\1",
    r"\(DLC\)(gf\d+)": r"http://id.loc.gov/authorities/genreForms/\1",
    r"https(://id\.loc\.gov/[\w/-]+)(?:\.html)?": r"http\1",
    r"https(://id\.ndl\.go\.jp/auth/\w+/\w+)": r"http\1",
    r"\(OCoLC\)fst0*(\d+)": r"http://id.worldcat.org/fast/\1",
    r"\(DNLM\)([DQ][\dQ]+)": r"http://id.nlm.nih.gov/mesh/\1",
    r"(?:\(DE-588\)|https?://d-nb\.info/gnd/)([\dX-]+)": r"https://d-nb.info/gnd/\1",
    r"(?:\(viaf\)|https?://(?:www\.)?viaf\.org/viaf/)(\d+)/?": r"http://viaf.org/viaf/\1",
    r"(?:\(isni\)|https?://(?:www\.)?isni\.org/(?:isni/)?)(\d{15}[\dX])": r"https://isni.org/isni/\1",
    r"(?:\(orcid\)|https?://orcid\.org/)([\dX-]{19})": r"https://orcid.org/\1",
    r"(?:\(wikidata\)|https?://www\.wikidata\.org/(?:wiki|entity)/)(Q\d+)": r"http://www.wikidata.org/entity/\1",
}
"""The ways in which a number is written, without spaces; and the IRI that its own file uses for it."""
_FORMS = [(re.compile(written, re.ASCII | re.IGNORECASE), iri) for written, iri in _IRIS.items()]
_OF_THINGS = re.compile(
    r"https?://(?:www\.wikidata\.org/entity|viaf\.org/viaf(?=/\d)|isni\.org|orcid\.org|d-nb\.info/gnd"
    r"|id\.loc\.gov/rwo|id\.ndl\.go\.jp/auth/entity)/"
)
"""The files whose IRIs stand for the person or the work itself, in whichever subfield they are given."""


def number_of(values: Iterable[str], agency: str, from_ndl: bool, ndl_file: str = "ndlna") -> tuple[str, str, str]:
    """Return a heading's id here, its IRI in the authority file, and its bare number.

    Of several numbers, NDL's counts, or else the Library of Congress's, in whichever order they are given. Two agencies'
    numbers never give the same id.
    """
    given = filter(None, (value.strip().rstrip(".") for value in values))
    ranked = [_ranked(value, agency, from_ndl, ndl_file) for value in given]
    return min(ranked)[2:] if ranked else ("", "", "")


def _ranked(value: str, agency: str, from_ndl: bool, ndl_file: str) -> tuple[int, str, str, str, str]:
    """Return two values by which a number is preferred to others, and then what `number_of` makes of it."""
    if from_ndl and value.isascii() and value.isalnum():
        return 0, value, value, f"{NDL_AUTHORITY}{ndl_file}/{value}", value
    if ndl := _NDL_NUMBER.fullmatch(value):
        file = ndl_file if ndl[1] in (None, "entity") else ndl[1]
        return 0, ndl[2], ndl[2], f"{NDL_AUTHORITY}{file}/{ndl[2]}", ndl[2]
    if lc := _LC_ADDRESS.fullmatch(value.removeprefix("(uri)").strip()):
        return 1, value, f"lc-{lc[1]}", lc[0].replace("https:", "http:"), lc[1]
    if value.startswith("(DLC)"):
        return 2, value, "lc-" + value[5:].replace(" ", ""), "", value[5:].strip()
    address = web_address(value) or ""
    key = "x" + digest(value if address or value[0] == "(" else f"({agency}){value}")
    return 3, value, key, address, value.rpartition(")")[2].strip() or value


def id_by(match: Match) -> str:
    """Return the id of a heading that has this number and no other."""
    return number_of([match.value], "", False)[0]


def matches_in(subfields: Subfields, agency: str, from_ndl: bool, ndl_file: str = "ndlna") -> tuple[Match, ...]:
    """Return each $0 and $1 of a field, as an IRI where its file has one."""
    found = {
        match_of(text, agency, from_ndl, ndl_file, is_the_thing=code == "1")
        for code, value in subfields
        if code in "01" and (text := value.strip().rstrip(".").removeprefix("(uri)").strip())
    }
    return tuple(sorted(found))


def match_of(
    number: str, agency: str, from_ndl: bool = False, ndl_file: str = "ndlna", is_the_thing: bool = False
) -> Match:
    """Return one number as a match. One that names no agency is taken to be of `agency`."""
    if from_ndl and number.isascii() and number.isalnum():
        return Match(f"{NDL_AUTHORITY}{ndl_file}/{number}")
    if (ndl := _NDL_NUMBER.fullmatch(number)) and not ndl[1]:
        return Match(f"{NDL_AUTHORITY}{ndl_file}/{ndl[2]}")
    if not (value := web_address(number)):
        value = number if number.startswith("(") else f"({agency}){number}"
    known = (found.expand(iri) for form, iri in _FORMS if (found := form.fullmatch(value.replace(" ", ""))))
    value = next(known, value)
    return Match(value, not value.startswith("(") and (is_the_thing or _OF_THINGS.match(value) is not None))
