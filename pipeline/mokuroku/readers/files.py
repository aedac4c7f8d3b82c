"""From what the user names (files, folders, archives, standard input) to streams of bytes."""

import gzip
import lzma
import os
import shutil
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO, cast

from mokuroku.model.errors import InputError
from mokuroku.model.message import Message
from mokuroku.readers.source import CHUNK_BYTES

MAX_ARCHIVE_DEPTH = 3
MAX_EXPANSION = 300  # MARCXML packs about 15 to 1; deflate's own ceiling is 1,032
FREE_BYTES = 64 * 2**20  # unpacked before the ratio counts
_OF_A_DOCUMENT = (
    "xl/workbook.xml",
    "xl/workbook.bin",
    "word/document.xml",
    "ppt/presentation.xml",
    "mimetype",
    "Index/Document.iwa",
)
"""A ZIP with one of these is one file, such as a workbook."""
READ_FAULTS = (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, NotImplementedError)


@dataclass(frozen=True, slots=True)
class File:
    name: str
    open: Callable[[], IO[bytes]]
    size: int  # on disk; of the outermost archive for a member
    named: bool  # by the user; a stray file in a folder or a ZIP is passed over

    def chunks(self) -> Iterator[bytes]:
        unpacked = 0
        with self.open() as stream:
            while chunk := _read(stream):
                unpacked += len(chunk)
                if unpacked > _allowance(self.size):
                    raise _bomb(self.name)
                yield chunk

    def head(self) -> bytes:
        try:
            with self.open() as stream:
                return _read(stream, 2**18)
        except READ_FAULTS as error:
            raise unreadable(self.name, error) from None


def _read(stream: IO[bytes], size: int = CHUNK_BYTES) -> bytes:
    """Up to `size` bytes. What precedes a break in a packed file is returned; the next read meets the break."""
    parts: list[bytes] = []
    try:
        while size and (part := getattr(stream, "read1", stream.read)(size)):
            parts.append(part)
            size -= len(part)
    except EOFError:
        if not parts:
            raise
    return b"".join(parts)


@contextmanager
def files_in(paths: Iterable[str | os.PathLike[str]]) -> Iterator[list[File]]:
    with ExitStack() as held:
        yield [file for path in paths for outer in _named(os.fspath(path), held) for file in _unpacked(outer, held, 0)]


def unreadable(name: str, error: Exception) -> InputError:
    cause = getattr(error, "strerror", None) or str(error)
    return InputError(Message(f"cannot be read: {cause}", f"読み込めません: {cause}").at(name))


def files_under(folder: Path) -> list[Path]:
    """List the files that are read for a folder. Hidden files are not, nor is a catalogue or an export inside it."""
    found: list[Path] = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not _hidden([name]) and not _is_our_output(Path(parent, name))]
        found += [Path(parent, name) for name in names if not _hidden([name])]
    return sorted(path for path in found if path.is_file())


def _is_our_output(folder: Path) -> bool:
    return any(os.path.lexists(folder / name) for name in (".mokuroku", ".mokuroku.lock"))


def _named(name: str, held: ExitStack) -> Iterator[File]:
    path = Path(name)
    try:
        if name == "-":
            yield _spooled("(standard input)", sys.stdin.buffer, held)
        elif path.is_dir():
            if not (members := files_under(path)):
                raise InputError(Message("the folder is empty", "フォルダが空です").at(name))
            yield from (File(_shown(str(m)), partial(_open, m), m.stat().st_size, False) for m in members)
        elif path.is_file():
            yield File(_shown(name), partial(_open, path), path.stat().st_size, True)
        else:
            with path.open("rb") as pipe:
                yield _spooled(_shown(name), pipe, held)
    except OSError as error:
        raise unreadable(_shown(name), error) from None


def _open(path: Path) -> IO[bytes]:
    return path.open("rb")


def _shown(name: str) -> str:
    """A file name from a Japanese Windows machine may not be valid in this one's encoding."""
    try:
        name.encode()
    except UnicodeEncodeError:
        return os.fsencode(name).decode("cp932", "replace")
    return name


def _hidden(parts: Iterable[str]) -> bool:
    return any(part.startswith((".", "~$")) or part == "__MACOSX" for part in parts if part not in (".", ".."))


def _spooled(name: str, stream: IO[bytes], held: ExitStack) -> File:
    """A pipe can be read only once, and we look at a file before we read it."""
    copy = held.enter_context(tempfile.NamedTemporaryFile(prefix="mokuroku-"))  # noqa: SIM115
    shutil.copyfileobj(stream, copy)
    copy.flush()
    return File(name, partial(_open, Path(copy.name)), copy.tell(), True)


def _unpacked(file: File, held: ExitStack, depth: int) -> Iterator[File]:
    magic = file.head()[:4]
    if not magic.startswith((b"\x1f\x8b", b"PK\x03\x04", b"PK\x05\x06")):
        yield file
        return
    if depth == MAX_ARCHIVE_DEPTH:
        raise InputError(
            Message(f"archives are nested more than {depth} deep", f"書庫の入れ子が {depth} 段を超えています").at(
                file.name
            )
        )
    if magic.startswith(b"\x1f\x8b"):
        members = [File(file.name, lambda: _gunzip(file.open()), file.size, file.named)]
    else:
        members = _zip_members(file, held)
        if any(member.name.removeprefix(file.name + "/") in _OF_A_DOCUMENT for member in members):
            yield file
            return
    for member in members:
        yield from _unpacked(member, held, depth + 1)


def _gunzip(packed: IO[bytes]) -> IO[bytes]:
    stream = gzip.GzipFile(mode="rb", fileobj=packed)
    stream.myfileobj = packed  # type: ignore[assignment]  # so that closing one closes both
    return cast(IO[bytes], stream)


def _zip_members(file: File, held: ExitStack) -> list[File]:
    try:
        archive = held.enter_context(zipfile.ZipFile(held.enter_context(file.open())))
    except (*READ_FAULTS, ValueError) as error:
        raise unreadable(file.name, error) from None
    entries = [entry for entry in archive.infolist() if not entry.is_dir() and not _hidden(entry.filename.split("/"))]
    check_unpacked_size(file.name, archive, file.size)
    if any(entry.flag_bits & 1 for entry in entries):
        raise InputError(Message("the ZIP has a password; unpack it first", "パスワード付きの ZIP です").at(file.name))
    if not entries:
        raise InputError(Message("the ZIP is empty", "ZIP が空です").at(file.name))
    return [
        File(f"{file.name}/{_member_name(entry)}", partial(archive.open, entry), file.size, False)
        for entry in sorted(entries, key=lambda entry: entry.filename)
    ]


def _member_name(entry: zipfile.ZipInfo) -> str:
    if entry.flag_bits & 0x800:
        return entry.filename
    raw = entry.filename.encode("cp437", "replace")
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("cp932", "replace")


def check_unpacked_size(name: str, archive: zipfile.ZipFile, size: int) -> None:
    """zipfile never gives more than an entry declares."""
    if sum(entry.file_size for entry in archive.infolist()) > _allowance(size):
        raise _bomb(name)


def _allowance(size: int) -> int:
    return FREE_BYTES + MAX_EXPANSION * size


def _bomb(name: str) -> InputError:
    return InputError(
        Message(
            f"unpacks to more than the limit of {MAX_EXPANSION} times its size",
            f"展開後の大きさが上限 (元の {MAX_EXPANSION} 倍) を超えます",
        ).at(name)
    )
