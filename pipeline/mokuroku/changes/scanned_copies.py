"""Keep the copies of a book that came through `lookup`, when a later list of scans has another copy of it.

Each list gives a whole MARC record with only its own copies, and that record would replace the earlier one.
"""

from collections.abc import Callable, Iterable, Iterator

from mokuroku.catalog.tables.sources import Stored
from mokuroku.model.errors import RecordError
from mokuroku.model.iris import record_path
from mokuroku.model.marc import ALIAS, Field, MarcRecord
from mokuroku.readers.inputs import parse_marc
from mokuroku.readers.privacy import origins
from mokuroku.readers.sheets.cells import Cells, first
from mokuroku.readers.source import SourceRecord
from mokuroku.writers.marc import marcxml


def joined(sources: Iterable[SourceRecord], held: Callable[[str], Stored | None]) -> Iterator[SourceRecord]:
    """Give the records. Those made from a sheet come last, each once, with the copies of its earlier versions.

    `held` gives the catalogue's record at a path, if its copies are to stay.
    """
    latest: dict[str, SourceRecord] = {}
    for source in sources:
        marc = _made_from_a_sheet(source)
        if marc is None:
            yield source
            continue
        path = record_path(marc.control("001"))
        stored = held(path)
        earlier = latest.get(path) or (stored.source if stored else None)
        old = _made_from_a_sheet(earlier) if earlier else None
        if old and old.values("245", "a") != marc.values("245", "a"):
            if path in latest:  # two books with one id, which the run will name
                yield latest.pop(path)
        elif old and (kept := _absent_copies(old, marc)):
            fields = sorted([*marc.fields, *kept], key=lambda field: field[0])
            text = marcxml.record(marc._replace(fields=fields), [])
            source = source._replace(data=text.replace("<record>", f'<record xmlns="{marcxml.NAMESPACE}">', 1).encode())
        latest[path] = source
    yield from latest.values()


def _made_from_a_sheet(source: SourceRecord) -> MarcRecord | None:
    if source.format != "marcxml" or source.fault or origins.SOURCE_MARK not in source.data:
        return None
    try:
        marc = parse_marc(source)
    except RecordError:  # reading it will name the cause
        return None
    return marc if marc.control("001") and _rows(marc) else None


def _absent_copies(old: MarcRecord, new: MarcRecord) -> list[Field]:
    """List the fields of the copies that `new` does not have again. One without a number goes by its location."""
    numbers = {_number(row).lstrip("0") for row in _rows(new) if _number(row)}
    locations = {first(row, "location") for row in _rows(new)}

    def is_absent(number: str, location: str) -> bool:
        if number:
            return number.lstrip("0") not in numbers
        return bool(location) and location not in locations

    kept = []
    for field in old.fields:
        tag, said = field[0], dict(field[2])
        if origins.is_origin(field):
            row = _filled(origins.row_in(field))
            stays = is_absent(_number(row), first(row, "location"))
        elif tag == "852":
            stays = is_absent(said.get("p", ""), said.get("b", ""))
        else:
            stays = tag == "035" and said.get("z", "").startswith(ALIAS) and field not in new.fields
        if stays:
            kept.append(field)
    return kept


def _rows(marc: MarcRecord) -> list[Cells]:
    return [_filled(origins.row_in(field)) for field in marc.fields if origins.is_origin(field)]


def _filled(row: Cells) -> Cells:
    return [cell for cell in row if cell.value]


def _number(row: Cells) -> str:
    return first(row, "barcode") or first(row, "id")
