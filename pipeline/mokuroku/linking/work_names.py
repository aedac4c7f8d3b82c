"""What one record says of the work that it is a version of: numbers, creators and titles."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Any, NamedTuple

from mokuroku.mappings.marc.authority_numbers import id_by, match_of
from mokuroku.mappings.marc.works import is_of_a_version
from mokuroku.model.access_points import Match, Role, Scope
from mokuroku.model.authority import Authority
from mokuroku.model.groups import PUBLISHER, SERIES, Membership
from mokuroku.model.heading import Heading, HeadingKind, Reading
from mokuroku.model.iris import digest, heading_path, record_path
from mokuroku.model.record import VOLUME, Bibliographic, RecordStatus, WorkName
from mokuroku.model.relation import NAMES_ITS_OWN_WORK, Relation
from mokuroku.search.folding import fold_for_ids

_LONGEST = 300  # characters of a title or a note that count
_KNOWN_BY_TITLE = ("book", "braille", "sound", "electronic", "microform", "manuscript", "score")
"""The materials whose own title names their work. A film is another work than its novel, and a serial has no versions."""
_ARTICLE = re.compile(r"(?i)^(?:(?:the|an?|les?|la|der|die|das|el|il) |l')")
_COLLECTIVE = re.compile(
    r"(?i).*(?:集成?|選|全書|大全|セレクション|コレクション)|.*\bselections?\b.*|laws, etc.*|treaties, etc.*"
    r"|(?:(?:complete|collected|selected|best|other|and) )*(?:works|writings|papers|poems|poetry|(?:short )?stories|tales"
    r"|essays|novels|plays|letters|correspondence|speeches|songs|sonatas|symphonies|concertos|quartets|\w+ music)"
    r"(?: (?:of|by) .*|\. .*)?"
)
"""Titles of selections from somebody's works. Two books with such a title seldom have the same contents."""
_NAMES_A_PART = re.compile(
    r".*[編篇巻]|[続上中下].?|(?:第|その|(?i:vol|part|book)\.? ?)?[0-9一二三四五六七八九十IVX]{1,4}[部集]?"
)
_GENERATION = re.compile("[0-9０-９初一二三四五六七八九十]{1,3}[代世]")
_NUMBERED_EDITION = re.compile(r"(?:第 ?)?([0-9]{1,3}) ?(?:版|訂|st|nd|rd|th)")
_IN_A_NOTE = re.compile(
    r"(?:原タイトル|原題|原書名|原[著書]タイトル|(?i:translation of|original title|originally published (?:as|under (?:the )?title)))"
    r" ?[:：] ?(.+)|[「『]([^「」『』]+)[」』][^「」『』]*改題[^「」『』]*"
)
_NOT_THE_WHOLE = re.compile("合本|合冊|抜粋|抄訳|部分訳|再編|再構成|分冊|の一部|から")
_AFTER_A_TITLE = re.compile(
    r" ?/ .*|[,.]? ?[(（]?(?:原[著書]|重訳).*|の[全完]?翻?訳\.?$|[,.] ?\(?(?:[0-9]+(?:st|nd|rd|th)|[Rr]ev\.?|[Nn]ew) ed.*"
)


class Name(NamedTuple):
    """One way in which a record names its work."""

    key: str  # the creators, the title and any volume, folded
    subtitle: str  # folded
    is_stated: bool  # it is a uniform or an original title, and not the record's own
    is_romanised: bool = False  # it is only how another of the names is read


class Issue(NamedTuple):
    """How a record was published. It shows whether two that have one name are parts of a whole, and not versions."""

    imprint: str = ""  # its publisher, material and languages; empty if it states an edition
    year: int = 0
    title: str = ""  # its own
    series: str = ""  # a path
    number: str = ""  # in that


class Version(NamedTuple):
    """What a record, or the authority record of a work, says of that work."""

    path: str
    ids: list[str]  # as a heading's id is made from a number
    matches: list[Match]
    names: list[Name]  # the surest first
    marks: tuple[str, ...]  # if two versions both have one of these, and it differs, they are of two works
    edition: int  # its number, or 0
    label: str
    kana: str
    creators: list[tuple[str, str, str]]  # the path, the label and the folded name of each
    number: str  # its year and edition, by which a work's versions are listed
    issue: Issue = Issue()

    @property
    def is_an_authority(self) -> bool:
        return not self.path.startswith("bib/")

    @property
    def is_stated(self) -> bool:
        return bool(self.names) and self.names[0].is_stated

    @property
    def clues(self) -> list[str]:
        """List the texts of which it has one in common with any version that may be of the same work."""
        return [*self.ids, *(name.key for name in self.names)]

    @property
    def stands_alone(self) -> bool:
        """Tell whether it makes a work even with no other record, as it does if an authority file names that."""
        return bool(self.ids)


def version_from(row: list[Any]) -> Version:
    """Make one again from what JSON made of it."""
    path, ids, matches, names, marks, *rest, issue = row
    parts = list(map(Match._make, matches)), list(map(Name._make, names)), tuple(marks)
    return Version._make([path, ids, *parts, *rest, Issue._make(issue)])


def version_of(record: Bibliographic) -> Version | None:
    """Return what a record says of its work, or None if that is too little to compare it with another."""
    creators = [one.heading for one in record.contributions if one.role == Role.CREATOR and one.scope == Scope.WHOLE]
    folded = [_folded_name(creator.name) for creator in creators]
    work, volume = _stated_work(record, folded), record.first(VOLUME)
    by, names = _by(folded), list[Name]()
    by_reading = _by(_folded_name(creator.reading.latin or creator.name) for creator in creators)
    if work and work.title and creators:
        title, _, subtitle = work.title.partition(" : ")
        names += _names(by, by_reading, title, work.reading, subtitle, volume, is_stated=True)
    if _is_known_by_its_title(record, creators) and _folded(record.title) not in folded:  # or it is an anthology
        names += _names(by, by_reading, record.title, record.reading, record.first("other_title"), volume)
    matches = list(work.matches) if work else []
    if not (names or matches):
        return None
    label, kana = (work.title, work.reading.kana) if work and work.title else (record.title, record.reading.kana)
    edition = record.first("edition")
    numbered = _NUMBERED_EDITION.search(unicodedata.normalize("NFKC", edition)) if edition else None
    return Version(
        record_path(record.id),
        [id_by(match) for match in matches],
        matches,
        names,
        _marks(creators, [] if work else [one.title for one in record.relations if one.kind == "part"]),
        int(numbered[1]) if numbered else 0,
        f"{label} {volume}" if volume and not matches else label,
        kana,
        [(heading_path(creator), creator.label, name) for creator, name in zip(creators, folded, strict=True)],
        f"{record.year} {edition}".strip(),
        _issue_of(record, is_an_edition=bool(edition)),
    )


def version_of_an_authority(authority: Authority) -> Version | None:
    """Return what an authority record says of a work, or None if it is of anything else, such as one translation."""
    term, fields = authority.term, authority.marc.fields if authority.marc else []
    is_of_a_work = term.kind == HeadingKind.TITLE and authority.status != RecordStatus.DELETED
    if not is_of_a_work or any(tag[0] == "1" and is_of_a_version(subfields) for tag, _, subfields in fields):
        return None
    names = [
        Name(_key(_folded_name(by), form.part("title"), ""), "", is_stated=True)
        for one in (term, *authority.variants)
        for form in (one.written, one.latin)
        if (by := form.part("family", "given", "name")) and form.part("title")
    ]
    own = Match(term.match) if term.match else match_of(authority.id, authority.agency)
    matches, ids = [own, *map(Match, authority.matches)], [term.id, *authority.aliases, *authority.former]
    label, kana = term.written.part("title") or term.label, term.kana.part("title")
    return Version(authority.path, ids, matches, names, (_born([term.dates]),), 0, label, kana, [], "")


def _stated_work(record: Bibliographic, creators: list[str]) -> WorkName | None:
    """Return the one work that a record names as its own. If it names several, it is a version of none of them."""
    related = [one for one in record.relations if one.kind in ("related", "translationOf")]
    own = [WorkName(one.title, one.reading, one.matches) for one in related if _is_its_own(one, record, creators)]
    named = record.work_names or own or _in_the_notes(record)
    if len({_folded(one.title) for one in named}) != 1:
        return None
    same = [one for one in (*named, *own) if _folded(one.title) == _folded(named[0].title)]
    return named[0]._replace(matches=tuple(sorted({match for one in same for match in one.matches})))


def _is_its_own(relation: Relation, record: Bibliographic, creators: list[str]) -> bool:
    """Tell whether a related title is the record's own work: its label says so, or else its creator and its title do."""
    if relation.kind == "translationOf" or relation.designator:
        return relation.kind == "translationOf" or NAMES_ITS_OWN_WORK.search(relation.designator) is not None
    titles = (record.title, *(work.title for work in record.work_names))
    return (
        record.material in _KNOWN_BY_TITLE
        and any(_folded_name(agent.heading.name) in creators for agent in relation.agents)
        and _folded(relation.title) in map(_folded, titles)
    )


def _in_the_notes(record: Bibliographic) -> list[WorkName]:
    """List the original and the former titles that notes give. An extract is another work than its source."""
    found = (_IN_A_NOTE.fullmatch(note.text) for note in record.notes if len(note.text) < _LONGEST)
    titles = (
        one[1] or one[2] for one in found if one and not _NOT_THE_WHOLE.search(one[0].replace(one[2] or "\n", ""))
    )
    return [WorkName(cut) for title in titles if (cut := _AFTER_A_TITLE.sub("", title).strip(" .,"))]


def _is_known_by_its_title(record: Bibliographic, creators: list[Heading]) -> bool:
    """Tell whether a record's own title names a work. A body gives one title to each of its reports."""
    return (
        record.material in _KNOWN_BY_TITLE
        and any(creator.kind == HeadingKind.PERSON for creator in creators)
        and len(record.values("title_proper")) == 1
    )


def _names(
    by: str, by_reading: str, title: str, reading: Reading, subtitle: str, volume: str, is_stated: bool = False
) -> list[Name]:
    """Return the names that one title gives: as it is, run together with its subtitle, and romanised."""
    if not _folded(title) or _COLLECTIVE.fullmatch(_ARTICLE.sub("", title[:_LONGEST]).rstrip(".")):
        return []
    if subtitle and _NAMES_A_PART.fullmatch(unicodedata.normalize("NFKC", subtitle[:_LONGEST])):
        subtitle, volume = "", subtitle + volume
    key = _key(by, title, volume)
    names = [Name(key, _folded(subtitle), is_stated)]
    if subtitle:
        names.append(Name(_key(by, title + subtitle, volume), "", is_stated))
    if (reading.latin or by_reading != by) and (read := _key(by_reading, reading.latin or title, volume)) != key:
        names.append(Name(read, "", is_stated, is_romanised=True))
    return names


def _key(by: str, title: str, volume: str) -> str:
    return f"{by} {_folded(title)} {_folded(volume)}"


def _folded(title: str) -> str:
    return fold_for_ids(_ARTICLE.sub("", title[:_LONGEST])) if title else ""


def _folded_name(name: str) -> str:
    """Fold a name. The = in サン=テグジュペリ is a hyphen, which some write as ・."""
    return fold_for_ids(name).replace("=", "")


def _by(names: Iterable[str]) -> str:
    return ",".join(sorted(set(names)))


def _marks(creators: list[Heading], parts: list[str]) -> tuple[str, ...]:
    """Return what tells the creators from their namesakes, and one collection of `parts` from another of its title."""
    generations = [fold_for_ids(found[0]) for one in creators if (found := _GENERATION.search(one.label))]
    files = [[one.id for one in creators if file in one.match] for file in ("id.ndl.go.jp/", "id.loc.gov/")]
    files.append([one.id for one in creators if one.number and not one.match])
    numbers = (_by(ids) if len(ids) == len(creators) else "" for ids in files)
    contents = digest(_by(map(_folded, parts))) if len(parts) > 1 else ""
    return _born([one.dates for one in creators]), _by(generations), *numbers, contents


def _issue_of(record: Bibliographic, is_an_edition: bool) -> Issue:
    publisher = next((one.group for one in record.memberships if one.folder == PUBLISHER), "")
    series = next((one for one in record.memberships if one.folder == SERIES and one.number), Membership("", "", ""))
    imprint = "" if is_an_edition or not publisher else " ".join([publisher, record.material, *record.languages])
    return Issue(imprint, int(record.year or 0), record.full_title, series.group, series.number)


def _born(dates: list[str]) -> str:
    years = [text[:4] for text in dates]
    return ",".join(sorted(years)) if all(map(str.isdecimal, years)) else ""
