"""Find each file's format and encoding, and stream its records."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice, pairwise

from mokuroku.model import encodings
from mokuroku.model.errors import InputError, RecordError, message_of
from mokuroku.model.marc import MarcRecord
from mokuroku.model.message import Message
from mokuroku.readers import formats, rdf, splitting, xml
from mokuroku.readers.files import READ_FAULTS, File, files_in, unreadable
from mokuroku.readers.marc import gaiji, iso2709, legacy, marcjson, marcxml, tagged
from mokuroku.readers.services import dcndl, oai, replies
from mokuroku.readers.sheets import reader as sheet_reader
from mokuroku.readers.sheets import table, workbooks
from mokuroku.readers.sheets.account import Survey
from mokuroku.readers.sheets.across_files import AcrossFiles
from mokuroku.readers.sheets.cells import Cells
from mokuroku.readers.source import SourceRecord
from mokuroku.readers.text import other_format
from mokuroku.settings import Settings

_GUESSED = "?"  # before a source record's encoding, when the file suggested it and the user did not say so
SPLITTERS: dict[str, Callable[[Iterable[bytes]], Iterator[splitting.Piece]]] = {
    "iso2709": iso2709.split,
    "marcxml": lambda chunks: xml.enveloped(chunks, marcxml.split),
    "marcjson": marcjson.split,
    "mrk": tagged.split_mrk,
    "tagged": tagged.split_tagged,
    "legacy": legacy.split_binary,
    "legacy-text": legacy.split_text,
    "dcndl": lambda chunks: xml.enveloped(chunks, dcndl.split),
}
_MARC_PARSERS = {
    "marcxml": marcxml.parse,
    "marcjson": marcjson.parse,
    "mrk": tagged.parse_mrk,
    "tagged": tagged.parse_tagged,
}
MARC_FORMATS = ("iso2709", *_MARC_PARSERS)


@dataclass(frozen=True, slots=True)
class Input:
    file: File
    format: str
    text_encoding: str | None  # None for a binary file
    record_encoding: str | None = None

    def chunks(self) -> Iterator[bytes]:
        """The file's bytes; in UTF-8 if it is a text."""
        if self.text_encoding is None:
            return self.file.chunks()
        handler = gaiji.HANDLER if self.format == "legacy-text" else encodings.SPOIL
        return encodings.as_utf8(self.file.chunks(), self.text_encoding, handler)

    def triples(self, settings: Settings) -> Iterator[rdf.Triple]:
        try:
            yield from rdf.triples(self.file.name, self.chunks(), self.format, settings.vocabulary_base)
        except READ_FAULTS as error:
            raise unreadable(self.file.name, error) from None

    def may_hold_authorities(self) -> bool:
        """Quicker than cutting the file into records."""
        if self.format not in rdf.SYNTAXES:
            return self.format in (*MARC_FORMATS, "legacy-text")
        try:
            overlapping = (before[-20:] + chunk for before, chunk in pairwise(chain([b""], self.chunks())))
            return any(sign in text for text in overlapping for sign in (b"skos-xl#", b"Authority", b"/auth#"))
        except READ_FAULTS:
            return False  # reading it will tell

    def records(
        self, settings: Settings, notices: list[Message], survey: Survey | None = None
    ) -> Iterator[SourceRecord]:
        name, position = self.file.name, 0
        try:
            for source in self._sources(settings, notices, survey or Survey()):
                position = source.position
                yield source
        except READ_FAULTS as error:
            if not position:
                raise unreadable(name, error) from None
            broken = Message(f"the rest of the file is lost: {error}", f"ファイルの残りを読めません: {error}")
            yield SourceRecord(name, position + 1, self._kind, b"", None, broken)
        except InputError as error:
            if self.file.named or position:
                raise
            notices.append(passed_over(message_of(error)))
        if not position and self.file.named:
            raise InputError(formats.NO_RECORD.at(name))

    def sheets(self, settings: Settings, notices: list[Message]) -> Iterator[sheet_reader.Sheet]:
        if self.format == "csv":
            knows = partial(sheet_reader.knows, own=settings.columns or "")
            yield "", table.text_rows(splitting.lines(self.chunks()), knows)
            return
        with self.file.open() as stream:
            yield from workbooks.sheets(self.file.name, stream, notices)

    def every_row(self, settings: Settings) -> Iterator[Cells]:
        """Give a sheet's rows together with those that are hidden or left out. None of this may be published."""
        own = settings.columns or ""
        with suppress(InputError, *READ_FAULTS):  # reading its records has told of that
            if self.format == "csv":
                yield from sheet_reader.every_row((rows for _, rows in self.sheets(settings, [])), own)
            elif self.format in formats.SHEETS:
                with self.file.open() as stream:
                    yield from sheet_reader.every_row(workbooks.every_sheet(self.file.name, stream), own)

    @property
    def _kind(self) -> str:
        """The format of its source records."""
        return "rdf" if self.format in rdf.SYNTAXES else "row" if self.format in formats.SHEETS else self.format

    def _sources(self, settings: Settings, notices: list[Message], survey: Survey) -> Iterator[SourceRecord]:
        name, kind = self.file.name, self._kind
        if kind == "row":
            yield from sheet_reader.records(name, self.sheets(settings, notices), settings, notices, survey)
            return
        position, deletions = 0, oai.Deletions()
        for position, (data, fault) in enumerate(self._pieces(settings, notices, deletions), 1):
            yield SourceRecord(name, position, kind, data, self.record_encoding, fault)
        for data, fault in deletions:
            yield SourceRecord(name, position := position + 1, "marcxml", data, None, fault)

    def _pieces(
        self, settings: Settings, notices: list[Message], deletions: oai.Deletions
    ) -> Iterator[splitting.Piece]:
        if self.format in rdf.SYNTAXES:
            return rdf.split(self.file.name, self.triples(settings))
        if self.format in replies.FORMATS:
            return replies.split(self.file.name, self.format, self.chunks(), notices)
        watched = self.format in ("marcxml", "dcndl")
        return SPLITTERS[self.format](deletions.watching(self.chunks()) if watched else self.chunks())


@contextmanager
def open_inputs(
    paths: Iterable[str | os.PathLike[str]], settings: Settings, notices: list[Message]
) -> Iterator[list[Input]]:
    """Every file is identified before any is read, so that an unusable one stops a run at once."""
    with files_in(paths) as files:
        inputs, strays = [], []
        for file in files:
            try:
                inputs.append(_identified(file, settings))
            except InputError as error:
                if file.named:
                    raise
                strays.append(message_of(error))
        if not inputs:
            raise InputError(strays[0] if strays else Message("no file was given", "ファイルの指定がありません"))
        notices += map(passed_over, strays)
        yield inputs


def records_in(
    inputs: Sequence[Input], settings: Settings, notices: list[Message], survey: Survey
) -> Iterator[SourceRecord]:
    """Give the records of all the inputs. Several sheets are read first, since one may have copies of another's books."""
    sheets = {at: found for at, found in enumerate(inputs) if found.format in formats.SHEETS}
    if len(sheets) < 2:
        yield from chain.from_iterable(found.records(settings, notices, survey) for found in inputs)
        return
    with closing(AcrossFiles()) as gathered:
        for at, found in sheets.items():
            for source in found.records(settings, notices, survey):
                gathered.add(at, source)
        notices += gathered.notices()
        for at, found in enumerate(inputs):
            yield from gathered.records_of(at) if at in sheets else found.records(settings, notices, survey)


def passed_over(cause: Message) -> Message:
    return cause.then(Message("passed over", "読み飛ばしました"))


def is_guessed(source: SourceRecord) -> bool:
    return (source.encoding or "").startswith(_GUESSED)


def parse_marc(source: SourceRecord) -> MarcRecord:
    if source.format != "iso2709":
        return _MARC_PARSERS[source.format](source.data)
    if source.encoding and is_guessed(source):
        return iso2709.parse(source.data, likely=source.encoding[1:])
    return iso2709.parse(source.data, source.encoding)


def _identified(file: File, settings: Settings) -> Input:
    head = file.head()
    if not head.strip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n"):
        raise InputError(Message("the file is empty", "ファイルが空です").at(file.name))
    if other := formats.other_file(head):
        raise InputError(formats.not_read(other).at(file.name))
    wide = (encodings.marked(head) or "").startswith(("utf-16", "utf-32"))
    kind = settings.format or formats.binary_format(head)
    if kind == "iso2709" and not wide:
        likely = iso2709.likely_encoding(head)
        found = Input(file, kind, None, settings.encoding or (_GUESSED + likely if likely else None))
    elif kind in formats.BINARY and kind != "iso2709":
        found = Input(file, kind, None)
    else:
        found = _text_input(file, head, settings)
    if found.format in MARC_FORMATS:
        _refuse_other_marc(found, settings)
    return found


def _text_input(file: File, head: bytes, settings: Settings) -> Input:
    given = settings.encoding if settings.encoding != "marc-8" and not encodings.marked(head) else None
    sample = head if given or not head.isascii() or len(head) < 2**18 else _first_beyond_ascii(file, head)
    encoding = given or xml.encoding_of(sample)
    try:
        text = b"".join(encodings.as_utf8([head], encoding)).removeprefix(b"\xef\xbb\xbf")
    except OSError as error:
        raise unreadable(file.name, error) from None
    kind = settings.format or formats.text_format(text, settings.columns or "")
    if kind is None and oai.lists_deletions(text):
        kind = _after_deletions(encodings.as_utf8(file.chunks(), encoding))
    if kind is None:
        raise InputError(formats.not_records(text, settings.columns or "").at(file.name))
    if not given and not xml.declares_encoding(head) and encodings.is_ambiguous(sample):
        raise InputError(
            Message(
                "the encoding is ambiguous, for it reads as both Shift_JIS and EUC-JP; give --encoding",
                "Shift_JIS とも EUC-JP とも読めます。--encoding で文字コードを指定してください",
            ).at(file.name)
        )
    return Input(file, kind, encoding)


def _after_deletions(chunks: Iterable[bytes]) -> str | None:
    """The format of a response's first record. Any will do if it has nothing but deletions."""
    has_records = False
    for before, chunk in pairwise(chain([b""], chunks)):
        if (kind := formats.text_format(b"<" + before[-100:] + chunk, "")) in ("marcxml", "dcndl"):
            return kind
        has_records = has_records or b"metadata>" in before[-100:] + chunk
    return None if has_records else "marcxml"


def _first_beyond_ascii(file: File, head: bytes) -> bytes:
    """A long file may begin with nothing that shows its encoding."""
    try:
        later = next((chunk for chunk in islice(file.chunks(), 64) if not chunk.isascii()), b"")
    except READ_FAULTS:
        return head  # reading it will tell
    return head[:200] + later[: later.rfind(b"\n") + 1] if later else head


def _refuse_other_marc(found: Input, settings: Settings) -> None:
    names = set()
    for source in islice(found.records(settings, []), 10):
        try:
            names.add(other_format(parse_marc(source)))
        except RecordError:
            continue
        if None in names:
            return
    if name := names.pop() if names else None:
        raise InputError(formats.not_read(name).at(found.file.name))
