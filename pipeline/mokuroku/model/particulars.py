"""As much of a book's description as tells it from another book."""

import json
from typing import NamedTuple

from mokuroku.model.compact import as_json
from mokuroku.model.record import VOLUME, Bibliographic

_LONGEST = 200  # characters
_OTHERS = {"subtitle": "other_title", "author": "responsibility", "publisher": "publisher", "series": "series_title"}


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
    others |= {"date": record.year, "edition": said.get("edition", ""), "title_reading": record.reading.kana}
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
