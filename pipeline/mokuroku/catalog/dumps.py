"""The whole catalogue in gzipped files."""

import gzip
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from mokuroku.pages.machines import Dump
from mokuroku.writers import marcxml

_LEVEL = 2  # several times as fast as the default, and not much larger


def write_dumps(site: Path, triples: Path, records: Iterable[str]) -> list[Dump]:
    """The RDF first. `records` are the paths of the published records."""
    (site / "dumps").mkdir(exist_ok=True)
    with triples.open("rb") as spool:
        rdf = _dump(site, "catalog.nt.gz", "N-Triples", "application/n-triples", iter(partial(spool.read, 2**22), b""))
    return [rdf, _dump(site, "records.xml.gz", "MARCXML", "application/marcxml+xml", _marcxml(site, records))]


def _marcxml(site: Path, records: Iterable[str]) -> Iterator[bytes]:
    head, tail = marcxml.HEAD.encode(), marcxml.TAIL.encode()
    yield head
    for path in records:
        yield (site / f"{path}.xml").read_bytes()[len(head) : -len(tail)]
    yield tail


def _dump(site: Path, name: str, title: str, media_type: str, parts: Iterable[bytes]) -> Dump:
    path = site / "dumps" / name
    with gzip.GzipFile(path, "wb", _LEVEL, mtime=0) as packed:
        packed.writelines(parts)
    return Dump(f"dumps/{name}", title, media_type, path.stat().st_size)
