"""A record while its fields are being read."""

from dataclasses import dataclass, field

from mokuroku.model.heading import NO_READING, Reading
from mokuroku.model.record import AREAS, Area, Bibliographic

Elements = list[tuple[str, str]]

_ORDER = {kind: index for index, kind in enumerate(AREAS)}


@dataclass(slots=True)
class Draft:
    """Several fields feed one area, and not in NCR's order, so those areas are closed at the end."""

    record: Bibliographic
    from_ndl: bool = False
    in_japanese: bool = True  # the language of cataloguing
    publication: Elements = field(default_factory=list)
    dates: list[str] = field(default_factory=list)
    manufacture: Elements = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    parallel_titles: list[tuple[str, Reading]] = field(default_factory=list)
    has_series_statement: bool = False

    def add(self, kind: str, elements: Elements, reading: Reading = NO_READING) -> None:
        if elements:
            self.record.areas.append(Area(kind, elements, reading))

    def area(self, kind: str) -> Area | None:
        for area in self.record.areas:
            if area.kind == kind:
                return area
        return None

    def finish(self) -> Bibliographic:
        record = self.record
        if self.parallel_titles:
            self._place_parallel_titles()
        dates = [("date", ", ".join(dict.fromkeys(self.dates)))] if self.dates else []  # NCR 1.4.3 does not repeat
        self.add("publication", self.publication + dates + self.manufacture)
        if self.notes:
            self.add("note", [("note", note) for note in dict.fromkeys(self.notes)])
        record.areas.sort(key=lambda area: _ORDER[area.kind])
        return record

    def _place_parallel_titles(self) -> None:
        """NDL repeats the title area's parallel title as an access point; others give it only there."""
        area = self.area("title")
        transcribed = self.record.values("parallel_title")
        if area and not transcribed:
            at = sum(key in ("title_proper", "designation") for key, _ in area.elements)
            area.elements[at:at] = [("parallel_title", title) for title, _ in self.parallel_titles]
        self.record.other_titles += [
            (title, reading)
            for title, reading in self.parallel_titles
            if reading != NO_READING or not area or (transcribed and title not in transcribed)
        ]


def join_repeats(elements: Elements, key: str, separator: str) -> Elements:
    """For an element that NCR does not repeat and a source may."""
    values = [value for found, value in elements if found == key]
    if len(values) < 2:
        return elements
    first = elements.index((key, values[0]))
    rest = [element for element in elements[first:] if element[0] != key]
    return [*elements[:first], (key, separator.join(values)), *rest]
