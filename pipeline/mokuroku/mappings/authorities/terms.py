"""What the mappings of authority records have in common."""

import re
from collections.abc import Iterable

from mokuroku.mappings.marc.authority_numbers import id_by, match_of, number_of
from mokuroku.model.authority import Authority, Form, Part, Term
from mokuroku.model.errors import RecordError
from mokuroku.model.finding import Finding, warning
from mokuroku.model.heading import NAME_KINDS, NDL, NDL_AUTHORITY, HeadingKind, label_parts
from mokuroku.model.iris import digest
from mokuroku.model.message import Message
from mokuroku.model.record import RecordStatus
from mokuroku.model.scripts import KANJI

NO_TERM = Term(HeadingKind.PERSON, Form())

_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5E)} | dict.fromkeys(map(ord, "−‐–—―ー〜～"), "-")
_DATED = re.compile(r"(.+?)(?:[,，] *+|(?<! ) *+[(（])((?:\d{3,4}|-\d{3,4})[^,()（）]*+)[)）]?")
_PART_OF = {"title": "title", "place": "geographic", "genre": "genre", "subject": "topic"}
_NOT_A_TITLE = re.compile(r"根拠|https?:|.{1,8}[:：] ?$|本人|著者回答|出版者?回答")


def dates(text: str) -> str:
    """JAPAN/MARC(A) has them in full-width digits, which print spaced out: 1 8 8 2 - 1 9 3 4."""
    text = text.translate(_NARROW).strip(" ,()")
    return text.replace(" ", "") if re.fullmatch(r"(?:\S )+\S", text) else text


def person_parts(name: str, inverted: bool = True) -> list[Part]:
    family, *given = re.split("[,，、] *", name.strip(" ,"), maxsplit=1)
    return [("family", family), ("given", given[0])] if given and inverted else [("name", name.strip(" ,"))]


def from_label(kind: HeadingKind, label: str, dated: bool = True) -> Form:
    """For a source that has a heading as one text. Readings are kept without dates, as books have them."""
    if not label:
        return Form()
    if kind in (HeadingKind.PERSON, HeadingKind.FAMILY):
        found = _DATED.fullmatch(label)
        parts = person_parts(found[1] if found else label) + ([("date", dates(found[2]))] if found and dated else [])
        return Form(found[1] if found and not dated else label, tuple(parts))
    if kind in NAME_KINDS:
        return Form(label, (("name", label),))
    first, *subdivisions = label_parts(label)
    return Form(label, ((_PART_OF[kind], first), *(("topic", text) for text in subdivisions)))


def ndl_file(kind: HeadingKind) -> str:
    return {"subject": "ndlsh", "genre": "ndlgft"}.get(kind, "ndlna")


def own_id(number: str, agency: str) -> str:
    """A record's control number as a heading's id. Only NDL's may be a long run of digits, and LC's is marked."""
    if agency == "DLC":
        return "lc-" + number.replace(" ", "")
    return f"{agency}-{number}" if agency not in (NDL, "") and re.fullmatch(r"\d{8,9}", number) else number


def referring(term: Term, numbers: Iterable[str], agency: str) -> Term:
    """The term with the id of the heading that one of these numbers names."""
    for number in numbers:
        if number := number.strip().removeprefix(f"({agency})"):
            if number[0] == "(" or "://" in number or agency == NDL:
                key, match, _ = number_of([number], agency, agency == NDL, ndl_file(term.kind))
                return term._replace(id=key, match=match)
            return term._replace(id=own_id(number, agency))
    return term


def add_source(authority: Authority, title: str, found: str = "") -> None:
    authority.notes.append(("source", f"{title} ({found})" if title and found else title or found))
    if title and not _NOT_A_TITLE.match(title):
        authority.cited.append(title)


def finish(authority: Authority, headings: list[Term], findings: list[Finding], where: str) -> Authority:
    """Give the record its heading and id. `where` is the field in which a heading was expected."""
    headings = [term for term in headings if term.label]
    if not headings and not (authority.id and authority.status == RecordStatus.DELETED):
        message = Message(
            f"the authority record has no heading ({where})", f"典拠レコードに標目 ({where}) がありません"
        )
        raise RecordError(message, authority.id)
    term, *authority.rivals = headings or [NO_TERM]
    if not authority.id:
        authority.id = "x" + digest(f"{term.kind} {term.label} {term.kana.text}")
        en = f"the record has no control number, so it was given {authority.id}"
        findings.append(warning("no-id", en, f"管理番号がないため {authority.id} としました", field="001"))
    at_ndl = authority.agency == NDL and authority.id.isascii() and authority.id.isalnum()
    match = term.match or (f"{NDL_AUTHORITY}{ndl_file(term.kind)}/{authority.id}" if at_ndl else "")
    authority.term = term._replace(id=term.id or own_id(authority.id, authority.agency), match=match)
    if at_ndl and term.kind not in NAME_KINDS:
        authority.scheme = authority.scheme or "ndlsh"
    authority.aliases += [number_of([authority.id], agency, False)[0] for agency in (authority.agency, "")]
    authority.aliases += [number_of([iri], "", False)[0] for iri in authority.matches]
    by_its_iri = id_by(match_of(authority.id, authority.agency))
    if by_its_iri not in (authority.term.id, *authority.aliases):
        authority.aliases.append(by_its_iri)
    authority.variants = [variant for variant in dict.fromkeys(authority.variants) if variant.label]
    authority.related = [other for other in dict.fromkeys(authority.related) if other.label or other.id]
    authority.matches = [iri for iri in dict.fromkeys(authority.matches) if iri != match]
    authority.notes = [note for note in dict.fromkeys(authority.notes) if note[1]]
    if authority.status != RecordStatus.DELETED:
        findings += _doubts(authority, where)
    return authority


def _doubts(authority: Authority, where: str) -> list[Finding]:
    term, (born, died) = authority.term, authority.life
    found = []
    if born[:4].isdecimal() and died[:4].isdecimal() and int(died[:4]) < int(born[:4]):
        en, ja = f"the death ({died}) is before the birth ({born})", f"没年 ({died}) が生年 ({born}) より前です"
        found.append(warning("life-dates", en, ja, field=where, value=term.label))
    if authority.romanised_as == "ja-Latn" and KANJI.search(term.label) and not (term.kana.text or term.latin.text):
        en, ja = "the heading has kanji but no reading", "標目に漢字がありますが、読みがありません"
        found.append(warning("heading-reading", en, ja, field=where, value=term.label))
    return found
