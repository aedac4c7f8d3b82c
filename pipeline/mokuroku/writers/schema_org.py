"""A record in schema.org's terms, for search engines."""

from typing import Any

from mokuroku.model.access_points import Role
from mokuroku.model.heading import Heading, HeadingKind
from mokuroku.model.iris import heading_path, record_path
from mokuroku.model.record import Bibliographic
from mokuroku.writers.languages import language_tag

_TYPES = {"book": "Book", "braille": "Book", "manuscript": "Manuscript", "map": "Map", "score": "SheetMusic"}
_TYPES |= {"sound": "AudioObject", "video": "Movie", "image": "VisualArtwork", "serial": "Periodical"}


def description(record: Bibliographic, base: str) -> dict[str, Any]:
    def agent(heading: Heading) -> dict[str, str]:
        kind = "Person" if heading.kind == HeadingKind.PERSON else "Organization"
        return {"@type": kind, "@id": f"{base}{heading_path(heading)}#agent", "name": heading.name or heading.label}

    kind = _TYPES.get(record.material, "CreativeWork")
    subjects, contributions = record.subjects, record.contributions

    def related(*kinds: str) -> list[dict[str, str]]:
        return [
            {"@type": "CreativeWork", "name": found.label} | ({"@id": base + found.target} if found.target else {})
            for found in record.relations
            if found.kind in kinds
        ]

    said = {
        "@context": "https://schema.org",
        "@type": kind,
        "@id": base + record_path(record.id),
        "name": record.full_title,
        "alternateName": [text for text in (*record.reading, *(title for title, _ in record.other_titles)) if text],
        "author": [agent(one.heading) for one in contributions if one.role == Role.CREATOR],
        "contributor": [agent(one.heading) for one in contributions if one.role == Role.CONTRIBUTOR],
        "about": [
            {"@id": base + heading_path(heading), "name": heading.label}
            for heading in subjects
            if heading.facet != "genre"
        ],
        "genre": [heading.label for heading in subjects if heading.facet == "genre"],
        **{
            name: [agent(one.heading) for one in contributions if code in one.relators]
            for code, name in (("trl", "translator"), ("edt", "editor"), ("ill", "illustrator"))
            if code != "ill" or kind == "Book"
        },
        "hasPart": related("part"),
        "publisher": [
            {"@type": "Organization", "name": found.name}
            for found in record.publishers
            if not (found.distributes or found.makes)
        ],
        "datePublished": record.year,
        "inLanguage": language_tag(record),
        "isPartOf": [{"@type": "CreativeWorkSeries", "name": title} for title in record.values("series_title")]
        + related("host"),
        "isbn": [value for scheme, value in record.identifiers if scheme == "ISBN" and kind == "Book"],
        "issn": [value for scheme, value in record.identifiers if scheme == "ISSN" and kind == "Periodical"],
        "sameAs": record.same_as,
    }
    return {
        name: value[0] if isinstance(value, list) and len(value) == 1 else value
        for name, value in said.items()
        if value
    }
