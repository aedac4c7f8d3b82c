"""A profile's file, or its folder of files, in whichever syntax."""

import io
import re
import zipfile
from pathlib import Path

from mokuroku.model.encodings import decoded
from mokuroku.model.errors import ProfileError, message_of
from mokuroku.model.iris import segment
from mokuroku.model.message import Message
from mokuroku.model.namespaces import SH, restored
from mokuroku.profiles.dsp import dctap, simple_dsp
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.dsp.prefixes import Prefixes, columns_of_namespaces, declared_in
from mokuroku.profiles.dsp.slips import Slips
from mokuroku.profiles.dsp.xml_reader import from_xml
from mokuroku.profiles.ncr import local
from mokuroku.profiles.ncr.levels import NcrProfile
from mokuroku.profiles.shacl.shapes_file import from_shacl
from mokuroku.readers import files, rdf, xml
from mokuroku.readers.sheets import table, workbooks
from mokuroku.settings import parse_toml

MAX_PROFILE_BYTES = 8 * 2**20
NAMESPACES = "namespaces.csv"

_TABLES = (".csv", ".tsv")
_ZIP = b"PK\x03\x04"


def bytes_of(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_PROFILE_BYTES + 1)
    except OSError as error:
        raise ProfileError(message_of(files.unreadable(str(path), error))) from None
    if len(data) > MAX_PROFILE_BYTES:
        raise _too_large(path)
    return data


def _too_large(path: Path) -> ProfileError:
    size = MAX_PROFILE_BYTES >> 20
    return ProfileError(
        Message(f"larger than the limit of {size} MiB", f"上限の {size} MiB を超えています").at(str(path))
    )


def folder_of(path: Path) -> bytes:
    """Its tables, as one ZIP that a catalogue can keep."""
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for file in _tables_in(path):
            archive.writestr(zipfile.ZipInfo(file.name), bytes_of(file))
            if packed.tell() > MAX_PROFILE_BYTES:
                raise _too_large(path)
    return packed.getvalue()


def namespaces_beside(path: Path) -> bytes:
    """namespaces.csv, or a table whose name and headings say that it is one."""
    for file in _tables_in(path.parent):
        if file != path and re.search("(?i)namespace|prefix|名前空間", file.name):
            data = bytes_of(file)
            if file.name == NAMESPACES or any(columns_of_namespaces(cells) for _, cells in _rows(data)[:1]):
                return data
    return b""


def read(
    file: str, data: bytes, namespaces: bytes, vocabulary_base: str | None, slips: Slips
) -> Dsp | dict[str, NcrProfile]:
    """Read a profile. It may name NCR's terms by their original IRIs, or by those under `vocabulary_base`."""
    path = Path(file)
    name = segment(path.stem) if not path.stem.replace("-", "").replace("_", "").isalnum() else path.stem

    def from_tables(tables: list[list[table.Row]]) -> Dsp:
        prefixes, *own = (_restored_rows(rows, vocabulary_base) for rows in (_rows(namespaces), *tables))
        return _from_tables(name, own, prefixes, slips)

    if data.startswith((_ZIP, workbooks.OLE, b"PK\x05\x06")):
        return from_tables(_packed_tables(file, data, slips))
    text = restored(decoded(data, xml.encoding_of(data)), vocabulary_base)
    if SH[:-1] in text and (syntax := rdf.syntax_of(text.encode())):
        return from_shacl(name, list(rdf.triples(file, [text.encode()], syntax, vocabulary_base)), slips)
    if text.lstrip().startswith("<"):
        return from_xml(name, text.encode(), slips)
    if path.suffix.lower() != ".toml":
        rows = _rows(data)
        if any(dctap.known_columns(row) or simple_dsp.known_cells(row) > 1 for _, row in rows) or "=" not in text:
            return from_tables([rows])
    return local.from_toml(path.stem, parse_toml(text, file), text, slips)


def _restored_rows(rows: list[table.Row], vocabulary_base: str | None) -> list[table.Row]:
    return [(line, [restored(cell, vocabulary_base) for cell in cells]) for line, cells in rows]


def _tables_in(folder: Path) -> list[Path]:
    return sorted(file for file in folder.glob("[!.]*") if file.suffix.lower() in _TABLES and file.is_file())


def _rows(data: bytes) -> list[table.Row]:
    def knows(row: list[str]) -> int:
        return 2 * (dctap.known_columns(row) + simple_dsp.known_cells(row)) + (
            len(row) == 2 or bool(columns_of_namespaces(row))
        )

    return list(table.text_rows(table.lines_of(simple_dsp.protected(decoded(data, xml.encoding_of(data)))), knows))


def _packed_tables(file: str, data: bytes, slips: Slips) -> list[list[table.Row]]:
    """A workbook's sheets, or a folder's files."""
    try:
        if not data.startswith(workbooks.OLE):
            files.check_unpacked_size(file, archive := zipfile.ZipFile(io.BytesIO(data)), len(data))
            if not {"xl/workbook.xml", "content.xml"}.intersection(archive.namelist()):
                starts = {
                    name: slips.first_line_of(name) for name in archive.namelist() if name.lower().endswith(_TABLES)
                }
                return [
                    [(start + line, cells) for line, cells in _rows(archive.read(name))]
                    for name, start in starts.items()
                ]
    except files.READ_FAULTS as error:
        raise files.unreadable(file, error) from None
    return [[row for row in rows if row[1]] for _, rows in workbooks.sheets(file, io.BytesIO(data), [])]


def _from_tables(name: str, tables: list[list[table.Row]], namespaces: list[table.Row], slips: Slips) -> Dsp:
    if own := [rows for rows in tables if any("propertyid" in map(dctap.column_of, cells) for _, cells in rows)]:
        how = Message(
            f"list prefix and URI in {NAMESPACES} beside it", f"同じフォルダの {NAMESPACES} に接頭辞と URI を書きます"
        )
        prefixes = Prefixes(slips, how)
        for rows in (namespaces, *(rows for rows in tables if rows not in own)):
            prefixes.known |= declared_in(rows)
        return dctap.from_dctap(name, own, prefixes, slips)
    for rows in tables:
        if any(simple_dsp.known_cells(cells) > 1 for _, cells in rows):
            prefixes = Prefixes(slips, Message("declare it in the block [@NS]", "[@NS] ブロックで宣言してください"))
            return simple_dsp.from_simple_dsp(name, rows, prefixes, slips)
    slips.fail(
        None,
        "not a profile: expected DSP XML, DCTAP (with a propertyID column), 簡易DSP, SHACL or TOML",
        "プロファイルではありません。DSP XML、DCTAP (propertyID 列が必要)、簡易DSP、SHACL、TOML のいずれかを指定してください",
    )
    return Dsp(name, ())
