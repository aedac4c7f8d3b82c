"""A record while its fields are being read."""

from dataclasses import dataclass, field

from mokuroku.mappings import resource_types
from mokuroku.mappings.dates import NO_DATE, Dated, copyright_year, settled
from mokuroku.mappings.marc.linkage import Linked
from mokuroku.model.access_points import AccessPoint
from mokuroku.model.finding import Finding, warning
from mokuroku.model.heading import NO_READING, Reading
from mokuroku.model.iris import digest
from mokuroku.model.marc import Subfields
from mokuroku.model.message import Message
from mokuroku.model.record import AREAS, Area, Bibliographic, Link, Note, NoteKind, WorkName
from mokuroku.model.relation import Relation
from mokuroku.model.scripts import squeezed

Elements = list[tuple[str, str]]

MORE = ""
"""The key of a text that continues the element before it. `joined` puts them together in one pass."""
MOST_SHARED = 20
"""Of the places that several publishers share, or the statements that several works share, each gets this many."""

_UNSAID = ("", (), None, NO_READING)
_ORDER = {kind: index for index, kind in enumerate(AREAS)}


@dataclass(slots=True)
class Draft:
    """Several fields feed one area, and not in NCR's order, so those areas are closed at the end."""

    record: Bibliographic
    from_ndl: bool = False
    in_japanese: bool = True  # the language of cataloguing
    only_to_validate: bool = False
    publication: Elements = field(default_factory=list)
    dates: list[str] = field(default_factory=list)
    made_in: str = ""  # the date in the title of a manuscript or a collection
    publication_reading: list[Reading] = field(default_factory=list)
    coded_date: Dated = NO_DATE
    manufacture: Elements = field(default_factory=list)
    notes: dict[str, NoteKind] = field(default_factory=dict)  # by their texts
    parallel_titles: list[tuple[str, Reading]] = field(default_factory=list)
    is_reprint: bool = False
    has_series_statement: bool = False
    cataloguer: str = ""  # the agency in the 040
    last_785: Subfields | None = None
    unused: list[str] = field(default_factory=list)  # what a rule has seen and could not use
    holdings: list[Linked] = field(default_factory=list)
    parts: dict[str, int] = field(default_factory=dict)  # by title: its place in the record's relations
    added_works: list[WorkName] = field(default_factory=list)  # from each 730 that is no part and has no label
    work_identifiers: list[WorkName] = field(default_factory=list)  # from 758
    _first: dict[str, Area] = field(default_factory=dict)

    def add(self, kind: str, elements: Elements, reading: Reading = NO_READING) -> None:
        if elements:
            self.record.areas.append(area := Area(kind, elements, reading))
            self._first.setdefault(kind, area)

    def read_area(self, kind: str, reading: Reading) -> None:
        """Give the first area of a kind another reading."""
        at = self.record.areas.index(self._first[kind])
        self.record.areas[at] = self._first[kind] = self._first[kind]._replace(reading=reading)

    def area(self, kind: str) -> Area | None:
        """The first of its kind."""
        return self._first.get(kind)

    def note(self, text: str, kind: NoteKind = NoteKind.GENERAL) -> None:
        """Add a note. If two have the same text, the one that says what it is about counts."""
        if text and (kind != NoteKind.GENERAL or text not in self.notes):
            self.notes[text] = kind

    def in_its_language(self, label: Message) -> str:
        return label.ja if self.in_japanese else label.en

    def relate(self, relation: Relation) -> None:
        """A part that is both in the contents note and an access point is one part."""
        relations = self.record.relations
        at = (
            self.parts.setdefault(relation.title, len(relations))
            if relation.kind == "part" and relation.title
            else len(relations)
        )
        if at == len(relations):
            relations.append(relation)
            return
        given = {name: value for name, value in relation._asdict().items() if value not in _UNSAID}
        if all(getattr(relations[at], name) in (*_UNSAID, value) for name, value in given.items()):
            relations[at] = relations[at]._replace(**given)
        else:
            relations.append(relation)

    def finish(self, findings: list[Finding], content: object) -> Bibliographic:
        """A record with no control number gets an id from its `content`."""
        record = self.record
        if not record.id:
            record.id = made_id(content, findings)
        if self.parallel_titles:
            self._place_parallel_titles()
        self.dates = self.dates or ([self.made_in] if self.made_in else [])
        dates = [("date", ", ".join(dict.fromkeys(self.dates)))] if self.dates else []  # NCR 1.4.3 does not repeat
        self.add(
            "publication",
            self.publication + dates + join_repeats(self.manufacture, "manufacture_date", ", "),
            _in_one(self.publication_reading),
        )
        self.add("note", [("note", text) for text in self.notes])
        record.notes = [Note(text, kind) for text, kind in self.notes.items()]
        record.areas.sort(key=lambda area: _ORDER[area.kind])
        record.links = _each_once(record.links)
        if self.added_works or self.work_identifiers:
            self._name_the_work()
        if record.forms or record.form_iris:
            record.form_iris = sorted({*record.form_iris, *resource_types.iris_of(record.forms)})
        _share_readings(record.access_points)
        stated = self.dates or record.values("date")
        record.year, record.span = settled(
            self.coded_date, stated, self.is_reprint or record.material == "serial", findings
        )
        if not record.copyright_year and any(not date[:4].isdigit() or "," in date for date in stated):
            record.copyright_year = next(filter(None, map(copyright_year, stated)), "")
        return record

    def _name_the_work(self) -> None:
        """Take a 730 for the record's own work where no 130 or 240 names it, and add the numbers of any 758.

        Japanese agencies use 730 so. Elsewhere it names a related work, unless it has the record's own title.
        """
        names, title = self.record.work_names, squeezed(self.record.title)
        is_unnamed = not names
        for added in self.added_works:
            if is_unnamed and (self.in_japanese or squeezed(added.title) == title):
                names.append(added)
            else:
                self.record.references += [match.value for match in added.matches]
        if len(names) == len(self.work_identifiers) == 1:
            names[0] = names[0]._replace(matches=tuple(sorted({*names[0].matches, *self.work_identifiers[0].matches})))
        else:
            names += self.work_identifiers

    def _place_parallel_titles(self) -> None:
        """NDL repeats the title area's parallel title as an access point; others give it only there."""
        area = self.area("title")
        transcribed = set(self.record.values("parallel_title"))
        if area and not transcribed:
            at = sum(key in ("title_proper", "designation") for key, _ in area.elements)
            area.elements[at:at] = dict.fromkeys(("parallel_title", title) for title, _ in self.parallel_titles)
        self.record.other_titles += [
            (title, reading)
            for title, reading in self.parallel_titles
            if reading != NO_READING or not area or (transcribed and title not in transcribed)
        ]


def _in_one(readings: list[Reading]) -> Reading:
    """Join the readings of the fields that make one area."""
    return (
        Reading(*(" ; ".join(filter(None, forms)) for forms in zip(*readings, strict=True))) if readings else NO_READING
    )


def _each_once(links: list[Link]) -> list[Link]:
    """Keep one link for each address: the last that is described, in the place of the first."""
    described = {link.address: link for link in links if link.is_described}
    return list({link.address: described.get(link.address, link) for link in links}.values())


def made_id(content: object, findings: list[Finding]) -> str:
    made = "x" + digest(str(content))
    en = f"there is no control number (001); the id {made} was made from the record's content"
    findings.append(
        warning("no-id", en, f"レコード管理番号 (001) がないため、内容から ID {made} を作りました", field="001")
    )
    return made


def joined(elements: Elements) -> Elements:
    texts: list[tuple[str, list[str]]] = []
    for key, text in elements:
        if key == MORE:
            texts[-1][1].append(text)
        else:
            texts.append((key, [text]))
    return elements if len(texts) == len(elements) else [(key, "".join(parts)) for key, parts in texts]


def join_repeats(elements: Elements, key: str, separator: str) -> Elements:
    """For an element that NCR does not repeat and a source may."""
    values = [value for found, value in elements if found == key]
    if len(values) < 2:
        return elements
    first = elements.index((key, values[0]))
    rest = [element for element in elements[first:] if element[0] != key]
    return [*elements[:first], (key, separator.join(values)), *rest]


def _share_readings(points: list[AccessPoint]) -> None:
    """Give a heading that has no reading that of another field with the same heading, as a 600 may take a 700's."""
    unread = [at for at, point in enumerate(points) if point.heading.reading == NO_READING and point.heading.name]
    read = (
        {point.heading.id: point.heading for point in points if point.heading.reading != NO_READING} if unread else {}
    )
    for at in unread:
        if same := read.get((point := points[at]).heading.id):
            points[at] = point._replace(
                heading=point.heading._replace(reading=same.reading, romanised_as=same.romanised_as)
            )
