"""A record as templates see it. A library's own templates were written against a release, and must keep working."""

from typing import Any

from mokuroku.model.heading import Heading
from mokuroku.model.record import MINOR_NOTES, OF_THE_WORK, Bibliographic, Link, Span


class TemplateRecord:
    """Has every attribute of the record, but gives headings, notes and links in the forms that were released."""

    def __init__(self, record: Bibliographic) -> None:
        self._record = record

    def __getattr__(self, name: str) -> Any:
        return getattr(self._record, name)

    @property
    def headings(self) -> list[tuple[str, Heading]]:
        return [(point.role, point.heading) for point in self._record.access_points]

    @property
    def span(self) -> Span | None:
        """A span that is still open has no last year to show."""
        return None if self._record.span and self._record.span.is_open else self._record.span

    @property
    def classes(self) -> list[tuple[str, str]]:
        return self._record.notations

    @property
    def relators(self) -> dict[str, tuple[str, ...]]:
        return {one.heading.id: one.relators for one in self._record.contributions if one.relators}

    @property
    def note_kinds(self) -> dict[str, str]:
        return {note.text: note.kind for note in self._record.notes if note.kind in OF_THE_WORK}

    @property
    def minor_notes(self) -> list[str]:
        return self._record.notes_of(*MINOR_NOTES)

    @property
    def links(self) -> list[str]:
        return [link.address for link in self._record.links]

    @property
    def about_links(self) -> dict[str, Link]:
        return {link.address: link for link in self._record.links if link.is_described}
