"""Find each file's format from its content, and stream its records."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice

from mokuroku.model import encodings
from mokuroku.model.errors import InputError, RecordError, message_of
from mokuroku.model.message import Message
from mokuroku.readers import iso2709, marcxml, rdf, xml
from mokuroku.readers.files import READ_FAULTS, File, files_in, unreadable
from mokuroku.readers.marc import MarcRecord, other_format
from mokuroku.readers.source import SourceRecord
from mokuroku.settings import Settings

_GUESSED = "?"  # before a source record's encoding, when the file suggested it and the user did not say so
_OTHER_FILES = {b"%PDF": "PDF", b"\xd0\xcf\x11\xe0": "Microsoft Office 97", b"SQLite": "SQLite", b"7z\xbc": "7-Zip"}


@dataclass(frozen=True, slots=True)
class Input:
    file: File
    format: str
    encoding: str | None

    def chunks(self) -> Iterator[bytes]:
        """The file's bytes; in UTF-8 if it is a text."""
        if self.format == "iso2709" and not (self.encoding or "").startswith(("utf-16", "utf-32")):
            return self.file.chunks()
        return encodings.as_utf8(self.file.chunks(), self.encoding or "utf-8")

    def triples(self, settings: Settings) -> Iterator[rdf.Triple]:
        try:
            yield from rdf.triples(self.file.name, self.chunks(), self.format, settings.vocabulary_base)
        except READ_FAULTS as error:
            raise unreadable(self.file.name, error) from None

    def records(self, settings: Settings) -> Iterator[SourceRecord]:
        name, kind, encoding = self.file.name, self.format, None
        if kind in rdf.SYNTAXES:
            kind, pieces = "rdf", rdf.split(name, self.triples(settings))
        elif kind == "iso2709":
            pieces = iso2709.split(self.chunks())
            encoding = None if (self.encoding or "").startswith(("utf-16", "utf-32")) else self.encoding
        else:
            pieces = marcxml.split(self.chunks())
        position = 0
        try:
            for position, (data, fault) in enumerate(pieces, 1):
                yield SourceRecord(name, position, kind, data, encoding, fault)
        except READ_FAULTS as error:
            if not position:
                raise unreadable(name, error) from None
            broken = Message(f"the rest of the file is lost: {error}", f"ファイルの残りを読めません: {error}")
            yield SourceRecord(name, position + 1, kind, b"", None, broken)
        if not position and self.file.named:
            raise InputError(Message("there is no record in it", "レコードがありません").at(name))


@contextmanager
def open_inputs(
    paths: Iterable[str | os.PathLike[str]], settings: Settings, passed_over: list[Message]
) -> Iterator[list[Input]]:
    """Every file is identified before any is read, so that an unusable one stops a run at once."""
    with files_in(paths) as files:
        inputs = []
        for file in files:
            try:
                inputs.append(_identified(file, settings))
            except InputError as error:
                if file.named:
                    raise
                passed_over.append(message_of(error))
        if not inputs:
            raise InputError(
                passed_over[0] if passed_over else Message("no file was given", "ファイルの指定がありません")
            )
        yield inputs


def parse(source: SourceRecord) -> MarcRecord:
    if source.format == "marcxml":
        return marcxml.parse(source.data)
    if source.encoding and source.encoding.startswith(_GUESSED):
        return iso2709.parse(source.data, likely=source.encoding[1:])
    return iso2709.parse(source.data, source.encoding)


def _identified(file: File, settings: Settings) -> Input:
    head = file.head()
    encoding = settings.encoding if settings.encoding != "marc-8" else None
    if encoding is None or encodings.marked(head):
        encoding = xml.encoding_of(head)
    try:
        text = b"".join(encodings.as_utf8([head], encoding)).removeprefix(b"\xef\xbb\xbf")
    except OSError as error:
        raise unreadable(file.name, error) from None
    if not text.strip():
        raise InputError(Message("the file is empty", "ファイルが空です").at(file.name))
    kind = settings.format or _format_of(head, text)
    if kind is None:
        raise InputError(_not_records(head).at(file.name))
    if kind == "iso2709" and not encoding.startswith(("utf-16", "utf-32")):
        likely = iso2709.likely_encoding(head)
        found = Input(file, kind, settings.encoding or (_GUESSED + likely if likely else None))
    else:
        found = Input(file, kind, encoding)
    if kind not in rdf.SYNTAXES:
        _refuse_other_marc(found, settings)
    return found


def _format_of(head: bytes, text: bytes) -> str | None:
    if iso2709.recognises(head) or iso2709.recognises(text):
        return "iso2709"
    if text.lstrip().startswith(b"<") and marcxml.recognises(text):
        return "marcxml"
    return rdf.syntax_of(text)


def _refuse_other_marc(found: Input, settings: Settings) -> None:
    names = set()
    for source in islice(found.records(settings), 10):
        try:
            names.add(other_format(parse(source)))
        except RecordError:
            continue
        if None in names:
            return
    if name := names.pop() if names else None:
        raise InputError(not_read(name).at(found.file.name))


def not_read(name: str) -> Message:
    return Message(f"this is {name}, which Mokuroku does not read", f"{name} には対応していません")


def _not_records(head: bytes) -> Message:
    for magic, name in _OTHER_FILES.items():
        if head.startswith(magic):
            return not_read(f"a {name} file")
    return Message(
        "not a file of records: expected MARC 21 (ISO 2709 or MARCXML) or RDF",
        "レコードのファイルではありません。MARC 21 (ISO 2709, MARCXML) か RDF を指定してください",
    )
