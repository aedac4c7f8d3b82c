"""Fields of a MARC record that contradict or repeat each other, as they do when a copied record was only half changed."""

import re
import unicodedata
from collections.abc import Iterator
from difflib import SequenceMatcher

from mokuroku.checks import marc_codes_in_words
from mokuroku.checks.dates import is_a_day
from mokuroku.checks.rules import finding
from mokuroku.mappings.name_forms import compared, script_of
from mokuroku.model.finding import Finding
from mokuroku.model.marc import Field, MarcRecord, Subfields, is_local
from mokuroku.model.message import Message, excerpt
from mokuroku.model.record import VOLUME, Bibliographic

_MAY_BE_THE_SAME = ("007", "852", "866", "876", "877", "878", "880", "336", "337", "338", "100", "700", "710", "711")
"""Two copies may be alike, and names are compared with the other headings."""
_COMPARED = ("245", "246", "490", "830", "800", "810", "811", "041", "020", *marc_codes_in_words.TAGS)
_ARTICLE = re.compile("(?:The|An?) (?=[A-Za-z])")
_VOLUME = re.compile(r"\(?(?:([上中下])巻?|第?([0-9]+)巻?)\)?")
_MOST_COMPARED = 20  # fields of one tag


def agreement_findings(marc: MarcRecord, record: Bibliographic) -> Iterator[Finding]:
    fields: dict[str, list[Field]] = {}
    run: list[Field] = []  # the fields of one tag that stand together
    previous = ""
    for field in marc.fields:
        tag, indicators, subfields = field
        if tag in _COMPARED:
            fields.setdefault(tag, []).append(field)
        if tag != previous:
            previous, run = tag, [field]
        elif tag not in _MAY_BE_THE_SAME and len(run) < _MOST_COMPARED:
            own = _unlinked(subfields)
            if own and not is_local(tag) and any((indicators, own) == (one[1], _unlinked(one[2])) for one in run):
                yield finding("recorded-twice", tag, " ".join(value for _, value in own))
            run.append(field)
    yield from _of_its_dates(marc, record)
    if "245" in fields:
        yield from _of_the_title(fields["245"][0], fields.get("246", []), marc.control("008")[35:38])
    if "490" in fields:
        yield from _of_the_series(fields)
    for _, indicators, subfields in fields.get("041", ()):
        # A recording's $h may be the language of its booklet's original.
        if indicators[:1] == "0" and record.material == "book" and (original := dict(subfields).get("h")):
            why = Message(
                "the first indicator says that it is no translation", "第 1 インディケータは翻訳でないことを示します"
            )
            yield finding("language-disagrees", "041 $h", original, why)
    yield from marc_codes_in_words.code_findings(fields, marc.control("008"), record)
    if len(fields.get("020", ())) == 1 and (volume := record.first(VOLUME)):
        yield from _of_the_volume(volume, fields["020"][0][2])


def _of_the_volume(volume: str, numbered: Subfields) -> Iterator[Finding]:
    """Compare the volume with the one that qualifies its ISBN."""
    ours = _VOLUME.fullmatch(volume)
    for code, value in numbered if ours else ():
        theirs = _VOLUME.fullmatch(value.strip(" :;.")) if code == "q" else None
        if ours and theirs and ours.lastindex == theirs.lastindex and ours.groups() != theirs.groups():
            yield finding(
                "volume-disagrees", "020 $q", theirs[0], Message(f"the volume is {volume}", f"巻次は {volume}")
            )


def _unlinked(subfields: Subfields) -> Subfields:
    return subfields[1:] if subfields and subfields[0][0] == "6" else subfields


def _of_its_dates(marc: MarcRecord, record: Bibliographic) -> Iterator[Finding]:
    coded, changed = marc.control("008"), record.stamp[:8]
    if _is_no_day(changed):
        yield finding("date-impossible", "005", record.stamp)
    if len(coded) < 38:
        return
    if coded[:6].isdigit() and _is_no_day("2000" + coded[2:6]):  # the century is not recorded, so take a leap year
        yield finding("date-impossible", "008/00-05", coded[:6])
    if coded[6] in "dm" and coded[7:15].isdigit() and coded[7:11] > coded[11:15] > "0000":
        yield finding(
            "dates-disagree", "008/07-14", coded[7:15], Message("it ends before it begins", "終了年が開始年より前です")
        )
    if coded[6] in "cd" and marc.leader[7] == "m":
        why = Message("the leader says that it is a monograph", "リーダーは単行資料を示します")
        yield finding("material-disagrees", "008/06", coded[6], why)
    elif coded[6] == "c" and (
        closed := re.fullmatch(r"\[?[0-9]{4}[0-9.\]]*-\[?([0-9]{4})[0-9.\]]*", record.first("date"))
    ):
        why = Message("the 008 says that it is still published", "008 は刊行中を示します")
        yield finding("dates-disagree", "008/06", closed[0], why)


def _is_no_day(digits: str) -> bool:
    """Tell whether eight digits name a day that cannot be. Zeros stand for a day that is not known."""
    if len(digits) != 8 or not digits.isascii() or not digits.isdigit() or not int(digits[4:]):
        return False
    return not is_a_day(int(digits[:4]), int(digits[4:6]), int(digits[6:]))


def _of_the_title(title: Field, variants: list[Field], language: str) -> Iterator[Finding]:
    text, skipped = dict(title[2]).get("a", ""), title[1][1:]
    bare = text.rstrip(" /:=;,.")
    if count := _right_nonfiling_count(text, skipped, language):
        yield finding("nonfiling", "245", bare, perhaps=count)
    if dict(title[2]).keys().isdisjoint("np"):
        for _, _, subfields in variants[:_MOST_COMPARED]:
            if len(subfields) == 1 and subfields[0][1] == bare:
                yield finding(
                    "recorded-twice", "246 $a", bare, Message("it is the title proper", "本タイトルと同じです")
                )


def _right_nonfiling_count(title: str, skipped: str, language: str) -> str:
    """Return what a 245's second indicator should be, or nothing if `skipped` may be right."""
    article = _ARTICLE.match(title) if language == "eng" else None
    if skipped == "0":
        return str(article.end()) if article and not title.startswith(("A to ", "A is ", "A B")) else ""
    ends_within_a_word = skipped in ("1", "2", "3", "4", "5") and title[: int(skipped) + 1].isalpha()
    if ends_within_a_word and (article or title[:1] >= "\u3041"):
        return "0"
    return str(article.end()) if article and skipped.isdigit() and int(skipped) != article.end() else ""


def _of_the_series(fields: dict[str, list[Field]]) -> Iterator[Finding]:
    """Compare a series with its tracing, where there is just one of each."""
    if fields["490"][0][1][:1] == "1" and fields.keys().isdisjoint(("800", "810", "811", "830")):
        why = Message(
            "the first indicator promises an 8XX, and there is none", "第 1 インディケータが 1 ですが 8XX がありません"
        )
        yield finding("series-disagrees", "490", dict(fields["490"][0][2]).get("a", "").rstrip(" ;,."), why)
    if (
        len(fields["490"]) != 1
        or len(fields.get("830", ())) != 1
        or any(tag in fields for tag in ("800", "810", "811"))
    ):
        return
    stated, traced = fields["490"][0][2], fields["830"][0][2]
    ours, theirs = (_digits(one) for one in (stated, traced))
    if ours and theirs and not (ours <= theirs or theirs <= ours):
        there = excerpt(dict(stated)["v"].rstrip(" ."))
        yield finding(
            "series-disagrees",
            "830 $v",
            dict(traced)["v"].rstrip(" ."),
            Message(f"490 has {there}", f"490 では {there}"),
        )
        return
    title, tracing = (
        " ".join(value for code, value in one if code in "anp")[:200].rstrip(" ;,.") for one in (stated, traced)
    )
    if script_of(title) == script_of(tracing) and not title.isascii():
        one, other = compared(title), compared(tracing.partition(" (")[0])
        if SequenceMatcher(None, one, other).find_longest_match().size <= min(len(one), len(other)) / 2 and not (
            one in other or other in one
        ):
            yield finding(
                "series-disagrees",
                "830 $a",
                tracing,
                Message(f"490 has {excerpt(title)}", f"490 では {excerpt(title)}"),
            )


def _digits(subfields: Subfields) -> set[int]:
    numbering = unicodedata.normalize("NFKC", " ".join(value for code, value in subfields if code == "v")[:200])
    return {int(number) for number in re.findall("[0-9]{1,9}", numbering)}
