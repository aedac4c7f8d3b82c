"""Ours beside other tools, on the same generated records.

Ours is timed as a whole command, start-up included. A baseline is timed inside this process, without it.
"""

import shutil
import statistics
from collections.abc import Callable, Iterator
from pathlib import Path

import pymarc
import pyoxigraph
import pyshacl

import mokuroku
from benchmarks import generate, plain
from benchmarks.measuring import command, row, seconds, used
from mokuroku.writers.gzip_members import opened

BYTES_A_RECORD = 250_000
"""Of disk for `building`."""
SAMPLE = 500
"""Records for a baseline that uses pySHACL."""


def streaming(folder: Path, count: int) -> Iterator[str]:
    generate.write(count, file := folder / "records.mrc")
    generate.write(SAMPLE, sample := folder / "sample.mrc")
    data, shapes = mokuroku.convert(sample, "ntriples", level=3).to_graph(), plain.shapes()

    def read() -> int:
        with file.open("rb") as stream:
            return sum(1 for _ in pymarc.MARCReader(stream))

    rates = _in_turns(
        (lambda: command("convert", file, "--to", "ntriples", "-o", folder / "out.nt"), count), (read, count)
    )
    yield row("`convert --to ntriples` / pymarc reading, records/s", *rates, at_least=1)
    rates = _in_turns(
        (lambda: command("validate", file, "-o", folder / "report.txt", statuses=(1,)), count),
        (lambda: pyshacl.validate(data, shacl_graph=shapes, inplace=True), SAMPLE),
    )
    yield row("`validate` / pySHACL, records/s", *rates, at_least=30)


def building(folder: Path, count: int) -> Iterator[str]:
    generate.write(count, file := folder / "records.mrc")
    catalog, before = folder / "catalog", used()
    builds = {"every syntax": command("build", file, "-o", catalog).seconds}
    size = (used() - before) / count
    yield row(f"Disk at {count:,}, every syntax / the MARC, bytes a record", size, file.stat().st_size / count)
    builds["Turtle alone"] = command("build", file, "-o", folder / "lean", "--syntaxes", "turtle").seconds
    with opened(catalog / "site/dumps/catalog.nt.gz") as dump, (folder / "triples.nt").open("wb") as triples:
        shutil.copyfileobj(dump, triples)

    def load() -> None:
        store = pyoxigraph.Store(folder / "bare")
        store.bulk_load(path=folder / "triples.nt", format=pyoxigraph.RdfFormat.N_TRIPLES)
        store.flush()

    loading = seconds(load)
    generate.write(SAMPLE, sample := folder / "sample.mrc")
    shapes = plain.shapes()
    script = SAMPLE / statistics.median(seconds(lambda: plain.convert_and_validate(sample, shapes)) for _ in range(3))
    for site, took in builds.items():
        yield row(f"`build` of {count:,}, {site} / bare Oxigraph load, s", took, loading, at_most=3)
    for site, took in builds.items():
        yield row(f"`build` of {count:,}, {site} / plain script, records/s", count / took, script, at_least=10)


def _in_turns(*works: tuple[Callable[[], object], int]) -> tuple[float, float]:
    """Three turns each, and the median rates."""
    turns = [[count / seconds(work) for work, count in works] for _ in range(3)]
    ours, theirs = (statistics.median(rates) for rates in zip(*turns, strict=True))
    return ours, theirs
