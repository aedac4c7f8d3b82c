"""As much of a book's description as tells it from another book."""

import json
import re
from typing import NamedTuple

from mokuroku.model.compact import as_json
from mokuroku.model.record import VOLUME, Bibliographic

_LONGEST = 200  # characters
_MONTH_AND_DAY = re.compile(r"[^-]*?[0-9元][./年] ?([0-9]{1,2})(?![0-9])(?:[./月]([0-9]{1,2}))?")
_OTHERS = {"subtitle": "other_title", "publisher": "publisher", "series": "series_title"}


class Particulars(NamedTuple):
    title: str = ""
    volume: str = ""
    numbers: tuple[str, ...] = ()  # an ISBN is the nine digits that its two forms share; any other has its scheme too
    others: tuple[tuple[str, str], ...] = ()  # named as a sheet's columns are: author, publisher, date, edition ...

    @property
    def full_title(self) -> str:
        return f"{self.title} {self.volume}".strip()

    def as_text(self) -> str:
        return as_json(self)


def particulars_from(text: str) -> Particulars:
    title, volume, numbers, others = json.loads(text)
    return Particulars(title, volume, tuple(numbers), tuple(map(tuple, others)))


def particulars_of(record: Bibliographic) -> Particulars:
    said = dict(reversed([element for area in record.areas for element in area.elements]))
    others = {name: said.get(key, "") for name, key in _OTHERS.items()}
    others |= {
        "date": _date(record.year, said.get("date", "")),
        "edition": said.get("edition", ""),
        "title_reading": record.reading.kana,
    }
    others |= {"author": " ; ".join(record.values("responsibility")), "series_number": said.get("series_numbering", "")}
    numbers = [
        value[-10:-1] if scheme == "ISBN" else f"{scheme} {value}"
        for scheme, value in record.identifiers
        if scheme in ("ISBN", "ISSN", "JPNO", "NIIBibID")
    ]
    return Particulars(
        said.get("title_proper", "")[:_LONGEST],
        said.get(VOLUME, "")[:_LONGEST],
        tuple(numbers[:10]),
        tuple((name, text[:_LONGEST]) for name, text in others.items() if text),
    )


def _date(year: str, transcribed: str) -> str:
    """Return the year with any month and day, which are all that tell the issues of a magazine apart."""
    found = _MONTH_AND_DAY.match(transcribed[:_LONGEST]) if year else None
    return ".".join([year, *(str(int(part)) for part in found.groups() if part)]) if found else year
