"""The stages that a record goes through. Each command composes those that it needs into one function of a batch."""

import zlib
from collections.abc import Callable
from dataclasses import dataclass

from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.model.authority import Authority
from mokuroku.model.errors import RecordError, message_of
from mokuroku.model.message import Message
from mokuroku.model.record import Bibliographic, Holdings, RecordStatus
from mokuroku.readers.privacy import Screening
from mokuroku.readers.privacy.fields import local_tags
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.mapping import Record, to_model
from mokuroku.runs.outcome import Batch, Outcome, Product, Status, Version, rejected
from mokuroku.settings import Settings

Work = Callable[[list[SourceRecord], AuthorityIndex | None], Batch[Product]]
"""A command's stages, with their arguments bound by `partial` so that they can be sent to a worker."""


@dataclass(slots=True)
class Mapped:
    source: SourceRecord
    outcome: Outcome
    record: Record | None  # None if it was rejected


def read(source: SourceRecord, settings: Settings, unused: list[str] | None) -> Mapped:
    """Parse it, hide what is private, and map it. With None for `unused`, only validation is provided for."""
    screening = Screening()
    try:
        if source.fault:
            raise RecordError(source.fault)
        record, findings = to_model(source, unused, settings, screening)
    except RecordError as error:
        return Mapped(source, rejected(error.record_id or None, "unreadable", message_of(error)), None)
    outcome = Outcome(
        Status.DELETED if record.status == RecordStatus.DELETED else Status.CONVERTED,
        record.id,
        findings,
        _version(record),
    )
    outcome.screening = screening or None
    if isinstance(record, Bibliographic):
        outcome.material = record.material
    elif isinstance(record, Holdings):
        outcome.holdings_key, outcome.holdings_of = record.key, record.of
    else:
        outcome.heading_path, outcome.notice = record.path, _odd_tag(record.odd_tag)
    return Mapped(source, outcome, record)


def link(mapped: Mapped, authorities: AuthorityIndex | None) -> Mapped:
    """Join a book to its authority and holdings records, or an authority's references to their targets."""
    if authorities and isinstance(mapped.record, Authority):
        authorities.resolve(mapped.record)
        mapped.outcome.heading_path = mapped.record.path  # a bare deletion learns its kind here
    elif authorities and isinstance(mapped.record, Bibliographic) and mapped.outcome.status != Status.DELETED:
        mapped.outcome.findings += authorities.join(mapped.record)
    return mapped


def is_public(outcome: Outcome, settings: Settings) -> bool:
    """Tell whether a record is published: neither the library's marks nor `on_invalid` hold it back."""
    return not outcome.is_withheld and (outcome.status != Status.INVALID or settings.on_invalid == "publish")


def note_local_fields(mapped: Mapped, settings: Settings) -> None:
    """Put in a judged record's outcome the local fields and the remarks that a catalogue would publish with it."""
    record, outcome = mapped.record, mapped.outcome
    if isinstance(record, Bibliographic) and outcome.status != Status.DELETED and is_public(outcome, settings):
        remarks = outcome.screening.public_remarks if outcome.screening else ()
        outcome.local = tuple({*(local_tags(record.marc) if record.marc else ()), *remarks})


def _version(record: Record) -> Version:
    if isinstance(record, Authority):
        title, content = record.term.label, [term.label for term in (record.term, *record.variants, *record.related)]
        content += [text for _, text in record.notes]
    elif isinstance(record, Holdings):
        title, content = record.of, [record.of, *(text for copy in record.copies for text in copy)]
    else:
        title, content = record.title, [value for area in record.areas for _, value in area.elements]
        content += [heading.label for heading in record.headings]
    return Version(
        record.agency, record.stamp, record.status, title, zlib.crc32("\n".join(content).encode("utf-16-le"))
    )


def _odd_tag(tag: str) -> Message | None:
    if not tag:
        return None
    return Message(
        f"MARC 21 has no field {tag}: such headings were read as subjects, and their further subfields as variants",
        f"フィールド {tag} は MARC 21 にないため、件名として読み、2 つめ以降のサブフィールドは参照形としました",
    )
